import type { Rule } from '../lookup/rules.js'

/** An invalid selector is better caught here than in the middle of htmx's swap. */
export function checkedSelector({ value }: Rule): string {
  new DocumentFragment().querySelector(value)
  return value
}
