export const urlOf = (url: string): URL => new URL(url, document.baseURI)

/** The URL without its query, a servlet's `;jsessionid=…` or a trailing slash. Throws if the URL is malformed. */
export function pageUrlOf(url: string): string {
  const { origin, pathname } = urlOf(url)
  return origin + pathname.replace(/;jsessionid=.*/i, '').replace(/\/$/, '')
}

/** A relative URL leads elsewhere once the page's own URL has changed. */
export const pinnedUrlOf = (url: string): string => (/^\/|^\w+:/.test(url) ? url : urlOf(url).href)
