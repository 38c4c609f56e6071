import { earlierGlobal } from './page-htmx.js';
import htmx from 'htmx.org';
import { queryAll, attributeNamesOf, isHtmxAttribute, ruleNameOf, isAspect, matches, matchingRulesFor, has, isConnectionFailure, styleOf, isError, ASPECTS, itemsOf, isRelative, isHtmx4, NAME, isSwitchedOn, selfAndAncestors, attributeOf, contains, groupBy, CAPABILITIES, responseValueNameOf, isRetryButton, TICKET, NOT_FOR_TEXT, closest, visibleMessages, isShown, patternsFor, wildcardOf, memoize, keepsTarget, rootOf, BrokenRule, takesUnset, ASPECT_NAMES, RESPONSE_VALUES, parentOf, addToGroup, statusHandlingOf, withMetaCharacter, makePlan, messageFor, addsToTarget, isJson, isWholePage, isHistoryRestore, connectionFailureOf, isRedirected, mediaTypeOf, allHeadersOf, GONE, showsNothing, urlOf, extendFull, isTooOld } from './full-build.js';
import { startBundled } from './setup.js';
export { register } from './setup.js';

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

export { audit, explain };
