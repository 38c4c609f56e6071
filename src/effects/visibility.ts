// The three kinds of message: a dialog, a popover, and any other element.
interface Kind {
  isShown(): boolean
  show(): void
  hide(): void
  /** The attribute that says in markup whether it shows. A popover has none. */
  attribute?: 'open' | 'hidden'
}

export function visibilityOf(message: Element): Kind {
  if (message instanceof HTMLDialogElement) {
    return {
      isShown: () => message.open,
      show: () => message.showModal(),
      hide: () => message.close(),
      attribute: 'open',
    }
  }
  if (message instanceof HTMLElement && typeof message.popover === 'string') {
    return {
      isShown: () => message.matches(':popover-open'),
      show: () => message.showPopover(),
      hide: () => message.hidePopover(),
    }
  }
  return {
    isShown: () => !message.hasAttribute('hidden'),
    show: () => message.removeAttribute('hidden'),
    hide: () => message.setAttribute('hidden', ''),
    attribute: 'hidden',
  }
}

export function setShown(message: Element, isWanted: boolean): void {
  const { isShown, show, hide } = visibilityOf(message)
  if (!message.isConnected || isShown() === isWanted) return
  if (!isWanted) return hide()
  // On a dialog or a popover too, which would otherwise open unseen.
  message.removeAttribute('hidden')
  show()
}

/** Makes the markup say that the message is hidden, with no event and no move of the focus. Returns the way back. */
export function feignHidden(message: Element): () => void {
  const { isShown, attribute } = visibilityOf(message)
  if (!attribute || !isShown()) return () => {}
  message.toggleAttribute(attribute)
  return () => message.toggleAttribute(attribute, attribute === 'open')
}
