// A live example: its controls, its stage, its markup and a place for the lookup. client/main.ts brings it to life.
import { DEFAULT_VERSION, OUTCOME_CHOICES } from './choices.js'
import { codeBlock } from './code.js'
import { VERSIONS } from './files.js'
import { markup, type Html } from './html.js'
import type { Example } from './markdown.js'
import { stagePathOf, wholePageOf } from './stage.js'

/** The outcome that shows an example's point at the first click. */
const FIRST_OUTCOMES: Record<string, string> = {
  'show-an-order': '404',
  'show-a-message-when-the-server-fails': '502',
  'add-a-try-again-button': 'network',
  'set-a-timeout': 'timeout',
  'handle-an-expired-session': '401-expired',
  'show-one-error-banner-for-the-whole-site': '502',
  'style-the-banner-with-bootstrap-5': '502',
  'style-the-banner-with-tailwind-4': '502',
  'revert-a-checkbox-when-its-save-fails': '500',
  'retry-automatically-with-backoff': '429',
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
  /** The example at the top of the front page, which must fit on a phone's first screen. */
  isIntro?: boolean
}

/** The frame gets its URL once the service worker is ready. */
export function liveExample(example: Example, { root, earlier, isIntro = false }: Presentation): Html {
  const { id, title, source } = example
  const stageOf = (version: string): string => root + stagePathOf(example, version)
  const versions = VERSIONS.map((version) => [stageOf(version), version])
  const outcomes = OUTCOME_CHOICES.filter(([value]) => !isIntro || ['200', '404'].includes(value))
  const code = isIntro
    ? codeBlock(source, 'html')
    : codeBlock(wholePageOf(example), 'html', earlier && wholePageOf(earlier))
  return markup`
<section class="example${isIntro && ' intro'}" aria-label="Live example: ${title}">
  ${isIntro && code}
  <div class="controls" data-pagefind-ignore>
    <label>The server answers
      <select name="outcome" autocomplete="off">${options(outcomes, FIRST_OUTCOMES[id] ?? '')}</select></label>
    <label>htmx <select name="version" autocomplete="off">${options(versions, stageOf(DEFAULT_VERSION))}</select></label>
  </div>
  <div class="live"><p class="address"></p><iframe title="${title}"></iframe></div>
  <p class="off" data-pagefind-ignore>This example is off. It needs JavaScript and a service worker, which browsers allow only over HTTPS or on localhost, and not in every private window.</p>
  <div class="lookup"></div>
  ${!isIntro && code}
</section>`
}
