/** Copies the `values` of `htmx.ajax`, because the page may reuse its object for another record before a retry. */
export function copyValues<Value>(values: Value): Value {
  if (values instanceof FormData) {
    const copy = new FormData()
    values.forEach((value, name) => copy.append(name, value))
    return copy as Value
  }
  if (Array.isArray(values)) return values.map(copyValues) as Value
  // `structuredClone` would throw on the proxies of Alpine and Vue.
  if (Object.prototype.toString.call(values) !== '[object Object]') return values
  return Object.fromEntries(Object.entries(values!).map(([name, value]) => [name, copyValues(value)])) as Value
}
