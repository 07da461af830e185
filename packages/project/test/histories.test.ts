// Seeded histories of a project: the sources change, translators work, and some of them save a
// catalog in the middle of an extraction. The expectations come from a model, not from lexipo.
import { readdirSync, renameSync, rmSync } from 'node:fs';
import { messageKey, stringifyPo } from '@lexipo/core';
import { expect, test } from 'vitest';
import { addLanguages, checkProject, extractProject, loadProject } from '../src/index.js';
import { APP, catalogAt, config, enter, entry, po, snapshot, write } from './sample.js';

const SETTINGS = [
  {},
  { locations: 'file', order: 'sorted' },
  { locations: 'never' },
  { locations: 'never', potLocations: 'full', suggest: false },
];
const TEXTS = ['Open the gate', 'Close the gate', 'Water the rose', 'Sow', 'Café', '2 €'];
const BY_HAND = 'Brand';

function randomOf(seed) {
  let state = seed * 7919 + 1;
  const int = (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  return { int, pick: (list) => list[int(list.length)] };
}

class History {
  /** The calls in the sources. Those of `tool.pot` reach the project through that template. */
  calls = [];
  files = ['src/a.js', 'src/b.js'];
  isBroken = false;
  /** Every text that a translator has written and not replaced, by catalog, message and form. */
  written = new Map();
  count = 0;

  constructor(seed) {
    this.random = randomOf(seed);
    this.settings = SETTINGS[seed % SETTINGS.length];
    this.keepsUnreferenced = this.settings.locations !== 'never';
    const pot = seed % 3 === 0 ? undefined : APP.pot;
    enter({
      ...config({ ...APP, pot, sources: ['src', 'tool.pot'] }, this.settings),
      'po/nl.po': po('nl', ...(this.keepsUnreferenced ? [entry(BY_HAND, 'Merk')] : [])),
      'po/pl.po': po('pl').replace(/"Plural-Forms.*\n/, ''),
    });
    for (let count = 0; count < 4; count++) this.addCall();
  }

  addCall() {
    const { pick } = this.random;
    const message = { msgid: pick(TEXTS), msgctxt: pick([undefined, undefined, 'menu']) };
    this.calls.push({ ...message, file: pick([...this.files, 'tool.pot']), isPlural: false });
  }

  changeSources() {
    const { int, pick } = this.random;
    const call = pick(this.calls);
    pick([
      () => this.addCall(),
      () => this.calls.length > 1 && this.calls.splice(this.calls.indexOf(call), 1),
      () => Object.assign(call, { msgid: `${call.msgid} now` }),
      () => Object.assign(call, { isPlural: !call.isPlural }),
      () => Object.assign(call, { file: pick(this.files) }),
      () => Object.assign(this, { isBroken: !this.isBroken && int(2) === 0 }),
      () => {
        const old = this.files.pop();
        this.files.push(`src/f${++this.count}.ts`);
        for (const one of this.calls) if (one.file === old) one.file = this.files.at(-1);
      },
    ])();
  }

  writeSources() {
    rmSync('src', { recursive: true, force: true });
    const callsIn = (file) => this.calls.filter((call) => call.file === file);
    const code = ({ msgid, msgctxt, isPlural }) => {
      const texts = [msgctxt, msgid, isPlural && `${msgid}s`].filter(Boolean);
      const name = `${isPlural ? 'n' : ''}${msgctxt ? 'p' : ''}gettext`;
      return `${name}(${JSON.stringify(texts).slice(1, -1)}${isPlural ? ', 2' : ''});\n`;
    };
    for (const file of this.files) write({ [file]: callsIn(file).map(code).join('') });
    if (this.isBroken) write({ 'src/a.js': 'function ( {' });
    const block = ({ msgid, msgctxt, isPlural }, line) =>
      `#: app/a.rb:${line + 1}\n${msgctxt ? `msgctxt "${msgctxt}"\n` : ''}msgid "${msgid}"\n` +
      (isPlural ? `msgid_plural "${msgid}s"\nmsgstr[0] ""\n` : 'msgstr ""\n');
    write({ 'tool.pot': po('', ...callsIn('tool.pot').map(block)) });
  }

  get catalogs() {
    return readdirSync('po').flatMap((name) => (name.endsWith('.po') ? `po/${name}` : []));
  }

  /** Saves as an editor does: in place, or by renaming a new file over the old one. */
  translate() {
    const path = this.random.pick(this.catalogs);
    const catalog = catalogAt(path);
    const chosen = this.random.pick(catalog.entries.filter(({ obsolete }) => !obsolete));
    if (!chosen) return;
    chosen.msgstr = chosen.msgstr.map(() => `T${++this.count}.`);
    Object.assign(chosen, { fuzzy: false, previous: undefined });
    for (const [form, text] of chosen.msgstr.entries()) {
      this.written.set(`${path} ${chosen.key} ${form}`, { path, key: chosen.key, text });
    }
    const saved = this.random.pick([path, 'saved']);
    write({ [saved]: stringifyPo(catalog) });
    renameSync(saved, path);
  }

  extract(savesMeanwhile) {
    this.writeSources();
    let updatesToGo = savesMeanwhile ? 1 + this.random.int(this.catalogs.length) : -1;
    const errors = [];
    const options = {
      onDiagnostic: ({ severity, code }) => severity === 'error' && errors.push(code),
      onProgress: (step) => step === 'updating' && --updatesToGo === 0 && this.translate(),
    };
    extractProject(loadProject(), options);
    expect(errors.filter((code) => !code.startsWith('js-'))).toEqual([]);
    this.judge();
    const once = snapshot();
    extractProject(loadProject(), options);
    expect(snapshot()).toEqual(once);
  }

  judge() {
    for (const { path, key, text } of this.written.values()) {
      const holder = catalogAt(path).entries.find((one) => one.key === key);
      expect([...holder.msgstr, ...holder.comments].join(), `${path} ${key}`).toContain(text);
    }
    if (this.isBroken) return;
    const wanted = new Map();
    for (const { msgid, msgctxt, isPlural } of this.calls) {
      const key = messageKey(msgid, msgctxt);
      wanted.set(key, wanted.get(key) || isPlural);
    }
    for (const path of this.catalogs) {
      const active = catalogAt(path).entries.filter(({ obsolete }) => !obsolete);
      const forms = path === 'po/pl.po' ? 3 : 2;
      const expected = new Map([...wanted].map(([key, isPlural]) => [key, isPlural ? forms : 1]));
      if (path === 'po/nl.po' && this.keepsUnreferenced) expected.set(BY_HAND, 1);
      expect(new Map(active.map(({ key, msgstr }) => [key, msgstr.length]))).toEqual(expected);
      // No text is shown for a message that nobody wrote it for.
      for (const { key, msgstr, fuzzy } of active) {
        if (fuzzy || !msgstr[0] || key === BY_HAND) continue;
        expect(msgstr[0]).toBe(this.written.get(`${path} ${key} 0`)?.text);
      }
    }
  }
}

test.each(Array.from({ length: 12 }, (_, seed) => seed))('history %i holds', (seed) => {
  const history = new History(seed);
  history.extract(false);
  for (let round = 0; round < 8; round++) {
    history.translate();
    history.changeSources();
    history.changeSources();
    history.extract(round % 4 === 1);
    if (round === 4 && !history.isBroken) addLanguages(loadProject(), ['de']);
  }
  history.isBroken = false;
  history.extract(false);
  const { diagnostics } = checkProject(loadProject());
  expect(diagnostics.filter(({ code }) => /out-of-date|lines/.test(code))).toEqual([]);
});
