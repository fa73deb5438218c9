import { lstatSync } from 'node:fs';
import { lazy } from '../collections.js';
import type { GitFolder } from './folder.js';

export interface Ref {
  readonly id: string;
  /** The ref that a symbolic one comes down to. */
  readonly target: string | undefined;
}

/** `unsure` is for anything out of the ordinary, which git must answer. */
type Lookup = Ref | 'absent' | 'unsure';

const PLAIN_NAME = /^\w[\w-]*([./][\w-]+)*$/;
const LOOSE_REF = /^(?:([\da-f]{40}|[\da-f]{64})|ref: (refs\/\S+))\n$/;
const MAX_LOOSE_BYTES = 1000;
const MAX_HOPS = 3;

/** Refs as git stores them by default: each in a file of its own, or else on a line of `packed-refs`. */
export class RefFiles {
  private readonly packed = lazy((): string => this.folder.text('packed-refs'));

  private constructor(private readonly folder: GitFolder) {}

  /** Undefined for any other storage. Reftable, for one, leaves a HEAD that leads nowhere. */
  static of(folder: GitFolder): RefFiles | undefined {
    const isChosen = Object.keys(process.env).some((name) => name.startsWith('GIT_REF'));
    if (isChosen || /refstorage/i.test(folder.text('config'))) return undefined;
    const files = new RefFiles(folder);
    return typeof files.find('HEAD') === 'object' ? files : undefined;
  }

  /** By full name. */
  find(name: string): Lookup {
    try {
      return this.follow(name, 0);
    } catch {
      return 'unsure';
    }
  }

  mayHaveRemoteBranches(): boolean {
    return this.folder.has('refs/remotes') || this.packed().includes(' refs/remotes/');
  }

  private follow(name: string, hops: number): Lookup {
    if (!PLAIN_NAME.test(name) || hops > MAX_HOPS) return 'unsure';
    const stats = lstatSync(`${this.folder.path}/${name}`, { throwIfNoEntry: false });
    if (stats === undefined || stats.isDirectory()) return this.findPacked(name);
    const isSmallFile = stats.isFile() && stats.size <= MAX_LOOSE_BYTES;
    const [, id, target] = (isSmallFile && LOOSE_REF.exec(this.folder.text(name))) || [];
    if (target === undefined) return id === undefined ? 'unsure' : { id, target };
    const end = this.follow(target, hops + 1);
    return typeof end === 'object' ? { id: end.id, target: end.target ?? target } : end;
  }

  private findPacked(name: string): Lookup {
    const packed = this.packed();
    const end = packed.indexOf(` ${name}\n`);
    if (end === -1) return packed === '' || packed.endsWith('\n') ? 'absent' : 'unsure';
    const [, id] = LOOSE_REF.exec(`${packed.slice(packed.lastIndexOf('\n', end) + 1, end)}\n`) ?? [];
    return id === undefined ? 'unsure' : { id, target: undefined };
  }
}
