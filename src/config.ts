/** The options, which live on `htmx.config` and are read for each response. */
export interface ResponseTargetsOptions {
  /** Stands for each missing digit in place of `*` and `x`: with `_`, write `hx-target-4__`. Default `false`. */
  responseTargetWildcard?: string | false
  /** `false` lets a target rule outrank the `HX-Retarget` header. Default `true`. */
  responseTargetPrefersRetargetHeader?: boolean
  /** `true` swaps every response but a 200 into the target that it already has. Default `false`. */
  responseTargetPrefersExisting?: boolean
  /** `false` keeps a routed error an error (htmx 1.9 and 2). Default `true`. */
  responseTargetUnsetsError?: boolean
  /** `true` makes an error of a routed response that is neither an error nor a 200 (htmx 1.9 and 2). Default `false`. */
  responseTargetSetsError?: boolean
}

/** What every core has. */
export interface Htmx {
  version: string
  config: ResponseTargetsOptions & { disableInheritance?: boolean }
}

const DEFAULTS: Required<ResponseTargetsOptions> = {
  responseTargetWildcard: false,
  responseTargetPrefersRetargetHeader: true,
  responseTargetPrefersExisting: false,
  responseTargetUnsetsError: true,
  responseTargetSetsError: false,
}

export const fillInDefaults = (config: Record<string, unknown>): void => {
  for (const key in DEFAULTS) {
    if (config[key] === undefined) config[key] = DEFAULTS[key as keyof ResponseTargetsOptions]
  }
}

/** Server templates often write an option as a string, so "false" is false. */
export const setting = (value: unknown): unknown => value !== 'false' && value
