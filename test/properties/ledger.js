// The writes that the server lacks. This knows none of the extension's rules, only what the user and the server did.

const recordOf = (source) => source.closest('form')?.querySelector('[name=row]')?.value

export class Ledger {
  /** By source. A write that the server has applied replaces the earlier ones of its source. */
  lacking = new Map()

  note(ask, isApplied) {
    if (!ask.isWrite || ask.cause !== 'user') return
    if (isApplied || ask.isCancelled || ask.wasLeft) this.lacking.delete(ask.source)
    else this.lacking.set(ask.source, { ask, hasHadMessage: true })
  }

  cancel(form) {
    for (const [source, { ask }] of this.lacking) if (ask.form === form) this.lacking.delete(source)
  }

  /** The user dismisses only the writes for which the message has been up ever since they failed. */
  dismiss() {
    for (const [source, { hasHadMessage }] of this.lacking) if (hasHadMessage) this.lacking.delete(source)
  }

  /** The writes of which the page shows no sign. */
  vanished(isMessageShown) {
    const vanished = []
    for (const [source, entry] of this.lacking) {
      entry.hasHadMessage &&= isMessageShown
      // There is nothing to mark once a morph has given the row to another record, or a rule has unchecked the box.
      const isGone = !source.isConnected || recordOf(source) !== entry.ask.record
      if (isGone || source.matches('[hx-reset-error]')) this.lacking.delete(source)
      else if (!isMessageShown && !(source.querySelector('.save') ?? source).matches('.response-failed'))
        vanished.push(entry.ask.write)
    }
    return vanished
  }
}
