import type { Overrides } from '../../project/config/config.js';
import type { Scope } from '../../project/inventory/inventory.js';
import type { Schema } from '../../project/inventory/schema.js';
import type { Side } from '../../project/sides/side.js';
import type { Sides } from '../../project/sides/sides.js';
import { TableNames } from '../../project/tables/table-names.js';
export interface PassedOver {
    readonly file: string;
    readonly line: number | null;
    readonly kind: 'unreadable' | 'openapi' | 'excluded' | 'library' | 'describes-nothing' | 'other-format' | 'unchecked';
    readonly message: string;
}
/** The whole inventory of one revision, for `list` and `export`. */
export interface Survey {
    readonly side: Side;
    readonly schemas: readonly Schema[];
    /** The files that might be taken for schemas, and are not checked. */
    readonly passedOver: readonly PassedOver[];
    readonly tables: TableNames;
    readonly scope: Scope;
    readonly notices: readonly string[];
}
/** Every schema of the head that a check would compare. */
export declare function takeSurvey(sides: Sides, overrides?: Overrides): Promise<Survey>;
