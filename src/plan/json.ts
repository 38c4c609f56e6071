/** Only an object or an array. The look at its start spares HTML the time of an exception. */
export function parseJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) && JSON.parse(text)
  } catch {
    return false
  }
}

/** The label alone does not tell: PHP calls JSON `text/html`, and some servers call everything JSON. */
export const isJson = (text: string, mediaType: string): boolean =>
  mediaType.includes('json') ? !/^\s*</.test(text) : !!parseJson(text)
