// Maps every schema of the JSON Schema Test Suite, and checks that each valid instance fits its Spark type.
// usage: npm run test-suite -- DIR    DIR holds a folder for each draft
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DriftError, diffSchemas, mapSchema } from '../../dist/lib/index.js';

const BITS = { byte: 8, short: 16, integer: 32, long: 64 };
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

function fits(value, type, isNullable) {
  if (value === null || value === undefined) return isNullable;
  if (type.fallback) return true;
  if (BITS[type.kind])
    return Number.isInteger(value) && value >= -(2 ** (BITS[type.kind] - 1)) && value < 2 ** (BITS[type.kind] - 1);
  if (type.kind === 'array')
    return Array.isArray(value) && value.every((item) => fits(item, type.element, type.containsNull));
  if (type.kind === 'map')
    return isObject(value) && Object.values(value).every((item) => fits(item, type.value, type.valueContainsNull));
  if (type.kind !== 'struct')
    return typeof value === ({ double: 'number', boolean: 'boolean', void: 'nothing' }[type.kind] ?? 'string');
  const isTuple = type.fields.length > 0 && type.fields.every(({ name }) => /^col\d+$/.test(name));
  if (!(isTuple ? Array.isArray(value) : isObject(value))) return false;
  const memberOf = (name) =>
    isTuple ? value[name.slice(3) - 1] : Object.hasOwn(value, name) ? value[name] : undefined;
  return type.fields.every((field) => fits(memberOf(field.name), field.type, field.nullable));
}

function hasNode(schema, passes) {
  return (
    typeof schema === 'object' &&
    schema !== null &&
    (passes(schema) || Object.values(schema).some((child) => hasNode(child, passes)))
  );
}

/** The places where the mapping departs from validation on purpose. docs/reference/mapping.md lists them. */
const EXCEPTIONS = {
  '`properties` or `items` without `type`': ({ schema, data }) =>
    fits(data, mapSchema(untypedAsAnything(schema)), true),
  'keywords beside `$ref` in an old draft': ({ schema, draft }) =>
    /^draft\d$/.test(draft) && hasNode(schema, (node) => node.$ref && Object.keys(node).length > 1),
};

/** The schema as validators read it, where `properties` and `items` do not rule out other kinds of value. */
function untypedAsAnything(schema) {
  const isUntyped = (node) =>
    isObject(node) &&
    !node.type &&
    ['properties', 'items', 'prefixItems', 'unevaluatedItems'].some((key) => key in node);
  const type = ['object', 'array', 'string', 'number', 'boolean', 'null'];
  return JSON.stringify(schema, (key, node) => (key !== 'properties' && isUntyped(node) ? { ...node, type } : node));
}

const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '.');
const counts = new Map();
const count = (what) => counts.set(what, (counts.get(what) ?? 0) + 1);

function checkGroup({ schema, tests, description }, file) {
  const type = mapSchema(schema);
  count('schemas mapped');
  if (diffSchemas(schema, schema).schemas.some(({ findings }) => findings.length > 0))
    throw new Error(`${file}: ${description}: differs from itself`);
  for (const { data } of tests.filter(({ valid }) => valid)) {
    const exception = Object.keys(EXCEPTIONS).find((name) =>
      EXCEPTIONS[name]({ schema, data, draft: file.split('/')[0] }),
    );
    if (fits(data, type, true)) count('valid instances that fit');
    else if (exception) count(`do not fit, on purpose: ${exception}`);
    else {
      console.log(`${file}: ${description}: ${JSON.stringify(data)} does not fit`);
      process.exitCode = 1;
    }
  }
}

for (const file of readdirSync(folder, { recursive: true }).filter((name) => /^draft[^/]*\/[^/]+\.json$/.test(name))) {
  for (const group of JSON.parse(readFileSync(join(folder, file), 'utf8'))) {
    try {
      checkGroup(group, file);
    } catch (error) {
      if (!(error instanceof DriftError)) throw error;
      console.log(`${file}: ${group.description}: ${error.message}`);
      process.exitCode = 1;
    }
  }
}
for (const [what, number] of [...counts].sort()) console.log(`${String(number).padStart(6)}  ${what}`);
