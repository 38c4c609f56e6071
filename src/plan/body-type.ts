// Whether a body is HTML, JSON or plain text.

/** In lower case, without parameters. There are several if a proxy has doubled the header. */
export const mediaTypesIn = (contentType?: string | null): string[] =>
  (contentType ?? '')
    .toLowerCase()
    // A quoted parameter may hold a comma.
    .replace(/"(\\.|[^"])*"?/g, '')
    .split(',')
    .flatMap((item) => /^\s*([\w-]+\/[\w.+-]+)\s*(;|$)/.exec(item)?.[1] ?? [])

/** Of several media types the last one counts, as it does for the browser. */
export const mediaTypeOf = (contentType?: string | null): string => mediaTypesIn(contentType).pop() ?? ''

export const isPlainText = (mediaType: string): boolean => !mediaType || mediaType === 'text/plain'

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

export const isHtml = (text: string, mediaType: string): boolean =>
  ['text/html', 'application/xhtml+xml'].includes(mediaType) && !isJson(text, mediaType)

export const startsWithTag = (text: string): boolean => /^\s*<[a-z!/]/i.test(text)
