import { hasSchemaName } from '../../documents/file-names.js';
import { realPath } from '../../documents/revisions/symlinks.js';
import { NONE, unique } from '../../support/collections.js';
import { attempt, DriftError } from '../../support/errors.js';
import type { Contents } from '../containers/container.js';
import { describesValue, subclassesIn } from '../containers/definitions.js';
import type { Selectable } from '../sides/selection.js';
import type { Side } from '../sides/side.js';
import type { Sides } from '../sides/sides.js';
import { schemaStatusOf } from '../sides/sides.js';
import { containedIn, selectedIn } from './contents.js';
import { withDefinitionsSettled } from './definitions.js';
import type { Schema } from './schema.js';
import { distinct, partOf, wholeFile } from './schema.js';

/** Answers which schemas one side has. It reads only the files that it is asked about. */
export class Inventory {
  /** By path, a sentence for each schema that is in another language, such as Avro. */
  readonly foreign = new Map<string, readonly string[]>();

  constructor(
    readonly side: Side,
    readonly scope: Scope,
    private readonly hasOwnTable: (schema: Schema) => boolean = () => false,
  ) {}

  /** The schemas in these files. A definition counts as used only by what is among them. */
  take(paths: readonly string[], takenLike = (path: string): string => path): Schema[] {
    const found = paths.flatMap((path) => (this.scope.takes(takenLike(path)) ? this.read(path, takenLike(path)) : []));
    return withDefinitionsSettled(found);
  }

  /** `like` is the path whose entries in the policy apply: an earlier version is read in the same way as the new one. */
  private read(path: string, like: string): Schema[] {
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

  private unasked(whole: Schema, contents: Contents | undefined, like: string): Schema[] {
    if (!contents) {
      const isEmpty = this.scope.isNamed(like) && whole.root().value !== null && !describesValue(whole.root());
      const { store, mapper } = this.side;
      const subclasses = store.includes(whole.file, 'discriminator')
        ? subclassesIn(whole.root(), mapper.resolver)
        : NONE;
      return [
        isEmpty ? { ...whole, role: 'inner' } : whole,
        ...subclasses.map((part) => ({ ...partOf(whole, part), yieldsToUsers: true })),
      ];
    }
    const schemas = contents.parts.map((part) => partOf(whole, part));
    if (!this.side.containerOf(whole.file)?.yieldsToUsers) return schemas;
    return schemas.map((schema) => ({ ...schema, yieldsToUsers: !this.hasOwnTable(schema) }));
  }

  /** A loop of symlinks is a schema that cannot be read, and not one that is gone. */
  private brokenLink(path: string): Schema[] {
    const error = attempt(() => realPath(this.side.revision, path));
    const root = (): never => {
      throw error;
    };
    return error instanceof DriftError ? [{ ...wholeFile(this.side, path), root }] : [];
  }
}

/** What the user asked to have checked. */
export interface Scope {
  /** Whether a path is a schema, or holds some. */
  takes(path: string): boolean;
  /** Whether the file is checked as it would be without `selectorsOf`. */
  takesWhole(path: string): boolean;
  /** What follows the `#` in the entries that name the file. */
  selectorsOf(path: string): readonly string[];
  isNamed(path: string): boolean;
  /** A shell makes the file of `> report.json` before the check starts. */
  isNewAndEmpty?(path: string): boolean;
  excludes(path: string, schema: Selectable): boolean;
}

/** What either side's policy takes of either side's files, so that no edit of a file or the policy hides a break. */
export function scopeOf(sides: Sides): Scope {
  const selections = [sides.selection, sides.otherSelection];
  const onEitherSide = (path: string, test: (side: Side, file: string) => boolean): boolean =>
    [sides.head, sides.base].some((side) => {
      const file = side.fileAt(path);
      return file !== undefined && test(side, file);
    });
  const isNamed = (path: string): boolean => schemaStatusOf(path, sides) === 'schema';
  const holdsSchema = (path: string): boolean => onEitherSide(path, (side, file) => side.holdsSchema(file));
  return {
    isNamed,
    isNewAndEmpty: (path) => !sides.base.has(path) && !hasSchemaName(path) && sides.head.revision.read(path).size === 0,
    takes: (path) =>
      isNamed(path) || (schemaStatusOf(path, sides) !== 'no' && (hasSchemaName(path) || holdsSchema(path))),
    takesWhole: (path) =>
      selections.some((selection) => {
        const verdict = selection.statusAsWhole(path);
        if (verdict !== 'schema') return verdict === 'by-content' && holdsSchema(path);
        return onEitherSide(path, (side, file) => side.isOneSchema(file) || side.containerOf(file) !== undefined);
      }),
    selectorsOf: (path) => unique(selections.flatMap((selection) => selection.selectorsOf(path))),
    excludes: (path, schema) => selections.every((selection) => selection.excludes(path, schema)),
  };
}

export function isUnnamedOpenApi(path: string, sides: Sides): boolean {
  const side = sides.head.has(path) ? sides.head : sides.base;
  if (side.isLink(path) || schemaStatusOf(path, sides) !== 'by-content') return false;
  return side.containerOf(path)?.isOptIn === true;
}
