import { groupBy, NONE, present, unique, uniqueBy } from '../../../support/collections.js';
import { DriftError } from '../../../support/errors.js';
import { LIMITS } from '../../../support/limits.js';
import { formatCount } from '../../../support/wording.js';
import type { Snippet } from '../passage.js';
import { HOLE, Passage, wholeText } from '../passage.js';
import type { Plan, Session } from '../plan.js';
import type { Query } from '../query.js';
import { readSql } from '../sql/statements.js';
import { looksLikeSql } from '../strings.js';
import type { ColumnValue, Frame, Text, Value } from './values.js';
import { knownText, leavesOf, listValue, NOTHING, spelling, UNKNOWN } from './values.js';

const NO_TEXT = wholeText('');
const MAX_OPTIONS = 8;

/** Keeps account of each string, column and DataFrame of a program. What no query explains in the end becomes a region. */
export class Ledger {
  /** The plans that are made now may never run. */
  isUnsure = false;
  /** The DataFrames whose columns the program looks at before it uses them. */
  readonly inspected = new Set<Plan>();
  /** How often a condition has looked at the columns of a DataFrame. */
  inspections = 0;
  /** The strings that have served as the name of a column. */
  readonly columnNames = new Set<Value>();
  private readonly pending = new Set<Text | ColumnValue>();
  private readonly escaped = new Set<Value>();
  private readonly words: Snippet[] = [];
  private steps = 0;

  constructor(readonly session: Session) {}

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > LIMITS.stepsPerProgram)
      throw new DriftError(`it takes more than the limit of ${formatCount(LIMITS.stepsPerProgram)} steps`);
  }

  text(snippets: readonly Snippet[]): Text {
    this.spend(snippets.reduce((sum, { text }) => sum + 1 + text.length / 100, 0));
    return this.hold({ kind: 'text', snippets });
  }

  hold<T extends Text | ColumnValue>(value: T): T {
    this.pending.add(value);
    return value;
  }

  /** For a value that has become part of another, or that plainly is no query. */
  explain(...values: readonly Value[]): void {
    for (const leaf of leavesOf(listValue(values))) this.pending.delete(leaf as Text);
  }

  /** A value as it stands in a string. */
  snippetsOf(value: Value | undefined, line: number): readonly Snippet[] {
    if (value?.kind === 'text') {
      this.explain(value);
      return value.snippets;
    }
    if (value) this.escape(value, line);
    const fact =
      value?.kind === 'unknown'
        ? this.session.parameters.factFor(value.path.slice(value.path.lastIndexOf('.') + 1))
        : undefined;
    return [{ text: fact ?? knownText(value) ?? HOLE, line }];
  }

  /** For a value that goes to code which is not followed. */
  escape(value: Value, line: number): void {
    for (const leaf of leavesOf(value)) {
      if (this.escaped.has(leaf)) continue;
      this.escaped.add(leaf);
      if (leaf.kind === 'function') this.escape(leaf.call(), line);
      else if (leaf.kind === 'frame')
        this.derive(leaf, (of) => of, { result: 'escapes', text: { text: '', lineAt: () => line } });
    }
  }

  /** A name that may be a column of a row or of a DataFrame that is not followed. */
  noteWord(text: string, line: number): void {
    this.words.push({ text: ` ${text} `, line });
  }

  derive(frame: Frame, build: (of: Query) => Query, others: Partial<Plan> = {}): Frame {
    const { plan: parent } = frame;
    const query = build({ kind: 'plan', plan: parent });
    const isUnsure = this.isUnsure || parent.isUnsure === true || this.inspected.has(parent);
    const plan = this.session.add({
      line: parent.line,
      query: () => query,
      text: NO_TEXT,
      isUnsure,
      ...others,
      inputs: [parent, ...(others.inputs ?? NONE)],
    });
    return { kind: 'frame', plan, source: frame.source, shape: query.kind === 'filter' ? frame.shape : plan };
  }

  /** DataFrames with the same columns need only one of them to go on with. Of too many others, the first and the last of each source stay. */
  either(values: readonly Value[], line: number): Value {
    const all = unique(values.flatMap((value) => (value.kind === 'either' ? value.options : value))).filter(
      (value) => knownText(value) !== 'None',
    );
    let options = uniqueBy(all, (value) =>
      value.kind === 'frame' && !value.stage ? value.shape : value.kind === 'unknown' ? value.path : value,
    );
    if (options.length > MAX_OPTIONS) {
      const bySource = groupBy(options, (value) => (value.kind === 'frame' ? value.source : value));
      options = unique([...bySource.values()].flatMap((alike) => present([alike[0], alike.at(-1)])));
    }
    for (const value of all)
      if (value.kind === 'frame' && !options.includes(value)) this.derive(value, (of) => of, { result: 'followed' });
    if (options.length <= MAX_OPTIONS)
      return options.length > 1 ? { kind: 'either', options } : (options[0] ?? NOTHING);
    this.escape(listValue(options), line);
    return UNKNOWN;
  }

  /** SQL that no `spark.sql` took is still likely to be run. */
  close(): void {
    const [strings, columns]: [Snippet[][], Snippet[][]] = [[], []];
    for (const value of unique([...this.pending, ...this.escaped])) {
      if (value.kind === 'column') columns.push([...value.snippets]);
      if (value.kind !== 'text') continue;
      const line = value.snippets[0]?.line ?? 1;
      if (looksLikeSql(spelling(value)))
        readSql(
          new Passage(value.snippets).edited((text) => text.replace(/(?<![\w'])%(\(\w+\))?[sd]\b/g, HOLE)),
          this.session,
        );
      else strings.push([{ text: ' "', line }, ...value.snippets, { text: '" ', line }]);
    }
    this.session.regions.push(
      {
        reason: 'the name goes to code that is not followed',
        text: new Passage([...strings.flat(), ...this.words]),
        kind: 'spark',
      },
      ...(columns.length > 0
        ? [
            {
              reason: 'its DataFrame comes from elsewhere',
              text: new Passage(columns.flat()),
              kind: 'text',
              isOpen: true,
            } as const,
          ]
        : NONE),
    );
  }
}
