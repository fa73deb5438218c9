import type { Outcome } from '../../check/outcome.js';
import type { Topic } from '../topics.js';
/** The first few schemas whose Spark type changed, each as one tree with its old and new lines. */
export declare function schemaTrees(topics: readonly Topic[], { mapped }: Outcome): string[];
