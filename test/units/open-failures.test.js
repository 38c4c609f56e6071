// The rules for a message's list, alone: they need no page.
import { expect } from 'chai'
import { tsImport } from 'tsx/esm/api'

const { afterFailure, afterOutcome, foremostOf, toRepeat } = await tsImport(
  '../../src/effects/messages/open-failures.ts',
  import.meta.url,
)

describe('the list of open failures', () => {
  let clock = 0

  /** Each is sent after those made before it. A visitor acts just then. */
  function failure(name, { cause = 'visitor', ...more } = {}) {
    const at = ++clock
    const origin = { cause, actedAt: cause === 'visitor' ? at : undefined }
    return {
      job: name,
      sentAt: at,
      appearedAt: at,
      origin,
      hasFailed: true,
      isWrite: false,
      request: { name },
      ...more,
    }
  }
  const write = (name, more) => failure(name, { isWrite: true, ...more })
  const success = (name, more) => failure(name, { hasFailed: false, ...more })
  const listOf = (...failures) => failures.reduce(afterFailure, [])
  const jobsOf = (failures) => failures.map(({ job }) => job)

  it('loses a failure to a later request of its job, and not to an earlier one', () => {
    const [earlier, open, later] = [success('a', { cause: 'poller' }), failure('a'), success('a', { cause: 'poller' })]
    expect([afterOutcome([open], earlier), afterOutcome([open], later)]).to.eql([[open], []])
  })

  it('loses it to what the visitor has caused since it appeared', () => {
    const [before, open, byScript, after] = [
      success('b'),
      failure('a'),
      success('b', { cause: 'script' }),
      success('b'),
    ]
    expect([before, byScript, after].map((request) => afterOutcome([open], request).length)).to.eql([1, 1, 0])
  })

  it("keeps a form's write through its field's validation", () => {
    const list = listOf(write('form', { form: 1 }), write('field', { form: 1, isFromField: true }))
    expect(jobsOf(afterOutcome(list, success('field', { form: 1, isFromField: true })))).to.eql(['form'])
    expect(toRepeat(list)).to.eql([{ name: 'form' }])
    expect(afterOutcome(list, success('other', { form: 2, isFromField: true }))).to.eql([])
  })

  it('keeps what a retry is still repeating', () => {
    const [list, retried] = [listOf(failure('a'), failure('b')), success('a')]
    for (const { request } of list) request.retriedAt = retried.origin.actedAt
    expect(jobsOf(afterOutcome(list, retried))).to.eql(['b'])
  })

  it("replaces a write by the visitor's later write, and not by a script's", () => {
    expect(jobsOf(listOf(write('a'), write('b'), write('c', { cause: 'script' })))).to.eql(['b', 'c'])
  })

  it('keeps a write when one that overlapped it fails in another message', () => {
    const [first, second] = [write('a'), write('b')]
    first.appearedAt = ++clock
    expect(afterOutcome([first], second)).to.eql([first])
  })

  it('replaces a GET only by one that would replace its target', () => {
    const load = (name, target, replacesTarget) => failure(name, { target, replacesTarget })
    const list = listOf(load('a', 1, true), load('b', 1, true), load('c', 1, false), load('d', 2, true))
    expect(jobsOf(list)).to.eql(['b', 'c', 'd'])
  })

  it('does not take a failure that a response has overtaken', () => {
    const [older, newer] = [write('a'), write('b')]
    expect(listOf(newer, older)).to.eql([newer])
  })

  it("shows and repeats the visitor's latest before any other", () => {
    const list = listOf(failure('read'), write('mine'), write('timer', { cause: 'poller' }))
    expect([foremostOf(list).job, foremostOf(list.slice(2)).job]).to.eql(['mine', 'timer'])
    expect(toRepeat(list)).to.eql([{ name: 'read' }, { name: 'mine' }])
  })
})
