import { realPath } from '../../documents/revisions/symlinks.js';
import { NONE } from '../../support/collections.js';
import { attempt, DriftError } from '../../support/errors.js';
import type { Contents } from '../containers/container.js';
import { describesValue } from '../containers/definitions.js';
import type { Side } from '../sides/side.js';
import { containedIn, selectedIn } from './contents.js';
import { withDefinitionsSettled } from './definitions.js';
import type { ProjectSchema } from './schema.js';
import { distinct, partOf, wholeFile } from './schema.js';
import type { Scope } from './scope.js';

/** Answers which schemas one side has. It reads only the files that it is asked about. */
export class Inventory {
  /** By path, a sentence for each schema that is in another language, such as Avro. */
  readonly foreign = new Map<string, readonly string[]>();

  constructor(
    readonly side: Side,
    readonly scope: Scope,
    private readonly hasOwnTable: (schema: ProjectSchema) => boolean = () => false,
  ) {}

  /** The schemas in these files. A definition counts as used only by what is among them. */
  take(paths: readonly string[], takenLike = (path: string): string => path): ProjectSchema[] {
    const found = paths.flatMap((path) => (this.scope.takes(takenLike(path)) ? this.read(path, takenLike(path)) : []));
    return withDefinitionsSettled(found);
  }

  /** `like` is the path whose entries in the policy apply: an earlier version is read in the same way as the new one. */
  private read(path: string, like: string): ProjectSchema[] {
    const { side, scope } = this;
    const file = side.fileAt(path);
    if (file === undefined) return side.isLink(path) ? this.brokenLink(path) : [];
    const whole = wholeFile(side, file, path, file !== path && scope.takes(file));
    if (scope.isNewAndEmpty?.(path)) return [];
    if (!side.store.tryOpen(file)) return [whole];

    const [contents, selectors] = [containedIn(whole), scope.selectorsOf(like)];
    if (!contents && selectors.length === 0) return this.unasked(whole, contents, like);
    const isTakenWhole = selectors.length === 0 || scope.takesWhole(like);
    if (isTakenWhole && contents?.passedOver) this.foreign.set(path, contents.passedOver);
    const selected = selectors.length > 0 ? selectedIn(whole, selectors, contents) : NONE;
    const all = isTakenWhole ? [...this.unasked(whole, contents, like), ...selected] : selected;
    // An entry with a `#` takes nothing away from another entry, and nothing is there twice.
    return distinct(all).map((schema) =>
      schema.pointer !== '' && scope.excludes(like, schema) ? { ...schema, role: 'excluded' } : schema,
    );
  }

  private unasked(whole: ProjectSchema, contents: Contents | undefined, like: string): ProjectSchema[] {
    if (!contents) {
      const isEmpty = this.scope.isNamed(like) && whole.root().value !== null && !describesValue(whole.root());
      return [isEmpty ? { ...whole, role: 'inner' } : whole];
    }
    const schemas = contents.parts.map((part) => partOf(whole, part));
    if (!this.side.containerOf(whole.file)?.yieldsToUsers) return schemas;
    return schemas.map((schema) => ({ ...schema, yieldsToUsers: !this.hasOwnTable(schema) }));
  }

  /** A loop of symlinks is a schema that cannot be read, and not one that is gone. */
  private brokenLink(path: string): ProjectSchema[] {
    const error = attempt(() => realPath(this.side.revision, path));
    const root = (): never => {
      throw error;
    };
    return error instanceof DriftError ? [{ ...wholeFile(this.side, path), root }] : [];
  }
}
