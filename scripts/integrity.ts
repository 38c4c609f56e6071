import { createHash } from 'node:crypto'

/** The value of a script tag's `integrity` attribute. */
export const integrityOf = (content: string | Buffer): string =>
  `sha384-${createHash('sha384').update(content).digest('base64')}`
