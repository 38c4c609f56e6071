// Describes a request in the terms that the rules for unresolved failures use.
import { formOf, takesInput } from '../../lookup/fields.js'
import { isError, type Outcome } from '../../lookup/outcome.js'
import { submitsForm } from '../../lookup/request-markup.js'
import { isForm, parentOf } from '../../lookup/tree.js'
import { replacesContent } from '../../plan/swap-style.js'
import { nameOf } from '../requests/jobs.js'
import type { Purpose, SentRequest } from '../requests/sent-request.js'
import { sentWith, standInFor } from '../requests/sent-with.js'
import { idOf, idsUpFrom, whileInPage } from '../requests/weak-elements.js'
import { contentOf } from '../requests/write.js'
import type { EndedRequest, Failure } from './unresolved-failures.js'

/** htmx swaps nothing for these. */
const NO_CONTENT: Outcome[] = [204, 304]

const handledByMessage = new WeakSet<SentRequest>()
/** For each parent and form, the `sentAt` of the latest command from inside it. */
const latestCommands = new WeakMap<Element, number>()

const purposeOf = ({ isNavigation, origin }: SentRequest): Purpose | undefined =>
  isNavigation ? 'command' : origin.purpose

/** A script that polls with `htmx.ajax` may change the query each time, as in `?since=…`. */
function senderNameOf({ sender, source, method, path, origin, targetId }: SentRequest): string {
  const isScriptedPoll = source === document.body && origin.cause !== 'user'
  return isScriptedPoll ? `${method} ${path.split('?')[0]} ${targetId}` : nameOf(sender)
}

/** The parent and the form of the button. Two forms side by side are not alternatives, so a form has only itself. */
function groupsOf(request: SentRequest): Element[] {
  const element = sentWith(request)
  const groups = element ? [formOf(element), isForm(element) ? null : parentOf(element)] : []
  return groups.filter((group) => !!group)
}

export function noteCommand(request: SentRequest): void {
  if (purposeOf(request) !== 'command' || request.isRetry) return
  for (const group of groupsOf(request)) latestCommands.set(group, request.sentAt)
}

export function describeEnded(request: SentRequest, outcome: Outcome): EndedRequest {
  const { job, sentAt, firstSentAt, origin, write, fields, isRetry, isNavigation, targetId } = request
  const source = standInFor(request) ?? request.source
  // A live preview outside a form is triggered by a field inside it.
  const field = [source, origin.actedOn?.deref()].find((element) => element && takesInput(element))
  const form = formOf(source) ?? (field && formOf(field))
  const replacesTarget = replacesContent(request.swapStyle(request)) && !NO_CONTENT.includes(outcome)
  return {
    job,
    sender: senderNameOf(request),
    sentAt,
    firstSentAt,
    origin,
    purpose: purposeOf(request),
    outcome,
    hasFailed: isError(outcome),
    isHandledByMessage: handledByMessage.has(request),
    isRetry,
    isWrite: !!write,
    isNavigation,
    isFromField: !!field,
    formId: form ? idOf(form) : undefined,
    groupIds: groupsOf(request).map(idOf),
    savesForm: !!write && request.method !== 'DELETE' && submitsForm({ ...request, source }),
    replacedId: replacesTarget ? targetId : undefined,
    // An entry is what the user typed, without a key that is drawn for each request.
    content: write ? contentOf(write, origin.isDrop ? undefined : fields.names) : [],
    emptiedAt: fields.emptiedAt,
  }
}

/** Call this when a message handles the request's error, even if the page then shows it in its own way. */
export function describeFailure(request: SentRequest, outcome: Outcome): Failure {
  const { source, firstSentAt } = request
  const target = request.target()
  const hasLaterCommand = (group: Element): boolean => latestCommands.get(group)! > firstSentAt
  handledByMessage.add(request)
  return {
    ...describeEnded(request, outcome),
    appearedAt: performance.now(),
    request: whileInPage(source, request),
    sourceIds: idsUpFrom(standInFor(request) ?? source),
    targetIds: target && request.swapStyle(request) !== 'none' ? idsUpFrom(target) : [],
    hasLostTarget: !target,
    isPassedOver: purposeOf(request) === 'command' && groupsOf(request).some(hasLaterCommand),
  }
}
