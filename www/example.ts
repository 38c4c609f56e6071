// A live example: its controls, its stage, its markup and a place for the lookup. client/main.ts brings it to life.
import { DEFAULT_VERSION, OUTCOME_CHOICES } from './choices.js'
import { codeBlock } from './code.js'
import { BASE_LAYOUT, versionsFor, type LiveExample } from './examples.js'
import { markup, type Html } from './html.js'
import type { Example } from './markdown.js'
import { stagePathOf, wholePageOf } from './stage.js'

/** The outcome that shows an example's point at the first click. */
const FIRST_OUTCOMES: Record<string, string> = {
  'show-a-message-when-the-server-fails': '502',
  'add-a-try-again-button': 'network',
  'set-a-timeout': 'timeout',
  'handle-an-expired-session': '401-expired',
  'error-messages': '502',
  'show-details-from-the-response': '422-json',
  'modals-and-the-keyboard': '502',
  'send-the-user-to-the-login-page': '401-expired',
  'keep-the-form-while-the-user-signs-in': '401-expired',
  'show-one-error-banner-for-the-whole-site': '502',
  'style-the-banner-with-bootstrap-5': '502',
  'style-the-banner-with-tailwind-4': '502',
  'revert-a-checkbox-when-its-save-fails': '500',
  'retry-automatically-with-backoff': '429',
  'retry-when-the-browser-is-back-online': 'network',
  'warn-before-leaving-while-something-is-unsaved': '502',
  'redirect-to-the-login-page-and-back': '401-expired',
  'offer-a-reload-after-a-csrf-failure': '403',
  'hide-a-message-after-five-seconds': '500',
  'use-a-toast-library': '500',
  'retry-a-lazy-loaded-panel': '502',
  'retry-infinite-scroll': '502',
  'show-an-error-when-deleting-a-row-fails': '409',
  'show-an-offline-message-in-place': 'network',
  'clear-an-error-after-a-204': '500',
  'open-a-dialog-when-the-session-expires': '401-expired',
  'show-the-message-from-a-json-error': '422-json',
  'show-an-error-in-a-dialog': '409',
  'show-the-servers-debug-page': '500-debug',
}

const options = (choices: string[][], chosen: string): Html[] =>
  choices.map(([value, label]) => markup`<option value="${value}"${value === chosen && ' selected'}>${label}</option>`)

interface Presentation {
  /** The way from the page to the top of the site. */
  root: string
  /** The step before, whose lines are not marked as new. */
  earlier?: Example
  /** The example at the top of the front page, whose stage must fit on a phone's first screen. */
  isIntro?: boolean
}

/** What the reader finds typed in the guide's form. The first steps need a typo. */
function typedIn({ id, source }: Example): string {
  if (!source.includes('name="email"')) return ''
  return id in FIRST_OUTCOMES ? 'ada@example.com' : 'ada.example.com'
}

const SIGN_IN_OFFER = markup`<p class="sign-in" role="status" data-pagefind-ignore hidden>The session has expired, and this step has no rule for 401 yet.
  <button type="button">Sign in</button></p>`

const SERVER_SWITCH = markup`<label><input type="checkbox" role="switch" name="outcome" value="502" autocomplete="off" checked>
  The server is running</label>`

const outcomeList = ({ id }: Example): Html => markup`<label>The server answers
  <select name="outcome" autocomplete="off">${options(OUTCOME_CHOICES, FIRST_OUTCOMES[id] ?? '')}</select></label>`

function layoutAround(example: LiveExample, root: string): Html | false {
  const { inLayout } = example
  if (!inLayout) return false
  return markup`<details class="layout" data-pagefind-ignore><summary>The whole page, with the base layout</summary>
    <p>This is what runs here. The marked lines come from <a href="${root}docs/recipes.html#${BASE_LAYOUT.id}">the base layout</a>.</p>
    ${codeBlock(wholePageOf({ ...example, source: inLayout }), 'html', wholePageOf(example))}</details>`
}

/** The frame gets its URL once the service worker is ready. */
export function liveExample(example: LiveExample, { root, earlier, isIntro = false }: Presentation): Html {
  const { title, source } = example
  const stageOf = (version: string): string => root + stagePathOf(example, version)
  const versions = versionsFor(example).map((version) => [stageOf(version), version])
  // The server keeps records of the chores, and has a switch in place of the list of answers.
  const hasRecords = source.includes('/chores/')
  const lacksSignIn = !hasRecords && !(example.inLayout ?? source).includes('-401=')
  const code = codeBlock(wholePageOf(example), 'html', earlier && wholePageOf(earlier))
  return markup`
<section class="example${isIntro && ' intro'}" aria-label="Live example: ${title}" data-typed="${typedIn(example)}">
  <div class="controls" data-pagefind-ignore>
    ${hasRecords ? SERVER_SWITCH : outcomeList(example)}
    <label>htmx <select name="version" autocomplete="off">${options(versions, stageOf(DEFAULT_VERSION))}</select></label>
    <button type="button" name="restart">Start over</button>
  </div>
  <div class="live">
    <p class="address"></p><iframe title="${title}"></iframe>
    ${hasRecords && markup`<p class="records" aria-live="polite"></p>`}
    ${lacksSignIn && SIGN_IN_OFFER}
    <div class="lookup"></div>
  </div>
  <p class="off" data-pagefind-ignore>This example is off. It needs JavaScript and a service worker, which browsers allow only over HTTPS or on localhost, and not in every private window.</p>
  <div class="source">${code}${layoutAround(example, root)}</div>
</section>`
}
