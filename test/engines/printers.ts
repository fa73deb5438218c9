import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { hasDataName } from '../../src/documents/file-names.js';
import { mapFile, printType } from '../../src/index.js';
import { eventSchema, SEEDED } from '../helpers/arbitraries.js';
import { mapSchema, objectOf, STRING } from '../helpers/schemas.js';
import { AWKWARD_KEYS } from './advice-cases.js';
import { ATOMIC_TYPES } from './type-cases.js';

const TEXTS = [
  ...AWKWARD_KEYS,
  '',
  'select',
  'int',
  '1a',
  'a\tb\r\f\b\v\u0007\u0001',
  "\\'",
  '\\u0041',
  '\\%_',
  '"""',
  '😀',
  '-- x',
  '/* x */',
];
const commented = objectOf(
  Object.fromEntries(TEXTS.map((text) => [text, { ...STRING, description: text }])),
  TEXTS.slice(0, 5),
);

/** With CORPUS set to a folder, its schemas take the place of the test schemas. */
function types() {
  if (process.env.CORPUS) {
    const entries = readdirSync(process.env.CORPUS, { recursive: true, withFileTypes: true }).filter(
      (entry) => entry.isFile() && hasDataName(entry.name),
    );
    return entries.map((entry) => mapFile(join(entry.parentPath, entry.name), { cwd: process.env.CORPUS }));
  }
  const atomic = ATOMIC_TYPES.map(({ schema }) => objectOf({ c: schema }));
  const generated = fc.sample(eventSchema, { ...SEEDED, numRuns: 100 });
  return [
    commented,
    objectOf({ nested: { type: 'array', items: commented } }),
    objectOf({}),
    ...atomic,
    ...generated,
  ].map((schema) => mapSchema(schema));
}

const TYPES = types();

export function jobs() {
  return {
    all: TYPES.map((type) => ({
      op: 'load',
      json_text: printType(type, 'json'),
      ddl: printType(type, 'ddl'),
      python: printType(type, 'python'),
    })),
  };
}

/** DDL cannot say that elements or map values are never null. */
function asDdlKeepsIt(json) {
  return JSON.parse(
    JSON.stringify(json),
    (key, value) => (/^(value)?containsNull$/i.test(key) && typeof value === 'boolean') || value,
  );
}

export function observe({ all }) {
  const disagreements = TYPES.flatMap((type, index) => {
    const { value, error } = all[index];
    const ours = JSON.parse(printType(type, 'json'));
    const checks = value && {
      json: isDeepStrictEqual(value.json, ours),
      python: isDeepStrictEqual(value.python, ours),
      ddl: isDeepStrictEqual(value.ddl, asDdlKeepsIt(ours)),
      tree: value.tree === null || value.tree === printType(type, 'tree'),
    };
    const failed = error ? [error] : Object.keys(checks).filter((form) => !checks[form]);
    return failed.map((form) => `${form}: ${printType(type, 'ddl').slice(0, 80)}`);
  });
  return { schemas: TYPES.length, disagreements };
}
