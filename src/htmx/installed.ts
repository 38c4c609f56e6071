import { NAME } from './name.js'

/** Two copies of our script share no variable, so they keep a note on the htmx object under this key. */
export const INSTALLED = Symbol.for(NAME)

/** Which build has loaded. On htmx 4 the lite build leaves its `Core` instead, which the full build needs to take over. */
export type Installed<LiteCore> = 'lite' | 'full' | LiteCore
