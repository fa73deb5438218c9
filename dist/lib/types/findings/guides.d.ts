import type { RuleId } from './finding.js';
/** What the manual and `rules RULE` say of a rule. A test runs each example. */
export interface Guide {
    /** A diff of YAML files. A line such as `# order.schema.yaml` starts a file. */
    readonly example: string;
    /** What the change does to data and queries. */
    readonly effect: string;
    readonly safeWay: string;
}
export declare const GUIDES: Readonly<Record<RuleId, Guide>>;
