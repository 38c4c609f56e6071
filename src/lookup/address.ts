export const urlOf = (address: string): URL => new URL(address, document.baseURI)

/** Leaves out the query and a trailing slash. Throws if the address is malformed. */
export function pageOf(address: string): string {
  const { origin, pathname } = urlOf(address)
  return origin + pathname.replace(/\/$/, '')
}
