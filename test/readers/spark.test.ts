import { describe, expect, test } from 'vitest';
import { toDdl } from '../../src/mapping/spark/print-ddl.js';
import { observationsOf } from '../engines/observations.js';
import { IDLE_QUERIES, OTHER_TABLES, QUERIES, TRIP, TRIP_CHANGES } from '../engines/query-cases.js';
import { CONFIG } from '../helpers/containers.js';
import { checkEdits, findingsOf, mapSchema } from '../helpers/schemas.js';

const { queries: observed } = observationsOf('spark-4.1');
const ALL = [...QUERIES, ...IDLE_QUERIES];
const files = {
  [CONFIG]: 'tables: {trip.json: ride.trips}\nsnapshots: tables',
  'trip.json': TRIP,
  ...Object.fromEntries(
    Object.entries(OTHER_TABLES).map(([name, schema]) => [`tables/${name}.ddl`, toDdl(mapSchema(schema))]),
  ),
  ...Object.fromEntries(ALL.map((text, index) => [`${index}.sql`, text])),
};

test('Spark took every query before the changes', () => {
  expect(ALL.filter((text) => !observed[text] || observed[text].before)).toEqual([]);
});

describe.each(Object.keys(TRIP_CHANGES))('after the change "%s"', async (change) => {
  const report = await checkEdits(files, { 'trip.json': TRIP_CHANGES[change] });
  const readers = findingsOf(report).flatMap((finding) => finding.readers ?? []);
  const saidTo = (...effects) =>
    ALL.filter((_text, index) =>
      readers.some(({ file, effect }) => file === `${index}.sql` && effects.includes(effect)),
    );
  const seenTo = (...outcomes) => ALL.filter((text) => outcomes.includes(observed[text]?.[change]));

  test('every query is understood', () => {
    expect([report.readers.notUnderstood, saidTo('mentions')]).toEqual([[], []]);
  });

  test('the queries that are said to fail are those that Spark refuses', () => {
    expect(saidTo('fails')).toEqual(seenTo('fails'));
  });

  test('each query whose result has other types is a reader', () => {
    expect(saidTo('fails', 'reads')).toEqual(expect.arrayContaining(seenTo('differs')));
  });

  test('a query that only has the word is no reader', () => {
    expect(saidTo('fails', 'reads').filter((text) => IDLE_QUERIES.includes(text))).toEqual([]);
  });
});
