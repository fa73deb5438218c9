import type { Config } from '../config/config.js';
import { type Matcher, matcherOf } from '../config/globs.js';
import { hasDataName, isToolFile } from '../documents/file-names.js';
import { folderOf, foldersUpFrom, isInside, nameOf } from '../revisions/paths.js';
import type { FolderLinks } from '../revisions/symlinks.js';

/** `by-content` when only a look inside can tell. */
type Verdict = 'schema' | 'by-content' | 'no';

/** Which files a config takes for schemas, as far as their paths tell. */
export class Selection {
  private readonly isListed: Matcher;
  private readonly vouchesFor: Matcher;
  private readonly isExcluded: Matcher;
  private readonly endings: readonly string[];

  constructor(
    private readonly config: Config,
    private readonly scope: string,
    private readonly folderLinks: FolderLinks,
  ) {
    const { schemas, exclude } = config.policy;
    this.isListed = matcherOf(schemas);
    this.isExcluded = matcherOf(exclude);
    // A bare folder only says where to look.
    const patterns = schemas.filter((glob) => /[*?{[]/.test(glob) && glob !== '**' && !glob.startsWith('!'));
    this.vouchesFor = matcherOf(patterns);
    this.endings = patterns.flatMap(endingsOf);
  }

  lists(path: string): boolean {
    return this.isListed(path) || this.linkedPaths(path).some(this.isListed);
  }

  verdict(path: string): Verdict {
    const own = this.verdictByName(path);
    if (own !== 'no' || this.isExcluded(path)) return own;
    return (
      this.linkedPaths(path)
        .map((linked) => this.verdictByName(linked))
        .find((verdict) => verdict !== 'no') ?? 'no'
    );
  }

  private linkedPaths(path: string): string[] {
    if (this.folderLinks.size === 0) return [];
    return foldersUpFrom(folderOf(path)).flatMap(
      (folder) => this.folderLinks.get(folder)?.map((link) => link + path.slice(folder.length)) ?? [],
    );
  }

  private verdictByName(path: string): Verdict {
    const { schemas } = this.config.policy;
    if (path === this.config.file || !isInside(path, this.scope) || this.isExcluded(path)) return 'no';
    if (schemas.length === 0) return hasDataName(path) ? 'by-content' : 'no';
    if (schemas.includes(path)) return 'schema';
    if (!this.isListed(path) || isToolFile(path)) return 'no';
    if (this.vouchesFor(path) && (hasDataName(path) || this.endings.some((ending) => path.endsWith(ending))))
      return 'schema';
    // A folder of schemas also holds a README.
    return hasDataName(path) || !nameOf(path).includes('.') ? 'by-content' : 'no';
  }
}

/** What a glob spells out after its last star, as in `*.event` and `*.{json,event}`. */
function endingsOf(glob: string): string[] {
  const [, start = '', choices = '', end = ''] = /\*(\.[\w.-]*|(?=\{\.))(?:\{([\w.,-]+)\})?([\w.-]*)$/.exec(glob) ?? [];
  return choices
    .split(',')
    .map((choice) => start + choice + end)
    .filter((ending) => ending.length > 1);
}
