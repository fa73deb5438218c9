import { isContainer, type Json, type JsonObject, type JsonPath, mayBeReordered } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { REF_KEYWORDS } from '../documents/subschemas.js';

const REFS: ReadonlySet<string> = new Set(REF_KEYWORDS);
const BOUND = /^(m|exclusiveM)(in|ax)imum$/;

/** Holds the text of two schemas against each other, without making a node for what is in them. */
export class SameText {
  private readonly path: string[] = [];
  private readonly refs: JsonPath[] = [];

  constructor(
    private readonly before: SchemaNode,
    private readonly after: SchemaNode,
    /** The old objects on the way to a difference, so that each level above it does not search for it again. */
    private readonly differing: Map<Json, Json>,
  ) {}

  /** Where both have a `$ref`. Undefined when they differ. */
  refsIfSame(): JsonPath[] | undefined {
    const { before, after } = this;
    if (this.differing.get(before.value) === after.value) return undefined;
    return this.sameValue(before.value, after.value) ? this.refs : undefined;
  }

  private sameValue(first: Json, second: Json): boolean {
    if (!isContainer(first) || !isContainer(second)) return first === second;
    const same = Array.isArray(first)
      ? Array.isArray(second) && this.sameItems(first, second)
      : !Array.isArray(second) && this.sameMembers(first, second);
    if (!same) this.differing.set(first, second);
    return same;
  }

  private sameItems(first: readonly Json[], second: readonly Json[]): boolean {
    return (
      first.length === second.length &&
      first.every((item, index) => {
        const other = second[index] as Json;
        return isContainer(item) ? this.sameBelow(String(index), item, other) : item === other;
      })
    );
  }

  private sameMembers(first: JsonObject, second: JsonObject): boolean {
    const keys = Object.keys(second);
    let index = 0;
    for (const key in first) {
      if (key !== keys[index++] || !this.sameMember(key, first[key] as Json, second[key] as Json)) return false;
    }
    return index === keys.length && (!mayBeReordered(keys) || this.orderIn(this.before) === this.orderIn(this.after));
  }

  private sameMember(key: string, first: Json, second: Json): boolean {
    if (isContainer(first)) return this.sameBelow(key, first, second);
    if (first !== second) return false;
    if (typeof first === 'string' && REFS.has(key)) this.refs.push([...this.path, key]);
    // A bound is read from its digits, which may differ where the doubles do not.
    const isBound = typeof first === 'number' && BOUND.test(key);
    return !isBound || this.digitsIn(this.before, key, first) === this.digitsIn(this.after, key, first);
  }

  private sameBelow(key: string, first: Json, second: Json): boolean {
    this.path.push(key);
    const same = this.sameValue(first, second);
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
