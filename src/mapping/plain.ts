import { readAlike } from '../documents/alike.js';
import { isObject, type Json } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { APPLICATORS } from './fact-finder.js';
import type { Mapped, Slot } from './graph.js';
import { KINDS_BY_TYPE_NAME } from './kinds.js';
import type { MappingOptions } from './options.js';
import { BEARS_ON_TYPE } from './own-facts.js';

// Each level is looked at again when it is mapped, so without an end deep nesting would cost its square.
const MAX_DEPTH = 8;

/** Whether a schema's type follows from its own text, and mapping it cannot fail. */
export function isPlain(schema: Json | undefined, options: MappingOptions, depth = 0): boolean {
  if (!isObject(schema) || depth > MAX_DEPTH) return false;
  for (const key in schema) if (!isPlainKeyword(key, schema[key] as Json, options, depth + 1)) return false;
  return true;
}

function isPlainKeyword(key: string, value: Json, options: MappingOptions, depth: number): boolean {
  switch (key) {
    case 'type':
      return Array.isArray(value) ? value.length > 0 && value.every(isTypeName) : isTypeName(value);
    case 'format':
      return typeof value === 'string' && !Object.hasOwn(options.formats, value);
    case 'properties':
      return isObject(value) && Object.values(value).every((property) => isPlain(property, options, depth));
    case 'items':
    case 'additionalProperties':
      return typeof value === 'boolean' || isPlain(value, options, depth);
    case 'required':
      return !isObject(value);
    case 'enum':
    case 'const':
    case 'maxItems':
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return true;
    default:
      return !BEARS_ON_TYPE.has(key) && !APPLICATORS.has(key);
  }
}

function isTypeName(name: Json): boolean {
  return KINDS_BY_TYPE_NAME.has(name as string);
}

/** A field that one plain schema declares. Most are the same on both sides, and are never mapped. */
export class PlainField implements Slot {
  private mapped: Slot | undefined;

  constructor(
    readonly node: SchemaNode,
    private readonly isRequired: boolean,
    private readonly map: (name: string) => Slot | undefined,
  ) {}

  /** Under equal options, both then map to the same thing. */
  readsLike(other: Slot | undefined): boolean {
    return (
      other instanceof PlainField &&
      this.name === other.name &&
      this.isRequired === other.isRequired &&
      readAlike(this.node, other.node)
    );
  }

  get name(): string {
    return this.node.key;
  }

  get owners(): Slot['owners'] {
    return [this.node.parent as SchemaNode];
  }

  get type(): Mapped {
    return this.slot.type;
  }

  get nullable(): boolean {
    return this.slot.nullable;
  }

  get alternatives(): Slot['alternatives'] {
    return this.slot.alternatives;
  }

  get nullOrigin(): Slot['nullOrigin'] {
    return this.slot.nullOrigin;
  }

  get refs(): Slot['refs'] {
    return this.slot.refs;
  }

  get unresolved(): Slot['unresolved'] {
    return this.slot.unresolved;
  }

  get comment(): string | undefined {
    return this.slot.comment;
  }

  private get slot(): Slot {
    this.mapped ??= this.map(this.name) as Slot;
    return this.mapped;
  }
}
