import type { Json } from '../../documents/json.js';
import { isObject, type JsonObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import type { Resolver } from '../../documents/resolver.js';
import { isBareRef, REF_KEYWORDS } from '../../documents/subschemas.js';
import { getOrCreate, NONE, present } from '../../support/collections.js';
import { attempt, DriftError, UnreadableError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { code, formatCount, shorten } from '../../support/wording.js';
import type { Budget } from './budget.js';
import { FactCache } from './fact-cache.js';
import {
  allowsOnlyNull,
  conjoin,
  type Facts,
  flawAt,
  type Gap,
  gather,
  type Mutable,
  matchesNothing,
  noFacts,
} from './facts.js';
import { constrainsValues, noteFlaw, ownFacts, spellsFalse } from './own-facts.js';
import { isLoneConst } from './term.js';

export const APPLICATORS: ReadonlySet<string> = new Set([
  ...REF_KEYWORDS,
  ...['allOf', 'anyOf', 'oneOf', 'if', 'dependencies', 'dependentSchemas'],
]);

/** Gathers the facts of a schema by following the keywords that apply other schemas to the same value. */
export class FactFinder {
  private readonly readings = new FactCache();
  private readonly lists = new Set<SchemaNode>();
  private properties = 0;
  private readonly destinations = new Map<SchemaNode, SchemaNode | Gap>();

  constructor(
    private readonly resolver: Resolver,
    /** The keywords that bear on a type only because an option names them. */
    private readonly hints: readonly string[],
    private readonly budget: Budget,
  ) {}

  factsOf(node: SchemaNode): Facts {
    return this.readings.recall(node, () => this.read(node));
  }

  /** Whether it is the schema `false`, also through `$ref` and `allOf`. */
  isFalse(node: SchemaNode): boolean {
    return this.findApplied(node, ({ value }) => spellsFalse(value)) !== undefined;
  }

  /** Whether it is the schema `true` in any spelling, also through `$ref` and `allOf`. */
  isTrue(node: SchemaNode): boolean {
    const constrains = ({ value }: SchemaNode): boolean =>
      isObject(value)
        ? Object.keys(value).some((key) => key !== '$ref' && key !== 'allOf' && constrainsValues(key))
        : value !== true;
    if (this.findApplied(node, constrains)) return false;
    const { parts, gaps, loops } = this.factsOf(node);
    return parts.length + gaps.length + loops.length === 0;
  }

  /**
   * The first schema that passes `test` among those that always apply with this one. It is asked of every field, so it
   * gathers no facts: behind a `$ref` there may be a union of thousands.
   */
  findApplied(node: SchemaNode, test: (schema: SchemaNode) => boolean): SchemaNode | undefined {
    if (!appliesOthers(node.value)) return test(node) ? node : undefined;
    const applied = new Set([node]);
    for (const schema of applied) {
      if (test(schema)) return schema;
      this.budget.spend(0.1);
      const targets = present(REF_KEYWORDS.map((keyword) => schema.get(keyword))).map((ref) => this.destinationOf(ref));
      for (const next of [...targets, ...(schema.get('allOf')?.items() ?? NONE), ...soleBranchesOf(schema)])
        if (!('node' in next)) applied.add(next);
    }
    return undefined;
  }

  /** Throws before the properties of one schema would fill the memory. */
  countProperties(list: SchemaNode): void {
    if (this.lists.has(list) || !isObject(list.value)) return;
    this.lists.add(list);
    this.properties += Object.keys(list.value).length;
    if (this.properties > LIMITS.properties)
      throw list.error(`the schema has more properties than the limit of ${formatCount(LIMITS.properties)}`);
  }

  /** Reads through `properties: {$ref}` and `required: {$ref}`. Undefined when that `$ref` leads nowhere. */
  throughBareRef(keyword: SchemaNode): SchemaNode | undefined {
    let node: SchemaNode | undefined = keyword;
    for (let hops = 0; node && isBareRef(node); hops++) {
      const destination = this.destinationOf(node.get('$ref') as SchemaNode);
      node = hops < LIMITS.referenceChain && !('node' in destination) ? destination : undefined;
    }
    return node;
  }

  private read(node: SchemaNode): Facts {
    const { value } = node;
    if (typeof value === 'boolean') return { ...noFacts(node), never: !value };
    if (!isObject(value)) {
      const message = `expected a schema (an object, true or false), found ${code(shorten(node.text, 40))}`;
      return { ...noFacts(node), gaps: [flawAt(node, message)] };
    }
    const facts = this.combine(node, value);
    this.budget.spend(1 + (facts.parts.length + facts.refs.length) / 20);
    // OpenAPI 3.0 has the first, and Swagger and NJsonSchema have the second.
    const flag = value.nullable === true ? 'nullable' : value['x-nullable'] === true ? 'x-nullable' : undefined;
    return flag
      ? { ...facts, nulls: 'admitted', nullOrigin: [node.get(flag) as SchemaNode, ...facts.nullOrigin] }
      : facts;
  }

  private combine(node: SchemaNode, value: JsonObject): Facts {
    const own = ownFacts(node, value);
    if (this.hints.some((hint) => Object.hasOwn(value, hint))) countAsPart(own);
    let applied: Facts[] | undefined;
    // Its own properties stand among those that it inherits as they do in the file.
    let ownPosition = 0;
    for (const key in value) {
      if (key === 'properties') ownPosition = applied?.length ?? 0;
      if (key === 'properties' || key === 'required') this.checkList(node.get(key) as SchemaNode, own);
      else if (APPLICATORS.has(key)) applied = [...(applied ?? []), ...this.applied(node.get(key) as SchemaNode, own)];
    }
    return applied ? conjoin(applied.toSpliced(ownPosition, 0, own), own) : own;
  }

  private applied(keyword: SchemaNode, own: Mutable<Facts>): readonly Facts[] {
    const schema = own.node;
    switch (keyword.key) {
      case 'allOf':
      case 'anyOf':
      case 'oneOf': {
        if (!Array.isArray(keyword.value)) {
          noteFlaw(own, keyword, `${code(keyword.key)} must be a list of schemas`);
          return NONE;
        }
        const listed = keyword.items().map((item) => this.factsOf(item));
        return keyword.key === 'allOf' ? listed : [unionOf(keyword, listed, own)];
      }
      case 'if':
        return this.conditional(present([schema.get('then'), schema.get('else')]), own);
      case 'dependencies':
      case 'dependentSchemas':
        return this.conditional(keyword.members(), own);
      default:
        return [this.follow(keyword)];
    }
  }

  private conditional(schemas: readonly SchemaNode[], own: Mutable<Facts>): readonly Facts[] {
    const branches = schemas.filter(({ value }) => isObject(value)).map((schema) => this.factsOf(schema));
    if (branches.length === 0) return NONE;
    countAsPart(own);
    return [{ ...besideBranches(own.node, branches), conditionals: branches }];
  }

  private follow(ref: SchemaNode): Facts {
    const target = this.destinationOf(ref);
    if ('node' in target) return { ...noFacts(ref), refs: [{ ref, target: undefined }], gaps: [target] };
    if (this.readings.loopsBackTo(target)) return { ...noFacts(ref), refs: [{ ref, target }], loops: [ref] };
    const facts = this.factsOf(target);
    return { ...facts, refs: facts.refs.toSpliced(0, 0, { ref, target }) };
  }

  private destinationOf(ref: SchemaNode): SchemaNode | Gap {
    return getOrCreate(this.destinations, ref, () => {
      if (typeof ref.value !== 'string') {
        const hint = ref.value === null ? ' (in YAML, put quotes around a value that starts with #)' : '';
        return flawAt(ref, `${code(ref.key)} must be a string${hint}`);
      }
      const target = attempt(() => this.resolver.resolve(ref));
      if (target instanceof UnreadableError) throw target;
      if (target instanceof DriftError) return { node: ref, flaw: () => target };
      return target ?? { node: ref, hasDocument: this.resolver.resourceOf(ref) !== undefined };
    });
  }

  /** `properties` and `required` may be a `$ref` to the list. */
  private checkList(keyword: SchemaNode, own: Mutable<Facts>): void {
    const list = this.throughBareRef(keyword);
    if (list !== keyword) {
      const ref = keyword.get('$ref') as SchemaNode;
      const destination = this.destinationOf(ref);
      own.refs = [...own.refs, { ref, target: list }];
      if (!list) own.gaps = [...own.gaps, 'node' in destination ? destination : { node: ref }];
    }
    if (keyword.key === 'properties' && list && list.value !== null && !isObject(list.value)) {
      noteFlaw(own, list, '`properties` must be an object that maps names to schemas');
    }
  }
}

/** A union in its normal form: no branch that matches nothing, null as nullability, and one branch as that schema. */
function unionOf(keyword: SchemaNode, listed: readonly Facts[], own: Mutable<Facts>): Facts {
  const possible = listed.filter((branch) => !matchesNothing(branch));
  const branches = possible.filter((branch) => !allowsOnlyNull(branch));
  const states = possible.map(({ nulls }) => nulls);
  const nulls = states.includes('admitted') ? 'admitted' : states.includes('open') ? 'open' : 'excluded';
  const nullBranches = possible.filter(allowsOnlyNull).flatMap(({ nullOrigin }) => nullOrigin);
  const nullOrigin = nullBranches.length > 0 ? nullBranches : gather(possible, (branch) => branch.nullOrigin);
  const standsBesideType = own.declared !== undefined || own.node.get('properties') !== undefined;
  const [only] = branches;
  // A constant stays a branch, because a union of constants has the type that a lone `const` lacks.
  if (only && branches.length === 1 && !standsBesideType && !isLoneConst(only)) return { ...only, nulls, nullOrigin };
  countAsPart(own);
  const facts: Facts = { ...besideBranches(own.node, branches), nulls, nullOrigin };
  if (only) return { ...facts, unions: [{ keyword, branches }] };
  return standsBesideType ? facts : { ...facts, declared: 0 };
}

/** A schema with branches bears on the type even with no other keyword, and must not pass for a bare `$ref`. */
function countAsPart(own: Mutable<Facts>): void {
  own.parts = [own.node];
}

/** Branches do not all apply, but what hides behind their `$ref`s still bears on this value. */
function besideBranches(node: SchemaNode, branches: readonly Facts[]): Facts {
  return {
    ...noFacts(node),
    refs: gather(branches, ({ refs }) => refs),
    gaps: gather(branches, ({ gaps }) => gaps),
  };
}

/** A union of a schema and null stands for that schema. */
function soleBranchesOf(schema: SchemaNode): SchemaNode[] {
  return present([schema.get('anyOf'), schema.get('oneOf')]).flatMap((union) => {
    const branches =
      Array.isArray(union.value) && union.value.length <= 2
        ? union.items().filter((branch) => branch.get('type')?.value !== 'null')
        : [];
    return branches.length === 1 && isObject(branches[0]?.value) ? branches : [];
  });
}

function appliesOthers(value: Json): boolean {
  if (isObject(value)) for (const key in value) if (APPLICATORS.has(key)) return true;
  return false;
}
