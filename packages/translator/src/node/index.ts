import { host } from '../host.js';
import { readDomainConfig, withConfigFile } from './read-config.js';

// Importing this entry is what lets `textdomain` read a `config` file.
host.readConfig = withConfigFile;

export type { DirectoryOptions, DirectoryTranslator } from './directory-translator.js';
export { directoryTranslator } from './directory-translator.js';
export { withLocale } from './with-locale.js';
export { readDomainConfig };
