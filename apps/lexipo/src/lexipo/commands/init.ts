import { initProject, type Project, type ProjectDomain } from '@lexipo/project';
import { counted } from '@lexipo/utils/internal';
import { defineCommand } from '../command.js';
import { say } from '../output.js';
import { withRunOptions } from '../selection.js';

function describe(project: Project, domain: ProjectDomain): string[] {
  const { name, settings, catalogs, pot, outputs } = domain;
  const count = project.catalogs({ domains: [name] }).length;
  const sources = settings.sources?.flatMap((source) =>
    typeof source === 'string' ? source : source.files,
  );
  const origin = sources ? `extracted from ${sources.join(', ')}` : pot && `following ${pot}`;
  const parts = [
    `${counted(count, 'language')} in ${catalogs.pattern}`,
    origin,
    settings.preset && `with the preset ${settings.preset}`,
  ];
  const line = `  ${name}: ${parts.filter(Boolean).join(', ')}`;
  if (count === 0 && !settings.preset) return [line];
  return [line, `    compiled to ${outputs.map(({ pattern }) => pattern).join(', ')}`];
}

function nextStep(project: Project): string {
  const hasSources = project.domains.some(({ settings }) => settings.sources);
  if (project.catalogs().length > 0) {
    return `\`lexipo status\` shows the languages, and \`lexipo ${hasSources ? 'extract' : 'check'}\` ${hasSources ? 'updates' : 'checks'} them`;
  }
  const add = '`lexipo add nl` starts a language';
  const hasPreset = project.domains.some(({ settings }) => settings.preset);
  const texts = hasPreset ? 'the marked texts' : "the texts marked with __('…')";
  return hasSources ? `\`lexipo extract\` collects ${texts}, and ${add}` : add;
}

export const command = defineCommand({
  usage: ['[flags]'],
  flags: {},
  withoutConfig: true,
  examples: [{ description: 'Set up the project in this folder', command: 'lexipo init' }],
  run(session) {
    const guesses: string[] = [];
    const onGuess = (message: string): void => void guesses.push(`Guessed: ${message}.`);
    const project = withRunOptions(session, (options) => initProject('.', { ...options, onGuess }));
    const domains = project.domains.flatMap((domain) => describe(project, domain));
    say(
      session,
      `Wrote ${project.configPath}`,
      ...domains,
      ...guesses,
      `Next: ${nextStep(project)}.`,
    );
  },
});
