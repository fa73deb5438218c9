import { check } from '../../src/index.js';
import { CONFIG } from './containers.js';
import { Repo } from './repository.js';
import { findingsOf, objectOf, STRING } from './schemas.js';

export const TABLES = 'tables: {orders.json: sales.orders}\n';

export function orders({ fax = { fax: STRING }, zip = { zip: STRING }, ...others } = {}) {
  return objectOf({ id: STRING, ...fax, address: objectOf({ city: STRING, ...zip }), ...others });
}

export const WITHOUT_FAX = { 'orders.json': orders({ fax: {} }) };
export const WITHOUT_ZIP = { 'orders.json': orders({ zip: {} }) };

/** The table `sales.orders` and these files on main, and the edits on the branch `change`. */
export function repoWith(files, edits = WITHOUT_FAX) {
  const repo = new Repo({ [CONFIG]: TABLES, 'orders.json': orders(), ...files });
  repo.commitOn('change', edits);
  return repo;
}

export async function checkQueries(files, edits = WITHOUT_FAX) {
  const report = await check({ cwd: repoWith(files, edits).path, base: 'main', head: 'change', policyFrom: 'base' });
  const findings = findingsOf(report);
  const readers = findings.flatMap((finding) => finding.readers ?? []);
  return {
    report,
    findings,
    readers,
    /** Each reader as "file:line effect". */
    places: readers.map(({ file, line, effect }) => `${file}:${line} ${effect}`).sort(),
    notUnderstood: report.readers?.notUnderstood.map(({ file }) => file).sort(),
  };
}

/** Checks cases of `[effect, text]` as the files of one repository. Gives them back with the effects that were found. */
export async function effectsOf(cases, ending, files = {}, edits = WITHOUT_FAX) {
  const named = Object.fromEntries(cases.map(([, text], index) => [`case${index}.${ending}`, text]));
  const { readers } = await checkQueries({ ...files, ...named }, edits);
  return Object.entries(named).map(([name, text]) => [
    readers.find(({ file }) => file === name)?.effect ?? 'none',
    text,
  ]);
}
