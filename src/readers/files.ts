import { decodeLoosely } from '../documents/decode.js';
import { EXPORT_RECORD } from '../documents/file-names.js';
import { folderOf, foldersUpFrom, joinPath, nameOf } from '../documents/revisions/paths.js';
import type { Content, Revision } from '../documents/revisions/revision.js';
import type { PathTest } from '../project/config/globs.js';
import { getOrCreate, groupBy, NONE } from '../support/collections.js';
import { attempt, DriftError, orUndefined } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { languageOf } from './queries/cells.js';
import { DbtProject, isYamlFile, projectFoldersAmong } from './queries/dbt.js';

/** A place to look for queries. */
export interface Checkout {
  readonly revision: Revision;
  /** For another checkout than the one that is checked: its folder, as reports show it. */
  readonly folder?: string | undefined;
}

export interface QueryFile {
  /** As reports show it. */
  readonly file: string;
  readonly path: string;
  readonly checkout: Checkout;
  /** An error for a file that cannot be read, or is past the limit. */
  readonly text: string | DriftError;
  readonly project: DbtProject;
}

/** What tools make or fetch. */
const GENERATED = /(^|\/)(node_modules|site-packages|\.ipynb_checkpoints|target\/(compiled|run))\//;
const OWN_MIGRATION = /^-- Migration for `.* on [\w-]+\.$/m;

/** The files that may hold queries, without exports. */
export async function loadQueryFiles(checkout: Checkout, isWanted: PathTest): Promise<QueryFile[]> {
  const { revision, folder } = checkout;
  const all = [...revision.paths()];
  const isReadable = (path: string): boolean => !GENERATED.test(path) && revision.entry(path)?.isSymlink === false;
  const exported = await exportedFiles(
    revision,
    all.filter((path) => nameOf(path) === EXPORT_RECORD && isReadable(path)),
  );
  const paths = all.filter((path) => languageOf(path) && isWanted(path) && !exported.has(path) && isReadable(path));
  const folders = new Set(projectFoldersAmong(all));
  const projectOf = (path: string): string => foldersUpFrom(folderOf(path)).find((above) => folders.has(above)) ?? '';
  const yaml = paths.some((path) => languageOf(path) === 'sql')
    ? all.filter((path) => isYamlFile(path) && isReadable(path))
    : NONE;
  await revision.load([...paths, ...yaml]);

  const textAt = (path: string): string | DriftError => attempt(() => queryText(revision.read(path), path));
  const settings = groupBy(yaml, projectOf);
  const projects = new Map<string, DbtProject>();
  const open = (root: string): DbtProject =>
    new DbtProject(root, new Map(settings.get(root)?.map((path) => [path, String(textAt(path))])));
  return paths.map((path) => ({
    file: folder ? `${folder}/${path}` : path,
    path,
    checkout,
    text: textAt(path),
    project: getOrCreate(projects, projectOf(path), () => open(projectOf(path))),
  }));
}

/** An export may share its folder with other code, so only the files that its record lists are ours. */
async function exportedFiles(revision: Revision, records: readonly string[]): Promise<Set<string | undefined>> {
  await revision.load(records);
  return new Set(
    records.flatMap((record) => {
      const text = orUndefined(() => decodeLoosely(revision.read(record).bytes)) ?? '';
      return [...text.matchAll(/^[\da-f]{64} {2}(.+)$/gm)].map(([, path = '']) =>
        joinPath(folderOf(record), path.replace(/%(0A|0D|25)/g, decodeURIComponent)),
      );
    }),
  );
}

function queryText({ bytes, size }: Content, path: string): string {
  // Most of a notebook is its output.
  const limit = /\.ipynb$/i.test(path) ? LIMITS.fileBytes : LIMITS.queryBytes;
  if (size > limit) throw new DriftError(`it is larger than the limit of ${limit / 1024 / 1024} MiB`);
  const text = decodeLoosely(bytes);
  // A script of ours reads the old columns on purpose.
  return text.slice(0, OWN_MIGRATION.exec(text)?.index);
}
