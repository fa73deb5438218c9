import { describe, expect, test } from 'vitest';
import { toDdl } from '../../src/mapping/spark/print-ddl.js';
import {
  BESIDE_BOOKINGS,
  BOOKING,
  MILD_CHANGES,
  MILD_QUERIES,
  RETYPINGS,
  STAY,
  TYPED_QUERIES,
  VIEWS,
} from '../engines/harm-cases.js';
import { IDLE_JOBS, JOBS } from '../engines/job-cases.js';
import { observationsOf } from '../engines/observations.js';
import { OTHER_TABLES, TRIP, TRIP_CHANGES } from '../engines/query-cases.js';
import { checkEdits, findingsOf, mapSchema } from '../helpers/schemas.js';

const { harm: observed } = observationsOf('spark-4.1');

/** Checks a change with each text as a file of its own. */
async function check(table, [before, after], others, texts, ending) {
  const report = await checkEdits(
    {
      '.spark-schema-drift.yml': `tables: {event.json: ${table}}\nsnapshots: tables`,
      'event.json': before,
      ...Object.fromEntries(
        Object.entries(others).map(([name, schema]) => [`tables/${name}.ddl`, toDdl(mapSchema(schema))]),
      ),
      ...Object.fromEntries(texts.map((text, index) => [`${index}.${ending}`, text])),
    },
    { 'event.json': after },
  );
  const readers = findingsOf(report).flatMap((finding) => finding.readers ?? []);
  const saidTo = (...effects) =>
    texts.filter((_text, index) =>
      readers.some(({ file, effect }) => file === `${index}.${ending}` && effects.includes(effect)),
    );
  return { report, saidTo };
}

test('Spark took every query and job before the changes', () => {
  expect(
    [...MILD_QUERIES, ...VIEWS, ...TYPED_QUERIES, ...JOBS, ...IDLE_JOBS].filter(
      (text) => !observed[text] || observed[text].before,
    ),
  ).toEqual([]);
});

describe.each(Object.keys(MILD_CHANGES))('the mild change "%s"', (change) => {
  const texts = [...MILD_QUERIES, ...VIEWS];
  const refused = texts.filter((text) => observed[text]?.[change] === 'fails');
  const run = (some) => check('ride.bookings', [BOOKING, MILD_CHANGES[change]], BESIDE_BOOKINGS, some, 'sql');

  test('is a break, for the queries that Spark refuses', async () => {
    const { report, saidTo } = await run(texts);
    expect([report.passed, saidTo('fails')]).toEqual([false, refused]);
  });

  test('stays safe with all the others', async () => {
    const { report } = await run(texts.filter((text) => !refused.includes(text)));
    expect(findingsOf(report).map(({ level, readers }) => [level, readers])).toEqual([['safe', undefined]]);
  });
});

test.each(Object.keys(RETYPINGS))(
  'after %s, the queries that are said to fail are those that Spark refuses',
  async (change) => {
    const { saidTo } = await check('ride.stays', [STAY, RETYPINGS[change]], {}, TYPED_QUERIES, 'sql');
    expect(saidTo('fails')).toEqual(TYPED_QUERIES.filter((text) => observed[text]?.[change] === 'fails'));
  },
);

describe.each(Object.keys(TRIP_CHANGES))('after the change "%s"', async (change) => {
  const texts = [...JOBS, ...IDLE_JOBS];
  const { report, saidTo } = await check('ride.trips', [TRIP, TRIP_CHANGES[change]], OTHER_TABLES, texts, 'py');
  const seenTo = (outcome) => texts.filter((text) => observed[text]?.[change] === outcome);

  test('every job is followed', () => {
    expect([report.readers.notUnderstood, saidTo('mentions')]).toEqual([[], []]);
  });

  test('the jobs that are said to fail are those that Spark refuses', () => {
    expect(saidTo('fails')).toEqual(seenTo('fails'));
  });

  test('each job whose result has other types is a reader, and no idle one is', () => {
    expect(saidTo('fails', 'reads')).toEqual(expect.arrayContaining(seenTo('differs')));
    expect(saidTo('fails', 'reads').filter((text) => IDLE_JOBS.includes(text))).toEqual([]);
  });
});
