// What a domain's PO files show: its messages, and how they are kept.
import { posix, relative, resolve } from 'node:path';
import { type Catalog, type Entry, parsePo } from '@lexipo/core';
import { placeholderSyntaxesOf } from '@lexipo/core/internal';
import { LexipoError } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import type { DomainConfig } from '../config/types.js';
import { activeEntries, isSorted, locationsOf, referenceRootOf } from './catalog-style.js';
import type { InitReporter } from './init-reporter.js';
import { directoryOf, type FoundLayout } from './layouts.js';
import type { Survey } from './survey.js';

export interface DomainCatalogs {
  /** The template, or else the catalog that was updated last. Absent if no file has a message. */
  baseline: Catalog | undefined;
  /** The baseline's active entries. */
  entries: Entry[];
  /** One entry for each message that some language shows, by key. */
  translated: Map<string, Entry>;
  referenceRoot: string;
  style: Pick<DomainConfig, 'locations' | 'potLocations' | 'order' | 'placeholders'>;
}

/** The style shows in a few files, and a project may have hundreds. */
const CATALOGS_FOR_STYLE = 5;

interface Candidate {
  catalog: Catalog;
  size: number;
  /** When its template was made. */
  date: string;
}

function isBetterBaseline(candidate: Candidate, best: Candidate | undefined): boolean {
  if (!best) return candidate.size > 0;
  const areAlike = candidate.size * 2 >= best.size && best.size * 2 >= candidate.size;
  return areAlike && candidate.date !== best.date
    ? candidate.date > best.date
    : candidate.size > best.size;
}

function read({ root }: Survey, file: string, reporter: InitReporter): Catalog | undefined {
  const path = relative('.', resolve(root, file));
  try {
    return parsePo(readBytes(path), { filename: path });
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    reporter.fault(error.diagnostics[0]);
    return undefined;
  }
}

export function readCatalogs(
  survey: Survey,
  layout: FoundLayout,
  reporter: InitReporter,
): DomainCatalogs {
  const { pot, files, pattern } = layout;
  const template = pot !== undefined && survey.has(pot) ? read(survey, pot, reporter) : undefined;
  const translated = new Map<string, Entry>();
  const samples: Catalog[] = [];
  let best: Candidate | undefined;
  // One at a time, so that they are not all in memory at once.
  function* catalogs(): Generator<Catalog> {
    for (const file of files) {
      const catalog = read(survey, file, reporter);
      if (!catalog) continue;
      const entries = activeEntries(catalog);
      for (const entry of entries) {
        const isShown = !entry.fuzzy && entry.msgstr.some(Boolean);
        if (isShown && !translated.has(entry.key)) translated.set(entry.key, entry);
      }
      if (samples.length < CATALOGS_FOR_STYLE) samples.push(catalog);
      const candidate = {
        catalog,
        size: entries.length,
        date: catalog.header.get('POT-Creation-Date') ?? '',
      };
      if (isBetterBaseline(candidate, best)) best = candidate;
      yield catalog;
    }
  }
  const placeholders = placeholderSyntaxesOf(catalogs());
  const baseline = template && activeEntries(template).length > 0 ? template : best?.catalog;
  const entries = baseline ? activeEntries(baseline) : [];
  const potLocations = locationsOf(template ? [template] : []);
  const locations = locationsOf(samples) ?? potLocations ?? 'full';
  const folders = [...(pot === undefined ? [] : [posix.dirname(pot)]), directoryOf(pattern)];
  return {
    baseline,
    entries,
    translated,
    referenceRoot: referenceRootOf(survey.root, folders, entries),
    style: {
      locations: locations === 'full' ? undefined : locations,
      potLocations: potLocations === locations ? undefined : potLocations,
      order: baseline && isSorted(baseline) ? 'sorted' : undefined,
      placeholders,
    },
  };
}
