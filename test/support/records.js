// An application with real state, for the model-based test. That steers it through /control/records.

const FAULTS = { refuses: { status: 503, body: '' }, drops: { fault: 'garble' } }

export function keepRecords() {
  let state, writes, mood, redraws, lastId

  /** The rows have no ids, so a morph gives their elements to other records. */
  function rowOf({ id, done }) {
    const swap = (own) => (redraws ? 'hx-target="#list" hx-swap="innerHTML"' : own)
    return `<li>Task ${id}
      <input type="checkbox" name="done" hx-put="/records/tick-${id}" ${swap('hx-swap="none"')} ${done ? 'checked' : ''}>
      <button hx-delete="/records/delete-${id}" ${swap('hx-target="closest li" hx-swap="delete"')}>Delete</button></li>`
  }

  const list = () => state.tasks.map(rowOf).join('')

  const editor =
    () => `<form id="editor" hx-put="/records/title" hx-swap="none"><input name="text" value="${state.title}">
    <button id="save">Save</button>
    <button id="cancel" type="button" hx-get="/records/editor" hx-target="#editor" hx-swap="outerHTML">Cancel</button></form>`

  const insert = () => state.tasks.unshift({ id: `${++lastId}`, done: false })

  const commands = {
    start(details) {
      ;[state, writes, lastId, redraws] = [{ tasks: [], lines: [], title: 'saved' }, [], 0, details.redraws]
      for (let count = 0; count < 4; count++) insert()
    },
    insert,
    reverse: () => state.tasks.reverse(),
  }

  function write(name, values) {
    const [action, id] = name.split('-')
    const value = action === 'tick' ? values.has('done') : (values.get('text') ?? '')
    writes.push({ name, value })
    if (action === 'tick') for (const task of state.tasks) task.done = task.id === id ? value : task.done
    if (action === 'delete') state.tasks = state.tasks.filter((task) => task.id !== id)
    if (action === 'line') state.lines.push(value)
    if (action === 'title') state.title = value
  }

  return {
    /** Gives the state, its markup, and the writes that have been applied since the last call. */
    control({ command, nextMood, ...details }) {
      mood = nextMood ?? mood
      commands[command]?.(details)
      return { ...state, list: list(), editor: editor(), writes: writes.splice(0) }
    },
    replyTo(method, path, body) {
      const name = path.split('/').pop()
      if (mood in FAULTS) return FAULTS[mood]
      if (method !== 'GET') write(name, new URLSearchParams(body))
      return { body: name === 'editor' ? editor() : list() }
    },
  }
}
