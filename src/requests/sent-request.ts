// The record of a request, made as htmx is about to send it.
import type { Field } from '../lookup/fields.js'
import type { Outcome } from '../lookup/outcome.js'
import type { Requester } from '../lookup/request-markup.js'
import type { Place } from '../lookup/tree.js'
import { replacesContent } from '../plan/swap-style.js'
import type { States } from './field-states.js'
import type { Entry } from './values.js'

/** What the user did to trigger a request. */
export interface UserAction {
  /** When the gesture began. With `delay:` or a queue, that is long before the request leaves. */
  at: number
  isPress: boolean
  isTyping: boolean
  isDrop: boolean
  /** The button, field or other element that the user acted on. */
  element?: Element
}

/** How a request was triggered, and how to send it again. A retry takes this from the request that it repeats. */
export interface Origin {
  /** A background request has none. */
  action?: UserAction
  /** Whether the trigger is `every` or `load`. */
  isPoll: boolean
  /** Whether it is a boosted GET, which asks for a whole page. */
  isNavigation: boolean
  /** Whether `htmx.ajax` was given its target. */
  isTargetGiven: boolean
  /** The style in which a success would be swapped. */
  swapStyle(request: SentRequest): string
  /** Hands the request to htmx again. The promise settles when htmx has finished with it, or has put it off. */
  send(retry: Retry): Promise<void> | undefined
}

/** What an adapter reads from htmx, after the page's listeners have had their say. */
export interface Outgoing extends Requester {
  /** Without the values. */
  url: string
  values: Entry[]
  headers: Entry[]
  event?: Partial<Event>
  /** Whether htmx leaves out the form around the source, as htmx 4 does for a DELETE. */
  skipsForm?: boolean
  /** Tells htmx's `changed` modifier what a field holds now. */
  noteValue(request: SentRequest, field: Field): void
  /** Whether the source has another request waiting, which has yet to read the page. */
  hasQueued?(request: SentRequest): boolean
}

/** The part of the page that a request took its values from. */
export interface SentFields {
  /** Its form or field, and the elements that `hx-include` names. */
  roots: Element[]
  /** The fields and widgets whose values it carried, and what they showed. */
  states: States
  /** Those that the user would change to correct it: all for a button, or else the one that triggered it. */
  ownFields: Field[]
  /** The names that it sent, if it left some fields out, as with `hx-params`. */
  onlyNames?: Set<string>
}

export interface SentRequest extends Outgoing, SentFields {
  origin: Origin
  /** The origin's, which most rules ask for. */
  action?: UserAction
  /** Whether the method is any but GET. */
  isWrite: boolean
  /** Whether a button or a link sent it, as opposed to a field that saves itself, a drop or a script. */
  isPressed: boolean
  /** False for a GET, a poll and a search. */
  savesSomething: boolean
  /** The form's submit button, or for `htmx.ajax` without a source, the element that the user acted on. */
  button?: Element
  /** Requests with the same sender count as coming from one element. */
  sender: Element | string
  /** Where a success would be swapped. */
  target: Place
  /** The attributes that gave it its URL and values. If they change, a morph may have reused the element. */
  markup: string
  /** Equal for two writes that send the same, in any order. */
  content: string
  sentAt: number
  /** The `sentAt` of the first try, which all its retries share. */
  firstSentAt: number
  isRetry: boolean

  /** What a rule or a handler has left in the fields that it changed. */
  takenOut: States
  /** Whether a reset rule has taken back the change of a field that saves itself. */
  isUndone?: boolean
  /** An aborted request has none. */
  outcome?: Outcome
  /** Resolves once htmx and the page's handlers have finished with it. */
  ended: Promise<void>
  markEnded(): void
}

/** What an adapter passes along with a retry. */
export interface Retry {
  original: SentRequest
  skipsSwap: boolean
  /** Call this just before the retry leaves, which a queue or a confirmation may delay. If false, send nothing. */
  prepare(): boolean
  /** Call this with the record of the retry, as it leaves. */
  onSent(request: SentRequest): void
}

/** What the user would press or change to send the request again. */
export const elementOf = ({ button, source }: Pick<SentRequest, 'button' | 'source'>): Element | undefined =>
  button ?? (source === document.body ? undefined : source)

/** The target, if a success replaces its content, as opposed to adding to it or swapping nothing. */
export const replacedBy = (request: SentRequest): Element | null =>
  replacesContent(request.origin.swapStyle(request)) ? request.target() : null
