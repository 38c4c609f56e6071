/**
 * Parses an object or an array, and returns false for anything else. Checking the first character spares HTML a slow
 * exception.
 */
export function parseJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) && JSON.parse(text)
  } catch {
    return false
  }
}

/** The `Content-Type` alone is not enough: PHP sends JSON as `text/html`, and some servers send everything as JSON. */
export const isJson = (text: string, mediaType: string): boolean =>
  mediaType.includes('json') ? !/^\s*</.test(text) : !!parseJson(text)
