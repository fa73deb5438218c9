import { isContainer, type Json, type JsonObject, type JsonPath, mayBeReordered } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { REF_KEYWORDS } from '../documents/subschemas.js';
import type { KeywordTest } from '../mapping/options.js';

const REFS: ReadonlySet<string> = new Set(REF_KEYWORDS);
const HOLDS_ONE_SCHEMA = /^((additional|unevaluated)(Items|Properties)|items|contains|contentSchema|then|else)$/;
const BOUND = /^(m|exclusiveM)(in|ax)imum$/;

const NO_KEYWORDS: ReadonlySet<string> = new Set();

export interface TextComparison {
  /** Where both have a `$ref`. Undefined when their texts differ. */
  readonly refs: readonly JsonPath[] | undefined;
  /** The keywords that differ and were passed over, as no mapping reads them. */
  readonly passed: ReadonlySet<string>;
}

/** Holds the text of two schemas against each other, without making a node for what is in them. */
export class SameText {
  private readonly path: string[] = [];
  private readonly refs: JsonPath[] = [];
  private passed = NO_KEYWORDS;

  constructor(
    private readonly before: SchemaNode,
    private readonly after: SchemaNode,
    /** The old objects on the way to a difference, so that each level above it does not search for it again. */
    private readonly differing: Map<Json, Json>,
    private readonly isUnread: KeywordTest,
  ) {}

  compare(): TextComparison {
    const { before, after } = this;
    const isSame = this.differing.get(before.value) !== after.value && this.sameValue(before.value, after.value, false);
    return { refs: isSame ? this.refs : undefined, passed: this.passed };
  }

  /** `holdsNames` is for an object such as `properties`, where a key like `title` is no keyword. */
  private sameValue(first: Json, second: Json, holdsNames: boolean): boolean {
    if (!isContainer(first) || !isContainer(second)) return first === second;
    const same = Array.isArray(first)
      ? Array.isArray(second) && this.sameItems(first, second)
      : !Array.isArray(second) && this.sameMembers(first, second, holdsNames);
    if (!same) this.differing.set(first, second);
    return same;
  }

  private sameItems(first: readonly Json[], second: readonly Json[]): boolean {
    return (
      first.length === second.length &&
      first.every((item, index) => {
        const other = second[index] as Json;
        return isContainer(item) ? this.sameBelow(String(index), item, other, false) : item === other;
      })
    );
  }

  private sameMembers(first: JsonObject, second: JsonObject, holdsNames: boolean): boolean {
    const keys = Object.keys(second);
    const passes = (key: string): boolean => {
      const isUnread = !holdsNames && this.isUnread(key, first[key]) && this.isUnread(key, second[key]);
      if (isUnread && first[key] !== second[key]) this.passed = new Set(this.passed).add(key);
      return isUnread;
    };
    let index = 0;
    for (const key in first) {
      if (keys[index] !== key) {
        if (passes(key)) continue;
        while (index < keys.length && keys[index] !== key && passes(keys[index] as string)) index++;
      }
      if (key !== keys[index++]) return false;
      if (!this.sameMember(key, first[key] as Json, second[key] as Json, holdsNames) && !passes(key)) return false;
    }
    for (; index < keys.length; index++) if (!passes(keys[index] as string)) return false;
    return !mayBeReordered(keys) || this.orderIn(this.before) === this.orderIn(this.after);
  }

  private sameMember(key: string, first: Json, second: Json, isName: boolean): boolean {
    if (isContainer(first)) return this.sameBelow(key, first, second, !isName && !HOLDS_ONE_SCHEMA.test(key));
    if (first !== second) return false;
    if (typeof first === 'string' && REFS.has(key)) this.refs.push([...this.path, key]);
    // A bound is read from its digits, which may differ where the doubles do not.
    const isBound = typeof first === 'number' && BOUND.test(key);
    return !isBound || this.digitsIn(this.before, key, first) === this.digitsIn(this.after, key, first);
  }

  private sameBelow(key: string, first: Json, second: Json, holdsNames: boolean): boolean {
    this.path.push(key);
    const same = this.sameValue(first, second, holdsNames);
    this.path.pop();
    return same;
  }

  private orderIn({ document, path }: SchemaNode): string {
    return JSON.stringify(document.parsed.keysAt([...path, ...this.path]));
  }

  private digitsIn({ document, path }: SchemaNode, key: string, value: Json): string {
    return document.parsed.digitsAt([...path, ...this.path, key]) ?? String(value);
  }
}
