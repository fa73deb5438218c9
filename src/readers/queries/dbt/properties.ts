import type { SchemaNode } from '../../../documents/node.js';
import { NONE, present } from '../../../support/collections.js';
import { DriftError } from '../../../support/errors.js';
import { HOLE, Passage } from '../passage.js';
import { modelNamed, type Session } from '../plan.js';
import type { Expression } from '../query.js';
import { call, literal, selecting, starAt } from '../query.js';
import type { Token } from '../tokens.js';
import { nameTokens, stringToken } from '../tokens.js';
import { addUses, COLUMN_SETTINGS, tokensOf } from './models.js';
import type { DescribedModel } from './project.js';
import { type DbtProject, itemsAt, modelsIn, settingOf, textOf } from './project.js';
import { renderTemplate } from './template.js';

/** What dbt reads itself, or what is prose. Any other key of a table or a model may hold a query. */
const KNOWN_KEYS =
  /^(name|description|identifier|tags|docs|quoting|columns|tests|data_tests|loaded_at_field|versions|latest_version|v|defined_in|access|group|alias|relation)$/;
const KNOWN_SECTIONS = /^(version|sources|models|snapshots|exposures|macros|groups)$/;
const IDLE_ARGUMENTS =
  /^(name|description|values|quote|severity|warn_if|error_if|tags|meta|to|field|store_failures|enabled|limit)$/;

/** Reads the tests, contracts, snapshots and exposures of a YAML file. Throws a DriftError if it cannot be parsed. */
export function readProperties(path: string, project: DbtProject, session: Session): void {
  const root = project.files.document(path);
  if (root instanceof DriftError) throw new DriftError('it is YAML that cannot be parsed');
  // The models that call `var()` show what becomes of a variable.
  const isKnown = ({ key }: SchemaNode): boolean =>
    path === project.settingsFile ? key === 'vars' || key === 'name' : KNOWN_SECTIONS.test(key);
  session.regions.push({
    reason: 'this part of it is not read',
    text: valuesIn(root.members().filter((member) => !isKnown(member))),
    kind: 'text',
  });
  if (path !== project.settingsFile) new PropertyReader(project, session).read(root);
}

class PropertyReader {
  constructor(
    private readonly project: DbtProject,
    private readonly session: Session,
  ) {}

  read(root: SchemaNode): void {
    const { project, session } = this;
    for (const source of itemsAt(root, 'sources'))
      for (const entry of itemsAt(source, 'tables')) {
        const table = project.source(
          textOf(source.get('name')) ?? '',
          textOf(entry.get('name')) ?? '',
          session.parameters,
        );
        this.readEntry(table, entry, itemsAt(entry, 'columns'));
        const loadedAt = settingOf(entry, 'loaded_at_field') ?? settingOf(source, 'loaded_at_field');
        this.addUses(
          table,
          present([loadedAt, (settingOf(entry, 'freshness') ?? settingOf(source, 'freshness'))?.get('filter')]),
        );
      }
    for (const entry of [...itemsAt(root, 'models'), ...itemsAt(root, 'snapshots')])
      for (const model of modelsIn(entry)) this.readModel(model);
    for (const exposure of itemsAt(root, 'exposures'))
      for (const dependency of itemsAt(exposure, 'depends_on'))
        session.addOn(this.tableMeantBy(dependency), (from) => selecting(from, [starAt(dependency.line)]), {
          exposure: textOf(exposure.get('name')),
        });
  }

  private readModel({ entry, version, file, alias }: DescribedModel): void {
    const creates = modelNamed(file, alias);
    const relation = entry.get('relation');
    if (relation)
      this.session.addOn(this.tableMeantBy(relation), (from) => selecting(from, [starAt(relation.line)]), { creates });
    const own = itemsAt(version, 'columns');
    const replaced = own.flatMap((column) => [column.get('name'), ...itemsAt(column, 'exclude')]).map(textOf);
    const included = own.flatMap((column) => itemsAt(column, 'include')).map(textOf);
    const isInherited = (name: string | undefined): boolean =>
      !replaced.includes(name) && (included.length === 0 || included.includes(name));
    const columns = [
      ...itemsAt(entry, 'columns').filter((column) => isInherited(textOf(column.get('name')))),
      ...own.filter((column) => column.get('name')),
    ];
    this.readEntry(creates.name, entry, columns);
    this.addUses(creates.name, present(COLUMN_SETTINGS.map((key) => settingOf(entry, key))));
    const contract = settingOf(version, 'contract') ?? settingOf(entry, 'contract');
    if (contract?.get('enforced')?.value === true) this.readContract(creates.name, contract, columns);
  }

  private readEntry(table: readonly string[], entry: SchemaNode, columns: readonly SchemaNode[]): void {
    for (const owner of [entry, ...columns])
      for (const test of [...itemsAt(owner, 'tests'), ...itemsAt(owner, 'data_tests')])
        this.readTest(table, test, owner === entry ? undefined : owner.get('name'));
    const others = [
      ...entry.members().filter(({ key }) => !KNOWN_KEYS.test(key)),
      ...present(columns.map((column) => settingOf(column, 'meta'))),
    ];
    this.session.regions.push({
      reason: 'this part of it is not read',
      text: valuesIn(others),
      kind: 'text',
      names: [table],
      namesColumns: true,
    });
  }

  private readTest(table: readonly string[], test: SchemaNode, column: SchemaNode | undefined): void {
    const body = test.get('test_name') ? test : test.members()[0];
    const kind = textOf(test) ?? textOf(test.get('test_name')) ?? body?.key;
    const argument = (key: string): SchemaNode | undefined => body?.at(['arguments', key]) ?? settingOf(body, key);
    if (argument('enabled')?.value === false) return;
    const [name, { line }] = [textOf(column ?? argument('column_name')), test];
    // A test that only warns, tolerates some rows or looks only at some may still pass.
    const isStrict =
      !argument('where') && !argument('error_if') && textOf(argument('severity'))?.toLowerCase() !== 'warn';
    const values =
      argument('values')
        ?.items()
        .map(({ value }) => literal(stringToken(String(value), line))) ?? NONE;
    if (name !== undefined && isStrict && (kind === 'not_null' || (kind === 'accepted_values' && values.length > 0)))
      this.session.addOn(tokensOf(table, line), (from) =>
        selecting(from, [call(`dbt ${kind}`, [{ kind: 'name', parts: nameTokens(name, line) }, ...values])]),
      );
    else addUses(table, present([name, ...scalarsIn(body, IDLE_ARGUMENTS).map(textOf)]), line, this.session);
    const [to, field] = [argument('to'), argument('field')];
    if (to && field)
      this.addUses(
        this.tableMeantBy(to).map(({ text }) => text),
        [field],
      );
  }

  /** An enforced contract wants just these columns, each with its type. */
  private readContract(model: readonly string[], contract: SchemaNode, columns: readonly SchemaNode[]): void {
    const names = columns.map((column) => textOf(column.get('name')) ?? '');
    const table = tokensOf(model, contract.line);
    this.session.addOn(table, (of) => ({ kind: 'alias', of, name: table[1] as Token, columns: names }), {
      result: 'followed',
    });
    for (const [index, column] of columns.entries()) {
      const name: Expression = { kind: 'name', parts: nameTokens(names[index] ?? '', column.line) };
      const isNotNull = itemsAt(column, 'constraints').some((each) => textOf(each.get('type')) === 'not_null');
      const checks = [
        call('dbt data_type', [name, literal(stringToken(textOf(column.get('data_type')) ?? '', column.line))]),
        ...(isNotNull ? [call('dbt not_null', [name])] : []),
      ];
      this.session.addOn(tokensOf(model, column.line), (from) => selecting(from, checks));
    }
  }

  private addUses(table: readonly string[], nodes: readonly SchemaNode[]): void {
    for (const node of nodes) addUses(table, present(scalarsIn(node).map(textOf)), node.line, this.session);
  }

  /** For text such as `ref('orders')`. */
  private tableMeantBy(node: SchemaNode): Token[] {
    const template = `{{ ${String(node.value).replace(/[{}]/g, '')} }}`;
    const [only] = renderTemplate(template, this.project.functions(this.session.parameters)).variants;
    return nameTokens(only?.text ?? HOLE, node.line);
  }
}

function scalarsIn(node: SchemaNode | undefined, skipped?: RegExp): SchemaNode[] {
  const children = [...(node?.members().filter(({ key }) => !skipped?.test(key)) ?? NONE), ...(node?.items() ?? NONE)];
  return node && textOf(node) !== undefined ? [node] : children.flatMap((child) => scalarsIn(child, skipped));
}

/** Each value with its key, as YAML might write it. Descriptions are prose. */
function valuesIn(nodes: readonly SchemaNode[]): Passage {
  const scalars = nodes.flatMap((node) => scalarsIn(node, /^description$/));
  return new Passage(
    scalars.map(({ key, value, line }) => ({ text: `${key}: ${String(value).replaceAll('\n', ' ')}\r`, line })),
  );
}
