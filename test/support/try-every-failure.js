// A script for a page of the site.

/**
 * For each failure that an example offers, this starts the example over, lets one write succeed, and
 * then makes a request fail. Returns what is wrong afterwards, and how many failures it has tried.
 */
window.tryEveryFailure = async (example, version) => {
  const frame = example.querySelector('iframe')
  const choice = example.querySelector('[name=outcome]')
  const stage = () => frame.contentDocument
  const all = (selector) => [...stage().querySelectorAll(selector)]
  const isIdle = () => !stage().querySelector('.htmx-request, .htmx-added, .htmx-settling')
  const isLoginPage = () => stage().title === 'Log in'
  const pause = (milliseconds) => new Promise((next) => setTimeout(next, milliseconds))

  async function waitFor(condition) {
    for (const start = Date.now(); !condition() && Date.now() - start < 20_000;) await pause(15)
    return condition()
  }

  function choose(outcome) {
    if (choice.options) choice.value = outcome
    else choice.checked = !outcome
  }

  async function startOver() {
    const loaded = new Promise((done) => frame.addEventListener('load', done, { once: true }))
    example.querySelector('[name=restart]').click()
    await loaded
  }

  const sourceOf = () => all('[hx-get], [hx-post], [hx-put], [hx-delete], nav a')[0]

  function send() {
    const source = sourceOf()
    if (source.closest('dialog:not([open])')) source.closest('dialog').showModal()
    ;(source.querySelector('button') ?? source).click()
  }

  const ERRORS =
    '[role=alert], dialog:has([method=dialog]):not(:has([hx-post])), .toastify, #waiting, #orders:has(button), #error'
  const showsFailure = () => all(ERRORS).some((one) => one.checkVisibility() && one.textContent.trim())
  const showsSuccess = () => all('[role=status], #ok').some((one) => one.textContent.trim())
  const contentOf = () =>
    JSON.stringify([
      stage().title,
      all('h1, form, tr, li, [hx-get], [hx-post], [hx-delete]').length,
      all('input:not([type=checkbox]), [hx-reset-error]').map(({ value, checked }) => [value, checked]),
    ])

  const versions = example.querySelector('[name=version]')
  versions.value = [...versions.options].find(({ text }) => text === version).value
  const outcomes = choice.options ? [...choice.options].map(({ value }) => value) : [choice.value]
  const failures = outcomes.filter((outcome) => outcome && !outcome.startsWith('2'))
  const faults = []

  for (const outcome of failures) {
    // Each fault may take a whole wait.
    if (faults.length) break
    const isLazy = /hx-trigger="(load|revealed)"/.test(example.querySelector('.code code').textContent)
    const isIntro = example.matches('.intro')
    choose(isLazy ? outcome : '200')
    await startOver()
    if (
      !isLazy &&
      (isIntro || sourceOf().hasAttribute('hx-post')) &&
      all('[role=status], #ok, [name=nickname]').length
    ) {
      if (!isIntro) send()
      if (!(await waitFor(() => showsSuccess() && isIdle()))) faults.push('a 200 shows no success')
    }
    const before = contentOf()
    choose(outcome)
    if (!isLazy) send()
    await waitFor(() => isLoginPage() || (showsFailure() && isIdle()))
    if (outcome === '401-expired' && isLoginPage()) continue
    if (!showsFailure()) faults.push(`${outcome} is not shown`)
    if (showsSuccess()) faults.push(`${outcome} looks like a success`)
    if (contentOf() !== before) faults.push(`${outcome} has damaged the page`)
  }
  return { tried: failures.length, faults: faults.map((fault) => `${frame.title}: ${fault}`) }
}
