// Who set a request off.

export interface Origin {
  cause: 'visitor' | 'poller' | 'script'
  /** When the visitor acted, which a `delay:` or a queue may put long before the request. */
  actedAt?: number
  isRetry?: boolean
}

/** Hovering, focusing and scrolling are not among them: they do not show that a message has been read. */
const INPUT_EVENTS =
  'click dblclick auxclick keydown keyup keypress mousedown mouseup pointerdown pointerup touchend drop submit change input'.split(
    ' ',
  )

/** Tab, with or without Shift, only moves the focus. */
const isInput = (event?: Partial<KeyboardEvent>): boolean =>
  INPUT_EVENTS.includes(event?.type as string) && !['Tab', 'Shift'].includes(event!.key!)

let latestInput: WeakRef<Event> | undefined

/** An event has a phase for as long as its handlers run, also inside another event that they fire. */
function inputBeingHandled(): Event | undefined {
  const event = latestInput?.deref()
  return event?.eventPhase ? event : undefined
}

function noteInput(event: Event): void {
  if (isInput(event) && !inputBeingHandled()) latestInput = new WeakRef(event)
}

export function listenForInput(): void {
  for (const type of INPUT_EVENTS) window.addEventListener(type, noteInput, true)
}

/** Ask at once, since a handler of the visitor's input may be what is making the request. */
export function originOf(triggeringEvent?: Partial<Event>, isPoll?: boolean): Origin {
  const input = isInput(triggeringEvent) ? triggeringEvent : inputBeingHandled()
  return input ? { cause: 'visitor', actedAt: input.timeStamp } : { cause: isPoll ? 'poller' : 'script' }
}
