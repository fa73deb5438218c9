import type { Replay } from '../replay/model.js';
import type { ReplayRange, ReplayRequest } from '../replay/replay.js';
import type { Workspace } from './workspace.js';
export declare function replayLocally(workspace: Workspace, range: ReplayRange, onProgress?: ReplayRequest['onProgress']): Promise<Replay>;
