/** Returns nothing if the text is not JSON. Checking the first character spares HTML a slow exception. */
export function parseJson(text: string): unknown {
  try {
    return /^\s*["[{]/.test(text) ? JSON.parse(text) : undefined
  } catch {
    return undefined
  }
}

/** PHP sends JSON as `text/html`, so an object or an array counts whatever its type. A string needs a JSON type. */
export function isJson(text: string, mediaType: string): boolean {
  const value = parseJson(text)
  return !!value && (typeof value === 'object' || mediaType.includes('json'))
}
