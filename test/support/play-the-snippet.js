// Works the README's snippet from inside the page, because no driver of ours can steer a very old Firefox.
async function play() {
  const seen = { thrown: [], shown: [] }
  addEventListener('error', ({ message }) => seen.thrown.push(message))
  addEventListener('unhandledrejection', ({ reason }) => seen.thrown.push(`${reason}`))
  const post = (command, details) => fetch(`/control/${command}`, { method: 'POST', body: JSON.stringify(details) })
  async function look() {
    do await new Promise((next) => setTimeout(next, 200))
    while (document.querySelector('.htmx-request'))
    seen.shown.push(document.querySelector('#trouble').getClientRects().length > 0)
  }
  await new Promise((loaded) => addEventListener('load', loaded))
  await look()
  for (const button of ['[hx-post]', '[popovertarget]', '[hx-post]', '[hx-response-retry]']) {
    if (button === '[hx-response-retry]') await post('reply', { path: '/save', reply: { status: 204 } })
    document.querySelector(button).click()
    await look()
  }
  await post('result', { ...seen, version: /Firefox\/(\d+)/.exec(navigator.userAgent)[1] })
}

play()
