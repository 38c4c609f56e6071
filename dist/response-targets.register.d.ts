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
export type { HtmxInstance, Outcome, ResponseTargetsErrorDetail, ResponseTargetsErrorEvent, ResponseTargetsOptions };
