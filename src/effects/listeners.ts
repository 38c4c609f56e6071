// Every listener that the full build keeps on the window, other than those for htmx's own events.
import type { Config } from '../htmx/options.js'
import { onBeforeEdit, onEdit, onReset } from './fields/changes.js'
import { isInMessage, requestsOf, resolveAll, resolveAllOnBack } from './messages/lifecycle.js'
import { dismissWithoutPopovers, hideWithoutPopovers } from './messages/without-popovers.js'
import { DISPLAY_EVENTS, onDisplayEvent, onUserEvent, USER_EVENTS } from './page-changes.js'
import { INPUT_EVENTS, onUserInput } from './requests/user-input.js'
import { readPrefixFrom } from './retry/buttons.js'
import { noteOpenForms } from './retry/closed-forms.js'
import { onRetryClick } from './retry/click.js'

export type Listeners = [types: string[], listener: (event: never) => unknown][]

/** For one event, the listeners run in this order. Each relies on what those above it have noted. */
const LISTENERS: Listeners = [
  [INPUT_EVENTS, (event: Event): void => onUserInput(event, isInMessage)],
  [['beforeinput'], onBeforeEdit],
  [['input', 'change'], onEdit],
  [['reset'], onReset],
  [['click'], (event: MouseEvent): void => onRetryClick(event, requestsOf)],
  [['click'], dismissWithoutPopovers],
  [['pointerdown', 'keydown', 'click'], noteOpenForms],
  [USER_EVENTS, onUserEvent],
  [DISPLAY_EVENTS, onDisplayEvent],
  [['popstate'], resolveAllOnBack],
  // The browser may keep the whole page for the Back button.
  [['pagehide'], resolveAll],
]

/** These listeners run before the page's own. Adding one twice does nothing. */
export function listenOnWindow(listeners: Listeners): void {
  for (const [types, listener] of listeners) {
    for (const type of types) window.addEventListener(type, listener as EventListener, true)
  }
}

export function startEffects(config: Config): void {
  readPrefixFrom(config)
  listenOnWindow(LISTENERS)
  hideWithoutPopovers(config)
}
