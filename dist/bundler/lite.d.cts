/** The options, which live on `htmx.config` and are read for each response. */
interface ResponseTargetsOptions {
    /** Stands for each missing digit in place of `*` and `x`: with `_`, write `hx-target-4__`. Default `false`. */
    responseTargetWildcard?: string | false;
    /** `false` lets a target rule override the `HX-Retarget` header. Default `true`. */
    responseTargetPrefersRetargetHeader?: boolean;
    /** `true` swaps every response but a 200 into the target that it already has. Default `false`. */
    responseTargetPrefersExisting?: boolean;
    /** `false` lets a routed error fire `htmx:responseError` (htmx 1.9 and 2). Default `true`. */
    responseTargetUnsetsError?: boolean;
    /**
     * `true` makes an error of a routed response that is neither an error nor a 200 (htmx 1.9 and 2). Default `false`.
     */
    responseTargetSetsError?: boolean;
    /** `false` parses an error as HTML whatever its `Content-Type`, unless it is JSON. Default `true`. */
    responseTargetEscapesPlainText?: boolean;
    /**
     * The path or URL of the login page, if the extension does not recognise it by itself. A response that was redirected
     * there counts as a 401. Default `false`.
     */
    responseTargetLoginUrl?: string | false;
}
/** The parts of `htmx.config` that the lookup and the plan read. */
interface Config extends ResponseTargetsOptions {
    allowNestedOobSwaps?: boolean;
    disableInheritance?: boolean;
    implicitInheritance?: boolean;
    prefix?: string;
    metaCharacter?: string;
}

/** How a request ended: with an HTTP status, a failed connection or a timeout. */
type Outcome = number | ConnectionFailure;
/** An outcome that has no response. */
type ConnectionFailure = 'network' | 'timeout';

interface ReadableResponse {
    outcome: Outcome;
    /** The body, if its `Content-Type` is `text/plain` or missing. */
    plainText(): string | undefined;
    headers(): Headers;
    json(): unknown;
}
declare const ROWS$1: {
    /** The HTTP status. */
    status: {
        read: ({ outcome }: ReadableResponse) => unknown;
    };
    /** The body, if its `Content-Type` is `text/plain` or missing. */
    text: {
        read: (response: ReadableResponse) => unknown;
    };
    /** In a message: how many changes are not saved. */
    unsaved: {
        read: () => void;
    };
    /**
     * A response header. Any name may follow `header.`.
     * @example x-request-id
     */
    'header.': {
        takes: string;
        read: (response: ReadableResponse, name: string) => unknown;
    };
    /**
     * A field of a JSON body. Any path may follow `json.`.
     * @example detail
     */
    'json.': {
        takes: string;
        read: (response: ReadableResponse, path: string) => unknown;
    };
};
type WithRest<Name> = Name extends `${string}.` ? `${Name}${string}` : Name;
/** What `hx-response-text` takes. */
type ResponseValue = WithRest<keyof typeof ROWS$1>;

/** What every version of htmx has. */
interface Htmx {
    version: string;
    config: Config;
    [INSTALLED]?: Installed<Core>;
    /** Only htmx 4 needs `force`, for an element that it has cleaned up. */
    process(element: Element, force?: boolean): void;
}
/** One copy of htmx, as the other folders see it. */
interface Core<Instance extends Htmx = Htmx> {
    htmx: Instance;
    /** htmx's own resolver for the values of `hx-target`. It throws on an invalid selector. */
    find(from: Element, selector: string): unknown;
}
/** Two copies of our script share no variable, so they keep a note on the htmx object under this key. */
declare const INSTALLED: unique symbol;
/** Which build has loaded. On htmx 4 the lite build leaves its `Core` instead, which the full build needs to take over. */
type Installed<LiteCore> = 'lite' | 'full' | LiteCore;

/** One `hx-<aspect>-<pattern>` attribute. */
interface Rule {
    /** The name as it is written. */
    attribute: string;
    aspect: string;
    pattern: string;
    value: string;
    /** The element that has the attribute. */
    carrier: Element;
}

/** What a rule's value is resolved against. */
interface Scope {
    core: Core;
    source: Element;
    /** Where a success would be swapped. */
    usualTarget?: Element;
    requestUrl?: string;
    /** The URL that the response came from, after any redirect. */
    responseUrl?: string;
    isRedirected?: boolean;
    /** Set only for a boosted GET, which asks for a whole page. `anchor` is what follows the link's `#`. */
    navigation?: {
        anchor?: string;
    };
}
/** A selector, and the element on which it is written. */
type Selector = Pick<Rule, 'value' | 'carrier'>;
/** For each item of a list: every match of plain CSS or of `find …`, and the one element of any other form. */
declare function findAll(rule: Selector, scope: Scope): Element[];

declare function findTarget(rule: Rule, scope: Scope): Element;
/** An invalid selector is better caught here than in the middle of htmx's swap. */
declare function checkedSelector({ value }: Rule): string;
declare function findResettable(rule: Rule, scope: Scope): Element[];

declare const ROWS: {
    /**
     * swap into this element
     * @value this The element that has this attribute.
     * @value default Where a success would go.
     */
    readonly target: {
        readonly resolve: typeof findTarget;
        readonly disablesOthers: true;
    };
    /**
     * swap this way instead of `hx-swap`
     * @value innerHTML Replace the target's content.
     * @value outerHTML Replace the target itself.
     * @value textContent Replace the target's content with plain text.
     * @value beforebegin Insert before the target.
     * @value afterbegin Insert before the target's first child.
     * @value beforeend Insert after the target's last child.
     * @value afterend Insert after the target.
     * @value delete Remove the target.
     * @value none Leave the target as it is.
     */
    readonly swap: {
        readonly resolve: ({ value }: Rule) => string;
    };
    /**
     * take this part of the response instead of `hx-select`
     * @value unset Take the whole response.
     */
    readonly select: {
        readonly resolve: typeof checkedSelector;
        readonly disablesOthers: true;
        readonly takesUnset: true;
        readonly needsResponse: true;
        readonly needs: "select";
    };
    /**
     * update the URL this way instead of `hx-push-url`
     * @value false Leave the URL as it is.
     * @value true Push the request's URL.
     */
    readonly 'push-url': {
        readonly resolve: ({ value }: Rule) => string;
        readonly needsResponse: true;
        readonly needs: "pushUrl";
    };
    /**
     * swap in the content of this `<template>`
     * @value none Do nothing, and override any less specific rule.
     */
    readonly template: {
        readonly resolve: (this: void, rule: Rule, scope: Scope) => HTMLTemplateElement | undefined;
        readonly disablesOthers: true;
    };
    /** empty these elements first */
    readonly clear: {
        readonly resolve: typeof findAll;
    };
    /**
     * reset these forms or fields
     * @value this The form or field that has this attribute.
     */
    readonly reset: {
        readonly resolve: typeof findResettable;
    };
    /**
     * go to this URL with a full page load
     * @value true The URL that the response came from. A login page gets this page as its return URL.
     * @value none Do nothing, and override any less specific rule.
     */
    readonly redirect: {
        readonly resolve: (this: void, rule: Rule, scope: Scope) => string | undefined;
    };
    /**
     * show this message if nothing else would show the error
     * @value none Do nothing, and override any less specific rule.
     */
    readonly fallback: {
        readonly resolve: (this: void, rule: Rule, scope: Scope) => Element | undefined;
        readonly needsError: true;
    };
};
/** What a rule decides about a response. */
type Aspect = keyof typeof ROWS;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Class = 2 | 3 | 4 | 5;
type Range<Mark extends string> = `${Class}${Digit}${Mark}` | `${Class | ''}${Mark}` | `${Class | Mark}${Mark}${Mark}`;
/** What may end a rule's name, with the built-in wildcards. */
type StatusPattern = `${Class}${Digit}${Digit}` | Range<'x'> | Range<'*'> | 'error' | ConnectionFailure;
/** JSX allows any unknown name that has a dash. It can reject only the typos that are declared here. */
type Slip = `${Class}` | `${Class}${Digit}` | 'errors';
/** Every `hx-<aspect>-<status>` attribute, `hx-response-text` and `hx-response-retry`. */
type ResponseTargetsAttributes = {
    [Name in `${'data-' | ''}hx-${Aspect}-${StatusPattern}`]?: string;
} & {
    [Name in `${'data-' | ''}hx-response-text`]?: ResponseValue;
} & {
    [Name in `${'data-' | ''}hx-response-retry`]?: true | '';
} & {
    [Name in `hx-${Aspect}-${Slip}`]?: never;
} & {
    [name: `${string}hx-${Aspect}-${string}:inherited`]: string | undefined;
};

interface ResponseTargetsFallbackDetail {
    /** The element that made the request. */
    source: Element;
    status: Outcome;
    /** The response's body. It is empty after a failed connection or a timeout. */
    text: string;
    /** The request's method, in capitals. */
    method: string;
    /** The response's headers. They are empty after a failed connection or a timeout. */
    headers: Headers;
    /** Sends this one request again, as Try again would. */
    retry(this: void): void;
}
/** Fired on the message when a fallback handles an error. Cancel it to show the error your own way. */
type ResponseTargetsFallbackEvent = CustomEvent<ResponseTargetsFallbackDetail>;
declare global {
    interface GlobalEventHandlersEventMap {
        'response-targets:fallback': ResponseTargetsFallbackEvent;
    }
}

interface ResponseTargetsErrorDetail {
    /** The broken rule's attribute, as it is written. */
    attribute: string;
    value: string;
    status: Outcome;
    message: string;
}
/** Fired when the winning rule is broken: on the source, or on the document if the source has left the page. */
type ResponseTargetsErrorEvent = CustomEvent<ResponseTargetsErrorDetail>;
declare global {
    interface GlobalEventHandlersEventMap {
        'response-targets:error': ResponseTargetsErrorEvent;
    }
}

declare module 'htmx.org' {
    interface HtmxConfig extends ResponseTargetsOptions {
    }
}

export type { Outcome, ResponseTargetsAttributes, ResponseTargetsErrorDetail, ResponseTargetsErrorEvent, ResponseTargetsOptions, StatusPattern };
