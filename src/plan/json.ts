// APIs echo what was typed, so JSON must never reach an HTML parser as it is.

/** Only an object or an array. The look at its start spares HTML the time of an exception. */
export function parseJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) && JSON.parse(text)
  } catch {
    return false
  }
}

/**
 * The label alone does not tell: PHP calls JSON `text/html`, and some servers call everything JSON.
 * Of a header that a proxy has doubled the last label counts, as it does for the browser.
 */
export const isJson = (text: string, contentType: string): boolean =>
  /(^|,)[^,;]*json[^,]*$/i.test(contentType) ? !/^\s*</.test(text) : !!parseJson(text)

/** Keeps JSON's values as they are, and leaves an HTML parser nothing to make an element of. */
export const escapeJson = (json: string): string => json.replaceAll('<', '\\u003c')
