import type { Json } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { present } from '../support/collections.js';
import { type Facts, keywords } from './facts/facts.js';
import { KINDS_BY_TYPE_NAME } from './facts/kinds.js';
import type { MappingOptions, TypeRule } from './options.js';

export const PLACEHOLDER = /\{([^{}]+)\}/g;

/** The user's rules, and after them those of the format that holds the schema. */
export function typeRulesOf(
  { types, formats, integers }: MappingOptions,
  ofContainer: readonly TypeRule[],
): readonly TypeRule[] {
  return [
    ...types,
    ...Object.entries(formats).map(([format, type]) => ({ when: { format }, type })),
    ...ofContainer.map((rule) => (integers === 'long' && rule.type === 'int' ? { ...rule, type: 'bigint' } : rule)),
  ];
}

/** In a placeholder, a slash leads into a keyword whose value is an object. */
function pathsUsedBy({ when, type }: TypeRule): string[][] {
  return [
    ...Object.keys(when).map((name) => [name]),
    ...[...type.matchAll(PLACEHOLDER)].map(([, name = '']) => name.split('/')),
  ];
}

export function keywordsUsedBy(rule: TypeRule): string[] {
  return pathsUsedBy(rule).map(([name]) => name as string);
}

/** The type of the first rule that matches, and the keywords that it read. A rule needs a value for each placeholder. */
export function rulingOn(facts: Facts, rules: readonly TypeRule[]): { ddl: string; origin: SchemaNode[] } | undefined {
  const keywordOf = (name: string): SchemaNode | undefined =>
    name === 'format' ? facts.format : keywords(facts, name)[0];
  const holds = ([name, value]: [string, Json]): boolean => {
    if (name === 'type' && typeof value === 'string') return facts.declared === (KINDS_BY_TYPE_NAME.get(value) ?? -1);
    const keyword = keywordOf(name);
    return keyword !== undefined && JSON.stringify(keyword.value) === JSON.stringify(value);
  };
  for (const rule of rules) {
    if (!Object.entries(rule.when).every(holds)) continue;
    const origin = keywordsUsedBy(rule).map(keywordOf);
    const valueAt = ([name = '', ...inside]: readonly string[]): Json | undefined => keywordOf(name)?.at(inside)?.value;
    if (pathsUsedBy(rule).some((path) => valueAt(path) === undefined)) continue;
    const ddl = rule.type.replace(PLACEHOLDER, (_placeholder, name: string) => String(valueAt(name.split('/'))));
    return { ddl, origin: present(origin) };
  }
  return undefined;
}
