import { initProject, type Project, type ProjectDomain } from '@lexipo/project';
import { defineCommand } from '../command.js';
import { counted, say } from '../output.js';
import { withRunOptions } from '../selection.js';

function describe(project: Project, { name, settings, catalogs, pot }: ProjectDomain): string {
  const languages = counted(project.catalogs({ domains: [name] }).length, 'language');
  const origin = settings.sources
    ? `extracted from ${settings.sources.join(', ')}`
    : pot && `following ${pot}`;
  return `  ${name}: ${languages} in ${catalogs.pattern}${origin ? `, ${origin}` : ''}`;
}

function nextStep(project: Project): string {
  const hasSources = project.domains.some(({ settings }) => settings.sources);
  if (project.catalogs().length > 0) {
    return `\`lexipo status\` shows the languages, and \`lexipo ${hasSources ? 'extract' : 'check'}\` ${hasSources ? 'updates' : 'checks'} them`;
  }
  const add = '`lexipo add nl` starts a language';
  return hasSources ? `\`lexipo extract\` collects the texts marked with __('…'), and ${add}` : add;
}

export const command = defineCommand({
  usage: ['[flags]'],
  flags: {},
  withoutConfig: true,
  examples: [{ description: 'Set up the project in this folder', command: 'lexipo init' }],
  run(session) {
    const project = withRunOptions(session, (options) => initProject('.', options));
    const domains = project.domains.map((domain) => describe(project, domain));
    say(session, `Wrote ${project.configPath}`, ...domains, `Next: ${nextStep(project)}.`);
  },
});
