export interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

/** Bad input, or a check that could not look. Its message is written for the user. */
export class DriftError extends Error {
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(message: string, place: Place = {}) {
    super(message);
    this.name = 'DriftError';
    this.file = place.file;
    this.line = place.line;
  }
}

/** A file whose bytes could not be had. Unlike a file that is broken, it may hold a fine schema. */
export class UnreadableError extends DriftError {}

export function formatPlace({ file, line }: Place): string {
  return line === undefined ? (file ?? '') : `${file ?? ''}:${line}`;
}

export function describeError(error: unknown): string {
  if (error instanceof DriftError && error.file !== undefined) return `${formatPlace(error)}: ${error.message}`;
  return error instanceof Error ? error.message : String(error);
}

/** Runs `action`, handing back a DriftError as a value. Any other error is a bug and keeps rising. */
export function attempt<T>(action: () => T): T | DriftError {
  try {
    return action();
  } catch (error) {
    if (error instanceof DriftError) return error;
    throw error;
  }
}

/** For work whose failure is told elsewhere, or only means that there is nothing to find. */
export function orUndefined<T>(action: () => T): T | undefined {
  const result = attempt(action);
  return result instanceof DriftError ? undefined : result;
}

/** A chain of thousands of operators or views is deeper than the stack, and must cost only its statement or its file. */
export function withinStack<T>(action: () => T): T | DriftError {
  try {
    return attempt(action);
  } catch (error) {
    if (error instanceof RangeError) return new DriftError('it is nested too deeply');
    throw error;
  }
}
