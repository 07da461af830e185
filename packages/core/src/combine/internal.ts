export { readingsOf } from './markers.js';
export { mergeReturned } from './returned.js';
export type { ReturnedOutcome, ReturnedReport, ReturnedResult } from './returned-report.js';
export { findSentAmong } from './sent-version.js';
