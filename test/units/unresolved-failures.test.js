// The rules for a message's list, alone: they need no page.
import { expect } from 'chai'
import { tsImport } from 'tsx/esm/api'

const { afterFailure, afterOutcome, clearsMark, failureToDescribe } = await tsImport(
  '../../src/effects/messages/unresolved-failures.ts',
  import.meta.url,
)

describe('the list of unresolved failures', () => {
  let clock = 0

  /** Each is sent after those made before it. A user acts just then. */
  function failure(name, { cause = 'user', isDrop, isLazyLoad, ...more } = {}) {
    const at = ++clock
    return {
      job: name,
      sender: name,
      sentAt: at,
      firstSentAt: at,
      appearedAt: at,
      origin: { cause, actedAt: cause === 'user' ? at : undefined, isDrop, isLazyLoad },
      outcome: 503,
      hasFailed: true,
      isHandledByMessage: true,
      groupIds: ['toolbar'],
      sourceIds: [name],
      targetIds: [],
      content: [],
      emptiedAt: 0,
      request: () => ({ name }),
      ...more,
    }
  }
  const write = (name, more) => failure(name, { isWrite: true, purpose: more?.cause ? undefined : 'command', ...more })
  const edit = (name, more) => write(name, { purpose: 'edit', isFromField: true, ...more })
  const inRow = (name, more) => write(name, { groupIds: [name], ...more })
  const success = (name, more) => failure(name, { hasFailed: false, isHandledByMessage: false, outcome: 200, ...more })
  const replacing = (id) => ({ targetIds: [id], replacedId: id })
  const listOf = (...failures) => failures.reduce(afterFailure, [])
  const jobsOf = (failures) => failures.map(({ job }) => job)
  const jobsAfter = (failures, request, hasButton = true) => jobsOf(afterOutcome(failures, request, () => hasButton))

  it('loses a failure to a later request of its job, and not to an earlier one', () => {
    const [earlier, open, later] = [success('a', { cause: 'poller' }), failure('a'), success('a', { cause: 'poller' })]
    expect([jobsAfter([open], earlier), jobsAfter([open], later)]).to.eql([['a'], []])
  })

  it('loses it to a later request of its sender', () => {
    const polls = ['a', 'b', 'c'].map((name) =>
      failure(name, { cause: 'script', sender: name === 'b' ? 'other' : 'feed' }),
    )
    expect(jobsOf(listOf(...polls))).to.eql(['b', 'c'])
  })

  it('loses it to what the user has triggered since it appeared', () => {
    const [before, open, byScript, after] = [
      success('b'),
      failure('a'),
      success('b', { cause: 'script' }),
      success('b'),
    ]
    expect([before, byScript, after].map((request) => jobsAfter([open], request).length)).to.eql([1, 1, 0])
  })

  it("keeps a form's write through its field's validation", () => {
    const list = listOf(
      write('form', { formId: 1 }),
      write('field', { formId: 1, isFromField: true, purpose: 'lookup' }),
    )
    expect(jobsOf(list)).to.eql(['form', 'field'])
    expect(jobsAfter(list, success('field', { formId: 1, isFromField: true }))).to.eql(['form'])
    expect(jobsAfter(list, success('other', { formId: 2, isFromField: true }))).to.eql([])
  })

  it("loses a field's failure once its own form has been saved", () => {
    const list = listOf(failure('field', { formId: 1, isFromField: true }))
    const save = (formId) => success('form', { formId, savesForm: true, isRetry: true })
    expect([jobsAfter(list, save(1)), jobsAfter(list, save(2))]).to.eql([[], ['field']])
  })

  it('keeps what a retry is still repeating', () => {
    const list = listOf(failure('a'), failure('b'))
    expect(jobsAfter(list, success('a', { isRetry: true }))).to.eql(['b'])
  })

  it("replaces a write by the user's later write beside it, and not by a script's or a retry", () => {
    const list = listOf(write('a'), write('b'), write('c', { cause: 'script' }), write('c', { isRetry: true }))
    expect(jobsOf(list)).to.eql(['b', 'c'])
  })

  it('keeps every edit, and what an edit comes after', () => {
    expect(jobsOf(listOf(write('a'), edit('x'), edit('y')))).to.eql(['a', 'x', 'y'])
    expect(jobsOf(listOf(edit('x'), write('a')))).to.eql(['x', 'a'])
  })

  it('replaces a write by a later failure that would replace its element, if the user had seen the first', () => {
    const save = write('save', { sourceIds: ['save', 'row'], formId: 1 })
    const cancel = failure('cancel', replacing('row'))
    expect(jobsOf(listOf(save, cancel))).to.eql(['cancel'])
    expect(jobsOf(listOf(save, { ...cancel, isFromField: true, formId: 1 }))).to.eql(['save', 'cancel'])
    expect(jobsOf(listOf({ ...save, appearedAt: ++clock }, cancel))).to.eql(['save', 'cancel'])
  })

  it('keeps a write when one that overlapped it fails in another message', () => {
    const [first, second] = [write('a'), write('b')]
    first.appearedAt = ++clock
    expect(jobsAfter([first], second)).to.eql(['a'])
  })

  it('replaces a GET only by one that would replace its target', () => {
    const load = (name, id, replacesTarget) =>
      failure(name, { targetIds: [id], replacedId: replacesTarget ? id : undefined })
    const list = listOf(load('a', 1, true), load('b', 1, true), load('c', 1, false), load('d', 2, true))
    expect(jobsOf(list)).to.eql(['b', 'c', 'd'])
  })

  it("lets a poll resolve the background GETs inside its target, and none of the user's", () => {
    const inList = (name, cause) => failure(name, { cause, sourceIds: [name, 'list'] })
    const list = listOf(inList('panel', 'poller'), inList('link', 'user'))
    expect(jobsAfter(list, success('poll', { cause: 'poller', ...replacing('list') }))).to.eql(['link'])
  })

  it('keeps what an outage has left wrong when the user moves on, as long as there is a button for it', () => {
    const panel = (name, outcome) => failure(name, { cause: 'poller', isLazyLoad: true, outcome })
    const list = listOf(
      edit('x'),
      edit('refused', { outcome: 403 }),
      panel('panel', 'network'),
      panel('gone', 404),
      write('a'),
    )
    expect([jobsAfter(list, success('b')), jobsAfter(list, success('b'), false)]).to.eql([['x', 'panel'], []])
  })

  it('stays short while a poll keeps bringing elements that fail and leave', () => {
    const orphans = ['a', 'b', 'c'].map((name) => write(name, { cause: 'poller', request: () => undefined }))
    expect(jobsOf(listOf(...orphans))).to.eql(['c'])
    const fields = ['poller', 'script', 'user'].map((cause) => edit(cause, { cause, request: () => undefined }))
    expect(jobsOf(listOf(...fields))).to.eql(['script', 'user'])
  })

  it("keeps a write that the user's later write elsewhere passes over", () => {
    const list = listOf(inRow('a'), inRow('b'))
    expect(list.map(({ job, isPassedOver }) => [job, !!isPassedOver])).to.eql([
      ['a', true],
      ['b', false],
    ])
    expect(jobsAfter(list, success('b', { isRetry: true, isWrite: true }))).to.eql(['a'])
  })

  it('passes over a write from before the message appeared only for one beside it', () => {
    for (const [make, isPassedOver] of [
      [inRow, undefined],
      [write, true],
    ]) {
      const [first, second] = [make('a'), make('b')]
      first.appearedAt = ++clock
      expect(listOf(first, second)[0].isPassedOver).to.equal(isPassedOver)
    }
  })

  it('does not take a failure in another message for moving on', () => {
    expect(jobsAfter(listOf(inRow('a')), failure('b'))).to.eql(['a'])
  })

  it('keeps an entry of a box that was emptied, until the same entry is sent again', () => {
    const entry = (text) => write('box', { content: [text], emptiedAt: ++clock })
    const list = listOf(entry('Milk'), entry('Eggs'))
    expect([list, afterFailure(list, entry('Milk'))].map((one) => one.map(({ content }) => `${content}`))).to.eql([
      ['Milk', 'Eggs'],
      ['Eggs', 'Milk'],
    ])
  })

  it('keeps the drop of another card, and replaces that of a list', () => {
    const drop = (...content) => edit('board', { isDrop: true, content })
    const lengths = [drop('8'), drop('7'), drop('7', '8')].map(
      (later) => listOf(drop('7'), { ...later, sentAt: ++clock, firstSentAt: clock }).length,
    )
    expect(lengths).to.eql([2, 1, 1])
  })

  it("leaves a mark on until its element's write succeeds, also when a button beside it has taken its place", () => {
    const marked = write('a')
    const later = [success('help'), write('b'), write('a'), success('a', { isWrite: true })]
    expect(later.map((request) => clearsMark(request, marked))).to.eql([false, false, false, true])
  })

  it('does not take a failure that a response has overtaken', () => {
    const [older, newer] = [write('a'), write('a')]
    expect(listOf(newer, older)).to.eql([newer])
  })

  it("describes the user's latest before any other", () => {
    const list = listOf(failure('read'), write('mine'), write('timer', { cause: 'poller' }))
    expect([failureToDescribe(list).job, failureToDescribe(list.slice(2)).job]).to.eql(['mine', 'timer'])
  })
})
