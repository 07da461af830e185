import { host } from '../host.js';
import { directoryTranslator } from './directory-translator.js';
import { readDomainConfig, withConfigFile } from './read-config.js';

// Importing this entry is what lets `textdomain` read a `config` file or a directory.
host.readConfig = withConfigFile;
host.directoryTranslator = directoryTranslator;

export type { DirectoryOptions, DirectoryTranslator } from './directory-translator.js';
export { directoryTranslator } from './directory-translator.js';
export { withLocale } from './with-locale.js';
export { readDomainConfig };
