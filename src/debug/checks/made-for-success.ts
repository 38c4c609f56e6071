// Checks for markup that was written for a success, but also applies to a routed error.
import type { KnownRule } from '../../aspects/table.js'
import { has } from '../../htmx/capabilities.js'
import { isConnectionFailure } from '../../lookup/outcome.js'
import { contains } from '../../lookup/tree.js'
import { findingFor, type Finding } from '../finding.js'
import { isBoosted, labelOf } from '../markup.js'
import { foundBy, isDefault, routesError, type Simulation } from '../simulation.js'
import { firstVersionWith } from './versions.js'

/** Whether an `hx-status:` attribute of htmx 4 sets this key, and so overrides the rules for it. */
const isSetByHxStatus = ({ core, source, outcome }: Simulation, key: string): boolean =>
  !isConnectionFailure(outcome) && core.statusAttribute(source, outcome).includes(key)

export function checkSwapSuitsError(rule: KnownRule, simulation: Simulation): Finding | undefined {
  if (!routesError(rule, simulation) || simulation.rules.swap || isSetByHxStatus(simulation, 'swap')) return
  const style = simulation.usualSwapStyle()
  const inherited = `hx-swap="${style}" on ${labelOf(simulation.source)}`
  const fix = `Add hx-swap-${rule.pattern}="innerHTML".`
  if (style === 'none') {
    // A site-wide `default` names no error box, and the fallback handles this error.
    if (isDefault(rule) && foundBy(simulation, 'fallback').length) return
    return findingFor(rule, 'error-hidden-by-swap', `shows nothing: ${inherited} drops the error.`, fix)
  }

  const [box] = foundBy(simulation, 'target')
  if (!box) return
  // A form that the server sends back with its errors is meant to be replaced.
  if (style.startsWith('outer') && box !== simulation.usualTarget && !contains(box, simulation.source)) {
    return findingFor(
      rule,
      'error-replaces-box',
      `works only once for an HTML error: ${inherited} replaces that element with it.`,
      fix,
    )
  }
}

export function checkSelectHidesError(rule: KnownRule, simulation: Simulation): Finding | undefined {
  const { core, source, outcome, rules } = simulation
  if (!routesError(rule, simulation) || isConnectionFailure(outcome)) return
  const selector = simulation.usualSelect()
  if (!selector || rules.select || foundBy(simulation, 'template').length || isSetByHxStatus(simulation, 'select'))
    return
  return findingFor(
    rule,
    'error-hidden-by-select',
    `is left blank by an error that lacks "${selector}", the hx-select of ${labelOf(source)}.`,
    has(core, 'unselect')
      ? `Add hx-select-${rule.pattern}="unset".`
      : `Upgrade to htmx ${firstVersionWith('unselect')} and add a select rule, or send errors that have that part.`,
  )
}

/** The attribute that makes this source's responses change the page's URL. */
function historyAttributeOf({ core, source }: Simulation): string | undefined {
  const [push, replace] = ['hx-push-url', 'hx-replace-url'].map((name) => core.inherited(source, name))
  if (push) return push === 'false' ? undefined : 'hx-push-url'
  if (replace) return replace === 'false' ? undefined : 'hx-replace-url'
  return isBoosted(core, source) ? 'hx-boost' : undefined
}

export function checkUrlChanges(rule: KnownRule, simulation: Simulation): Finding | undefined {
  const { core, source, outcome, rules } = simulation
  if (
    !routesError(rule, simulation) ||
    isConnectionFailure(outcome) ||
    rules['push-url'] ||
    isSetByHxStatus(simulation, 'push')
  )
    return
  const attribute = historyAttributeOf(simulation)
  const [box] = foundBy(simulation, 'target')
  // An error that replaces the page, or the usual target, should have its own URL.
  const isWholePage = box === document.body || (attribute === 'hx-boost' && box?.localName === 'main')
  if (!attribute || isWholePage || box === simulation.usualTarget) return
  const add = `hx-push-url-${rule.pattern}="false"`
  return findingFor(
    rule,
    'error-changes-address',
    `changes the page's URL on an error: ${attribute} applies to ${labelOf(source)}.`,
    has(core, 'pushUrl')
      ? `Add ${add}.`
      : `Send HX-Push-Url: false with the error, or upgrade to htmx ${firstVersionWith('pushUrl')} and add ${add}.`,
  )
}
