import { quoted } from '@lexipo/utils';
import { type IcuArgument, parseIcuMessage } from '../../placeholders/icu.js';
import {
  type Difference,
  type Format,
  invalid,
  missing,
  otherType,
  sourceName,
  unknown,
} from './compare.js';

const written = ({ name, type }: IcuArgument): string =>
  quoted(type ? `{${name}, ${type}}` : `{${name}}`);

/**
 * Whether a select or plural has no branch `other`. Some libraries allow that, so a translation may
 * lack it where the msgid does.
 */
const lacksOther = ({ selectors }: IcuArgument): boolean =>
  selectors.length > 0 && !selectors.includes('other');

/** All the uses of one argument. */
type Uses = [IcuArgument, ...IcuArgument[]];

function byName(uses: readonly IcuArgument[]): Map<string, Uses> {
  const groups = new Map<string, Uses>();
  for (const use of uses) {
    const group = groups.get(use.name);
    if (group) group.push(use);
    else groups.set(use.name, [use]);
  }
  return groups;
}

/** The use that says most about an argument: a `{n}` inside `{n, plural, …}` says nothing. */
function mainUse(uses: Uses): IcuArgument {
  return uses.find((use) => use.selectors.length > 0) ?? uses.find((use) => use.type) ?? uses[0];
}

/** A key that is new while another is gone was most likely translated, and is never chosen. */
function translatedKeys(wanted: IcuArgument[], given: IcuArgument[], source: string): Difference[] {
  const keysOf = (uses: IcuArgument[]): Set<string> =>
    new Set(uses.flatMap(({ type, selectors }) => (type === 'select' ? selectors : [])));
  const [wantedKeys, givenKeys] = [keysOf(wanted), keysOf(given)];
  const gone = [...wantedKeys].find((key) => !givenKeys.has(key));
  const added = [...givenKeys].find((key) => !wantedKeys.has(key));
  if (gone === undefined || added === undefined) return [];
  const complaint = `has the branch ${quoted(added)} where ${source} has ${quoted(gone)}`;
  return [{ code: 'check-format-unknown', complaint, isAdvice: true }];
}

function compareUses(wanted: Uses, given: Uses, source: string, isStrict: boolean): Difference[] {
  const [wantedUse, givenUse] = [mainUse(wanted), mainUse(given)];
  const types = [wantedUse.type, givenUse.type];
  if (wanted.some(({ type }) => type === givenUse.type) && givenUse.selectors.length > 0) {
    return translatedKeys(wanted, given, source);
  }
  if (wantedUse.type === givenUse.type) return [];
  // A language may need a plural where English has none, and the other way round.
  const isPluralOrNumber = types.every((type) => ['', 'number', 'plural'].includes(type));
  if (!isStrict && isPluralOrNumber && types.includes('plural')) return [];
  const isAdvice = givenUse.type === 'plural' && ['', 'number'].includes(wantedUse.type);
  return [{ ...otherType(written(givenUse), written(wantedUse), source), isAdvice }];
}

/** `isStrict`: a plural may not become a plain number, as a flagged entry demands. */
export function icuFormat(isStrict: boolean): Format {
  return (entry) => {
    const message = parseIcuMessage(entry.msgidPlural ?? entry.msgid);
    if ('reason' in message) return undefined;
    const expected = byName(message.uses);
    const source = sourceName(entry);
    return (translation, isRareForm) => {
      const parsed = parseIcuMessage(translation);
      if ('reason' in parsed) return [invalid(parsed.reason)];
      const open = parsed.uses.find(
        (use) => lacksOther(use) && !expected.get(use.name)?.some(lacksOther),
      );
      if (open) return [invalid(`{${open.name}} has no branch "other"`)];
      const found = byName(parsed.uses);
      const branches = new Set(parsed.uses.flatMap(({ selectors }) => selectors));
      // A language without a singular has no use for what only the singular shows.
      const isNeeded = ({ pluralBranch }: IcuArgument): boolean =>
        pluralBranch === undefined || branches.has(pluralBranch);
      const differences = [...expected].flatMap(([name, wanted]) => {
        const given = found.get(name);
        if (given) return compareUses(wanted, given, source, isStrict);
        return isRareForm || !wanted.some(isNeeded)
          ? []
          : missing(written(mainUse(wanted)), source);
      });
      for (const [name, given] of found) {
        if (!expected.has(name)) differences.push(unknown(written(mainUse(given)), source));
      }
      return differences;
    };
  };
}
