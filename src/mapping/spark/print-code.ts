import { intervalClass, SIMPLE_NAMES } from './names.js';
import type { SparkType } from './types.js';

interface CodeStyle {
  readonly preamble: string;
  readonly indent: string;
  readonly callSuffix: string;
  readonly list: readonly [open: string, close: string];
  boolean(value: boolean): string;
  field(members: string, comment: string | undefined): string;
}

const PYTHON: CodeStyle = {
  preamble: 'from pyspark.sql.types import *\n\nschema = ',
  indent: '    ',
  callSuffix: '()',
  list: ['[', ']'],
  boolean: (value) => (value ? 'True' : 'False'),
  field: (members, comment) => `StructField(${members}${comment === undefined ? '' : `, {"comment": ${comment}}`})`,
};

const SCALA: CodeStyle = {
  preamble: 'import org.apache.spark.sql.types._\n\nval schema = ',
  indent: '  ',
  callSuffix: '',
  list: ['Seq(', ')'],
  boolean: String,
  field: (members, comment) => `StructField(${members})${comment === undefined ? '' : `.withComment(${comment})`}`,
};

export function toPython(type: SparkType): string {
  return `${PYTHON.preamble}${expression(type, PYTHON, '')}\n`;
}

export function toScala(type: SparkType): string {
  return `${SCALA.preamble}${expression(type, SCALA, '')}\n`;
}

// A JSON string is a valid string literal in both languages.
function expression(type: SparkType, language: CodeStyle, margin: string): string {
  const nested = (child: SparkType): string => expression(child, language, margin);
  switch (type.kind) {
    case 'decimal':
      return `DecimalType(${type.precision}, ${type.scale})`;
    case 'interval': {
      const name = intervalClass(type);
      return `${name}(${name}.${type.from.toUpperCase()}, ${name}.${type.to.toUpperCase()})`;
    }
    case 'array':
      return `ArrayType(${nested(type.element)}, ${language.boolean(type.containsNull)})`;
    case 'map':
      return `MapType(${nested(type.key)}, ${nested(type.value)}, ${language.boolean(type.valueContainsNull)})`;
    case 'struct': {
      const inner = margin + language.indent;
      const lines = type.fields.map(({ name, type: fieldType, nullable, comment }) => {
        const members = `${JSON.stringify(name)}, ${expression(fieldType, language, inner)}, ${language.boolean(nullable)}`;
        return inner + language.field(members, comment === undefined ? undefined : JSON.stringify(comment));
      });
      const body = lines.length === 0 ? '' : `\n${lines.join(',\n')}\n${margin}`;
      return `StructType(${language.list[0]}${body}${language.list[1]})`;
    }
    default:
      return SIMPLE_NAMES[type.kind].className + language.callSuffix;
  }
}
