import { existsSync, readFileSync } from 'node:fs';
import type { Changelog } from '../commands/changelog/changelog.js';
import { buildChangelogs, type ChangelogRequest } from '../commands/changelog/changelog.js';
import { type Section, withSection } from '../commands/changelog/sections.js';
import { attempt, DriftError } from '../support/errors.js';
import { systemReason } from './disk/read.js';
import { writeAtomically } from './disk/write-atomically.js';
import { openHistory } from './git/history.js';
import type { Workspace } from './workspace.js';

type ChangelogRange = Pick<ChangelogRequest, 'from' | 'to' | 'release' | 'tagPrefix' | 'all'>;

export function makeChangelogs(workspace: Workspace, range: ChangelogRange): Promise<Changelog[]> {
  const { repository, folder } = workspace;
  return buildChangelogs({
    ...range,
    folder,
    history: openHistory(repository),
    requestFor: (head) => workspace.requestFor(head),
  });
}

/** Adds or replaces the sections in a changelog file. False when it already had them. */
export function writeSections(file: string, sections: readonly Section[]): boolean {
  const old = existsSync(file) ? readText(file) : '';
  const text = attempt(() => sections.toReversed().reduce(withSection, old));
  if (text instanceof DriftError) throw new DriftError(text.message, { file, line: text.line });
  if (text !== old) writeAtomically(file, text);
  return text !== old;
}

/** Strict, because writing back a lossy reading would damage what others wrote. */
function readText(file: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(readFileSync(file));
  } catch (error) {
    throw new DriftError(
      error instanceof TypeError ? 'is not UTF-8, so it was left as it is' : `cannot be read: ${systemReason(error)}`,
      { file },
    );
  }
}
