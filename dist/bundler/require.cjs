'use strict';

const isHtmx4 = (htmx) => 'registerExtension' in htmx;
function isHtmx(candidate) {
    const { config, defineExtension, registerExtension } = (candidate ?? {});
    return !!config && !!(defineExtension ?? registerExtension);
}

const NAME = 'response-targets';
const complain = (message) => console.error(`${NAME}: ${message}`);

/** Any word passes for an aspect, so that a build can tell of one that it lacks. `hx-on-` and `hx-status-` are htmx's own. */
const RULE_NAME = /^(?:data-)?(hx-(?!on-|status-)(\w+(?:-url)?)-(.+?))(.inherited)?$/;
/** Takes an attribute's name apart. It is empty unless the name has the form of a rule. */
const ruleNameOf = (attribute, { prefix }) => (RULE_NAME.exec(attribute) || (prefix && RULE_NAME.exec(attribute.replace(prefix, 'hx-'))) || []);
const withMetaCharacter = (name, { metaCharacter }) => name.replaceAll(':', metaCharacter || ':');
const isHtmxAttribute = (attribute, { prefix }) => attribute.includes('hx-') || (!!prefix && attribute.startsWith(prefix));
/** Of two spellings of one name the shorter is the plainer, and `hx-` is plainer than any other prefix. */
const ornamentOf = (attribute) => attribute.length + (attribute.startsWith('hx-') ? 0 : 3);
/** The value of `hx-<name>`, under any of its prefixes. */
const attributeOf = (element, name, { prefix } = {}) => element.getAttribute(`hx-${name}`) ||
    element.getAttribute(`data-hx-${name}`) ||
    (prefix && element.getAttribute(prefix + name)) ||
    '';

/** What the nearest `hx-ext` that names us says: on, or off by `ignore:`. Nothing if none does. */
function isSwitchedOn(element) {
    const holder = element?.closest('[hx-ext],[data-hx-ext]');
    if (!holder)
        return;
    // Split as htmx does it: only at commas, with spaces dropped.
    const names = attributeOf(holder, 'ext').replaceAll(' ', '').split(',');
    const name = names.find((one) => one === NAME || one === `ignore:${NAME}`);
    return name ? name === NAME : isSwitchedOn(holder.parentElement);
}

// The adapter for htmx 1.9 and 2. It hears of a request and of its swap event, and hands them to the build.
function extendHtmx2(htmx, onSwap, onSend) {
    let core;
    const sentFromInside = new WeakSet();
    /** For a target outside `hx-ext`, `onEvent` misses the swap event. Its dashed twin also follows the page's listeners. */
    function listenOnTarget({ xhr, target }) {
        const listener = (event) => {
            const { detail } = event;
            // Asked only now, since an `HX-Trigger` listener may just have taken the target out of the page.
            if (detail.xhr === xhr && !isSwitchedOn(target))
                onSwap(core, detail);
        };
        target.addEventListener('htmx:before-swap', listener);
        xhr.addEventListener('loadend', () => target.removeEventListener('htmx:before-swap', listener));
    }
    /** Other extensions fire the swap event with no request behind it. And the target brings it for a source that is off. */
    const isOurs = ({ xhr, requestConfig }) => sentFromInside.has(xhr) || (requestConfig && isSwitchedOn(requestConfig.elt) !== false);
    htmx.defineExtension(NAME, {
        init(api) {
            core = { htmx, api, find: api.querySelectorExt };
        },
        onEvent(name, { detail }) {
            if (name === 'htmx:beforeSend') {
                sentFromInside.add(detail.xhr);
                listenOnTarget(detail);
                onSend?.(core, detail);
            }
            if (name === 'htmx:beforeSwap' && isOurs(detail))
                onSwap(core, detail);
        },
    });
}

/** How the versions of htmx differ: the first that has each trait, and the first that no longer has it. */
const CAPABILITIES = {
    /** A response's selection can be changed. */
    select: ['2.0.0'],
    /** A response's selection can be switched off. */
    unselect: ['2.0.5'],
    /** A response's history entry can be changed. */
    pushUrl: ['2.0.8'],
    /** A history entry of `false` is read as none given. */
    falsePushAsAbsent: ['2.0.9', '2.0.11'],
    /** A response's `hx-select-oob` can be changed. */
    selectOob: ['2.0.8'],
    /** An extension can start a whole swap, with `scroll:` and `show:`. */
    ownSwap: ['2.0.0'],
    /** That swap follows `swap:` and `transition:` too. */
    ownSwapDelay: ['2.0.5'],
    /** `<hx-partial>` sends a part of a response to a target of its own. */
    partials: ['2.0.11'],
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
// Routing asks only these two, so the lite build does without the table.
const isHtmx2 = ({ htmx }) => htmx.version[0] === '2';
/** The `textContent` style inserts a response without parsing it. */
const hasRawTextContent = isHtmx2;
/** `htmx.config.disableInheritance` counts. */
const hasDisableInheritance = isHtmx2;

const isFailure = (outcome) => typeof outcome === 'string';
const isErrorStatus = (status) => status >= 400 && status < 600;
const isError = (outcome) => isFailure(outcome) || isErrorStatus(outcome);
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
/** A timeout tries them all, and a failed connection all but the first. */
const FAILURE_PATTERNS = ['timeout', 'network', 'error'];
const patternsFor = (outcome, wildcard) => isFailure(outcome) ? FAILURE_PATTERNS.slice(FAILURE_PATTERNS.indexOf(outcome)) : patternsForStatus(outcome, wildcard);

/** Not `node.contains`, which on a form is the field of that name, if it has one. */
const holds = (node, other) => Node.prototype.contains.call(node, other);
const elementsIn = (root) => [root, ...root.querySelectorAll('*')];

// APIs echo what was typed, so JSON must never reach an HTML parser as it is.
/** Only an object or an array. The look at its start spares HTML the time of an exception. */
function parseJson(text) {
    try {
        return /^\s*[[{]/.test(text) && JSON.parse(text);
    }
    catch {
        return false;
    }
}
/**
 * The label alone does not tell: PHP calls JSON `text/html`, and some servers call everything JSON.
 * Of a header that a proxy has doubled the last label counts, as it does for the browser.
 */
const isJson = (text, contentType) => /(^|,)[^,;]*json[^,]*$/i.test(contentType) ? !/^\s*</.test(text) : !!parseJson(text);
/** Keeps JSON's values as they are, and leaves an HTML parser nothing to make an element of. */
const escapeJson = (json) => json.replaceAll('<', '\\u003c');

/** The media type. Of a header that a proxy has doubled the last one counts, as it does for the browser. */
const labelOf$1 = ({ contentType }) => contentType
    .toLowerCase()
    .match(/[\w-]+\/[\w.+-]+/g)
    ?.pop() ?? '';
/** Plain text counts, since many servers label their fragments so, and some label everything JSON. */
const isMarkup = (exchange) => /^(text\/(html|plain))?$|xhtml|json/.test(labelOf$1(exchange)) && !isJson(exchange.text, exchange.contentType);
/**
 * A comment, an element whose text is no markup, or a start tag with its attributes. Nothing in it must be closed, so it
 * never goes back over the text. The bound keeps a tag of megabytes from filling the engine's stack.
 */
const MARKUP = /<!(?=--)[^]*?(?:-->|$)|<(script|style|textarea)[\s>][^]*?(?:<\/\1|$)|<(!doctype(?!\s*svg)|[a-z][^\s/>]*)(?:[^>=]+|=\s*"[^"]*"?|=\s*'[^']*'?|=){0,999}/gi;
/** Anything may come first: PHP prints its warnings there. An inline SVG may bring a doctype of its own. */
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

// Remembers what nodes hold, and puts the very same nodes back, whatever a swap or a morph has done since.
const contentOf = (node) => node.nodeValue ?? [...node.childNodes];
function keep(kept, node) {
    if (!kept.has(node))
        kept.set(node, contentOf(node));
}
function keepWhole(kept, node) {
    keep(kept, node);
    for (const child of node.childNodes)
        keepWhole(kept, child);
}
const hasChildren = ({ childNodes }, children) => childNodes.length === children.length && children.every((child, index) => child === childNodes[index]);
/** Returns what it has replaced. What has not changed is left alone, and so keeps the focus. */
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
/** The text of these is code, or is not escaped when a template is written out as HTML. */
const NOT_FOR_TEXT = 'script, style, iframe, noembed, noframes, noscript, plaintext, xmp';
/** Only what the server sent counts, and not what every object or string has. */
const fieldOf = (value, key) => typeof value === 'object' && value && Object.keys(value).includes(key) ? value[key] : undefined;
/** What the values take the place of goes into `ownContent`. */
function fillIn(root, { plan: { outcome }, exchange }, ownContent) {
    let json;
    function valueOf(name) {
        if (name === 'status' && !isFailure(outcome))
            return outcome;
        if (name === 'text' && labelOf$1(exchange) === 'text/plain')
            return exchange.text;
        const [first, ...path] = name.split('.');
        if (first === 'json' && path.length)
            return path.reduce(fieldOf, (json ??= parseJson(exchange.text)));
    }
    for (const element of elementsIn(root)) {
        const value = valueOf(attributeOf(element, 'response-text', exchange.core.htmx.config).trim());
        const isShowable = typeof value === 'number' || (typeof value === 'string' && /\S/.test(value));
        // A value may just have taken the place of this element.
        if (!isShowable || element.matches(NOT_FOR_TEXT) || !holds(root, element))
            continue;
        keep(ownContent, element);
        element.textContent = `${value}`;
    }
}

/** Thrown for a value that is well formed but names nothing usable. An invalid selector throws the browser's own error. */
class BrokenRule extends Error {
}

/** Whether what a selector finds depends on where the search starts. */
const isRelative = (selector) => /^(closest|find|next|previous|host\b)/.test(selector);
/** The forms that htmx adds to CSS, other than `find`. Each names one element. */
const SINGLE_FORM = /^(<|(closest|next|previous|global|this|document|window|host|root)(ElementSibling)?( |$))/;
/** Plain selectors start from the body if the source has left the page, or is in a shadow root and the rule is not. */
const startOf = ({ value, carrier }, source) => (source.isConnected && holds(carrier, source)) || isRelative(value) ? source : document.body;
const isInPage = (found) => found instanceof Element && found.isConnected;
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
            return findOne(item, scope) ?? [];
        const start = startOf(item, scope.source);
        const css = value.replace(/^find(All)? /, '');
        return [...(css === value ? start.getRootNode() : start).querySelectorAll(css)];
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

const FIELDS = 'input, select, textarea';
function findResettable(rule, scope) {
    const matches = findAll(rule, scope);
    if (!matches.every((match) => match instanceof HTMLFormElement || match.matches(FIELDS))) {
        throw new BrokenRule('not a form or a field');
    }
    return matches;
}

function findMessage(rule, scope) {
    const message = findOne(rule, scope);
    // A browser never shows a <template>.
    if (!message || message instanceof HTMLTemplateElement)
        throw new BrokenRule('no message found');
    return message;
}

const urlOf = (address) => new URL(address, document.baseURI);
function pageOf(address) {
    const { origin, pathname } = urlOf(address);
    return origin + pathname.replace(/\/$/, '');
}
/** Leaves out the query and a trailing slash. Throws if an address is malformed. */
const isSamePage = (one, other) => pageOf(one) === pageOf(other);

/** Nothing if there is nowhere to go: a failure has no address, and a login page must not reload itself for ever. */
function findAddress({ value }, scope) {
    const address = value === 'true' ? scope.responseUrl && withWayBack(scope.responseUrl, scope) : value;
    if (!address)
        return;
    const { protocol, href } = urlOf(address);
    if (protocol !== 'http:' && protocol !== 'https:')
        throw new BrokenRule('not an http or https address');
    return isSamePage(href, location.href) ? undefined : href;
}
/** A login page gets the request as its way back, as in `?next=/cart/rows`, and that is the address of a fragment. */
function withWayBack(address, { requestUrl, navigation }) {
    const { host, pathname, search } = urlOf(requestUrl);
    // Behind a proxy a server may get the scheme wrong, and some leave out the query.
    const ownForms = [pathname + search, pathname].flatMap((path) => [path, `//${host}${path}`]).map(decoded);
    const { origin, href } = location;
    const page = navigation ? origin + pathname + search + (navigation.anchor ? `#${navigation.anchor}` : '') : href;
    // Not by URLSearchParams, which would write the other values anew and so break a signed address.
    return address.replace(/([?&][^=&]*=)([^&]*)/g, (pair, name, written) => {
        const value = decoded(written);
        if (!ownForms.includes(decoded(value).replace(/^https?:/, '')))
            return pair;
        return name + encodeURIComponent(value.startsWith('/') ? page.slice(origin.length) : page);
    });
}
/** Unlike `decodeURIComponent`, this takes any text. */
const decoded = (text) => new URLSearchParams(`=${text.replaceAll('&', '%26')}`).get('');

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
/** `none` wins and does nothing, so that one form can opt out of a rule of any pattern. */
const unlessNone = (resolve) => (rule, scope) => rule.value === 'none' ? undefined : resolve(rule, scope);
// Editors show a row's comment after "On a 404 Not Found," and offer each `@value`.
const ROWS = {
    /**
     * swap into this element
     * @value this The element that has this attribute.
     * @value default Where a success would go.
     */
    target: { resolve: findTarget, voidsOthers: true },
    /**
     * swap this way in place of `hx-swap`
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
     * take this part of the response in place of `hx-select`
     * @value unset Take the whole response.
     */
    select: { resolve: checkedSelector, voidsOthers: true, takesUnset: true, needsResponse: true, needs: 'select' },
    /**
     * change the address bar this way in place of `hx-push-url`
     * @value false Leave the address bar alone.
     * @value true Push the request's URL.
     */
    'push-url': { resolve: asWritten, needsResponse: true, needs: 'pushUrl' },
    /**
     * swap in the content of this `<template>`
     * @value none Do nothing, whatever weaker rules say.
     */
    template: { resolve: unlessNone(findTemplate), voidsOthers: true },
    /** empty these elements first */
    clear: { resolve: findAll },
    /**
     * reset these forms or fields
     * @value this The form or field that has this attribute.
     */
    reset: { resolve: findResettable },
    /**
     * leave for this address by a full page load
     * @value true The address that the response came from. A login page gets this page as the way back.
     * @value none Do nothing, whatever weaker rules say.
     */
    redirect: { resolve: unlessNone(findAddress) },
    /**
     * reveal this message if nothing else would show the error
     * @value none Do nothing, whatever weaker rules say.
     */
    fallback: { resolve: unlessNone(findMessage), needsError: true },
};
const ASPECTS = ROWS;
const ASPECT_NAMES = Object.keys(ASPECTS);
const isAspect = (name) => ASPECT_NAMES.includes(name);
const takesUnset = (name) => isAspect(name) && !!ASPECTS[name].takesUnset;

// One walk from the source to the root. It has no cache, since attributes change.
const listsName = (list, name) => list === '*' || list.split(' ').includes(name);
/**
 * The rules that reach `source` and have one of the patterns, the strongest first.
 * For an aspect that `takesUnset`, that word is a value, where it otherwise ends the search.
 */
function rulesFor(core, source, patterns, takesUnset) {
    const { config } = core.htmx;
    const inheritsByList = hasDisableInheritance(core) && config.disableInheritance;
    const rules = [];
    /** Lists of the names whose search has ended, written as in `hx-disinherit`. */
    const cutOff = [];
    for (let carrier = source; carrier; carrier = carrier.parentElement) {
        // Most ancestors have no htmx attribute, and cost just this one call into the DOM.
        const attributes = carrier.getAttributeNames();
        if (!attributes.some((name) => isHtmxAttribute(name, config)))
            continue;
        const isAncestor = carrier !== source;
        if (isAncestor && !inheritsByList)
            cutOff.push(attributeOf(carrier, 'disinherit', config));
        const passedOn = isAncestor && inheritsByList ? attributeOf(carrier, 'inherit') : '*';
        for (const attribute of attributes.sort((a, b) => ornamentOf(a) - ornamentOf(b))) {
            const [, name, aspect, pattern] = ruleNameOf(attribute, config);
            const value = name && patterns.indexOf(pattern) >= 0 && carrier.getAttribute(attribute).trim();
            if (!value || !listsName(passedOn, name) || cutOff.some((list) => listsName(list, name)))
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

const latestBySource = new WeakMap();
function latestOf(source) {
    if (!latestBySource.has(source))
        latestBySource.set(source, { sent: 0, ended: 0 });
    return latestBySource.get(source);
}
let ticks = 0;
/** Puts moments in order, which a browser's coarse clock cannot. */
const tick = () => ++ticks;
/** Hovering, focusing and scrolling are not among them: they do not show that a message has been read. */
const DELIBERATE = /^((dbl|aux)?click|(key|mouse|pointer)(down|up|press)|touchend|submit|change|input)$/;
function originOf(event, isPoll) {
    if (DELIBERATE.test(`${event?.type}`))
        return { starter: 'person', actedAt: event.timeStamp };
    return { starter: isPoll ? 'poller' : 'script' };
}
function markSent({ source, sentAt }) {
    latestOf(source).sent = sentAt;
}
/** An abort has no outcome, and counts as if the request had not been sent. */
function markEnded({ source, sentAt }, outcome) {
    const latest = latestOf(source);
    if (outcome)
        latest.ended = Math.max(latest.ended, sentAt);
    else if (latest.sent === sentAt)
        latest.sent = latest.ended;
}

// Keeps a field true to what the server has accepted. Nothing here fires an event.
const accepted = new WeakMap();
/** When an error last reset a part, and what it then showed. */
const takenBack = new WeakMap();
/** The elements that hold a field's state: a select's options, a radio's group, or the field itself. */
function partsOf(field) {
    if (field instanceof HTMLSelectElement)
        return [...field.options];
    const { type, name, form } = field;
    if (type !== 'radio' || !name)
        return [field];
    const radios = field.getRootNode().querySelectorAll('input[type=radio]');
    return [...radios].filter((radio) => radio.name === name && radio.form === form);
}
function namesOf(part) {
    if (part.matches('option'))
        return ['selected', 'defaultSelected'];
    return part.matches('[type=checkbox], [type=radio]') ? ['checked', 'defaultChecked'] : ['value', 'defaultValue'];
}
const stateOf = (part) => part[namesOf(part)[0]];
const acceptedOf = (part) => accepted.get(part) ?? part[namesOf(part)[1]];
function showStates(parts, wantedOf) {
    for (const part of parts)
        part[namesOf(part)[0]] = wantedOf(part) ?? stateOf(part);
}
const EVERY_PATTERN = { indexOf: () => 0 };
/** The state of each field that some reset rule names, whatever its status. */
function fieldsAtStake(core, source, method) {
    const states = new Map();
    // A GET from an element without fields saves nothing, and is spared the lookup.
    if (method === 'GET' && !source.matches(FIELDS) && !source.querySelector(FIELDS))
        return states;
    for (const rule of rulesFor(core, source, EVERY_PATTERN, takesUnset).filter(({ aspect }) => aspect === 'reset')) {
        try {
            const fields = findResettable(rule, { core, source }).filter((match) => match.matches(FIELDS));
            for (const part of fields.flatMap(partsOf))
                states.set(part, stateOf(part));
        }
        catch {
            // A broken rule is reported if it wins.
        }
    }
    return states;
}
function resetField(field, request) {
    const parts = partsOf(field);
    for (const part of parts) {
        accepted.delete(part);
        request.fields.delete(part);
    }
    showStates(parts, acceptedOf);
}
const isAsTakenBack = (part) => stateOf(part) === takenBack.get(part)?.to;
function takeBack(field, request) {
    const parts = partsOf(field);
    const hasChanged = (part) => stateOf(part) !== (request.fields.get(part) ?? stateOf(part));
    // No script can choose a file, so trying again could not put it back.
    if (parts.some(hasChanged) || field.matches('[type=file]'))
        return;
    showStates(parts, acceptedOf);
    for (const part of parts)
        takenBack.set(part, { at: tick(), to: stateOf(part) });
    request.refused = [...(request.refused ?? []), field];
}
/** Where the person has edited the field since, the edit is what they mean to send. */
function putBackRefused({ refused = [], fields }) {
    for (const parts of refused.map(partsOf))
        if (parts.every(isAsTakenBack))
            showStates(parts, (part) => fields.get(part));
}
function acceptFields({ fields, sentAt }) {
    // An earlier request's error has taken back what this one, queued behind it, has now saved.
    const savedAfterAll = [...fields.keys()].filter((part) => (takenBack.get(part)?.at ?? 0) > sentAt);
    for (const [part, state] of fields)
        accepted.set(part, state);
    if (savedAfterAll.every(isAsTakenBack))
        showStates(savedAfterAll, acceptedOf);
}

// Sends a failed request again.
const hasLeft = (element) => element?.isConnected === false;
/** Whether it is still the last word of a source that could send it. */
const isRepeatable = ({ source, needs, sentAt }) => ![source, ...needs].some(hasLeft) && latestOf(source).ended <= sentAt;
/** For a request that is kept, so that it does not keep what has left the page. */
function forgetWhatHasLeft(request) {
    if (hasLeft(request.event?.target))
        request.event = undefined;
    for (const part of request.fields.keys())
        if (hasLeft(part))
            request.fields.delete(part);
    request.refused = request.refused?.filter((field) => !hasLeft(field));
}
async function repeat(request, origin) {
    const isOnItsWay = request.isBeingRepeated || latestOf(request.source).sent > request.sentAt;
    if (isOnItsWay || !isRepeatable(request))
        return;
    request.isBeingRepeated = true;
    // Called from the fallback event, htmx has yet to finish with the request that failed.
    await Promise.resolve();
    putBackRefused(request);
    try {
        await request.send(request.event, origin);
    }
    catch {
        // htmx 1.9 and 2 reject after a failed connection, which takes its usual way to the page.
    }
    request.isBeingRepeated = false;
}

// Runs checks after each change to the page, for as long as there are any. It costs nothing while all is well.
const checks = new Set();
let observer;
function runChecks() {
    if (!checks.size)
        return;
    for (const check of checks)
        if (!check())
            checks.delete(check);
    if (checks.size)
        return;
    observer.disconnect();
    document.removeEventListener('toggle', runChecks, true);
}
function keepChecking(check) {
    checks.add(check);
    observer ??= new MutationObserver(runChecks);
    observer.observe(document, { subtree: true, childList: true, attributes: true });
    // A popover opens and closes with no change to the markup.
    document.addEventListener('toggle', runChecks, true);
}

/** A template reaches the page as text, so its buttons carry the key to their request. */
const TICKET = 'data-retry-ticket';
/** The failures on offer, by their message or by a template's ticket. */
const offers = new Map();
let spelling = {};
const isRetryButton = (element) => element instanceof Element &&
    ['hx-', 'data-hx-', spelling.prefix].some((prefix) => element.hasAttribute(`${prefix}response-retry`));
const messagesOnOffer = () => [...offers.keys()].filter((key) => typeof key !== 'string');
function requestsOf(button) {
    const key = button.getAttribute(TICKET) ?? messagesOnOffer().find((message) => holds(message, button));
    return offers.get(key) ?? [];
}
/** Drops what can no longer be repeated, and hides the buttons that have nothing left. */
function refreshButtons() {
    for (const [key, requests] of offers) {
        const repeatable = requests.filter(isRepeatable);
        repeatable.forEach(forgetWhatHasLeft);
        if (repeatable.length || typeof key !== 'string')
            offers.set(key, repeatable);
        else
            offers.delete(key);
    }
    const inMessages = messagesOnOffer().flatMap(elementsIn).filter(isRetryButton);
    for (const button of [...inMessages, ...document.querySelectorAll(`[${TICKET}]`)]) {
        button.toggleAttribute('hidden', !requestsOf(button).length);
    }
    return offers.size > 0;
}
/** The person has moved on from a write or a navigation once they start another. */
const isExclusive = ({ method, isNavigation }) => method !== 'GET' || isNavigation;
function offerIn(message, request) {
    const all = [...(offers.get(message) ?? []), request].sort((a, b) => b.sentAt - a.sentAt);
    const latestExclusive = all.find(isExclusive);
    offers.set(message, all.filter((one) => one === latestExclusive || !isExclusive(one)).reverse());
    keepChecking(refreshButtons);
}
function withdrawFrom(message) {
    offers.delete(message);
}
/** Without a request, as for a success, the buttons have nothing to repeat. */
function offerInTemplate(copy, request) {
    const buttons = elementsIn(copy).filter(isRetryButton);
    if (!buttons.length)
        return;
    // Not a count, since Back may bring a button from before the page was loaded.
    const ticket = `${Math.random()}`;
    for (const button of buttons) {
        button.setAttribute(TICKET, ticket);
        button.toggleAttribute('hidden', !request || !isRepeatable(request));
    }
    if (request)
        offers.set(ticket, [request]);
    keepChecking(refreshButtons);
}
const stopPropagation = (event) => event.stopPropagation();
function onClick(event) {
    const button = event.composedPath().find(isRetryButton);
    if (!button)
        return;
    // It submits no form, and sets off no source that it stands in.
    event.preventDefault();
    button.addEventListener('click', stopPropagation, { once: true });
    // The first click of a double click may have failed again already.
    if (event.detail > 1)
        return;
    for (const request of requestsOf(button))
        void repeat(request, { starter: 'person', actedAt: event.timeStamp });
}
function listenForRetry(config) {
    spelling = config;
    window.addEventListener('click', onClick, true);
    document.addEventListener('htmx:historyRestore', refreshButtons);
}

// What is swapped in place of the response's body.
const replacesBody = ({ values, isLiteral }) => !!(values.template || isLiteral);
/** Without `<body>`, htmx 1.9 would lose leading space. Any parser turns a carriage return into a line feed. */
const escapeHtml = (text) => `<body>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\r', '&#13;')}`;
/** The copy stays in the template's own document, where nothing loads or runs. */
function filledCopyOf({ content }, decision, request) {
    const copy = content.ownerDocument.createElement('div');
    copy.append(content.cloneNode(true));
    fillIn(copy, decision, new Map());
    offerInTemplate(copy, isError(decision.plan.outcome) ? request : undefined);
    return copy;
}
/** For a plan that `replacesBody`. */
function contentFor(decision, request) {
    const { values, isLiteral } = decision.plan;
    const copy = values.template && filledCopyOf(values.template, decision, request);
    const text = copy ? copy.textContent : decision.exchange.text;
    return { html: isLiteral ? escapeHtml(text) : copy.innerHTML, text };
}

const ROUTING_DEFAULTS = {
    responseTargetWildcard: false,
    responseTargetPrefersRetargetHeader: true,
    responseTargetPrefersExisting: false,
    responseTargetUnsetsError: true,
    responseTargetSetsError: false,
};
function fillInDefaults(config, defaults) {
    for (const [key, value] of Object.entries(defaults)) {
        if (config[key] === undefined)
            config[key] = value;
    }
}
/** Server templates often write an option as a string, so "false" is false. */
const isOn = (option) => !!option && option !== 'false';
const textOf = (option) => (typeof option === 'string' && isOn(option) ? option : '');
/** In lower case, as HTML makes the names of attributes. */
const wildcardOf = (config) => textOf(config.responseTargetWildcard).toLowerCase();

// The decision that both builds share: where a response goes, once the server and the options have had their say.
const obeysRetarget = ({ isRetargeted, core }) => isRetargeted && isOn(core.htmx.config.responseTargetPrefersRetargetHeader);
/** Whether the header or an option makes the response swap into the target that htmx has for it. */
function keepsTarget(exchange) {
    const { outcome, target, core } = exchange;
    return (outcome !== 200 && !!target && (obeysRetarget(exchange) || isOn(core.htmx.config.responseTargetPrefersExisting)));
}
/** Whether this is a target rule that nothing outranks. */
function isTargetRule({ aspect, pattern }, exchange) {
    if (aspect !== 'target' || obeysRetarget(exchange) || keepsTarget(exchange))
        return false;
    // Pages use `2*` for 201 to 299 beside `hx-target`, so it takes a 200 only if nothing else names a target.
    return exchange.outcome !== 200 || pattern === '200' || !(exchange.isRetargeted || exchange.namesTarget());
}
function routeOf(rules, exchange) {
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
const winnersOf = (contests) => Object.values(contests).map(([winner]) => winner);
/** A source that has left the page, or is in a shadow root, inherits nothing from <body>. Its errors must still be seen. */
function rulesWithSafetyNet({ core, source, outcome }) {
    const patterns = patternsFor(outcome, wildcardOf(core.htmx.config));
    const rules = rulesFor(core, source, patterns, takesUnset);
    if (!isError(outcome) || source.getRootNode() === document)
        return rules;
    return [
        ...rules,
        ...rulesFor(core, document.body, patterns, takesUnset).filter(({ aspect }) => aspect === 'fallback'),
    ];
}
function contestsFor(exchange) {
    const contests = {};
    for (const rule of rulesWithSafetyNet(exchange)) {
        const { aspect } = rule;
        if (!isAspect(aspect) || (ASPECTS[aspect].needsError && !isError(exchange.outcome)))
            continue;
        if (aspect === 'target' && !isTargetRule(rule, exchange))
            continue;
        const rivals = (contests[aspect] ??= []);
        rivals.push(rule);
    }
    // The server has chosen the place, so it is its body that goes there.
    if (exchange.isRetargeted && !contests.target)
        delete contests.template;
    if (exchange.isRetargeted)
        delete contests.redirect;
    return contests;
}

/** The style in a value of `hx-swap`, without its modifiers. It is empty if the value has only modifiers. */
const styleOf = (swap = '') => /^\s*(\w+)(?!\S)/.exec(swap)?.[1] ?? '';
const showsNothing = (style) => style === 'none' || style === 'delete';

function isFitFor(place, values, exchange, isLiteral) {
    const { imposed, text } = exchange;
    const chosenSwap = imposed.swap ?? values.swap;
    const swap = chosenSwap ?? exchange.plainSwapStyle();
    // Chosen for this status, `none` is what the author meant. From a plain hx-swap it was meant for the success.
    if (showsNothing(styleOf(swap)))
        return !!chosenSwap;
    // The multi-swap extension shows only the parts whose ids its style lists.
    const parts = swap.startsWith('multi:') && `${swap.match(/#[^\s,:]+/g)}`;
    if (values.template)
        return !parts;
    if (!/\S/.test(text) || !isMarkup(exchange))
        return false;
    const select = parts || (imposed.select ?? values.select ?? exchange.plainSelect());
    const isSelected = !!select && select !== 'unset' && !isLiteral;
    if (!isSelected && isWholePage(text))
        return place === document.body;
    const hasPartials = !isLiteral && /<hx-partial/i.test(text) && has(exchange.core, 'partials');
    return !(isSelected || hasPartials) || showsSomething(exchange, isSelected ? select : '', hasPartials);
}
/** What htmx would select from, in a document where nothing can load or run. */
function parse({ core, text }) {
    const documentOf = (html) => new DOMParser().parseFromString(html, 'text/html');
    if (!isWholePage(text))
        return documentOf(`<body><template>${text}</template>`).querySelector('template').content;
    const page = documentOf(text);
    const fragment = page.createDocumentFragment();
    for (const part of has(core, 'selectBodyTag') ? [page.body] : [...page.body.children])
        fragment.append(part);
    return fragment;
}
function showsSomething(exchange, select, hasPartials) {
    try {
        const fragment = parse(exchange);
        for (const partial of hasPartials ? fragment.querySelectorAll('hx-partial') : []) {
            const target = attributeOf(partial, 'target') || `[id="${partial.id}"]`;
            if (exchange.core.find(exchange.source, target))
                return true;
            partial.remove();
        }
        return select ? !!fragment.querySelector(select) : !!(fragment.firstElementChild || fragment.textContent.trim());
    }
    catch (error) {
        // Under Trusted Types only htmx may parse, and its adapter looks at the result. Any other error is a selector's.
        return error instanceof TypeError;
    }
}

/** Browsers follow a 302 unseen, so an expired session arrives as the login page. A malformed option is a problem. */
function checkSession({ core, requestUrl, responseUrl }) {
    const login = textOf(core.htmx.config.responseTargetLoginUrl);
    try {
        const isExpired = !!login && !!responseUrl && isSamePage(responseUrl, login) && !isSamePage(requestUrl, login);
        return { isExpired, problems: [] };
    }
    catch (error) {
        return { problems: [{ rule: { attribute: 'responseTargetLoginUrl', value: login }, error: error }] };
    }
}

// Decides what becomes of a response in the full build. It reports nothing and changes nothing.
function makePlan(exchange) {
    const plan = lookUp(exchange);
    const { values, outcome } = plan;
    if (plan.isVoided)
        keepOnly(plan, 'fallback');
    dropWhatCannotBeUnselected(plan, exchange);
    if (values.redirect) {
        keepOnly(plan, 'redirect');
        return { ...plan, verdict: 'redirect' };
    }
    if (plan.route.target && (!isFailure(outcome) || values.template))
        plan.verdict = 'swap';
    plan.isLiteral = isLiteral(plan, exchange);
    const place = placeOfError(plan, exchange);
    if (values.fallback && !obeysRetarget(exchange) && !(place && isFitFor(place, values, exchange, plan.isLiteral))) {
        return fallingBack(plan);
    }
    if (plan.isExpired && !values.target) {
        // No rule takes the login page, so htmx decides alone.
        keepOnly(plan);
        return { ...plan, verdict: 'leave', isLiteral: false };
    }
    if (!showsNothing(styleOf(exchange.imposed.swap ?? values.swap)))
        plan.landing = place;
    return plan;
}
const fallingBack = (plan) => ({ ...plan, verdict: 'fall back', landing: undefined });
function lookUp(asItCame) {
    const { isExpired, problems } = checkSession(asItCame);
    const exchange = isExpired ? { ...asItCame, outcome: 401 } : asItCame;
    const contests = contestsFor(exchange);
    const route = routeOf(contests.target ?? [], exchange);
    const plan = { outcome: exchange.outcome, isExpired, contests, route, values: {}, problems, verdict: 'leave' };
    for (const rule of winnersOf(contests)) {
        const { resolve, needs, voidsOthers } = ASPECTS[rule.aspect];
        try {
            const value = (rule === route.rule && route.target) || resolve(rule, exchange);
            if (value && (!needs || has(exchange.core, needs)))
                Object.assign(plan.values, { [rule.aspect]: value });
        }
        catch (error) {
            problems.push({ rule, error: error });
            plan.isVoided ||= voidsOthers;
        }
    }
    return plan;
}
/** Takes out the other aspects. A broken rule stays in its contest, where `explain` shows it. */
function keepOnly(plan, kept) {
    if (plan.route.rule)
        plan.route = {};
    for (const winner of winnersOf(plan.contests)) {
        if (winner.aspect === kept || plan.problems.some(({ rule }) => rule === winner))
            continue;
        delete plan.contests[winner.aspect];
        delete plan.values[winner.aspect];
    }
}
/** A selection that stays in force would blank a template, so the response is better shown as it is. */
function dropWhatCannotBeUnselected({ values, outcome }, exchange) {
    const needsWhole = values.template || values.select === 'unset';
    if (!needsWhole || isFailure(outcome) || exchange.canUnselect())
        return;
    delete values.template;
    delete values.select;
}
/** A header that asks for text counts too, but only for a response that is routed. */
const isLiteral = ({ values, verdict }, { imposed }) => (!!values.swap || verdict === 'swap') && styleOf(imposed.swap ?? values.swap) === 'textContent';
/** The element that someone has chosen for this error, if it is still in the page. */
function placeOfError({ route, outcome, isExpired }, exchange) {
    // To htmx the login page is a success, so its wish to swap that is no choice of a place.
    const isChosen = route.target || (exchange.isMeantToSwap && !isExpired);
    if (!isError(outcome) || !isChosen)
        return;
    const { target = route.target ?? exchange.target } = exchange.imposed;
    return target?.isConnected ? target : undefined;
}

/** Made apart from the event, so that a page that keeps the function does not keep the response. */
const retryOf = (request) => () => void repeat(request, { starter: 'script' });
/** False if the page has cancelled the event. */
function announceFallback(message, { plan, exchange }, request) {
    const detail = {
        source: exchange.source,
        status: plan.outcome,
        text: exchange.text,
        method: request.method,
        headers: exchange.responseHeaders(),
        retry: retryOf(request),
    };
    const options = { bubbles: true, composed: true, cancelable: true, detail };
    return message.dispatchEvent(new CustomEvent(`${NAME}:fallback`, options));
}

// The three kinds of message: a popover, a dialog, and any other element.
const isPopover = (message) => typeof message.popover === 'string';
const isDialog = (message) => message instanceof HTMLDialogElement && !isPopover(message);
/** A morph can take `open` from a dialog, which then cannot be seen or closed but still makes the page inert. */
const isModal = (dialog) => dialog.matches(':modal');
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
    // On a dialog or a popover too, which would otherwise open unseen.
    message.removeAttribute('hidden');
    if (isPopover(message) && !isShown(message))
        message.showPopover();
    if (!isDialog(message) || message.open)
        return;
    if (isModal(message))
        message.open = true;
    else
        message.showModal();
}
function hide(message) {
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
/** Makes the markup say that the message is hidden, with no event and no move of the focus. Returns the way back. */
function feignHidden(message) {
    const attribute = isDialog(message) ? 'open' : 'hidden';
    const toggle = () => void (isPopover(message) || message.toggleAttribute(attribute));
    toggle();
    return toggle;
}

// A modal makes all else inert, popovers too. So a message moves into the topmost one, and a marker keeps its place.
/** A framework's modal, such as Bootstrap's, keeps the keyboard and a screen reader in just as a dialog does. */
const MODAL = 'dialog:modal, [aria-modal=true]';
const visits = new WeakMap();
/** Nothing lists the modals in their order, but the backdrop of the topmost covers the page's corner. */
function topmostModal() {
    const modals = [...document.querySelectorAll(MODAL)];
    if (!modals.length)
        return;
    const atCorner = document.elementsFromPoint(0, 0).map((element) => element.closest(MODAL));
    return atCorner.find(Boolean) ?? modals.reverse().find((modal) => modal.matches('dialog:modal'));
}
/** Moving closes a popover and drops the focus. So does leaving the page with a modal, which is no dismissal. */
function move(message, put) {
    const wasShown = isShown(message) || !message.isConnected;
    const focused = document.activeElement;
    put();
    if (wasShown)
        show(message);
    if (holds(message, focused))
        focused.focus();
}
/** Returns whether it was away. */
function bringHome(message) {
    const { modal, marker } = visits.get(message) ?? {};
    if (!marker)
        return false;
    visits.delete(message);
    move(message, () => {
        // If a swap has taken the marker, it has taken the message. But a morph may have put that back by its id.
        if (message.parentNode === modal)
            message.remove();
        marker.replaceWith(message);
    });
    return true;
}
function bringWithinReach(message) {
    // A dialog goes on top by itself.
    if (isDialog(message))
        return;
    const modal = topmostModal();
    const marker = visits.get(message)?.marker;
    if (marker?.isConnected && message.parentNode === modal)
        return;
    bringHome(message);
    if (!modal || !message.isConnected || !isShown(message) || holds(modal, message) || holds(message, modal))
        return;
    visits.set(message, { modal, marker: message.parentNode.insertBefore(new Comment(), message) });
    move(message, () => modal.append(message));
    message.scrollIntoView({ block: 'nearest' });
}

class RaisedMessage {
    constructor(element, core) {
        this.element = element;
        this.core = core;
        /** What it held before errors were written into it. */
        this.ownContent = new Map();
    }
    wasRaisedBy({ source }) {
        return this.cause.source.deref() === source;
    }
    isOutdatedBy(request) {
        const { sentAt, shownAt } = this.cause;
        return (this.wasRaisedBy(request) && request.sentAt > sentAt) || request.actedAt >= shownAt;
    }
    /** Takes out the earlier error, unless that has brought the new one's source or target, as a form sent back does. */
    makeRoomFor({ plan, exchange }) {
        const { element, ownContent } = this;
        const cameWithError = (part) => !!part && holds(element, part) && !ownContent.has(part);
        if (!ownContent.has(element) || ![exchange.source, plan.landing].some(cameWithError))
            this.restoreOwnContent();
    }
    showError(decision, { source, sentAt }) {
        const { element, ownContent } = this;
        this.cause = { source: new WeakRef(source), sentAt, shownAt: performance.now() };
        if (decision.plan.landing)
            keepWhole(ownContent, element);
        fillIn(element, decision, ownContent);
        show(element);
        bringWithinReach(element);
    }
    /** Follows a change to the page. Returns whether it is still on show. */
    keepOnShow() {
        const { element } = this;
        this.stopFeigning?.();
        const wasSwappedOut = !element.isConnected;
        bringWithinReach(element);
        if (!element.isConnected || !isShown(element))
            return false;
        if (wasSwappedOut)
            this.revive(element);
        show(element);
        return true;
    }
    lower() {
        const { element } = this;
        this.stopFeigning?.();
        const wasSwappedOut = !element.isConnected;
        bringHome(element);
        hide(element);
        withdrawFrom(element);
        this.restoreOwnContent();
        if (wasSwappedOut)
            this.revive(element);
    }
    /** Gives it the markup that it had at first, until the next change to the page is followed. */
    feignLowered() {
        bringHome(this.element);
        const showAgain = feignHidden(this.element);
        const errorContent = restore(this.ownContent);
        this.stopFeigning = () => {
            this.stopFeigning = undefined;
            restore(errorContent);
            showAgain();
        };
    }
    restoreOwnContent() {
        const swappedOut = [...this.ownContent.keys()].filter((node) => !node.parentNode);
        restore(this.ownContent);
        this.ownContent.clear();
        for (const node of swappedOut)
            this.revive(node);
    }
    /** htmx takes its listeners off whatever it swaps out, and htmx 4 puts them back only one element at a time. */
    revive(node) {
        if (!(node instanceof Element) || !node.isConnected)
            return;
        for (const element of elementsIn(node))
            this.core.htmx.process(element, true);
    }
}

// When a fallback message comes and goes.
const raised = new Map();
/** For a poller that keeps failing, the message that it has had its one turn with. */
const shownByPoller = new WeakMap();
const isRaised = (message) => raised.has(message);
/** The message that takes the error, or that the error is swapped into. */
function messageFor({ verdict, values, landing }) {
    if (verdict === 'fall back')
        return values.fallback;
    if (landing)
        return [values.fallback, ...raised.keys()].find((message) => message && holds(message, landing));
}
function hasHadItsTurn(message, { source, starter }) {
    if (starter !== 'poller')
        return false;
    const hasHad = shownByPoller.get(source)?.deref() === message;
    shownByPoller.set(source, new WeakRef(message));
    return hasHad;
}
function showMessage(message, decision, request) {
    runChecks();
    const earlier = raised.get(message);
    const isRepeat = hasHadItsTurn(message, request);
    // Only the person takes over a message, so that a poller's next success cannot hide a failed save.
    const takesOver = !isRepeat && (!earlier || earlier.wasRaisedBy(request) || request.starter === 'person');
    if (takesOver)
        earlier?.makeRoomFor(decision);
    if (!isRepeat && decision.plan.verdict === 'fall back' && !announceFallback(message, decision, request))
        return;
    request.message = message;
    if (takesOver)
        raise(message, decision).showError(decision, request);
    if (isRaised(message))
        offerIn(message, request);
}
function raise(message, { exchange }) {
    if (!isRaised(message))
        raised.set(message, new RaisedMessage(message, exchange.core));
    keepChecking(followPage);
    window.addEventListener('popstate', hideOnBack);
    // The browser may keep the whole page for the Back button.
    window.addEventListener('pagehide', hideAll);
    return raised.get(message);
}
function hideWhere(isOver) {
    for (const [message, one] of raised) {
        if (!isOver(one, message))
            continue;
        raised.delete(message);
        one.lower();
    }
}
function followPage() {
    hideWhere((one) => !one.keepOnShow());
    return raised.size > 0;
}
/** Hides what the outcome of this request has made old news. */
function hideOutdated(request, outcome) {
    if (!isError(outcome))
        shownByPoller.delete(request.source);
    hideWhere((one, message) => message !== request.message && one.isOutdatedBy(request));
}
const hideAll = () => hideWhere(() => true);
/** A link to a fragment fires this event too, but has no state of htmx's. */
function hideOnBack({ state }) {
    if (state?.htmx)
        hideAll();
}
/** For the moment in which htmx copies the page's markup for the Back button. */
function hideFromSnapshot() {
    runChecks();
    for (const one of raised.values())
        one.feignLowered();
    queueMicrotask(runChecks);
}
/** A selector such as `next p` misses a message that has moved into a modal. Returns whether any had. */
const bringAllHome = () => [...raised.keys()].filter(bringHome).length > 0;

// The changes to the page that need nothing from htmx, in the order in which an adapter asks for them.
/** The plan for a real response. If a rule seems broken, it may only be that its message is away from its place. */
function decideOn(exchange) {
    const plan = makePlan(exchange);
    return { exchange, plan: plan.problems.length && bringAllHome() ? makePlan(exchange) : plan };
}
const hasEffects = (plan) => !!(plan.values.reset || plan.values.redirect || messageFor(plan));
function reset(element, outcome, request) {
    // Not `element.reset`, which is the button of that name, if the form has one.
    if (element instanceof HTMLFormElement)
        HTMLFormElement.prototype.reset.call(element);
    else if (isError(outcome))
        takeBack(element, request);
    else
        resetField(element, request);
}
/** After clearing, and before the swap. */
function applyEffects(decision, request) {
    const { values, outcome } = decision.plan;
    for (const element of values.reset ?? [])
        reset(element, outcome, request);
    if (values.redirect)
        location.href = values.redirect;
    const message = messageFor(decision.plan);
    if (message)
        showMessage(message, decision, request);
}
/** An abort has no outcome. */
function finishRequest(request, outcome) {
    markEnded(request, outcome);
    if (!outcome)
        return;
    if (!isError(outcome))
        acceptFields(request);
    hideOutdated(request, outcome);
    runChecks();
}

// Tells the console and the page of a broken rule.
function reportProblem({ attribute, value }, error, source, status) {
    const message = `${attribute}="${value}": ${error instanceof BrokenRule ? error.message : error}`;
    const detail = { attribute, value, status, message };
    const audience = source.isConnected ? source : document;
    complain(message);
    audience.dispatchEvent(new CustomEvent(`${NAME}:error`, { bubbles: true, composed: true, detail }));
}
function reportProblems({ plan, exchange }) {
    for (const { rule, error } of plan.problems)
        reportProblem(rule, error, exchange.source, plan.outcome);
}

// htmx 1.9 and 2 still read the page after their last hook before a swap, so emptying an element takes some care.
function clear({ config }, element, source, target) {
    const nodes = [...element.childNodes];
    function removeAll(which) {
        for (const node of which)
            if (node.parentNode === element)
                element.removeChild(node);
    }
    // htmx reads what the source inherits as it swaps, so the node that holds the source goes afterwards.
    const holder = nodes.find((node) => holds(node, source));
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
/** The snapshot for the Back button, if htmx takes one for this response, comes between the swap event and the swap. */
function aroundSnapshot(before, after) {
    document.addEventListener('htmx:beforeHistorySave', before, true);
    document.addEventListener('htmx:historyItemCreated', after, true);
    queueMicrotask(() => {
        document.removeEventListener('htmx:beforeHistorySave', before, true);
        document.removeEventListener('htmx:historyItemCreated', after, true);
    });
}
/** `swap:` and view transitions put the swap off. No event is sure to follow it, but the target always loses its class. */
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
function withholdHead(xhr) {
    withheld.add(xhr);
    document.addEventListener('htmx:beforeHeadMerge', cancelMerge, true);
}

// The steps that both builds take on htmx 1.9 and 2.
/**
 * Reads headers by their name in lower case. It checks the list first, since asking for one that CORS hides logs an
 * error. Getting the list is slow, so steps that follow each other share one reader.
 */
function headersOf(xhr) {
    const list = `\n${xhr.getAllResponseHeaders().toLowerCase()}`;
    return (name) => (list.includes(`\n${name}:`) ? xhr.getResponseHeader(name) : undefined);
}
function routeExchangeOf$1(core, info, header = headersOf(info.xhr)) {
    const { xhr, etc, target, requestConfig } = info;
    const source = requestConfig.elt;
    return {
        core,
        source,
        outcome: xhr.status,
        target,
        usualTarget: requestConfig.target,
        isRetargeted: !!target && !!header('hx-retarget'),
        namesTarget: () => !!(info.boosted || etc.returnPromise || core.api.getClosestAttributeValue(source, 'hx-target')),
    };
}
function swapInto$1(target, { htmx: { config } }, info) {
    info.shouldSwap = true;
    info.target = target;
    info.isError = info.isError
        ? !isOn(config.responseTargetUnsetsError)
        : info.xhr.status !== 200 && isOn(config.responseTargetSetsError);
}
/** Before 2.0.3 the swap event does not say which style htmx has settled on. */
const swapSpecOf = ({ api }, info) => api.getSwapSpecification(info.requestConfig.elt, info.swapOverride ?? headersOf(info.xhr)('hx-reswap') ?? info.etc.swapOverride);
/** The `textContent` style of htmx 2 is the one swap that does not parse what it is given. */
const insertsRawText = (core, info) => hasRawTextContent(core) && swapSpecOf(core, info).swapStyle === 'textContent';
/** The label says nothing of a body that a listener has rewritten. */
const contentTypeOf$1 = ({ xhr, serverResponse }, header = headersOf(xhr)) => (serverResponse === xhr.response && header('content-type')) || '';
function keepJsonText(core, info) {
    if (!isJson(info.serverResponse, contentTypeOf$1(info)))
        return;
    if (!insertsRawText(core, info))
        info.serverResponse = escapeJson(info.serverResponse);
    withholdHead(info.xhr);
}

// Translates a request of htmx 1.9 or 2 for the full plan.
const isNavigation$1 = ({ boosted, requestConfig }) => !!boosted && requestConfig.verb.toUpperCase() === 'GET';
function allHeadersOf(xhr) {
    const lines = xhr.getAllResponseHeaders().matchAll(/(.+?): (.*)/g);
    return new Headers([...lines].map(([, name, value]) => [name, value]));
}
/** Before the swap event there is only the request's part of `info`, and the body counts as empty. */
function exchangeOf$1(core, info, failure) {
    const { xhr, etc, pathInfo } = info;
    const source = info.requestConfig.elt;
    const header = headersOf(xhr);
    const inherited = (name) => core.api.getClosestAttributeValue(source, name) ?? '';
    // If the swap event's style is not the request's own, a listener or responseHandling has chosen it.
    const chosenSwap = info.swapOverride === etc.swapOverride ? undefined : info.swapOverride;
    const imposed = {
        swap: chosenSwap ?? header('hx-reswap'),
        select: header('hx-reselect') ?? info.select,
    };
    return Object.assign(routeExchangeOf$1(core, info, header), {
        requestUrl: pathInfo.finalRequestPath,
        responseUrl: xhr.responseURL,
        navigation: isNavigation$1(info) ? pathInfo : undefined,
        text: info.serverResponse ?? '',
        contentType: contentTypeOf$1(info, header),
        isMeantToSwap: !!info.shouldSwap,
        imposed,
        plainSwapStyle: () => core.api.getSwapSpecification(source, etc.swapOverride).swapStyle,
        plainSelect: () => info.selectOverride ?? inherited('hx-select'),
        canUnselect: () => !imposed.select && (has(core, 'unselect') || !inherited('hx-select')),
        responseHeaders: () => allHeadersOf(xhr),
    }, 
    // Firefox keeps the address of a request that has failed.
    failure && { outcome: failure, target: undefined, responseUrl: undefined });
}

// Writes a plan where htmx 1.9 and 2 read it: into `etc`, the options of a request, and into the swap event.
const NO_SUCH_ID = '#response-targets-nothing';
function writeOverrides(core, info, { values, isLiteral, verdict }) {
    if (verdict === 'redirect')
        info.keepIndicators = true;
    const { swap, template, 'push-url': push } = values;
    // A copy, since `issueRequest` from `htmx:confirm` hands one object to every request that it makes.
    const etc = (info.etc = { ...info.etc });
    // htmx 1.9 has no such style. It gets the text escaped instead.
    if (swap)
        etc.swapOverride = isLiteral && !hasRawTextContent(core) ? swap.replace('textContent', 'innerHTML') : swap;
    if (template)
        etc.selectOOB = NO_SUCH_ID;
    if (push)
        etc.push = push;
    if (push === 'false' && has(core, 'falsePushAsAbsent'))
        keepAddress(info);
}
/** htmx 2.0.9 and 2.0.10 go on from a push of "false" to `hx-replace-url`, and then to boosting. */
function keepAddress({ etc, boosted, pathInfo }) {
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

// A swap that htmx 1.9 and 2 will not make for us. It takes the content whole, and leaves history alone.
function swapOurselves$1(core, info, payload) {
    const spec = swapSpecOf(core, info);
    if (!has(core, 'ownSwap'))
        return insertAndSettle(core.api, info, spec, payload);
    info.target.classList.add(core.htmx.config.swappingClass);
    core.api.swap(info.target, payload, spec, { contextElement: info.requestConfig.elt, eventInfo: info });
}
/** htmx 1.9 reads `hx-select` from the element that it is given. This one unsets it, and keeps the source's extensions. */
const withoutSelection = (source) => ({ parentElement: source, getAttribute: () => 'unset' });
/** htmx 1.9 offers only the insertion. */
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

// Notes what the effects must know of a request of htmx 1.9 or 2, and how to send it again.
const requests = new WeakMap();
const asAsked = new WeakMap();
/** By the `headers` option, the one object that `htmx.ajax` passes on untouched. */
const repeats = new WeakMap();
/** Listeners may change the verb and the path, and will do so again for a repeat. */
function noteAsAsked(event) {
    const config = event.detail;
    asAsked.set(config, { verb: config.verb, path: config.path });
}
/** First asked for as the request is sent, unless only its target is inside `hx-ext`. */
function requestOf$1(core, info) {
    if (!requests.has(info.xhr))
        requests.set(info.xhr, noteRequest$1(core, info));
    return requests.get(info.xhr);
}
function noteRequest$1(core, info) {
    const { requestConfig, etc } = info;
    const { elt: source, triggeringEvent: event } = requestConfig;
    const method = requestConfig.verb.toUpperCase();
    const submitter = core.api.getInternalData(source).lastButtonClicked;
    const repeat = repeats.get(etc.headers);
    // A repeat goes through htmx.ajax, but must count as what it repeats.
    if (repeat)
        etc.returnPromise = repeat.returnPromise;
    const request = {
        // A poll and a `load` trigger have no event. Nor has `htmx.ajax`, but it asks for a promise.
        ...(repeat?.origin ?? originOf(event, !event && !etc.returnPromise)),
        source,
        method,
        event,
        isNavigation: isNavigation$1(info),
        needs: [submitter, etc.targetOverride],
        send: senderOf$1(core, source, submitter, asAsked.get(requestConfig) ?? requestConfig, etc),
        fields: fieldsAtStake(core, source, method),
        sentAt: tick(),
    };
    markSent(request);
    return request;
}
function senderOf$1({ htmx, api }, source, submitter, { verb, path }, etc) {
    return (event, origin) => {
        const headers = { ...etc.headers };
        repeats.set(headers, { origin, returnPromise: etc.returnPromise });
        // A form has forgotten its button when the focus left it.
        const data = api.getInternalData(source);
        data.lastButtonClicked = submitter;
        const options = { ...etc, source, event, headers, target: etc.targetOverride, swap: etc.swapOverride };
        const done = htmx.ajax(verb, path, options);
        data.lastButtonClicked = null;
        return done;
    };
}

// What the full build does on htmx 1.9 and 2. A response passes through `onSend`, `prepare` and `onSwap`, in that order.
/** For a request that was sent from inside `hx-ext`: its first plan, once it has an outcome. */
const watched = new WeakMap();
function listenToHtmx2() {
    window.addEventListener('htmx:configRequest', noteAsAsked, true);
    window.addEventListener('htmx:onLoadError', fallBackAfterThrow, true);
    window.addEventListener('htmx:beforeHistorySave', hideFromSnapshot, true);
}
/** The request is the one thing that still reaches us once its source has left the page. */
function onSend$1(core, info) {
    // A request with a handler of its own, such as a preload, is not for the page.
    if (info.etc.handler)
        return;
    const { xhr } = info;
    const request = requestOf$1(core, info);
    watched.set(xhr, { core });
    xhr.addEventListener('readystatechange', () => xhr.readyState === 4 && xhr.status && prepare(core, info));
    xhr.addEventListener('error', () => fail(core, info, 'network'));
    xhr.addEventListener('timeout', () => fail(core, info, 'timeout'));
    xhr.addEventListener('loadend', () => finishRequest(request, watched.get(xhr).plan?.outcome));
}
/** htmx settles the swap style and the history before it fires the swap event. */
function prepare(core, info, failure) {
    const decision = decideOn(exchangeOf$1(core, info, failure));
    watched.set(info.xhr, { core, plan: decision.plan });
    if (!isPlainSuccess(decision.plan))
        writeOverrides(core, info, decision.plan);
    return decision;
}
/** A 200 that no rule matches, as most responses are. It needs no more work. */
const isPlainSuccess = (plan) => plan?.outcome === 200 && !winnersOf(plan.contests).length && !plan.problems.length;
/** Plans afresh, since there is a body now, and a listener for the swap event may have changed a rule. */
function onSwap$1(core, info) {
    if (isPlainSuccess(watched.get(info.xhr)?.plan))
        return;
    const decision = decideOn(exchangeOf$1(core, info));
    const { verdict, isExpired, route } = decision.plan;
    if (verdict !== 'leave') {
        info.shouldSwap = false;
        info.isError ||= isExpired || verdict === 'fall back';
    }
    if (verdict === 'swap') {
        swapInto$1(route.target, core, info);
        keepJsonText(core, info);
    }
    writeSelection(core, info, decision.plan);
    changePage(core, info, decision);
    if (info.shouldSwap && replacesBody(decision.plan))
        replaceBody$1(core, info, decision);
}
/** htmx swaps nothing after a failed connection or a timeout. */
function fail(core, info, failure) {
    const decision = prepare(core, info, failure);
    const { verdict, route } = decision.plan;
    changePage(core, info, decision);
    if (verdict === 'swap')
        swapOurselves$1(core, { ...info, target: route.target }, payloadFor(core, info, decision));
}
/** All that happens beside the swap. */
function changePage(core, info, decision) {
    const { values, route } = decision.plan;
    reportProblems(decision);
    for (const element of values.clear ?? [])
        clear(core.htmx, element, decision.exchange.source, route.target ?? info.target);
    applyEffects(decision, requestOf$1(core, info));
}
function payloadFor(core, info, decision) {
    const { html, text } = contentFor(decision, requestOf$1(core, info));
    return insertsRawText(core, info) ? text : html;
}
function replaceBody$1(core, info, decision) {
    const { plan, exchange } = decision;
    info.serverResponse = payloadFor(core, info, decision);
    withholdHead(info.xhr);
    // An older htmx would apply a selection to content that must go in whole, and has no hook to stop it.
    const losesParts = plan.values.template &&
        !has(core, 'selectOob') &&
        core.api.getClosestAttributeValue(exchange.source, 'hx-select-oob');
    const losesText = plan.isLiteral && !hasRawTextContent(core) && !exchange.canUnselect();
    if (!losesParts && !losesText)
        return;
    info.shouldSwap = false;
    // A copy, since htmx writes to the detail of each event that it fires.
    swapOurselves$1(core, { ...info }, info.serverResponse);
}
/** htmx 2.0.5 and later throw before the swap event if `HX-Retarget` finds nothing. */
function fallBackAfterThrow(event) {
    const info = event.detail;
    const { xhr } = info;
    const core = watched.get(xhr)?.core;
    if (!core || info.successful !== undefined)
        return;
    const { plan, exchange } = decideOn(exchangeOf$1(core, { ...info, serverResponse: xhr.response }));
    const message = plan.values.fallback;
    if (message)
        showMessage(message, { exchange, plan: fallingBack(plan) }, requestOf$1(core, info));
}

// The adapter for htmx 4. It registers the hooks that the build gives it.
const isHistoryRestore = ({ request }) => !!request.headers?.['HX-History-Restore-Request'];
/** No rule applies to the Back button's request, or to a response that leaves the page by a header. */
const isForRules = (ctx) => !(isHistoryRestore(ctx) || ctx.hx.redirect || ctx.hx.location || ctx.hx.refresh === 'true');
/** `start` is called once htmx has accepted the extension, and gives its hooks. */
function extendHtmx4(htmx, start) {
    const extension = {
        init(api) {
            Object.assign(extension, start({ htmx, api, find: (from, selector) => htmx.find(from, selector) }));
        },
    };
    if (htmx.registerExtension(NAME, extension) === false)
        complain('not in htmx.config.extensions');
}

/** This hears an event of htmx 4 after every extension's hook, and before the page. Adding a listener twice does nothing. */
function listenFirst({ htmx }, name, listener, once = false) {
    window.addEventListener(withMetaCharacter(name, htmx.config), listener, { capture: true, once });
}

/**
 * What htmx 4 is told to do with a status: the value of its `hx-status:` attribute, or `false` if `noSwap` has it.
 * htmx goes by the first of 404, 40x and 4xx that either has.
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
/** htmx 4 sends a queued request although the response before it has replaced its source, as after a double click. */
const sentAfterRemoval = new WeakSet();
function noteSource(ctx) {
    if (!ctx.sourceElement.isConnected)
        sentAfterRemoval.add(ctx);
}
/** Nothing if htmx would find no element. */
function locate(core, source, selector) {
    // htmx 4 looks for the element that says `hx-target="this"`, wherever the word came from.
    if (selector === 'this' && core.api.attributeValue(source, 'hx-target') !== 'this')
        return;
    try {
        return core.htmx.find(source, selector);
    }
    catch {
        // An invalid selector finds nothing. htmx reports it if it goes on to use it.
    }
}
function routeExchangeOf(core, ctx) {
    const { sourceElement: source, hx } = ctx;
    const usualTarget = (ctx.target || source);
    const target = hx.retarget ? locate(core, source, hx.retarget) : usualTarget;
    return {
        core,
        source,
        outcome: ctx.response.status,
        target,
        usualTarget,
        isRetargeted: !!target && !!hx.retarget,
        // htmx.ajax makes up an event without a type, unless it is given one.
        namesTarget: () => !!(ctx.target !== source || ctx.event || !ctx.sourceEvent.type || core.api.attributeValue(source, 'hx-target')),
    };
}
const handlingOf = (core, ctx) => statusHandlingOf(core.htmx, core.api.attributeValue, ctx.sourceElement, ctx.response.status);
/** htmx 4 applies `noSwap` and `hx-status:` after every hook. This lets listeners and headers write a key, but not that. */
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
const contentTypeOf = ({ response }) => response.headers?.get('content-type') ?? '';
const withJsonEscaped = (text, ctx) => isJson(text, contentTypeOf(ctx)) ? escapeJson(text) : text;
function swapInto(target, core, ctx) {
    ctx.target = target;
    ctx.hx.retarget = '';
    ctx.text &&= withJsonEscaped(ctx.text, ctx);
    if (handlingOf(core, ctx) === false)
        shieldFromStatusHandling(ctx, 'swap');
}
/** Sends the main content to the rule's one element, whatever the `target:` modifier and the hx-targets extension say. */
function aimAtTarget({ rule, target }, core, { ctx, tasks }) {
    const [main, ...copies] = tasks.filter(({ type }) => type === 'main');
    // If the target has changed, hx-status: or a listener has outranked the rule.
    if (!main || !rule || rule.value === 'default' || ctx.target !== target)
        return;
    main.target = target;
    // hx-targets makes copies of the main task, either before this hook or after it.
    for (const copy of copies)
        tasks.splice(tasks.indexOf(copy), 1);
    if (core.api.attributeValue(ctx.sourceElement, 'hx-targets'))
        main.type = 'partial';
}
/** After a broken rule htmx would put an error in the ordinary target, which is often the form. */
const wouldDoHarm = (core, ctx) => isErrorStatus(ctx.response.status) && !handlingOf(core, ctx);
/** The swap's events still fire, which hx-pending and others wait for. */
function swapNothing({ ctx, tasks }) {
    tasks.length = 0;
    ctx.title = ctx.hx.pushurl = ctx.hx.replaceurl = ctx.push = ctx.replace = '';
}

// Notes what the effects must know of a request of htmx 4, and how to send it again.
/** On the context, so that a copy of that has it too. */
const NOTED = Symbol();
/** Best asked for first at `htmx:config:request`: listeners may then change the request, and a queue may hold it. */
const requestOf = (core, ctx) => (ctx[NOTED] ??= noteRequest(core, ctx));
const isNavigation = ({ request }) => request.method === 'GET' && !!request.headers?.['HX-Boosted'];
function report(ctx, decision) {
    if (!sentAfterRemoval.has(ctx))
        reportProblems(decision);
}
function noteRequest(core, ctx) {
    const { sourceElement: source, sourceEvent: event, request, repeats } = ctx;
    const { method } = request;
    // A repeat goes through htmx.ajax, but must count as what it repeats.
    if (repeats && !repeats.hadEvent)
        ctx.event = undefined;
    const options = ctx.event || !event.type ? ajaxOptionsOf(ctx) : {};
    return {
        ...(repeats?.origin ?? originOf(event, event.type === 'every' || event.type === 'load')),
        source,
        method,
        event,
        isNavigation: isNavigation(ctx),
        needs: [event.submitter, options.target],
        send: senderOf(core, source, method, request.action, options, !!ctx.event),
        fields: fieldsAtStake(core, source, method),
        sentAt: tick(),
    };
}
/** htmx copies the options into the context, so they are what is left without its own notes. */
function ajaxOptionsOf(ctx) {
    const options = { ...ctx };
    for (const note of ['status', 'sourceEvent', 'event', 'request', 'indicators', 'disabledElements'])
        delete options[note];
    // The `request` option replaces htmx's own object, which can abort.
    if (!ctx.request.abort)
        options.request = { ...ctx.request, body: null };
    return options;
}
const senderOf = ({ htmx }, source, method, path, options, hadEvent) => (event, origin) => htmx.ajax(method, path, { ...options, source, event, repeats: { origin, hadEvent } });

// Translates a request of htmx 4 for the full plan.
function exchangeOf(core, ctx) {
    const { hx, response, request } = ctx;
    const attribute = handlingOf(core, ctx) || undefined;
    const byStatus = core.api.HCON.parse(attribute);
    return Object.assign(routeExchangeOf(core, ctx), {
        requestUrl: request.action,
        responseUrl: response.raw?.url,
        navigation: isNavigation(ctx) ? request : undefined,
        text: ctx.text ?? '',
        contentType: contentTypeOf(ctx),
        isMeantToSwap: !!attribute,
        imposed: {
            target: byStatus.target === undefined ? undefined : (locate(core, ctx.sourceElement, byStatus.target) ?? null),
            swap: byStatus.swap ?? hx.reswap,
            select: byStatus.select ?? hx.reselect,
        },
        plainSwapStyle: () => styleOf(ctx.swap) || core.htmx.config.defaultSwap,
        plainSelect: () => ctx.select ?? '',
        canUnselect: () => true,
        responseHeaders: () => new Headers(response.headers),
    });
}
const decide = (core, ctx) => decideOn(exchangeOf(core, ctx));
/** The status and the headers of a response whose body was cut short do not count. */
const decideOnFailure = (core, ctx, failure) => decideOn({ ...exchangeOf(core, { ...ctx, hx: {}, response: { status: 0 } }), outcome: failure, target: undefined });

const endedInTransit = (ctx) => ctx.status.startsWith('error') && !!ctx.fetch && ctx.text === undefined;
/** It goes by the signal, since Firefox gives an AbortError for a body cut short. `window.stop()` leaves no trace. */
function failureOf(ctx) {
    if (!endedInTransit(ctx))
        return;
    // The `request` option of htmx.ajax replaces the object that had the signal.
    const { aborted, reason } = ctx.request.signal ?? {};
    // The reason is htmx's own word, or the error of a page's `AbortSignal.timeout`.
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
/** Only the text tells JSON that is labelled HTML, so that is escaped on its way to hx-head. */
function escapeJsonEarly(ctx) {
    const raw = ctx.response.raw;
    const read = raw.text.bind(raw);
    raw.text = async () => withJsonEscaped(await read(), ctx);
}

// Writes a plan into the context that htmx 4 is about to swap by.
/** Returns whether there will be a swap to shape. Only routing makes htmx swap what `noSwap` drops. */
function writePlan(core, ctx, { plan }) {
    const { swap, select, 'push-url': push } = plan.values;
    // htmx updates history even for a response that it drops. A rule may stop that, but not start it.
    if (push === 'false')
        ctx.push = ctx.replace = 'false';
    if (plan.verdict === 'swap')
        swapInto(plan.route.target, core, ctx);
    else if (plan.verdict !== 'leave' || handlingOf(core, ctx) === false)
        return false;
    if (swap)
        ctx.swap = swap;
    if (push)
        ctx.push = push;
    if (select)
        ctx.select = select === 'unset' ? '' : select;
    return true;
}
function replaceBody(core, ctx, decision) {
    if (!replacesBody(decision.plan))
        return;
    ctx.text = contentFor(decision, requestOf(core, ctx)).html;
    ctx.select = ctx.selectOOB = ctx.hx.reselect = '';
    shieldFromStatusHandling(ctx, 'select');
}
/** hx-csp takes the page's nonce out of the text, as it must for a response. A template is the page's own markup. */
function keepNonceOfTemplate(core, ctx, { plan }) {
    const { text } = ctx;
    if (plan.values.template)
        listenFirst(core, 'htmx:after:request', () => (ctx.text = text), true);
}

// The swaps that we start ourselves, for what htmx 4 would not swap or must not.
/** For each context that is about to be swapped. */
const decisions = new WeakMap();
const hasWorkBesideSwap = (plan) => !!plan.values.clear || hasEffects(plan);
/** It changes nothing until a plan is written into it. */
const blankCopyOf = (ctx) => ({
    ...ctx,
    request: { ...ctx.request, anchor: '' },
    hx: {},
    text: '',
    swap: 'none',
    select: '',
    selectOOB: '',
    push: 'false',
    replace: 'false',
});
/** Even with nothing to insert this fires the swap event, which listeners may cancel and hx-pending waits for. */
function swapOurselves({ htmx }, copy, decision) {
    decisions.set(copy, decision);
    return htmx.swap(copy).catch((error) => complain(`${error}`));
}

// hx-sse, hx-multipart and hx-download take a response out of htmx's hands before our usual hook, in any load order.
const takenOver = new WeakSet();
const labelOf = (response) => response.headers.get('content-type') ?? '';
const isMultipart = (response) => labelOf(response).startsWith('multipart/');
const isStream = (response) => isMultipart(response) || labelOf(response).includes('event-stream');
const isAttachment = ({ headers }) => !!headers.get('content-disposition')?.includes('attachment');
/** Whether this is an error that our rules must have. */
function isOurs(core, ctx, raw) {
    const { status, headers } = raw;
    const { plan } = decide(core, { ...ctx, hx: {}, response: { raw, status, headers } });
    return isError(plan.outcome) && (plan.verdict !== 'leave' || !!plan.isVoided);
}
/** The extension may swap many times by this context, so what must happen once is done apart. */
function routeTakenOver(core, ctx) {
    takenOver.add(ctx);
    const decision = decide(core, ctx);
    report(ctx, decision);
    writePlan(core, ctx, decision);
    if (hasWorkBesideSwap(decision.plan))
        void swapOurselves(core, blankCopyOf(ctx), decision);
}
function followTakeover(core, ctx) {
    const send = ctx.fetch;
    function reclaim(response) {
        const isLabelled = isStream(response) || isAttachment(response);
        if (!(isLabelled || ctx.swap === 'download') || !isOurs(core, ctx, response))
            return response;
        if (ctx.swap === 'download')
            ctx.swap = core.htmx.config.defaultSwap;
        return isLabelled ? withoutThoseLabels(response) : response;
    }
    function check(response) {
        if (ctx.extensionPromise || isMultipart(response))
            routeTakenOver(core, ctx);
    }
    ctx.fetch = (...request) => {
        const arriving = Promise.resolve(send(...request)).then(reclaim);
        // htmx waits for the same promise, so the microtask comes just after it has offered the response around.
        arriving.then((response) => queueMicrotask(() => check(response)), () => { });
        return arriving;
    };
}
function withoutThoseLabels(response) {
    const headers = new Headers(response.headers);
    headers.delete('content-disposition');
    if (isStream(response))
        headers.set('content-type', 'application/octet-stream');
    return new Response(response.body, { status: response.status, headers });
}

/** Of the styles that do anything, only `delete` fires no settle event, which a page might take for a success. */
const deleting = (target) => ({ target, fragment: new DocumentFragment(), swapSpec: 'delete' });
const clearingTasks = (element) => [...element.childNodes].map(deleting);
/** No hook comes between the swap event and the swap, so our effects wait in the list, as the removal of a stand-in. */
function effectsTask(run) {
    const parent = Object.assign(document.createElement('div'), { removeChild: run });
    return deleting(parent.appendChild(document.createElement('div')));
}

// htmx 4.0.0 aborts on a timeout without giving a reason.
/** Puts in a timer that does the same as htmx's, and leaves the reason that later versions give. */
function noteTimeout(core, ctx) {
    if (has(core, 'timeoutReason') || !ctx.requestTimeout)
        return;
    clearTimeout(ctx.requestTimeout);
    ctx.requestTimeout = setTimeout(() => {
        ctx.request.abort?.();
        // The request has gone, so only `failureOf` still reads this.
        ctx.request.signal = AbortSignal.abort('timeout');
    }, core.htmx.parseInterval(ctx.request.timeout ?? core.htmx.config.defaultTimeout));
}

// What the full build does on htmx 4. The hooks stand in the order in which a request passes through them.
/** htmx swaps a response only while `ctx.status` is "issuing". With this in its place, the body is not even parsed. */
const WITHHELD = 'withheld';
/** For a swap that has no response. Pages test `status < 400`, which a 0 would pass. */
const NO_RESPONSE = { status: 599 };
function hooksFor(core) {
    listenFirst(core, 'htmx:config:request', ({ detail }) => requestOf(core, detail.ctx));
    beforeHeadMerge(core, (ctx) => mayMergeHead(core, ctx));
    return {
        htmx_before_request: (_source, { ctx }) => isHistoryRestore(ctx) || onSend(core, ctx),
        htmx_after_request: (_source, { ctx }) => onResponse(core, ctx),
        htmx_response_error: (_source, { ctx }) => withhold(ctx),
        htmx_before_swap: (_source, detail) => onSwap(core, detail),
        htmx_history_cache_before_save: hideFromSnapshot,
        // Not `htmx:error`, which misses a body cut short in Firefox.
        htmx_finally_request: (_source, { ctx }) => isHistoryRestore(ctx) || void finish(core, ctx),
    };
}
/** The lite build has taken the name for good, but each hook has a twin among the DOM events. */
function takeOverFromLite(core) {
    for (const [name, hook] of Object.entries(hooksFor(core))) {
        listenFirst(core, name.replaceAll('_', ':'), ({ target, detail }) => hook(target, detail));
    }
}
function onSend(core, ctx) {
    markSent(requestOf(core, ctx));
    noteSource(ctx);
    noteTimeout(core, ctx);
    followTakeover(core, ctx);
}
const isHarmful = (core, ctx, { plan }) => !!plan.isVoided && plan.verdict === 'leave' && wouldDoHarm(core, ctx);
/** The body has yet to arrive, so an empty page stands in. */
function mayMergeHead(core, ctx) {
    const decision = decide(core, { ...ctx, text: '<html>' });
    const { verdict } = decision.plan;
    if (verdict === 'swap')
        escapeJsonEarly(ctx);
    return ['swap', 'leave'].includes(verdict) && !replacesBody(decision.plan) && !isHarmful(core, ctx, decision);
}
function onResponse(core, ctx) {
    if (!isForRules(ctx) || takenOver.has(ctx))
        return;
    const decision = decide(core, ctx);
    const { verdict, isExpired, values, landing } = decision.plan;
    decisions.set(ctx, decision);
    report(ctx, decision);
    if (verdict === 'redirect')
        ctx.hx.redirect = values.redirect;
    // htmx gives up if the usual target has left, before it looks at the place that hx-status: names.
    if (values.fallback && landing && !decision.exchange.usualTarget.isConnected)
        ctx.target = landing;
    if (writePlan(core, ctx, decision)) {
        replaceBody(core, ctx, decision);
        keepNonceOfTemplate(core, ctx, decision);
    }
    if (isExpired && verdict !== 'leave')
        ctx.response.status = 401;
}
function withhold(ctx) {
    if (decisions.get(ctx)?.plan.verdict === 'fall back')
        ctx.status = WITHHELD;
}
/** Under Trusted Types only htmx may parse a body, so only its tasks tell whether a selection has found anything. */
const turnsOutBlank = ({ plan: { landing, values }, exchange }, { tasks }) => !!landing &&
    !!values.fallback &&
    !values.template &&
    !obeysRetarget(exchange) &&
    !tasks.some(({ target, fragment }) => target && fragment.hasChildNodes());
/** `htmx.swap()` and other extensions come here too, with no request behind them. */
function onSwap(core, detail) {
    const { ctx, tasks } = detail;
    const decision = decisions.get(ctx);
    if (!decision)
        return;
    if (turnsOutBlank(decision, detail))
        decision.plan = fallingBack(decision.plan);
    const { plan } = decision;
    if (plan.verdict === 'fall back' || isHarmful(core, ctx, decision))
        swapNothing(detail);
    aimAtTarget(plan.route, core, detail);
    if (hasEffects(plan))
        tasks.unshift(effectsTask(() => applyEffects(decision, requestOf(core, ctx))));
    tasks.unshift(...(plan.values.clear ?? []).flatMap(clearingTasks));
}
async function finish(core, ctx) {
    const request = requestOf(core, ctx);
    const failure = failureOf(ctx);
    const decision = decisions.get(ctx);
    if (failure)
        await routeFailure(core, ctx, failure);
    else if (ctx.status === WITHHELD)
        await swapOurselves(core, blankCopyOf(ctx), decision);
    const status = endedInTransit(ctx) ? undefined : (decision?.plan.outcome ?? ctx.response?.status);
    finishRequest(request, failure ?? status);
}
/** htmx fires no `htmx:after:swap` for a failed connection, and handlers count on that. */
function muteIfNothingSwapped(event) {
    const { response, swap } = event.detail.ctx;
    if (response === NO_RESPONSE && swap === 'none')
        event.stopImmediatePropagation();
}
async function routeFailure(core, ctx, failure) {
    const decision = decideOnFailure(core, ctx, failure);
    const copy = { ...blankCopyOf(ctx), response: { status: 0 } };
    report(ctx, decision);
    if (decision.plan.verdict === 'swap') {
        copy.swap = ctx.swap;
        writePlan(core, copy, decision);
        replaceBody(core, copy, decision);
        copy.push = 'false';
    }
    else if (!hasWorkBesideSwap(decision.plan))
        return;
    copy.response = NO_RESPONSE;
    listenFirst(core, 'htmx:after:swap', muteIfNothingSwapped);
    await swapOurselves(core, copy, decision);
}

/**
 * What copies of our script know of each other. They share no variable, so it is kept on htmx under this key: `true`
 * once the full build runs it, and before that the lite build's `Core` of htmx 4, or `false`.
 */
const INSTALLED = Symbol.for(NAME);

// The full build: the routing steps of the lite build, and the other aspects beside them.
const DEFAULTS = { ...ROUTING_DEFAULTS, responseTargetLoginUrl: false };
function extend(htmx) {
    const earlier = htmx[INSTALLED];
    htmx[INSTALLED] = true;
    fillInDefaults(htmx.config, DEFAULTS);
    listenForRetry(htmx.config);
    if (!isHtmx4(htmx)) {
        listenToHtmx2();
        extendHtmx2(htmx, onSwap$1, onSend$1);
    }
    else if (earlier === undefined)
        extendHtmx4(htmx, hooksFor);
    else if (typeof earlier === 'object')
        takeOverFromLite(earlier);
}

const LOADING_EVENTS = ['load', 'DOMContentLoaded', 'readystatechange'];
/** Calls `use` as soon as `window.htmx` is another htmx than `known`. With a deferred htmx that is later than our script. */
function withGlobalHtmx(use, ifMissing = () => complain('htmx is not loaded'), known) {
    function check() {
        // Until htmx loads, an element with the id "htmx" would answer to this name.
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
/** `start` is for the htmx that runs the page, if that needs more than `extend`. */
function startBundled(imported, earlierGlobal, extend, start = extend) {
    const own = isHtmx(imported) ? imported : undefined;
    function adopt(pageHtmx) {
        start(pageHtmx);
        if (!own)
            return;
        extend(own);
        standDown(own, pageHtmx);
    }
    if (isHtmx(earlierGlobal) && earlierGlobal !== own)
        return adopt(earlierGlobal);
    if (own)
        start(own);
    withGlobalHtmx(adopt, () => own ?? complain(NO_EXPORT), own);
}
/** Our import has brought a second htmx into a page that has its own. */
function standDown(spare, pageHtmx) {
    if (isHtmx4(spare)) {
        // It would send each request a second time, and it has taken the global.
        spare.initialize = () => { };
        Object.assign(window, { htmx: pageHtmx });
    }
    else if (isHtmx4(pageHtmx)) {
        spare.config.disableSelector = '*';
        complain(`the page has htmx ${pageHtmx.version} and the bundle ${spare.version}, which breaks Back. Import htmx-response-targets/response-targets, which brings no htmx.`);
    }
}

/** Cancels the start-up and the history restores of every htmx 4 but this one, which then runs the page alone. */
function silenceOthersThan(htmx) {
    const ownEvents = new WeakSet();
    const note = (_element, detail) => void ownEvents.add(detail);
    const hooks = { htmx_before_process: note, htmx_before_history_restore: note };
    if (htmx.registerExtension(`${NAME}-require`, hooks) === false) {
        return complain(`with require() and esbuild, htmx.config.extensions must list ${NAME}-require too`);
    }
    function cancelIfForeign(event) {
        if (ownEvents.has(event.detail))
            return;
        event.preventDefault();
        event.stopImmediatePropagation();
    }
    for (const name of ['htmx:before:process', 'htmx:before:history:restore']) {
        window.addEventListener(withMetaCharacter(name, htmx.config), cancelIfForeign, true);
    }
}

// For `require()` in a bundled app. It loads no htmx if the page has one.
function loadHtmx() {
    const imported = require('./imported-htmx.js').default;
    if (isHtmx(imported))
        return imported;
    // Without the `try`, bundlers would refuse this line beside htmx 1.9, which has no such file.
    try {
        const reachable = require('htmx.org/dist/htmx.esm.js').default;
        silenceOthersThan(reachable);
        return reachable;
    }
    catch (error) {
        complain(`${error}`);
    }
}
function startRequired(extend) {
    const { htmx } = window;
    if (isHtmx(htmx))
        extend(htmx);
    else
        startBundled(loadHtmx(), undefined, extend);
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
    extend(htmx);
}

// The entry `htmx-response-targets` for `require()`.
startRequired(extend);

exports.register = register;
