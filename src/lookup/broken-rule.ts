/**
 * Thrown for a value that is well formed but names nothing usable. An invalid selector throws the browser's own error.
 */
export class BrokenRule extends Error {}
