import type { TargetName } from '../findings/finding.js';
/** A query that counts the stored rows that a migration puts at risk. */
export interface MigrationCheck {
    readonly text: string;
    /** Whether the migration needs a count of 0. Otherwise the count only informs. */
    readonly mustBeZero: boolean;
    readonly sql: string;
}
export interface Plan {
    /** `manual` has no statements, and its notes say why. */
    readonly method: 'alter' | 'copy' | 'manual';
    /** What the statements assume, and what they cannot know. */
    readonly notes: readonly string[];
    readonly checks: readonly MigrationCheck[];
    readonly statements: readonly string[];
}
/** What takes one schema's table from the old schema to the new one, on one target. */
export interface Migration extends Plan {
    readonly file: string;
    readonly pointer?: string;
    readonly name?: string;
    readonly target: TargetName;
    readonly table: string;
    /** The whole script: notes, checks and statements. */
    readonly sql: string;
}
export declare function manual(reason: string): Plan;
