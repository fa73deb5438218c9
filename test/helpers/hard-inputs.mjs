// Shared by the tests, which check the answers, and the benchmark, which times them.

const range = (count) => Array.from({ length: count }, (_, index) => index);
const ref = (index) => ({ $ref: `#/$defs/d${index}` });

function chainOf(count, link, last) {
  const $defs = Object.fromEntries(
    range(count + 1).map((index) => [`d${index}`, index < count ? link(ref(index + 1)) : last]),
  );
  return JSON.stringify({ type: 'object', properties: { root: ref(0) }, $defs });
}

export function doublingRefs(leaf) {
  return chainOf(40, (next) => ({ type: 'object', properties: { a: next, b: next } }), leaf);
}

export function doublingBranches(leaf) {
  return chainOf(
    40,
    (next) => ({ type: 'object', oneOf: [{ properties: { a: next } }, { properties: { a: next } }] }),
    leaf,
  );
}

/** About 4 MB: 500 definitions, each with 60 fields and 12 references to others. */
export function cyclicDefinitions(leaf) {
  const definition = (index) => ({
    type: 'object',
    properties: Object.fromEntries([
      ...range(60).map((field) => [
        `field${field}`,
        { type: 'string', description: `Field ${field} of definition ${index}. `.repeat(3) },
      ]),
      ...range(12).map((link) => [`link${link}`, { type: 'array', items: ref((index * 7 + link * 41 + 1) % 500) }]),
      ...(index === 321 ? [['count', leaf]] : []),
    ]),
  });
  const $defs = Object.fromEntries(range(500).map((index) => [`d${index}`, definition(index)]));
  return JSON.stringify({ type: 'object', properties: { root: ref(0) }, $defs });
}

export function loopingAllOfs(leaf) {
  return chainOf(40, (next) => ({ allOf: [next, next] }), { ...ref(0), properties: { leaf } });
}

/** Each `a` on a path starts another copy of the chain, so every subset of the definitions is a type. */
function combiningDefinitions() {
  const { $defs } = JSON.parse(chainOf(40, (next) => ({ properties: { a: next, b: next } }), {}));
  $defs.d0 = { properties: { a: { allOf: [ref(0), ref(1)] }, b: ref(0) } };
  return JSON.stringify({ type: 'object', properties: { root: { anyOf: [{ type: 'string' }, ref(0)] } }, $defs });
}

/** Each subtype extends the union, and has a property of that union too. */
export function subtypes(count, leaf) {
  const union = { $ref: '#/$defs/union' };
  const subtype = (index) => ({
    allOf: [
      union,
      {
        properties: {
          kind: { const: `k${index}` },
          [`n${index}`]: index === 7 ? leaf : { type: 'string' },
          [`child${index}`]: union,
        },
      },
    ],
  });
  const $defs = Object.fromEntries(range(count).map((index) => [`d${index}`, subtype(index)]));
  $defs.union = { type: 'object', properties: { kind: { type: 'string' } }, oneOf: range(count).map(ref) };
  return JSON.stringify({ type: 'object', properties: { root: union }, $defs });
}

const doublingAliases = () =>
  `type: object\nproperties:\n  a0: &a0 {type: string}\n${range(40)
    .map((index) => `  a${index + 1}: &a${index + 1} {properties: {a: *a${index}, b: *a${index}}}\n`)
    .join('')}`;

const input = (name, file, command, message, text) => ({ name, file, command, message, text });

export const HARD_INPUTS = [
  input(
    '50,000 levels of JSON',
    'a.json',
    'check',
    'nested deeper than',
    () => `${'{"items":'.repeat(50_000)}{}${'}'.repeat(50_000)}`,
  ),
  input(
    '50,000 levels of YAML',
    'a.yaml',
    'check',
    'nested deeper than',
    () => `${'{items: '.repeat(50_000)}{}${'}'.repeat(50_000)}`,
  ),
  input('50,000 levels of columns through $refs', 'a.json', 'check', 'deeper than the limit', () =>
    chainOf(50_000, (items) => ({ items }), {}),
  ),
  input('a chain of 50,000 $refs', 'a.json', 'check', 'deeper than the limit', () =>
    chainOf(50_000, (next) => next, {}),
  ),
  input('50,000 levels of DDL', 'a.json', 'check', 'nested too deeply', () =>
    JSON.stringify({ 'x-spark-type': 'array<'.repeat(50_000) }),
  ),
  input('YAML aliases that double 40 times', 'a.yaml', 'check', 'aliases expand past the limit', doublingAliases),
  input('$refs that double 40 times, in map', 'a.json', 'map', 'expands past the limit', () => doublingRefs({})),
  input('definitions that combine in 2^40 ways', 'a.json', 'check', 'combine past the limit', combiningDefinitions),
  input('400,000 columns', 'a.json', 'check', 'the limit', () =>
    JSON.stringify({
      type: 'object',
      properties: Object.fromEntries(range(400_000).map((index) => [`f${index}`, { type: 'string' }])),
    }),
  ),
  input('a file of 20 MB', 'a.json', 'check', 'larger than the limit of 16 MiB', () =>
    JSON.stringify({ description: 'x'.repeat(20e6) }),
  ),
];
