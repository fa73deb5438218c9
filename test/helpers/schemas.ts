import { checkRevisions } from '../../src/commands/check/check.js';
import { memoryRevision } from '../../src/documents/revisions/revision.js';
import { startSqlParser } from '../../src/host/sql-parser.js';
import { findingsOf } from '../../src/verdict/report.js';

export { diffSchemas, mapSchema } from '../../src/index.js';
export { findingsOf };

export const LONG = { type: 'integer' };
export const INT = { type: 'integer', minimum: 0, maximum: 1000000 };
export const STRING = { type: 'string' };

export function objectOf(properties, required = []) {
  return { type: 'object', properties, ...(required.length > 0 && { required }) };
}

export function asText(content) {
  return typeof content === 'string' || content instanceof Uint8Array
    ? content
    : `${JSON.stringify(content, null, 2)}\n`;
}

function revisionOf(id, files) {
  const kept = Object.entries(files).filter(([, content]) => content !== null);
  return memoryRevision(id, Object.fromEntries(kept.map(([path, content]) => [path, asText(content)])));
}

/** Checks a change in memory. `edits` lie over `files`, and null deletes. */
export function checkOutcome(files, edits, request = {}) {
  return checkRevisions({
    base: revisionOf('base', files),
    head: revisionOf('head', { ...files, ...edits }),
    readers: { startSqlParser, elsewhere: [] },
    ...request,
  });
}

export async function checkEdits(files, edits, request = {}) {
  return (await checkOutcome(files, edits, request)).report;
}

/** Each finding as "file rule column". */
export function brief({ schemas }) {
  return schemas.flatMap(({ file, findings }) =>
    findings.map(({ rule, column }) => `${file} ${rule} ${column}`.trim()),
  );
}
