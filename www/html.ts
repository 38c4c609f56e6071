/** Markup that is safe to put in a page. */
export class Html {
  constructor(readonly text: string) {}
}

const escape = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)

type Part = Html | string | number | false | Part[]

function render(part: Part): string {
  if (Array.isArray(part)) return part.map(render).join('')
  if (part instanceof Html) return part.text
  return part === false ? '' : escape(`${part}`)
}

/** A template tag that escapes every part but other `Html`. */
export const markup = (strings: TemplateStringsArray, ...parts: Part[]): Html =>
  new Html(String.raw({ raw: strings }, ...parts.map(render)))
