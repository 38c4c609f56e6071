// Keeps a frame tall enough for its page and for what floats above that page, and brings a new message into view.
import { releaseScroll } from './scroll.js'

/** In pixels, around a banner or a dialog. */
const GAP = 16

const boxesOf = (stage: Document, selector: string): DOMRect[] =>
  [...stage.querySelectorAll(selector)].map((one) => one.getBoundingClientRect()).filter(({ height }) => height)

/** A dialog is at the top, and the banners stand below both it and the page. */
function heightFor(stage: Document): number {
  const dialogs = boxesOf(stage, 'dialog').map(({ height }) => height + 2 * GAP)
  const above = Math.max(stage.documentElement.offsetHeight, ...dialogs)
  return Math.ceil(boxesOf(stage, '[popover]').reduce((sum, { height }) => sum + height + GAP, above))
}

function showMessages(frame: HTMLIFrameElement): void {
  const { top, bottom } = frame.getBoundingClientRect()
  const [banners, [dialog]] = ['[popover]', 'dialog'].map((kind) => boxesOf(frame.contentDocument!, kind))
  const barHeight = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop)
  // The user may have scrolled on while the request was waiting.
  if (bottom < 0 || top > innerHeight || !(banners.length || dialog)) return
  const lowest = banners.length ? bottom : top + dialog.bottom + GAP
  if (lowest > innerHeight) scrollBy(0, lowest - innerHeight)
  else if (dialog && top < barHeight) scrollBy(0, Math.max(top - barHeight, lowest - innerHeight))
}

export function keepFrameSized(frame: HTMLIFrameElement): void {
  const stage = frame.contentDocument!
  let isInUse = false
  const observer = new (frame.contentWindow as typeof window).ResizeObserver(() => {
    frame.height = `${heightFor(stage)}`
    if (isInUse) showMessages(frame)
  })
  function observeAll(): void {
    for (const element of stage.querySelectorAll('html, [popover], dialog')) observer.observe(element)
  }
  function onClick(): void {
    isInUse = true
    releaseScroll()
  }
  stage.addEventListener('click', onClick, true)
  // A boosted link brings new messages.
  new MutationObserver(observeAll).observe(stage.body, { childList: true })
  observeAll()
}
