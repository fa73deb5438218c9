import { attempt, DriftError } from '../support/errors.js';

/** A chain of thousands of operators or views is deeper than the stack, and must cost only its statement or its file. */
export function withinStack<T>(action: () => T): T | DriftError {
  try {
    return attempt(action);
  } catch (error) {
    if (error instanceof RangeError) return new DriftError('it is nested too deeply');
    throw error;
  }
}
