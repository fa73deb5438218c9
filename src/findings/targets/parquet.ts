import { NONE } from '../../collections.js';
import { needsRewrite } from './statements.js';
import { atomsOf, isEmptyStruct, isWiderAtSameScale, type Table, unsupported } from './table.js';

export const PARQUET: Table = {
  name: 'parquet',
  retype(column) {
    const atoms = atomsOf(column);
    if (atoms && isWiderAtSameScale(...atoms)) return undefined;
    return needsRewrite(column, 'parquet', '`mergeSchema` cannot join Parquet files of the two types.');
  },
  refusals: (site) => (isEmptyStruct(site) ? unsupported(site, 'a struct without fields') : NONE),
};
