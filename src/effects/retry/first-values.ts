// Decides which values the retry of a write sends: the first ones, the current ones, or none. These functions are pure.
import type { Entry } from '../requests/values.js'
import { isToken, textsOf, type Write } from '../requests/write.js'

export interface Circumstances {
  /** Whether the user has edited the form, so that the retry sends what Save would send. */
  isEdited: boolean
  /** Whether the user has done something that may have selected another record. */
  hasActedElsewhere: boolean
  /** Whether the page called `retry()`, perhaps after it had fetched a new version number. */
  isByScript: boolean
  /** The names of the form's fields and widgets. Any other value comes from `hx-vals`, `htmx.ajax` or a listener. */
  fieldNames: Set<string>
  /** The names whose fields show why their values differ. */
  changedNames: Set<string>
}

/** Whether the retry sends the current value of this name, and not the first one. */
export type TakesCurrent = (name: string) => boolean

const CLOCK_TOLERANCE_MILLISECONDS = 2000

const areEqual = (one: string[] = [], other: string[] = []): boolean =>
  one.length === other.length && one.every((value, index) => value === other[index])

const isBlank = (texts: string[] = []): boolean => texts.every((text) => ['', 'null', 'undefined'].includes(text))

/** In milliseconds, in seconds or as a date. htmx 2 sends a `Date` in quotes. */
function holdsTimeOfSending({ texts, time }: Write, name: string): boolean {
  const text = `${texts.get(name)}`.replaceAll('"', '')
  return [+text, +text * 1000, Date.parse(text)].some((held) => Math.abs(held - time) < CLOCK_TOLERANCE_MILLISECONDS)
}

const namesThatDiffer = (one: Write['texts'], other: Write['texts']): string[] =>
  [...new Set([...one.keys(), ...other.keys()])].filter((name) => !areEqual(one.get(name), other.get(name)))

/** `now` is the request that htmx has built for the retry. Returns nothing if nothing may be sent. */
export function chooseValues(first: Write, now: Write, circumstances: Circumstances): TakesCurrent | undefined {
  const { isEdited, hasActedElsewhere, isByScript, fieldNames, changedNames } = circumstances
  const unexplained = namesThatDiffer(first.texts, now.texts).filter((name) => !changedNames.has(name))
  const areTimestamps = unexplained.every((name) => holdsTimeOfSending(first, name) && holdsTimeOfSending(now, name))
  const takesCurrent: TakesCurrent = (name) =>
    isEdited || isToken(name) || (areTimestamps && unexplained.includes(name)) || (isByScript && !fieldNames.has(name))

  const isLost = (name: string): boolean =>
    takesCurrent(name) && !fieldNames.has(name) && isBlank(now.texts.get(name)) && !isBlank(first.texts.get(name))
  // htmx 1.9 keeps a date or another instance as it is, and the page may have changed that since.
  const areFirstValuesKnown = !namesThatDiffer(first.texts, textsOf(first.entries)).length
  const mayBeAnotherRecord = first.url !== now.url || (hasActedElsewhere && !areTimestamps)
  if (!mayBeAnotherRecord && areFirstValuesKnown && !unexplained.some(isLost)) return takesCurrent
}

/** The first entries in their order, with the current value of each name that takes it. */
export function mergeEntries(first: Entry[], now: Entry[], takesCurrent: TakesCurrent): Entry[] {
  const current = now.filter(([name]) => takesCurrent(name))
  const merged = first.flatMap((entry) => {
    if (!takesCurrent(entry[0])) return [entry]
    const index = current.findIndex(([name]) => name === entry[0])
    return index < 0 ? [] : current.splice(index, 1)
  })
  return [...merged, ...current]
}
