import type { Config } from '../config/config.js';
import { DriftError } from '../errors.js';
import type { Migration } from '../migrations/migration.js';
import type { Pairs } from '../pairing/find-pairs.js';
import type { Pair } from '../pairing/pair.js';
import type { Side } from '../sides/side.js';
import type { Snapshots } from '../tables/snapshots.js';
import type { BothTableNames } from '../tables/table-names.js';
import { Tables } from '../tables/tables.js';
import type { Judged } from './judged.js';
export interface Setting {
    readonly base: Side;
    readonly head: Side;
    readonly names: BothTableNames;
    readonly snapshots: Snapshots;
    /** The config whose policy decides. */
    readonly config: Config;
    readonly configFile: string;
    readonly today: string | undefined;
    /** The day by which sunsets are judged. */
    readonly changeDay: string | undefined;
    readonly onProgress?: ((done: number, total: number) => void) | undefined;
}
/** The findings of each pair. Later stages add to them, and may accept them. */
export interface Judgement {
    readonly judged: ReadonlyMap<Pair, readonly Judged[]>;
    readonly tables: Tables;
    readonly setting: Setting;
    readonly migrations: readonly Migration[];
    readonly errors: readonly DriftError[];
    readonly notices: string[];
    readonly commentsDiffer: boolean;
}
/** Compares the pairs one by one. One that cannot be checked is an error, and stops no other. */
export declare function comparePairs(found: Pairs, setting: Setting): Judgement;
