import type { Json } from '../../documents/json.js';
import { childOf, isContainer, isObject, pointerSegment } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { parseJson } from '../../documents/parse-json.js';
import { looksLikeEvent, seemsToHoldSchemas } from '../../documents/recognize.js';
import { folderOf, relativePath } from '../../documents/revisions/paths.js';
import { groupBy, lazy, NONE, present, unique, uniqueBy } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { code, listOf, plural } from '../../support/wording.js';
import type { Config } from '../config/config.js';
import { DEFINITIONS, targetsUsedBy } from '../containers/definitions.js';
import type { Side } from '../sides/side.js';
import type { Sides } from '../sides/sides.js';
import { schemaStatusOf } from '../sides/sides.js';
import type { Scope } from './inventory.js';
import { isUnnamedOpenApi } from './inventory.js';
import type { Schema } from './schema.js';

const HOLDS_DATA = /^(examples?|default|const|enum|x-examples?|samples?|mappings)$/;
const HOLDS_DEFINITIONS = ['$defs', 'definitions'];
const MAX_NAMED_PLACES = 3;

/** The outermost places in a file that look like the schema of an event, and the definitions that those hold. */
export function schemaLikePlaces(side: Side, file: string, isOneSchema: boolean): SchemaNode[] {
  const root = /properties/i.test(side.store.text(file)) ? side.store.tryOpen(file)?.root : undefined;
  const places: SchemaNode[] = [];
  const path: string[] = [];
  const visit = (value: Json | undefined, isKnown: boolean): void => {
    const isSchema =
      isKnown || (typeof value === 'string' ? isEventText(value) : isObject(value) && looksLikeEvent(value));
    if (isSchema && !isKnown) places.push(root?.at(path) as SchemaNode);
    if (!isContainer(value)) return;
    for (const key of isSchema ? HOLDS_DEFINITIONS : Object.keys(value)) {
      if (HOLDS_DATA.test(key) && !HOLDS_DEFINITIONS.includes(path.at(-1) ?? '')) continue;
      path.push(key);
      visit(childOf(value, key), false);
      path.pop();
    }
  };
  visit(root?.value, isOneSchema || (root !== undefined && side.containerOf(file) === DEFINITIONS));
  return places;
}

function isEventText(text: string): boolean {
  if (!/^\s*\{/.test(text) || !text.includes('"properties"')) return false;
  const value = orUndefined(() => parseJson(text).value);
  return isObject(value) && looksLikeEvent(value);
}

/** For a file that no comparison covers and that cannot be looked into, though it may hold a schema. */
export function closedFileSentence(side: Side, file: string): string | undefined {
  if (side.revision.read(file).size > LIMITS.fileBytes)
    return `${code(file)} is past the size limit, and was not searched for schemas.`;
  if (!seemsToHoldSchemas(side.store.text(file)) || side.store.tryOpen(file)) return undefined;
  return `${code(file)} seems to hold a schema, but is not one JSON or YAML document, so it is not checked. To check the schema, keep it in a file of its own.`;
}

/** Tells which places of one side the checked schemas have in them, or reach through a `$ref`. */
export function coverageOf(schemas: readonly Schema[], side: Side): (place: SchemaNode) => boolean {
  const covered = lazy(() => {
    const all = schemas
      .filter(({ role }) => role !== 'inner')
      .flatMap(({ root, earlier = NONE }) => [root, ...earlier.map((part) => part.root)]);
    const reached = new Set(present(all.map(orUndefined)));
    for (const node of reached)
      for (const target of targetsUsedBy(node, side.mapper.resolver, HOLDS_DEFINITIONS)) reached.add(target);
    return new Set([...reached].map(({ id }) => id));
  });
  const isCovered = (node: SchemaNode | undefined): boolean =>
    node !== undefined && (covered().has(node.id) || (!HOLDS_DEFINITIONS.includes(node.key) && isCovered(node.parent)));
  return isCovered;
}

/** A file that the policy looks into with no `#`. What a `#` leaves out of a file is left out on purpose. */
export function isOpenToSearch(path: string, sides: Sides, scope: Scope): boolean {
  const isSelective = scope.selectorsOf(path).length > 0 && !scope.takesWhole(path);
  return schemaStatusOf(path, sides) !== 'no' && !isSelective && !isUnnamedOpenApi(path, sides);
}

/** Names the places, and the line of config that would check them. */
export function uncheckedSentence(
  file: string,
  places: readonly SchemaNode[],
  { policy, file: configFile }: Config,
): string {
  const pointers = unique(places.map(({ pointer }) => pointer));
  const others = pointers.length > MAX_NAMED_PLACES ? [plural(pointers.length - MAX_NAMED_PLACES, 'other')] : [];
  const names = listOf([
    ...pointers.slice(0, MAX_NAMED_PLACES).map((pointer) => code(`${file}#${pointer}`)),
    ...others,
  ]);
  const own = relativePath(folderOf(configFile ?? ''), file);
  const entries = generalised(places).map((pointer) => JSON.stringify(pointer === '' ? own : `${own}#${pointer}`));
  // Without the `**`, the other schemas would no longer be found.
  const line =
    policy.schemas.length === 0
      ? `put ${code(`schemas: ["**", ${entries.join(', ')}]`)} in the config file`
      : `add ${listOf(entries.map(code))} to \`schemas\``;
  return `${names} ${pointers.length > 1 ? 'look like schemas, and are' : 'looks like a schema, and is'} not checked. To check ${pointers.length > 1 ? 'them' : 'it'}, ${line}.`;
}

/** Few pointers for many places: a position in a list, and a step in which several differ, becomes `*`. */
function generalised(places: readonly SchemaNode[]): string[] {
  const stepsOf = (node: SchemaNode): string[] =>
    node.parent ? [...stepsOf(node.parent), Array.isArray(node.parent.value) ? '/*' : pointerSegment(node.key)] : [];
  const paths = uniqueBy(places.map(stepsOf), (steps) => steps.join(''));
  if (paths.length <= MAX_NAMED_PLACES) return paths.map((steps) => steps.join(''));
  return [...groupBy(paths, (steps) => `${steps.length} ${steps[0]}`).values()].map(([first = [], ...rest]) =>
    first.map((step, index) => (rest.every((steps) => steps[index] === step) ? step : '/*')).join(''),
  );
}
