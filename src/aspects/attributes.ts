// Types only: the attributes, for JSX and other typed markup.
import type { ConnectionFailure } from '../lookup/outcome.js'
import type { ResponseValue } from './response-values.js'
import type { Aspect } from './table.js'

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type Class = 2 | 3 | 4 | 5
type Range<Mark extends string> = `${Class}${Digit}${Mark}` | `${Class | ''}${Mark}` | `${Class | Mark}${Mark}${Mark}`

/** What may end a rule's name, with the built-in wildcards. */
export type StatusPattern = `${Class}${Digit}${Digit}` | Range<'x'> | Range<'*'> | 'error' | ConnectionFailure

/** JSX allows any unknown name that has a dash. It can reject only the typos that are declared here. */
type Slip = `${Class}` | `${Class}${Digit}` | 'errors'

/** Every `hx-<aspect>-<status>` attribute, `hx-response-text` and `hx-response-retry`. */
export type ResponseTargetsAttributes = {
  [Name in `${'data-' | ''}hx-${Aspect}-${StatusPattern}`]?: string
} & {
  [Name in `${'data-' | ''}hx-response-text`]?: ResponseValue
} & {
  [Name in `${'data-' | ''}hx-response-retry`]?: true | ''
} & {
  [Name in `hx-${Aspect}-${Slip}`]?: never
} & {
  [name: `${string}hx-${Aspect}-${string}:inherited`]: string | undefined
}
