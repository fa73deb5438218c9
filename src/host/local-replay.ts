import type { Replay } from '../commands/replay/model.js';
import type { ReplayRange, ReplayRequest } from '../commands/replay/replay.js';
import { replayHistory } from '../commands/replay/replay.js';
import { openHistory } from './git/history.js';
import type { Workspace } from './workspace.js';

export function replayLocally(
  workspace: Workspace,
  range: ReplayRange,
  onProgress?: ReplayRequest['onProgress'],
): Promise<Replay> {
  const { last, since } = range;
  return replayHistory({
    last,
    since,
    history: openHistory(workspace.repository),
    check: workspace.requestWithConfigOnDisk(),
    onProgress,
  });
}
