// What the text of a `js:` value shows, without running it.
import { valsAttributesOf, type Requester } from './request-markup.js'

const SCRIPT_PREFIX = /^\s*(js|javascript):/

/** A string, or a key with the `{` or `,` before it. */
const NOT_CODE = /(['"`])(?:\\.|(?!\1)[^\\])*\1|(?:^|[{,])\s*[\w$]+\s*:/g

/** The variable, as opposed to a property of the page's own, such as `booking.event`. */
const EVENT = /(^|[^\w$.]|\.\.\.|\b(window|ctx)\.)(event|sourceEvent)(?![\w$])/

/** Of a string, only what a template literal has in `${…}` is code. */
const codeIn = (script: string): string =>
  script.replace(NOT_CODE, (text, quote) => ` ${quote === '`' ? text.match(/\$\{[^}]*/g) : ''} `)

export const readsTriggeringEvent = (request: Requester): boolean =>
  valsAttributesOf(request).some(({ attribute, value }) => {
    const isScript = attribute.endsWith('vars') || SCRIPT_PREFIX.test(value)
    return isScript && EVENT.test(codeIn(value.replace(SCRIPT_PREFIX, '')))
  })
