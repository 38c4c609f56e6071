// Every listener that the full build keeps on the window, other than those for htmx's own events.
import type { Config } from '../htmx/options.js'
import { isElement } from '../lookup/tree.js'
import { hideWithoutPopovers } from '../messages/without-popovers.js'
import { noteFrameFocus, USER_EVENTS } from '../requests/user-input.js'
import { drawNextFrame, resolveAll } from './draw.js'
import { onUserEvent } from './presses.js'
import { readPrefixFrom } from './retry-buttons.js'

export type Listeners = [types: string[], listener: (event: never) => unknown][]

/** These change how an element shows, and leave the markup as it is: a popover toggles, or a modal slides in. */
const DISPLAY_EVENTS = ['toggle', 'transitionend', 'animationend']

function onBlur({ target }: Event): void {
  if (!isElement(target)) noteFrameFocus()
  drawNextFrame()
}

/** A link to a `#fragment` also fires `popstate`, but without htmx's state. */
function onBack({ state }: PopStateEvent): void {
  if (state?.htmx) resolveAll()
}

const LISTENERS: Listeners = [
  [USER_EVENTS, onUserEvent],
  [['blur'], onBlur],
  [[...DISPLAY_EVENTS, 'reset'], drawNextFrame],
  [['popstate'], onBack],
  // The browser may keep the whole page for the Back button.
  [['pagehide'], resolveAll],
]

/** These listeners run before the page's own. Adding one twice does nothing. */
export function listenOnWindow(listeners: Listeners): void {
  for (const [types, listener] of listeners) {
    for (const type of types) window.addEventListener(type, listener as EventListener, true)
  }
}

export function startListening(config: Config): void {
  readPrefixFrom(config)
  listenOnWindow(LISTENERS)
  hideWithoutPopovers(config)
}
