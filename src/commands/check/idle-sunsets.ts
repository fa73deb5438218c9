import { deprecationsIn, SUNSET_KEYWORD } from '../../diff/deprecation.js';
import type { JsonObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { forEachSubschema } from '../../documents/subschemas.js';
import type { MappedSchema } from '../../mapping/graph.js';
import type { Schema } from '../../project/inventory/schema.js';
import { NONE } from '../../support/collections.js';
import { formatPlace, orUndefined } from '../../support/errors.js';
import { code } from '../../support/wording.js';

/** Finds each `x-sunset` in a schema's own file that would accept no removal. */
export function findIdleSunsets({ side, file }: Schema, { node, root }: MappedSchema): SchemaNode[] {
  if (!side.store.includes(file, SUNSET_KEYWORD)) return [];
  const [schemas, sunsets]: [SchemaNode[], SchemaNode[]] = [[node], []];
  for (const schema of schemas) {
    const visit = (value: JsonObject, at: () => SchemaNode): void => {
      if (SUNSET_KEYWORD in value) sunsets.push(at().get(SUNSET_KEYWORD) as SchemaNode);
      const target =
        typeof value.$ref === 'string' &&
        orUndefined(() => side.mapper.resolver.resolve(at().get('$ref') as SchemaNode));
      if (target && target.file === node.file && !schemas.some(target.isSame, target)) schemas.push(target);
    };
    forEachSubschema(schema, visit, ['$defs', 'definitions']);
  }
  const counted = new Set(
    sunsets.length > 0 ? orUndefined(() => deprecationsIn(root))?.map(({ sunset }) => sunset?.id) : NONE,
  );
  return sunsets.filter(({ id }) => !counted.has(id));
}

export function idleSunsetNotice(sunset: SchemaNode): string {
  const why =
    sunset.parent?.get('deprecated')?.value === true
      ? 'it is on one branch of a union, or inside JSON text. Put it on the column itself'
      : 'it needs `"deprecated": true` beside it';
  return `The \`x-sunset\` at ${code(formatPlace(sunset))} does not count: ${why}.`;
}
