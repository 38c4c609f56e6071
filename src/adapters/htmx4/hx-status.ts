import { patternsForStatus } from '../../lookup/outcome.js'
import type { Htmx4 } from './types.js'

/**
 * How the page tells htmx 4 to handle a status: the value of an `hx-status:` attribute, or `false` if `noSwap` lists
 * the status. For a 404, htmx tries 404, 40x and 4xx in that order.
 */
export function statusHandlingOf(
  htmx: Htmx4,
  attributeValue: (element: Element, name: string) => string | undefined,
  source: Element,
  status: number,
): string | false | undefined {
  for (const pattern of patternsForStatus(status, 'x').slice(0, 3)) {
    if (htmx.config.noSwap.map(String).includes(pattern)) return false
    const attribute = attributeValue(source, `hx-status:${pattern}`)
    if (attribute) return attribute
  }
}
