import { type Change } from '../changes/change.js';
import type { Resolver } from '../documents/resolver.js';
import { type Counterparts } from './cause.js';
import { type Finding, type Level, type RuleId, type TargetName } from './finding.js';
import type { Circumstances } from './rules/rule.js';
export type RuleLevels = Readonly<Partial<Record<RuleId, Level | 'off'>>>;
interface Grading extends Circumstances {
    readonly targets: readonly TargetName[];
    readonly levels: RuleLevels;
    /** Under `mapping: snowplow`, whose loader takes no change of type whatever the table could. */
    readonly hasFixedTypes: boolean;
}
/** The comparison that a change came from. */
export interface Source {
    /** Tells the schema from all others. */
    readonly identity: string;
    /** The earlier version that had the column, where that is not the one before. */
    readonly since?: string;
    readonly counterparts: Counterparts;
    /** Resolves the `$ref`s of the old side. */
    readonly resolver: Resolver;
    /** The schema's table, as a target's SQL names it. */
    tableOn(target: TargetName | undefined): string;
    /** The statements that copy that table for a target, where they can be written. */
    copyFor(target: TargetName): string | undefined;
}
/** Turns changes into findings. */
export declare class Grader {
    private readonly grading;
    private readonly checker;
    constructor(grading: Grading);
    /** Undefined for a rule that is switched off. */
    grade(change: Change, source: Source): Finding | undefined;
    private judge;
}
export {};
