// A fallback message. Whether it shows and what it says follow from its list of open failures.
import type { Core } from '../../htmx/core.js'
import { elementsIn, holds, isElement } from '../../lookup/tree.js'
import type { Plan } from '../../plan/plan.js'
import { releaseFocus } from './focus.js'
import { keepWhole, restore, type KeptContent } from './kept-content.js'
import { bringHome, moveIntoTopmostModal } from './modals.js'
import { fillIn } from './response-text.js'
import type { Failure } from './unresolved-failures.js'
import { hide, isShown, markAsHidden, show } from './visibility.js'

export class Message {
  failures: Failure[] = []
  /** What it held before errors were written into it. */
  private readonly ownContent: KeptContent = new Map()
  private undoForSnapshot?: () => void

  constructor(
    readonly element: Element,
    private readonly core: Core,
  ) {}

  setFailures(failures: Failure[]): void {
    this.failures = failures
    if (!failures.length) this.hide()
    else if (!failures.some(({ shownValues }) => shownValues)) this.showOwnWords()
  }

  /** Takes out the earlier error, unless that has brought the new one's source or target, as a form sent back does. */
  makeRoomFor({ exchange, errorTarget }: Plan): void {
    const { element, ownContent } = this
    const cameWithError = (part?: Element): boolean => !!part && holds(element, part) && !ownContent.has(part)
    for (const failure of this.failures) failure.shownValues = undefined
    if (!ownContent.has(element) || ![exchange.source, errorTarget].some(cameWithError)) this.showOwnWords()
  }

  showError(failure: Failure, plan: Plan): void {
    if (plan.errorTarget) keepWhole(this.ownContent, this.element)
    failure.shownValues = fillIn(this.element, plan, this.ownContent)
  }

  /** Follows a change to the page. If the visitor has dismissed it, its failures are closed. */
  keepOnShow(): void {
    const { element } = this
    this.undoForSnapshot?.()
    const wasSwappedOut = !element.isConnected
    moveIntoTopmostModal(element)
    if (!element.isConnected || !isShown(element)) return this.setFailures([])
    if (wasSwappedOut) this.revive(element)
    show(element)
  }

  /** Gives it the markup that it had at first, until `keepOnShow`. */
  hideFromSnapshot(): void {
    bringHome(this.element)
    const showAgain = markAsHidden(this.element)
    const errorContent = restore(this.ownContent)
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
    bringHome(element)
    hide(element)
    this.showOwnWords()
    if (wasSwappedOut) this.revive(element)
  }

  private showOwnWords(): void {
    const swappedOut = [...this.ownContent.keys()].filter((node) => !node.parentNode)
    restore(this.ownContent)
    this.ownContent.clear()
    for (const node of swappedOut) this.revive(node)
  }

  /** htmx takes its listeners off whatever it swaps out, and htmx 4 puts them back only one element at a time. */
  private revive(node: Node): void {
    if (!isElement(node) || !node.isConnected) return
    for (const element of elementsIn(node)) this.core.htmx.process(element, true)
  }
}
