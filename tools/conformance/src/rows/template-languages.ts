// `lexipo extract` beside each engine's own tools, on the templates and data files of real programs.
import { join } from 'node:path';
import { type Catalog, messageKey } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { scanFile } from '@lexipo/extract/node';
import { compareMessages } from '../code/compare.js';
import { binaryPackage } from '../code/debian-sources.js';
import { configure, extractWithLexipo } from '../code/extractors.js';
import { copySources } from '../code/programs.js';
import { GNU_VERSIONS, type GnuRelease } from '../gnu/versions.js';
import { outputOf } from '../perl/debian.js';
import { type Row, Tally } from '../row.js';
import { JUDGES, type Judge, script } from '../templates/judges.js';

function read(path: string, { ignoresLines }: Judge): Catalog {
  const catalog = readCatalog(path);
  for (const entry of ignoresLines ? catalog.entries : []) {
    entry.references = entry.references.map((reference) => reference.replace(/:\d+$/, ''));
  }
  return catalog;
}

function compareWith(judge: Judge, release: GnuRelease): Row {
  const { cwd, files } = copySources({ unpack: binaryPackage, ...judge });
  configure(cwd, files, judge);
  extractWithLexipo(cwd);
  judge.extract(cwd, files, release);
  const name = `${judge.title}: ${judge.packages.join(', ')} [GNU ${release}]`;
  return compareMessages(
    name,
    read(join(cwd, 'ours.pot'), judge),
    read(join(cwd, 'judge.pot'), judge),
  );
}

function wordpress(): Row {
  const themes = ['one', 'two', 'three'].map((year) => `wordpress-theme-twentytwenty${year}`);
  const packages = ['wordpress', ...themes];
  const { cwd, files: all } = copySources({
    packages,
    unpack: binaryPackage,
    files: /\.(?:json|php)$|^style\.css$/,
  });
  const files = all.filter(
    (file) => /\/(?:block|theme)\.json$/.test(file) || /\/wp-content\//.test(file),
  );
  const root = join(binaryPackage('wordpress'), 'usr/share/wordpress');
  const output = outputOf('php', [script('wordpress-lookups.php'), root, ...files], { cwd });
  const lookups: [file: string, msgctxt: string | null, msgid: string][] = JSON.parse(output);
  const wanted = new Set(
    lookups.map(([file, msgctxt, msgid]) => `${file} ${messageKey(msgid, msgctxt ?? undefined)}`),
  );
  const found = new Set(
    files.flatMap((file) =>
      scanFile(join(cwd, file), { kind: 'wordpress' }).messages.map(
        ({ msgid, msgctxt }) => `${file} ${messageKey(msgid, msgctxt)}`,
      ),
    ),
  );
  const tally = new Tally(
    'Headers, block.json and theme.json equal what WordPress looks up: wordpress and three themes',
  );
  for (const use of new Set([...wanted, ...found])) {
    tally.record(
      wanted.has(use) && found.has(use),
      `${use}: only ${found.has(use) ? 'ours' : 'theirs'}`,
    );
  }
  return tally;
}

export default function templateLanguages(): Row[] {
  const releases = GNU_VERSIONS.filter((release) => release !== '0.21');
  return [
    ...releases.flatMap((release) => JUDGES.map((judge) => compareWith(judge, release))),
    wordpress(),
  ];
}
