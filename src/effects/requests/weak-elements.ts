// A failed request may be remembered for days. These helpers let it refer to elements without keeping them in memory.
import type { Field } from '../../lookup/fields.js'
import { hasLeftPage, selfAndAncestors } from '../../lookup/tree.js'

const ids = new WeakMap<Node, number>()
let lastId = 0

/** A number that identifies the node. */
export function idOf(node: Node): number {
  if (!ids.has(node)) ids.set(node, ++lastId)
  return ids.get(node)!
}

/** Radios form a group if they have the same name and the same form, or are in no form and have the same root. */
export const radioGroupIdOf = (radio: Field): string => `${idOf(radio.form ?? radio.getRootNode())} ${radio.name}`

/** The ids of an element and its ancestors, the nearest first. */
export const idsUpFrom = (element: Element): number[] => selfAndAncestors(element).map(idOf)

/** Returns its value while an element is in the page, and nothing once that element has left. */
export type WhileInPage<Value> = () => Value | undefined

/** The value may refer to the element: a WeakMap lets both go together. */
export function whileInPage<Value>(element: Element, value: Value): WhileInPage<Value> {
  return readerOf(new WeakRef(element), new WeakMap([[element, value]]))
}

/** Separate from `whileInPage`, so that the closure cannot capture the element or the value. */
function readerOf<Value>(reference: WeakRef<Element>, values: WeakMap<Element, Value>): WhileInPage<Value> {
  return () => {
    const element = reference.deref()
    return element && !hasLeftPage(element) ? values.get(element) : undefined
  }
}
