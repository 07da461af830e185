export { checkOutputSize } from '../input-size.js';
export { enableLegacyCharsets } from './legacy-charsets.js';
export { withFileLock, withFileLocks } from './lock.js';
export { readBytes, readText } from './read.js';
export { releaseLocksOnSignals } from './signals.js';
export type { WalkOptions } from './walk.js';
export { walkFiles } from './walk.js';
export type { FileContent } from './write.js';
export { writeFileAtomic, writeFilesAtomic } from './write.js';
