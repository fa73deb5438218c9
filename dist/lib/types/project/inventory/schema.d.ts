import type { Budget } from '../../mapping/facts/budget.js';
import type { MappedSchema } from '../../mapping/graph.js';
import type { MappingOptions, TypeRule } from '../../mapping/options.js';
import type { Part } from '../containers/container.js';
import type { Side } from '../sides/side.js';
/** An `inner` schema is judged through those that use it, or by nothing if it describes no event. */
export type Role = 'checked' | 'inner' | 'excluded';
/** A schema on one side. A file that is one schema has an empty pointer and an empty name. */
export interface Schema extends Omit<Part, 'isEntry'> {
    readonly side: Side;
    /** Where it was found, which may be a symlink to `file`. */
    readonly path: string;
    readonly file: string;
    readonly role: Role;
    /** It stands for its file, and not for the root beside a bundle's definitions. */
    readonly isWhole?: boolean;
    /** It is checked only if no other checked schema reaches it, as a definition of a bundle is. */
    readonly yieldsToUsers?: boolean;
    /** Other files use definitions of its file. Where they use all, the file itself is checked, as it can come, go or move. */
    readonly isLibrary?: boolean;
    /** Its path is a symlink to a file that is checked under its own name. */
    readonly isAlias?: boolean;
    /** The types that the format of its file gives to keywords. */
    readonly types?: readonly TypeRule[] | undefined;
    /** Whether `schemas` or the command line picked it with a `#`. */
    readonly isSelected?: boolean;
    /** For an earlier version that stands in at the path of a new one: whether it stays, and whether the major version rises. */
    readonly step?: {
        readonly status: 'renamed' | 'versioned';
        readonly isNewMajor: boolean;
    };
}
export declare function wholeFile(side: Side, file: string, path?: string, isAlias?: boolean): Schema;
export declare function partOf(whole: Schema, { isEntry, ...part }: Part): Schema;
export declare function isCompared({ role }: Schema): boolean;
/** Throws a DriftError when it cannot be parsed, or is no schema. */
export declare function mapProjectSchema(schema: Schema, budget?: Budget, options?: MappingOptions): MappedSchema;
export type Address = {
    readonly file: string;
    readonly pointer?: string;
    readonly name?: string;
};
/** Its file and, for one of several schemas there, its pointer and its name. */
export declare function placeOf({ path, pointer, name }: Schema, file?: string): Address;
/** How people name a schema, in reports and in waivers. A position in a list would not last, so there its name stands. */
export declare function addressOf({ file, pointer, name }: Address): string;
/** Tells a schema from all others of its side. */
export declare function idOf({ path, pointer, name }: Schema): string;
/** Each schema once. Of two that are the same, the later counts. */
export declare function distinct(schemas: readonly Schema[]): Schema[];
