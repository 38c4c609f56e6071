import { patternsForStatus } from '../../lookup/outcome.js'
import type { Api, Htmx4 } from './types.js'

/**
 * What htmx 4 is told to do with a status: the value of its `hx-status:` attribute, or `false` if `noSwap` has it.
 * htmx goes by the first of 404, 40x and 4xx that either has.
 */
export function statusHandlingOf(
  htmx: Htmx4,
  attributeValue: Api['attributeValue'],
  source: Element,
  status: number,
): string | false | undefined {
  for (const pattern of patternsForStatus(status, 'x').slice(0, 3)) {
    if (htmx.config.noSwap.map(String).includes(pattern)) return false
    const attribute = attributeValue(source, `hx-status:${pattern}`)
    if (attribute) return attribute
  }
}
