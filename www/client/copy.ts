const FEEDBACK_MILLISECONDS = 2000

export function addCopyButton(block: Element): void {
  const code = block.querySelector('code')!
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: 'Copy' })
  button.ariaLive = 'polite'
  button.onclick = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(code.textContent)
      button.textContent = 'Copied'
    } catch {
      // The browser may refuse the clipboard, but the keyboard can still copy.
      getSelection()!.selectAllChildren(code)
      button.textContent = 'Selected'
    }
    setTimeout(() => (button.textContent = 'Copy'), FEEDBACK_MILLISECONDS)
  }
  block.append(button)
}
