import { isObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { groupBy, lazy, NONE, present } from '../../support/collections.js';
import { sameType } from '../compare-types.js';
import { contentOf } from '../content.js';
import { ANY, ARRAY, OBJECT } from '../facts/kinds.js';
import type { Context } from '../graph.js';
import { fallback, keyOf, type Mapped, type Slot } from '../graph.js';
import { snakeCase } from '../loader-columns.js';
import { bareSlot } from '../pinned.js';
import { snowplowAtom, typeNames } from './snowplow-atoms.js';

const byText = (first: string, second: string): number => (first < second ? -1 : first > second ? 1 : 0);

/** The column that Snowplow's Lake Loader makes of a schema. It follows no `$ref`, so nothing here is recursive. */
export class SnowplowMapping {
  constructor(private readonly standard: Context) {}

  root(node: SchemaNode): Slot {
    return this.slot(node) ?? bareSlot(node, this.struct(node, NONE));
  }

  /** Undefined for what gets no column. */
  private slot(node: SchemaNode): Slot | undefined {
    this.standard.budget.spend(1);
    const type = this.typeOf(node);
    const description = node.get('description')?.value;
    return (
      type && {
        ...bareSlot(node, type),
        alternatives: [{ all: [node] }],
        nullable: admitsNull(node, type),
        nullOrigin: present([node.get('type') ?? node.get('enum')]),
        comment: typeof description === 'string' ? description : undefined,
      }
    );
  }

  private typeOf(node: SchemaNode): Mapped | undefined {
    const names = typeNames(node).join();
    if (names === 'array') return this.array(node);
    if (names !== 'object') return snowplowAtom(node) ?? (names === '' ? this.union(node) : this.text(node));
    const fields = this.fieldsOf(node);
    if (fields.length > 0) return this.struct(node, fields);
    return node.get('additionalProperties')?.value === false ? undefined : this.union(node);
  }

  private fieldsOf(node: SchemaNode, union?: SchemaNode): Slot[] {
    const entries = [node, union].flatMap((schema) => schema?.get('required')?.items() ?? NONE);
    const required = new Map(entries.map((entry) => [entry.value, entry]));
    return (node.get('properties')?.members() ?? NONE).flatMap((member) => {
      const [slot, requirement] = [this.slot(member), required.get(member.key)];
      if (!slot) return [];
      const nullOrigin = present([requirement, ...slot.nullOrigin]);
      const nullable = slot.nullable || !requirement;
      return {
        ...slot,
        name: snakeCase(member.key),
        key: member.key,
        nullable,
        isRequired: !nullable,
        nullOrigin,
      };
    });
  }

  /** Keys that give one name share a column, which has the type of the key that sorts first. */
  private struct(node: SchemaNode, fields: readonly Slot[]): Mapped {
    const sorted = fields.toSorted(
      (first, second) => byText(first.name, second.name) || byText(keyOf(first), keyOf(second)),
    );
    const columns = [...groupBy(sorted, ({ name }) => name).values()].map(([first]) => first as Slot);
    const origin = present([node.get('type'), node.get('properties'), node.get('oneOf'), node.get('anyOf')]);
    return { kind: 'struct', kinds: OBJECT, origin, sources: NONE, fields: () => columns };
  }

  /** A union of objects is one struct with the fields of all. A branch may leave its `type` to the union. */
  private union(node: SchemaNode): Mapped {
    const isObjectType = (schema: SchemaNode): boolean => typeNames(schema).join() === 'object';
    const branches = branchesOf(node).filter((branch) => branch.get('type')?.value !== 'null');
    const areObjects = branches.every((branch) => isObjectType(branch.get('type') ? branch : node));
    const structs = areObjects ? branches.map((branch) => this.fieldsOf(branch, node)) : [];
    if (structs.flat().length === 0) return this.text(node);
    const fields = groupBy(structs.flat(), ({ name }) => name);
    const merged = [...fields.values()].map((alike) => {
      const field = this.common(alike);
      const nullable = field.nullable || alike.length < structs.length;
      return { ...field, nullable, isRequired: !nullable };
    });
    return this.struct(node, merged);
  }

  private array(node: SchemaNode): Mapped | undefined {
    const items = node.get('items');
    const schemas = Array.isArray(items?.value) ? items.items() : present([items]);
    const slots = present(schemas.map((schema) => this.slot(schema)));
    if (slots.length === 0 && schemas.length > 0) return undefined;
    const element = slots.length > 0 ? this.common(slots) : bareSlot(node, fallback('snowplow', ANY, NONE));
    return {
      kind: 'array',
      kinds: ARRAY,
      origin: present([node.get('type'), items]),
      sources: NONE,
      element: () => element,
    };
  }

  private common(slots: readonly Slot[]): Slot {
    const first = slots[0] as Slot;
    if (slots.length === 1) return first;
    // The loader does not join a lone `enum` with a `type`, even where both are strings.
    const isListed = ({ node }: Slot): boolean => !node.get('type');
    const isShared = slots.every(
      (slot) => isListed(slot) === isListed(first) && sameType(first.type, slot.type, this.standard.budget),
    );
    const origin = slots.flatMap(({ type }) => type.origin);
    return {
      ...first,
      type: isShared ? first.type : fallback('snowplow', ANY, origin),
      nullable: !isShared || slots.some(({ nullable }) => nullable),
      isRequired: isShared && slots.every(({ nullable }) => !nullable),
      alternatives: slots.flatMap(({ alternatives }) => alternatives),
    };
  }

  /** The standard mapping knows what the JSON text holds, so changes inside it are still seen. */
  private text(node: SchemaNode): Mapped {
    const keys = ['type', '$ref', 'allOf', 'anyOf', 'oneOf', 'enum', 'const'];
    const { type } =
      (isObject(node.value) && this.standard.slot([{ all: [node] }], NONE)) || this.standard.anySlot(node);
    return {
      ...fallback('snowplow', type.kinds || ANY, present(keys.map((key) => node.get(key)))),
      content: lazy(() => contentOf(type)),
    };
  }
}

function branchesOf(node: SchemaNode): readonly SchemaNode[] {
  return (node.get('oneOf') ?? node.get('anyOf'))?.items() ?? NONE;
}

function admitsNull(node: SchemaNode, mapped: Mapped): boolean {
  const allowsNull = (schema: SchemaNode): boolean => [schema.get('type')?.value].flat().includes('null');
  if (node.get('type')) return allowsNull(node);
  if (mapped.kind === 'struct') return branchesOf(node).some(allowsNull);
  const listed = node.get('enum')?.value;
  return !Array.isArray(listed) || listed.includes(null);
}
