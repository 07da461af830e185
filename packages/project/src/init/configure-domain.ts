// Puts together the configuration of one domain.
import { findLanguage } from '@lexipo/extract/internal';
import { quoted } from '@lexipo/utils';
import type { DomainConfig } from '../config/types.js';
import { type ChosenSources, chooseSources } from './choose-sources.js';
import type { Output } from './ecosystems/ecosystem.js';
import type { ExaminedDomain } from './examined.js';
import { type InitReporter, someOf } from './init-reporter.js';
import { type Comparison, compare } from './missed.js';
import { committedOutputs, usualOutput } from './outputs.js';
import type { Survey } from './survey.js';

/** One domain among the project's others. */
export interface NamedDomain {
  domain: ExaminedDomain;
  /** The name by which the program loads it. */
  name: string;
  others: readonly ExaminedDomain[];
  /** False if a domain of the same name has the same sources, as a stray copy of some catalogs does. */
  mayHaveSources: boolean;
}

/**
 * Whether lexipo's scanners can replace the project's extractor. They must find a fifth of the
 * messages in files that they can read, and at least twice as many as they miss.
 */
function isSafeToScan(
  { catalogs, isKnown, referenced }: ExaminedDomain,
  { found, foreign, missed, stillInSources }: Comparison,
): boolean {
  const total = catalogs.entries.length;
  if (total === 0) return true;
  if (found === 0 || found * 5 < total - foreign) return false;
  if (found * 4 < foreign) return false;
  // We have the markers of this ecosystem's tool, so only missed texts that the sources still hold
  // count against us. The others were removed from the program.
  if (isKnown) return found >= stillInSources * 2;
  // Without references, nothing would tell another tool's messages from unused ones.
  return found >= missed * (referenced.size === 0 ? 9 : 2);
}

function explainNoSources(
  { domain, name }: NamedDomain,
  { found, foreign }: Comparison,
  reporter: InitReporter,
): void {
  const { entries } = domain.catalogs;
  if (found === 0 && domain.referenced.size === 0) return;
  const why =
    foreign * 2 > entries.length
      ? 'are in files that lexipo cannot read'
      : 'are not found in the sources';
  const follows =
    domain.layout.pot === undefined
      ? ''
      : `; \`lexipo extract\` follows its template ${domain.layout.pot}`;
  reporter.notFound(
    `${entries.length - found} of the ${entries.length} messages of ${quoted(name)} ${why}, so it gets no "sources" and your own extractor stays in charge${follows}`,
  );
}

function outputsOf(
  survey: Survey,
  { domain, name }: NamedDomain,
  files: readonly string[],
  reporter: InitReporter,
): DomainConfig['output'] {
  const { layout, conventions, reader } = domain;
  const committed = committedOutputs(survey, domain, name);
  const guessed = (message: string): void => reporter.guessed(message);
  const outputs: Output[] =
    conventions.outputs?.({ name, layout, committed, reader, files, guessed }) ?? committed;
  if (outputs.length > 0) return outputs.length > 1 ? outputs : outputs[0];
  const usual = usualOutput(layout, name);
  if (layout.files.length > 0 && layout.name === undefined) {
    guessed(`nothing says where the program loads ${quoted(name)} from, so "output" is ${usual}`);
  }
  return usual;
}

function sourceKeysOf(
  { domain }: NamedDomain,
  chosen: ChosenSources,
  { keep }: Comparison,
  reporter: InitReporter,
): Partial<DomainConfig> {
  const { keys, reader, knownSources, catalogs } = domain;
  if (keep.length > 0) {
    const texts = keep.map((kept) => quoted(typeof kept === 'string' ? kept : kept.msgid));
    reporter.guessed(
      `"keep" holds what stands in the code without a marker and may be looked up through a variable: ${someOf(texts)}`,
    );
  }
  // Log::Report serves fuzzy entries, so readers would see a suggestion that nobody has reviewed.
  const servesFuzzy = (path: string): boolean =>
    findLanguage(reader.kindOf(path) ?? '')?.marksNewFuzzy === true;
  return {
    preset: keys.preset,
    ...chosen.keys,
    keywords: keys.keywords,
    commentTags: keys.commentTags,
    jinja: keys.jinja,
    keep,
    suggest: catalogs.baseline && knownSources.some(servesFuzzy) ? false : undefined,
    referenceRoot: catalogs.referenceRoot === '.' ? undefined : catalogs.referenceRoot,
  };
}

export function configureDomain(
  survey: Survey,
  named: NamedDomain,
  reporter: InitReporter,
): DomainConfig {
  const { domain, name, others, mayHaveSources } = named;
  const { layout, catalogs } = domain;
  const chosen = chooseSources(survey, domain, name, others, reporter);
  const comparison = compare(survey, domain, chosen.files);
  const isScanned = mayHaveSources && isSafeToScan(domain, comparison);
  if (!isScanned && mayHaveSources) explainNoSources(named, comparison, reporter);
  const { context_rules, contextRules = context_rules } = survey.jsonOf(`${name}.json`);
  const { locations, placeholders } = catalogs.style;
  const rest = {
    contextRules: contextRules as DomainConfig['contextRules'],
    pot: layout.pot,
    catalogs: layout.pattern,
    output: outputsOf(survey, named, isScanned ? chosen.files : [], reporter),
  };
  if (!isScanned) return { ...rest, locations, placeholders };
  const config = {
    ...sourceKeysOf(named, chosen, comparison, reporter),
    ...rest,
    ...catalogs.style,
  };
  if (layout.pot === undefined || comparison.foreign * 4 <= comparison.found) return config;
  reporter.guessed(
    `${comparison.foreign} messages of ${quoted(name)} are in files that lexipo cannot read, so ${layout.pot} is one of its sources; go on writing it with your own extractor`,
  );
  return {
    ...config,
    sources: [...(config.sources ?? []), layout.pot],
    pot: undefined,
    potLocations: undefined,
  };
}
