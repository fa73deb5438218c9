import * as core from '@actions/core';
import { Workspace } from '../host/workspace.js';
import { describeError } from '../support/errors.js';
import { runChangelog } from './changelog-mode.js';
import { runCheck } from './check-mode.js';
import { Event } from './event.js';
import { readInputs } from './inputs.js';
import { fail } from './runner.js';

async function run(): Promise<void> {
  const event = new Event();
  const inputs = readInputs(event);
  const openWorkspace = (): Workspace =>
    new Workspace(inputs.settings, { isRunner: true, token: inputs.token, serverUrl: event.serverUrl });
  await (inputs.mode === 'check'
    ? runCheck(openWorkspace, event, inputs)
    : runChangelog(openWorkspace(), event, inputs));
}

function giveUp(message: string): void {
  fail(message);
  core.setOutput('passed', false);
}

// A promise that never settles lets Node end without a word.
process.exitCode = 1;
process.once('beforeExit', () => giveUp('The check ended without a verdict.'));
run()
  .catch((error: unknown) => giveUp(describeError(error)))
  // A connection that never answered would keep the process alive.
  .finally(() => process.stdout.write('', () => process.exit()));
