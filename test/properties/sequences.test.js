// A user, a poller and a script work on one page while requests fail and overlap. A model says what must be true.
import { expect } from 'chai'
import fc from 'fast-check'
import { control, describeCore, EXTENSION, LATEST_VERSIONS, pause, RETRY, until } from '../support/page.js'
import { openWithRetry } from '../support/sequences.js'
import { bundleWith } from './faults.js'
import { checkProperty } from './pages.js'
import { askOf, Model } from './sequence-model.js'

const PROMISES = {
  asked: 'every write is one that the user made, plus their edits',
  applied: 'no applied write is sent again',
  onePress: 'one press sends each write at most once',
  repeated: 'one press repeats every write that is still the same',
  shown: 'the message shows exactly while a failure is unresolved',
  visible: 'a write that the server lacks has its message or its mark',
}

/** The page's timers of this length are held, so that a real poll comes when a command says so. */
const POLL_MILLISECONDS = 77_000

const server = (details = {}) => control('records', details)

const saveForm = (id, more = '') => `<form hx-post="/records/save" hx-swap="none" ${more}>
  <input type="hidden" name="row" value="${id}"><input name="title" value="fixed"><button class="save"></button></form>`

const chatBox = (
  name,
  event,
  code,
) => `<form class="chat" hx-post="/records/${name}" hx-swap="none" hx-on:${event}="${code}">
  <input name="text"><button class="save"></button></form>`

const selfSaving = (name, more = '') =>
  `<input type="checkbox" name="on" hx-post="/records/${name}" hx-swap="none" ${more}>`

function bodyFor({ major }, rows, editor) {
  const [leaving, ending] = major === 4 ? ['before:request', 'finally:request'] : ['before-request', 'after-request']
  return `<div id="list" hx-get="/records/list" hx-trigger="every ${POLL_MILLISECONDS}ms"
      hx-swap="${major === 4 ? 'innerMorph' : 'morph:innerHTML'}">${rows}</div>
    <div id="others">${editor}${selfSaving('light')}${selfSaving('fan', 'hx-reset-error="this"')}
      ${chatBox('chat', `htmx:${leaving}`, 'this.reset()')}${chatBox('todo', `htmx:${ending}`, "this.text.value = ''")}</div>
    ${saveForm(1, 'id="autosave" hx-trigger="tick"')}<dialog>${saveForm(2)}</dialog>
    <p id="m" popover="manual">${RETRY}<button id="dismiss" popovertarget="m"></button></p>`
}

/** Acts, waits for every request that the server answers, and gives the writes that have reached it. */
async function settle(model, page, mood, act, stillWaiting = model.waiting.length) {
  await server({ nextMood: mood })
  page.sources = []
  await act()
  await pause()
  await page.idle(stillWaiting)
  const writes = []
  await until(async () => {
    const state = await server()
    writes.push(...state.writes)
    return state.waiting === stillWaiting
  })
  return writes
}

async function checkPage(model, page) {
  expect((await server()).records, PROMISES.asked).to.eql(model.records)
  expect(model.ledger.vanished(page.shows()), PROMISES.visible).to.eql([])
  expect(page.shows(), PROMISES.shown).to.equal(model.failures.length > 0)
}

/** `act` makes the source send a request. A source that is waiting for a response is left alone. */
async function request(model, page, source, cause, mood, act) {
  if (!source || model.waiting.some((ask) => ask.source === source)) return
  const ask = model.send(askOf(source, cause))
  if (cause === 'user') model.lastEditedForm = undefined
  if (source.matches('.cancel')) {
    model.ledger.cancel(source.form)
    for (const waiting of model.waiting) waiting.wasLeft ||= waiting.form === source.form
  }
  const writes = await settle(model, page, mood, act, model.waiting.length + (mood === 'waits'))
  expect(writes, PROMISES.asked).to.eql(ask.isWrite ? [ask.write] : [])
  if (mood === 'waits') model.waiting.push(ask)
  else model.end(ask, mood)
  await checkPage(model, page)
}

/** A modal keeps the user from the rest of the page. */
function pick(page, area, selector, index) {
  const choices = (page.find('dialog[open]') ?? page.find(area)).querySelectorAll(selector)
  return choices[index % choices.length]
}

function type(model, page, field, text) {
  field.value = text
  field.dispatchEvent(new page.window.Event('input', { bubbles: true }))
  model.lastEditedForm = field.form
  for (const ask of model.open.filter(({ source }) => source === field.form)) {
    // In a chat box it is the next line, and no edit of the one that failed.
    if (field.form.matches('.chat')) ask.mayBeRefused = true
    else ask.edits[field.name] = text
  }
}

const command = (name, run, check = () => true) => ({ check, run, toString: () => name })
const answers = fc.constantFrom('works', 'works', 'refuses', 'refuses', 'refuses', 'drops', 'redirects')
const moods = fc.oneof({ arbitrary: answers, weight: 4 }, fc.constant('waits'))
const indexes = fc.nat(5)
const hasFailures = (model) => model.failures.length > 0

const clicks = (area, selector) =>
  fc.tuple(indexes, moods).map(([index, mood]) =>
    command(`click ${area} ${selector} ${index}: ${mood}`, async (model, page) => {
      const control = pick(page, area, selector, index)
      const source = control?.matches('.save') ? control.form : control
      if (source?.matches('.chat') && !source.text.value) type(model, page, source.text, `line${model.clock}`)
      await request(model, page, source, 'user', mood, () => control.click())
    }),
  )

const typing = (area) =>
  fc.tuple(indexes, fc.nat(99)).map(([index, number]) =>
    command(`type in ${area} ${index}`, async (model, page) => {
      const field = pick(page, area, '[name=title], [name=text]', index)
      if (field) type(model, page, field, `typed${number}`)
      await pause()
    }),
  )

const validations = fc.tuple(indexes, moods).map(([index, mood]) =>
  command(`validate ${index}: ${mood}`, (model, page) => {
    const field = pick(page, '#list', '[hx-trigger=keyup]', index)
    const pressEnter = () => field.dispatchEvent(new page.window.KeyboardEvent('keyup', { key: 'Enter' }))
    return request(model, page, field, 'user', mood, pressEnter)
  }),
)

const undos = fc.constant(
  command('reset the editor', async (model, page) => {
    const button = pick(page, '#others', '.undo', 0)
    button?.click()
    if (button) model.lastEditedForm = undefined
    model.ledger.cancel(button?.form)
    for (const ask of model.open) if (ask.source === button?.form) ask.isCancelled = true
    await pause()
  }),
)

/** A morph may give a row's elements to another record. */
function markMorphed(model) {
  for (const ask of model.open) ask.mayBeRefused ||= ask.isInList
}

const polls = fc.tuple(fc.constantFrom('nothing', 'insert', 'reverse'), answers).map(([change, mood]) =>
  command(`poll after ${change}: ${mood}`, async (model, page) => {
    model.records = (await server({ command: change })).records
    await request(model, page, page.find('#list'), 'poller', mood, () => page.poll())
    markMorphed(model)
  }),
)

const autosaves = moods.map((mood) =>
  command(`autosave: ${mood}`, (model, page) =>
    request(model, page, page.find('#autosave'), 'script', mood, () => page.htmx.trigger('#autosave', 'tick')),
  ),
)

const lateAnswers = answers.map((mood) =>
  command(
    `answer the oldest request: ${mood}`,
    async (model, page) => {
      const ask = model.waiting.shift()
      await settle(model, page, mood, () => server({ command: 'answerOldest' }))
      model.end(ask, mood)
      page.counts.overlapped++
      await checkPage(model, page)
    },
    (model) => model.waiting.length > 0,
  ),
)

const modals = fc.constant(
  command('open or close the modal', async (model, page) => {
    const dialog = page.find('dialog')
    await settle(model, page, 'works', () => (dialog.open ? dialog.close() : dialog.showModal()))
    await checkPage(model, page)
  }),
)

const dismissals = fc.constant(
  command(
    'dismiss',
    async (model, page) => {
      model.failures = []
      model.ledger.dismiss()
      await settle(model, page, 'works', () => page.find('#dismiss').click())
      await checkPage(model, page)
    },
    hasFailures,
  ),
)

/** Checks one request that a press has sent, and returns it for the model. */
function checkRetry(model, source, writes, whatSaveWouldSend) {
  const failure = model.failures.findLast((one) => one.source === source)
  expect(!!failure && !failure.isCancelled && !failure.isPassedOver, PROMISES.asked).to.equal(true)
  if (!failure.isWrite) return model.send({ ...failure, isRetry: true })
  expect(failure.isApplied, PROMISES.applied).to.equal(false)
  const write = writes.shift()
  const edited = { ...failure.write, values: { ...failure.write.values, ...failure.edits } }
  // A morph may have undone an edit. Right after an edit, the retry is a press of Save, whatever the morph has done.
  const afterMorph = [failure.write, edited, ...(source === model.lastEditedForm ? [whatSaveWouldSend] : [])]
  expect(write, PROMISES.asked).to.be.deep.oneOf(failure.mayBeRefused ? afterMorph : [edited])
  return model.send({ ...failure, write, record: write.values.row ?? failure.record, edits: {}, isRetry: true })
}

const presses = fc.tuple(fc.constantFrom(1, 2), answers).map(([times, mood]) =>
  command(
    `press retry ${times} times: ${mood}`,
    async (model, page) => {
      const button = page.find('#retry')
      const isSame = (one) =>
        one.isWrite &&
        one.source.isConnected &&
        !(one.isApplied || one.isCancelled || one.isPassedOver || one.mayBeRefused)
      const mustRepeat = mood === 'works' && !model.waiting.length ? model.failures.filter(isSame) : []
      expect(button.hidden || page.canPress(button), 'the button is within reach').to.equal(true)
      const whatSaveWouldSend = model.lastEditedForm && askOf(model.lastEditedForm).write
      const writes = await settle(model, page, mood, () => {
        for (let time = 0; time < times; time++) if (!button.hidden) button.click()
      })
      page.counts.presses++
      page.counts.repeated += writes.length
      expect(new Set(page.sources).size, PROMISES.onePress).to.equal(page.sources.length)
      expect(page.sources, PROMISES.repeated).to.include.members(mustRepeat.map(({ source }) => source))
      for (const source of page.sources) model.end(checkRetry(model, source, writes, whatSaveWouldSend), mood)
      expect(writes, PROMISES.asked).to.eql([])
      if (page.sources.includes(page.find('#list'))) markMorphed(model)
      await checkPage(model, page)
    },
    hasFailures,
  ),
)

const inList = [clicks('#list', '.save'), clicks('#list', '.delete'), typing('#list'), validations, polls]
const inEditor = [clicks('#others', '#editor .save'), clicks('#others', '.cancel'), typing('#editor'), undos]
const selfSavingAndChat = [clicks('#others', '[type=checkbox]'), clicks('#others', '.chat .save'), typing('#others')]
const anywhere = [...inList, ...inEditor, ...selfSavingAndChat, autosaves, modals, dismissals, presses, presses]

/** Most sequences stay in one part of the page, where their steps are more likely to affect each other. */
const sequences = fc.oneof(
  ...[inList, inEditor, selfSavingAndChat, anywhere].map((commands) =>
    fc.commands([...commands, lateAnswers, presses, presses], { maxCommands: 25, size: 'max' }),
  ),
)

async function check(version, bundle, parameters) {
  const core = describeCore(version, bundle)
  const page = await openWithRetry(core, '')
  const { window, document, htmx } = page
  page.counts = { presses: 0, repeated: 0, overlapped: 0 }
  for (const name of ['setTimeout', 'setInterval']) {
    const start = window[name].bind(window)
    window[name] = (run, delay) => (delay === POLL_MILLISECONDS ? void (page.poll = run) : start(run, delay))
  }
  page.on('htmx:beforeSend', ({ target }) => page.sources.push(target))
  page.on('htmx:before:request', ({ target }) => page.sources.push(target))

  async function start() {
    const { records, html, editor } = await server({ command: 'start', nextMood: 'works' })
    await page.idle()
    document.body.innerHTML = bodyFor(core, html, editor)
    htmx.process(document.body)
    await pause()
    return { model: new Model(records), real: page }
  }
  const holds = fc.asyncProperty(sequences, (commands) => fc.asyncModelRun(start, commands))
  const result = await checkProperty(holds, parameters)
  await start()
  return { ...result, ...page.counts }
}

describe('between a failure and its retry', function () {
  this.timeout(0)

  for (const version of LATEST_VERSIONS) {
    it(`every promise holds on htmx ${version}`, async function () {
      const numRuns = 300
      const { failed, report, presses, repeated, overlapped } = await check(version, EXTENSION, { numRuns })
      if (failed) throw new Error(report)
      this.test.note = `${numRuns} sequences hold. ${presses} presses repeat ${repeated} writes, and ${overlapped} answers come late`
    })
  }

  for (const [fault, promise] of Object.entries({
    'ignores-edits': PROMISES.asked,
    'sends-lost-input': PROMISES.asked,
    'ignores-cancel': PROMISES.shown,
    'repeats-after-a-redirect': PROMISES.applied,
    'repeats-twice': PROMISES.onePress,
    'repeats-one-write': PROMISES.repeated,
    'resolves-on-validation': PROMISES.shown,
    'never-marks': PROMISES.visible,
  })) {
    it(`the fault ${fault} breaks the promise that ${promise}`, async function () {
      const { report, numRuns } = await check('2.0.11', await bundleWith(fault), { numRuns: 1000, endOnFailure: true })
      expect(report).to.include(promise)
      this.test.note = `found at sequence ${numRuns}`
    })
  }
})
