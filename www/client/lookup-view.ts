// Shows which rules a response followed.
import type { ExplainedRule, Explanation, Outcome, WinningRule } from '../../src/entries/debug-import.js'

export interface Result {
  source: Element
  /** As the rules saw it. */
  outcome: Outcome
  isLoginPage: boolean
  explanation: Explanation
  /** Whether a message handled the error, so that nothing was swapped. */
  hasFallenBack: boolean
}

const NEED_A_SWAP = ['target', 'swap', 'select', 'template', 'push-url']

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag)
  made.append(...children)
  return made
}

const ruleView = (tag: string, { attribute, value, element: carrier }: ExplainedRule): (Node | string)[] => [
  element(tag, element('code', `${attribute}="${value}"`)),
  ` on <${carrier.localName}>`,
]

const winnerView = (winner: WinningRule): HTMLElement[] => [
  element('dd', ...ruleView('b', winner)),
  ...winner.beaten.map((rule) => element('dd', 'overrides ', ...ruleView('span', rule))),
  ...winner.findings.map(({ cause }) => element('dd', element('em', cause))),
]

/** A fallback rule also opens its message for an error that is swapped into that message. */
function wasApplied(aspect: string, { source, explanation: { target, fallback }, hasFallenBack }: Result): boolean {
  if (aspect !== 'fallback') return !hasFallenBack || !NEED_A_SWAP.includes(aspect)
  const hasTargetInside =
    target?.value.startsWith('#') && source.ownerDocument.querySelector(`${fallback!.value} ${target.value}`)
  return hasFallenBack || !!hasTargetInside
}

function remarksOn({ outcome, isLoginPage, explanation, hasFallenBack }: Result): string[] {
  const remarks = []
  if (isLoginPage) {
    const seen = outcome === 401 ? 'The extension counts that as a 401.' : 'htmx saw only its 200.'
    remarks.push(`The server redirected to the login page. ${seen}`)
  }
  if (hasFallenBack && explanation.target) remarks.push('The response did not suit its target, so nothing was swapped.')
  return remarks
}

export function lookupView(result?: Result): HTMLElement[] {
  if (!result) return [element('p', 'Send a request to see which rules apply.')]
  const outcome = element('strong', `${result.outcome}`)
  const rows = Object.entries(result.explanation).flatMap(([aspect, winner]) =>
    winner && wasApplied(aspect, result) ? element('div', element('dt', aspect), ...winnerView(winner)) : [],
  )
  const rules = rows.length
    ? [element('p', 'The rules that applied to ', outcome), element('dl', ...rows)]
    : [element('p', 'No rule applied to ', outcome, ', so htmx decided alone.')]
  return [...remarksOn(result).map((remark) => element('p', remark)), ...rules]
}
