import { decodeText } from '../../documents/parse.js';
import { folderOf, nameOf } from '../../documents/revisions/paths.js';
import { parseTable } from '../../mapping/snapshots/parse-table.js';
import type { Snapshot } from '../../mapping/snapshots/snapshot.js';
import type { StructType } from '../../mapping/spark/types.js';
import { getOrCreate } from '../../support/collections.js';
import { DriftError } from '../../support/errors.js';
import { code } from '../../support/wording.js';
import type { Side } from '../sides/side.js';

export interface SavedSnapshot extends Snapshot {
  readonly file: string;
  readonly side: Side;
}

const ENDING = /(\.(metadata|schema))?\.\w+$/;

/** The files in the folder that `snapshots` names, by the table that each describes. */
export class Snapshots {
  private readonly files = new Map<string, { readonly file: string; readonly side: Side }>();
  private readonly twins: string[] = [];
  private readonly parsed = new Map<string, SavedSnapshot>();

  /** Of the sides that have a snapshot of one table, the last counts. So deleting one hides nothing. */
  constructor(private readonly sides: readonly Side[]) {
    for (const side of sides) {
      const folder = side.config.policy.snapshots;
      const paths =
        folder === undefined
          ? []
          : [...side.revision.paths()].filter(
              (path) => folderOf(path) === folder && !side.isLink(path) && !/\.md$|\/\.[^/]*$/i.test(path),
            );
      for (const file of paths.sort()) {
        const key = keyOf(nameOf(file).replace(ENDING, ''));
        const twin = this.files.get(key);
        if (twin?.side === side && side === sides.at(-1))
          this.twins.push(`${code(twin.file)} is ignored, because ${code(file)} is a snapshot of the same table.`);
        this.files.set(key, { file, side });
      }
    }
  }

  /** A notice for a folder that is named and has no snapshot, as after a slip in its name, and for a second snapshot of a table. */
  get notices(): string[] {
    const folder = this.sides.at(-1)?.config.policy.snapshots;
    return folder === undefined || this.files.size > 0
      ? this.twins
      : [`The folder ${code(folder)}, which \`snapshots\` names, has no snapshot.`];
  }

  async load(): Promise<void> {
    for (const side of this.sides)
      await side.revision.load([...this.files.values()].flatMap((each) => (each.side === side ? each.file : [])));
  }

  /** The tables, as their files spell them. */
  get tables(): string[] {
    return [...this.files.values()].map(({ file }) => nameOf(file).replace(ENDING, ''));
  }

  fileOf(table: string): string | undefined {
    return this.files.get(keyOf(table))?.file;
  }

  has(table: string): boolean {
    return this.files.has(keyOf(table));
  }

  /** From now on, the table's snapshot has this type. */
  update(table: string, type: StructType): void {
    const snapshot = this.of(table) as SavedSnapshot;
    this.parsed.set(snapshot.file, { ...snapshot, type });
  }

  /** Throws a DriftError for a file that cannot be read as a table's schema. */
  of(table: string | null): SavedSnapshot | undefined {
    const found = table === null ? undefined : this.files.get(keyOf(table));
    if (!found) return undefined;
    const { file, side } = found;
    return getOrCreate(this.parsed, file, () => {
      const text = decodeText(side.revision.read(file));
      if (text instanceof DriftError) throw new DriftError(text.message, { file, line: text.line });
      return { ...parseTable(text, file), file, side };
    });
  }
}

function keyOf(table: string): string {
  return table.replaceAll('`', '').toLowerCase();
}
