import { childOf, isContainer, isObject, type Json, type JsonPath, parsePointer } from '../../documents/json.js';
import { SchemaDocument } from '../../documents/node.js';
import { getOrCreate, unique } from '../../support/collections.js';
import { LIMITS } from '../../support/limits.js';

/**
 * A manifest as Airbyte reads it. A bare string that starts with `#/` becomes a `$ref`. An object with keys beside its
 * `$ref` becomes its target, with those keys replaced.
 */
export function withReferencesApplied({ file, revision, parsed }: SchemaDocument): SchemaDocument {
  const references = new References(parsed.value);
  const value = references.applied(parsed.value);
  return new SchemaDocument(file, revision, {
    value,
    repeatedKeys: parsed.repeatedKeys,
    lineAt: (path) => parsed.lineAt(references.asWritten(path)),
    digitsAt: (path) => parsed.digitsAt(references.asWritten(path)),
    keysAt(path) {
      const keys = new Set(Object.keys(path.reduce(childOf, value) ?? {}));
      return unique([...parsed.keysAt(references.asWritten(path)).filter((key) => keys.has(key)), ...keys]);
    },
  });
}

function targetOf(value: Json | undefined): JsonPath | undefined {
  const ref = isObject(value) ? value.$ref : value;
  return typeof ref === 'string' && ref.startsWith('#/') ? parsePointer(ref.slice(1)) : undefined;
}

class References {
  private readonly copies = new Map<Json, Json>();
  private readonly sizes = new Map<Json, number>();
  private readonly underWay = new Set<Json>();
  private inheritedValues = 0;

  constructor(private readonly root: Json) {}

  applied(value: Json): Json {
    if (!isContainer(value)) return targetOf(value) ? { $ref: value } : value;
    return getOrCreate(this.copies, value, () => {
      this.underWay.add(value);
      const copy = Array.isArray(value) ? value.map((item) => this.applied(item)) : this.merged(value);
      this.underWay.delete(value);
      return copy;
    });
  }

  /** The path in the file's text of what stands at `path` once references are applied. */
  asWritten(path: JsonPath): JsonPath {
    return path.reduce<JsonPath>((written, key) => {
      const holder = this.layersAt(written).find((layer) => childOf(this.at(layer), key) !== undefined);
      return holder ? [...holder, key] : written;
    }, []);
  }

  private merged(object: Readonly<Record<string, Json>>): Json {
    const own = Object.entries(object).map(
      ([key, member]) => [key, key === '$ref' ? member : this.applied(member)] as const,
    );
    const inherited = own.length > 1 ? this.inheritedBy(object) : undefined;
    return Object.fromEntries(
      inherited ? [...Object.entries(inherited), ...own.filter(([key]) => key !== '$ref')] : own,
    );
  }

  /** Undefined in a circle, which Airbyte refuses, and past a limit. The `$ref` then stays, and is read as JSON Schema. */
  private inheritedBy(object: Json): Json | undefined {
    const start = targetOf(object);
    const layers = start ? this.layersAt(start).map((layer) => this.at(layer)) : [];
    const target = layers.find((layer) => isObject(layer) && !(targetOf(layer) && Object.keys(layer).length === 1));
    if (!target || this.underWay.size > LIMITS.referenceChain || this.underWay.has(target)) return undefined;
    const inherited = this.applied(target);
    this.inheritedValues += this.sizeOf(inherited);
    return this.inheritedValues > LIMITS.aliasedValues ? undefined : inherited;
  }

  private sizeOf(value: Json): number {
    if (!isContainer(value)) return 1;
    return getOrCreate(this.sizes, value, () =>
      Object.values(value).reduce<number>((sum, each) => sum + this.sizeOf(each), 1),
    );
  }

  /** A place, and each that it refers to in turn. */
  private layersAt(start: JsonPath): JsonPath[] {
    const layers: JsonPath[] = [];
    for (
      let path: JsonPath | undefined = start;
      path && layers.length < LIMITS.referenceChain;
      path = targetOf(this.at(path))
    )
      layers.push(path);
    return layers;
  }

  private at(path: JsonPath): Json | undefined {
    return path.reduce(childOf, this.root);
  }
}
