// The record of a request, made as htmx is about to send it. It never changes.
import type { Core } from '../../htmx/core.js'
import type { Field } from '../../lookup/fields.js'
import type { Job } from './job.js'
import type { WhileInPage } from './weak-elements.js'
import type { Write } from './write.js'

/**
 * An `edit` saves a change that the page already shows, as a checkbox that saves itself does. A `lookup` saves nothing:
 * it is a search, or a field's validation. A `command` leaves no trace until it succeeds, as with a Delete button.
 */
export type Purpose = 'edit' | 'lookup' | 'command'

/** Who or what triggered a request. */
export interface Origin {
  readonly cause: 'user' | 'poller' | 'script'
  /** Only for a write, and not for one in the background that no edit has led to. */
  readonly purpose?: Purpose
  /** When the user acted. With `delay:` or a queue, that is long before the request leaves. */
  readonly actedAt?: number
  /** The button, field or other element that the user acted on. */
  readonly actedOn?: WeakRef<Element>
  /** Set if the trigger was a click on that element, or the submission of its form. */
  readonly press?: 'click' | 'submit'
  readonly isTyping?: boolean
  readonly isDrop?: boolean
  /** Whether the trigger is `load`, `revealed` or `intersect`, which the user cannot simply repeat. */
  readonly isLazyLoad?: boolean
}

/** The part of the record that an adapter gives. */
export interface RequestBasics {
  readonly core: Core
  readonly source: Element
  /** In capitals. */
  readonly method: string
  /** As it was before the page's listeners ran, which will run again for a retry. */
  readonly path: string
  readonly origin: Origin
  /** Whether it is a boosted GET, which asks for a whole page. */
  readonly isNavigation: boolean
  /** The style in which a success would be swapped. */
  readonly swapStyle: (request: SentRequest) => string
  /** Hands the request to htmx again. The promise settles when htmx has finished with it, or has put it off. */
  readonly send: (retry: Retry) => Promise<unknown> | undefined
  /** Tells htmx's `changed` modifier what a field holds now. */
  readonly noteValue: (request: SentRequest, field: Field) => void
}

/** The element that made a request, or a name for what counts as one element. */
export type Sender = Element | string

/** What one element shows: its text, its files, or whether it is checked or selected. */
export type State = string | File[] | boolean

export type Snapshot = WeakMap<Element, State>

/** The fields as htmx read them. A retry that sends the first values shares this with the first try. */
export interface WatchedFields {
  readonly readAt: number
  /** The fields and widgets that the request read or may reset, and what they showed. */
  readonly watched: WeakRef<Field>[]
  readonly states: Snapshot
  /** Those that the user cannot edit: hidden and read-only fields. */
  readonly fixed: WeakSet<Element>
  readonly names: Set<string>
  /** The fields that a reset rule names and whose values the request carried. */
  readonly carried: WeakRef<Field>[]
  /** When the page had last emptied a box that the request read, or 0. */
  readonly emptiedAt: number
}

export interface SentRequest extends RequestBasics {
  readonly sender: Sender
  readonly job: Job
  readonly sentAt: number
  /** For a retry, the `sentAt` of the first try. */
  readonly firstSentAt: number
  readonly isRetry: boolean
  readonly event: WhileInPage<Partial<Event>>
  readonly submitter?: WhileInPage<Element>
  /** Where a success would be swapped. */
  readonly target: WhileInPage<Element>
  readonly targetId: number
  readonly targetIdAttribute: string
  /** Whether `htmx.ajax` was given that target. */
  readonly isTargetGiven: boolean
  /** Where the markup sent the request. */
  readonly destination: string
  /** What it sent, unless it is a GET. */
  readonly write?: Write
  readonly fields: WatchedFields
}

/** What an adapter passes along with a retry. It calls the methods in this order. */
export interface Retry {
  readonly original: SentRequest
  /** Call this just before htmx reads the page, which a queue or a confirmation may delay. If false, send nothing. */
  prepare(): boolean
  /** Call this with the request that htmx has built, after the page's listeners. Returns the values to send. */
  amend(method: string, url: string, values: unknown): unknown
  /** Whether `amend` has put the first values in. */
  readonly sendsFirstValues: boolean
  /** Does as `amend` did, for a form of the values that an extension keeps by itself. */
  restore(first: unknown, now: unknown): unknown
  /** Call this once, with the record of the retry. If false, send nothing. */
  approve(request: SentRequest): boolean
}
