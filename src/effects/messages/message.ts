// A fallback message from the moment that an error reveals it until it is hidden, by us or by the person.
import type { Core } from '../../htmx/core.js'
import { elementsIn, holds } from '../../lookup/tree.js'
import type { Plan } from '../../plan/plan.js'
import { keepWhole, restore, type KeptContent } from './kept-content.js'
import { bringHome, bringWithinReach } from './modals.js'
import type { SentRequest } from '../sent-request.js'
import { fillIn } from './response-text.js'
import { withdrawFrom } from '../retry/buttons.js'
import { feignHidden, hide, isShown, show } from './visibility.js'

export class RaisedMessage {
  /** What it held before errors were written into it. */
  private readonly ownContent: KeptContent = new Map()
  /** The request whose error it shows. The source may leave the page, and must not be kept. */
  private cause?: { source: WeakRef<Element>; sentAt: number; shownAt: number }
  private stopFeigning?: () => void

  constructor(
    private readonly element: Element,
    private readonly core: Core,
  ) {}

  wasRaisedBy({ source }: SentRequest): boolean {
    return this.cause!.source.deref() === source
  }

  isOutdatedBy(request: SentRequest): boolean {
    const { sentAt, shownAt } = this.cause!
    return (this.wasRaisedBy(request) && request.sentAt > sentAt) || request.actedAt! >= shownAt
  }

  /** Takes out the earlier error, unless that has brought the new one's source or target, as a form sent back does. */
  makeRoomFor(plan: Plan): void {
    const { exchange } = plan
    const { element, ownContent } = this
    const cameWithError = (part?: Element): boolean => !!part && holds(element, part) && !ownContent.has(part)
    if (!ownContent.has(element) || ![exchange.source, plan.errorTarget].some(cameWithError)) this.restoreOwnContent()
  }

  showError(plan: Plan, { source, sentAt }: SentRequest): void {
    const { element, ownContent } = this
    this.cause = { source: new WeakRef(source), sentAt, shownAt: performance.now() }
    if (plan.errorTarget) keepWhole(ownContent, element)
    fillIn(element, plan, ownContent)
    show(element)
    bringWithinReach(element)
  }

  /** Follows a change to the page. Returns whether it is still on show. */
  keepOnShow(): boolean {
    const { element } = this
    this.stopFeigning?.()
    const wasSwappedOut = !element.isConnected
    bringWithinReach(element)
    if (!element.isConnected || !isShown(element)) return false
    if (wasSwappedOut) this.revive(element)
    show(element)
    return true
  }

  lower(): void {
    const { element } = this
    this.stopFeigning?.()
    const wasSwappedOut = !element.isConnected
    bringHome(element)
    hide(element)
    withdrawFrom(element)
    this.restoreOwnContent()
    if (wasSwappedOut) this.revive(element)
  }

  /** Gives it the markup that it had at first, until the next change to the page is followed. */
  feignLowered(): void {
    bringHome(this.element)
    const showAgain = feignHidden(this.element)
    const errorContent = restore(this.ownContent)
    this.stopFeigning = (): void => {
      this.stopFeigning = undefined
      restore(errorContent)
      showAgain()
    }
  }

  private restoreOwnContent(): void {
    const swappedOut = [...this.ownContent.keys()].filter((node) => !node.parentNode)
    restore(this.ownContent)
    this.ownContent.clear()
    for (const node of swappedOut) this.revive(node)
  }

  /** htmx takes its listeners off whatever it swaps out, and htmx 4 puts them back only one element at a time. */
  private revive(node: Node): void {
    if (!(node instanceof Element) || !node.isConnected) return
    for (const element of elementsIn(node)) this.core.htmx.process(element, true)
  }
}
