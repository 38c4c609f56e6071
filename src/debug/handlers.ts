// Guesses what the page's own handlers do, from their source text.
import { attributeNamesOf, elementsIn, selfAndAncestors } from '../lookup/tree.js'

/** Matches the handler attributes of HTML, htmx, Alpine and hyperscript. */
export const isHandlerAttribute = (name: string): boolean => /^(_$|@)|(^|-)(on|script)\b|^on/.test(name)

const handlersOn = (element: Element): string[] =>
  attributeNamesOf(element)
    .filter(isHandlerAttribute)
    .map((name) => `${name} ${element.getAttribute(name)}`)

export const opensDialog = (element: Element): boolean =>
  handlersOn(element).some((code) => /show(Modal)?\(/.test(code))

export const hasErrorHandler = (source: Element): boolean =>
  selfAndAncestors(source)
    .flatMap(handlersOn)
    .some((code) => /^\S*error|htmx:\w*error/i.test(code))

const inlineScripts = (): string[] => [...document.scripts].map(({ textContent }) => textContent)

const namesId = (code: string, id: string | null): boolean => id !== null && code.split(/[^\w-]/).includes(id)

const EMPTIES =
  /(innerHTML|innerText|textContent)\s*=\s*(''|""|``|null)|(replaceChildren|empty|remove)\(\s*\)|put (''|"") into/

/** Whether a handler or an inline script empties the box, by the selector of its rule or by its id. */
export function isClearedByPage(box: Element, selector: string, source: Element): boolean {
  const id = box.getAttribute('id')
  const namesBox = (code: string): boolean =>
    code.includes(selector.replace(/^(closest|find|next|previous) /, '')) || namesId(code, id)
  const elsewhere = [...selfAndAncestors(source).flatMap(handlersOn), ...inlineScripts()].filter(namesBox)
  return [...handlersOn(box), ...elsewhere].some((code) => EMPTIES.test(code))
}

/** Whether a handler in the message, or an inline script that names the message, hides a popover. */
export function isClosedByScript(message: Element): boolean {
  const id = message.getAttribute('id')
  const scripts = inlineScripts().filter((script) => namesId(script, id))
  const code = [...elementsIn(message).flatMap(handlersOn), ...scripts]
  return code.some((one) => /(hide|toggle)Popover/.test(one))
}
