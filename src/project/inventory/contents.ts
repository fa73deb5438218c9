import { uniqueBy } from '../../support/collections.js';
import type { Contents } from '../containers/container.js';
import { asDefinitions } from '../containers/definitions.js';
import { withDistinctNames } from '../containers/index.js';
import { selects } from '../sides/selectors.js';
import { partsAt } from './pointers.js';
import type { ProjectSchema } from './schema.js';
import { partOf } from './schema.js';

/** The schemas in a file of a format that holds several. Undefined for any other file. */
export function containedIn({ side, file }: ProjectSchema): Contents | undefined {
  const container = side.containerOf(file);
  return container && withDistinctNames(container.read(side.store.open(file).root, side.mapper.resolver));
}

/** The schemas that the text after a `#` picks in a file. */
export function selectedIn(
  whole: ProjectSchema,
  selectors: readonly string[],
  contents = containedIn(whole),
): ProjectSchema[] {
  const { side, file } = whole;
  const [root, isOneSchema] = [whole.root(), side.isOneSchema(file)];
  // A bundle may gain a type of its own, so the definitions of any schema go by the same names as a bundle's.
  const named = contents?.parts ?? (isOneSchema ? asDefinitions(root, side.mapper.resolver) : []);
  const byPointer = new Map(named.map((part) => [part.pointer, part]));
  const found = selectors.flatMap((selector) => {
    const known = named.filter((part) => selects(selector, part));
    if (!selector.startsWith('/') || (contents && known.length > 0)) return known;
    return partsAt(selector, root, isOneSchema).map((part) => byPointer.get(part.pointer) ?? part);
  });
  const { parts } = withDistinctNames({ parts: uniqueBy(found, ({ pointer, name }) => `${pointer} ${name}`) });
  return parts.map((part) => ({ ...partOf(whole, part), role: 'checked', isSelected: true }));
}
