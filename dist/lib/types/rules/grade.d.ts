import { type Change } from '../diff/change.js';
import type { Resolver } from '../documents/resolver.js';
import type { Level, TargetName } from '../targets/target.js';
import { type Counterparts } from './cause.js';
import type { RuleContext } from './entries/rule.js';
import { type Finding, type RuleId } from './finding.js';
export type RuleLevels = Readonly<Partial<Record<RuleId, Level | 'off'>>>;
interface GraderOptions extends RuleContext {
    readonly targets: readonly TargetName[];
    readonly levels: RuleLevels;
    readonly typesFrom: string | undefined;
    /** Under `mapping: snowplow`, whose loader takes no change of type whatever the table could. */
    readonly hasFixedTypes: boolean;
}
/** How another schema of the same table stands to one that changed: as a version of it, side by side, or as a snapshot. */
export type SiblingRelation = 'earlier' | 'later' | 'beside' | 'snapshot';
/** The comparison that a change came from. */
export interface ChangeSource {
    /** Tells the schema from all others. */
    readonly identity: string;
    /** For a clash with another schema of the table: that schema, and the change that leads from its type to this one's. */
    readonly sibling?: {
        readonly address: string;
        readonly relation: SiblingRelation;
        readonly edit: Change;
    };
    readonly counterparts: Counterparts;
    /** Resolves the `$ref`s of the old side. */
    readonly resolver: Resolver;
    /** What `tables` calls the schema's table. */
    readonly table: string | null;
    /** The table keeps the event in one column, so SQL on the event's own fields would not run. */
    readonly isInColumn: boolean;
}
/** Turns changes into findings. */
export declare class Grader {
    private readonly grading;
    private readonly checker;
    constructor(grading: GraderOptions);
    /** Undefined for a rule that is switched off. */
    grade(change: Change, source: ChangeSource): Finding | undefined;
    private levelsOnTargets;
}
/** Advice to copy a table gets its statements once the table's migration is planned, or else stays a note. */
export declare function withCopyStatements(finding: Finding, copyFor: (target: TargetName | undefined) => string | undefined): Finding;
export {};
