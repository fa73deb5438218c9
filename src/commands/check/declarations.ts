import type { Change } from '../../diff/change.js';
import { lastStep } from '../../diff/change.js';
import { withoutExtension } from '../../documents/file-names.js';
import type { Mapped, Slot } from '../../mapping/graph.js';
import { slotsOf } from '../../mapping/graph.js';
import type { ProjectSchema } from '../../project/inventory/schema.js';
import { mapProjectSchema } from '../../project/inventory/schema.js';
import { NONE, present } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';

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
export function columnDeclarationsOf(schema: ProjectSchema | undefined, side: 'before' | 'after'): string[] {
  const read = (root: Slot): string[] => {
    const [slots, opened] = [[root], new Set<Mapped>()];
    for (const { type } of slots) {
      if (!opened.has(type)) for (const slot of slotsOf(type)) slots.push(slot);
      opened.add(type);
    }
    return slots.flatMap((slot) => idsOf(slot, side));
  };
  return (schema && orUndefined(() => read(mapProjectSchema(schema).root))) ?? [];
}
