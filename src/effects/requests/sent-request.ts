// The record of a request, made as htmx is about to send it. It never changes.
import type { Core } from '../../htmx/core.js'
import type { Field } from '../../lookup/fields.js'
import type { Snapshot } from '../fields/controls.js'
import type { Job } from './jobs.js'
import type { Origin } from './origin.js'
import type { WhileInPage } from './weak-elements.js'
import type { Write } from './write.js'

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

export interface WatchedFields {
  /** The fields whose values a retry may have to put back, and those values. */
  readonly watchedFields: WeakRef<Field>[]
  readonly states: Snapshot
  /** The fields that a reset rule names and whose values the request carried. */
  readonly carriedFields: WeakRef<Field>[]
}

export interface SentRequest extends RequestBasics, WatchedFields {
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
  /** Whether `htmx.ajax` was given that target. */
  readonly isTargetGiven: boolean
  /** Where the markup sent the request. */
  readonly destination: string
  /** What it sent, unless it is a GET. */
  readonly write?: Write
}

/** What an adapter passes along with a retry. */
export interface Retry {
  readonly original: SentRequest
  /** Call this just before htmx reads the page, which a queue or a confirmation may delay. If false, send nothing. */
  prepare(): boolean
  /** Call this once, with the record of the retry. If false, send nothing. */
  approve(request: SentRequest): boolean
}
