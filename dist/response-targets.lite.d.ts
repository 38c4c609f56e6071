export { Outcome, ResponseTargetsAttributes, ResponseTargetsErrorDetail, ResponseTargetsErrorEvent, ResponseTargetsOptions, StatusPattern } from './response-targets.register.js';
