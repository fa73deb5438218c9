import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { digest } from '../../src/support/digest.js';
import { SEEDED } from '../helpers/arbitraries.js';

test('a digest is the SHA-256 that stored comments hold', () => {
  const size = { maxLength: 300, size: 'max' } as const;
  const content = fc.oneof(fc.string(size), fc.string({ ...size, unit: 'binary' }), fc.uint8Array(size));
  const holds = (each) => expect(digest(each)).toBe(createHash('sha256').update(each).digest('hex'));
  fc.assert(
    fc.property(content, (each) => void holds(each)),
    { ...SEEDED, numRuns: 1000 },
  );
});
