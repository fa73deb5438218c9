import type { Config } from '../config/config.js';
import { type Matcher, matcherOf } from '../config/globs.js';
import { hasDataName, isToolFile } from '../documents/file-names.js';
import { isInside, nameOf } from '../revisions/paths.js';

/** Which files a config takes for schemas, as far as their paths tell. */
export class Selection {
  readonly lists: Matcher;
  private readonly vouchesFor: Matcher;
  private readonly isExcluded: Matcher;
  private readonly endings: readonly string[];

  constructor(
    private readonly config: Config,
    private readonly scope: string,
  ) {
    const { schemas, exclude } = config.policy;
    this.lists = matcherOf(schemas);
    this.isExcluded = matcherOf(exclude);
    // A bare folder only says where to look.
    const patterns = schemas.filter((glob) => /[*?{[]/.test(glob) && glob !== '**' && !glob.startsWith('!'));
    this.vouchesFor = matcherOf(patterns);
    this.endings = patterns.flatMap((glob) => /\*(\.[\w.-]+)$/.exec(glob)?.[1] ?? []);
  }

  /** `by-content` when only a look inside can tell. */
  verdict(path: string): 'schema' | 'by-content' | 'no' {
    const { schemas } = this.config.policy;
    if (path === this.config.file || !isInside(path, this.scope) || this.isExcluded(path)) return 'no';
    if (schemas.length === 0) return hasDataName(path) ? 'by-content' : 'no';
    if (schemas.includes(path)) return 'schema';
    if (!this.lists(path) || isToolFile(path)) return 'no';
    if (this.vouchesFor(path) && (hasDataName(path) || this.endings.some((ending) => path.endsWith(ending))))
      return 'schema';
    // A folder of schemas also holds a README.
    return hasDataName(path) || !nameOf(path).includes('.') ? 'by-content' : 'no';
  }
}
