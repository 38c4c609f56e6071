import type { Rule } from '../../lookup/rules.js'
import type { Finding } from '../finding.js'
import type { Trial } from '../trial.js'
import { checkActivation } from './activation.js'
import { checkBodyReplaced, checkSelectHidesError, checkSwapHidesError } from './overlaps.js'
import { checkSelector } from './selectors.js'
import { checkVersion, checkVersionForOutcome } from './versions.js'

/** What is wrong with a rule that wins a trial. */
export const checkWinner = (rule: Rule, trial: Trial): Finding[] =>
  [
    checkActivation(rule, trial),
    checkSelector(rule, trial),
    checkVersion(trial.core, rule),
    checkVersionForOutcome(rule, trial),
    checkSwapHidesError(rule, trial),
    checkSelectHidesError(rule, trial),
    checkBodyReplaced(rule, trial),
  ].filter((finding) => finding !== undefined)
