import type { SchemaNode } from '../../documents/node.js';
import { columnsAsMembers, contentOf, type JsonMember } from '../../mapping/content.js';
import { ARRAY, BOOLEAN, FRACTION, INTEGER, type Kinds, OBJECT, STRING } from '../../mapping/facts/kinds.js';
import type { Atom, Mapped, Slot } from '../../mapping/graph.js';
import { type AtomicType, exactIntegers, type IntegerRange, isIntegerKind } from '../../mapping/spark/types.js';
import { present, unique } from '../../support/collections.js';

const MAX_LENGTH = 200;
const MAX_DEPTH = 4;
const MAX_LISTED = 20;
const MAX_SHAPES = 3;

const BY_FORMAT: Readonly<Record<string, string>> = {
  'date-time': '2024-05-17T10:30:00Z',
  date: '2024-05-17',
  time: '10:30:00Z',
  duration: 'P1D',
  email: 'name@example.com',
  hostname: 'example.com',
  ipv4: '192.0.2.1',
  ipv6: '2001:db8::1',
  uri: 'https://example.com/',
  uuid: 'f81d4fae-7dec-41d0-a765-00a0c91e6bf6',
};

const BY_TYPE: Readonly<Partial<Record<AtomicType['kind'], readonly string[]>>> = {
  date: ['"2024-05-17"'],
  timestamp: ['"2024-05-17T10:30:00Z"'],
  timestamp_ntz: ['"2024-05-17T10:30:00"'],
  binary: ['"c3Bhcms="'],
  interval: [],
  void: [],
};

/** Values that a column of this type might hold, as JSON text; first those most likely to suffer under `next`. */
export function* candidatesFor(slot: Slot, type: Mapped, next?: Mapped, depth = 0): Generator<string> {
  const schemas = unique([slot.node, ...type.origin.flatMap(({ parent }) => parent ?? [])]);
  const keyword = (name: string): SchemaNode[] => present(schemas.map((schema) => schema.get(name)));
  const seen = new Set<string>();
  for (const texts of [() => madeUp(type, keyword, next, depth), () => written(keyword)]) {
    for (const text of texts()) {
      if (!seen.has(text) && text.length <= MAX_LENGTH && isJson(text) && fitsOwnType(text, type)) yield text;
      seen.add(text);
    }
  }
}

type Keyword = (name: string) => SchemaNode[];

function written(keyword: Keyword): string[] {
  const listed = [...keyword('enum'), ...keyword('examples')].flatMap((list) => list.items().slice(0, MAX_LISTED));
  const values = [...listed, ...keyword('const'), ...keyword('default')].filter(({ value }) => value !== null);
  return values.map(({ text }) => text);
}

function madeUp(type: Mapped, keyword: Keyword, next: Mapped | undefined, depth: number): string[] {
  if (type.kind !== 'atom' && type.kind !== 'fallback')
    return depth < MAX_DEPTH ? containers(type.kinds, columnsAsMembers(type), depth + 1) : [];
  const own = type.kind === 'atom' ? BY_TYPE[type.spark.kind] : undefined;
  if (own) return [...own];
  const { kinds } = type;
  const quotesNumbers = type.kind === 'atom' && type.spark.kind === 'decimal';
  const hidden = type.kind === 'fallback' && depth < MAX_DEPTH ? contentOf(type).shapes.slice(0, MAX_SHAPES) : [];
  return [
    ...(kinds & STRING ? (quotesNumbers ? ['"12.5"', '"12"'] : strings(keyword)) : []),
    ...(kinds & FRACTION ? ['1.5', '0.5', '0.1', '0.1234', '0.123456789', ...nearBounds(keyword)] : []),
    ...(kinds & INTEGER ? integers(type, keyword, next) : []),
    ...(kinds & BOOLEAN ? ['true', 'false'] : []),
    ...hidden.flatMap((shape) => containers(shape.kind, shape.members(), depth + 1)),
    ...(kinds & OBJECT ? ['{}'] : []),
    ...(kinds & ARRAY ? ['[]'] : []),
  ];
}

function strings(keyword: Keyword): string[] {
  const lengths = [...keyword('minLength'), ...keyword('maxLength')].map(({ value }) => Number(value));
  const formats = keyword('format').map(({ value }) =>
    Object.hasOwn(BY_FORMAT, String(value)) ? BY_FORMAT[String(value)] : undefined,
  );
  const sized = lengths.filter((length) => length > 0 && length < MAX_LENGTH).map((length) => 'x'.repeat(length));
  return [...present(formats), 'some text', 'text', 'n-a', ...sized, 'ABC', 'AB', '123'].map((text) =>
    JSON.stringify(text),
  );
}

function nearBounds(keyword: Keyword): string[] {
  return ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum']
    .flatMap(keyword)
    .flatMap(({ value }) => (typeof value === 'number' ? [value + 0.5, value - 0.5].map(String) : []));
}

function integers(type: Mapped, keyword: Keyword, next: Mapped | undefined): string[] {
  const range = next?.kind === 'atom' ? exactIntegers(next.spark) : undefined;
  const bounds = type.kind === 'atom' ? type.bounds : undefined;
  const multiple = keyword('multipleOf')[0]?.value;
  const step = Number.isSafeInteger(multiple) && Number(multiple) > 0 ? BigInt(Number(multiple)) : 1n;
  const outside = range ? [(range.max / step + 1n) * step, (range.min / step - 1n) * step] : [];
  const ends = present([bounds?.upper?.value, bounds?.lower?.value]);
  return [...outside, ...(range ? ends : []), 42n * step, step, 0n, ...ends].map(String);
}

function containers(kind: Kinds, members: readonly JsonMember[], depth: number): string[] {
  const sample = (slot: Slot): string | undefined => {
    const candidates = [...candidatesFor(slot, slot.type, undefined, depth)];
    const isListed = slot.type.origin.some(({ parent }) => parent?.get('enum') ?? parent?.get('const'));
    return (isListed ? candidates.at(-1) : candidates[0]) ?? (slot.nullable ? 'null' : undefined);
  };
  const wildcard = members.find(({ step }) => step === 'items' || step === 'values')?.slot;
  const named = members.flatMap(({ step, slot }) => (typeof step === 'string' || 'pattern' in step ? [] : [slot]));
  const needed = kind === ARRAY ? named : named.filter(({ nullable }) => !nullable);
  const shown = needed.length > 0 ? needed : named.slice(0, 1);
  if (kind === STRING || shown.length > 8 / depth) return [kind === ARRAY ? '[]' : '{}'];
  if (kind === ARRAY) {
    const items =
      shown.length === 0 && wildcard ? [sample(wildcard) ?? ''] : shown.map((slot) => sample(slot) ?? 'null');
    return [`[${items.join()}]`, '[]'];
  }
  const entries = shown.length === 0 && wildcard ? [wildcard] : shown;
  return [
    `{${entries.map((slot) => `${JSON.stringify(slot === wildcard ? 'key' : slot.name)}:${sample(slot) ?? 'null'}`).join()}}`,
    '{}',
  ];
}

function isJson(text: string): boolean {
  return !/^[-+.\d]/.test(text) || /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text);
}

/** ajv sees doubles, so large integers are held against the exact bounds here. A pin can also be tighter than they are. */
function fitsOwnType(text: string, type: Mapped): boolean {
  if (type.kind !== 'atom' || !/^-?\d/.test(text)) return !/^(NaN|Infinity)/.test(text);
  const [whole = '', fraction = ''] = text.split('.');
  const { spark } = type;
  if (spark.kind === 'double' || spark.kind === 'float') {
    const stored = spark.kind === 'float' ? Math.fround(Number(text)) : Number(text);
    return fraction === '' ? Number.isFinite(stored) && BigInt(stored) === BigInt(text) : stored === Number(text);
  }
  if (fraction.length > (spark.kind === 'decimal' ? spark.scale : isIntegerKind(spark.kind) ? 0 : MAX_LENGTH))
    return false;
  return isWithinBounds(BigInt(whole), type, exactIntegers(spark));
}

function isWithinBounds(value: bigint, { bounds }: Atom, range: IntegerRange | undefined): boolean {
  const isInRange = !range || (value >= range.min && value <= range.max);
  return isInRange && value >= (bounds?.lower?.value ?? value) && value <= (bounds?.upper?.value ?? value);
}
