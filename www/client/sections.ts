/** The width from which navigation.css puts the list beside the page. */
const hasRoomBeside = matchMedia('(min-width: 72rem)')

/** Beside the page the list is open. Above it, it folds away once a section is chosen. */
export function connectSections(list: HTMLDetailsElement): void {
  const fit = (): void => void (list.open = hasRoomBeside.matches)
  hasRoomBeside.addEventListener('change', fit)
  list.querySelector('ul')!.addEventListener('click', fit)
  fit()
}
