import { NONE, present } from '../../../support/collections.js';
import type { Creation } from '../plan.js';
import type { SourceFile } from '../script.js';
import { nameTokens } from '../tokens.js';
import type { PythonNode } from './syntax.js';
import type { CallArguments, Value } from './values.js';
import { allArguments, argumentAt, knownText } from './values.js';

const PIPELINE_TABLE = /^@\s*(dlt|dp|pipelines)\.(table|view|materialized_view|temporary_view|create_table)\b/;
const PIPELINE_EXPECTATION = /^@\s*(dlt|dp|pipelines)\.expect/;

interface Decorator {
  readonly text: string;
  readonly args: CallArguments;
}

interface DeclaredTable {
  readonly creates: Creation;
  /** What its expectations ask of each row. */
  readonly conditions: readonly Value[];
  /** The arguments of its decorator, which are no queries. */
  readonly settings: readonly Value[];
}

/** The table that a declarative pipeline or dbt makes of a function's result. Undefined for any other function. */
export function declaredTable(
  definition: PythonNode,
  name: string,
  decorators: readonly Decorator[],
  file: SourceFile,
  line: number,
): DeclaredTable | undefined {
  const table = decorators.find(({ text }) => PIPELINE_TABLE.test(text))?.args;
  const isModel = name === 'model' && /^def model\(\s*dbt\b/.test(definition.text);
  if (!table && !isModel) return undefined;
  const parts = nameTokens(knownText(table && argumentAt(table, 0, 'name')) ?? name, line).map(({ text }) => text);
  return {
    creates: isModel ? file.project.modelIn(file.path) : { name: parts, columns: NONE, isTemporary: false },
    conditions: decorators.filter(({ text }) => PIPELINE_EXPECTATION.test(text)).flatMap(conditionsOf),
    settings: table ? allArguments(table) : NONE,
  };
}

function conditionsOf({ args }: Decorator): Value[] {
  const [first, second] = args.positional;
  return first?.kind === 'dict' ? first.entries.map(([, value]) => value) : present([second]);
}
