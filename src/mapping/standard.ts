import { getOrCreate, lazy, NONE, present } from '../collections.js';
import type { SchemaNode } from '../documents/node.js';
import type { Resolver } from '../documents/resolver.js';
import { arrayForm, arrayOrigin, listTypeOf, tupleOf } from './arrays.js';
import { commonAtom, declaredAtom, enumAtom } from './atoms.js';
import { FactFinder } from './fact-finder.js';
import { allowsOnlyNull, conjoin, type Facts, gather, keywords, listedKinds, type Mutable, noFacts } from './facts.js';
import { type Atom, type Fallback, fallback, isAtom, type Mapped, type Slot } from './graph.js';
import { ANY, ARRAY, CONTAINER, OBJECT } from './kinds.js';
import { dictionaryOf, structOf } from './objects.js';
import type { MappingOptions } from './options.js';
import { bareSlot, pinnedType } from './pinned.js';
import { sameType } from './same-type.js';
import {
  admitsNull,
  branchesOf,
  type Context,
  type Declaration,
  isBareUnion,
  possibleKinds,
  splitUnions,
  structuralKinds,
  type Term,
  termKey,
} from './term.js';

/** The standard mapping, for the schemas of one revision. Each shared definition is mapped once. */
export class StandardMapping implements Context {
  private readonly finder: FactFinder;
  private readonly shared = new Map<string, Mapped>();
  private isComparing = false;

  constructor(
    resolver: Resolver,
    readonly options: MappingOptions,
  ) {
    this.finder = new FactFinder(resolver);
  }

  root(node: SchemaNode): Slot {
    const slot = this.slot([{ all: [node] }], NONE) ?? this.anySlot(node);
    if (slot.type.kind !== 'fallback') return slot;
    // A table needs columns: a union of objects is merged, and `properties: {}` is a struct waiting for its first.
    const terms = splitUnions([{ facts: this.factsOf(node), extras: NONE }]);
    const isObjects = terms.every(({ facts }) => structuralKinds(facts) === OBJECT);
    return { ...slot, type: (isObjects ? structOf(terms, this, true) : undefined) ?? slot.type };
  }

  factsOf(node: SchemaNode): Facts {
    return this.finder.factsOf(node);
  }

  throughBareRef(keyword: SchemaNode): SchemaNode | undefined {
    return this.finder.throughBareRef(keyword);
  }

  anySlot(node: SchemaNode): Slot {
    return bareSlot(node, fallback('any', ANY, NONE));
  }

  slot(
    declarations: readonly Declaration[],
    owners: readonly SchemaNode[],
    differing?: 'fallback',
  ): Mutable<Slot> | undefined {
    const terms: Term[] = [];
    for (const { all, extras = NONE, node } of declarations) {
      const facts = node && all.length === 0 ? noFacts(node) : this.factsOfAll(all);
      if (!facts.never)
        terms.push({ facts, extras: extras.length === 0 ? NONE : extras.map((branch) => this.factsOfAll(branch)) });
    }
    if (terms.length === 0) return undefined;
    const { facts } = terms[0] as Term;
    const isAlone = terms.length === 1;
    const whole = isAlone ? facts : conjoin(terms.map((term) => term.facts));
    return {
      name: '',
      type: this.sharedTypeOf(terms, differing === 'fallback' && this.options.unions === 'string'),
      nullable: isAlone ? admitsNull(facts) : terms.some((term) => admitsNull(term.facts)),
      node: facts.node,
      owners,
      alternatives: declarations,
      nullOrigin: whole.nullOrigin,
      refs: whole.refs,
      unresolved: whole.pin ? NONE : whole.unresolved,
      comment: whole.description,
    };
  }

  private factsOfAll(schemas: readonly SchemaNode[]): Facts {
    return schemas.length === 1
      ? this.factsOf(schemas[0] as SchemaNode)
      : conjoin(schemas.map((schema) => this.factsOf(schema)));
  }

  /** Only a `$ref` can lead to one definition twice, and sharing its type is what closes a cycle. */
  private sharedTypeOf(terms: readonly Term[], mustAgree: boolean): Mapped {
    const first = terms[0] as Term;
    if (terms.length > 1) {
      // Branches that lead to one definition would otherwise double the terms at each level.
      const distinct = new Map(terms.map((term) => [termKey(term), term]));
      return getOrCreate(this.shared, `${mustAgree} ${[...distinct.keys()].join(' ')}`, () =>
        this.typeOfSeveral([...distinct.values()], mustAgree),
      );
    }
    const { facts, extras } = first;
    const isShareable =
      (facts.refs.length > 0 && facts.parts.length + extras.length > 0) || extras.some(({ refs }) => refs.length > 0);
    return isShareable ? getOrCreate(this.shared, termKey(first), () => this.typeOf(first)) : this.typeOf(first);
  }

  private typeOf(term: Term): Mapped {
    const { facts } = term;
    const pinned = pinnedType(facts, this.options);
    if (pinned) return (isAtom(pinned, 'string') ? this.asText(term, pinned) : undefined) ?? pinned;
    const kinds = structuralKinds(facts);
    if (kinds === OBJECT) return this.objectOf([term]);
    if (kinds === ARRAY) return this.arrayOf([term]);
    if ((kinds ?? listedKinds(facts, 'enum')) === 0 && facts.nulls !== 'admitted') {
      return fallback('contradiction', 0, keywords(facts, 'type', 'enum'));
    }
    if (kinds !== undefined) return declaredAtom(facts, kinds, this.options) ?? this.fallbackOf('union', [term]);
    const listed = listedKinds(facts, 'enum');
    if (listed !== undefined) return enumAtom(facts, listed) ?? this.fallbackOf('union', [term]);
    if (isBareUnion(facts)) {
      const merged = this.options.unions === 'merge' ? this.commonType(splitUnions([term])) : undefined;
      return merged ?? this.fallbackOf('union', [term]);
    }
    if (facts.unresolved.length > 0) return fallback('unresolved', ANY, facts.unresolved);
    if (facts.loops.length > 0) return fallback('recursive', ANY, facts.loops);
    return this.fallbackOf(listedKinds(facts, 'const') === undefined ? 'any' : 'const', [term]);
  }

  /** A string that is pinned over objects or arrays holds JSON text, whose shape still matters. */
  private asText(term: Term, { origin }: Mapped): Fallback | undefined {
    const text = this.fallbackOf('pinned', [term]);
    return text.kinds !== ANY && text.kinds & CONTAINER ? { ...text, origin } : undefined;
  }

  /** A property that several branches declare, or the values of a map with several patterns. */
  private typeOfSeveral(terms: readonly Term[], mustAgree: boolean): Mapped {
    const valued = terms.filter(({ facts }) => !allowsOnlyNull(facts));
    if (valued.length <= 1) return this.typeOf(valued[0] ?? (terms[0] as Term));
    const candidates = this.options.unions === 'merge' ? splitUnions(valued) : valued;
    const common = mustAgree && !this.agree(candidates) ? undefined : this.commonType(candidates);
    return common ?? this.fallbackOf('union', valued);
  }

  private agree(terms: readonly Term[]): boolean {
    // Comparing reads the children, which can lead back to this very map.
    if (this.isComparing) return true;
    this.isComparing = true;
    try {
      const [first, ...others] = terms.map((term) => this.typeOf(term));
      return others.every((other) => sameType(first as Mapped, other));
    } finally {
      this.isComparing = false;
    }
  }

  private commonType(terms: readonly Term[]): Mapped | undefined {
    const types = terms.map((term) => this.typeOf(term));
    if (types.every((type): type is Atom => type.kind === 'atom')) return commonAtom(types);
    if (terms.some(({ facts }) => pinnedType(facts, this.options))) {
      return types.every((type) => sameType(types[0] as Mapped, type)) ? types[0] : undefined;
    }
    const kinds = terms.map(({ facts }) => structuralKinds(facts));
    if (kinds.every((kind) => kind === ARRAY)) return this.arrayOf(terms);
    const hasBoth = types.some(({ kind }) => kind === 'map') && types.some(({ kind }) => kind === 'struct');
    return kinds.every((kind) => kind === OBJECT) && !hasBoth ? this.objectOf(terms) : undefined;
  }

  private objectOf(terms: readonly Term[]): Mapped {
    return structOf(terms, this) ?? dictionaryOf(terms, this) ?? this.fallbackOf('free-object', terms);
  }

  private arrayOf(terms: readonly Term[]): Mapped {
    const forms = terms.map(({ facts }) => arrayForm(facts, this));
    if (forms.every((form) => form === 'list')) return listTypeOf(terms, this);
    if (forms.every((form) => form === 'closed-tuple')) return tupleOf(terms, this);
    return { ...this.fallbackOf('open-tuple', terms), origin: arrayOrigin(terms, 'open-tuple') };
  }

  private fallbackOf(reason: Fallback['reason'], terms: readonly Term[]): Fallback {
    const shapes = splitUnions(terms);
    const kinds = shapes.reduce((bits, { facts }) => bits | possibleKinds(facts), 0);
    const origin = gather(terms, ({ facts }) => [
      ...(isBareUnion(facts) ? facts.unions.map(({ keyword }) => keyword) : NONE),
      ...keywords(facts, 'type', 'enum', 'const', 'not'),
    ]);
    return fallback(
      reason,
      kinds,
      origin,
      lazy(() => this.hiddenIn(shapes)),
    );
  }

  private hiddenIn(shapes: readonly Term[]): Mapped[] {
    const objects = shapes.filter(({ facts }) => possibleKinds(facts) & OBJECT);
    const withBranches = objects.flatMap((term) => [
      term,
      ...branchesOf(term).map((facts) => ({ facts, extras: NONE })),
    ]);
    const maps = withBranches.filter((term) => dictionaryOf([term], this));
    const arrays = shapes.filter(({ facts }) => (structuralKinds(facts) ?? 0) & ARRAY);
    const lists = arrays.filter(({ facts }) => arrayForm(facts, this) === 'list');
    const tuples = arrays.filter((term) => !lists.includes(term));
    return present<Mapped>([
      structOf(objects, this),
      maps.length > 0 ? dictionaryOf(maps, this) : undefined,
      lists.length > 0 ? listTypeOf(lists, this) : undefined,
      tuples.length > 0 ? tupleOf(tuples, this) : undefined,
    ]);
  }
}
