export { enableLegacyCharsets } from './legacy-charsets.js';
export { withFileLock } from './lock.js';
export { readBytes, readText } from './read.js';
export type { WalkOptions } from './walk.js';
export { walkFiles } from './walk.js';
export { writeFileAtomic } from './write.js';
