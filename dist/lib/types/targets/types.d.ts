import type { Column } from '../diff/change.js';
import type { ColumnSide } from '../diff/hazards.js';
import type { AtomicType, DecimalType, SparkType } from '../mapping/spark/types.js';
import type { Refusal, Storage } from './target.js';
export declare function atomsOf({ before, after }: Column): [from: AtomicType, to: AtomicType] | undefined;
export declare function isWiderAtSameScale(from: AtomicType, to: AtomicType): boolean;
export declare function wholeDigits({ precision, scale }: DecimalType): number;
export declare function unsupported(site: ColumnSide, subject: string): Refusal[];
/** Names a type that a format cannot store. `empty` is a struct without fields. */
export type Lacks = (kind: SparkType['kind'] | 'empty', isField: boolean) => string | undefined;
export declare function lacking(site: ColumnSide, lacks: Lacks): readonly Refusal[];
/** The type with only those NOT NULLs that the format holds. */
export declare function withHeldNotNull<T extends SparkType>(type: T, notNull: Storage['notNull']): T;
