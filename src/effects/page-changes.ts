// Runs checks after each change to the page, for as long as there are any. It costs nothing while all is well.

/** Returns whether it wants to run again. */
type Check = () => boolean

const checks = new Set<Check>()
let observer: MutationObserver | undefined

export function runChecks(): void {
  if (!checks.size) return
  for (const check of checks) if (!check()) checks.delete(check)
  if (checks.size) return
  observer!.disconnect()
  document.removeEventListener('toggle', runChecks, true)
}

export function keepChecking(check: Check): void {
  checks.add(check)
  observer ??= new MutationObserver(runChecks)
  observer.observe(document, { subtree: true, childList: true, attributes: true })
  // A popover opens and closes with no change to the markup.
  document.addEventListener('toggle', runChecks, true)
}
