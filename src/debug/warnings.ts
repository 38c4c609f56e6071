// Audits the page when it has loaded and each piece that htmx adds to it, and warns of what is new.
import { isHtmx4 } from '../cores/index.js'
import { NAME } from '../setup/name.js'
import { audit } from './audit.js'
import type { CoreView } from './core-view.js'
import type { Finding } from './finding.js'

/** By markup, not by identity: polling swaps in the same mistake again and again. htmx itself changes `class`. */
const keyOf = ({ element, cause }: Finding): string =>
  [cause, ...element.getAttributeNames().map((name) => /^(id$|(data-)?hx-)/.test(name) && element.getAttribute(name))]
    .filter(Boolean)
    .join()

// The console would read a `%c` in the markup as a format.
const warn = ({ cause, fix, element }: Finding): void =>
  console.warn(`${NAME}: ${cause} ${fix}`.replace(/%(?=[a-z%])/gi, '%%'), element)

export function startWarnings(core: CoreView): void {
  const warned = new Set<string>()
  const waiting = new Set<ParentNode>()

  function warnOfWaiting(): void {
    const roots = [...waiting].filter((root) => root.isConnected)
    waiting.clear()
    for (const finding of audit(core, roots)) {
      if (!warned.has(keyOf(finding))) warn(finding)
      warned.add(keyOf(finding))
    }
  }

  // The rest of a swap may bring what a selector needs, and a thousand new rows take one audit.
  function warnSoonOf(root: ParentNode): void {
    if (!waiting.size) setTimeout(warnOfWaiting)
    waiting.add(root)
  }

  document.addEventListener(
    isHtmx4(core.htmx) ? 'htmx:after:process' : 'htmx:load',
    (event) => warnSoonOf(event.composedPath()[0] as Element),
    true,
  )
  if (document.readyState === 'complete') warnSoonOf(document)
  else window.addEventListener('load', () => warnSoonOf(document))
}
