import type { Rule } from '../../rules.js'
import type { CoreView } from '../core.js'
import type { Finding } from '../finding.js'
import type { Lookup } from '../lookup.js'
import { checkActivation } from './activation.js'
import { checkBodyReplaced, checkSelectHidesError, checkSwapHidesError } from './overlaps.js'
import { checkSelector } from './selectors.js'
import { checkVersion, checkVersionForOutcome } from './versions.js'

/** What is wrong with a rule that wins a lookup. */
export const checkWinner = (core: CoreView, rule: Rule, lookup: Lookup): Finding[] =>
  [
    checkActivation(core, rule, lookup),
    checkSelector(core, rule, lookup.source),
    checkVersion(core, rule),
    checkVersionForOutcome(core, rule, lookup),
    checkSwapHidesError(core, rule, lookup),
    checkSelectHidesError(core, rule, lookup),
    checkBodyReplaced(rule, lookup),
  ].filter((finding) => finding !== undefined)
