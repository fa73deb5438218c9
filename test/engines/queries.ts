import { toDdl } from '../../src/mapping/spark/print-ddl.js';
import { mapSchema } from '../helpers/schemas.js';
import { IDLE_QUERIES, OTHER_TABLES, QUERIES, TRIP, TRIP_CHANGES } from './query-cases.js';

const ALL = [...QUERIES, ...IDLE_QUERIES];
const execute = (text) => ({ op: 'execute', text });

/** Spark analyses each query, with the table as it is before and after each change. */
export function jobs() {
  const entries = Object.entries({ before: TRIP, ...TRIP_CHANGES }).map(([change, schema], index) => {
    const own = (text) => text.replace(/\b(ride|kept)(?=\.|$)/gi, `$1${index}`);
    const tables = Object.entries({ 'ride.trips': schema, ...OTHER_TABLES });
    return [
      change,
      [
        ...['ride', 'kept'].map((database) => execute(own(`CREATE DATABASE ${database}`))),
        ...tables.map(([name, each]) => execute(`CREATE TABLE ${own(name)} (${toDdl(mapSchema(each))}) USING delta`)),
        ...ALL.map((text) => ({ op: 'analyse', text: own(text) })),
      ],
    ];
  });
  return Object.fromEntries(entries);
}

/** For each query, the changes after which Spark refuses it or gives other types. */
export function observe({ before, ...changes }) {
  const outcomesOf = (index) => {
    const old = before.at(index - ALL.length);
    if (old.error) return { before: old.error };
    const outcomes = Object.entries(changes).flatMap(([change, results]) => {
      const { error, value } = results.at(index - ALL.length);
      return error || value !== old.value ? [[change, error ? 'fails' : 'differs']] : [];
    });
    return Object.fromEntries(outcomes);
  };
  return Object.fromEntries(ALL.map((text, index) => [text, outcomesOf(index)]));
}
