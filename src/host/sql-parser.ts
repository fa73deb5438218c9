import type { MessagePort } from 'node:worker_threads';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { SqlParser } from '../readers/queries/sql/parse.js';
import libraries from '../support/libraries.cjs';
import { LIMITS } from '../support/limits.js';

/** Each dialect takes some of Spark SQL that the other refuses. An error that is not about syntax has broken the parser. */
const WORKER = `
const { port, signal, libraries } = require('node:worker_threads').workerData;
async function load() {
  const library = require('node:module').createRequire(libraries)('#sql-parser');
  await library.init();
  return { library };
}
// Spans are most of a tree, so each gives way to its first line.
// Without the null, a type such as { Int: undefined } would lose its name.
const compact = (key, value) => (key === 'span' ? value.start.line : (value ?? null));
function parse(library, sql, [dialect, ...others]) {
  try {
    return { json: JSON.stringify(library.parse(sql, dialect), compact) };
  } catch (error) {
    if (!error.message.includes('sql parser error')) return { isBroken: true };
    return others.length > 0 ? parse(library, sql, others) : {};
  }
}
const loading = load().catch((error) => ({ failure: error.message }));
port.on('message', async (sql) => {
  const { library, failure } = await loading;
  port.postMessage(library ? parse(library, sql, ['spark', 'databricks']) : { failure });
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
});`;

interface Answer {
  readonly json?: string;
  readonly isBroken?: true;
  readonly failure?: string;
}

interface Thread {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly signal: Int32Array;
}

let thread: Thread | undefined;

function start(): Thread {
  const [{ port1, port2 }, signal] = [new MessageChannel(), new Int32Array(new SharedArrayBuffer(4))];
  const workerData = { port: port2, signal, libraries: libraries.file };
  const worker = new Worker(WORKER, { eval: true, workerData, transferList: [port2], execArgv: [] });
  // A thread that dies gives no answer, which the wait below takes care of.
  worker.on('error', () => undefined).unref();
  return { worker, port: port1, signal };
}

/** The parser loads in its thread, while the caller goes on to read the files. */
export function startSqlParser(): SqlParser {
  thread ??= start();
  return parseSql;
}

/** Runs the parser in a thread, because after some inputs it fails for good or never returns. A new thread then takes over. */
function parseSql(sql: string): string | undefined {
  thread ??= start();
  const { worker, port, signal } = thread;
  Atomics.store(signal, 0, 0);
  port.postMessage(sql);
  Atomics.wait(signal, 0, 0, LIMITS.parseSeconds * 1000);
  const answer: Answer = receiveMessageOnPort(port)?.message ?? { isBroken: true };
  if (answer.failure !== undefined) throw new Error(`the SQL parser could not be loaded: ${answer.failure}`);
  if (answer.isBroken) {
    void worker.terminate();
    thread = undefined;
  }
  return answer.json;
}
