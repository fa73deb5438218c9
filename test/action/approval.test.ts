import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ApiError } from '../../src/action/api.js';
import { Event } from '../../src/action/event.js';
import { PullRequest } from '../../src/action/pull-request.js';
import { bareOutcome } from '../../src/check/outcome.js';
import { conclude, findingsOf } from '../../src/report/report.js';
import { SEEDED } from '../support/arbitraries.js';
import { diffSchemas, INT, LONG, objectOf } from '../support/schemas.js';

const LABEL = 'approved';
const COLUMNS = ['a', 'b', 'c', 'lower', 'queue'];
const schemaOf = (type) => objectOf(Object.fromEntries(COLUMNS.map((name) => [name, type])));
const ALL_BROKEN = diffSchemas(schemaOf(LONG), schemaOf(INT));

function outcomeWith(breaks) {
  const schemas = ALL_BROKEN.schemas.map((schema) => ({
    ...schema,
    findings: schema.findings.filter(({ column }) => breaks.includes(column)),
  }));
  return { ...bareOutcome(conclude({ ...ALL_BROKEN, schemas })), isPinned: true };
}

/** A pull request on top of a branch that has a break of its own, with GitHub's side of it in memory. */
class World {
  clock = 1;
  pushes = [[]];
  base = 'lower';
  labelling = 'absent';
  comments = [];
  runs = [];
  pending = [];
  /** The breaks that the pull request had, or its comment showed, at a moment when the label was set. */
  seenByLabeller = new Set();
  passes = 0;

  constructor(listensForLabels) {
    this.listensForLabels = listensForLabels;
    this.fire('opened');
  }

  breaksOf(push, base) {
    return [...this.pushes[push], ...(base === 'main' ? ['lower'] : [])];
  }

  get head() {
    return this.pushes.length - 1;
  }

  fire(action, name = 'pull_request') {
    this.runs.push({
      id: this.runs.length + 1,
      attempt: 0,
      name,
      action,
      push: this.head,
      base: this.base,
      time: ++this.clock,
    });
    this.pending.push(this.runs.at(-1));
  }

  push(breaks) {
    this.pushes.push(breaks);
    this.fire('synchronize');
  }

  label() {
    if (this.labelling !== 'absent') return;
    const shown = COLUMNS.filter((column) => this.comments.some(({ body }) => body.includes(`| \`${column}\` |`)));
    for (const column of [...this.breaksOf(this.head, this.base), ...shown]) this.seenByLabeller.add(column);
    this.labelling = { event: { id: ++this.clock, time: this.clock * 1000 }, isDisturbed: false };
    if (this.listensForLabels) this.fire('labeled');
  }

  unlabel() {
    this.labelling = 'absent';
    if (this.listensForLabels) this.fire('unlabeled');
  }

  retarget() {
    this.base = this.base === 'main' ? 'lower' : 'main';
    if (this.labelling !== 'absent') this.labelling = { ...this.labelling, isDisturbed: true };
    this.fire('edited');
  }

  queue() {
    this.fire(undefined, 'merge_group');
  }

  rerun(index) {
    this.pending.push(this.runs[index % this.runs.length]);
  }

  /** Runs some pending runs at once. Each of their calls waits and may fail, as `luck` says. */
  async finish(picks, luck) {
    const runs = picks.flatMap((pick) => this.pending.splice(pick % (this.pending.length || 1), 1));
    await Promise.all(runs.map((run) => this.execute(run, luck)));
  }

  apiWith(luck) {
    const sha = (push) => String(push + 1).padStart(40, '0');
    const call =
      (act, isWrite = false) =>
      async (...args) => {
        const [ticks, failure] = luck.pop() ?? [0, undefined];
        for (let tick = 0; tick < ticks; tick++) await Promise.resolve();
        // A token that is denied a write is the documented case in which the label covers everything.
        if (failure && !(isWrite && failure === 'denied')) return new ApiError(failure, 'failed');
        return act(...args);
      };
    const api = {
      current: call(() => ({ head: sha(this.head), baseBranch: this.base, isUntrusted: false })),
      labelling: call(() => this.labelling),
      ownComments: call(() => structuredClone(this.comments)),
      create: call((body) => this.comments.push({ id: ++this.clock, body }), true),
      update: call((id, body) => Object.assign(this.comments.find((each) => each.id === id) ?? {}, { body }), true),
      remove: call((id) => Object.assign(this, { comments: this.comments.filter((each) => each.id !== id) }), true),
    };
    return { api, sha };
  }

  async execute(run, luck) {
    const { api, sha } = this.apiWith(luck);
    const env = {
      GITHUB_EVENT_NAME: run.name,
      GITHUB_RUN_ID: String(run.id),
      GITHUB_RUN_ATTEMPT: String(++run.attempt),
    };
    const pull_request = {
      number: 7,
      head: { sha: sha(run.push) },
      base: { ref: run.base },
      updated_at: new Date(run.time * 1000).toISOString(),
    };
    const isQueued = run.name === 'merge_group';
    const event = new Event(
      env,
      isQueued ? { merge_group: {} } : { action: run.action, label: { name: LABEL }, pull_request },
    );
    const settings = { comment: 'auto', commentKeys: { own: 'job', former: 'job' }, label: LABEL };
    let compared = [];
    const change = async (base) => {
      compared = isQueued
        ? [...this.breaksOf(run.push, run.base), ...(run.id % 2 ? ['queue'] : [])]
        : this.breaksOf(run.push, base);
      return outcomeWith(compared);
    };
    const alone = async () => outcomeWith(this.breaksOf(run.push, run.base));
    const { report } = await new PullRequest(api, event, settings, () => undefined).review({ change, alone });
    const accepted = findingsOf(report).flatMap((finding) => (finding.accepted ? finding.column : []));
    expect(accepted.filter((column) => !this.seenByLabeller.has(column))).toEqual([]);
    // Only a first attempt may rely on its payload: a retarget after it starts another run.
    const due = run.attempt > 1 && !isQueued ? this.breaksOf(run.push, this.base) : compared;
    if (report.passed) expect(accepted).toEqual(due);
    if (report.passed && accepted.length > 0) this.passes++;
  }
}

const failure = fc.oneof(
  { weight: 5, arbitrary: fc.constant(undefined) },
  fc.constantFrom('denied', 'unauthorized', 'missing', 'unavailable'),
);
const finish = fc.tuple(
  fc.constant('finish'),
  fc.array(fc.nat(5), { minLength: 1, maxLength: 2 }),
  fc.array(fc.tuple(fc.nat(12), failure), { maxLength: 10 }),
);
const step = fc.oneof(
  { weight: 5, arbitrary: finish },
  { weight: 2, arbitrary: fc.tuple(fc.constant('push'), fc.subarray(['a', 'b', 'c'])) },
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom('label', 'label', 'unlabel', 'retarget', 'queue')) },
  fc.tuple(fc.constant('rerun'), fc.nat(20)),
);

test('whatever happens in whatever order, a break passes only if the label was set while it was there', async () => {
  let passes = 0;
  const holds = async (listensForLabels, steps) => {
    const world = new World(listensForLabels);
    for (const [name, ...args] of steps) await world[name](...structuredClone(args));
    passes += world.passes;
  };
  const numRuns = Number(process.env.FUZZ_RUNS ?? 1000);
  await fc.assert(fc.asyncProperty(fc.boolean(), fc.array(step, { maxLength: 40, size: 'max' }), holds), {
    ...SEEDED,
    numRuns,
  });
  // A gate that never opens would hold the rule too.
  expect(passes).toBeGreaterThan(numRuns / 10);
}, 600_000);
