/** The options, which live on `htmx.config` and are read for each response. */
interface ResponseTargetsOptions {
    /** Stands for each missing digit in place of `*` and `x`: with `_`, write `hx-target-4__`. Default `false`. */
    responseTargetWildcard?: string | false;
    /** `false` lets a target rule outrank the `HX-Retarget` header. Default `true`. */
    responseTargetPrefersRetargetHeader?: boolean;
    /** `true` swaps every response but a 200 into the target that it already has. Default `false`. */
    responseTargetPrefersExisting?: boolean;
    /** `false` keeps a routed error an error (htmx 1.9 and 2). Default `true`. */
    responseTargetUnsetsError?: boolean;
    /** `true` makes an error of a routed response that is neither an error nor a 200 (htmx 1.9 and 2). Default `false`. */
    responseTargetSetsError?: boolean;
}

/** How a request ended: with an HTTP status, a failed connection or a timeout. */
type Outcome = number | Failure;
/** An outcome that has no response. */
type Failure = 'network' | 'timeout';

/** What a rule decides about a response. */
type Aspect = 'target' | 'swap' | 'select' | 'push-url' | 'template' | 'clear';

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Class = 2 | 3 | 4 | 5;
type Range<Mark extends string> = `${Class}${Digit}${Mark}` | `${Class | ''}${Mark}` | `${Class | Mark}${Mark}${Mark}`;
/** What may end a rule's name, with the built-in wildcards. */
type StatusPattern = `${Class}${Digit}${Digit}` | Range<'x'> | Range<'*'> | 'error' | Failure;
/** JSX lets any unknown name with a dash through, so it rejects only the slips that are declared. */
type Slip = `${Class}` | `${Class}${Digit}` | 'errors';
/** Every `hx-<aspect>-<status>` attribute. */
type ResponseTargetsAttributes = {
    [Name in `${'data-' | ''}hx-${Aspect}-${StatusPattern}`]?: string;
} & {
    [Name in `hx-${Aspect}-${Slip}`]?: never;
} & {
    [name: `${string}hx-${Aspect}-${string}:inherited`]: string | undefined;
};

interface ResponseTargetsErrorDetail {
    /** The broken rule's attribute, as it is written. */
    attribute: string;
    value: string;
    status: Outcome;
    message: string;
}
/** Fired on the source, or on the document if the source has left it, when the winning rule is broken. */
type ResponseTargetsErrorEvent = CustomEvent<ResponseTargetsErrorDetail>;
declare global {
    interface GlobalEventHandlersEventMap {
        'response-targets:error': ResponseTargetsErrorEvent;
    }
}

/** htmx 1.9, 2 or 4: the default export of `htmx.org`, or `window.htmx`. */
interface HtmxInstance {
    config?: object;
}
/** Adds the extension to an htmx instance. A second call does no harm. */
declare const register: (htmx: HtmxInstance) => void;

export { register };
export type { Aspect, HtmxInstance, Outcome, ResponseTargetsAttributes, ResponseTargetsErrorDetail, ResponseTargetsErrorEvent, ResponseTargetsOptions, StatusPattern };
