// Reruns checks when the page changes in a way that concerns them. Any other change costs only a few lookups in a set.
import { fieldsIn } from '../lookup/fields.js'
import { isElement, matches, queryAll } from '../lookup/tree.js'

/**
 * On each run, a check must call `follow` for the elements that it depends on. It returns whether it wants to run
 * again.
 */
type Check = () => boolean

/**
 * These events report changes that leave the markup as it is: a popover toggles, a modal slides in, or a field gets
 * another value.
 */
const EVENTS = ['toggle', 'transitionend', 'animationend', 'input', 'change', 'reset']

const checks = new Set<Check>()
let observer: MutationObserver
/** The elements that the checks depend on, and their ancestors. */
let followed = new WeakSet<object>()
const matchesBySelector = new Map<string, Element[]>()

export function follow(node?: Node | null): void {
  for (; node && !followed.has(node); node = node.parentNode) followed.add(node)
}

/** Follows every match of the selector. The page is searched again only after a change has added or removed a match. */
export function followAll(selector: string): Element[] {
  const known = matchesBySelector.get(selector) ?? [...document.querySelectorAll(selector)]
  const current = known.filter((match) => match.isConnected && matches(match, selector))
  matchesBySelector.set(selector, current)
  current.forEach(follow)
  return current
}

const addsFieldToFollowedForm = (node: Node): boolean =>
  isElement(node) && fieldsIn(node).some(({ form }) => form && followed.has(form))

/** Forgets the matches of each selector that the change may have added to or removed from. Returns whether there were any. */
function forgetOutdatedMatches(changed: Node[], areSubtrees: boolean): boolean {
  const elements = changed.filter(isElement)
  const outdated = [...matchesBySelector.keys()].filter((selector) =>
    elements.some((element) => matches(element, selector) || (areSubtrees && queryAll(element, selector).length > 0)),
  )
  for (const selector of outdated) matchesBySelector.delete(selector)
  return outdated.length > 0
}

/** Returns whether the change concerns any check. */
function noteMutation({ attributeName, target, addedNodes, removedNodes }: MutationRecord): boolean {
  const changed = attributeName ? [target] : [...addedNodes, ...removedNodes]
  return (
    forgetOutdatedMatches(changed, !attributeName) ||
    changed.some((node) => followed.has(node)) ||
    [...addedNodes].some(addsFieldToFollowedForm)
  )
}

function onMutations(records: MutationRecord[]): void {
  // Every record must be noted, even after one has concerned the checks.
  if (records.map(noteMutation).includes(true)) runChecks()
}

function onEvent({ target }: Event): void {
  if (followed.has(target!)) runChecks()
}

export function runChecks(): void {
  if (!checks.size) return
  observer.takeRecords().forEach(noteMutation)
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
