import { typeName } from './names.js';
import { isAtomic, type SparkType } from './types.js';

const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\f': '\\f',
  '\b': '\\b',
  '\v': '\\v',
  '\u0007': '\\a',
};

/** What `DataFrame.printSchema()` prints. Spark has no tree for other roots than structs; they name their type. */
export function toTree(root: SparkType): string {
  const lines = [root.kind === 'struct' ? 'root' : `root: ${shortName(root)}`];
  addChildren(root, ' |', lines);
  return `${lines.join('\n')}\n`;
}

function addChildren(type: SparkType, prefix: string, lines: string[]): void {
  const add = (label: string, child: SparkType, suffix: string): void => {
    lines.push(`${prefix}-- ${label}: ${shortName(child)}${suffix}`);
    addChildren(child, `${prefix}    |`, lines);
  };
  if (type.kind === 'array') {
    add('element', type.element, ` (containsNull = ${type.containsNull})`);
  } else if (type.kind === 'map') {
    add('key', type.key, '');
    add('value', type.value, ` (valueContainsNull = ${type.valueContainsNull})`);
  } else if (type.kind === 'struct') {
    for (const field of type.fields) {
      const label = field.name.replace(/\p{Cc}/gu, (character) => CONTROL_ESCAPES[character] ?? character);
      add(label, field.type, ` (nullable = ${field.nullable})`);
    }
  }
}

function shortName(type: SparkType): string {
  return isAtomic(type) ? typeName(type) : type.kind;
}
