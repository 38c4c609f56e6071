// Puts an example inside the base layout, as a server's templates would. What the example has itself stays.
const OPTIONS = /<meta name="htmx-config"[^>]*>\n/
const BODY_TAG = /<body[^>]*/
const ATTRIBUTE = /([\w-]+)="[^"]*"/g
const MESSAGE = /^ {2}<p (id=".+?")[^]*?<\/p>\n/gm

export function withLayout(source: string, layout: string): string {
  const [ownTag] = BODY_TAG.exec(source)!
  const rules = [...BODY_TAG.exec(layout)![0].matchAll(ATTRIBUTE)].filter(([, name]) => !ownTag.includes(`${name}=`))
  const messages = [...layout.matchAll(MESSAGE)].filter(([, id]) => !source.includes(id))
  if (!rules.length) return source
  return (OPTIONS.exec(layout)![0] + source)
    .replace(ownTag, ownTag + rules.map(([rule]) => `\n      ${rule}`).join(''))
    .replace('</body>', `\n${messages.map(([message]) => message).join('')}</body>`)
}
