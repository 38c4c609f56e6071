// Shows what the server holds, beside a page that may say otherwise.
import { STORED_HEADER, type Stored } from '../choices.js'
import type { Listen } from './lookup.js'

/** The server starts with the chores that the example's markup lists. */
export function connectRecords(view: Element, stage: Document, on: Listen): void {
  const chores = new Map<string, boolean>()

  function render(): void {
    const items = [...chores].map(([name, isDone]) => (isDone ? `${name} (done)` : name))
    view.textContent = `The server holds: ${items.join(', ') || 'nothing'}.`
  }

  function store(header: string | null): void {
    if (!header) return
    const [name, isDone]: Stored = JSON.parse(decodeURIComponent(header))
    if (isDone === undefined) chores.delete(name)
    else chores.set(name, isDone)
    render()
  }

  stage.addEventListener('DOMContentLoaded', () => {
    for (const label of stage.querySelectorAll('li label')) chores.set(label.textContent.trim(), false)
    render()
  })
  on('htmx:beforeOnLoad', ({ xhr }) => store(xhr.getResponseHeader(STORED_HEADER)))
  on('htmx:before:response', ({ ctx }) => store(ctx.response.headers.get(STORED_HEADER)))
}
