// Each po-, mo- and merge- case, as its expected.md words it. A case without a check fails.
import { readdirSync } from 'node:fs';
import { shared } from '../environment.js';
import type { CaseChecks } from '../po/case.js';
import { MERGE_CASES } from '../po/merge-cases.js';
import { MO_CASES } from '../po/mo-cases.js';
import { PO_CASES } from '../po/po-cases.js';
import { type Row, type RowSource, Tally } from '../row.js';

function faultOf(name: string, check: CaseChecks[string] | undefined): string | undefined {
  if (!check) return 'there is no check for it';
  try {
    check(shared('cases', name));
    return undefined;
  } catch (error) {
    return String(error).replace(/\s+/g, ' ');
  }
}

function rowOf(prefix: string, checks: CaseChecks): Row {
  const tally = new Tally(`each ${prefix} case gives its expected result`);
  for (const name of readdirSync(shared('cases')).filter((name) => name.startsWith(prefix))) {
    const fault = faultOf(name, checks[name]);
    tally.record(fault === undefined, `${name}: ${fault}`);
  }
  return tally;
}

export default ((): Row[] => [
  rowOf('po-', PO_CASES),
  rowOf('mo-', MO_CASES),
  rowOf('merge-', MERGE_CASES),
]) satisfies RowSource;
