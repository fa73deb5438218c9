import type { Revision } from '../documents/revisions/revision.js';
import { compareWithStored } from '../mapping/compare-types.js';
import { fieldNamed } from '../mapping/spark/names.js';
import type { SparkType, StructType } from '../mapping/spark/types.js';
import { typeAt } from '../mapping/spark/types.js';
import type { Schema } from '../project/inventory/schema.js';
import { placeOf } from '../project/inventory/schema.js';
import type { Sides } from '../project/sides/sides.js';
import { openLike } from '../project/sides/sides.js';
import { eventIn, pathTo } from '../project/tables/placement.js';
import type { SavedSnapshot, Snapshots } from '../project/tables/snapshots.js';
import type { TableNames } from '../project/tables/table-names.js';
import { columnsOfSchema } from '../readers/watched-table.js';
import { append, getOrCreate, groupBy, NONE } from '../support/collections.js';
import { DriftError, orUndefined } from '../support/errors.js';
import { code } from '../support/wording.js';
import { storedTypeIn } from '../targets/index.js';
import { listed } from '../targets/migrations/plan.js';
import type { CheckRequest } from './check/check.js';
import type { History } from './history.js';
import type { Survey } from './list/survey.js';
import { takeSurvey } from './list/survey.js';

/** Where a side stands in its repository's past. */
export interface SidePast {
  readonly history: History;
  /** The commit of the side, or the one that its work tree stands on. */
  readonly commit: string;
  /** The schemas of an earlier commit, by today's config. */
  surveyAt(revision: Revision): Promise<Survey>;
}

/**
 * A snapshot that only lacks columns which were added since it was committed is behind, and the table has them by now.
 * This gives it those columns, and gives a notice for each such snapshot.
 */
export async function catchUp(
  snapshots: Snapshots,
  schemas: readonly Schema[],
  names: TableNames,
  past: SidePast | undefined,
): Promise<string[]> {
  const surveys = new Map<string, Promise<{ revision: Revision; byHome: Map<string | null, Schema[]> }>>();
  const added = new Map<string, (readonly string[])[]>();
  for (const schema of past ? schemas : NONE) {
    const table = names.nameOf(placeOf(schema));
    const snapshot = orUndefined(() => snapshots.of(table));
    const placements = snapshot ? names.placementsOf(schema, snapshot.type) : NONE;
    const event = eventIn(snapshot, placements);
    const ours = event && columnsOfSchema(schema);
    const differences = ours
      ? compareWithStored(ours, event.type, storedTypeIn(event, schema.side.config.policy.targets))
      : NONE;
    if (!past || !snapshot || differences.length === 0 || differences.some((each) => each.table)) continue;
    const old = await schemasWhenSaved(snapshot, past, surveys, names).catch((error: unknown) =>
      error instanceof DriftError ? undefined : Promise.reject(error),
    );
    const types = (old?.get(names.homeOf(placeOf(schema))) ?? NONE).map(columnsOfSchema);
    if (types.length === 0 || differences.some(({ path }) => types.some((type) => !type || typeAt(type, path))))
      continue;
    const above = placements[0] ? pathTo(placements[0]) : NONE;
    snapshots.update(
      table as string,
      differences.reduce(
        (type, { path, ours: own }) => withColumn(type, [...above, ...path], own),
        snapshot.type as SparkType,
      ) as StructType,
    );
    for (const { path } of differences) append(added, snapshot.file, path);
  }
  return [...added].map(
    ([file, paths]) =>
      `The snapshot ${code(file)} is behind: the schema has gained ${listed(paths)} since. Save it again when you can.`,
  );
}

async function schemasWhenSaved(
  { file, side }: SavedSnapshot,
  { history, commit, surveyAt }: SidePast,
  known: Map<string, Promise<{ revision: Revision; byHome: Map<string | null, Schema[]> }>>,
  names: TableNames,
): Promise<Map<string | null, Schema[]> | undefined> {
  const saved = await history.lastChange(await history.resolve(commit), file);
  if (saved === undefined) return undefined;
  const { revision, byHome } = await getOrCreate(known, saved, async () => {
    const then = await history.revision(saved);
    return {
      revision: then,
      byHome: groupBy((await surveyAt(then)).schemas, (schema) => names.homeOf(placeOf(schema))),
    };
  });
  // A snapshot that has been edited since is new, and the table really lacks the columns.
  return (revision.entry(file) ?? side.revision.entry(file))?.contentId === side.revision.entry(file)?.contentId
    ? byHome
    : undefined;
}

function withColumn(type: SparkType, [name = '', ...rest]: readonly string[], own: SparkType): SparkType {
  if (type.kind === 'array') return { ...type, element: withColumn(type.element, rest, own) };
  if (type.kind === 'map') return { ...type, value: withColumn(type.value, rest, own) };
  if (type.kind !== 'struct') return type;
  if (rest.length === 0) return { ...type, fields: [...type.fields, { name, type: own, nullable: true }] };
  const parent = fieldNamed(type.fields, name);
  return {
    ...type,
    fields: type.fields.map((field) =>
      field === parent ? { ...field, type: withColumn(field.type, rest, own) } : field,
    ),
  };
}

export function pastOf(
  sides: Sides,
  request: Omit<CheckRequest, 'base' | 'head'>,
  commit: string,
): SidePast | undefined {
  const { history } = request;
  const surveyAt = async (revision: Revision): Promise<Survey> =>
    takeSurvey(
      await openLike(
        sides,
        { ...request, base: revision, head: revision },
        revision,
        revision,
        sides.head.config.options,
      ),
    );
  return history && { history, commit, surveyAt };
}
