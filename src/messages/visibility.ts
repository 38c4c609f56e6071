// The three kinds of message: a popover, a dialog, and any other element.
export const isPopover = (message: Element): message is HTMLElement =>
  typeof (message as HTMLElement).popover === 'string'

export const isDialog = (message: Element): message is HTMLDialogElement =>
  message instanceof HTMLDialogElement && !isPopover(message)

/**
 * In a browser without popovers, such as Firefox 115, the attribute hides nothing. Such a message is hidden by `hidden`,
 * and has `open` while it shows, which the stylesheet goes by.
 */
export const isWouldBePopover = (message: Element): boolean =>
  message.hasAttribute('popover') && !isPopover(message) && !isDialog(message)

/** In a browser without `:modal`, such as Firefox 102, any selector that names it throws. */
export function supportsModalSelector(): boolean {
  try {
    return !document.documentElement.matches(':modal')
  } catch {
    return false
  }
}

/**
 * A morph can remove `open` from a modal dialog. The dialog is then invisible and cannot be closed, but still makes the
 * page inert.
 */
export const isModal = (dialog: Element): boolean => supportsModalSelector() && dialog.matches(':modal')

export function isShown(message: Element): boolean {
  if (message.hasAttribute('hidden')) return false
  if (isPopover(message)) return message.matches(':popover-open')
  return !isDialog(message) || message.open || isModal(message)
}

export function show(message: Element): void {
  if (!message.isConnected) return
  // With `hidden`, a dialog or a popover would open invisibly. A framework's modal puts the other two on everything
  // outside it.
  for (const attribute of ['hidden', 'inert', 'aria-hidden']) message.removeAttribute(attribute)
  if (isPopover(message) && !isShown(message)) message.showPopover()
  if (isWouldBePopover(message)) message.toggleAttribute('open', true)
  if (!isDialog(message) || message.open) return
  if (isModal(message)) message.open = true
  else message.showModal()
}

export function hide(message: Element): void {
  if (isWouldBePopover(message)) message.removeAttribute('open')
  if (isDialog(message)) {
    if (isModal(message)) message.open = true
    message.close()
  } else if (!isPopover(message)) message.toggleAttribute('hidden', true)
  else if (message.matches(':popover-open')) message.hidePopover()
}

/**
 * Marks the message as hidden in its markup only, with no event and no change of focus. Returns a function that undoes
 * this.
 */
export function markAsHidden(message: Element): () => void {
  // No attribute says that a popover is open.
  if (isPopover(message)) return () => {}
  const attribute = isDialog(message) ? 'open' : 'hidden'
  message.toggleAttribute(attribute)
  return () => message.toggleAttribute(attribute)
}
