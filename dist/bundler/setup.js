import { logError, isHtmx, isHtmx4, NAME, extendFull, DEFAULTS } from './full-build.js';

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

export { register, startBundled };
