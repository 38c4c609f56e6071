// Puts an example inside the base layout, as a server's templates would. What the example has itself stays.
const OPTIONS = /<meta name="htmx-config"[^>]*>\n/
const BODY_TAG = /<body[^>]*/
const ATTRIBUTE = /([\w-]+)="[^"]*"/g
const MESSAGE = /^ {2}<p (id=".+?")[^]*?<\/p>\n/gm

/** The layout's options include all that any example sets. */
export const withOptionsOf = (source: string, layout: string): string =>
  OPTIONS.exec(layout)![0] + source.replace(OPTIONS, '')

export function withLayout(source: string, layout: string): string {
  const [ownTag] = BODY_TAG.exec(source)!
  const rules = [...BODY_TAG.exec(layout)![0].matchAll(ATTRIBUTE)].filter(([, name]) => !ownTag.includes(`${name}=`))
  const messages = [...layout.matchAll(MESSAGE)].filter(([, id]) => !source.includes(id))
  return withOptionsOf(source, layout)
    .replace(ownTag, ownTag + rules.map(([rule]) => `\n      ${rule}`).join(''))
    .replace('</body>', `\n${messages.map(([message]) => message).join('')}</body>`)
}
