import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ApiError } from '../../src/action/api.js';
import { Event } from '../../src/action/event.js';
import { PullRequest } from '../../src/action/pull-request.js';
import { bareOutcome } from '../../src/commands/check/outcome.js';
import { conclude, findingsOf } from '../../src/verdict/report.js';
import { SEEDED } from '../helpers/arbitraries.js';
import { diffSchemas, INT, LONG, objectOf } from '../helpers/schemas.js';

const LABEL = 'approved';
const APPROVERS = ['lead', '@acme/data'];
// The author is in the team, and still must not count.
const TEAM = ['member', 'author'];
const COLUMNS = ['a', 'b', 'c', 'lower', 'queue'];
const schemaOf = (type) => objectOf(Object.fromEntries(COLUMNS.map((name) => [name, type])));
const ALL_BROKEN = diffSchemas(schemaOf(LONG), schemaOf(INT));

function outcomeWith(breaks, approvers) {
  const schemas = ALL_BROKEN.schemas.map((schema) => ({
    ...schema,
    findings: schema.findings.filter(({ column }) => breaks.includes(column)),
  }));
  return { ...bareOutcome(conclude({ ...ALL_BROKEN, schemas })), isPinned: true, approvers };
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
  /** The breaks that the pull request had, or its comment showed, at a moment when one who may approve set the label. */
  seenByLabeller = new Set();
  passes = 0;

  constructor(listensForLabels, approvers) {
    this.approvers = approvers;
    this.listensForLabels = listensForLabels;
    this.fire('opened');
  }

  breaksOf(push, base) {
    return [...this.pushes[push], ...(base === 'main' ? ['lower'] : [])];
  }

  get head() {
    return this.pushes.length - 1;
  }

  fire(action, name = 'pull_request', sender = 'author') {
    this.runs.push({
      id: this.runs.length + 1,
      attempt: 0,
      name,
      action,
      sender,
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

  label(actor) {
    if (this.labelling !== 'absent') return;
    const shown = COLUMNS.filter((column) =>
      this.comments.some(({ body, report = body }) => report.includes(`**\`${column}\`**`)),
    );
    const mayApprove = this.approvers.length === 0 || actor === 'lead' || actor === 'member';
    if (mayApprove)
      for (const column of [...this.breaksOf(this.head, this.base), ...shown]) this.seenByLabeller.add(column);
    this.labelling = { event: { id: ++this.clock, time: this.clock * 1000, actor }, isDisturbed: false };
    if (this.listensForLabels) this.fire('labeled', 'pull_request', actor);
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
      current: call(() => ({ head: sha(this.head), baseBranch: this.base, author: 'author', isUntrusted: false })),
      labelling: call(() => this.labelling),
      isMember: call((_team, login) => TEAM.includes(login)),
      ownComments: call(() => structuredClone(this.comments)),
      create: call((body) => this.comments.push({ id: ++this.clock, body }), true),
      update: call((id, body) => {
        const comment = this.comments.find((each) => each.id === id) ?? {};
        // A run that could not look leaves the report before it on record.
        const report = body.includes('could not finish') ? (comment.report ?? comment.body) : body;
        return Object.assign(comment, { body, report });
      }, true),
      remove: call((id) => Object.assign(this, { comments: this.comments.filter((each) => each.id !== id) }), true),
    };
    return { api, sha };
  }

  async execute(run, luck) {
    const { api, sha } = this.apiWith(luck);
    const attempt = ++run.attempt;
    const env = {
      GITHUB_EVENT_NAME: run.name,
      GITHUB_RUN_ID: String(run.id),
      GITHUB_RUN_ATTEMPT: String(attempt),
    };
    const pull_request = {
      number: 7,
      user: { login: 'author' },
      head: { sha: sha(run.push) },
      base: { ref: run.base },
      updated_at: new Date(run.time * 1000).toISOString(),
    };
    const isQueued = run.name === 'merge_group';
    const event = new Event(
      env,
      isQueued
        ? { merge_group: {} }
        : { action: run.action, label: { name: LABEL }, sender: { login: run.sender }, pull_request },
    );
    const settings = { comment: 'auto', commentKeys: { own: 'job', former: 'job' }, label: LABEL };
    let compared = [];
    const change = async (base) => {
      compared = isQueued
        ? [...this.breaksOf(run.push, run.base), ...(run.id % 2 ? ['queue'] : [])]
        : this.breaksOf(run.push, base);
      return outcomeWith(compared, this.approvers);
    };
    const alone = async () => outcomeWith(this.breaksOf(run.push, run.base), this.approvers);
    const { report } = await new PullRequest(api, event, settings, () => undefined).review({ change, alone });
    const accepted = findingsOf(report).flatMap((finding) => (finding.accepted ? finding.column : []));
    expect(accepted.filter((column) => !this.seenByLabeller.has(column))).toEqual([]);
    // Only a first attempt may rely on its payload: a retarget after it starts another run.
    const due = attempt > 1 && !isQueued ? this.breaksOf(run.push, this.base) : compared;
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
  { weight: 2, arbitrary: fc.tuple(fc.constant('label'), fc.constantFrom('lead', 'member', 'author', 'stranger')) },
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('unlabel', 'unlabel', 'retarget', 'queue')) },
  fc.tuple(fc.constant('rerun'), fc.nat(20)),
);

test.each([
  ['anyone', []],
  ['an approver', APPROVERS],
])(
  'whatever happens in whatever order, a break passes only if %s set the label while it was there',
  async (_who, approvers) => {
    let passes = 0;
    const holds = async (listensForLabels, steps) => {
      const world = new World(listensForLabels, approvers);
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
  },
  600_000,
);

test("the late run of the author's label records nothing under an approver's", async () => {
  const world = new World(true, APPROVERS);
  world.push(['a']);
  world.label('author');
  const late = world.pending.pop();
  world.unlabel();
  world.push(['b']);
  world.label('lead');
  await world.execute(late, []);
  world.push(['a']);
  await world.execute(world.pending.pop(), []);
  expect(world.passes).toBe(0);
});
