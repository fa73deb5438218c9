import type { Change } from '../../diff/change.js';
import { formatPlace } from '../../support/errors.js';
import { code } from '../../support/wording.js';
import type { Edit } from '../edits.js';
import { CITY_OBJECT, edit, propertyDiff, type Rules, retypingDiff } from './rule.js';

function refOf({ node }: Change<'ref-broken' | 'ref-unresolved'>): string {
  return code(`$ref: ${node.text}`);
}

function refEdit(change: Change<'ref-broken' | 'ref-unresolved'>): Edit {
  return { after: change.node, text: `${refOf(change)} does not resolve`, isCertain: true };
}

export const REFERENCE_RULES: Rules<'ref-broken' | 'ref-unresolved'> = {
  'ref-broken': {
    kind: 'reference',
    level: 'breaking',
    brief: 'has lost its columns',
    when: 'Columns that were known now lie behind a pointer or a path that leads nowhere, or the target of their `$ref` is deleted.',
    message: (change) => {
      const { target } = change;
      const former = target ? ` It led to ${code(target.pointer === '' ? target.file : target.id)}.` : '';
      return `${refOf(change)} leads nowhere, so nothing that reads the schema can tell the columns behind it.${former}`;
    },
    suspects: (change) => [refEdit(change)],
    advice: () => [edit('Correct the path or pointer, or bring back what it led to.')],
    example: `${retypingDiff('shipping', '$ref: "#/$defs/address"', '$ref: "#/$defs/adress"')}\n $defs:\n   address: {${CITY_OBJECT}}`,
    effect: 'A converter fails on the schema, or loses the columns behind the `$ref`.',
    safeWay: 'Correct the `$ref`. When you move a definition, change its `$ref`s in the same commit.',
  },
  'ref-unresolved': {
    kind: 'reference',
    level: 'warning',
    brief: 'is not fully compared',
    when: 'A `$ref` newly leads nowhere in the repository: a URL, or any `$ref` that hides no column that was known.',
    message: ({ node, moved }) => {
      const now = typeof moved?.to.value === 'string' ? `moved to ${code(moved.to.value)}` : 'is gone';
      const why = moved ? ` The \`$id\` ${code(moved.from)} ${now}, at ${code(formatPlace(moved.to))}.` : '';
      return `${code(String(node.value))} leads to nothing in this repository, so the columns behind it are unknown and were not compared.${why}`;
    },
    suspects: (change) => [refEdit(change)],
    advice: ({ node, moved }) => {
      const correct = edit(moved ? 'Point the `$ref` at the new `$id`.' : 'Correct the path or pointer.');
      const copy = edit(
        'For a URL, keep a copy in the repository and name its folder under `refs` in the config file.',
      );
      return !moved && /^https?:/.test(String(node.value)) ? [copy, correct] : [correct, copy];
    },
    example: propertyDiff('+shipping: {$ref: "https://example.com/address"}'),
    effect: 'The check fetches nothing, so it cannot see these columns or any later change to them.',
    safeWay: 'Keep a copy in the repository, and name its folder under `refs`.',
  },
};
