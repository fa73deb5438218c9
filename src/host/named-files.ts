import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { compareFiles, mapWholeSchema, type WholeType } from '../commands/check/files.js';
import type { Outcome } from '../commands/check/outcome.js';
import { type Verification, verifyAgainst } from '../commands/verify/verify.js';
import { folderOf } from '../documents/revisions/paths.js';
import { memoryRevision } from '../documents/revisions/revision.js';
import { realPath } from '../documents/revisions/symlinks.js';
import { parseTable } from '../mapping/snapshots/parse-table.js';
import { type Config, DEFAULT_CONFIG, type Overrides, parseConfig, withOverrides } from '../project/config/config.js';
import { splitSelector } from '../project/config/globs.js';
import { findConfig } from '../project/config/locate.js';
import { type NamedFile, openFile, requireOneSchema } from '../project/pairing/named.js';
import { DriftError } from '../support/errors.js';
import { folderRevision } from './disk/folder-revision.js';
import { canonical, findRepositoryRoot, pathWithin, readNamedFile, readWhole } from './disk/read.js';
import { today } from './workspace.js';

export interface FileRequest {
  readonly cwd: string;
  readonly config: string | undefined;
  readonly overrides: Overrides;
}

interface DiskFile extends NamedFile {
  readonly root: string;
}

export function mapOnDisk(file: string, request: FileRequest): WholeType & { readonly config: Config } {
  const named = onDisk(file, request.cwd);
  const config = configFor(named, request);
  return { ...mapWholeSchema(requireOneSchema(openFile(named, config), named.selector)), config };
}

export function verifyOnDisk(file: string, tableFile: string, request: FileRequest): Verification {
  const named = onDisk(file, request.cwd);
  const schema = requireOneSchema(openFile(named, configFor(named, request)), named.selector);
  const [source, name] = tableFile === '-' ? [0, 'standard input'] : [resolve(request.cwd, tableFile), tableFile];
  return verifyAgainst(schema, parseTable(readWhole(source, name), name));
}

export function diffOnDisk(oldFile: string, newFile: string, request: FileRequest): Outcome {
  const next = onDisk(newFile, request.cwd);
  return compareFiles(onDisk(oldFile, request.cwd), next, configFor(next, request), today());
}

function onDisk(address: string, cwd: string): DiskFile {
  const [file, selector] = existsSync(resolve(cwd, address)) ? [address] : splitSelector(address);
  return { ...fileOnDisk(file, cwd), selector };
}

/** `$ref`s may go anywhere in the file's repository; outside one, in the folder that holds both it and `cwd`. */
function fileOnDisk(file: string, cwd: string): DiskFile {
  const absolute = resolve(cwd, file);
  if (!existsSync(dirname(absolute))) throw new DriftError('no such file', { file });
  const stats = existsSync(absolute) ? statSync(absolute) : undefined;
  if (stats?.isDirectory()) throw new DriftError('this is a folder, not a schema', { file });
  // As in `diff <(git show main:order.json) order.json`.
  if (stats?.isFIFO())
    return {
      root: cwd,
      path: basename(file),
      revision: memoryRevision(file, { [basename(file)]: readFileSync(absolute) }),
    };
  const folder = realpathSync.native(dirname(absolute));
  let root = findRepositoryRoot(folder) ?? realpathSync.native(cwd);
  while (pathWithin(root, folder) === undefined) root = dirname(root) === root ? folder : dirname(root);
  const path = pathWithin(root, join(folder, basename(absolute))) as string;
  return { root, path, revision: folderRevision(file, root, folderOf(path)) };
}

function configFor({ root, revision, path }: DiskFile, { cwd, config, overrides }: FileRequest): Config {
  const found = config === undefined ? findConfig(revision, folderOf(path)) : undefined;
  const location = found === undefined ? config && canonical(resolve(cwd, config)) : join(root, found);
  if (!location) return withOverrides(DEFAULT_CONFIG, overrides);
  const name = found ?? pathWithin(root, location);
  const content =
    found === undefined ? readNamedFile(location, name ?? location) : revision.read(realPath(revision, found) ?? found);
  return withOverrides(parseConfig(content, name ?? location, name === undefined ? '' : folderOf(name)), overrides);
}
