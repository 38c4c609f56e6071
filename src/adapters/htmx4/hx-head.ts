// hx-head merges the <head> of a response as its body arrives, before any hook of ours has the text.
import { withMetaCharacter } from '../../lookup/names.js'
import { isForRules } from './extension.js'
import { withJsonEscaped } from './routing.js'
import type { Context, Core4, Detail } from './types.js'

export function beforeHeadMerge({ htmx }: Core4, mayMerge: (ctx: Context) => boolean): void {
  function listener(event: Event): void {
    const { ctx } = (event as CustomEvent<Detail>).detail
    if (isForRules(ctx) && !mayMerge(ctx)) event.preventDefault()
  }
  // The hx-head of htmx 4.0.0 calls no hook, and ignores `metaCharacter`.
  const name = 'htmx:head:before:merge'
  for (const spelling of [name, withMetaCharacter(name, htmx.config)]) window.addEventListener(spelling, listener, true)
}

/** Only the text tells JSON that is labelled HTML, so that is escaped on its way to hx-head. */
export function escapeJsonEarly(ctx: Context): void {
  const raw = ctx.response.raw!
  const read = raw.text.bind(raw)
  raw.text = async (): Promise<string> => withJsonEscaped(await read(), ctx)
}
