// An application that keeps records, for the model-based test. That steers it through /control/records.

const rowOf = ({ id, title }) => `<form hx-post="/records/save" hx-swap="none">
  <input type="hidden" name="row" value="${id}">
  <input name="title" value="${title}" hx-get="/records/check" hx-trigger="keyup" hx-swap="none">
  <button class="save">Save</button>
  <button class="delete" type="button" hx-delete="/records/${id}" hx-swap="none">Delete</button></form>`

const FAULTS = { refuses: { status: 503, body: '' }, drops: { fault: 'garble' } }

export function keepRecords() {
  let records, lastId, writes, mood

  const insert = () => records.unshift({ id: `${++lastId}`, title: `title${lastId}` })
  const commands = {
    start() {
      ;[records, lastId, writes] = [[], 0, []]
      for (let count = 0; count < 3; count++) insert()
    },
    insert,
    reverse: () => records.reverse(),
  }

  function write(method, id, title) {
    const isApplied = !(mood in FAULTS)
    writes.push({ method, id, isApplied })
    if (!isApplied) return FAULTS[mood]
    if (method === 'DELETE') records = records.filter((record) => record.id !== id)
    for (const record of records) if (record.id === id) record.title = title
    return mood === 'redirects' ? { status: 303, headers: { location: '/records/broken-page' } } : { status: 204 }
  }

  return {
    /** Gives the records, their markup, and the writes that have arrived since the last call. */
    control({ command, nextMood }) {
      commands[command]?.()
      mood = nextMood ?? mood
      return { records, html: records.map(rowOf).join(''), writes: writes.splice(0) }
    },
    replyTo(method, path, body) {
      const [name, form] = [path.split('/').pop(), new URLSearchParams(body)]
      if (method !== 'GET') return write(method, method === 'DELETE' ? name : form.get('row'), form.get('title'))
      if (name === 'broken-page') return { status: 502 }
      return FAULTS[mood] ?? (name === 'list' ? { body: records.map(rowOf).join('') } : { status: 204 })
    },
  }
}
