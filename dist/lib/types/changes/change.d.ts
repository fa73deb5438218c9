import type { SchemaNode } from '../documents/node.js';
import type { Violation } from '../documents/validate.js';
import type { Mapped, Slot } from '../mapping/graph.js';
/** One step down from a parent to a column, with the slot on each side that has one. */
export interface Step {
    readonly kind: 'root' | 'field' | 'element' | 'value';
    /** The old name where a field was renamed. */
    readonly name: string;
    readonly before: Slot | undefined;
    readonly after: Slot | undefined;
}
/** A step inside JSON text: a key, a position, or every item or value. */
export type HiddenStep = {
    readonly key: string;
} | {
    readonly index: number;
} | 'items' | 'values';
export interface HiddenChange {
    readonly path: readonly HiddenStep[];
    readonly before: Slot;
    /** Undefined when it was removed. */
    readonly after: Slot | undefined;
}
export type Retyping = 'type-narrowed' | 'type-widened' | 'type-widened-lossy' | 'type-changed' | 'became-fallback' | 'left-fallback';
/** Troubles that a column has in itself. They are changes only when they are new. */
export type HazardKind = 'duplicate-column' | 'integer-overflow' | 'tuple-unreadable' | 'ref-unresolved' | 'column-name-refused' | 'type-unsupported' | 'long-minimum-reserved';
export interface Hazard {
    readonly kind: HazardKind;
    /** Tells two hazards of one kind at one column apart. */
    readonly subject: string;
    readonly node: SchemaNode;
    /** The targets that it concerns, where it does not concern all. */
    readonly refusedBy?: readonly string[];
}
/** What happened at a column, wherever in a schema that column is. */
export type Difference = Hazard | {
    readonly kind: Retyping;
} | {
    readonly kind: 'field-removed' | 'field-added' | 'required-field-added';
} | {
    readonly kind: 'nullability-tightened' | 'nullability-relaxed';
} | {
    readonly kind: 'field-renamed';
    readonly newName: string;
} | {
    readonly kind: 'fields-reordered';
    readonly moved: SchemaNode;
} | {
    readonly kind: 'fallback-shape-changed';
    readonly hidden: HiddenChange | undefined;
} | {
    readonly kind: 'schema-added';
} | {
    readonly kind: 'schema-renamed';
    readonly previous: string;
} | {
    readonly kind: 'schema-removed';
    readonly wasFragment: boolean;
} | {
    readonly kind: 'schema-invalid';
    readonly violation: Violation;
};
export type ChangeKind = Difference['kind'];
export interface Column {
    /** From the root down to the column itself. */
    readonly path: readonly Step[];
    readonly before: Mapped | undefined;
    readonly after: Mapped | undefined;
    /** The same difference is at further columns, which are not listed. */
    readonly more: boolean;
}
export type Change<K extends ChangeKind = ChangeKind> = Column & Difference & {
    readonly kind: K;
};
export declare function lastStep({ path }: Column): Step;
export declare function columnName(path: readonly Step[]): string;
