// A script for a page of the site.

/**
 * For each answer that an example offers, this starts the example over and sends its request. After a failure it does
 * what a user would to finish. Returns what went wrong, and how many answers it has tried. An example that shows a
 * problem on purpose is `unfinished`, and only has to let the user finish.
 */
window.tryEveryAnswer = async (example, version, isUnfinished) => {
  const frame = example.querySelector('iframe')
  const choice = example.querySelector('[name=outcome]')
  const stage = () => frame.contentDocument
  const all = (selector) => [...stage().querySelectorAll(selector)]
  const visible = (selector) => all(selector).filter((one) => one.checkVisibility())
  const isLoginPage = () => stage().title === 'Log in'
  const isLazy = /hx-trigger="(load|revealed)"/.test(example.querySelector('.code code').textContent)
  const pause = (milliseconds) => new Promise((next) => setTimeout(next, milliseconds))
  let requests = 0

  async function waitFor(condition) {
    for (const start = Date.now(); !condition() && Date.now() - start < 20_000;) await pause(15)
    return condition()
  }

  /** Nobody needs to wait for the example's real timeout, and a busy machine must not cause one. */
  function setTimeoutForChoice() {
    const timeout = choice.value === 'timeout' ? 300 : 0
    Object.assign(frame.contentWindow.htmx?.config ?? {}, { timeout, defaultTimeout: timeout })
  }

  function choose(outcome) {
    if (choice.options) choice.value = outcome
    else choice.checked = !outcome
    setTimeoutForChoice()
    choice.dispatchEvent(new Event('change'))
  }

  const nextLoad = () => new Promise((done) => frame.addEventListener('load', done, { once: true }))

  frame.addEventListener('stage', () => {
    for (const name of ['htmx:beforeSend', 'htmx:before:request'])
      stage().addEventListener(name, () => requests++, true)
    stage().addEventListener('DOMContentLoaded', setTimeoutForChoice, true)
  })

  const isIdle = () =>
    stage().readyState === 'complete' && !stage().querySelector('.htmx-request, .htmx-added, .htmx-settling')

  /** Returns whether a request was sent, and has ended. */
  async function request(act) {
    const before = requests
    await act()
    return waitFor(() => requests > before && isIdle())
  }

  async function startOver() {
    const loaded = nextLoad()
    example.querySelector('[name=restart]').click()
    await loaded
  }

  function send() {
    const source = all('[hx-get], [hx-post], [hx-put], [hx-delete], nav a')[0]
    if (source.closest('dialog:not([open])')) source.closest('dialog').showModal()
    ;(source.querySelector('button') ?? source).click()
  }

  const ERRORS =
    '[role=alert], dialog:has([method=dialog]):not(:has([hx-post])), .toastify, #waiting, #orders:has(button)'
  const showsFailure = () => visible(ERRORS).some((one) => one.textContent.trim())
  const showsSuccess = () => all('[role=status]').some((one) => one.textContent.trim())
  const contentOf = () =>
    JSON.stringify([
      stage().title,
      all('h1, form, tr, li, [hx-get], [hx-post], [hx-delete]').length,
      all('input:not([type=checkbox]), [hx-reset-error]').map(({ value, checked }) => [value, checked]),
    ])

  /** Returns whether the example offers a way. A link to a new tab is followed as that tab would. */
  async function signIn() {
    const findLink = () => visible('a[href*=login]')[0]
    const offer = example.querySelector('.sign-in:not([hidden]) button')
    if (!offer && !(await waitFor(findLink))) return false
    if (offer) offer.click()
    else if (findLink().target) await frame.contentWindow.fetch('login?signed-in')
    else await Promise.all([nextLoad(), findLink().click()])
    return waitFor(() => choice.value === '')
  }

  async function finish() {
    const [retry] = visible('[hx-response-retry]')
    for (const element of all('.toastify')) element.remove()
    if (!retry) for (const dialog of all('dialog[open]')) dialog.close()
    // The example for `online` has sent its request again by itself.
    const act = () => (retry ? retry.click() : send())
    return (
      (await request(() => (choose(choice.options ? '200' : ''), act()))) &&
      (isUnfinished || waitFor(() => !showsFailure()))
    )
  }

  async function faultsOfSuccess(outcome) {
    choose(outcome)
    if (!(await request(async () => (await startOver(), isLazy || send())))) return ['sends nothing']
    if (showsFailure()) return ['shows an error']
    return all('button').every(({ textContent, ariaLabel }) => textContent || ariaLabel)
      ? []
      : ['leaves a blank button']
  }

  async function faultsOfFailure(outcome) {
    const faults = []
    choose(isLazy ? outcome : '200')
    await (isLazy ? request(startOver) : startOver())
    // An earlier success must not stand beside the error.
    if (
      !isLazy &&
      !isUnfinished &&
      stage().querySelector('[hx-post]') &&
      stage().querySelector('[role=status], [name=nickname]')
    ) {
      await request(send)
      if (!showsSuccess()) faults.push('follows a 200 that shows no success')
    }
    choose(outcome)
    const before = contentOf()
    if (!isLazy) await request(send)
    const leavesForLogin =
      outcome === '401-expired' &&
      /hx-redirect-401="true">\s+<button hx-get|<nav/.test(example.querySelector('.code code').textContent)
    if (leavesForLogin) await waitFor(() => isLoginPage() && isIdle())
    else if (!isUnfinished) {
      if (!(await waitFor(showsFailure))) faults.push('is not shown')
      if (showsSuccess()) faults.push('looks like a success')
      if (contentOf() !== before) faults.push('has damaged the page')
    }
    if (outcome === '401-expired' && !(await signIn())) return [...faults, 'offers no way to sign in']
    return (await finish()) ? faults : [...faults, 'is a dead end']
  }

  const versions = example.querySelector('[name=version]')
  const option = [...versions.options].find(({ text }) => text === version)
  if (!option) return { tried: 0, faults: [] }
  versions.value = option.value
  const outcomes = choice.options ? [...choice.options].map(({ value }) => value).filter(Boolean) : [choice.value]

  for (const outcome of outcomes) {
    const faults = await (outcome.startsWith('2') ? faultsOfSuccess : faultsOfFailure)(outcome)
    // Each fault may take a whole wait.
    if (faults.length) return { tried: 0, faults: faults.map((fault) => `${frame.title}: ${outcome} ${fault}`) }
  }
  return { tried: outcomes.length, faults: [] }
}
