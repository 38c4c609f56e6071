// Runs checks after each change to the page that concerns them. Any other change costs a few lookups in a set.
import { fieldsIn } from '../lookup/fields.js'
import { isElement, matches, queryAll } from '../lookup/tree.js'

/** Each time, it must `follow` what it depends on. Returns whether it wants to run again. */
type Check = () => boolean

/** With no change to the markup, a popover opens or closes, a modal slides into view, or a field gets another value. */
const EVENTS = ['toggle', 'transitionend', 'animationend', 'input', 'change', 'reset']

const checks = new Set<Check>()
let observer: MutationObserver
/** What the checks depend on, with its ancestors. */
let followed = new WeakSet<object>()
const matchesBySelector = new Map<string, Element[]>()

export function follow(node?: Node | null): void {
  for (; node && !followed.has(node); node = node.parentNode) followed.add(node)
}

/** For checks: follows the matches in the page, and searches it again only once a change has brought one. */
export function followAll(selector: string): Element[] {
  const known = matchesBySelector.get(selector) ?? [...document.querySelectorAll(selector)]
  const current = known.filter((match) => match.isConnected && matches(match, selector))
  matchesBySelector.set(selector, current)
  current.forEach(follow)
  return current
}

const addsFieldToFollowedForm = (node: Node): boolean =>
  isElement(node) && fieldsIn(node).some(({ form }) => form && followed.has(form))

function concernsChecks({ attributeName, target, addedNodes, removedNodes }: MutationRecord): boolean {
  const changed = attributeName ? [target] : [...addedNodes, ...removedNodes]
  const outdated = [...matchesBySelector.keys()].filter((selector) =>
    changed.some(
      (node) => isElement(node) && (matches(node, selector) || (!attributeName && queryAll(node, selector).length)),
    ),
  )
  for (const selector of outdated) matchesBySelector.delete(selector)
  return (
    outdated.length > 0 || changed.some((node) => followed.has(node)) || [...addedNodes].some(addsFieldToFollowedForm)
  )
}

function onMutations(records: MutationRecord[]): void {
  if (records.filter(concernsChecks).length) runChecks()
}

function onEvent({ target }: Event): void {
  if (followed.has(target!)) runChecks()
}

export function runChecks(): void {
  if (!checks.size) return
  observer.takeRecords().forEach(concernsChecks)
  followed = new WeakSet()
  for (const check of checks) if (!check()) checks.delete(check)
  if (checks.size) return
  observer.disconnect()
  matchesBySelector.clear()
  for (const type of EVENTS) document.removeEventListener(type, onEvent, true)
}

export function keepChecking(check: Check): void {
  checks.add(check)
  observer ??= new MutationObserver(onMutations)
  observer.observe(document, { subtree: true, childList: true, attributes: true })
  for (const type of EVENTS) document.addEventListener(type, onEvent, true)
  runChecks()
}
