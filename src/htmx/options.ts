/** The options, which live on `htmx.config` and are read for each response. */
export interface ResponseTargetsOptions {
  /** Stands for each missing digit in place of `*` and `x`: with `_`, write `hx-target-4__`. Default `false`. */
  responseTargetWildcard?: string | false
  /** `false` lets a target rule override the `HX-Retarget` header. Default `true`. */
  responseTargetPrefersRetargetHeader?: boolean
  /** `true` swaps every response but a 200 into the target that it already has. Default `false`. */
  responseTargetPrefersExisting?: boolean
  /** `false` lets a routed error fire `htmx:responseError` (htmx 1.9 and 2). Default `true`. */
  responseTargetUnsetsError?: boolean
  /**
   * `true` makes an error of a routed response that is neither an error nor a 200 (htmx 1.9 and 2). Default `false`.
   */
  responseTargetSetsError?: boolean
  /** `false` parses an error as HTML whatever its `Content-Type`, unless it is JSON. Default `true`. */
  responseTargetEscapesPlainText?: boolean
  /**
   * The path or URL of the login page, if the extension does not recognise it by itself. A response that was redirected
   * there counts as a 401. Default `false`.
   */
  responseTargetLoginUrl?: string | false
}

/** The parts of `htmx.config` that the lookup and the plan read. */
export interface Config extends ResponseTargetsOptions {
  allowNestedOobSwaps?: boolean
  disableInheritance?: boolean
  implicitInheritance?: boolean
  prefix?: string
  metaCharacter?: string
}

export const LITE_DEFAULTS = {
  responseTargetWildcard: false,
  responseTargetPrefersRetargetHeader: true,
  responseTargetPrefersExisting: false,
  responseTargetUnsetsError: true,
  responseTargetSetsError: false,
  responseTargetEscapesPlainText: true,
} satisfies ResponseTargetsOptions

export function fillInDefaults(config: Config, defaults: ResponseTargetsOptions): void {
  for (const [key, value] of Object.entries(defaults)) {
    if (config[key as keyof Config] === undefined) config[key as keyof Config] = value
  }
}

/** Server templates often write an option as a string, so "false" is false. */
export const isOn = (option: unknown): boolean => !!option && option !== 'false'

export const textOption = (option: unknown): string => (typeof option === 'string' && isOn(option) ? option : '')

/** In lowercase, because HTML lowercases the names of attributes. */
export const wildcardOf = (config: Config): string => textOption(config.responseTargetWildcard).toLowerCase()
