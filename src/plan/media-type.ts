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
