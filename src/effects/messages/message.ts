// A fallback message. Its list of unresolved failures decides whether it is visible and what it says.
import type { Core } from '../../htmx/core.js'
import { elementsIn, contains, isElement } from '../../lookup/tree.js'
import type { Plan } from '../../plan/plan.js'
import { tick } from '../requests/clock.js'
import { releaseFocus } from './focus.js'
import { keepWhole, restore, type KeptContent } from './kept-content.js'
import { clearMarksOfShowing } from './marks.js'
import { moveBack, moveIntoTopmostModal } from './modals.js'
import { fillIn } from './response-text.js'
import type { Failure } from './unresolved-failures.js'
import { hide, isShown, markAsHidden, show } from './visibility.js'

export class Message {
  failures: Failure[] = []
  /** When the message last went from hidden to visible. */
  shownAt = 0
  /** The message's content from before any error was written into it. */
  private readonly defaultContent: KeptContent = new Map()
  private undoForSnapshot?: () => void

  constructor(
    readonly element: Element,
    private readonly core: Core,
  ) {}

  setFailures(failures: Failure[]): void {
    if (!this.failures.length) this.shownAt = tick()
    this.failures = failures
    if (!failures.length) this.hide()
    else if (!failures.some(({ shownValues }) => shownValues)) this.showDefaultContent()
  }

  /**
   * The earlier error stays if it contains the new request's source or target, as a form that the server sent back
   * does.
   */
  removeEarlierError({ exchange, errorTarget }: Plan): void {
    const { element, defaultContent } = this
    const cameWithError = (part?: Element): boolean => !!part && contains(element, part) && !defaultContent.has(part)
    for (const failure of this.failures) failure.shownValues = undefined
    if (!defaultContent.has(element) || ![exchange.source, errorTarget].some(cameWithError)) this.showDefaultContent()
  }

  showError(failure: Failure, plan: Plan): void {
    if (plan.errorTarget) keepWhole(this.defaultContent, this.element)
    failure.shownValues = fillIn(this.element, plan, this.defaultContent)
  }

  /** Call this after a change to the page. If the user has dismissed the message, its failures are resolved. */
  keepVisible(): void {
    const { element } = this
    this.undoForSnapshot?.()
    const wasSwappedOut = !element.isConnected
    moveIntoTopmostModal(element)
    const isDismissed = element.isConnected && !isShown(element)
    if (isDismissed) clearMarksOfShowing(this.shownAt)
    if (isDismissed || !element.isConnected) return this.setFailures([])
    if (wasSwappedOut) this.processAgain(element)
    show(element)
  }

  /** Gives the message its original markup, until the next call of `keepVisible`. */
  hideFromSnapshot(): void {
    moveBack(this.element)
    const showAgain = markAsHidden(this.element)
    const errorContent = restore(this.defaultContent)
    this.undoForSnapshot = (): void => {
      this.undoForSnapshot = undefined
      restore(errorContent)
      showAgain()
    }
  }

  private hide(): void {
    const { element } = this
    this.undoForSnapshot?.()
    const wasSwappedOut = !element.isConnected
    releaseFocus(element)
    moveBack(element)
    hide(element)
    this.showDefaultContent()
    if (wasSwappedOut) this.processAgain(element)
  }

  private showDefaultContent(): void {
    const swappedOut = [...this.defaultContent.keys()].filter((node) => !node.parentNode)
    restore(this.defaultContent)
    this.defaultContent.clear()
    for (const node of swappedOut) this.processAgain(node)
  }

  /** htmx removes its listeners from what it swaps out. htmx 4 adds them again only for one element at a time. */
  private processAgain(node: Node): void {
    if (!isElement(node) || !node.isConnected) return
    for (const element of elementsIn(node)) this.core.htmx.process(element, true)
  }
}
