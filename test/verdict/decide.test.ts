import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decide } from '../../src/verdict/decide.js';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const proof = maybe(fc.constantFrom({ reason: 'it holds' }, { lacks: 'something is missing' }));
const few = (arbitrary) => fc.array(arbitrary, { maxLength: 1 });
const place = { file: 'q.sql', line: 1, reason: 'it cannot be parsed' };
const reader = (effect) => ({ ...place, effect, owners: [], via: [] });
const queries = fc.record({
  readers: few(fc.constantFrom('fails', 'reads', 'mentions').map(reader)),
  suspects: few(fc.constant(place)),
  unresolvedUses: few(fc.constant(place)),
  unsearched: few(fc.constant(place)),
  isTableRead: fc.boolean(),
  searched: fc.nat(),
});
const evidence = fc.record({
  byPerson: maybe(fc.constant({ by: 'label', reason: 'approved' })),
  policyFlaw: maybe(fc.constant('the old config is broken')),
  correction: proof,
  newMajor: proof,
  sunset: proof,
  unreleased: proof,
  acceptsUnread: fc.boolean(),
  isInFragment: fc.boolean(),
  queries,
});
const further = fc.constantFrom(
  ['readers', reader('fails')],
  ['readers', reader('mentions')],
  ['suspects', place],
  ['unresolvedUses', place],
  ['unsearched', place],
);
const RUNS = { seed: 20261225, numRuns: 5000 };
const BREAK = { level: 'breaking' };
const isRed = (known) => decide(BREAK, known).status === 'open';

test('a further failing query or unread file never turns red to green', () => {
  const property = fc.property(evidence, further, (known, [key, item]) => {
    const more = { ...known, queries: { ...known.queries, [key]: [...known.queries[key], item] } };
    expect(isRed(known) && !isRed(more)).toBe(false);
  });
  fc.assert(property, RUNS);
});

test('with a failing query, only a person, a new table or a correction gives green', () => {
  const property = fc.property(evidence, (known) => {
    const decision = decide(BREAK, { ...known, queries: { ...known.queries, readers: [reader('fails')] } });
    expect([undefined, 'label', 'table', 'major-version']).toContain(decision.acceptance?.by);
    expect(decision.status).not.toBe('softened');
  });
  fc.assert(property, RUNS);
});

test('under a policy that could not be read, no automatic way applies', () => {
  fc.assert(
    fc.property(evidence, (known) => isRed({ ...known, byPerson: undefined, policyFlaw: 'it is broken' })),
    RUNS,
  );
});

test('each way that came near is told, with what stopped it', () => {
  const known = {
    newMajor: { lacks: 'one table' },
    sunset: { reason: 'due' },
    queries: { readers: [reader('fails')] },
  };
  expect(decide(BREAK, known).stopped).toEqual([
    { by: 'major-version', reason: 'one table' },
    { by: 'sunset', reason: 'the change breaks `q.sql:1`' },
  ]);
});
