// Connects each example's controls to its stage, and leaves the example's own markup as it is.
import type { DebugTools, Outcome } from '../../src/entries/debug-import.js'
import { OUTCOME_HEADER, SIGN_IN_CHANNEL, TIMEOUT_MILLISECONDS } from '../choices.js'
import { lookupView } from './lookup-view.js'
import { startWorker } from './worker.js'

type Stage = Window & { htmx?: { config: object; responseTargets: DebugTools } }

/** After a forced reload, the frame must wait for the service worker to claim it. */
function pressButtonIn({ document, navigator: { serviceWorker } }: Stage): void {
  const press = (): void => document.querySelector('button')!.click()
  if (serviceWorker.controller) setTimeout(press)
  else serviceWorker.addEventListener('controllerchange', press, { once: true })
}

function connect(example: Element, stage: Stage): void {
  const { htmx, document } = stage
  if (!htmx) return
  const choice = example.querySelector<HTMLSelectElement>('[name=outcome]')!
  const chosenOutcome = (): Outcome => parseInt(choice.value) || (choice.value as Outcome)
  const on = (name: string, listener: (detail: CustomEvent['detail']) => void): void =>
    document.addEventListener(name, (event) => listener((event as CustomEvent).detail), true)

  function show(source: Element, outcome: Outcome): void {
    const explanation = outcome ? htmx!.responseTargets.explain(source, outcome) : undefined
    example.querySelector('.lookup')!.replaceChildren(...lookupView(outcome, explanation))
  }
  const preview = (): void =>
    show(document.querySelector('[hx-get], [hx-post], [hx-delete], a') ?? document.body, chosenOutcome())

  Object.assign(htmx.config, { timeout: TIMEOUT_MILLISECONDS, defaultTimeout: TIMEOUT_MILLISECONDS })
  on('htmx:configRequest', ({ headers }) => (headers[OUTCOME_HEADER] = choice.value))
  on('htmx:config:request', ({ ctx }) => (ctx.request.headers[OUTCOME_HEADER] = choice.value))
  on('htmx:beforeOnLoad', ({ requestConfig, xhr }) => show(requestConfig.elt, chosenOutcome() || xhr.status))
  on('htmx:after:request', ({ ctx }) => show(ctx.sourceElement, chosenOutcome() || ctx.response.status))
  choice.onchange = preview
  preview()
  // The front page shows its result without waiting for a click.
  if (example.matches('.intro')) pressButtonIn(stage)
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
  connect(example, stage)
}

function start(example: Element, claim: () => void): void {
  const frame = example.querySelector('iframe')!
  const version = example.querySelector<HTMLSelectElement>('[name=version]')!
  const load = (): void => frame.contentWindow!.location.replace(new URL(version.value, location.href))
  frame.onload = (): void => {
    claim()
    connectFrame(example, frame)
  }
  version.onchange = load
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
