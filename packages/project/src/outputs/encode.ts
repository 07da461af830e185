import { type Catalog, parsePo, pseudoCatalog, skipBrokenEntries } from '@lexipo/core';
import { unfilledPluralWarnings } from '@lexipo/core/internal';
import { compilePoToMo } from '@lexipo/core/node';
import { encodeOutput, OUTPUT_FORMATS, type OutputOptions } from '@lexipo/formats';
import { type Diagnostic, isError, LexipoError, quoted } from '@lexipo/utils';
import { checkOptionsOf } from '../checks/options.js';
import type { ProjectDomain } from '../domain.js';
import type { Log } from '../log.js';
import type { CatalogFile, Project } from '../project.js';
import { refuseDuplicates, resolveCatalog } from '../read.js';
import type { OutputLayout } from './output-layout.js';
import { filesOf, type OutputFile } from './plan.js';
import { partOf, ScriptMessages } from './scripts.js';

/** The bytes that a file should hold. */
export interface Output {
  domain: string;
  locale: string;
  path: string;
  data: Uint8Array;
  /** The path of the one catalog that it is made from, if there is one. */
  catalog?: string;
}

/** What stands for the locale of an output that holds all languages. */
const ALL_LANGUAGES = '*';

/** UTF-16, which has zero bytes, would hide a reference from this search. */
function mayHaveReferences({ buffer, byteOffset, length }: Uint8Array): boolean {
  const bytes = Buffer.from(buffer, byteOffset, length);
  return bytes.includes(0) || /\{(?:"\s*")?i(?:"\s*")?d(?:"\s*")?:/i.test(bytes.toString('latin1'));
}

/** Makes the bytes of one domain's outputs. It writes nothing. */
export class DomainEncoder {
  /** The included files, and the places where a missing one was looked for. */
  readonly included = new Set<string>();
  readonly #project: Project;
  readonly #domain: ProjectDomain;
  readonly #skipsBroken: boolean;
  readonly #log: Log;
  /** The catalogs so far, if an output holds all languages. */
  readonly #languages = new Map<string, Catalog>();
  /** By their text, since each output would repeat the warnings of its catalog. */
  readonly #warnings = new Map<string, Diagnostic>();
  readonly #scriptKeys = new Map<string, Set<string>>();
  #scriptMessages: ScriptMessages | undefined;

  constructor(project: Project, domain: ProjectDomain, skipsBroken: boolean, log: Log) {
    this.#project = project;
    this.#domain = domain;
    this.#skipsBroken = skipsBroken;
    this.#log = log;
  }

  /** The items of `output` whose one file holds all languages. */
  get joinedLayouts(): OutputLayout[] {
    return this.#domain.outputs.filter((layout) => !layout.hasLocale);
  }

  /** The outputs of a language's catalog; undefined after an error that has been reported. */
  ofCatalog({ locale, path }: CatalogFile, bytes: Uint8Array): Output[] | undefined {
    const loaded = new Map<boolean, Catalog>();
    const load = (unescapes: boolean): Catalog => {
      const catalog = loaded.get(unescapes) ?? this.#load(path, bytes, unescapes);
      loaded.set(unescapes, catalog);
      return catalog;
    };
    const isPlain = !this.#skipsBroken && !mayHaveReferences(bytes);
    const options = { ...this.#optionsFor(locale), filename: path };
    const quickMo = (): Uint8Array | undefined =>
      isPlain ? compilePoToMo(bytes, options) : undefined;
    return this.#withWarnings(() =>
      this.#outputsOf(locale, load, quickMo).map((output) => ({ ...output, catalog: path })),
    );
  }

  /** The outputs of a pseudo-locale. */
  ofPseudoLocale(template: Catalog, locale: string): Output[] | undefined {
    const catalog = pseudoCatalog(template, locale, checkOptionsOf(this.#domain));
    return this.#withWarnings(() => this.#outputsOf(locale, () => catalog));
  }

  /** The outputs that hold all the languages which this encoder has been given. */
  ofAllLanguages(): Output[] | undefined {
    return this.#withWarnings(() =>
      this.joinedLayouts.flatMap(({ format, pattern }) => {
        const data = OUTPUT_FORMATS[format].encodeLanguages?.(this.#languages, this.#optionsFor());
        const path = this.#project.path(pattern);
        return data ? { domain: this.#domain.name, locale: ALL_LANGUAGES, path, data } : [];
      }),
    );
  }

  readonly #warn = (found: Diagnostic): void => {
    this.#warnings.set(JSON.stringify(found), found);
  };

  #withWarnings(encode: () => Output[]): Output[] | undefined {
    this.#warnings.clear();
    const outputs = encode();
    const errorsBefore = this.#log.errorCount;
    this.#log.report([...this.#warnings.values()], this.#domain);
    const hasError = this.#log.errorCount > errorsBefore || this.#scriptMessages?.isIncomplete;
    return hasError ? undefined : outputs;
  }

  #optionsFor(locale?: string): OutputOptions {
    const { name, settings } = this.#domain;
    const { gnuVersion, width } = settings;
    return { gnuVersion, width, domain: name, locale, onDiagnostic: this.#warn };
  }

  #outputsOf(
    locale: string,
    load: (unescapes: boolean) => Catalog,
    quickMo?: () => Uint8Array | undefined,
  ): Output[] {
    const encode = (file: OutputFile): Uint8Array => {
      const { format } = file.layout;
      const { keepsEscapes, isPerScript } = OUTPUT_FORMATS[format];
      const whole = load(!keepsEscapes);
      const catalog = isPerScript ? partOf(whole, this.#keysOf(file)) : whole;
      return encodeOutput(catalog, format, this.#optionsFor(locale));
    };
    if (this.joinedLayouts.length > 0) this.#languages.set(locale, load(true));
    return this.#domain.outputs
      .filter((layout) => layout.hasLocale)
      .flatMap((layout) => filesOf(this.#project, layout, locale))
      .map((file) => ({
        domain: this.#domain.name,
        locale,
        path: file.path,
        data: (file.layout.format === 'mo' && quickMo?.()) || encode(file),
      }));
  }

  /** The messages of a file's scripts. The template may refer to a built script itself. */
  #keysOf({ layout, scripts }: OutputFile): Set<string> {
    const name = [layout.pattern, ...scripts].join('\0');
    const known = this.#scriptKeys.get(name);
    if (known) return known;
    this.#scriptMessages ??= new ScriptMessages(this.#project, this.#domain, this.#log);
    const sources = scripts.flatMap((script) => [script, ...(layout.scripts.get(script) ?? [])]);
    const keys = this.#scriptMessages.keysIn(scripts.length > 0 ? sources : ['.']);
    this.#scriptKeys.set(name, keys);
    if (keys.size === 0 && !this.#scriptMessages.isIncomplete) {
      const subject = scripts.map(quoted).join(' and ') || 'any script';
      this.#warn({
        code: 'output-script-no-messages',
        severity: 'warning',
        message: `no message comes from the sources of ${subject}; correct "scripts", or run \`lexipo extract\``,
        ...this.#project.locate('domains', this.#domain.name, 'output'),
      });
    }
    return keys;
  }

  #load(path: string, bytes: Uint8Array, unescapes: boolean): Catalog {
    const domain = this.#domain;
    const tolerant = this.#skipsBroken;
    const catalog = parsePo(bytes, { filename: path, tolerant });
    const onFiles = (paths: readonly string[]): void => {
      for (const included of paths) this.included.add(included);
    };
    const options = { tolerant, unescape: unescapes, onFiles };
    catalog.diagnostics.push(
      ...resolveCatalog(this.#project, domain, catalog, options).diagnostics,
    );
    if (tolerant) {
      skipBrokenEntries(catalog, checkOptionsOf(domain)).forEach(this.#warn);
    }
    if (catalog.diagnostics.some(isError)) throw new LexipoError(catalog.diagnostics);
    [...catalog.diagnostics, ...unfilledPluralWarnings(catalog)].forEach(this.#warn);
    return refuseDuplicates(catalog);
  }
}
