// hx-head merges the <head> of a response as its body arrives, before any hook of ours has the text.
import { withMetaCharacter } from '../../lookup/names.js'
import { isForRules } from './extension.js'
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

const unescapedBodies = new WeakMap<Context, string>()

/** We cannot tell whether the body must stay text until it has arrived. So we escape it as hx-head reads it. */
export function escapeForHead(ctx: Context, escape: (text: string) => string): void {
  const raw = ctx.response.raw!
  const read = raw.text.bind(raw)
  raw.text = async (): Promise<string> => {
    const text = await read()
    const escaped = escape(text)
    if (escaped !== text) unescapedBodies.set(ctx, text)
    return escaped
  }
}

/** hx-head passes the escaped body on to htmx. This restores the original, so that it is not escaped twice. */
export function unescapeAfterHead(ctx: Context): void {
  ctx.text = unescapedBodies.get(ctx) ?? ctx.text
}
