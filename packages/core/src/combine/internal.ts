export { splitAtMarkers } from './markers.js';
export { mergeReturned } from './returned.js';
export type { ReturnedOutcome, ReturnedReport, ReturnedResult } from './returned-report.js';
export type { NewWording } from './reword.js';
export { findOldWording, rewordMessage } from './reword.js';
export { findSentAmong } from './sent-version.js';
