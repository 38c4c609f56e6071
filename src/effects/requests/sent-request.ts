// What the effects know of a request.
import type { Core } from '../../htmx/core.js'
import type { State } from '../fields/states.js'
import type { Job } from './jobs.js'
import type { Origin } from './origin.js'

/** What an adapter passes on with a retry. */
export interface Retry {
  origin: Origin
  /** Call it just before htmx sends the retry, which it may put off. If it says no, send nothing. */
  prepare(): boolean
}

/** The part that an adapter gives. */
export interface RequestDetails {
  core: Core
  source: Element
  /** In capitals. */
  method: string
  /** As it was asked for, before any listener has changed it. */
  path: string
  origin: Origin
  /** Whether it is a boosted GET, which asks for a whole page. */
  isNavigation: boolean
  /** The event that set it off. */
  event?: Partial<Event>
  submitter?: Element | null
  /** The target given to `htmx.ajax`. */
  givenTarget?: Element
  /** Hands it to htmx afresh. The promise settles when htmx has done with it, or has put it off. */
  send(request: SentRequest, retry: Retry): Promise<unknown> | undefined
  /** Tells the `changed` modifier of its trigger what a field holds now. */
  noteValue(request: SentRequest, field: HTMLInputElement): void
}

/** What makes it this request and no other. */
export interface Fingerprint {
  text: string
  /** For each field, what the visitor cannot edit. */
  labels: WeakMap<Element, string>
}

/** A checkbox's tick, an option's selection or a field's text, by the element that has it. */
export type FieldStates = Map<Element, State>

export interface SentRequest extends RequestDetails {
  job: Job
  sentAt: number
  /** Nothing if no retry could be the same request. */
  fingerprint?: Fingerprint
  /** The fields that a reset rule names, as they were when it left. */
  states: FieldStates
  /** Those of them that it carried, until a success has accepted them. */
  carried: Element[]
  /** Those that its error has reset. */
  refused: Set<Element>
  /** Whether htmx has yet to finish with a retry of it. */
  isBeingRetried?: boolean
  /** When the visitor last asked for a retry of it. */
  retriedAt?: number
}
