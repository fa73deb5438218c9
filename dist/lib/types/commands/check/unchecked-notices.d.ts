import type { Pairs } from '../../project/pairing/find-pairs.js';
import type { Sides } from '../../project/sides/sides.js';
/** A notice for each changed file with a changed place that looks like a schema, and that no comparison covers. */
export declare function uncheckedNotices({ paths, schemas, base, head }: Pairs, sides: Sides): string[];
