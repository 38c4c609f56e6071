// A visitor, a poller and a script take turns on a page of records. A model says what must be true after each turn.
import { expect } from 'chai'
import fc from 'fast-check'
import { control, describeCore, EXTENSION, LATEST_VERSIONS, pause, RETRY } from '../support/page.js'
import { openWithRetry } from '../support/sequences.js'
import { checkProperty } from './pages.js'

const PROMISES = {
  asked: 'no record is written that was not asked for',
  applied: 'no applied write is sent again',
  onePress: 'one press sends at most one write',
  shown: 'the message shows exactly while a failure is open',
}

/** The page's timers of this length are held, so that a real poll comes when a command says so. */
const POLL_MILLISECONDS = 77_000

const server = (details = {}) => control('records', details)

const saveForm = (id, more = '') => `<form hx-post="/records/save" hx-swap="none" ${more}>
  <input type="hidden" name="row" value="${id}"><input name="title" value="fixed"><button class="save"></button></form>`

const bodyFor = (core, rows) => `<div id="list" hx-get="/records/list" hx-trigger="every ${POLL_MILLISECONDS}ms"
    hx-swap="${core.major === 4 ? 'innerMorph' : 'morph:innerHTML'}">${rows}</div>
  ${saveForm(1, 'id="autosave" hx-trigger="tick"')}<dialog>${saveForm(2)}</dialog>
  <p id="m" popover="manual">${RETRY}<button id="dismiss" popovertarget="m"></button></p>`

/** What a source asks for, by what the page shows just now. */
function askOf(source) {
  const form = source.closest('form')
  const isWrite = source.matches('form, .delete')
  const valueOf = (name) => form?.querySelector(`[name=${name}]`).value
  return {
    source,
    form,
    isWrite,
    method: source === form ? 'POST' : 'DELETE',
    id: valueOf('row'),
    title: valueOf('title'),
  }
}

/** The rules of the reference, for requests that do not overlap. */
class Model {
  failures = []
  pollerHasBeenHeard = false

  constructor(records) {
    this.records = records
  }

  /** `repeated` are the failures that the same press is sending. */
  end(ask, cause, mood, repeated = []) {
    const hasFailed = mood === 'redirects' ? ask.isWrite : mood !== 'works'
    const isPoller = ask.source.id === 'list'
    const isOldNews = hasFailed && cause === 'poller' && this.pollerHasBeenHeard
    if (isPoller) this.pollerHasBeenHeard = hasFailed
    if (isOldNews) return
    const isValidationOf = (failure) => ask.source.matches('input') && failure.isWrite && failure.form === ask.form
    const isRepeated = (failure) => repeated.some(({ source }) => source === failure.source)
    const closes = (failure) =>
      failure.source === ask.source ||
      (cause === 'visitor' &&
        (hasFailed ? ask.isWrite && failure.isWrite : !isValidationOf(failure) && !isRepeated(failure)))
    this.failures = this.failures.filter((failure) => !closes(failure))
    if (hasFailed) this.failures.push({ ...ask, cause, isApplied: mood === 'redirects', hasMorphed: false })
  }

  apply({ method, id, title }) {
    if (method === 'DELETE') this.records = this.records.filter((record) => record.id !== id)
    for (const record of this.records) if (record.id === id) record.title = title
  }
}

/** Does something to the page, and checks every promise. With no `cause` it is a press of the retry button. */
async function turn(model, page, mood, cause, act) {
  await server({ nextMood: mood })
  page.asks = []
  act()
  await pause()
  await page.idle()
  const { records, writes } = await server()
  const failureOf = ({ source }) => model.failures.find((failure) => failure.source === source)
  const repeated = cause ? [] : page.asks.map(failureOf)
  const asked = (cause ? page.asks : repeated).filter((ask) => ask?.isWrite)

  expect(writes.length, PROMISES.onePress).to.be.at.most(1)
  const nameOf = ({ method, id }) => `${method} ${id}`
  expect(writes.map(nameOf), PROMISES.asked).to.eql(asked.map(nameOf))
  expect(!!asked[0]?.isApplied, PROMISES.applied).to.equal(false)
  if (writes[0]?.isApplied) model.apply({ ...asked[0], title: page.asks.find(({ isWrite }) => isWrite).title })
  expect(records, PROMISES.asked).to.eql(model.records)

  for (const ask of page.asks) model.end(ask, cause ?? 'visitor', mood, repeated)
  if (page.asks.some(({ source }) => source.id === 'list')) for (const open of model.failures) open.hasMorphed = true
  expect(page.shows(), PROMISES.shown).to.equal(model.failures.length > 0)
  return writes
}

/** A modal keeps the visitor from the list. */
function pick(page, selector, index) {
  const choices = (page.find('dialog[open]') ?? page.find('#list')).querySelectorAll(selector)
  return choices[index % choices.length]
}

const command = (name, run, check = () => true) => ({ check, run, toString: () => name })
const moods = fc.constantFrom('works', 'works', 'refuses', 'refuses', 'drops', 'redirects')
const rows = fc.nat(3)
const hasFailures = (model) => model.failures.length > 0

const clicks = fc
  .tuple(fc.constantFrom('.save', '.save', '.delete'), rows, moods)
  .map(([button, row, mood]) =>
    command(`click ${button} ${row}: ${mood}`, (model, page) =>
      turn(model, page, mood, 'visitor', () => pick(page, button, row)?.click()),
    ),
  )

const typing = fc.tuple(rows, fc.nat(99), fc.boolean(), moods).map(([row, number, isChecked, mood]) =>
  command(`type in ${row}${isChecked ? `, which is checked: ${mood}` : ''}`, (model, page) =>
    turn(model, page, mood, 'visitor', () => {
      const field = pick(page, '[name=title]', row)
      if (field) field.value = `typed${number}`
      field?.dispatchEvent(new page.window.KeyboardEvent(isChecked ? 'keyup' : 'input', { key: 'Enter' }))
    }),
  ),
)

const polls = fc.tuple(fc.constantFrom('nothing', 'insert', 'reverse'), moods).map(([change, mood]) =>
  command(`poll after ${change}: ${mood}`, async (model, page) => {
    model.records = (await server({ command: change })).records
    await turn(model, page, mood, 'poller', () => page.poll())
  }),
)

const autosaves = moods.map((mood) =>
  command(`autosave: ${mood}`, (model, page) =>
    turn(model, page, mood, 'script', () => page.htmx.trigger('#autosave', 'tick')),
  ),
)

const modals = fc.constant(
  command('open or close the modal', (model, page) => {
    const dialog = page.find('dialog')
    return turn(model, page, 'works', 'visitor', () => (dialog.open ? dialog.close() : dialog.showModal()))
  }),
)

const dismissals = fc.constant(
  command(
    'dismiss',
    (model, page) => {
      model.failures = []
      return turn(model, page, 'works', 'visitor', () => page.find('#dismiss').click())
    },
    hasFailures,
  ),
)

const presses = fc.tuple(fc.constantFrom(1, 2), moods).map(([times, mood]) =>
  command(
    `press retry ${times} times: ${mood}`,
    async (model, page) => {
      const button = page.find('#retry')
      const open = model.failures.filter(({ isWrite }) => isWrite)
      const write = open.find(({ cause }) => cause === 'visitor') ?? open.at(-1)
      const mustRepeat = !!write && !write.isApplied && !write.hasMorphed
      expect(button.hidden || page.canPress(button), 'the button is within reach').to.equal(true)
      const writes = await turn(model, page, mood, undefined, () => {
        for (let time = 0; time < times; time++) if (!button.hidden) button.click()
      })
      if (mustRepeat) expect(writes, 'a write that is still the same is repeated').to.have.length(1)
      page.counts[writes.length ? 'repeated' : 'other']++
    },
    hasFailures,
  ),
)

const sequences = fc.commands([clicks, clicks, typing, polls, polls, autosaves, modals, dismissals, presses, presses], {
  maxCommands: 20,
  size: 'max',
})

async function check(version, bundle, parameters) {
  const core = describeCore(version, bundle)
  const page = await openWithRetry(core, '')
  const { window, document, htmx } = page
  page.counts = { repeated: 0, other: 0 }
  for (const name of ['setTimeout', 'setInterval']) {
    const start = window[name].bind(window)
    window[name] = (run, delay) => (delay === POLL_MILLISECONDS ? void (page.poll = run) : start(run, delay))
  }
  page.on('htmx:beforeSend', ({ target }) => page.asks.push(askOf(target)))
  page.on('htmx:before:request', ({ target }) => page.asks.push(askOf(target)))

  async function start() {
    const { records, html } = await server({ command: 'start' })
    document.body.innerHTML = bodyFor(core, html)
    htmx.process(document.body)
    await pause()
    return { model: new Model(records), real: page }
  }
  const holds = fc.asyncProperty(sequences, (commands) => fc.asyncModelRun(start, commands))
  return { ...(await checkProperty(holds, parameters)), ...page.counts }
}

describe('between a failure and its retry', function () {
  this.timeout(0)

  for (const version of LATEST_VERSIONS) {
    it(`every promise holds on htmx ${version}`, async function () {
      const numRuns = 300
      const { failed, report, repeated, other } = await check(version, EXTENSION, { numRuns })
      if (failed) throw new Error(report)
      this.test.note = `${numRuns} sequences hold. Of ${repeated + other} presses, ${repeated} repeat a write`
    })
  }

  for (const [fault, promise] of Object.entries({
    'ignores-hidden-fields': PROMISES.asked,
    'repeats-after-a-redirect': PROMISES.applied,
    'repeats-every-write': PROMISES.onePress,
    'closes-on-validation': PROMISES.shown,
  })) {
    it(`the fault ${fault} breaks the promise that ${promise}`, async function () {
      const { report, numRuns } = await check('2.0.11', `/bundle/${fault}.js`, { numRuns: 1000, endOnFailure: true })
      expect(report).to.include(promise)
      this.test.note = `found at sequence ${numRuns}`
    })
  }
})
