import { uniqueBy } from '../collections.js';
import type { Part } from '../containers/container.js';
import { DEFINITIONS, describesValue } from '../containers/definitions.js';
import { type Sign, signOfSchema } from '../documents/recognize.js';
import { attempt, DriftError } from '../errors.js';
import { isPassedOver } from '../pairing/find-pairs.js';
import type { Located } from '../pairing/pair.js';
import { type Sides, verdictOn } from '../sides/sides.js';
import { code } from '../wording.js';
import { Libraries } from './libraries.js';
import { wishesOf } from './wishes.js';

export interface FoundSchema extends Located {
  /** Completes "Found as …". */
  readonly reason: string;
}

export interface PassedOver {
  readonly file: string;
  readonly line: number | null;
  readonly kind: 'unreadable' | 'openapi' | 'excluded' | 'library' | 'describes-nothing' | 'other-format';
  readonly message: string;
}

export interface Inventory {
  readonly schemas: readonly FoundSchema[];
  readonly passedOver: readonly PassedOver[];
}

const REASONS: Readonly<Record<Sign, string>> = {
  name: 'a file with `.schema.` in its name',
  $schema: 'a file whose `$schema` is a JSON Schema draft',
  content: 'a file whose content is plainly a schema',
};
const NAMED = 'a file named in `schemas` or on the command line';

/** Every schema of the head that a check would compare, and the files that might be taken for one and are not. */
export async function takeInventory(sides: Sides): Promise<Inventory> {
  const { head: side, selection } = sides;
  const wishes = wishesOf(sides);
  const paths = side.loadablePaths().sort();
  await side.revision.load(paths);
  const schemas: FoundSchema[] = [];
  const passedOver: PassedOver[] = [];
  const pass = (file: string, kind: PassedOver['kind'], message: string, line: number | null = null): void => {
    passedOver.push({ file, line, kind, message });
  };

  const isSchemaFile = (path: string): boolean => {
    // A link counts only for a file that is not checked under its own name.
    const file = side.isLink(path) ? side.linkTarget(path) : path;
    if (file === undefined || !side.isLoadable(file) || (file !== path && verdictOn(file, sides) !== 'no'))
      return false;
    if (verdictOn(path, sides) === 'no') {
      if (selection.excludes(path) && side.holdsSchema(file)) pass(path, 'excluded', 'It is left out by `exclude`.');
      return false;
    }
    if (isPassedOver(path, sides))
      pass(path, 'openapi', 'It is an OpenAPI document. To check it, name it in `schemas`.');
    if (!wishes.isNamed(path) && !side.holdsSchema(file)) return false;
    side.store.open(file);
    return true;
  };
  const files = paths.flatMap((path) => {
    const verdict = attempt(() => isSchemaFile(path));
    if (verdict instanceof DriftError) pass(path, 'unreadable', `It cannot be read: ${verdict.message}.`, verdict.line);
    return verdict === true ? [{ side, path, file: side.linkTarget(path) ?? path }] : [];
  });

  const libraries = new Libraries(files, wishes);
  const ways = files.flatMap((each) =>
    wishes.waysToTake([{ side, file: each.path }]).map((selectors) => ({ ...each, selectors })),
  );
  for (const { path, file, selectors } of ways) {
    const isExcluded = (part: Part): boolean => wishes.excludes(path, part);
    const contents = side.contentsOf(file, selectors, isExcluded);
    const container = selectors.length > 0 ? undefined : side.containerOf(file);
    for (const sentence of contents?.passedOver ?? []) pass(file, 'other-format', sentence);
    const parts = (contents?.parts ?? []).map((part) => ({
      side,
      file,
      part,
      reason: container?.description ?? NAMED,
    }));
    const isUsed = (located: Located): boolean => container === DEFINITIONS && libraries.isUsed(located);
    const entries = parts.filter((each) => each.part.isEntry && !isUsed(each));
    if (parts.some(isUsed)) pass(file, 'library', 'The definitions that other files use are judged through those.');
    else if (contents ? entries.length === 0 && !contents.passedOver?.length : !describesValue(side.rootOf({ file })))
      pass(file, 'describes-nothing', 'It describes nothing. To reach a schema inside it, name it as `FILE#POINTER`.');
    else if (!contents)
      schemas.push({
        side,
        file,
        reason: wishes.isNamed(path) ? NAMED : REASONS[signOfSchema(side.store, file) ?? 'content'],
      });
    for (const entry of entries) {
      if (isExcluded(entry.part)) pass(file, 'excluded', `${code(entry.part.name)} is left out by \`exclude\`.`);
      else schemas.push(entry);
    }
  }
  return {
    schemas: uniqueBy(schemas, ({ file, part }) => JSON.stringify([file, part?.name, part?.pointer])),
    passedOver: uniqueBy(passedOver, (each) => JSON.stringify(each)),
  };
}
