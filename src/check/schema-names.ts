import { present } from '../collections.js';
import { isGlob, matcherOf, splitSelector } from '../config/globs.js';
import type { SchemaReport } from '../report/report.js';
import { joinPath } from '../revisions/paths.js';
import { selects } from '../sides/selectors.js';

export type Address = Pick<SchemaReport, 'file' | 'pointer' | 'name'>;

/** Whether a name or glob in the config file means a schema. It may be relative to the root or to that file's folder. */
export function schemaMatcher(pattern: string, folder: string): (schema: Address) => boolean {
  const [glob, selector] = splitSelector(pattern);
  const paths = present([joinPath('', glob), joinPath(folder, glob)]);
  const coversFile = isGlob(glob) ? matcherOf(paths) : (file: string) => paths.includes(file);
  return ({ file, pointer, name = '' }) =>
    coversFile(file) && (selector === undefined || (pointer !== undefined && selects(selector, { pointer, name })));
}
