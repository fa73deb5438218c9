import { decodeLoosely } from '../documents/decode.js';
import { EXPORT_RECORD, hasDataName } from '../documents/file-names.js';
import { folderOf, foldersUpFrom, joinPath, nameOf } from '../documents/revisions/paths.js';
import type { Content, Revision } from '../documents/revisions/revision.js';
import type { Policy } from '../project/config/config.js';
import { matcherOf } from '../project/config/globs.js';
import type { UnresolvedUse } from '../rules/finding.js';
import { getOrCreate, lazy, NONE } from '../support/collections.js';
import { attempt, DriftError, orUndefined } from '../support/errors.js';
import { isData, isPlainlyNoQuery, isProse, whyUnreadable } from './file-kinds.js';
import { DbtFiles, DbtProject, isYamlFile, projectFoldersAmong } from './queries/dbt/project.js';
import type { SourceFile } from './queries/script.js';
import { hasFrontEnd } from './queries/script.js';

/** A place to look for queries. */
export interface Checkout {
  readonly revision: Revision;
  /** For another checkout than the one that is checked: its folder, as reports show it. */
  readonly folder?: string | undefined;
}

export interface QueryFile extends SourceFile {
  /** As reports show it. */
  readonly file: string;
  readonly checkout: Checkout;
  /** Whether a front end can make plans of it. */
  readonly holdsQueries: boolean;
  text(): string;
  /** Whether it only describes tables, as a schema does. This may take parsing it. */
  isDescription(): boolean;
}

/** A place that may hold queries, and could not be searched. */
export interface Unsearched extends UnresolvedUse {
  /** It is known to hold queries, as a `.sql` file is, so its absence leaves any evidence incomplete. */
  readonly holdsQueries: boolean;
}

export interface QueryFiles {
  readonly files: readonly QueryFile[];
  readonly unsearched: readonly Unsearched[];
}

export interface FileChoice {
  isWanted(path: string): boolean;
  isSchema(path: string): boolean;
  readonly parameters: Policy['parameters'];
}

const OWN_MIGRATION = /^-- Migration for `.* on [\w-]+\.$/m;
const DECLARES_SCHEMA = /\$schema["']?\s*:\s*["']?https?:\/\/(json-schema\.org|iglucentral\.com)/;

/** Every file that may hold queries, whatever its ending. */
export async function loadQueryFiles(
  checkout: Checkout,
  { isWanted, isSchema, parameters }: FileChoice,
): Promise<QueryFiles> {
  const { revision, folder } = checkout;
  const all = [...revision.paths()];
  const isLink = (path: string): boolean => revision.entry(path)?.isSymlink === true;
  const exported = await exportedFiles(
    revision,
    all.filter((path) => nameOf(path) === EXPORT_RECORD && !isLink(path)),
  );
  const paths = all.filter((path) => !isPlainlyNoQuery(path) && isWanted(path) && !exported.has(path));
  const yaml = all.filter((path) => isYamlFile(path) && !isPlainlyNoQuery(path) && !isLink(path));
  await revision.load([...paths, ...yaml]);
  const textAt = (path: string): string => orUndefined(() => queryText(revision.read(path))) ?? '';
  const dbtFiles = new DbtFiles(new Map(yaml.map((path) => [path, textAt(path)])));
  const projects = new Map(['', ...projectFoldersAmong(all)].map((root) => [root, new DbtProject(root, dbtFiles)]));
  const projectIn = (place: string): DbtProject => getOrCreate(projects, place, () => projectIn(folderOf(place)));
  const factsOf = factFinder(parameters);
  const shown = (path: string): string => (folder ? `${folder}/${path}` : path);
  const searchedPlaces = lazy(
    () => new Set(all.filter((path) => isWanted(path) || isPlainlyNoQuery(path)).flatMap(foldersUpFrom)),
  );
  const obstacleAt = (path: string, project: DbtProject): string | undefined => {
    const content = attempt(() => revision.read(path));
    if (content instanceof DriftError) return content.message;
    if (isLink(path)) {
      const target = decodeLoosely(content.bytes);
      return target.startsWith('/') || !searchedPlaces().has(joinPath(folderOf(path), target) ?? '\0')
        ? 'it is a link to what is not searched'
        : undefined;
    }
    const hasSources = project.isDeclared && /^sources\s*:/m.test(dbtFiles.texts.get(path) ?? '');
    return hasSources && dbtFiles.document(path) instanceof DriftError
      ? 'it is YAML that cannot be parsed'
      : whyUnreadable(content);
  };
  const files: QueryFile[] = [];
  const unsearched = (revision.submodules?.() ?? NONE)
    .filter(isWanted)
    .map((path): Unsearched => ({ file: shown(path), line: 1, reason: 'it is a submodule', holdsQueries: false }));
  for (const path of paths) {
    const [file, project] = [shown(path), projectIn(folderOf(path))];
    const facts = factsOf(path, file);
    const holdsQueries = hasFrontEnd({ path, project, facts });
    const reason = obstacleAt(path, project);
    const read = (): string => textAt(path);
    const text = holdsQueries ? lazy(read) : read;
    const isDescription = (): boolean =>
      isProse(path, text()) || (hasDataName(path) && (DECLARES_SCHEMA.test(text()) || isSchema(path)));
    if (reason === undefined && !isLink(path))
      files.push({ path, project, facts, file, checkout, holdsQueries, text, isDescription });
    else if (reason !== undefined && !isData(path)) unsearched.push({ file, line: 1, reason, holdsQueries });
  }
  return { files, unsearched };
}

/** For each name, the first glob that has it decides. */
function factFinder(parameters: Policy['parameters']): (...paths: readonly string[]) => ReadonlyMap<string, string> {
  const entries = Object.entries(parameters)
    .map(([glob, values]) => ({ matches: matcherOf([glob]), values }))
    .reverse();
  const none = new Map<string, string>();
  return (...paths) =>
    entries.length === 0
      ? none
      : new Map(entries.flatMap(({ matches, values }) => (paths.some(matches) ? Object.entries(values) : [])));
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

function queryText({ bytes }: Content): string {
  const text = decodeLoosely(bytes);
  // A script of ours reads the old columns on purpose.
  return text.includes('-- Migration for') ? text.slice(0, OWN_MIGRATION.exec(text)?.index) : text;
}
