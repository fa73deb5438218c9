import type { Report } from '../verdict/report.js';
import type { EditGroup } from './edit-groups.js';
/** One waiver for each edit that fails the gate, as YAML. */
export declare function waiversFor(topics: readonly EditGroup[], { failOn }: Report): string[];
