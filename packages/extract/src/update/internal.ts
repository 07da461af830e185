// biome-ignore-all lint/style/noRestrictedImports: only our Node packages use the internal entry.
export type {
  DomainJob,
  FileUpdate,
  OpenFile,
  PoFile,
  UpdateCache,
  UpToDateFile,
} from '../node/update-files.js';
export { currentBytes, mayInclude, updateFiles } from '../node/update-files.js';
export { SourceUpdater } from './source-updater.js';
export type { Updater } from './updater.js';
export { fileOf, restyle } from './uses.js';
