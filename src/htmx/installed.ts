import { NAME } from './name.js'

/**
 * What copies of our script know of each other. They share no variable, so it is kept on htmx under this key: `true`
 * once the full build runs it, and before that the lite build's `Core` of htmx 4, or `false`.
 */
export const INSTALLED = Symbol.for(NAME)
