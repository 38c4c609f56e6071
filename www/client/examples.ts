// Connects each example's controls to its stage, and leaves the example's own markup as it is.
import { OUTCOME_HEADER, SIGN_IN_CHANNEL } from '../choices.js'
import { connectLookup, type Listen, type StageHtmx } from './lookup.js'
import { connectRecords } from './records.js'
import { startWorker } from './worker.js'

type Stage = Window & { htmx?: StageHtmx }

/** After a forced reload, the frame must wait for the service worker to claim it. */
function pressButtonIn({ document, navigator: { serviceWorker } }: Stage): void {
  const press = (): void => document.querySelector('button')!.click()
  if (serviceWorker.controller) setTimeout(press)
  else serviceWorker.addEventListener('controllerchange', press, { once: true })
}

/** A switch that is on leaves the answer to the server. */
function chosenOutcomeOf(example: Element): string {
  const { checked, value } = example.querySelector<HTMLInputElement>('[name=outcome]')!
  return checked ? '' : value
}

/** Call this before htmx starts in the stage. */
function connectRequests(example: Element, { htmx, document }: Stage): void {
  const on: Listen = (name, listener) =>
    document.addEventListener(name, (event) => listener((event as CustomEvent).detail), true)
  on('htmx:configRequest', ({ headers }) => (headers[OUTCOME_HEADER] = chosenOutcomeOf(example)))
  on('htmx:config:request', ({ ctx }) => (ctx.request.headers[OUTCOME_HEADER] = chosenOutcomeOf(example)))
  connectLookup(example.querySelector('.lookup')!, htmx!, on)
  for (const view of example.querySelectorAll('.records')) connectRecords(view, document, on)
}

function connectFrame(example: Element, frame: HTMLIFrameElement): void {
  const stage = frame.contentWindow!
  const { history, location, document } = stage
  /** As it would be on the reader's site. */
  function showAddress(url?: string | URL | null): void {
    const { pathname } = new URL(url ?? '', location.href)
    example.querySelector('.address')!.textContent = pathname.replace(/.*\/try\/[^/]+|\.html$/g, '')
  }
  // An example's navigation stays out of the site's own Back button, and below the service worker.
  history.pushState = history.replaceState = (_state, _title, url): void => showAddress(url)
  showAddress()
  const fit = (): void => void (frame.height = `${document.documentElement.offsetHeight}`)
  new (stage as typeof window).ResizeObserver(fit).observe(document.documentElement)
  // The front page shows its result without waiting for a click.
  if (example.matches('.intro')) pressButtonIn(stage)
}

function start(example: Element, claim: () => void): void {
  const frame = example.querySelector('iframe')!
  const version = example.querySelector<HTMLSelectElement>('[name=version]')!
  const load = (): void => frame.contentWindow!.location.replace(new URL(version.value, location.href))
  frame.onload = (): void => {
    claim()
    connectFrame(example, frame)
  }
  frame.addEventListener('stage', () => connectRequests(example, frame.contentWindow!))
  version.onchange = example.querySelector<HTMLButtonElement>('[name=restart]')!.onclick = load
  load()
}

/** Once the user has signed in, on this tab or another, the examples' session is no longer expired. */
function renewSession(example: Element): void {
  const choice = example.querySelector<HTMLSelectElement>('[name=outcome]')!
  if (choice.value === '401-expired') choice.value = ''
}

/** Each example says that it is off, unless it has the class `on`. */
export async function connectExamples(examples: Element[]): Promise<void> {
  if (!examples.length) return
  // At once, so that the page does not jump when the worker is ready.
  for (const example of examples) example.classList.add('on')
  try {
    const claim = await startWorker()
    for (const example of examples) start(example, claim)
    new BroadcastChannel(SIGN_IN_CHANNEL).onmessage = (): void => examples.forEach(renewSession)
  } catch {
    for (const example of examples) example.classList.remove('on')
  }
}
