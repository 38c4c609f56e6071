// Makes the record of a request.
import {
  formOf,
  inputsIn,
  isButton,
  isEditable,
  isField,
  isRadioInGroup,
  isSubmitButton,
  isTextField,
  nameOf,
  takesInput,
  type Field,
} from '../lookup/fields.js'
import { isWrite, rootsReadBy, urlAttributesOf, valsAttributesOf } from '../lookup/request-markup.js'
import { contains, isForm, matches, placeOf } from '../lookup/tree.js'
import { pinnedUrlOf } from '../lookup/url.js'
import { groupsOf, isBlank, stateOf, statesOf } from './field-states.js'
import type { Origin, Outgoing, SentFields, SentRequest, UserAction } from './sent-request.js'
import { tick } from './user-input.js'
import { isToken, sortedPairsOf, WHOLE_BODY } from './values.js'

/** A name and its value in `hx-vals`, with or without quotes. */
const PAIR = /["']?([\w[\]-]+)["']?\s*:\s*("[^"]*"|'[^']*'|[\w.-]+)/g

const withoutTokens = (vals: string): string => vals.replace(PAIR, (pair, name) => (isToken(name) ? name : pair))

export function markupOf(request: Outgoing, button?: Element): string {
  const { core, source, values } = request
  const elements = button && isForm(source) ? [source, button] : [source]
  const vals = (values.length ? valsAttributesOf(request) : []).map(({ value }) => withoutTokens(value))
  const named = (elements as Field[]).filter((one) => isButton(one) && one.name).map(({ name, value }) => name + value)
  return [...elements.flatMap((element) => urlAttributesOf(element, core)), ...vals, ...named].join()
}

function buttonOf(source: Element, action?: UserAction): Element | undefined {
  const element = action?.element
  // What a card is dropped on says nothing about that card.
  if (source === document.body) return action?.isDrop ? undefined : element
  return element && isSubmitButton(element) && formOf(element) === source ? element : undefined
}

function isPress(source: Element, action?: UserAction): boolean {
  const isControl = (element?: Element): boolean =>
    !!element && (takesInput(element) || matches(element, '[role=switch]'))
  return !!action?.isPress && !isControl(source) && !isControl(action.element)
}

function rootsOf(outgoing: Outgoing, button?: Element): Element[] {
  const { source } = outgoing
  // A script that calls `htmx.ajax` has read its values from around the element that the user acted on.
  if (source === document.body && button) return [formOf(button) ?? button]
  // Most GETs send no field, and are spared the lookups.
  if (!isWrite(outgoing) && !outgoing.values.length && !isForm(source) && !isField(source)) return []
  return rootsReadBy(outgoing.skipsForm ? { ...outgoing, method: 'GET' } : outgoing)
}

const alwaysSends = (field: Field): boolean => isField(field) && isTextField(field)

function sentFieldsOf(outgoing: Outgoing, isPressed: boolean, button?: Element, actedOn?: Element): SentFields {
  const { source, values } = outgoing
  const roots = rootsOf(outgoing, button)
  if (!roots.length) return { roots, states: new Map(), ownFields: [] }
  const names = new Set(values.map(([name]) => name))
  const groups = groupsOf(roots.flatMap(inputsIn).filter((field) => !isToken(nameOf(field))))
  const enabled = groups.flat().filter((field) => !matches(field, ':disabled'))
  const isOpaque = source === document.body || names.has(WHOLE_BODY)
  // An unchecked box is sent by leaving its name out, and a script may copy an editor that has no name.
  const isCarried = (field: Field): boolean =>
    isOpaque || !nameOf(field) || names.has(nameOf(field)) || (isBlank(stateOf(field)) && !alwaysSends(field))
  const carried = enabled.filter(isCarried)
  const isTrigger = (field: Field): boolean => field === source || (!!actedOn && contains(field, actedOn))
  return {
    roots,
    states: statesOf(carried),
    ownFields: isPressed ? carried : groups.filter((group) => group.some(isTrigger)).flat(),
    onlyNames: carried.length < enabled.length ? names : undefined,
  }
}

function isSearch({ ownFields }: SentFields): boolean {
  const editable = ownFields.filter(isEditable)
  return editable.length > 0 && editable.every(({ type }) => type === 'search')
}

function senderOf({ source, url }: Outgoing, { ownFields }: SentFields, button?: Element): Element | string {
  // A script that polls may change the query each time, as in `?since=…`.
  if (source === document.body && !button) return url.split('?')[0]
  const element = source === document.body ? button! : source
  return isRadioInGroup(element) ? ownFields[0] : element
}

export function recordRequest(
  outgoing: Outgoing,
  ownOrigin: Origin,
  target: Element,
  original?: SentRequest,
): SentRequest {
  const { core, source, method, values, headers, event, noteValue, hasQueued } = outgoing
  const origin = original?.origin ?? ownOrigin
  const { action, isPoll } = origin
  const isWrite = method !== 'GET'
  const url = pinnedUrlOf(outgoing.url)
  const button = original ? original.button : buttonOf(source, action)
  const isPressed = original?.isPressed ?? isPress(source, action)
  const fields = sentFieldsOf(outgoing, isPressed, button, action?.element)
  const sentAt = tick()
  let markEnded!: () => void
  const ended = new Promise<void>((resolve) => (markEnded = resolve))
  return {
    core,
    source,
    method,
    values,
    headers,
    event,
    noteValue,
    hasQueued,
    origin,
    action,
    url,
    isWrite,
    isPressed,
    savesSomething: isWrite && !isPoll && !isSearch(fields),
    button,
    sender: senderOf(outgoing, fields, button),
    target: placeOf(target),
    markup: markupOf(outgoing, button),
    content: isWrite ? method + url + sortedPairsOf(values) : '',
    sentAt,
    firstSentAt: original?.firstSentAt ?? sentAt,
    isRetry: !!original,
    // An editor that the page has emptied stays empty through a retry.
    takenOut: new Map(original && [...original.takenOut].filter(([field]) => !isField(field))),
    ended,
    markEnded,
    ...fields,
  }
}
