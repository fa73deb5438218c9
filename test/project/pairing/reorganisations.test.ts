import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../helpers/arbitraries.js';
import { CONTAINERS } from '../../helpers/containers.js';
import { checkEdits, INT, LONG, objectOf, STRING } from '../../helpers/schemas.js';

const event = (name) =>
  objectOf({
    id: STRING,
    at: STRING,
    [`${name}Ref`]: STRING,
    total: LONG,
    count: INT,
    place: objectOf({ city: STRING, [`${name}Zip`]: LONG }),
  });
const changing = (edit) => (schema) => ({ ...schema, properties: edit(schema.properties) });

/** What is done to the columns of `order`, and whether that passes. */
const EDITS = {
  nothing: [(schema) => schema, true],
  describe: [changing((all) => ({ ...all, id: { ...STRING, description: 'The key' } })), true],
  add: [changing((all) => ({ ...all, extra: STRING })), true],
  widen: [changing((all) => ({ ...all, count: LONG })), true],
  narrow: [changing((all) => ({ ...all, total: INT })), false],
  remove: [changing(({ total, ...rest }) => rest), false],
  retypeInside: [
    changing((all) => ({ ...all, place: changing((inner) => ({ ...inner, city: LONG }))(all.place) })),
    false,
  ],
  require: [(schema) => ({ ...schema, required: ['id'] }), false],
};

const each = (schemas, entry) =>
  Object.fromEntries(Object.entries(schemas).map(([name, schema]) => entry(name, schema)));
const FORMATS = {
  files: (schemas, folder) => each(schemas, (name, schema) => [`${folder}/${name}.json`, schema]),
  yaml: (schemas, folder) => each(schemas, (name, schema) => [`${folder}/${name}.yaml`, schema]),
  folders: (schemas, folder) => each(schemas, (name, schema) => [`${folder}/${name}/schema.json`, schema]),
  ...Object.fromEntries(
    CONTAINERS.filter(({ config }) => !config).map(({ format, holding }) => [
      format,
      (schemas, folder) => ({ [`${folder}/all.json`]: holding(schemas) }),
    ]),
  ),
};

const layout = fc.record({
  format: fc.constantFrom(...Object.keys(FORMATS)),
  folder: fc.constantFrom('events', 'lake/raw'),
  name: fc.constantFrom('order', 'purchase'),
  isExtracted: fc.boolean(),
});

function written({ format, folder, name, isExtracted }, order) {
  const { place } = order.properties;
  const own = isExtracted ? changing((all) => ({ ...all, place: { $ref: '/shared/place.json' } }))(order) : order;
  return {
    ...FORMATS[format]({ [name]: own, refund: event('refund') }, folder),
    ...(isExtracted && { 'shared/place.json': place }),
  };
}

const replacing = (before, after) => checkEdits(before, { ...each(before, (file) => [file, null]), ...after });
const edit = fc.constantFrom(...Object.keys(EDITS));
const order = event('order');

test('a move, a rename, an extraction, an inlining or another format changes no verdict', async () => {
  const property = fc.asyncProperty(layout, layout, edit, async (from, to, name) => {
    const [apply, passed] = EDITS[name];
    expect(await replacing(written(from, order), written(to, apply(order)))).toMatchObject({ passed, errors: [] });
  });
  await fc.assert(property, { ...SEEDED, numRuns: 1500 });
});

test('nor does a split into versions, whichever version has the edit', async () => {
  const property = fc.asyncProperty(layout, layout, edit, fc.boolean(), async (from, to, name, isInFirst) => {
    const [apply, passed] = EDITS[name];
    const version = (number, schema) =>
      written({ ...to, folder: `${to.folder}/${number}`, isExtracted: false }, schema);
    const versions = { ...version('1.0.0', isInFirst ? apply(order) : order), ...version('1.1.0', apply(order)) };
    expect(await replacing(written(from, order), versions)).toMatchObject({ passed, errors: [] });
  });
  await fc.assert(property, { ...SEEDED, numRuns: 1000 });
});
