// Checks for a target that cannot be seen, and for a message that is visible at the wrong time.
import type { KnownRule } from '../../aspects/table.js'
import type { Scope } from '../../lookup/selectors.js'
import { closest, contains, selfAndAncestors } from '../../lookup/tree.js'
import { isShown } from '../../messages/visibility.js'
import { visibleMessages } from '../../page/draw.js'
import { nameOf } from '../elements.js'
import { findingFor, type Finding } from '../finding.js'
import { opensDialog } from '../handlers.js'
import { elementsOf, foundBy, routesError, type Simulation } from '../simulation.js'

export function checkTargetIsSeen(rule: KnownRule, simulation: Simulation): Finding | undefined {
  const [box] = rule.aspect === 'target' ? foundBy(simulation, 'target') : []
  if (box === document.documentElement) {
    return findingFor(
      rule,
      'target-is-html',
      'breaks the page: htmx drops the <head> and <body> of a response.',
      'Target body.',
    )
  }
  const dialog = box && closest(box, 'dialog:not([open])')
  if (
    !dialog ||
    !routesError(rule, simulation) ||
    contains(dialog, simulation.source) ||
    foundBy(simulation, 'fallback').includes(dialog)
  )
    return
  if ([box, simulation.source].flatMap(selfAndAncestors).some(opensDialog)) return
  const id = dialog.getAttribute('id')
  return findingFor(
    rule,
    'target-in-closed-dialog',
    `puts the error in ${nameOf(dialog)}, which is closed.`,
    `${id ? 'Add' : 'Give it an id, and add'} hx-fallback-${rule.pattern}="#${id ?? 'that-id'}", which opens it.`,
  )
}

export function checkMessageIsHidden(rule: KnownRule, scope: Scope): Finding | undefined {
  const [message] = rule.aspect === 'fallback' ? elementsOf(rule, scope) : []
  if (!message || [...visibleMessages.keys()].includes(message) || !message.hasChildNodes()) return
  // CSS such as `display: flex` shows an element whatever its attributes say.
  const isHiddenByMarkup = !isShown(message)
  if (isHiddenByMarkup && !message.checkVisibility?.()) return
  return findingFor(
    rule,
    'message-visible',
    'names a message that is visible before any error.',
    isHiddenByMarkup
      ? 'Have your CSS set its display only while it is open.'
      : 'Give it hidden or popover="manual", or make it a closed <dialog>.',
  )
}
