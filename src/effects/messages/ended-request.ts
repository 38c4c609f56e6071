// Describes a request as the rules for open failures need it.
import { formOf } from '../../lookup/fields.js'
import type { Plan } from '../../plan/plan.js'
import { addsToTarget } from '../../plan/swap-style.js'
import { isField } from '../fields/inputs.js'
import { tick } from '../requests/jobs.js'
import type { SentRequest } from '../requests/sent-request.js'
import type { EndedRequest } from './open-failures.js'

const numbers = new WeakMap<Element, number>()

/** A number can be compared as the element would be, and does not keep it alive. */
function numberOf(element?: Element | null): number | undefined {
  if (element && !numbers.has(element)) numbers.set(element, tick())
  return numbers.get(element!)
}

/** Only a request that has failed comes with its plan. */
export function describeEnded(request: SentRequest, plan?: Plan): EndedRequest {
  const { job, sentAt, origin, source, method, isNavigation } = request
  const style = plan?.exchange.plainSwapStyle() ?? 'none'
  const target = style === 'none' ? undefined : numberOf(plan!.exchange.usualTarget)
  return {
    job,
    sentAt,
    origin,
    isWrite: method !== 'GET' || isNavigation,
    hasFailed: !!plan,
    form: numberOf(formOf(source)),
    isFromField: isField(source) && !source.matches('[type=submit], [type=button]'),
    target,
    replacesTarget: !!target && !addsToTarget(style),
  }
}
