import { NAME } from './name.js'

/**
 * Two copies of our script share no variable, so they keep a note on the htmx object under this key. It is `true` once
 * the full build has loaded. The lite build sets it to its `Core` on htmx 4, and to `false` on htmx 1.9 and 2.
 */
export const INSTALLED = Symbol.for(NAME)
