import htmx from 'htmx.org';

// A file of its own in the build, so that it runs before the import of htmx.org, which on htmx 4 overwrites the global.
const earlierGlobal = window.htmx;

const DEFAULTS = {
    responseTargetWildcard: false,
    responseTargetPrefersRetargetHeader: true,
    responseTargetPrefersExisting: false,
    responseTargetUnsetsError: true,
    responseTargetSetsError: false,
    responseTargetLoginUrl: false,
};
function fillInDefaults(config) {
    for (const [key, value] of Object.entries(DEFAULTS)) {
        if (config[key] === undefined)
            Object.assign(config, { [key]: value });
    }
}
/** Server templates often write an option as a string, so "false" is false. */
const isOn = (option) => !!option && option !== 'false';
const textOf = (option) => (typeof option === 'string' && isOn(option) ? option : '');
/** In lower case, as HTML makes the names of attributes. */
const wildcardOf = (config) => textOf(config.responseTargetWildcard).toLowerCase();

function kindOf({ contentType, text }) {
    const label = contentType.split(';')[0].trim().toLowerCase();
    // JSON never starts with `<`, but some servers put that label on everything.
    if (/^application\/json$|\+json$/.test(label))
        return /^\s*</.test(text) ? 'html' : 'json';
    if (label === 'text/plain')
        return 'plain';
    return ['', 'text/html', 'application/xhtml+xml'].includes(label) ? 'html' : 'other';
}
/** Only the start is read, so that a body of any size takes no time. */
const isWholePage = (text) => /^(\s|<\?xml[^>]*>|<!--((?!-->)[^])*-->)*<(!doctype|html)[\s>]/i.test(text.slice(0, 10_000));
/** What htmx would select from, in a document where nothing can load or run. */
function parse({ core, text }) {
    const documentOf = (html) => new DOMParser().parseFromString(html, 'text/html');
    if (!isWholePage(text))
        return documentOf(`<body><template>${text}</template>`).querySelector('template').content;
    const page = documentOf(text);
    const fragment = page.createDocumentFragment();
    for (const part of core.has.selectBodyTag ? [page.body] : [...page.body.children])
        fragment.append(part);
    return fragment;
}
function hasMatch(exchange, selector) {
    try {
        return !!parse(exchange).querySelector(selector);
    }
    catch {
        // An invalid hx-select, or a policy for Trusted Types. The message is the safe answer.
        return false;
    }
}

/** Not `node.contains`, which on a form is the field of that name, if it has one. */
const holds = (node, other) => Node.prototype.contains.call(node, other);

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

/** Thrown for a value that is well formed but names nothing usable. An invalid selector throws the browser's own error. */
class BrokenRule extends Error {
}

function findMessage(rule, scope) {
    const message = findOne(rule, scope);
    // A browser never shows a <template>.
    if (!message || message instanceof HTMLTemplateElement)
        throw new BrokenRule('no message found');
    return message;
}

function pageOf(address) {
    const { origin, pathname } = new URL(address, document.baseURI);
    return origin + pathname.replace(/\/$/, '');
}
/** Leaves out the query and a trailing slash. Throws if an address is malformed. */
const isSamePage = (one, other) => pageOf(one) === pageOf(other);

/** Nothing if there is nowhere to go: a failure has no address, and a login page must not reload itself for ever. */
function findAddress({ value }, { responseUrl }) {
    const address = value === 'true' ? responseUrl : value;
    if (!address)
        return;
    const { protocol, href } = new URL(address, document.baseURI);
    if (protocol !== 'http:' && protocol !== 'https:')
        throw new BrokenRule('not an http or https address');
    return isSamePage(href, location.href) ? undefined : href;
}
function leaveFor(address) {
    location.href = address;
}

function findForms(rule, scope) {
    const matches = findAll(rule, scope);
    if (!matches.every((match) => match instanceof HTMLFormElement))
        throw new BrokenRule('not a form');
    return matches;
}
/** Not `form.reset`, which is the button of that name, if the form has one. */
function resetForms(forms) {
    for (const form of forms)
        HTMLFormElement.prototype.reset.call(form);
}

/** An invalid selector is better caught here than in the middle of htmx's swap. */
function checkedSelector({ value }) {
    new DocumentFragment().querySelector(value);
    return value;
}

function findTarget(rule, scope) {
    const target = findOne(rule, scope);
    if (!target)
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
// Editors show a row's comment after "On a 404 Not Found," and offer each `@value`.
const ROWS = {
    /**
     * swap into this element
     * @value this The element that has this attribute.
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
    /** swap in the content of this `<template>` */
    template: { resolve: findTemplate, voidsOthers: true, takesNone: true },
    /** empty these elements first */
    clear: { resolve: findAll },
    /**
     * reset these forms
     * @value this The form that has this attribute.
     */
    reset: { resolve: findForms, effect: resetForms },
    /**
     * leave for this address by a full page load
     * @value true The address that the response came from.
     */
    redirect: { resolve: findAddress, effect: leaveFor, takesNone: true },
    /** reveal this message if nothing else would show the error */
    fallback: { resolve: findMessage, takesNone: true, needsError: true },
};
const ASPECTS = ROWS;
const ASPECT_NAMES = Object.keys(ASPECTS);
/** What a rule stands for, or nothing if it does nothing. Throws if it is broken. */
function valueOf(rule, scope) {
    const { takesNone, resolve } = ASPECTS[rule.aspect];
    return takesNone && rule.value === 'none' ? undefined : resolve(rule, scope);
}

// How the attributes are spelt. On htmx 4, `config.prefix` and `config.metaCharacter` add spellings.
const RULE_NAME = new RegExp(`^hx-(${ASPECT_NAMES.join('|')})-(.+)`);
const withMetaCharacter = (name, { metaCharacter }) => metaCharacter ? name.replaceAll(':', metaCharacter) : name;
const isHtmxAttribute = (attribute, { prefix }) => attribute.includes('hx-') || (!!prefix && attribute.startsWith(prefix));
function withPlainPrefix(attribute, { prefix }) {
    if (prefix && attribute.startsWith(prefix))
        return `hx-${attribute.slice(prefix.length)}`;
    return attribute.startsWith('data-hx-') ? attribute.slice('data-'.length) : attribute;
}
function bareNameOf(attribute, config) {
    const name = withPlainPrefix(attribute, config);
    const suffix = name.endsWith(':inherited') ? ':inherited' : withMetaCharacter(':inherited', config);
    return name.endsWith(suffix) ? name.slice(0, -suffix.length) : name;
}
const ornamentOf = ({ attribute }) => (attribute.startsWith('hx-') ? 0 : 1) + (attribute.endsWith('inherited') ? 2 : 0);
/** The names that have the form of a rule. Of two spellings of one name, the plainer comes first. */
function ruleNamesAmong(attributes, config) {
    const names = [];
    for (const attribute of attributes) {
        const bareName = bareNameOf(attribute, config);
        const match = RULE_NAME.exec(bareName);
        if (match)
            names.push({ attribute, bareName, aspect: match[1], pattern: match[2] });
    }
    return names.sort((a, b) => ornamentOf(a) - ornamentOf(b));
}
/** The value of an `hx-` attribute, under any of its prefixes. */
const attributeOf = (element, name, { prefix } = {}) => element.getAttribute(name) ||
    element.getAttribute(`data-${name}`) ||
    (prefix && element.getAttribute(name.replace('hx-', prefix))) ||
    '';

const isFailure = (outcome) => typeof outcome === 'string';
const isError = (outcome) => isFailure(outcome) || (outcome >= 400 && outcome < 600);
/** The patterns that match an outcome, the strongest first. A `wildcard` replaces the built-in `*` and `x`. */
function patternsFor(outcome, wildcard) {
    if (isFailure(outcome))
        return [outcome, 'network', 'error'];
    const status = `${outcome}`;
    const tens = status.slice(0, 2);
    const hundreds = status[0];
    const patterns = wildcard
        ? [status, tens + wildcard, hundreds + wildcard.repeat(2)]
        : [status, tens + '*', tens + 'x', hundreds + '*', hundreds + 'x', hundreds + '**', hundreds + 'xx'];
    if (outcome !== 200)
        patterns.push(...(wildcard ? [wildcard.repeat(3)] : ['*', 'x', '***', 'xxx']));
    if (isError(outcome))
        patterns.push('error');
    return patterns;
}

// `hx-response-text`, which shows one value of a response as text.
/** The text of these is code, or is not escaped when a template is written out as HTML. */
const NOT_FOR_TEXT = 'script, style, iframe, noembed, noframes, noscript, plaintext, xmp';
/** For an element that shows a value: the content that it had before. */
const ownContent = new WeakMap();
const elementsIn$1 = (root) => [root, ...root.querySelectorAll('*')];
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** Only what the server sent counts, and not what every object or string has. */
const fieldOf = (value, key) => typeof value === 'object' && value && Object.keys(value).includes(key) ? value[key] : undefined;
function fillIn(root, status, exchange) {
    let json;
    function valueOf(name) {
        if (name === 'status' && !isFailure(status))
            return status;
        if (name === 'text' && kindOf(exchange) === 'plain')
            return exchange.text;
        if (name.startsWith('json.'))
            return name
                .split('.')
                .slice(1)
                .reduce(fieldOf, (json ??= parseJson(exchange.text)));
    }
    restoreOwnContent(root);
    for (const element of elementsIn$1(root)) {
        const value = valueOf(attributeOf(element, 'hx-response-text', exchange.core.config).trim());
        const isShowable = typeof value === 'number' || (typeof value === 'string' && /\S/.test(value));
        // A value may just have taken the place of this element.
        if (!isShowable || element.matches(NOT_FOR_TEXT) || !holds(root, element))
            continue;
        ownContent.set(element, [...element.childNodes]);
        element.textContent = `${value}`;
    }
}
/** Returns a function that puts the values back. */
function restoreOwnContent(root) {
    const filled = elementsIn$1(root).flatMap((element) => {
        const own = ownContent.get(element);
        return own ? { element, own, value: element.textContent } : [];
    });
    for (const { element, own } of filled) {
        element.replaceChildren(...own);
        ownContent.delete(element);
    }
    return () => {
        for (const { element, own, value } of filled) {
            ownContent.set(element, own);
            element.textContent = value;
        }
    };
}

/** Without `<body>`, htmx 1.9 would lose leading space. Any parser turns a carriage return into a line feed. */
const escapeHtml = (text) => `<body>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\r', '&#13;')}`;
/** Keeps JSON's values as they are, and leaves an HTML parser nothing to make an element of. */
const escapeJson = (json) => json.replaceAll('<', '\\u003c');
/** The copy stays in the template's own document, where nothing loads or runs. */
function filledCopyOf({ content }, outcome, exchange) {
    const copy = content.ownerDocument.createElement('div');
    copy.append(content.cloneNode(true));
    fillIn(copy, outcome, exchange);
    return copy;
}
/** Nothing if the body is swapped as it came. */
function contentFor({ values, isLiteral, verdict, outcome }, exchange) {
    const copy = values.template && filledCopyOf(values.template, outcome, exchange);
    const text = copy ? copy.textContent : exchange.text;
    if (isLiteral)
        return { html: escapeHtml(text), text };
    if (copy)
        return { html: copy.innerHTML, text };
    // APIs echo what was typed, and it is our rule that puts it in the page.
    if (verdict === 'swap' && kindOf(exchange) === 'json')
        return { html: escapeJson(text), text };
}

const NAME = 'response-targets';
const complain = (message) => console.error(`${NAME}: ${message}`);

// The extension's own two events.
function reportProblems({ problems, outcome }, source) {
    for (const { rule, error } of problems) {
        const { attribute, value } = rule;
        const message = `${attribute}="${value}": ${error instanceof BrokenRule ? error.message : error}`;
        const detail = { attribute, value, status: outcome, message };
        const audience = source.isConnected ? source : document;
        complain(message);
        audience.dispatchEvent(new CustomEvent(`${NAME}:error`, { bubbles: true, composed: true, detail }));
    }
}
/** False if the page has cancelled the event. */
function announceFallback(message, { outcome }, { source, text }) {
    const detail = { source, status: outcome, text };
    const options = { bubbles: true, composed: true, cancelable: true, detail };
    return message.dispatchEvent(new CustomEvent(`${NAME}:fallback`, options));
}

let ticks = 0;
/** Puts moments in order, which a browser's coarse clock cannot. */
const now = () => ++ticks;
const isByPerson = (event) => event instanceof UIEvent || ['submit', 'change', 'input'].includes(`${event?.type}`);
const noteRequest = (source, event, isPoll) => ({
    source,
    starter: isPoll ? 'poller' : isByPerson(event) ? 'person' : 'script',
    sentAt: now(),
});

function visibilityOf(message) {
    if (message instanceof HTMLDialogElement) {
        return {
            isShown: () => message.open,
            show: () => message.showModal(),
            hide: () => message.close(),
            attribute: 'open',
        };
    }
    if (message instanceof HTMLElement && typeof message.popover === 'string') {
        return {
            isShown: () => message.matches(':popover-open'),
            show: () => message.showPopover(),
            hide: () => message.hidePopover(),
        };
    }
    return {
        isShown: () => !message.hasAttribute('hidden'),
        show: () => message.removeAttribute('hidden'),
        hide: () => message.setAttribute('hidden', ''),
        attribute: 'hidden',
    };
}
function setShown(message, isWanted) {
    const { isShown, show, hide } = visibilityOf(message);
    if (!message.isConnected || isShown() === isWanted)
        return;
    if (!isWanted)
        return hide();
    // On a dialog or a popover too, which would otherwise open unseen.
    message.removeAttribute('hidden');
    show();
}
/** Makes the markup say that the message is hidden, with no event and no move of the focus. Returns the way back. */
function feignHidden(message) {
    const { isShown, attribute } = visibilityOf(message);
    if (!attribute || !isShown())
        return () => { };
    message.toggleAttribute(attribute);
    return () => message.toggleAttribute(attribute, attribute === 'open');
}

// When a fallback message comes and goes. Every reference is weak, so that what leaves the page is not kept alive.
/** The messages that we have shown and not yet hidden. The person may have dismissed some. */
let raised = [];
const causes = new WeakMap();
/** For a poller that keeps failing, the message that it has had its one turn with. */
const shownByPoller = new WeakMap();
const raisedMessages = () => raised.map((message) => message.deref()).filter((message) => !!message);
const isRaised = (message) => causes.has(message);
const wasRaisedBy = (message, source) => causes.get(message)?.source.deref() === source;
/** The message that takes the error, or that the error is swapped into. */
function messageFor({ verdict, values, landing }) {
    if (verdict === 'fall back')
        return values.fallback;
    if (!landing)
        return;
    if (values.fallback && holds(values.fallback, landing))
        return values.fallback;
    return raisedMessages().find((message) => holds(message, landing));
}
function showMessage(message, plan, exchange, request) {
    const { source, starter } = request;
    if (starter === 'poller') {
        request.message = message;
        if (shownByPoller.get(source)?.deref() === message)
            return;
        shownByPoller.set(source, new WeakRef(message));
    }
    if (plan.verdict === 'fall back' && !announceFallback(message, plan, exchange))
        return;
    request.message = message;
    // Only the person takes over a message, so that a poller's next success cannot hide a failed save.
    const isAnothers = isRaised(message) && !wasRaisedBy(message, source) && visibilityOf(message).isShown();
    if (isAnothers && starter !== 'person')
        return;
    fillIn(message, plan.outcome, exchange);
    setShown(message, true);
    if (!isRaised(message))
        raised.push(new WeakRef(message));
    causes.set(message, { source: new WeakRef(source), shownAt: now() });
    window.addEventListener('popstate', hideOnBack);
    // The browser may keep the whole page for the Back button.
    window.addEventListener('pagehide', hideAll);
}
/** Hides what the outcome of this request has made old news. */
function hideOutdated({ source, starter, sentAt, message: kept }, outcome) {
    if (!isError(outcome))
        shownByPoller.delete(source);
    hideWhere((message) => message !== kept &&
        sentAt > causes.get(message).shownAt &&
        (starter === 'person' || wasRaisedBy(message, source)));
}
function hideWhere(isOutdated) {
    if (!raised.length)
        return;
    for (const message of raisedMessages().filter(isOutdated)) {
        causes.delete(message);
        setShown(message, false);
        restoreOwnContent(message);
    }
    raised = raised.filter((message) => causes.has(message.deref()));
}
const hideAll = () => hideWhere(() => true);
/** A link to a fragment fires this event too, but has no state of htmx's. */
function hideOnBack({ state }) {
    if (state?.htmx)
        hideAll();
}
/** For the moment in which htmx copies the page's markup for the Back button. */
function hideFromSnapshot() {
    for (const message of raisedMessages()) {
        queueMicrotask(feignHidden(message));
        queueMicrotask(restoreOwnContent(message));
    }
}

// The changes to the page that need nothing from htmx. An adapter applies them after clearing and before the swap.
const WITH_EFFECT = ASPECT_NAMES.filter((aspect) => ASPECTS[aspect].effect);
const hasEffects = (plan) => WITH_EFFECT.some((aspect) => plan.values[aspect]) || !!messageFor(plan);
function applyEffect(aspect, value) {
    if (value)
        ASPECTS[aspect].effect?.(value);
}
function applyEffects(plan, exchange, request) {
    for (const aspect of WITH_EFFECT)
        applyEffect(aspect, plan.values[aspect]);
    const message = messageFor(plan);
    if (message)
        showMessage(message, plan, exchange, request);
}

// One walk from the source to the root. It has no cache, since attributes change.
const listsName = (list, name) => list === '*' || list.split(' ').includes(name);
const endsSearch = ({ aspect, value }) => value === 'unset' && !ASPECTS[aspect].takesUnset;
/** The rules that reach `source` and match `outcome`, the strongest first. */
function rulesFor({ config, has }, source, outcome) {
    const patterns = patternsFor(outcome, wildcardOf(config));
    const inheritsByList = has.disableInheritance && config.disableInheritance;
    const rules = [];
    /** Lists of the names whose search has ended, written as in `hx-disinherit`. */
    const cutOff = [];
    for (let carrier = source; carrier; carrier = carrier.parentElement) {
        const attributes = carrier.getAttributeNames();
        // Most ancestors have no htmx attribute, and cost just that one call into the DOM.
        if (!attributes.some((name) => isHtmxAttribute(name, config)))
            continue;
        const isAncestor = carrier !== source;
        if (isAncestor && !inheritsByList)
            cutOff.push(attributeOf(carrier, 'hx-disinherit', config));
        const passedOn = isAncestor && inheritsByList ? attributeOf(carrier, 'hx-inherit') : '*';
        for (const { attribute, bareName, aspect, pattern } of ruleNamesAmong(attributes, config)) {
            if (!patterns.includes(pattern))
                continue;
            const value = carrier.getAttribute(attribute).trim();
            const rule = { attribute, bareName, aspect, pattern, carrier, value };
            const reachesSource = listsName(passedOn, bareName) && !cutOff.some((list) => listsName(list, bareName));
            if (!value || !reachesSource)
                continue;
            if (endsSearch(rule))
                cutOff.push(bareName);
            else
                rules.push(rule);
        }
    }
    // The sort is stable, so the nearest stays first among rules of one pattern.
    return rules.sort((a, b) => patterns.indexOf(a.pattern) - patterns.indexOf(b.pattern));
}

// Which rules compete for each aspect, once the server and the options have had their say.
const isRetargeted = ({ hasRetargetHeader, target }) => hasRetargetHeader && !!target;
const obeysRetarget = (exchange) => isRetargeted(exchange) && isOn(exchange.core.config.responseTargetPrefersRetargetHeader);
/** Whether the header or an option makes the response swap into the target that htmx has for it. */
function keepsTarget(exchange, outcome) {
    if (isFailure(outcome) || outcome === 200 || !exchange.target)
        return false;
    return obeysRetarget(exchange) || isOn(exchange.core.config.responseTargetPrefersExisting);
}
function isTargetOutranked({ pattern }, exchange, outcome) {
    if (obeysRetarget(exchange) || keepsTarget(exchange, outcome))
        return true;
    // Pages use `2*` for 201 to 299 beside `hx-target`, so it takes a 200 only if nothing else names a target.
    const isWildcardFor200 = outcome === 200 && pattern !== '200';
    return isWildcardFor200 && (isRetargeted(exchange) || exchange.namesTarget());
}
/** A source that has left the page, or is in a shadow root, inherits nothing from <body>. Its errors must still be seen. */
function rulesWithSafetyNet({ core, source }, outcome) {
    const rules = rulesFor(core, source, outcome);
    if (!isError(outcome) || source.getRootNode() === document)
        return rules;
    return [...rules, ...rulesFor(core, document.body, outcome).filter(({ aspect }) => aspect === 'fallback')];
}
function contestsFor(exchange, outcome) {
    const contests = {};
    for (const rule of rulesWithSafetyNet(exchange, outcome)) {
        if (ASPECTS[rule.aspect].needsError && !isError(outcome))
            continue;
        if (rule.aspect === 'target' && isTargetOutranked(rule, exchange, outcome))
            continue;
        const rivals = (contests[rule.aspect] ??= []);
        rivals.push(rule);
    }
    // The server has chosen the place, so it is its body that goes there.
    if (isRetargeted(exchange) && !contests.target)
        delete contests.template;
    if (isRetargeted(exchange))
        delete contests.redirect;
    return contests;
}

/** The style in a value of `hx-swap`, without its modifiers. It is empty if the value has only modifiers. */
const styleOf = (swap = '') => /^\s*(\w+)(?!\S)/.exec(swap)?.[1] ?? '';
const showsNothing = (style) => style === 'none' || style === 'delete';

// Whether an error would be seen, and do no harm, where it is bound for. If not, a fallback takes it.
function isFitFor(place, { values, isLiteral }, exchange) {
    const { imposed, text } = exchange;
    const chosenSwap = imposed.swap ?? values.swap;
    // Chosen for this status, `none` is what the author meant. From a plain hx-swap it was meant for the success.
    if (showsNothing(styleOf(chosenSwap)))
        return true;
    if (!chosenSwap && showsNothing(exchange.plainSwapStyle()))
        return false;
    if (values.template)
        return true;
    if (!/\S/.test(text) || !['html', 'plain'].includes(kindOf(exchange)))
        return false;
    const select = imposed.select ?? values.select ?? exchange.plainSelect();
    if (select && select !== 'unset' && !isLiteral)
        return hasMatch(exchange, select);
    return !isWholePage(text) || place === document.body;
}

/** Browsers follow a 302 unseen, so an expired session arrives as the login page. Throws if the option is malformed. */
function isExpiredSession({ core, requestUrl, responseUrl }) {
    const login = textOf(core.config.responseTargetLoginUrl);
    return !!login && !!responseUrl && isSamePage(responseUrl, login) && !isSamePage(requestUrl, login);
}

// Decides what becomes of a response. It reports nothing and changes nothing.
const winnersOf = ({ contests }) => Object.values(contests).map(([winner]) => winner);
function makePlan(exchange) {
    const plan = lookUp(exchange);
    resolveWinners(plan, exchange);
    if (plan.isVoided)
        keepOnly(plan, 'fallback');
    dropWhatCannotBeUnselected(plan, exchange);
    if (plan.values.redirect) {
        keepOnly(plan, 'redirect');
        return { ...plan, verdict: 'redirect' };
    }
    if (isRouted(plan, exchange))
        plan.verdict = 'swap';
    plan.isLiteral = isLiteral(plan, exchange);
    const place = placeOfError(plan, exchange);
    if (plan.values.fallback && !obeysRetarget(exchange) && !(place && isFitFor(place, plan, exchange))) {
        return { ...plan, verdict: 'fall back' };
    }
    if (plan.isExpired && !plan.values.target) {
        // No rule takes the login page, so htmx decides alone.
        keepOnly(plan);
        return { ...plan, verdict: 'leave', isLiteral: false };
    }
    if (!showsNothing(styleOf(exchange.imposed.swap ?? plan.values.swap)))
        plan.landing = place;
    return plan;
}
function lookUp(exchange) {
    const problems = [];
    let isExpired = false;
    try {
        isExpired = isExpiredSession(exchange);
    }
    catch (error) {
        const value = `${exchange.core.config.responseTargetLoginUrl}`;
        problems.push({ rule: { attribute: 'responseTargetLoginUrl', value }, error: error });
    }
    const outcome = isExpired ? 401 : exchange.outcome;
    const contests = contestsFor(exchange, outcome);
    return { outcome, isExpired, contests, values: {}, problems, isVoided: false, verdict: 'leave', isLiteral: false };
}
function resolveWinners(plan, exchange) {
    for (const rule of winnersOf(plan)) {
        const { needs, voidsOthers } = ASPECTS[rule.aspect];
        try {
            const value = valueOf(rule, exchange);
            if (value && (!needs || exchange.core.has[needs]))
                Object.assign(plan.values, { [rule.aspect]: value });
        }
        catch (error) {
            plan.problems.push({ rule, error: error });
            if (voidsOthers)
                plan.isVoided = true;
        }
    }
}
/** Takes out the other aspects. A broken rule stays in its contest, where `explain` shows it. */
function keepOnly(plan, kept) {
    for (const winner of winnersOf(plan)) {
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
/** Whether the response swaps even where htmx would drop it. A failure has no body, so it needs a template. */
const isRouted = ({ values, outcome }, exchange) => keepsTarget(exchange, outcome) || (!!values.target && (!isFailure(outcome) || !!values.template));
/** A header that asks for text counts too, but only for a response that is routed. */
const isLiteral = ({ values, verdict }, { imposed }) => (!!values.swap || verdict === 'swap') && styleOf(imposed.swap ?? values.swap) === 'textContent';
/** The element that someone has chosen for this error, if it is still in the page. */
function placeOfError({ values, outcome, verdict, isExpired }, exchange) {
    // To htmx the login page is a success, so its wish to swap that is no choice of a place.
    const isChosen = values.target || verdict === 'swap' || (exchange.isMeantToSwap && !isExpired);
    if (!isError(outcome) || !isChosen)
        return;
    const { target = values.target ?? exchange.target } = exchange.imposed;
    return target?.isConnected ? target : undefined;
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
    /** The `textContent` style inserts a response without parsing it. */
    rawTextContent: ['2.0.0', '4.0.0'],
    /** An extension can start a whole swap, with `scroll:` and `show:`. */
    ownSwap: ['2.0.0'],
    /** That swap follows `swap:` and `transition:` too. */
    ownSwapDelay: ['2.0.5'],
    /** `htmx.config.disableInheritance` counts. */
    disableInheritance: ['2.0.0', '4.0.0'],
    /** A selection from a whole page can name its `<body>`. */
    selectBodyTag: ['4.0.0'],
    /** A timeout aborts with a reason. */
    timeoutReason: ['4.0.1'],
};
/** A number that sorts as the version does. A suffix such as `-beta1` is ignored. */
const orderOf = (version) => version.split('.', 3).reduce((order, part) => order * 1000 + parseInt(part), 0);
function capabilitiesOf(version) {
    const isAtLeast = (other) => !!other && orderOf(version) >= orderOf(other);
    return Object.fromEntries(Object.entries(CAPABILITIES).map(([name, [since, until]]) => [name, isAtLeast(since) && !isAtLeast(until)]));
}

const coreOf = (htmx, find) => ({
    // A page may replace the whole object.
    get config() {
        return htmx.config;
    },
    has: capabilitiesOf(htmx.version),
    find,
});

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

// Translates a request of htmx 1.9 or 2 for the plan.
/** Reads headers by their name in lower case. It checks the list first, since asking for one that CORS hides logs an error. */
function headersOf(xhr) {
    const list = `\n${xhr.getAllResponseHeaders().toLowerCase()}`;
    return (name) => (list.includes(`\n${name}:`) ? xhr.getResponseHeader(name) : undefined);
}
/** Before the swap event there is only the request's part of `info`, and the body counts as empty. */
function exchangeOf$1(core, api, info, outcome) {
    const { xhr, etc, serverResponse: text = '' } = info;
    const source = info.requestConfig.elt;
    const header = headersOf(xhr);
    const inherited = (name) => api.getClosestAttributeValue(source, name) ?? '';
    // If the swap event's style is not the request's own, a listener or responseHandling has chosen it.
    const chosenSwap = info.swapOverride === etc.swapOverride ? undefined : info.swapOverride;
    const imposed = { swap: chosenSwap ?? header('hx-reswap'), select: header('hx-reselect') ?? info.select };
    return {
        core,
        source,
        outcome,
        requestUrl: info.pathInfo.finalRequestPath,
        // Firefox keeps the address of a request that has failed.
        responseUrl: isFailure(outcome) ? undefined : xhr.responseURL,
        text,
        // The label says nothing of a body that a listener has rewritten.
        contentType: (text === xhr.response && header('content-type')) || '',
        target: info.target,
        hasRetargetHeader: header('hx-retarget') !== undefined,
        isMeantToSwap: !!info.shouldSwap,
        imposed,
        plainSwapStyle: () => api.getSwapSpecification(source, etc.swapOverride).swapStyle,
        plainSelect: () => info.selectOverride ?? inherited('hx-select'),
        namesTarget: () => !!(info.boosted || etc.returnPromise || inherited('hx-target')),
        canUnselect: () => !imposed.select && (core.has.unselect || !inherited('hx-select')),
    };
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

function nearestSwitch(element) {
    if (!element)
        return;
    // Split as htmx does it: only at commas, with spaces dropped.
    const names = attributeOf(element, 'hx-ext').replaceAll(' ', '').split(',');
    const name = names.find((one) => one === NAME || one === `ignore:${NAME}`);
    return name ? { holder: element, isOn: name === NAME } : nearestSwitch(element.parentElement);
}

const NO_SUCH_ID = '#response-targets-nothing';
function writeOverrides({ has }, info, { values, isLiteral }) {
    const { swap, template, 'push-url': push } = values;
    // A copy, since `issueRequest` from `htmx:confirm` hands one object to every request that it makes.
    const etc = (info.etc = { ...info.etc });
    // htmx 1.9 has no such style. It gets the text escaped instead.
    if (swap)
        etc.swapOverride = isLiteral && !has.rawTextContent ? swap.replace('textContent', 'innerHTML') : swap;
    if (template)
        etc.selectOOB = NO_SUCH_ID;
    if (push)
        etc.push = push;
    if (push === 'false' && has.falsePushAsAbsent)
        keepAddress(info);
}
/** htmx 2.0.9 and 2.0.10 go on from a push of "false" to `hx-replace-url`, and then to boosting. */
function keepAddress({ etc, boosted, pathInfo }) {
    etc.replace = boosted ? location.pathname + location.search + location.hash : 'false';
    pathInfo.anchor = undefined;
}
function writeSwapInfo({ has, config }, info, { values, verdict, outcome, isExpired }) {
    const { target, select, template } = values;
    if (template || select === 'unset')
        info.selectOverride = has.unselect ? 'unset' : '';
    else if (select)
        info.selectOverride = select;
    if (verdict === 'leave')
        return;
    const wasError = info.isError || isExpired;
    info.shouldSwap = verdict === 'swap';
    if (verdict === 'swap') {
        info.target = target ?? info.target;
        info.isError = wasError
            ? !isOn(config.responseTargetUnsetsError)
            : outcome !== 200 && isOn(config.responseTargetSetsError);
    }
    else {
        info.isError = wasError || verdict === 'fall back';
    }
}

/** The `textContent` style of htmx 2 is the one swap that does not parse what it is given. */
const payloadFor = ({ has }, { swapStyle }, { html, text }) => has.rawTextContent && swapStyle === 'textContent' ? text : html;
function swapOurselves(htmx, core, api, info, spec, payload) {
    if (!core.has.ownSwap)
        return insertAndSettle(api, info, spec, payload);
    info.target.classList.add(htmx.config.swappingClass);
    api.swap(info.target, payload, spec, { contextElement: info.requestConfig.elt, eventInfo: info });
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

// The adapter for htmx 1.9 and 2. A response passes through `watch`, `prepare` and `route`, in that order.
/** A poll and a `load` trigger have no event. Nor has `htmx.ajax`, but it asks for a promise. */
const noteRequestOf = ({ requestConfig: { elt, triggeringEvent }, etc }) => noteRequest(elt, triggeringEvent, !triggeringEvent && !etc.returnPromise);
function extendHtmx2(htmx) {
    let api;
    const core = coreOf(htmx, (from, selector) => api.querySelectorExt(from, selector));
    const watchedRequests = new WeakMap();
    function onEvent(name, { detail: info }) {
        // A request with a handler of its own, such as a preload, is not for the page.
        if (name === 'htmx:beforeSend' && !info.etc.handler)
            watch(info);
        // Other extensions fire the swap event too, with no request behind it.
        if (name === 'htmx:beforeSwap' && info.requestConfig && needsRouting(info))
            route(info);
        if (name === 'htmx:onLoadError' && info.successful === undefined)
            fallBackAfterThrow(info);
    }
    /** If the source is outside `hx-ext`, it is the ordinary target that has brought us the swap event. */
    function needsRouting({ xhr, requestConfig }) {
        const watched = watchedRequests.get(xhr);
        return watched ? !watched.isPlainSuccess : nearestSwitch(requestConfig.elt)?.isOn !== false;
    }
    /** The request is the one thing that still reaches us once its source has left the page. */
    function watch(info) {
        const { xhr } = info;
        const watched = { info, request: noteRequestOf(info) };
        watchedRequests.set(xhr, watched);
        xhr.addEventListener('readystatechange', () => {
            if (xhr.readyState === 4 && xhr.status)
                prepare(watched);
        });
        xhr.addEventListener('error', () => fail(watched, 'network'));
        xhr.addEventListener('timeout', () => fail(watched, 'timeout'));
        xhr.addEventListener('loadend', () => {
            if (watched.outcome)
                hideOutdated(watched.request, watched.outcome);
        });
    }
    /** htmx settles the swap style and the history before it fires the swap event. */
    function prepare(watched) {
        const { info } = watched;
        const plan = makePlan(exchangeOf$1(core, api, info, info.xhr.status));
        watched.outcome = plan.outcome;
        watched.isPlainSuccess = plan.outcome === 200 && !winnersOf(plan).length && !plan.problems.length;
        if (watched.isPlainSuccess)
            return;
        writeOverrides(core, info, plan);
        routeOutsideHxExt(info);
    }
    /** For a target outside `hx-ext`, `onEvent` misses the swap event. Its dashed twin also follows the page's listeners. */
    function routeOutsideHxExt({ xhr, target }) {
        if (nearestSwitch(target)?.isOn)
            return;
        const onSwap = (event) => {
            const info = event.detail;
            if (info.xhr === xhr)
                route(info);
        };
        target.addEventListener('htmx:before-swap', onSwap);
        xhr.addEventListener('loadend', () => target.removeEventListener('htmx:before-swap', onSwap));
    }
    /** Plans afresh, since there is a body now, and a listener for the swap event may have changed a rule. */
    function route(info) {
        const watched = watchedRequests.get(info.xhr) ?? { info, request: noteRequestOf(info) };
        const exchange = exchangeOf$1(core, api, info, info.xhr.status);
        const plan = makePlan(exchange);
        writeSwapInfo(core, info, plan);
        if (plan.verdict === 'redirect')
            watched.info.keepIndicators = true;
        changePage(plan, exchange, watched.request, info.target);
        const content = info.shouldSwap && contentFor(plan, exchange);
        if (content)
            replaceBody(info, plan, exchange, content);
    }
    function fail(watched, failure) {
        const { info, request } = watched;
        const exchange = exchangeOf$1(core, api, info, failure);
        const plan = makePlan(exchange);
        const { target = info.target } = plan.values;
        watched.outcome = failure;
        changePage(plan, exchange, request, target);
        if (plan.verdict !== 'swap')
            return;
        writeOverrides(core, info, plan);
        const spec = api.getSwapSpecification(exchange.source, info.etc.swapOverride);
        swapOurselves(htmx, core, api, { ...info, target }, spec, payloadFor(core, spec, contentFor(plan, exchange)));
    }
    /** All that happens beside the swap into `target`. */
    function changePage(plan, exchange, request, target) {
        reportProblems(plan, exchange.source);
        for (const element of plan.values.clear ?? [])
            clear(htmx, element, exchange.source, target);
        applyEffects(plan, exchange, request);
    }
    function replaceBody(info, plan, { source, imposed, canUnselect }, content) {
        const spec = api.getSwapSpecification(source, imposed.swap ?? info.etc.swapOverride);
        info.serverResponse = payloadFor(core, spec, content);
        withholdHead(info.xhr);
        // An older htmx would apply a selection to content that must go in whole, and has no hook to stop it.
        const losesParts = plan.values.template && !core.has.selectOob && api.getClosestAttributeValue(source, 'hx-select-oob');
        const losesText = plan.isLiteral && !core.has.rawTextContent && !canUnselect();
        if (!losesParts && !losesText)
            return;
        info.shouldSwap = false;
        // A copy, since htmx writes to the detail of each event that it fires.
        swapOurselves(htmx, core, api, { ...info }, spec, info.serverResponse);
    }
    /** htmx 2.0.5 and later throw before the swap event if `HX-Retarget` finds nothing. */
    function fallBackAfterThrow(info) {
        const watched = watchedRequests.get(info.xhr);
        if (!watched)
            return;
        const exchange = exchangeOf$1(core, api, { ...info, serverResponse: info.xhr.response }, info.xhr.status);
        const plan = { ...makePlan(exchange), verdict: 'fall back' };
        if (plan.values.fallback)
            showMessage(plan.values.fallback, plan, exchange, watched.request);
    }
    document.addEventListener('htmx:beforeHistorySave', hideFromSnapshot, true);
    htmx.defineExtension(NAME, {
        init(coreApi) {
            api = coreApi;
        },
        onEvent,
    });
}

/** `isDropped` says that htmx by itself would swap nothing. */
function writePlan(ctx, plan, content, isDropped) {
    const { target, swap, select, template, 'push-url': push } = plan.values;
    // htmx updates history even for a response that it drops. A rule may stop that, but not start it.
    if (push === 'false')
        ctx.push = ctx.replace = 'false';
    if (isDropped && plan.verdict !== 'swap')
        return;
    if (target) {
        ctx.target = target;
        ctx.hx.retarget = '';
    }
    if (swap)
        ctx.swap = swap;
    if (isDropped)
        shieldFromStatusHandling(ctx, 'swap');
    if (push)
        ctx.push = push;
    if (select)
        ctx.select = select === 'unset' ? '' : select;
    if (content)
        ctx.text = content.html;
    if (template || plan.isLiteral) {
        ctx.select = ctx.selectOOB = ctx.hx.reselect = '';
        shieldFromStatusHandling(ctx, 'select');
    }
}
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
/** A copy for a swap of our own, which changes nothing until a plan is written into it. */
const blankCopyOf = (ctx) => ({
    ...ctx,
    request: { ...ctx.request, anchor: undefined },
    hx: {},
    text: '',
    swap: 'none',
    select: '',
    selectOOB: '',
    push: 'false',
    replace: 'false',
});

// What must be done through htmx 4's DOM events, since an extension's hook cannot do it.
/** Called from a hook, this listens for the DOM event of the same name. It follows every hook and precedes the page. */
function afterOtherExtensions({ config }, name, act) {
    window.addEventListener(withMetaCharacter(name, config), act, { capture: true, once: true });
}
/** The hx-head of htmx 4.0.0 calls no hook, and ignores `metaCharacter`. Adding the same listener again does nothing. */
function beforeHeadMerge({ config }, listener) {
    const name = 'htmx:head:before:merge';
    for (const spelling of [name, withMetaCharacter(name, config)])
        window.addEventListener(spelling, listener, true);
}

/** htmx goes by the first of 404, 40x and 4xx that either `noSwap` or an `hx-status:` attribute has. */
function statusHandlingOf({ config }, attributeValue, source, status) {
    for (const pattern of patternsFor(status, 'x').slice(0, 3)) {
        if (config.noSwap.map(String).includes(pattern))
            return { isDropped: true };
        const attribute = attributeValue(source, `hx-status:${pattern}`);
        if (attribute)
            return { isDropped: false, attribute };
    }
    return { isDropped: false };
}

// Translates a request of htmx 4 for the plan.
function exchangeOf(htmx, core, api, ctx, outcome) {
    const source = ctx.sourceElement;
    // The headers of a response whose body was cut short do not count.
    const { hx = {}, response } = isFailure(outcome) ? {} : ctx;
    const status = isFailure(outcome) ? { isDropped: true } : statusHandlingOf(htmx, api.attributeValue, source, outcome);
    const byStatus = api.HCON.parse(status.attribute);
    const hxTarget = () => api.attributeValue(source, 'hx-target');
    function locate(target) {
        if (typeof target !== 'string')
            return target;
        // htmx 4 looks for the element that says `hx-target="this"`, wherever the word came from.
        if (target === 'this' && hxTarget() !== 'this')
            return;
        try {
            return htmx.find(source, target);
        }
        catch {
            // An invalid selector finds nothing. htmx reports it if it goes on to use it.
        }
    }
    return {
        core,
        source,
        outcome,
        status,
        requestUrl: ctx.request.action,
        responseUrl: response?.raw?.url,
        text: ctx.text ?? '',
        contentType: response?.headers?.get('content-type') ?? '',
        target: locate(hx.retarget || ctx.target || source),
        hasRetargetHeader: !!hx.retarget,
        isMeantToSwap: !!status.attribute,
        imposed: {
            target: byStatus.target === undefined ? undefined : (locate(byStatus.target) ?? null),
            swap: byStatus.swap ?? hx.reswap,
            select: byStatus.select ?? hx.reselect,
        },
        plainSwapStyle: () => styleOf(ctx.swap) || htmx.config.defaultSwap,
        plainSelect: () => ctx.select ?? '',
        // htmx.ajax makes up an event without a type, unless it is given one.
        namesTarget: () => ctx.target !== source || !!ctx.event || !ctx.sourceEvent.type || !!hxTarget(),
        canUnselect: () => true,
    };
}

const timedOut = new WeakSet();
/** htmx 4.0.0 aborts on a timeout without giving a reason. This puts in a timer that does the same, and takes note. */
function noteTimeout(htmx, ctx) {
    if (!ctx.requestTimeout)
        return;
    clearTimeout(ctx.requestTimeout);
    ctx.requestTimeout = setTimeout(() => {
        timedOut.add(ctx);
        ctx.request.abort?.();
    }, htmx.parseInterval(ctx.request.timeout ?? htmx.config.defaultTimeout));
}
const endedInTransit = (ctx) => ctx.status.startsWith('error') && !!ctx.fetch && ctx.text === undefined;
/** It goes by the signal, since Firefox gives an AbortError for a body cut short. `window.stop()` leaves no trace. */
function failureOf(ctx) {
    if (!endedInTransit(ctx))
        return;
    // The `request` option of htmx.ajax replaces the object that had the signal.
    const { signal } = ctx.request;
    if (signal?.reason === 'timeout' || timedOut.has(ctx))
        return 'timeout';
    if (!signal?.aborted)
        return 'network';
}

const labelOf = (response) => response.headers.get('content-type') ?? '';
const isMultipart = (response) => labelOf(response).startsWith('multipart/');
const isStream = (response) => isMultipart(response) || labelOf(response).includes('event-stream');
const isAttachment = ({ headers }) => !!headers.get('content-disposition')?.includes('attachment');
function watchForTakeover(htmx, ctx, { isOurs, onTaken }) {
    const send = ctx.fetch;
    function reclaim(response) {
        const isLabelled = isStream(response) || isAttachment(response);
        if (!(isLabelled || ctx.swap === 'download') || !isOurs(response))
            return response;
        if (ctx.swap === 'download')
            ctx.swap = htmx.config.defaultSwap;
        return isLabelled ? withoutThoseLabels(response) : response;
    }
    function check(response) {
        if (ctx.extensionPromise || isMultipart(response))
            onTaken();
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

// Edits the list of insertions that htmx 4 is about to make. What is in that list is cancelled with the swap.
/** Sends the main content to one element, whatever the `target:` modifier and the hx-targets extension say. */
function aimAt(target, tasks, hasManyTargets) {
    const [main, ...copies] = tasks.filter(({ type }) => type === 'main');
    if (!main)
        return;
    main.target = target;
    // hx-targets makes copies of the main task, either before this hook or after it.
    for (const copy of copies)
        tasks.splice(tasks.indexOf(copy), 1);
    if (hasManyTargets)
        main.type = 'partial';
}
const clearingTask = (target) => ({
    target,
    fragment: new DocumentFragment(),
    swapSpec: 'innerHTML',
});
/** No hook comes between the swap event and the swap, so our effects wait in the list, under a style of our own. */
const effectsTask = (run) => ({
    target: document.createElement('div'),
    fragment: new DocumentFragment(),
    swapSpec: { style: NAME, run },
});

// The adapter for htmx 4. The hooks stand in the order in which a response passes through them.
/** Marks an htmx that has been offered the extension. A second copy of our script would not share a WeakSet. */
const OFFERED = Symbol.for(NAME);
/** htmx swaps a response only while `ctx.status` is "issuing". With this in its place, the body is not even parsed. */
const WITHHELD = 'withheld';
const isHistoryRestore = ({ request }) => !!request.headers?.['HX-History-Restore-Request'];
const leavesByHeader = ({ hx }) => !!(hx.redirect || hx.location) || hx.refresh === 'true';
/** Whether htmx must swap nothing. After a broken rule it would put an error in the ordinary target, often the form. */
const isWithheld = ({ plan, exchange }) => plan.verdict === 'fall back' ||
    (plan.isVoided && plan.verdict === 'leave' && isError(exchange.outcome) && !exchange.status.attribute);
const hasWorkBesideSwap = (plan) => !!plan.values.clear || hasEffects(plan);
const requests = new WeakMap();
/** First asked for as the request is sent, unless our script loaded later than that. */
function requestOf(ctx) {
    const { sourceElement, sourceEvent } = ctx;
    const isPoll = sourceEvent.type === 'every' || sourceEvent.type === 'load';
    const request = requests.get(ctx) ?? noteRequest(sourceElement, sourceEvent, isPoll);
    requests.set(ctx, request);
    return request;
}
function extendHtmx4(htmx) {
    let api;
    const core = coreOf(htmx, (from, selector) => htmx.find(from, selector));
    /** For each context that is about to be swapped. */
    const decisions = new WeakMap();
    const takenOver = new WeakSet();
    /** htmx 4 sends a queued request although the response before it has replaced its source, as after a double click. */
    const sentAfterRemoval = new WeakSet();
    const extension = {
        init(coreApi) {
            api = coreApi;
        },
        htmx_before_request(source, { ctx }) {
            if (isHistoryRestore(ctx))
                return;
            requestOf(ctx);
            if (!source.isConnected)
                sentAfterRemoval.add(ctx);
            if (!core.has.timeoutReason)
                noteTimeout(htmx, ctx);
            beforeHeadMerge(htmx, withholdHead);
            watchForTakeover(htmx, ctx, { isOurs: (raw) => isOurError(ctx, raw), onTaken: () => routeTakenOver(ctx) });
        },
        htmx_after_request(_source, { ctx }) {
            if (isHistoryRestore(ctx) || leavesByHeader(ctx) || takenOver.has(ctx))
                return;
            const decision = decideAndReport(ctx);
            const { plan, exchange } = decision;
            decisions.set(ctx, decision);
            if (plan.isExpired && plan.verdict !== 'leave')
                ctx.response.status = 401;
            if (plan.verdict === 'redirect')
                ctx.hx.redirect = plan.values.redirect;
            if (plan.verdict === 'fall back')
                return;
            const content = contentFor(plan, exchange);
            writePlan(ctx, plan, content, exchange.status.isDropped);
            // hx-csp takes the page's nonce out of the text, as it must for a response. A template is the page's own markup.
            if (plan.values.template && ctx.text === content.html) {
                afterOtherExtensions(htmx, 'htmx:after:request', () => (ctx.text = content.html));
            }
        },
        htmx_response_error(_source, { ctx }) {
            const decision = decisions.get(ctx);
            if (decision && isWithheld(decision))
                ctx.status = WITHHELD;
        },
        /** `htmx.swap()` and other extensions come here too, with no request behind them. */
        htmx_before_swap(_source, { ctx, tasks }) {
            const decision = decisions.get(ctx);
            if (!decision)
                return;
            const { plan, exchange } = decision;
            const { target, clear = [] } = plan.values;
            // If the target has changed, hx-status: or a listener has outranked the rule.
            if (target && ctx.target === target)
                aimAt(target, tasks, !!api.attributeValue(ctx.sourceElement, 'hx-targets'));
            if (hasEffects(plan))
                tasks.unshift(effectsTask(() => applyEffects(plan, exchange, requestOf(ctx))));
            tasks.unshift(...clear.map(clearingTask));
        },
        handle_swap(_style, _target, _fragment, { run }) {
            run?.();
            return !!run;
        },
        htmx_history_cache_before_save: hideFromSnapshot,
        /** Not `htmx:error`, which misses a body cut short in Firefox. */
        htmx_finally_request(_source, { ctx }) {
            if (!isHistoryRestore(ctx))
                void finish(ctx);
        },
    };
    function decide(ctx, outcome = ctx.response.status) {
        const exchange = exchangeOf(htmx, core, api, ctx, outcome);
        return { exchange, plan: makePlan(exchange) };
    }
    function decideAndReport(ctx, outcome) {
        const decision = decide(ctx, outcome);
        if (!sentAfterRemoval.has(ctx))
            reportProblems(decision.plan, ctx.sourceElement);
        return decision;
    }
    /** hx-head merges the <head> as the body arrives, so we must judge before we have it. An empty page stands in. */
    function withholdHead(event) {
        const { ctx } = event.detail;
        if (isHistoryRestore(ctx))
            return;
        const isJson = kindOf({ contentType: labelOf(ctx.response.raw), text: '' }) === 'json';
        const decision = decide({ ...ctx, text: isJson ? '' : '<html>' });
        const { plan, exchange } = decision;
        if (plan.verdict === 'redirect' || isWithheld(decision) || contentFor(plan, exchange))
            event.preventDefault();
    }
    async function finish(ctx) {
        const failure = failureOf(ctx);
        const decision = decisions.get(ctx);
        if (failure)
            await routeFailure(ctx, failure);
        else if (ctx.status === WITHHELD)
            await swapOurselves(ctx, blankCopyOf(ctx), decision);
        // An abort is no outcome.
        else if (!ctx.response || endedInTransit(ctx))
            return;
        hideOutdated(requestOf(ctx), failure ?? decision?.plan.outcome ?? ctx.response.status);
    }
    async function routeFailure(ctx, failure) {
        const decision = decideAndReport(ctx, failure);
        const { plan, exchange } = decision;
        const copy = { ...blankCopyOf(ctx), response: { status: 0 } };
        if (plan.verdict === 'swap') {
            copy.swap = ctx.swap;
            writePlan(copy, plan, contentFor(plan, exchange), false);
            copy.push = 'false';
        }
        if (plan.verdict === 'swap' || hasWorkBesideSwap(plan))
            await swapOurselves(ctx, copy, decision);
    }
    function isOurError(ctx, raw) {
        const { plan } = decide({ ...ctx, hx: {}, response: { raw, status: raw.status, headers: raw.headers } });
        return isError(plan.outcome) && (plan.verdict !== 'leave' || plan.isVoided);
    }
    /** The extension may swap many times by this context, so what must happen once is done apart. */
    function routeTakenOver(ctx) {
        takenOver.add(ctx);
        const decision = decideAndReport(ctx);
        writePlan(ctx, decision.plan, undefined, false);
        if (hasWorkBesideSwap(decision.plan))
            void swapOurselves(ctx, blankCopyOf(ctx), decision);
    }
    /** Even with nothing to insert this fires the swap event, which listeners may cancel and hx-pending waits for. */
    function swapOurselves(ctx, copy, decision) {
        requests.set(copy, requestOf(ctx));
        decisions.set(copy, decision);
        return htmx.swap(copy).catch((error) => complain(`${error}`));
    }
    // htmx refuses a second copy just as it does a name that is not approved.
    if (OFFERED in htmx)
        return;
    Object.assign(htmx, { [OFFERED]: true });
    if (htmx.registerExtension(NAME, extension) === false)
        complain('not in htmx.config.extensions');
}

const isHtmx4 = (htmx) => 'registerExtension' in htmx;
function isHtmx(candidate) {
    const { config, defineExtension, registerExtension } = (candidate ?? {});
    return !!config && !!(defineExtension ?? registerExtension);
}
function extend(htmx) {
    fillInDefaults(htmx.config);
    if (isHtmx4(htmx))
        extendHtmx4(htmx);
    else
        extendHtmx2(htmx);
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
function startBundled(imported, earlierGlobal, start) {
    const own = isHtmx(imported) ? imported : undefined;
    function adopt(pageHtmx) {
        start(pageHtmx);
        if (own)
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
    extend(spare);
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

/** An element and its ancestors, the nearest first. */
const selfAndAncestors = (element) => element ? [element, ...selfAndAncestors(element.parentElement)] : [];
/** The root, if it is an element, and all below it, open shadow roots included. */
const elementsIn = (root) => [...('localName' in root ? [root] : []), ...root.querySelectorAll('*')].flatMap((element) => element.shadowRoot ? [element, ...elementsIn(element.shadowRoot)] : element);
/** A short name for messages, such as `<form id="signup">`. */
function nameOf(element) {
    // Not `element.id`, which on a form is the input of that name.
    const id = element.getAttribute('id');
    return `<${element.localName}${id ? ` id="${id}"` : ''}>`;
}

// Whether the extension is on for a source.
const LOOKS_LIKE_OUR_NAME = /resp|pons|targ/i;
function checkActivation(rule, { core, source, target, outcome }) {
    const off = (why, fix) => ({
        kind: 'extension-off',
        element: source,
        cause: `${nameOf(source)} has status rules, but ${why}.`,
        fix,
    });
    if (isHtmx4(core.htmx)) {
        const approved = core.htmx.config.extensions;
        if (!approved || approved.split(/,\s*/).includes(NAME))
            return;
        return off(`htmx.config.extensions leaves out ${NAME}`, 'Add the name to that list in the htmx-config meta tag.');
    }
    const { holder, isOn } = nearestSwitch(source) ?? {};
    if (isOn)
        return;
    if (holder) {
        // To shut out the rules further up is what `ignore:` is for.
        if (!holds(holder, rule.carrier))
            return;
        return off(`hx-ext="ignore:${NAME}" on ${nameOf(holder)} turns them off`, 'Remove the rules or the ignore:.');
    }
    // From the ordinary target the extension hears of a response in time to route it, and no sooner.
    if (rule.aspect === 'target' && !isFailure(outcome) && nearestSwitch(target)?.isOn)
        return;
    const misspelt = selfAndAncestors(source).find((element) => LOOKS_LIKE_OUR_NAME.test(attributeOf(element, 'hx-ext')));
    if (!misspelt)
        return off(`it is not inside hx-ext="${NAME}"`, `Add hx-ext="${NAME}" to <body>.`);
    return {
        kind: 'extension-misspelt',
        element: misspelt,
        cause: `hx-ext="${attributeOf(misspelt, 'hx-ext')}" does not name ${NAME}, so the status rules inside it are off.`,
        fix: `Write ${NAME}, and put commas between names.`,
    };
}

const quote = ({ attribute, value }) => `${attribute}="${value}"`;
/** A finding about a rule. The cause goes on from the rule's own text. */
const findingFor = (rule, kind, cause, fix) => ({
    kind,
    element: rule.carrier,
    cause: `${quote(rule)} ${cause}`,
    fix,
});

// What the markup says of an element, apart from any request.
const REQUEST_ATTRIBUTES = ['get', 'post', 'put', 'patch', 'delete', 'query', 'action'].map((verb) => `hx-${verb}`);
const isRequestAttribute = ({ config }, name) => isHtmxAttribute(name, config) && REQUEST_ATTRIBUTES.includes(bareNameOf(name, config));
const hasHtmxAttribute = ({ config }, element) => element.getAttributeNames().some((name) => isHtmxAttribute(name, config));
const isBoosted = (core, element) => element.matches('a[href], form') && !['', 'false'].includes(core.inherited(element, 'hx-boost'));
const isSource = (core, element) => element.getAttributeNames().some((name) => isRequestAttribute(core, name)) || isBoosted(core, element);
/** Where htmx would swap by itself. Nothing if `hx-target` finds no element. */
function ordinaryTargetOf(core, source) {
    const selector = core.inherited(source, 'hx-target');
    if (!selector)
        return isBoosted(core, source) ? document.body : source;
    if (selector === 'this')
        return source;
    try {
        return (core.find(source, selector) ?? undefined);
    }
    catch {
        return undefined;
    }
}
/** The attributes of an element that have the form of a rule, whether or not their status is a pattern. */
const rulesOn = ({ config }, carrier) => ruleNamesAmong(carrier.getAttributeNames(), config).map((name) => ({
    ...name,
    carrier,
    value: carrier.getAttribute(name.attribute).trim(),
}));
/** As htmx, Alpine and hyperscript write one. */
const isHandlerAttribute = (name) => /^(_$|@)|(^|-)(on|script)\b|^on/.test(name);
const handlersOn = (element) => element
    .getAttributeNames()
    .filter(isHandlerAttribute)
    .map((name) => `${name} ${element.getAttribute(name)}`);
/** A handler that also looks at the status knows better. */
const readsSuccessful = (element) => handlersOn(element).some((code) => /htmx|hx-on/.test(code) && /\bsuccessful\b|detail\.failed\b/.test(code) && !/\.status\b/.test(code));
const opensDialog = (element) => handlersOn(element).some((code) => /show(Modal)?\(/.test(code));

// A request that is only imagined, and put to the same plan as a real one.
/** An address that is neither the page's own nor the login page's. */
const ELSEWHERE = 'https://example.invalid/';
function imagineExchange(core, source, outcome) {
    return {
        core,
        source,
        outcome,
        requestUrl: ELSEWHERE,
        responseUrl: isFailure(outcome) ? undefined : ELSEWHERE,
        text: '',
        contentType: '',
        isMeantToSwap: false,
        imposed: {},
        plainSwapStyle: () => styleOf(core.inherited(source, 'hx-swap')),
        plainSelect: () => core.inherited(source, 'hx-select'),
        target: ordinaryTargetOf(core, source) ?? source,
        hasRetargetHeader: false,
        namesTarget: () => !!core.inherited(source, 'hx-target') || isBoosted(core, source),
        canUnselect: () => core.has.unselect || !core.inherited(source, 'hx-select'),
    };
}
function tryOutcome(core, source, outcome) {
    const exchange = imagineExchange(core, source, outcome);
    return { ...exchange, core, contests: contestsFor(exchange, outcome) };
}
const winnerOf = ({ contests }, aspect) => contests[aspect]?.[0];
/** What a rule stands for, or the error that shows it to be broken. */
function tryRule(rule, scope) {
    try {
        return { value: valueOf(rule, scope) };
    }
    catch (error) {
        return { error: error };
    }
}
/** The elements that a rule names. None if it is broken. */
const elementsOf = (rule, scope) => [tryRule(rule, scope).value].flat().filter((value) => value instanceof Element);
function foundBy(trial, aspect) {
    const winner = winnerOf(trial, aspect);
    return winner ? elementsOf(winner, trial) : [];
}
/** Whether this is a target rule that puts an error in the page. */
function routesError(rule, trial) {
    const { outcome } = trial;
    return rule.aspect === 'target' && isError(outcome) && (!isFailure(outcome) || foundBy(trial, 'template').length > 0);
}

// What older versions of htmx have no hook for.
const firstVersionWith = (capability) => CAPABILITIES[capability][0];
function needs(core, rule, capability, when = '') {
    if (core.has[capability])
        return;
    const cause = `needs htmx ${firstVersionWith(capability)}${when}, and this is ${core.htmx.version}.`;
    return findingFor(rule, 'core-too-old', cause, 'Upgrade htmx.');
}
function checkVersion(core, rule) {
    const capability = rule.aspect === 'select' && rule.value === 'unset' ? 'unselect' : ASPECTS[rule.aspect].needs;
    return capability && needs(core, rule, capability);
}
function checkVersionForOutcome(rule, trial) {
    const { core, outcome } = trial;
    if (!isFailure(outcome)) {
        const isUnderSelect = rule.aspect === 'template' && rule.value !== 'none' && !trial.canUnselect();
        return isUnderSelect ? needs(core, rule, 'unselect', ' under an hx-select') : undefined;
    }
    if (rule.aspect !== 'swap' || !winnerOf(trial, 'template'))
        return;
    const when = ' for its modifiers after a failure';
    if (/\b(swap|transition):/.test(rule.value))
        return needs(core, rule, 'ownSwapDelay', when);
    if (/\bscroll:|\bshow:\S+:/.test(rule.value))
        return needs(core, rule, 'ownSwap', when);
}

// Markup that was written for the success, and that a routed error inherits.
/** Whether htmx 4's own attribute for this status sets a key, and so has the last word on it. */
const isSetByHxStatus = ({ core, source, outcome }, key) => !isFailure(outcome) && core.statusAttribute(source, outcome).includes(key);
function checkSwapSuitsError(rule, trial) {
    if (!routesError(rule, trial) || trial.contests.swap || isSetByHxStatus(trial, 'swap'))
        return;
    const style = trial.plainSwapStyle();
    const inherited = `hx-swap="${style}" on ${nameOf(trial.source)}`;
    const fix = `Add hx-swap-${rule.pattern}="innerHTML".`;
    if (showsNothing(style)) {
        const harm = style === 'none' ? 'drops the error' : 'deletes that target';
        return findingFor(rule, 'error-hidden-by-swap', `shows nothing: ${inherited} ${harm}.`, fix);
    }
    const [box] = foundBy(trial, 'target');
    if (!box)
        return;
    // A form that the server sends back with its errors is meant to be replaced.
    if (style.startsWith('outer') && box !== trial.target && !holds(box, trial.source)) {
        return findingFor(rule, 'error-replaces-box', `works only once: ${inherited} replaces that element with the error.`, fix);
    }
    const addsInside = /^(beforeend|afterbegin|append|prepend)$/.test(style);
    const addsBeside = /^(beforebegin|afterend|before|after)$/.test(style);
    if (addsBeside || (addsInside && !foundBy(trial, 'clear').includes(box))) {
        return findingFor(rule, 'errors-pile-up', `piles errors up: ${inherited} keeps the earlier ones.`, fix);
    }
}
function checkSelectHidesError(rule, trial) {
    const { core, source, outcome, contests } = trial;
    if (!routesError(rule, trial) || isFailure(outcome))
        return;
    const selector = trial.plainSelect();
    if (!selector || contests.select || foundBy(trial, 'template').length || isSetByHxStatus(trial, 'select'))
        return;
    return findingFor(rule, 'error-hidden-by-select', `is left blank by an error that lacks "${selector}", the hx-select of ${nameOf(source)}.`, core.has.unselect
        ? `Add hx-select-${rule.pattern}="unset".`
        : `Upgrade to htmx ${firstVersionWith('unselect')} and add a select rule, or send errors that have that part.`);
}
/** The attribute that makes this source's responses change the address. */
function historyAttributeOf({ core, source }) {
    const [push, replace] = ['hx-push-url', 'hx-replace-url'].map((name) => core.inherited(source, name));
    if (push)
        return push === 'false' ? undefined : 'hx-push-url';
    if (replace)
        return replace === 'false' ? undefined : 'hx-replace-url';
    return isBoosted(core, source) ? 'hx-boost' : undefined;
}
function checkAddressChanges(rule, trial) {
    const { core, source, outcome, contests } = trial;
    if (!routesError(rule, trial) || isFailure(outcome) || contests['push-url'] || isSetByHxStatus(trial, 'push'))
        return;
    const attribute = historyAttributeOf(trial);
    const [box] = foundBy(trial, 'target');
    // An error that takes the place of the page belongs at its own address.
    const isWholePage = box === document.body || (attribute === 'hx-boost' && box?.localName === 'main');
    if (!attribute || isWholePage)
        return;
    const add = `hx-push-url-${rule.pattern}="false"`;
    return findingFor(rule, 'error-changes-address', `changes the address on an error: ${attribute} applies to ${nameOf(source)}.`, core.has.pushUrl
        ? `Add ${add}.`
        : `Send HX-Push-Url: false with the error, or upgrade to htmx ${firstVersionWith('pushUrl')} and add ${add}.`);
}
function checkSuccessfulTrap(rule, trial) {
    const { core, source, outcome } = trial;
    const hidesErrors = !isHtmx4(core.htmx) && isOn(core.config.responseTargetUnsetsError);
    const element = hidesErrors && routesError(rule, trial) && !isFailure(outcome) && selfAndAncestors(source).find(readsSuccessful);
    if (!element)
        return;
    return {
        kind: 'successful-trap',
        element,
        cause: `A handler on ${nameOf(element)} reads "successful" or "failed", but a routed error counts as successful.`,
        fix: 'Set responseTargetUnsetsError to false. To reset a form, hx-reset-2xx="this" needs no handler.',
    };
}

/** For one audit, during which the page does not change. */
function remembered(compute) {
    const values = new Map();
    return (key) => {
        if (!values.has(key))
            values.set(key, compute(key));
        return values.get(key);
    };
}

// The outcomes that are worth trying for an element.
/** Every way in which a request can end. */
const OUTCOMES = [...Array.from({ length: 400 }, (_, index) => 200 + index), 'network', 'timeout'];
const patternsOf = ({ config }, outcome) => patternsFor(outcome, wildcardOf(config));
/** One outcome from each group that these patterns and htmx cannot tell apart. */
function sampleOutcomes(core, patterns) {
    const samples = new Map();
    for (const outcome of OUTCOMES) {
        const matching = patternsOf(core, outcome).filter((pattern) => patterns.includes(pattern));
        const kind = isFailure(outcome) || outcome === 200 ? outcome : [isError(outcome), core.swaps(outcome)];
        const group = `${matching} ${kind}`;
        if (matching.length && !samples.has(group))
            samples.set(group, outcome);
    }
    return [...samples.values()];
}
function samplerFor(core) {
    // The rows of a table share their patterns, and so their sample.
    const sampleFor = remembered((patterns) => sampleOutcomes(core, patterns.split(' ')));
    return (element) => {
        const rules = selfAndAncestors(element).flatMap((carrier) => rulesOn(core, carrier));
        return sampleFor(rules.map(({ pattern }) => pattern).join(' '));
    };
}

// A rule that has no effect on any request.
const isSame = (a, b) => a.carrier === b?.carrier && a.attribute === b.attribute;
/** All that the lookup asks of a child that has no attributes. A real one would change the page. */
const bareChildOf = (parentElement) => ({
    parentElement,
    getAttributeNames: () => [],
    getRootNode: () => parentElement.getRootNode(),
});
/** The trials of a request from directly under the rule, so that a default that all sources override passes. */
function nearestTrials(core, { carrier, pattern }, outcomesFor) {
    const source = isSource(core, carrier) || !carrier.firstElementChild ? carrier : bareChildOf(carrier);
    return outcomesFor(carrier)
        .filter((outcome) => patternsOf(core, outcome).includes(pattern))
        .map((outcome) => {
        const exchange = { ...imagineExchange(core, carrier, outcome), core, source, namesTarget: () => false };
        return { ...exchange, contests: contestsFor(exchange, outcome) };
    });
}
/** Whether the rule is of use after a failure only if there is a template to swap. */
const needsTemplate = ({ aspect }) => aspect === 'target' || aspect === 'swap';
/** Whether the outcome leaves this aspect anything to decide. */
function matters(rule, trial) {
    if (!isFailure(trial.outcome))
        return true;
    if (ASPECTS[rule.aspect].needsResponse)
        return false;
    // `network` and `timeout` without a template get a finding of their own.
    return !needsTemplate(rule) || rule.pattern !== 'error' || !!winnerOf(trial, 'template');
}
function checkNeverWins(core, rule, won, outcomesFor) {
    if (won.some((trial) => matters(rule, trial)))
        return;
    const trials = nearestTrials(core, rule, outcomesFor);
    if (trials.some((trial) => matters(rule, trial) && isSame(rule, winnerOf(trial, rule.aspect))))
        return;
    const never = (why, fix) => findingFor(rule, 'never-wins', `can never apply: ${why}.`, fix);
    const trial = trials.find(({ contests }) => contests[rule.aspect]) ?? trials[0];
    const [winner, ...beaten] = trial.contests[rule.aspect] ?? [];
    if (!matters(rule, trial))
        return never('a failure has no body and never changes history', 'Remove it.');
    if (ASPECTS[rule.aspect].needsError && !trials.some(({ outcome }) => isError(outcome))) {
        return never('it is for errors alone', 'Remove it.');
    }
    if (rule.aspect === 'target' && keepsTarget(trial, trial.outcome)) {
        return never('responseTargetPrefersExisting is on', 'Turn that option off, or remove the rule.');
    }
    if (!beaten.some((other) => isSame(rule, other))) {
        return never('nothing inherits it', 'Put it on the element that makes the request, or correct hx-disinherit or hx-inherit.');
    }
    return never(`${quote(winner)} on ${nameOf(winner.carrier)} always comes first`, 'Remove one of the two, or give both the same pattern, so that the nearer wins.');
}
/** A form's request starts at the form, whichever of its controls sets it off. */
function checkOnControl(core, rule) {
    const form = rule.carrier.matches('button, input, select, textarea') && rule.carrier.closest('form');
    if (!form || !isSource(core, form) || isSource(core, rule.carrier))
        return;
    return findingFor(rule, 'never-wins', `can never apply: ${nameOf(form)} makes the request.`, 'Move it to the form.');
}
function hasSwap(trial) {
    const { core, outcome } = trial;
    return !!winnerOf(trial, 'target') || keepsTarget(trial, outcome) || (!isFailure(outcome) && core.swaps(outcome));
}
/** A site-wide rule is fine as long as one of its sources has a target. */
function checkNoTarget(rule, won) {
    const asksForContent = ['swap', 'select', 'template'].includes(rule.aspect) && !['none', 'unset'].includes(rule.value);
    if (!asksForContent || !won.length || won.some(hasSwap))
        return;
    return findingFor(rule, 'no-target', 'does nothing: without a target rule or an HX-Retarget header, nothing is swapped.', `Add hx-target-${rule.pattern}.`);
}
function checkNoTemplate(rule, won) {
    const failures = won.filter(({ outcome }) => outcome === rule.pattern);
    if (!needsTemplate(rule) || !failures.length || failures.some((trial) => winnerOf(trial, 'template')))
        return;
    return findingFor(rule, 'no-template', 'has nothing to show: a failed request has no body.', `Add hx-template-${rule.pattern}, with the selector of a <template>.`);
}

// One rule that spoils another.
const isAbove = (outer, inner) => outer.carrier !== inner.carrier && holds(outer.carrier, inner.carrier);
const digitsIn = ({ pattern }) => pattern.replace(/\D/g, '').length;
function checkBodyReplaced(rule, trial) {
    const target = winnerOf(trial, 'target');
    const hasTemplate = (winnerOf(trial, 'template')?.value ?? 'none') !== 'none';
    const changesBody = rule.aspect === (hasTemplate ? 'template' : 'select') && rule.value !== 'unset';
    if (!changesBody || !target || isFailure(trial.outcome))
        return;
    if (!isAbove(rule, target) || digitsIn(target) <= digitsIn(rule))
        return;
    return {
        kind: 'body-replaced',
        element: target.carrier,
        cause: `${quote(target)} does not get the whole response: it inherits ${quote(rule)} from ${nameOf(rule.carrier)}.`,
        // For the target's own status alone, so that the outer rule still guards the others.
        fix: `Add hx-${rule.aspect}-${target.pattern}="${hasTemplate ? 'none' : 'unset'}" here.`,
    };
}
/** A selector that finds the same from any source below the rule. */
function portableValueOf({ value, attribute }) {
    const asCarrier = `closest [${attribute.replace(/[*:]/g, '\\$&')}='${value}']`;
    return itemsOf(value)
        .map((item) => (item === 'this' ? asCarrier : item))
        .join(', ');
}
function checkClearHidesOuter(rule, trial) {
    if (rule.aspect !== 'clear')
        return;
    const cleared = foundBy(trial, 'clear');
    // A nearer rule that takes some of an item's matches narrows it on purpose.
    function isLeftOut(outer, value) {
        const matches = elementsOf({ ...outer, value }, trial);
        return matches.length > 0 && !matches.some((match) => cleared.some((one) => holds(one, match)));
    }
    const outer = trial.contests.clear.find((other) => isAbove(other, rule) && itemsOf(other.value).some((item) => isLeftOut(other, item)));
    if (!outer)
        return;
    return findingFor(rule, 'clear-hides-outer', `hides ${quote(outer)} on ${nameOf(outer.carrier)}, so what that rule would empty stays up.`, `Write ${rule.attribute}="${rule.value}, ${portableValueOf(outer)}".`);
}
function checkRedirectTakesTarget(rule, trial) {
    const target = winnerOf(trial, 'target');
    if (rule.aspect !== 'redirect' || rule.value === 'none' || !target || !isAbove(rule, target))
        return;
    // A redirect for 401 is meant to outrank a target for all errors.
    const order = patternsOf(trial.core, trial.outcome);
    if (order.indexOf(target.pattern) > order.indexOf(rule.pattern))
        return;
    return findingFor(target, 'redirect-takes-target', `loses its response: ${quote(rule)} on ${nameOf(rule.carrier)} leaves the page first.`, `Add hx-redirect-${target.pattern}="none" here.`);
}

// A target or a message that is not fit for its job.
function checkTargetIsSeen(rule, trial) {
    const [box] = rule.aspect === 'target' ? foundBy(trial, 'target') : [];
    if (box === document.documentElement) {
        return findingFor(rule, 'target-is-html', 'breaks the page: htmx drops the <head> and <body> of a response.', 'Target body.');
    }
    const dialog = box?.closest('dialog:not([open])');
    if (!dialog ||
        !routesError(rule, trial) ||
        holds(dialog, trial.source) ||
        foundBy(trial, 'fallback').includes(dialog))
        return;
    if ([box, trial.source].flatMap(selfAndAncestors).some(opensDialog))
        return;
    const id = dialog.getAttribute('id');
    return findingFor(rule, 'target-in-closed-dialog', `puts the error in ${nameOf(dialog)}, which is closed.`, `${id ? 'Add' : 'Give it an id, and add'} hx-fallback-${rule.pattern}="#${id ?? 'that-id'}", which opens it.`);
}
function checkMessageIsHidden(rule, scope) {
    const [message] = rule.aspect === 'fallback' ? elementsOf(rule, scope) : [];
    if (!message || isRaised(message) || !message.hasChildNodes())
        return;
    // CSS such as `display: flex` shows an element whatever its attributes say.
    const isHiddenByMarkup = !visibilityOf(message).isShown();
    if (isHiddenByMarkup && !message.checkVisibility?.())
        return;
    return findingFor(rule, 'message-visible', 'names a message that is on show before any error.', isHiddenByMarkup
        ? 'Have your CSS set its display only while it is open.'
        : 'Give it hidden or popover="manual", or make it a closed <dialog>.');
}

// A rule whose value is broken.
function checkValue(rule, scope) {
    const { error } = tryRule(rule, scope);
    if (!error)
        return;
    if (rule.aspect === 'redirect') {
        return findingFor(rule, 'invalid-address', 'is not an http or https address.', 'Give a path, a URL or true.');
    }
    if (!(error instanceof BrokenRule)) {
        return findingFor(rule, 'invalid-selector', 'is not a valid selector.', 'Correct its syntax.');
    }
    if (rule.aspect === 'reset') {
        return findingFor(rule, 'not-a-form', 'finds an element that is not a form.', 'Name the form, as "closest form" does.');
    }
    const wanted = rule.aspect === 'template' ? '<template>' : 'element';
    const from = isRelative(rule.value) ? ` from ${nameOf(scope.source)}, which makes the request` : '';
    const fix = `Correct it, or add that ${wanted} to the page.`;
    return findingFor(rule, 'selector-finds-nothing', `finds no ${wanted}${from}.`, fix);
}

const TRIAL_CHECKS = [
    checkVersionForOutcome,
    checkSwapSuitsError,
    checkSelectHidesError,
    checkAddressChanges,
    checkSuccessfulTrap,
    checkBodyReplaced,
    checkClearHidesOuter,
    checkRedirectTakesTarget,
    checkTargetIsSeen,
];
/** What is wrong with a rule that wins a trial. */
function checkWinner(rule, trial) {
    const off = checkActivation(rule, trial);
    const effects = off ? [] : TRIAL_CHECKS.map((check) => check(rule, trial));
    return [off, checkValue(rule, trial), checkVersion(trial.core, rule), ...effects].filter((finding) => finding !== undefined);
}
/** What is wrong with a rule as it is written, given all the trials that it wins. */
function checkWritten(core, rule, won, outcomesFor) {
    if (!rule.value || endsSearch(rule))
        return [];
    const scope = { core, source: rule.carrier };
    const value = checkValue(rule, scope);
    return [
        // From the carrier, a relative selector shows only whether it is valid.
        value?.kind !== 'invalid-selector' && isRelative(rule.value) ? undefined : value,
        checkVersion(core, rule),
        checkMessageIsHidden(rule, scope),
        checkOnControl(core, rule) ??
            checkNeverWins(core, rule, won, outcomesFor) ??
            checkNoTemplate(rule, won) ??
            checkNoTarget(rule, won),
    ];
}

// An attribute that is meant for this extension, but that it will not read.
/** Other projects have names such as `hx-target-outer`, and htmx has `hx-swap-oob`. */
const LOOKS_LIKE_STATUS = /^\d|\d\d|^[x*_?]+$|error|^(er|net|time|fail|offline|success|ok$)/;
const REVERSED_NAME = new RegExp(`^hx-(.+)-(${ASPECT_NAMES.join('|')})$`);
function isPattern(core, pattern) {
    // Of the statuses that it could match, these are enough to try.
    const digits = /^\d*/.exec(pattern)[0];
    const outcomes = OUTCOMES.filter((outcome) => outcome === pattern || `${outcome}` === (digits || '4').padEnd(3, '0'));
    return outcomes.some((outcome) => patternsOf(core, outcome).includes(pattern));
}
/** Nothing if the name is sound. An empty list if it is not ours to judge. */
function checkName(core, rule) {
    const { pattern, aspect } = rule;
    if (!isPattern(core, pattern)) {
        if (!LOOKS_LIKE_STATUS.test(pattern))
            return [];
        const ranges = patternsOf(core, 404).filter((one) => /^4.\D$/.test(one));
        const fix = `End the name in a code (404), a range (${ranges.join(', ')}), error, network or timeout.`;
        return [findingFor(rule, 'unknown-status', `is no rule: "${pattern}" is not a status pattern.`, fix)];
    }
    // A range also holds 304, which can be seen, but has no body to aim.
    const isForRedirect = /^30[12378]$/.test(pattern) || (/^3\d?\D/.test(pattern) && ['target', 'redirect'].includes(aspect));
    if (!isForRedirect)
        return;
    const fix = 'For a login page, set responseTargetLoginUrl and write a rule for 401. Otherwise send HX-Redirect.';
    return [findingFor(rule, 'redirect-unseen', 'never applies: browsers follow a redirect before htmx sees it.', fix)];
}
/** Attributes that do not have the form of a rule. */
function checkOtherNames(core, element) {
    const findings = [];
    for (const attribute of element.getAttributeNames()) {
        const [, pattern, aspect] = REVERSED_NAME.exec(bareNameOf(attribute, core.config)) ?? [];
        if (!aspect || !isPattern(core, pattern))
            continue;
        const cause = `${attribute} is no rule: the status comes last.`;
        findings.push({ kind: 'name-reversed', element, cause, fix: `Write hx-${aspect}-${pattern}.` });
    }
    const field = attributeOf(element, 'hx-response-text', core.config).trim();
    if (!/^(status|text|json\..+|)$/.test(field)) {
        const cause = `hx-response-text="${field}" names no value.`;
        findings.push({ kind: 'unknown-field', element, cause, fix: 'Write status, text, or json. and a path.' });
    }
    return findings;
}

// Tells which elements an audit cannot tell apart, so that it can check one row of a table for all.
/** Rows differ in their numbers, as in `#error-17`. */
const withoutNumbers = (text) => text.replace(/\w*\d\w*/g, '0');
function likenessIn(core) {
    let count = 0;
    const numberFor = remembered(() => ++count);
    const ownMarkupOf = remembered((element) => {
        let markup = '';
        for (const name of element.getAttributeNames()) {
            if (name === 'href' || isRequestAttribute(core, name))
                markup += ` ${name}`;
            else if (name.endsWith('inherit'))
                markup += ` ${name}=${element.getAttribute(name)}`;
            else if (isHtmxAttribute(name, core.config) || isHandlerAttribute(name)) {
                markup += ` ${name}=${withoutNumbers(element.getAttribute(name))}`;
            }
        }
        return markup;
    });
    const markupOf = remembered((element) => numberFor(`${element.parentElement && markupOf(element.parentElement)} ${element.localName}${ownMarkupOf(element)}`));
    const rulesOf = remembered((element) => (ownMarkupOf(element) ? rulesOn(core, element) : []));
    const rulesAbove = remembered((element) => element ? [...rulesOf(element), ...rulesAbove(element.parentElement)] : []);
    /** All that the checks ask of what a rule finds. */
    function sortOfResult(rule, source) {
        const { value, error } = tryRule(rule, { core, source });
        return error ? `${error}` : value instanceof Element ? `${value.localName} ${!!value.closest('dialog')}` : '';
    }
    const dependsOnSource = remembered((value) => itemsOf(value).some(isRelative));
    const fixedResults = new Map();
    function resultOf(rule, source) {
        if (dependsOnSource(rule.value) || rule.value === 'this')
            return sortOfResult(rule, source);
        const key = `${numberFor(source.getRootNode())} ${rule.aspect} ${rule.value}`;
        if (!fixedResults.has(key))
            fixedResults.set(key, sortOfResult(rule, source));
        return fixedResults.get(key);
    }
    const kindOf = (element) => [markupOf(element), ...rulesAbove(element).map((rule) => resultOf(rule, element))].join();
    return { markupOf, kindOf, rulesOf };
}

/** Two alike may be two slips, and each is listed. More than that come from a loop. */
const MOST_LISTED_APART = 2;
/** Equal for one mistake in different rows, whatever their ids. */
const gistOf = ({ cause, element }) => `${element.localName} ${cause.replace(/ id="[^"]*"/g, '').replace(/="[^"]*"/g, withoutNumbers)}`;
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        if (!groups.get(key)?.push(item))
            groups.set(key, [item]);
    }
    return [...groups.values()];
}
function mergeRepeats(findings) {
    const merged = [];
    for (const alike of groupBy(findings, gistOf)) {
        const distinct = groupBy(alike, ({ element }) => element).map(([first]) => first);
        const [first, ...others] = distinct;
        if (distinct.length <= MOST_LISTED_APART)
            merged.push(...distinct);
        else
            merged.push({ ...first, others: others.map(({ element }) => element) });
    }
    return merged;
}

// For `next X` and `previous X`, htmx compares the source with every match on the way. Over a long table that takes minutes.
/** The index of the first item that passes, in a list whose passing items all come last. */
function firstPassing(items, passes) {
    let [low, high] = [0, items.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (passes(items[middle]))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}
/** The same view, with a `find` that holds only as long as the page does not change. */
function withQuickFind(core) {
    const matchesIn = remembered((root) => remembered((css) => [...root.querySelectorAll(css)]));
    const placesIn = remembered((root) => new Map(matchesIn(root)('*').map((one, place) => [one, place])));
    function find(from, selector) {
        const [, direction, css] = /^(next|previous) ([^,<]+)$/.exec(selector) ?? [];
        if (!direction)
            return core.find(from, selector);
        const root = from.getRootNode();
        const [matches, places] = [matchesIn(root)(css), placesIn(root)];
        const step = direction === 'next' ? 1 : -1;
        let index = firstPassing(matches, (match) => places.get(match) >= places.get(from)) + Math.min(step, 0);
        // What holds the source, or is held by it, comes neither before nor after it.
        while (matches[index] && (holds(from, matches[index]) || holds(matches[index], from)))
            index += step;
        return matches[index];
    }
    return { ...core, find };
}

function audit$1(view, roots) {
    const core = withQuickFind(view);
    const outcomesFor = samplerFor(core);
    const { kindOf, markupOf, rulesOf } = likenessIn(core);
    /** The trials that each rule wins. Rules in the same markup share theirs. */
    const wins = new Map();
    const keyOf = ({ carrier, attribute }) => `${markupOf(carrier)} ${attribute}`;
    const checkAsSource = (source) => (isSource(core, source) ? outcomesFor(source) : []).flatMap((outcome) => {
        const trial = tryOutcome(core, source, outcome);
        return Object.values(trial.contests).flatMap(([rule]) => {
            if (!wins.get(keyOf(rule))?.push(trial))
                wins.set(keyOf(rule), [trial]);
            return checkWinner(rule, trial);
        });
    });
    const checkAsCarrier = (carrier) => [
        ...checkOtherNames(core, carrier),
        ...rulesOf(carrier).flatMap((rule) => checkName(core, rule) ?? checkWritten(core, rule, wins.get(keyOf(rule)) ?? [], outcomesFor)),
    ];
    const elements = [...new Set(roots.flatMap(elementsIn))];
    const candidates = elements.filter((element) => hasHtmxAttribute(core, element) || element.matches('a[href], form'));
    const groups = groupBy(candidates, kindOf);
    const checkAll = (check) => groups.flatMap((group) => checkGroup(group, check));
    // Sources first, since what is wrong with a rule depends on what it wins.
    const findings = checkAll(checkAsSource);
    return mergeRepeats(findings.concat(checkAll(checkAsCarrier)));
}
/** Checks the first few, and takes it that the rest are as the first. */
function checkGroup(group, check) {
    const checked = group
        .slice(0, MOST_LISTED_APART)
        .map((element) => check(element).filter((finding) => finding !== undefined));
    const firstLine = selfAndAncestors(group[0]);
    const inferred = checked[0].flatMap((finding) => {
        const height = firstLine.indexOf(finding.element);
        return group
            .slice(MOST_LISTED_APART)
            .map((element) => ({ ...finding, element: selfAndAncestors(element)[height] ?? finding.element }));
    });
    return [...checked.flat(), ...inferred];
}

// What the debug build asks of htmx when there is no request to ask, in terms that suit every version.
const viewOf = (htmx) => (isHtmx4(htmx) ? viewOfHtmx4(htmx) : viewOfHtmx2(htmx));
function viewOfHtmx2(htmx) {
    let api;
    // htmx hands its internals only to an extension.
    htmx.defineExtension(`${NAME}-debug`, { init: (coreApi) => void (api = coreApi) });
    htmx.removeExtension(`${NAME}-debug`);
    return Object.assign(coreOf(htmx, api.querySelectorExt), {
        htmx,
        inherited: (element, name) => api.getClosestAttributeValue(element, name) || '',
        statusAttribute: () => '',
        swaps(status) {
            const handling = htmx.config.responseHandling;
            if (!handling)
                return status < 400 && status !== 204;
            return !!handling.find(({ code }) => new RegExp(code).test(`${status}`))?.swap;
        },
    });
}
// A page's list of approved extensions would refuse a second one, so this view does without htmx's internals.
function viewOfHtmx4(htmx) {
    const { config } = htmx;
    function inherited(element, name) {
        const spelt = (text) => withMetaCharacter(text, config);
        const valueOn = (holder) => ((holder === element || config.implicitInheritance) && attributeOf(holder, spelt(name), config)) ||
            attributeOf(holder, spelt(`${name}:inherited`), config);
        return selfAndAncestors(element).map(valueOn).find(Boolean) ?? '';
    }
    const core = coreOf(htmx, (from, selector) => htmx.find(from, selector));
    return Object.assign(core, {
        htmx,
        inherited,
        swaps: (status) => !statusHandlingOf(htmx, () => '', document.body, status).isDropped,
        statusAttribute: (source, status) => statusHandlingOf(htmx, inherited, source, status).attribute ?? '',
    });
}

const explained = ({ attribute, value, carrier }) => ({ attribute, value, element: carrier });
function explain$1(core, source, outcome) {
    const known = OUTCOMES.find((candidate) => `${candidate}` === `${outcome}`);
    if (!source?.getAttributeNames)
        throw new TypeError(`${NAME}: explain() takes an element first, not ${String(source)}`);
    if (!known)
        throw new RangeError(`${NAME}: an outcome is a status from 200 to 599, "network" or "timeout", not ${outcome}`);
    const trial = tryOutcome(core, source, known);
    const { contests } = makePlan(trial);
    function explainAspect(aspect) {
        const [winner, ...beaten] = contests[aspect] ?? [];
        return winner ? { ...explained(winner), beaten: beaten.map(explained), findings: checkWinner(winner, trial) } : null;
    }
    return Object.fromEntries(ASPECT_NAMES.map((aspect) => [aspect, explainAspect(aspect)]));
}

// What only a real request can show.
function checkPlainText(exchange) {
    if (kindOf(exchange) !== 'plain' || !/<[a-z]/i.test(exchange.text))
        return;
    const plan = makePlan(exchange);
    if (plan.verdict !== 'swap' || contentFor(plan, exchange))
        return;
    return {
        kind: 'plain-text-markup',
        element: exchange.source,
        cause: `A ${plan.outcome} for ${nameOf(exchange.source)} is labelled plain text, but holds markup, which is swapped as HTML.`,
        fix: `If it can echo input, add hx-swap-${plan.outcome}="textContent". If it is your own HTML, label it text/html.`,
    };
}
function watchResponses(core, warn) {
    function check(source, status, text, header) {
        const finding = checkPlainText({
            ...imagineExchange(core, source, status),
            text,
            contentType: header('content-type') ?? '',
            hasRetargetHeader: !!header('hx-retarget'),
            imposed: { swap: header('hx-reswap') },
        });
        if (finding)
            warn(finding);
    }
    const on = (name, listener) => document.addEventListener(withMetaCharacter(name, core.config), (event) => listener(event.detail), true);
    if (!isHtmx4(core.htmx)) {
        on('htmx:beforeOnLoad', ({ requestConfig, xhr }) => check(requestConfig.elt, xhr.status, xhr.response, headersOf(xhr)));
        return;
    }
    on('htmx:after:request', ({ ctx: { sourceElement, response, text } }) => check(sourceElement, response.status, text, (name) => response.headers.get(name) ?? undefined));
    warnOfStop(warn);
}
/** `window.stop()` fires no event, so this is the one way to hear of it. The normal build leaves the function alone. */
function warnOfStop(warn) {
    const { stop } = window;
    window.stop = () => {
        const cause = 'On htmx 4, a request that window.stop() ends looks like a failed connection.';
        warn({
            kind: 'stop-looks-offline',
            element: document.body,
            cause,
            fix: 'Trigger htmx:abort on its element instead.',
        });
        stop.call(window);
    };
}

// Audits the page when it has loaded and each piece that htmx adds to it, and warns of what is new.
function print({ cause, fix, element, others }) {
    const more = others ? ` The same goes for ${others.length} more like it.` : '';
    // The console would read a `%c` in the markup as a format.
    console.warn(`${NAME}: ${cause} ${fix}${more}`.replace(/%(?=[a-z%])/gi, '%%'), element);
}
function startWarnings(core) {
    /** By markup, not by identity: polling swaps in the same mistake again and again. */
    const warned = new Set();
    const waiting = new Set();
    function warnOfNew(findings) {
        const fresh = findings.filter((finding) => !warned.has(gistOf(finding)));
        for (const finding of fresh) {
            warned.add(gistOf(finding));
            print(finding);
        }
    }
    function auditWaiting() {
        const roots = [...waiting].filter((root) => root.isConnected);
        waiting.clear();
        warnOfNew(audit$1(core, roots));
    }
    // The rest of a swap may bring what a selector needs, and a thousand new rows take one audit.
    function auditSoon(root) {
        if (!waiting.size)
            setTimeout(auditWaiting);
        waiting.add(root);
    }
    document.addEventListener(isHtmx4(core.htmx) ? withMetaCharacter('htmx:after:process', core.config) : 'htmx:load', (event) => auditSoon(event.composedPath()[0]), true);
    if (document.readyState === 'complete')
        auditSoon(document);
    else
        window.addEventListener('load', () => auditSoon(document));
    watchResponses(core, (finding) => warnOfNew([finding]));
}

/** Registers the extension, starts the warnings and puts the tools on `htmx.responseTargets`, all only once. */
function debug(htmx) {
    if (htmx.responseTargets)
        return htmx.responseTargets;
    extend(htmx);
    const core = viewOf(htmx);
    startWarnings(core);
    return (htmx.responseTargets = {
        explain: (element, outcome) => explain$1(core, element, outcome),
        audit(root = document) {
            if (!root?.querySelectorAll)
                throw new TypeError(`${NAME}: audit() takes an element or a document, not ${String(root)}`);
            return audit$1(core, [root]);
        },
    });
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

// The entry `htmx-response-targets/debug`, imported in place of `htmx-response-targets`.
let tools;
startBundled(htmx, earlierGlobal, (found) => (tools = debug(found)));
function loadedTools() {
    if (!tools)
        throw new Error(`${NAME}: htmx is not loaded`);
    return tools;
}
const explain = (element, outcome) => loadedTools().explain(element, outcome);
const audit = (root) => loadedTools().audit(root);

export { audit, explain, register };
//# sourceMappingURL=response-targets.debug.esm.js.map
