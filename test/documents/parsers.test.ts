import fc from 'fast-check';
import { dump } from 'js-yaml';
import { expect, test } from 'vitest';
import { CleanJson } from '../../src/documents/clean-json.js';
import { readMentions, scanMentions } from '../../src/documents/mentions.js';
import { SchemaDocument } from '../../src/documents/node.js';
import { parseContent } from '../../src/documents/parse.js';
import { parseDdl } from '../../src/mapping/spark/parse-ddl.js';
import { simpleString, toDdl } from '../../src/mapping/spark/print-ddl.js';
import { attempt, DriftError } from '../../src/support/errors.js';
import { eventSchema, SEEDED } from '../helpers/arbitraries.js';
import { diffSchemas } from '../helpers/schemas.js';

// FUZZ_RUNS=8000 turns these into a long fuzzing run.
const FUZZ = { ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 500) };

const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'`\'"\\{$}<>:, \na1') }));
const INTERVALS = [
  ['year', 'year'],
  ['year', 'month'],
  ['day', 'second'],
  ['hour', 'minute'],
  ['second', 'second'],
];

const { type: sparkType } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    fc.record({
      kind: fc.constantFrom(
        ...'byte short integer long float double string binary boolean date timestamp timestamp_ntz void variant'.split(
          ' ',
        ),
      ),
    }),
    fc
      .tuple(fc.integer({ min: 1, max: 38 }), fc.nat(38))
      .map(([precision, scale]) => ({ kind: 'decimal', precision, scale: Math.min(scale, precision) })),
    fc.constantFrom(...INTERVALS).map(([from, to]) => ({ kind: 'interval', from, to })),
    tie('type').map((element) => ({ kind: 'array', element, containsNull: true })),
    fc.tuple(tie('type'), tie('type')).map(([key, value]) => ({ kind: 'map', key, value, valueContainsNull: true })),
    fc
      .array(
        fc.record(
          {
            name: fc.oneof(text, fc.constantFrom('int', 'not', 'comment', 'interval', 'struct')),
            type: tie('type'),
            nullable: fc.boolean(),
            comment: text,
          },
          { requiredKeys: ['name', 'type', 'nullable'] },
        ),
        { maxLength: 3 },
      )
      .map((fields) => ({ kind: 'struct', fields })),
  ),
}));

/** Valid text with a few characters spliced in or out. */
function damaged(valid) {
  const splice = fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.string({ unit: fc.constantFrom(...'{}[]<>:,"\'`\\#&*!|-\n\t 0e.$'), maxLength: 3 }),
  );
  return fc
    .tuple(valid, fc.array(splice, { minLength: 1, maxLength: 3 }))
    .map(([whole, splices]) =>
      splices.reduce(
        (result, [at, length, insert]) =>
          result.slice(0, at % result.length) + insert + result.slice((at % result.length) + length),
        whole,
      ),
    );
}

function parse(content, syntax) {
  const bytes = Buffer.from(content);
  return parseContent({ bytes, size: bytes.length }, syntax);
}

test('a printed DDL type parses back to itself', () => {
  const holds = (type) => {
    expect(parseDdl(toDdl(type))).toEqual(type);
    expect(simpleString(parseDdl(simpleString(type)))).toBe(simpleString(type));
  };
  fc.assert(fc.property(sparkType, holds), FUZZ);
});

test('damaged DDL is refused, or is a type that prints and parses', () => {
  const holds = (ddl) => {
    const type = attempt(() => parseDdl(ddl));
    if (type instanceof DriftError) expect(type.message).toContain('is not a Spark type');
    else expect(parseDdl(toDdl(type))).toEqual(type);
  };
  fc.assert(fc.property(damaged(sparkType.map(toDdl)), holds), FUZZ);
});

test('every way of reading gives what JSON.parse gives', () => {
  const holds = (json) => {
    const value = JSON.parse(json);
    expect(parse(json, 'json').value).toEqual(value);
    expect(parse(`// takes the parser with positions\n${json}`, 'json').value).toEqual(value);
    expect(parse(dump(value), 'yaml').value).toEqual(value);
  };
  fc.assert(fc.property(fc.json(), holds), FUZZ);
});

test('both JSON parsers agree on the line of every value', () => {
  const pathsIn = (value) =>
    typeof value === 'object' && value
      ? Object.entries(value).flatMap(([key, child]) => [[key], ...pathsIn(child).map((path) => [key, ...path])])
      : [];
  const holds = (value) => {
    const json = JSON.stringify(value, null, 1);
    const detailed = parse(`/* takes the parser with positions */${json}`, 'json');
    for (const path of pathsIn(value)) expect(parse(json, 'json').lineAt(path)).toBe(detailed.lineAt(path));
  };
  fc.assert(fc.property(fc.oneof(fc.jsonValue(), eventSchema), holds), FUZZ);
});

test('strings that look like the end of a key neither hide a repeated key nor shift a line', () => {
  const tricky = fc.string({ unit: fc.constantFrom(...':" ,\\[{a'), maxLength: 3 }).map((each) => JSON.stringify(each));
  const member = fc.tuple(
    tricky,
    fc.constantFrom(':', ' : '),
    fc.oneof(
      tricky,
      fc.array(tricky).map((items) => `[${items}]`),
    ),
  );
  const holds = (members) => {
    const json = `{${members.map((parts) => parts.join('')).join(',\n')}}`;
    const keys = members.map(([key]) => JSON.parse(key));
    const repeats = keys.length - new Set(keys).size;
    expect(parse(json, 'json').repeatedKeys).toHaveLength(repeats);
    expect(parse(json, 'json') instanceof CleanJson).toBe(repeats === 0);
    for (const key of keys) expect(parse(json, 'json').lineAt([key])).toBe(keys.lastIndexOf(key) + 1);
  };
  fc.assert(fc.property(fc.array(member, { maxLength: 5 }), holds), FUZZ);
});

test('a number that a double cannot hold keeps the digits that it was written with', () => {
  const long = [
    '9223372036854775807',
    '9223372036854775808',
    '-9223372036854775808',
    '1e400',
    '1E2',
    '100.0000000000000001',
  ];
  const holds = (literals) => {
    const { root } = new SchemaDocument('a.json', '', parse(`[${literals.join(', ')}]`, 'json'));
    for (const [index, item] of root.items().entries())
      if (typeof item.value === 'number') expect(item.text).toBe(literals[index]);
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(...long, '100', '7', '"a: 9223372036854775809"')), holds), FUZZ);
});

test('a damaged schema gives a report, with a line for each error', () => {
  const written = eventSchema.chain((schema) => fc.constantFrom(JSON.stringify(schema, null, 1), dump(schema)));
  const holds = (before, after) => {
    for (const error of diffSchemas(before, after).errors) expect(error.line).toBeGreaterThan(0);
  };
  fc.assert(fc.property(eventSchema, damaged(written), holds), FUZZ);
});

test('any bytes parse or are refused with a line', () => {
  const holds = (bytes, syntax) => {
    const parsed = parse(bytes, syntax);
    expect(parsed instanceof DriftError ? parsed.line : parsed.lineAt([])).toBeGreaterThan(0);
  };
  fc.assert(fc.property(fc.uint8Array(), fc.constantFrom('json', 'yaml', 'either'), holds), FUZZ);
});

test('the text search for $refs misses none that a parser finds', () => {
  const address = fc.string({ unit: fc.constantFrom(...'ab/.-#:,{}[] \'"\\é'), minLength: 1, maxLength: 100 });
  const styles = [
    (value) => JSON.stringify(value),
    (value) => dump(value),
    (value) => dump(value, { flowLevel: 1 }),
    (value) => dump(value, { lineWidth: 20 }),
    (value) => JSON.stringify({ schema: JSON.stringify(value) }),
    (value) => dump({ schema: JSON.stringify(value, null, 1) }),
    (value) => dump({ schema: JSON.stringify(value) }, { lineWidth: 20 }),
  ];
  const holds = ($ref, write) => {
    const written = write({ items: { $ref, title: 'x' } });
    const expected = readMentions(new SchemaDocument('a', '', parse(written, 'either')).root, 'refs');
    const { addresses, isComplete } = scanMentions(written, 'refs');
    expect(isComplete ? addresses : expected).toEqual(expect.arrayContaining(expected));
  };
  fc.assert(fc.property(address, fc.constantFrom(...styles), holds), FUZZ);
});
