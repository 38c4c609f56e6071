// A live example: its controls, its stage, its markup and a place for the lookup. client/main.ts brings it to life.
import { DEFAULT_VERSION, OUTCOME_CHOICES } from './choices.js'
import { codeBlock } from './code.js'
import { VERSIONS } from './files.js'
import { markup, type Html } from './html.js'
import type { Example } from './markdown.js'
import { stagePathOf, wholePageOf } from './stage.js'

/** The outcome that shows an example's point at the first click. */
const FIRST_OUTCOMES: Record<string, string> = {
  'the-server-fails': '502',
  'the-visitor-wants-to-carry-on': 'network',
  'the-server-hangs': 'timeout',
  'the-session-has-expired': '401-expired',
  'one-error-banner-for-the-whole-site': '502',
  'the-banner-in-bootstrap-5': '502',
  'the-banner-in-tailwind-4': '502',
  'a-checkbox-that-saves-itself': '500',
  'backoff-and-retry-after': '429',
  'to-the-login-page-and-back': '401-expired',
  'a-reload-link': '403',
  'a-message-that-goes-by-itself': '500',
  'a-toast-library': '500',
  'a-lazy-panel': '502',
  'an-endless-list': '502',
  'a-failed-row-delete': '409',
  'an-offline-message-with-a-retry-button': 'network',
  'clearing-after-success': '500',
  'an-expired-session': '401-expired',
  'a-message-from-a-json-api': '422-json',
  'an-error-dialog': '409',
  'the-servers-debug-page': '500-debug',
}

const options = (choices: string[][], chosen: string): Html[] =>
  choices.map(([value, label]) => markup`<option value="${value}"${value === chosen && ' selected'}>${label}</option>`)

/** `root` leads from the page to the top of the site. A frame gets its address once the service worker is ready. */
export function liveExample(example: Example, root: string): Html {
  const { id, title } = example
  const stageOf = (version: string): string => root + stagePathOf(example, version)
  const versions = VERSIONS.map((version) => [stageOf(version), version])
  return markup`
<section class="example" aria-label="Live example: ${title}">
  <div class="controls">
    <label>The server answers
      <select name="outcome" autocomplete="off">${options(OUTCOME_CHOICES, FIRST_OUTCOMES[id] ?? '')}</select></label>
    <label>htmx <select name="version" autocomplete="off">${options(versions, stageOf(DEFAULT_VERSION))}</select></label>
  </div>
  <div class="live"><p class="address"></p><iframe title="${title}"></iframe></div>
  <p class="off">This example is off. It needs JavaScript and a service worker, which browsers allow only over HTTPS or on localhost, and not in every private window.</p>
  <div class="lookup"></div>
  ${codeBlock(wholePageOf(example), 'html')}
</section>`
}
