export { HtmxInstance, Outcome, ResponseTargetsErrorDetail, ResponseTargetsErrorEvent, ResponseTargetsOptions, register } from './response-targets.register.js';
