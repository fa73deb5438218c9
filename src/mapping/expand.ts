import { LIMITS } from '../support/limits.js';
import { formatCount } from '../support/wording.js';
import { refuseFlaws } from './gaps.js';
import type { MappedSchema } from './graph.js';
import { FALLBACK_REASONS, type Mapped, recursionFallback, reenters, type Slot } from './graph.js';
import type { SparkType } from './spark/types.js';

class TooLarge extends Error {}

type Visitor = (type: Mapped) => void;

/** Every column of a type, or undefined past `maxColumns`. `above` holds the slots that lead to it. */
export function tryExpand(
  type: Mapped,
  above: readonly Slot[],
  maxColumns: number,
  visit?: Visitor,
): SparkType | undefined {
  const path = [...above];
  let columns = 0;

  const expandSlot = (slot: Slot): SparkType => {
    if (++columns > maxColumns || path.length - above.length >= LIMITS.nesting) throw new TooLarge();
    path.push(slot);
    const isCut = path.some((ancestor) => reenters(slot.type, ancestor));
    const expanded = expandType(isCut ? recursionFallback(slot) : slot.type);
    path.pop();
    return expanded;
  };

  const expandType = (mapped: Mapped): SparkType => {
    visit?.(mapped);
    switch (mapped.kind) {
      case 'atom':
        return mapped.spark;
      case 'fallback':
        return { kind: 'string', fallback: FALLBACK_REASONS[mapped.reason] };
      case 'array':
        return { kind: 'array', element: expandSlot(mapped.element()), containsNull: mapped.element().nullable };
      case 'map':
        return {
          kind: 'map',
          key: mapped.key,
          value: expandSlot(mapped.value()),
          valueContainsNull: mapped.value().nullable,
        };
      case 'struct': {
        const fields = mapped.fields().map((field) => {
          const { name, nullable, comment } = field;
          return { name, type: expandSlot(field), nullable, ...(comment !== undefined && { comment }) };
        });
        return { kind: 'struct', fields };
      }
    }
  };

  try {
    return expandType(type);
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

/** `visit` gets each type that is spelled out. Behind the cuts of a recursive schema, the graph can have far more. */
export function expand(schema: MappedSchema, visit?: Visitor): SparkType {
  const { root } = schema;
  refuseFlaws(schema);
  const type = tryExpand(root.type, [], LIMITS.expandedColumns, visit);
  if (type) return type;
  throw root.node.error(
    `the schema expands past the limit of ${formatCount(LIMITS.expandedColumns)} columns or ` +
      `${formatCount(LIMITS.nesting)} levels. \`check\` and \`diff\` compare it without expanding it`,
  );
}
