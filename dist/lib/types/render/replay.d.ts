import type { Replay } from '../replay/model.js';
export declare function renderReplay({ commits, suggestions, configFile, notices }: Replay): string;
