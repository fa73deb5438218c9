import type { Pair } from '../../project/pairing/pair.js';
import type { Fragments } from '../../project/tables/fragments.js';
import { edit } from '../../rules/entries/rule.js';
import type { Finding } from '../../rules/finding.js';
import { getOrCreate, NONE } from '../../support/collections.js';
import { code } from '../../support/wording.js';
import { columnDeclarationsOf } from './declarations.js';
import type { Judged } from './judged.js';

/** A fragment has no rows of its own. Where its users have a column and take no harm, its break there is a warning. */
export function softenFragmentBreaks(judged: ReadonlyMap<Pair, readonly Judged[]>, fragments: Fragments): void {
  const shown = new Map<Pair, Set<string>>();
  const shows = (user: Pair): Set<string> =>
    getOrCreate(
      shown,
      user,
      () => new Set([...columnDeclarationsOf(user.before, 'before'), ...columnDeclarationsOf(user.after, 'after')]),
    );
  const isBreak = ({ finding }: Judged): boolean => finding.level === 'breaking';
  for (const [pair, all] of judged) {
    const users = pair.after && all.some(isBreak) ? fragments.usersOf(pair) : NONE;
    const harmed = new Set(
      users.flatMap(
        (user) =>
          judged
            .get(user)
            ?.filter(isBreak)
            .flatMap(({ declarations }) => declarations) ?? [],
      ),
    );
    for (const each of users.length > 0 ? all.filter(isBreak) : NONE) {
      // A column that was there must have been shown at the base, so that a new user clears nothing.
      const old = each.declarations.filter((id) => id.startsWith('before'));
      const isShown = (user: Pair): boolean =>
        (old.length > 0 ? old : each.declarations).some((id) => shows(user).has(id));
      if (!each.declarations.some((id) => harmed.has(id)) && users.some(isShown))
        each.finding = softened(each.finding, pair.file);
    }
  }
}

function softened(finding: Finding, file: string): Finding {
  const targets = Object.entries(finding.targets).map(([target, level]) => [
    target,
    level === 'breaking' ? 'warning' : level,
  ]);
  return {
    ...finding,
    level: 'warning',
    targets: Object.fromEntries(targets),
    message: `This file is a fragment, and the schemas that use it take no harm. If it has a table of its own: ${finding.message}`,
    advice: [
      edit(
        `If this file has a table, name it in the config file, as in ${code(`tables: {${JSON.stringify(file)}: db.table}`)}. The change then breaks it.`,
      ),
    ],
  };
}
