import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const median = (values) => values.toSorted((first, second) => first - second)[values.length >> 1];

// A variable like NODE_EXTRA_CA_CERTS slows every start of Node, which flatters each ratio.
const BASE_ENV = { ...(process.env.KEEP_ENV ? process.env : { PATH: process.env.PATH }), CI: 'true' };

export async function timeOnce({ args, cwd, env, status: expected = [0], timeout }) {
  const start = performance.now();
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...BASE_ENV, ...env },
    stdio: 'ignore',
    timeout,
    killSignal: 'SIGKILL',
  });
  const [status] = await once(child, 'close');
  const elapsed = performance.now() - start;
  if (!(timeout && elapsed >= timeout) && !expected.includes(status))
    throw new Error(`${args.join(' ')} exited with ${status}`);
  return elapsed;
}

/** A crash also exits with 1, and is quick. */
async function warmUp(command) {
  const { args, cwd, env, prints } = command;
  if (!prints) return timeOnce(command);
  const options = { cwd, env: { ...BASE_ENV, ...env }, maxBuffer: 2 ** 30 };
  const output = await new Promise((done) => execFile(process.execPath, args, options, (_error, text) => done(text)));
  if (!output.includes(prints)) throw new Error(`${args.join(' ')} did not print: ${prints}`);
}

/** The median milliseconds of each command. They take turns, so that a busy moment costs them all alike. */
export async function timeSideBySide(commands, rounds) {
  const times = commands.map(() => []);
  for (const command of commands) await warmUp(command);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of commands.entries()) times[index].push(await timeOnce(command));
  }
  return times.map(median);
}

export async function peakMebibytes(command, scratch) {
  const [hook, result] = [join(scratch, 'peak.cjs'), join(scratch, 'peak.txt')];
  writeFileSync(
    hook,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(result)}, String(process.resourceUsage().maxRSS)));`,
  );
  await timeOnce({ ...command, args: ['--require', hook, ...command.args] });
  return Number(readFileSync(result, 'utf8')) / 1024;
}
