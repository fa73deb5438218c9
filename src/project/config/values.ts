import type { JsonObject } from '../../documents/json.js';
import { isObject } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import { joinPath } from '../../documents/revisions/paths.js';
import { attempt, DriftError } from '../../support/errors.js';
import { choose } from '../../support/suggest.js';
import { code } from '../../support/wording.js';
import { rootedGlob } from './globs.js';

/** The form of a value in the config file: how an editor checks it, and how it is read. */
export interface ValueType<T> {
  readonly schema: JsonObject;
  /** Throws a DriftError at the line of a value that has another form. */
  read(node: SchemaNode, folder: ConfigFolder): T;
}

/** The folder that paths are relative to. A library caller's paths are taken as they are, and have none. */
export type ConfigFolder = string | undefined;

export type ValueOf<Type> = Type extends ValueType<infer T> ? T : never;

export const TEXT: ValueType<string> = {
  schema: { type: 'string' },
  read(node) {
    if (typeof node.value === 'number') return node.text;
    if (typeof node.value !== 'string') throw node.error(`expected text, found ${code(node.text)}`);
    return node.value;
  },
};

export const FLAG: ValueType<boolean> = {
  schema: { type: 'boolean' },
  read(node) {
    if (typeof node.value !== 'boolean') throw node.error(`expected \`true\` or \`false\`, found ${code(node.text)}`);
    return node.value;
  },
};

export const DAY_COUNT: ValueType<number> = {
  schema: { type: 'integer', minimum: 0, maximum: 9999 },
  read(node) {
    if (!/^\d{1,4}$/.test(String(node.value))) throw node.error(`expected a number of days, found ${code(node.text)}`);
    return Number(node.value);
  },
};

export const GLOB = converted(TEXT, (glob, node, folder) =>
  folder === undefined ? glob : rootedGlob(glob, folder, node),
);

export const FOLDER = converted(TEXT, (text, node, folder) => {
  const path = folder === undefined ? text : joinPath(folder, text);
  if (path === undefined) throw node.error(`${code(text)} leads out of the repository`);
  return path;
});

/** A value that is read as `type` and then checked or changed. A DriftError from `convert` gets the value's line. */
export function converted<From, To>(
  type: ValueType<From>,
  convert: (value: From, node: SchemaNode, folder: ConfigFolder) => To,
  schema: JsonObject = {},
): ValueType<To> {
  return {
    schema: { ...type.schema, ...schema },
    read(node, folder) {
      const value = type.read(node, folder);
      const result = attempt(() => convert(value, node, folder));
      if (result instanceof DriftError) throw node.error(result.message);
      return result;
    },
  };
}

/** Text that `check` throws a DriftError for if it is wrong. */
export function checkedText(
  check: (text: string, node: SchemaNode) => unknown,
  schema?: JsonObject,
): ValueType<string> {
  return converted(
    TEXT,
    (text, node) => {
      check(text, node);
      return text;
    },
    schema,
  );
}

export function described<T>(type: ValueType<T>, description: string): ValueType<T> {
  return { ...type, schema: { ...type.schema, description } };
}

export function choiceOf<T extends string>(choices: readonly T[], what?: string): ValueType<T> {
  return {
    schema: { enum: [...choices] },
    read: (node) => choose(what ?? `value for ${code(node.key)}:`, node.value, choices, node),
  };
}

export function oneOrMany<T>({ schema, read }: ValueType<T>): ValueType<readonly T[]> {
  return {
    schema: { anyOf: [schema, { type: 'array', items: schema }] },
    read: (node, folder) => (Array.isArray(node.value) ? node.items() : [node]).map((item) => read(item, folder)),
  };
}

/** A value with a short form and a long one. */
export function textOrObject<Short, Long>(short: ValueType<Short>, long: ValueType<Long>): ValueType<Short | Long> {
  return {
    schema: { anyOf: [short.schema, long.schema] },
    read: (node, folder) => (isObject(node.value) ? long : short).read(node, folder),
  };
}

/** A mapping whose keys the user chooses, from `keys` if that is given. */
export function recordOf<T>(
  { schema, read }: ValueType<T>,
  keys?: { what: string; choices: readonly string[] },
): ValueType<Readonly<Record<string, T>>> {
  return {
    schema: {
      type: 'object',
      ...(keys && { propertyNames: { enum: [...keys.choices] } }),
      additionalProperties: schema,
    },
    read: (node, folder) =>
      Object.fromEntries(requireMembers(node, keys).map((member) => [member.key, read(member, folder)])),
  };
}

/** A mapping with these keys and no others. A key with no value counts as absent. */
export function objectOf<Types extends Record<string, ValueType<unknown>>>(
  what: string,
  types: Types,
): ValueType<{ readonly [Key in keyof Types]?: ValueOf<Types[Key]> }> {
  const entries = Object.entries(types);
  return {
    schema: {
      type: 'object',
      properties: Object.fromEntries(entries.map(([key, { schema }]) => [key, schema])),
      additionalProperties: false,
    },
    read(node, folder) {
      requireMembers(node, { what, choices: Object.keys(types) });
      const values = entries.flatMap(([key, { read }]) => {
        const member = node.get(key);
        return member && member.value !== null ? [[key, read(member, folder)]] : [];
      });
      return Object.fromEntries(values);
    },
  };
}

function requireMembers(node: SchemaNode, keys?: { what: string; choices: readonly string[] }): readonly SchemaNode[] {
  if (node.value !== null && !isObject(node.value)) throw node.error('expected a mapping of keys to values');
  if (keys) for (const member of node.members()) choose(keys.what, member.key, keys.choices, member);
  return node.members();
}
