import type { TargetName } from '../../targets/target.js';

/** What the manual and `rules RULE` say of a rule. A test runs each example. */
export interface Guide {
  /** A diff of YAML files. A line such as `# order.schema.yaml` starts a file. */
  readonly example: string;
  /** What the change does to data and queries. */
  readonly effect: string;
  readonly safeWay: string;
}

const ROOT = [' type: object', ' properties:', '   id: {type: string}'];

/** Each line is a property of one schema, and starts with `-`, `+` or a space. */
export function propertyDiff(...lines: readonly string[]): string {
  return [' # order.schema.yaml', ...ROOT, ...lines.map((line) => `${line[0]}  ${line.slice(1)}`)].join('\n');
}

export function retypingDiff(name: string, before: string, after: string): string {
  return propertyDiff(`-${name}: {${before}}`, `+${name}: {${after}}`);
}

export function fileDiff(sign: '-' | '+', name: string): string {
  return [` # ${name}`, ...ROOT].map((line) => sign + line.slice(1)).join('\n');
}

export function onTarget(target: TargetName, example: string): string {
  return ` # .spark-schema-drift.yml\n targets: [${target}]\n${example}`;
}

/** How to rename or retype a field without breaking a query. */
export const SAFE_ORDER: readonly string[] = [
  'Add the new field as optional, with a name that differs by more than case, and write both.',
  'Move the readers to it, once its column is filled in the stored rows.',
  'Switch the producer to the new field alone.',
  'Set `"deprecated": true` and an `x-sunset` on the old field, and remove it from that day.',
];

export const BOUNDED_INT = 'type: integer, minimum: 0, maximum: 1000000';
export const CITY_OBJECT = 'type: object, properties: {city: {type: string}}';
export const NEW_FIELD = `Use a new field. ${SAFE_ORDER.join(' ')}`;
export const AS_IT_IS = 'It is safe as it is.';
