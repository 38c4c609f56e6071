// Describes a request in the terms that the rules for unresolved failures use.
import { formOf, isValueField } from '../../lookup/fields.js'
import { isError, type Outcome } from '../../lookup/outcome.js'
import { submitsForm } from '../../lookup/request-markup.js'
import { addsToTarget } from '../../plan/swap-style.js'
import type { SentRequest } from '../requests/sent-request.js'
import { idOf, idsUpFrom, whileInPage } from '../requests/weak-elements.js'
import type { EndedRequest, Failure } from './unresolved-failures.js'

/** htmx swaps nothing for these. */
const NO_CONTENT: Outcome[] = [204, 304]

/** A script that polls with `htmx.ajax` may change the query each time, as in `?since=…`. */
function seriesOf({ source, method, path, origin, targetId }: SentRequest): string | undefined {
  if (source !== document.body) return `${idOf(source)}`
  if (origin.cause !== 'user') return `${method} ${path.split('?')[0]} ${targetId}`
}

export function describeEnded(request: SentRequest, outcome: Outcome): EndedRequest {
  const { job, sentAt, origin, source, write, isRetry, isNavigation, targetId } = request
  const style = request.swapStyle(request)
  const replacesTarget = style !== 'none' && !addsToTarget(style) && !NO_CONTENT.includes(outcome)
  const form = formOf(source)
  return {
    job,
    series: seriesOf(request),
    sentAt,
    origin,
    outcome,
    hasFailed: isError(outcome),
    isRetry,
    isWrite: !!write,
    isNavigation,
    isFromField: isValueField(source),
    formId: form ? idOf(form) : undefined,
    savesForm: !!write && submitsForm(request),
    replacedId: replacesTarget ? targetId : undefined,
  }
}

export function describeFailure(request: SentRequest, outcome: Outcome): Failure {
  const { source } = request
  const target = request.target()
  return {
    ...describeEnded(request, outcome),
    appearedAt: performance.now(),
    request: whileInPage(source, request),
    sourceIds: idsUpFrom(source),
    targetIds: target && request.swapStyle(request) !== 'none' ? idsUpFrom(target) : [],
    hasLostTarget: !target,
  }
}
