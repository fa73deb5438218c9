import type { SchemaNode } from '../documents/node.js';
import { lazy, NONE, unique } from '../support/collections.js';
import { attempt, DriftError } from '../support/errors.js';
import { code } from '../support/wording.js';
import { integerBounds } from './facts/bounds.js';
import { type Facts, keywords } from './facts/facts.js';
import { ANY, ARRAY, BOOLEAN, INTEGER, type Kinds, NUMBER, OBJECT, STRING } from './facts/kinds.js';
import type { Mapped, Slot } from './graph.js';
import type { TypeRule } from './options.js';
import { parseDdl } from './spark/parse-ddl.js';
import { isIntegerKind, isNumeric, type SparkType } from './spark/types.js';
import { rulingOn } from './type-rules.js';

/** The type that `x-spark-type` sets, or else the first of the rules that matches. */
export function pinnedType(facts: Facts, rules: readonly TypeRule[]): Mapped | undefined {
  const { pin } = facts;
  const ruling = pin ? { ddl: String(pin.value), origin: [pin] } : rulingOn(facts, rules);
  if (!ruling) return undefined;
  const { ddl, origin } = ruling;
  const spark = attempt(() => parseDdl(ddl));
  if (spark instanceof DriftError) throw (origin[0] ?? facts.node).error(`${code(ddl)}: ${spark.message}`);
  const type = fromSparkType(spark, unique([...origin, ...keywords(facts, 'type')]), facts.declared);
  if (type.kind !== 'atom' || !isIntegerKind(type.spark.kind)) return type;
  return { ...type, bounds: integerBounds(facts.parts) };
}

/** A type that is given, as that of a pin or of a real table is. `origin` is where findings about it point. */
export function fromSparkType(spark: SparkType, origin: readonly SchemaNode[], declared?: Kinds): Mapped {
  const slot = (type: SparkType, nullable: boolean, comment?: string): Slot => ({
    ...bareSlot(origin[0] as SchemaNode, fromSparkType(type, origin)),
    nullable,
    nullOrigin: origin,
    comment,
  });
  const container = { origin, sources: NONE };
  switch (spark.kind) {
    case 'array':
      return {
        kind: 'array',
        kinds: ARRAY,
        ...container,
        element: lazy(() => slot(spark.element, spark.containsNull)),
      };
    case 'map': {
      const value = lazy(() => slot(spark.value, spark.valueContainsNull));
      return { kind: 'map', kinds: OBJECT, ...container, key: spark.key, value };
    }
    case 'struct': {
      const fields = lazy(() =>
        spark.fields.map(({ name, type, nullable, comment }) => ({ ...slot(type, nullable, comment), name })),
      );
      return { kind: 'struct', kinds: declared === ARRAY ? ARRAY : OBJECT, ...container, fields };
    }
    default:
      return { kind: 'atom', spark, kinds: declared ?? usualKinds(spark), origin, isSet: true };
  }
}

/** A nullable slot that no schema of its own describes. */
export function bareSlot(node: SchemaNode, type: Mapped): Slot {
  return {
    name: '',
    type,
    nullable: true,
    node,
    owners: NONE,
    alternatives: NONE,
    nullOrigin: NONE,
    refs: NONE,
    gaps: NONE,
    comment: undefined,
  };
}

function usualKinds(spark: SparkType): Kinds {
  if (isNumeric(spark)) return isIntegerKind(spark.kind) ? INTEGER : NUMBER;
  if (spark.kind === 'boolean') return BOOLEAN;
  if (spark.kind === 'void') return 0;
  return spark.kind === 'variant' ? ANY : STRING;
}
