// What the manual says about messages and retries, written apart from the extension's own rules.
import { Ledger } from './ledger.js'

/** The request that a source makes, by what the page shows before any handler runs. */
export function askOf(source, cause) {
  const form = source.closest('form')
  const url = ['post', 'put', 'delete', 'get']
    .map((verb) => [verb, source.getAttribute(`hx-${verb}`)])
    .find(([, path]) => path)
  const method = url[0].toUpperCase()
  const isSwitch = source.matches('[type=checkbox]')
  const fields = source === form ? [...form.querySelectorAll('input')] : []
  const values = Object.fromEntries(fields.map(({ name, value }) => [name, value]))
  // The user is about to click the switch.
  if (isSwitch && !source.checked) values.on = 'on'
  return {
    source,
    form,
    cause,
    isWrite: method !== 'GET',
    isSwitch,
    record: form?.querySelector('[name=row]')?.value,
    isInList: !!source.closest('#list'),
    isField: source.matches('input'),
    write: { method, name: url[1].split('/').pop(), values },
    /** What the user has typed since, by the name of the field. */
    edits: {},
  }
}

const isCommand = ({ isWrite, isSwitch, cause }) => isWrite && !isSwitch && cause === 'user'
const savesForm = ({ source, form }) => source === form
const isInSameForm = (one, other) => !!one.form && one.form === other.form
const isNext = (ask, failure) => ask.cause === 'user' && !ask.isRetry && ask.sentAt > failure.appearedAt

function goesOnWithForm(ask, failure) {
  if (!isInSameForm(ask, failure) || ask.source === failure.source) return false
  return ask.isField ? isCommand(failure) : savesForm(failure) && !ask.source.matches('.cancel')
}

const isNextLine = (ask, failure) => ask.source.matches('.chat') && ask.write.values.text !== failure.write.values.text

function passesOver(ask, hasFailed, failure) {
  if (!isCommand(ask) || !isCommand(failure) || ask.isRetry || ask.firstSentAt < failure.firstSentAt) return false
  return isNext(ask, failure) ? hasFailed : isInSameForm(ask, failure)
}

export class Model {
  failures = []
  /** The requests that the server has not answered, oldest first. */
  waiting = []
  /** Every command that the user has given. */
  commands = []
  ledger = new Ledger()
  clock = 0
  pollerHasBeenHeard = false

  constructor(records) {
    this.records = records
  }

  /** The requests that may yet be retried. */
  get open() {
    return [...this.failures, ...this.waiting]
  }

  send(ask) {
    const sent = { firstSentAt: ++this.clock, ...ask, sentAt: this.clock }
    if (isCommand(sent) && !sent.isRetry) this.commands.push(sent)
    return sent
  }

  end(ask, mood) {
    const hasFailed = mood === 'redirects' ? ask.isWrite : mood !== 'works'
    if (ask.isWrite && ['works', 'redirects'].includes(mood)) this.apply(ask.write)
    this.ledger.note(ask, ['works', 'redirects'].includes(mood))
    const isOldNews = hasFailed && ask.cause === 'poller' && !ask.isRetry && this.pollerHasBeenHeard
    if (ask.cause === 'poller') this.pollerHasBeenHeard = hasFailed
    if (isOldNews) return
    this.failures = this.failures.filter((failure) => !this.resolves(ask, hasFailed, failure))
    for (const failure of this.failures) failure.isPassedOver ||= passesOver(ask, hasFailed, failure)
    if (!hasFailed) return
    const isPassedOver =
      isCommand(ask) && this.commands.some((later) => later.sentAt > ask.firstSentAt && isInSameForm(later, ask))
    this.failures.push({ ...ask, appearedAt: ++this.clock, isApplied: mood === 'redirects', isPassedOver })
  }

  resolves(ask, hasFailed, failure) {
    if (ask.sentAt < failure.sentAt) return false
    if (ask.source === failure.source && !isNextLine(ask, failure)) return true
    const isOtherPartOfForm = isInSameForm(ask, failure) && ask.source !== failure.source
    if (!hasFailed && savesForm(ask) && isOtherPartOfForm && !isCommand(failure)) return true
    if (!isNext(ask, failure) || goesOnWithForm(ask, failure)) return false
    if (isCommand(failure) && isOtherPartOfForm) return true
    const isUnsavedSwitch = failure.isSwitch && !failure.isApplied
    return !hasFailed && !isUnsavedSwitch
  }

  apply({ method, name, values }) {
    if (method === 'DELETE') this.records = this.records.filter((record) => record.id !== name)
    for (const record of this.records) if (record.id === values.row) record.title = values.title
  }
}
