// Audits the page when it has loaded, and each part that htmx adds later. It warns of each finding once.
import { isHtmx4 } from '../adapters/any-htmx.js'
import { NAME } from '../htmx/name.js'
import { withMetaCharacter } from '../lookup/names.js'
import { audit } from './audit.js'
import type { CoreView } from './core-view.js'
import { groupingKeyOf, type Finding } from './finding.js'
import { watchResponses } from './responses/index.js'

function print({ cause, fix, element, others }: Finding): void {
  const more = others ? ` The same goes for ${others.length} more like it.` : ''
  // The console would read a `%c` in the markup as a format.
  console.warn(`${NAME}: ${cause} ${fix}${more}`.replace(/%(?=[a-z%])/gi, '%%'), element)
}

export function startWarnings(core: CoreView): void {
  /**
   * Findings are remembered by their markup and not by element, because a poll swaps in the same mistake again and
   * again.
   */
  const warned = new Set<string>()
  const waiting = new Set<ParentNode>()

  function warnOfNew(findings: Finding[]): void {
    const fresh = findings.filter((finding) => !warned.has(groupingKeyOf(finding)))
    for (const finding of fresh) {
      warned.add(groupingKeyOf(finding))
      print(finding)
    }
  }

  function auditWaiting(): void {
    const roots = [...waiting].filter((root) => root.isConnected)
    waiting.clear()
    warnOfNew(audit(core, roots))
  }

  // The audit waits, because the rest of a swap may add what a selector needs. A thousand new rows then take one audit.
  function auditSoon(root: ParentNode): void {
    if (!waiting.size) setTimeout(auditWaiting)
    waiting.add(root)
  }

  document.addEventListener(
    isHtmx4(core.htmx) ? withMetaCharacter('htmx:after:process', core.config) : 'htmx:load',
    (event) => auditSoon(event.composedPath()[0] as Element),
    true,
  )
  if (document.readyState === 'complete') auditSoon(document)
  else window.addEventListener('load', () => auditSoon(document))
  watchResponses(core, (finding) => warnOfNew([finding]))
}
