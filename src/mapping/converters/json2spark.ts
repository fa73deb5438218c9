import { isObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { NONE, present } from '../../support/collections.js';
import { type Bound, integersAround, narrowestInteger } from '../facts/bounds.js';
import { ANY, ARRAY, BOOLEAN, INTEGER, type Kinds, NUMBER, OBJECT, STRING } from '../facts/kinds.js';
import { fallback, type Mapped, type Slot } from '../graph.js';
import { bareSlot } from '../pinned.js';
import type { SimpleKind } from '../spark/types.js';

/** Stands for any exception that the Python package raises. */
class PythonException extends Error {}

const DRAFT_URL = /^json-schema\.org\/(?:draft-0([1-7])|draft\/(2019)-09|draft\/(2020)-12)\/schema(?:#|$)/;
const FIRST_WITH_OBJECTS = 7;
const LATEST = 2020;

/** What json2spark-mapper 0.1.0 returns for a schema, quirks included. Undefined where it raises. */
export function json2sparkRoot(root: SchemaNode): Slot | undefined {
  try {
    return slotOf(root, new Json2Spark(draftNumber(root)).struct(root));
  } catch (error) {
    if (error instanceof PythonException) return undefined;
    throw error;
  }
}

function draftNumber(root: SchemaNode): number {
  const url = root.get('$schema')?.value;
  if (url === undefined) return LATEST;
  const match = typeof url === 'string' ? DRAFT_URL.exec(url.split('://')[1] ?? '') : null;
  return Number(demand(match?.[1] ?? match?.[2] ?? match?.[3]));
}

function demand<T>(value: T | undefined): T {
  if (value === undefined) throw new PythonException();
  return value;
}

function slotOf(node: SchemaNode, type: Mapped): Slot {
  return { ...bareSlot(node, type), alternatives: [{ all: [node] }] };
}

function originOf(node: SchemaNode, ...keys: string[]): SchemaNode[] {
  return present(keys.map((key) => node.get(key)));
}

function atom(node: SchemaNode, kind: SimpleKind, kinds: Kinds): Mapped {
  return { kind: 'atom', spark: { kind }, kinds, origin: originOf(node, 'type', 'format') };
}

/** Python's `in`, which also searches strings and the keys of a dict. */
function holds(container: SchemaNode, name: string): SchemaNode | undefined {
  const { value } = container;
  if (typeof value === 'string') return value.includes(name) ? container : undefined;
  if (Array.isArray(value)) return container.items().find((item) => item.value === name);
  if (isObject(value)) return container.get(name);
  throw new PythonException();
}

/** Python's `int`, which truncates and also takes booleans and digits in a string. */
function pythonInt(node: SchemaNode): bigint {
  const { value } = node;
  if (typeof value === 'boolean') return BigInt(value);
  if (typeof value === 'string' && /^\s*[-+]?\d+\s*$/.test(value)) return BigInt(value.trim());
  if (typeof value !== 'number' || (!Number.isFinite(value) && /[.eE]/.test(node.text))) throw new PythonException();
  return /[.eE]/.test(node.text) ? BigInt(Math.trunc(value)) : demand(integersAround(node))[0];
}

class Json2Spark {
  constructor(private readonly draft: number) {}

  struct(node: SchemaNode): Mapped {
    const properties = demand(node.get('properties'));
    if (!isObject(properties.value)) throw new PythonException();
    const required = node.get('required');
    const fields = properties.members().map((member): Slot => {
      const requirement = required && holds(required, member.key);
      const slot = slotOf(member, this.type(member));
      return {
        ...slot,
        name: member.key,
        owners: [properties],
        nullable: !requirement,
        nullOrigin: present([requirement]),
      };
    });
    return {
      kind: 'struct',
      kinds: OBJECT,
      origin: originOf(node, 'type', 'properties'),
      sources: NONE,
      fields: () => fields,
    };
  }

  private type(node: SchemaNode): Mapped {
    const type = node.get('type')?.value;
    if (type === undefined) {
      const keyword = demand(node.get('anyOf') ?? node.get('const'));
      return fallback(keyword.key === 'const' ? 'const' : 'union', ANY, [keyword]);
    }
    if (!Array.isArray(type)) return this.named(node, type);
    if (type.length === 0) return this.listOfText(node);
    if (type.length === 1) throw new PythonException();
    if (type.length > 2 || !type.includes('null')) return fallback('union', ANY, originOf(node, 'type'));
    return this.named(node, type[0] === 'null' ? type[1] : type[0]);
  }

  private named(node: SchemaNode, name: unknown): Mapped {
    const format = node.get('format')?.value;
    if (name === 'string')
      return atom(node, format === 'date-time' ? 'timestamp' : format === 'date' ? 'date' : 'string', STRING);
    if (name === 'boolean') return atom(node, 'boolean', BOOLEAN);
    if (name === 'number') return atom(node, 'double', NUMBER);
    if (name === 'null') return atom(node, 'void', 0);
    if (name === 'any') return fallback('any', ANY, originOf(node, 'type'));
    if (name === 'integer') return this.integer(node);
    if (name === 'array') return this.draft === LATEST ? this.latestArray(node) : this.olderArray(node);
    if (name === 'object' && this.draft >= FIRST_WITH_OBJECTS) return this.struct(node);
    throw new PythonException();
  }

  private integer(node: SchemaNode): Mapped {
    const bound = (side: 'minimum' | 'maximum', exclusiveName: string, outward: bigint): Bound | undefined => {
      const inclusive = node.get(side);
      const value = inclusive && pythonInt(inclusive);
      const exclusive = this.draft >= 3 ? node.get(exclusiveName) : undefined;
      // The package subtracts one on both sides.
      if (exclusive) return { value: pythonInt(exclusive) - 1n, keyword: exclusive };
      if (!inclusive || value === undefined) return undefined;
      return { value: this.draft < 3 && node.get(`${side}CanEqual`) ? value + outward : value, keyword: inclusive };
    };
    const bounds = {
      lower: bound('minimum', 'exclusiveMinimum', -1n),
      upper: bound('maximum', 'exclusiveMaximum', 1n),
    };
    const origin = present([node.get('type'), bounds.upper?.keyword, bounds.lower?.keyword]);
    return { kind: 'atom', spark: { kind: narrowestInteger(bounds) }, kinds: INTEGER, origin, bounds };
  }

  private olderArray(node: SchemaNode): Mapped {
    const items = node.get('items');
    if (!Array.isArray(items?.value)) return this.plainArray(node);
    return node.get('additionalItems')?.value === false ? this.tuple(node, items) : this.listOfText(node);
  }

  private latestArray(node: SchemaNode): Mapped {
    const prefix = node.get('prefixItems');
    if (!prefix) return this.plainArray(node);
    const items = node.get('items');
    return !items || items.value === false ? this.tuple(node, prefix) : this.listOfText(node);
  }

  private plainArray(node: SchemaNode): Mapped {
    const items = node.get('items');
    if (!items) return demand(node.get('contains')) && this.listOfText(node);
    demand(items.get('type'));
    return this.list(node, this.item(items));
  }

  /** Items skip the check that refuses objects before draft 7. */
  private item(node: SchemaNode): Slot {
    return slotOf(node, node.get('type')?.value === 'object' ? this.struct(node) : this.type(node));
  }

  private tuple(node: SchemaNode, items: SchemaNode): Mapped {
    if (!Array.isArray(items.value)) throw new PythonException();
    const fields = items.items().map((item): Slot => ({ ...this.item(item), name: '' }));
    return { kind: 'struct', kinds: ARRAY, origin: this.arrayOrigin(node), sources: NONE, fields: () => fields };
  }

  private listOfText(node: SchemaNode): Mapped {
    return this.list(node, bareSlot(node, fallback('any', ANY, NONE)));
  }

  private list(node: SchemaNode, element: Slot): Mapped {
    return { kind: 'array', kinds: ARRAY, origin: this.arrayOrigin(node), sources: NONE, element: () => element };
  }

  private arrayOrigin(node: SchemaNode): SchemaNode[] {
    return originOf(node, 'type', 'items', 'prefixItems', 'additionalItems');
  }
}
