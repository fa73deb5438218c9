import type { SchemaNode } from '../documents/node.js';
import type { Violation } from '../documents/validate.js';
import type { JsonStep } from '../mapping/content.js';
import type { Gap } from '../mapping/facts/facts.js';
import type { Mapped, Slot } from '../mapping/graph.js';
import type { IgnoredHint } from '../mapping/hints.js';
import type { DriftError } from '../support/errors.js';
import type { Mismatch } from './pins.js';
/** One step down from a parent to a column, with the slot on each side that has one. */
export interface Step {
    readonly kind: 'root' | 'field' | 'element' | 'value';
    /** The old name where a field was renamed. */
    readonly name: string;
    readonly before: Slot | undefined;
    readonly after: Slot | undefined;
}
/** A change in JSON that Spark does not type: inside a fallback or a string, or under keys that have no column. */
export interface JsonChange {
    readonly effect: 'removed' | 'retyped' | 'widened' | 'branch-removed';
    /** From the column down. */
    readonly path: readonly JsonStep[];
    /** The names of the union members on that path, the outermost first. */
    readonly branches: readonly string[];
    /** What was removed, or else the old schema. */
    readonly node: SchemaNode;
    readonly before: Mapped;
    readonly after: Mapped | undefined;
}
export type Retyping = 'type-narrowed' | 'type-widened' | 'type-widened-lossy' | 'type-changed' | 'became-fallback' | 'left-fallback';
/** Troubles that a column has in itself. They are changes only when they are new. */
export type HazardKind = 'duplicate-column' | 'integer-overflow' | 'tuple-unreadable' | 'column-name-refused' | 'type-unsupported' | 'long-minimum-reserved';
export interface Hazard {
    readonly kind: HazardKind;
    /** Tells two hazards of one kind at one column apart. */
    readonly subject: string;
    readonly node: SchemaNode;
    /** The targets that it concerns, where it does not concern all. */
    readonly refusedBy?: readonly string[];
}
export type Scalar = string | number | boolean;
/** An `enum` or a `const` that allows other values than before. */
export interface ValueChange {
    readonly kind: 'value-removed' | 'value-added';
    readonly leaving: readonly Scalar[];
    readonly arriving: readonly Scalar[];
    /** Where the first of the values that it tells of is listed. */
    readonly node: SchemaNode;
    /** For a value in JSON text: the way to it from the column. */
    readonly inside: readonly JsonStep[];
}
/** The `$id` that used to answer a `$ref`, and what stands in its place. */
export interface MovedId {
    readonly from: string;
    readonly to: SchemaNode;
}
/** What happened at a column, wherever in a schema that column is. */
export type Difference = Hazard | {
    readonly kind: Retyping;
} | {
    readonly kind: 'field-removed' | 'field-added' | 'required-field-added';
} | {
    readonly kind: 'nullability-tightened' | 'nullability-relaxed';
    /** Under `nullable: all` the column stays as it is, and only the schema says so. */
    readonly isOnlyDeclared?: true;
} | ValueChange | ({
    readonly kind: 'hint-ignored';
} & IgnoredHint) | {
    readonly kind: 'field-renamed';
    readonly newName: string;
    readonly isGuess: boolean;
} | {
    readonly kind: 'pin-mismatch';
    readonly mismatch: Mismatch;
} | {
    readonly kind: 'fields-reordered';
    readonly moved: SchemaNode;
} | {
    readonly kind: 'fallback-shape-changed';
    /** Undefined when a plain string became a fallback. */
    readonly hidden: JsonChange | undefined;
    /** The same for one edit, at whichever column and path it is seen. */
    readonly edit?: object;
} | {
    readonly kind: 'ref-unresolved';
    readonly node: SchemaNode;
    readonly moved?: MovedId | undefined;
} | {
    readonly kind: 'ref-broken';
    readonly node: SchemaNode;
    readonly target: SchemaNode | undefined;
} | {
    readonly kind: 'field-deprecated' | 'schema-deprecated' | 'sunset-too-soon';
    readonly node: SchemaNode;
    readonly day: string | undefined;
    /** For a part of an `allOf`: the fields that it declares, which are all that it deprecates. */
    readonly fields?: readonly string[] | undefined;
} | {
    readonly kind: 'schema-added';
} | {
    readonly kind: 'schema-renamed';
    readonly previous: string;
    readonly isGuess: boolean;
} | {
    readonly kind: 'schema-unreadable';
    readonly error: DriftError;
} | {
    readonly kind: 'schema-removed';
    readonly wasFragment: boolean;
    readonly hadColumns: boolean;
    readonly movedTo?: string | undefined;
    /** Its file is still there, with nothing but definitions. */
    readonly keepsFile?: boolean;
} | {
    readonly kind: 'schema-invalid';
    readonly violation: Violation;
};
/** What keeps a column from being compared: a flaw that is new, or something that could not be read at the base. */
export interface Obstacle {
    readonly kind: 'new-flaw' | 'old-gap';
    readonly gap: Gap;
}
export type Observation = Difference | Obstacle;
export declare function isObstacle<T extends Observation>(observation: T): observation is T & Obstacle;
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
