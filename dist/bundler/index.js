import { earlierGlobal } from './page-htmx.js';
import htmx from 'htmx.org';
import { extendFull } from './full-build.js';
import { startBundled } from './setup.js';
export { register } from './setup.js';

// The entry `htmx-response-targets`, which registers with the htmx that runs the page.
startBundled(htmx, earlierGlobal, extendFull);
