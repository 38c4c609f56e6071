(function () {
    'use strict';

    const DEFAULTS = {
        responseTargetWildcard: false,
        responseTargetPrefersRetargetHeader: true,
        responseTargetPrefersExisting: false,
        responseTargetUnsetsError: true,
        responseTargetSetsError: false,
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

    /** Thrown for a value that is well formed but names nothing usable. An invalid selector throws the browser's own error. */
    class BrokenRule extends Error {
    }

    const NAME = 'response-targets';
    const complain = (message) => console.error(`${NAME}: ${message}`);

    // Tells the developer of broken rules.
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

    /** Whether what a selector finds depends on where the search starts. */
    const isRelative = (selector) => /^(closest|find|next|previous|host\b)/.test(selector);
    /** A source that has left the page can no longer see it, so plain selectors then start from the body. */
    const startOf = ({ value }, source) => source.isConnected || isRelative(value) ? source : document.body;
    const isInPage = (found) => found instanceof Element && found.isConnected;
    /** What `hx-target` would find, except that `this` is the element with the rule. */
    function findOne(rule, { core, source }) {
        const found = rule.value === 'this' ? rule.carrier : core.find(startOf(rule, source), rule.value);
        return isInPage(found) ? found : undefined;
    }
    /** Every match of plain CSS or of `find …`, and the one element of any other form. */
    function findAll(rule, scope) {
        const first = findOne(rule, scope);
        const start = startOf(rule, scope.source);
        const css = rule.value.replace(/^find /, '');
        const root = css === rule.value ? start.getRootNode() : start;
        // Read as CSS, `closest tr` and the like match nothing. Only the `<tr/>` form is not CSS at all.
        const matches = css.includes('/>') ? [] : [...root.querySelectorAll(css)];
        return first && !matches.length ? [first] : matches;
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
        template: { resolve: findTemplate, voidsOthers: true },
        /** empty these elements first */
        clear: { resolve: findAll },
    };
    const ASPECTS = ROWS;
    const ASPECT_NAMES = Object.keys(ASPECTS);

    const isFailure = (outcome) => typeof outcome === 'string';
    const isError = (outcome) => isFailure(outcome) || (outcome >= 400 && outcome < 600);
    /** The patterns that match an outcome, the strongest first. A `wildcard` replaces the built-in `*` and `x`. */
    function patternsFor(outcome, wildcard) {
        if (isFailure(outcome))
            return [outcome, 'network', 'error'];
        const [a, b, c] = `${outcome}`;
        const ranges = wildcard
            ? [a + b + wildcard, a + wildcard.repeat(2)]
            : [a + b + '*', a + b + 'x', a + '*', a + 'x', a + '**', a + 'xx'];
        const catchAlls = wildcard ? [wildcard.repeat(3)] : ['*', 'x', '***', 'xxx'];
        return [a + b + c, ...ranges, ...(outcome === 200 ? [] : catchAlls), ...(isError(outcome) ? ['error'] : [])];
    }

    // How the attributes are spelt.
    const RULE_NAME = new RegExp(`^(?:data-)?(hx-(${ASPECT_NAMES.join('|')})-(.+?))(?::inherited)?$`);
    /** The names on an element that have the form of a rule. Of two spellings of one name, the plainer comes first. */
    function ruleNamesAmong(attributes) {
        const names = [];
        for (const attribute of attributes) {
            const [, bareName, aspect, pattern] = RULE_NAME.exec(attribute) ?? [];
            if (aspect)
                names.push({ attribute, bareName, aspect: aspect, pattern });
        }
        return names.sort((a, b) => a.attribute.length - b.attribute.length);
    }
    const isHtmxAttribute = (attribute) => attribute.includes('hx-');
    /** The value of an `hx-` attribute in any of its spellings. */
    const attributeOf = (element, name) => element.getAttribute(name) || element.getAttribute(`data-${name}`) || '';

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
            if (!attributes.some(isHtmxAttribute))
                continue;
            const isAncestor = carrier !== source;
            if (isAncestor && !inheritsByList)
                cutOff.push(attributeOf(carrier, 'hx-disinherit'));
            const passedOn = isAncestor && inheritsByList ? attributeOf(carrier, 'hx-inherit') : '*';
            for (const name of ruleNamesAmong(attributes)) {
                if (!patterns.includes(name.pattern))
                    continue;
                const rule = { ...name, carrier, value: carrier.getAttribute(name.attribute).trim() };
                const reachesSource = listsName(passedOn, rule.bareName) && !cutOff.some((list) => listsName(list, rule.bareName));
                if (!rule.value || !reachesSource)
                    continue;
                if (endsSearch(rule))
                    cutOff.push(rule.bareName);
                else
                    rules.push(rule);
            }
        }
        // The sort is stable, so the nearest stays first among rules of one pattern.
        return rules.sort((a, b) => patterns.indexOf(a.pattern) - patterns.indexOf(b.pattern));
    }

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
    function contestsFor(exchange, outcome) {
        const contests = {};
        for (const rule of rulesFor(exchange.core, exchange.source, outcome)) {
            if (rule.aspect === 'target' && isTargetOutranked(rule, exchange, outcome))
                continue;
            contests[rule.aspect] = [...(contests[rule.aspect] ?? []), rule];
        }
        // The server has chosen the place, so it is its body that goes there.
        if (isRetargeted(exchange) && !contests.target)
            delete contests.template;
        return contests;
    }

    // Decides what becomes of a response. It reports nothing and changes nothing.
    const winnersOf = ({ contests }) => Object.values(contests).map(([winner]) => winner);
    function makePlan(exchange) {
        const { outcome } = exchange;
        const contests = contestsFor(exchange, outcome);
        const plan = { outcome, contests, values: {}, problems: [], isVoided: false, verdict: 'leave' };
        resolveWinners(plan, exchange);
        if (plan.isVoided)
            keepOnly(plan, []);
        dropWhatCannotBeUnselected(plan, exchange);
        plan.verdict = verdictOf(plan, exchange);
        return plan;
    }
    function resolveWinners(plan, exchange) {
        for (const rule of winnersOf(plan)) {
            const { resolve, needs, voidsOthers } = ASPECTS[rule.aspect];
            try {
                const value = resolve(rule, exchange);
                if (!needs || exchange.core.has[needs])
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
            if (kept.includes(winner.aspect) || plan.problems.some(({ rule }) => rule === winner))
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
    function verdictOf({ values, outcome }, exchange) {
        // A failure has no body, so it has something to show only with a template.
        const hasContent = !isFailure(outcome) || !!values.template;
        return keepsTarget(exchange, outcome) || (values.target && hasContent) ? 'swap' : 'leave';
    }

    /** How the versions of htmx differ: the first that has each trait, and the first that no longer has it. */
    const CAPABILITIES = {
        /** A response's selection can be changed. */
        select: ['2.0.0'],
        /** A response's selection can be switched off. */
        unselect: ['2.0.5'],
        /** A response's history entry can be changed. */
        pushUrl: ['2.0.8'],
        /** An extension can start a whole swap, with `scroll:` and `show:`. */
        ownSwap: ['2.0.0'],
        /** That swap follows `swap:` and `transition:` too. */
        ownSwapDelay: ['2.0.5'],
        /** `htmx.config.disableInheritance` counts. */
        disableInheritance: ['2.0.0', '4.0.0'],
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

    function clear(elements, source) {
        for (const node of elements.flatMap((element) => [...element.childNodes])) {
            // htmx has yet to read what the source inherits, so a node that holds the source goes last.
            if (node.contains(source))
                queueMicrotask(() => node.remove());
            else
                node.remove();
        }
    }

    /** Read from the whole list, since asking for one that CORS hides logs an error. */
    const hasHeader = (xhr, name) => new RegExp(`^${name}:`, 'im').test(xhr.getAllResponseHeaders());
    function exchangeOf(core, api, info, outcome) {
        const { xhr, etc } = info;
        const source = info.requestConfig.elt;
        const inherits = (name) => !!api.getClosestAttributeValue(source, name);
        return {
            core,
            source,
            outcome,
            target: info.target,
            hasRetargetHeader: hasHeader(xhr, 'hx-retarget'),
            namesTarget: () => !!(info.boosted || etc.returnPromise) || inherits('hx-target'),
            canUnselect: () => !info.select && !hasHeader(xhr, 'hx-reselect') && (core.has.unselect || !inherits('hx-select')),
        };
    }

    function nearestSwitch(element) {
        if (!element)
            return;
        // Split as htmx does it: only at commas, with spaces dropped.
        const names = attributeOf(element, 'hx-ext').replaceAll(' ', '').split(',');
        const name = names.find((one) => one === NAME || one === `ignore:${NAME}`);
        return name ? { holder: element, isOn: name === NAME } : nearestSwitch(element.parentElement);
    }

    function swapOurselves(core, api, info, target, html) {
        const source = info.requestConfig.elt;
        const spec = api.getSwapSpecification(source, info.etc.swapOverride);
        if (core.has.ownSwap)
            api.swap(target, html, spec, { contextElement: source, eventInfo: info });
        else
            insertAndSettle(api, info, target, html, spec);
    }
    /** htmx 1.9 reads `hx-select` from the element that it is given. This one unsets it, and keeps the source's extensions. */
    const withoutSelection = (source) => ({ parentElement: source, getAttribute: () => 'unset' });
    /** htmx 1.9 offers only the insertion. */
    function insertAndSettle(api, info, target, html, spec) {
        const settleInfo = api.makeSettleInfo(target);
        api.selectAndSwap(spec.swapStyle, target, withoutSelection(info.requestConfig.elt), html, settleInfo);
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
    const isIgnored = (source) => nearestSwitch(source)?.isOn === false;
    function extendHtmx2(htmx) {
        let api;
        const core = coreOf(htmx, (from, selector) => api.querySelectorExt(from, selector));
        /** Has an entry for each request that was sent from inside `hx-ext`. */
        const needsRouting = new WeakMap();
        function onEvent(name, { detail: info }) {
            // A request with a handler of its own, such as a preload, is not for the page.
            if (name === 'htmx:beforeSend' && !info.etc.handler)
                watch(info);
            // Other extensions fire the swap event too, with no request behind it.
            if (name === 'htmx:beforeSwap' && info.requestConfig) {
                if (needsRouting.get(info.xhr) ?? !isIgnored(info.requestConfig.elt))
                    route(info);
            }
        }
        /** The request is the one thing that still reaches us once its source has left the page. */
        function watch(info) {
            const { xhr } = info;
            xhr.addEventListener('readystatechange', () => {
                if (xhr.readyState === 4 && xhr.status)
                    prepare(info);
            });
            xhr.addEventListener('error', () => fail(info, 'network'));
            xhr.addEventListener('timeout', () => fail(info, 'timeout'));
        }
        /** htmx settles the swap style and the history before it fires the swap event. */
        function prepare(info) {
            const { xhr, etc } = info;
            const plan = makePlan(exchangeOf(core, api, info, xhr.status));
            // Most responses are a 200 that no rule matches, which needs no more work.
            const isPlainSuccess = plan.outcome === 200 && !winnersOf(plan).length;
            needsRouting.set(xhr, !isPlainSuccess);
            if (isPlainSuccess)
                return;
            etc.swapOverride = plan.values.swap ?? etc.swapOverride;
            etc.push = plan.values['push-url'] ?? etc.push;
            routeOutsideHxExt(info);
        }
        /** For a target outside `hx-ext`, `onEvent` misses the swap event. Its dashed twin also follows the page's listeners. */
        function routeOutsideHxExt({ xhr, target }) {
            let isInside = false;
            api.withExtensions(target, (extension) => (isInside ||= extension.onEvent === onEvent));
            if (isInside)
                return;
            const onSwap = (event) => {
                const info = event.detail;
                if (info.xhr === xhr)
                    route(info);
            };
            target.addEventListener('htmx:before-swap', onSwap);
            xhr.addEventListener('loadend', () => target.removeEventListener('htmx:before-swap', onSwap));
        }
        /** Plans afresh, since a listener for the swap event may have changed a rule. */
        function route(info) {
            const exchange = exchangeOf(core, api, info, info.xhr.status);
            const plan = makePlan(exchange);
            const { target, select, template, clear: cleared = [] } = plan.values;
            reportProblems(plan, exchange.source);
            if (template || select === 'unset')
                info.selectOverride = core.has.unselect ? 'unset' : '';
            else if (select)
                info.selectOverride = select;
            if (template)
                info.serverResponse = template.innerHTML;
            if (plan.verdict === 'swap') {
                info.target = target ?? info.target;
                info.shouldSwap = true;
                info.isError = info.isError
                    ? !isOn(htmx.config.responseTargetUnsetsError)
                    : plan.outcome !== 200 && isOn(htmx.config.responseTargetSetsError);
            }
            clear(cleared, exchange.source);
        }
        function fail(info, failure) {
            const exchange = exchangeOf(core, api, info, failure);
            const plan = makePlan(exchange);
            const { target, swap, template, clear: cleared = [] } = plan.values;
            reportProblems(plan, exchange.source);
            clear(cleared, exchange.source);
            if (plan.verdict !== 'swap')
                return;
            info.etc.swapOverride = swap ?? info.etc.swapOverride;
            swapOurselves(core, api, info, target, template.innerHTML);
        }
        htmx.defineExtension(NAME, {
            init(coreApi) {
                api = coreApi;
            },
            onEvent,
        });
    }

    // The adapter for htmx 4.
    /** Marks an htmx that has been offered the extension. A second copy of our script would not share a WeakSet. */
    const OFFERED = Symbol.for(NAME);
    /** htmx 4 applies `noSwap` after our last hook, by writing `none` here. */
    function withstandNoSwap(ctx) {
        const { swap } = ctx;
        Object.defineProperty(ctx, 'swap', { get: () => swap, set() { } });
    }
    function extendHtmx4(htmx) {
        let api;
        const core = coreOf(htmx, (from, selector) => htmx.find(from, selector));
        const plans = new WeakMap();
        /** Writes the plan into the context. `isDropped` says that htmx by itself would swap nothing. */
        function route(source, ctx, outcome, isDropped) {
            const { hx } = ctx;
            if (ctx.request.headers['HX-History-Restore-Request'] || hx.redirect || hx.location || hx.refresh === 'true')
                return;
            const plan = makePlan({
                core,
                source,
                outcome,
                target: hx.retarget ? htmx.find(source, hx.retarget) : (ctx.target ?? source),
                hasRetargetHeader: !!hx.retarget,
                // htmx.ajax makes up an event without a type, unless it is given one.
                namesTarget: () => ctx.target !== source || !!ctx.event || !ctx.sourceEvent.type || !!api.attributeValue(source, 'hx-target'),
                canUnselect: () => true,
            });
            const { target, swap, select, template, 'push-url': push } = plan.values;
            plans.set(ctx, plan);
            reportProblems(plan, source);
            // htmx updates history even for a response that it drops. A rule may stop that, but not start it.
            if (push === 'false')
                ctx.push = ctx.replace = 'false';
            if (isDropped && plan.verdict === 'leave')
                return;
            ctx.swap = hx.reswap || swap || ctx.swap;
            if (isDropped)
                withstandNoSwap(ctx);
            ctx.push = push ?? ctx.push;
            if (select)
                ctx.select = select === 'unset' ? '' : select;
            if (template) {
                ctx.text = template.innerHTML;
                ctx.select = ctx.selectOOB = hx.reselect = '';
            }
            if (target) {
                ctx.target = target;
                hx.retarget = '';
            }
        }
        const extension = {
            init(coreApi) {
                api = coreApi;
            },
            htmx_after_request(source, { ctx }) {
                // htmx goes by the first of 404, 40x and 4xx that either noSwap or an hx-status: attribute has.
                const noSwap = htmx.config.noSwap.map(String);
                const deciding = patternsFor(ctx.response.status, 'x').find((pattern) => noSwap.includes(pattern) || api.attributeValue(source, `hx-status:${pattern}`));
                route(source, ctx, ctx.response.status, noSwap.includes(deciding));
            },
            htmx_before_swap(_source, { ctx, tasks }) {
                const plan = plans.get(ctx);
                if (!plan)
                    return true;
                const { target, clear = [] } = plan.values;
                // A rule outranks the `target:` modifier, unless hx-status: or a listener has outranked the rule.
                if (target && tasks[0]?.type === 'main' && ctx.target === target)
                    tasks[0].target = target;
                // As tasks of htmx's, these are cancelled with the swap.
                for (const element of clear) {
                    tasks.unshift({ target: element, fragment: new DocumentFragment(), swapSpec: 'innerHTML' });
                }
                // Left to htmx, this error would replace the ordinary target, which is often the form.
                return !(plan.isVoided && plan.verdict === 'leave' && ctx.response.status >= 400);
            },
            // Not htmx:error, which misses a body cut short in Firefox: that comes as an AbortError, though nothing aborted.
            htmx_finally_request(source, { ctx }) {
                const failedInTransit = ctx.status.startsWith('error') && ctx.fetch && ctx.text === undefined;
                const failure = failedInTransit && (ctx.request.signal.reason || 'network');
                if (failure !== 'network' && failure !== 'timeout')
                    return;
                const failed = { ...ctx, hx: {}, response: { status: 0 }, text: '' };
                route(source, failed, failure, true);
                failed.push = failed.replace = 'false';
                // For clearing alone. A routed swap withstands this, as it does noSwap.
                failed.swap = 'none';
                const plan = plans.get(failed);
                if (plan?.verdict === 'swap' || plan?.values.clear)
                    void htmx.swap(failed);
            },
        };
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
    /** Calls `use` as soon as `window.htmx` exists, which with a deferred htmx is later than our script. */
    function withGlobalHtmx(use) {
        function check() {
            // Until htmx loads, an element with the id "htmx" would answer to this name.
            const { htmx } = window;
            if (!isHtmx(htmx) && document.readyState !== 'complete')
                return;
            for (const type of LOADING_EVENTS)
                document.removeEventListener(type, check, true);
            if (isHtmx(htmx))
                use(htmx);
            else
                complain('htmx is not loaded');
        }
        for (const type of LOADING_EVENTS)
            document.addEventListener(type, check, true);
        check();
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
            if (!holder.contains(rule.carrier))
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
    const isBoosted = (core, element) => element.matches('a[href], form') && !['', 'false'].includes(core.inherited(element, 'hx-boost'));
    const isSource = (core, element) => REQUEST_ATTRIBUTES.some((name) => element.hasAttribute(name) || element.hasAttribute(`data-${name}`)) ||
        isBoosted(core, element);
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
    const rulesOn = (carrier) => ruleNamesAmong(carrier.getAttributeNames())
        .filter(({ pattern }) => !/^oob\b/.test(pattern))
        .map((name) => ({ ...name, carrier, value: attributeOf(carrier, name.attribute).trim() }));

    // A request that is only imagined, and put to the same plan as a real one.
    function imagineExchange(core, source, outcome) {
        return {
            core,
            source,
            outcome,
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
            return { value: ASPECTS[rule.aspect].resolve(rule, scope) };
        }
        catch (error) {
            return { error: error };
        }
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
            const isUnderSelect = rule.aspect === 'template' && !trial.canUnselect();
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

    // A rule that wins, but that another attribute makes useless or harmful.
    /** Whether htmx 4's own attribute for this status sets a key, and so has the last word on it. */
    const isSetByHxStatus = ({ core, source, outcome }, key) => isHtmx4(core.htmx) &&
        patternsFor(outcome, 'x').some((pattern) => core.inherited(source, `hx-status:${pattern}`).includes(key));
    function checkSwapHidesError(rule, trial) {
        const { core, source, outcome, contests } = trial;
        if (rule.aspect !== 'target' || !isError(outcome) || contests.swap || isSetByHxStatus(trial, 'swap'))
            return;
        const style = /^\s*(none|delete)\b/.exec(core.inherited(source, 'hx-swap'))?.[1];
        if (!style || (isFailure(outcome) && !contests.template))
            return;
        return findingFor(rule, 'error-hidden-by-swap', `shows nothing: hx-swap="${style}" on ${nameOf(source)} ${style === 'none' ? 'drops the error' : 'deletes that target'}.`, `Add hx-swap-${rule.pattern}="innerHTML".`);
    }
    function checkSelectHidesError(rule, trial) {
        const { core, source, outcome, contests } = trial;
        if (rule.aspect !== 'target' || isFailure(outcome) || !isError(outcome))
            return;
        const selector = core.inherited(source, 'hx-select');
        if (!selector || contests.select || contests.template || isSetByHxStatus(trial, 'select'))
            return;
        return findingFor(rule, 'error-hidden-by-select', `is left blank by an error that lacks "${selector}", the hx-select of ${nameOf(source)}.`, !core.has.unselect
            ? `Upgrade to htmx ${firstVersionWith('unselect')} and add a select rule, or send errors that have that part.`
            : `Add hx-select-${rule.pattern}="unset".`);
    }
    const digitsIn = (rule) => rule.pattern.replace(/\D/g, '').length;
    function checkBodyReplaced(rule, { outcome, contests }) {
        const [target] = contests.target ?? [];
        const changesBody = rule.aspect === (contests.template ? 'template' : 'select') && rule.value !== 'unset';
        if (!changesBody || !target || isFailure(outcome))
            return;
        const isInherited = rule.carrier !== target.carrier && rule.carrier.contains(target.carrier);
        if (!isInherited || digitsIn(target) <= digitsIn(rule))
            return;
        return {
            kind: 'body-replaced',
            element: target.carrier,
            cause: `${quote(target)} does not get the whole response: it inherits ${quote(rule)} from ${nameOf(rule.carrier)}.`,
            fix: `Add hx-${rule.aspect}-${rule.pattern}="unset" here, or give that rule a narrower pattern.`,
        };
    }

    function checkSelector(rule, scope) {
        const { error } = tryRule(rule, scope);
        if (!error)
            return;
        if (!(error instanceof BrokenRule)) {
            return findingFor(rule, 'invalid-selector', 'is not a valid selector.', 'Correct its syntax.');
        }
        const wanted = rule.aspect === 'template' ? '<template>' : 'element';
        const from = isRelative(rule.value) ? ` from ${nameOf(scope.source)}, which makes the request` : '';
        return findingFor(rule, 'selector-finds-nothing', `finds no ${wanted}${from}.`, `Correct it, or add that ${wanted} to the page.`);
    }

    /** What is wrong with a rule that wins a trial. */
    const checkWinner = (rule, trial) => [
        checkActivation(rule, trial),
        checkSelector(rule, trial),
        checkVersion(trial.core, rule),
        checkVersionForOutcome(rule, trial),
        checkSwapHidesError(rule, trial),
        checkSelectHidesError(rule, trial),
        checkBodyReplaced(rule, trial),
    ].filter((finding) => finding !== undefined);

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
        const samples = new Map();
        return (element) => {
            const patterns = selfAndAncestors(element).flatMap((carrier) => rulesOn(carrier).map(({ pattern }) => pattern));
            const key = patterns.join(' ');
            if (!samples.has(key))
                samples.set(key, sampleOutcomes(core, patterns));
            return samples.get(key);
        };
    }

    function unknownStatus(core, rule) {
        const ranges = patternsOf(core, 404).filter((pattern) => /^4.\D$/.test(pattern));
        return findingFor(rule, 'unknown-status', `is no rule: "${rule.pattern}" is not a status pattern.`, `End the name in a code (404), a range (${ranges.join(', ')}), error, network or timeout.`);
    }

    // A rule that has no effect on any request.
    const isSame = (a, b) => a.carrier === b?.carrier && a.attribute === b.attribute;
    /** All that the lookup asks of a child that has no attributes. A real one would change the page. */
    const bareChildOf = (parentElement) => ({ parentElement, getAttributeNames: () => [] });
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
        const wins = (trial) => matters(rule, trial) && isSame(rule, winnerOf(trial, rule.aspect));
        if (won.some(wins))
            return;
        const trials = nearestTrials(core, rule, outcomesFor);
        if (trials.some(wins))
            return;
        const never = (why, fix) => findingFor(rule, 'never-wins', `can never apply: ${why}.`, fix);
        const [trial] = trials;
        const [winner, ...beaten] = trial.contests[rule.aspect] ?? [];
        if (!matters(rule, trial))
            return never('a failure has no body and never changes history', 'Remove it.');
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

    function remembered(compute) {
        const values = new Map();
        return (key) => {
            if (!values.has(key))
                values.set(key, compute(key));
            return values.get(key);
        };
    }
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
            while (matches[index] && (from.contains(matches[index]) || matches[index].contains(from)))
                index += step;
            return matches[index];
        }
        return { ...core, find };
    }

    function audit(view, roots) {
        const core = withQuickFind(view);
        const outcomesFor = samplerFor(core);
        const elements = [...new Set(roots.flatMap(elementsIn))];
        const findings = [];
        const wins = new Map(elements.map((element) => [element, []]));
        for (const source of elements.filter((element) => isSource(core, element))) {
            for (const outcome of outcomesFor(source)) {
                const trial = tryOutcome(core, source, outcome);
                for (const [rule] of Object.values(trial.contests)) {
                    wins.get(rule.carrier)?.push({ attribute: rule.attribute, trial });
                    findings.push(...checkWinner(rule, trial));
                }
            }
        }
        const patterns = new Set(OUTCOMES.flatMap((outcome) => patternsOf(core, outcome)));
        for (const rule of elements.flatMap(rulesOn)) {
            const won = wins.get(rule.carrier).flatMap(({ attribute, trial }) => (attribute === rule.attribute ? trial : []));
            if (patterns.has(rule.pattern))
                findings.push(...checkWritten(core, rule, won, outcomesFor));
            else
                findings.push(unknownStatus(core, rule));
        }
        return withoutRepeats(findings.filter((finding) => finding !== undefined));
    }
    /** What is wrong with a rule, given all the trials that it wins. */
    function checkWritten(core, rule, won, outcomesFor) {
        if (!rule.value || endsSearch(rule))
            return [];
        const selector = checkSelector(rule, { core, source: rule.carrier });
        return [
            // From the carrier, a relative selector shows only whether it is valid.
            selector?.kind === 'selector-finds-nothing' && isRelative(rule.value) ? undefined : selector,
            checkVersion(core, rule),
            checkOnControl(core, rule) ??
                checkNeverWins(core, rule, won, outcomesFor) ??
                checkNoTemplate(rule, won) ??
                checkNoTarget(rule, won),
        ];
    }
    function withoutRepeats(findings) {
        const seen = new Map(findings.map(({ element }) => [element, new Set()]));
        return findings.filter(({ element, cause }) => !seen.get(element).has(cause) && seen.get(element).add(cause));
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
        const core = coreOf(htmx, (from, selector) => htmx.find(from, selector));
        return Object.assign(core, {
            htmx,
            inherited(element, name) {
                const valueOn = (holder) => ((holder === element || htmx.config.implicitInheritance) && attributeOf(holder, name)) ||
                    attributeOf(holder, `${name}:inherited`);
                return selfAndAncestors(element).map(valueOn).find(Boolean) ?? '';
            },
            swaps: (status) => !htmx.config.noSwap.some((pattern) => patternsFor(status, 'x').includes(`${pattern}`)),
        });
    }

    const explained = ({ attribute, value, carrier }) => ({ attribute, value, element: carrier });
    function explain(core, source, outcome) {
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

    // Audits the page when it has loaded and each piece that htmx adds to it, and warns of what is new.
    /** By markup, not by identity: polling swaps in the same mistake again and again. htmx itself changes `class`. */
    const keyOf = ({ element, cause }) => [cause, ...element.getAttributeNames().map((name) => /^(id$|(data-)?hx-)/.test(name) && element.getAttribute(name))]
        .filter(Boolean)
        .join();
    // The console would read a `%c` in the markup as a format.
    const warn = ({ cause, fix, element }) => console.warn(`${NAME}: ${cause} ${fix}`.replace(/%(?=[a-z%])/gi, '%%'), element);
    function startWarnings(core) {
        const warned = new Set();
        const waiting = new Set();
        function warnOfWaiting() {
            const roots = [...waiting].filter((root) => root.isConnected);
            waiting.clear();
            for (const finding of audit(core, roots)) {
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
        startWarnings(core);
        return (htmx.responseTargets = {
            explain: (element, outcome) => explain(core, element, outcome),
            audit(root = document) {
                if (!root?.querySelectorAll)
                    throw new TypeError(`${NAME}: audit() takes an element or a document, not ${String(root)}`);
                return audit(core, [root]);
            },
        });
    }

    // The debug build's entry for a script tag.
    withGlobalHtmx(debug);

})();
//# sourceMappingURL=response-targets.debug.js.map
