// A job is the requests of one element, of which a later one replaces an earlier one.
import { isRadioInGroup } from '../../lookup/fields.js'
import type { Origin } from './origin.js'
import { radioGroupIdOf } from './weak-elements.js'

export class Job {
  /** The `sentAt` of its latest request, and of the latest one that has had an outcome. */
  private sent = 0
  private ended = 0
  private isRetry = false

  markSent(sentAt: number, isRetry: boolean): void {
    this.sent = sentAt
    this.isRetry = isRetry
  }

  markEnded(sentAt: number): void {
    this.ended = Math.max(this.ended, sentAt)
  }

  /** An aborted request counts as never sent. */
  markAborted(sentAt: number): void {
    if (this.sent === sentAt) this.sent = this.ended
  }

  hasSentAfter(sentAt: number): boolean {
    return this.sent > sentAt
  }

  hasEndedAfter(sentAt: number): boolean {
    return this.ended > sentAt
  }

  get isRetrying(): boolean {
    return this.isRetry && this.sent > this.ended
  }
}

const jobsByElement = new WeakMap<Element, Job>()

/** These are held weakly, because `htmx.ajax` can bring a new path with each call. */
let jobsByName = new Map<string, WeakRef<Job>>()
const collectedJobs = new FinalizationRegistry(() => {
  jobsByName = new Map([...jobsByName].filter(([, job]) => job.deref()))
})

function jobNamed(name: string): Job {
  let job = jobsByName.get(name)?.deref()
  if (!job) {
    job = new Job()
    jobsByName.set(name, new WeakRef(job))
    collectedJobs.register(job, name)
  }
  return job
}

let latestDropAt: number | undefined

/**
 * One drop can trigger two requests, for the list that it leaves and the one that it joins. Neither replaces the other.
 */
function isFirstOfDrop({ isDrop, actedAt }: Origin): boolean {
  if (!isDrop || actedAt === latestDropAt) return false
  latestDropAt = actedAt
  return true
}

export function jobOf(source: Element, method: string, path: string, origin: Origin): Job {
  if (isFirstOfDrop(origin)) return jobNamed('drop')
  if (isRadioInGroup(source)) return jobNamed(radioGroupIdOf(source))
  // Every `htmx.ajax` without a source has the body for its source.
  if (source === document.body) return jobNamed(`${method} ${path}`)
  if (!jobsByElement.has(source)) jobsByElement.set(source, new Job())
  return jobsByElement.get(source)!
}
