export const urlOf = (address: string): URL => new URL(address, document.baseURI)

function pageOf(address: string): string {
  const { origin, pathname } = urlOf(address)
  return origin + pathname.replace(/\/$/, '')
}

/** Leaves out the query and a trailing slash. Throws if an address is malformed. */
export const isSamePage = (one: string, other: string): boolean => pageOf(one) === pageOf(other)
