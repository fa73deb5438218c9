import { NONE, present } from '../collections.js';
import { isObject, type JsonObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import type { Resolver } from '../documents/resolver.js';
import { isBareRef, REF_KEYWORDS } from '../documents/subschemas.js';
import { formatCount, LIMITS } from '../limits.js';
import { code, shorten } from '../wording.js';
import { allowsOnlyNull, conjoin, type Facts, gather, type Mutable, noFacts } from './facts.js';
import { ownFacts } from './own-facts.js';

export const APPLICATORS: ReadonlySet<string> = new Set([
  ...REF_KEYWORDS,
  ...['allOf', 'anyOf', 'oneOf', 'if', 'dependencies', 'dependentSchemas'],
]);

/** Gathers the facts of a schema by following the keywords that apply other schemas to the same value. */
export class FactFinder {
  private readonly byTarget = new Map<SchemaNode, Facts>();
  private readonly open: SchemaNode[] = [];
  /** A property is read twice in a row: for `required: true`, and for its type. */
  private last: Facts | undefined;
  private loopsMet = 0;
  private steps = 0;

  constructor(private readonly resolver: Resolver) {}

  factsOf(node: SchemaNode): Facts {
    if (this.last?.node === node) return this.last;
    // An error may have left the last reading half done.
    if (this.open.length > 0) this.open.length = 0;
    this.steps = 0;
    this.last = this.read(node);
    return this.last;
  }

  /** Reads through `properties: {$ref}` and `required: {$ref}`. Undefined when that `$ref` leads nowhere. */
  throughBareRef(keyword: SchemaNode): SchemaNode | undefined {
    let node: SchemaNode | undefined = keyword;
    for (let hops = 0; node && isBareRef(node); hops++) {
      node = hops < LIMITS.referenceChain ? this.resolver.resolve(node.get('$ref') as SchemaNode) : undefined;
    }
    return node;
  }

  private read(node: SchemaNode): Facts {
    const { value } = node;
    if (typeof value === 'boolean') return { ...noFacts(node), never: !value };
    if (!isObject(value)) {
      throw node.error(`expected a schema (an object, true or false), found ${code(shorten(node.text, 40))}`);
    }
    if (this.open.length > LIMITS.referenceChain) {
      throw node.error(`schemas apply one another deeper than the limit of ${LIMITS.referenceChain} levels`);
    }
    if (++this.steps > LIMITS.schemasPerValue) {
      throw node.error(
        `the schemas of one value combine past the limit of ${formatCount(LIMITS.schemasPerValue)} schemas`,
      );
    }
    this.open.push(node);
    const facts = this.combine(node, value);
    this.open.pop();
    if (value.nullable !== true) return facts;
    return { ...facts, nulls: 'admitted', nullOrigin: [node.get('nullable') as SchemaNode, ...facts.nullOrigin] };
  }

  private combine(node: SchemaNode, value: JsonObject): Facts {
    const own = ownFacts(node, value);
    let applied: Facts[] | undefined;
    // Its own properties stand among those that it inherits as they do in the file.
    let ownPosition = 0;
    for (const key in value) {
      if (key === 'properties') ownPosition = applied?.length ?? 0;
      if (key === 'properties' || key === 'required') this.noteBareRef(node.get(key) as SchemaNode, own);
      else if (APPLICATORS.has(key)) applied = [...(applied ?? []), ...this.applied(node.get(key) as SchemaNode, own)];
    }
    return applied ? conjoin(applied.toSpliced(ownPosition, 0, own), own) : own;
  }

  private applied(keyword: SchemaNode, own: Mutable<Facts>): readonly Facts[] {
    const schema = own.node;
    switch (keyword.key) {
      case 'allOf':
        return this.readList(keyword);
      case 'anyOf':
      case 'oneOf':
        return [this.union(keyword, own)];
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
    const branches = schemas.filter(({ value }) => isObject(value)).map((schema) => this.read(schema));
    if (branches.length === 0) return NONE;
    countAsPart(own);
    return [{ ...besideBranches(own.node, branches), conditionals: branches }];
  }

  private union(keyword: SchemaNode, own: Mutable<Facts>): Facts {
    const possible = this.readList(keyword).filter(({ never }) => !never);
    const branches = possible.filter((branch) => !allowsOnlyNull(branch));
    const states = possible.map(({ nulls }) => nulls);
    const nulls = states.includes('admitted') ? 'admitted' : states.includes('open') ? 'open' : 'excluded';
    const nullBranches = possible.filter(allowsOnlyNull).flatMap(({ nullOrigin }) => nullOrigin);
    const nullOrigin = nullBranches.length > 0 ? nullBranches : gather(possible, (branch) => branch.nullOrigin);
    const standsBesideType = own.declared !== undefined || own.node.get('properties') !== undefined;
    const [only] = branches;
    if (only && branches.length === 1 && !standsBesideType) return { ...only, nulls, nullOrigin };
    countAsPart(own);
    const facts: Facts = { ...besideBranches(own.node, branches), nulls, nullOrigin };
    if (only) return { ...facts, unions: [{ keyword, branches }] };
    return standsBesideType ? facts : { ...facts, declared: 0 };
  }

  private readList(keyword: SchemaNode): Facts[] {
    if (!Array.isArray(keyword.value)) throw keyword.error(`${code(keyword.key)} must be a list of schemas`);
    return keyword.items().map((item) => this.read(item));
  }

  private follow(ref: SchemaNode): Facts {
    if (typeof ref.value !== 'string') {
      const hint = ref.value === null ? ' (in YAML, put quotes around a value that starts with #)' : '';
      throw ref.error(`${code(ref.key)} must be a string${hint}`);
    }
    const target = this.resolver.resolve(ref);
    if (!target) return { ...noFacts(ref), refs: [ref], unresolved: [ref] };
    if (this.open.some((schema) => schema.isSame(target))) {
      this.loopsMet++;
      return { ...noFacts(ref), refs: [ref], loops: [ref] };
    }
    const facts = this.byTarget.get(target) ?? this.readTarget(target);
    return { ...facts, refs: [ref, ...facts.refs] };
  }

  private readTarget(target: SchemaNode): Facts {
    const loopsBefore = this.loopsMet;
    const facts = this.read(target);
    // Where a loop is cut depends on where it was entered, so such a result cannot serve another entry.
    if (this.loopsMet === loopsBefore) this.byTarget.set(target, facts);
    return facts;
  }

  private noteBareRef(keyword: SchemaNode, own: Mutable<Facts>): void {
    if (!isBareRef(keyword)) return;
    const ref = keyword.get('$ref') as SchemaNode;
    own.refs = [...own.refs, ref];
    if (!this.throughBareRef(keyword)) own.unresolved = [...own.unresolved, ref];
  }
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
    unresolved: gather(branches, ({ unresolved }) => unresolved),
  };
}
