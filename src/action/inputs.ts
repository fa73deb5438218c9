import { resolve } from 'node:path';
import * as core from '@actions/core';
import { unique } from '../collections.js';
import { FAIL_ON, POLICY_SOURCES } from '../config/config.js';
import { TARGET_NAMES } from '../findings/finding.js';
import type { Settings } from '../host/workspace.js';
import { MAPPINGS } from '../mapping/options.js';
import { choose } from '../suggest.js';

const COMMENT_MODES = ['auto', 'always', 'never'] as const;
const MODES = ['check', 'changelog'] as const;

export interface Inputs {
  readonly token: string;
  readonly mode: (typeof MODES)[number];
  readonly settings: Settings;
  readonly comment: (typeof COMMENT_MODES)[number];
  /** Tells this job's comment from that of another job on the same pull request. */
  readonly commentKey: string;
  /** Undefined when the override is switched off. */
  readonly label: string | undefined;
  readonly base: string | undefined;
  readonly head: string | undefined;
  readonly updateRelease: boolean;
  readonly tagPrefix: string | undefined;
}

export function readInputs(): Inputs {
  const targets = list('targets').flatMap((entry) => entry.split(/\s+/));
  const folder = text('working-directory');
  const {
    GITHUB_WORKSPACE = '.',
    GITHUB_WORKFLOW,
    GITHUB_JOB,
    'INPUT_OVERRIDE-LABEL': label = 'schema-break-approved',
  } = process.env;
  // The jobs of a matrix share a name, so what they check is part of the key.
  const scope = ['working-directory', 'config', 'schemas', 'targets', 'mapping'].map(text);
  return {
    token: text('github-token') ?? '',
    mode: choice('mode', MODES) ?? 'check',
    settings: {
      cwd: resolve(GITHUB_WORKSPACE, folder ?? '.'),
      isScoped: true,
      config: text('config'),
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
    commentKey: text('comment-key') ?? JSON.stringify([GITHUB_WORKFLOW, GITHUB_JOB, ...scope]),
    label: label.trim() || undefined,
    base: text('base'),
    head: text('head'),
    updateRelease: choice('update-release', ['true', 'false']) === 'true',
    tagPrefix: text('tag-prefix'),
  };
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
