import {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { DriftError } from '../../support/errors.js';
import { systemReason } from './read.js';

/** The file is either as it was or complete, wherever this is interrupted. Its mode, and a link to it, stay. */
export function writeAtomically(path: string, text: string): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  // The name is always the same, so that the next run clears what a killed one left.
  const temporary = `${target}.spark-schema-drift.tmp`;
  try {
    rmSync(temporary, { force: true });
    const descriptor = openSync(temporary, 'wx');
    try {
      if (existsSync(target)) fchmodSync(descriptor, statSync(target).mode);
      writeFileSync(descriptor, text);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw new DriftError(`cannot be written: ${systemReason(error)}`, { file: path });
  }
}
