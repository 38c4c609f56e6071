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

    // The entry for a script tag.
    withGlobalHtmx(extend);

})();
//# sourceMappingURL=response-targets.js.map
