function pageOf(address: string): string {
  const { origin, pathname } = new URL(address, document.baseURI)
  return origin + pathname.replace(/\/$/, '')
}

/** Leaves out the query and a trailing slash. Throws if an address is malformed. */
export const isSamePage = (one: string, other: string): boolean => pageOf(one) === pageOf(other)
