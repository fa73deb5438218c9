import { setTimeout as sleep } from 'node:timers/promises';
import * as core from '@actions/core';
import type { Changelog } from '../commands/changelog/changelog.js';
import { withMarkedBlock } from '../commands/changelog/sections.js';
import { parseReleaseName, prefixNamed } from '../commands/release-tags.js';
import { makeChangelogs } from '../host/local-commands.js';
import type { Workspace } from '../host/workspace.js';
import { changelogSection, renderChangelogs } from '../render/changelog.js';
import { inertJson, inertLine } from '../render/log-safety.js';
import { renderSarif } from '../render/sarif.js';
import { renderText } from '../render/text.js';
import { DriftError } from '../support/errors.js';
import { code, plural } from '../support/wording.js';
import { Api, ApiError, settled } from './api.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
import {
  annotate,
  fail,
  MAX_SUMMARY_BYTES,
  pass,
  setFileOutput,
  setVerdictOutputs,
  warn,
  writeSummary,
} from './runner.js';

const MAX_NOTES_LENGTH = 125_000;
const MAX_WRITES = 6;
const SETTLING_MS = 2000;
const NOTES_HEADING = '## Spark schema changes\n\n';

export async function runChangelog(workspace: Workspace, event: Event, inputs: Inputs): Promise<void> {
  const tag = event.text('release.tag_name') ?? /^refs\/tags\/(.+)/.exec(event.ref)?.[1];
  const name = parseReleaseName(tag ?? '');
  if (name && inputs.tagPrefix !== undefined && name.prefix !== prefixNamed(inputs.tagPrefix, [name])) {
    core.info(inertLine(`${tag} is the release of another project: it lacks the prefix ${inputs.tagPrefix}.`));
    core.setOutput('passed', true);
    return pass();
  }
  // The run's own commit is certain; a draft's tag does not exist yet.
  const end = inputs.head === undefined ? { to: event.sha || 'HEAD', release: tag } : { to: inputs.head };
  const [changelog] = (await makeChangelogs(workspace, { ...end, from: inputs.base, tagPrefix: inputs.tagPrefix })) as [
    Changelog,
  ];
  const { hosting } = event;
  core.info(renderText({ ...changelog, notices: [] }).trimEnd());
  for (const notice of changelog.notices) warn(notice);
  annotate({ ...changelog, schemas: [] });
  writeSummary(
    renderChangelogs([changelog], { hosting, maxBytes: MAX_SUMMARY_BYTES, rest: 'All are in the `changelog` file.' }),
  );
  setFileOutput('changelog', 'changelog.md', renderChangelogs([changelog], { hosting }));
  setFileOutput('report', 'report.json', inertJson(changelog));
  setFileOutput('sarif', 'report.sarif', renderSarif(changelog));
  setVerdictOutputs(changelog);
  if (inputs.updateRelease && changelog.passed) await updateRelease(changelog, workspace, event, inputs);
  if (changelog.passed) pass();
  else fail(`The changelog is incomplete: ${plural(changelog.errors.length, 'file')} could not be read.`);
}

async function updateRelease(changelog: Changelog, workspace: Workspace, event: Event, inputs: Inputs): Promise<void> {
  const tag = changelog.release.name;
  if (tag === null) return warn('`update-release` has no release to update: this run is not for a tag.');
  const api = new Api(inputs.token, event);
  const id = event.text('release.tag_name') === tag ? event.number('release.id') : undefined;
  const result = await settled(
    api.call(async ({ rest: { repos } }) => {
      for (let tries = 0; tries <= MAX_WRITES; tries++) {
        // Read afresh: the author may have edited the notes since the event.
        const { data } = await (id === undefined
          ? repos.getReleaseByTag({ ...api.repo, tag })
          : repos.getRelease({ ...api.repo, release_id: id }));
        const body = notesWith(changelog, data.body ?? '', event, workspace.folder);
        if (withoutLineEnds(body) === withoutLineEnds(data.body ?? '')) return;
        if (tries < MAX_WRITES) await repos.updateRelease({ ...api.repo, release_id: data.id, body });
        // GitHub has no conditional write. Another project's job may have read the notes before ours and write them after.
        await sleep(SETTLING_MS * (1 + Math.random()));
      }
      throw new Error('other jobs keep overwriting them');
    }),
  );
  if (!(result instanceof ApiError)) return;
  if (result.kind === 'missing') return warn(`\`update-release\` found no published release for the tag ${code(tag)}.`);
  throw new DriftError(
    `The release notes could not be updated (${result.message}).${result.kind === 'denied' ? ' The job needs `contents: write`.' : ''}`,
  );
}

function notesWith(changelog: Changelog, notes: string, event: Event, folder: string): string {
  const name = `release ${folder}`.trim();
  const withBody = (body: string): string => withMarkedBlock(notes, name, NOTES_HEADING + body);
  const rest = 'The `changelog` command prints them all.';
  // Line endings may grow when they are made to match the author's.
  for (let room = MAX_NOTES_LENGTH - withBody('').length; room > 0; room = Math.floor(room * 0.9)) {
    const text = withBody(changelogSection(changelog, { hosting: event.hosting, maxBytes: room, rest }).body);
    if (text.length <= MAX_NOTES_LENGTH) return text;
  }
  throw new DriftError('the notes are too long to take another section');
}

/** GitHub may store other line ends than it was sent. */
function withoutLineEnds(text: string): string {
  return text.replaceAll('\r', '').trimEnd();
}
