// Shows what the server holds, beside a page that may say otherwise.
import { STORED_HEADER, type Stored } from '../choices.js'
import type { Listen } from './lookup.js'

/** The server starts with the chores that the example's markup lists. */
export function connectRecords(view: Element, stage: Document, on: Listen): void {
  const chores = new Map<string, Stored>()

  function store(change: Stored): void {
    chores.set(change.url, { ...chores.get(change.url), ...change })
    const kept = [...chores.values()].filter(({ isDeleted }) => !isDeleted)
    const items = kept.map(({ name, isDone }) => (isDone ? `${name} (done)` : name))
    view.textContent = `The server holds: ${items.join(', ') || 'nothing'}.`
  }

  function readHeader(header: string | null): void {
    if (header) store(JSON.parse(decodeURIComponent(header)))
  }

  stage.addEventListener('DOMContentLoaded', () => {
    for (const box of stage.querySelectorAll('[hx-put]')) {
      store({ url: box.getAttribute('hx-put')!, name: box.closest('label')!.textContent.trim() })
    }
  })
  on('htmx:beforeOnLoad', ({ xhr }) => readHeader(xhr.getResponseHeader(STORED_HEADER)))
  on('htmx:before:response', ({ ctx }) => readHeader(ctx.response.headers.get(STORED_HEADER)))
}
