import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../helpers/arbitraries.js';
import { CONFIG } from '../../helpers/containers.js';
import { checkEdits, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const NAMES = ['orders', 'refunds', 'users'];
const bundle = (schemas) => ({ $defs: Object.fromEntries(schemas) });
const catalog = (schemas) => ({ streams: schemas.map(([stream, schema]) => ({ stream, schema })) });
const plan = (schemas) => ({
  type: 'plan',
  events: schemas.map(([topic, schema]) => ({ team: 'shop', topic, schema })),
});

const layout = fc.constantFrom(
  [bundle, ['*.json']],
  [bundle, ['*.json#*']],
  [bundle, ['*.json', '*.json#/$defs/*']],
  [catalog, ['*.json', '*.json#*']],
  [catalog, ['*.json#/streams/*/schema']],
  [plan, ['*.json#/events/*/schema']],
  [plan, ['*.json', '*.json#/events/*/schema']],
);
const type = fc.constantFrom(LONG, STRING);
const columns = fc.record({ id: type, a: type, b: type }, { requiredKeys: ['id'] });
const version = fc.record({
  tables: fc.record(Object.fromEntries(NAMES.map((name) => [name, columns]))),
  order: fc.shuffledSubarray(NAMES, { minLength: NAMES.length }),
});

/** The columns of the last version whose type is not the one that they had last. */
function retypedIn(versions) {
  const [earlier, { tables }] = [versions.slice(0, -1), versions.at(-1)];
  return NAMES.flatMap((name) =>
    Object.keys(tables[name]).filter((column) => {
      const had = earlier.map((each) => each.tables[name][column]).findLast(Boolean);
      return had !== undefined && had !== tables[name][column];
    }),
  );
}

test('each retyping is told once, however the schemas of a versioned file are ordered and named', async () => {
  await fc.assert(
    fc.asyncProperty(layout, fc.array(version, { minLength: 2, maxLength: 4 }), async ([write, schemas], versions) => {
      const files = versions.map(({ tables, order }, minor) => [
        `1.${minor}.0.json`,
        write(order.map((name) => [name, objectOf(tables[name])])),
      ]);
      const base = { ...Object.fromEntries(files.slice(0, -1)), [CONFIG]: JSON.stringify({ schemas }) };
      const report = await checkEdits(base, Object.fromEntries(files.slice(-1)));
      const told = report.schemas.flatMap(({ findings }) => findings.filter(({ rule }) => rule.startsWith('type-')));
      expect(report.errors).toEqual([]);
      expect(told.map(({ column }) => column).sort()).toEqual(retypedIn(versions).sort());
    }),
    { ...SEEDED, numRuns: 300 },
  );
});
