// Reruns a check when the page changes in a way that concerns it. Any other change costs only a few lookups.
import { fieldsIn } from '../lookup/fields.js'
import { isElement, matches, queryAll } from '../lookup/tree.js'

/**
 * On each run, a check must call `follow` for the elements that it depends on. It returns whether it wants to run
 * again.
 */
type Check = () => boolean

/** After one of these the user may have changed any answer, so every check is due. */
export const USER_EVENTS = ['click', 'input', 'change', 'reset']

/** These change how one element shows, and leave the markup as it is: a popover toggles, or a modal slides in. */
export const DISPLAY_EVENTS = ['toggle', 'transitionend', 'animationend']

/**
 * Rows that share a form all depend on each other's fields, so one change can concern hundreds of checks. If more than
 * this many are due, they wait until the page has been quiet for a moment.
 */
const MOST_AT_ONCE = 10
const QUIET_MILLISECONDS = 100

/** Each check, with the sets in `followers` that it is in. */
const checks = new Map<Check, Set<Check>[]>()
/** The checks that never wait, and that `runChecks` always runs. */
const urgentChecks = new Set<Check>()
const dueChecks = new Set<Check>()
/** For each node, the checks that depend on it or on a node inside it. */
const followers = new WeakMap<object, Set<Check>>()
const matchesBySelector = new Map<string, Element[]>()
let runningCheck: Check | undefined
let observer: MutationObserver
let quietTimer: ReturnType<typeof setTimeout>

/** Outside a check this does nothing. */
export function follow(node?: Node | null): void {
  for (; runningCheck && node && !followers.get(node)?.has(runningCheck); node = node.parentNode) {
    if (!followers.has(node)) followers.set(node, new Set())
    checks.get(runningCheck)?.push(followers.get(node)!.add(runningCheck))
  }
}

/**
 * For an urgent check: follows every match of the selector. The page is searched again only after a change has added or
 * removed a match.
 */
export function followAll(selector: string): Element[] {
  const known = matchesBySelector.get(selector) ?? [...document.querySelectorAll(selector)]
  const current = known.filter((match) => match.isConnected && matches(match, selector))
  matchesBySelector.set(selector, current)
  current.forEach(follow)
  return current
}

function makeDue(some: Iterable<Check> = []): void {
  for (const check of some) dueChecks.add(check)
}

function forgetOutdatedMatches(changed: Element[], areSubtrees: boolean): void {
  for (const selector of matchesBySelector.keys()) {
    const isOutdated = changed.some((one) => matches(one, selector) || (areSubtrees && queryAll(one, selector).length))
    if (!isOutdated) continue
    matchesBySelector.delete(selector)
    makeDue(urgentChecks)
  }
}

function noteMutation({ attributeName, target, addedNodes, removedNodes }: MutationRecord): void {
  const changed = attributeName ? [target] : [...addedNodes, ...removedNodes]
  const formsWithNewFields = [...addedNodes]
    .filter(isElement)
    .flatMap((added) => fieldsIn(added).map(({ form }) => form))
  forgetOutdatedMatches(changed.filter(isElement), !attributeName)
  for (const node of [...changed, ...formsWithNewFields]) makeDue(followers.get(node!))
}

function run(check: Check): void {
  // This check may have been called from inside another, by way of an event.
  const outerCheck = runningCheck
  const unfollow = (): void => checks.get(check)?.forEach((set) => set.delete(check))
  unfollow()
  dueChecks.delete(check)
  checks.set(check, [])
  runningCheck = check
  const goesOn = check()
  runningCheck = outerCheck
  if (goesOn) return
  unfollow()
  for (const collection of [checks, urgentChecks, dueChecks]) collection.delete(check)
  if (checks.size) return
  observer.disconnect()
  matchesBySelector.clear()
}

const runAllDue = (): void => [...dueChecks].forEach(run)

function runDue(): void {
  for (const check of [...urgentChecks]) if (dueChecks.has(check)) run(check)
  clearTimeout(quietTimer)
  if (dueChecks.size > MOST_AT_ONCE) quietTimer = setTimeout(runAllDue, QUIET_MILLISECONDS)
  else runAllDue()
}

function onMutations(records: MutationRecord[]): void {
  records.forEach(noteMutation)
  runDue()
}

/** Runs the urgent checks, and those that depend on the element or on a change that has not been reported yet. */
export function runChecks(element?: Element): void {
  if (!checks.size) return
  makeDue(urgentChecks)
  makeDue(followers.get(element!))
  onMutations(observer.takeRecords())
}

export function onUserEvent(): void {
  makeDue(checks.keys())
  runChecks()
}

export function onDisplayEvent({ target }: Event): void {
  if (followers.get(target!)?.size) runChecks(target as Element)
}

/** Runs the check now, and again whenever the page changes for it. */
export function keepChecking(check: Check, { isUrgent = false } = {}): void {
  observer ??= new MutationObserver(onMutations)
  if (!checks.size) observer.observe(document, { subtree: true, childList: true, attributes: true })
  if (isUrgent) urgentChecks.add(check)
  run(check)
}
