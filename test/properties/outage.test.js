// A user works on through outages, against a server with real state. The oracle is what that user did.
import { expect } from 'chai'
import fc from 'fast-check'
import { control, describeCore, EXTENSION, LATEST_VERSIONS, RETRY } from '../support/page.js'
import { COUNT, openWithRetry } from '../support/sequences.js'
import { bundleWith } from './faults.js'
import { checkProperty } from './pages.js'
import { Wishes } from './wishes.js'

const PROMISES = {
  asked: 'Try again writes only what the user has asked for, and only once',
  shown: 'whatever is not saved is marked or counted',
  typed: 'Try again leaves what the user has typed',
  done: 'Try again saves everything that is still as the user left it',
}

const server = (details = {}) => control('records', details)

function bodyFor({ major }, { list, editor }) {
  const [morph, ending] = major === 4 ? ['innerMorph', 'finally:request'] : ['morph:innerHTML', 'after-request']
  return `<ul id="list">${list}</ul><i id="poll" hx-get="/records/list" hx-trigger="tick" hx-target="#list" hx-swap="${morph}"></i>
    <form id="chat" hx-post="/records/line" hx-swap="none" hx-on:htmx:${ending}="this.reset()">
      <input name="text"><button id="send"></button></form>${editor}
    <p id="m" popover="manual">${COUNT}${RETRY}<button id="dismiss" popovertarget="m"></button></p>`
}

const nameOf = (element) => (element.getAttribute('hx-put') ?? element.getAttribute('hx-delete')).split('/').pop()

const elementFor = (page, { name }) =>
  page.find({ line: '#send', title: '#save' }[name] ?? `[hx-put$="/${name}"], [hx-delete$="/${name}"]`)

function pick(page, selector, index) {
  const all = page.document.querySelectorAll(selector)
  return all[index % all.length]
}

const textsOf = (page) => ['#editor input', '#chat input'].map((selector) => page.find(selector).value)

const ACTIONS = {
  tick(run, page, index) {
    const box = pick(page, '#list input', index)
    box?.click()
    if (box) run.wishes.add(nameOf(box), box.checked)
  },
  delete(run, page, index) {
    const button = pick(page, '#list button', index)
    button?.click()
    if (button) run.wishes.add(nameOf(button))
  },
  async enter(run, page) {
    await page.type('#chat input', `line${++run.texts}`)
    run.wishes.add('line', page.find('#chat input').value)
    page.find('#send').click()
  },
  async 'start a line'(run, page) {
    await page.type('#chat input', `half${++run.texts}`)
  },
  async edit(run, page) {
    await page.type('#editor input', `title${++run.texts}`)
  },
  async 'edit and save'(run, page) {
    await ACTIONS.edit(run, page)
    run.wishes.add('title', page.find('#editor input').value)
    page.find('#save').click()
  },
  cancel(run, page) {
    run.wishes.drop('title')
    page.find('#cancel').click()
  },
  async poll(_run, page, index) {
    await server({ command: ['insert', 'reverse', 'nothing'][index % 3] })
    page.htmx.trigger('#poll', 'tick')
  },
  dismiss(run, page) {
    if (!page.shows()) return
    run.wishes.dismiss()
    page.find('#dismiss').click()
  },
  'try again'(_run, page) {
    if (page.shows('#retry')) page.find('#retry').click()
  },
}

const CHANGES = ['tick', 'delete', 'enter', 'edit and save']

const stepsOf = (names, moods) =>
  fc.record({ action: fc.constantFrom(...names), index: fc.nat(5), mood: fc.constantFrom(...moods) })

const anyStep = fc.oneof(
  { weight: 6, arbitrary: stepsOf([...CHANGES, ...Object.keys(ACTIONS)], ['refuses', 'refuses', 'drops', 'works']) },
  { weight: 2, arbitrary: stepsOf(['try again', 'poll'], ['works']) },
)

const anyOutage = fc.record({ redraws: fc.boolean(), steps: fc.array(anyStep, { maxLength: 14, size: 'max' }) })

/** The user only makes changes, and none redraws the list. So nothing is in doubt. */
const plainOutage = fc.record({
  redraws: fc.constant(false),
  steps: fc.array(stepsOf(CHANGES, ['refuses', 'drops']), { minLength: 2, maxLength: 8 }),
  endsWell: fc.constant(true),
})

function checkShown(run, page, state) {
  const count = page.shows() ? Number(page.text('#count')) : 0
  const unmarked = run.wishes.unmetBy(state).filter((wish) => {
    const element = elementFor(page, wish)
    const isTick = wish.name.startsWith('tick')
    // A checkbox that a redraw has set back tells the truth. It has been counted until the user went on.
    const isSetBack = isTick && element?.checked !== wish.value
    if (wish.isDismissed ? !isTick || isSetBack : isSetBack && wish.isLeftBehind) return false
    return !element?.matches('.response-failed')
  })
  expect(unmarked.length, `${PROMISES.shown}: ${JSON.stringify(unmarked)}`).to.be.at.most(count)
}

async function take(run, page, { action, index, mood }) {
  const [texts, isCancelling] = [textsOf(page), run.isCancelling]
  await server({ nextMood: mood })
  await ACTIONS[action](run, page, index)
  do {
    await page.idle()
    await page.drawn()
  } while (page.find('#m:popover-open [aria-disabled]'))

  const state = await server()
  const unasked = state.writes.filter((write) => !run.wishes.grant(write))
  expect(unasked, PROMISES.asked).to.eql([])
  run.isCancelling ||= action === 'cancel'
  if (action === 'edit' || action === 'edit and save') run.isCancelling = false
  if (action === 'try again') {
    run.counts.retried += state.writes.length
    // A Cancel that is sent again is meant to throw the edit away.
    expect(textsOf(page).slice(+isCancelling), PROMISES.typed).to.eql(texts.slice(+isCancelling))
  } else if (mood === 'works' && action !== 'poll') for (const wish of run.wishes.open) wish.isLeftBehind = true
  checkShown(run, page, state)
  return state
}

async function check(version, bundle, parameters) {
  const core = describeCore(version, bundle)
  const page = await openWithRetry(core, '')
  const counts = { retried: 0 }

  async function holds({ redraws, steps, endsWell }) {
    page.window.dispatchEvent(new page.window.Event('pagehide'))
    page.document.body.innerHTML = bodyFor(core, await server({ command: 'start', redraws }))
    page.htmx.process(page.document.body)
    const run = { wishes: new Wishes(), texts: 0, isCancelling: false, counts }
    for (const step of steps) await take(run, page, step)
    const state = await take(run, page, { action: 'try again', mood: 'works' })
    if (endsWell) expect(run.wishes.unmetBy(state), PROMISES.done).to.eql([])
  }
  const outages = fc.oneof({ weight: 4, arbitrary: anyOutage }, plainOutage)
  return { ...(await checkProperty(fc.asyncProperty(outages, holds), parameters)), ...counts }
}

describe('through an outage', function () {
  this.timeout(0)

  for (const version of LATEST_VERSIONS) {
    it(`every promise holds on htmx ${version}`, async function () {
      const numRuns = 100
      const { failed, report, retried } = await check(version, EXTENSION, { numRuns })
      if (failed) throw new Error(report)
      expect(retried).to.be.above(numRuns)
      this.test.note = `${numRuns} outages hold, in which Try again saves ${retried} changes`
    })
  }

  for (const [fault, promise] of Object.entries({
    'sends-twice': PROMISES.asked,
    'never-marks': PROMISES.shown,
    'empties-boxes': PROMISES.typed,
    'holds-deletes': PROMISES.done,
  })) {
    it(`the fault ${fault} breaks the promise that ${promise}`, async function () {
      const { report, numRuns } = await check('2.0.11', await bundleWith(fault), { numRuns: 300, endOnFailure: true })
      expect(report).to.include(promise)
      this.test.note = `found at outage ${numRuns}`
    })
  }
})
