import { resolve } from 'node:path';
import * as core from '@actions/core';
import { isCommitId } from '../host/git/repository.js';
import type { Settings } from '../host/workspace.js';
import { MAPPINGS } from '../mapping/options.js';
import { POLICY_SOURCES } from '../project/config/config.js';
import { FAIL_ON } from '../project/config/keys.js';
import { unique } from '../support/collections.js';
import { choose } from '../support/suggest.js';
import { TARGET_NAMES } from '../targets/target.js';
import type { Event } from './event.js';
import type { CommentKeys } from './sticky-comment.js';

const COMMENT_MODES = ['auto', 'always', 'on-failure', 'never'] as const;
const MODES = ['check', 'changelog'] as const;

export interface Inputs {
  readonly token: string;
  readonly mode: (typeof MODES)[number];
  readonly settings: Settings;
  readonly comment: (typeof COMMENT_MODES)[number];
  readonly commentKeys: CommentKeys;
  /** Undefined when the override is switched off. */
  readonly label: string | undefined;
  readonly mentionsOwners: boolean;
  readonly base: string | undefined;
  readonly head: string | undefined;
  readonly updateRelease: boolean;
  readonly tagPrefix: string | undefined;
}

export function readInputs(event: Event): Inputs {
  const targets = list('targets').flatMap((entry) => entry.split(/\s+/));
  const folder = text('working-directory');
  const { GITHUB_WORKSPACE = '.', 'INPUT_OVERRIDE-LABEL': label = 'schema-break-approved' } = process.env;
  return {
    token: text('github-token') ?? '',
    mode: choice('mode', MODES) ?? 'check',
    settings: {
      cwd: resolve(GITHUB_WORKSPACE, folder ?? '.'),
      isScoped: true,
      config: text('config'),
      readersIn: list('readers-in').map((each) => resolve(GITHUB_WORKSPACE, each)),
      policyFrom: choice('policy-from', POLICY_SOURCES),
      overrides: {
        schemas: list('schemas'),
        exclude: list('exclude'),
        mapping: choice('mapping', MAPPINGS),
        failOn: choice('fail-on', FAIL_ON),
        targets:
          targets.length > 0 ? unique(targets.map((target) => choose('target', target, TARGET_NAMES))) : undefined,
      },
    },
    comment: choice('comment', COMMENT_MODES) ?? 'auto',
    commentKeys: commentKeysOf(event),
    label: label.trim() || undefined,
    mentionsOwners: choice('mention-owners', ['true', 'false']) === 'true',
    base: text('base'),
    head: text('head'),
    updateRelease: choice('update-release', ['true', 'false']) === 'true',
    tagPrefix: text('tag-prefix'),
  };
}

/** The jobs of a matrix share a name, so what they check is part of the key. */
function commentKeysOf(event: Event): CommentKeys {
  const { GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
  const job = [
    GITHUB_WORKFLOW,
    GITHUB_JOB,
    ...['working-directory', 'config', 'schemas', 'targets', 'mapping'].map(text),
  ];
  const range = [text('exclude'), lasting(text('base'), event), lasting(text('head'), event)];
  const former = text('comment-key') ?? JSON.stringify(job);
  const own = text('comment-key') ?? JSON.stringify(range.some(Boolean) ? [...job, ...range] : job);
  return { own, former };
}

/** A ref that a workflow takes from the event changes with each push or retarget, and the key must not. */
function lasting(ref: string | undefined, event: Event): string | undefined {
  if (ref !== undefined && isCommitId(ref)) {
    const roles = ['pull_request.base.sha', 'pull_request.head.sha'];
    return roles.find((path) => event.commit(path) === ref) ?? 'commit';
  }
  const branch = event.text('pull_request.base.ref');
  return ref?.replace(/^(refs\/heads\/|(refs\/remotes\/)?origin\/)/, '') === branch && branch
    ? 'pull_request.base.ref'
    : ref;
}

function text(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

function choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
  const value = text(name);
  return value === undefined ? undefined : choose(`value for the input \`${name}\`:`, value.toLowerCase(), choices);
}

/** One entry a line, or separated by commas outside braces. */
function list(name: string): string[] {
  return (text(name) ?? '')
    .split(/\n|,(?![^{\n]*\})/)
    .map((entry) => entry.trim())
    .filter((entry) => entry !== '');
}
