import { NONE } from '../../support/collections.js';
import { DriftError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { SIMPLE_NAMES } from '../spark/names.js';
import type { SparkType } from '../spark/types.js';
import { DAY_TIME_UNITS, YEAR_MONTH_UNITS } from '../spark/types.js';
import { typeFromText } from './ddl.js';

const STRING = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const TOKEN = new RegExp(String.raw`${STRING}|[()[\],]|[^\s()[\],]+`, 'gs');
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };

function unquoted(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(x[\da-f]{2}|u[\da-f]{4}|U[\da-f]{8}|.)/gs, (_all, escaped: string) =>
      escaped.length > 1
        ? String.fromCodePoint(Math.min(Number.parseInt(escaped.slice(1), 16), 0x10ffff))
        : (ESCAPES[escaped] ?? escaped),
    );
}

/** The text without the prompt before it, and without the quotes in which a prompt echoes a string. */
export function withoutPrompt(text: string): string {
  const output = text.replace(/^(>>>|In \[\d*\]:).*$|^Out\[\d+\]:/gm, '');
  const echo = /^(['"]).*\1$/s.test(output.trim()) && !output.trim().includes('\n');
  return echo ? unquoted(output.trim()) : output;
}

interface PythonCall {
  readonly name: string;
  readonly args: readonly PythonCall[];
}

/** What `print(df.schema)` prints, such as `StructType([StructField('id', LongType(), True)])`. */
export function fromRepr(text: string): SparkType {
  const tokens = (text.match(TOKEN) ?? []).reverse();
  const call = (depth: number): PythonCall => {
    if (depth > LIMITS.nesting || tokens.length === 0)
      throw new DriftError('this `StructType` is cut short', { line: 1 });
    const name = tokens.at(-1) === '[' ? 'List' : (tokens.pop() as string);
    const args: PythonCall[] = [];
    if (tokens.at(-1) !== '(' && tokens.at(-1) !== '[') return { name, args };
    tokens.pop();
    while (tokens.at(-1) !== ')' && tokens.at(-1) !== ']') {
      if (tokens.at(-1) === ',') tokens.pop();
      else args.push(call(depth + 1));
    }
    tokens.pop();
    return { name, args };
  };
  return typeOf(call(0));
}

function typeOf(call: PythonCall | undefined): SparkType {
  if (!call) throw new DriftError('a type is missing in this `StructType`', { line: 1 });
  const { name, args } = call;
  const allowsNull = (flag: PythonCall | undefined): boolean => flag?.name.toLowerCase() !== 'false';
  if (name === 'ArrayType') return { kind: 'array', element: typeOf(args[0]), containsNull: allowsNull(args[1]) };
  if (name === 'MapType')
    return { kind: 'map', key: typeOf(args[0]), value: typeOf(args[1]), valueContainsNull: allowsNull(args[2]) };
  if (name === 'StructType') {
    const fields = (args[0]?.name === 'StructField' ? args : (args[0]?.args ?? NONE)).map(
      ({ args: [own, type, nullable] }) => ({
        name: /^['"]/.test(own?.name ?? '') ? unquoted(own?.name ?? '') : (own?.name ?? ''),
        type: typeOf(type),
        nullable: allowsNull(nullable),
      }),
    );
    return { kind: 'struct', fields };
  }
  const numbers = args.map((arg) => Number(arg.name)).filter(Number.isInteger);
  const units = { DayTimeIntervalType: DAY_TIME_UNITS, YearMonthIntervalType: YEAR_MONTH_UNITS }[name];
  if (units)
    return { kind: 'interval', from: units[numbers[0] ?? 0] ?? 'day', to: units.at(numbers[1] ?? -1) ?? 'second' };
  const kind = Object.entries(SIMPLE_NAMES).find(([, { className }]) => className === name)?.[0];
  return typeFromText(kind ?? name.replace(/Type$/, '') + (numbers.length > 0 ? `(${numbers})` : ''), 1);
}
