(function () {
    'use strict';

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

    /** Calls `use` as soon as `window.htmx` exists, which with a deferred htmx is later than our script. */
    const withGlobalHtmx = (use) => {
        function check() {
            // Until htmx loads, an element with the id "htmx" would answer to this name.
            const { htmx } = window;
            const waiting = !htmx?.config && document.readyState !== 'complete';
            for (const type of ['load', 'DOMContentLoaded', 'readystatechange']) {
                document[waiting ? 'addEventListener' : 'removeEventListener'](type, check, true);
            }
            if (htmx?.config)
                use(htmx);
            else if (!waiting)
                complain('htmx is not loaded');
        }
        check();
    };

    // The entry for a script tag.
    withGlobalHtmx(extend);

})();
//# sourceMappingURL=response-targets.js.map
