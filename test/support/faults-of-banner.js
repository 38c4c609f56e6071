// A script for a page that has the site in a frame.

/** Makes an example fail, and returns what is wrong with its banner. */
window.faultsOfBanner = async (phone, index) => {
  const pause = (milliseconds) => new Promise((next) => setTimeout(next, milliseconds))
  const example = phone.document.querySelectorAll('.example')[index]
  const frame = example.querySelector('iframe')
  const choice = example.querySelector('[name=outcome]')
  const stage = frame.contentDocument
  const source = stage.querySelector('[hx-get], [hx-post], [hx-put], [hx-delete], nav a')
  if (!stage.querySelector('[popover]') || source.hasAttribute('hx-trigger')) return []
  if (choice.options) choice.value = '502'
  else choice.checked = false
  // The frame has only just come into view, at the bottom of the screen.
  phone.scrollBy(0, frame.getBoundingClientRect().top - phone.innerHeight + 90)
  source.closest('dialog')?.showModal()
  ;(source.querySelector('button') ?? source).click()
  const isWaiting = () => !stage.querySelector(':popover-open, .toastify')
  for (let tries = 0; tries < 300 && isWaiting(); tries++) await pause(50)
  // The frame grows, and the page scrolls, over the next few frames.
  for (let tries = 0; tries < 40 && measureBanner(phone, frame).length; tries++) await pause(50)
  await pause(100)
  return measureBanner(phone, frame)
}

function measureBanner(phone, frame) {
  const stage = frame.contentDocument
  const banner = stage.querySelector(':popover-open')
  if (!banner) return stage.querySelector('.toastify') ? [] : [`${frame.title} shows no banner`]
  const box = banner.getBoundingClientRect()
  const { top } = frame.getBoundingClientRect()
  const controls = [...(stage.querySelector('dialog[open]') ?? stage).querySelectorAll('a, button, input')]
  const checks = {
    'is cut off': banner.scrollHeight > banner.clientHeight + 1 || box.top < 0 || box.bottom > frame.clientHeight,
    'is off the screen': top + box.top < 0 || top + box.bottom > phone.innerHeight + 1,
    'covers a control': controls.some((one) => !banner.contains(one) && one.getBoundingClientRect().bottom > box.top),
  }
  return Object.keys(checks).flatMap((fault) => (checks[fault] ? `The banner of ${frame.title} ${fault}` : []))
}
