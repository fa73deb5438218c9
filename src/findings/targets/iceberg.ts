import { NONE } from '../../collections.js';
import { isAtom } from '../../mapping/graph.js';
import { type AtomicType, isIntegerKind } from '../../spark/types.js';
import { needsRewrite, renameColumn } from './statements.js';
import { atomsOf, isEmptyStruct, isWiderAtSameScale, type Table, unsupported } from './table.js';

function promotes(from: AtomicType, to: AtomicType): boolean {
  // Byte and short are stored as int, so among those three nothing changes.
  if (isIntegerKind(from.kind)) return isIntegerKind(to.kind) && from.kind !== 'long';
  return (from.kind === 'float' && to.kind === 'double') || isWiderAtSameScale(from, to);
}

export const ICEBERG: Table = {
  name: 'iceberg',
  retype(column) {
    const atoms = atomsOf(column);
    if (atoms && promotes(...atoms)) return undefined;
    return needsRewrite(column, 'iceberg', 'Iceberg cannot promote the column to that type.');
  },
  rename(column, newName) {
    const sql = renameColumn(column, newName);
    return sql
      ? { level: 'breaking', text: 'To keep the stored values under the new name, rename before the next write:', sql }
      : undefined;
  },
  refusals(site) {
    const { type } = site;
    if (type.kind === 'atom' && type.spark.kind === 'interval') return unsupported(site, 'an interval');
    if (isAtom(type, 'void')) return unsupported(site, '`NullType` in a table of the default format, version 2');
    if (isAtom(type, 'variant')) return unsupported(site, '`VariantType` in a table of the default format, version 2');
    return isEmptyStruct(site) ? unsupported(site, 'a struct without fields') : NONE;
  },
};
