// From source to a translated page: extract, translate, build with Vite, and look in Chromium.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Catalog, stringifyPo } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { withPage } from '../browser.js';
import { APPS, type App } from '../components/pages.js';
import { projectWith } from '../components/peers.js';
import { lexipo } from '../environment.js';
import { outputOf } from '../perl/debian.js';
import { type Row, Tally } from '../row.js';

const PAGE =
  '<!doctype html><div id="app"></div><script type="module" src="/src/main.js"></script>';

function translate(cwd: string): Catalog {
  lexipo('xgettext-ts', ['-p', 'po', '-d', 'app', 'src'], { cwd });
  outputOf('msginit', ['--no-translator', '-l', 'nl_NL.UTF-8', '-i', 'po/app.po', '-o', 'nl.po'], {
    cwd,
  });
  const catalog = readCatalog(join(cwd, 'nl.po'));
  for (const entry of catalog.entries) {
    const texts = [entry.msgid, entry.msgidPlural].filter((text) => text !== undefined);
    entry.msgstr = texts.map((text) => `[${text}]`);
  }
  return catalog;
}

/** The shape in which vue-gettext takes a catalog. */
function asVueGettext({ entries }: Catalog): object {
  return Object.fromEntries(
    entries.map(({ msgid, msgctxt, msgidPlural, msgstr }) => {
      const translation = msgidPlural === undefined ? msgstr[0] : msgstr;
      return [msgid, msgctxt ? { [msgctxt]: translation } : translation];
    }),
  );
}

async function show({ title, peers, plugin, files, shows }: App): Promise<Row> {
  const config = `${plugin[0]}
import lexipo from '@lexipo/unplugin/vite';
export default { plugins: [${plugin[1]}, lexipo()] };`;
  const cwd = projectWith(peers, { ...files, 'index.html': PAGE, 'vite.config.mjs': config });
  const catalog = translate(cwd);
  writeFileSync(join(cwd, 'nl.po'), stringifyPo(catalog));
  writeFileSync(join(cwd, 'nl.json'), JSON.stringify(asVueGettext(catalog)));
  outputOf(process.execPath, ['node_modules/vite/bin/vite.js', 'build'], { cwd });

  const tally = new Tally(`${title}: from source to a translated page in Chromium`);
  await withPage(join(cwd, 'dist'), async (page, problems) => {
    const texts = await page.locator('main > *').allTextContents();
    for (const [index, expected] of shows.entries()) {
      const matches = texts[index] === expected && problems.length === 0;
      tally.record(matches, `${texts[index]}, not ${expected} ${problems[0] ?? ''}`);
    }
  });
  return tally;
}

export default async function componentPages(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const app of APPS) rows.push(await show(app));
  return rows;
}
