export const urlOf = (address: string): URL => new URL(address, document.baseURI)

/** The URL without its query, a servlet's `;jsessionid=…` or a trailing slash. Throws if the URL is malformed. */
export function pageOf(address: string): string {
  const { origin, pathname } = urlOf(address)
  return origin + pathname.replace(/;jsessionid=.*/i, '').replace(/\/$/, '')
}
