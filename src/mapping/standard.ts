import { isObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { getOrCreate, lazy, NONE, uniqueBy } from '../support/collections.js';
import { arrayForm, arrayOrigin, isList, listTypeOf, tupleOf } from './arrays.js';
import { commonAtom, declaredAtom, listedAtom, sharedAtom } from './atoms.js';
import { sameType } from './compare-types.js';
import type { Inside } from './content.js';
import { contentOfTerms, insideOf } from './content.js';
import type { Budget } from './facts/budget.js';
import type { FactFinder } from './facts/fact-finder.js';
import {
  allowsOnlyNull,
  conjoin,
  type Facts,
  type Gap,
  gather,
  isContradiction,
  keywords,
  listedKinds,
  noFacts,
} from './facts/facts.js';
import { ANY, ARRAY, CONTAINER, type Kinds, OBJECT } from './facts/kinds.js';
import { BEARS_ON_TYPE } from './facts/own-facts.js';
import {
  admitsNull,
  type Declaration,
  isBareUnion,
  isLoneConst,
  possibleKinds,
  splitUnions,
  structuralKinds,
  type Term,
  termKey,
  termOf,
} from './facts/term.js';
import type { Context } from './graph.js';
import { type Atom, type Fallback, fallback, isAtom, type Mapped, type Slot } from './graph.js';
import { LazySlot, type SlotDetails } from './lazy-slot.js';
import { dictionaryOf } from './maps.js';
import { requiresForbiddenKey, structOf } from './objects.js';
import type { MappingOptions, TypeRule } from './options.js';
import { bareSlot, pinnedType } from './pinned.js';
import { sameAtomicType } from './spark/names.js';
import { isIntegerKind } from './spark/types.js';
import { typeRulesOf } from './type-rules.js';

const UNDER_PINS: Partial<MappingOptions> = { types: [], formats: {} };

/** The standard mapping of one schema. Each shared definition is mapped once, and only when it is asked for. */
export class StandardMapping implements Context {
  private readonly shared = new Map<string, Mapped>();
  /**
   * Whether a tuple or a map has one type inside depends on types that may lead back to it. So they are compared in a
   * draft of the mapping, which does not ask that question again.
   */
  private readonly draft = lazy(() => new StandardMapping(this.finder, this.options, this.types, this.budget, true));
  private readonly insides = new Map<string, Inside>();
  private readonly variants = new Map<Partial<MappingOptions>, StandardMapping>();
  private readonly rules: readonly TypeRule[];

  constructor(
    readonly finder: FactFinder,
    readonly options: MappingOptions,
    /** The rules of the format that holds the schema. */
    private readonly types: readonly TypeRule[],
    readonly budget: Budget,
    private readonly isDraft = false,
  ) {
    this.rules = typeRulesOf(options, types);
  }

  root(node: SchemaNode): Slot {
    if (this.factsOf(node).never) return this.anySlot(node);
    const declarations = [{ all: [node] }];
    const type = this.rootTypeOf(node);
    const traits: SlotDetails = {
      ...this.traitsOf(declarations),
      typeUnder: (options) => (options ? this.under(options).rootTypeOf(node) : type),
    };
    return new LazySlot(() => traits, NONE, declarations);
  }

  private rootTypeOf(node: SchemaNode): Mapped {
    const whole: Term = { facts: this.factsOf(node), extras: NONE };
    const type = this.sharedTypeOf([whole], false);
    if (type.kind !== 'fallback') return type;
    // A table needs columns: a union of objects is merged, and `properties: {}` is a struct waiting for its first.
    const terms = splitUnions([whole], this.budget);
    if (!terms.every(({ facts }) => structuralKinds(facts) === OBJECT)) return type;
    const struct = structOf(whole.facts.unions.length > 1 ? [whole] : terms, this, true);
    return struct ? this.withContent(struct, [whole]) : type;
  }

  /** The facts of a schema are the same under any options, so they are not read again. */
  private under(options: Partial<MappingOptions> | undefined): StandardMapping {
    if (!options) return this;
    return getOrCreate(
      this.variants,
      options,
      () =>
        new StandardMapping(
          this.finder,
          { ...this.options, ...options },
          options === UNDER_PINS ? NONE : this.types,
          this.budget.anew(),
        ),
    );
  }

  factsOf(node: SchemaNode): Facts {
    return this.finder.factsOf(node);
  }

  insideOf(term: Term, kind: Kinds): Inside {
    // What stands beside a union, such as its `discriminator`, says nothing of a branch's members.
    const facts = {
      ...term.facts,
      parts: term.facts.parts.filter(
        ({ value }) => isObject(value) && Object.keys(value).some((key) => BEARS_ON_TYPE.has(key)),
      ),
    };
    return getOrCreate(this.insides, `${kind} ${termKey({ ...term, facts })}`, () => insideOf(term, kind, this));
  }

  anySlot(node: SchemaNode): Slot {
    return bareSlot(node, fallback('any', ANY, NONE));
  }

  slot(
    declarations: readonly Declaration[],
    owners: readonly SchemaNode[],
    differing?: 'fallback',
  ): LazySlot | undefined {
    const allowsValue = ({ all }: Declaration): boolean => !all.some((schema) => this.finder.isFalse(schema));
    if (!declarations.some(allowsValue)) return undefined;
    return new LazySlot(() => this.traitsOf(declarations, differing), owners, declarations);
  }

  private traitsOf(declarations: readonly Declaration[], differing?: 'fallback'): SlotDetails {
    const terms = this.termsOf(declarations);
    const { facts } = terms[0] as Term;
    const whole = terms.length === 1 ? facts : conjoin(terms.map((term) => term.facts));
    const inBranches = declarations.flatMap(({ extras = NONE }) => extras.map((all) => this.factsOfAll(all)));
    const { refs, gaps } = inBranches.length === 0 ? whole : conjoin([whole, ...inBranches]);
    return {
      node: facts.node,
      nullable: terms.some((term) => admitsNull(term.facts, this.budget)),
      nullOrigin: whole.nullOrigin,
      refs,
      gaps: whole.pin ? gaps.filter(({ flaw }) => flaw) : gaps,
      comment: whole.description,
      typeUnder: (options) => {
        const mapping = this.under(options);
        return mapping.sharedTypeOf(terms, differing === 'fallback' && mapping.options.unions === 'string');
      },
    };
  }

  shareType(declarations: readonly Declaration[]): boolean {
    const terms = this.termsOf(declarations);
    if (terms.length === 0) return false;
    const atoms = this.atomsOf(terms);
    if (!atoms) return !this.isDraft && this.agree(terms);
    // Bounds alone do not make positions unlike, just as they do not make branches so.
    const { spark } = atoms[0] as Atom;
    return atoms.every((atom) =>
      isIntegerKind(spark.kind) ? isIntegerKind(atom.spark.kind) : sameAtomicType(atom.spark, spark),
    );
  }

  private termsOf(declarations: readonly Declaration[]): Term[] {
    const terms: Term[] = [];
    for (const { all, extras = NONE, node } of declarations) {
      this.budget.spend(1 + all.length + extras.length);
      const facts = node && all.length === 0 ? noFacts(node) : this.factsOfAll(all);
      if (!facts.never)
        terms.push(
          termOf(
            facts,
            extras.map((branch) => this.factsOfAll(branch)),
          ),
        );
    }
    return terms;
  }

  private factsOfAll(schemas: readonly SchemaNode[]): Facts {
    return schemas.length === 1
      ? this.factsOf(schemas[0] as SchemaNode)
      : conjoin(schemas.map((schema) => this.factsOf(schema)));
  }

  /** Only a `$ref` can lead to one definition twice, and sharing its type is what closes a cycle. */
  private sharedTypeOf(terms: readonly Term[], mustAgree: boolean): Mapped {
    const distinct = terms.length === 1 ? terms : uniqueBy(terms, termKey);
    const first = distinct[0] as Term;
    if (distinct.length > 1) {
      const key = `${mustAgree}|${distinct.map(termKey).join('|')}`;
      return getOrCreate(this.shared, key, () => this.withContent(this.typeOfSeveral(distinct, mustAgree), distinct));
    }
    const create = (): Mapped => this.withContent(this.typeOf(first), distinct);
    const { facts, extras } = first;
    const isShareable = extras.length > 0 || (facts.refs.length > 0 && facts.parts.length > 0);
    return isShareable ? getOrCreate(this.shared, termKey(first), create) : create();
  }

  private withContent(type: Mapped, terms: readonly Term[]): Mapped {
    const isPlain = ({ facts }: Term): boolean => facts.unions.length + keywords(facts, 'contentSchema').length === 0;
    if (type.kind === 'atom' && terms.every(isPlain)) return type;
    return Object.assign(type, { content: lazy(() => contentOfTerms(terms, this)) });
  }

  private typeOf(term: Term): Mapped {
    const { facts } = term;
    const pinned = pinnedType(facts, this.rules);
    if (pinned && isAtom(pinned, 'string')) return this.asText(term, pinned) ?? pinned;
    // A pin is also the way round a schema that is too tangled, so what lies under it has a budget of its own.
    const unpinned = (): Mapped =>
      this.under(UNDER_PINS).sharedTypeOf([{ ...term, facts: { ...facts, pin: undefined } }], false);
    if (pinned) return { ...pinned, unpinned: lazy(unpinned) };
    const kinds = structuralKinds(facts);
    if (kinds === OBJECT) return this.objectOf([term]);
    if (kinds === ARRAY) return this.arrayOf([term]);
    if (isContradiction(facts)) return fallback('contradiction', 0, keywords(facts, 'type', 'enum'));
    if (kinds !== undefined) return declaredAtom(facts, kinds, this.options) ?? this.fallbackOf('union', [term]);
    const listed = listedKinds(facts, 'enum');
    if (listed !== undefined) return listedAtom(facts, listed) ?? this.fallbackOf('union', [term]);
    if (isBareUnion(facts)) return this.typeOfUnion(term);
    if (facts.gaps.length > 0) return unknownType(facts.gaps);
    if (facts.loops.length > 0) return fallback('recursive', ANY, facts.loops);
    return this.fallbackOf(isLoneConst(facts) ? 'const' : 'any', [term]);
  }

  private typeOfUnion(term: Term): Mapped {
    const branches = splitUnions([term], this.budget);
    const common = this.unlessUnknown(branches, (known) => {
      if (this.options.unions === 'merge') return this.commonType(known);
      const atoms = this.atomsOf(known);
      return atoms && sharedAtom(atoms);
    });
    if (common?.kind !== 'atom') return common ?? this.fallbackOf('union', [term]);
    return { ...common, origin: [...term.facts.unions.map(({ keyword }) => keyword), ...common.origin] };
  }

  /** A branch that cannot be read may or may not share the type of the others, if they have one. */
  private unlessUnknown(
    branches: readonly Term[],
    commonTypeOf: (known: readonly Term[]) => Mapped | undefined,
  ): Mapped | undefined {
    const known = branches.filter(({ facts }) => !isUnreadable(facts));
    const common = known.length > 0 ? commonTypeOf(known) : undefined;
    if (known.length === branches.length || (known.length > 0 && !common)) return common;
    return unknownType(gather(branches, ({ facts }) => facts.gaps));
  }

  /** The atomic type of each term, if each has one. Among others, a constant has the type of its value. */
  private atomsOf(terms: readonly Term[]): Atom[] | undefined {
    const atoms: Atom[] = [];
    for (const term of terms) {
      const { facts } = term;
      // A container is not mapped here: that can take this very answer.
      const kinds = this.kindsOf([term]);
      const type = !(kinds & CONTAINER) || pinnedType(facts, this.rules) ? this.typeOf(term) : undefined;
      const atom = isLoneConst(facts) && type?.kind === 'fallback' ? listedAtom(facts, kinds) : type;
      if (atom?.kind !== 'atom') return undefined;
      atoms.push(atom);
    }
    return atoms.length > 0 ? atoms : undefined;
  }

  /** A string that is pinned over objects or arrays holds JSON text, whose shape still matters. */
  private asText(term: Term, { origin }: Mapped): Fallback | undefined {
    const text = this.fallbackOf('pinned', [term]);
    return text.kinds !== ANY && text.kinds & CONTAINER ? { ...text, origin } : undefined;
  }

  /** A property that several branches declare, the positions of a tuple, or the values of several patterns. */
  private typeOfSeveral(terms: readonly Term[], mustAgree: boolean): Mapped {
    const valued = terms.filter(({ facts }) => !allowsOnlyNull(facts));
    if (valued.length <= 1) return this.typeOf(valued[0] ?? (terms[0] as Term));
    const candidates = this.options.unions === 'merge' ? splitUnions(valued, this.budget) : valued;
    const common = this.unlessUnknown(candidates, (known) =>
      mustAgree && !this.isDraft && !this.agree(known) ? undefined : this.commonType(known),
    );
    return common ?? this.fallbackOf('union', valued);
  }

  private agree(terms: readonly Term[]): boolean {
    const [first, ...others] = terms.map((term) => this.draft().sharedTypeOf([term], false));
    return others.every((other) => sameType(first as Mapped, other, this.budget));
  }

  private commonType(terms: readonly Term[]): Mapped | undefined {
    const atoms = this.atomsOf(terms);
    if (atoms) return commonAtom(atoms);
    if (terms.some(({ facts }) => pinnedType(facts, this.rules))) {
      const types = terms.map((term) => this.typeOf(term));
      return types.every((type) => sameType(types[0] as Mapped, type, this.budget)) ? types[0] : undefined;
    }
    const kinds = terms.map(({ facts }) => structuralKinds(facts));
    if (kinds.every((kind) => kind === ARRAY)) return this.arrayOf(terms);
    if (!kinds.every((kind) => kind === OBJECT)) return undefined;
    const types = terms.map((term) => this.objectOf([term]).kind);
    return types.includes('map') && types.includes('struct') ? undefined : this.objectOf(terms);
  }

  private objectOf(terms: readonly Term[]): Mapped {
    const typed = structOf(terms, this) ?? dictionaryOf(terms, this);
    if (typed) return typed;
    const free = this.fallbackOf('free-object', terms);
    return terms.every(({ facts }) => requiresForbiddenKey(facts)) ? fallback('contradiction', 0, free.origin) : free;
  }

  private arrayOf(terms: readonly Term[]): Mapped {
    if (terms.every(({ facts }) => isList(facts, this))) return listTypeOf(terms, this);
    if (terms.every(({ facts }) => arrayForm(facts, this) === 'closed-tuple')) return tupleOf(terms, this);
    return { ...this.fallbackOf('open-tuple', terms), origin: arrayOrigin(terms, 'open-tuple') };
  }

  private fallbackOf(reason: Fallback['reason'], terms: readonly Term[]): Fallback {
    const origin = gather(terms, ({ facts }) => [
      ...(isBareUnion(facts) ? facts.unions.map(({ keyword }) => keyword) : NONE),
      ...keywords(facts, 'type', 'enum', 'const', 'not'),
    ]);
    return fallback(reason, this.kindsOf(terms), origin);
  }

  private kindsOf(terms: readonly Term[]): Kinds {
    return splitUnions(terms, this.budget).reduce((bits, { facts }) => bits | possibleKinds(facts), 0);
  }
}

function isUnreadable(facts: Facts): boolean {
  return facts.gaps.length > 0 && !facts.pin && !isBareUnion(facts) && possibleKinds(facts) === ANY;
}

function unknownType(gaps: readonly Gap[]): Fallback {
  const origin = gaps.map(({ node }) => node);
  return fallback(gaps.some(({ flaw }) => flaw) ? 'flawed' : 'unresolved', ANY, origin);
}
