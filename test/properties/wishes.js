// What the user has asked for and the server lacks. This knows none of the extension's rules.

export class Wishes {
  /** Each has the `name` of its URL and the `value` that the user gave. */
  open = []

  /** A new value for a task or the title takes the place of the old one. Each line is a wish of its own. */
  add(name, value = '') {
    if (name !== 'line') this.drop(name)
    this.open.push({ name, value })
  }

  drop(name) {
    this.open = this.open.filter((wish) => wish.name !== name)
  }

  /** Returns whether the user had asked for this write, and still wanted it. */
  grant({ name, value }) {
    const wish = this.open.find((one) => one.name === name && one.value === value)
    this.open = this.open.filter((one) => one !== wish)
    return !!wish && !wish.isDismissed
  }

  /** The user has seen that these failed, and has said that they will do without. */
  dismiss() {
    for (const wish of this.open) wish.isDismissed = true
  }

  /** Those that the server's state does not meet. A task that has been deleted meets any. */
  unmetBy({ tasks, title }) {
    return this.open.filter(({ name, value }) => {
      const [action, id] = name.split('-')
      const task = tasks.find((one) => one.id === id)
      return { tick: task && task.done !== value, delete: task, line: true, title: title !== value }[action]
    })
  }
}
