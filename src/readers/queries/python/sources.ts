import { NONE } from '../../../support/collections.js';
import { tokensOf } from '../dbt/models.js';
import type { DbtProject } from '../dbt/project.js';
import { HOLE, Passage, wholeText } from '../passage.js';
import type { Plan } from '../plan.js';
import { literal, tableAt } from '../query.js';
import { readSql } from '../sql/statements.js';
import type { Token } from '../tokens.js';
import { nameTokens } from '../tokens.js';
import type { Ledger } from './ledger.js';
import type { CallArguments, Frame, Unknown, Value } from './values.js';
import { allArguments, knownText, listValue, UNKNOWN } from './values.js';

const SESSION = /(spark\w*|session|context|ctx|getOrCreate|dlt|\bread|readStream)$/i;
const READER = /(^|\.)(read|readStream)$/;
/** A table may lie in files of these formats. */
const TABLE_FORMAT = /^(parquet|orc|json|avro|delta|iceberg|hudi|cloudfiles|\ue000)$/;

function frameOf(plan: Plan): Frame {
  return { kind: 'frame', plan, source: plan, shape: plan };
}

function frameOn(ledger: Ledger, table: readonly Token[], line: number): Frame {
  return frameOf(ledger.session.addOn(table, (of) => of, { line, isUnsure: ledger.isUnsure }));
}

/** A name that is not known gives a DataFrame that may be any table. */
export function tableFrame(ledger: Ledger, name: Value | undefined, line: number): Frame {
  return frameOn(ledger, nameTokens(new Passage(ledger.snippetsOf(name, line)).text, line), line);
}

function foreignFrame({ session }: Ledger, line: number): Frame {
  return frameOf(
    session.add({ line, query: () => ({ kind: 'generator', expression: literal() }), text: wholeText('') }),
  );
}

/** The calls of a Spark session, of its readers, and of dbt's and Databricks' stand-ins for it. Undefined for any other. */
export function callOnSession(
  receiver: Unknown,
  name: string,
  args: CallArguments,
  ledger: Ledger,
  project: DbtProject,
): Value | undefined {
  const { line, positional } = args;
  const { session } = ledger;
  const [first, ...others] = allArguments(args);
  const texts = (): string[] => allArguments(args).map((value) => new Passage(ledger.snippetsOf(value, line)).text);
  const isSession = SESSION.test(receiver.path);
  if (name === 'sql' && (isSession || first?.kind === 'text')) {
    ledger.escape(listValue(others), line);
    const last = readSql(new Passage(ledger.snippetsOf(first, line)), session, { isUnsure: ledger.isUnsure }).at(-1);
    if (last) return last.creates ? UNKNOWN : frameOf(last);
    return knownText(first) === undefined ? tableFrame(ledger, UNKNOWN, line) : UNKNOWN;
  }
  const isPipeline = /(^|\.)(dlt|dp|pipelines)$/.test(receiver.path);
  if (isPipeline ? /^read(_stream|Stream)?$/.test(name) : name === 'table' && (isSession || first?.kind === 'text'))
    return tableFrame(ledger, first, line);
  if (receiver.path === 'dbt' && (name === 'ref' || name === 'source')) {
    const [source = '', table = ''] = texts();
    return frameOn(
      ledger,
      tokensOf(name === 'ref' ? project.ref(texts()) : project.source(source, table, session.parameters), line),
      line,
    );
  }
  if (isSession && (name === 'createDataFrame' || name === 'range')) {
    ledger.escape(listValue(allArguments(args)), line);
    return foreignFrame(ledger, line);
  }
  if (name === 'setCurrentDatabase') session.database = nameTokens(texts()[0] ?? '', line).map(({ text }) => text);
  if (!READER.test(receiver.path)) return undefined;
  const options = new Map([...(receiver.options ?? NONE), ...args.named]);
  if (/^(format|option|options|schema)$/.test(name)) {
    if (first && name !== 'options')
      options.set(name === 'option' ? (knownText(first) ?? '') : name, positional.at(-1) ?? first);
    return { ...receiver, options };
  }
  const format = name === 'load' ? (knownText(options.get('format')) ?? HOLE).toLowerCase() : name;
  const place = positional[0] ?? options.get('path');
  // A topic or a CSV file is what a table is filled from. A database behind JDBC may be Spark itself.
  if (/^(kafka|csv|text|rate|socket|kinesis)$/.test(format)) ledger.explain(...allArguments(args), ...options.values());
  if (!TABLE_FORMAT.test(format) || positional.length > 1 || place?.kind === 'list') return foreignFrame(ledger, line);
  const path = new Passage(ledger.snippetsOf(place, line)).text;
  return frameOn(
    ledger,
    format === 'iceberg' && !path.includes('/') ? nameTokens(path, line) : tableAt(path, line),
    line,
  );
}
