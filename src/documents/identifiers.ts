import { isObject } from './json.js';
import type { Import, SchemaDocument, SchemaNode } from './node.js';
import { forEachSubschema } from './subschemas.js';

/** Stands in for the retrieval address, so that relative `$id`s resolve against one another. It is never fetched. */
const ANONYMOUS_BASE = 'repository://root/';

interface Identifiers {
  /** The root, and each subschema with an `$id` of its own, by absolute address. */
  readonly resources: Map<string, SchemaNode>;
  /** By `address#name`. */
  readonly anchors: Map<string, SchemaNode>;
}

const known = new WeakMap<SchemaDocument, Identifiers>();

export function splitFragment(reference: string): [address: string, fragment: string] {
  const hash = reference.indexOf('#');
  return hash === -1 ? [reference, ''] : [reference.slice(0, hash), reference.slice(hash + 1)];
}

/** Whether an address has a scheme. `file:` only dresses up a path. */
export function isUrl(address: string): boolean {
  return /^(?!file:)[a-z][a-z\d+.-]*:/i.test(address);
}

export function percentDecode(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

export function absolute(address: string, base: string = ANONYMOUS_BASE): string {
  try {
    return new URL(address, base).href;
  } catch {
    return address;
  }
}

export function declaredId({ value }: Pick<SchemaNode, 'value'>): string | undefined {
  const id = isObject(value) ? (value.$id ?? value.id) : undefined;
  return typeof id === 'string' ? id : undefined;
}

function declaredAddress(schema: SchemaNode): string {
  return splitFragment(declaredId(schema) ?? '')[0];
}

/** The nearest schema around `node` that has an address, or else the document's root. */
export function enclosingResource(node: SchemaNode): SchemaNode {
  let resource = node;
  while (resource.parent && declaredAddress(resource) === '' && !node.document.standalone.has(resource))
    resource = resource.parent;
  return resource;
}

export function baseAddress(node: SchemaNode): string {
  const resource = enclosingResource(node);
  const address = declaredAddress(resource);
  if (address === '') return ANONYMOUS_BASE;
  return absolute(address, resource.parent ? baseAddress(resource.parent) : ANONYMOUS_BASE);
}

/** What the container of a `$ref` binds its address to, as that is written or resolved. */
export function importFor(ref: SchemaNode): Import | undefined {
  const { imports } = ref.document;
  if (imports.size === 0) return undefined;
  const [address] = splitFragment(String(ref.value));
  return imports.get(address) ?? imports.get(absolute(address, baseAddress(ref)));
}

export function identifiersOf(document: SchemaDocument): Identifiers {
  let identifiers = known.get(document);
  if (!identifiers) {
    identifiers = collect(document);
    known.set(document, identifiers);
  }
  return identifiers;
}

function collect(document: SchemaDocument): Identifiers {
  const resources = new Map<string, SchemaNode>();
  const anchors = new Map<string, SchemaNode>();
  forEachSubschema(document.root, (schema, node) => {
    const [address, fragment] = splitFragment(declaredId({ value: schema }) ?? '');
    if (address !== '' && !resources.has(baseAddress(node()))) resources.set(baseAddress(node()), node());
    for (const name of [fragment, schema.$anchor, schema.$dynamicAnchor]) {
      if (typeof name === 'string' && name !== '') anchors.set(`${baseAddress(node())}#${name}`, node());
    }
  });
  return { resources, anchors };
}
