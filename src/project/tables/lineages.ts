import { withoutExtension } from '../../documents/file-names.js';
import { getOrCreate, NONE, unique, uniqueBy } from '../../support/collections.js';
import { lastingNameOf } from '../containers/container.js';
import type { Schema } from '../inventory/schema.js';
import { idOf, partOf } from '../inventory/schema.js';
import { Pairer } from '../pairing/pairer.js';
import type { VersionFile, Versions } from '../pairing/versions.js';

/** Follows each schema through the versions of its file, as the check of each step did. */
export function followVersions(versions: readonly (readonly Schema[])[]): Schema[][] {
  const [byId, byName] = [new Map<string, Schema[]>(), new Map<string | undefined, Schema[]>()];
  for (const [index, schemas] of versions.entries()) {
    const { origins } = new Pairer().addFile('', versions[index - 1] ?? NONE, schemas).findMoves().matcher;
    const oldOf = new Map([...origins].map(([after, before]) => [idOf(after), before]));
    const taken = new Set([...origins.values()].map((before) => byId.get(idOf(before))));
    for (const schema of schemas) {
      const [before, name] = [oldOf.get(idOf(schema)), lastingNameOf(schema)];
      // Across a version that lacks a schema, only its name can tell that it is the same.
      const returning = name === undefined || taken.has(byName.get(name)) ? undefined : byName.get(name);
      const lineage = before ? getOrCreate(byId, idOf(before), () => [before]) : (returning ?? []);
      lineage.push(schema);
      byId.set(idOf(schema), lineage);
      byName.set(name, lineage);
    }
  }
  return unique(byId.values());
}

/** The older versions that registry exports hold beside these schemas, the oldest first. */
export function olderVersions(schemas: readonly Schema[]): Schema[] {
  const all = schemas.flatMap((schema) => schema.earlier?.map((part) => partOf(schema, part)) ?? []);
  return uniqueBy(all, ({ version }) => version).sort(
    (first, second) => Number(first.version) - Number(second.version),
  );
}

/** The files whose rows share a table, the oldest first: those of one major version, or else copies in other formats. */
export function filesSharingTable({ path, file, side }: Schema, versions: Versions): VersionFile[] {
  const family = versions.index.around(path, !side.containerOf(file)?.countsVersions);
  const stem = withoutExtension(path);
  const copies = ['.json', '.yaml', '.yml']
    .map((ending) => stem + ending)
    .filter((each) => each !== path && side.has(each));
  return (family.length > 0 || copies.length === 0 ? family : [path, ...copies].sort()).flatMap((each) => {
    const inventory = [versions.head, versions.base].find(
      (candidate) => versions.schemaFileOf(each, candidate) !== undefined,
    );
    return inventory ? { inventory, path: each } : [];
  });
}
