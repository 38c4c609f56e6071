// Where the markup sends a request. If that changes, a morph may have reused the element for another record.
import { isButton, type Field } from '../../lookup/fields.js'
import { isWrite, urlAttributesOf, valsAttributesOf, type Requester } from '../../lookup/request-markup.js'
import { resolved } from '../../lookup/url.js'
import { isToken } from './write.js'

/** A name and its value in `hx-vals`, with or without quotes. */
const PAIR = /["']?([\w[\]-]+)["']?\s*:\s*("[^"]*"|'[^']*'|[\w.-]+)/g

const withoutTokens = (vals: string): string => vals.replace(PAIR, (pair, name) => (isToken(name) ? name : pair))

/** The values that a write takes from its markup, and not from its fields. */
function markupValuesOf(request: Requester, button: Element): string[] {
  const vals = valsAttributesOf(request).map(({ value }) => withoutTokens(value))
  const { name, value } = button as Field
  return isButton(button) && name ? [...vals, name, value] : vals
}

export function destinationOf(request: Requester & { path: string }, submitter?: Element | null): string {
  const { core, source, path } = request
  const urls = (submitter ? [source, submitter] : [source]).flatMap((element) => urlAttributesOf(element, core))
  return [resolved(path), ...urls, ...(isWrite(request) ? markupValuesOf(request, submitter ?? source) : [])].join()
}
