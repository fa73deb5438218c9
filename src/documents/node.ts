import { getOrCreate, groupBy, NONE } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import { code } from '../support/wording.js';
import type { RepeatedKey } from './json.js';
import {
  childOf,
  isObject,
  type Json,
  type JsonPath,
  mayBeReordered,
  type Parsed,
  parsePointer,
  pointerSegment,
} from './json.js';

/** Gives undefined for a schema that is held elsewhere than in the repository. */
export type Import = () => SchemaNode | undefined;

export class SchemaDocument {
  readonly root: SchemaNode;
  /** The schemas in it for which `#` means themselves, as a stream's does in a catalog. */
  readonly standalone = new Set<SchemaNode>();
  /** The schemas that its container binds to addresses, as the `references` of a registry entry do. */
  readonly imports = new Map<string, Import>();

  constructor(
    readonly file: string,
    /** The id of the revision that it was read from. */
    readonly revision: string,
    readonly parsed: Parsed,
    /** For a document that stands in a string of its file: that string's pointer. */
    readonly pointer = '',
  ) {
    this.root = new SchemaNode(this, parsed.value, undefined, '');
  }
}

let nodesMade = 0;

/** A value in a document, which knows where it stands. One place has one node, so nodes can be compared and be keys. */
export class SchemaNode {
  /** A short name for it in a key. */
  readonly serial = nodesMade++;
  private children: Map<string, SchemaNode> | undefined;
  private targets: Map<string, SchemaNode | undefined> | undefined;
  private knownPointer: string | undefined;

  constructor(
    readonly document: SchemaDocument,
    readonly value: Json,
    readonly parent: SchemaNode | undefined,
    readonly key: string,
  ) {}

  get(key: string): SchemaNode | undefined {
    const value = childOf(this.value, key);
    return value === undefined ? undefined : this.child(key, value);
  }

  at(path: JsonPath): SchemaNode | undefined {
    return path.reduce<SchemaNode | undefined>((node, key) => node?.get(key), this);
  }

  /** What a JSON pointer leads to from here. A schema may refer to one definition a thousand times. */
  pointedTo(pointer: string): SchemaNode | undefined {
    this.targets ??= new Map();
    return getOrCreate(this.targets, pointer, () => this.at(parsePointer(pointer)));
  }

  /** The items of an array; nothing for other values. */
  items(): readonly SchemaNode[] {
    if (!Array.isArray(this.value)) return NONE;
    return this.value.map((item, index) => this.child(String(index), item));
  }

  /** The members of an object in the file's order; nothing for other values. */
  members(): readonly SchemaNode[] {
    const { value } = this;
    if (!isObject(value)) return NONE;
    let keys = Object.keys(value);
    if (mayBeReordered(keys)) keys = this.document.parsed.keysAt(this.path);
    return keys.map((key) => this.child(key, value[key] as Json));
  }

  get path(): JsonPath {
    const keys: string[] = [];
    for (let node: SchemaNode = this; node.parent; node = node.parent) keys.push(node.key);
    return keys.reverse();
  }

  get pointer(): string {
    this.knownPointer ??= this.parent ? this.parent.pointer + pointerSegment(this.key) : this.document.pointer;
    return this.knownPointer;
  }

  /** Unique within one revision. */
  get id(): string {
    return `${this.document.file}#${this.pointer}`;
  }

  get file(): string {
    return this.document.file;
  }

  get line(): number {
    return this.document.parsed.lineAt(this.path);
  }

  /** The value as JSON text, a number with its digits as written. */
  get text(): string {
    if (typeof this.value !== 'number') return JSON.stringify(this.value);
    return this.document.parsed.digitsAt(this.path) ?? String(this.value);
  }

  /** For objects and arrays only: equal scalars in one file also pass. */
  isSame(other: SchemaNode): boolean {
    return this.value === other.value && this.document === other.document;
  }

  error(message: string): DriftError {
    return new DriftError(message, { file: this.file, line: this.line });
  }

  isWithin(ancestor: SchemaNode): boolean {
    for (let node: SchemaNode | undefined = this; node; node = node.parent) if (node === ancestor) return true;
    return false;
  }

  private child(key: string, value: Json): SchemaNode {
    this.children ??= new Map();
    let child = this.children.get(key);
    if (!child) {
      child = new SchemaNode(this.document, value, this, key);
      this.children.set(key, child);
    }
    return child;
  }
}

function conflictsIn(document: SchemaDocument | undefined): readonly RepeatedKey[] {
  return document?.parsed.repeatedKeys.filter(({ isConflict }) => isConflict) ?? NONE;
}

/** The error for a key that has two values in `document`, unless it had them in `earlier` too. */
export function newConflict(document: SchemaDocument, earlier?: SchemaDocument): DriftError | undefined {
  // Not by the whole path, so that moving an object does not make its flaw new.
  const identity = ({ path }: RepeatedKey): string | undefined => path.at(-1);
  const old = groupBy(conflictsIn(earlier), identity);
  for (const [key, alike] of groupBy(conflictsIn(document), identity)) {
    const known = (old.get(key) ?? NONE).map(({ path }) => path.join('/'));
    if (alike.length <= known.length) continue;
    const { line, firstLine } =
      alike.find(({ path }) => !known.includes(path.join('/'))) ?? (alike.at(-1) as RepeatedKey);
    const message = `duplicate key ${code(key ?? '')}, with another value than on line ${firstLine}`;
    return new DriftError(message, { file: document.file, line });
  }
  return undefined;
}

export function refuseNewConflict(document: SchemaDocument, earlier?: SchemaDocument): void {
  const conflict = newConflict(document, earlier);
  if (conflict) throw conflict;
}
