import { pointerSegment } from '../../documents/json.js';
import type { TypeRule } from '../../mapping/options.js';
import { type Container, membersAt, partAt } from './container.js';
import { holdsObject, targetsUsedBy } from './definitions.js';

/** The formats that OpenAPI and AsyncAPI define as types. */
export const SIZED_NUMBERS: readonly TypeRule[] = [
  { when: { format: 'int32', type: 'integer' }, type: 'int' },
  { when: { format: 'int64', type: 'integer' }, type: 'bigint' },
  { when: { format: 'float', type: 'number' }, type: 'float' },
  { when: { format: 'double', type: 'number' }, type: 'double' },
];

export const OPENAPI: Container = {
  description: 'an OpenAPI component',
  // Most APIs feed no table.
  isOptIn: true,
  types: SIZED_NUMBERS,
  keys: ['openapi'],
  recognizes: (root) => /^3(\.|$)/.test(String(root.get('openapi')?.value)),
  read(root, resolver) {
    const schemas = membersAt(root, ['components', 'schemas'], resolver);
    const shared = new Set(
      schemas.flatMap((schema) => targetsUsedBy(schema, resolver).filter((used) => used !== schema)),
    );
    return {
      parts: schemas.map((node) => ({
        ...partAt(node.key, node),
        // The map may stand in another file.
        pointer: `/components/schemas${pointerSegment(node.key)}`,
        isEntry: holdsObject(node, resolver),
        isShared: shared.has(node),
      })),
    };
  },
};
