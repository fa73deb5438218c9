import type { Change } from '../diff/change.js';
import { lastStep } from '../diff/change.js';
import { withoutExtension } from '../documents/file-names.js';
import type { Slot } from '../mapping/graph.js';
import { slotsIn } from '../mapping/graph.js';
import type { Schema } from '../project/inventory/schema.js';
import { mapProjectSchema } from '../project/inventory/schema.js';
import type { Pair } from '../project/pairing/pairer.js';
import type { Fragments } from '../project/tables/fragments.js';
import { getOrCreate, groupBy, NONE, present } from '../support/collections.js';
import { orUndefined } from '../support/errors.js';
import type { DraftFinding } from './draft.js';

/** The breaks in fragments that harm none of the schemas which use them, though one of those has the column. */
export function findHarmlessBreaks(drafts: readonly DraftFinding[], fragments: Fragments): Set<DraftFinding> {
  const declared = new Map<Pair, Set<string>>();
  const columnsOf = (user: Pair): Set<string> =>
    getOrCreate(
      declared,
      user,
      () => new Set([...columnDeclarationsOf(user.before, 'before'), ...columnDeclarationsOf(user.after, 'after')]),
    );
  const breaks = groupBy(
    drafts.filter(({ finding }) => finding.level === 'breaking'),
    ({ pair }) => pair,
  );
  return new Set(
    [...breaks].flatMap(([pair, own]) => {
      const users = pair.after ? fragments.usersOf(pair) : NONE;
      const harmed = new Set(
        users.flatMap((user) => breaks.get(user) ?? []).flatMap(({ declarations }) => declarations),
      );
      return own.filter(({ declarations }) => {
        // A user must have had the column at the base, so that a new user clears nothing.
        const old = declarations.filter((id) => id.startsWith('before'));
        const hasColumn = (user: Pair): boolean =>
          (old.length > 0 ? old : declarations).some((id) => columnsOf(user).has(id));
        return !declarations.some((id) => harmed.has(id)) && users.some(hasColumn);
      });
    }),
  );
}

/** The schemas that declare a column, as `file#pointer` on each side. A fragment and its users have these in common. */
export function declarationsOf(change: Change): string[] {
  const { before, after } = lastStep(change);
  return [...idsOf(before, 'before'), ...idsOf(after, 'after')];
}

function idsOf(slot: Slot | undefined, side: 'before' | 'after'): string[] {
  const declared = slot?.alternatives.flatMap(({ all, extras = NONE }) => [...all, ...extras.flat()]) ?? NONE;
  return present([...declared, ...(slot?.refs.map(({ target }) => target) ?? NONE)]).map(
    ({ file, pointer }) => `${side} ${withoutExtension(file)}#${pointer}`,
  );
}

/** Those of every column that a schema has. What lies inside JSON text is no column. */
function columnDeclarationsOf(schema: Schema | undefined, side: 'before' | 'after'): string[] {
  return (
    (schema && orUndefined(() => slotsIn(mapProjectSchema(schema).root).flatMap((slot) => idsOf(slot, side)))) ?? []
  );
}
