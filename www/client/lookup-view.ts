// Shows what `explain` returns.
import type { ExplainedRule, Explanation, Outcome, WinningRule } from '../../src/entries/debug-import.js'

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

export function lookupView(outcome: Outcome, explanation?: Explanation): HTMLElement[] {
  if (!explanation) return [element('p', 'Send a request or choose an answer to see which rule wins.')]
  const rows = Object.entries(explanation).flatMap(([aspect, winner]) =>
    winner ? element('div', element('dt', aspect), ...winnerView(winner)) : [],
  )
  if (!rows.length)
    return [element('p', 'No rule matches ', element('strong', `${outcome}`), ', so htmx decides alone.')]
  return [element('p', 'The rules that win for ', element('strong', `${outcome}`)), element('dl', ...rows)]
}
