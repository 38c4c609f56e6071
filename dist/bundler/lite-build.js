const isHtmx4 = (htmx) => 'registerExtension' in htmx;
function isHtmx(candidate) {
    const { config, defineExtension, registerExtension } = (candidate ?? {});
    return !!config && !!(defineExtension ?? registerExtension);
}

const NAME = 'response-targets';
const logError = (message) => console.error(`${NAME}: ${message}`);
const logged = new Set();
function logOnce(message) {
    if (!logged.has(message))
        logError(message);
    logged.add(message);
}

// Routing needs only those below, so the lite build does not include the table.
const isHtmx2 = ({ htmx }) => htmx.version[0] === '2';
/** The `textContent` style inserts a response without parsing it. */
const hasRawTextContent = isHtmx2;
/** `htmx.config.disableInheritance` counts. */
const hasDisableInheritance = isHtmx2;
/** htmx 2.0.0 to 2.0.2 settle the swap style before their swap event. */
const settlesStyleEarly = ({ htmx }) => /^2\.0\.[012]$/.test(htmx.version);
/** Before 1.9.3 htmx gives an extension no way to resolve a target. */
const isTooOld = ({ version }) => !/^(1\.9\.([3-9]|\d\d)|[2-9])/.test(version);
const reportTooOld = ({ version }) => logError(`needs htmx 1.9.3 or later, found ${version}`);

const isConnectionFailure = (outcome) => typeof outcome === 'string';
const isErrorStatus = (status) => status >= 400 && status < 600;
const isError = (outcome) => isConnectionFailure(outcome) || isErrorStatus(outcome);
/** The patterns that match a status, the strongest first. A `wildcard` replaces the built-in `*` and `x`. */
function patternsForStatus(code, wildcard) {
    const status = `${code}`;
    const tens = status.slice(0, 2);
    const hundreds = status[0];
    const patterns = wildcard
        ? [status, tens + wildcard, hundreds + wildcard.repeat(2)]
        : [status, tens + '*', tens + 'x', hundreds + '*', hundreds + 'x', hundreds + '**', hundreds + 'xx'];
    if (code !== 200)
        patterns.push(...(wildcard ? [wildcard.repeat(3)] : ['*', 'x', '***', 'xxx']));
    if (isErrorStatus(code))
        patterns.push('error');
    return patterns;
}
/** A timeout matches all three. A failed connection matches the last two. */
const CONNECTION_PATTERNS = ['timeout', 'network', 'error'];

const LITE_DEFAULTS = {
    responseTargetWildcard: false,
    responseTargetPrefersRetargetHeader: true,
    responseTargetPrefersExisting: false,
    responseTargetUnsetsError: true,
    responseTargetSetsError: false,
    responseTargetEscapesPlainText: true,
};
function fillInDefaults(config, defaults) {
    for (const [key, value] of Object.entries(defaults)) {
        if (config[key] === undefined)
            config[key] = value;
    }
}
/** Server templates often write an option as a string, so "false" is false. */
const isOn = (option) => !!option && option !== 'false';
const textOption = (option) => (typeof option === 'string' && isOn(option) ? option : '');
/** In lowercase, because HTML lowercases the names of attributes. */
const wildcardOf = (config) => textOption(config.responseTargetWildcard).toLowerCase();

/**
 * Any word matches as an aspect, so that the lite build can report one that it lacks. `hx-on-` and `hx-status-` belong
 * to htmx.
 */
const RULE_NAME = /^(?:data-)?(hx-(?!on-|status-)(\w+(?:-url)?)-(.+?))(.inherited)?$/;
/** Splits an attribute's name into its parts. The result is empty unless the name has the form of a rule. */
function ruleNameOf(attribute, { prefix }) {
    let parts = RULE_NAME.exec(attribute);
    if (!parts && prefix)
        parts = RULE_NAME.exec(attribute.replace(prefix, 'hx-'));
    return (parts ?? []);
}
const withMetaCharacter = (name, { metaCharacter }) => name.replaceAll(':', metaCharacter || ':');
const isHtmxAttribute = (attribute, { prefix }) => attribute.includes('hx-') || (!!prefix && attribute.startsWith(prefix));
/**
 * If one element has two spellings of a rule, the lower rank wins: the shorter name, and `hx-` before any other prefix.
 */
const spellingRankOf = (attribute) => attribute.length + (attribute.startsWith('hx-') ? 0 : 3);
/** The value of `hx-<name>`, under any of its prefixes. */
const attributeOf = (element, name, { prefix } = {}) => element.getAttribute(`hx-${name}`) ||
    element.getAttribute(`data-hx-${name}`) ||
    (prefix && element.getAttribute(prefix + name)) ||
    '';

// Walks and searches the DOM. A form's field hides the property that has its name, so `form.matches` may be an
// <input>. Use these functions for any element that may be a form.
const isElement = (node) => node instanceof Element;
const isForm = (node) => node instanceof HTMLFormElement;
/** The object on which the element's methods are sure to be the DOM's own. */
const methodsOf = (node) => isForm(node) ? HTMLFormElement.prototype : node;
const contains = (node, other) => methodsOf(node).contains.call(node, other);
const matches = (element, selector) => methodsOf(element).matches.call(element, selector);
const closest = (element, selector) => methodsOf(element).closest.call(element, selector);
const queryAll = (root, selector) => [
    ...methodsOf(root).querySelectorAll.call(root, selector),
];
// The next two run for every ancestor of every request's element, where `methodsOf` would take twice as long.
const attributeNamesOf = (element) => typeof element.getAttributeNames === 'function'
    ? element.getAttributeNames()
    : Element.prototype.getAttributeNames.call(element);
function parentOf(element) {
    const { parentElement, parentNode } = element;
    return parentElement === parentNode ? parentElement : Reflect.get(Node.prototype, 'parentElement', element);
}
const elementsIn = (root) => [root, ...queryAll(root, '*')];

// Finds rules in one walk from the source to the root. There is no cache, because attributes change.
const listsName = (list, name) => list === '*' || list.split(' ').includes(name);
/**
 * The rules that apply to `source` and have one of the patterns, the strongest first. The value `unset` stops
 * inheritance, except for an aspect for which `takesUnset` is true.
 */
function rulesFor(core, source, patterns, takesUnset) {
    const { config } = core.htmx;
    const inheritsByList = hasDisableInheritance(core) && config.disableInheritance;
    const rules = [];
    /** The rules that are no longer inherited from further up. Each item is a list of names, as in `hx-disinherit`. */
    const cutOff = [];
    for (let carrier = source; carrier; carrier = parentOf(carrier)) {
        // Most ancestors have no htmx attribute, and cost just this one call into the DOM.
        const attributes = attributeNamesOf(carrier);
        if (!attributes.some((name) => isHtmxAttribute(name, config)))
            continue;
        const isAncestor = carrier !== source;
        if (isAncestor && !inheritsByList)
            cutOff.push(attributeOf(carrier, 'disinherit', config));
        const passedOn = isAncestor && inheritsByList ? attributeOf(carrier, 'inherit') : '*';
        for (const attribute of attributes.sort((a, b) => spellingRankOf(a) - spellingRankOf(b))) {
            const [, name, aspect, pattern] = ruleNameOf(attribute, config);
            if (!name || patterns.indexOf(pattern) < 0)
                continue;
            const value = carrier.getAttribute(attribute).trim();
            const isInherited = listsName(passedOn, name) && !cutOff.some((list) => listsName(list, name));
            if (!value || !isInherited)
                continue;
            if (value === 'unset' && !takesUnset(aspect))
                cutOff.push(name);
            else
                rules.push({ attribute, aspect, pattern, value, carrier });
        }
    }
    // The sort is stable, so the nearest stays first among rules of one pattern.
    return rules.sort((a, b) => patterns.indexOf(a.pattern) - patterns.indexOf(b.pattern));
}
/**
 * Thrown for a value that is well formed but names nothing usable. An invalid selector throws the browser's own error.
 */
class BrokenRule extends Error {
}

// Whether a body is HTML, JSON or plain text.
/** In lower case, without parameters. There are several if a proxy has doubled the header. */
const mediaTypesIn = (contentType) => (contentType ?? '')
    .toLowerCase()
    // A quoted parameter may hold a comma.
    .replace(/"(\\.|[^"])*"?/g, '')
    .split(',')
    .flatMap((item) => /^\s*([\w-]+\/[\w.+-]+)\s*(;|$)/.exec(item)?.[1] ?? []);
/** Of several media types the last one counts, as it does for the browser. */
const mediaTypeOf = (contentType) => mediaTypesIn(contentType).pop() ?? '';
/** Returns nothing if the text is not JSON. Checking the first character spares HTML a slow exception. */
function parseJson(text) {
    try {
        return /^\s*["[{]/.test(text) ? JSON.parse(text) : undefined;
    }
    catch {
        return undefined;
    }
}
/** PHP sends JSON as `text/html`, so an object or an array counts whatever its type. A string needs a JSON type. */
function isJson(text, mediaType) {
    const value = parseJson(text);
    return !!value && (typeof value === 'object' || mediaType.includes('json'));
}
const isHtml = (text, mediaType) => ['text/html', 'application/xhtml+xml'].includes(mediaType) && !isJson(text, mediaType);
const startsWithTag = (text) => /^\s*<[a-z!/]/i.test(text);

// Servers do not escape JSON or plain text, and those often quote input. So we escape them before htmx parses them.
/** JSON may spell `<` as an escape, which a listener undoes by parsing it. */
const tagsIn = (text) => text
    .toLowerCase()
    .replaceAll('\\u003c', '<')
    .match(/<[a-z!/][^\s/<>\\]*/g) ?? [];
/** Whether a listener has only trimmed or wrapped the server's text, as opposed to making HTML of its own from it. */
function keepsServersText(received, rewritten) {
    const receivedTags = new Set(tagsIn(received));
    return received.includes(rewritten) || tagsIn(rewritten).some((tag) => receivedTags.has(tag));
}
/** A carriage return is escaped too, because the HTML parser would turn it into a line feed. */
const escapeHtml = (text) => text.replace(/[&<\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);
/** The body in a form that is safe for htmx to parse. */
function escapedBodyOf({ core, outcome, text, mediaType }) {
    const type = mediaType();
    // JSON's own escapes leave the values unchanged for an extension that parses them.
    if (isJson(text, type))
        return text.replaceAll('<', '\\u003c').replace(/&(?=#?\w+;)/g, '\\u0026');
    const escapesErrors = isOn(core.htmx.config.responseTargetEscapesPlainText);
    const isTextError = escapesErrors && isErrorStatus(outcome) && !isHtml(text, type);
    const isBrokenJson = type.includes('json') && !startsWithTag(text);
    return isTextError || isBrokenJson ? escapeHtml(text) : text;
}

// Looks into a body as htmx will, to see beforehand what it would show.
/** Nothing loads or runs in a template. Under Trusted Types this throws a TypeError. */
const parseFragment = (innerHTML) => Object.assign(document.createElement('template'), { innerHTML }).content;
/** Whether the element would show in the target, as opposed to out of band or not at all. */
const isContent = (element, config) => !matches(element, 'hx-partial, template, title, script, style') && !attributeOf(element, 'swap-oob', config);
function makesElement(html, config) {
    try {
        return [...parseFragment(html).children].some((element) => isContent(element, config));
    }
    catch {
        return html.includes('<');
    }
}

// What each swap style does to its target, and which one is safe for an error.
/** The style in a value of `hx-swap`, without its modifiers. It is empty if the value has only modifiers. */
const styleOf = (swap = '') => /^\s*(\w+)(?!\S)/.exec(swap)?.[1] ?? '';
const addsToTarget = (style) => /^(before|after|append|prepend|upsert)/.test(style);
const replacesContent = (style) => style !== 'none' && !addsToTarget(style);
/** The record no longer exists, so its row may go. */
const GONE = [404, 410];
/** Whether the swap would remove the form or a field that the request has sent. */
function replacesInput(target, style, { source, sends }) {
    const form = closest(source, 'form');
    const isSentField = (element) => 'value' in element && sends(element.getAttribute('name') ?? '');
    return replacesContent(style) && ((!!form && contains(target, form)) || elementsIn(target).some(isSentField));
}
/** A plain `hx-swap` was written for a success. Returns the style to use for an error, if that one would do harm. */
function safeStyleFor({ rule, target }, exchange) {
    if (!rule || !target || !isError(exchange.outcome))
        return;
    const { core, outcome, text, chosenSwap, usualTarget } = exchange;
    const style = chosenSwap ? styleOf(chosenSwap) : exchange.usualSwapStyle();
    if (rule.value === 'default') {
        const doesHarm = style === 'delete'
            ? !chosenSwap
            : replacesInput(target, style, exchange) && !makesElement(escapedBodyOf(exchange), core.htmx.config);
        return doesHarm ? 'none' : undefined;
    }
    const isBox = target !== usualTarget;
    const deletes = style === 'delete' && (isBox || !GONE.includes(outcome));
    const replacesBoxByText = isBox && style.startsWith('outer') && !(text.trim() && isHtml(text, exchange.mediaType()));
    if (!chosenSwap && (deletes || replacesBoxByText))
        return 'innerHTML';
}

/** Whether what a selector finds depends on where the search starts. */
const isRelative = (selector) => /^(closest|find|next|previous|host\b)/.test(selector);
/**
 * A plain selector is resolved from the body if the source has left the page, or is in a shadow root and the rule is
 * outside it.
 */
const startOf = ({ value, carrier }, source) => (source.isConnected && contains(carrier, source)) || isRelative(value) ? source : document.body;
const isInPage = (found) => isElement(found) && found.isConnected;
/** What `hx-target` would find, except that `this` is the element with the rule. */
function findOne(rule, { core, source }) {
    const found = rule.value === 'this' ? rule.carrier : core.find(startOf(rule, source), rule.value);
    return isInPage(found) ? found : undefined;
}

// Resolves the value of a rule. Each function throws if the rule is broken.
function findTarget(rule, scope) {
    const target = rule.value === 'default' ? scope.usualTarget : findOne(rule, scope);
    if (!target?.isConnected)
        throw new BrokenRule('no target found');
    return target;
}

// The part of a plan that both builds make: the target of a response, after `HX-Retarget` and the options are applied.
const obeysRetarget = ({ isRetargeted, core }) => isRetargeted() && isOn(core.htmx.config.responseTargetPrefersRetargetHeader);
/**
 * Whether `HX-Retarget` or `responseTargetPrefersExisting` makes the response swap into the target that htmx already
 * has.
 */
function keepsTarget(exchange) {
    const { outcome, target, core } = exchange;
    return (outcome !== 200 && !!target && (obeysRetarget(exchange) || isOn(core.htmx.config.responseTargetPrefersExisting)));
}
/** Whether this is a target rule that nothing overrides. */
function isTargetRule({ aspect, pattern }, exchange) {
    if (aspect !== 'target' || obeysRetarget(exchange) || keepsTarget(exchange))
        return false;
    // Existing pages use `2*` for 201 to 299 beside an `hx-target` for 200. So a range matches a 200 only if nothing else
    // names a target.
    return exchange.outcome !== 200 || pattern === '200' || !(exchange.isRetargeted() || exchange.namesTarget());
}
function planTarget(rules, exchange) {
    if (keepsTarget(exchange))
        return { target: exchange.target };
    const rule = rules.find((one) => isTargetRule(one, exchange));
    try {
        return { rule, target: rule && findTarget(rule, exchange) };
    }
    catch (error) {
        return { rule, error: error };
    }
}

// Reports the author's mistakes: a broken rule, and HTML that was sent as another type.
function reportProblem({ attribute, value }, error, source, status) {
    const message = `${attribute}="${value}": ${error instanceof BrokenRule ? error.message : error}`;
    const detail = { attribute, value, status, message };
    const audience = source.isConnected ? source : document;
    logError(message);
    audience.dispatchEvent(new CustomEvent(`${NAME}:error`, { bubbles: true, composed: true, detail }));
}
/** Call this for a body that htmx is about to swap. Returns it in a form that is safe to parse. */
function escapeAndReport(exchange) {
    const escaped = escapedBodyOf(exchange);
    const showsTags = escaped !== exchange.text && startsWithTag(exchange.text);
    if (showsTags)
        logOnce('an error shows as text. If it is HTML, send it as text/html');
    return escaped;
}

const reportNeedsFullBuild = (name) => logOnce(`${name} needs the full ${NAME}.min.js`);
const needsFull = (aspect) => aspect !== 'target';
function checkedRules(core, source, patterns) {
    const rules = rulesFor(core, source, patterns, needsFull);
    for (const { aspect, attribute } of rules)
        if (needsFull(aspect))
            reportNeedsFullBuild(attribute);
    if (isOn(core.htmx.config.responseTargetLoginUrl))
        reportNeedsFullBuild('responseTargetLoginUrl');
    return rules;
}
/** A failed connection has nothing to route, but a rule that needs the full build may match it. */
const checkRulesForNoResponse = (core, source) => checkedRules(core, source, CONNECTION_PATTERNS);
function planQuietly(exchange) {
    const { core, source, outcome } = exchange;
    const rules = checkedRules(core, source, patternsForStatus(outcome, wildcardOf(core.htmx.config)));
    const plan = planTarget(rules, exchange);
    return { ...plan, safeStyle: safeStyleFor(plan, exchange) };
}
function planAndReport(exchange) {
    const plan = planQuietly(exchange);
    if (plan.error)
        reportProblem(plan.rule, plan.error, exchange.source, exchange.outcome);
    return plan;
}

// The steps that both builds take on htmx 1.9 and 2.
const headerLists = new WeakMap();
/**
 * The response headers, by lowercase name. We list them all once, because asking for a header that CORS hides logs an
 * error.
 */
function headersOf(xhr) {
    if (!headerLists.has(xhr)) {
        const lines = [...xhr.getAllResponseHeaders().matchAll(/(.+?): ?(.*)/g)];
        headerLists.set(xhr, new Map(lines.map(([, name, value]) => [name.toLowerCase(), value])));
    }
    return headerLists.get(xhr);
}
/** A body that is no string, as with `responseType = "blob"`, counts as empty. */
const asText = (body) => (typeof body === 'string' ? body : '');
/** If a listener has rewritten the body, the `Content-Type` no longer describes it. */
function mediaTypeFor(text, xhr) {
    const mediaType = mediaTypeOf(headersOf(xhr).get('content-type'));
    const received = asText(xhr.response);
    if (text === received)
        return mediaType;
    return isHtml(received, mediaType) || !keepsServersText(received, text) ? 'text/html' : 'text/plain';
}
/** Before the swap event, `info` has only its request fields. */
function basicExchangeOf$1(core, info) {
    const { xhr, etc, target, requestConfig, swapOverride } = info;
    const source = requestConfig.elt;
    const text = asText(info.serverResponse ?? xhr.response);
    return {
        core,
        source,
        outcome: xhr.status,
        target,
        usualTarget: requestConfig.target,
        isRetargeted: () => !!target && !!headersOf(xhr).get('hx-retarget'),
        namesTarget: () => !!(info.boosted || etc.returnPromise || core.api.getClosestAttributeValue(source, 'hx-target')),
        text,
        mediaType: () => mediaTypeFor(text, xhr),
        // If the swap event has another style than the request, a listener or `responseHandling` has chosen that style.
        chosenSwap: (swapOverride !== etc.swapOverride && swapOverride) || headersOf(xhr).get('hx-reswap'),
        usualSwapStyle: () => core.api.getSwapSpecification(source, etc.swapOverride).swapStyle,
        sends: (name) => requestConfig.parameters[name] !== undefined,
    };
}
/** htmx's own record of each request, of which the swap event has only a copy. */
const requestInfos = new WeakMap();
/** For a property that ignores what is written to it. */
const fixedAt = (value) => ({ enumerable: true, get: () => value, set() { } });
/** htmx derives these two from `isError`, which a routed error loses. Handlers that test them would empty the form. */
function markAsFailed({ xhr }) {
    Object.defineProperties(requestInfos.get(xhr) ?? {}, { successful: fixedAt(false), failed: fixedAt(true) });
}
function swapInto$1(target, { htmx: { config } }, info) {
    info.shouldSwap = true;
    info.target = target;
    info.isError = info.isError
        ? !isOn(config.responseTargetUnsetsError)
        : info.xhr.status !== 200 && isOn(config.responseTargetSetsError);
}
/** Keeps the modifiers of `hx-swap`. htmx 2.0.3 and later read the style from the swap event, and the others from `etc`. */
function writeSafeStyle({ safeStyle }, { api }, info) {
    if (!safeStyle)
        return;
    const swap = info.etc.swapOverride ?? api.getClosestAttributeValue(info.requestConfig.elt, 'hx-swap') ?? '';
    info.swapOverride = info.etc.swapOverride = `${safeStyle} ${swap.replace(/^\s*\w+(?!\S)/, '')}`;
    // Before 2.0.3 nothing overrides `HX-Reswap`, so the content goes to an element outside the page.
    const isTooLate = info.shouldSwap && headersOf(info.xhr).has('hx-reswap');
    if (isTooLate)
        info.target = document.createElement('div').appendChild(document.createElement('div'));
}
/** Before 2.0.3 the swap event does not say which style htmx will use, so this works it out. */
const swapSpecOf = ({ api }, info) => api.getSwapSpecification(info.requestConfig.elt, info.swapOverride ?? headersOf(info.xhr).get('hx-reswap') ?? info.etc.swapOverride);
/** The `textContent` style of htmx 2 is the one swap that does not parse what it is given. */
const insertsRawText = (core, info) => hasRawTextContent(core) && swapSpecOf(core, info).swapStyle === 'textContent';
/** For a response that we route, and for any error that htmx swaps. */
function escapeBody$1(core, info, exchange) {
    const escaped = escapeAndReport(exchange);
    info.serverResponse = insertsRawText(core, info) ? exchange.text : escaped;
    if (escaped !== exchange.text)
        skipHeadMerge(info.xhr);
}
const keptFromHead = new WeakSet();
function cancelMerge(event) {
    if (keptFromHead.has(event.detail.xhr))
        event.preventDefault();
}
/** After any swap, the head-support extension merges the <head> of the raw response, whatever was swapped. */
function skipHeadMerge(xhr) {
    keptFromHead.add(xhr);
    document.addEventListener('htmx:beforeHeadMerge', cancelMerge, true);
}

// The adapter for htmx 1.9 and 2. It hands htmx's events to the hooks that the build gives it.
const noteRequest = ({ detail }) => detail.xhr && requestInfos.set(detail.xhr, detail);
function extendHtmx2(htmx, hooks) {
    let core;
    const sentFromInside = new WeakSet();
    /**
     * htmx does not call `onEvent` for the swap event of a target outside `hx-ext`. So we listen on the target for
     * `htmx:before-swap`, which fires after the page's `htmx:beforeSwap` listeners. A target gets this listener only
     * once.
     */
    function onSwapAtTarget(event) {
        const { detail, target } = event;
        // `hx-ext` is checked only now, because an `HX-Trigger` listener may just have removed the target from the page.
        if (target === this && sentFromInside.has(detail.xhr) && !isSwitchedOn(this))
            hooks['htmx:beforeSwap'](core, detail);
    }
    function onSend({ xhr, target }) {
        sentFromInside.add(xhr);
        target.addEventListener('htmx:before-swap', onSwapAtTarget);
    }
    /**
     * Other extensions fire the swap event without a request. htmx also calls us for a target inside `hx-ext` when the
     * source has `ignore:`.
     */
    const isForUs = ({ xhr, requestConfig }) => sentFromInside.has(xhr) || (requestConfig && isSwitchedOn(requestConfig.elt) !== false);
    // This also hears of a request whose source is outside `hx-ext`.
    window.addEventListener('htmx:beforeSend', noteRequest, true);
    htmx.defineExtension(NAME, {
        init(api) {
            core = { htmx, api, find: api.querySelectorExt };
        },
        // About twenty events of each request arrive here, so `detail` is read only for those that we need.
        onEvent(name, event) {
            if (name === 'htmx:beforeSend')
                onSend(event.detail);
            if (name !== 'htmx:beforeSwap' || isForUs(event.detail))
                hooks[name]?.(core, event.detail);
        },
    });
}
/**
 * Whether the nearest `hx-ext` that names this extension turns it on, or off by `ignore:`. Returns nothing if none
 * names it.
 */
function isSwitchedOn(element) {
    const holder = element && closest(element, '[hx-ext],[data-hx-ext]');
    if (!holder)
        return;
    // Split as htmx does it: only at commas, with spaces dropped.
    const names = attributeOf(holder, 'ext').replaceAll(' ', '').split(',');
    const name = names.find((one) => one === NAME || one === `ignore:${NAME}`);
    return name ? name === NAME : isSwitchedOn(holder.parentElement);
}

// What the lite build does on htmx 1.9 and 2.
const extendHtmx2Lite = (htmx) => extendHtmx2(htmx, {
    'htmx:beforeOnLoad': onResponse,
    'htmx:beforeSwap': onSwap,
    'htmx:sendError': onNoResponse,
    'htmx:timeout': onNoResponse,
});
const onNoResponse = (core, { requestConfig }) => checkRulesForNoResponse(core, requestConfig.elt);
function onResponse(core, info) {
    if (settlesStyleEarly(core))
        writeSafeStyle(planQuietly(basicExchangeOf$1(core, info)), core, info);
}
function onSwap(core, info) {
    const exchange = basicExchangeOf$1(core, info);
    const plan = planAndReport(exchange);
    const hasFailed = isErrorStatus(exchange.outcome);
    if (plan.target)
        swapInto$1(plan.target, core, info);
    if (plan.target && hasFailed)
        markAsFailed(info);
    writeSafeStyle(plan, core, info);
    if (plan.target || (info.shouldSwap && hasFailed))
        escapeBody$1(core, info, exchange);
}

/** Two copies of our script share no variable, so they keep a note on the htmx object under this key. */
const INSTALLED = Symbol.for(NAME);

// The adapter for htmx 4. It registers the hooks that the build gives it.
const isHistoryRestore = ({ request }) => !!request.headers?.['HX-History-Restore-Request'];
/** No rule applies to the Back button's request, or to a response with `HX-Redirect`, `HX-Location` or `HX-Refresh`. */
const isForRules = (ctx) => !(isHistoryRestore(ctx) || ctx.hx.redirect || ctx.hx.location || ctx.hx.refresh === 'true');
/** `start` is called once htmx has accepted the extension, and returns the extension's hooks. */
function extendHtmx4(htmx, start) {
    const extension = {
        init(api) {
            Object.assign(extension, start({ htmx, api, find: (from, selector) => htmx.find(from, selector) }));
        },
    };
    if (htmx.registerExtension(NAME, extension) === false)
        logError('not in htmx.config.extensions');
}

// hx-head merges the <head> of a response as its body arrives, before any hook of ours has the text.
function beforeHeadMerge({ htmx }, mayMerge) {
    function listener(event) {
        const { ctx } = event.detail;
        if (isForRules(ctx) && !mayMerge(ctx))
            event.preventDefault();
    }
    // The hx-head of htmx 4.0.0 calls no hook, and ignores `metaCharacter`.
    const name = 'htmx:head:before:merge';
    for (const spelling of [name, withMetaCharacter(name, htmx.config)])
        window.addEventListener(spelling, listener, true);
}
const unescapedBodies = new WeakMap();
/** We cannot tell whether the body must stay text until it has arrived. So we escape it as hx-head reads it. */
function escapeForHead(ctx, escape) {
    const raw = ctx.response.raw;
    const read = raw.text.bind(raw);
    raw.text = async () => {
        const text = await read();
        const escaped = escape(text);
        if (escaped !== text)
            unescapedBodies.set(ctx, text);
        return escaped;
    };
}
/** hx-head passes the escaped body on to htmx. This restores the original, so that it is not escaped twice. */
function unescapeAfterHead(ctx) {
    ctx.text = unescapedBodies.get(ctx) ?? ctx.text;
}

// The steps that both builds take on htmx 4.
/**
 * The requests that left a queue after their source was replaced, as after a double click. Their broken rules are not
 * reported.
 */
const sentAfterRemoval = new WeakSet();
function noteSource(ctx) {
    if (!ctx.sourceElement.isConnected)
        sentAfterRemoval.add(ctx);
}
/** Finds an element as htmx would for `hx-target`, or returns nothing. */
function locate(core, source, selector) {
    // For `this`, htmx 4 looks for an element with `hx-target="this"`, even if the word came from a header.
    if (selector === 'this') {
        return core.api.attributeValue(source, 'hx-target', undefined, (value, holder) => value === 'this' ? holder : undefined);
    }
    try {
        return core.htmx.find(source, selector);
    }
    catch {
        // htmx reports an invalid selector itself, if it goes on to use it.
    }
}
function basicExchangeOf(core, ctx) {
    const { sourceElement: source, hx, request } = ctx;
    const usualTarget = (ctx.target || source);
    const target = hx.retarget ? locate(core, source, hx.retarget) : usualTarget;
    const isRetargeted = !!target && !!hx.retarget;
    return {
        core,
        source,
        outcome: ctx.response.status,
        target,
        usualTarget,
        isRetargeted: () => isRetargeted,
        // htmx.ajax makes up an event without a type, unless it is given one.
        namesTarget: () => !!(ctx.target !== source || ctx.event || !ctx.sourceEvent.type || core.api.attributeValue(source, 'hx-target')),
        text: ctx.text ?? '',
        mediaType: () => mediaTypeOf(ctx.response.headers?.get('content-type')),
        chosenSwap: statusOptionsOf(core, ctx).swap ?? hx.reswap,
        usualSwapStyle: () => styleOf(ctx.swap) || core.htmx.config.defaultSwap,
        // The values of a GET or a DELETE are in its URL.
        sends: (name) => new URLSearchParams(request.body ?? request.action.split('?')[1]).has(name),
    };
}
const handlingOf = (core, ctx) => statusHandlingOf(core.htmx, core.api.attributeValue, ctx.sourceElement, ctx.response.status);
/** What the `hx-status:` attribute that htmx applies says, as in `{ target: '#errors' }`. */
const statusOptionsOf = (core, ctx) => core.api.HCON.parse(handlingOf(core, ctx) || '');
/**
 * htmx 4 applies `noSwap` and `hx-status:` after every hook. This makes it ignore that one write, and keeps those of
 * listeners and headers.
 */
function shieldFromStatusHandling(ctx, key) {
    let value = ctx[key];
    Object.defineProperty(ctx, key, {
        get: () => value,
        set(written) {
            if (ctx.status !== 'response received')
                value = written;
        },
    });
}
function swapInto(target, core, ctx) {
    ctx.target = target;
    ctx.hx.retarget = '';
    if (handlingOf(core, ctx) === false)
        shieldFromStatusHandling(ctx, 'swap');
}
/** A response that we route must be safe to parse, and so must any error that htmx swaps by itself. */
const needsEscaping = ({ target }, core, ctx) => !!target || (isErrorStatus(ctx.response.status) && handlingOf(core, ctx) !== false);
function escapeBody(plan, core, ctx, exchange) {
    if (needsEscaping(plan, core, ctx))
        ctx.text &&= escapeAndReport(exchange);
}
/** Gives the main content its safe style, and sends it to the rule's target alone, whatever `target:` or hx-targets says. */
function adjustMainSwap({ rule, target, safeStyle }, core, { ctx, tasks }) {
    const [main, ...copies] = tasks.filter(({ type }) => type === 'main');
    // If `ctx.target` has changed, `hx-status:` or a listener has overridden the rule.
    if (!main || !rule || ctx.target !== target)
        return;
    if (safeStyle)
        main.swapSpec.style = safeStyle;
    if (rule.value === 'default')
        return;
    main.target = target;
    // hx-targets makes copies of the main task, either before this hook or after it.
    for (const copy of copies)
        tasks.splice(tasks.indexOf(copy), 1);
    if (core.api.attributeValue(ctx.sourceElement, 'hx-targets'))
        main.type = 'partial';
}
/**
 * Whether htmx would swap this error into the usual target by default. After a broken rule, that would often replace
 * the form.
 */
const wouldSwapUnroutedError = (core, ctx) => isErrorStatus(ctx.response.status) && !handlingOf(core, ctx);
/** The swap's events still fire, because hx-pending and other extensions wait for them. */
function swapNothing({ ctx, tasks }) {
    tasks.length = 0;
    ctx.title = ctx.hx.pushurl = ctx.hx.replaceurl = ctx.push = ctx.replace = '';
}
/**
 * How the page tells htmx 4 to handle a status: the value of an `hx-status:` attribute, or `false` if `noSwap` lists
 * the status. For a 404, htmx tries 404, 40x and 4xx in that order.
 */
function statusHandlingOf(htmx, attributeValue, source, status) {
    for (const pattern of patternsForStatus(status, 'x').slice(0, 3)) {
        if (htmx.config.noSwap.map(String).includes(pattern))
            return false;
        const attribute = attributeValue(source, `hx-status:${pattern}`);
        if (attribute)
            return attribute;
    }
}

// What the lite build does on htmx 4. The hooks are listed in the order in which a request passes through them.
const extendHtmx4Lite = (htmx) => extendHtmx4(htmx, hooksFor);
function hooksFor(core) {
    const plans = new WeakMap();
    /** False once the full build has loaded too. */
    const isInCharge = () => core.htmx[INSTALLED] === core;
    core.htmx[INSTALLED] = core;
    beforeHeadMerge(core, (ctx) => {
        const exchange = basicExchangeOf(core, ctx);
        if (!isInCharge())
            return true;
        const plan = planQuietly(exchange);
        if (needsEscaping(plan, core, ctx))
            escapeForHead(ctx, (text) => escapedBodyOf({ ...exchange, text }));
        return !(plan.error && wouldSwapUnroutedError(core, ctx));
    });
    return {
        htmx_before_request: (_source, { ctx }) => noteSource(ctx),
        htmx_error(source) {
            if (isInCharge())
                checkRulesForNoResponse(core, source);
        },
        htmx_after_request(_source, { ctx }) {
            if (!isInCharge() || !isForRules(ctx))
                return;
            unescapeAfterHead(ctx);
            const exchange = basicExchangeOf(core, ctx);
            const plan = sentAfterRemoval.has(ctx) ? planQuietly(exchange) : planAndReport(exchange);
            plans.set(ctx, plan);
            escapeBody(plan, core, ctx, exchange);
            if (plan.target)
                swapInto(plan.target, core, ctx);
        },
        htmx_before_swap(_source, detail) {
            const plan = plans.get(detail.ctx);
            if (plan?.target)
                adjustMainSwap(plan, core, detail);
            if (plan?.error && wouldSwapUnroutedError(core, detail.ctx))
                swapNothing(detail);
        },
    };
}

// The lite build: target rules, and a console error for any other rule.
function extendLite(htmx) {
    if (INSTALLED in htmx)
        return;
    htmx[INSTALLED] = 'lite';
    if (isTooOld(htmx))
        return reportTooOld(htmx);
    fillInDefaults(htmx.config, LITE_DEFAULTS);
    if (isHtmx4(htmx))
        extendHtmx4Lite(htmx);
    else
        extendHtmx2Lite(htmx);
}

export { extendLite, isHtmx, isHtmx4, logError };
