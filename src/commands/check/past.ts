import type { Revision } from '../../documents/revisions/revision.js';
import { compareWithStored } from '../../mapping/compare-types.js';
import type { SparkType } from '../../mapping/spark/types.js';
import { typeAt } from '../../mapping/spark/types.js';
import type { Overrides } from '../../project/config/config.js';
import { addressOf } from '../../project/inventory/schema.js';
import { placeOfPair } from '../../project/pairing/pairer.js';
import type { Side } from '../../project/sides/side.js';
import type { Sides } from '../../project/sides/sides.js';
import { openLike } from '../../project/sides/sides.js';
import { formerPlaceOf } from '../../project/tables/moves.js';
import type { SavedSnapshot } from '../../project/tables/snapshots.js';
import type { Tables } from '../../project/tables/tables.js';
import { ruleOf } from '../../rules/entries/index.js';
import type { RuleKind } from '../../rules/entries/rule.js';
import { getOrCreate, groupBy, NONE, unique, uniqueBy } from '../../support/collections.js';
import { DriftError, orUndefined } from '../../support/errors.js';
import { code, someOf } from '../../support/wording.js';
import { storedTypeIn } from '../../targets/index.js';
import type { Proof } from '../../verdict/decide.js';
import type { DraftFinding } from '../../verdict/draft.js';
import type { SinceRelease } from '../../verdict/releases.js';
import { findReleased, sharesColumn } from '../../verdict/releases.js';
import type { History } from '../history.js';
import type { CheckRequest } from './check.js';
import type { Comparison } from './compare.js';
import { compareRevisions } from './compare.js';
import { findReleases } from './find-releases.js';

/** Looks into the repository's past for the evidence that needs a second comparison. */
export class Past {
  constructor(
    private readonly sides: Sides,
    private readonly request: CheckRequest,
  ) {}

  /** Where the base branch has moved on since the change forked, its tip says when a field may go. */
  async withSunsetsAtTip(drafts: readonly DraftFinding[]): Promise<readonly DraftFinding[]> {
    const { base, head } = this.sides;
    const isRemoval = ({ finding }: DraftFinding): boolean =>
      finding.level !== 'safe' && ['removal', 'rename', 'content'].includes(ruleOf(finding.rule).kind);
    const tip = drafts.some(isRemoval) ? await this.request.target?.() : undefined;
    if (!tip || tip.id === base.revision.id) return drafts;
    const keyOf = ({ pair, finding }: DraftFinding): string =>
      JSON.stringify([addressOf(placeOfPair(pair)), finding.column, finding.inside]);
    // What is a guessed rename against the fork may be a plain removal against the tip, so the rule is no part of the key.
    const atTip = groupBy((await this.compare(tip, head.revision)).drafts.filter(isRemoval), keyOf);
    return drafts.map((draft) => {
      const { sunset, finding } = (isRemoval(draft) && atTip.get(keyOf(draft))?.[0]) || draft;
      return sunset === draft.sunset
        ? draft
        : { ...draft, sunset, finding: { ...draft.finding, message: finding.message, advice: finding.advice } };
    });
  }

  /** For each retyping whose new type a snapshot has: whether that snapshot shows the table as it is. */
  async proveCorrections(drafts: readonly DraftFinding[], tables: Tables): Promise<Map<DraftFinding, Proof>> {
    const proofs = new Map<DraftFinding, Proof>();
    const retypedSince = new Map<string, Promise<Comparison[]>>();
    for (const draft of drafts) {
      const { pair, retyped, finding } = draft;
      const hasOnlyNewType = (snapshot: SavedSnapshot | undefined): snapshot is SavedSnapshot => {
        if (!snapshot || !retyped) return false;
        const [column, stored] = [
          typeAt(snapshot.type, retyped.path),
          storedTypeIn(snapshot, this.sides.config.policy.targets),
        ];
        const has = (type: SparkType): boolean => compareWithStored(type, column, stored).length === 0;
        return has(retyped.after) && !has(retyped.before);
      };
      const snapshot = retyped && orUndefined(() => tables.snapshotOf(pair, tables.baseSnapshots));
      if (!hasOnlyNewType(snapshot)) {
        if (retyped && hasOnlyNewType(orUndefined(() => tables.snapshotOf(pair))))
          proofs.set(draft, { lacks: 'the snapshot that has the new type comes with this change' });
        continue;
      }
      const proof = await orLacking(async () => {
        const files = new Set([pair.before?.file, pair.file, finding.cause.file, this.sides.base.config.file]);
        const steps = await getOrCreate(retypedSince, [snapshot.file, ...files].join('\0'), () =>
          this.changesSince(snapshot.file, files),
        );
        const address = addressOf(pair.before ? formerPlaceOf(pair.before) : placeOfPair(pair));
        const setsType = (each: DraftFinding): boolean =>
          addressOf(placeOfPair(each.pair)) === address &&
          sharesColumn(each.finding, finding) &&
          SETS_TYPE.includes(ruleOf(each.finding.rule).kind);
        return steps.some((step) => step.drafts.some(setsType))
          ? { lacks: `${code(snapshot.file)} was committed before the column's type last changed` }
          : { reason: `${snapshot.file} has this type already` };
      });
      proofs.set(draft, proof);
    }
    return proofs;
  }

  /** For each open finding that breaks nothing which `released` stands for: what it was held against. */
  async proveUnreleased(
    open: readonly DraftFinding[],
    all: readonly DraftFinding[],
  ): Promise<Map<DraftFinding, Proof>> {
    const {
      base,
      head,
      config: {
        policy: { released },
      },
    } = this.sides;
    const { history, today, changeDay, target } = this.request;
    const day = changeDay ?? today;
    if (released === undefined || open.length === 0 || !history || day === undefined) return new Map();
    const unreleased = new Set(open);
    const proof = await orLacking(async () => {
      const tip = (await target?.())?.id ?? base.revision.id;
      const releases = await findReleases(released, history, {
        base: base.revision.id,
        tip,
        day,
        past: changeDay && head.revision.id,
      });
      for (const { commit } of uniqueBy(releases, (release) => release.commit))
        if (unreleased.size > 0)
          for (const draft of await this.breaksOf(await history.resolve(commit), all, history))
            unreleased.delete(draft);
      return {
        reason: `it breaks nothing that ${someOf(unique(releases.map(({ has }) => has)), 3).replace(/ and (?!\d+ more$)/, ' or ')}`,
      };
    });
    return new Map([...unreleased].map((draft) => [draft, proof]));
  }

  private async breaksOf(release: string, drafts: readonly DraftFinding[], history: History): Promise<DraftFinding[]> {
    const { base, head } = this.sides;
    const revision = await history.revision(release);
    // Each side may have renamed a file since the two parted, in steps that a comparison of their ends cannot follow.
    const [ours, theirs] = [
      await history.renames(release, base.revision.id),
      await history.renames(base.revision.id, release),
    ];
    const inRelease = new Map([...theirs].map(([path, old]) => [old, path]));
    const atBase = new Map([
      ...inRelease,
      ...[...ours].map(([path, old]) => [path, inRelease.get(old) ?? old] as const),
    ]);
    const moved = drafts.flatMap(({ pair: { status, file, previous } }) =>
      status === 'renamed' && previous ? [[file, atBase.get(previous) ?? previous] as const] : [],
    );
    // `schemas` has today's paths, and the release may have had others.
    const { schemas } = this.sides.config.policy;
    const formerPaths = drafts.flatMap(({ pair }) => atBase.get(pair.previous ?? pair.file) ?? []);
    const overrides =
      schemas.length > 0 && formerPaths.length > 0 ? { schemas: unique([...schemas, ...formerPaths]) } : undefined;
    const since = async (side: Side, renames: ReadonlyMap<string, string>): Promise<SinceRelease> => {
      const {
        pairs,
        drafts: found,
        errors: [error],
      } = await this.compare(revision, side.revision, renames, overrides);
      if (error)
        throw new DriftError(`the check against a release could not finish: ${code(error.file ?? error.message)}`);
      const byPair = groupBy(found, ({ pair }) => pair);
      return new Map(
        pairs.map((pair) => [
          addressOf(placeOfPair(pair)),
          { status: pair.status, findings: byPair.get(pair)?.map(({ finding }) => finding) ?? NONE },
        ]),
      );
    };
    return findReleased(drafts, await since(base, atBase), await since(head, new Map([...atBase, ...moved])));
  }

  /** Compares the commit that last changed a snapshot with the base, and with each commit between them that changed one of `files`. */
  private async changesSince(snapshot: string, files: ReadonlySet<string | undefined>): Promise<Comparison[]> {
    const { history } = this.request;
    const base = history && (await history.resolve(this.sides.base.revision.id));
    const saved = base && (await history.lastChange(base, snapshot));
    if (!saved) throw new DriftError(`the age of ${code(snapshot)} is not known`);
    const between = (await history.commits(saved, base)).filter((commit) =>
      commit.files.some((file) => files.has(file)),
    );
    const comparisons: Comparison[] = [];
    for (const commit of unique([...between.map(({ id }) => id), base]).filter((id) => id !== saved))
      comparisons.push(
        await this.compare(await history.revision(saved), await history.revision(commit), undefined, { rules: {} }),
      );
    return comparisons;
  }

  private async compare(
    base: Revision,
    head: Revision,
    renames?: ReadonlyMap<string, string>,
    overrides?: Overrides,
  ): Promise<Comparison> {
    const { today, changeDay: day = today } = this.request;
    return compareRevisions(await openLike(this.sides, this.request, base, head, overrides), { day, renames });
  }
}

const SETS_TYPE: readonly RuleKind[] = ['retyping', 'addition', 'removal'];

/** Evidence that cannot be had accepts nothing, and is no error. */
function orLacking(prove: () => Promise<Proof>): Promise<Proof> {
  return prove().catch((error: unknown) =>
    error instanceof DriftError ? { lacks: error.message } : Promise.reject(error),
  );
}
