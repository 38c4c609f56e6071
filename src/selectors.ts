import type { WrittenRule } from './rules.js'

/** A core's own resolver for what `hx-target` takes. It throws on an invalid selector. */
export type Resolver = (from: Element, selector: string) => unknown

/** What a rule's value stands for: elements where it names some, or else itself. Throws if the rule is broken. */
export const meaningOf = (
  { aspect, value, carrier }: WrittenRule,
  source: Element,
  resolve: Resolver,
): Element[] | Element | string => {
  // An invalid selector is better caught here than in the middle of the core's swap.
  if (aspect === 'select') source.matches(value)
  if (aspect !== 'target' && aspect !== 'template' && aspect !== 'clear') return value

  // A source that has left the page can no longer see it, so plain selectors start from the body.
  const from = source.isConnected || /^(closest|find|next|previous)/.test(value) ? source : document.body
  const found = (value === 'this' ? carrier : resolve(from, value)) as Element | undefined
  const isUsable = found?.isConnected && found.matches?.(aspect === 'template' ? 'template' : '*')

  if (aspect === 'clear') {
    const css = value.replace(/^find /, '')
    // Read as CSS, `closest tr` and its kin match nothing. Only the `<tr/>` form is not CSS at all.
    const matches = /\/>/.test(css)
      ? []
      : [...(css === value ? (from.getRootNode() as ParentNode) : from).querySelectorAll(css)]
    return isUsable && !matches[0] ? [found] : matches
  }
  if (isUsable) return found
  throw `no ${aspect} found`
}
