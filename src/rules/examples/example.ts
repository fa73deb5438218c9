import { type Column, lastStep } from '../../diff/change.js';
import type { Json } from '../../documents/json.js';
import type { Resolver } from '../../documents/resolver.js';
import { code } from '../../support/wording.js';
import { candidatesFor } from './candidates.js';
import type { ExampleChecker } from './checker.js';
import { type ReadResult, readAs } from './reading.js';

interface Example {
  /** JSON text. */
  readonly value: string;
  /** Completes "A stored `value` …". */
  readonly outcome: string;
}

/** A value that the old schema accepts and that the new type does not keep as it was. */
export function findExample(column: Column, checker: ExampleChecker, resolver: Resolver): Example | undefined {
  const { before, after } = column;
  const step = lastStep(column);
  // At the root, the reader has rules of its own: an array there is a list of rows.
  if (!before || !after || !step.before || step.kind === 'root') return undefined;
  for (const value of candidatesFor(step.before, before, after)) {
    const reading = readAs(value, after);
    if (reading && checker.accepts(step.before, JSON.parse(value) as Json, resolver)) {
      return { value, outcome: describe(reading, step.kind) };
    }
  }
  return undefined;
}

function describe(reading: ReadResult, place: 'field' | 'element' | 'value'): string {
  switch (reading.effect) {
    case 'null':
      return place === 'field'
        ? 'would now read as NULL'
        : `would now turn the whole ${place === 'element' ? 'array' : 'map'} into NULL`;
    case 'wrapped':
      return `would now wrap around to ${code(reading.shown)}`;
    case 'rounded':
      return `would now be rounded to ${code(reading.shown)}`;
    case 'truncated':
      return `would now be truncated to ${code(reading.shown)}`;
    case 'midnight':
      return `would now read as midnight, ${code(reading.shown)}`;
    case 'epoch':
      return `would now read as seconds since 1970, ${code(reading.shown)} UTC`;
    case 'text':
      return 'would now arrive as plain text';
  }
}
