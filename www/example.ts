// A live example: its controls, its stage, its markup and a place for the lookup. client/main.ts brings it to life.
import { OUTCOME_CHOICES } from './choices.js'
import { codeBlock } from './code.js'
import { DEFAULT_VERSION, VERSIONS } from './files.js'
import { Html, markup } from './html.js'
import type { Recipe } from './markdown.js'

/** The outcome that shows a recipe's point at the first click. */
const FIRST_OUTCOMES: Record<string, string> = {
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

const example = ({ id, title, source }: Recipe, stage: Html, version: string): Html => markup`
<section class="example" aria-label="Live example: ${title}">
  <div class="controls">
    <label>The server answers
      <select name="outcome" autocomplete="off">${options(OUTCOME_CHOICES, FIRST_OUTCOMES[id] ?? '')}</select></label>
    <label>htmx
      <select name="version" id="${id}-version" autocomplete="off">${options(
        VERSIONS.map((one) => [one, one]),
        version,
      )}</select></label>
  </div>
  <div class="live">${stage}</div>
  <div class="lookup"></div>
  ${codeBlock(source, 'html')}
</section>`

export const exampleInPage = (recipe: Recipe, version: string): Html =>
  example(recipe, markup`<div class="stage">${new Html(recipe.source)}</div>`, version)

export const exampleInFrame = (recipe: Recipe): Html =>
  example(
    recipe,
    markup`<p class="address"></p><iframe src="/try/${recipe.id}" title="${recipe.title}"></iframe>`,
    DEFAULT_VERSION,
  )
