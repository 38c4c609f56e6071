// Decides whether a retry sends what the first try sent, plus the user's edits. These functions are pure.
import type { FieldRecord, Write, WriteInputs } from '../requests/write.js'

/** A new CSRF token is what lets a retry succeed, so a value with such a name may always change. */
const TOKEN = /csrf|xsrf|token/i

const areEqual = (one: string[] = [], other: string[] = []): boolean =>
  one.length === other.length && one.every((value, index) => value === other[index])

const isBlank = (values: string[] = []): boolean => values.every((value) => !value)

const sentBy = (field?: FieldRecord): string[] => (!field || field.isDisabled ? [] : field.values)

const valuesFromFields = ({ fields }: WriteInputs, name: string): string[] => (fields.get(name) ?? []).flatMap(sentBy)

/** Whether the fields gave the values of this name, and no `hx-vals`, `hx-params` or listener changed them. */
const comesFromFields = (write: Write, name: string): boolean =>
  areEqual(valuesFromFields(write, name), write.values.get(name))

const namesIn = (one: Map<string, unknown>, other: Map<string, unknown>): string[] =>
  [...new Set([...one.keys(), ...other.keys()])].filter((name) => !TOKEN.test(name))

const byId = ({ fields }: WriteInputs, name: string): Map<number, FieldRecord> =>
  new Map(fields.get(name)?.map((field) => [field.id, field]))

/** Whether the user could have turned the one into the other. They cannot add, remove or disable a field. */
const isEdit = (before?: FieldRecord, after?: FieldRecord): boolean =>
  !!before && !!after && before.fixedValue === after.fixedValue && before.isDisabled === after.isDisabled

/** What has happened to the fields of one name. */
function changeIn(name: string, first: WriteInputs, now: WriteInputs): 'none' | 'edit' | 'other' {
  if (areEqual(valuesFromFields(first, name), valuesFromFields(now, name))) return 'none'
  const [before, after] = [byId(first, name), byId(now, name)]
  const changed = [...before.keys(), ...after.keys()].filter(
    (id) => !areEqual(sentBy(before.get(id)), sentBy(after.get(id))),
  )
  // If no field has changed by itself, their order has.
  return changed.length && changed.every((id) => isEdit(before.get(id), after.get(id))) ? 'edit' : 'other'
}

/**
 * The check on which safety rests. `hasUserActed` is whether the user has typed or clicked outside the message since.
 */
export function isSameWrite(first: Write, retry: Write, hasUserActed: boolean): boolean {
  const hasSameVals = first.vals === retry.vals
  const isPageUntouched =
    !hasUserActed &&
    hasSameVals &&
    first.data === retry.data &&
    namesIn(first.fields, retry.fields).every((name) => changeIn(name, first, retry) === 'none')

  function mayBeSent(name: string): boolean {
    const [before, after] = [first.values.get(name), retry.values.get(name)]
    if (areEqual(before, after)) return true
    if (changeIn(name, first, retry) === 'edit') return hasSameVals || comesFromFields(retry, name)
    // The value comes from `js:` or a listener. A timestamp may move on, but a value that is now empty has been lost.
    return isPageUntouched && isBlank(before) === isBlank(after)
  }
  return first.url === retry.url && namesIn(first.values, retry.values).every(mayBeSent)
}

/** A field that is disabled now may be enabled again by the time of the retry, as under `hx-disabled-elt`. */
function withDisabledAsIn(first: WriteInputs, now: WriteInputs): WriteInputs {
  const wasDisabled = new Map([...first.fields.values()].flat().map(({ id, isDisabled }) => [id, isDisabled]))
  const asAtFirst = (field: FieldRecord): FieldRecord => ({
    ...field,
    isDisabled: wasDisabled.get(field.id) ?? field.isDisabled,
  })
  return { ...now, fields: new Map([...now.fields].map(([name, fields]) => [name, fields.map(asAtFirst)])) }
}

/** Whether the page already shows that `isSameWrite` would say no. This only hides the button early. */
export function isKnownToDiffer(first: Write, page: WriteInputs): boolean {
  if (first.vals !== page.vals && !TOKEN.test(first.vals)) return true
  const now = withDisabledAsIn(first, page)
  const names = namesIn(first.fields, now.fields)
  // If the first try left some fields out, as `hx-params` does, it may leave a new field out too.
  const sendsEveryField = names.every((name) => !first.fields.has(name) || comesFromFields(first, name))
  const isSent = (name: string): boolean => (first.fields.has(name) ? comesFromFields(first, name) : sendsEveryField)
  return names.some((name) => isSent(name) && changeIn(name, first, now) === 'other')
}
