import type { Tag } from '../commands/changelog/history.js';
import { releaseTags } from '../commands/changelog/tags.js';
import { GLOB_OPTIONS } from '../project/config/globs.js';
import { groupBy, NONE } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import libraries from '../support/libraries.cjs';
import { code } from '../support/wording.js';
import type { ReleaseFinder } from '../verdict/releases.js';
import { openHistory } from './git/history.js';
import type { Repository } from './git/repository.js';

/**
 * Of tags that are versions the highest counts, since a fix of an old release may have been merged later.
 * A tag that descends from that one has released more, whatever it is called.
 */
export function releaseFinder(repository: Repository): ReleaseFinder {
  const history = openHistory(repository);
  return async (glob, commit) => {
    const isRelease = libraries.picomatch()(glob, GLOB_OPTIONS);
    const tags = commit === '' ? NONE : (await history.tags()).filter(({ name }) => isRelease(name));
    const ancestors = tags.length > 0 ? [...(await history.ancestorsOf(await history.resolve(commit)))] : NONE;
    const byCommit = groupBy(tags, (tag) => tag.commit);
    const newestFirst = ancestors.flatMap((ancestor) => byCommit.get(ancestor) ?? []);
    let latest: Tag | undefined = releaseTags(newestFirst)[0] ?? newestFirst[0];
    if (!latest) throw new DriftError(`no tag among the base's ancestors matches ${code(glob)}`);
    for (const tag of newestFirst) {
      if (tag.commit === latest.commit) break;
      if (!(await history.ancestorsOf(tag.commit)).has(latest.commit)) continue;
      latest = tag;
      break;
    }
    return { tag: latest.name, revision: await history.revision(latest.commit) };
  };
}
