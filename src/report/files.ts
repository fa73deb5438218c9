import type { Config } from '../config/config.js';
import { refuseNewConflict } from '../documents/conflicts.js';
import { CONFIG_NAMES } from '../documents/file-names.js';
import { expand } from '../mapping/expand.js';
import type { MappedSchema } from '../mapping/mapper.js';
import { type NamedFile, openFile, pairNamed } from '../pairing/named.js';
import type { Located } from '../pairing/pair.js';
import type { SparkType } from '../spark/types.js';
import { comparePairs, type Outcome } from './comparer.js';

export function compareFiles(old: NamedFile, next: NamedFile, config: Config, today?: string): Outcome {
  const [before, after] = [openFile(old, config), openFile(next, config)];
  const setting = { base: before.side, head: after.side, config, configFile: config.file ?? CONFIG_NAMES[0], today };
  return comparePairs(pairNamed(old, next, before, after), setting);
}

export interface WholeType {
  readonly type: SparkType;
  readonly schema: MappedSchema;
}

/** Every column of a schema. With no base to answer for them, all its flaws are errors. */
export function wholeTypeOf(located: Located): WholeType {
  const { store, mapper } = located.side;
  const schema = located.side.map(located);
  refuseNewConflict(schema.node.document);
  const type = expand(schema);
  for (const file of mapper.resolver.referencedFiles) refuseNewConflict(store.open(file));
  return { type, schema };
}
