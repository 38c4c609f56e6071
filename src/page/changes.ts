// Watches the page while there are failures. An ordinary change costs no search of the page, however large that is.
import { hasLeftPage, isElement, matches, queryAll } from '../lookup/tree.js'
import { MAY_BE_MODAL } from '../messages/modals.js'
import { TICKET } from './retry-buttons.js'

/** The elements outside messages that a drawing needs. */
const WANTED = `${MAY_BE_MODAL}, [${TICKET}]`

let wanted: Element[] | undefined
let observer: MutationObserver | undefined

function noteMutations(records: MutationRecord[]): void {
  const isOrHasWanted = (node: Node): boolean =>
    isElement(node) && (matches(node, WANTED) || queryAll(node, WANTED).length > 0)
  const bringsWanted = ({ attributeName, addedNodes }: MutationRecord): boolean =>
    attributeName ? WANTED.includes(attributeName) : [...addedNodes].some(isOrHasWanted)
  if (wanted && records.some(bringsWanted)) wanted = undefined
}

/** The page's modals, and the retry buttons that templates have brought. */
export function modalsAndButtons(): Element[] {
  noteMutations(observer?.takeRecords() ?? [])
  const found = wanted?.filter((element) => !hasLeftPage(element)) ?? queryAll(document, WANTED)
  if (observer) wanted = found
  return found
}

/** Call this after a drawing, so that its own changes cause no other. */
export function watchPage(onChange: () => void): void {
  if (observer) return noteMutations(observer.takeRecords())
  observer = new MutationObserver((records) => {
    noteMutations(records)
    onChange()
  })
  observer.observe(document, { subtree: true, childList: true, attributes: true })
}

export const isWatchingPage = (): boolean => !!observer

export function stopWatchingPage(): void {
  observer?.disconnect()
  observer = wanted = undefined
}
