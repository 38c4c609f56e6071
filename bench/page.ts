// Runs in the benchmark's page. The transport is a stand-in, so that only htmx and the extension are timed.

export interface Scene {
  status: number
  depth: number
  /** Elements beside the path from the source to the root. */
  filler: number
  /** Whether a rule matches the 200 too. */
  clears: boolean
}

interface Core {
  config: Record<string, unknown>
  process(element: Element): void
}

let pending: InstantRequest

class InstantRequest extends EventTarget {
  upload = new EventTarget()
  response = 'x'
  responseURL = ''
  readyState = 1
  status = 0
  onload = (): void => {}
  open(): void {}
  overrideMimeType(): void {}
  setRequestHeader(): void {}
  getAllResponseHeaders = (): string => 'content-type: text/html\r\n'
  getResponseHeader = (name: string): string | null => (name.toLowerCase() === 'content-type' ? 'text/html' : null)
  send(): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- handed to measure()
    pending = this
  }

  /** Fires what a real request fires once its response is complete. */
  complete(status: number): void {
    this.status = status
    this.readyState = 4
    this.dispatchEvent(new Event('readystatechange'))
    this.onload()
    this.dispatchEvent(new ProgressEvent('loadend'))
  }
}

/** A `bare` core is told to make the same swap by its own configuration. */
export function prepare({ depth, filler, clears }: Scene, bare: boolean): void {
  const { htmx } = window as unknown as { htmx: Core }
  Object.assign(window, { XMLHttpRequest: InstantRequest })
  htmx.config.defaultSettleDelay = 0
  if (bare)
    htmx.config.responseHandling = [
      { code: '5..', swap: true, target: '#error' },
      { code: '...', swap: true },
    ]
  document.body.innerHTML = `<main hx-ext="response-targets" hx-target-error="#error" ${clears ? 'hx-clear-2xx="#error"' : ''} hidden>
    <p id="ok"></p><p id="error"></p><div>${'<p class="filler"></p>'.repeat(filler)}</div>
    ${'<div class="row" data-n="1">'.repeat(depth)}<button hx-get="/r" hx-target="#ok"></button>`
  htmx.process(document.body)
}

/** The time of each of `count` requests, from the click to the end of the response, in microseconds. */
export function measure({ status }: Scene, count: number): number[] {
  const button = document.querySelector('button')!
  const target = document.getElementById(status === 200 ? 'ok' : 'error')!
  return Array.from({ length: count }, () => {
    target.textContent = ''
    const start = performance.now()
    button.click()
    pending.complete(status)
    const time = (performance.now() - start) * 1000
    if (target.textContent !== 'x') throw new Error('The response did not land')
    return time
  })
}
