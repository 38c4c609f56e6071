import htmx from 'htmx.org';

// This is a separate file in the build, so that it runs before the import of htmx.org. On htmx 4 that import overwrites
// `window.htmx`.
const earlierGlobal = window.htmx;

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
/** Before 1.9.3 htmx gives an extension no way to resolve a target. */
const isTooOld = ({ version }) => !/^(1\.9\.([3-9]|\d\d)|[2-9])/.test(version);
const reportTooOld = ({ version }) => logError(`needs htmx 1.9.3 or later, found ${version}`);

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
const placeFor = (reference, id) => () => {
    const element = reference.deref();
    return element && !hasLeftPage(element) ? element : document.getElementById(id ?? '');
};
const placeOf = (element) => placeFor(new WeakRef(element), element.getAttribute('id'));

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
const MAY_BE_MODAL = 'dialog, [aria-modal]';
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
function topmostModal(message, candidates) {
    const isOutside = (element) => !contains(message, element);
    const selector = modalSelector();
    const modals = candidates.filter((one) => matches(one, selector) && isOutside(one) && one.checkVisibility?.() !== false);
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
/** `candidates` has at least every element that matches `MAY_BE_MODAL`. */
function moveIntoTopmostModal(message, candidates) {
    // A modal `<dialog>` opens on top of other modals by itself.
    if (isDialog(message))
        return;
    const modal = topmostModal(message, candidates);
    const marker = moves.get(message)?.marker;
    if (marker?.isConnected && message.parentNode === modal)
        return;
    moveBack(message);
    if (!modal || !message.isConnected || !isShown(message) || contains(modal, message))
        return;
    const home = new Comment();
    message.before(home);
    moves.set(message, { modal, marker: home });
    move(message, () => modal.append(message));
    message.scrollIntoView({ block: 'nearest' });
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

const urlOf = (url) => new URL(url, document.baseURI);
/** The URL without its query, a servlet's `;jsessionid=…` or a trailing slash. Throws if the URL is malformed. */
function pageUrlOf(url) {
    const { origin, pathname } = urlOf(url);
    return origin + pathname.replace(/;jsessionid=.*/i, '').replace(/\/$/, '');
}
/** A relative URL leads elsewhere once the page's own URL has changed. */
const pinnedUrlOf = (url) => (/^\/|^\w+:/.test(url) ? url : urlOf(url).href);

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

// Forms, fields and buttons.
const FIELDS = 'input, select, textarea';
const isField = (node) => node instanceof HTMLInputElement || node instanceof HTMLSelectElement || node instanceof HTMLTextAreaElement;
/** A custom element need not have the property. */
const nameOf = (field) => field.getAttribute('name') ?? '';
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

// Resolves the value of a rule. Each function throws if the rule is broken.
function findTarget(rule, scope) {
    const target = rule.value === 'default' ? scope.usualTarget : findOne(rule, scope);
    if (!target?.isConnected)
        throw new BrokenRule('no target found');
    return target;
}
/** An invalid selector is better caught here than in the middle of htmx's swap. */
function checkedSelector({ value }) {
    new DocumentFragment().querySelector(value);
    return value;
}
function findTemplate(rule, scope) {
    const template = findOne(rule, scope);
    if (!(template instanceof HTMLTemplateElement))
        throw new BrokenRule('no template found');
    return template;
}
function findResettable(rule, scope) {
    const matches = findAll(rule, scope);
    if (!matches.every((match) => isForm(match) || isField(match))) {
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

const asWritten = ({ value }) => value;
/** `none` wins like any other value and does nothing, so that one form can opt out of a rule of any pattern. */
const unlessNone = (resolve) => (rule, scope) => rule.value === 'none' ? undefined : resolve(rule, scope);
// Editors show a row's comment after "On a 404 Not Found," and offer each `@value`.
const ROWS$1 = {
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
const ASPECTS = ROWS$1;
const ASPECT_NAMES = Object.keys(ASPECTS);
const isAspect = (name) => ASPECT_NAMES.includes(name);
const takesUnset = (name) => isAspect(name) && !!ASPECTS[name].takesUnset;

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
const isPlainText = (mediaType) => !mediaType || mediaType === 'text/plain';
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

// What each swap style does to its target, and which one is safe for an error.
/** The style in a value of `hx-swap`, without its modifiers. It is empty if the value has only modifiers. */
const styleOf = (swap = '') => /^\s*(\w+)(?!\S)/.exec(swap)?.[1] ?? '';
const showsNothing = (style) => style === 'none' || style === 'delete';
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

// Maps that group or remember.
function addToGroup(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}
function memoize(compute) {
    const values = new Map();
    return (key) => {
        if (!values.has(key))
            values.set(key, compute(key));
        return values.get(key);
    };
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        addToGroup(groups, keyOf(item), item);
    return [...groups.values()];
}

// Reads, compares and writes a request's values. htmx 1.9 keeps them in an object and later versions in a `FormData`. A
// listener or an extension may turn them into a string.
/** The name under which a string that is not a JSON object counts as one value. */
const WHOLE_BODY = '';
const isList = (values) => values instanceof FormData || values instanceof URLSearchParams;
/** Also true for an object from another frame, and for the proxies of Alpine and Vue. */
const isPlainObject = (value) => !!value && typeof value === 'object' && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
/** The page may reuse its object for another record before a retry. */
function copyValues(values) {
    if (values instanceof FormData)
        return withEntries(new FormData(), entriesOf(values));
    if (Array.isArray(values))
        return values.map(copyValues);
    return isPlainObject(values) ? Object.fromEntries(entriesOf(values)) : values;
}
/** htmx 1.9 turns a date or the like into text only as it sends it, and the page may change that object later. */
function frozen(value) {
    const json = value?.toJSON?.();
    const text = json && `${value}`;
    return json ? { toString: () => text, toJSON: () => json } : value;
}
const frozenEntriesOf = (values) => entriesOf(values).map(([name, value]) => [name, frozen(value)]);
function entriesOf(values) {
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
function textOf(value) {
    if (Array.isArray(value))
        return value.map(textOf).join();
    // For a file input with no file, `FormData` makes up a file without a name.
    if (value instanceof File)
        return value.name && value.name + value.size;
    return typeof value === 'object' ? JSON.stringify(value) : `${value}`;
}
/** A new CSRF token or captcha is often what lets a retry succeed. Others, such as `invite_token`, name a record. */
const isToken = (name) => /csrf|xsrf|captcha|turnstile|(^|\[)_token|authenticity_token|verificationtoken|_wpnonce|_ajax_nonce/i.test(name);
/** Each value with its name, sorted, and without the tokens. */
const sortedPairsOf = (entries) => entries
    .filter(([name]) => !isToken(name))
    .flatMap(([name, values]) => [values].flat().map((value) => `${name}=${textOf(value)}`))
    .sort();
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

// Reads and sets what fields show. Nothing here fires an event.
const valuesWhere = (select, key) => [...select.options].filter((option) => option[key]).map(({ value }) => value);
/** A custom element need not have a `value`. Then only its events show that it has changed. */
function stateOf(field) {
    if (field instanceof HTMLSelectElement)
        return valuesWhere(field, 'selected');
    if (!isField(field) && isEditor(field))
        return field.textContent;
    if (field.files)
        return [...field.files];
    return isCheckable(field) ? field.checked : textOf(field.value ?? '');
}
function defaultOf(field) {
    if (field instanceof HTMLSelectElement)
        return valuesWhere(field, 'defaultSelected');
    if (field.files)
        return [];
    return isCheckable(field) ? field.defaultChecked : field.defaultValue;
}
const statesOf = (fields) => new Map(fields.map((field) => [field, stateOf(field)]));
const isBlank = (state) => !state || !textOf(state).trim();
const shows = (field, state) => textOf(stateOf(field)) === textOf(state);
/** A script can only give a file input its files by way of a `DataTransfer`. */
function fileListOf(files) {
    const transfer = new DataTransfer();
    for (const file of files)
        transfer.items.add(file);
    return transfer.files;
}
function setState(field, state) {
    if (field instanceof HTMLSelectElement) {
        for (const option of field.options)
            option.selected = state.includes(option.value);
    }
    else if (field.files)
        field.files = fileListOf(state);
    else if (typeof state === 'string')
        field.value = state;
    else
        field.checked = state;
}
/** Each field by itself, but a radio with the rest of its group. The page is searched once, however many there are. */
function groupsOf(fields) {
    const radio = fields.find(isRadioInGroup);
    const radiosByName = new Map();
    for (const one of radio ? queryAll(rootOf(radio), '[type=radio]') : []) {
        addToGroup(radiosByName, one.name, one);
    }
    const groups = new Map();
    for (const field of fields) {
        const radios = isRadioInGroup(field) ? radiosByName.get(field.name) : undefined;
        const group = radios?.filter(({ form }) => form === field.form) ?? [field];
        groups.set(group[0], group);
    }
    return [...groups.values()];
}

// Follows the user's clicks, keys and edits, to tell who triggered a request and what the user has changed since.
const PRESSES = ['click', 'dblclick', 'auxclick', 'mousedown', 'pointerdown', 'submit'];
const TYPING = ['input', 'keydown', 'keyup', 'keypress'];
/** On a touch screen, libraries imitate dragging with the last three. */
const DROPS = ['drop', 'dragend', 'mouseup', 'pointerup', 'touchend'];
/** Hovering, focusing and scrolling are left out, because they do not show that the user has read a message. */
const USER_EVENTS = [...PRESSES, ...TYPING, ...DROPS, 'change'];
/** These keys only move the focus, or switch to another tab or window. */
const PASSIVE_KEYS = ['Tab', 'Shift', 'Control', 'Alt', 'Meta'];
const isUserEvent = (event) => USER_EVENTS.includes(event?.type ?? '') && !PASSIVE_KEYS.includes(event.key);
let ticks = 0;
/** A number that is higher at each call. It puts moments in order, which the browser's clock is too coarse for. */
const tick = () => ++ticks;
/** The writes whose handlers are at work. The events that those fire are not the user's. */
const beingHandled = new Set();
/** All events of a gesture count as happening at its start, so none comes after the request that it triggered. */
let gestureAt = 0;
let previousType = '';
let outermostEvent;
const gestureTimes = new WeakMap();
const editTimes = new WeakMap();
const editTimesWithin = new WeakMap();
/** When the user last changed the field, or 0. For any other element, only the edits that are in no field count. */
const editedAt = (element) => editTimes.get(element) ?? 0;
const editedWithinAt = (element) => editTimesWithin.get(element) ?? 0;
/** An event has a phase for as long as its handlers run, even inside another event that they fire. */
function eventBeingHandled() {
    const event = outermostEvent?.deref();
    return event?.eventPhase ? event : undefined;
}
/** The browser's own `change` only repeats an earlier `input`, as late as when the field loses the focus. */
const isEdit = ({ type, isTrusted }) => type === 'input' || (type === 'change' && !isTrusted);
function startsGesture({ type, isTrusted, detail, target }) {
    if (!isTrusted)
        return true;
    if (type === 'click')
        return !detail;
    if (type === 'input')
        return !/^key(down|press)/.test(previousType) && !isCheckable(target);
    return ['pointerdown', 'keydown', 'drop'].includes(type);
}
function noteEdit(path, target, at) {
    const isInField = isElement(target) && takesInput(target);
    for (const holder of isInField ? path.slice(0, path.indexOf(target) + 1) : path)
        editTimes.set(holder, at);
    for (const holder of path)
        editTimesWithin.set(holder, at);
}
/** Returns when the event's gesture began, or 0 if the event is not the user's. */
function noteUserEvent(event) {
    if (!isUserEvent(event) || (beingHandled.size && !event.isTrusted))
        return 0;
    if (!eventBeingHandled()) {
        outermostEvent = new WeakRef(event);
        if (startsGesture(event))
            gestureAt = tick();
    }
    previousType = event.type;
    gestureTimes.set(event, gestureAt);
    if (isEdit(event))
        noteEdit(event.composedPath(), event.target, gestureAt);
    return gestureAt;
}
/** Call this when the window loses the focus. An editor's keys never reach us from an `<iframe>`, so entering counts. */
function noteFrameFocus() {
    const frame = document.activeElement;
    if (frame instanceof HTMLIFrameElement && !isToken(frame.src))
        noteEdit(selfAndAncestors(frame), frame, tick());
}
/** A click on an icon or a word counts as a click on one of these around it. */
const INTERACTIVE = 'button, a, [contenteditable], [role=button], [role=switch], [role=menuitem]';
function elementActedOn(event) {
    // `composedPath` is slow, so it is asked only for a shadow root.
    const isInShadow = event.target?.shadowRoot && event.eventPhase;
    const target = event.submitter ?? (isInShadow ? event.composedPath()[0] : event.target);
    return isElement(target) && target !== document.body ? (closest(target, INTERACTIVE) ?? target) : undefined;
}
/** Call this as a request is triggered, because a handler of the user's event may be what triggers it. */
function actionBehind(trigger) {
    const outer = eventBeingHandled();
    // A field whose handler submits its form saves itself.
    const isSubmittedByField = trigger?.type === 'submit' && ['input', 'change'].includes(outer?.type ?? '');
    const event = isUserEvent(trigger) && !isSubmittedByField ? trigger : outer;
    if (!event)
        return;
    return {
        at: gestureTimes.get(event) ?? gestureAt,
        element: elementActedOn(event),
        isPress: PRESSES.includes(event.type),
        isTyping: TYPING.includes(event.type),
        isDrop: DROPS.includes(event.type),
    };
}
const holdsText = (field) => editedAt(field) > 0 && isTextField(field) && (field instanceof HTMLIFrameElement || !isBlank(stateOf(field)));
/** The fields and editors that hold text which the user has typed. */
const typedFieldsIn = (root) => editedWithinAt(root) ? [...inputsIn(root), ...queryAll(root, 'iframe')].filter(holdsText) : [];

// Applies `hx-reset-*`. After an error, a field goes back to the state that the server last accepted.
const accepted = new WeakMap();
/** For each field of a group. A new default, as from a morph, is newer than what the server accepted before. */
function acceptedStatesOf(group) {
    const known = group.map((field) => accepted.get(field));
    const isCurrent = known.every((one, index) => one && textOf(one.byDefault) === textOf(defaultOf(group[index])));
    return isCurrent ? known.map((one) => one.state) : group.map(defaultOf);
}
/** The latest time that a rule or a retry set each field. `isRevert` is for a rule after an error. */
const settings = new WeakMap();
/** When a rule or a retry set the field to what it shows now, or 0 if something else has changed it since. */
function setAt(field) {
    const setting = settings.get(field);
    return setting && setting.at > editedAt(field) && shows(field, setting.state) ? setting.at : 0;
}
function noteSet(request, field, isRevert) {
    settings.set(field, { at: tick(), state: stateOf(field), isRevert });
    request.noteValue(request, field);
}
function showState(request, field, state, isRevert = false) {
    if (!shows(field, state))
        setState(field, state);
    noteSet(request, field, isRevert);
}
const wasRevertedSince = (field, { sentAt }) => setAt(field) > sentAt && settings.get(field).isRevert;
/** Call this when a request has succeeded, before its swap. */
function acceptFields(request) {
    for (const [field, state] of request.states) {
        if (!isField(field))
            continue;
        accepted.set(field, { state, byDefault: defaultOf(field) });
        // Requests overlapped: an earlier one failed and reverted this field, but this one saved it.
        if (wasRevertedSince(field, request))
            showState(request, field, state);
    }
}
function isBeingTyped(field, { action, isRetry, firstSentAt }) {
    // Try again has taken the focus, but text that the first error left alone must outlive the second error too.
    const wasLeftAlone = isRetry && setAt(field) < firstSentAt;
    const hasFocus = rootOf(field).activeElement === field;
    return !!action?.isTyping && isTextField(field) && (wasLeftAlone || hasFocus);
}
function isChangedByUser(field, { states, sentAt }) {
    const isEdited = editedAt(field) > sentAt;
    if (!states.has(field) || !isEditable(field))
        return isEdited;
    // The Enter that sent a textarea may still have added a line break.
    const differs = textOf(stateOf(field)).trim() !== textOf(states.get(field)).trim();
    // Some widgets fire no event, and a handler may have emptied the field.
    return differs && (isEdited || !isBlank(stateOf(field)));
}
function applyResetRule({ values, rules, outcome }, request) {
    // The waiting request would send the emptied fields. It resets them in its own turn.
    if (request.hasQueued?.(request))
        return;
    const { source, sentAt } = request;
    const hasFailed = isError(outcome);
    const isInherited = rules.reset[0].carrier !== source;
    // A request that only helps to fill a form in, such as a field's validation, must not wipe that form.
    const sparedForm = isInherited && !submitsForm(request) ? formOf(source) : null;
    const holdsNewerInput = (field) => isChangedByUser(field, request) || (hasFailed && isBeingTyped(field, request));
    for (const form of values.reset.filter(isForm)) {
        const fields = inputsIn(form);
        if (form === sparedForm || editedAt(form) > sentAt || fields.some(holdsNewerInput))
            continue;
        // Avoids `form.reset`, which is the button of that name if the form has one.
        HTMLFormElement.prototype.reset.call(form);
        for (const field of fields)
            noteSet(request, field, hasFailed);
    }
    for (const group of groupsOf(values.reset.filter(isField))) {
        const isOwnError = hasFailed && group.includes(source);
        const isSpared = !!sparedForm && group[0].form === sparedForm && !isOwnError;
        if (isSpared || group.some(holdsNewerInput) || (hasFailed && group[0].files))
            continue;
        if (!hasFailed)
            accepted.delete(group[0]);
        acceptedStatesOf(group).forEach((state, index) => showState(request, group[index], state, hasFailed));
    }
    request.isUndone = !request.isPressed && request.ownFields.some((field) => wasRevertedSince(field, request));
}

// Makes the record of a request.
/** A name and its value in `hx-vals`, with or without quotes. */
const PAIR = /["']?([\w[\]-]+)["']?\s*:\s*("[^"]*"|'[^']*'|[\w.-]+)/g;
const withoutTokens = (vals) => vals.replace(PAIR, (pair, name) => (isToken(name) ? name : pair));
function markupOf(request, button) {
    const { core, source, values } = request;
    const elements = button && isForm(source) ? [source, button] : [source];
    const vals = (values.length ? valsAttributesOf(request) : []).map(({ value }) => withoutTokens(value));
    const named = elements.filter((one) => isButton(one) && one.name).map(({ name, value }) => name + value);
    return [...elements.flatMap((element) => urlAttributesOf(element, core)), ...vals, ...named].join();
}
function buttonOf(source, action) {
    const element = action?.element;
    // What a card is dropped on says nothing about that card.
    if (source === document.body)
        return action?.isDrop ? undefined : element;
    return element && isSubmitButton(element) && formOf(element) === source ? element : undefined;
}
function isPress(source, action) {
    const isControl = (element) => !!element && (takesInput(element) || matches(element, '[role=switch]'));
    return !!action?.isPress && !isControl(source) && !isControl(action.element);
}
function rootsOf(outgoing, button) {
    const { source } = outgoing;
    // A script that calls `htmx.ajax` has read its values from around the element that the user acted on.
    if (source === document.body && button)
        return [formOf(button) ?? button];
    // Most GETs send no field, and are spared the lookups.
    if (!isWrite(outgoing) && !outgoing.values.length && !isForm(source) && !isField(source))
        return [];
    return rootsReadBy(outgoing.skipsForm ? { ...outgoing, method: 'GET' } : outgoing);
}
const alwaysSends = (field) => isField(field) && isTextField(field);
function sentFieldsOf(outgoing, isPressed, button, actedOn) {
    const { source, values } = outgoing;
    const roots = rootsOf(outgoing, button);
    if (!roots.length)
        return { roots, states: new Map(), ownFields: [] };
    const names = new Set(values.map(([name]) => name));
    const groups = groupsOf(roots.flatMap(inputsIn).filter((field) => !isToken(nameOf(field))));
    const enabled = groups.flat().filter((field) => !matches(field, ':disabled'));
    const isOpaque = source === document.body || names.has(WHOLE_BODY);
    // An unchecked box is sent by leaving its name out, and a script may copy an editor that has no name.
    const isCarried = (field) => isOpaque || !nameOf(field) || names.has(nameOf(field)) || (isBlank(stateOf(field)) && !alwaysSends(field));
    const carried = enabled.filter(isCarried);
    const isTrigger = (field) => field === source || (!!actedOn && contains(field, actedOn));
    return {
        roots,
        states: statesOf(carried),
        ownFields: isPressed ? carried : groups.filter((group) => group.some(isTrigger)).flat(),
        onlyNames: carried.length < enabled.length ? names : undefined,
    };
}
function isSearch({ ownFields }) {
    const editable = ownFields.filter(isEditable);
    return editable.length > 0 && editable.every(({ type }) => type === 'search');
}
function senderOf({ source, url }, { ownFields }, button) {
    // A script that polls may change the query each time, as in `?since=…`.
    if (source === document.body && !button)
        return url.split('?')[0];
    const element = source === document.body ? button : source;
    return isRadioInGroup(element) ? ownFields[0] : element;
}
function recordRequest(outgoing, ownOrigin, target, original) {
    const { core, source, method, values, headers, event, noteValue, hasQueued } = outgoing;
    const origin = original?.origin ?? ownOrigin;
    const { action, isPoll } = origin;
    const isWrite = method !== 'GET';
    const url = pinnedUrlOf(outgoing.url);
    const button = original ? original.button : buttonOf(source, action);
    const isPressed = original?.isPressed ?? isPress(source, action);
    const fields = sentFieldsOf(outgoing, isPressed, button, action?.element);
    const sentAt = tick();
    let markEnded;
    const ended = new Promise((resolve) => (markEnded = resolve));
    return {
        core,
        source,
        method,
        values,
        headers,
        event,
        noteValue,
        hasQueued,
        origin,
        action,
        url,
        isWrite,
        isPressed,
        savesSomething: isWrite && !isPoll && !isSearch(fields),
        button,
        sender: senderOf(outgoing, fields, button),
        target: placeOf(target),
        markup: markupOf(outgoing, button),
        content: isWrite ? method + url + sortedPairsOf(values) : '',
        sentAt,
        firstSentAt: original?.firstSentAt ?? sentAt,
        isRetry: !!original,
        // An editor that the page has emptied stays empty through a retry.
        takenOut: new Map(original && [...original.takenOut].filter(([field]) => !isField(field))),
        ended,
        markEnded,
        ...fields,
    };
}

/** What the user would press or change to send the request again. */
const elementOf = ({ button, source }) => button ?? (source === document.body ? undefined : source);
/** The target, if a success replaces its content, as opposed to adding to it or swapping nothing. */
const replacedBy = (request) => replacesContent(request.origin.swapStyle(request)) ? request.target() : null;

// The values that a reset rule or the page's handlers have taken out of a request's fields, and how they go back.
/** Call this once the handlers have run. What has changed without an event of the user's is their doing. */
function noteTakenOut({ states, takenOut, sentAt }) {
    for (const group of groupsOf([...states.keys()])) {
        if (group.some((field) => editedAt(field) > sentAt))
            continue;
        for (const field of group) {
            // A hidden field may have been given to another record, and a retry has its first value anyway.
            const isChanged = states.has(field) && field.type !== 'hidden' && !shows(field, states.get(field));
            if (isChanged)
                takenOut.set(field, stateOf(field));
        }
    }
}
const isEntryBox = (field) => isTextField(field) || field.type === 'file';
/** The boxes that the page has emptied, as in a chat. What the user types there is a new entry, and no correction. */
const emptiedBoxesOf = ({ takenOut, isUndone }) => isUndone ? [] : [...takenOut].filter(([field, left]) => isBlank(left) && isEntryBox(field)).map(([field]) => field);
/** Whether the field shows what the handlers left, or an earlier entry that we put back and that has been saved. */
const isUntouched = ({ takenOut }, field) => shows(field, takenOut.get(field)) || (setAt(field) > 0 && shows(field, acceptedStatesOf([field])[0]));
function putBack(request) {
    // Checking one radio changes another, so all are judged first.
    const fields = [...request.takenOut.keys()].filter((field) => isField(field) && isUntouched(request, field));
    for (const field of fields)
        showState(request, field, request.states.get(field));
}
function takeOutAgain(request) {
    for (const [field, left] of request.takenOut)
        if (isField(field))
            showState(request, field, left, true);
}

// The page's one list of unresolved failures. Messages, marks, the count and the retry buttons are all drawn from it.
const failures = new Set();
const inFlight = new Set();
/** The requests that what the user does next may concern. Responses can overtake each other. */
const openRequests = () => [
    ...failures,
    ...[...inFlight].filter((request) => (request.isWrite || request.action) && !failures.has(request)),
];
/** Most of the time there is nothing that a click or a response could concern. */
const hasOpenRequests = () => failures.size + inFlight.size > 0;
const failuresInMessages = () => [...failures].filter(({ message }) => message);
/** A retry may well cure these: no connection, a timeout, an expired session, a rate limit or a server's error. */
const isOutage = (outcome) => isConnectionFailure(outcome) || outcome === 401 || outcome === 429 || outcome >= 500;
const isEntry = (failure) => emptiedBoxesOf(failure).length > 0;
const isPressedWrite = ({ isPressed, isWrite }) => isPressed && isWrite;
/** Whether a success of the request would remove the element. */
function wouldReplace(request, element) {
    const target = request.target();
    // Asking for the swap style is slower, so it comes last.
    return !!target && !!element && contains(target, element) && !!replacedBy(request);
}
function addFailure(failure) {
    if (failure.isResolved)
        return;
    failure.failedAt ??= tick();
    // One that the server has refused must not block the others.
    failure.isWithdrawn ||= failure.isRetry && failure.isWrite && !isOutage(failure.outcome);
    failures.add(failure);
}
function resolveFailure(failure) {
    failure.isResolved = true;
    failures.delete(failure);
}
/** Takes away its message and its Try again. What is not saved keeps its mark. */
function retire(failure) {
    failure.message = undefined;
    failure.isWithdrawn = true;
    if (!failure.savesSomething)
        resolveFailure(failure);
}
/** After Dismiss, the page still shows the change of a field that saves itself. */
function dismiss(failure) {
    retire(failure);
    if (failure.isPressed)
        resolveFailure(failure);
}

// In doubt, a failed request is held back for good. It stays marked, and the user can press its own button.
/** What the fields that could correct the request hold now, in their order. */
function textOfForm({ isPressed, roots, ownFields, onlyNames }) {
    const counts = (field) => {
        const name = nameOf(field);
        return name ? !isToken(name) && (!onlyNames || onlyNames.has(name)) : isEditor(field);
    };
    const fields = isPressed ? roots.flatMap(inputsIn).filter(counts) : ownFields;
    const textOfField = (field) => nameOf(field) + textOf(isCheckable(field) ? field.value : stateOf(field));
    return JSON.stringify(fields.filter((field) => !isCheckable(field) || field.checked).map(textOfField));
}
/** Call this when the handlers or a retry have finished with its fields. Any change from now on holds it back. */
function noteForm(failure) {
    failure.leftAs = textOfForm(failure);
}
function hasFormChanged(failure) {
    const { isPressed, roots, ownFields, states, sentAt, leftAs } = failure;
    const isEdited = (element) => editedAt(element) > sentAt;
    const hasHadEdit = isPressed
        ? [...roots, ...ownFields].some(isEdited)
        : ownFields.some((field) => isEdited(field) && !shows(field, states.get(field)));
    return hasHadEdit || (!!leftAs && leftAs !== textOfForm(failure));
}
/** How many of its dialog and its text fields are visible. A menu has neither. */
function openPartsOf(request) {
    const dialog = closest(request.button ?? request.source, 'dialog, [role$=dialog], [aria-modal]');
    return [dialog, ...request.ownFields.filter(isTextField)].filter((part) => part && isVisible(part)).length;
}
/** Call this as a gesture starts, before it can close anything. What the page closes by itself is never seen open. */
function noteOpenParts(gestureAt) {
    for (const request of openRequests()) {
        if (!request.isWrite || request.sentAt > gestureAt)
            continue;
        request.openParts = Math.max(request.openParts ?? 0, openPartsOf(request));
    }
}
function isHeld(failure) {
    if (failure.isWrite) {
        failure.isEdited ||= !isEntry(failure) && hasFormChanged(failure);
        failure.isClosed ||= !!failure.openParts && openPartsOf(failure) < failure.openParts;
    }
    const { isEdited, isClosed, isPassedOver, isDeclined, isWithdrawn, origin } = failure;
    const hasLostTarget = origin.isTargetGiven && !failure.target();
    return !!(isEdited || isClosed || isPassedOver || isDeclined || isWithdrawn) || hasLostTarget;
}
/** Two buttons for one target may be alternatives, such as two plans. */
const isAlternative = (later, earlier) => later.isWrite && later.sender !== earlier.sender && !!replacedBy(later) && later.target() === earlier.target();
/** The user may have walked away, and a delete cannot be undone. */
const leavesDeleteBehind = (later, earlier) => !later.isWrite && earlier.method === 'DELETE' && wouldReplace(later, elementOf(earlier));
/** Call this as the user's own press sends a request. */
function holdForPress(later) {
    for (const earlier of openRequests().filter(isPressedWrite)) {
        // One click may call `htmx.ajax` several times.
        if (earlier.sentAt > later.action.at)
            continue;
        earlier.isWithdrawn ||= isAlternative(later, earlier) || leavesDeleteBehind(later, earlier);
    }
}
/** Call this with a response. A write that the server answered with a redirect was probably applied. */
function holdIfRedirected(request, { exchange, loginSign }) {
    const isSurelyLogin = loginSign && loginSign !== 'password';
    request.isWithdrawn ||= request.isWrite && exchange.isRedirected && !isSurelyLogin;
}

// A user who presses another button beside a failed one may have changed their mind: Reject after Approve, or Cancel.
/** A Delete button may stand in a form without submitting it. */
const savesForm = (request) => submitsForm(request) && (request.method !== 'DELETE' || isForm(request.source));
const rowOf = (button) => closest(button, 'tr, li') ?? parentOf(button);
function isNeighbour(request, element) {
    const own = elementOf(request);
    const around = own && (savesForm(request) ? formOf(request.source) : rowOf(own));
    if (!around || !element || element === own || (own !== around && contains(own, element)))
        return false;
    if (around === document.body)
        return parentOf(element) === around;
    return contains(around, element) || formOf(element) === around;
}
const passedOverBy = (element, gestureAt) => openRequests().filter((one) => isPressedWrite(one) && one.sentAt < gestureAt && isNeighbour(one, element));
function passOver(requests) {
    for (const request of requests.splice(0))
        request.isPassedOver = true;
}
/** Call this as a press outside any message sends a request. */
const notePress = ({ element, at }) => passOver(passedOverBy(element, at));
/** Scripts make buttons of other elements too, by `onclick`, `@click` or a pointing cursor. */
const looksPressable = (element) => !takesInput(element) &&
    !closest(element, 'label, [role=switch]') &&
    (matches(element, 'button, a, input, [role=button], [role=menuitem]') ||
        attributeNamesOf(element).some((name) => name.includes('click')) ||
        getComputedStyle(element).cursor === 'pointer');
let besideClick = [];
/** The page's own button for `retry()` is no change of mind. */
const ignoreClick = () => void besideClick.splice(0);
/** Call this for a click outside any message. Its handlers run first, since one of them may call `retry()`. */
function noteClick(element, gestureAt) {
    const requests = (besideClick = passedOverBy(element, gestureAt));
    if (requests.length && looksPressable(element))
        setTimeout(() => passOver(requests));
    else
        ignoreClick();
}

// Keeps up with the page: a swap may remove a failure's elements, bring its button back, or reuse it for another record.
const rowTextOf = (button) => rowOf(button)?.textContent.replace(/\s/g, '');
/** Call this before any swap, for a button that a redraw of its list may bring back. */
function noteRow(failure) {
    const { savesSomething, isPressed, button, states, source } = failure;
    if (savesSomething && isPressed && !button && !states.size)
        failure.rowText = rowTextOf(source);
}
/** The button with the same request, in a row with the same text. */
function twinOf(failure) {
    const { source, markup, rowText } = failure;
    const isTwin = (other) => markupOf({ ...failure, source: other }) === markup && rowTextOf(other) === rowText;
    return rowText === undefined ? undefined : queryAll(document, source.localName).find(isTwin);
}
/** Until the handlers have finished with the request, they may still be restoring a button's value. */
const isDisplaced = (failure) => hasLeftPage(failure.source) || (!inFlight.has(failure) && markupOf(failure, failure.button) !== failure.markup);
/** Nothing is sent without its element. A failure that loses it matters only for its message, or for a twin's mark. */
function giveUpSource(failure) {
    const twin = twinOf(failure);
    // An element outside the page stands in, so that no test needs to know.
    const source = twin ?? document.createElement('i');
    // `send` holds the options of `htmx.ajax`, which may name elements.
    const origin = { ...failure.origin, send: undefined };
    Object.assign(failure, { source, sender: source, button: undefined, origin, isWithdrawn: true, isGone: !twin });
    if (!twin)
        Object.assign(failure, { roots: [], ownFields: [], values: [] });
}
/** A failure may stay for days, and must not keep what has left the page in memory. */
function releaseRemoved(failure) {
    const { button, sender, action, event, states, takenOut } = failure;
    const isRemoved = (node) => isElement(node) && hasLeftPage(node);
    if (isRemoved(button))
        failure.button = undefined;
    if (isRemoved(sender))
        failure.sender = failure.source;
    if (isRemoved(action?.element))
        action.element = undefined;
    if (isRemoved(event?.target) || isRemoved(event?.submitter))
        failure.event = undefined;
    for (const fields of [states, takenOut])
        for (const [field] of fields)
            if (isRemoved(field))
                fields.delete(field);
    failure.roots = failure.roots.filter((root) => !isRemoved(root));
    failure.ownFields = failure.ownFields.filter((field) => !isRemoved(field));
}
function followPage(failure) {
    if (!failure.isGone && isDisplaced(failure))
        giveUpSource(failure);
    // A change to the form counts even if it is undone later, so it is looked for each time.
    isHeld(failure);
    releaseRemoved(failure);
    if (failure.isGone && !failure.message && !inFlight.has(failure))
        resolveFailure(failure);
}

// When the element that has the focus goes away, a keyboard user is left at the top of the page. This moves the focus
// back to where they were working.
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

// Remembers the content of nodes, and later puts the same nodes back, whatever a swap or a morph has done since.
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
/** Returns the content that it replaced. Unchanged nodes are left alone, so they keep the focus. */
function restoreContent(kept) {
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

// The values that `hx-response-text` can show. Its type, the editor data and the debug check all derive from here.
/** Only what the server sent counts, and not what every object or string has, such as `length`. */
const propertyOf = (value, key) => typeof value === 'object' && value && Object.keys(value).includes(key) ? value[key] : undefined;
// Editors show each row's comment, and offer its `@example` after the dot.
const ROWS = {
    /** The HTTP status. */
    status: { read: ({ outcome }) => (isConnectionFailure(outcome) ? undefined : outcome) },
    /** The body, if its `Content-Type` is `text/plain` or missing. */
    text: { read: (response) => response.plainText() },
    /** In a message: how many changes are not saved. */
    unsaved: { read: () => { } },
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
const RESPONSE_VALUES = ROWS;
/** The name of the row for a value of the attribute, such as `json.` for `json.detail`. */
const responseValueNameOf = (value) => Object.keys(ROWS).find((name) => (name.endsWith('.') ? value.startsWith(name) && value !== name : value === name));
function readResponseValue(response, value) {
    const name = responseValueNameOf(value);
    return name && RESPONSE_VALUES[name].read(response, value.slice(name.length));
}

// `hx-response-text`, which shows one value of a response as text.
/** The text of these elements is code, or is not escaped when a template is serialized as HTML. */
const NOT_FOR_TEXT = 'script, style, iframe, noembed, noframes, noscript, plaintext, xmp';
const responseTextOf = (element, config) => attributeOf(element, 'response-text', config).trim();
/** Looks up a value by the name that the attribute gives. It returns nothing for a value that cannot be shown. */
function valuesOf({ outcome, exchange }) {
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
    const valueOf = valuesOf(plan);
    const values = new Map();
    for (const element of elementsIn(root)) {
        const name = responseTextOf(element, plan.exchange.core.htmx.config);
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
    const valueOf = valuesOf(plan);
    return [...values].every(([name, value]) => valueOf(name) === value);
}

class Message {
    constructor(element, core) {
        this.element = element;
        this.core = core;
        /** The message's content from before any error was written into it. */
        this.defaultContent = new Map();
    }
    /**
     * The earlier error stays if it contains the new request's source or target, as a form that the server sent back
     * does.
     */
    removeEarlierError({ exchange, errorTarget }) {
        const { element, defaultContent } = this;
        const cameWithError = (part) => !!part && contains(element, part) && !defaultContent.has(part);
        if (!defaultContent.has(element) || ![exchange.source, errorTarget].some(cameWithError))
            this.showDefaultContent();
    }
    showError(plan) {
        if (plan.errorTarget)
            keepWhole(this.defaultContent, this.element);
        this.shownValues = fillIn(this.element, plan, this.defaultContent);
    }
    /** Whether showing this error would change nothing. A screen reader would still read it out again. */
    alreadyShows(plan) {
        return !plan.errorTarget && !!this.shownValues && hasSameValues(this.shownValues, plan);
    }
    showCount(count) {
        const { element, defaultContent, core } = this;
        for (const counter of elementsIn(element).filter((one) => responseTextOf(one, core.htmx.config) === 'unsaved')) {
            keep(defaultContent, counter);
            if (!count)
                restoreContent(new Map([[counter, defaultContent.get(counter)]]));
            else if (counter.textContent !== `${count}` && !matches(counter, NOT_FOR_TEXT))
                counter.textContent = `${count}`;
        }
    }
    /** Call this after a change to the page. Returns false if the user has dismissed the message, or it has gone. */
    keepVisible(modals) {
        const { element } = this;
        this.undoForSnapshot?.();
        const wasSwappedOut = !element.isConnected;
        moveIntoTopmostModal(element, modals);
        if (!element.isConnected || !isShown(element))
            return false;
        if (wasSwappedOut)
            this.processAgain(element);
        show(element);
        return true;
    }
    /** Gives the message its original markup, until the next call of `keepVisible`. */
    hideFromSnapshot() {
        moveBack(this.element);
        const showAgain = markAsHidden(this.element);
        const errorContent = restoreContent(this.defaultContent);
        this.undoForSnapshot = () => {
            this.undoForSnapshot = undefined;
            restoreContent(errorContent);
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
        this.described = this.shownValues = undefined;
        const swappedOut = [...this.defaultContent.keys()].filter((node) => !node.parentNode);
        restoreContent(this.defaultContent);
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

const PRESERVED = '[hx-preserve], [data-hx-preserve]';
const unsavedBesides = (failure) => [...failures].filter((other) => other !== failure && other.savesSomething);
/** Whether its swap would remove text that was typed since it left, or that another unsaved write holds. */
function wouldLoseText(failure) {
    const { isWrite, ownFields, states, firstSentAt } = failure;
    const target = failure.target();
    const isSent = (field) => isWrite ? ownFields.includes(field) && shows(field, states.get(field)) : states.has(field);
    const isUnsaved = (field) => editedAt(field) > firstSentAt || unsavedBesides(failure).some((other) => other.ownFields.includes(field));
    const atRisk = target ? typedFieldsIn(target).filter((field) => !isSent(field) && !closest(field, PRESERVED)) : [];
    return atRisk.some(isUnsaved) && !!replacedBy(failure);
}
const unsavedInTargetOf = (failure) => unsavedBesides(failure).filter((other) => wouldReplace(failure, other.button ?? other.source));
/** The page already shows the change of a field or a drop, so its retry can do without the swap. */
const skipsSwap = (failure) => failure.isWrite && !failure.isPressed && (wouldLoseText(failure) || unsavedInTargetOf(failure).length > 0);
/** Checkout must not overtake an address. Another button of the edited form may have sent the edit along. */
const waitsForEditedForm = (failure) => unsavedBesides(failure).some((other) => other.isEdited &&
    other.isPressed &&
    other.message &&
    !other.isClosed &&
    other.firstSentAt < failure.firstSentAt &&
    other.roots.some((root) => !failure.roots.includes(root)));
const wouldHideHeldWrite = (failure) => unsavedInTargetOf(failure).some((other) => other.message && isHeld(other));
const hasNewText = (failure, box) => !isUntouched(failure, box) && !shows(box, failure.states.get(box));
function waits(failure) {
    const { isWrite, isPressed, action } = failure;
    if (!isWrite)
        return wouldLoseText(failure) || (!!action && wouldHideHeldWrite(failure));
    // The handlers of its retry would empty the box again.
    if (emptiedBoxesOf(failure).some((box) => hasNewText(failure, box)))
        return true;
    return isPressed && (wouldLoseText(failure) || waitsForEditedForm(failure));
}
const canRetry = (failure) => failures.has(failure) && !isHeld(failure) && !waits(failure);

// `hx-response-retry`: which elements are buttons, and what they show.
/** A template reaches the page as a string of HTML. So this attribute ties each of its buttons to a failure. */
const TICKET = 'data-retry-ticket';
const BUTTON = '[hx-response-retry], [data-hx-response-retry]';
let htmxConfig = {};
const readPrefixFrom = (config) => void (htmxConfig = config);
/** htmx 4 can have another prefix in place of `data-hx-`. */
function retryButtonSelector() {
    const { prefix } = htmxConfig;
    return prefix ? `${BUTTON}, [${CSS.escape(prefix)}response-retry]` : BUTTON;
}
const isRetryButton = (element) => matches(element, retryButtonSelector());
const retryButtonsIn = (root) => elementsIn(root).filter(isRetryButton);
/** This uses `aria-disabled`, because `disabled` would drop the focus. */
function markBusy(button) {
    if (button.hasAttribute('aria-disabled'))
        return;
    button.setAttribute('aria-disabled', 'true');
    // Reading a style applies it now. Otherwise a retry that fails before the next frame would start no CSS transition.
    getComputedStyle(button).getPropertyValue('opacity');
}
function drawButton(button, behind) {
    const isBusy = behind.some((failure) => failure.isBusy);
    button.toggleAttribute('hidden', !isBusy && !behind.some(canRetry));
    if (isBusy)
        markBusy(button);
    else
        button.removeAttribute('aria-disabled');
}
/** Without a failure, as for a success, the template's buttons are hidden. */
function offerInTemplate(copy, failure) {
    for (const button of retryButtonsIn(copy)) {
        if (failure)
            addFailure(failure);
        // A counter would not do, because Back may restore a button from an earlier load of the page.
        button.setAttribute(TICKET, failure ? (failure.ticket ??= `${Math.random()}`) : '');
        drawButton(button, failure ? [failure] : []);
    }
}

// Watches the page while there are failures. An ordinary change costs no search of the page, however large that is.
/** The elements outside messages that a drawing needs. */
const WANTED = `${MAY_BE_MODAL}, [${TICKET}]`;
let wanted;
let observer;
function noteMutations(records) {
    const isOrHasWanted = (node) => isElement(node) && (matches(node, WANTED) || queryAll(node, WANTED).length > 0);
    const bringsWanted = ({ attributeName, addedNodes }) => attributeName ? WANTED.includes(attributeName) : [...addedNodes].some(isOrHasWanted);
    if (wanted && records.some(bringsWanted))
        wanted = undefined;
}
/** The page's modals, and the retry buttons that templates have brought. */
function modalsAndButtons() {
    noteMutations(observer?.takeRecords() ?? []);
    const found = wanted?.filter((element) => !hasLeftPage(element)) ?? queryAll(document, WANTED);
    if (observer)
        wanted = found;
    return found;
}
/** Call this after a drawing, so that its own changes cause no other. */
function watchPage(onChange) {
    if (observer)
        return noteMutations(observer.takeRecords());
    observer = new MutationObserver((records) => {
        noteMutations(records);
        onChange();
    });
    observer.observe(document, { subtree: true, childList: true, attributes: true });
}
const isWatchingPage = () => !!observer;
function stopWatchingPage() {
    observer?.disconnect();
    observer = wanted = undefined;
}

// Draws the list of failures: the messages, the count, the marks and the retry buttons.
const MARK = 'response-failed';
/** A longer list is drawn only once a frame, so that many failures at once cost no more than each by itself. */
const MOST_TO_DRAW_AT_ONCE = 10;
const visibleMessages = new Map();
let marked = new Set();
let frame = 0;
const isInMessage = (element) => [...visibleMessages.keys()].some((message) => contains(message, element));
const failuresOf = (element) => [...failures].filter(({ message }) => message === element);
function hideMessage(message) {
    visibleMessages.delete(message.element);
    message.hide();
}
/** Moves each message to where the user can reach it, and lets go of those that are dismissed or swapped away. */
function followMessages() {
    for (const [element, message] of visibleMessages) {
        if (message.keepVisible(modalsAndButtons()))
            continue;
        failuresOf(element).forEach(element.isConnected ? dismiss : retire);
        hideMessage(message);
    }
}
function drawMessage(message, listed) {
    const { element, described } = message;
    if (!listed.some((failure) => failure.message === element))
        return hideMessage(message);
    if (described && !listed.includes(described))
        message.showDefaultContent();
    message.showCount(listed.filter(({ savesSomething }) => savesSomething).length);
    for (const button of retryButtonsIn(element).filter((one) => !one.hasAttribute(TICKET))) {
        const hadFocus = button === document.activeElement;
        drawButton(button, listed);
        if (hadFocus && button.hasAttribute('hidden'))
            giveFocusBack(element);
    }
}
function drawTemplateButtons() {
    const byTicket = new Map([...failures].map((failure) => [failure.ticket, [failure]]));
    for (const button of modalsAndButtons().filter((one) => one.hasAttribute(TICKET))) {
        drawButton(button, byTicket.get(button.getAttribute(TICKET)) ?? []);
    }
}
/** A page that shows the error its own way, as in a toast, still shows the change of a field that saves itself. */
const isMarked = ({ savesSomething, isUndone, isGone, isShownByPage, isPressed }) => savesSomething && !isUndone && !isGone && !(isShownByPage && isPressed);
function drawMarks(elements) {
    const before = marked;
    marked = new Set(elements);
    for (const element of before) {
        if (!marked.has(element))
            element.classList.remove(MARK);
        if (!element.classList.length)
            element.removeAttribute('class');
    }
    // A morph takes the class off.
    for (const element of marked)
        element.classList.toggle(MARK, true);
}
function draw() {
    cancelAnimationFrame(frame);
    frame = 0;
    followMessages();
    failures.forEach(followPage);
    const listed = failuresInMessages();
    for (const message of visibleMessages.values())
        drawMessage(message, listed);
    drawTemplateButtons();
    drawMarks([...failures].filter(isMarked).flatMap((failure) => elementOf(failure) ?? []));
    if (failures.size)
        watchPage(drawNextFrame);
    else
        stopWatchingPage();
}
/** Call this when the page has changed. */
function drawNextFrame() {
    if (failures.size)
        frame ||= requestAnimationFrame(draw);
}
/** Call this when the list may have changed. */
function drawList() {
    if (failures.size > MOST_TO_DRAW_AT_ONCE)
        drawNextFrame();
    else if (failures.size || isWatchingPage())
        draw();
}
function resolveAll() {
    for (const failure of failures) {
        retire(failure);
        resolveFailure(failure);
    }
    drawList();
}
/** Hides the messages and the marks while htmx copies the page's markup for the Back button. */
function hideFromSnapshot() {
    if (!isWatchingPage())
        return;
    draw();
    for (const message of visibleMessages.values())
        message.hideFromSnapshot();
    drawMarks([]);
    queueMicrotask(draw);
}

// What a retry sends: the first values and headers, but for the few that must be current.
/** `hx-prompt` asks again. */
const isCurrentHeader = (name) => /csrf|xsrf|token|nonce|auth|hx-prompt/i.test(name);
/** A field that saves itself also sends the rest of its form, and must not undo what has changed there since. */
function changedNamesOf({ states, ownFields, sentAt, isPressed }) {
    const hasChanged = (field) => !ownFields.includes(field) && Math.max(editedAt(field), setAt(field)) > sentAt;
    return isPressed ? [] : [...states.keys()].filter(hasChanged).map(nameOf);
}
/** `now` is what htmx has read for the retry. It is changed in place, unless it is a string. */
function withFirstValues(original, now, first = original.values) {
    const changedNames = new Set(changedNamesOf(original));
    const takesCurrent = (name) => isToken(name) || (!!name && changedNames.has(name));
    return withEntries(now, mergeEntries(first, entriesOf(now), takesCurrent));
}
/** Changes the headers in place. */
function restoreHeaders(original, now) {
    withEntries(now, mergeEntries(original.headers, entriesOf(now), isCurrentHeader));
}
/** Rejects if a `js:` value throws. htmx 1.9 and 2 also reject, with nothing, after a failed connection. */
async function handToHtmx(retry) {
    const { source, event, isWrite, origin } = retry.original;
    const form = formOf(source);
    // The first values were valid, but we cannot refill a required widget that the page has emptied.
    const skipsValidation = isWrite && form?.noValidate === false;
    const ownEvent = Object.getOwnPropertyDescriptor(window, 'event');
    try {
        if (skipsValidation)
            form.noValidate = true;
        // A `js:` value may read the triggering event from the window.
        Object.assign(window, { event });
        return origin.send(retry);
    }
    finally {
        if (skipsValidation)
            form.noValidate = false;
        Object.defineProperty(window, 'event', { ...ownEvent });
    }
}

// What takes a failure off the list, and what takes away its message.
/** htmx swaps nothing for these. */
const NO_CONTENT = [204, 304];
const hasSucceeded = ({ outcome }) => !isError(outcome);
/** Whether the user triggered the request after they could see the failure. */
const isUsersNext = ({ action }, { failedAt }) => !!action && action.at > failedAt;
const isInSameForm = (later, earlier) => !!formOf(earlier.source) && formOf(earlier.source) === formOf(later.source);
const submits = (request) => isPressedWrite(request) && savesForm(request);
const isFromSameElement = (later, earlier) => {
    if (later.sender !== earlier.sender || later.method !== earlier.method)
        return false;
    if (later.source !== document.body)
        return !later.button || !earlier.button || later.button === earlier.button;
    // One click may call `htmx.ajax` several times, and a script may fill several targets from one path.
    return later.action ? later.action.at !== earlier.action?.at : later.target() === earlier.target();
};
const isNextEntry = (later, earlier) => isEntry(earlier) &&
    !!(earlier.message || !earlier.isWithdrawn) &&
    [...earlier.states].some(([field, state]) => textOf(later.states.get(field)) !== textOf(state));
/** A list that has grown or shrunk is sent whole, and so stands for the earlier drop too. */
const isAnotherCard = (later, earlier) => later.isWrite && !!later.action?.isDrop && sortedPairsOf(later.values).length === sortedPairsOf(earlier.values).length;
const sendsTheSame = (later, earlier) => later.isWrite &&
    later.content === earlier.content &&
    (later.isPressed || later.sender === earlier.sender || hasLeftPage(earlier.source));
const asksAgain = (later, earlier) => sendsTheSame(later, earlier) ||
    (isFromSameElement(later, earlier) && !isNextEntry(later, earlier) && !isAnotherCard(later, earlier));
/** Save fails, and the user presses Cancel beside it. */
const cancels = (later, earlier) => !!earlier.isPassedOver &&
    later.isPressed &&
    !later.isWrite &&
    isUsersNext(later, earlier) &&
    isNeighbour(earlier, later.action.element) &&
    wouldReplace(later, elementOf(earlier));
/** A draft or a field's validation fails, and then Save works. */
const savesItsForm = (later, earlier) => (earlier.isWrite || isField(earlier.source)) &&
    !earlier.isPressed &&
    hasSucceeded(later) &&
    isInSameForm(later, earlier) &&
    submits(later);
/** Page 2 fails, and then page 3 is loaded. A background request must not hide a failure of the user's. */
const replacesGet = (later, earlier) => {
    if (earlier.isWrite || (earlier.action && !later.action))
        return false;
    if (earlier.origin.isNavigation && later.isPressed)
        return true;
    return (!NO_CONTENT.includes(later.outcome) &&
        (wouldReplace(later, earlier.source) || wouldReplace(later, earlier.target())));
};
/** Without this, a poll that keeps bringing elements that fail would grow the list for ever. */
const outlivesPanel = (_later, { action, savesSomething, source }) => !action && !savesSomething && hasLeftPage(source);
const RESOLUTIONS = [asksAgain, cancels, savesItsForm, replacesGet, outlivesPanel];
/** A retry keeps the place of its first try, so it resolves a later GET only by really removing its element. */
const resolves = (later, earlier) => {
    if (later.firstSentAt > earlier.firstSentAt)
        return RESOLUTIONS.some((test) => test(later, earlier));
    if (later.firstSentAt === earlier.firstSentAt)
        return later !== earlier;
    return later.isRetry && !earlier.isWrite && later.outcome === 200 && wouldReplace(later, earlier.source);
};
/** Checked and unchecked again: there is nothing to save, and an endpoint that toggles must not be called once. */
const setsBack = (later, earlier) => {
    const box = elementOf(later);
    const isOwnBox = box?.type === 'checkbox' && box === elementOf(earlier) && later.isWrite;
    return isOwnBox && failures.has(earlier) && !earlier.mayBeApplied && later.states.get(box) !== earlier.states.get(box);
};
/** Save fails, and the user types on or adds a row. */
const goesOnWithForm = (later, earlier) => earlier.isWrite &&
    (isInSameForm(later, earlier) || earlier.states.has(later.action.element)) &&
    !submits(later);
const movesOn = (later, earlier) => later.isRetry
    ? !!(earlier.isClosed || earlier.isPassedOver)
    : isUsersNext(later, earlier) && !goesOnWithForm(later, earlier);
/** An unsaved switch, an entry whose text is gone from its box, or a panel that never loaded. */
function needsRetry(failure) {
    const { isWrite, savesSomething, isPressed, action, outcome } = failure;
    const leavesPageWrong = isWrite ? savesSomething && (!isPressed || isEntry(failure)) : !action;
    return leavesPageWrong && isOutage(outcome) && !isHeld(failure);
}
function retireAfterMovingOn(later, hasRetryButton) {
    if (!later.action && !later.isRetry)
        return;
    const listed = failuresInMessages();
    const needed = new Set(listed.filter(needsRetry).map(({ message }) => message));
    const staying = [...needed].filter(hasRetryButton);
    for (const failure of listed)
        if (!staying.includes(failure.message) && movesOn(later, failure))
            retire(failure);
}
/** Call this when any request has its outcome, before the swap takes away the elements that the tests look at. */
function resolveBy(later, hasRetryButton) {
    let isSecondTry = false;
    later.mayBeApplied = later.outcome === 'timeout';
    for (const earlier of openRequests().filter((other) => resolves(later, other))) {
        if (earlier.savesSomething && !later.isRetry && asksAgain(later, earlier))
            isSecondTry = true;
        later.isResolved ||= setsBack(later, earlier);
        later.mayBeApplied ||= earlier.mayBeApplied;
        resolveFailure(earlier);
    }
    if (failures.size && hasSucceeded(later) && !isSecondTry)
        retireAfterMovingOn(later, hasRetryButton);
}

// Sends failed requests again.
/** Looks at the page afresh, and if the request may still go, puts its values back. */
function prepare(failure) {
    failure.isDeclined = false;
    followPage(failure);
    if (!canRetry(failure))
        return false;
    putBack(failure);
    noteForm(failure);
    return true;
}
function decline(failure) {
    failure.isDeclined = failure.isWrite;
    // The page must not show a value that the server lacks.
    if (failure.isUndone)
        takeOutAgain(failure);
    noteForm(failure);
}
async function succeeds(request) {
    await request.ended;
    return !!request.outcome && !isError(request.outcome);
}
/** Returns whether the requests after it may go. `resume` is for a retry that works after we have given up on it. */
async function retryOne(failure, resume) {
    // Calls of `htmx.ajax` share the body, and htmx queues only one request for an element.
    for (let ahead; (ahead = [...inFlight].find(({ source }) => source === failure.source));) {
        if (ahead !== failure && asksAgain(ahead, failure))
            return !failure.savesSomething;
        await ahead.ended;
    }
    if (failure.isDeclined || !prepare(failure))
        return true;
    let onSent;
    const sent = new Promise((resolve) => (onSent = resolve));
    const retry = { original: failure, skipsSwap: skipsSwap(failure), prepare: () => prepare(failure), onSent };
    // Its handlers may change the fields again.
    void sent.then(() => (failure.leftAs = undefined));
    const handedOver = handToHtmx(retry).catch((error) => void (error && logError(`${error}`)));
    const request = await Promise.race([sent, handedOver]);
    if (request)
        return (await succeeds(request)) || !failure.savesSomething;
    // The user has said no to `hx-confirm`. We cannot tell that from a dialog of the page's that is still asking them.
    decline(failure);
    void sent.then(succeeds).then((hasWorked) => hasWorked && resume?.());
    return !failure.savesSomething;
}
/** The writes, then those that replace the page, and then the GETs. */
const turnOf = (failure) => (failure.isWrite ? +wouldReplace(failure, document.body) : 2);
const isBackgroundGet = ({ isWrite, action }) => !isWrite && !action;
async function retryInOrder(some, resume) {
    const ordered = [...some].sort((one, other) => turnOf(one) - turnOf(other) || one.firstSentAt - other.firstSentAt);
    for (const failure of ordered)
        if (!isBackgroundGet(failure) && !(await retryOne(failure, resume)))
            return;
    await Promise.all(ordered.filter(isBackgroundGet).map((failure) => retryOne(failure)));
}
/** `onChange` is called when the failures become busy, and when they are done. */
async function retryAll(some, onChange) {
    if (some.some(({ isBusy }) => isBusy))
        return;
    function setBusy(isBusy) {
        for (const failure of some)
            failure.isBusy = isBusy;
        onChange();
    }
    setBusy(true);
    await retryInOrder(some, () => void retryAll(some, onChange));
    setBusy(false);
}

/** Returns false if the page has cancelled the event. */
function announceFallback(message, { outcome, exchange }, retry) {
    const detail = {
        source: exchange.source,
        status: outcome,
        text: exchange.text,
        method: exchange.method,
        headers: exchange.responseHeaders(),
        retry,
    };
    const options = { bubbles: true, composed: true, cancelable: true, detail };
    return message.dispatchEvent(new CustomEvent(`${NAME}:fallback`, options));
}

// Shows an error in a message, and adds it to the list of failures.
/** For each poller that keeps failing, its latest failure under the message that has told the user. */
const reports = new WeakMap();
const forgetReport = (source) => void reports.delete(source);
/** The message that handles the error, or that the error is swapped into. */
function messageFor({ action, values, errorTarget }) {
    if (action === 'fall back')
        return values.fallback;
    if (errorTarget)
        return [values.fallback, ...visibleMessages.keys()].find((one) => one && contains(one, errorTarget));
}
/** A page may keep this function for long, so it holds neither the response nor a failure that is resolved. */
function retryFunctionFor(failureReference, sourceReference) {
    return () => {
        // A poller gets another turn, even if its next poll has overtaken this call.
        forgetReport(sourceReference.deref());
        ignoreClick();
        const failure = failureReference.deref();
        if (failure)
            void retryAll([failure], drawList);
    };
}
/** A poller's repeated failure carries on where the last one left off: in the message, dismissed, or in a toast. */
function repeatReport(element, plan, failure, previous) {
    const message = previous.message && visibleMessages.get(element);
    if (!message)
        return;
    addFailure(failure);
    failure.message = element;
    if (message.described !== previous && !plan.errorTarget)
        return;
    if (!message.alreadyShows(plan)) {
        message.removeEarlierError(plan);
        message.showError(plan);
    }
    message.described = failure;
}
function report(element, plan, failure) {
    const message = visibleMessages.get(element) ?? new Message(element, plan.exchange.core);
    const isDescribed = plan.errorTarget || failure.action || !failuresOf(element).some(({ action }) => action);
    addFailure(failure);
    // The earlier error goes before the event, so that a listener can write to the message.
    if (isDescribed)
        message.removeEarlierError(plan);
    const retry = retryFunctionFor(new WeakRef(failure), new WeakRef(failure.source));
    failure.isShownByPage = plan.action === 'fall back' && !announceFallback(element, plan, retry);
    if (failure.isShownByPage)
        return;
    failure.message = element;
    visibleMessages.set(element, message);
    if (isDescribed) {
        message.showError(plan);
        message.described = failure;
        watchFocus(element, failure.button ?? failure.source);
    }
    show(element);
}
function showMessage(element, plan, failure) {
    // The user may just have dismissed the message.
    followMessages();
    // An error that is swapped into the message must be seen, even if a later request has overtaken it.
    if (plan.errorTarget)
        failure.isResolved = false;
    if (failure.isResolved)
        return;
    const previous = failure.isRetry ? undefined : reports.get(failure.source)?.get(element);
    if (failure.origin.isPoll)
        reports.set(failure.source, new WeakMap([[element, failure]]));
    if (previous && failure.origin.isPoll)
        repeatReport(element, plan, failure, previous);
    else
        report(element, plan, failure);
    drawList();
}

// Applies the parts of a plan that are not the swap.
/** In the order in which they are applied. */
const EFFECTS = [
    { isIn: ({ values }) => values.reset, apply: applyResetRule },
    { isIn: ({ values }) => values.redirect, apply: ({ values }) => (location.href = values.redirect) },
    { isIn: messageFor, apply: (plan, request) => showMessage(messageFor(plan), plan, request) },
];
/** A selector such as `next p` misses a message that has moved into a modal. Returns whether any message had moved. */
const moveAllBack = () => [...visibleMessages.keys()].filter(moveBack).length > 0;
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
    function check(changed) {
        const elements = changed.filter(isElement).flatMap(elementsIn);
        const unopened = elements.filter((one) => isWouldBePopover(one) && matches(one, '[id]:not([hidden], [open])'));
        const selectors = unopened.length ? messageSelectors(config) : [];
        unopened.filter((popover) => selectors.includes(`#${popover.getAttribute('id')}`)).forEach(hide);
    }
    const changedBy = (record) => record.attributeName ? [record.target] : [...record.addedNodes];
    const observer = new MutationObserver((records) => check(records.flatMap(changedBy)));
    observer.observe(document, { subtree: true, childList: true, attributes: true, attributeFilter: ['hidden', 'open'] });
    check([document.documentElement]);
}
function dismissWithoutPopovers(target, messages) {
    const popovers = messages.filter((message) => message.hasAttribute('popover') && !isPopover(message));
    popovers.filter((message) => message.getAttribute('id') === target?.getAttribute('popovertarget')).forEach(hide);
}

// What the user's clicks mean for the failures: Try again, or a change of mind.
/** A keyboard user's button has gone with its template. The focus goes to its successor, or else to the source. */
async function retryFromTemplate(button) {
    const failure = [...failures].find(({ ticket }) => ticket === button.getAttribute(TICKET));
    if (!failure)
        return;
    const places = button === document.activeElement && placesUpFrom(elementOf(failure) ?? button);
    await retryAll([failure], drawList);
    const isWaiting = button === document.activeElement && !button.hasAttribute('hidden');
    if (!places || isWaiting || ![button, document.body].includes(document.activeElement))
        return;
    const successor = [...failures].find(({ firstSentAt }) => firstSentAt === failure.firstSentAt);
    moveFocusTo([...queryAll(document, `[${TICKET}="${successor?.ticket}"]`).map(placeOf), ...places]);
}
const stopPropagation = (event) => event.stopPropagation();
function onRetryClick(event, button) {
    // The click must not submit a form around the button, or trigger an htmx element around it.
    event.preventDefault();
    button.addEventListener('click', stopPropagation, { once: true });
    // By the second click of a double click, the retry may already have failed again.
    if (event.detail > 1)
        return;
    if (button.hasAttribute(TICKET))
        void retryFromTemplate(button);
    else if (isInMessage(button))
        void retryAll(failuresInMessages(), drawList);
}
/** A custom element may have a retry button in its shadow root, or may be one itself. */
const retryButtonAround = (nodes) => [...new Set(nodes)]
    .filter(isElement)
    .map((element) => closest(element, retryButtonSelector()))
    .find(Boolean);
function onUserEvent(event) {
    const gestureAt = noteUserEvent(event);
    drawNextFrame();
    if (!['pointerdown', 'keydown', 'click'].includes(event.type))
        return;
    const isClick = event.type === 'click';
    const element = elementActedOn(event);
    const retryButton = retryButtonAround([element, event.target]);
    if (retryButton && isClick)
        onRetryClick(event, retryButton);
    if (retryButton || !hasOpenRequests())
        return;
    if (isClick)
        dismissWithoutPopovers(element, [...visibleMessages.keys()]);
    if (element && isInMessage(element))
        return;
    noteOpenParts(gestureAt);
    if (isClick)
        noteClick(element, gestureAt);
}

/** These change how an element shows, and leave the markup as it is: a popover toggles, or a modal slides in. */
const DISPLAY_EVENTS = ['toggle', 'transitionend', 'animationend'];
function onBlur({ target }) {
    if (!isElement(target))
        noteFrameFocus();
    drawNextFrame();
}
/** A link to a `#fragment` also fires `popstate`, but without htmx's state. */
function onBack({ state }) {
    if (state?.htmx)
        resolveAll();
}
const LISTENERS$1 = [
    [USER_EVENTS, onUserEvent],
    [['blur'], onBlur],
    [[...DISPLAY_EVENTS, 'reset'], drawNextFrame],
    [['popstate'], onBack],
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
function startListening(config) {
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

// What is swapped in place of the response's body.
const replacesBody = ({ values, isLiteral }) => !!(values.template || isLiteral);
/** The copy stays in the template's own document, where nothing loads or runs. */
function filledCopyOf({ content }, plan, request) {
    const copy = content.ownerDocument.createElement('div');
    copy.append(content.cloneNode(true));
    fillIn(copy, plan, new Map());
    offerInTemplate(copy, isError(plan.outcome) ? request : undefined);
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

// The life of a recorded request, in the order in which an adapter reports it.
/** Call this before the page's handlers hear that the request is leaving. They may yet cancel it. */
function markLeaving(request) {
    if (!request.isWrite)
        return;
    beingHandled.add(request);
    queueMicrotask(() => beingHandled.delete(request));
    // A box may be emptied now, and hold the next entry by the time that the request fails.
    if (request.states.size)
        setTimeout(() => request.outcome ?? noteTakenOut(request));
}
function markSent(request, retry) {
    const { isPressed, action, source } = request;
    // A form in a message, as for signing in, is a means to an end and no change to the page.
    if (isInMessage(source))
        request.savesSomething = false;
    if (retry)
        retry.onSent(request);
    else if (isPressed && hasOpenRequests() && !isInMessage(action.element ?? source)) {
        notePress(action);
        holdForPress(request);
    }
    noteRow(request);
    inFlight.add(request);
}
/** Call this before the page's handlers hear of an error. */
function startHandling(request) {
    if (request.isWrite)
        beingHandled.add(request);
}
const hasRetryButton = (message) => retryButtonsIn(message).length > 0;
/** Call this before the swap. Only the first call counts. */
function noteOutcome(request, outcome, plan) {
    if (request.outcome)
        return;
    request.outcome = outcome;
    if (isError(outcome) || plan?.values.reset)
        startHandling(request);
    if (plan)
        holdIfRedirected(request, plan);
    if (!isError(outcome)) {
        acceptFields(request);
        forgetReport(request.source);
    }
    // The page may have changed since the last frame.
    drawList();
    resolveBy(request, hasRetryButton);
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
        noteTakenOut(request);
        putBack(request);
    }
}
/** Call this after the page's own handlers. An aborted request has no outcome. */
function finishRequest(request, outcome) {
    if (outcome)
        noteOutcome(request, outcome);
    function end() {
        if (request.isWrite && failures.has(request)) {
            noteTakenOut(request);
            noteForm(request);
        }
        beingHandled.delete(request);
        inFlight.delete(request);
        request.markEnded();
        drawList();
    }
    // Alpine, Vue and custom elements write a handler's change to the fields only a moment later.
    if (request.isWrite && failures.has(request))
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

// Turns a request of htmx 1.9 or 2 into the exchange that the full build plans from.
const isNavigation$1 = ({ boosted, requestConfig }) => !!boosted && requestConfig.verb.toUpperCase() === 'GET';
/** `load` and `every` have no event. Nor has `htmx.ajax`, but it asks for a promise. */
const isPoll$1 = ({ requestConfig, etc }) => !requestConfig.triggeringEvent && !etc.returnPromise;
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
        interruptsDraft: () => isPoll$1(info) && typedFieldsIn(document.body).length > 0,
    });
    // Firefox keeps `responseURL` after a failed connection.
    return failure ? { ...exchange, outcome: failure, target: undefined, responseUrl: undefined } : exchange;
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

// Sends a request of htmx 1.9 or 2 again.
const originals = new WeakMap();
const jsonBodies = new WeakMap();
const retryOf$1 = ({ headers }) => headers?.[NAME];
const senderFor$1 = (verb, path, etc) => (retry) => {
    const { core, source, event, target, origin, button } = retry.original;
    const { htmx, api } = core;
    const { name, value } = (isForm(source) && button ? button : {});
    const options = {
        ...etc,
        source,
        event,
        // A GET reads its form again, which has forgotten its submit button.
        values: name ? { [name]: value } : etc.values,
        headers: { ...etc.headers, [NAME]: { ...retry, returnPromise: etc.returnPromise } },
        target: origin.isTargetGiven ? target() : undefined,
        swap: retry.skipsSwap ? 'none' : etc.swapOverride,
    };
    try {
        return htmx.ajax(verb, path, options);
    }
    catch (error) {
        // If a `js:` value throws, htmx goes on waiting for this request, and the element would never send another.
        api.getInternalData(source).xhr = null;
        throw error;
    }
};
/** A retry has gone through `htmx.ajax`, but from here on it must pass for the request that it repeats. */
function disguiseRetry(etc) {
    const retry = retryOf$1(etc);
    if (retry)
        etc.returnPromise = retry.returnPromise;
}
function restoreValues(config) {
    const original = originals.get(config);
    if (!original)
        return;
    withFirstValues(original, config.parameters);
    restoreHeaders(original, config.headers);
}
/** Listens to `htmx:configRequest` before the page does. */
function onConfigRetry(event) {
    const config = event.detail;
    const original = retryOf$1(config)?.original;
    if (!original)
        return;
    delete config.headers[NAME];
    Object.defineProperty(config, 'verb', fixedAt(original.method.toLowerCase()));
    if (!original.isWrite)
        return;
    originals.set(config, original);
    let { errors } = config;
    // htmx reads `errors` after every listener and extension, and before it encodes the values. No event marks that moment.
    function get() {
        if (!event.eventPhase)
            restoreValues(config);
        return errors;
    }
    Object.defineProperties(config, { path: fixedAt(original.url), errors: { get, set: (value) => (errors = value) } });
}
/** The json-enc extension evaluates `hx-vals` again as it encodes, so only the first body has the first values. */
function keepJsonBody({ xhr, requestConfig, etc }, request) {
    if (!`${requestConfig.headers['Content-Type']}`.includes('json'))
        return;
    const original = retryOf$1(etc)?.original;
    const send = xhr.send.bind(xhr);
    xhr.send = (body) => {
        const first = original && parseJson(body) && jsonBodies.get(original);
        const sent = first ? withFirstValues(original, body, first) : body;
        jsonBodies.set(request, entriesOf(sent));
        send(sent);
    };
}

const requests = new WeakMap();
/** Each request as it was triggered. The key is `etc`, which stays one object through a queue or a confirmation. */
const asTriggered = new WeakMap();
/** The requests for which the extension is on. */
const cores = new WeakMap();
/** htmx fires `htmx:confirm` when a request is triggered, and again when it leaves a queue. */
function onConfirm({ detail }) {
    const { elt, verb, path, etc, triggeringEvent } = detail;
    if (asTriggered.has(etc))
        return putBackForQueued(elt, verb !== 'get');
    asTriggered.set(etc, { verb, path, action: actionBehind(triggeringEvent) });
    disguiseRetry(etc);
}
function onConfigRequest$1(core, detail) {
    cores.set(detail, core);
    restoreValues(detail);
}
/** This comes after every listener and extension that configures the request, and before the page's other handlers. */
function onBeforeRequest(event) {
    const info = event.detail;
    const retry = retryOf$1(info.etc);
    const core = cores.get(info.requestConfig) ?? retry?.original.core;
    if (!core)
        return;
    if (!retry || retry.prepare())
        return markLeaving(requestOf$1(core, info));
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
    const { elt: source, triggeringEvent: event, parameters, headers } = requestConfig;
    const { verb, path, action } = asTriggered.get(etc) ?? { ...requestConfig, action: actionBehind(event) };
    const outgoing = {
        core,
        source,
        method: requestConfig.verb.toUpperCase(),
        url: requestConfig.path,
        values: frozenEntriesOf(parameters),
        headers: Object.entries(headers),
        event,
        noteValue: noteValue$1,
        hasQueued,
    };
    const origin = {
        action,
        isPoll: isPoll$1(info),
        isNavigation: isNavigation$1(info),
        isTargetGiven: !!etc.targetOverride,
        swapStyle: swapStyleWith(etc.swapOverride),
        send: senderFor$1(verb, path, { ...etc, targetOverride: undefined, values: copyValues(etc.values) }),
    };
    return recordRequest(outgoing, origin, target, retryOf$1(etc)?.original);
}
const swapStyleWith = (swap) => ({ core, source }) => core.api.getSwapSpecification(source, swap).swapStyle;
const hasQueued = ({ core, source }) => !!core.api.getInternalData(source).queuedRequests?.length;
/** Before 2.0.3, htmx keeps the value on the field. Since then it keeps it on the source, for each trigger. */
function noteValue$1({ core, source, event }, field) {
    const dataOf = core.api.getInternalData;
    const { lastValue } = dataOf(source);
    const { triggerSpec } = dataOf(event ?? {});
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
    [['htmx:configRequest'], onConfigRetry],
    [['htmx:beforeRequest'], onBeforeRequest],
    [['htmx:onLoadError'], fallBackAfterThrow],
    [['htmx:beforeHistorySave'], hideFromSnapshot],
    [['htmx:historyRestore'], draw],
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
    markSent(request, retryOf$1(info.etc));
    keepJsonBody(info, request);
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
        return void planEarly(core, info);
    watched.set(info.xhr, { core, outcome: 200 });
    noteOutcome(requestOf$1(core, info), 200);
}
/**
 * Makes a first plan before the swap event, because htmx decides the swap style and the history entry before it fires
 * that event.
 */
function planEarly(core, info, failure) {
    const plan = planFor(exchangeOf$1(core, info, failure));
    watched.set(info.xhr, { core, outcome: plan.outcome, plan });
    noteOutcome(requestOf$1(core, info), plan.outcome, plan);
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
        followLate(requestOf$1(core, info), info, plan);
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
function followLate(request, { xhr, etc }, plan) {
    markSent(request, retryOf$1(etc));
    noteOutcome(request, plan.outcome, plan);
    xhr.addEventListener('loadend', () => finishRequest(request, plan.outcome));
}
/** htmx swaps nothing after a failed connection or a timeout, so we swap a template in ourselves. */
function fail(core, info, failure) {
    const plan = planEarly(core, info, failure);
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

// Distinguishes a failed connection and a timeout from an abort, and from an error during the swap.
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
/** htmx 4.0.0 aborts on a timeout without a reason. This replaces its timer with one that gives the reason "timeout". */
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

const NOTES = Symbol();
/** What `hx-vals` gave for each request, which an extension that sends JSON reads in place of the body. */
const valsByRequest = new WeakMap();
const isNavigation = ({ request }) => request.method === 'GET' && !!request.headers?.['HX-Boosted'];
const isPoll = ({ sourceEvent }) => ['every', 'load'].includes(sourceEvent.type);
const retryOf = (ctx) => ctx.retry;
function reportPlan(ctx, plan) {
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
    requestOf(ctx[NOTES].core, ctx);
}
/** If a listener has stopped `htmx:config:request` from bubbling, the record is made later, as the request leaves. */
function requestOf(core, ctx) {
    const notes = notesOf(core, ctx);
    return (notes.request ??= record(ctx, notes));
}
function notesOf(core, ctx) {
    return (ctx[NOTES] ??= { core, origin: originOf(core, ctx) });
}
/** Apart from `originOf`, so that the function does not keep the context in memory. */
const constantly = (style) => () => style;
function originOf(core, ctx) {
    const { sourceEvent, request, swap } = ctx;
    // `htmx.ajax` makes up an event without a type, unless it is given one.
    const isFromAjax = !!ctx.event || !sourceEvent.type;
    return {
        action: actionBehind(sourceEvent),
        isPoll: isPoll(ctx),
        isNavigation: isNavigation(ctx),
        isTargetGiven: isFromAjax,
        swapStyle: constantly(styleOf(swap) || core.htmx.config.defaultSwap),
        send: senderFor(request.method, request.action, isFromAjax ? ajaxOptionsOf(ctx) : {}),
    };
}
function restoreFirstRequest({ request, vals }, original) {
    request.method = original.method;
    if (!original.isWrite)
        return;
    request.action = original.url;
    request.body = withFirstValues(original, request.body);
    restoreHeaders(original, request.headers);
    withFirstValues(original, vals, valsByRequest.get(original));
}
function record(ctx, { core, origin }) {
    const { sourceElement: source, sourceEvent: event, request, target } = ctx;
    const original = ctx.retry?.original;
    if (original)
        restoreFirstRequest(ctx, original);
    const { method, action: url, body, headers } = request;
    const values = entriesOf(body);
    const skipsForm = method === 'DELETE';
    const outgoing = { core, source, method, url, values, headers: entriesOf(headers), event, skipsForm, noteValue };
    const sent = recordRequest(outgoing, origin, isElement(target) ? target : source, original);
    valsByRequest.set(sent, entriesOf(ctx.vals));
    return sent;
}
/** What htmx has added to the context by itself, and what a retry supplies anew. */
const NOT_OPTIONS = ['status', 'sourceEvent', 'event', 'target', 'request', 'indicators', 'disabledElements', 'vals'];
/** htmx copies the options of `htmx.ajax` into the context, so they are what is left of it. */
function ajaxOptionsOf(ctx) {
    const options = { ...ctx, values: copyValues(ctx.values) };
    for (const name of NOT_OPTIONS)
        delete options[name];
    // The `request` option replaces htmx's own object, which has `abort`.
    if (!ctx.request.abort)
        options.request = { ...ctx.request, headers: { ...ctx.request.headers }, body: null };
    return options;
}
const senderFor = (method, path, options) => (retry) => {
    const { core, source, event = {}, target, origin } = retry.original;
    // With the option `event`, the retry would pass for a script's request.
    const trigger = origin.isTargetGiven ? { event, target: target() } : { sourceEvent: event };
    const swap = retry.skipsSwap ? { swap: 'none' } : {};
    return core.htmx.ajax(method, path, { ...options, ...trigger, ...swap, source, retry });
};
/** htmx 4.0.0 keeps the values for each trigger, and later versions for the source. */
function noteValue({ source }, field) {
    const { _htmx, _htmx_state } = source;
    _htmx_state?.changedValues?.set(field, field.value);
    _htmx?.triggerSpecs?.forEach(({ values }) => values?.set(field, field.value));
}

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
        interruptsDraft: () => isPoll(ctx) && typedFieldsIn(document.body).length > 0,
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

// Our own changes to the page. They join htmx's swap tasks, so that they are cancelled or delayed with the swap. We
// start a swap ourselves after a failed connection, and for a response that we keep from htmx.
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
    noteOutcome(requestOf(core, ctx), plan.outcome, plan);
    reportPlan(ctx, plan);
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
        htmx_history_cache_after_restore: draw,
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
    const request = requestOf(core, ctx);
    const retry = retryOf(ctx);
    if (retry && !retry.prepare())
        return false;
    markLeaving(request);
    markSent(request, retry);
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
    noteOutcome(requestOf(core, ctx), plan.outcome, plan);
    reportPlan(ctx, plan);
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
        noteOutcome(request, plan.outcome, plan);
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
    reportPlan(ctx, plan);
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
    startListening(htmx.config);
    if (!isHtmx4(htmx))
        extendHtmx2Full(htmx);
    else if (isFirstCopy)
        extendHtmx4Full(htmx);
    else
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

// What the markup says about an element, without any request.
const REQUEST_ATTRIBUTES = ['get', 'post', 'put', 'patch', 'delete', 'query', 'action'].map((verb) => `hx-${verb}`);
/** The attribute's name with `hx-` as its prefix, and without `:inherited`. */
function bareNameOf(attribute, { prefix }) {
    const isOwnPrefix = prefix && attribute.startsWith(prefix);
    return attribute.replace(isOwnPrefix ? prefix : /^data-hx-/, 'hx-').replace(/.inherited$/, '');
}
const isRequestAttribute = ({ config }, name) => isHtmxAttribute(name, config) && REQUEST_ATTRIBUTES.includes(bareNameOf(name, config));
const hasHtmxAttribute = ({ config }, element) => attributeNamesOf(element).some((name) => isHtmxAttribute(name, config));
const makesOwnRequest = (core, element) => attributeNamesOf(element).some((name) => isRequestAttribute(core, name));
/** htmx does not boost a link to another site, another window or a `#fragment`, or a form that closes a dialog. */
function isBoostable(element) {
    if (!(element instanceof HTMLAnchorElement))
        return matches(element, 'form:not([method=dialog])');
    return (element.matches('[href]:not([href^="#"])') &&
        ['', '_self'].includes(element.target) &&
        element.hostname === location.hostname);
}
const isBoosted = (core, element) => isBoostable(element) &&
    !makesOwnRequest(core, element) &&
    !['', 'false'].includes(core.inherited(element, 'hx-boost'));
const isSource = (core, element) => makesOwnRequest(core, element) || isBoosted(core, element);
/** Where htmx would swap by itself. Nothing if `hx-target` finds no element. */
function usualTargetOf(core, source) {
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
const rulesOn = ({ config }, carrier) => attributeNamesOf(carrier)
    .map((attribute) => {
    const [, , aspect = '', pattern = ''] = ruleNameOf(attribute, config);
    return { attribute, aspect, pattern, carrier, value: carrier.getAttribute(attribute).trim() };
})
    .filter((rule) => isAspect(rule.aspect));
/** The root, if it is an element, and all below it, open shadow roots included. */
const elementsThroughShadows = (root) => [...('localName' in root ? [root] : []), ...queryAll(root, '*')].flatMap((element) => element.shadowRoot ? [element, ...elementsThroughShadows(element.shadowRoot)] : element);
/** A short name for messages, such as `<form id="signup">`. */
function labelOf(element) {
    // Avoids `element.id`, which on a form is the field of that name.
    const id = element.getAttribute('id');
    return `<${element.localName}${id ? ` id="${id}"` : ''}>`;
}

// A simulated request, which goes through the same plan as a real one.
/** A URL that is neither the page's own nor the login page's. */
const ELSEWHERE = 'https://example.invalid/';
function simulateExchange(core, source, outcome) {
    const usualTarget = usualTargetOf(core, source);
    return {
        core,
        source,
        outcome,
        method: 'GET',
        requestUrl: ELSEWHERE,
        responseUrl: isConnectionFailure(outcome) ? undefined : ELSEWHERE,
        text: '',
        mediaType: () => 'text/plain',
        sends: () => false,
        interruptsDraft: () => false,
        isSwapRequested: false,
        usualSwapStyle: () => styleOf(core.inherited(source, 'hx-swap')),
        usualSelect: () => core.inherited(source, 'hx-select'),
        target: isConnectionFailure(outcome) ? undefined : (usualTarget ?? source),
        usualTarget,
        responseHeaders: () => new Headers(),
        isRetargeted: () => false,
        namesTarget: () => !!core.inherited(source, 'hx-target') || isBoosted(core, source),
        canUnselect: () => has(core, 'unselect') || !core.inherited(source, 'hx-select'),
    };
}
function simulate(core, source, outcome) {
    const exchange = simulateExchange(core, source, outcome);
    return { ...exchange, core, rules: matchingRulesFor(exchange) };
}
const winnerOf = ({ rules }, aspect) => rules[aspect]?.[0];
const isDefault = (rule) => rule.aspect === 'target' && rule.value === 'default';
/** Whether the rule finds a different element for different sources. */
const dependsOnSource = (rule) => isDefault(rule) || itemsOf(rule.value).some(isRelative);
/** Resolves a rule, or returns the error that shows it to be broken. */
function tryRule(rule, scope) {
    try {
        return { value: ASPECTS[rule.aspect].resolve(rule, scope) };
    }
    catch (error) {
        return { error: error };
    }
}
/** The elements that a rule names. None if it is broken. */
const elementsNamedBy = (rule, scope) => [tryRule(rule, scope).value].flat().filter((value) => value instanceof Element);
function foundBy(simulation, aspect) {
    const winner = winnerOf(simulation, aspect);
    return winner ? elementsNamedBy(winner, simulation) : [];
}
/** Whether this is a target rule that puts an error in the page. */
function routesError(rule, simulation) {
    const { outcome } = simulation;
    return (rule.aspect === 'target' &&
        isError(outcome) &&
        (!isConnectionFailure(outcome) || foundBy(simulation, 'template').length > 0));
}

// Whether the extension is on for a source.
const LOOKS_LIKE_OUR_NAME = /resp|pons|targ/i;
function checkActivation(rule, { core, source, target }) {
    const off = (why, fix) => ({
        kind: 'extension-off',
        element: source,
        cause: `${labelOf(source)} has status rules, but ${why}.`,
        fix,
    });
    if (isHtmx4(core.htmx)) {
        const approved = core.htmx.config.extensions;
        if (!approved || approved.split(/,\s*/).includes(NAME))
            return;
        return off(`htmx.config.extensions leaves out ${NAME}`, 'Add the name to that list in the htmx-config meta tag.');
    }
    const isOn = isSwitchedOn(source);
    if (isOn)
        return;
    if (isOn === false) {
        const holder = selfAndAncestors(source).find((element) => attributeOf(element, 'ext').includes(NAME));
        // Turning off the rules of an ancestor is the purpose of `ignore:`, and no mistake.
        if (!contains(holder, rule.carrier))
            return;
        return off(`hx-ext="ignore:${NAME}" on ${labelOf(holder)} turns them off`, 'Remove the rules or the ignore:.');
    }
    // If only the usual target is inside `hx-ext`, target rules still work, but no other rule does.
    if (rule.aspect === 'target' && target && isSwitchedOn(target))
        return;
    const misspelled = selfAndAncestors(source).find((element) => LOOKS_LIKE_OUR_NAME.test(attributeOf(element, 'ext')));
    if (!misspelled)
        return off(`it is not inside hx-ext="${NAME}"`, `Add hx-ext="${NAME}" to <body>.`);
    return {
        kind: 'extension-misspelt',
        element: misspelled,
        cause: `hx-ext="${attributeOf(misspelled, 'ext')}" does not name ${NAME}, so the status rules inside it are off.`,
        fix: `Write ${NAME}, and put commas between names.`,
    };
}

const quote = ({ attribute, value }) => `${attribute}="${value}"`;
/** A finding about a rule. `cause` continues a sentence that starts with the rule itself. */
const findingFor = (rule, kind, cause, fix) => ({
    kind,
    element: rule.carrier,
    cause: `${quote(rule)} ${cause}`,
    fix,
});
/** Up to this many identical findings are listed separately. More are grouped, as they probably come from a loop. */
const MAX_SEPARATE_FINDINGS = 2;
/** Removes the numbers in which rows differ, as in `#error-17`. */
const withoutNumbers = (text) => text.replace(/\w*\d\w*/g, '0');
/** The key is the same for one mistake in different rows, whatever their ids. */
const groupingKeyOf = ({ cause, element }) => `${element.localName} ${cause.replace(/ id="[^"]*"/g, '').replace(/="[^"]*"/g, withoutNumbers)}`;
/** Reports a mistake that a server's template has repeated as one finding. */
function mergeRepeats(findings) {
    const merged = [];
    for (const alike of groupBy(findings, groupingKeyOf)) {
        const distinct = groupBy(alike, ({ element }) => element).map(([first]) => first);
        const [first, ...others] = distinct;
        if (distinct.length <= MAX_SEPARATE_FINDINGS)
            merged.push(...distinct);
        else
            merged.push({ ...first, others: others.map(({ element }) => element) });
    }
    return merged;
}

// Checks for rules that need a newer version of htmx.
const firstVersionWith = (capability) => CAPABILITIES[capability][0];
function needs(core, rule, capability, when = '') {
    if (has(core, capability))
        return;
    const cause = `needs htmx ${firstVersionWith(capability)}${when}, and this is ${core.htmx.version}.`;
    return findingFor(rule, 'core-too-old', cause, 'Upgrade htmx.');
}
function checkVersion(core, rule) {
    const capability = rule.aspect === 'select' && rule.value === 'unset' ? 'unselect' : ASPECTS[rule.aspect].needs;
    return capability && needs(core, rule, capability);
}
function checkVersionForOutcome(rule, simulation) {
    const { core, outcome } = simulation;
    if (!isConnectionFailure(outcome)) {
        const isUnderSelect = rule.aspect === 'template' && rule.value !== 'none' && !simulation.canUnselect();
        return isUnderSelect ? needs(core, rule, 'unselect', ' under an hx-select') : undefined;
    }
    if (rule.aspect !== 'swap' || !winnerOf(simulation, 'template'))
        return;
    const when = ' for its modifiers after a failure';
    if (/\b(swap|transition):/.test(rule.value))
        return needs(core, rule, 'ownSwapDelay', when);
    if (/\bscroll:|\bshow:\S+:/.test(rule.value))
        return needs(core, rule, 'ownSwap', when);
}

/** Whether an `hx-status:` attribute of htmx 4 sets this key, and so overrides the rules for it. */
const isSetByHxStatus = ({ core, source, outcome }, key) => !isConnectionFailure(outcome) && core.statusAttribute(source, outcome).includes(key);
function checkSwapSuitsError(rule, simulation) {
    if (!routesError(rule, simulation) || simulation.rules.swap || isSetByHxStatus(simulation, 'swap'))
        return;
    const style = simulation.usualSwapStyle();
    const inherited = `hx-swap="${style}" on ${labelOf(simulation.source)}`;
    const fix = `Add hx-swap-${rule.pattern}="innerHTML".`;
    if (style === 'none') {
        // A site-wide `default` names no error box, and the fallback handles this error.
        if (isDefault(rule) && foundBy(simulation, 'fallback').length)
            return;
        return findingFor(rule, 'error-hidden-by-swap', `shows nothing: ${inherited} drops the error.`, fix);
    }
    const [box] = foundBy(simulation, 'target');
    if (!box)
        return;
    // A form that the server sends back with its errors is meant to be replaced.
    if (style.startsWith('outer') && box !== simulation.usualTarget && !contains(box, simulation.source)) {
        return findingFor(rule, 'error-replaces-box', `works only once for an HTML error: ${inherited} replaces that element with it.`, fix);
    }
}
function checkSelectHidesError(rule, simulation) {
    const { core, source, outcome, rules } = simulation;
    if (!routesError(rule, simulation) || isConnectionFailure(outcome))
        return;
    const selector = simulation.usualSelect();
    if (!selector || rules.select || foundBy(simulation, 'template').length || isSetByHxStatus(simulation, 'select'))
        return;
    return findingFor(rule, 'error-hidden-by-select', `is left blank by an error that lacks "${selector}", the hx-select of ${labelOf(source)}.`, has(core, 'unselect')
        ? `Add hx-select-${rule.pattern}="unset".`
        : `Upgrade to htmx ${firstVersionWith('unselect')} and add a select rule, or send errors that have that part.`);
}
/** The attribute that makes this source's responses change the page's URL. */
function historyAttributeOf({ core, source }) {
    const [push, replace] = ['hx-push-url', 'hx-replace-url'].map((name) => core.inherited(source, name));
    if (push)
        return push === 'false' ? undefined : 'hx-push-url';
    if (replace)
        return replace === 'false' ? undefined : 'hx-replace-url';
    return isBoosted(core, source) ? 'hx-boost' : undefined;
}
function checkUrlChanges(rule, simulation) {
    const { core, source, outcome, rules } = simulation;
    if (!routesError(rule, simulation) ||
        isConnectionFailure(outcome) ||
        rules['push-url'] ||
        isSetByHxStatus(simulation, 'push'))
        return;
    const attribute = historyAttributeOf(simulation);
    const [box] = foundBy(simulation, 'target');
    // An error that replaces the page, or the usual target, should have its own URL.
    const isWholePage = box === document.body || (attribute === 'hx-boost' && box?.localName === 'main');
    if (!attribute || isWholePage || box === simulation.usualTarget)
        return;
    const add = `hx-push-url-${rule.pattern}="false"`;
    return findingFor(rule, 'error-changes-address', `changes the page's URL on an error: ${attribute} applies to ${labelOf(source)}.`, has(core, 'pushUrl')
        ? `Add ${add}.`
        : `Send HX-Push-Url: false with the error, or upgrade to htmx ${firstVersionWith('pushUrl')} and add ${add}.`);
}

// A message that is visible too early, and `hx-response-text` and `hx-response-retry` where they do nothing.
/** Whether the rule could name this element or one of its ancestors, from any source. */
function mayReveal({ value, carrier }, element) {
    if (value === 'this')
        return contains(carrier, element);
    const css = value.replace(/^(closest|find|next|previous|global)(ElementSibling)?( |$)/, '').replace(/^<|\/>$/g, '');
    try {
        return !!closest(element, css || '[hidden], [popover], dialog');
    }
    catch {
        // Another check reports an invalid selector.
        return true;
    }
}
function checkMessageParts(core, elements) {
    const fieldOf = (element) => attributeOf(element, 'response-text', core.config).trim();
    const parts = elements.filter((one) => responseValueNameOf(fieldOf(one)) || (isRetryButton(one) && !one.hasAttribute(TICKET)));
    if (!parts.length)
        return [];
    const everything = elementsThroughShadows(document);
    const rules = everything.filter((one) => hasHtmxAttribute(core, one)).flatMap((one) => rulesOn(core, one));
    const fallbacks = rules.filter(({ aspect }) => aspect === 'fallback');
    // The rows of a table often repeat one selector, so each selector is tried once.
    const distinct = [...new Map(fallbacks.map((rule) => [rule.value === 'this' ? rule : rule.value, rule])).values()];
    // An element that was swapped in from a template is no mistake, though it is now outside the template.
    const templated = everything
        .filter((one) => one instanceof HTMLTemplateElement)
        .flatMap(({ content }) => elementsThroughShadows(content));
    const groupingKeyOf = (element) => `${element.localName} ${fieldOf(element)}`;
    const copies = new Set(templated.filter(fieldOf).map(groupingKeyOf));
    function check(element) {
        const kind = 'outside-message';
        const attribute = fieldOf(element) ? 'hx-response-text' : 'hx-response-retry';
        const lead = `${attribute} on ${labelOf(element)} does nothing:`;
        if (fieldOf(element) && element.matches(NOT_FOR_TEXT)) {
            return { kind, element, cause: `${lead} that element's text is not for reading.`, fix: 'Put it on a <span>.' };
        }
        if (copies.has(groupingKeyOf(element)) || distinct.some((rule) => mayReveal(rule, element)))
            return;
        const fix = 'Move it into one, or name its element in an hx-fallback-error.';
        return { kind, element, cause: `${lead} it is in no fallback message and no template.`, fix };
    }
    return parts.map(check).filter((finding) => finding !== undefined);
}
function checkMessageIsHidden(rule, scope) {
    const [message] = rule.aspect === 'fallback' ? elementsNamedBy(rule, scope) : [];
    if (!message || [...visibleMessages.keys()].includes(message) || !message.hasChildNodes())
        return;
    // CSS such as `display: flex` shows an element whatever its attributes say.
    const isHiddenByMarkup = !isShown(message);
    if (isHiddenByMarkup && !message.checkVisibility?.())
        return;
    return findingFor(rule, 'message-visible', 'names a message that is visible before any error.', isHiddenByMarkup
        ? 'Have your CSS set its display only while it is open.'
        : 'Give it hidden or popover="manual", or make it a closed <dialog>.');
}

// The outcomes that are worth trying for an element.
/** Every way in which a request can end. */
const OUTCOMES = [...Array.from({ length: 400 }, (_, index) => 200 + index), 'network', 'timeout'];
const patternsOf = ({ config }, outcome) => patternsFor(outcome, wildcardOf(config));
/** Picks one outcome from each group that these patterns and htmx treat alike. */
function sampleOutcomes(core, patterns) {
    const samples = new Map();
    for (const outcome of OUTCOMES) {
        const matching = patternsOf(core, outcome).filter((pattern) => patterns.includes(pattern));
        const kind = isConnectionFailure(outcome) || outcome === 200 ? outcome : [isError(outcome), core.swaps(outcome)];
        const group = `${matching} ${kind}`;
        if (matching.length && !samples.has(group))
            samples.set(group, outcome);
    }
    return [...samples.values()];
}
function samplerFor(core) {
    // The rows of a table share their patterns, and so their sample.
    const sampleFor = memoize((patterns) => sampleOutcomes(core, patterns.split(' ')));
    return (element) => {
        const rules = selfAndAncestors(element).flatMap((carrier) => rulesOn(core, carrier));
        return sampleFor(rules.map(({ pattern }) => pattern).join(' '));
    };
}

// A rule that has no effect on any request.
const isSame = (a, b) => a.carrier === b?.carrier && a.attribute === b.attribute;
/**
 * A stand-in for a child without attributes, with just what the lookup reads. Adding a real child would change the
 * page.
 */
const bareChildOf = (parentElement) => ({
    parentElement,
    parentNode: parentElement,
    getAttributeNames: () => [],
    getRootNode: () => rootOf(parentElement),
});
/**
 * Simulates requests from a direct child of the carrier. So a default is not reported just because every source
 * overrides it.
 */
function nearestSimulations(core, { carrier, pattern }, outcomesFor) {
    const source = isSource(core, carrier) || !carrier.firstElementChild ? carrier : bareChildOf(carrier);
    return outcomesFor(carrier)
        .filter((outcome) => patternsOf(core, outcome).includes(pattern))
        .map((outcome) => {
        const exchange = { ...simulateExchange(core, carrier, outcome), core, source, namesTarget: () => false };
        return { ...exchange, rules: matchingRulesFor(exchange) };
    });
}
/** Whether the rule needs a template to have any effect after a failed connection. */
const needsTemplate = ({ aspect }) => aspect === 'target' || aspect === 'swap';
/** Whether this aspect can have any effect for this outcome. */
function matters(rule, simulation) {
    if (!isConnectionFailure(simulation.outcome))
        return true;
    if (ASPECTS[rule.aspect].needsResponse)
        return false;
    // `checkNoTemplate` reports a `network` or `timeout` rule that has no template.
    return !needsTemplate(rule) || rule.pattern !== 'error' || !!winnerOf(simulation, 'template');
}
function checkNeverWins(core, rule, won, outcomesFor) {
    if (won.some((simulation) => matters(rule, simulation)))
        return;
    const simulations = nearestSimulations(core, rule, outcomesFor);
    if (simulations.some((simulation) => matters(rule, simulation) && isSame(rule, winnerOf(simulation, rule.aspect))))
        return;
    const never = (why, fix) => findingFor(rule, 'never-wins', `can never apply: ${why}.`, fix);
    const simulation = simulations.find(({ rules }) => rules[rule.aspect]) ?? simulations[0];
    const [winner, ...beaten] = simulation.rules[rule.aspect] ?? [];
    if (!matters(rule, simulation))
        return never('a failure has no body and never changes history', 'Remove it.');
    if (ASPECTS[rule.aspect].needsError && !simulations.some(({ outcome }) => isError(outcome))) {
        return never('it is for errors alone', 'Remove it.');
    }
    if (rule.aspect === 'target' && keepsTarget(simulation)) {
        return never('responseTargetPrefersExisting is on', 'Turn that option off, or remove the rule.');
    }
    if (!beaten.some((other) => isSame(rule, other))) {
        return never('nothing inherits it', 'Put it on the element that makes the request, or correct hx-disinherit or hx-inherit.');
    }
    return never(`${quote(winner)} on ${labelOf(winner.carrier)} always comes first`, 'Remove one of the two, or give both the same pattern, so that the nearer wins.');
}
/** A form's request comes from the form, whichever of its controls triggers it. */
function checkOnControl(core, rule) {
    const form = matches(rule.carrier, 'button, input, select, textarea') && rule.carrier.closest('form');
    if (!form || !isSource(core, form) || isSource(core, rule.carrier))
        return;
    return findingFor(rule, 'never-wins', `can never apply: ${labelOf(form)} makes the request.`, 'Move it to the form.');
}
function hasSwap(simulation) {
    const { core, outcome } = simulation;
    return (!!winnerOf(simulation, 'target') ||
        keepsTarget(simulation) ||
        (!isConnectionFailure(outcome) && core.swaps(outcome)));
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
    if (!needsTemplate(rule) || !failures.length || failures.some((simulation) => winnerOf(simulation, 'template')))
        return;
    return findingFor(rule, 'no-template', 'has nothing to show: a failed request has no body.', `Add hx-template-${rule.pattern}, with the selector of a <template>.`);
}

const isAbove = (outer, inner) => outer.carrier !== inner.carrier && contains(outer.carrier, inner.carrier);
const digitsIn = ({ pattern }) => pattern.replace(/\D/g, '').length;
function checkBodyReplaced(rule, simulation) {
    const target = winnerOf(simulation, 'target');
    const hasTemplate = (winnerOf(simulation, 'template')?.value ?? 'none') !== 'none';
    const changesBody = rule.aspect === (hasTemplate ? 'template' : 'select') && rule.value !== 'unset';
    if (!changesBody || !target || isConnectionFailure(simulation.outcome))
        return;
    if (!isAbove(rule, target) || digitsIn(target) <= digitsIn(rule))
        return;
    return {
        kind: 'body-replaced',
        element: target.carrier,
        cause: `${quote(target)} does not get the whole response: it inherits ${quote(rule)} from ${labelOf(rule.carrier)}.`,
        // The fix names only the target's own status, so that the outer rule still applies to the others.
        fix: `Add hx-${rule.aspect}-${target.pattern}="${hasTemplate ? 'none' : 'unset'}" here.`,
    };
}
/** Rewrites `this`, so that the selector finds the same element when it is copied to another rule. */
function portableValueOf({ value, attribute }) {
    const asCarrier = `closest [${attribute.replace(/[*:]/g, '\\$&')}='${value}']`;
    return itemsOf(value)
        .map((item) => (item === 'this' ? asCarrier : item))
        .join(', ');
}
function checkClearHidesOuter(rule, simulation) {
    if (rule.aspect !== 'clear')
        return;
    const cleared = foundBy(simulation, 'clear');
    // A nearer rule that clears only some of an item's matches is narrowing it on purpose.
    function isLeftOut(outer, value) {
        const matches = elementsNamedBy({ ...outer, value }, simulation);
        return matches.length > 0 && !matches.some((match) => cleared.some((one) => contains(one, match)));
    }
    const outer = simulation.rules.clear.find((other) => isAbove(other, rule) && itemsOf(other.value).some((item) => isLeftOut(other, item)));
    if (!outer)
        return;
    return findingFor(rule, 'clear-hides-outer', `hides ${quote(outer)} on ${labelOf(outer.carrier)}, so what that rule would empty stays up.`, `Write ${rule.attribute}="${rule.value}, ${portableValueOf(outer)}".`);
}
function checkRedirectTakesTarget(rule, simulation) {
    const target = winnerOf(simulation, 'target');
    if (rule.aspect !== 'redirect' || rule.value === 'none' || !target || !isAbove(rule, target))
        return;
    // A redirect for 401 is meant to override a target for all errors.
    const order = patternsOf(simulation.core, simulation.outcome);
    if (order.indexOf(target.pattern) > order.indexOf(rule.pattern))
        return;
    return findingFor(target, 'redirect-takes-target', `loses its response: ${quote(rule)} on ${labelOf(rule.carrier)} leaves the page first.`, `Add hx-redirect-${target.pattern}="none" here.`);
}

function checkValue(rule, scope) {
    const { value, error } = tryRule(rule, scope);
    if (rule.aspect === 'target' && value === document.documentElement) {
        const cause = 'breaks the page: htmx drops the <head> and <body> of a response.';
        return findingFor(rule, 'target-is-html', cause, 'Target body.');
    }
    if (!error)
        return;
    if (rule.aspect === 'redirect') {
        return findingFor(rule, 'invalid-address', 'is not an http or https URL.', 'Give a path, a URL or true.');
    }
    if (!(error instanceof BrokenRule)) {
        return findingFor(rule, 'invalid-selector', 'is not a valid selector.', 'Correct its syntax.');
    }
    if (rule.aspect === 'reset') {
        return findingFor(rule, 'not-a-form', 'finds an element that is not a form or a field.', 'Name the field, or the form, as "closest form" does.');
    }
    const wanted = rule.aspect === 'template' ? '<template>' : 'element';
    const from = dependsOnSource(rule) ? ` from ${labelOf(scope.source)}, which makes the request` : '';
    const fix = `Correct it, or add that ${wanted} to the page.`;
    return findingFor(rule, 'selector-finds-nothing', `finds no ${wanted}${from}.`, fix);
}

const SIMULATION_CHECKS = [
    checkVersionForOutcome,
    checkSwapSuitsError,
    checkSelectHidesError,
    checkUrlChanges,
    checkBodyReplaced,
    checkClearHidesOuter,
    checkRedirectTakesTarget,
];
/** Checks a rule that wins a simulation. */
function checkWinner(rule, simulation) {
    const off = checkActivation(rule, simulation);
    const effects = off ? [] : SIMULATION_CHECKS.map((check) => check(rule, simulation));
    return [off, checkValue(rule, simulation), checkVersion(simulation.core, rule), ...effects].filter((finding) => finding !== undefined);
}
/** Checks a rule by itself, given all the simulations that it wins. */
function checkWritten(core, rule, won, outcomesFor) {
    if (!rule.value || (rule.value === 'unset' && !takesUnset(rule.aspect)))
        return [];
    const scope = { core, source: rule.carrier };
    const value = checkValue(rule, scope);
    return [
        // A relative selector is meant to start at the source. From the carrier we can only check that it is valid.
        value?.kind !== 'invalid-selector' && dependsOnSource(rule) ? undefined : value,
        checkVersion(core, rule),
        checkMessageIsHidden(rule, scope),
        checkOnControl(core, rule) ??
            checkNeverWins(core, rule, won, outcomesFor) ??
            checkNoTemplate(rule, won) ??
            checkNoTarget(rule, won),
    ];
}

// Checks for attributes that look like ours, but that the extension will not read.
/**
 * Only an ending like these is reported. Other projects have names such as `hx-target-outer`, and htmx has
 * `hx-swap-oob`.
 */
const LOOKS_LIKE_STATUS = /^\d|\d\d|^[x*_?]+$|error|^(er|net|time|fail|offline|success|ok$)/;
const REVERSED_NAME = new RegExp(`^hx-(.+)-(${ASPECT_NAMES.join('|')})$`);
function isPattern(core, pattern) {
    // If the pattern matches any status, it matches the one that its leading digits give when padded with zeros.
    const digits = /^\d*/.exec(pattern)[0];
    const outcomes = OUTCOMES.filter((outcome) => outcome === pattern || `${outcome}` === (digits || '4').padEnd(3, '0'));
    return outcomes.some((outcome) => patternsOf(core, outcome).includes(pattern));
}
/** Returns nothing if the name is valid, and an empty list if the attribute probably belongs to another project. */
function checkName(core, rule) {
    const { pattern, aspect } = rule;
    if (!isPattern(core, pattern)) {
        if (!LOOKS_LIKE_STATUS.test(pattern))
            return [];
        const ranges = patternsOf(core, 404).filter((one) => /^4.\D$/.test(one));
        const fix = `End the name in a code (404), a range (${ranges.join(', ')}), error, network or timeout.`;
        return [findingFor(rule, 'unknown-status', `is ignored: "${pattern}" is not a status pattern.`, fix)];
    }
    // A range such as `3xx` also matches a 304. htmx does see that status, but it has no body to swap.
    const isForRedirect = /^30[12378]$/.test(pattern) || (/^3\d?\D/.test(pattern) && ['target', 'redirect'].includes(aspect));
    if (!isForRedirect)
        return;
    const fix = 'For a login page, write a rule for 401. Otherwise send HX-Redirect.';
    return [findingFor(rule, 'redirect-unseen', 'never applies: browsers follow a redirect before htmx sees it.', fix)];
}
/** Checks the attributes that do not have the form of a rule. */
function checkOtherNames(core, element) {
    const findings = [];
    for (const attribute of attributeNamesOf(element)) {
        const [, pattern, aspect] = REVERSED_NAME.exec(bareNameOf(attribute, core.config)) ?? [];
        if (!aspect || !isPattern(core, pattern))
            continue;
        const cause = `${attribute} is ignored: the status comes last.`;
        findings.push({ kind: 'name-reversed', element, cause, fix: `Write hx-${aspect}-${pattern}.` });
    }
    const field = attributeOf(element, 'response-text', core.config).trim();
    if (field && !responseValueNameOf(field)) {
        const cause = `hx-response-text="${field}" names no value.`;
        const choices = Object.entries(RESPONSE_VALUES).map(([name, { takes }]) => takes ? `${name} and a ${takes}` : name);
        findings.push({ kind: 'unknown-field', element, cause, fix: `Write one of these: ${choices.join('; ')}.` });
    }
    return findings;
}

// For `next X` and `previous X`, htmx compares the source with every match. Auditing a long table that way takes
// minutes.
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
/** The same view with a faster `find`, which is valid only while the page does not change. */
function withQuickFind(core) {
    const matchesIn = memoize((root) => memoize((css) => queryAll(root, css)));
    const placesIn = memoize((root) => new Map(matchesIn(root)('*').map((one, place) => [one, place])));
    function find(from, selector) {
        const [, direction, css] = /^(next|previous) ([^,<]+)$/.exec(selector) ?? [];
        if (!direction)
            return core.find(from, selector);
        const root = rootOf(from);
        const [matches, places] = [matchesIn(root)(css), placesIn(root)];
        const step = direction === 'next' ? 1 : -1;
        let index = firstPassing(matches, (match) => places.get(match) >= places.get(from)) + Math.min(step, 0);
        // An ancestor or a descendant of the source counts as neither before nor after it.
        while (matches[index] && (contains(from, matches[index]) || contains(matches[index], from)))
            index += step;
        return matches[index];
    }
    return { ...core, find };
}

function similarityIn(core) {
    let count = 0;
    const numberFor = memoize(() => ++count);
    const ownMarkupOf = memoize((element) => {
        let markup = '';
        for (const name of attributeNamesOf(element)) {
            if (name === 'href' || isRequestAttribute(core, name))
                markup += ` ${name}`;
            else if (name.endsWith('inherit'))
                markup += ` ${name}=${element.getAttribute(name)}`;
            else if (isHtmxAttribute(name, core.config)) {
                markup += ` ${name}=${withoutNumbers(element.getAttribute(name))}`;
            }
        }
        return markup;
    });
    const markupOf = memoize((element) => {
        const parent = parentOf(element);
        return numberFor(`${parent && markupOf(parent)} ${element.localName}${ownMarkupOf(element)}`);
    });
    const rulesOf = memoize((element) => (ownMarkupOf(element) ? rulesOn(core, element) : []));
    const rulesAbove = memoize((element) => element ? [...rulesOf(element), ...rulesAbove(parentOf(element))] : []);
    /** Describes what a rule finds, in just the detail that the checks need. */
    function sortOfResult(rule, source) {
        const usualTarget = isDefault(rule) ? usualTargetOf(core, source) : undefined;
        const { value, error } = tryRule(rule, { core, source, usualTarget });
        return error ? `${error}` : value instanceof Element ? value.localName : '';
    }
    const differsBySource = memoize(dependsOnSource);
    const fixedResults = new Map();
    function resultOf(rule, source) {
        if (differsBySource(rule) || rule.value === 'this')
            return sortOfResult(rule, source);
        const key = `${numberFor(rootOf(source))} ${rule.aspect} ${rule.value}`;
        if (!fixedResults.has(key))
            fixedResults.set(key, sortOfResult(rule, source));
        return fixedResults.get(key);
    }
    const kindOf = (element) => [markupOf(element), isBoostable(element), ...rulesAbove(element).map((rule) => resultOf(rule, element))].join();
    return { markupOf, kindOf, rulesOf };
}

function audit$1(view, roots) {
    const core = withQuickFind(view);
    const outcomesFor = samplerFor(core);
    const { kindOf, markupOf, rulesOf } = similarityIn(core);
    /** The simulations that each rule wins. Rules in identical markup share one entry. */
    const wins = new Map();
    const keyOf = ({ carrier, attribute }) => `${markupOf(carrier)} ${attribute}`;
    const checkAsSource = (source) => (isSource(core, source) ? outcomesFor(source) : []).flatMap((outcome) => {
        const simulation = simulate(core, source, outcome);
        return Object.values(simulation.rules).flatMap(([rule]) => {
            addToGroup(wins, keyOf(rule), simulation);
            return checkWinner(rule, simulation);
        });
    });
    const checkAsCarrier = (carrier) => [
        ...checkOtherNames(core, carrier),
        ...rulesOf(carrier).flatMap((rule) => checkName(core, rule) ?? checkWritten(core, rule, wins.get(keyOf(rule)) ?? [], outcomesFor)),
    ];
    const elements = [...new Set(roots.flatMap(elementsThroughShadows))];
    const candidates = elements.filter((element) => hasHtmxAttribute(core, element) || matches(element, 'a[href], form'));
    const groups = groupBy(candidates, kindOf);
    const checkAll = (check) => groups.flatMap((group) => checkGroup(group, check));
    // Sources are checked first, because the checks of a rule need to know which simulations it wins.
    const findings = checkAll(checkAsSource);
    return mergeRepeats(findings.concat(checkAll(checkAsCarrier), checkMessageParts(core, candidates)));
}
/** Checks the first few elements of a group, and assumes that the rest have the same findings as the first. */
function checkGroup(group, check) {
    const checked = group
        .slice(0, MAX_SEPARATE_FINDINGS)
        .map((element) => check(element).filter((finding) => finding !== undefined));
    const firstAncestors = selfAndAncestors(group[0]);
    const inferred = checked[0].flatMap((finding) => {
        const height = firstAncestors.indexOf(finding.element);
        return group
            .slice(MAX_SEPARATE_FINDINGS)
            .map((element) => ({ ...finding, element: selfAndAncestors(element)[height] ?? finding.element }));
    });
    return [...checked.flat(), ...inferred];
}

// Answers the debug build's questions about htmx when there is no real request, in the same terms for every version.
const viewOf = (htmx) => (isHtmx4(htmx) ? viewOfHtmx4(htmx) : viewOfHtmx2(htmx));
function viewOfHtmx2(htmx) {
    let api;
    // htmx hands its internals only to an extension.
    htmx.defineExtension(`${NAME}-debug`, { init: (coreApi) => void (api = coreApi) });
    htmx.removeExtension(`${NAME}-debug`);
    return {
        htmx,
        // This is a getter, because a page may replace the whole `htmx.config` object.
        get config() {
            return htmx.config;
        },
        find: api.querySelectorExt,
        inherited: (element, name) => api.getClosestAttributeValue(element, name) || '',
        statusAttribute: () => '',
        swaps(status) {
            const handling = htmx.config.responseHandling;
            if (!handling)
                return status < 400 && status !== 204;
            return !!handling.find(({ code }) => new RegExp(code).test(`${status}`))?.swap;
        },
    };
}
// `htmx.config.extensions` might refuse a second extension, so this view does not use htmx 4's internal API.
function viewOfHtmx4(htmx) {
    const { config } = htmx;
    function inherited(element, name) {
        const spelled = (text) => withMetaCharacter(text, config).slice('hx-'.length);
        const valueOn = (holder) => ((holder === element || config.implicitInheritance) && attributeOf(holder, spelled(name), config)) ||
            attributeOf(holder, spelled(`${name}:inherited`), config);
        return selfAndAncestors(element).map(valueOn).find(Boolean) ?? '';
    }
    return {
        htmx,
        config,
        find: (from, selector) => htmx.find(from, selector),
        inherited,
        swaps: (status) => statusHandlingOf(htmx, () => '', document.body, status) !== false,
        statusAttribute: (source, status) => statusHandlingOf(htmx, inherited, source, status) || '',
    };
}

const explained = ({ attribute, value, carrier }) => ({ attribute, value, element: carrier });
function explain$1(core, source, outcome) {
    const known = OUTCOMES.find((candidate) => `${candidate}` === `${outcome}`);
    if (!source?.getAttributeNames)
        throw new TypeError(`${NAME}: explain() takes an element first, not ${String(source)}`);
    if (!known)
        throw new RangeError(`${NAME}: an outcome is a status from 200 to 599, "network" or "timeout", not ${outcome}`);
    const simulation = simulate(core, source, known);
    const { rules } = makePlan(simulation);
    function explainAspect(aspect) {
        const [winner, ...beaten] = rules[aspect] ?? [];
        return winner
            ? { ...explained(winner), beaten: beaten.map(explained), findings: checkWinner(winner, simulation) }
            : null;
    }
    return Object.fromEntries(ASPECT_NAMES.map((aspect) => [aspect, explainAspect(aspect)]));
}

// Watches how the page reacts in the moment after an outcome, whichever code causes the change.
/** Long enough for a swap to settle and a message to fade in. */
const WATCH_MILLISECONDS = 300;
const canBeSeen = (element) => element.isConnected && element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) !== false;
/** The attributes that htmx and loading indicators change after every request. */
const ROUTINE = /^(disabled|aria-busy|data-(disabled-by-htmx|htmx-powered))$/;
const withoutHtmxClasses = (classes) => `${classes?.match(/(?<!\S)(?!htmx-)\S+/g) ?? ''}`;
function isNoticeable({ type, target, addedNodes, attributeName, oldValue }) {
    if (type === 'attributes') {
        const value = target.getAttribute(attributeName);
        if (attributeName === 'class')
            return withoutHtmxClasses(value) !== withoutHtmxClasses(oldValue);
        return value !== oldValue && !ROUTINE.test(attributeName);
    }
    return (type === 'childList' ? [...addedNodes] : [target]).some((node) => node instanceof Element
        ? canBeSeen(node)
        : /\S/.test(node.textContent) && !!node.parentElement && canBeSeen(node.parentElement));
}
let alerts = 0;
/** `alert()` fires no event, so the debug build wraps it. The other builds leave it alone. */
function countAlerts() {
    const { alert } = window;
    window.alert = (...message) => {
        alerts++;
        alert.apply(window, message);
    };
}
async function watchReaction({ htmx, config }, source) {
    const swapEvent = isHtmx4(htmx) ? withMetaCharacter('htmx:before:swap', config) : 'htmx:beforeSwap';
    const [cancellable, telling] = [
        [swapEvent, `${NAME}:fallback`],
        ['toggle', 'invalid', 'beforeunload'],
    ];
    const alertsBefore = alerts;
    const wasInPage = source.isConnected;
    const events = [];
    const records = [];
    const hear = (event) => events.push(event);
    // Each change is checked twice, because it may be gone by the end or may only have faded in by then.
    let hasShownAtOnce = false;
    const observer = new MutationObserver((more) => {
        hasShownAtOnce ||= more.some(isNoticeable);
        for (const record of more)
            records.push(record);
    });
    for (const name of [...cancellable, ...telling])
        window.addEventListener(name, hear, true);
    observer.observe(document, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
        attributeOldValue: true,
    });
    await new Promise((over) => setTimeout(over, WATCH_MILLISECONDS));
    observer.disconnect();
    for (const name of [...cancellable, ...telling])
        window.removeEventListener(name, hear, true);
    return {
        hasChanged: hasShownAtOnce || records.some(isNoticeable),
        hasResponded: alerts > alertsBefore || events.some((event) => event.defaultPrevented || telling.includes(event.type)),
        hasRemovedSource: wasInPage && !source.isConnected,
        additions: records.filter(({ addedNodes }) => addedNodes.length),
    };
}

// Checks the element that a real error was swapped into.
/** For each source, the box that shows its latest error, and that error's text. */
const shownErrors = new WeakMap();
const checkErrorStays = async ({ exchange, plan, reaction }) => {
    const { source, target } = exchange;
    const earlier = shownErrors.get(source);
    const { errorTarget, values } = plan;
    shownErrors.delete(source);
    // If a swap rule adds each error to a list, the errors are meant to stay.
    if (errorTarget && !messageFor(plan) && !addsToTarget(styleOf(values.swap))) {
        const shown = { box: new WeakRef(errorTarget), words: '' };
        shownErrors.set(source, shown);
        const noteWords = () => (shown.words = errorTarget.textContent.trim());
        const observer = new MutationObserver(noteWords);
        observer.observe(errorTarget, { subtree: true, childList: true, characterData: true });
        await reaction;
        return void observer.disconnect();
    }
    const box = earlier?.box.deref();
    const words = earlier?.words;
    const successTarget = values.target ?? target;
    if (isError(plan.outcome) || !box || !words || !successTarget || contains(successTarget, box))
        return;
    await reaction;
    if (!canBeSeen(box) || box.textContent.trim() !== words)
        return;
    const id = box.getAttribute('id');
    return {
        kind: 'error-stays',
        element: source,
        cause: `The error in ${labelOf(box)} is still on show after ${labelOf(source)} has succeeded.`,
        fix: id ? `Add hx-clear-2xx="#${id}".` : 'Add hx-clear-2xx, with the selector of its target rule.',
    };
};
/** For each box, the first thing that its latest error added. */
const latestErrors = new WeakMap();
const checkPileUp = async ({ exchange, plan, reaction }) => {
    const { errorTarget: box, rule, values } = plan;
    const style = exchange.usualSwapStyle();
    if (!box || !rule || values.swap || exchange.chosenSwap || !addsToTarget(style))
        return;
    const holder = /^(beforebegin|afterend|before|after)$/.test(style) ? parentOf(box) : box;
    const earlier = latestErrors.get(box);
    const latest = reaction.then(({ additions }) => additions.find(({ target }) => target === holder)?.addedNodes[0]);
    latestErrors.set(box, latest);
    await reaction;
    if (!(await earlier)?.isConnected)
        return;
    const cause = `piles errors up: hx-swap="${style}" on ${labelOf(exchange.source)} keeps the earlier ones.`;
    return findingFor(rule, 'errors-pile-up', cause, `Add hx-swap-${rule.pattern}="innerHTML".`);
};
const checkClosedDialog = async ({ exchange, plan, reaction }) => {
    const { errorTarget, rule } = plan;
    await reaction;
    const dialog = errorTarget && closest(errorTarget, 'dialog:not([open])');
    // The user may have closed the dialog that the request came from, or that is the message.
    if (!dialog || !rule || contains(dialog, exchange.source) || messageFor(plan))
        return;
    const id = dialog.getAttribute('id');
    return findingFor(rule, 'target-in-closed-dialog', `has put the error in ${labelOf(dialog)}, which is closed.`, `${id ? 'Add' : 'Give it an id, and add'} hx-fallback-${rule.pattern}="#${id ?? 'that-id'}", which opens it.`);
};

// Checks a message that a real error has revealed.
const checkValidationHidden = async ({ exchange, plan, reaction }) => {
    const { source, text } = exchange;
    const form = closest(source, 'form');
    if (!form || plan.outcome !== 422 || plan.action !== 'fall back' || plan.rules.target)
        return;
    const isOwnMarkup = !isJson(text, exchange.mediaType()) && (isWholePage(text) ? /<form/i : /\S/).test(text);
    await reaction;
    // A listener may have given the error a target, or cancelled the fallback.
    if (!isOwnMarkup || !isShown(plan.values.fallback))
        return;
    return {
        kind: 'validation-withheld',
        element: form,
        cause: `The fallback handled the 422 of ${labelOf(form)}, so the user does not learn what to correct.`,
        fix: 'Add hx-target-422="default" to <body> if the server sends the form back, or else give hx-target-422 a selector.',
    };
};
function isInView(element) {
    const { top, right, bottom, left } = element.getBoundingClientRect();
    return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
}
const checkOutOfSight = async ({ plan, reaction }) => {
    const message = messageFor(plan);
    await reaction;
    if (!message?.isConnected || !isShown(message) || (canBeSeen(message) && isInView(message)))
        return;
    const [why, fix] = canBeSeen(message)
        ? ['it is outside the window', 'Make it a popover="manual", which stays in view.']
        : [
            'CSS hides it or an element above it',
            'Take off the class that does, or show it from the response-targets:fallback event.',
        ];
    return {
        kind: 'message-out-of-sight',
        element: message,
        cause: `An error revealed ${labelOf(message)}, but ${why}.`,
        fix,
    };
};
/** The browser closes the other kinds of popover on Escape, and on a click outside them. */
const isManualPopover = (message) => !['', 'auto', 'hint'].includes(message.getAttribute('popover')?.toLowerCase() ?? '');
const INVOKER = '[popovertarget], [commandfor]';
function hasCloseButton(message) {
    const id = message.getAttribute('id');
    const targetOf = (button) => button.getAttribute('popovertarget') ?? button.getAttribute('commandfor');
    const invokers = queryAll(rootOf(message), INVOKER);
    // A script may have wired up any other button in the message.
    const others = queryAll(message, 'button, [role=button]').filter((one) => !isRetryButton(one) && !invokers.includes(one));
    return others.length > 0 || invokers.some((button) => targetOf(button) === id);
}
/** Long enough for a page that hides its message on a timer. */
const CLOSES_WITHIN_SECONDS = 10;
const checkCannotClose = async ({ plan }) => {
    const message = messageFor(plan);
    if (!message || !isManualPopover(message) || hasCloseButton(message))
        return;
    await new Promise((over) => setTimeout(over, CLOSES_WITHIN_SECONDS * 1000));
    if (!isShown(message))
        return;
    const id = message.getAttribute('id');
    const button = `<button type="button" popovertarget="${id ?? 'that-id'}">Dismiss</button>`;
    return {
        kind: 'message-cannot-close',
        element: message,
        cause: `${labelOf(message)} is still open after ${CLOSES_WITHIN_SECONDS} seconds, and has no button that closes it.`,
        fix: `${id ? 'Add' : 'Give it an id, and add'} ${button} to it.`,
    };
};

// Observes each real outcome through htmx's DOM events, so that it also sees requests for which the extension is off.
function observeOutcomes(core, observe) {
    function note(source, outcome, reaction, response) {
        const heard = { ...simulateExchange(core, source, outcome), ...response };
        const headers = heard.responseHeaders();
        const exchange = {
            ...heard,
            mediaType: () => mediaTypeOf(headers.get('content-type')),
            isRetargeted: () => headers.has('hx-retarget'),
            isSwapRequested: !isConnectionFailure(outcome) &&
                (isHtmx4(core.htmx) ? !!core.statusAttribute(source, outcome) : core.swaps(outcome)),
            chosenSwap: headers.get('hx-reswap') ?? undefined,
        };
        const isSwappedByHtmx = !isConnectionFailure(outcome) && core.swaps(outcome);
        observe({ exchange, plan: makePlan(exchange), isSwappedByHtmx, reaction });
    }
    function on(name, listener) {
        const onEvent = (event) => listener(event.detail);
        window.addEventListener(withMetaCharacter(name, core.config), onEvent, true);
    }
    function onResponse4({ ctx }) {
        const { sourceElement, response, text, request } = ctx;
        if (isHistoryRestore(ctx))
            return;
        const { status, url, headers, redirected } = response.raw;
        note(sourceElement, status, watchReaction(core, sourceElement), {
            text: text,
            requestUrl: request.action,
            responseUrl: url,
            isRedirected: redirected,
            responseHeaders: () => headers,
        });
    }
    function onError4({ ctx }) {
        const failure = ctx && !isHistoryRestore(ctx) && connectionFailureOf(ctx);
        if (failure)
            note(ctx.sourceElement, failure, watchReaction(core, ctx.sourceElement));
    }
    /** We listen on the `XMLHttpRequest`, because its event comes before any handler of the page. */
    function onSend2(info) {
        const { xhr, etc, requestConfig: { elt }, pathInfo, } = info;
        if (etc.handler || isSwitchedOn(elt) === false)
            return;
        xhr.addEventListener('readystatechange', () => {
            if (xhr.readyState !== 4)
                return;
            const reaction = watchReaction(core, elt);
            if (xhr.status) {
                note(elt, xhr.status, reaction, {
                    text: typeof xhr.response === 'string' ? xhr.response : '',
                    requestUrl: pathInfo.finalRequestPath,
                    responseUrl: xhr.responseURL,
                    isRedirected: isRedirected(info),
                    responseHeaders: () => allHeadersOf(xhr),
                });
            }
            xhr.addEventListener('error', () => note(elt, 'network', reaction));
            xhr.addEventListener('timeout', () => note(elt, 'timeout', reaction));
        });
    }
    if (isHtmx4(core.htmx)) {
        on('htmx:after:request', onResponse4);
        on('htmx:error', onError4);
    }
    else
        on('htmx:beforeSend', onSend2);
}

// A handler that removes the requesting element after an error, as if the request had succeeded.
/** The sources of recent errors that no response has swapped out. */
const watchedSources = new Set();
/** Whether htmx or a rule may remove the element for this response. */
function maySwapOut({ exchange, plan, isSwappedByHtmx }, element) {
    const { action, values } = plan;
    if (values.clear?.some((cleared) => contains(cleared, element)))
        return true;
    if (action !== 'swap' && !(action === 'leave' && isSwappedByHtmx))
        return false;
    if (/swap-oob|<hx-partial/.test(exchange.text))
        return true;
    const target = plan.target ?? exchange.target;
    const style = styleOf(plan.safeStyle ?? exchange.chosenSwap ?? values.swap) || exchange.usualSwapStyle();
    if (!target || style === 'none' || !contains(target, element))
        return false;
    return target !== element || /^(outer|delete)/.test(style);
}
/** With one of these headers, the server has asked for whatever happens next. */
const isDirectedByServer = ({ exchange }) => [...exchange.responseHeaders()].some(([name]) => name.startsWith('hx-'));
const checkSourceRemoved = async (observed) => {
    const { outcome, exchange } = observed.plan;
    const { source } = exchange;
    const isWatched = isError(outcome) && !GONE.includes(outcome) && !isDirectedByServer(observed);
    if (isWatched)
        watchedSources.add(source);
    for (const watched of watchedSources)
        if (maySwapOut(observed, watched))
            watchedSources.delete(watched);
    if (!isWatched)
        return;
    const { hasRemovedSource } = await observed.reaction;
    if (!watchedSources.delete(source) || !hasRemovedSource)
        return;
    return {
        kind: 'error-removes-source',
        element: source,
        cause: `A handler removed ${labelOf(source)} from the page although its request failed.`,
        fix: 'Handlers such as htmx:afterRequest also run for errors. Check the status first, or use hx-swap="delete".',
    };
};

// Checks for a response that no rule has handled.
/**
 * Two of the three signs must be present. A form for a new password has only one: it is a fragment, and has another
 * URL.
 */
function looksLikeLoginPage({ text, responseUrl }) {
    const hasPassword = /<input[^<>]*type=["']?password/i.test(text);
    const isNamedSo = /(log|sign)[-_]?(in|on)\b/i.test(urlOf(responseUrl).pathname);
    return [hasPassword, isNamedSo, isWholePage(text)].filter(Boolean).length > 1;
}
const checkLoginPage = ({ exchange, plan }) => {
    const { target, responseUrl } = exchange;
    const isLeftToHtmx = exchange.isRedirected && exchange.outcome === 200 && plan.action === 'leave';
    if (!isLeftToHtmx || target === document.body || showsNothing(exchange.usualSwapStyle()))
        return;
    if (!plan.loginSign && !looksLikeLoginPage(exchange))
        return;
    return {
        kind: 'login-page-in-fragment',
        element: document.body,
        cause: `A redirect has put the login page ${urlOf(responseUrl).pathname} where a fragment belongs.`,
        fix: `Add hx-fallback-error or hx-redirect-401="true" to <body>${plan.loginSign ? '' : '. If you have one, set responseTargetLoginUrl to that path'}.`,
    };
};
/** Whether the markup or the server has said how to handle this error, even if that is to show nothing. */
function isHandled({ exchange, plan }) {
    const headers = exchange.responseHeaders();
    const isToldByServer = ['redirect', 'location', 'refresh', 'trigger'].some((name) => headers.has(`hx-${name}`));
    const isSilenced = showsNothing(styleOf(exchange.chosenSwap ?? plan.values.swap)) || plan.rules.fallback?.[0].value === 'none';
    // A broken rule is reported already, and other checks look at a message and a closed dialog.
    const isInDialog = !!plan.errorTarget && !!closest(plan.errorTarget, 'dialog');
    const isTaken = plan.action === 'redirect' || plan.problems.length > 0 || !!messageFor(plan) || isInDialog;
    return isToldByServer || isSilenced || isTaken || exchange.isSwapRequested;
}
const checkUnseen = async (observed) => {
    const { exchange, plan } = observed;
    if (!isError(exchange.outcome) || isHandled(observed))
        return;
    const { hasChanged, hasResponded } = await observed.reaction;
    if (hasChanged || hasResponded)
        return;
    const error = isConnectionFailure(plan.outcome) ? 'A failed connection' : `A ${plan.outcome}`;
    return {
        kind: 'error-unseen',
        element: exchange.source,
        cause: `${error} for ${labelOf(exchange.source)} showed nothing, so the user cannot tell that it failed.`,
        fix: 'Add hx-fallback-error to <body>, with the selector of a hidden message.',
    };
};

// Watches real responses, and warns of the mistakes that they reveal.
const CHECKS = [
    checkLoginPage,
    checkUnseen,
    checkErrorStays,
    checkPileUp,
    checkClosedDialog,
    checkValidationHidden,
    checkOutOfSight,
    checkCannotClose,
    checkSourceRemoved,
];
function watchResponses(core, warn) {
    countAlerts();
    observeOutcomes(core, (observed) => {
        for (const check of CHECKS)
            void Promise.resolve(check(observed)).then((finding) => finding && warn(finding));
    });
    if (isHtmx4(core.htmx))
        warnOfStop(warn);
}
/** `window.stop()` fires no event, so the debug build wraps it. The other builds leave it alone. */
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

// Audits the page when it has loaded, and each part that htmx adds later. It warns of each finding once.
function print({ cause, fix, element, others }) {
    const more = others ? ` The same goes for ${others.length} more like it.` : '';
    // The console would read a `%c` in the markup as a format.
    console.warn(`${NAME}: ${cause} ${fix}${more}`.replace(/%(?=[a-z%])/gi, '%%'), element);
}
function startWarnings(core) {
    /**
     * Findings are remembered by their markup and not by element, because a poll swaps in the same mistake again and
     * again.
     */
    const warned = new Set();
    const waiting = new Set();
    function warnOfNew(findings) {
        const fresh = findings.filter((finding) => !warned.has(groupingKeyOf(finding)));
        for (const finding of fresh) {
            warned.add(groupingKeyOf(finding));
            print(finding);
        }
    }
    function auditWaiting() {
        const roots = [...waiting].filter((root) => root.isConnected);
        waiting.clear();
        warnOfNew(audit$1(core, roots));
    }
    // The audit waits, because the rest of a swap may add what a selector needs. A thousand new rows then take one audit.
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
    extendFull(htmx);
    if (isTooOld(htmx))
        return;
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
    extendFull(htmx);
}

// The entry `htmx-response-targets/debug`, imported in place of `htmx-response-targets`.
let tools;
startBundled(htmx, earlierGlobal, extendFull, (found) => (tools = debug(found)));
function loadedTools() {
    if (!tools)
        throw new Error(`${NAME}: htmx is not loaded, or is too old`);
    return tools;
}
const explain = (element, outcome) => loadedTools().explain(element, outcome);
const audit = (root) => loadedTools().audit(root);

export { audit, explain, register };
