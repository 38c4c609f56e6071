import type { Htmx } from './core.js'
import { logError } from './name.js'

/** Before 1.9.3 htmx gives an extension no way to resolve a target. */
export const isTooOld = ({ version }: Htmx): boolean => !/^(1\.9\.([3-9]|\d\d)|[2-9])/.test(version)

export const reportTooOld = ({ version }: Htmx): void => logError(`needs htmx 1.9.3 or later, found ${version}`)
