import { expect, test } from 'vitest';
import { checkQueries, effectsOf, WITHOUT_ZIP } from '../../helpers/readers.js';

const PROJECT = {
  'dbt_project.yml': `name: shop
vars:
  contact: fax
  wanted: [id, fax]
  labels: {fax: Fax number}
  shop: {raw_table: sales.orders}`,
  'models/sources.yml': `sources:
  - {name: shop, schema: sales, tables: [{name: purchases, identifier: orders}]}
  - {name: sales, tables: [{name: orders}]}
  - {name: chosen, schema: "{{ env_var('SCHEMA', 'sales') }}", tables: [{name: orders}]}
  - {name: old, schema: legacy, tables: [{name: orders}]}`,
};
const ORDERS = "{{ source('sales', 'orders') }}";

test('source(), var() and config() are worked out from the project', async () => {
  const cases = [
    ['fails', `select fax from ${ORDERS}`],
    ['fails', "select fax from {{ source('shop', 'purchases') }}"],
    ['fails', "select fax from {{ source('chosen', 'orders') }}"],
    ['none', "select fax from {{ source('old', 'orders') }}"],
    ['fails', `select {{ var('contact') }} from ${ORDERS}`],
    ['fails', `select {{ var('unset', 'fax') }} from ${ORDERS}`],
    ['fails', "select fax from {{ var('raw_table') }}"],
    ['mentions', "select fax from {{ var('unset') }}"],
    ['mentions', `select {{ var('wanted') | join(', ') }} from ${ORDERS}`],
    ['mentions', `select {% for name, label in var('labels').items() %}{{ name }}, {% endfor %} id from ${ORDERS}`],
    ['none', `{{ config(materialized='table', tags=['fax']) }} select id from ${ORDERS}`],
    ['none', `{{ config(enabled=false) }} select fax from ${ORDERS}`],
    ['mentions', `{{ config(pre_hook="delete from sales.orders where fax is null") }} select id from ${ORDERS}`],
  ];
  expect(await effectsOf(cases, 'sql', PROJECT)).toEqual(cases);
});

test('each branch and each turn of a template counts', async () => {
  const from = `select id from ${ORDERS}`;
  const cases = [
    ['fails', `${from} {% if is_incremental() %} where fax > '' {% endif %}`],
    ['fails', `${from} {% if a %} where id > '' {% elif b %} limit 1 {% else %} where fax > '' {% endif %}`],
    ['mentions', `${from} {% if a %}{% if b %} limit 1 {% else %} where fax > '' {% endif %}{% endif %}`],
    ['fails', `select {% for c in ['id', 'fax'] %}{{ c }}{{ ',' if not loop.last }}{% endfor %} from ${ORDERS}`],
    ['fails', `{% set column = 'f' ~ 'ax' %} select {{ column }} from ${ORDERS}`],
    ['mentions', `select {% for c in 'id,fax'.split(',') %}{{ c }}, {% endfor %} 1 from ${ORDERS}`],
    ['mentions', `select {{ clean('fax') }} as phone from ${ORDERS}`],
    ['mentions', `{% macro phones(table) %} select fax from {{ table }} {% endmacro %}`],
    ['reads', `select {{ dbt_utils.star(${ORDERS.slice(2, -2)}) }} from ${ORDERS}`],
    ['none', `{# fax #} ${from} -- fax`],
    ['mentions', `select fax from ${ORDERS} {% if %}`],
  ];
  expect(await effectsOf(cases, 'sql', PROJECT)).toEqual(cases);
});

test('a field is followed through the models that pass it on, to the line that names it', async () => {
  const { readers, notUnderstood } = await checkQueries(
    {
      ...PROJECT,
      'models/stg.sql': `{{\n  config(materialized='view')\n}}\nselect id, address as place\nfrom ${ORDERS}`,
      'models/wide.sql': "select * from {{ ref('stg') }}",
      'models/fct.sql': "{# Two\nlines #}\nselect\n  place.zip\nfrom {{ ref('shop', 'wide') }}",
      'models/cities.sql': "select place.city from {{ ref('wide') }}",
    },
    WITHOUT_ZIP,
  );
  expect(readers).toMatchObject([
    { file: 'models/fct.sql', line: 4, effect: 'fails', via: ['stg', 'wide'] },
    { file: 'models/stg.sql', line: 4, effect: 'reads', via: [] },
    { file: 'models/wide.sql', line: 1, effect: 'reads', via: ['stg'] },
  ]);
  expect(notUnderstood).toEqual([]);
});

test.each([
  ['is one macro call', { 'models/stg.sql': "{{ dbt_utils.union_relations([source('sales', 'orders')]) }}" }],
  ['selects from a macro', { 'models/stg.sql': "select * from ({{ latest(source('shop', 'purchases')) }})" }],
  [
    'leaves the source to a macro',
    {
      'macros/load.sql': `{% macro load_all() %} select * from ${ORDERS} {% endmacro %}`,
      'models/stg.sql': '{{ load_all() }}',
    },
  ],
  ['is in Python', { 'models/stg.py': 'def model(dbt, session):\n    return clean(dbt.source("sales", "orders"))' }],
])('a model that %s may pass the column on', async (_, files) => {
  const { places } = await checkQueries({
    ...PROJECT,
    ...files,
    'models/wide.sql': "select * from {{ ref('stg') }}",
    'models/fct.sql': "select fax from {{ ref('wide') }}",
    'models/other.sql': "select fax from {{ ref('people') }}",
  });
  expect(places.filter((place) => place.startsWith('models/'))).toEqual(['models/fct.sql:1 mentions']);
});

const SOURCE = 'version: 2\nsources:\n  - name: sales\n    tables:\n      - name: orders\n';
const STAGED = { 'dbt_project.yml': 'name: shop', 'models/stg.sql': `select * from ${ORDERS}` };

test('a test, a contract or a setting in YAML is a reader, and a description is none', async () => {
  const model = 'version: 2\nmodels:\n  - name: stg\n';
  const cases = [
    ['fails', `${SOURCE}        columns: [{name: fax, tests: [not_null]}]`],
    ['fails', `${SOURCE}        loaded_at_field: "cast(fax as timestamp)"`],
    [
      'fails',
      `${SOURCE}        data_tests: [{dbt_utils.unique_combination_of_columns: {combination_of_columns: [id, fax]}}]`,
    ],
    ['fails', `${SOURCE}        columns: [{name: id, tests: [{unique: {config: {where: "fax is null"}}}]}]`],
    ['none', `${SOURCE}        description: fax\n        columns: [{name: fax, description: A number}]`],
    ['none', `${SOURCE}        columns: [{name: id, tests: [{accepted_values: {values: [fax]}}]}]`],
    ['mentions', `${SOURCE}        meta: {metric: "count(fax)"}`],
    ['fails', `${model}    columns: [{name: fax, data_tests: [unique]}]`],
    ['fails', `${model}    config: {contract: {enforced: true}}\n    columns: [{name: fax, data_type: string}]`],
    [
      'fails',
      'models:\n  - name: other\n    columns: [{name: a, tests: [{relationships: {to: "ref(\'stg\')", field: fax}}]}]',
    ],
    [
      'fails',
      "snapshots:\n  - name: past\n    relation: source('sales', 'orders')\n    config: {unique_key: id, check_cols: [fax]}",
    ],
    ['mentions', "semantic_models:\n  - model: ref('stg')\n    dimensions: [{name: fax}]"],
  ];
  expect(await effectsOf(cases, 'yml', STAGED)).toEqual(cases);
});

test('a model is followed by its alias, its versions and the name of its snapshot block', async () => {
  const files = {
    'dbt_project.yml': 'name: shop',
    'package/dbt_project.yml': 'name: raw',
    'package/sources.yml': 'sources: [{name: raw, schema: sales, tables: [{name: o, identifier: orders}]}]',
    'models/models.yml': 'models: [{name: sold, latest_version: 1, versions: [{v: 1, defined_in: first}, {v: 2}]}]',
    'models/first.sql': "{{ config(alias='journeys') }} select * from {{ source('raw', 'o') }}",
    'models/sold_v2.sql': `select id, 'none' as fax from ${ORDERS}`,
    'snapshots/all.sql': `{% snapshot a %} select 1 {% endsnapshot %}\n{% snapshot b %} select * from ${ORDERS} {% endsnapshot %}`,
  };
  const cases = [
    ['fails', "select fax from {{ ref('sold') }}"],
    ['none', "select fax from {{ ref('sold', v=2) }}"],
    ['mentions', 'select fax from silver.journeys'],
    ['fails', "select fax from {{ ref('b') }}"],
    ['none', "select fax from {{ ref('a') }}"],
  ];
  expect(await effectsOf(cases, 'sql', files)).toEqual(cases);
});

test('an exposure stands at the end of the chain', async () => {
  const { readers } = await checkQueries({
    ...STAGED,
    'models/fct.sql': "select id from {{ ref('stg') }} where fax > ''",
    'models/ids.sql': "select id from {{ ref('stg') }}",
    'models/bi.yml':
      'exposures:\n  - {name: board, depends_on: ["ref(\'fct\')"]}\n  - {name: idle, depends_on: ["ref(\'ids\')"]}',
  });
  expect(readers.filter(({ file }) => file.endsWith('.yml'))).toMatchObject([
    { line: 2, defines: 'board', via: ['stg', 'fct'] },
  ]);
});

test('a default may show a reader, and never rules one out', async () => {
  const files = {
    'dbt_project.yml': 'name: shop\nvars: {off: false, table: crm.people, column: id, shop: {column: fax}}',
  };
  const cases = [
    ['fails', `select id {% if var('off') %}, fax {% endif %} from ${ORDERS}`],
    ['fails', `{{ config(enabled=var('unset', false)) }} select fax from ${ORDERS}`],
    ['fails', `select {{ var('column') }} from ${ORDERS}`],
    ['mentions', "select fax from {{ var('table') }}"],
    ['mentions', "select fax from {{ env_var('DATABASE', 'dev') }}.orders"],
  ];
  expect(await effectsOf(cases, 'sql', files)).toEqual(cases);
});
