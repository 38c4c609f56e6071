// Faults that are put into a built file on purpose. A property test must notice each of them.
import { control, download } from '../support/page.js'

const MISORDERED = ["hundreds + '*', hundreds + 'x'", "hundreds + 'x', hundreds + '*'"]

/** For each name: the right code, the wrong code, and the build if it is not the full one. */
const FAULTS = {
  misordered: MISORDERED,
  'misordered-lite': [...MISORDERED, '.lite'],
  'pages-are-fit': ['!select && isWholePage(html)', 'false'],
  'never-reveals': ['function show(message) {', 'function show(message) { return;'],
  'stays-outside-modals': ['const modal = topmostModal(message)', 'const modal = undefined'],
  'forgets-the-button': ['data.lastButtonClicked = submitter?.()', ''],
  'keeps-refused-fields': ['hasFailed ? ACCEPTED :', 'hasFailed ? new Map() :'],
  'ignores-edits': ['lastEditAt > readAt || edited.length > 0', 'false'],
  'sends-lost-input': ['hasSettledFields(request) && reviewFields(request).hasLostInput', 'false'],
  'ignores-cancel': ['byAnyOf(asksAgain, cancels,', 'byAnyOf(asksAgain,'],
  'repeats-after-a-redirect': ["exchange.isRedirected && (!loginSign || loginSign === 'password')", 'false'],
  'repeats-twice': [
    'original.send(attempt));',
    'Promise.all([original.send(attempt), original.send({ original, prepare: () => true, amend() {}, approve: () => true })]));',
  ],
  'repeats-one-write': ['inTurn(rest, then)', 'inTurn(next.write ? [] : rest, then)'],
  'resolves-on-validation': [
    '!later.isHandledByMessage && !goesOnWithForm(later, failure)',
    '!later.isHandledByMessage',
  ],
  'never-marks': ['element.classList.add(CLASS)', 'undefined'],
  'parses-plain-text': ['isTextError || isBrokenJson ? escapeHtml(text) : text', 'text'],
}

/** Builds the bundle and returns its path. If the right code has been renamed, only the test that asks for it fails. */
export async function bundleWith(fault) {
  const [right, wrong, build = ''] = FAULTS[fault]
  const bundle = await download(`/dist/response-targets${build}.js`)
  if (!bundle.includes(right)) throw new Error(`The bundle no longer has "${right}": update ${fault} in faults.js`)
  const path = `/bundle/${fault}.js`
  await control('file', { path, content: bundle.replace(right, wrong) })
  return path
}
