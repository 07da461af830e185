import { join, relative, resolve } from 'node:path';
import { fail } from '@lexipo/utils';
import { withFileLock, writeFileAtomic } from '@lexipo/utils/node';
import { CONFIG_NAME, parseConfig } from '../config/parse.js';
import { Log } from '../log.js';
import { statOf } from '../paths.js';
import { Project, type RunOptions } from '../project.js';
import { configText } from './config-text.js';
import { detectDomains } from './domains.js';
import { InitReporter } from './init-reporter.js';
import { warnOfLosses, warnOfUnlistedLanguages } from './losses.js';

/**
 * Writes `lexipo.config.json` into a folder, from the catalogs, the sources and the build files that
 * it finds there. It changes no other file, and returns the new project. `onGuess` hears of each
 * setting that the project's files did not settle. `onDiagnostic` hears what could not be read, and
 * which translations an extraction would retire.
 *
 * @throws A `LexipoError`: `config-exists` if the folder has a configuration, or `file-write-failed`.
 * @example
 * extractProject(initProject('.'));
 */
export function initProject(
  directory = '.',
  options: Pick<RunOptions, 'onDiagnostic' | 'onProgress'> & {
    onGuess?: (message: string) => void;
  } = {},
): Project {
  const root = resolve(directory);
  const path = relative('.', join(root, CONFIG_NAME));
  const refuseExisting = (): void => {
    const message = 'it exists already, and is left alone; remove it to start again';
    if (statOf(path)) fail('config-exists', message, { file: path });
  };
  refuseExisting();
  const log = new Log(options);
  const reporter = new InitReporter(log, options.onGuess);
  const text = log.finish(configText(root, detectDomains(root, log, reporter)));
  parseConfig(text, { filename: path });
  withFileLock(path, () => {
    refuseExisting();
    writeFileAtomic(path, text);
  });
  const project = new Project(path);
  if (options.onDiagnostic) {
    warnOfUnlistedLanguages(project, reporter);
    warnOfLosses(project, reporter, options);
  }
  return project;
}
