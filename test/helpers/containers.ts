import { INT, LONG, objectOf, STRING } from './schemas.js';

export const CONFIG = '.spark-schema-drift.yml';
export const ORDER = objectOf({ id: STRING, total: LONG, note: STRING });
export const NARROWED = objectOf({ id: STRING, total: INT, note: STRING });
export const USER = objectOf({ email: STRING });

/** Each finding as "name rule column". */
export const told = ({ schemas }) =>
  schemas.flatMap(({ file, name, findings }) =>
    findings.map(({ rule, column }) => `${name ?? file} ${rule} ${column}`.trim()),
  );

const each = (schemas, entry) => Object.entries(schemas).map(([name, schema]) => entry(name, schema));
const keyed = (schemas, value) => Object.fromEntries(each(schemas, (name, schema) => [name, value(schema)]));

/** Each format that holds several schemas. `holding` gives a file of that format with the schemas, by name. */
export const CONTAINERS = [
  { format: 'a bundle', holding: ($defs) => ({ $defs }) },
  {
    format: 'AsyncAPI 2',
    holding: (schemas) => ({
      asyncapi: '2.6.0',
      channels: keyed(schemas, (payload) => ({ subscribe: { message: { payload } } })),
    }),
  },
  {
    format: 'AsyncAPI 3',
    holding: (schemas) => ({
      asyncapi: '3.0.0',
      channels: {
        shop: {
          messages: Object.fromEntries(each(schemas, (name) => [name, { $ref: `#/components/messages/${name}` }])),
        },
      },
      components: {
        messages: keyed(schemas, (schema) => ({
          payload: { schemaFormat: 'application/schema+json;version=draft-07', schema },
        })),
      },
    }),
  },
  {
    format: 'OpenAPI',
    config: 'schemas: [all.json]\n',
    holding: (schemas) => ({ openapi: '3.0.3', components: { schemas } }),
  },
  {
    format: 'a Singer catalog',
    holding: (schemas) => ({ streams: each(schemas, (stream, schema) => ({ stream, schema })) }),
  },
  {
    format: 'an Airbyte catalog',
    holding: (schemas) => ({
      streams: each(schemas, (name, json_schema) => ({ stream: { name, json_schema }, sync_mode: 'incremental' })),
    }),
  },
  {
    format: 'an Airbyte manifest',
    holding: (schemas) => ({
      type: 'DeclarativeSource',
      streams: each(schemas, (name) => ({
        name,
        schema_loader: { type: 'InlineSchemaLoader', schema: { $ref: `#/schemas/${name}` } },
      })),
      schemas,
    }),
  },
  {
    format: 'a registry export',
    holding: (schemas) =>
      each(schemas, (subject, schema) => ({ subject, version: 1, schemaType: 'JSON', schema: JSON.stringify(schema) })),
  },
  {
    format: 'a zod registry',
    holding: (schemas) => ({
      schemas: Object.fromEntries(
        each(schemas, (name, schema) => [name, { $schema: 'https://json-schema.org/draft/2020-12/schema', ...schema }]),
      ),
    }),
  },
  {
    format: 'any file, by pointer',
    config: 'schemas: ["all.json#/events/*/body"]\n',
    holding: (schemas) => ({ events: each(schemas, (name, body) => ({ name, body })) }),
  },
];
