// Whether the extension is on for a source.
import { isHtmx4 } from '../../cores/index.js'
import { NAME } from '../../report.js'
import { attributeOf, type Rule } from '../../rules.js'
import { isFailure } from '../../status.js'
import type { CoreView } from '../core.js'
import { lineOf, nameOf } from '../elements.js'
import type { Finding } from '../finding.js'
import { isBoosted, type Lookup } from '../lookup.js'
import { trySelector } from './selectors.js'

const LOOKS_LIKE_OUR_NAME = /resp|pons|targ/i

/** Split as the core does it: only at commas, with spaces dropped. */
const extensionsOn = (element: Element): string[] => attributeOf(element, 'hx-ext').replace(/ /g, '').split(',')

/** The nearest element that turns the extension on or off. */
const switchFor = (element: Element | null): Element | undefined =>
  lineOf(element).find((holder) => extensionsOn(holder).some((name) => name === NAME || name === `ignore:${NAME}`))

const turnsOn = (holder: Element | undefined): boolean => !!holder && extensionsOn(holder).includes(NAME)

function ordinaryTargetOf(core: CoreView, source: Element): Element | null {
  const value = core.inherited(source, 'hx-target')
  if (!value) return isBoosted(core, source) ? document.body : source
  const found = trySelector(core, { aspect: 'target', attribute: 'hx-target', value, carrier: source }, source)
  return 'meaning' in found ? (found.meaning as Element) : null
}

export function checkActivation(core: CoreView, rule: Rule, { source, outcome }: Lookup): Finding | undefined {
  const off = (why: string, fix: string): Finding => ({
    kind: 'extension-off',
    element: source,
    cause: `${nameOf(source)} has status rules, but ${why}.`,
    fix,
  })

  if (isHtmx4(core.htmx)) {
    const approved = core.htmx.config.extensions
    if (!approved || approved.split(/,\s*/).includes(NAME)) return
    return off(`htmx.config.extensions leaves out ${NAME}`, 'Add the name to that list in the htmx-config meta tag.')
  }

  const holder = switchFor(source)
  if (turnsOn(holder)) return
  if (holder) {
    // To shut out the rules further up is what `ignore:` is for.
    if (!holder.contains(rule.carrier)) return
    return off(`hx-ext="ignore:${NAME}" on ${nameOf(holder)} turns them off`, 'Remove the rules or the ignore:.')
  }
  // From the ordinary target the extension hears of a response in time to route it, and no sooner.
  if (rule.aspect === 'target' && !isFailure(outcome) && turnsOn(switchFor(ordinaryTargetOf(core, source)))) return

  const misspelt = lineOf(source).find((element) => LOOKS_LIKE_OUR_NAME.test(attributeOf(element, 'hx-ext')))
  if (!misspelt) return off(`it is not inside hx-ext="${NAME}"`, `Add hx-ext="${NAME}" to <body>.`)
  return {
    kind: 'extension-misspelt',
    element: misspelt,
    cause: `hx-ext="${attributeOf(misspelt, 'hx-ext')}" does not name ${NAME}, so the status rules inside it are off.`,
    fix: `Write ${NAME}, and put commas between names.`,
  }
}
