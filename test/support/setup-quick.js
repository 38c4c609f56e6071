// For `npm test`: the latest htmx 2 and 4.
import { hooksFor } from './in-node.js'
import { LATEST_VERSIONS } from './page.js'

export const mochaHooks = hooksFor({ versions: LATEST_VERSIONS })
