import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A repository's `.git` folder. Looking there saves a process, which costs as much as comparing a schema. */
export class GitFolder {
  private constructor(readonly path: string) {}

  /** Undefined where git keeps its files elsewhere, as for a linked work tree or a submodule. */
  static of(root: string): GitFolder | undefined {
    const folder = new GitFolder(join(root, '.git'));
    const isRedirected = Boolean(process.env.GIT_DIR || process.env.GIT_COMMON_DIR) || folder.has('commondir');
    return !isRedirected && folder.has('HEAD') ? folder : undefined;
  }

  has(name: string): boolean {
    return existsSync(`${this.path}/${name}`);
  }

  /** Empty for a file that does not exist. */
  text(name: string): string {
    return this.has(name) ? readFileSync(`${this.path}/${name}`, 'utf8') : '';
  }

  /** The text of the config file. Undefined where that is not all there is. */
  wholeConfig(): string | undefined {
    const text = this.text('config');
    return /\[include/i.test(text) ? undefined : text;
  }
}
