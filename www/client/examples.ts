// Connects each example's controls to its stage, and leaves the example's own markup as it is.
import { OUTCOME_HEADER } from '../choices.js'
import { keepFrameSized } from './frame-size.js'
import { connectLookup, type Listen, type StageHtmx } from './lookup.js'
import { connectRecords } from './records.js'
import { sessionOf, type Session } from './session.js'
import { startWorker } from './worker.js'

type Stage = Window & { htmx?: StageHtmx }

/** A switch that is on leaves the answer to the server. */
function chosenOutcomeOf(example: Element): string {
  const { checked, value } = example.querySelector<HTMLInputElement>('[name=outcome]')!
  return checked ? '' : value
}

/** Call this before htmx starts in the stage. */
function connectRequests(example: Element, { htmx, document }: Stage, session: Session): void {
  const on: Listen = (name, listener) =>
    document.addEventListener(name, (event) => listener((event as CustomEvent).detail), true)
  // Any earlier, and the header would be part of the request that Try again repeats.
  on('htmx:beforeSend', ({ xhr }) => xhr.setRequestHeader(OUTCOME_HEADER, chosenOutcomeOf(example)))
  on('htmx:before:request', ({ ctx }) => (ctx.request.headers[OUTCOME_HEADER] = chosenOutcomeOf(example)))
  on('htmx:beforeOnLoad', ({ xhr }) => session.noteResponse(xhr.responseURL))
  on('htmx:before:response', ({ ctx }) => session.noteResponse(ctx.response.raw.url))
  connectLookup(example.querySelector('.lookup')!, htmx!, on)
  for (const view of example.querySelectorAll('.records')) connectRecords(view, document, on)
}

/** An example's navigation stays out of the site's own Back button, and below the service worker. */
function connectAddress(view: Element, { history, location }: Stage): void {
  const show = (pathname: string): void => void (view.textContent = pathname.replace(/.*\/try\/[^/]+|\.html$/g, ''))
  history.pushState = history.replaceState = (_state, _title, url): void => {
    // htmx also marks the current entry by its real URL, which here never changes.
    const { pathname } = new URL(url ?? '', location.href)
    if (pathname !== location.pathname) show(pathname)
  }
  show(location.pathname)
}

/** The markup has no `value`, because a reset would bring that back, and a double click would send it. */
function typeForReader({ dataset }: HTMLElement, { document }: Stage): void {
  const field = document.querySelector('input')
  if (dataset.typed && field) field.value ||= dataset.typed
}

/** An example may warn before it is left. That is for its own links, and must not hold up the site. */
function limitWarnings(stage: Stage): void {
  let isOwnLink = false
  stage.addEventListener('click', ({ target }) => (isOwnLink = (target as Element).matches('a')), true)
  stage.addEventListener('beforeunload', (event) => {
    if (!isOwnLink) event.stopImmediatePropagation()
    isOwnLink = false
  })
}

function start(example: HTMLElement, claim: () => void): void {
  const frame = example.querySelector('iframe')!
  const stage = frame.contentWindow!
  const version = example.querySelector<HTMLSelectElement>('[name=version]')!
  const session = sessionOf(example)
  let outcome = chosenOutcomeOf(example)

  function load(): void {
    session.restart()
    stage.location.replace(new URL(version.value, location.href))
  }

  function onChoice(): void {
    const wasOffline = outcome === 'network'
    outcome = chosenOutcomeOf(example)
    typeForReader(example, stage)
    if (wasOffline) stage.dispatchEvent(new Event('online'))
  }

  frame.onload = (): void => {
    claim()
    connectAddress(example.querySelector('.address')!, stage)
    keepFrameSized(frame)
    typeForReader(example, stage)
  }
  frame.addEventListener('stage', () => {
    connectRequests(example, stage, session)
    limitWarnings(stage)
  })
  example.querySelector('[name=outcome]')!.addEventListener('change', onChoice)
  version.onchange = example.querySelector<HTMLButtonElement>('[name=restart]')!.onclick = load
  load()
}

/** Each example says that it is off, unless it has the class `on`. */
export async function connectExamples(examples: HTMLElement[]): Promise<void> {
  if (!examples.length) return
  // At once, so that the page does not jump when the worker is ready.
  for (const example of examples) example.classList.add('on')
  try {
    const claim = await startWorker()
    for (const example of examples) start(example, claim)
  } catch {
    for (const example of examples) example.classList.remove('on')
  }
}
