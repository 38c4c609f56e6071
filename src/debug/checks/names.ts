// Checks for attributes that look like ours, but that the extension will not read.
import { RESPONSE_VALUES, responseValueNameOf } from '../../aspects/response-values.js'
import { ASPECT_NAMES, type KnownRule } from '../../aspects/table.js'
import { attributeOf } from '../../lookup/names.js'
import { attributeNamesOf } from '../../lookup/tree.js'
import type { CoreView } from '../core-view.js'
import { findingFor, type Finding } from '../finding.js'
import { bareNameOf } from '../markup.js'
import { OUTCOMES, patternsOf } from '../outcomes.js'

/**
 * Only an ending like these is reported. Other projects have names such as `hx-target-outer`, and htmx has
 * `hx-swap-oob`.
 */
const LOOKS_LIKE_STATUS = /^\d|\d\d|^[x*_?]+$|error|^(er|net|time|fail|offline|success|ok$)/

const REVERSED_NAME = new RegExp(`^hx-(.+)-(${ASPECT_NAMES.join('|')})$`)

function isPattern(core: CoreView, pattern: string): boolean {
  // If the pattern matches any status, it matches the one that its leading digits give when padded with zeros.
  const digits = /^\d*/.exec(pattern)![0]
  const outcomes = OUTCOMES.filter((outcome) => outcome === pattern || `${outcome}` === (digits || '4').padEnd(3, '0'))
  return outcomes.some((outcome) => patternsOf(core, outcome).includes(pattern))
}

/** Returns nothing if the name is valid, and an empty list if the attribute probably belongs to another project. */
export function checkName(core: CoreView, rule: KnownRule): Finding[] | undefined {
  const { pattern, aspect } = rule
  if (!isPattern(core, pattern)) {
    if (!LOOKS_LIKE_STATUS.test(pattern)) return []
    const ranges = patternsOf(core, 404).filter((one) => /^4.\D$/.test(one))
    const fix = `End the name in a code (404), a range (${ranges.join(', ')}), error, network or timeout.`
    return [findingFor(rule, 'unknown-status', `is ignored: "${pattern}" is not a status pattern.`, fix)]
  }
  // A range such as `3xx` also matches a 304. htmx does see that status, but it has no body to swap.
  const isForRedirect =
    /^30[12378]$/.test(pattern) || (/^3\d?\D/.test(pattern) && ['target', 'redirect'].includes(aspect))
  if (!isForRedirect) return
  const fix = 'For a login page, write a rule for 401. Otherwise send HX-Redirect.'
  return [findingFor(rule, 'redirect-unseen', 'never applies: browsers follow a redirect before htmx sees it.', fix)]
}

/** Checks the attributes that do not have the form of a rule. */
export function checkOtherNames(core: CoreView, element: Element): Finding[] {
  const findings: Finding[] = []
  for (const attribute of attributeNamesOf(element)) {
    const [, pattern, aspect] = REVERSED_NAME.exec(bareNameOf(attribute, core.config)) ?? []
    if (!aspect || !isPattern(core, pattern)) continue
    const cause = `${attribute} is ignored: the status comes last.`
    findings.push({ kind: 'name-reversed', element, cause, fix: `Write hx-${aspect}-${pattern}.` })
  }
  const field = attributeOf(element, 'response-text', core.config).trim()
  if (field && !responseValueNameOf(field)) {
    const cause = `hx-response-text="${field}" names no value.`
    const choices = Object.entries(RESPONSE_VALUES).map(([name, { takes }]) =>
      takes ? `${name} and a ${takes}` : name,
    )
    findings.push({ kind: 'unknown-field', element, cause, fix: `Write one of these: ${choices.join('; ')}.` })
  }
  return findings
}
