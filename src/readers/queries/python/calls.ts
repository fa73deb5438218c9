import { NONE, present, unique } from '../../../support/collections.js';
import type { DbtProject } from '../dbt/project.js';
import { callBuiltin, callOnData, subscript } from './builtins.js';
import { Columns } from './columns.js';
import { callOnFrame, looksLikeFrame } from './frames.js';
import type { Ledger } from './ledger.js';
import { callOnSession, tableFrame } from './sources.js';
import type { CallArguments, Unknown, Value } from './values.js';
import { allArguments, argumentAt, argumentsOf, knownText, leavesOf, listValue, NOTHING, UNKNOWN } from './values.js';

/** `F` and `col` mean these also where a notebook got them from another. */
const SPARK_FUNCTION = /^(?:(?:[\w.]*\.)?functions|F|f|sf)\.(\w+)$|^(col|expr|lit|when|explode)$/;
const PROSE =
  /^(print|display|len|isinstance)$|(^|\.)(_?log(ger|ging)?|warnings)\.\w+$|\.(appName|tableExists|refreshTable|getLogger|setJobDescription)$|(Error|Exception)$/i;
const PARAMETER = /(^|\.)(getenv|getArgument|get)$/;
const MAX_COMBINATIONS = 32;

/** Says what a call, an attribute or a subscript gives, once its parts are known. */
export class Calls {
  readonly columns: Columns;
  /** How many conditions that are not known the present statement depends on. */
  branches = 0;
  isInCondition = false;

  constructor(
    private readonly ledger: Ledger,
    private readonly project: DbtProject,
  ) {
    this.columns = new Columns(ledger);
  }

  /** Tries each option of the values that are one of several. Two such choices may be linked, which is not seen here. */
  forEachOption(values: readonly Value[], line: number, run: (values: readonly Value[]) => Value): Value {
    const { ledger } = this;
    const choices = values.flatMap((value) => (value.kind === 'either' ? [value.options] : []));
    if (choices.length === 0) return run(values);
    if (choices.reduce((count, { length }) => count * length, 1) > MAX_COMBINATIONS) return this.lost(values, line);
    const differing = choices.filter(
      (options) => unique(options.map((each) => (each.kind === 'frame' ? each.source : each))).length > 1,
    );
    const combinations = values.reduce<Value[][]>(
      (all, value) =>
        all.flatMap((start) => (value.kind === 'either' ? value.options : [value]).map((option) => [...start, option])),
      [[]],
    );
    const { isUnsure } = ledger;
    ledger.isUnsure ||= differing.length + Number(this.branches > 0) > 1;
    const results = combinations.map(run);
    ledger.isUnsure = isUnsure;
    return ledger.either(results, line);
  }

  /** Without a method's name, the receiver itself is called. */
  call(receiver: Value, method: string | undefined, args: CallArguments): Value {
    if (receiver.kind === 'function' && method === undefined) return receiver.call(args);
    const names = [...args.named.keys()];
    return this.forEachOption([receiver, ...allArguments(args)], args.line, ([own = UNKNOWN, ...values]) => {
      const named = new Map(names.map((name, index) => [name, values[args.positional.length + index] ?? UNKNOWN]));
      const chosen = { positional: values.slice(0, args.positional.length), named, line: args.line };
      return this.callOne(own, method, chosen) ?? this.lost([own, ...values], args.line);
    });
  }

  attribute(owner: Value, name: string, line: number): Value {
    const { ledger, columns } = this;
    if (owner.kind === 'column') return columns.field(owner, ledger.text([{ text: name, line }]), line);
    const isWriter = name === 'write' || name === 'writeStream';
    if (owner.kind === 'unknown' && !isWriter) {
      ledger.noteWord(name, line);
      return { kind: 'unknown', path: `${owner.path}.${name}` };
    }
    const frame = owner.kind === 'unknown' ? tableFrame(ledger, UNKNOWN, line) : owner;
    if (frame.kind !== 'frame' || /^(rdd|stat|pandas_api|_\w+)$/.test(name)) return this.lost([owner], line);
    if (isWriter || name === 'na') return { ...frame, stage: isWriter ? 'writer' : 'na' };
    if (!/^(columns|schema|dtypes|sparkSession|isStreaming)$/.test(name))
      return columns.ofFrame(frame, ledger.text([{ text: name, line }]), line);
    if (this.isInCondition) {
      ledger.inspected.add(frame.plan);
      ledger.inspections++;
    } else if (/^(columns|schema|dtypes)$/.test(name)) frame.plan.isInspected = true;
    return { kind: 'unknown', path: name };
  }

  subscript(owner: Value, key: Value, line: number): Value {
    const { ledger, columns } = this;
    if (owner.kind === 'column') return columns.field(owner, key, line);
    if (owner.kind === 'unknown' && key.kind !== 'column')
      return { kind: 'unknown', path: `${owner.path}.${knownText(key) ?? ''}` };
    if (owner.kind !== 'frame') return subscript(owner, key, line, ledger) ?? this.lost([owner, key], line);
    if (key.kind !== 'column' && key.kind !== 'list') return columns.ofFrame(owner, key, line);
    return this.call(owner, key.kind === 'list' ? 'select' : 'filter', argumentsOf([key], line));
  }

  lost(values: readonly Value[], line: number): Value {
    this.ledger.escape(listValue(values), line);
    return UNKNOWN;
  }

  private callOne(receiver: Value, method: string | undefined, args: CallArguments): Value | undefined {
    const { ledger, columns } = this;
    if (receiver.kind === 'unknown') return this.callUnknown(receiver, method, args);
    if (method === undefined) return receiver.kind === 'function' ? receiver.call(args) : undefined;
    if (receiver.kind === 'column') return columns.method(receiver, method, args);
    return receiver.kind === 'frame'
      ? callOnFrame(receiver, method, args, ledger, columns)
      : callOnData(receiver, method, args, ledger);
  }

  private callUnknown(receiver: Unknown, method: string | undefined, args: CallArguments): Value {
    const { ledger, columns } = this;
    const { line } = args;
    const path = method === undefined ? receiver.path : `${receiver.path}.${method}`;
    const [, qualified, bare] = SPARK_FUNCTION.exec(path) ?? [];
    if ((qualified ?? bare) && !/^f\.(read|write|close|seek)/.test(path))
      return columns.function(qualified ?? bare ?? '', args);
    if (/\bWindow\.\w+$/.test(path)) return columns.method(columns.valued(NOTHING, line), method ?? '', args);
    if (path === 'hasattr') return this.attribute(args.positional[0] ?? UNKNOWN, 'columns', line);
    if (PROSE.test(path)) {
      ledger.explain(...allArguments(args));
      for (const value of allArguments(args))
        if (value.kind === 'frame') this.call(value, 'show', argumentsOf(NONE, line));
      return UNKNOWN;
    }
    const known =
      callBuiltin(path, args) ??
      this.parameter(path, args) ??
      (method === undefined ? undefined : callOnSession(receiver, method, args, ledger, this.project));
    if (known) return known;
    if (method !== undefined && looksLikeFrame(method, args))
      return this.call(tableFrame(ledger, UNKNOWN, line), method, args);
    const leaves = leavesOf(listValue(allArguments(args)));
    if (leaves.some(({ kind }) => kind === 'column') && !leaves.some(({ kind }) => kind === 'frame'))
      return columns.unknown(args);
    this.lost(allArguments(args), line);
    return { kind: 'unknown', path };
  }

  /** A widget, a variable of the environment, or a setting that is looked up with a default. */
  private parameter(path: string, args: CallArguments): Value | undefined {
    const { ledger } = this;
    const { parameters } = ledger.session;
    const [name, preset] = [knownText(argumentAt(args, 0, 'name')), argumentAt(args, 1, 'defaultValue')];
    const isWidget = /\.widgets\.(text|dropdown|combobox|multiselect)$/.test(path);
    if (name === undefined || !(isWidget || PARAMETER.test(path)) || (preset && knownText(preset) === undefined))
      return undefined;
    ledger.explain(...(isWidget ? allArguments(args) : present([preset])));
    if (isWidget) parameters.setDefault(name, knownText(preset) ?? '');
    const text = isWidget ? undefined : parameters.valueOf(name, knownText(preset));
    return text ? ledger.text([{ text, line: args.line }]) : UNKNOWN;
  }
}
