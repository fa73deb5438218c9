import { isObject, type Json, type JsonObject, setOwn } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import type { Resolver } from '../../documents/resolver.js';
import { isBareRef, REF_KEYWORDS } from '../../documents/subschemas.js';

const MAX_SUBSCHEMAS = 200;
const ASSERTIONS =
  /^(type|enum|const|format|pattern|multipleOf|uniqueItems|dependentRequired|(min|max)(imum|Length|Items|Properties|Contains))$/;
const ON_SAME_VALUE = /^(allOf|anyOf|oneOf|not|if|then|else)$/;
const ON_CHILDREN =
  /^(items|additionalItems|unevaluatedItems|contains|additionalProperties|unevaluatedProperties|propertyNames)$/;

export class CannotCheck extends Error {}

/**
 * Copies a schema of any draft into self-contained 2019-09. It keeps only what can apply to the given values,
 * which keeps the copy small and ends recursion.
 */
export class Copier {
  private copied = 0;

  constructor(private readonly resolver: Resolver) {}

  copy(node: SchemaNode, values: readonly Json[]): Json {
    if (values.length === 0 || !isObject(node.value)) return values.length === 0 || node.value;
    if (++this.copied > MAX_SUBSCHEMAS) throw new CannotCheck();
    const own: JsonObject = {};
    const referred: Json[] = [];
    for (const keyword of node.members()) {
      if ((REF_KEYWORDS as readonly string[]).includes(keyword.key))
        referred.push(this.copy(this.follow(keyword), values));
      else this.copyKeyword(keyword, values, own);
    }
    this.modernize(node, own, values);
    if (referred.length === 0) return own;
    if (Object.keys(own).length === 0) return allOf(referred);
    own.allOf = [...((own.allOf as Json[] | undefined) ?? []), ...referred];
    return own;
  }

  private copyKeyword(keyword: SchemaNode, values: readonly Json[], own: JsonObject): void {
    const { key, value } = keyword;
    if (ASSERTIONS.test(key)) {
      if (value !== 'any' || key !== 'type') own[key] = value;
    } else if (ON_SAME_VALUE.test(key)) {
      own[key] = this.copyEach(keyword, values);
    } else if (ON_CHILDREN.test(key)) {
      own[key] = this.copyEach(keyword, childrenOf(values));
    } else if (key === 'required' && typeof value !== 'boolean') {
      own.required = this.throughBareRef(keyword).value;
    } else if (/^(properties|patternProperties|dependencies|dependentSchemas)$/.test(key)) {
      own[key] = this.copyNamed(keyword, values);
    }
  }

  private copyEach(keyword: SchemaNode, values: readonly Json[]): Json {
    return Array.isArray(keyword.value)
      ? keyword.items().map((item) => this.copy(item, values))
      : this.copy(keyword, values);
  }

  private copyNamed(keyword: SchemaNode, values: readonly Json[]): JsonObject {
    const copies: JsonObject = {};
    const objects = values.filter(isObject);
    for (const member of objects.length > 0 ? this.throughBareRef(keyword).members() : []) {
      const holders = objects.filter((object) => Object.hasOwn(object, member.key));
      if (keyword.key === 'patternProperties') setOwn(copies, member.key, this.copy(member, childrenOf(objects)));
      else if (holders.length < objects.length && member.get('required')?.value === true) throw new CannotCheck();
      else if (holders.length === 0) continue;
      else if (keyword.key !== 'properties') setOwn(copies, member.key, this.copy(member, holders));
      else
        setOwn(
          copies,
          member.key,
          this.copy(
            member,
            holders.map((object) => object[member.key] as Json),
          ),
        );
    }
    return copies;
  }

  private modernize(node: SchemaNode, own: JsonObject, values: readonly Json[]): void {
    for (const [exclusive, inclusive] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ] as const) {
      const written = node.get(exclusive)?.value;
      const bound = written === true ? own[inclusive] : written;
      if (typeof bound === 'number') own[exclusive] = bound;
    }
    const prefix = node.get('prefixItems');
    if (!prefix) return;
    if (own.items !== undefined) own.additionalItems = own.items;
    own.items = this.copyEach(prefix, childrenOf(values));
  }

  private throughBareRef(keyword: SchemaNode): SchemaNode {
    const target = isBareRef(keyword) ? this.follow(keyword.get('$ref') as SchemaNode) : keyword;
    if (isBareRef(target)) throw new CannotCheck();
    return target;
  }

  private follow(ref: SchemaNode): SchemaNode {
    const target = this.resolver.resolve(ref);
    if (!target) throw new CannotCheck();
    return target;
  }
}

/** ajv takes about as long to compile a wrapper as the schema in it. */
export function allOf(schemas: Json[]): Json {
  return schemas.length === 1 ? (schemas[0] as Json) : { allOf: schemas };
}

/** The items, the members and, for `propertyNames`, the keys. */
function childrenOf(values: readonly Json[]): Json[] {
  return values.flatMap((value) =>
    Array.isArray(value) ? value : isObject(value) ? (Object.entries(value).flat(1) as Json[]) : [],
  );
}
