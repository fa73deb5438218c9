import type { Outcome } from '../../report/comparer.js';
import type { Topic } from './topics.js';
export declare function schemaTrees(topics: readonly Topic[], { mapped }: Outcome): string[];
export declare function wayThrough(topics: readonly Topic[], { report, configFile }: Outcome, label: string | undefined, limit: number): string[];
