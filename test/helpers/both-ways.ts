import { expect } from 'vitest';
import { today } from '../../src/host/workspace.js';
import { check } from '../../src/index.js';
import { Repo } from './repository.js';
import { checkEdits } from './schemas.js';

/** Checks a change in memory and in a git work tree. The reports must agree. */
export async function checkBothWays(files, edits) {
  const repo = new Repo(files).write(edits);
  const [inMemory, inGit] = await Promise.all([
    checkEdits(files, edits, { today: today() }),
    check({ cwd: repo.path }),
  ]);
  expect({ ...inGit, base: 'base', head: 'head' }).toEqual(inMemory);
  return inMemory;
}
