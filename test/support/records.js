// An application that keeps records, for the model-based test. That steers it through /control/records.

/** Chromium holds a GET back while another for the same URL is waiting, so each validation has a URL of its own. */
const rowOf = ({ id, title }) => `<form hx-post="/records/save" hx-swap="none">
  <input type="hidden" name="row" value="${id}">
  <input name="title" value="${title}" hx-get="/records/check" hx-trigger="keyup" hx-swap="none"
    hx-vals="js:{n: Math.random()}">
  <button class="save">Save</button>
  <button class="delete" type="button" hx-delete="/records/${id}" hx-swap="none">Delete</button></form>`

/** One Cancel button asks the server for the form again, and the other resets it. */
const EDITOR = `<form id="editor" hx-put="/records/note" hx-swap="none"><input name="text" value="saved">
  <button class="save"></button><button class="undo" type="reset"></button>
  <button class="cancel" type="button" hx-get="/records/editor" hx-target="#editor" hx-swap="outerHTML"></button></form>`

const FAULTS = { refuses: { status: 503, body: '' }, drops: { fault: 'garble' } }

export function keepRecords() {
  let records, lastId, writes, mood
  /** The requests that arrived while the mood was "waits", oldest first. */
  const waiting = []

  const insert = () => records.unshift({ id: `${++lastId}`, title: 'title' })
  const commands = {
    start() {
      for (const answer of waiting.splice(0)) answer()
      ;[records, lastId, writes] = [[], 0, []]
      for (let count = 0; count < 3; count++) insert()
    },
    insert,
    reverse: () => records.reverse(),
    answerOldest: () => waiting.shift()(),
  }

  function replyToWrite(method, name, { row, title }) {
    if (mood in FAULTS) return FAULTS[mood]
    if (method === 'DELETE') records = records.filter((record) => record.id !== name)
    else for (const record of records) if (record.id === row) record.title = title
    return mood === 'redirects' ? { status: 303, headers: { location: '/records/broken-page' } } : { status: 204 }
  }

  function replyToGet(name) {
    const body = { list: records.map(rowOf).join(''), editor: EDITOR }[name]
    return FAULTS[mood] ?? (body === undefined ? { status: 204 } : { body })
  }

  return {
    /** Gives the records, their markup, and the writes that have arrived since the last call. */
    control({ command, nextMood }) {
      mood = nextMood ?? mood
      commands[command]?.()
      const html = records.map(rowOf).join('')
      return { records, html, editor: EDITOR, writes: writes.splice(0), waiting: waiting.length }
    },
    replyTo(method, path, body) {
      const [name, values] = [path.split('/').pop(), Object.fromEntries(new URLSearchParams(body))]
      if (name === 'broken-page') return { status: 502 }
      if (method !== 'GET') writes.push({ method, name, values: method === 'DELETE' ? {} : values })
      const reply = () => (method === 'GET' ? replyToGet(name) : replyToWrite(method, name, values))
      return mood === 'waits' ? new Promise((resolve) => waiting.push(() => resolve(reply()))) : reply()
    },
  }
}
