import { tableNameParts } from '../../mapping/spark/table-name.js';
import { DriftError } from '../../support/errors.js';
import { code, printable } from '../../support/wording.js';

/** Unlike the glob `{a,b}`, it has no comma. */
export const NAME_PLACEHOLDER = /\{([A-Za-z_]\w*)\}/g;

export type PlaceholderValues = Readonly<Record<string, string>>;

/** An entry of `tables`, as a function from the values of its placeholders to the parts of a table's name. */
export function tableTemplate(key: string, table: string): (values: PlaceholderValues) => string[] {
  const parts = tableNameParts(table, NAME_PLACEHOLDER);
  const unknown = table
    .match(NAME_PLACEHOLDER)
    ?.find((placeholder) => !key.includes(placeholder) && !table.includes('`'));
  if (unknown) throw new DriftError(`${code(unknown)} does not stand in ${code(key)}, so nothing fills it`);
  // A value stays within its part, and loses what SQL cannot spell, so a file's name cannot choose another database.
  const spellable = (value: string): string => printable(value).replace(/[\\$#]/g, '_');
  return (values) =>
    parts.map((part) =>
      part.replace(NAME_PLACEHOLDER, (all, name: string) =>
        Object.hasOwn(values, name) ? spellable(values[name] as string) : all,
      ),
    );
}
