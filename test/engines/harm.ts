import { toDdl } from '../../src/mapping/spark/print-ddl.js';
import { mapSchema } from '../helpers/schemas.js';
import {
  BESIDE_BOOKINGS,
  BOOKING,
  MILD_CHANGES,
  MILD_QUERIES,
  RETYPINGS,
  STAY,
  TYPED_QUERIES,
  VIEWS,
} from './harm-cases.js';
import { IDLE_JOBS, JOBS } from './job-cases.js';
import { OTHER_TABLES, TRIP, TRIP_CHANGES } from './query-cases.js';

const ALL_JOBS = [...JOBS, ...IDLE_JOBS];
const execute = (text) => ({ op: 'execute', text });
const create = ([name, schema]) => execute(`CREATE TABLE ${name} (${toDdl(mapSchema(schema))}) USING parquet`);

/** The steps with databases of their own, since the jobs run side by side. */
function apart(suffix, steps) {
  return [execute('CREATE DATABASE ride'), execute('CREATE DATABASE kept'), ...steps].map((step) => ({
    ...step,
    text: step.text.replace(/\b(ride|kept)(?=[."]|$)/g, `$1_${suffix}`),
  }));
}

/** Spark takes each query, view and PySpark job, with the table as it is before and after each change. */
export function jobs() {
  const mild = Object.entries({ before: BOOKING, ...MILD_CHANGES }).map(([change, schema], index) => {
    const views = VIEWS.map((text, position) => text.replace('ride.v', `ride.v${position}`));
    const steps = [
      ...Object.entries({ 'ride.bookings': BOOKING, ...BESIDE_BOOKINGS }).map(create),
      ...views.map(execute),
      execute('DROP TABLE ride.bookings'),
      create(['ride.bookings', schema]),
      ...[...MILD_QUERIES, ...views.map((_text, position) => `SELECT * FROM ride.v${position}`)].map((text) => ({
        op: 'analyse',
        text,
      })),
    ];
    return [`mild ${change}`, apart(`m${index}`, steps)];
  });
  const ofJobs = Object.entries({ before: TRIP, ...TRIP_CHANGES }).map(([change, schema], index) => [
    `job ${change}`,
    apart(`j${index}`, [
      ...Object.entries({ 'ride.trips': schema, ...OTHER_TABLES }).map(create),
      ...ALL_JOBS.map((text) => ({ op: 'job', text })),
    ]),
  ]);
  const retyped = Object.entries({ before: STAY, ...RETYPINGS }).map(([change, schema], index) => [
    `retyped ${change}`,
    apart(`r${index}`, [create(['ride.stays', schema]), ...TYPED_QUERIES.map((text) => ({ op: 'analyse', text }))]),
  ]);
  return Object.fromEntries([...mild, ...ofJobs, ...retyped]);
}

/** For each, the changes after which Spark refuses it or gives other types. */
export function observe(results) {
  const outcomes = (group, changes, texts) =>
    texts.map((text, index) => {
      const resultAfter = (change) => results[`${group} ${change}`].at(index - texts.length);
      const old = resultAfter('before');
      const seen = Object.keys(changes).flatMap((change) => {
        const { error, value } = resultAfter(change);
        return error || value !== old.value ? [[change, error ? 'fails' : 'differs']] : [];
      });
      return [text, old.error ? { before: old.error } : Object.fromEntries(seen)];
    });
  return Object.fromEntries([
    ...outcomes('mild', MILD_CHANGES, [...MILD_QUERIES, ...VIEWS]),
    ...outcomes('retyped', RETYPINGS, TYPED_QUERIES),
    ...outcomes('job', TRIP_CHANGES, ALL_JOBS),
  ]);
}
