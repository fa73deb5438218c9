import type { Located } from './pair.js';
import { type Sides } from './sides.js';
export interface FoundSchema extends Located {
    /** Completes "Found as …". */
    readonly reason: string;
}
export interface PassedOver {
    readonly file: string;
    readonly line: number | null;
    readonly kind: 'unreadable' | 'openapi' | 'excluded' | 'library' | 'describes-nothing' | 'other-format';
    readonly message: string;
}
export interface Inventory {
    readonly schemas: readonly FoundSchema[];
    readonly passedOver: readonly PassedOver[];
}
/** Every schema of the head that a check would compare, and the files that might be taken for one and are not. */
export declare function takeInventory(sides: Sides): Promise<Inventory>;
