import type { Report } from '../report/report.js';
import type { Topic } from './topics.js';
/** One waiver for each edit that fails the gate, as YAML. */
export declare function waiversFor(topics: readonly Topic[], { failOn }: Report): string[];
