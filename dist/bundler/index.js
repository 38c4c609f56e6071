import { earlierGlobal } from './page-htmx.js';
import htmx from 'htmx.org';

const isHtmx4 = (htmx) => 'registerExtension' in htmx;
function isHtmx(candidate) {
    const { config, defineExtension, registerExtension } = (candidate ?? {});
    return !!config && !!(defineExtension ?? registerExtension);
}

/** How the versions of htmx differ: the first version that has each trait, and the first that no longer has it. */
const CAPABILITIES = {
    /** A response's selection can be changed. */
    select: ['2.0.0'],
    /** A response's selection can be switched off. */
    unselect: ['2.0.5'],
    /** A response's history entry can be changed. */
    pushUrl: ['2.0.8'],
    /** htmx treats a `push` of "false" as if none had been given. */
    falsePushAsAbsent: ['2.0.9', '2.0.11'],
    /** A response's `hx-select-oob` can be changed. */
    selectOob: ['2.0.8'],
    /** An extension can start a whole swap, with `scroll:` and `show:`. */
    ownSwap: ['2.0.0'],
    /** That swap follows `swap:` and `transition:` too. */
    ownSwapDelay: ['2.0.5'],
    /** `<hx-partial>` sends a part of a response to a target of its own. */
    partials: ['2.0.11'],
    /** An out-of-band part may be inside a `<template>`, and `allowNestedOobSwaps` counts. */
    oobInTemplates: ['2.0.0', '4.0.0'],
    /** A selection from a whole page can name its `<body>`. */
    selectBodyTag: ['4.0.0'],
    /** A timeout aborts with a reason. */
    timeoutReason: ['4.0.1'],
};
/** A number that sorts as the version does. A suffix such as `-beta1` is ignored. */
const orderOf = (version) => version.split('.', 3).reduce((order, part) => order * 1000 + parseInt(part), 0);
function has({ htmx }, capability) {
    const [since, until] = CAPABILITIES[capability];
    const order = orderOf(htmx.version);
    return order >= orderOf(since) && (!until || order < orderOf(until));
}
// Routing needs only those below, so the lite build does not include the table.
const isHtmx2 = ({ htmx }) => htmx.version[0] === '2';
/** The `textContent` style inserts a response without parsing it. */
const hasRawTextContent = isHtmx2;
/** `htmx.config.disableInheritance` counts. */
const hasDisableInheritance = isHtmx2;
/** htmx 2.0.0 to 2.0.2 settle the swap style before their swap event. */
const settlesStyleEarly = ({ htmx }) => /^2\.0\.[012]$/.test(htmx.version);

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
const patternsFor = (outcome, wildcard) => isConnectionFailure(outcome)
    ? CONNECTION_PATTERNS.slice(CONNECTION_PATTERNS.indexOf(outcome))
    : patternsForStatus(outcome, wildcard);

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

// Servers do not escape JSON or plain text, and those often quote input. So we escape them before htmx parses them.
const isHtml = (text, mediaType) => ['text/html', 'application/xhtml+xml'].includes(mediaType) && !isJson(text, mediaType);
const startsWithTag = (text) => /^\s*<[a-z!/]/i.test(text);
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

// The values that `hx-response-text` can show. Its type, the editor data and the debug check all derive from here.
/** Only what the server sent counts, and not what every object or string has, such as `length`. */
const propertyOf = (value, key) => typeof value === 'object' && value && Object.keys(value).includes(key) ? value[key] : undefined;
// Editors show each row's comment, and offer its `@example` after the dot.
const ROWS$1 = {
    /** The HTTP status. */
    status: { read: ({ outcome }) => (isConnectionFailure(outcome) ? undefined : outcome) },
    /** The body, if its `Content-Type` is `text/plain` or missing. */
    text: { read: (response) => response.plainText() },
    /**
     * A response header. Any name may follow `header.`.
     * @example x-request-id
     */
    'header.': {
        takes: 'name',
        // `Headers.get` would throw on a malformed name.
        read: (response, name) => new Map(response.headers()).get(name.toLowerCase()),
    },
    /**
     * A field of a JSON body. Any path may follow `json.`.
     * @example detail
     */
    'json.': { takes: 'path', read: (response, path) => path.split('.').reduce(propertyOf, response.json()) },
};
const RESPONSE_VALUES = ROWS$1;
/** The name of the row for a value of the attribute, such as `json.` for `json.detail`. */
const responseValueNameOf = (value) => Object.keys(ROWS$1).find((name) => (name.endsWith('.') ? value.startsWith(name) && value !== name : value === name));
function readResponseValue(response, value) {
    const name = responseValueNameOf(value);
    return name && RESPONSE_VALUES[name].read(response, value.slice(name.length));
}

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
/** What follows the prefix in the name of an attribute that htmx reads. It is empty for any other attribute. */
function withoutPrefix(attribute, { prefix }) {
    const start = ['hx-', 'data-hx-', prefix].find((one) => one && attribute.startsWith(one));
    return start ? attribute.slice(start.length) : '';
}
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
const rootOf = (element) => methodsOf(element).getRootNode.call(element);
// The next two run for every ancestor of every request's element, where `methodsOf` would take twice as long.
const attributeNamesOf = (element) => typeof element.getAttributeNames === 'function'
    ? element.getAttributeNames()
    : Element.prototype.getAttributeNames.call(element);
function parentOf(element) {
    const { parentElement, parentNode } = element;
    return parentElement === parentNode ? parentElement : Reflect.get(Node.prototype, 'parentElement', element);
}
const hasLeftPage = (element) => !Reflect.get(methodsOf(element), 'isConnected', element);
/** Older browsers lack `checkVisibility`. */
function isVisible(element) {
    const { checkVisibility, getClientRects } = methodsOf(element);
    return checkVisibility?.call(element, { visibilityProperty: true }) ?? getClientRects.call(element).length > 0;
}
const elementsIn = (root) => [root, ...queryAll(root, '*')];
/** An element and its ancestors, the nearest first. */
function selfAndAncestors(element) {
    const elements = [];
    for (; element; element = parentOf(element))
        elements.push(element);
    return elements;
}

/** In lower case, without parameters. There are several if a proxy has doubled the header. */
const mediaTypesIn = (contentType) => (contentType ?? '')
    .toLowerCase()
    // A quoted parameter may hold a comma.
    .replace(/"(\\.|[^"])*"?/g, '')
    .split(',')
    .flatMap((item) => /^\s*([\w-]+\/[\w.+-]+)\s*(;|$)/.exec(item)?.[1] ?? []);
/** Of several media types the last one counts, as it does for the browser. */
const mediaTypeOf = (contentType) => mediaTypesIn(contentType).pop() ?? '';
const isPlainText = (mediaType) => !mediaType || mediaType === 'text/plain';

// Remembers the content of nodes, and later puts the same nodes back, whatever a swap or a morph has done since.
const contentOf$1 = (node) => node.nodeValue ?? [...node.childNodes];
function keep(kept, node) {
    if (!kept.has(node))
        kept.set(node, contentOf$1(node));
}
function keepWhole(kept, node) {
    keep(kept, node);
    for (const child of node.childNodes)
        keepWhole(kept, child);
}
const hasChildren = ({ childNodes }, children) => childNodes.length === children.length && children.every((child, index) => child === childNodes[index]);
/** Returns the content that it replaced. Unchanged nodes are left alone, so they keep the focus. */
function restore(kept) {
    const replaced = new Map();
    for (const [node, content] of kept) {
        const isText = typeof content === 'string';
        if (isText ? node.nodeValue === content : hasChildren(node, content))
            continue;
        keep(replaced, node);
        if (isText)
            node.nodeValue = content;
        else
            node.replaceChildren(...content);
    }
    return replaced;
}

// `hx-response-text`, which shows one value of a response as text.
/** The text of these elements is code, or is not escaped when a template is serialized as HTML. */
const NOT_FOR_TEXT = 'script, style, iframe, noembed, noframes, noscript, plaintext, xmp';
/** Looks up a value by the name that the attribute gives. It returns nothing for a value that cannot be shown. */
function valuesOf$1({ outcome, exchange }) {
    let json;
    const response = {
        outcome,
        plainText: () => (isPlainText(exchange.mediaType()) ? exchange.text : undefined),
        headers: () => exchange.responseHeaders(),
        json: () => (json ??= parseJson(exchange.text)),
    };
    return (name) => {
        const value = readResponseValue(response, name);
        if (typeof value === 'number' || (typeof value === 'string' && /\S/.test(value)))
            return `${value}`;
    };
}
/** Returns the values that it looked up. The content that they replace is saved in `defaultContent`. */
function fillIn(root, plan, defaultContent) {
    const valueOf = valuesOf$1(plan);
    const values = new Map();
    for (const element of elementsIn(root)) {
        const name = attributeOf(element, 'response-text', plan.exchange.core.htmx.config).trim();
        const value = valueOf(name);
        values.set(name, value);
        // The value of an outer element may just have replaced this one.
        if (!value || matches(element, NOT_FOR_TEXT) || !contains(root, element))
            continue;
        keep(defaultContent, element);
        element.textContent = value;
    }
    return values;
}
function hasSameValues(values, plan) {
    const valueOf = valuesOf$1(plan);
    return [...values].every(([name, value]) => valueOf(name) === value);
}

// When the element that has the focus goes away, a keyboard user is left at the top of the page. This moves the focus
// back to where they were working.
const placeFor = (reference, id) => () => {
    const element = reference.deref();
    return element && !hasLeftPage(element) ? element : document.getElementById(id ?? '');
};
const placeOf = (element) => placeFor(new WeakRef(element), element.getAttribute('id'));
/** The element and its ancestors inside `<body>`, the nearest first. */
const placesUpFrom = (element) => selfAndAncestors(element)
    .filter((one) => !contains(one, document.body))
    .map(placeOf);
function focus(element) {
    methodsOf(element).focus.call(element, { preventScroll: true });
    return rootOf(element).activeElement === element;
}
/** A form or a panel takes the focus only with a `tabindex`. It gets one for as long as it has the focus. */
function takesFocus(place) {
    const element = place();
    if (!element || focus(element))
        return !!element;
    if (element.hasAttribute('tabindex'))
        return false;
    const removeTabindex = () => element.removeAttribute('tabindex');
    element.setAttribute('tabindex', '-1');
    const hasFocus = focus(element);
    if (hasFocus)
        element.addEventListener('blur', removeTabindex, { once: true });
    else
        removeTabindex();
    return hasFocus;
}
/** Focuses the first of the places that can take the focus. */
function moveFocusTo(places) {
    // htmx 4 has yet to enable the elements that it disabled for the request.
    queueMicrotask(() => places.some(takesFocus));
}

// Forms, fields and buttons.
const FIELDS = 'input, select, textarea';
const isField = (node) => node instanceof HTMLInputElement || node instanceof HTMLSelectElement || node instanceof HTMLTextAreaElement;
const typeOf = (element) => element.type;
const isSubmitButton = (element) => ['submit', 'image'].includes(typeOf(element));
const isButton = (element) => isSubmitButton(element) || ['button', 'reset'].includes(typeOf(element));
/** Whether the element is a field that the user fills in, as opposed to an `<input>` that is a button. */
const isValueField = (node) => isField(node) && !isButton(node);
/** A rich-text editor, such as Quill or Trix. */
const isEditor = (element) => matches(element, '[contenteditable]:not([contenteditable=false])');
/** A custom element that gives its form a value. An icon may have a name too, but it has no value. */
const isCustomField = (element) => !isForm(element) &&
    element.localName.includes('-') &&
    element.hasAttribute('name') &&
    ('value' in element || 'formAssociated' in element.constructor) &&
    !isButton(element);
/** An editor or a custom element. We can read its value, but only its own code can set it. */
const isWidget = (element) => isEditor(element) || isCustomField(element);
/** Whether the user can give the element a value. */
const takesInput = (element) => isValueField(element) || isWidget(element);
const isCheckable = (element) => ['checkbox', 'radio'].includes(typeOf(element));
const NOT_TYPED_IN = ['checkbox', 'radio', 'range', 'color', 'file', 'select-one', 'select-multiple'];
const isTextField = (field) => !NOT_TYPED_IN.includes(field.type);
/** `readonly` has no effect on the fields that are not typed in. */
const isEditable = (field) => !isButton(field) && field.type !== 'hidden' && !(field.readOnly && isTextField(field));
const isRadioInGroup = (element) => typeOf(element) === 'radio' && !!element.name;
/** Avoids `form.elements`, which is the field of that name if the form has one. Spreading it would be much slower. */
const elementsOfForm = (form) => Array.prototype.slice.call(Reflect.get(HTMLFormElement.prototype, 'elements', form));
const fieldsIn = (root) => (isForm(root) ? elementsOfForm(root) : [root, ...root.querySelectorAll(FIELDS)]).filter(isField);
/** The fields and the widgets. A widget is typed as a field, though it may lack any of a field's properties. */
const inputsIn = (root) => [
    ...fieldsIn(root).filter(isValueField),
    ...[root, ...queryAll(root, '[contenteditable], [name]:not(input)')].filter(isWidget),
];
/** A custom element's `form` may be the id of one. */
const formPropertyOf = ({ form }) => isForm(form) ? form : undefined;
const formOf = (element) => isForm(element) ? element : (formPropertyOf(element) ?? element.closest('form'));
const hasSubmitButton = (form) => elementsOfForm(form).some(isSubmitButton);

// Reruns a check when the page changes in a way that concerns it. Any other change costs only a few lookups.
/** After one of these the user may have changed any answer, so every check is due. */
const USER_EVENTS = ['click', 'input', 'change', 'reset'];
/** These change how one element shows, and leave the markup as it is: a popover toggles, or a modal slides in. */
const DISPLAY_EVENTS = ['toggle', 'transitionend', 'animationend'];
/**
 * Rows that share a form all depend on each other's fields, so one change can concern hundreds of checks. If more than
 * this many are due, they wait until the page has been quiet for a moment.
 */
const MOST_AT_ONCE = 10;
const QUIET_MILLISECONDS = 100;
/** Each check, with the sets in `followers` that it is in. */
const checks = new Map();
/** The checks that never wait, and that `runChecks` always runs. */
const urgentChecks = new Set();
const dueChecks = new Set();
/** For each node, the checks that depend on it or on a node inside it. */
const followers = new WeakMap();
const matchesBySelector = new Map();
let runningCheck;
let observer;
let quietTimer;
/** Outside a check this does nothing. */
function follow(node) {
    for (; runningCheck && node && !followers.get(node)?.has(runningCheck); node = node.parentNode) {
        if (!followers.has(node))
            followers.set(node, new Set());
        checks.get(runningCheck)?.push(followers.get(node).add(runningCheck));
    }
}
/**
 * For an urgent check: follows every match of the selector. The page is searched again only after a change has added or
 * removed a match.
 */
function followAll(selector) {
    const known = matchesBySelector.get(selector) ?? [...document.querySelectorAll(selector)];
    const current = known.filter((match) => match.isConnected && matches(match, selector));
    matchesBySelector.set(selector, current);
    current.forEach(follow);
    return current;
}
function makeDue(some = []) {
    for (const check of some)
        dueChecks.add(check);
}
function forgetOutdatedMatches(changed, areSubtrees) {
    for (const selector of matchesBySelector.keys()) {
        const isOutdated = changed.some((one) => matches(one, selector) || (areSubtrees && queryAll(one, selector).length));
        if (!isOutdated)
            continue;
        matchesBySelector.delete(selector);
        makeDue(urgentChecks);
    }
}
function noteMutation({ attributeName, target, addedNodes, removedNodes }) {
    const changed = attributeName ? [target] : [...addedNodes, ...removedNodes];
    const formsWithNewFields = [...addedNodes]
        .filter(isElement)
        .flatMap((added) => fieldsIn(added).map(({ form }) => form));
    forgetOutdatedMatches(changed.filter(isElement), !attributeName);
    for (const node of [...changed, ...formsWithNewFields])
        makeDue(followers.get(node));
}
function run(check) {
    // This check may have been called from inside another, by way of an event.
    const outerCheck = runningCheck;
    const unfollow = () => checks.get(check)?.forEach((set) => set.delete(check));
    unfollow();
    dueChecks.delete(check);
    checks.set(check, []);
    runningCheck = check;
    const goesOn = check();
    runningCheck = outerCheck;
    if (goesOn)
        return;
    unfollow();
    for (const collection of [checks, urgentChecks, dueChecks])
        collection.delete(check);
    if (checks.size)
        return;
    observer.disconnect();
    matchesBySelector.clear();
}
const runAllDue = () => [...dueChecks].forEach(run);
function runDue() {
    for (const check of [...urgentChecks])
        if (dueChecks.has(check))
            run(check);
    clearTimeout(quietTimer);
    if (dueChecks.size > MOST_AT_ONCE)
        quietTimer = setTimeout(runAllDue, QUIET_MILLISECONDS);
    else
        runAllDue();
}
function onMutations(records) {
    records.forEach(noteMutation);
    runDue();
}
/** Runs the urgent checks, and those that depend on the element or on a change that has not been reported yet. */
function runChecks(element) {
    if (!checks.size)
        return;
    makeDue(urgentChecks);
    makeDue(followers.get(element));
    onMutations(observer.takeRecords());
}
function onUserEvent() {
    makeDue(checks.keys());
    runChecks();
}
function onDisplayEvent({ target }) {
    if (followers.get(target)?.size)
        runChecks(target);
}
/** Runs the check now, and again whenever the page changes for it. */
function keepChecking(check, { isUrgent = false } = {}) {
    observer ??= new MutationObserver(onMutations);
    if (!checks.size)
        observer.observe(document, { subtree: true, childList: true, attributes: true });
    if (isUrgent)
        urgentChecks.add(check);
    run(check);
}

let ticks = 0;
/** A number that is higher at each call. It puts moments in order, which the browser's clock is too coarse for. */
const tick = () => ++ticks;

const endings = new WeakMap();
const listeners = new WeakMap();
const hasEnded = (request) => endings.has(request);
/** Whether the request had ended before that moment. */
const hadEndedBy = (request, moment) => (endings.get(request)?.at ?? Infinity) < moment;
function whenEnded(request, listener) {
    const ending = endings.get(request);
    if (ending)
        listener(ending.outcome);
    else
        listeners.set(request, [...(listeners.get(request) ?? []), listener]);
}
function markEnded(request, outcome) {
    endings.set(request, { at: tick(), outcome });
    for (const listener of listeners.get(request) ?? [])
        listener(outcome);
    listeners.delete(request);
}

/**
 * The source. An `htmx.ajax` without one has the body, so the element that the user acted on stands in. What a drop
 * lands on says nothing about its card.
 */
function standInFor({ source, origin }) {
    if (source !== document.body)
        return source;
    return origin.isDrop ? undefined : origin.actedOn?.deref();
}
/** The element that the user would press to send the request again: the submit button, or else the source. */
const sentWith = (request) => request.submitter?.() ?? standInFor(request);

const ids = new WeakMap();
let lastId = 0;
/** A number that identifies the node. */
function idOf(node) {
    if (!ids.has(node))
        ids.set(node, ++lastId);
    return ids.get(node);
}
/** Radios form a group if they have the same name and the same form, or are in no form and have the same root. */
const radioGroupIdOf = (radio) => `${idOf(radio.form ?? radio.getRootNode())} ${radio.name}`;
/** The ids of an element and its ancestors, the nearest first. */
const idsUpFrom = (element) => selfAndAncestors(element).map(idOf);
/** The value may refer to the element: a WeakMap lets both go together. */
function whileInPage(element, value) {
    return readerOf(new WeakRef(element), new WeakMap([[element, value]]));
}
/** Separate from `whileInPage`, so that the closure cannot capture the element or the value. */
function readerOf(reference, values) {
    return () => {
        const element = reference.deref();
        return element && !hasLeftPage(element) ? values.get(element) : undefined;
    };
}

/** Whether what a selector finds depends on where the search starts. */
const isRelative = (selector) => /^(closest|find|next|previous|host\b)/.test(selector);
/** The forms that htmx adds to CSS, other than `find`. Each names one element. */
const SINGLE_FORM = /^(<|(closest|next|previous|global|this|document|window|host|root)(ElementSibling)?( |$))/;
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
/** For each item of a list: every match of plain CSS or of `find …`, and the one element of any other form. */
function findAll(rule, scope) {
    const found = itemsOf(rule.value).flatMap((value) => {
        const item = { ...rule, value };
        if (SINGLE_FORM.test(value))
            return [findOne(item, scope)].filter(isElement);
        const start = startOf(item, scope.source);
        const css = value.replace(/^find(All)? /, '');
        return queryAll(css === value ? rootOf(start) : start, css);
    });
    return [...new Set(found)];
}
/** Splits at the commas that are outside quotes, brackets and `<…/>`. */
function itemsOf(list) {
    const items = [''];
    let depth = 0;
    for (const [token] of list.matchAll(/\\.|"[^"]*"|'[^']*'|\/>|[^]/g)) {
        if (['(', '[', '<'].includes(token))
            depth++;
        if ([')', ']', '/>'].includes(token))
            depth--;
        if (token === ',' && !depth)
            items.push('');
        else
            items[items.length - 1] += token;
    }
    return items.map((item) => item.trim());
}

// These three match a name without its prefix. On htmx 4, `:inherited` and `:append` may follow it.
const URL_ATTRIBUTE = /^(get|post|put|patch|delete|query|action|method)$/;
const VALS_ATTRIBUTE = /^va[lr]s(.inherited)?(.append)?$/;
const INCLUDE_ATTRIBUTE = /^include(.inherited)?(.append)?$/;
const WRITE_VERBS = ['post', 'put', 'patch', 'delete'];
const HTML_URL_ATTRIBUTES = ['href', 'action', 'method', 'formaction', 'formmethod'];
const isWrite = ({ method }) => method !== 'GET';
/** The attributes that give an element's request its URL and method, such as `hx-post`, `href` or `formaction`. */
const urlAttributesOf = (element, { htmx }) => attributeNamesOf(element)
    .filter((name) => HTML_URL_ATTRIBUTES.includes(name) || URL_ATTRIBUTE.test(withoutPrefix(name, htmx.config)))
    .map((name) => `${name}=${element.getAttribute(name)}`);
/**
 * The attributes with such a name that the source has or inherits, the nearest first. htmx 4 inherits only those that
 * say `:inherited`, unless `implicitInheritance` is on.
 */
function inheritedAttributes({ core, source }, name) {
    const { config } = core.htmx;
    const inheritsAll = config.implicitInheritance !== false;
    return selfAndAncestors(source).flatMap((carrier) => attributeNamesOf(carrier)
        .filter((attribute) => name.test(withoutPrefix(attribute, config)))
        .filter((attribute) => inheritsAll || carrier === source || attribute.includes('inherited'))
        .map((attribute) => ({ attribute, value: carrier.getAttribute(attribute), carrier })));
}
/** `hx-vals`, and the older `hx-vars`. */
const valsAttributesOf = (request) => inheritedAttributes(request, VALS_ATTRIBUTE);
function includedBy(attribute, request) {
    try {
        return findAll(attribute, request);
    }
    catch {
        // htmx reports an invalid selector itself, if it uses it.
        return [];
    }
}
/** The form or element whose fields htmx sends without an `hx-include`. */
function ownFieldsRootOf(request) {
    const { source } = request;
    if (isWrite(request))
        return source === document.body ? undefined : (formOf(source) ?? source);
    if (isForm(source) || isField(source))
        return source;
}
/** The request's own form or field, and the elements that its `hx-include` names. */
function rootsReadBy(request) {
    const own = ownFieldsRootOf(request);
    const included = inheritedAttributes(request, INCLUDE_ATTRIBUTE).flatMap((one) => includedBy(one, request));
    return own ? [own, ...included] : included;
}
/**
 * The fields and widgets that a request takes its values from. It may list a few that `hx-params` or a version of htmx
 * leaves out.
 */
const fieldsReadBy = (request) => [...new Set(rootsReadBy(request).flatMap(inputsIn))];
/** Whether the request sends its form, as opposed to one that helps to fill it in, such as a field's validation. */
function submitsForm(request) {
    const { core, source } = request;
    const form = formOf(source);
    if (source === form)
        return true;
    if (!form || !isWrite(request))
        return false;
    if (isSubmitButton(source))
        return true;
    if (urlAttributesOf(form, core).length || hasSubmitButton(form))
        return false;
    if (!isField(source) || source.type === 'button')
        return true;
    // A field sends its form only if nothing else does. The radios of one group share a name, and count as one field.
    return elementsIn(form)
        .filter((element) => WRITE_VERBS.some((verb) => attributeOf(element, verb, core.htmx.config)))
        .every((writer) => writer.name === source.name);
}

// What the text of a `js:` value shows, without running it.
const SCRIPT_PREFIX = /^\s*(js|javascript):/;
/** A string, or a key with the `{` or `,` before it. */
const NOT_CODE = /(['"`])(?:\\.|(?!\1)[^\\])*\1|(?:^|[{,])\s*[\w$]+\s*:/g;
/** The variable, as opposed to a property of the page's own, such as `booking.event`. */
const EVENT = /(^|[^\w$.]|\.\.\.|\b(window|ctx)\.)(event|sourceEvent)(?![\w$])/;
/** Of a string, only what a template literal has in `${…}` is code. */
const codeIn = (script) => script.replace(NOT_CODE, (text, quote) => ` ${quote === '`' ? text.match(/\$\{[^}]*/g) : ''} `);
const readsTriggeringEvent = (request) => valsAttributesOf(request).some(({ attribute, value }) => {
    const isScript = attribute.endsWith('vars') || SCRIPT_PREFIX.test(value);
    return isScript && EVENT.test(codeIn(value.replace(SCRIPT_PREFIX, '')));
});

/**
 * The element that an event started at, even inside a shadow root. `composedPath` is slow, so it is asked only then.
 */
function innermostTargetOf(event) {
    return event.target?.shadowRoot ? event.composedPath()[0] : event.target;
}

/** The requests whose handlers and rules are at work: as a write leaves, and from an outcome to the request's end. */
const beingHandled = new Set();
let isActingForRetry = false;
/** The events that `act` fires, such as a click on Save, are not the user's. */
function onBehalfOfRetry(act) {
    isActingForRetry = true;
    act();
    isActingForRetry = false;
}
const isFiredByPage = ({ isTrusted }) => isActingForRetry || (!isTrusted && [...beingHandled].some(({ write }) => write));

// Follows the user's clicks, keys and edits, to tell who triggered a request and what the user has done since.
/** Hovering, focusing and scrolling are left out, because they do not show that the user has read a message. */
const INPUT_EVENTS = [
    ...['click', 'dblclick', 'auxclick', 'mousedown', 'mouseup', 'pointerdown', 'pointerup', 'touchend'],
    ...['keydown', 'keyup', 'keypress', 'drop', 'dragend', 'submit', 'change', 'input'],
];
/** These keys only move the focus, or switch to another tab or window. */
const PASSIVE_KEYS = ['Tab', 'Shift', 'Control', 'Alt', 'Meta'];
const isUserInput = (event) => INPUT_EVENTS.includes(event?.type ?? '') && !PASSIVE_KEYS.includes(event?.key ?? '');
/** The browser's own `change` only repeats an earlier `input`, as late as when the field loses the focus. */
const isEdit$1 = (event) => (event.type === 'input' || (event.type === 'change' && !event.isTrusted)) && !isFiredByPage(event);
let latestInput;
let latestInputType = '';
/** An event has a phase for as long as its handlers run, even inside another event that they fire. */
function inputBeingHandled() {
    const event = latestInput?.deref();
    return event?.eventPhase ? event : undefined;
}
/**
 * When the latest gesture began. All its events count as happening then, so that the `input` that follows a click or a
 * key does not come after the request that the same click or key triggered.
 */
let gestureAt = 0;
let isGestureInMessage = false;
const latestGestureOutsideMessage = () => (isGestureInMessage ? 0 : gestureAt);
let latestAction$1 = { at: 0 };
let previousAction = latestAction$1;
const isBeingHandled = ({ event }) => !!event?.deref()?.eventPhase;
const latestActionAt = () => latestAction$1.at;
const latestActionTarget = () => latestAction$1.target?.deref();
/** The click that asks for a retry, as in a template or on a toast's button, is not a change of mind. */
function ignoreCurrentAction() {
    if (isBeingHandled(latestAction$1))
        latestAction$1 = previousAction;
}
/** Call this during a `reset` event. It returns when the user asked for that reset, or 0 if they did not. */
function resetRequestedAt() {
    // A reset button acts only after its click has been dispatched.
    const target = latestActionTarget();
    const isOnResetButton = !!target && !!closest(target, '[type=reset]');
    return isOnResetButton || isBeingHandled(latestAction$1) ? latestAction$1.at : 0;
}
const editTimes = new WeakMap();
/** When the user last changed a value in the element, or 0 if they never have. */
const editedAt = (element) => editTimes.get(element) ?? 0;
function startsGesture(event, target) {
    const { type, isTrusted } = event;
    if (type === 'click')
        return !isTrusted || !event.detail;
    const followsKeyOrClick = isTrusted && (/^key(down|press)/.test(latestInputType) || isCheckable(target));
    return ['pointerdown', 'keydown', 'drop'].includes(type) || (isEdit$1(event) && !followsKeyOrClick);
}
/** A key on a button counts through the click that it causes. `pointerdown` may only be the start of scrolling. */
function isAction(event, target) {
    if (event.type === 'keydown')
        return !isButton(target);
    return event.type === 'click' || event.type === 'drop' || isEdit$1(event);
}
function onUserInput(event, isInMessage) {
    if (!isUserInput(event))
        return;
    const isOutermost = !inputBeingHandled();
    if (isOutermost)
        latestInput = new WeakRef(event);
    const target = innermostTargetOf(event);
    if (!isElement(target) || isFiredByPage(event))
        return;
    if (isOutermost && startsGesture(event, target)) {
        gestureAt = tick();
        isGestureInMessage = isInMessage(target);
    }
    latestInputType = event.type;
    if (isAction(event, target) && !isGestureInMessage && latestAction$1.at !== gestureAt) {
        previousAction = latestAction$1;
        latestAction$1 = { at: gestureAt, event: latestInput, target: new WeakRef(target) };
    }
    // A field can belong to a form that it is not inside.
    if (isEdit$1(event))
        for (const holder of [...event.composedPath(), formOf(target) ?? target])
            editTimes.set(holder, gestureAt);
}
const holdsTypedText = (root) => inputsIn(root).some((field) => editedAt(field) > 0 && isTextField(field) && !!(field.value ?? field.textContent));

// Reads and sets what a field shows. Nothing here fires an event.
function radioGroupsIn(root) {
    const groups = new Map();
    for (const radio of root.querySelectorAll('input[type=radio]')) {
        const key = radioGroupIdOf(radio);
        if (!groups.has(key))
            groups.set(key, { field: radio, parts: [] });
        groups.get(key).parts.push(radio);
    }
    return groups;
}
/** Lists each control once. The page is searched for radios once too, however many there are. */
function controlsOf(fields) {
    const groupsByRoot = new Map();
    function controlOf(field) {
        if (field instanceof HTMLSelectElement)
            return { field, parts: [...field.options] };
        if (!isRadioInGroup(field))
            return { field, parts: [field] };
        const root = field.getRootNode();
        if (!groupsByRoot.has(root))
            groupsByRoot.set(root, radioGroupsIn(root));
        return groupsByRoot.get(root).get(radioGroupIdOf(field)) ?? { field, parts: [field] };
    }
    return [...new Set([...new Set(fields)].map(controlOf))];
}
/** Leaves out the fields that have left the page. */
const controlsInPage = (references) => controlsOf(references.map((reference) => reference.deref()).filter((field) => !!field?.isConnected));
const nameOf$1 = (field) => field.getAttribute('name') ?? '';
/** Empty if the widget is. A custom element need not have a `value`, and then only its form knows what it would send. */
function textOfWidget(widget) {
    if (isEditor(widget))
        return widget.textContent.trim() || widget.querySelector('img') ? widget.innerHTML : '';
    if ('value' in widget)
        return widget.checked === false ? '' : `${widget.value ?? ''}`;
    return `${new FormData(formOf(widget) ?? undefined).getAll(nameOf$1(widget))}`;
}
/** Faster than `isWidget`, for an element that is known to be a part. */
const isNative = ({ localName }) => ['input', 'textarea', 'option'].includes(localName);
function stateOf(part) {
    if (part instanceof HTMLOptionElement)
        return part.selected;
    if (!isNative(part))
        return textOfWidget(part);
    const { files, checked, value } = part;
    if (files)
        return [...files];
    return isCheckable(part) ? checked : value;
}
function defaultOf(part) {
    if (part instanceof HTMLOptionElement)
        return part.defaultSelected;
    if (!isNative(part))
        return part.getAttribute('value') ?? '';
    const { files, defaultChecked, defaultValue } = part;
    if (files)
        return [];
    return isCheckable(part) ? defaultChecked : defaultValue;
}
/** A script can only give a file input its files by way of a `DataTransfer`. */
function fileListOf(files) {
    const transfer = new DataTransfer();
    for (const file of files)
        transfer.items.add(file);
    return transfer.files;
}
function setState(part, state) {
    const field = part;
    if (Array.isArray(state))
        field.files = fileListOf(state);
    else if (typeof state === 'string')
        field.value = state;
    else if (part instanceof HTMLOptionElement)
        part.selected = state;
    else
        field.checked = state;
}
const CURRENT = { get: stateOf };
const DEFAULTS$1 = { get: defaultOf };
function isSameState(one, other) {
    if (!Array.isArray(one) || !Array.isArray(other))
        return one === other;
    return one.length === other.length && one.every((file, index) => file === other[index]);
}
/** Whether two sources agree on all the parts that both know. */
const agree = ({ parts }, one, other = CURRENT) => parts.every((part) => {
    const [first, second] = [one.get(part), other.get(part)];
    return first === undefined || second === undefined || isSameState(first, second);
});
const canBeSet = ({ field }) => isField(field);
function showStates({ parts }, states) {
    for (const part of parts) {
        const state = states.get(part);
        if (state !== undefined && !isSameState(state, stateOf(part)))
            setState(part, state);
    }
}
const snapshotOf = (controls) => new WeakMap(controls.flatMap(({ parts }) => parts).map((part) => [part, stateOf(part)]));
function isEmpty(part) {
    const state = stateOf(part);
    return typeof state === 'boolean' ? !state : !state.length;
}
/** A select with nothing chosen shows its first option. */
const isBlank$1 = ({ field, parts }) => parts.slice(field instanceof HTMLSelectElement ? 1 : 0).every(isEmpty);

// The latest change to each field that we know of, and who made it.
const latestChanges = new WeakMap();
const latestEmptyings = new WeakMap();
const formResets = new WeakMap();
/** `isEmptying` means that the field is ready for the next entry, so that what is typed there corrects nothing. */
function noteChange(control, by, isEmptying = by === 'page') {
    const change = { by, at: tick(), states: snapshotOf([control]), isBlank: isBlank$1(control) };
    latestChanges.set(control.field, change);
    if (isEmptying)
        latestEmptyings.set(control.field, change);
    return change;
}
const reinstateChange = ({ field }, change) => void latestChanges.set(field, change);
/** The change since that moment that explains what the field shows now, if we know of one. */
function changeSince(control, moment) {
    const change = latestChanges.get(control.field);
    return change && change.at > moment && agree(control, change.states) ? change : undefined;
}
/** The last time since that moment that the page emptied the field, even if the user has typed in it again. */
function emptyingSince({ field }, moment) {
    const change = latestEmptyings.get(field);
    return change && change.at > moment ? change : undefined;
}
/** When the form was last reset, and when the user asked for that. Either is 0 if it did not happen. */
const lastResetOf = (form) => (form && formResets.get(form)) ?? { at: 0, requestedAt: 0 };
/** A widget comes first, because it may have a field of its own in its shadow root. */
function controlOfEvent(event) {
    const field = [event.target, innermostTargetOf(event)].filter(isElement).find(takesInput);
    return field && controlsOf([field])[0];
}
function onEdit(event) {
    const control = isEdit$1(event) && controlOfEvent(event);
    if (control)
        noteChange(control, 'user');
}
/** The last chance to see that a script has emptied the field, as the user starts to type in it again. */
function onBeforeEdit(event) {
    const control = controlOfEvent(event);
    if (control && isBlank$1(control) && !changeSince(control, 0))
        noteChange(control, 'page');
}
function onReset({ target }) {
    formResets.set(target, { at: tick(), requestedAt: resetRequestedAt() });
}

// Reads and writes a request's values. htmx 1.9 keeps them in an object and later versions in a `FormData`. A listener
// or an extension may turn them into a string.
/** The name under which a string that is not a JSON object counts as one value. */
const WHOLE_BODY = '';
const isList = (values) => values instanceof FormData || values instanceof URLSearchParams;
/** Also true for an object from another frame, and for the proxies of Alpine and Vue. */
const isPlainObject = (value) => !!value && typeof value === 'object' && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
/**
 * The page may reuse its object for another record before a retry. An instance of a class, such as a date, is kept as
 * it is, because a copy would lose its `toString` and `toJSON`.
 */
function copyValues(values) {
    if (values instanceof FormData)
        return withEntries(new FormData(), entriesOf$1(values));
    if (Array.isArray(values))
        return values.map(copyValues);
    return isPlainObject(values) ? Object.fromEntries(entriesOf$1(values)) : values;
}
function entriesOf$1(values) {
    if (isList(values))
        return [...values.entries()];
    if (typeof values !== 'string')
        return Object.entries(values ?? {}).map(([name, value]) => [name, copyValues(value)]);
    const json = parseJson(values);
    return isPlainObject(json) ? Object.entries(json) : [[WHOLE_BODY, values]];
}
/** Returns the values with these entries in place of their own. Any but a string are changed in place. */
function withEntries(values, entries) {
    if (isList(values)) {
        for (const name of new Set(values.keys()))
            values.delete(name);
        for (const [name, value] of entries)
            values.append(name, value);
        return values;
    }
    const object = Object.fromEntries(entries);
    if (!isPlainObject(values))
        return typeof values === 'string' ? (object[WHOLE_BODY] ?? JSON.stringify(object)) : values;
    for (const name of Object.keys(values))
        delete values[name];
    return Object.assign(values, object);
}

function addToGroup(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}

const urlOf = (url) => new URL(url, document.baseURI);
/** The URL without its query, a servlet's `;jsessionid=…` or a trailing slash. Throws if the URL is malformed. */
function pageUrlOf(url) {
    const { origin, pathname } = urlOf(url);
    return origin + pathname.replace(/;jsessionid=.*/i, '').replace(/\/$/, '');
}
/** A relative URL leads elsewhere once the page's own URL has changed. A fragment is never sent. */
const resolved = (url) => (/^\/|^\w+:/.test(url) ? url : urlOf(url).href).split('#')[0];

// What a POST, PUT, PATCH or DELETE sent, as plain data.
/** A new token is often what lets a retry succeed, so a retry always sends the current one. */
const isToken = (name) => /csrf|xsrf|captcha|turnstile|(token|nonce)\]?$/i.test(name);
function textOf(value) {
    // For a file input with no file, `FormData` makes up a file without a name.
    if (value instanceof File)
        return value.name && `${value.name} ${value.size}`;
    return typeof value === 'object' ? JSON.stringify(value) : `${value}`;
}
function textsOf(entries) {
    const texts = new Map();
    for (const [name, values] of entries) {
        if (!isToken(name))
            for (const value of [values].flat())
                addToGroup(texts, name, textOf(value));
    }
    return texts;
}
function writeOf(method, url, values) {
    const entries = entriesOf$1(values);
    return { url: `${method} ${resolved(url)}`, entries, texts: textsOf(entries), time: Date.now() };
}
/**
 * The URL with the names, and then each value, so that two writes have the same content if one only reorders the other.
 * `only` limits it to those names.
 */
function contentOf({ url, texts }, only) {
    const names = [...texts.keys()].filter((name) => !only || only.has(name)).sort();
    return [`${url} ${names}`, ...names.flatMap((name) => texts.get(name)).sort()];
}

/** The change by which a rule or a handler took the request's value out of the field, if nothing has touched it since. */
function removalFrom(control, request) {
    const change = changeSince(control, request.fields.readAt);
    if (change && ['rule', 'page'].includes(change.by) && !hadEndedBy(request, change.at))
        return change;
}

// The shape of a write is what its fields would send without the user's edits: which fields there are, and what the
// hidden and read-only ones hold. If it changes, the form may stand for another record.
const shapes = new WeakMap();
function valuesOf(field, shown) {
    if (field instanceof HTMLSelectElement)
        return [...field.options].filter(shown).map(({ value }) => value);
    const state = shown(field);
    if (isCheckable(field))
        return state ? [field.value] : [];
    return [state].flat();
}
const disabledAmong = (fields) => fields.filter((field) => field.matches(':disabled'));
const entriesOf = (fields, shown, disabled) => fields
    .filter((field) => isField(field) && field.name && !isToken(field.name) && !disabled.has(field))
    .flatMap((field) => valuesOf(field, shown).map((value) => [field.name, textOf(value)]));
const textOfShape = (entries, only) => JSON.stringify(entries.filter(([name]) => !only || only.has(name)));
/** `sentNames` are the names that the request really sends. */
function noteFirstShape(watched, fields, sentNames) {
    const disabledAtFirst = new WeakSet(disabledAmong(fields));
    const entries = entriesOf(fields, stateOf, disabledAtFirst);
    const sendsEveryField = sentNames.has(WHOLE_BODY) || entries.every(([name]) => sentNames.has(name));
    const only = sendsEveryField ? undefined : sentNames;
    const first = textOfShape(entries, only);
    shapes.set(watched, { first, handled: first, only, disabledAtFirst });
}
function shapeOf(request, fields = fieldsReadBy(request)) {
    const { only, disabledAtFirst } = shapes.get(request.fields);
    const { states, fixed } = request.fields;
    function withoutEdits(part) {
        const isTakenAsItIs = fixed.has(part) && !removalFrom({ field: part, parts: [part] }, request);
        return (isTakenAsItIs ? undefined : states.get(part)) ?? stateOf(part);
    }
    return textOfShape(entriesOf(fields, withoutEdits, disabledAtFirst), only);
}
function hasSameShape(request) {
    const { first, handled } = shapes.get(request.fields);
    return [first, handled].includes(shapeOf(request));
}
function noteShapeInFlight(request) {
    shapes.get(request.fields).hasChangedInFlight = !hasSameShape(request);
}
function noteShapeAfterHandlers(request) {
    const known = shapes.get(request.fields);
    const fields = fieldsReadBy(request);
    known.disabledByHandlers = new WeakSet(disabledAmong(fields));
    if (!known.hasChangedInFlight)
        known.handled = shapeOf(request, fields);
}
/** Call this as htmx builds the retry. Until then a field may only be disabled for another request. */
function hasDisabledSentField(request) {
    const { disabledAtFirst, disabledByHandlers } = shapes.get(request.fields);
    const wasSent = (field) => request.write.texts.has(field.name) && !disabledAtFirst.has(field);
    return disabledAmong(fieldsReadBy(request)).some((field) => wasSent(field) && !disabledByHandlers?.has(field));
}

const changedControlsOf = ({ fields }) => controlsInPage(fields.watched).filter((control) => !agree(control, fields.states));
const silentlyChangedIn = (request) => changedControlsOf(request).filter((control) => !changeSince(control, request.fields.readAt));
/** The default of a hidden field is whatever it holds. */
const looksEmptied = (control) => isBlank$1(control) || (control.field.type !== 'hidden' && agree(control, DEFAULTS$1));
function noteChangesByHandlers(request) {
    for (const control of silentlyChangedIn(request))
        noteChange(control, 'page');
    noteShapeAfterHandlers(request);
}
/**
 * Call this before the handlers of the outcome run. A new value that appeared in flight is not theirs: it comes from a
 * widget that the user worked, or in a hidden field it may name another record.
 */
function noteChangesInFlight(request) {
    const { readAt, fixed } = request.fields;
    for (const control of silentlyChangedIn(request)) {
        const isNewValue = fixed.has(control.field)
            ? !isBlank$1(control)
            : latestActionAt() > readAt && !looksEmptied(control);
        noteChange(control, isNewValue ? 'user' : 'page');
    }
    noteShapeInFlight(request);
}

// What has become of a failed write's form since it was sent.
/** Whether the user has reset the form since the request left, or anything has after the request ended. */
const wasCancelled = (request) => rootsReadBy(request).some((root) => {
    const { at, requestedAt } = lastResetOf(formOf(root));
    return requestedAt > request.fields.readAt || hadEndedBy(request, at);
});
const wasRevertedByRule = (request) => changedControlsOf(request).some((control) => removalFrom(control, request)?.by === 'rule');
/** Whether the page emptied the field too late to count as the request's doing, or the user has typed in it since. */
function isValueLost(control, { fields: { readAt, states, fixed } }) {
    const emptying = emptyingSince(control, readAt);
    if (emptying && !agree(control, emptying.states, states))
        return true;
    return !fixed.has(control.field) && looksEmptied(control) && !changeSince(control, readAt);
}
function reviewFields(request) {
    const { readAt, fixed } = request.fields;
    const changed = changedControlsOf(request);
    const removed = new Set(changed.filter((control) => removalFrom(control, request)));
    const others = changed.filter((control) => !removed.has(control));
    // Some widgets fire no event, so a new value in a field that the user can edit counts as an edit too.
    const edited = others.filter(({ field }) => !fixed.has(field));
    const lastEditAt = rootsReadBy(request).reduce((latest, root) => Math.max(latest, editedAt(root)), 0);
    const isEdited = lastEditAt > readAt || edited.length > 0;
    const hasActed = latestActionAt() > readAt;
    const actedOn = latestActionTarget();
    const isInEditedField = !!actedOn && edited.some(({ field }) => contains(field, actedOn));
    const isLastActionAnEdit = hasActed && (lastEditAt === latestActionAt() || isInEditedField);
    const hasEmptiedWidget = ![...removed].every(canBeSet);
    return {
        isEdited,
        hasActedElsewhere: hasActed && !isLastActionAnEdit,
        isLastActionAnEdit,
        hasEmptiedWidget,
        hasLostInput: wasCancelled(request) || (isEdited && hasEmptiedWidget) || others.some((one) => isValueLost(one, request)),
        changedNames: new Set([...removed, ...edited].map(({ field }) => nameOf$1(field))),
    };
}

// Where the markup sends a request. If that changes, a morph may have reused the element for another record.
/** A name and its value in `hx-vals`, with or without quotes. */
const PAIR = /["']?([\w[\]-]+)["']?\s*:\s*("[^"]*"|'[^']*'|[\w.-]+)/g;
const withoutTokens = (vals) => vals.replace(PAIR, (pair, name) => (isToken(name) ? name : pair));
/** The values that a write takes from its markup, and not from its fields. */
function markupValuesOf(request, button) {
    const vals = valsAttributesOf(request).map(({ value }) => withoutTokens(value));
    const { name, value } = button;
    return isButton(button) && name ? [...vals, name, value] : vals;
}
function destinationOf(request, submitter) {
    const { core, source, path } = request;
    const urls = (submitter ? [source, submitter] : [source]).flatMap((element) => urlAttributesOf(element, core));
    return [resolved(path), ...urls, ...(isWrite(request) ? markupValuesOf(request, submitter ?? source) : [])].join();
}

const withdrawn = new WeakSet();
const withdrawRetry = (request) => void withdrawn.add(request);
const isWithdrawn = (request) => withdrawn.has(request) || request.job.hasEndedAfter(request.sentAt);

// A user who closes a form no longer wants to send it. A form that the page closes by itself still counts.
const commands = new Set();
/** For each command, the user's latest gesture since at which its form was still open. */
const lastSeenOpenAt = new WeakMap();
/** A dialog that asks for a confirmation may have only a button. */
const formOrSourceOf = ({ source }) => formOf(source) ?? source;
function watchForClosing(request) {
    if (request.origin.purpose === 'command')
        commands.add(new WeakRef(request));
}
/** Call this as a gesture starts, before it can close anything. */
function noteOpenForms() {
    const gestureAt = latestGestureOutsideMessage();
    for (const reference of commands) {
        const request = reference.deref();
        if (!request || isWithdrawn(request))
            commands.delete(reference);
        else if (gestureAt > request.sentAt && isVisible(formOrSourceOf(request)))
            lastSeenOpenAt.set(request, gestureAt);
    }
}
function wasClosedByUser(request) {
    const form = formOrSourceOf(request);
    const gestureAt = lastSeenOpenAt.get(request);
    return !!gestureAt && gestureAt !== editedAt(form) && !isVisible(form);
}

/** The style in a value of `hx-swap`, without its modifiers. It is empty if the value has only modifiers. */
const styleOf = (swap = '') => /^\s*(\w+)(?!\S)/.exec(swap)?.[1] ?? '';
const showsNothing = (style) => style === 'none' || style === 'delete';
const addsToTarget = (style) => /^(before|after|append|prepend|upsert)/.test(style);
const replacesContent = (style) => style !== 'none' && !addsToTarget(style);

// A retry must not swap away what the user has typed since the request left.
const PRESERVED = '[hx-preserve], [data-hx-preserve]';
function wouldDestroyDraft(request) {
    const { readAt } = request.fields;
    const target = request.target() ?? document.getElementById(request.targetIdAttribute);
    if (!target || editedAt(target) < readAt || !replacesContent(request.swapStyle(request)))
        return false;
    const sent = new Set(fieldsReadBy(request));
    const typedIn = inputsIn(target).filter((field) => isTextField(field) && editedAt(field) > readAt);
    return controlsOf(typedIn).some((control) => !sent.has(control.field) && !isBlank$1(control) && !closest(control.field, PRESERVED));
}

// Whether a failed request can be retried, as far as the page shows. `first-values.ts` has the last word on a write.
/** Until a write has ended, the page's handlers may still be at work on its fields. */
const hasSettledFields = (request) => !!request.write && hasEnded(request);
/** False if a morph or a script may have given the element to another record. An edit may change hidden fields too. */
function isForSameRecord(request) {
    if (destinationOf(request, request.submitter?.()) !== request.destination)
        return false;
    return !hasSettledFields(request) || hasSameShape(request) || reviewFields(request).isLastActionAnEdit;
}
/** Inside a check, this also follows the elements that the answer depends on. */
function canRetry(request) {
    const { source, isTargetGiven } = request;
    const target = request.target();
    for (const element of [source, request.submitter?.(), target])
        follow(element);
    if (isWithdrawn(request) || hasLeftPage(source) || (isTargetGiven && !target))
        return false;
    if (hasSettledFields(request))
        fieldsReadBy(request).forEach(follow);
    // A finished event cannot be replayed: `window.event` is gone, and so are its `currentTarget` and a drop's data.
    if (readsTriggeringEvent(request) || wouldDestroyDraft(request) || wasClosedByUser(request))
        return false;
    return isForSameRecord(request) && !(hasSettledFields(request) && reviewFields(request).hasLostInput);
}

/** For each change that `putBack` has made: the request that it was for, and the change that it undid. */
const putBacks = new WeakMap();
function showSentValue(control, request) {
    showStates(control, request.fields.states);
    request.noteValue(request, control.field);
    return noteChange(control, 'retry');
}
function putBack(request) {
    for (const control of changedControlsOf(request).filter(canBeSet)) {
        const removal = removalFrom(control, request);
        if (removal)
            putBacks.set(showSentValue(control, request), { sentAt: request.sentAt, removal });
    }
}
/** For a retry that was not sent after all, so that the page does not show a value that the server lacks. */
function undoPutBack(request) {
    for (const control of controlsInPage(request.fields.watched)) {
        const change = changeSince(control, request.sentAt);
        const record = change && putBacks.get(change);
        if (record?.sentAt !== request.sentAt)
            continue;
        const { removal } = record;
        showStates(control, removal.states);
        reinstateChange(control, removal);
        request.noteValue(request, control.field);
    }
}

const CLOCK_TOLERANCE_MILLISECONDS = 2000;
const areEqual = (one = [], other = []) => one.length === other.length && one.every((value, index) => value === other[index]);
const isBlank = (texts = []) => texts.every((text) => ['', 'null', 'undefined'].includes(text));
/** In milliseconds, in seconds or as a date. htmx 2 sends a `Date` in quotes. */
function holdsTimeOfSending({ texts, time }, name) {
    const text = `${texts.get(name)}`.replaceAll('"', '');
    return [+text, +text * 1000, Date.parse(text)].some((held) => Math.abs(held - time) < CLOCK_TOLERANCE_MILLISECONDS);
}
const namesThatDiffer = (one, other) => [...new Set([...one.keys(), ...other.keys()])].filter((name) => !areEqual(one.get(name), other.get(name)));
/** `now` is the request that htmx has built for the retry. Returns nothing if nothing may be sent. */
function chooseValues(first, now, circumstances) {
    const { isEdited, hasActedElsewhere, isByScript, fieldNames, changedNames } = circumstances;
    const unexplained = namesThatDiffer(first.texts, now.texts).filter((name) => !changedNames.has(name));
    const areTimestamps = unexplained.every((name) => holdsTimeOfSending(first, name) && holdsTimeOfSending(now, name));
    const takesCurrent = (name) => isEdited || isToken(name) || (areTimestamps && unexplained.includes(name)) || (isByScript && !fieldNames.has(name));
    const isLost = (name) => takesCurrent(name) && !fieldNames.has(name) && isBlank(now.texts.get(name)) && !isBlank(first.texts.get(name));
    // htmx 1.9 keeps a date or another instance as it is, and the page may have changed that since.
    const areFirstValuesKnown = !namesThatDiffer(first.texts, textsOf(first.entries)).length;
    const mayBeAnotherRecord = first.url !== now.url || (hasActedElsewhere && !areTimestamps);
    if (!mayBeAnotherRecord && areFirstValuesKnown && !unexplained.some(isLost))
        return takesCurrent;
}
/** The first entries in their order, with the current value of each name that takes it. */
function mergeEntries(first, now, takesCurrent) {
    const current = now.filter(([name]) => takesCurrent(name));
    const merged = first.flatMap((entry) => {
        if (!takesCurrent(entry[0]))
            return [entry];
        const index = current.findIndex(([name]) => name === entry[0]);
        return index < 0 ? [] : current.splice(index, 1);
    });
    return [...merged, ...current];
}

// One retry, from the moment that it is asked for until it has a result.
const hasBeenResent = ({ job, sentAt }) => job.hasSentAfter(sentAt);
class Attempt {
    constructor(original, isByScript, onResult) {
        this.original = original;
        this.isByScript = isByScript;
        this.onResult = onResult;
        this.sendsFirstValues = false;
        /** Whether htmx got as far as building the request. */
        this.isBuilt = false;
        this.isAllowed = false;
    }
    prepare() {
        const maySend = !hasBeenResent(this.original) && canRetry(this.original);
        if (maySend)
            putBack(this.original);
        return maySend;
    }
    amend(method, url, values) {
        const { original, isByScript } = this;
        const { write, fields } = original;
        this.isAllowed = !write && method === 'GET';
        if (!write)
            return values;
        const review = reviewFields(original);
        const circumstances = { ...review, isByScript, fieldNames: fields.names };
        this.takesCurrent = chooseValues(write, writeOf(method, url, values), circumstances);
        this.isAllowed = !!this.takesCurrent && (review.isLastActionAnEdit || !hasDisabledSentField(original));
        this.sendsFirstValues = this.isAllowed && !review.isEdited;
        return this.withFirst(write.entries, values);
    }
    restore(first, now) {
        return this.withFirst(entriesOf$1(first), now);
    }
    approve(request) {
        this.isBuilt = true;
        if (!this.isAllowed)
            this.refuse();
        else
            whenEnded(request, (outcome) => this.onResult(outcome && !isError(outcome) ? 'succeeded' : 'failed'));
        return this.isAllowed;
    }
    refuse() {
        withdrawRetry(this.original);
        undoPutBack(this.original);
        this.onResult('skipped');
        runChecks(this.original.source);
    }
    withFirst(first, values) {
        if (!this.sendsFirstValues)
            return values;
        return withEntries(values, mergeEntries(first, entriesOf$1(values), this.takesCurrent));
    }
}

// Retries an edited form by its own button, so that the page's handlers run and the server gets what Save would send.
/** Under `once` or a filter, htmx may ignore a second press. The browser would then submit the form by itself. */
const FIRES_UNRELIABLY = /\bonce\b|\[/;
const presses = new WeakMap();
function elementToPress({ core, source, origin }) {
    // A click on a checkbox or a switch would undo the change that failed.
    if (!origin.press || origin.purpose === 'edit')
        return;
    if (FIRES_UNRELIABLY.test(attributeOf(source, 'trigger', core.htmx.config)))
        return;
    const button = origin.actedOn?.deref();
    // A custom element submits its form by a button that it removes at once.
    if (!button || hasLeftPage(button))
        return isForm(source) && origin.press === 'submit' ? source : undefined;
    return takesInput(button) || matches(button, ':disabled') ? undefined : button;
}
/** Returns false if there is nothing to press. */
function press(retry) {
    const element = elementToPress(retry.original);
    if (!element)
        return false;
    presses.set(retry.original.source, { retry, at: tick() });
    onBehalfOfRetry(() => {
        if (isForm(element))
            HTMLFormElement.prototype.requestSubmit.call(element);
        // An icon's SVG has no `click`.
        else
            element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }));
    });
    return true;
}
/** The source's next request is the retry, even after a `delay:`, unless the user has acted first. */
function takePressedRetry(source) {
    const pressed = presses.get(source);
    presses.delete(source);
    return pressed && latestActionAt() < pressed.at ? pressed.retry : undefined;
}

// Sends one failed request again.
/** The requests whose retry htmx has not finished with. */
const handedToHtmx = new WeakSet();
const isBeingRetried = (request) => handedToHtmx.has(request) || request.job.isRetrying;
/** A required widget that the page has emptied would stop the retry, though the first values were valid. */
function sendUnvalidated(attempt) {
    const form = formOf(attempt.original.source);
    const validates = form?.noValidate === false;
    try {
        if (validates)
            form.noValidate = true;
        return attempt.original.send(attempt);
    }
    finally {
        if (validates)
            form.noValidate = false;
    }
}
async function send(attempt) {
    const { original } = attempt;
    const review = original.write && reviewFields(original);
    // The values that were put back stay, because a `delay:` may read them later, or a validation may point at them.
    if (review?.isEdited && press(attempt))
        return;
    try {
        await (review?.hasEmptiedWidget ? sendUnvalidated(attempt) : original.send(attempt));
    }
    catch {
        // A `js:` value has thrown. htmx 1.9 and 2 also reject after a failed connection or an abort, as the page sees.
        if (!attempt.isBuilt)
            attempt.refuse();
    }
    // A confirmation or a validation may have stopped the retry.
    if (!hasBeenResent(original))
        undoPutBack(original);
}
/**
 * Without `onResult`, the page's own code has asked. It is never called if htmx drops the retry, as when the user
 * answers `hx-confirm` with no.
 */
function repeat(request, onResult) {
    if (handedToHtmx.has(request))
        return;
    handedToHtmx.add(request);
    runChecks(request.source);
    const report = onResult ?? (() => { });
    const attempt = new Attempt(request, !onResult, report);
    async function start() {
        if (attempt.prepare())
            await send(attempt);
        // If the element is sending the request again by itself, we cannot tell yet whether that will succeed.
        else
            report(hasBeenResent(request) && !isWithdrawn(request) ? 'failed' : 'skipped');
        handedToHtmx.delete(request);
        runChecks(request.source);
    }
    // htmx sends nothing for an element until it has finished with that element's previous request.
    whenEnded(request, () => queueMicrotask(() => void start()));
}

let htmxConfig = {};
const readPrefixFrom = (config) => void (htmxConfig = config);
const BUTTON = '[hx-response-retry], [data-hx-response-retry]';
/** htmx 4 can have another prefix in place of `data-hx-`. */
function buttonSelector() {
    const { prefix } = htmxConfig;
    return prefix ? `${BUTTON}, [${CSS.escape(prefix)}response-retry]` : BUTTON;
}
const isRetryButton = (element) => matches(element, buttonSelector());
const retryButtonsIn = (root) => elementsIn(root).filter(isRetryButton);
const retryButtonAround = (node) => isElement(node) ? closest(node, buttonSelector()) : null;
/** A retry's own handlers may empty its form, and the button must stay until that retry has ended. */
const isOnOffer = (request) => isBeingRetried(request) || canRetry(request);
/** This uses `aria-disabled`, because `disabled` would drop the focus. */
function markBusy(button) {
    if (button.hasAttribute('aria-disabled'))
        return;
    button.setAttribute('aria-disabled', 'true');
    // Reading a style applies it now. Otherwise a retry that fails before the next frame would start no CSS transition.
    getComputedStyle(button).getPropertyValue('opacity');
}
const allOf = ({ own, others }) => [...own, ...others];
function updateButton(button, requests) {
    follow(button);
    button.toggleAttribute('hidden', !requests.own.some(isOnOffer));
    if (allOf(requests).some(isBeingRetried))
        markBusy(button);
    else
        button.removeAttribute('aria-disabled');
}

// The retry buttons of a template, each of which stands for one request.
/**
 * A template reaches the page as a string of HTML. So each of its buttons gets this attribute, whose value identifies
 * the request.
 */
const TICKET = 'data-retry-ticket';
const requestsByTicket = new Map();
function requestsByTicketOf(button) {
    const request = requestsByTicket.get(button.getAttribute(TICKET))?.();
    return { own: request ? [request] : [], others: [] };
}
const update = (button) => updateButton(button, requestsByTicketOf(button));
/** Each ticket has a check of its own, so that a change to one row costs nothing for the others. */
function checkFor(ticket, target) {
    const selector = `[${TICKET}="${ticket}"]`;
    /** Not set until the swap has put them in the page. */
    let buttons;
    function findButtons(isSwapped) {
        const inTarget = queryAll(target() ?? document, selector);
        // A style such as `outerHTML` puts them beside the target. Only then is the whole page searched.
        const found = inTarget.length || !isSwapped ? inTarget : queryAll(document, selector);
        return found.length ? found : undefined;
    }
    return () => {
        const request = requestsByTicket.get(ticket)();
        if (!request || isWithdrawn(request))
            requestsByTicket.delete(ticket);
        else
            follow(request.source);
        buttons = buttons?.filter((button) => button.isConnected) ?? findButtons(!request || hasEnded(request));
        buttons?.forEach(update);
        return requestsByTicket.has(ticket);
    };
}
/** Call this after Back, which restores copies of buttons whose requests are gone. */
const updateTemplateButtons = () => queryAll(document, `[${TICKET}]`).forEach(update);
/** Without a request, as for a success, the buttons are hidden. */
function offerInTemplate(copy, target, request) {
    const buttons = retryButtonsIn(copy);
    if (!buttons.length)
        return;
    // A counter would not do, because Back may restore a button from an earlier load of the page.
    const ticket = `${Math.random()}`;
    if (request) {
        requestsByTicket.set(ticket, whileInPage(request.source, request));
        keepChecking(checkFor(ticket, whileInPage(target, target)));
    }
    for (const button of buttons) {
        button.setAttribute(TICKET, ticket);
        update(button);
    }
}
/**
 * If the button has the focus, returns a function to call once its retry has a result. That moves the focus to the
 * button that has taken its place, or else to the element that made the request.
 */
function focusKeeperFor(button) {
    const [request] = requestsByTicketOf(button).own;
    if (!request || button !== document.activeElement)
        return;
    const places = placesUpFrom(sentWith(request) ?? button);
    const isSuccessor = (other) => !other.hasAttribute('hidden') && requestsByTicketOf(other).own[0]?.job === request.job;
    function handOver() {
        const hasMovedOn = ![button, document.body].includes(document.activeElement);
        const successors = queryAll(document, `[${TICKET}]`).filter(isSuccessor);
        if (!hasMovedOn)
            moveFocusTo([...successors.map(placeOf), ...places]);
    }
    // The buttons are updated just after the result is known.
    return () => void setTimeout(handOver);
}

// What is swapped in place of the response's body.
const replacesBody = ({ values, isLiteral }) => !!(values.template || isLiteral);
/** The copy stays in the template's own document, where nothing loads or runs. */
function filledCopyOf({ content }, plan, request) {
    const copy = content.ownerDocument.createElement('div');
    copy.append(content.cloneNode(true));
    fillIn(copy, plan, new Map());
    offerInTemplate(copy, plan.target ?? request.source, isError(plan.outcome) ? request : undefined);
    return copy;
}
/** Without `<body>`, htmx 1.9 would lose leading space. */
const literally = (text) => ({ html: `<body>${escapeHtml(text)}`, text });
/** Call this only if `replacesBody` is true for the plan. */
function contentFor(plan, request) {
    const { values, isLiteral, exchange } = plan;
    if (!values.template)
        return literally(exchange.text);
    const { innerHTML, textContent } = filledCopyOf(values.template, plan, request);
    return isLiteral ? literally(textContent) : { html: innerHTML, text: textContent };
}

/**
 * Thrown for a value that is well formed but names nothing usable. An invalid selector throws the browser's own error.
 */
class BrokenRule extends Error {
}

function findMessage(rule, scope) {
    const message = findOne(rule, scope);
    // A browser never shows a <template>.
    if (!message || message instanceof HTMLTemplateElement)
        throw new BrokenRule('no message found');
    return message;
}

/**
 * Returns nothing after a failed connection under `true`, and for the page's own path, so that a login page cannot
 * loop.
 */
function findRedirectUrl({ value }, scope) {
    const url = value === 'true' ? scope.responseUrl && withReturnUrl(scope.responseUrl, scope) : value;
    if (!url)
        return;
    const { protocol, href } = urlOf(url);
    if (protocol !== 'http:' && protocol !== 'https:')
        throw new BrokenRule('not an http or https address');
    return pageUrlOf(href) === pageUrlOf(location.href) ? undefined : href;
}
const QUERY_VALUE = /([?&][^=&]*=)([^&]*)/g;
/** Whether a value in a query is the request's own URL, as a path or in full. */
function isRequestUrl(written, { requestUrl }) {
    const { host, pathname, search } = urlOf(requestUrl);
    // Behind a proxy a server may get the scheme wrong, and some leave out the query.
    const ownForms = [pathname + search, pathname].flatMap((path) => [path, `//${host}${path}`]).map(decoded);
    return ownForms.includes(decoded(decoded(written)).replace(/^https?:/, ''));
}
/** Whether the response's URL names the request as the way back, as in `/login?next=/cart/rows`. */
const namesRequest = (scope) => [...scope.responseUrl.matchAll(QUERY_VALUE)].some(([, , written]) => isRequestUrl(written, scope));
/** The request's URL is only a fragment's, so the page's URL takes its place as the way back. */
function withReturnUrl(url, scope) {
    const { requestUrl, navigation } = scope;
    const { pathname, search } = urlOf(requestUrl);
    const { origin, href } = location;
    const page = navigation ? origin + pathname + search + (navigation.anchor ? `#${navigation.anchor}` : '') : href;
    // `URLSearchParams` would encode the other values again, which breaks a signed URL.
    return url.replace(QUERY_VALUE, (pair, name, written) => {
        if (!isRequestUrl(written, scope))
            return pair;
        return name + encodeURIComponent(decoded(written).startsWith('/') ? page.slice(origin.length) : page);
    });
}
/** Unlike `decodeURIComponent`, this never throws. */
const decoded = (text) => new URLSearchParams(`=${text.replaceAll('&', '%26')}`).get('');

function findResettable(rule, scope) {
    const matches = findAll(rule, scope);
    if (!matches.every((match) => isForm(match) || isField(match))) {
        throw new BrokenRule('not a form or a field');
    }
    return matches;
}

/** An invalid selector is better caught here than in the middle of htmx's swap. */
function checkedSelector({ value }) {
    new DocumentFragment().querySelector(value);
    return value;
}

function findTarget(rule, scope) {
    const target = rule.value === 'default' ? scope.usualTarget : findOne(rule, scope);
    if (!target?.isConnected)
        throw new BrokenRule('no target found');
    return target;
}

function findTemplate(rule, scope) {
    const template = findOne(rule, scope);
    if (!(template instanceof HTMLTemplateElement))
        throw new BrokenRule('no template found');
    return template;
}

const asWritten = ({ value }) => value;
/** `none` wins like any other value and does nothing, so that one form can opt out of a rule of any pattern. */
const unlessNone = (resolve) => (rule, scope) => rule.value === 'none' ? undefined : resolve(rule, scope);
// Editors show a row's comment after "On a 404 Not Found," and offer each `@value`.
const ROWS = {
    /**
     * swap into this element
     * @value this The element that has this attribute.
     * @value default Where a success would go.
     */
    target: { resolve: findTarget, disablesOthers: true },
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
    swap: { resolve: asWritten },
    /**
     * take this part of the response instead of `hx-select`
     * @value unset Take the whole response.
     */
    select: { resolve: checkedSelector, disablesOthers: true, takesUnset: true, needsResponse: true, needs: 'select' },
    /**
     * update the URL this way instead of `hx-push-url`
     * @value false Leave the URL as it is.
     * @value true Push the request's URL.
     */
    'push-url': { resolve: asWritten, needsResponse: true, needs: 'pushUrl' },
    /**
     * swap in the content of this `<template>`
     * @value none Do nothing, and override any less specific rule.
     */
    template: { resolve: unlessNone(findTemplate), disablesOthers: true },
    /** empty these elements first */
    clear: { resolve: findAll },
    /**
     * reset these forms or fields
     * @value this The form or field that has this attribute.
     */
    reset: { resolve: findResettable },
    /**
     * go to this URL with a full page load
     * @value true The URL that the response came from. A login page gets this page as its return URL.
     * @value none Do nothing, and override any less specific rule.
     */
    redirect: { resolve: unlessNone(findRedirectUrl) },
    /**
     * show this message if nothing else would show the error
     * @value none Do nothing, and override any less specific rule.
     */
    fallback: { resolve: unlessNone(findMessage), needsError: true },
};
const ASPECTS = ROWS;
const ASPECT_NAMES = Object.keys(ASPECTS);
const isAspect = (name) => ASPECT_NAMES.includes(name);
const takesUnset = (name) => isAspect(name) && !!ASPECTS[name].takesUnset;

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

// Which rules compete for each aspect of the full build.
const winnersOf = (rules) => Object.values(rules).map(([winner]) => winner);
/** Most responses are a 200 that no rule matches. Unless that may be a login page, it needs no plan. */
function isPlainSuccess(core, source, status) {
    return status === 200 && !rulesFor(core, source, patternsFor(status, wildcardOf(core.htmx.config)), takesUnset).length;
}
/**
 * A source that has left the page, or is in a shadow root, inherits nothing from <body>. It still gets the body's
 * fallback, so that its errors are seen.
 */
function rulesWithBodyFallback({ core, source, outcome }) {
    const patterns = patternsFor(outcome, wildcardOf(core.htmx.config));
    const rules = rulesFor(core, source, patterns, takesUnset);
    if (!isError(outcome) || rootOf(source) === document)
        return rules;
    return [
        ...rules,
        ...rulesFor(core, document.body, patterns, takesUnset).filter(({ aspect }) => aspect === 'fallback'),
    ];
}
function matchingRulesFor(exchange) {
    const rules = {};
    for (const rule of rulesWithBodyFallback(exchange)) {
        const { aspect } = rule;
        if (!isAspect(aspect) || (ASPECTS[aspect].needsError && !isError(exchange.outcome)))
            continue;
        if (aspect === 'target' && !isTargetRule(rule, exchange))
            continue;
        const candidates = (rules[aspect] ??= []);
        candidates.push(rule);
    }
    if (exchange.isRetargeted()) {
        // The server has chosen the target, so the server's body goes there.
        if (!rules.target)
            delete rules.template;
        delete rules.redirect;
    }
    return rules;
}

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

// Tells a whole page from a fragment, in linear time.
/**
 * Matches a comment, an element whose text is not markup, or a start tag with its attributes. No part needs its closing
 * mark, so the pattern never backtracks. The limit of 999 keeps a huge tag from overflowing the stack.
 */
const MARKUP = /<!(?=--)[^]*?(?:-->|$)|<(script|style|textarea)[\s>][^]*?(?:<\/\1|$)|<(!doctype(?!\s*svg)|[a-z][^\s/>]*)(?:[^>=]+|=\s*"[^"]*"?|=\s*'[^']*'?|=){0,999}/gi;
/**
 * The doctype need not come first, because PHP prints its warnings before it. The doctype of an inline SVG does not
 * count.
 */
function isWholePage(text) {
    if (!/<(!doctype|html|body)/i.test(text))
        return false;
    const tags = new Set();
    for (const [, , name = ''] of text.matchAll(MARKUP)) {
        tags.add(name.toLowerCase());
        if (tags.has('!doctype') || tags.has('html') || (tags.has('head') && tags.has('body')))
            return true;
    }
    return false;
}

// Looks into a body as htmx will, to see beforehand what a selection finds.
/** The selector that is in effect. It is empty if the whole body is swapped. */
function selectionOf(exchange, byRule) {
    const select = exchange.chosenSelect ?? byRule ?? exchange.usualSelect();
    return select === 'unset' ? '' : select;
}
function parseBody(core, html) {
    if (!isWholePage(html))
        return parseFragment(html);
    const page = new DOMParser().parseFromString(html, 'text/html');
    const fragment = page.createDocumentFragment();
    for (const part of has(core, 'selectBodyTag') ? [page.body] : [...page.body.children])
        fragment.append(part);
    return fragment;
}
function inParsedBody(core, html, find) {
    try {
        return !!find(parseBody(core, html));
    }
    catch (error) {
        // A TypeError means that Trusted Types let only htmx parse, and the adapter then checks htmx's result. Any other
        // error means an invalid selector.
        return error instanceof TypeError;
    }
}

// Browsers follow a 302 silently, so an expired session arrives as a 200 that holds the login page.
const PASSWORD_FIELD = /<input\s[^<>]*\btype\s*=\s*["']?password/i;
/** ASP.NET and IIS take a path in any letter case. */
const isSamePage = (one, other) => pageUrlOf(one).toLowerCase() === pageUrlOf(other).toLowerCase();
function hasRuleForLogin(exchange) {
    const { fallback, redirect } = matchingRulesFor({ ...exchange, outcome: 401 });
    return [fallback, redirect].some((rules) => rules && rules[0].value !== 'none');
}
function asksForPassword(exchange) {
    const { core, text } = exchange;
    if (!PASSWORD_FIELD.test(text) || !isWholePage(text))
        return false;
    const select = selectionOf(exchange, matchingRulesFor(exchange).select?.[0].value);
    return !select || !inParsedBody(core, text, (fragment) => fragment.querySelector(select));
}
/** Throws if `responseTargetLoginUrl` is malformed. */
function loginSignOf(exchange) {
    const { core, requestUrl, responseUrl, isRedirected, usualTarget } = exchange;
    const login = textOption(core.htmx.config.responseTargetLoginUrl);
    if (!responseUrl)
        return;
    if (login)
        return isSamePage(responseUrl, login) && !isSamePage(requestUrl, login) ? 'option' : undefined;
    if (!isRedirected || isSamePage(responseUrl, location.href) || isSamePage(responseUrl, requestUrl))
        return;
    // A login page that replaces the whole page is just what the user needs.
    const replacesPage = usualTarget === document.body && replacesContent(exchange.usualSwapStyle());
    if (replacesPage || !hasRuleForLogin(exchange))
        return;
    if (namesRequest(exchange))
        return 'return URL';
    if (asksForPassword(exchange))
        return 'password';
}
/** A sign-up or a password reset ends at the login page on purpose. */
const isSignUp = (exchange) => !namesRequest(exchange) &&
    fieldsReadBy(exchange).some(({ type, name }) => type === 'password' && exchange.sends(name));

// A plain `hx-swap` was written for a success. This keeps it from destroying anything when a rule routes an error.
/** The record no longer exists, so its row may go. */
const GONE = [404, 410];
/** Whether the swap would remove the form or a field that the request has sent. */
function replacesInput(target, style, { source, sends }) {
    const form = closest(source, 'form');
    const isSentField = (element) => 'value' in element && sends(element.getAttribute('name') ?? '');
    return replacesContent(style) && ((!!form && contains(target, form)) || elementsIn(target).some(isSentField));
}
/** The style to swap in, if the one in effect would do harm. */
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

// Whether an error would be visible and harmless in its target. If not, a fallback handles the error.
const MAY_HAVE_PARTS = /swap-oob|<hx-partial|type=["']?partial/i;
const PARTIALS = 'hx-partial, template[hx][type=partial]';
/** The selector in `beforeend:#list`, or on htmx 4 in `beforeend target:#list`. */
const OUT_OF_BAND_TARGET = /target:(\S+)|^\w+:(.+)/;
/** The HTML that htmx will parse. It is empty for a body that is blank, JSON, or neither HTML nor plain text. */
function readableBodyOf({ exchange, isLiteral }) {
    const { text } = exchange;
    const type = exchange.mediaType();
    if (!isHtml(text, type) && (!isPlainText(type) || isJson(text, type)))
        return '';
    const html = escapedBodyOf(exchange);
    // The source of a proxy's page helps nobody.
    if (html !== text && startsWithTag(text) && isWholePage(text))
        return '';
    return (isLiteral && !isWholePage(html) ? html.replaceAll('<', '&lt;') : html).trim();
}
function suitsTarget(target, plan) {
    const { values, isLiteral, exchange, safeStyle } = plan;
    const chosenSwap = exchange.chosenSwap ?? values.swap;
    const hasOwnBox = safeStyle && target !== exchange.usualTarget;
    const swap = chosenSwap ?? (hasOwnBox ? safeStyle : exchange.usualSwapStyle());
    // `none` or `delete` for this status is deliberate. From a plain `hx-swap`, it was meant for a success.
    if (showsNothing(styleOf(swap)))
        return !!chosenSwap;
    // The multi-swap extension shows only the parts whose ids its style lists.
    const multiSwapIds = swap.startsWith('multi:') ? `${swap.match(/#[^\s,:]+/g)}` : undefined;
    if (values.template)
        return !multiSwapIds;
    const html = readableBodyOf(plan);
    if (!html)
        return false;
    const select = isLiteral ? '' : (multiSwapIds ?? selectionOf(exchange, values.select));
    if (!select && isWholePage(html))
        return target === document.body;
    const mayShowText = () => !plan.rule || !replacesInput(target, styleOf(swap), exchange);
    if (!select && !MAY_HAVE_PARTS.test(html))
        return /<[a-z]/i.test(html) || mayShowText();
    const { config } = exchange.core.htmx;
    return inParsedBody(exchange.core, html, (fragment) => {
        for (const element of queryAll(fragment, '*'))
            if (!isContent(element, config))
                element.remove();
        if (select)
            return fragment.querySelector(select);
        return fragment.firstElementChild ?? (fragment.textContent.trim() && mayShowText());
    });
}
/** Whether the body is a fragment with an `hx-swap-oob` element or an `<hx-partial>` that this htmx will swap. */
function showsOutOfBand(plan) {
    const { core, source } = plan.exchange;
    const { config } = core.htmx;
    const html = plan.values.template ? '' : readableBodyOf(plan);
    if (!MAY_HAVE_PARTS.test(html) || isWholePage(html))
        return false;
    function willBeSwapped(part) {
        const byId = `[id="${part.getAttribute('id')}"]`;
        if (matches(part, PARTIALS)) {
            return has(core, 'partials') && core.find(source, attributeOf(part, 'target', config) || byId);
        }
        const swap = attributeOf(part, 'swap-oob', config);
        const isIgnored = has(core, 'oobInTemplates') && config.allowNestedOobSwaps === false && parentOf(part);
        return swap && !isIgnored && core.find(document.body, OUT_OF_BAND_TARGET.exec(swap)?.slice(1).find(Boolean) ?? byId);
    }
    return inParsedBody(core, html, (fragment) => {
        // A table row travels inside a `<template>`.
        const templates = has(core, 'oobInTemplates') ? [...fragment.querySelectorAll('template')] : [];
        return [fragment, ...templates.map(({ content }) => content)].some((root) => queryAll(root, '*').some(willBeSwapped));
    });
}

// Decides what the full build does with a response. It reports nothing and changes nothing.
function makePlan(exchange) {
    const plan = resolveRules(exchange);
    const { values, outcome, loginSign } = plan;
    if (plan.areRulesDisabled)
        keepOnly(plan, 'fallback');
    dropWhatCannotBeUnselected(plan);
    if (values.redirect && values.fallback && exchange.interruptsDraft())
        delete values.redirect;
    if (values.redirect)
        return redirecting(plan, values.redirect);
    if (plan.target && (!isConnectionFailure(outcome) || values.template))
        plan.action = 'swap';
    plan.isLiteral = isLiteral(plan);
    if (exchange.chosenTarget === undefined)
        plan.safeStyle = safeStyleFor(plan, asSwapped(plan));
    if (isError(outcome))
        values.clear &&= withoutInput(values.clear, exchange);
    const target = targetOfError(plan);
    if (values.fallback && !obeysRetarget(exchange) && !(target && suitsTarget(target, plan))) {
        if (target && showsOutOfBand(plan))
            return { ...plan, safeStyle: 'none' };
        return loginSign && isSignUp(exchange) ? redirecting(plan, exchange.responseUrl) : fallingBack(plan);
    }
    if (loginSign && !values.target) {
        // No rule handles the login page, so htmx treats it as usual.
        keepOnly(plan);
        return { ...plan, action: 'leave', isLiteral: false };
    }
    if (!showsNothing(styleOf(plan.safeStyle ?? exchange.chosenSwap ?? values.swap)))
        plan.errorTarget = target;
    return plan;
}
const fallingBack = (plan) => ({ ...plan, action: 'fall back', errorTarget: undefined });
function redirecting(plan, url) {
    keepOnly(plan, 'redirect');
    return { ...plan, action: 'redirect', values: { redirect: url } };
}
function checkSession(exchange) {
    try {
        return { loginSign: loginSignOf(exchange), problems: [] };
    }
    catch (error) {
        const rule = { attribute: 'responseTargetLoginUrl', value: `${exchange.core.htmx.config.responseTargetLoginUrl}` };
        return { problems: [{ rule, error: error }] };
    }
}
function resolveRules(exchange) {
    const { loginSign, problems } = checkSession(exchange);
    const forRules = loginSign ? { ...exchange, outcome: 401 } : exchange;
    const { outcome } = forRules;
    const rules = matchingRulesFor(forRules);
    const plan = { exchange, action: 'leave', outcome, loginSign, rules, values: {}, problems };
    Object.assign(plan, planTarget(rules.target ?? [], forRules));
    for (const rule of winnersOf(rules)) {
        const { resolve, needs, disablesOthers } = ASPECTS[rule.aspect];
        try {
            // `planTarget` has resolved that rule already.
            if (rule === plan.rule && plan.error)
                throw plan.error;
            const value = rule === plan.rule ? plan.target : resolve(rule, exchange);
            if (value && (!needs || has(exchange.core, needs)))
                Object.assign(plan.values, { [rule.aspect]: value });
        }
        catch (error) {
            problems.push({ rule, error: error });
            plan.areRulesDisabled ||= disablesOthers;
            plan.hasLostItsPlace ||= disablesOthers || rule.aspect === 'fallback';
        }
    }
    return plan;
}
/** The exchange as the other rules have changed it. */
function asSwapped({ exchange, outcome, values: { swap, template } }) {
    const content = template && { text: template.innerHTML, mediaType: () => 'text/html' };
    return { ...exchange, ...content, outcome, chosenSwap: exchange.chosenSwap ?? swap };
}
/** After an error the user needs their input, to send it again. */
function withoutInput(elements, exchange) {
    const holders = new Set(fieldsReadBy(exchange).flatMap(selfAndAncestors));
    return elements.filter((element) => !holders.has(element));
}
/** Removes every other aspect from the plan. A broken rule stays in `rules`, so that `explain` can show it. */
function keepOnly(plan, kept) {
    if (plan.rule)
        plan.rule = plan.target = undefined;
    for (const winner of winnersOf(plan.rules)) {
        if (winner.aspect === kept || plan.problems.some(({ rule }) => rule === winner))
            continue;
        delete plan.rules[winner.aspect];
        delete plan.values[winner.aspect];
    }
}
/** A selection that cannot be switched off would leave a template blank, so the response is shown instead. */
function dropWhatCannotBeUnselected({ values, outcome, exchange }) {
    const needsWhole = values.template || values.select === 'unset';
    if (!needsWhole || isConnectionFailure(outcome) || exchange.canUnselect())
        return;
    delete values.template;
    delete values.select;
}
/** `HX-Reswap: textContent` counts too, but only for a response that is routed. */
const isLiteral = ({ values, action, exchange }) => (!!values.swap || action === 'swap') && styleOf(exchange.chosenSwap ?? values.swap) === 'textContent';
/** The target that a rule, a header or the page has chosen for this error, if it is still in the page. */
function targetOfError({ target: routed, outcome, loginSign, exchange }) {
    // htmx wants to swap the login page only because it sees a 200. That does not count as choosing a target.
    const isChosen = routed || (exchange.isSwapRequested && !loginSign);
    if (!isError(outcome) || !isChosen)
        return;
    const { chosenTarget: target = routed ?? exchange.target } = exchange;
    return target?.isConnected ? target : undefined;
}

// The state that the server last accepted for a field. After an error, a reset rule returns the field to that state.
const accepted = new WeakMap();
const acceptedRequests = new WeakSet();
let defaultsObserver;
/** Until a request for the field has succeeded, that is its default. */
const ACCEPTED = { get: (part) => accepted.get(part) ?? defaultOf(part) };
function forgetAccepted({ parts }) {
    for (const part of parts)
        accepted.delete(part);
}
/** A new default, as from a morph, is newer than any value that the server accepted before. */
function onNewDefaults(records) {
    const fields = records.map(({ target }) => (isElement(target) ? target : target.parentElement)?.closest(FIELDS));
    controlsOf(fields.filter((field) => !!field)).forEach(forgetAccepted);
}
function accept(part, state) {
    accepted.set(part, state);
    defaultsObserver ??= new MutationObserver(onNewDefaults);
    defaultsObserver.observe(part, {
        attributes: true,
        attributeFilter: ['value', 'checked', 'selected'],
        childList: true,
        characterData: true,
        subtree: true,
    });
}
/** Call this when a request has succeeded. Only the first call counts. */
function acceptFields(request) {
    const { carried, states } = request.fields;
    if (!carried.length || acceptedRequests.has(request))
        return;
    acceptedRequests.add(request);
    for (const control of controlsInPage(carried)) {
        for (const part of control.parts)
            accept(part, states.get(part));
        // Requests overlapped: an earlier one failed and reverted this field, but this one saved it.
        if (changeSince(control, request.sentAt)?.by === 'rule')
            showSentValue(control, request);
    }
}

// Applies `hx-reset-*`.
const EVERY_PATTERN = { indexOf: () => 0 };
/** The forms and fields that any reset rule names for this request, whatever the rule's status. */
function resettableBy(request) {
    const rules = rulesFor(request.core, request.source, EVERY_PATTERN, takesUnset);
    return rules
        .filter(({ aspect }) => aspect === 'reset')
        .flatMap((rule) => {
        try {
            return findResettable(rule, request);
        }
        catch {
            // A broken rule is reported if it wins.
            return [];
        }
    });
}
function isBeingTyped(control, { origin, isRetry }) {
    const { field } = control;
    if (!origin.isTyping || !isTextField(field))
        return false;
    // Try again has taken the focus, but text that the first error left alone must outlive the second error too.
    const wasLeftAlone = isRetry && changeSince(control, 0)?.by !== 'retry';
    return wasLeftAlone || field.getRootNode().activeElement === field;
}
function isChangedByUser(control, { fields: { readAt, states } }) {
    const change = changeSince(control, readAt);
    const isEmptiedByPage = change?.by === 'page' && change.isBlank;
    // The gesture that triggered the request may still have changed the field, as Enter does in a textarea.
    const isByTrigger = change?.by === 'user' && editedAt(control.field) > 0 && latestActionAt() < readAt;
    return !agree(control, states) && !isEmptiedByPage && !isByTrigger;
}
/** Whether resetting the field would throw away the user's newer input. */
const holdsNewerInput = (control, request, hasFailed) => isChangedByUser(control, request) || (hasFailed && isBeingTyped(control, request));
/** Runs a reset, and notes the fields that it affects, so that a retry or a queued request can put their values back. */
function noteReset(controls, request, hasFailed, reset) {
    const before = snapshotOf(controls);
    reset();
    for (const control of controls) {
        const isEmptying = !hasFailed || (request.origin.purpose === 'command' && isBlank$1(control));
        if (!agree(control, before))
            noteChange(control, hasFailed ? 'rule' : 'page', isEmptying);
        request.noteValue(request, control.field);
    }
}
function resetForm(form, request, hasFailed) {
    const controls = controlsOf(inputsIn(form));
    const { readAt, fixed } = request.fields;
    const editable = controls.filter(({ field }) => !fixed.has(field));
    if (editedAt(form) > readAt || editable.some((control) => holdsNewerInput(control, request, hasFailed)))
        return;
    // Avoids `form.reset`, which is the button of that name if the form has one.
    noteReset(controls, request, hasFailed, () => HTMLFormElement.prototype.reset.call(form));
}
function resetField(control, request, hasFailed) {
    if (holdsNewerInput(control, request, hasFailed) || (hasFailed && control.field.type === 'file'))
        return;
    if (!hasFailed)
        forgetAccepted(control);
    noteReset([control], request, hasFailed, () => showStates(control, hasFailed ? ACCEPTED : DEFAULTS$1));
}
function applyResetRule({ values, rules, outcome }, request) {
    const { source } = request;
    const hasFailed = isError(outcome);
    const isInherited = rules.reset[0].carrier !== source;
    // A request that only helps to fill a form in, such as a field's validation, must not wipe that form.
    const sparedForm = isInherited && !submitsForm(request) ? formOf(source) : null;
    for (const form of values.reset.filter(isForm))
        if (form !== sparedForm)
            resetForm(form, request, hasFailed);
    for (const control of controlsOf(values.reset.filter(isField))) {
        const isOwnError = hasFailed && [control.field, ...control.parts].includes(source);
        if (isOwnError || !sparedForm || control.field.form !== sparedForm)
            resetField(control, request, hasFailed);
    }
}

/** The GETs or the writes of one sender. Once a later one has ended, an earlier one cannot be retried. */
class Job {
    constructor() {
        /** The `sentAt` of its latest request, and of the latest one that has had an outcome. */
        this.sent = 0;
        this.ended = 0;
        this.isRetry = false;
    }
    markSent(sentAt, isRetry) {
        this.sent = sentAt;
        this.isRetry = isRetry;
    }
    markEnded(sentAt) {
        this.ended = Math.max(this.ended, sentAt);
    }
    /** An aborted request counts as never sent. */
    markAborted(sentAt) {
        if (this.sent === sentAt)
            this.sent = this.ended;
    }
    hasSentAfter(sentAt) {
        return this.sent > sentAt;
    }
    hasEndedAfter(sentAt) {
        return this.ended > sentAt;
    }
    get isRetrying() {
        return this.isRetry && this.sent > this.ended;
    }
}

// Which requests count as coming from one element, and so share a job.
const jobsOfGets = new WeakMap();
const jobsOfWrites = new WeakMap();
/** These are held weakly, because `htmx.ajax` can bring a new path with each call. */
let jobsByName = new Map();
const collectedJobs = new FinalizationRegistry(() => {
    jobsByName = new Map([...jobsByName].filter(([, job]) => job.deref()));
});
function jobNamed(name) {
    let job = jobsByName.get(name)?.deref();
    if (!job) {
        job = new Job();
        jobsByName.set(name, new WeakRef(job));
        collectedJobs.register(job, name);
    }
    return job;
}
let latestAction = '';
let callsForAction = 0;
/** One click may call `htmx.ajax` several times, and none of those calls replaces another. */
function numberOfCall(action) {
    callsForAction = action === latestAction ? callsForAction + 1 : 1;
    latestAction = action;
    return callsForAction;
}
/** Call this once for each request. */
function senderOf$2(request) {
    const { source, method, path, origin } = request;
    const element = standInFor(request);
    if (!element)
        return `${method} ${path}`;
    const sender = isRadioInGroup(element) ? radioGroupIdOf(element) : element;
    if (element === source)
        return sender;
    return `${method} ${nameOf(sender)} ${numberOfCall(`${nameOf(sender)} ${origin.actedAt}`)}`;
}
const nameOf = (sender) => (typeof sender === 'string' ? sender : `${idOf(sender)}`);
/** A drop that carries its own values is a job by itself, because the next drop may be of another card. */
function jobOf(sender, drop, isWrite) {
    if (drop || typeof sender === 'string')
        return jobNamed(`${isWrite} ${nameOf(sender)} ${drop && contentOf(drop)}`);
    const jobs = isWrite ? jobsOfWrites : jobsOfGets;
    if (!jobs.has(sender))
        jobs.set(sender, new Job());
    return jobs.get(sender);
}

// Describes a request in the terms that the rules for unresolved failures use.
/** htmx swaps nothing for these. */
const NO_CONTENT = [204, 304];
const handledByMessage = new WeakSet();
/** For each parent and form, the `sentAt` of the latest command from inside it. */
const latestCommands = new WeakMap();
const purposeOf$1 = ({ isNavigation, origin }) => isNavigation ? 'command' : origin.purpose;
/** A script that polls with `htmx.ajax` may change the query each time, as in `?since=…`. */
function senderNameOf({ sender, source, method, path, origin, targetId }) {
    const isScriptedPoll = source === document.body && origin.cause !== 'user';
    return isScriptedPoll ? `${method} ${path.split('?')[0]} ${targetId}` : nameOf(sender);
}
/** The parent and the form of the button. Two forms side by side are not alternatives, so a form has only itself. */
function groupsOf(request) {
    const element = sentWith(request);
    const groups = element ? [formOf(element), isForm(element) ? null : parentOf(element)] : [];
    return groups.filter((group) => !!group);
}
function noteCommand(request) {
    if (purposeOf$1(request) !== 'command' || request.isRetry)
        return;
    for (const group of groupsOf(request))
        latestCommands.set(group, request.sentAt);
}
function describeEnded(request, outcome) {
    const { job, sentAt, firstSentAt, origin, write, fields, isRetry, isNavigation, targetId } = request;
    const source = standInFor(request) ?? request.source;
    // A live preview outside a form is triggered by a field inside it.
    const field = [source, origin.actedOn?.deref()].find((element) => element && takesInput(element));
    const form = formOf(source) ?? (field && formOf(field));
    const replacesTarget = replacesContent(request.swapStyle(request)) && !NO_CONTENT.includes(outcome);
    return {
        job,
        sender: senderNameOf(request),
        sentAt,
        firstSentAt,
        origin,
        purpose: purposeOf$1(request),
        outcome,
        hasFailed: isError(outcome),
        isHandledByMessage: handledByMessage.has(request),
        isRetry,
        isWrite: !!write,
        isNavigation,
        isFromField: !!field,
        formId: form ? idOf(form) : undefined,
        groupIds: groupsOf(request).map(idOf),
        savesForm: !!write && request.method !== 'DELETE' && submitsForm({ ...request, source }),
        replacedId: replacesTarget ? targetId : undefined,
        // An entry is what the user typed, without a key that is drawn for each request.
        content: write ? contentOf(write, origin.isDrop ? undefined : fields.names) : [],
        emptiedAt: fields.emptiedAt,
    };
}
/** Call this when a message handles the request's error, even if the page then shows it in its own way. */
function describeFailure(request, outcome) {
    const { source, firstSentAt } = request;
    const target = request.target();
    const hasLaterCommand = (group) => latestCommands.get(group) > firstSentAt;
    handledByMessage.add(request);
    return {
        ...describeEnded(request, outcome),
        appearedAt: performance.now(),
        request: whileInPage(source, request),
        sourceIds: idsUpFrom(standInFor(request) ?? source),
        targetIds: target && request.swapStyle(request) !== 'none' ? idsUpFrom(target) : [],
        hasLostTarget: !target,
        isPassedOver: purposeOf$1(request) === 'command' && groupsOf(request).some(hasLaterCommand),
    };
}

const NAME = 'response-targets';
const logError = (message) => console.error(`${NAME}: ${message}`);
const logged = new Set();
function logOnce(message) {
    if (!logged.has(message))
        logError(message);
    logged.add(message);
}

/** For each failing job, the id of the message that last handled its failure. */
const reportedTo = new WeakMap();
const isAlreadyReported = ({ job, origin, isRetry }, message) => origin.cause === 'poller' && !isRetry && reportedTo.get(job) === idOf(message);
const noteReport = (job, message) => void reportedTo.set(job, idOf(message));
const forgetReport = (job) => void reportedTo.delete(job);

const isByUser = ({ origin }) => origin.cause === 'user';
const isEdit = ({ purpose }) => purpose === 'edit';
const isCommand = ({ purpose }) => purpose === 'command';
/** Whether the user triggered the request after they could see the failure. Try again does not count. */
const isUsersNext = ({ origin: { actedAt }, isRetry }, failure) => !isRetry && actedAt !== undefined && actedAt >= failure.appearedAt;
const wouldReplace = ({ replacedId }, ids) => replacedId !== undefined && ids.includes(replacedId);
const isFromSameElement = (later, failure) => later.sender === failure.sender;
const isFromOtherPartOfForm = (later, failure) => later.formId !== undefined && later.formId === failure.formId && !isFromSameElement(later, failure);
const isNeighbour = (later, failure) => later.groupIds.some((id) => failure.groupIds.includes(id));
/** The next entry in a box that the page had emptied, or another card that is dropped in the same way. */
const isAnotherItem = (later, failure) => {
    const isSameDrop = later.origin.actedAt === failure.origin.actedAt;
    const isAnotherCard = !!later.origin.isDrop && (isSameDrop || later.content.length === failure.content.length);
    const isNextEntry = later.emptiedAt > failure.sentAt;
    return (isAnotherCard || isNextEntry) && `${later.content}` !== `${failure.content}`;
};
/** The user presses Save again. */
const asksAgain = (later, failure) => {
    if (!isFromSameElement(later, failure))
        return false;
    if (!failure.isWrite || later.firstSentAt === failure.firstSentAt)
        return true;
    return later.isWrite && later.firstSentAt > failure.firstSentAt && !isAnotherItem(later, failure);
};
/** Save fails, and the user types on or adds a row. */
const goesOnWithForm = (later, failure) => {
    if (!isFromOtherPartOfForm(later, failure))
        return false;
    if (later.isFromField || isEdit(later))
        return failure.savesForm || isCommand(failure);
    return failure.savesForm && !later.savesForm && !wouldReplace(later, failure.sourceIds);
};
const mayTakeBack = (later, failure) => isCommand(failure) &&
    isUsersNext(later, failure) &&
    !isFromSameElement(later, failure) &&
    !goesOnWithForm(later, failure);
/** Save fails, and the user presses Cancel. */
const cancels = (later, failure) => mayTakeBack(later, failure) && !later.isWrite && wouldReplace(later, failure.sourceIds);
/** Approve fails, and the user presses Reject beside it. Any command takes the place of a link. */
const choosesOtherwise = (later, failure) => mayTakeBack(later, failure) && isCommand(later) && (failure.isNavigation || isNeighbour(later, failure));
/** Page 2 fails, and then page 3 is loaded. A background request must not hide a failure of the user's. */
const replacesGet = (later, failure) => {
    if (failure.isWrite)
        return false;
    if (isByUser(failure) && !isByUser(later))
        return later.hasFailed && wouldReplace(later, failure.targetIds.slice(0, 1));
    // A poll has replaced a panel before that panel's request failed. Its next turn resolves the failure.
    if (!isByUser(failure) && failure.hasLostTarget)
        return later.replacedId !== undefined;
    return wouldReplace(later, failure.targetIds) || wouldReplace(later, failure.sourceIds);
};
/** A validation or a draft fails, and then Save works. A draft that works says nothing about Publish or Delete. */
const savesItsForm = (later, failure) => later.savesForm &&
    !later.hasFailed &&
    isFromOtherPartOfForm(later, failure) &&
    (!isCommand(failure) || (isCommand(later) && failure.savesForm));
const byAnyOf = (...rules) => (later, failure) => later.sentAt > failure.sentAt && rules.some((rule) => rule(later, failure));
/** Whether a request has made the failure obsolete, wherever its own outcome is shown. */
const supersedes = byAnyOf(asksAgain, cancels, choosesOtherwise, replacesGet, savesItsForm);
/** An edit that fails again has a mark of its own, which in a group of radios is on another element. */
const takesOverMark = (later, failure) => isFromSameElement(later, failure) &&
    later.isWrite &&
    (!later.hasFailed || (isEdit(later) && later.isHandledByMessage));
/** Whether the failure's element no longer stands for something unsaved. */
const clearsMark = byAnyOf(takesOverMark, cancels, savesItsForm);
/** Delete fails on one row, and then on another. We cannot tell whether the user still wants the first. */
const passesOver = (later, failure) => isCommand(later) &&
    isCommand(failure) &&
    later.firstSentAt > failure.firstSentAt &&
    (isUsersNext(later, failure) ? later.isHandledByMessage : !later.isRetry && isNeighbour(later, failure));
/** The user does something else, and that shows no message. */
const movesOn = (later, failure) => isUsersNext(later, failure) && !later.isHandledByMessage && !goesOnWithForm(later, failure);
/** A retry may well cure these: no connection, a timeout, an expired session, a rate limit or a server's error. */
const isOutage = (outcome) => typeof outcome === 'string' || outcome === 401 || outcome === 429 || outcome >= 500;
/** An unsaved switch, or a panel that never loaded. */
const leavesPageWrong = (failure) => isOutage(failure.outcome) && (isEdit(failure) || (!failure.isWrite && !!failure.origin.isLazyLoad));
/** Without this, a poll that keeps bringing failing elements would grow the list for ever. */
function isOrphan(failure) {
    // A field that saves itself on `blur` is not triggered by the user, but the change is theirs.
    const isUsersWork = isByUser(failure) || (failure.origin.cause === 'script' && isEdit(failure));
    return !isUsersWork && !failure.request();
}
const after = (later, failures) => failures
    .filter((failure) => !supersedes(later, failure))
    .map((failure) => (passesOver(later, failure) ? { ...failure, isPassedOver: true } : failure));
/**
 * The list after its message has handled a new failure. Responses can overtake each other, so that one may be obsolete.
 */
function afterFailure(failures, failure) {
    if (failures.some((other) => supersedes(other, failure)))
        return failures;
    return [...after(failure, failures).filter((other) => !isOrphan(other)), failure];
}
/** The list after any request has ended. `hasRetryButton` is whether the message offers to repeat a failure. */
function afterOutcome(failures, request, hasRetryButton) {
    if (failures.some(({ sentAt }) => sentAt === request.sentAt))
        return failures;
    return after(request, failures).filter((failure) => !movesOn(request, failure) || (leavesPageWrong(failure) && hasRetryButton(failure)));
}
/** The newest failure that the user triggered, or else the newest. */
const failureToDescribe = (failures) => failures.filter(isByUser).pop() ?? failures[failures.length - 1];

// The `retry()` of the fallback event. A page may keep one for long, so it stops working once its failure is obsolete.
/**
 * The failures behind the functions that pages still hold. A page that cancels the event has them in no message's list.
 */
const handedOut = new Set();
const hasRetryFunctions = () => handedOut.size > 0;
/** Separate from the event's code, so that a page that keeps the function does not keep the response too. */
function retryFunctionFor(failure) {
    handedOut.add(new WeakRef(failure));
    return () => {
        // A poller gets another turn, even if its next poll has overtaken this call.
        forgetReport(failure.job);
        ignoreCurrentAction();
        const request = failure.request();
        if (request)
            repeat(request);
    };
}
function withdrawObsolete(later) {
    for (const reference of handedOut) {
        const failure = reference.deref();
        const request = failure?.request();
        if (!failure || !request)
            handedOut.delete(reference);
        else if (supersedes(later, failure)) {
            withdrawRetry(request);
            handedOut.delete(reference);
        }
    }
}

/** Returns false if the page has cancelled the event. */
function announceFallback(message, { outcome, exchange }, failure) {
    const detail = {
        source: exchange.source,
        status: outcome,
        text: exchange.text,
        method: exchange.method,
        headers: exchange.responseHeaders(),
        retry: retryFunctionFor(failure),
    };
    const options = { bubbles: true, composed: true, cancelable: true, detail };
    return message.dispatchEvent(new CustomEvent(`${NAME}:fallback`, options));
}

// Where the focus goes when a message that has it is hidden.
const cameFrom = new WeakMap();
const aroundSource = new WeakMap();
function noteFocus(event) {
    const from = event.relatedTarget;
    if (from && !contains(this, from))
        cameFrom.set(this, placeOf(from));
}
function watchFocus(message, source) {
    aroundSource.set(message, placesUpFrom(source));
    message.addEventListener('focusin', noteFocus);
}
/** Moves the focus to where it came from, or else to the element that made the request or to one around it. */
function giveFocusBack(message) {
    moveFocusTo([cameFrom.get(message), aroundSource.get(message)].flat().filter((place) => !!place));
}
/** Call this just before the message is hidden. */
function releaseFocus(message) {
    if (contains(message, document.activeElement))
        giveFocusBack(message);
    cameFrom.delete(message);
}

// The class `response-failed`, which shows the user what is not saved. A mark may outlive its message.
const CLASS = 'response-failed';
/** An element is held only until its check sees that it has left the page. */
const marks = new Map();
const hasMarks = () => marks.size > 0;
function removeClass(element) {
    element.classList.remove(CLASS);
    if (!element.classList.length)
        element.removeAttribute('class');
}
function clearMarks(isCleared) {
    for (const [element, mark] of marks)
        if (isCleared(mark))
            unmark(element);
}
function unmark(element) {
    marks.delete(element);
    removeClass(element);
}
function isTakenBack(request, failure) {
    // A box that empties itself resets its form for the next entry too, which takes nothing back.
    const { job, sentAt } = request;
    const hasNextEntry = job.hasSentAfter(sentAt) || [...beingHandled].some((other) => other.job === job && other !== request);
    const isCancelled = !hasNextEntry && wasCancelled(request);
    return isCancelled || (isEdit(failure) && wasRevertedByRule(request));
}
function check(element, mark) {
    if (marks.get(element) !== mark)
        return false;
    const request = mark.failure.request();
    if (!request || hasLeftPage(element) || isTakenBack(request, mark.failure)) {
        unmark(element);
        return false;
    }
    follow(element);
    // A morph takes the class off, whether or not it gives the element to another record.
    if (!element.classList.contains(CLASS) && isForSameRecord(request))
        element.classList.add(CLASS);
    return true;
}
function markFailed(request, failure, shownAt) {
    const element = request.write && failure.purpose !== 'lookup' && sentWith(request);
    if (!element)
        return;
    const mark = { failure, shownAt };
    marks.set(element, mark);
    keepChecking(() => check(element, mark));
}
const clearMarksAfter = (later) => clearMarks(({ failure }) => clearsMark(later, failure));
const clearMarksOfShowing = (shownAt) => clearMarks((mark) => mark.shownAt === shownAt);
const clearAllMarks = () => clearMarks(() => true);
/** Takes the class off until htmx has copied the page's markup for the Back button. */
function hideMarksFromSnapshot() {
    const marked = [...marks.keys()].filter(({ classList }) => classList.contains(CLASS));
    marked.forEach(removeClass);
    queueMicrotask(() => marked.forEach((element) => element.classList.toggle(CLASS, marks.has(element))));
}

// The three kinds of message: a popover, a dialog, and any other element.
const isPopover = (message) => typeof message.popover === 'string';
const isDialog = (message) => message instanceof HTMLDialogElement && !isPopover(message);
/**
 * In a browser without popovers, such as Firefox 115, the attribute hides nothing. Such a message is hidden by `hidden`,
 * and has `open` while it shows, which the stylesheet goes by.
 */
const isWouldBePopover = (message) => message.hasAttribute('popover') && !isPopover(message) && !isDialog(message);
/** In a browser without `:modal`, such as Firefox 102, any selector that names it throws. */
function supportsModalSelector() {
    try {
        return !document.documentElement.matches(':modal');
    }
    catch {
        return false;
    }
}
/**
 * A morph can remove `open` from a modal dialog. The dialog is then invisible and cannot be closed, but still makes the
 * page inert.
 */
const isModal = (dialog) => supportsModalSelector() && dialog.matches(':modal');
function isShown(message) {
    if (message.hasAttribute('hidden'))
        return false;
    if (isPopover(message))
        return message.matches(':popover-open');
    return !isDialog(message) || message.open || isModal(message);
}
function show(message) {
    if (!message.isConnected)
        return;
    // With `hidden`, a dialog or a popover would open invisibly. A framework's modal puts the other two on everything
    // outside it.
    for (const attribute of ['hidden', 'inert', 'aria-hidden'])
        message.removeAttribute(attribute);
    if (isPopover(message) && !isShown(message))
        message.showPopover();
    if (isWouldBePopover(message))
        message.toggleAttribute('open', true);
    if (!isDialog(message) || message.open)
        return;
    if (isModal(message))
        message.open = true;
    else
        message.showModal();
}
function hide(message) {
    if (isWouldBePopover(message))
        message.removeAttribute('open');
    if (isDialog(message)) {
        if (isModal(message))
            message.open = true;
        message.close();
    }
    else if (!isPopover(message))
        message.toggleAttribute('hidden', true);
    else if (message.matches(':popover-open'))
        message.hidePopover();
}
/**
 * Marks the message as hidden in its markup only, with no event and no change of focus. Returns a function that undoes
 * this.
 */
function markAsHidden(message) {
    // No attribute says that a popover is open.
    if (isPopover(message))
        return () => { };
    const attribute = isDialog(message) ? 'open' : 'hidden';
    message.toggleAttribute(attribute);
    return () => message.toggleAttribute(attribute);
}

// A modal makes the rest of the page inert, popovers included. So a message moves into the topmost modal, and a comment
// marks its own place.
/** A framework's modal, such as Bootstrap's, traps the keyboard and screen readers just as a `<dialog>` does. */
const modalSelector = () => `${supportsModalSelector() ? 'dialog:modal' : 'dialog[open]'}, [aria-modal=true]`;
const CORNER = [0, 0];
const moves = new WeakMap();
/** The middle of the part of the element that is in the viewport. */
function middleOf(element) {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [(Math.max(left, 0) + Math.min(right, innerWidth)) / 2, (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2];
}
/**
 * No API lists modals in stacking order, or says that one has slid out of view. So this checks what a click would hit.
 */
function topmostModal(message) {
    const isOutside = (element) => !contains(message, element);
    const selector = modalSelector();
    const modals = followAll(selector).filter((modal) => isOutside(modal) && modal.checkVisibility?.() !== false);
    if (!modals.length)
        return;
    /** The modals at a point of the viewport, the topmost first. */
    function modalsAt([x, y]) {
        const hits = document.elementsFromPoint(x, y).filter(isOutside);
        return hits.map((hit) => closest(hit, selector)).filter((modal) => modal !== null);
    }
    // A modal whose children are all fixed has no size, but its backdrop covers the corner.
    const stacks = [CORNER, ...modals.map(middleOf)].map(modalsAt);
    const isCovered = (modal) => stacks.some((stack) => stack.includes(modal) && stack[0] !== modal);
    const tops = stacks.flatMap((stack) => stack.slice(0, 1));
    return [...modals.filter(isModal), ...tops].filter((modal) => !isCovered(modal)).pop();
}
/**
 * Moving a popover closes it and drops the focus, so this restores both. A message that was removed along with its
 * modal is shown again too.
 */
function move(message, put) {
    const wasShown = isShown(message) || !message.isConnected;
    const focused = document.activeElement;
    put();
    if (wasShown)
        show(message);
    if (contains(message, focused))
        focused.focus();
}
/** Returns whether the message had been moved into a modal. */
function moveBack(message) {
    const { modal, marker } = moves.get(message) ?? {};
    if (!marker)
        return false;
    moves.delete(message);
    move(message, () => {
        // If a swap removed the marker, it meant to remove the message too. A morph may since have put the message back by
        // its id.
        if (message.parentNode === modal)
            message.remove();
        marker.replaceWith(message);
    });
    return true;
}
function moveIntoTopmostModal(message) {
    // A modal `<dialog>` opens on top of other modals by itself.
    if (isDialog(message))
        return;
    const modal = topmostModal(message);
    const marker = moves.get(message)?.marker;
    follow(marker);
    if (marker?.isConnected && message.parentNode === modal)
        return;
    moveBack(message);
    if (!modal || !message.isConnected || !isShown(message) || contains(modal, message))
        return;
    const home = new Comment();
    message.before(home);
    moves.set(message, { modal, marker: home });
    follow(home);
    move(message, () => modal.append(message));
    message.scrollIntoView({ block: 'nearest' });
}

class Message {
    constructor(element, core) {
        this.element = element;
        this.core = core;
        this.failures = [];
        /** When the message last went from hidden to visible. */
        this.shownAt = 0;
        /** The message's content from before any error was written into it. */
        this.defaultContent = new Map();
    }
    setFailures(failures) {
        if (!this.failures.length)
            this.shownAt = tick();
        this.failures = failures;
        if (!failures.length)
            this.hide();
        else if (!failures.some(({ shownValues }) => shownValues))
            this.showDefaultContent();
    }
    /**
     * The earlier error stays if it contains the new request's source or target, as a form that the server sent back
     * does.
     */
    removeEarlierError({ exchange, errorTarget }) {
        const { element, defaultContent } = this;
        const cameWithError = (part) => !!part && contains(element, part) && !defaultContent.has(part);
        for (const failure of this.failures)
            failure.shownValues = undefined;
        if (!defaultContent.has(element) || ![exchange.source, errorTarget].some(cameWithError))
            this.showDefaultContent();
    }
    showError(failure, plan) {
        if (plan.errorTarget)
            keepWhole(this.defaultContent, this.element);
        failure.shownValues = fillIn(this.element, plan, this.defaultContent);
    }
    /** Call this after a change to the page. If the user has dismissed the message, its failures are resolved. */
    keepVisible() {
        const { element } = this;
        this.undoForSnapshot?.();
        const wasSwappedOut = !element.isConnected;
        moveIntoTopmostModal(element);
        const isDismissed = element.isConnected && !isShown(element);
        if (isDismissed)
            clearMarksOfShowing(this.shownAt);
        if (isDismissed || !element.isConnected)
            return this.setFailures([]);
        if (wasSwappedOut)
            this.processAgain(element);
        show(element);
    }
    /** Gives the message its original markup, until the next call of `keepVisible`. */
    hideFromSnapshot() {
        moveBack(this.element);
        const showAgain = markAsHidden(this.element);
        const errorContent = restore(this.defaultContent);
        this.undoForSnapshot = () => {
            this.undoForSnapshot = undefined;
            restore(errorContent);
            showAgain();
        };
    }
    hide() {
        const { element } = this;
        this.undoForSnapshot?.();
        const wasSwappedOut = !element.isConnected;
        releaseFocus(element);
        moveBack(element);
        hide(element);
        this.showDefaultContent();
        if (wasSwappedOut)
            this.processAgain(element);
    }
    showDefaultContent() {
        const swappedOut = [...this.defaultContent.keys()].filter((node) => !node.parentNode);
        restore(this.defaultContent);
        this.defaultContent.clear();
        for (const node of swappedOut)
            this.processAgain(node);
    }
    /** htmx removes its listeners from what it swaps out. htmx 4 adds them again only for one element at a time. */
    processAgain(node) {
        if (!isElement(node) || !node.isConnected)
            return;
        for (const element of elementsIn(node))
            this.core.htmx.process(element, true);
    }
}

const messages = new WeakMap();
/** The messages that have unresolved failures. This is a separate set, because a WeakMap cannot be listed. */
const visibleMessages = new Set();
const visibleMessageElements = () => [...visibleMessages].map(({ element }) => element);
/** The message that handles the error, or that the error is swapped into. */
function messageFor({ action, values, errorTarget }) {
    if (action === 'fall back')
        return values.fallback;
    if (errorTarget)
        return [values.fallback, ...visibleMessageElements()].find((one) => one && contains(one, errorTarget));
}
const isInMessage = (element) => visibleMessageElements().some((message) => contains(message, element));
function stepFor(message, failure, { errorTarget }, request) {
    // Requests overlapped, as for two radios of one group, and the later one has already ended.
    if (!errorTarget && request.job.hasEndedAfter(request.sentAt))
        return 'ignore';
    if (isAlreadyReported(request, message.element))
        return 'update poller';
    return errorTarget || failureToDescribe(afterFailure(message.failures, failure)) === failure ? 'describe' : 'list';
}
function showMessage(element, plan, request) {
    // The user may just have dismissed the message.
    runChecks();
    if (!messages.has(element))
        messages.set(element, new Message(element, plan.exchange.core));
    const message = messages.get(element);
    const failure = describeFailure(request, plan.outcome);
    const step = stepFor(message, failure, plan, request);
    if (step === 'ignore')
        return;
    if (step === 'update poller')
        return updateForPoller(message, failure, plan);
    noteReport(request.job, element);
    // The earlier error goes before the event, so that a listener can write to the message.
    if (step === 'describe')
        message.removeEarlierError(plan);
    const isCancelled = plan.action === 'fall back' && !announceFallback(element, plan, failure);
    if (isCancelled)
        return;
    if (step === 'describe')
        describe$1(message, failure, plan, request);
    list(message, failure, request);
}
function describe$1(message, failure, plan, request) {
    message.showError(failure, plan);
    watchFocus(message.element, sentWith(request) ?? request.source);
}
function list(message, failure, request) {
    message.setFailures(afterFailure(message.failures, failure));
    if (message.failures.includes(failure))
        markFailed(request, failure, message.shownAt);
    visibleMessages.add(message);
    show(message.element);
    keepChecking(updateMessages, { isUrgent: true });
}
/** A poller's repeated failure takes the place of the one that it supersedes, and never reveals the message anew. */
function updateForPoller(message, failure, plan) {
    const earlier = message.failures.find((other) => supersedes(failure, other));
    const updated = earlier ? takeOver(earlier, failure) : failure;
    if (earlier)
        message.failures = message.failures.map((other) => (other === earlier ? updated : other));
    // A screen reader would read unchanged text out again.
    if (!plan.errorTarget && (!updated.shownValues || hasSameValues(updated.shownValues, plan)))
        return;
    message.removeEarlierError(plan);
    message.showError(updated, plan);
}
/** With `hx-trigger="load, every 5s"`, a panel whose first request failed has still not loaded. */
const takeOver = ({ appearedAt, shownValues, origin }, failure) => ({
    ...failure,
    appearedAt,
    shownValues,
    origin: { ...failure.origin, isLazyLoad: origin.isLazyLoad },
});
const retriable = (failures) => failures.flatMap(({ request, isPassedOver }) => (!isPassedOver && request()) || []);
/**
 * The requests that a message's retry button stands for. One message may be inside another that is a modal, so the
 * nearest counts.
 */
function requestsOf(button) {
    const message = selfAndAncestors(button)
        .map((element) => messages.get(element))
        .find(Boolean);
    if (!message?.failures.length)
        return { own: [], others: [] };
    const ofOthers = [...visibleMessages].flatMap((other) => (other === message ? [] : other.failures));
    return { own: retriable(message.failures), others: retriable(ofOthers.filter(isEdit)) };
}
function updateMessages() {
    for (const message of visibleMessages) {
        const { element } = message;
        if (message.failures.length)
            message.keepVisible();
        if (!message.failures.length)
            visibleMessages.delete(message);
        follow(element);
        for (const button of retryButtonsIn(element)) {
            const hadFocus = visibleMessages.has(message) && button === document.activeElement;
            updateButton(button, button.hasAttribute(TICKET) ? requestsByTicketOf(button) : requestsOf(button));
            if (hadFocus && button.hasAttribute('hidden'))
                giveFocusBack(element);
        }
    }
    return visibleMessages.size > 0;
}
function resolveFailures(request, outcome) {
    if (!visibleMessages.size && !hasRetryFunctions() && !hasMarks())
        return;
    const ended = describeEnded(request, outcome);
    withdrawObsolete(ended);
    clearMarksAfter(ended);
    for (const message of visibleMessages) {
        const hasRetryButton = (failure) => {
            const failed = failure.request();
            return !!failed && isOnOffer(failed) && retryButtonsIn(message.element).length > 0;
        };
        message.setFailures(afterOutcome(message.failures, ended, hasRetryButton));
    }
}
function resolveAll() {
    clearAllMarks();
    for (const message of visibleMessages)
        message.setFailures([]);
    runChecks();
}
/** A link to a `#fragment` also fires `popstate`, but without htmx's state. */
function resolveAllOnBack({ state }) {
    if (state?.htmx)
        resolveAll();
}
/** Hides the messages and the marks while htmx copies the page's markup for the Back button. */
function hideFromSnapshot() {
    runChecks();
    for (const message of visibleMessages)
        message.hideFromSnapshot();
    hideMarksFromSnapshot();
    queueMicrotask(runChecks);
}
/** A selector such as `next p` misses a message that has moved into a modal. Returns whether any message had moved. */
const moveAllBack = () => visibleMessageElements().filter(moveBack).length > 0;

/** In the order in which they are applied. */
const EFFECTS = [
    { isIn: ({ values }) => values.reset, apply: applyResetRule },
    { isIn: ({ values }) => values.redirect, apply: ({ values }) => (location.href = values.redirect) },
    { isIn: messageFor, apply: (plan, request) => showMessage(messageFor(plan), plan, request) },
];
/**
 * Plans a real response. A fallback rule may only seem broken because its message has moved into a modal, so this moves
 * messages back and tries again.
 */
function planFor(exchange) {
    const plan = makePlan(exchange);
    return plan.problems.length && moveAllBack() ? makePlan(exchange) : plan;
}
const hasEffects = (plan) => EFFECTS.some(({ isIn }) => isIn(plan));
/** Call this after clearing, and before the swap. */
function applyEffects(plan, request) {
    for (const { isIn, apply } of EFFECTS)
        if (isIn(plan))
            apply(plan, request);
}

/** The values of every fallback rule in the page. */
const messageSelectors = (config) => queryAll(document, '*').flatMap((carrier) => attributeNamesOf(carrier)
    .filter((attribute) => ruleNameOf(attribute, config)[2] === 'fallback')
    .map((attribute) => carrier.getAttribute(attribute).trim()));
/** The page's other popovers are left alone. A message is known by the id that a rule names. */
function hideWithoutPopovers(config) {
    if ('popover' in HTMLElement.prototype)
        return;
    function check() {
        const unopened = followAll('[popover][id]:not([hidden], [open])').filter(isWouldBePopover);
        const selectors = unopened.length ? messageSelectors(config) : [];
        unopened.filter((popover) => selectors.includes(`#${popover.getAttribute('id')}`)).forEach(hide);
        return true;
    }
    keepChecking(check, { isUrgent: true });
}
function dismissWithoutPopovers({ target }) {
    const popovers = visibleMessageElements().filter((message) => message.hasAttribute('popover') && !isPopover(message));
    const id = popovers.length && isElement(target) && closest(target, '[popovertarget]')?.getAttribute('popovertarget');
    popovers.filter((message) => message.getAttribute('id') === id).forEach(hide);
}

/** A later write may depend on one of the user's, as a checkout does on a changed quantity. */
const blocksLaterRequests = ({ write, origin }) => !!write && (origin.cause === 'user' || origin.purpose === 'edit');
/** `unresolved` is asked again before each request, because an earlier retry may have resolved a later failure. */
function repeatAll(unresolved, afterEach) {
    function inTurn(requests, then) {
        const remaining = new Set(unresolved());
        const [next, ...rest] = requests.filter((request) => remaining.has(request));
        if (!next)
            return then?.();
        repeat(next, (result) => {
            afterEach?.();
            if (result !== 'failed' || !blocksLaterRequests(next))
                inTurn(rest, then);
        });
    }
    const requests = unresolved().sort((one, other) => one.firstSentAt - other.firstSentAt);
    const writes = requests.filter(({ write }) => write);
    const gets = requests.filter(({ write }) => !write);
    inTurn(writes, () => {
        // htmx queues only one request for an element, and calls of `htmx.ajax` may share theirs.
        for (const source of new Set(gets.map((get) => get.source)))
            inTurn(gets.filter((get) => get.source === source));
    });
}

// What pressing a retry button does.
const stopPropagation = (event) => event.stopPropagation();
function onRetryClick(event, requestsInMessageOf) {
    // A custom element may have a retry button in its shadow root, or may be one itself.
    const targets = new Set([innermostTargetOf(event), event.target]);
    const button = [...targets].map(retryButtonAround).find((found) => found !== null);
    if (!button)
        return;
    ignoreCurrentAction();
    // The click must not submit a form around the button, or trigger an htmx element around it.
    event.preventDefault();
    button.addEventListener('click', stopPropagation, { once: true });
    const isFromTemplate = button.hasAttribute(TICKET);
    const requestsOf = isFromTemplate ? requestsByTicketOf : requestsInMessageOf;
    // By the second click of a double click, the retry may already have failed again.
    const isRepeatedClick = event.detail > 1;
    if (isRepeatedClick || allOf(requestsOf(button)).some(isBeingRetried))
        return;
    repeatAll(() => allOf(requestsOf(button)), isFromTemplate ? focusKeeperFor(button) : undefined);
    // Among many buttons, this one's check may be waiting.
    if (isFromTemplate)
        updateButton(button, requestsOf(button));
}

/** For one event, the listeners run in this order. Each relies on what those above it have noted. */
const LISTENERS$1 = [
    [INPUT_EVENTS, (event) => onUserInput(event, isInMessage)],
    [['beforeinput'], onBeforeEdit],
    [['input', 'change'], onEdit],
    [['reset'], onReset],
    [['click'], (event) => onRetryClick(event, requestsOf)],
    [['click'], dismissWithoutPopovers],
    [['pointerdown', 'keydown', 'click'], noteOpenForms],
    [USER_EVENTS, onUserEvent],
    [DISPLAY_EVENTS, onDisplayEvent],
    [['popstate'], resolveAllOnBack],
    // The browser may keep the whole page for the Back button.
    [['pagehide'], resolveAll],
];
/** These listeners run before the page's own. Adding one twice does nothing. */
function listenOnWindow(listeners) {
    for (const [types, listener] of listeners) {
        for (const type of types)
            window.addEventListener(type, listener, true);
    }
}
function startEffects(config) {
    readPrefixFrom(config);
    listenOnWindow(LISTENERS$1);
    hideWithoutPopovers(config);
}

// Reports the author's mistakes: a broken rule, and HTML that was sent as another type.
function reportProblem({ attribute, value }, error, source, status) {
    const message = `${attribute}="${value}": ${error instanceof BrokenRule ? error.message : error}`;
    const detail = { attribute, value, status, message };
    const audience = source.isConnected ? source : document;
    logError(message);
    audience.dispatchEvent(new CustomEvent(`${NAME}:error`, { bubbles: true, composed: true, detail }));
}
function reportProblems(plan) {
    const { exchange } = plan;
    for (const { rule, error } of plan.problems)
        reportProblem(rule, error, exchange.source, plan.outcome);
}
/** Call this for a body that htmx is about to swap. Returns it in a form that is safe to parse. */
function escapeAndReport(exchange) {
    const escaped = escapedBodyOf(exchange);
    const showsTags = escaped !== exchange.text && startsWithTag(exchange.text);
    if (showsTags)
        logOnce('an error shows as text. If it is HTML, send it as text/html');
    return escaped;
}

// The life of a recorded request, in the order in which an adapter reports it.
/** Call this before the page's handlers hear that the request is leaving. They may yet cancel it. */
function markLeaving(request) {
    if (!request.write)
        return;
    beingHandled.add(request);
    // By then those handlers have run, and the user cannot have typed again yet.
    queueMicrotask(() => finishHandling(request));
}
function markSent(request) {
    request.job.markSent(request.sentAt, request.isRetry);
    noteCommand(request);
    watchForClosing(request);
}
/** Call this after a wait, before the page's handlers hear of the request: what has changed so far is not theirs. */
function startHandling(request) {
    if (beingHandled.has(request))
        return;
    if (request.write)
        noteChangesInFlight(request);
    beingHandled.add(request);
}
function finishHandling(request) {
    if (beingHandled.delete(request) && request.write)
        noteChangesByHandlers(request);
}
/** Call this before the swap, because a morph may give a field a newer default. */
function noteOutcome(request, { outcome, exchange, loginSign, values }) {
    if (isError(outcome) || values.reset)
        startHandling(request);
    if (!isError(outcome))
        acceptFields(request);
    // A write that the server answered with a redirect was probably applied, whatever became of the next page.
    if (request.write && exchange.isRedirected && (!loginSign || loginSign === 'password'))
        withdrawRetry(request);
}
/**
 * Call this as a request leaves a queue, if htmx reads its values only then. The request that it waited for is still
 * being handled, and a reset rule or a handler may have taken the user's values out of the fields.
 */
function putBackForQueued(source, isWrite) {
    const form = isWrite && formOf(source);
    for (const request of beingHandled) {
        if (source !== request.source && !(form && form === formOf(request.source)))
            continue;
        if (request.write)
            noteChangesByHandlers(request);
        putBack(request);
    }
}
/** Call this after the page's own handlers. An aborted request has no outcome. */
function finishRequest(request, outcome) {
    const { job, sentAt } = request;
    const hasFailed = !!outcome && isError(outcome);
    if (outcome && !hasFailed) {
        forgetReport(job);
        withdrawRetry(request);
        acceptFields(request);
    }
    if (outcome) {
        job.markEnded(sentAt);
        resolveFailures(request, outcome);
    }
    else
        job.markAborted(sentAt);
    function end() {
        finishHandling(request);
        markEnded(request, outcome);
        runChecks(request.source);
    }
    // Alpine, Vue and custom elements write a handler's change to the fields only a moment later.
    if (hasFailed && request.fields.watched.length)
        setTimeout(end);
    else
        end();
}

// Applies `hx-clear-*` on htmx 1.9 and 2. They still read the page after their last hook before a swap, so some nodes
// must stay a little longer.
function clear({ config }, element, source, target) {
    const nodes = [...element.childNodes];
    function removeAll(which) {
        for (const node of which)
            if (node.parentNode === element)
                element.removeChild(node);
    }
    // During the swap, htmx reads the attributes that the source inherits. So the child that contains the source is
    // removed last.
    const holder = nodes.find((node) => contains(node, source));
    const others = nodes.filter((node) => node !== holder);
    function putBack() {
        let next = null;
        for (const node of [...nodes].reverse())
            next = node === holder ? node : element.insertBefore(node, next);
    }
    removeAll(others);
    if (config.historyCacheSize > 0)
        aroundSnapshot(putBack, () => removeAll(others));
    afterSwap(target, config.swappingClass, () => removeAll(nodes));
}
/**
 * htmx takes its snapshot for the Back button between the swap event and the swap. That snapshot must show the page
 * before it was cleared.
 */
function aroundSnapshot(before, after) {
    document.addEventListener('htmx:beforeHistorySave', before, true);
    document.addEventListener('htmx:historyItemCreated', after, true);
    queueMicrotask(() => {
        document.removeEventListener('htmx:beforeHistorySave', before, true);
        document.removeEventListener('htmx:historyItemCreated', after, true);
    });
}
/**
 * `swap:` and view transitions delay the swap. No event is sure to follow it, so this waits for the target to lose
 * htmx's swapping class.
 */
function afterSwap(target, swappingClass, then) {
    const observer = new MutationObserver(check);
    function check() {
        if (target?.classList.contains(swappingClass))
            return observer.observe(target, { attributeFilter: ['class'], attributes: true });
        observer.disconnect();
        then();
    }
    queueMicrotask(check);
}

const withheld = new WeakSet();
function cancelMerge(event) {
    if (withheld.has(event.detail.xhr))
        event.preventDefault();
}
function skipHeadMerge(xhr) {
    withheld.add(xhr);
    document.addEventListener('htmx:beforeHeadMerge', cancelMerge, true);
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
/** htmx derives these two from `isError`, which a routed error loses. Handlers that test them would empty the form. */
function markAsFailed({ xhr }) {
    const fixedAt = (value) => ({ enumerable: true, get: () => value, set() { } });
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

// Turns a request of htmx 1.9 or 2 into the exchange that the full build plans from.
const isNavigation$1 = ({ boosted, requestConfig }) => !!boosted && requestConfig.verb.toUpperCase() === 'GET';
/**
 * An `XMLHttpRequest` has no `redirected` flag, so this compares URLs. It misses a redirect to the request's own URL.
 */
const isRedirected = ({ xhr, pathInfo }) => !!xhr.responseURL && xhr.responseURL !== urlOf(pathInfo.finalRequestPath).href.split('#')[0];
const allHeadersOf = (xhr) => new Headers([...headersOf(xhr)]);
function exchangeOf$1(core, info, failure) {
    const { xhr, pathInfo, requestConfig } = info;
    const inherited = (name) => core.api.getClosestAttributeValue(requestConfig.elt, name) ?? '';
    const chosenSelect = headersOf(xhr).get('hx-reselect') ?? info.select ?? undefined;
    const exchange = Object.assign(basicExchangeOf$1(core, info), {
        method: requestConfig.verb.toUpperCase(),
        requestUrl: pathInfo.finalRequestPath,
        responseUrl: xhr.responseURL,
        isRedirected: isRedirected(info),
        navigation: isNavigation$1(info) ? pathInfo : undefined,
        isSwapRequested: !!info.shouldSwap,
        chosenSelect,
        usualSelect: () => info.selectOverride ?? inherited('hx-select'),
        canUnselect: () => !chosenSelect && (has(core, 'unselect') || !inherited('hx-select')),
        responseHeaders: () => allHeadersOf(xhr),
        interruptsDraft: () => !requestConfig.triggeringEvent && !info.etc.returnPromise && holdsTypedText(document.body),
    });
    // Firefox keeps `responseURL` after a failed connection.
    return failure ? { ...exchange, outcome: failure, target: undefined, responseUrl: undefined } : exchange;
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

// Writes a plan where htmx 1.9 and 2 read it: into `etc`, the options of a request, and into the swap event.
const NO_SUCH_ID = '#response-targets-nothing';
function writeOverrides(core, info, { values, isLiteral, action }) {
    if (action === 'redirect')
        info.keepIndicators = true;
    const { swap, template, 'push-url': push } = values;
    // We change a copy, because `issueRequest` from `htmx:confirm` gives the same object to every request that it makes.
    const etc = (info.etc = { ...info.etc });
    // htmx 1.9 has no `textContent` style, so it gets escaped text and `innerHTML`.
    if (swap)
        etc.swapOverride = isLiteral && !hasRawTextContent(core) ? swap.replace('textContent', 'innerHTML') : swap;
    if (template)
        etc.selectOOB = NO_SUCH_ID;
    if (push)
        etc.push = push;
    if (push === 'false' && has(core, 'falsePushAsAbsent'))
        keepUrl(info);
}
/**
 * htmx 2.0.9 and 2.0.10 ignore a push of "false", and then apply `hx-replace-url` or boosting. So we replace the URL
 * with itself.
 */
function keepUrl({ etc, boosted, pathInfo }) {
    etc.replace = boosted ? location.pathname + location.search + location.hash : 'false';
    pathInfo.anchor = undefined;
}
function writeSelection(core, info, plan) {
    const { select, template } = plan.values;
    if (template || select === 'unset')
        info.selectOverride = has(core, 'unselect') ? 'unset' : '';
    else if (select)
        info.selectOverride = select;
}

// Swaps content that htmx 1.9 and 2 would not swap. No selection applies to the content, and history does not change.
function swapOurselves$1(core, info, payload) {
    const spec = swapSpecOf(core, info);
    if (!has(core, 'ownSwap'))
        return insertAndSettle(core.api, info, spec, payload);
    info.target.classList.add(core.htmx.config.swappingClass);
    core.api.swap(info.target, payload, spec, { contextElement: info.requestConfig.elt, eventInfo: info });
}
/**
 * htmx 1.9 reads `hx-select` from the element that it is given. This stand-in answers `unset`, and still inherits the
 * source's extensions.
 */
const withoutSelection = (source) => ({ parentElement: source, getAttribute: () => 'unset' });
/** htmx 1.9 gives an extension only the insertion step of a swap, so we fire the events and settle by hand. */
function insertAndSettle(api, info, spec, html) {
    const settleInfo = api.makeSettleInfo(info.target);
    api.selectAndSwap(spec.swapStyle, info.target, withoutSelection(info.requestConfig.elt), html, settleInfo);
    for (const element of settleInfo.elts)
        api.triggerEvent(element, 'htmx:afterSwap', info);
    setTimeout(() => {
        api.settleImmediately(settleInfo.tasks);
        for (const element of settleInfo.elts)
            api.triggerEvent(element, 'htmx:afterSettle', info);
        if (spec.show === 'top' || spec.show === 'bottom')
            settleInfo.elts[0]?.scrollIntoView(spec.show === 'top');
    }, spec.settleDelay);
}

// Notes, as a request leaves, the fields that its outcome or a retry may change.
const NO_FIELDS = {
    readAt: 0,
    watched: [],
    states: new WeakMap(),
    fixed: new WeakSet(),
    names: new Set(),
    carried: [],
    emptiedAt: 0,
};
const weakly = (controls) => controls.map(({ field }) => new WeakRef(field));
/** A handler may set a field that saves itself back to its old value. That does not make room for a next entry. */
function emptiedAtOf(control, { origin }) {
    const emptying = isTextField(control.field) && emptyingSince(control, 0);
    return emptying && (emptying.isBlank || origin.purpose === 'command') ? emptying.at : 0;
}
/** `sentNames` are the names of the values that htmx is sending. */
function watchFields(request, sentNames, eventTarget) {
    const { source } = request;
    const inputs = fieldsReadBy(request).filter((field) => isEditable(field) || !isToken(nameOf$1(field)));
    const isInput = new Set(inputs);
    const resettable = resettableBy(request).filter(isField).filter(isEditable);
    const watched = controlsOf([...inputs, ...resettable]);
    function isCarried(control) {
        const elements = [control.field, ...control.parts];
        if (elements.some((element) => element === source || element === eventTarget))
            return true;
        // An unchecked box is sent by leaving its name out.
        return elements.some((element) => isInput.has(element)) && (sentNames.has(control.field.name) || isBlank$1(control));
    }
    const fields = {
        readAt: tick(),
        watched: weakly(watched),
        states: snapshotOf(watched),
        fixed: new WeakSet(inputs.filter((field) => !isEditable(field))),
        names: new Set(inputs.map(nameOf$1).filter(Boolean)),
        carried: weakly(controlsOf(resettable).filter(isCarried)),
        emptiedAt: watched.reduce((latest, control) => Math.max(latest, emptiedAtOf(control, request)), 0),
    };
    if (isWrite(request))
        noteFirstShape(fields, inputs, sentNames);
    return fields;
}

// Makes the record of a request.
const constant = (value) => () => value;
/** An event keeps its target in memory, so it is held only while that target is in the page. */
const heldWithTarget = (event) => isElement(event?.target) ? whileInPage(event.target, event) : constant(event);
function fieldsOf(basics, { values, event }, write) {
    const { source } = basics;
    const names = new Set((write?.entries ?? entriesOf$1(values)).map(([name]) => name));
    // Most GETs send no field, and are spared the lookups.
    if (!write && !names.size && !isForm(source) && !isField(source))
        return { ...NO_FIELDS, readAt: tick() };
    return watchFields(basics, names, event?.target);
}
/** A retry takes from its original all that says which request it is. */
function recordRequest(basics, outgoing, retry) {
    const { core, source, method, path, isNavigation, swapStyle, noteValue } = basics;
    const original = retry?.original;
    const { origin, send } = original ?? basics;
    const { event, submitter, target, isTargetGiven } = outgoing;
    const write = isWrite(basics) ? writeOf(method, outgoing.url, outgoing.values) : undefined;
    const fields = retry?.sendsFirstValues ? original.fields : fieldsOf(basics, outgoing, write);
    const sender = original?.sender ?? senderOf$2(basics);
    const sentAt = tick();
    return {
        core,
        source,
        method,
        path,
        origin,
        isNavigation,
        swapStyle,
        send,
        noteValue,
        sender,
        job: original?.job ?? jobOf(sender, origin.isDrop && !fields.names.size ? write : undefined, !!write),
        sentAt,
        firstSentAt: original?.firstSentAt ?? sentAt,
        isRetry: !!original,
        event: heldWithTarget(event),
        submitter: submitter ? whileInPage(submitter, submitter) : undefined,
        target: whileInPage(target, target),
        targetId: idOf(target),
        targetIdAttribute: target.getAttribute('id') ?? '',
        isTargetGiven,
        destination: destinationOf(basics, submitter),
        write,
        fields,
    };
}

// Who or what triggered a request, and what the user meant by it.
const PRESSES = ['click', 'submit'];
const DROP = /^(drop|dragend)$/;
const SEARCH = '[type=search], [role=searchbox], [role=search], [role=search] *, search *';
/** A click on an icon or a word counts as a click on one of these around it. */
const INTERACTIVE = 'button, a, [contenteditable], [role=button], [role=switch]';
function elementActedOn(event) {
    const target = event.submitter ?? innermostTargetOf(event) ?? event.target;
    return isElement(target) && target !== document.body ? (closest(target, INTERACTIVE) ?? target) : undefined;
}
function isSearch(element) {
    const fields = isForm(element) ? inputsIn(element).filter(isEditable) : [];
    return matches(element, SEARCH) || (fields.length === 1 && matches(fields[0], SEARCH));
}
/** The field or widget whose new value the request sends, or else the source if the user has edited inside it. */
function editedElementOf(source, actedOn) {
    const field = [source, actedOn].find((element) => element && takesInput(element));
    return field ?? (source !== document.body && editedAt(source) ? source : undefined);
}
function purposeOf(source, types, actedOn) {
    const hasType = (pattern) => types.some((type) => pattern.test(type));
    const elements = actedOn ? [source, actedOn] : [source];
    if (hasType(DROP) || elements.some((element) => matches(element, '[role=switch]')))
        return 'edit';
    if (elements.some(isSearch))
        return 'lookup';
    // A widget names its event as it likes, as in `sl-change`.
    const isNewValue = hasType(/change|input/);
    const isButtonPress = hasType(/submit/) || (hasType(/click|mouse|pointer|touch/) && !(actedOn && takesInput(actedOn)));
    const edited = isButtonPress && !isNewValue ? undefined : editedElementOf(source, actedOn);
    if (!edited && !isNewValue)
        return types.some((type) => isUserInput({ type })) ? 'command' : undefined;
    // If its form has a submit button, a field's own request only validates the field.
    const form = edited && !isForm(source) && formOf(edited);
    return form && hasSubmitButton(form) ? 'lookup' : 'edit';
}
/**
 * Call this as the request is triggered, because a handler of the user's input may be what triggers it.
 * `trigger` is the name that `hx-trigger` has for it. It is empty for `htmx.ajax`.
 */
function originOf(source, isWrite, event, trigger = event?.type ?? '') {
    const inputs = [event, inputBeingHandled()].filter(isUserInput);
    const types = inputs.map(({ type }) => type);
    const actedOn = inputs.length ? elementActedOn(inputs[0]) : undefined;
    const backgroundCause = ['every', 'load'].includes(trigger) ? 'poller' : 'script';
    return {
        cause: inputs.length ? 'user' : backgroundCause,
        purpose: isWrite ? purposeOf(source, [trigger, ...types], actedOn) : undefined,
        actedAt: inputs[0]?.timeStamp,
        actedOn: actedOn && new WeakRef(actedOn),
        press: PRESSES.find((type) => type === (trigger || types[0])),
        isTyping: types.some((type) => /^(input|key)/.test(type)),
        isDrop: types.some((type) => DROP.test(type)),
        isLazyLoad: ['load', 'revealed', 'intersect'].includes(trigger),
    };
}

/** The key is the `headers` option, the one object that `htmx.ajax` passes on untouched. */
const sentByAjax = new WeakMap();
/** The retry that htmx is building at this moment, by its source. */
const beingBuilt = new WeakMap();
const jsonBodies = new WeakMap();
/** A form forgets which submit button was clicked when the focus leaves that button. */
function restoreSubmitButton({ core, source, submitter }) {
    const data = core.api.getInternalData(source);
    data.lastButtonClicked = submitter?.();
    queueMicrotask(() => (data.lastButtonClicked = null));
}
const senderOf$1 = (verb, etc) => (retry) => {
    const { core, source, path, event, target, isTargetGiven } = retry.original;
    const { htmx, api } = core;
    const headers = { ...etc.headers };
    sentByAjax.set(headers, { retry, returnPromise: etc.returnPromise });
    restoreSubmitButton(retry.original);
    const givenTarget = isTargetGiven ? target() : undefined;
    const options = { ...etc, source, headers, event: event(), target: givenTarget, swap: etc.swapOverride };
    try {
        return htmx.ajax(verb, path, options);
    }
    catch (error) {
        // If a `js:` value throws, htmx goes on waiting for this request, and the element would never send another.
        api.getInternalData(source).xhr = null;
        throw error;
    }
};
/** The retry that a newly triggered request is, if it is one. */
function takeRetry({ elt, etc }) {
    const sent = sentByAjax.get(etc.headers);
    if (!sent)
        return takePressedRetry(elt);
    // The retry has gone through `htmx.ajax`, but from here on it must pass for the request that it repeats.
    etc.returnPromise = sent.returnPromise;
    return sent.retry;
}
/** htmx reads the page only when a queue or a listener lets the request go, and by then the page may have changed. */
function guardRetry(event, retry) {
    const { detail } = event;
    const { elt, issueRequest } = detail;
    function prepare() {
        restoreSubmitButton(retry.original);
        beingBuilt.set(elt, retry);
        queueMicrotask(() => beingBuilt.delete(elt));
        return retry.prepare();
    }
    if (!prepare())
        event.preventDefault();
    detail.issueRequest = (skipsConfirmation) => prepare() && issueRequest(skipsConfirmation);
}
/**
 * htmx reads `errors` after the page's listeners and every extension have had `htmx:configRequest`, and before it
 * builds the URL. No event marks that moment, which is the last at which the values can change.
 */
function amendAfterListeners(event) {
    const { detail: config, target } = event;
    const retry = beingBuilt.get(target);
    if (!retry)
        return;
    beingBuilt.delete(target);
    let { errors } = config;
    let isAmended = false;
    function get() {
        if (!isAmended && !event.eventPhase) {
            isAmended = true;
            retry.amend(config.verb.toUpperCase(), config.path, config.parameters);
        }
        return errors;
    }
    Object.defineProperty(config, 'errors', { get, set: (value) => (errors = value) });
}
/** The json-enc extension evaluates `hx-vals` again as it encodes, so only the first body has the first values. */
function keepJsonBody({ xhr, requestConfig }, request, retry) {
    if (!`${requestConfig.headers['Content-Type']}`.includes('json'))
        return;
    const send = xhr.send.bind(xhr);
    xhr.send = (body) => {
        const first = retry && parseJson(body) && jsonBodies.get(retry.original);
        const sent = first ? retry.restore(first, body) : body;
        jsonBodies.set(request, sent);
        send(sent);
    };
}

// Records a request of htmx 1.9 or 2.
const requests = new WeakMap();
/** Each request as it was triggered. The key is `etc`, which stays one object through a queue or a confirmation. */
const asTriggered = new WeakMap();
/** The requests for which the extension is on. */
const cores = new WeakMap();
const hasLoaded = new WeakSet();
const retryOf = (etc) => asTriggered.get(etc)?.retry;
/** `load` and `every` have no event to tell them by. Nor has `htmx.ajax`, but it asks for a promise. */
function triggerOf({ elt, etc, triggeringEvent }) {
    if (triggeringEvent || etc.returnPromise)
        return triggeringEvent?.type ?? '';
    const isLoad = !hasLoaded.has(elt) && /\bload\b/.test(attributeOf(elt, 'trigger'));
    hasLoaded.add(elt);
    return isLoad ? 'load' : 'every';
}
/** htmx fires `htmx:confirm` when a request is triggered, and again when it leaves a queue. */
function onConfirm(event) {
    const { detail } = event;
    const { elt, verb, path, etc, triggeringEvent } = detail;
    const isWrite = verb !== 'get';
    const queued = asTriggered.get(etc);
    const origin = queued?.origin ?? originOf(elt, isWrite, triggeringEvent, triggerOf(detail));
    const retry = queued ? queued.retry : takeRetry(detail);
    asTriggered.set(etc, { verb, path, origin, retry });
    if (retry)
        guardRetry(event, retry);
    else if (queued)
        putBackForQueued(elt, isWrite);
}
const onConfigRequest$1 = (core, config) => void cores.set(config, core);
/** This comes after every listener and extension that configures the request, and before the page's other handlers. */
function onBeforeRequest(event) {
    const info = event.detail;
    const retry = retryOf(info.etc);
    const core = cores.get(info.requestConfig) ?? retry?.original.core;
    if (!core)
        return;
    const request = requestOf$1(core, info);
    if (!retry || retry.approve(request))
        return markLeaving(request);
    event.preventDefault();
    // The page's handlers would empty the form or show a spinner for a request that never leaves.
    event.stopImmediatePropagation();
}
/** If only the target is inside `hx-ext`, the record is made late, when the response has arrived. */
function requestOf$1(core, info) {
    if (!requests.has(info.xhr))
        requests.set(info.xhr, record$1(core, info));
    return requests.get(info.xhr);
}
function record$1(core, info) {
    const { requestConfig, etc, target } = info;
    const { elt: source, triggeringEvent: event } = requestConfig;
    const method = requestConfig.verb.toUpperCase();
    const { verb, path, origin } = asTriggered.get(etc) ?? {
        ...requestConfig,
        origin: originOf(source, method !== 'GET', event),
    };
    const basics = {
        core,
        source,
        method,
        path,
        origin,
        isNavigation: isNavigation$1(info),
        swapStyle: swapStyleWith$1(etc.swapOverride),
        send: senderOf$1(verb, { ...etc, targetOverride: undefined, values: copyValues(etc.values) }),
        noteValue: noteValue$1,
    };
    const outgoing = {
        url: requestConfig.path,
        values: requestConfig.parameters,
        event,
        submitter: core.api.getInternalData(source).lastButtonClicked,
        target,
        isTargetGiven: !!etc.targetOverride,
    };
    return recordRequest(basics, outgoing, retryOf(etc));
}
const swapStyleWith$1 = (swapOverride) => ({ core, source }) => {
    const { api, htmx } = core;
    const swap = swapOverride ?? api.getClosestAttributeValue(source, 'hx-swap');
    return swap ? styleOf(swap) : htmx.config.defaultSwapStyle;
};
/** Before 2.0.3, htmx keeps the value on the field. Since then it keeps it on the source, for each trigger. */
function noteValue$1({ core, source, event }, field) {
    const dataOf = core.api.getInternalData;
    const { lastValue } = dataOf(source);
    const { triggerSpec } = dataOf(event() ?? {});
    if (lastValue instanceof WeakMap && triggerSpec)
        lastValue.get(triggerSpec)?.set(field, field.value);
    else if (typeof dataOf(field).lastValue === 'string')
        dataOf(field).lastValue = field.value;
}

// What the full build does on htmx 1.9 and 2. A request passes through `onSend`, `onResponse` and `onSwap`, in that
// order.
/**
 * For each request sent from inside `hx-ext`: its outcome once known, and its first plan. A 200 that no rule matches
 * has no plan.
 */
const watched = new WeakMap();
const LISTENERS = [
    [['htmx:confirm'], onConfirm],
    [['htmx:configRequest'], amendAfterListeners],
    [['htmx:beforeRequest'], onBeforeRequest],
    [['htmx:onLoadError'], fallBackAfterThrow],
    [['htmx:beforeHistorySave'], hideFromSnapshot],
    [['htmx:historyRestore'], updateTemplateButtons],
];
function extendHtmx2Full(htmx) {
    listenOnWindow(LISTENERS);
    extendHtmx2(htmx, { 'htmx:configRequest': onConfigRequest$1, 'htmx:beforeSend': onSend$1, 'htmx:beforeSwap': onSwap$1 });
}
/** We listen on the `XMLHttpRequest`, because htmx's events no longer reach us once the source has left the page. */
function onSend$1(core, info) {
    // A request with its own `handler`, such as a preload, does not change the page.
    if (info.etc.handler)
        return;
    const { xhr } = info;
    const request = requestOf$1(core, info);
    markSent(request);
    keepJsonBody(info, request, retryOf(info.etc));
    watched.set(xhr, { core });
    xhr.addEventListener('readystatechange', () => {
        if (xhr.readyState !== 4)
            return;
        if (xhr.status)
            onResponse$1(core, info);
        // htmx's own handlers hear of a failed connection before the two listeners below do.
        else
            startHandling(request);
    });
    xhr.addEventListener('error', () => fail(core, info, 'network'));
    xhr.addEventListener('timeout', () => fail(core, info, 'timeout'));
    xhr.addEventListener('loadend', () => finishRequest(request, watched.get(xhr).outcome));
}
function onResponse$1(core, info) {
    const mayBeLoginPage = isRedirected(info) || isOn(core.htmx.config.responseTargetLoginUrl);
    if (mayBeLoginPage || !isPlainSuccess(core, info.requestConfig.elt, info.xhr.status))
        return void prepare(core, info);
    watched.set(info.xhr, { core, outcome: 200 });
    acceptFields(requestOf$1(core, info));
}
/**
 * Makes a first plan before the swap event, because htmx decides the swap style and the history entry before it fires
 * that event.
 */
function prepare(core, info, failure) {
    const plan = planFor(exchangeOf$1(core, info, failure));
    watched.set(info.xhr, { core, outcome: plan.outcome, plan });
    noteOutcome(requestOf$1(core, info), plan);
    writeOverrides(core, info, plan);
    if (failure || settlesStyleEarly(core))
        writeSafeStyle(plan, core, info);
    return plan;
}
/** Makes the plan again, because the body is now known and a listener for the swap event may have changed a rule. */
function onSwap$1(core, info) {
    const progress = watched.get(info.xhr);
    if (progress?.outcome && !progress.plan)
        return;
    const plan = planFor(exchangeOf$1(core, info));
    const { action, loginSign, target } = plan;
    if (!progress)
        followLate(requestOf$1(core, info), info.xhr, plan);
    if (action !== 'leave') {
        info.shouldSwap = false;
        info.isError ||= !!loginSign || action === 'fall back';
        if (loginSign || isErrorStatus(info.xhr.status))
            markAsFailed(info);
    }
    if (action === 'swap')
        swapInto$1(target, core, info);
    writeSelection(core, info, plan);
    changePage(core, info, plan);
    if (!info.shouldSwap)
        return;
    writeSafeStyle(plan, core, info);
    if (replacesBody(plan))
        replaceBody$1(core, info, plan);
    else if (action === 'swap' || isErrorStatus(info.xhr.status))
        escapeBody$1(core, info, plan.exchange);
}
/** For a request that we first hear of at the swap, because only its target is inside `hx-ext`. */
function followLate(request, xhr, plan) {
    noteOutcome(request, plan);
    xhr.addEventListener('loadend', () => finishRequest(request, plan.outcome));
}
/** htmx swaps nothing after a failed connection or a timeout, so we swap a template in ourselves. */
function fail(core, info, failure) {
    const plan = prepare(core, info, failure);
    const { action, target } = plan;
    changePage(core, info, plan);
    if (action === 'swap')
        swapOurselves$1(core, { ...info, target: target }, payloadFor(core, info, plan));
}
/** Applies everything in the plan except the swap. */
function changePage(core, info, plan) {
    const { values, target } = plan;
    reportProblems(plan);
    for (const element of values.clear ?? [])
        clear(core.htmx, element, plan.exchange.source, target ?? info.target);
    applyEffects(plan, requestOf$1(core, info));
}
function payloadFor(core, info, plan) {
    const { html, text } = contentFor(plan, requestOf$1(core, info));
    return insertsRawText(core, info) ? text : html;
}
function replaceBody$1(core, info, plan) {
    const { exchange } = plan;
    info.serverResponse = payloadFor(core, info, plan);
    skipHeadMerge(info.xhr);
    // An older htmx would apply `hx-select` or `hx-select-oob` to content that must be swapped whole, and has no hook to
    // prevent that.
    const losesParts = plan.values.template &&
        !has(core, 'selectOob') &&
        core.api.getClosestAttributeValue(exchange.source, 'hx-select-oob');
    const losesText = plan.isLiteral && !hasRawTextContent(core) && !exchange.canUnselect();
    if (!losesParts && !losesText)
        return;
    info.shouldSwap = false;
    // We pass a copy, because htmx writes to the detail of each event that it fires.
    swapOurselves$1(core, { ...info, successful: !isError(plan.outcome) }, info.serverResponse);
}
/** htmx 2.0.5 and later throw before the swap event if `HX-Retarget` finds nothing. */
function fallBackAfterThrow(event) {
    const info = event.detail;
    const { xhr } = info;
    const core = watched.get(xhr)?.core;
    if (!core || info.successful !== undefined)
        return;
    const plan = planFor(exchangeOf$1(core, info));
    const message = plan.values.fallback;
    if (message)
        showMessage(message, fallingBack(plan), requestOf$1(core, info));
}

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

/**
 * The listener runs after every extension's hook, and before the page's listeners. Adding the same listener twice does
 * nothing.
 */
function listenFirst({ htmx }, name, listener, once = false) {
    window.addEventListener(withMetaCharacter(name, htmx.config), listener, { capture: true, once });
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

// Records a request of htmx 4, and sends it again.
const NOTES = Symbol();
/** What `hx-vals` gave for each request, which an extension that sends JSON reads in place of the body. */
const valsByRequest = new WeakMap();
const isNavigation = ({ request }) => request.method === 'GET' && !!request.headers?.['HX-Boosted'];
function report(ctx, plan) {
    if (!sentAfterRemoval.has(ctx))
        reportProblems(plan);
}
/** Listens to `htmx:config:request` before the page does, and arranges to hear it after the page too. */
function onConfigRequest(core, { type, detail }) {
    notesOf(core, detail.ctx);
    // Adding the listener anew puts it behind any that the page has on the window.
    window.removeEventListener(type, afterConfigRequest);
    window.addEventListener(type, afterConfigRequest);
}
function afterConfigRequest(event) {
    const ctx = event.detail.ctx;
    const notes = ctx[NOTES];
    requestOf(notes.basics.core, ctx);
    if (notes.isRefused)
        event.preventDefault();
}
/** If a listener has stopped `htmx:config:request` from bubbling, the record is made later, as the request leaves. */
function requestOf(core, ctx) {
    const notes = notesOf(core, ctx);
    if (!notes.request) {
        if (ctx.retry)
            amend(ctx, ctx.retry);
        notes.request = record(ctx, notes);
        if (ctx.vals)
            valsByRequest.set(notes.request, copyValues(ctx.vals));
        notes.isRefused = ctx.retry && !ctx.retry.approve(notes.request);
    }
    return notes.request;
}
function amend({ request, vals }, retry) {
    request.body = retry.amend(request.method, request.action, request.body);
    retry.restore(valsByRequest.get(retry.original), vals);
}
/** A queue or a confirmation may have held a retry back until the page has changed. */
function maySend(core, ctx) {
    requestOf(core, ctx);
    return !ctx.retry || (!ctx[NOTES].isRefused && ctx.retry.prepare());
}
const notesOf = (core, ctx) => (ctx[NOTES] ??= describe(core, ctx));
function describe(core, ctx) {
    const { sourceElement: source, sourceEvent: event, request } = ctx;
    const retry = (ctx.retry ??= takePressedRetry(source));
    // A retry goes through `htmx.ajax`, but the rules must treat it like the request that it repeats.
    if (ctx.hasBorrowedEvent)
        ctx.event = undefined;
    // `htmx.ajax` makes up an event without a type, unless it is given one.
    const isFromAjax = retry ? retry.original.isTargetGiven : !!ctx.event || !event.type;
    const basics = {
        core,
        source,
        method: request.method,
        path: request.action,
        origin: originOf(source, request.method !== 'GET', event),
        isNavigation: isNavigation(ctx),
        swapStyle: swapStyleWith(ctx.swap),
        send: senderOf(request.method, isFromAjax ? ajaxOptionsOf(ctx) : {}, !!ctx.event),
        noteValue,
    };
    return { basics, isFromAjax };
}
function record(ctx, { basics, isFromAjax }) {
    const { sourceEvent: event, request, target, retry } = ctx;
    const outgoing = {
        url: request.action,
        values: request.body,
        event,
        submitter: event.submitter,
        target: isElement(target) ? target : basics.source,
        isTargetGiven: isFromAjax,
    };
    return recordRequest({ ...basics, method: request.method }, outgoing, retry);
}
/** What htmx has added to the context by itself, and what a retry supplies anew. */
const NOT_OPTIONS = [
    'status',
    'sourceEvent',
    'event',
    'target',
    'request',
    'indicators',
    'disabledElements',
    'retry',
    'vals',
];
/** htmx copies the options of `htmx.ajax` into the context, so they are what is left of it. */
function ajaxOptionsOf(ctx) {
    const options = { ...ctx, values: copyValues(ctx.values) };
    for (const name of NOT_OPTIONS)
        delete options[name];
    // The `request` option replaces htmx's own object, which has `abort`.
    if (!ctx.request.abort)
        options.request = { ...ctx.request, body: null };
    return options;
}
const swapStyleWith = (swap) => ({ core }) => styleOf(swap) || core.htmx.config.defaultSwap;
const senderOf = (method, options, hadEvent) => (retry) => {
    const { core, source, path, event, target, isTargetGiven } = retry.original;
    const givenTarget = isTargetGiven ? { target: target() } : {};
    const all = { ...options, ...givenTarget, source, event: event(), retry, hasBorrowedEvent: !hadEvent };
    return core.htmx.ajax(method, path, all);
};
/** htmx 4.0.0 keeps the values for each trigger, and later versions for the source. */
function noteValue({ source }, field) {
    const { _htmx, _htmx_state } = source;
    _htmx_state?.changedValues?.set(field, field.value);
    _htmx?.triggerSpecs?.forEach(({ values }) => values?.set(field, field.value));
}

// Turns a request of htmx 4 into the exchange that the full build plans from.
function exchangeOf(core, ctx) {
    const { hx, response, request } = ctx;
    const byStatus = statusOptionsOf(core, ctx);
    return Object.assign(basicExchangeOf(core, ctx), {
        method: request.method,
        requestUrl: request.action,
        responseUrl: response.raw?.url,
        isRedirected: response.raw?.redirected,
        navigation: isNavigation(ctx) ? request : undefined,
        isSwapRequested: !!handlingOf(core, ctx),
        chosenTarget: byStatus.target === undefined ? undefined : (locate(core, ctx.sourceElement, byStatus.target) ?? null),
        chosenSelect: byStatus.select ?? hx.reselect,
        interruptsDraft: () => ['every', 'load'].includes(ctx.sourceEvent.type) && holdsTypedText(document.body),
        usualSelect: () => ctx.select ?? '',
        canUnselect: () => true,
        responseHeaders: () => new Headers(response.headers),
    });
}
const planForResponse = (core, ctx) => planFor(exchangeOf(core, ctx));
/** If the body was cut short, the status and the headers that arrived before it are ignored. */
const planForFailure = (core, ctx, failure) => planFor({
    ...exchangeOf(core, { ...ctx, hx: {}, response: { status: 0 } }),
    outcome: failure,
    target: undefined,
    isRedirected: ctx.response?.raw.redirected,
});

const failedBeforeBodyArrived = (ctx) => ctx.status.startsWith('error') && !!ctx.fetch && ctx.text === undefined;
/**
 * This reads the request's signal and not the error, because Firefox throws an AbortError for a body that was cut
 * short. `window.stop()` does not abort the signal, so it looks like a failed connection.
 */
function connectionFailureOf(ctx) {
    if (!failedBeforeBodyArrived(ctx))
        return;
    // The signal is missing if the `request` option of `htmx.ajax` has replaced htmx's own object.
    const { aborted, reason } = ctx.request.signal ?? {};
    // htmx gives the reason "timeout". A page's own `AbortSignal.timeout` gives a TimeoutError.
    if (reason === 'timeout' || reason?.name === 'TimeoutError')
        return 'timeout';
    if (!aborted)
        return 'network';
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
const originals = new WeakMap();
/** We cannot tell whether the body must stay text until it has arrived. So we escape it as hx-head reads it. */
function escapeForHead(ctx, escape) {
    const raw = ctx.response.raw;
    const read = raw.text.bind(raw);
    raw.text = async () => {
        const text = await read();
        const escaped = escape(text);
        if (escaped !== text)
            originals.set(ctx, text);
        return escaped;
    };
}
/** hx-head passes the escaped body on to htmx. This restores the original, so that it is not escaped twice. */
function unescapeAfterHead(ctx) {
    ctx.text = originals.get(ctx) ?? ctx.text;
}

// Writes a plan into the context that htmx 4 is about to use for its swap.
/** Returns whether htmx will swap. A status that `noSwap` lists is swapped only if it is routed. */
function writePlan(core, ctx, plan) {
    const { swap, select, 'push-url': push } = plan.values;
    // htmx updates history even for a response that it does not swap. A rule may prevent that update, but must not cause
    // one.
    if (push === 'false')
        ctx.push = ctx.replace = 'false';
    if (plan.action === 'swap')
        swapInto(plan.target, core, ctx);
    else if (plan.action !== 'leave' || handlingOf(core, ctx) === false)
        return false;
    if (swap)
        ctx.swap = swap;
    if (push)
        ctx.push = push;
    if (select)
        ctx.select = select === 'unset' ? '' : select;
    return true;
}
function replaceBody(core, ctx, plan) {
    if (!replacesBody(plan))
        return;
    ctx.text = contentFor(plan, requestOf(core, ctx)).html;
    ctx.select = ctx.selectOOB = ctx.hx.reselect = '';
    shieldFromStatusHandling(ctx, 'select');
}
/**
 * hx-csp removes the page's nonce from a response. A template is the page's own markup, so we put its text back
 * afterwards.
 */
function keepNonceOfTemplate(core, ctx, plan) {
    const { text } = ctx;
    if (plan.values.template)
        listenFirst(core, 'htmx:after:request', () => (ctx.text = text), true);
}

/**
 * `delete` is the only style that changes the page without a settle event, which a page might mistake for a success.
 */
const deleting = (target) => ({ target, fragment: new DocumentFragment(), swapSpec: 'delete' });
const clearingTasks = ({ values }) => (values.clear ?? []).flatMap((element) => [...element.childNodes].map(deleting));
/**
 * No hook runs between the swap event and the swap. So our effects join the tasks, as the deletion of a stand-in whose
 * `removeChild` runs them.
 */
function effectsTask(run) {
    const parent = Object.assign(document.createElement('div'), { removeChild: run });
    return deleting(parent.appendChild(document.createElement('div')));
}

// Changes the page when htmx 4 will not: after a failed connection, and for a response that we keep from it.
/** The plan for each context that is about to be swapped. */
const plans = new WeakMap();
/** A copy of the context that swaps nothing until a plan is written into it. */
const blankCopyOf = (ctx) => ({
    ...ctx,
    request: { ...ctx.request, anchor: '' },
    hx: {},
    text: '',
    swap: 'none',
    select: '',
    selectOOB: '',
    transition: false,
});
/**
 * This fires the swap event even with nothing to insert, because listeners may cancel it and hx-pending waits for it.
 */
function swapOurselves({ htmx }, copy, plan) {
    const { history } = htmx.config;
    plans.set(copy, plan);
    // `htmx.swap` would mark `history.state` as htmx's own. It does that synchronously, so history is off only for the
    // call.
    htmx.config.history = false;
    const swapped = htmx.swap(copy);
    htmx.config.history = history;
    return swapped.catch((error) => logError(`${error}`));
}
function applyWithoutSwap(core, ctx, plan) {
    for (const task of clearingTasks(plan))
        void core.api.insertContent(task);
    applyEffects(plan, requestOf(core, ctx));
}

// hx-sse, hx-multipart and hx-download take over a response before our usual hook runs, whichever loads first.
const takenOver = new WeakSet();
/** If a proxy has doubled the header, those extensions do not go by its last media type, so each one counts. */
const hasMediaType = ({ headers }, start) => mediaTypesIn(headers.get('content-type')).some((type) => type.startsWith(start));
const isMultipart = (response) => hasMediaType(response, 'multipart/');
const isStream = (response) => isMultipart(response) || hasMediaType(response, 'text/event-stream');
const isAttachment = ({ headers }) => !!headers.get('content-disposition')?.includes('attachment');
/** Whether this is an error that our rules must handle, instead of the other extension. */
function isForUs(core, ctx, raw) {
    const { status, headers } = raw;
    const plan = planForResponse(core, { ...ctx, hx: {}, response: { raw, status, headers } });
    return isError(plan.outcome) && (plan.action !== 'leave' || !!plan.hasLostItsPlace);
}
/** The other extension may swap many times with this context, so we clear, reset and show messages once, here. */
function routeTakenOver(core, ctx) {
    takenOver.add(ctx);
    const plan = planForResponse(core, ctx);
    report(ctx, plan);
    writePlan(core, ctx, plan);
    applyWithoutSwap(core, ctx, plan);
    // A stream counts as ended when it starts.
    finishRequest(requestOf(core, ctx), plan.outcome);
}
function followTakeover(core, ctx) {
    const send = ctx.fetch;
    function reclaim(response) {
        const hasTakeoverHeaders = isStream(response) || isAttachment(response);
        if (!(hasTakeoverHeaders || ctx.swap === 'download') || !isForUs(core, ctx, response))
            return response;
        if (ctx.swap === 'download')
            ctx.swap = core.htmx.config.defaultSwap;
        return hasTakeoverHeaders ? withoutTakeoverHeaders(response) : response;
    }
    function check(response) {
        if (ctx.extensionPromise || isMultipart(response))
            routeTakenOver(core, ctx);
    }
    ctx.fetch = (...request) => {
        const arriving = Promise.resolve(send(...request)).then(reclaim);
        // htmx awaits the same promise. So this microtask runs just after htmx has offered the response to the other
        // extensions.
        arriving.then((response) => queueMicrotask(() => check(response)), () => { });
        return arriving;
    };
}
function withoutTakeoverHeaders(response) {
    const headers = new Headers(response.headers);
    headers.delete('content-disposition');
    if (isStream(response))
        headers.set('content-type', 'application/octet-stream');
    return new Response(response.body, { status: response.status, headers });
}

// htmx 4.0.0 aborts on a timeout without giving a reason.
/** Replaces htmx's timer with one that also records the reason "timeout", as later versions do. */
function noteTimeout(core, ctx) {
    if (has(core, 'timeoutReason') || !ctx.requestTimeout)
        return;
    clearTimeout(ctx.requestTimeout);
    ctx.requestTimeout = setTimeout(() => {
        ctx.request.abort?.();
        // `fetch` already has the old signal, so only `connectionFailureOf` reads this one.
        ctx.request.signal = AbortSignal.abort('timeout');
    }, core.htmx.parseInterval(ctx.request.timeout ?? core.htmx.config.defaultTimeout));
}

// What the full build does on htmx 4. The hooks are listed in the order in which a request passes through them.
/**
 * htmx swaps a response only while `ctx.status` is "issuing". With this status instead, htmx does not even parse the
 * body.
 */
const WITHHELD = 'withheld';
/**
 * The response that handlers see when a template follows a failed connection. Pages test `status < 400`, which 0 would
 * pass.
 */
const NO_RESPONSE = { status: 599 };
const extendHtmx4Full = (htmx) => extendHtmx4(htmx, hooksFor);
function hooksFor(core) {
    listenFirst(core, 'htmx:config:request', (event) => onConfigRequest(core, event));
    beforeHeadMerge(core, (ctx) => mayMergeHead(core, ctx));
    return {
        htmx_before_request: (_source, { ctx }) => isHistoryRestore(ctx) || onSend(core, ctx),
        htmx_after_request: (_source, { ctx }) => onResponse(core, ctx),
        htmx_response_error: (_source, { ctx }) => withhold(ctx),
        htmx_error: (_source, { ctx }) => onError(core, ctx),
        htmx_before_swap: (_source, detail) => onSwap(core, detail),
        htmx_history_cache_before_save: hideFromSnapshot,
        htmx_history_cache_after_restore: updateTemplateButtons,
        // `htmx:error` would not do here, because Firefox does not fire it for a body that was cut short.
        htmx_finally_request: (_source, { ctx }) => void finish(core, ctx),
    };
}
/**
 * htmx 4 cannot replace a registered extension. So if the lite build came first, the full build listens to DOM events
 * instead.
 */
function takeOverFromLite(core) {
    for (const [name, hook] of Object.entries(hooksFor(core))) {
        listenFirst(core, name.replaceAll('_', ':'), (event) => {
            if (hook(event.target, event.detail) === false)
                event.preventDefault();
        });
    }
}
/** Returns false to cancel the request. */
function onSend(core, ctx) {
    if (!maySend(core, ctx))
        return false;
    const request = requestOf(core, ctx);
    // htmx has read the values already, and a queue or a confirmation may have held them back.
    if (request.write)
        startHandling(request);
    markLeaving(request);
    markSent(request);
    noteSource(ctx);
    noteTimeout(core, ctx);
    followTakeover(core, ctx);
    return true;
}
const mustSwapNothing = (core, ctx, plan) => !!plan.hasLostItsPlace && plan.action === 'leave' && wouldSwapUnroutedError(core, ctx);
/** hx-head asks before the body has arrived, so this plans as if the body were a whole page. */
function mayMergeHead(core, ctx) {
    const plan = planForResponse(core, { ...ctx, text: '<html>' });
    const { action } = plan;
    if (needsEscaping(plan, core, ctx) || plan.exchange.isRedirected)
        escapeForHead(ctx, (text) => bodyForHead(core, { ...ctx, text }));
    return ['swap', 'leave'].includes(action) && !replacesBody(plan) && !mustSwapNothing(core, ctx, plan);
}
/** Only the body may show that a response is the login page, whose `<head>` must not be merged either. */
function bodyForHead(core, ctx) {
    const plan = planForResponse(core, ctx);
    if (plan.loginSign && plan.action !== 'leave')
        return escapeHtml(ctx.text);
    return needsEscaping(plan, core, ctx) ? escapedBodyOf(plan.exchange) : ctx.text;
}
function onResponse(core, ctx) {
    if (!isForRules(ctx) || takenOver.has(ctx))
        return;
    unescapeAfterHead(ctx);
    const plan = planForResponse(core, ctx);
    const { action, loginSign, values, errorTarget } = plan;
    plans.set(ctx, plan);
    noteOutcome(requestOf(core, ctx), plan);
    report(ctx, plan);
    if (action === 'redirect')
        ctx.hx.redirect = values.redirect;
    // htmx gives up if the usual target has left the page, even when `hx-status:` names another target.
    if (values.fallback && errorTarget && !plan.exchange.usualTarget.isConnected)
        ctx.target = errorTarget;
    if (writePlan(core, ctx, plan)) {
        if (!replacesBody(plan))
            escapeBody(plan, core, ctx, plan.exchange);
        replaceBody(core, ctx, plan);
        keepNonceOfTemplate(core, ctx, plan);
    }
    if (loginSign && action !== 'leave')
        ctx.response.status = 401;
}
/** The page's handlers hear of a failed connection before the request ends. htmx also fires this without a request. */
function onError(core, ctx) {
    if (ctx?.fetch && !isHistoryRestore(ctx) && connectionFailureOf(ctx))
        startHandling(requestOf(core, ctx));
}
function withhold(ctx) {
    if (plans.get(ctx)?.action === 'fall back')
        ctx.status = WITHHELD;
}
/** Under Trusted Types only htmx may parse a body, so only its swap tasks show whether a selection found anything. */
const hasNothingToSwap = ({ errorTarget, values, exchange }, { tasks }) => !!errorTarget &&
    !!values.fallback &&
    !values.template &&
    !obeysRetarget(exchange) &&
    !tasks.some(({ target, fragment }) => target && fragment.hasChildNodes());
/** `htmx.swap()` and other extensions also fire this hook. They have no request, and so no plan. */
function onSwap(core, detail) {
    const { ctx, tasks } = detail;
    let plan = plans.get(ctx);
    if (!plan)
        return;
    if (hasNothingToSwap(plan, detail))
        plan = fallingBack(plan);
    if (plan.action === 'fall back' || mustSwapNothing(core, ctx, plan))
        swapNothing(detail);
    // This also holds for a target that no rule has named.
    if (plan.safeStyle === 'none')
        for (const task of tasks)
            if (task.type === 'main')
                task.swapSpec = { style: 'none' };
    adjustMainSwap(plan, core, detail);
    if (hasEffects(plan))
        tasks.unshift(effectsTask(() => applyEffects(plan, requestOf(core, ctx))));
    tasks.unshift(...clearingTasks(plan));
}
async function finish(core, ctx) {
    if (isHistoryRestore(ctx))
        return;
    const request = requestOf(core, ctx);
    const failure = connectionFailureOf(ctx);
    let plan = plans.get(ctx);
    if (failure) {
        plan = planForFailure(core, ctx, failure);
        noteOutcome(request, plan);
        await showConnectionFailure(core, ctx, plan);
    }
    else if (takenOver.has(ctx))
        return;
    else if (plan && ctx.status === WITHHELD)
        await swapOurselves(core, blankCopyOf(ctx), plan);
    // The page's listeners for this event run after our hook, and may empty the form.
    await Promise.resolve();
    // A response with `HX-Redirect` or the like has a status but no plan. An aborted request has neither.
    const status = failedBeforeBodyArrived(ctx) ? undefined : ctx.response?.status;
    finishRequest(request, plan?.outcome ?? status);
}
/** Pages expect no swap events after a failed connection, so we start a swap only for a template. */
async function showConnectionFailure(core, ctx, plan) {
    report(ctx, plan);
    if (plan.action !== 'swap')
        return applyWithoutSwap(core, ctx, plan);
    const copy = { ...blankCopyOf(ctx), swap: ctx.swap, response: { status: 0 } };
    writePlan(core, copy, plan);
    replaceBody(core, copy, plan);
    copy.response = NO_RESPONSE;
    await swapOurselves(core, copy, plan);
}

/** Two copies of our script share no variable, so they keep a note on the htmx object under this key. */
const INSTALLED = Symbol.for(NAME);

/** Before 1.9.3 htmx gives an extension no way to resolve a target. */
const isTooOld = ({ version }) => !/^(1\.9\.([3-9]|\d\d)|[2-9])/.test(version);
const reportTooOld = ({ version }) => logError(`needs htmx 1.9.3 or later, found ${version}`);

// The full build: target rules, and every other aspect beside them.
const DEFAULTS = { ...LITE_DEFAULTS, responseTargetLoginUrl: false };
function extendFull(htmx) {
    const earlier = htmx[INSTALLED];
    if (earlier === 'full')
        return;
    htmx[INSTALLED] = 'full';
    const isFirstCopy = earlier === undefined;
    if (isTooOld(htmx)) {
        if (isFirstCopy)
            reportTooOld(htmx);
        return;
    }
    fillInDefaults(htmx.config, DEFAULTS);
    startEffects(htmx.config);
    if (!isHtmx4(htmx))
        extendHtmx2Full(htmx);
    else if (isFirstCopy)
        extendHtmx4Full(htmx);
    // An earlier release of the full build has left `true`, and stays in charge.
    else if (typeof earlier === 'object')
        takeOverFromLite(earlier);
}

const LOADING_EVENTS = ['load', 'DOMContentLoaded', 'readystatechange'];
/**
 * Calls `use` as soon as `window.htmx` is an htmx other than `known`. A deferred htmx loads after our script, so this
 * may wait.
 */
function withGlobalHtmx(use, ifMissing = () => logError('htmx is not loaded'), known) {
    function check() {
        // Until htmx loads, `window.htmx` may be an element with the id "htmx".
        const { htmx } = window;
        const isFound = isHtmx(htmx) && htmx !== known;
        if (!isFound && document.readyState !== 'complete')
            return;
        for (const type of LOADING_EVENTS)
            document.removeEventListener(type, check, true);
        if (isFound)
            use(htmx);
        else
            ifMissing();
    }
    for (const type of LOADING_EVENTS)
        document.addEventListener(type, check, true);
    check();
}

// In a bundled app, the htmx that runs the page is either the one that we import or one from a script tag.
const NO_EXPORT = "htmx.org exports nothing, as happens when esbuild meets require('htmx.org') with htmx 4. Use import for both packages, or require for both.";
/** `extend` runs for every htmx. For the htmx that runs the page, `start` runs instead. */
function startBundled(imported, earlierGlobal, extend, start = extend) {
    const own = isHtmx(imported) ? imported : undefined;
    function adopt(pageHtmx) {
        start(pageHtmx);
        if (!own)
            return;
        extend(own);
        disableSpareHtmx(own, pageHtmx);
    }
    if (isHtmx(earlierGlobal) && earlierGlobal !== own)
        return adopt(earlierGlobal);
    if (own)
        start(own);
    function onNoOtherHtmx() {
        if (!own)
            logError(NO_EXPORT);
    }
    withGlobalHtmx(adopt, onNoOtherHtmx, own);
}
/** Our import has added a second htmx to a page that already has one. Only one of them may handle requests. */
function disableSpareHtmx(spare, pageHtmx) {
    if (isHtmx4(spare)) {
        // The spare htmx would send each request a second time, and it has overwritten `window.htmx`.
        spare.initialize = () => { };
        Object.assign(window, { htmx: pageHtmx });
    }
    else if (isHtmx4(pageHtmx)) {
        spare.config.disableSelector = '*';
        logError(`the page has htmx ${pageHtmx.version} and the bundle ${spare.version}, which breaks Back. Import htmx-response-targets/response-targets, which brings no htmx.`);
    }
}

// The entry `htmx-response-targets/register`, which has no side effect.
/** Adds the extension to an htmx instance, and puts any options on its `config`. A second call does no harm. */
function register(htmx, options = {}) {
    if (!isHtmx(htmx))
        throw new TypeError(`${NAME}: register() takes the htmx object, the default export of htmx.org`);
    const known = Object.keys(DEFAULTS);
    const unknown = Object.keys(options).find((key) => !known.includes(key));
    if (unknown)
        throw new TypeError(`${NAME}: "${unknown}" is no option. The options are ${known.join(', ')}`);
    Object.assign(htmx.config, options);
    extendFull(htmx);
}

// The entry `htmx-response-targets`, which registers with the htmx that runs the page.
startBundled(htmx, earlierGlobal, extendFull);

export { register };
