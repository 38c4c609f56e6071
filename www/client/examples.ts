// Connects each example's controls to its stage, and leaves the example's own markup as it is.
import type { DebugTools, Outcome } from '../../src/entries/debug-import.js'
import { LOGIN_PATH, OUTCOME_HEADER, TIMEOUT_MILLISECONDS } from '../choices.js'
import { lookupView } from './lookup-view.js'

type Stage = Window & { htmx?: { config: object; responseTargets: DebugTools } }

function connect(example: Element, stage: Stage, root: ParentNode): void {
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
    show(root.querySelector('[hx-get], [hx-post], [hx-delete], a') ?? document.body, chosenOutcome())

  Object.assign(htmx.config, {
    responseTargetLoginUrl: LOGIN_PATH,
    timeout: TIMEOUT_MILLISECONDS,
    defaultTimeout: TIMEOUT_MILLISECONDS,
  })
  on('htmx:configRequest', ({ headers }) => (headers[OUTCOME_HEADER] = choice.value))
  on('htmx:config:request', ({ ctx }) => (ctx.request.headers[OUTCOME_HEADER] = choice.value))
  on('htmx:beforeOnLoad', ({ requestConfig, xhr }) => show(requestConfig.elt, chosenOutcome() || xhr.status))
  on('htmx:after:request', ({ ctx }) => show(ctx.sourceElement, chosenOutcome() || ctx.response.status))
  choice.onchange = preview
  preview()
}

function connectFrame(example: Element, frame: HTMLIFrameElement): void {
  const stage = frame.contentWindow!
  const { history, location, document } = stage
  const showAddress = (): void => void (example.querySelector('.address')!.textContent = location.pathname)
  // An example's navigation stays out of the site's own Back button.
  history.pushState = (...state): void => {
    history.replaceState(...state)
    showAddress()
  }
  showAddress()
  const fit = (): void => void (frame.height = `${document.documentElement.offsetHeight}`)
  new (stage as typeof window).ResizeObserver(fit).observe(document.documentElement)
  connect(example, stage, document)
}

export function connectExample(example: Element): void {
  const frame = example.querySelector('iframe')
  const version = example.querySelector<HTMLSelectElement>('[name=version]')!
  if (frame) {
    version.onchange = (): void => frame.contentWindow!.location.replace(`${frame.src}?htmx=${version.value}`)
    frame.onload = (): void => connectFrame(example, frame)
    if (frame.contentDocument!.readyState === 'complete') connectFrame(example, frame)
  } else {
    // The fragment gives the focus back to the control.
    version.onchange = (): void => location.assign(`?htmx=${version.value}#${version.id}`)
    connect(example, window, example.querySelector('.stage')!)
  }
}
