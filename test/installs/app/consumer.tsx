// Compiled, never run. A line after @ts-expect-error fails the test if it compiles.
import htmx from 'htmx.org'
import type {
  ResponseTargetsAttributes,
  ResponseTargetsErrorEvent,
  ResponseTargetsOptions,
} from 'htmx-response-targets'
import { audit, explain, type Finding } from 'htmx-response-targets/debug'
import type { ResponseTargetsErrorEvent as LiteErrorEvent } from 'htmx-response-targets/lite'
import 'htmx-response-targets/response-targets'
import { register } from 'htmx-response-targets/register'

register(htmx)
register(htmx, { responseTargetLoginUrl: '/login', responseTargetUnsetsError: false })
// @ts-expect-error no option
register(htmx, { loginUrl: '/login' })
// @ts-expect-error not an htmx instance
register('htmx')

export const options: ResponseTargetsOptions = { responseTargetWildcard: '_', responseTargetUnsetsError: false }
// @ts-expect-error not a boolean
export const wrongOptions: ResponseTargetsOptions = { responseTargetSetsError: 1 }

document.addEventListener('response-targets:error', ({ detail }) => detail.attribute.toUpperCase())
document.addEventListener('response-targets:fallback', ({ detail }) => detail.source.append(detail.text))
document.addEventListener('response-targets:fallback', ({ detail: { method, headers, retry } }) => {
  if (method.startsWith('GET')) setTimeout(retry, Number(headers.get('Retry-After')))
})
export const attributeOf = (event: LiteErrorEvent): string => event.detail.attribute
export const statusOf = (event: ResponseTargetsErrorEvent): number | string => event.detail.status

export const carrier: Element | undefined = explain(document.body, 'network').target?.element
export const findings: Finding[] = audit()

export const attributes: ResponseTargetsAttributes = {
  'hx-target-404': '#a',
  'hx-target-4*': '#a',
  'hx-fallback-error': '#m',
  'hx-reset-2xx': 'this',
  'hx-redirect-401': 'true',
  'hx-response-text': 'json.detail',
  'hx-response-retry': true,
  'data-hx-push-url-5xx': 'false',
  'hx-template-network:inherited': '#t',
}
// @ts-expect-error no pattern
export const wrongAttributes: ResponseTargetsAttributes = { 'hx-target-4xxx': '#a' }

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- JSX is declared no other way
  namespace JSX {
    interface FormAttributes extends ResponseTargetsAttributes {
      id?: string
    }
    interface IntrinsicElements {
      form: FormAttributes
    }
  }
}
export const form = <form id="f" hx-post="/" hx-target-404="#a" hx-swap-error="none" hx-swap-oob="true" />
// @ts-expect-error no pattern
export const wrongForm = <form hx-target-40="#a" />
