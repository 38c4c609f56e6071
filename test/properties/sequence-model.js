// What the manual says about messages and retries, written apart from the extension's own rules.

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
    isInList: !!source.closest('#list'),
    isField: source.matches('input'),
    write: { method, name: url[1].split('/').pop(), values },
    /** What the user has typed since, by the name of the field. */
    edits: {},
  }
}

const isCommand = ({ isWrite, isSwitch }) => isWrite && !isSwitch

const changesMind = (later, earlier) =>
  later.sentAt > earlier.sentAt && later.cause === 'user' && !later.isRetry && isCommand(later) && isCommand(earlier)

export class Model {
  failures = []
  /** The requests that the server has not answered, oldest first. */
  waiting = []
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
    return { ...ask, sentAt: ++this.clock }
  }

  end(ask, mood) {
    const hasFailed = mood === 'redirects' ? ask.isWrite : mood !== 'works'
    if (ask.isWrite && ['works', 'redirects'].includes(mood)) this.apply(ask.write)
    const isOldNews = hasFailed && ask.cause === 'poller' && !ask.isRetry && this.pollerHasBeenHeard
    if (ask.cause === 'poller') this.pollerHasBeenHeard = hasFailed
    if (isOldNews) return
    const isOvertaken = hasFailed && this.failures.some((later) => changesMind(later, ask))
    const isShown = hasFailed && !isOvertaken
    this.failures = this.failures.filter((failure) => !this.resolves(ask, hasFailed, isShown, failure))
    if (isShown) this.failures.push({ ...ask, appearedAt: ++this.clock, isApplied: mood === 'redirects' })
  }

  resolves(ask, hasFailed, isShown, failure) {
    if (ask.sentAt < failure.sentAt) return false
    const isNext = ask.cause === 'user' && !ask.isRetry && ask.sentAt > failure.appearedAt
    const isSameForm = !!ask.form && ask.form === failure.form
    if (ask.source === failure.source) return true
    if (isShown) return changesMind(ask, failure) || (isNext && isSameForm && ask.source.matches('.cancel'))
    if (!hasFailed && ask.source === ask.form && isSameForm && failure.isField) return true
    const isValidation = ask.isField && isSameForm && failure.isWrite
    const isUnsavedSwitch = failure.isSwitch && !failure.isApplied
    return isNext && !isValidation && !isUnsavedSwitch
  }

  apply({ method, name, values }) {
    if (method === 'DELETE') this.records = this.records.filter((record) => record.id !== name)
    for (const record of this.records) if (record.id === values.row) record.title = values.title
  }
}
