import type { Change } from '../changes/change.js';
import { atRoot, compareSchemas } from '../changes/compare.js';
import type { Comparison } from '../changes/comparison.js';
import { type Probe, SPARK_PROBES } from '../changes/hazards.js';
import { Unchanged } from '../changes/unchanged.js';
import { present, uniqueBy } from '../collections.js';
import type { Config } from '../config/config.js';
import { CONFIG_NAMES, withoutExtension } from '../documents/file-names.js';
import type { SchemaNode } from '../documents/node.js';
import { attempt, DriftError, formatPlace, UnreadableError } from '../errors.js';
import type { Counterparts } from '../findings/cause.js';
import type { Finding } from '../findings/finding.js';
import { Grader } from '../findings/grade.js';
import { refusalProbe, tablesAmong } from '../findings/targets/index.js';
import { Budget } from '../mapping/budget.js';
import { fallback } from '../mapping/graph.js';
import { ANY } from '../mapping/kinds.js';
import type { MappedSchema } from '../mapping/mapper.js';
import { bareSlot } from '../mapping/pinned.js';
import { isAllRemapped } from '../pairing/affected.js';
import type { Located, Pair } from '../pairing/pair.js';
import type { Side } from '../pairing/side.js';
import { folderOf } from '../revisions/paths.js';
import { code } from '../wording.js';
import { counterpartsOf } from './counterparts.js';
import { errorOf, noticeOf } from './obstacles.js';
import { bumpFor, conclude, findingsOf, type Report, type SchemaReport, toReportError } from './report.js';
import { Waivers } from './waivers.js';

/** A report, with what a renderer needs beyond plain data. */
export interface Outcome {
  readonly report: Report;
  readonly changesPolicy?: boolean;
  /** The config file that waivers belong in. */
  readonly configFile: string;
  mapped(file: string, side: 'before' | 'after'): MappedSchema | undefined;
}

/** For a report that did not come straight from a comparison. */
export function bareOutcome(report: Report): Outcome {
  return { report, configFile: CONFIG_NAMES[0], mapped: () => undefined };
}

interface Setting {
  readonly base: Side;
  readonly head: Side;
  /** The config whose policy decides. */
  readonly config: Config;
  readonly configFile: string;
  readonly today: string | undefined;
  /** Old path → new path. */
  readonly moves?: ReadonlyMap<string, string>;
}

/** Compares paired schemas one by one and gathers the report. */
export class Comparer {
  private readonly schemas: SchemaReport[] = [];
  private readonly errors: DriftError[] = [];
  private readonly notices: string[] = [];
  private readonly compared = new Map<string, Pair>();
  private readonly probes: readonly Probe[];
  private readonly grader: Grader;
  private readonly waivers: Waivers;
  private commentsDiffer = false;

  constructor(private readonly setting: Setting) {
    const { targets, rules, accept } = setting.config.policy;
    const tables = tablesAmong(targets);
    this.probes = tables.length > 0 ? [...SPARK_PROBES, refusalProbe(tables)] : SPARK_PROBES;
    this.grader = new Grader({
      targets,
      tables,
      levels: rules,
      canPin: setting.head.config.options.mapping === 'standard',
    });
    this.waivers = new Waivers(accept, folderOf(setting.configFile), setting.today);
  }

  add(pair: Pair): void {
    const failure = attempt(() => this.compare(pair));
    if (failure instanceof DriftError) this.errors.push(failure);
    for (const { side, file } of present([pair.before, pair.after])) side.store.close(file);
  }

  finish(errors: readonly DriftError[], notices: readonly string[]): Outcome {
    const { base, head, config, configFile } = this.setting;
    const schemas = this.schemas.sort((first, second) => (first.file < second.file ? -1 : 1));
    // One broken shared file fails every schema that reaches it.
    const distinct = new Map(
      [...errors, ...this.errors].map((error) => [`${formatPlace(error)} ${error.message}`, error]),
    );
    const report = conclude({
      base: base.revision.id,
      head: head.revision.id,
      bump: bumpFor(findingsOf({ schemas }), this.commentsDiffer),
      failOn: config.policy.failOn,
      targets: config.policy.targets,
      schemas,
      errors: [...distinct.values()].map(toReportError),
      notices: [...new Set([...notices, ...this.notices]), ...this.waivers.expiryNotices()],
    });
    // Mapping the few that are shown again is cheaper than keeping every schema's types.
    const mapped = (file: string, which: 'before' | 'after'): MappedSchema | undefined => {
      const located = this.compared.get(file)?.[which];
      return located?.side.map(located);
    };
    return { report, configFile, mapped };
  }

  private compare(pair: Pair): void {
    const { file, previous, status } = pair;
    const after = pair.after?.side.map(pair.after);
    const before = pair.before && this.mapOldSide(pair.before, file, after?.budget);
    const counterparts = counterpartsOf(pair, this.setting.base, this.setting.head);
    const source = { file, counterparts, resolver: (pair.before?.side ?? this.setting.base).mapper.resolver };
    const changes = after ? this.changesOf(pair, before, after, counterparts) : this.removalOf(pair, before);
    const findings = changes.map((change) => {
      const finding = this.grader.grade(change, source);
      return finding && this.withAcceptance(finding, change, pair);
    });
    this.schemas.push({
      file,
      previous,
      status,
      findings: present(findings),
    });
    this.compared.set(file, { ...pair, before: before && pair.before });
  }

  /** A schema that was broken at the base does not block its own repair. */
  private mapOldSide(located: Located, name: string, budget: Budget | undefined): MappedSchema | undefined {
    const mapped = attempt(() => located.side.map(located, budget));
    if (!(mapped instanceof DriftError)) return mapped;
    if (mapped instanceof UnreadableError || budget?.isSpent) throw mapped;
    this.notices.push(
      `${code(name)} has nothing to be compared with: its old version was broken at ${code(formatPlace(mapped))}.`,
    );
    return undefined;
  }

  private removalOf({ file, wasFragment = false }: Pair, before: MappedSchema | undefined): Change[] {
    const gone = before ?? unmapped(this.setting.base.store.tryOpen(file)?.root);
    return gone ? [atRoot({ kind: 'schema-removed', wasFragment }, gone, undefined)] : [];
  }

  private comparisonOf(pair: Pair, { budget }: MappedSchema): Comparison {
    const { base, head, moves } = this.setting;
    const old = pair.before?.side ?? base;
    const unchanged = new Unchanged([old.mapper.resolver, head.mapper.resolver]);
    // Under json2spark, one line anywhere can decide how the whole file maps.
    const mapsAlike = !isAllRemapped(old, head) && head.config.options.mapping !== 'json2spark';
    return {
      probes: this.probes,
      budget,
      isUnchanged: (before, after, only) => mapsAlike && unchanged.covers(before, after, only),
      successorOf: ({ file, path }) => head.store.tryOpen(moves?.get(file) ?? file)?.root.at(path),
    };
  }

  private changesOf(
    pair: Pair,
    before: MappedSchema | undefined,
    after: MappedSchema,
    counterparts: Counterparts,
  ): readonly Change[] {
    const { file, previous, status } = pair;
    const { changes, obstacles, commentsDiffer } = compareSchemas(this.comparisonOf(pair, after), before, after);
    this.commentsDiffer ||= commentsDiffer;
    const flaw = obstacles.find(({ kind }) => kind === 'new-flaw');
    if (flaw) throw errorOf(flaw, counterparts);
    this.notices.push(...uniqueBy(obstacles, ({ gap }) => gap.node).map(noticeOf));
    if (status === 'added') return [atRoot({ kind: 'schema-added' }, before, after), ...changes];
    const hasMoved = status === 'renamed' && previous !== null && withoutExtension(previous) !== withoutExtension(file);
    return hasMoved ? [atRoot({ kind: 'schema-renamed', previous }, before, after), ...changes] : changes;
  }

  private withAcceptance(finding: Finding, change: Change, { file, previous, isNewMajor }: Pair): Finding {
    const isMajorBreak = isNewMajor && finding.level === 'breaking';
    const reason = previous === file ? 'a new major version' : `a new major version after ${previous}`;
    const accepted =
      this.waivers.acceptanceOf(file, finding, change) ??
      (isMajorBreak ? ({ by: 'major-version', reason } as const) : null);
    return accepted ? { ...finding, accepted } : finding;
  }
}

/** A removal needs no types, so a file that holds no schema any reader could use is missed all the same. */
function unmapped(node: SchemaNode | undefined): MappedSchema | undefined {
  return node && { node, root: bareSlot(node, fallback('any', ANY, [])), budget: new Budget(node), gaps: () => [] };
}
