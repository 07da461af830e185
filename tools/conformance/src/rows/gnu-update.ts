// `po --update` against msgmerge.
import { shared } from '../environment.js';
import { shortName } from '../gnu/blocks.js';
import { Comparison, corpusPairs, isOpen, isSmall, type Pair } from '../gnu/update-trial.js';
import { type RowSource, Tally } from '../row.js';

export default (() => {
  const exact = new Comparison(
    'po --update --no-fuzzy-matching gives the active entries of msgmerge',
  );
  const fuzzy = new Comparison('po --update gives the fuzzy and empty entries of msgmerge', 0.99);
  const stable = new Tally('a second po --update changes nothing');
  const pairs = corpusPairs();

  for (const pair of pairs) exact.add(pair, ['--no-fuzzy-matching']);

  const small = pairs.filter(isSmall);
  const git: Pair = [shared('corpus/git/pl.po'), shared('corpus/git/de.po')];
  for (const pair of [git, ...small.filter((_, index) => index % 3 === 0)]) {
    // Messages that both tools find unchanged would only flatter the score.
    stable.record(fuzzy.add(pair, [], isOpen).isStable(), shortName(pair[0]));
  }
  return [...exact.rows, ...fuzzy.rows, stable];
}) satisfies RowSource;
