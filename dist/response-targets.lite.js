(function () {
    'use strict';

    const isHtmx4 = (htmx) => 'registerExtension' in htmx;
    function isHtmx(candidate) {
        const { config, defineExtension, registerExtension } = (candidate ?? {});
        return !!config && !!(defineExtension ?? registerExtension);
    }

    const NAME = 'response-targets';
    const logError = (message) => console.error(`${NAME}: ${message}`);

    const LITE_DEFAULTS = {
        responseTargetWildcard: false,
        responseTargetPrefersRetargetHeader: true,
        responseTargetPrefersExisting: false,
        responseTargetUnsetsError: true,
        responseTargetSetsError: false,
        responseTargetEscapesPlainText: false,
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

    const isErrorStatus = (status) => status >= 400 && status < 600;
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
    const CONNECTION_PATTERNS = ['timeout', 'network', 'error'];

    /** How the versions of htmx differ: the first that has each trait, and the first that no longer has it. */
    // Routing asks only these two, so the lite build does without the table.
    const isHtmx2 = ({ htmx }) => htmx.version[0] === '2';
    /** The `textContent` style inserts a response without parsing it. */
    const hasRawTextContent = isHtmx2;
    /** `htmx.config.disableInheritance` counts. */
    const hasDisableInheritance = isHtmx2;

    /** Any word passes for an aspect, so that a build can tell of one that it lacks. `hx-on-` and `hx-status-` are htmx's own. */
    const RULE_NAME = /^(?:data-)?(hx-(?!on-|status-)(\w+(?:-url)?)-(.+?))(.inherited)?$/;
    /** Takes an attribute's name apart. It is empty unless the name has the form of a rule. */
    const ruleNameOf = (attribute, { prefix }) => (RULE_NAME.exec(attribute) || (prefix && RULE_NAME.exec(attribute.replace(prefix, 'hx-'))) || []);
    const withMetaCharacter = (name, { metaCharacter }) => name.replaceAll(':', metaCharacter || ':');
    const isHtmxAttribute = (attribute, { prefix }) => attribute.includes('hx-') || (!!prefix && attribute.startsWith(prefix));
    /** Of two spellings of one name the shorter is the plainer, and `hx-` is plainer than any other prefix. */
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
    const closest = (element, selector) => methodsOf(element).closest.call(element, selector);
    // The next two run for every ancestor of every request's element, where `methodsOf` would take twice as long.
    const attributeNamesOf = (element) => typeof element.getAttributeNames === 'function'
        ? element.getAttributeNames()
        : Element.prototype.getAttributeNames.call(element);
    function parentOf(element) {
        const { parentElement, parentNode } = element;
        return parentElement === parentNode ? parentElement : Reflect.get(Node.prototype, 'parentElement', element);
    }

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

    /** Thrown for a value that is well formed but names nothing usable. An invalid selector throws the browser's own error. */
    class BrokenRule extends Error {
    }

    /** Whether what a selector finds depends on where the search starts. */
    const isRelative = (selector) => /^(closest|find|next|previous|host\b)/.test(selector);
    /** Plain selectors start from the body if the source has left the page, or is in a shadow root and the rule is not. */
    const startOf = ({ value, carrier }, source) => (source.isConnected && contains(carrier, source)) || isRelative(value) ? source : document.body;
    const isInPage = (found) => isElement(found) && found.isConnected;
    /** What `hx-target` would find, except that `this` is the element with the rule. */
    function findOne(rule, { core, source }) {
        const found = rule.value === 'this' ? rule.carrier : core.find(startOf(rule, source), rule.value);
        return isInPage(found) ? found : undefined;
    }

    function findTarget(rule, scope) {
        const target = rule.value === 'default' ? scope.usualTarget : findOne(rule, scope);
        if (!target?.isConnected)
            throw new BrokenRule('no target found');
        return target;
    }

    // The part of a plan that both builds make: where a response goes, once the server and the options have had their say.
    const obeysRetarget = ({ isRetargeted, core }) => isRetargeted() && isOn(core.htmx.config.responseTargetPrefersRetargetHeader);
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

    // Tells the console and the page of a broken rule.
    function reportProblem({ attribute, value }, error, source, status) {
        const message = `${attribute}="${value}": ${error instanceof BrokenRule ? error.message : error}`;
        const detail = { attribute, value, status, message };
        const audience = source.isConnected ? source : document;
        logError(message);
        audience.dispatchEvent(new CustomEvent(`${NAME}:error`, { bubbles: true, composed: true, detail }));
    }

    const reported = new Set();
    function reportNeedsFullBuild(name) {
        if (!reported.has(name))
            logError(`${name} needs the full ${NAME}.min.js`);
        reported.add(name);
    }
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
    /** A failed connection has nothing to route, but may be what a rule of the full build was waiting for. */
    const checkRulesForNoResponse = (core, source) => checkedRules(core, source, CONNECTION_PATTERNS);
    function planQuietly(exchange) {
        const { core, source, outcome } = exchange;
        return planTarget(checkedRules(core, source, patternsForStatus(outcome, wildcardOf(core.htmx.config))), exchange);
    }
    function planAndReport(exchange) {
        const plan = planQuietly(exchange);
        if (plan.error)
            reportProblem(plan.rule, plan.error, exchange.source, exchange.outcome);
        return plan;
    }

    /** What the nearest `hx-ext` that names us says: on, or off by `ignore:`. Nothing if none does. */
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
    function extendHtmx2(htmx, hooks) {
        let core;
        const sentFromInside = new WeakSet();
        /**
         * For a target outside `hx-ext`, `onEvent` misses the swap event. Its dashed twin also follows the page's listeners.
         * An element gets this listener once, however many requests it is the target of.
         */
        function onSwapAtTarget(event) {
            const { detail, target } = event;
            // Asked only now, since an `HX-Trigger` listener may just have taken the target out of the page.
            if (target === this && sentFromInside.has(detail.xhr) && !isSwitchedOn(this))
                hooks['htmx:beforeSwap'](core, detail);
        }
        function onSend({ xhr, target }) {
            sentFromInside.add(xhr);
            target.addEventListener('htmx:before-swap', onSwapAtTarget);
        }
        /** Other extensions fire the swap event with no request behind it. And the target brings it for a source that is off. */
        const isForUs = ({ xhr, requestConfig }) => sentFromInside.has(xhr) || (requestConfig && isSwitchedOn(requestConfig.elt) !== false);
        htmx.defineExtension(NAME, {
            init(api) {
                core = { htmx, api, find: api.querySelectorExt };
            },
            // Some twenty events of each request come here, so `detail` is read only for those that matter.
            onEvent(name, event) {
                if (name === 'htmx:beforeSend')
                    onSend(event.detail);
                if (name !== 'htmx:beforeSwap' || isForUs(event.detail))
                    hooks[name]?.(core, event.detail);
            },
        });
    }

    /** Only an object or an array. The look at its start spares HTML the time of an exception. */
    function parseJson(text) {
        try {
            return /^\s*[[{]/.test(text) && JSON.parse(text);
        }
        catch {
            return false;
        }
    }
    /** The label alone does not tell: PHP calls JSON `text/html`, and some servers call everything JSON. */
    const isJson = (text, mediaType) => mediaType.includes('json') ? !/^\s*</.test(text) : !!parseJson(text);

    // Every text that a request held, wherever it travelled. A plain-text error may quote any of them.
    function percentDecoded(text) {
        try {
            return decodeURIComponent(text);
        }
        catch {
            return text;
        }
    }
    /** The decoded path segments and query values of a URL. */
    const piecesOf = (url) => [
        url.split(/[/?]/).map(percentDecoded),
        new URLSearchParams(url.replace('?', '&')),
    ];
    /** htmx 4 encodes the answer to a prompt, which it sends in a header. */
    const headerValuesOf = (headers) => Object.values({ ...headers }).map((value) => [value, percentDecoded(`${value}`)]);
    function partsOf(value) {
        if (typeof value === 'string')
            return [parseJson(value)];
        if (value instanceof File)
            return [value.name];
        // htmx 2 wraps its FormData in a proxy. Only `entries` reads that in linear time, whatever the fields are called.
        if (value instanceof FormData || value instanceof URLSearchParams)
            return [...value.entries()].flat();
        return value && typeof value === 'object' ? Object.entries(value).flat() : [];
    }
    /** The names and values at any depth, also inside JSON. */
    function textsIn(values) {
        // The loop also visits what it adds, so deep nesting cannot overflow the stack.
        const found = new Set(values);
        for (const value of found)
            for (const part of partsOf(value))
                found.add(part);
        return [...found].filter((value) => typeof value === 'string');
    }

    // Text stays text. JSON and plain-text errors echo what was typed, so they must never reach an HTML parser as they are.
    /** In lower case. There are several if a proxy has doubled the header. */
    const mediaTypesIn = (contentType) => contentType?.toLowerCase().match(/[\w-]+\/[\w.+-]+/g) ?? [];
    /** Of several media types the last one counts, as it does for the browser. */
    const mediaTypeOf = (contentType) => mediaTypesIn(contentType).pop() ?? '';
    /** Go and Rust servers also send their own fragments as plain text. Those start with a tag that nobody has typed. */
    function quotesTypedMarkup(text, { sentValues }) {
        const values = sentValues();
        if (!values)
            return true;
        const start = text.trimStart();
        const isFragment = /^<[a-z!/]/i.test(start);
        return textsIn(values).some((sent) => {
            if (!sent.includes('<'))
                return false;
            // Only the first line is compared, because line ends change on the way.
            const [firstAncestors] = sent.trim().split(/[\r\n]/);
            return !isFragment || (firstAncestors !== '<' && start.startsWith(firstAncestors));
        });
    }
    const tagsIn = (text) => text.toLowerCase().match(/<[a-z!/][^\s/<>]*/g) ?? [];
    /** Whether a body that a listener has rewritten is still the server's text, as opposed to HTML that the page has made. */
    function keepsServersText(received, rewritten) {
        const receivedTags = new Set(tagsIn(received));
        return received.includes(rewritten) || tagsIn(rewritten).some((tag) => receivedTags.has(tag));
    }
    /** Any parser would turn a carriage return into a line feed. */
    const escapeHtml = (text) => text.replace(/[&<\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    /** A routed body in the form in which htmx may parse it. */
    function escapeText(text, exchange) {
        const mediaType = exchange.mediaType();
        // JSON's own escapes keep the values as they are, for an extension that parses them.
        if (isJson(text, mediaType))
            return text.replaceAll('<', '\\u003c').replace(/&(?=#?\w+;)/g, '\\u0026');
        const isLiteral = mediaType === 'text/plain' &&
            isErrorStatus(exchange.outcome) &&
            (isOn(exchange.core.htmx.config.responseTargetEscapesPlainText) ||
                quotesTypedMarkup(exchange.receivedText ?? text, exchange));
        return isLiteral ? escapeHtml(text) : text;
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
    /** By name in lower case. Asking for one header that CORS hides logs an error, so all are listed, once for a response. */
    function headersOf(xhr) {
        if (!headerLists.has(xhr)) {
            const lines = [...xhr.getAllResponseHeaders().matchAll(/(.+?): ?(.*)/g)];
            headerLists.set(xhr, new Map(lines.map(([, name, value]) => [name.toLowerCase(), value])));
        }
        return headerLists.get(xhr);
    }
    function sentValuesOf$1({ pathInfo, requestConfig: { headers, parameters } }) {
        // That is all that htmx 2 keeps of an object in a list, which the json-enc extension still sends whole.
        if (parameters instanceof FormData && [...parameters.values()].includes('[object Object]'))
            return;
        return [piecesOf(pathInfo.finalRequestPath), headerValuesOf(headers), parameters];
    }
    /** A listener that has made HTML of its own from the body has left the `Content-Type` behind. */
    function mediaTypeAfterListeners({ xhr, serverResponse = '' }) {
        const mediaType = mediaTypeOf(headersOf(xhr).get('content-type'));
        if (serverResponse === xhr.response)
            return mediaType;
        return mediaType === 'text/plain' && keepsServersText(xhr.response, serverResponse) ? mediaType : '';
    }
    function basicExchangeOf$1(core, info) {
        const { xhr, etc, target, requestConfig } = info;
        const source = requestConfig.elt;
        return {
            core,
            source,
            outcome: xhr.status,
            target,
            usualTarget: requestConfig.target,
            isRetargeted: () => !!target && !!headersOf(xhr).get('hx-retarget'),
            namesTarget: () => !!(info.boosted || etc.returnPromise || core.api.getClosestAttributeValue(source, 'hx-target')),
            mediaType: () => mediaTypeAfterListeners(info),
            receivedText: xhr.response,
            sentValues: () => sentValuesOf$1(info),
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
    const swapSpecOf = ({ api }, info) => api.getSwapSpecification(info.requestConfig.elt, info.swapOverride ?? headersOf(info.xhr).get('hx-reswap') ?? info.etc.swapOverride);
    /** The `textContent` style of htmx 2 is the one swap that does not parse what it is given. */
    const insertsRawText = (core, info) => hasRawTextContent(core) && swapSpecOf(core, info).swapStyle === 'textContent';
    function escapeBody(core, info, exchange) {
        const escaped = escapeText(info.serverResponse, exchange);
        if (escaped === info.serverResponse)
            return;
        if (!insertsRawText(core, info))
            info.serverResponse = escaped;
        skipHeadMerge(info.xhr);
    }

    // What the lite build does on htmx 1.9 and 2.
    const extendHtmx2Lite = (htmx) => extendHtmx2(htmx, { 'htmx:beforeSwap': onSwap, 'htmx:sendError': onNoResponse, 'htmx:timeout': onNoResponse });
    const onNoResponse = (core, { requestConfig }) => checkRulesForNoResponse(core, requestConfig.elt);
    function onSwap(core, info) {
        const exchange = basicExchangeOf$1(core, info);
        const { target } = planAndReport(exchange);
        if (!target)
            return;
        swapInto$1(target, core, info);
        escapeBody(core, info, exchange);
    }

    /**
     * What copies of our script know of each other. They share no variable, so it is kept on htmx under this key: `true`
     * once the full build runs it, and before that the lite build's `Core` of htmx 4, or `false`.
     */
    const INSTALLED = Symbol.for(NAME);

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
    const originals = new WeakMap();
    /** Only the body tells whether it must stay text, so it is escaped on its way to hx-head. */
    function escapeForHead(ctx, exchange) {
        const raw = ctx.response.raw;
        const read = raw.text.bind(raw);
        raw.text = async () => {
            const text = await read();
            const escaped = escapeText(text, exchange);
            if (escaped !== text)
                originals.set(ctx, text);
            return escaped;
        };
    }
    /** hx-head has passed the escaped body on to htmx, and we would escape it twice. */
    function unescapeAfterHead(ctx) {
        ctx.text = originals.get(ctx) ?? ctx.text;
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
    const sentValuesOf = ({ request: { action, headers, body } }) => [
        piecesOf(action),
        headerValuesOf(headers),
        body,
        // An extension may have encoded the body itself.
        piecesOf(`${body}`),
    ];
    function basicExchangeOf(core, ctx) {
        const { sourceElement: source, hx } = ctx;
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
            mediaType: () => mediaTypeOf(ctx.response.headers?.get('content-type')),
            sentValues: () => sentValuesOf(ctx),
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
    function swapInto(target, core, ctx, exchange) {
        ctx.target = target;
        ctx.hx.retarget = '';
        ctx.text &&= escapeText(ctx.text, exchange);
        if (handlingOf(core, ctx) === false)
            shieldFromStatusHandling(ctx, 'swap');
    }
    /** Sends the main content to the rule's one element, whatever the `target:` modifier and the hx-targets extension say. */
    function retargetMainSwap({ rule, target }, core, { ctx, tasks }) {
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
    const wouldSwapUnroutedError = (core, ctx) => isErrorStatus(ctx.response.status) && !handlingOf(core, ctx);
    /** The swap's events still fire, which hx-pending and others wait for. */
    function swapNothing({ ctx, tasks }) {
        tasks.length = 0;
        ctx.title = ctx.hx.pushurl = ctx.hx.replaceurl = ctx.push = ctx.replace = '';
    }

    // What the lite build does on htmx 4. The hooks stand in the order in which a request passes through them.
    const extendHtmx4Lite = (htmx) => extendHtmx4(htmx, hooksFor);
    function hooksFor(core) {
        const plans = new WeakMap();
        /** False once the full build has loaded too. */
        const isInCharge = () => core.htmx[INSTALLED] === core;
        core.htmx[INSTALLED] = core;
        beforeHeadMerge(core, (ctx) => {
            const exchange = basicExchangeOf(core, ctx);
            const plan = isInCharge() ? planQuietly(exchange) : {};
            if (plan.target)
                escapeForHead(ctx, exchange);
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
                if (plan.target)
                    swapInto(plan.target, core, ctx, exchange);
            },
            htmx_before_swap(_source, detail) {
                const plan = plans.get(detail.ctx);
                if (plan?.target)
                    retargetMainSwap(plan, core, detail);
                if (plan?.error && wouldSwapUnroutedError(core, detail.ctx))
                    swapNothing(detail);
            },
        };
    }

    /** Before 1.9.3 htmx gives an extension no way to resolve a target. */
    const isTooOld = ({ version }) => !/^(1\.9\.([3-9]|\d\d)|[2-9])/.test(version);
    const reportTooOld = ({ version }) => logError(`needs htmx 1.9.3 or later, found ${version}`);

    // The lite build: target rules, and a word about any other.
    function extendLite(htmx) {
        if (INSTALLED in htmx)
            return;
        htmx[INSTALLED] = false;
        if (isTooOld(htmx))
            return reportTooOld(htmx);
        fillInDefaults(htmx.config, LITE_DEFAULTS);
        if (isHtmx4(htmx))
            extendHtmx4Lite(htmx);
        else
            extendHtmx2Lite(htmx);
    }

    const LOADING_EVENTS = ['load', 'DOMContentLoaded', 'readystatechange'];
    /** Calls `use` as soon as `window.htmx` is another htmx than `known`. With a deferred htmx that is later than our script. */
    function withGlobalHtmx(use, ifMissing = () => logError('htmx is not loaded'), known) {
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

    // The lite build's entry for a script tag.
    withGlobalHtmx(extendLite);

})();
