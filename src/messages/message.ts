// A fallback message, for as long as it is visible.
import type { Core } from '../htmx/core.js'
import { contains, elementsIn, isElement, matches } from '../lookup/tree.js'
import type { Plan } from '../plan/plan.js'
import { releaseFocus } from './focus.js'
import { keep, keepWhole, restoreContent, type KeptContent } from './kept-content.js'
import { moveBack, moveIntoTopmostModal } from './modals.js'
import { fillIn, hasSameValues, NOT_FOR_TEXT, responseTextOf } from './response-text.js'
import { hide, isShown, markAsHidden, show } from './visibility.js'

export class Message {
  /** The failure whose details it shows, if any. */
  described?: object
  /** The value of each `hx-response-text` for that failure. */
  private shownValues?: Map<string, unknown>
  /** The message's content from before any error was written into it. */
  private readonly defaultContent: KeptContent = new Map()
  private undoForSnapshot?: () => void

  constructor(
    readonly element: Element,
    private readonly core: Core,
  ) {}

  /**
   * The earlier error stays if it contains the new request's source or target, as a form that the server sent back
   * does.
   */
  removeEarlierError({ exchange, errorTarget }: Plan): void {
    const { element, defaultContent } = this
    const cameWithError = (part?: Element): boolean => !!part && contains(element, part) && !defaultContent.has(part)
    if (!defaultContent.has(element) || ![exchange.source, errorTarget].some(cameWithError)) this.showDefaultContent()
  }

  showError(plan: Plan): void {
    if (plan.errorTarget) keepWhole(this.defaultContent, this.element)
    this.shownValues = fillIn(this.element, plan, this.defaultContent)
  }

  /** Whether showing this error would change nothing. A screen reader would still read it out again. */
  alreadyShows(plan: Plan): boolean {
    return !plan.errorTarget && !!this.shownValues && hasSameValues(this.shownValues, plan)
  }

  showCount(count: number): void {
    const { element, defaultContent, core } = this
    for (const counter of elementsIn(element).filter((one) => responseTextOf(one, core.htmx.config) === 'unsaved')) {
      keep(defaultContent, counter)
      if (!count) restoreContent(new Map([[counter, defaultContent.get(counter)!]]))
      else if (counter.textContent !== `${count}` && !matches(counter, NOT_FOR_TEXT)) counter.textContent = `${count}`
    }
  }

  /** Call this after a change to the page. Returns false if the user has dismissed the message, or it has gone. */
  keepVisible(modals: Element[]): boolean {
    const { element } = this
    this.undoForSnapshot?.()
    const wasSwappedOut = !element.isConnected
    moveIntoTopmostModal(element, modals)
    if (!element.isConnected || !isShown(element)) return false
    if (wasSwappedOut) this.processAgain(element)
    show(element)
    return true
  }

  /** Gives the message its original markup, until the next call of `keepVisible`. */
  hideFromSnapshot(): void {
    moveBack(this.element)
    const showAgain = markAsHidden(this.element)
    const errorContent = restoreContent(this.defaultContent)
    this.undoForSnapshot = (): void => {
      this.undoForSnapshot = undefined
      restoreContent(errorContent)
      showAgain()
    }
  }

  hide(): void {
    const { element } = this
    this.undoForSnapshot?.()
    const wasSwappedOut = !element.isConnected
    releaseFocus(element)
    moveBack(element)
    hide(element)
    this.showDefaultContent()
    if (wasSwappedOut) this.processAgain(element)
  }

  showDefaultContent(): void {
    this.described = this.shownValues = undefined
    const swappedOut = [...this.defaultContent.keys()].filter((node) => !node.parentNode)
    restoreContent(this.defaultContent)
    this.defaultContent.clear()
    for (const node of swappedOut) this.processAgain(node)
  }

  /** htmx removes its listeners from what it swaps out. htmx 4 adds them again only for one element at a time. */
  private processAgain(node: Node): void {
    if (!isElement(node) || !node.isConnected) return
    for (const element of elementsIn(node)) this.core.htmx.process(element, true)
  }
}
