import type { JsonObject } from './json.js';
import type { SchemaNode } from './node.js';
import { forEachSubschema } from './subschemas.js';

type Draft = 'draft-04' | 'draft-06' | 'draft-07' | '2019-09' | '2020-12';

const IGLU = /self-desc\/schema\/jsonschema\//;
const OFFICIAL = /^(?:https?:\/\/)?json-schema\.org\/(?:draft[-/]([\d-]+|next)\/|v1\/?)?(?:(?:hyper-)?schema|$)/;

export function isDialect(uri: string): boolean {
  return OFFICIAL.test(uri) || IGLU.test(uri);
}

export function draftOf(root: SchemaNode): Draft {
  const uri = (root.get('$schema') ?? root.document.root.get('$schema'))?.value;
  return (typeof uri === 'string' ? namedDraft(uri) : undefined) ?? draftByKeywords(root);
}

function namedDraft(uri: string): Draft | undefined {
  if (IGLU.test(uri)) return 'draft-04';
  const version = OFFICIAL.exec(uri)?.[1];
  if (version === '2019-09' || version === '2020-12') return version;
  if (version === '06' || version === '07') return `draft-${version}`;
  return version !== undefined && version <= '05' ? 'draft-04' : undefined;
}

const SIGNS: readonly [Draft, (schema: JsonObject) => boolean][] = [
  ['2020-12', (schema) => 'prefixItems' in schema || '$dynamicRef' in schema || '$dynamicAnchor' in schema],
  [
    'draft-04',
    (schema) => typeof schema.exclusiveMaximum === 'boolean' || typeof schema.exclusiveMinimum === 'boolean',
  ],
  ['2019-09', (schema) => Object.keys(schema).some((key) => /^(\$defs$|\$anchor$|\$recursive|unevaluated)/.test(key))],
];

function draftByKeywords(root: SchemaNode): Draft {
  const seen = new Set<Draft>();
  forEachSubschema(root, (schema) => {
    for (const [draft, showsIt] of SIGNS) if (showsIt(schema)) seen.add(draft);
  });
  return SIGNS.find(([draft]) => seen.has(draft))?.[0] ?? 'draft-07';
}
