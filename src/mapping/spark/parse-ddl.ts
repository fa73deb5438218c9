import { DriftError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { code, shorten } from '../../support/wording.js';
import { SIMPLE_NAMES } from './names.js';
import {
  DAY_TIME_UNITS,
  type IntervalUnit,
  type SimpleKind,
  type SparkType,
  type StructField,
  unitsOf,
  YEAR_MONTH_UNITS,
} from './types.js';

const MAX_PRECISION = 38;
const TOKEN =
  /\s*([\w\u00aa-\u1fff\u3040-\ud7ff]+|`[^`]*(?:``[^`]*)*`|'[^'\\]*(?:\\[\s\S][^'\\]*)*'|"[^"\\]*(?:\\[\s\S][^"\\]*)*"|\S)/y;
const UNESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', 0: '\0' };

const KINDS_BY_NAME = new Map<string, SimpleKind>([
  ...(Object.keys(SIMPLE_NAMES) as SimpleKind[]).flatMap((kind): [string, SimpleKind][] => [
    [kind, kind],
    [SIMPLE_NAMES[kind].ddl, kind],
  ]),
  ['real', 'float'],
  ['timestamp_ltz', 'timestamp'],
]);

/** Reads a Spark DDL type, such as `array<decimal(12,2)>`, or a column list, such as `a INT NOT NULL, b STRING`. */
export function parseDdl(text: string): SparkType {
  try {
    return new DdlParser(text).whole((parser) => parser.type(0));
  } catch (typeError) {
    try {
      return new DdlParser(text).whole((parser): SparkType => ({ kind: 'struct', fields: parser.fields(0) }));
    } catch {
      throw typeError;
    }
  }
}

export class DdlParser {
  protected offset = 0;
  protected token = '';

  constructor(protected readonly text: string) {
    this.take();
  }

  whole<T>(read: (parser: this) => T): T {
    const type = read(this);
    if (this.token !== '') throw this.expected('the end');
    return type;
  }

  type(depth: number): SparkType {
    if (depth > LIMITS.nesting) throw this.error('it is nested too deeply');
    const simple = KINDS_BY_NAME.get(this.token.toLowerCase());
    if (simple) {
      this.take();

      return { kind: simple };
    }
    if (this.accept('decimal') || this.accept('dec') || this.accept('numeric')) return this.decimal();
    if (this.accept('interval')) return this.interval();
    if (this.accept('array')) {
      return this.angled(() => ({ kind: 'array', element: this.type(depth + 1), containsNull: true }));
    }
    if (this.accept('map')) return this.angled(() => this.map(depth + 1));
    if (this.accept('struct')) {
      return this.angled(() => ({ kind: 'struct', fields: this.token === '>' ? [] : this.fields(depth + 1) }));
    }
    return this.otherType();
  }

  protected otherType(): SparkType {
    if (/^(var)?char$/i.test(this.token)) throw this.error('Spark reads JSON into `string`, not char or varchar');
    throw this.expected('a type name');
  }

  fields(depth: number): StructField[] {
    const fields = [this.field(depth)];
    while (this.accept(',')) fields.push(this.field(depth));
    return fields;
  }

  protected name(): string {
    if (!/^([\p{L}\p{N}_]|`[\s\S]*`$)/u.test(this.token)) throw this.expected('a field name');
    const written = this.take();
    return written.startsWith('`') ? written.slice(1, -1).replaceAll('``', '`') : written;
  }

  protected field(depth: number): StructField {
    const name = this.name();
    this.accept(':');
    const type = this.type(depth);
    const nullable = !this.accept('not');
    if (!nullable) this.expect('null');
    return this.accept('comment') ? { name, type, nullable, comment: this.string() } : { name, type, nullable };
  }

  private map(depth: number): SparkType {
    const key = this.type(depth);
    this.expect(',');
    return { kind: 'map', key, value: this.type(depth), valueContainsNull: true };
  }

  private decimal(): SparkType {
    if (!this.accept('(')) return { kind: 'decimal', precision: 10, scale: 0 };
    const precision = this.number();
    const scale = this.accept(',') ? this.number() : 0;
    this.expect(')');
    if (precision < 1 || precision > MAX_PRECISION) throw this.error(`the precision must be 1 to ${MAX_PRECISION}`);
    if (scale > precision) throw this.error('the scale cannot exceed the precision');
    return { kind: 'decimal', precision, scale };
  }

  private interval(): SparkType {
    const from = this.unit([...YEAR_MONTH_UNITS, ...DAY_TIME_UNITS]);
    const units = unitsOf(from);
    return { kind: 'interval', from, to: this.accept('to') ? this.unit(units.slice(units.indexOf(from) + 1)) : from };
  }

  private unit(allowed: readonly IntervalUnit[]): IntervalUnit {
    const unit = allowed.find((candidate) => this.accept(candidate));
    if (!unit) throw this.expected(allowed.length > 0 ? allowed.join(' or ') : 'no smaller unit');
    return unit;
  }

  protected number(): number {
    if (!/^\d+$/.test(this.token)) throw this.expected('a number');
    return Number(this.take());
  }

  protected string(): string {
    if (this.token.length < 2 || !/^['"]/.test(this.token)) throw this.expected('a quoted comment');
    return this.take()
      .slice(1, -1)
      .replace(/\\(u[\da-fA-F]{4}|[\s\S])/g, (_match, escaped: string) =>
        escaped.length > 1
          ? String.fromCharCode(Number.parseInt(escaped.slice(1), 16))
          : (UNESCAPES[escaped] ?? escaped),
      );
  }

  private angled(read: () => SparkType): SparkType {
    this.expect('<');
    const type = read();
    this.expect('>');
    return type;
  }

  protected take(): string {
    const taken = this.token;
    TOKEN.lastIndex = this.offset;
    const match = TOKEN.exec(this.text);
    this.token = match?.[1] ?? '';
    this.offset = match ? TOKEN.lastIndex : this.text.length;
    return taken;
  }

  protected accept(word: string): boolean {
    if (this.token.toLowerCase() !== word) return false;
    this.take();
    return true;
  }

  protected expect(word: string): void {
    if (!this.accept(word)) throw this.expected(code(word));
  }

  protected expected(what: string): DriftError {
    return this.error(`expected ${what}, found ${this.token === '' ? 'the end' : code(shorten(this.token, 40))}`);
  }

  protected error(problem: string): DriftError {
    return new DriftError(`${code(shorten(this.text, 80))} is not a Spark type: ${problem}`);
  }
}
