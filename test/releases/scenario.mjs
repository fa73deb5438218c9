// The change that each release was run on. What they wrote is stored, so it must stay as it is.
const object = (properties) => ({ type: 'object', properties });
const [long, string] = [{ type: 'integer' }, { type: 'string' }];
const text = (schema) => `${JSON.stringify(schema, null, 2)}\n`;

export const BEFORE = {
  'order.json': text(object({ total: long, fax: string, shipping: object({ city: string }), userId: long })),
  'user.json': text(object({ id: string, age: long })),
  'gone.json': text(object({ reason: string })),
};

export const AFTER = {
  'order.json': text(
    object({
      total: { ...long, minimum: 0, maximum: 1000000 },
      shipping: { anyOf: [object({ city: string }), string] },
      user_id: long,
    }),
  ),
  'user.json': text({ ...object({ id: string, age: long }), required: ['id'] }),
  'gone.json': null,
};

export const TABLE = 'id STRING, age INT, dt DATE';

export const SNAPSHOTS = {
  '.spark-schema-drift.yml': 'snapshots: tables\ntables: {user.json: crm.users}\n',
  'tables/crm.users.ddl': TABLE,
};
