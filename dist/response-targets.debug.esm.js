import htmx from 'htmx.org';

const DEFAULTS = {
    responseTargetWildcard: false,
    responseTargetPrefersRetargetHeader: true,
    responseTargetPrefersExisting: false,
    responseTargetUnsetsError: true,
    responseTargetSetsError: false,
};
const fillInDefaults = (config) => {
    for (const key in DEFAULTS) {
        if (config[key] === undefined)
            config[key] = DEFAULTS[key];
    }
};
/** Server templates often write an option as a string, so "false" is false. */
const setting = (value) => value !== 'false' && value;

const isFailure = (outcome) => typeof outcome === 'string';
/** The patterns that match an outcome, the strongest first. A `wildcard` that is no string leaves the built-in ones. */
const patternsFor = (outcome, wildcard) => {
    if (isFailure(outcome))
        return [outcome, 'network', 'error'];
    const [a, b, c] = `${outcome}`;
    const mark = wildcard?.toLowerCase?.();
    const patterns = mark
        ? [a + b + c, a + b + mark, a + mark + mark, mark + mark + mark]
        : [a + b + c, a + b + '*', a + b + 'x', a + '*', a + 'x', a + '**', a + 'xx', '*', 'x', '***', 'xxx'];
    if (outcome >= 400 && outcome < 600)
        patterns.push('error');
    // A catch-all never takes a 200.
    return patterns.filter((pattern) => outcome !== 200 || pattern[0] === a);
};

/** Captures the bare name, the aspect and the pattern. */
const RULE_NAME = /^(?:data-)?(hx-(target|swap|select|push-url|template|clear)-(.+?))(?::inherited)?$/;
const attributeOf = (element, name) => element.getAttribute(name) || element.getAttribute(`data-${name}`) || '';
/** The rules that reach `source` and match `outcome`, the strongest first. */
const rulesFor = (htmx, source, outcome) => {
    const patterns = patternsFor(outcome, setting(htmx.config.responseTargetWildcard));
    const inheritsByList = htmx.version[0] === '2' && htmx.config.disableInheritance;
    const rules = [];
    /** Lists of the names whose search has ended, written as in `hx-disinherit`. */
    const cutOff = [];
    for (let carrier = source; carrier; carrier = carrier.parentElement) {
        const attributes = carrier.getAttributeNames();
        // Most ancestors have no htmx attribute, and cost just that one call into the DOM.
        if (!attributes.some((name) => name.includes('hx-')))
            continue;
        if (carrier !== source && !inheritsByList)
            cutOff.push(attributeOf(carrier, 'hx-disinherit'));
        // Of two spellings of a name, the plainer is the shorter.
        for (const attribute of attributes.sort((a, b) => a.length - b.length)) {
            const [, bareName, aspect, pattern] = RULE_NAME.exec(attribute) || [];
            const value = patterns.includes(pattern) && carrier.getAttribute(attribute).trim();
            const namesRule = (list) => list === '*' || list.split(' ').includes(bareName);
            if (!value || cutOff.some(namesRule))
                continue;
            if (carrier !== source && inheritsByList && !namesRule(attributeOf(carrier, 'hx-inherit')))
                continue;
            if (value === 'unset' && aspect !== 'select')
                cutOff.push(bareName);
            else
                rules.push({ aspect: aspect, rank: patterns.indexOf(pattern), carrier, attribute, value });
        }
    }
    // The sort is stable, so the nearest stays first among rules of one pattern.
    return rules.sort((a, b) => a.rank - b.rank);
};

/** What a rule's value stands for: elements where it names some, or else itself. Throws if the rule is broken. */
const meaningOf = ({ aspect, value, carrier }, source, resolve) => {
    // An invalid selector is better caught here than in the middle of the core's swap.
    if (aspect === 'select')
        source.matches(value);
    if (aspect !== 'target' && aspect !== 'template' && aspect !== 'clear')
        return value;
    // A source that has left the page can no longer see it, so plain selectors start from the body.
    const from = source.isConnected || /^(closest|find|next|previous)/.test(value) ? source : document.body;
    const found = (value === 'this' ? carrier : resolve(from, value));
    const isUsable = found?.isConnected && found.matches?.(aspect === 'template' ? 'template' : '*');
    if (aspect === 'clear') {
        const css = value.replace(/^find /, '');
        // Read as CSS, `closest tr` and its kin match nothing. Only the `<tr/>` form is not CSS at all.
        const matches = /\/>/.test(css)
            ? []
            : [...(css === value ? from.getRootNode() : from).querySelectorAll(css)];
        return isUsable && !matches[0] ? [found] : matches;
    }
    if (isUsable)
        return found;
    throw `no ${aspect} found`;
};

const NAME = 'response-targets';
const complain = (message) => console.error(`${NAME}: ${message}`);
const report = (source, status, { attribute, value }, cause) => {
    const message = `${attribute}="${value}": ${cause}`;
    const detail = { attribute, value, status, message };
    complain(message);
    (source.isConnected ? source : document).dispatchEvent(new CustomEvent(`${NAME}:error`, { bubbles: true, composed: true, detail }));
};

/** A wildcard target takes a 200 only if nothing else names a target: pages use `2*` for 201 to 299 beside `hx-target`. */
const yieldsToNamedTarget = (rule, outcome) => rule.aspect === 'target' && outcome === 200 && rule.rank;
const makePlan = (htmx, { source, outcome, established, hasRetargetHeader, namesTarget, resolve, quiet }) => {
    const retargeted = established && hasRetargetHeader;
    const prefersHeader = retargeted && setting(htmx.config.responseTargetPrefersRetargetHeader);
    const routed = established &&
        !isFailure(outcome) &&
        outcome !== 200 &&
        (prefersHeader || setting(htmx.config.responseTargetPrefersExisting));
    const decided = { target: prefersHeader || routed, template: prefersHeader };
    const plan = {};
    let voided = false;
    for (const rule of rulesFor(htmx, source, outcome)) {
        if (decided[rule.aspect] || (yieldsToNamedTarget(rule, outcome) && (retargeted || namesTarget())))
            continue;
        decided[rule.aspect] = true;
        try {
            plan[rule.aspect] = meaningOf(rule, source, resolve);
        }
        catch (cause) {
            if (!quiet)
                report(source, outcome, rule, cause);
            voided ||= rule.aspect !== 'clear';
        }
    }
    if (retargeted && !plan.target)
        delete plan.template;
    if (plan.template)
        plan.select = 'unset';
    // A failure has no body, so it has something to show only with a template.
    plan.routed = routed || (plan.target && (plan.template || !isFailure(outcome)));
    return voided ? { routed, voided } : plan;
};

const clear = (info, plan) => {
    for (const element of plan.clear || []) {
        for (const node of [...element.childNodes]) {
            // The core has yet to read what the source inherits, so a node that holds the source goes last.
            if (node.contains(info.requestConfig.elt))
                queueMicrotask(() => node.remove());
            else
                node.remove();
        }
    }
};
/** Swaps in the template for a request that has no response. */
const swapTemplate = (api, info, plan) => {
    const spec = api.getSwapSpecification(info.requestConfig.elt, plan.swap || info.etc.swapOverride);
    if (api.swap) {
        return api.swap(plan.target, plan.template.innerHTML, spec, {
            contextElement: info.requestConfig.elt,
            eventInfo: info,
        });
    }
    // htmx 1.9 offers only the insertion, which reads hx-select from the source.
    // This stand-in for the source unsets that, and keeps its extensions.
    const standIn = { parentElement: info.requestConfig.elt, getAttribute: () => 'unset' };
    const settleInfo = api.makeSettleInfo(plan.target);
    api.selectAndSwap(spec.swapStyle, plan.target, standIn, plan.template.innerHTML, settleInfo);
    for (const element of settleInfo.elts)
        api.triggerEvent(element, 'htmx:afterSwap', info);
    setTimeout(() => {
        api.settleImmediately(settleInfo.tasks);
        for (const element of settleInfo.elts)
            api.triggerEvent(element, 'htmx:afterSettle', info);
        if (/top|bottom/.test(spec.show))
            settleInfo.elts[0]?.scrollIntoView(spec.show === 'top');
    }, spec.settleDelay);
};

// The adapter for `htmx.defineExtension`: htmx 1.9 and 2.
const extendHtmx2 = (htmx) => {
    let api;
    // Headers are read from the whole list, since asking for one that CORS hides logs an error.
    const planFor = (info, outcome, quiet) => makePlan(htmx, {
        source: info.requestConfig.elt,
        outcome,
        quiet,
        established: info.target,
        hasRetargetHeader: /^hx-retarget:/im.test(info.xhr.getAllResponseHeaders()),
        namesTarget: () => info.boosted || info.etc.returnPromise || api.getClosestAttributeValue(info.requestConfig.elt, 'hx-target'),
        resolve: api.querySelectorExt,
    });
    const route = (info) => {
        const plan = planFor(info, info.xhr.status);
        // Before 2.0.5 the core reads `unset` as a selector, and an hx-select cannot be undone.
        const cannotUnset = plan.select === 'unset' && /^1|^2.0.[0-4]$/.test(htmx.version);
        const isSelectionFixed = () => info.select ||
            /^hx-reselect:/im.test(info.xhr.getAllResponseHeaders()) ||
            (cannotUnset && api.getClosestAttributeValue(info.requestConfig.elt, 'hx-select'));
        if (plan.select && !isSelectionFixed()) {
            info.selectOverride = cannotUnset ? '' : plan.select;
            if (plan.template)
                info.serverResponse = plan.template.innerHTML;
        }
        if (plan.routed) {
            info.target = plan.target || info.target;
            info.shouldSwap = true;
            info.isError = info.isError
                ? !setting(htmx.config.responseTargetUnsetsError)
                : info.xhr.status !== 200 && !!setting(htmx.config.responseTargetSetsError);
        }
        clear(info, plan);
    };
    // The request is the one thing that still reaches us once its source has left the page.
    const watch = (info) => {
        const { xhr, etc, target } = info;
        const onSwap = ({ detail }) => detail.xhr === xhr && route(detail);
        const onFailure = (failure) => {
            const plan = planFor(info, failure);
            clear(info, plan);
            if (plan.routed)
                swapTemplate(api, info, plan);
        };
        etc[NAME] = true;
        xhr.addEventListener('readystatechange', () => {
            if (xhr.readyState < 4 || !xhr.status)
                return;
            // Most responses are a 200 that no rule matches, which needs no more work.
            etc[NAME] = xhr.status !== 200 || rulesFor(htmx, info.requestConfig.elt, 200).length;
            if (!etc[NAME])
                return;
            // The core settles the swap style and the history before it fires the swap event.
            const plan = planFor(info, xhr.status, true);
            etc.swapOverride = plan.swap || etc.swapOverride;
            etc.push = plan['push-url'] || etc.push;
            // Outside hx-ext, onEvent misses the swap event. Its dashed twin is next best: it follows the page's listeners.
            let hearsTarget;
            api.withExtensions(target, (extension) => (hearsTarget ||= extension.onEvent === onEvent));
            if (hearsTarget)
                return;
            target.addEventListener('htmx:before-swap', onSwap);
            xhr.addEventListener('loadend', () => target.removeEventListener('htmx:before-swap', onSwap));
        });
        xhr.addEventListener('error', () => onFailure('network'));
        xhr.addEventListener('timeout', () => onFailure('timeout'));
    };
    const isIgnored = (info) => api.getClosestMatch(info.requestConfig.elt, (element) => /ignore: *response-targets/.test(attributeOf(element, 'hx-ext')));
    const onEvent = (name, { detail: info }) => {
        // A request with a handler of its own, such as a preload, is not for the page.
        if (name === 'htmx:beforeSend' && !info.etc.handler)
            watch(info);
        // Other extensions fire the swap event too, with no request behind it.
        if (name === 'htmx:beforeSwap' && info.requestConfig && (info.etc[NAME] ?? !isIgnored(info)))
            route(info);
    };
    htmx.defineExtension(NAME, {
        init(coreApi) {
            api = coreApi;
        },
        onEvent,
    });
};

// The adapter for `htmx.registerExtension`: htmx 4.
const extendHtmx4 = (htmx) => {
    let api;
    /** Writes the plan into the context. `dropped` says that the core by itself would swap nothing. */
    const route = (source, ctx, outcome, dropped) => {
        const { hx } = ctx;
        if (ctx.request.headers['HX-History-Restore-Request'] || hx.redirect || hx.location || hx.refresh === 'true')
            return;
        const plan = (ctx[NAME] = makePlan(htmx, {
            source,
            outcome,
            established: !hx.retarget || htmx.find(source, hx.retarget),
            hasRetargetHeader: hx.retarget,
            // htmx.ajax makes up an event without a type, unless it is given one.
            namesTarget: () => ctx.target !== source || ctx.event || !ctx.sourceEvent.type || api.attributeValue(source, 'hx-target'),
            resolve: (from, selector) => htmx.find(from, selector),
        }));
        const swap = hx.reswap || plan.swap || ctx.swap;
        // The core updates history even for a response that it drops. A rule may stop that, but not start it.
        if (plan['push-url'] === 'false')
            ctx.push = ctx.replace = 'false';
        if (dropped && !plan.routed)
            return;
        ctx.swap = swap;
        // The core has yet to apply noSwap, which writes `none` here.
        if (dropped)
            Object.defineProperty(ctx, 'swap', { get: () => swap, set() { } });
        ctx.push = plan['push-url'] || ctx.push;
        if (plan.select)
            ctx.select = plan.select === 'unset' ? '' : plan.select;
        if (plan.template) {
            ctx.text = plan.template.innerHTML;
            ctx.selectOOB = hx.reselect = '';
        }
        if (plan.target) {
            ctx.target = plan.target;
            hx.retarget = '';
        }
    };
    const extension = {
        init(coreApi) {
            api = coreApi;
        },
        htmx_after_request(source, { ctx }) {
            // The core goes by the first of 404, 40x and 4xx that either noSwap or an hx-status: attribute has.
            const isNoSwap = (pattern) => `${htmx.config.noSwap}`.includes(pattern);
            const deciding = patternsFor(ctx.response.status, 'x').find((pattern) => isNoSwap(pattern) || api.attributeValue(source, `hx-status:${pattern}`));
            route(source, ctx, ctx.response.status, isNoSwap(deciding));
        },
        htmx_before_swap(_source, { ctx, tasks }) {
            const plan = ctx[NAME] || {};
            // A rule outranks the `target:` modifier, unless hx-status: or a listener has outranked the rule.
            if (tasks[0]?.type === 'main' && ctx.target === plan.target)
                tasks[0].target = plan.target;
            // As tasks of the core's, these are cancelled with the swap.
            for (const target of plan.clear || [])
                tasks.unshift({ target, fragment: new DocumentFragment(), swapSpec: 'innerHTML' });
            // Left to the core, this error would replace the ordinary target, which is often the form.
            return !(plan.voided && !plan.routed && ctx.response.status >= 400);
        },
        // Not htmx:error, which misses a body cut short in Firefox: that comes as an AbortError, though nothing aborted.
        htmx_finally_request(source, { ctx }) {
            const failedInTransit = /^error/.test(ctx.status) && ctx.fetch && ctx.text === undefined;
            const failure = failedInTransit && (ctx.request.signal.reason || 'network');
            if (failure !== 'network' && failure !== 'timeout')
                return;
            const failed = { ...ctx, hx: {}, response: { status: 0 }, text: '' };
            route(source, failed, failure, true);
            failed.push = failed.replace = 'false';
            // For clearing alone. A routed swap withstands this, as it does noSwap.
            failed.swap = 'none';
            if (failed[NAME]?.routed || failed[NAME]?.clear)
                void htmx.swap(failed);
        },
    };
    // The core refuses a second copy just as it does a name that is not approved. The mark tells them apart.
    if (!htmx[NAME] && htmx.registerExtension(NAME, extension) === false)
        complain('not in htmx.config.extensions');
    htmx[NAME] = true;
};

const isHtmx4 = (htmx) => !!htmx.registerExtension;
const extend = (htmx) => {
    fillInDefaults(htmx.config);
    if (isHtmx4(htmx))
        extendHtmx4(htmx);
    else
        extendHtmx2(htmx);
};

/** An element and its ancestors, the nearest first. */
const lineOf = (element) => element ? [element, ...lineOf(element.parentElement)] : [];
/** The root, if it is an element, and all below it, open shadow roots included. */
const elementsIn = (root) => [...('localName' in root ? [root] : []), ...root.querySelectorAll('*')].flatMap((element) => element.shadowRoot ? [element, ...elementsIn(element.shadowRoot)] : element);
/** A short name for messages, such as `<form id="signup">`. */
function nameOf(element) {
    // Not `element.id`, which on a form is the input of that name.
    const id = element.getAttribute('id');
    return `<${element.localName}${id ? ` id="${id}"` : ''}>`;
}

const quote = ({ attribute, value }) => `${attribute}="${value}"`;
/** A finding about a rule. The cause goes on from the rule's own text. */
const about = (rule, kind, cause, fix) => ({
    kind,
    element: rule.carrier,
    cause: `${quote(rule)} ${cause}`,
    fix,
});

const patternOf = ({ attribute }) => RULE_NAME.exec(attribute)[3];
const isBoosted = (core, element) => element.matches('a[href], form') && !['', 'false'].includes(core.inherited(element, 'hx-boost'));
const keepsExistingTarget = ({ htmx }, outcome) => !isFailure(outcome) && outcome !== 200 && !!setting(htmx.config.responseTargetPrefersExisting);
function lookUp(core, source, outcome, namesTarget = () => core.inherited(source, 'hx-target') || isBoosted(core, source)) {
    const rules = { target: [], swap: [], select: [], 'push-url': [], template: [], clear: [] };
    for (const rule of rulesFor(core.htmx, source, outcome)) {
        if (!(yieldsToNamedTarget(rule, outcome) && namesTarget()))
            rules[rule.aspect].push(rule);
    }
    if (keepsExistingTarget(core, outcome))
        rules.target = [];
    return { source, outcome, rules };
}
const winnersOf = ({ rules }) => Object.values(rules).flatMap((rivals) => rivals.slice(0, 1));

/** Every way in which a request can end. */
const OUTCOMES = [...Array.from({ length: 400 }, (_, index) => 200 + index), 'network', 'timeout'];
const isError = (outcome) => isFailure(outcome) || outcome >= 400;
const patternsOf = ({ htmx }, outcome) => patternsFor(outcome, setting(htmx.config.responseTargetWildcard));
/** One outcome from each group that these patterns and the core cannot tell apart. */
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

// What an audit reads from the page: the sources, the rules as written, and the outcomes worth trying.
const REQUEST_ATTRIBUTES = ['get', 'post', 'put', 'patch', 'delete', 'query', 'action'].map((verb) => `hx-${verb}`);
const isSource = (core, element) => REQUEST_ATTRIBUTES.some((name) => element.hasAttribute(name) || element.hasAttribute(`data-${name}`)) ||
    isBoosted(core, element);
/** The attributes of an element that look like rules, whether or not their status is a pattern. */
const rulesOn = (carrier) => carrier.getAttributeNames().flatMap((attribute) => {
    const [, , aspect, pattern] = RULE_NAME.exec(attribute) ?? [];
    if (!aspect || /^oob\b/.test(pattern))
        return [];
    return { aspect: aspect, attribute, value: attributeOf(carrier, attribute).trim(), carrier };
});
/** Enough outcomes to try every rule above an element against every other. */
function outcomesFor({ core, samples }, element) {
    const patterns = lineOf(element).flatMap(rulesOn).map(patternOf);
    const key = patterns.join(' ');
    if (!samples.has(key))
        samples.set(key, sampleOutcomes(core, patterns));
    return samples.get(key);
}

const isSame = (a, b) => a.carrier === b?.carrier && a.attribute === b.attribute;
/** The lookups of a request from directly under the rule, so that a default that all sources override passes. */
function nearestLookups(survey, rule) {
    const { core } = survey;
    const { carrier } = rule;
    const child = { parentElement: carrier, getAttributeNames: () => [] };
    const source = isSource(core, carrier) || !carrier.firstElementChild ? carrier : child;
    return outcomesFor(survey, carrier)
        .filter((outcome) => patternsOf(core, outcome).includes(patternOf(rule)))
        .map((outcome) => lookUp(core, source, outcome, () => false));
}
/** Whether the outcome leaves this aspect anything to decide. */
function matters(rule, { outcome, rules }) {
    if (!isFailure(outcome) || rule.aspect === 'clear')
        return true;
    if (rule.aspect === 'select' || rule.aspect === 'push-url')
        return false;
    // `error` that is left with failures alone is of no use without a template.
    return patternOf(rule) !== 'error' || !!rules.template[0];
}
function checkNeverWins(survey, rule, won) {
    const wins = (lookup) => matters(rule, lookup) && isSame(rule, lookup.rules[rule.aspect][0]);
    if (won.some(wins))
        return;
    const lookups = nearestLookups(survey, rule);
    if (lookups.some(wins))
        return;
    const never = (why, fix) => about(rule, 'never-wins', `can never apply: ${why}.`, fix);
    const [{ outcome, rules }] = lookups;
    const [winner, ...beaten] = rules[rule.aspect];
    if (!matters(rule, lookups[0]))
        return never('a failure has no body and never changes history', 'Remove it.');
    if (rule.aspect === 'target' && keepsExistingTarget(survey.core, outcome)) {
        return never('responseTargetPrefersExisting is on', 'Turn that option off, or remove the rule.');
    }
    if (!beaten.some((other) => isSame(rule, other))) {
        return never('nothing inherits it', 'Put it on the element that makes the request, or correct hx-disinherit or hx-inherit.');
    }
    return never(`${quote(winner)} on ${nameOf(winner.carrier)} always comes first`, 'Remove one of the two, or give both the same pattern, so that the nearer wins.');
}
/** A form's request starts at the form, whichever of its controls sets it off. */
function checkOnControl({ core }, rule) {
    const form = rule.carrier.matches('button, input, select, textarea') && rule.carrier.closest('form');
    if (!form || !isSource(core, form) || isSource(core, rule.carrier))
        return;
    return about(rule, 'never-wins', `can never apply: ${nameOf(form)} makes the request.`, 'Move it to the form.');
}
const swapsAnyway = (core, outcome) => !isFailure(outcome) && (core.swaps(outcome) || keepsExistingTarget(core, outcome));
/** A site-wide rule is fine as long as one of its sources has a target. */
function checkNoTarget({ core }, rule, won) {
    const asksForContent = ['swap', 'select', 'template'].includes(rule.aspect) && !['none', 'unset'].includes(rule.value);
    if (!asksForContent || !won.length)
        return;
    if (won.some(({ outcome, rules }) => rules.target[0] || swapsAnyway(core, outcome)))
        return;
    return about(rule, 'no-target', 'does nothing: without a target rule or an HX-Retarget header, nothing is swapped.', `Add hx-target-${patternOf(rule)}.`);
}
function checkNoTemplate(rule, won) {
    const failures = won.filter(({ outcome }) => outcome === patternOf(rule));
    if (!['target', 'swap'].includes(rule.aspect) || !failures.length || failures.some(({ rules }) => rules.template[0]))
        return;
    return about(rule, 'no-template', 'has nothing to show: a failed request has no body.', `Add hx-template-${patternOf(rule)}, with the selector of a <template>.`);
}

/** Whether what a rule finds depends on the source. */
const isRelative = ({ value }) => /^(closest|find|next|previous|host\b)/.test(value);
function trySelector(core, rule, source) {
    try {
        return { meaning: meaningOf(rule, source, core.resolve) };
    }
    catch (error) {
        return { error };
    }
}
/**
 * Whether `next X` or `previous X` is sure to find something, going by the page's last or first match.
 * The core compares the source with every match on the way, which over the rows of a long table takes minutes.
 */
function hasMatchAtFarEnd({ aspect, value }, source) {
    const [, direction, css] = /^(next|previous) (.+)/.exec(value) ?? [];
    if (!css || aspect === 'template')
        return false;
    try {
        const matches = source.getRootNode().querySelectorAll(css);
        return direction === 'next'
            ? source.compareDocumentPosition(matches[matches.length - 1]) === Node.DOCUMENT_POSITION_FOLLOWING
            : source.compareDocumentPosition(matches[0]) === Node.DOCUMENT_POSITION_PRECEDING;
    }
    catch {
        // No match, or no CSS: the core says which.
        return false;
    }
}
function checkSelector(core, rule, source) {
    if (hasMatchAtFarEnd(rule, source))
        return;
    const result = trySelector(core, rule, source);
    if (!('error' in result))
        return;
    // The browser throws an object for an invalid selector, and the lookup a string for an empty result.
    if (typeof result.error !== 'string')
        return about(rule, 'invalid-selector', 'is not a valid selector.', 'Correct its syntax.');
    const wanted = rule.aspect === 'template' ? '<template>' : 'element';
    const from = isRelative(rule) ? ` from ${nameOf(source)}, which makes the request` : '';
    return about(rule, 'selector-finds-nothing', `finds no ${wanted}${from}.`, `Correct it, or add that ${wanted} to the page.`);
}

// Whether the extension is on for a source.
const LOOKS_LIKE_OUR_NAME = /resp|pons|targ/i;
/** Split as the core does it: only at commas, with spaces dropped. */
const extensionsOn = (element) => attributeOf(element, 'hx-ext').replace(/ /g, '').split(',');
/** The nearest element that turns the extension on or off. */
const switchFor = (element) => lineOf(element).find((holder) => extensionsOn(holder).some((name) => name === NAME || name === `ignore:${NAME}`));
const turnsOn = (holder) => !!holder && extensionsOn(holder).includes(NAME);
function ordinaryTargetOf(core, source) {
    const value = core.inherited(source, 'hx-target');
    if (!value)
        return isBoosted(core, source) ? document.body : source;
    const found = trySelector(core, { aspect: 'target', attribute: 'hx-target', value, carrier: source }, source);
    return 'meaning' in found ? found.meaning : null;
}
function checkActivation(core, rule, { source, outcome }) {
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
    const holder = switchFor(source);
    if (turnsOn(holder))
        return;
    if (holder) {
        // To shut out the rules further up is what `ignore:` is for.
        if (!holder.contains(rule.carrier))
            return;
        return off(`hx-ext="ignore:${NAME}" on ${nameOf(holder)} turns them off`, 'Remove the rules or the ignore:.');
    }
    // From the ordinary target the extension hears of a response in time to route it, and no sooner.
    if (rule.aspect === 'target' && !isFailure(outcome) && turnsOn(switchFor(ordinaryTargetOf(core, source))))
        return;
    const misspelt = lineOf(source).find((element) => LOOKS_LIKE_OUR_NAME.test(attributeOf(element, 'hx-ext')));
    if (!misspelt)
        return off(`it is not inside hx-ext="${NAME}"`, `Add hx-ext="${NAME}" to <body>.`);
    return {
        kind: 'extension-misspelt',
        element: misspelt,
        cause: `hx-ext="${attributeOf(misspelt, 'hx-ext')}" does not name ${NAME}, so the status rules inside it are off.`,
        fix: `Write ${NAME}, and put commas between names.`,
    };
}

const viewOf = (htmx) => (isHtmx4(htmx) ? viewOfHtmx4(htmx) : viewOfHtmx2(htmx));
function viewOfHtmx2(htmx) {
    let api;
    // The core hands its internals only to an extension.
    htmx.defineExtension(`${NAME}-debug`, { init: (coreApi) => void (api = coreApi) });
    htmx.removeExtension(`${NAME}-debug`);
    return {
        htmx,
        resolve: api.querySelectorExt,
        inherited: (element, name) => api.getClosestAttributeValue(element, name) || '',
        swaps(status) {
            const handling = htmx.config.responseHandling;
            if (!handling)
                return status < 400 && status !== 204;
            return !!handling.find(({ code }) => new RegExp(code).test(`${status}`))?.swap;
        },
    };
}
// A page's list of approved extensions would refuse a second one, so this view does without the core's internals.
function viewOfHtmx4(htmx) {
    return {
        htmx,
        resolve: (from, selector) => htmx.find(from, selector),
        inherited(element, name) {
            const valueOn = (holder) => ((holder === element || htmx.config.implicitInheritance) && attributeOf(holder, name)) ||
                attributeOf(holder, `${name}:inherited`);
            return lineOf(element).map(valueOn).find(Boolean) ?? '';
        },
        swaps: (status) => !htmx.config.noSwap.some((pattern) => patternsFor(status, 'x').includes(`${pattern}`)),
    };
}
const isOlderThan = ({ htmx }, version) => htmx.version.localeCompare(version, 'en', { numeric: true }) < 0;

// A rule that wins, but that another attribute makes useless or harmful.
/** Whether htmx 4's own attribute for this status sets a key, and so has the last word on it. */
const isSetByHxStatus = (core, { source, outcome }, key) => isHtmx4(core.htmx) &&
    patternsFor(outcome, 'x').some((pattern) => core.inherited(source, `hx-status:${pattern}`).includes(key));
function checkSwapHidesError(core, rule, lookup) {
    const { source, outcome, rules } = lookup;
    if (rule.aspect !== 'target' || !isError(outcome) || rules.swap[0] || isSetByHxStatus(core, lookup, 'swap'))
        return;
    const style = /^\s*(none|delete)\b/.exec(core.inherited(source, 'hx-swap'))?.[1];
    if (!style || (isFailure(outcome) && !rules.template[0]))
        return;
    return about(rule, 'error-hidden-by-swap', `shows nothing: hx-swap="${style}" on ${nameOf(source)} ${style === 'none' ? 'drops the error' : 'deletes that target'}.`, `Add hx-swap-${patternOf(rule)}="innerHTML".`);
}
function checkSelectHidesError(core, rule, lookup) {
    const { source, outcome, rules } = lookup;
    if (rule.aspect !== 'target' || isFailure(outcome) || !isError(outcome))
        return;
    const selector = core.inherited(source, 'hx-select');
    if (!selector || rules.select[0] || rules.template[0] || isSetByHxStatus(core, lookup, 'select'))
        return;
    return about(rule, 'error-hidden-by-select', `is left blank by an error that lacks "${selector}", the hx-select of ${nameOf(source)}.`, isOlderThan(core, '2.0.5')
        ? 'Upgrade to htmx 2.0.5 and add a select rule, or send errors that have that part.'
        : `Add hx-select-${patternOf(rule)}="unset".`);
}
const digitsIn = (rule) => patternOf(rule).replace(/\D/g, '').length;
function checkBodyReplaced(rule, { outcome, rules }) {
    const [target] = rules.target;
    const changesBody = rule === (rules.template[0] ?? rules.select[0]) && rule.value !== 'unset';
    if (!changesBody || !target || isFailure(outcome))
        return;
    const isInherited = rule.carrier !== target.carrier && rule.carrier.contains(target.carrier);
    if (!isInherited || digitsIn(target) <= digitsIn(rule))
        return;
    return {
        kind: 'body-replaced',
        element: target.carrier,
        cause: `${quote(target)} does not get the whole response: it inherits ${quote(rule)} from ${nameOf(rule.carrier)}.`,
        fix: `Add hx-${rule.aspect}-${patternOf(rule)}="unset" here, or give that rule a narrower pattern.`,
    };
}

const needs = (core, rule, version, when = '') => isOlderThan(core, version)
    ? about(rule, 'core-too-old', `needs htmx ${version}${when}, and this is ${core.htmx.version}.`, 'Upgrade htmx.')
    : undefined;
function checkVersion(core, rule) {
    if (rule.aspect === 'push-url')
        return needs(core, rule, '2.0.8');
    if (rule.aspect === 'select')
        return needs(core, rule, rule.value === 'unset' ? '2.0.5' : '2.0.0');
}
function checkVersionForOutcome(core, rule, lookup) {
    const { source, outcome, rules } = lookup;
    if (!isFailure(outcome)) {
        const isUnderSelect = rule.aspect === 'template' && core.inherited(source, 'hx-select');
        return isUnderSelect ? needs(core, rule, '2.0.5', ' under an hx-select') : undefined;
    }
    if (rule.aspect !== 'swap' || !rules.template[0])
        return;
    const when = ' for its modifiers after a failure';
    if (/\b(swap|transition):/.test(rule.value))
        return needs(core, rule, '2.0.5', when);
    if (/\bscroll:|\bshow:\S+:/.test(rule.value))
        return needs(core, rule, '2.0.0', when);
}

/** What is wrong with a rule that wins a lookup. */
const checkWinner = (core, rule, lookup) => [
    checkActivation(core, rule, lookup),
    checkSelector(core, rule, lookup.source),
    checkVersion(core, rule),
    checkVersionForOutcome(core, rule, lookup),
    checkSwapHidesError(core, rule, lookup),
    checkSelectHidesError(core, rule, lookup),
    checkBodyReplaced(rule, lookup),
].filter((finding) => finding !== undefined);

function unknownStatus(core, rule) {
    const ranges = patternsOf(core, 404).filter((pattern) => /^4.\D$/.test(pattern));
    return about(rule, 'unknown-status', `is no rule: "${patternOf(rule)}" is not a status pattern.`, `End the name in a code (404), a range (${ranges.join(', ')}), error, network or timeout.`);
}

function audit$1(core, roots) {
    const survey = { core, samples: new Map() };
    const elements = [...new Set(roots.flatMap(elementsIn))];
    const findings = [];
    const wins = new Map(elements.map((element) => [element, []]));
    for (const source of elements.filter((element) => isSource(core, element))) {
        for (const outcome of outcomesFor(survey, source)) {
            const lookup = lookUp(core, source, outcome);
            for (const rule of winnersOf(lookup)) {
                wins.get(rule.carrier)?.push({ attribute: rule.attribute, lookup });
                findings.push(...checkWinner(core, rule, lookup));
            }
        }
    }
    const patterns = new Set(OUTCOMES.flatMap((outcome) => patternsOf(core, outcome)));
    for (const rule of elements.flatMap(rulesOn)) {
        const won = wins.get(rule.carrier).flatMap(({ attribute, lookup }) => (attribute === rule.attribute ? lookup : []));
        findings.push(...(patterns.has(patternOf(rule)) ? checkWritten(survey, rule, won) : [unknownStatus(core, rule)]));
    }
    return withoutRepeats(findings.filter((finding) => finding !== undefined));
}
/** What is wrong with a rule, given all the lookups that it wins. */
function checkWritten(survey, rule, won) {
    if (!rule.value || (rule.value === 'unset' && rule.aspect !== 'select'))
        return [];
    const selector = checkSelector(survey.core, rule, rule.carrier);
    return [
        // From the carrier, a relative selector shows only whether it is valid.
        selector?.kind === 'selector-finds-nothing' && isRelative(rule) ? undefined : selector,
        checkVersion(survey.core, rule),
        checkOnControl(survey, rule) ??
            checkNeverWins(survey, rule, won) ??
            checkNoTemplate(rule, won) ??
            checkNoTarget(survey, rule, won),
    ];
}
function withoutRepeats(findings) {
    const seen = new Map(findings.map(({ element }) => [element, new Set()]));
    return findings.filter(({ element, cause }) => !seen.get(element).has(cause) && seen.get(element).add(cause));
}

const explained = ({ attribute, value, carrier }) => ({ attribute, value, element: carrier });
function explain$1(core, source, outcome) {
    const known = OUTCOMES.find((candidate) => `${candidate}` === `${outcome}`);
    if (!source?.getAttributeNames)
        throw new TypeError(`${NAME}: explain() takes an element first, not ${String(source)}`);
    if (!known)
        throw new RangeError(`${NAME}: an outcome is a status from 200 to 599, "network" or "timeout", not ${outcome}`);
    const lookup = lookUp(core, source, known);
    const explainAspect = ([winner, ...beaten]) => winner ? { ...explained(winner), beaten: beaten.map(explained), findings: checkWinner(core, winner, lookup) } : null;
    return Object.fromEntries(Object.entries(lookup.rules).map(([aspect, rules]) => [aspect, explainAspect(rules)]));
}

// Audits the page when it has loaded and each piece that htmx adds to it, and warns of what is new.
/** By markup, not by identity: polling swaps in the same mistake again and again. htmx itself changes `class`. */
const keyOf = ({ element, cause }) => [cause, ...element.getAttributeNames().map((name) => /^(id$|(data-)?hx-)/.test(name) && element.getAttribute(name))]
    .filter(Boolean)
    .join();
// The console would read a `%c` in the markup as a format.
const warn = ({ cause, fix, element }) => console.warn(`${NAME}: ${cause} ${fix}`.replace(/%(?=[a-z%])/gi, '%%'), element);
function watch(core) {
    const warned = new Set();
    const waiting = new Set();
    function warnOfWaiting() {
        const roots = [...waiting].filter((root) => root.isConnected);
        waiting.clear();
        for (const finding of audit$1(core, roots)) {
            if (!warned.has(keyOf(finding)))
                warn(finding);
            warned.add(keyOf(finding));
        }
    }
    // The rest of a swap may bring what a selector needs, and a thousand new rows take one audit.
    function warnSoonOf(root) {
        if (!waiting.size)
            setTimeout(warnOfWaiting);
        waiting.add(root);
    }
    document.addEventListener(isHtmx4(core.htmx) ? 'htmx:after:process' : 'htmx:load', (event) => warnSoonOf(event.composedPath()[0]), true);
    if (document.readyState === 'complete')
        warnSoonOf(document);
    else
        window.addEventListener('load', () => warnSoonOf(document));
}

/** Registers the extension, starts the warnings and puts the tools on `htmx.responseTargets`, all only once. */
function debug(htmx) {
    if (htmx.responseTargets)
        return htmx.responseTargets;
    extend(htmx);
    const core = viewOf(htmx);
    watch(core);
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
/** Adds the extension to an htmx instance. A second call does no harm. */
const register = (htmx) => {
    if (!isCore(htmx))
        throw new TypeError(`${NAME}: register() takes the htmx object, the default export of htmx.org`);
    extend(htmx);
};
const isCore = (htmx) => !!htmx?.config && ('defineExtension' in htmx || 'registerExtension' in htmx);

// The entry `htmx-response-targets/debug`, imported in place of `htmx-response-targets`.
const { explain, audit } = debug(htmx);

export { audit, explain, register };
//# sourceMappingURL=response-targets.debug.esm.js.map
