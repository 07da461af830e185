import { expect, test } from 'vitest';
import { loadProject, pruneProject } from '../src/index.js';
import { config, enter, po, read, snapshot, write } from './sample.js';

const OBSOLETE = '#~ msgid "Old"\n#~ msgstr "Oud"\n';

// With `onDiagnostic` nothing is thrown, so only the count of errors can stop the writes.
test.each(['de', 'pl'])('prune changes no catalog while %s.po is broken', (locale) => {
  const broken = `po/${locale}.po`;
  enter({ ...config(), 'po/nl.po': po('nl', OBSOLETE), [broken]: po(locale, 'msgid "Open\n') });
  const before = snapshot();
  const codes = [];
  const onDiagnostic = ({ code }) => codes.push(code);
  expect(pruneProject(loadProject(), { onDiagnostic })).toEqual([]);
  expect(codes).toContain('po-unterminated-string');
  expect(snapshot()).toEqual(before);

  write({ [broken]: po(locale) });
  expect(pruneProject(loadProject(), { onDiagnostic })).toHaveLength(1);
  expect(read('po/nl.po')).not.toContain('Oud');
});
