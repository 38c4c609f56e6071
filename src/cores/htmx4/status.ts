import { patternsFor } from '../../lookup/outcome.js'
import type { Api, Htmx4 } from './types.js'

/** What htmx 4 is told to do with a status. */
export interface StatusHandling {
  /** Whether `noSwap` has it. */
  isDropped: boolean
  /** The value of the `hx-status:` attribute that applies. */
  attribute?: string
}

/** htmx goes by the first of 404, 40x and 4xx that either `noSwap` or an `hx-status:` attribute has. */
export function statusHandlingOf(
  { config }: Htmx4,
  attributeValue: Api['attributeValue'],
  source: Element,
  status: number,
): StatusHandling {
  for (const pattern of patternsFor(status, 'x').slice(0, 3)) {
    if (config.noSwap.map(String).includes(pattern)) return { isDropped: true }
    const attribute = attributeValue(source, `hx-status:${pattern}`)
    if (attribute) return { isDropped: false, attribute }
  }
  return { isDropped: false }
}
