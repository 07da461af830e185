// The domains of a project, taken together: no two may share a key or an output.
import { quoted } from '@lexipo/utils';
import type { DomainConfig } from '../config/types.js';
import type { Log } from '../log.js';
import { configureDomain } from './configure-domain.js';
import type { Output } from './ecosystems/ecosystem.js';
import { examine } from './examine.js';
import type { ExaminedDomain } from './examined.js';
import { layoutsOf } from './find-layouts.js';
import type { InitReporter } from './init-reporter.js';
import { freeName, nameOf } from './names.js';
import { newDomains } from './new-domains.js';
import { Survey } from './survey.js';

/** `{domain}` stands for a key of the configuration, which the program may not know. */
function withNameSpeltOut(config: DomainConfig, name: string): DomainConfig {
  const spell = (path: string): string => path.split('{domain}').join(name);
  const spellOutput = (output: Output): Output =>
    typeof output === 'string' ? spell(output) : { ...output, path: spell(output.path) };
  const { pot, catalogs, output = [] } = config;
  return {
    ...config,
    pot: pot && spell(pot),
    catalogs: spell(catalogs),
    output: Array.isArray(output) ? output.map(spellOutput) : spellOutput(output),
  };
}

/** Two sets of catalogs may not write the same files, so the second compiles beside its own. */
function withOwnOutputs(config: DomainConfig, taken: Set<string>, name: string): DomainConfig {
  const paths = [config.output ?? []]
    .flat()
    .map((output) =>
      (typeof output === 'string' ? output : output.path).split('{domain}').join(name),
    );
  if (paths.some((path) => taken.has(path))) return { ...config, output: undefined };
  for (const path of paths) taken.add(path);
  return config;
}

/** Whether two sets of catalogs are for one program, as `nl.po` and a stray `shop-nl.po` may be. */
function areCopies(
  one: ExaminedDomain,
  other: ExaminedDomain,
  names: ReadonlyMap<ExaminedDomain, string>,
): boolean {
  const shared = other.knownSources.filter((path) => one.knownSources.includes(path));
  return (
    names.get(one) === names.get(other) &&
    one.packageRoot === other.packageRoot &&
    shared.length * 2 > other.knownSources.length
  );
}

/** Each domain with the name by which the program loads it, those with the most languages first. */
function examineAll(survey: Survey, log: Log, reporter: InitReporter): Map<ExaminedDomain, string> {
  const all = log.each('looking', layoutsOf(survey, reporter), (layout) =>
    examine(survey, layout, reporter),
  );
  const names = new Map(all.map((domain) => [domain, nameOf(survey, domain, all, reporter)]));
  const fresh = newDomains(survey, [...names.values()], reporter);
  for (const domain of fresh)
    names.set(domain, nameOf(survey, domain, [...all, ...fresh], reporter));
  return names;
}

/** The configuration's domains, by their keys. */
export function detectDomains(
  root: string,
  log: Log,
  reporter: InitReporter,
): Map<string, DomainConfig> {
  const survey = new Survey(root);
  const names = examineAll(survey, log, reporter);
  const all = [...names.keys()];
  const configs = new Map<string, DomainConfig>();
  const outputs = new Set<string>();
  for (const [domain, name] of names) {
    const key = freeName(name, domain, configs);
    const copies = all.filter((other) => other === domain || areCopies(other, domain, names));
    const [original = domain] = copies;
    if (original !== domain) {
      reporter.guessed(
        `${domain.layout.pattern} seems to be a copy of ${original.layout.pattern}, so the domain ${quoted(key)} gets no "sources"`,
      );
    }
    const others = all.filter((other) => !copies.includes(other));
    const configured = configureDomain(
      survey,
      { domain, name, others, mayHaveSources: original === domain },
      reporter,
    );
    // The template is the original's, even if the copy's files are named more like it.
    const pot = configured.pot ?? copies.slice(1).find(({ layout }) => layout.pot)?.layout.pot;
    const config = withOwnOutputs(
      { ...configured, pot: original === domain ? pot : undefined },
      outputs,
      name,
    );
    configs.set(key, key === name || !config.output ? config : withNameSpeltOut(config, name));
  }
  return configs;
}
