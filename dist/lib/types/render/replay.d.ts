import type { Replay } from '../commands/replay/replay.js';
export declare function renderReplay({ commits, suggestions, configFile, notices }: Replay): string;
