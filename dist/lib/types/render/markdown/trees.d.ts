import type { Outcome } from '../../commands/check/outcome.js';
import type { EditGroup } from '../edit-groups.js';
/** The first few schemas whose Spark type changed, each as one tree with its old and new lines. */
export declare function schemaTrees(topics: readonly EditGroup[], { mapped }: Outcome): string[];
