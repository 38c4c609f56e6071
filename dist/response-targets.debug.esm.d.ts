import { Aspect, Outcome } from './response-targets.register.js';
export { HtmxInstance, ResponseTargetsAttributes, ResponseTargetsErrorDetail, ResponseTargetsErrorEvent, ResponseTargetsFallbackDetail, ResponseTargetsFallbackEvent, ResponseTargetsOptions, StatusPattern, register } from './response-targets.register.js';

type FindingKind = 'extension-off' | 'extension-misspelt' | 'unknown-status' | 'invalid-selector' | 'selector-finds-nothing' | 'never-wins' | 'error-hidden-by-swap' | 'error-hidden-by-select' | 'no-target' | 'no-template' | 'body-replaced' | 'core-too-old' | 'name-reversed' | 'redirect-unseen' | 'unknown-field' | 'invalid-address' | 'not-a-form' | 'error-replaces-box' | 'errors-pile-up' | 'error-changes-address' | 'clear-hides-outer' | 'redirect-takes-target' | 'target-is-html' | 'target-in-closed-dialog' | 'message-visible' | 'stop-looks-offline' | 'outside-message' | 'error-unseen' | 'error-stays' | 'validation-withheld' | 'message-out-of-sight' | 'login-page-in-fragment' | 'error-removes-source' | 'message-cannot-close';
/** A mistake in the markup. */
interface Finding {
    kind: FindingKind;
    /** The element to change. */
    element: Element;
    cause: string;
    fix: string;
    /** If three or more elements have this mistake, as the rows of a table may, this lists all but the first. */
    others?: Element[];
}

interface ExplainedRule {
    /** The attribute's name as it is written. */
    attribute: string;
    value: string;
    /** The element that carries it. */
    element: Element;
}
interface WinningRule extends ExplainedRule {
    /** The other rules that match, the strongest first. */
    beaten: ExplainedRule[];
    /** The problems that keep the rule from working as intended. */
    findings: Finding[];
}
/** For each aspect the rule that wins, or `null` if none applies. */
type Explanation = Record<Aspect, WinningRule | null>;

interface DebugTools {
    /** Which rule would win each aspect, if a request from `element` ended in `outcome`. */
    explain(this: void, element: Element, outcome: Outcome | `${number}`): Explanation;
    /** The mistakes in and below `root`, which is the document unless given. */
    audit(this: void, root?: ParentNode): Finding[];
}

declare const explain: DebugTools['explain'];
declare const audit: DebugTools['audit'];

export { Aspect, Outcome, audit, explain };
export type { DebugTools, ExplainedRule, Explanation, Finding, FindingKind, WinningRule };
