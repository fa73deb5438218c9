import type { SchemaNode } from '../../documents/node.js';
import { AIRBYTE_CATALOG } from './airbyte-catalog.js';
import { AIRBYTE_MANIFEST } from './airbyte-manifest.js';
import { ASYNCAPI, ASYNCAPI_MESSAGE } from './asyncapi.js';
import { type Container, type Contents, type Part, renamed } from './container.js';
import { DEFINITIONS } from './definitions.js';
import { OPENAPI } from './openapi.js';
import { REGISTRY_EXPORT } from './registry.js';
import { SINGER_CATALOG } from './singer.js';
import { ZOD_REGISTRY } from './zod.js';

// Other formats have `definitions` too, so a bundle comes last.
const CONTAINERS = [
  ASYNCAPI,
  OPENAPI,
  AIRBYTE_CATALOG,
  SINGER_CATALOG,
  AIRBYTE_MANIFEST,
  REGISTRY_EXPORT,
  ZOD_REGISTRY,
  ASYNCAPI_MESSAGE,
  DEFINITIONS,
];

export const CONTAINER_KEYS = new RegExp(
  CONTAINERS.flatMap(({ keys }) => keys)
    .join('|')
    .replaceAll('$', '\\$'),
);

export function containerOf(root: SchemaNode): Container | undefined {
  return CONTAINERS.find((container) => container.recognizes(root));
}

/** Where the file gives two schemas one name, the later ones are numbered. */
export function withDistinctNames({ parts, passedOver }: Contents): Contents {
  const taken = new Set(parts.map(({ name }) => name));
  const counts = new Map<string, number>();
  const named = parts.map((part) => {
    let count = (counts.get(part.name) ?? 0) + 1;
    while (count > 1 && taken.has(numbered(part, count).name)) count++;
    counts.set(part.name, count);
    return count === 1 ? part : numbered(part, count);
  });
  return { parts: named, passedOver };
}

function numbered(part: Part, count: number): Part {
  return renamed(part, `${part.name} (${count})`);
}
