import { childrenOf } from '../../mapping/spark/columns.js';
import { fieldNamed, sameAtomicType } from '../../mapping/spark/names.js';
import { simpleString } from '../../mapping/spark/print-ddl.js';
import type { SparkType, StructType } from '../../mapping/spark/types.js';
import { isAtomic } from '../../mapping/spark/types.js';
import { code, listOf, plural, shorten } from '../../support/wording.js';
import { pathName } from '../sql/expressions.js';
import { listed } from './plan.js';

/** Where a real table is not as the old schema says, as the end of a sentence. Its further columns are no disagreement. */
export function disagreementWith(table: StructType, schema: StructType, storesSmallAsInt: boolean): string | undefined {
  const [lacking, retyped]: [string[][], string[]] = [[], []];
  const visit = (ours: SparkType, theirs: SparkType, path: readonly string[]): void => {
    const isStoredAs = storesSmallAsInt && theirs.kind === 'integer' && (ours.kind === 'byte' || ours.kind === 'short');
    if (isStoredAs) return;
    if (ours.kind !== theirs.kind || (isAtomic(ours) && !sameAtomicType(ours, theirs))) {
      retyped.push(
        `has ${pathName(path)} as ${code(shorten(simpleString(theirs), 60))} and not ${code(shorten(simpleString(ours), 60))}`,
      );
      return;
    }
    for (const { name, type } of childrenOf(ours)) {
      const stored = fieldNamed(childrenOf(theirs), name);
      if (stored) visit(type, stored.type, [...path, name]);
      else lacking.push([...path, name]);
    }
  };
  visit(schema, table, []);
  const more = retyped.length > 3 ? [`differs in ${plural(retyped.length - 3, 'more type')}`] : [];
  return (
    listOf([...(lacking.length > 0 ? [`lacks ${listed(lacking)}`] : []), ...retyped.slice(0, 3), ...more]) || undefined
  );
}
