import { needsCopy } from './statements.js';
import { atomsOf, isWiderAtSameScale, type Lacks, lacking, type Table } from './target.js';

export const parquetLacks: Lacks = (kind) => (kind === 'empty' ? 'a struct without fields' : undefined);

export const PARQUET: Table = {
  name: 'parquet',
  retype(column) {
    const atoms = atomsOf(column);
    if (atoms && isWiderAtSameScale(...atoms)) return undefined;
    return needsCopy('`mergeSchema` cannot join Parquet files of the two types.');
  },
  onRequired: 'Parquet lets them pass, even in a NOT NULL table.',
  refusals: (site) => lacking(site, parquetLacks),
};
