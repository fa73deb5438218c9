import type { Report } from '../verdict/report.js';
import type { EditGroup } from './edit-groups.js';
export declare const REASON_TO_FILL_IN = "say why";
/** One waiver for each edit that fails the gate, as YAML. */
export declare function waiversFor(topics: readonly EditGroup[], { failOn }: Report): string[];
