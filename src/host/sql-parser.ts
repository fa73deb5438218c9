import type { MessagePort } from 'node:worker_threads';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import libraries from '../support/libraries.cjs';
import { LIMITS } from '../support/limits.js';

/** Each dialect takes some of Spark SQL that the other refuses. An error that is not about syntax has broken the parser. */
const WORKER = `
const { port, signal, libraries } = require('node:worker_threads').workerData;
const load = () => require('node:module').createRequire(libraries)('#sql-parser');
function parse(sql, [dialect, ...others]) {
  try {
    return { json: load().Parser.parseToJson(sql, dialect) };
  } catch (error) {
    if (!error.message.includes('sql parser error')) return { isBroken: true };
    return others.length > 0 ? parse(sql, others) : {};
  }
}
async function answer(sql) {
  await load().init();
  return parse(sql, ['spark', 'databricks']);
}
port.on('message', async (sql) => {
  port.postMessage(await answer(sql).catch((error) => ({ failure: error.message })));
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

/** Runs the parser in a thread, because after some inputs it fails for good or never returns. A new thread then takes over. */
export function parseSql(sql: string): string | undefined {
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
