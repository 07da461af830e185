// Each po-, mo- and merge- case, as its expected.md words it. A case without a check fails.
import { readdirSync } from 'node:fs';
import { shared } from '../environment.js';
import { againstEachGnu, type Gnu } from '../gnu/versions.js';
import type { CaseChecks } from '../po/case.js';
import { MERGE_CASES } from '../po/merge-cases.js';
import { MO_CASES } from '../po/mo-cases.js';
import { PO_CASES } from '../po/po-cases.js';
import { type Row, Tally } from '../row.js';

function faultOf(
  name: string,
  check: CaseChecks[string] | undefined,
  gnu: Gnu,
): string | undefined {
  if (!check) return 'there is no check for it';
  try {
    check(shared('cases', name), gnu);
    return undefined;
  } catch (error) {
    return String(error).replace(/\s+/g, ' ');
  }
}

function rowOf(prefix: string, checks: CaseChecks, gnu: Gnu): Row {
  const tally = new Tally(`each ${prefix} case gives its expected result`);
  for (const name of readdirSync(shared('cases')).filter((name) => name.startsWith(prefix))) {
    const fault = faultOf(name, checks[name], gnu);
    tally.record(fault === undefined, `${name}: ${fault}`);
  }
  return tally;
}

export default againstEachGnu((gnu) => [
  rowOf('po-', PO_CASES, gnu),
  rowOf('mo-', MO_CASES, gnu),
  rowOf('merge-', MERGE_CASES, gnu),
]);
