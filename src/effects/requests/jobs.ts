// Which requests count as coming from one element, and so share a job.
import { isRadioInGroup } from '../../lookup/fields.js'
import { Job } from './job.js'
import type { RequestBasics, Sender } from './sent-request.js'
import { standInFor } from './sent-with.js'
import { idOf, radioGroupIdOf } from './weak-elements.js'
import { contentOf, type Write } from './write.js'

const jobsOfGets = new WeakMap<Element, Job>()
const jobsOfWrites = new WeakMap<Element, Job>()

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

let latestAction = ''
let callsForAction = 0

/** One click may call `htmx.ajax` several times, and none of those calls replaces another. */
function numberOfCall(action: string): number {
  callsForAction = action === latestAction ? callsForAction + 1 : 1
  latestAction = action
  return callsForAction
}

/** Call this once for each request. */
export function senderOf(request: RequestBasics): Sender {
  const { source, method, path, origin } = request
  const element = standInFor(request)
  if (!element) return `${method} ${path}`
  const sender = isRadioInGroup(element) ? radioGroupIdOf(element) : element
  if (element === source) return sender
  return `${method} ${nameOf(sender)} ${numberOfCall(`${nameOf(sender)} ${origin.actedAt}`)}`
}

export const nameOf = (sender: Sender): string => (typeof sender === 'string' ? sender : `${idOf(sender)}`)

/** A drop that carries its own values is a job by itself, because the next drop may be of another card. */
export function jobOf(sender: Sender, drop: Write | undefined, isWrite: boolean): Job {
  if (drop || typeof sender === 'string') return jobNamed(`${isWrite} ${nameOf(sender)} ${drop && contentOf(drop)}`)
  const jobs = isWrite ? jobsOfWrites : jobsOfGets
  if (!jobs.has(sender)) jobs.set(sender, new Job())
  return jobs.get(sender)!
}
