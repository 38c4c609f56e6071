// Whether the extension is on for a source.
import { isHtmx4 } from '../../adapters/any-htmx.js'
import { isSwitchedOn } from '../../adapters/htmx2/extension.js'
import type { KnownRule } from '../../aspects/table.js'
import { NAME } from '../../htmx/name.js'
import { attributeOf } from '../../lookup/names.js'
import { contains, selfAndAncestors } from '../../lookup/tree.js'
import type { Finding } from '../finding.js'
import { labelOf } from '../markup.js'
import type { Simulation } from '../simulation.js'

const LOOKS_LIKE_OUR_NAME = /resp|pons|targ/i

export function checkActivation(rule: KnownRule, { core, source, target }: Simulation): Finding | undefined {
  const off = (why: string, fix: string): Finding => ({
    kind: 'extension-off',
    element: source,
    cause: `${labelOf(source)} has status rules, but ${why}.`,
    fix,
  })

  if (isHtmx4(core.htmx)) {
    const approved = core.htmx.config.extensions
    if (!approved || approved.split(/,\s*/).includes(NAME)) return
    return off(`htmx.config.extensions leaves out ${NAME}`, 'Add the name to that list in the htmx-config meta tag.')
  }

  const isOn = isSwitchedOn(source)
  if (isOn) return
  if (isOn === false) {
    const holder = selfAndAncestors(source).find((element) => attributeOf(element, 'ext').includes(NAME))!
    // Turning off the rules of an ancestor is the purpose of `ignore:`, and no mistake.
    if (!contains(holder, rule.carrier)) return
    return off(`hx-ext="ignore:${NAME}" on ${labelOf(holder)} turns them off`, 'Remove the rules or the ignore:.')
  }
  // If only the usual target is inside `hx-ext`, target rules still work, but no other rule does.
  if (rule.aspect === 'target' && target && isSwitchedOn(target)) return

  const misspelled = selfAndAncestors(source).find((element) => LOOKS_LIKE_OUR_NAME.test(attributeOf(element, 'ext')))
  if (!misspelled) return off(`it is not inside hx-ext="${NAME}"`, `Add hx-ext="${NAME}" to <body>.`)
  return {
    kind: 'extension-misspelt',
    element: misspelled,
    cause: `hx-ext="${attributeOf(misspelled, 'ext')}" does not name ${NAME}, so the status rules inside it are off.`,
    fix: `Write ${NAME}, and put commas between names.`,
  }
}
