import { EXPORTED_JSON, withoutExtension } from '../documents/file-names.js';
import { printType } from '../mapping/spark/print.js';
import type { Schema } from '../project/inventory/schema.js';
import { groupBy } from '../support/collections.js';
import { digest } from '../support/digest.js';
import { attempt, DriftError } from '../support/errors.js';
import { forCreation } from '../targets/index.js';
import type { ReportError } from '../verdict/report.js';
import { mapWholeSchema } from './check/files.js';
import type { Survey } from './list/survey.js';

export const EXPORT_FORMATS = ['json', 'ddl', 'python', 'scala'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

const EXTENSIONS: Readonly<Record<ExportFormat, string>> = {
  json: EXPORTED_JSON,
  ddl: '.ddl',
  python: '.py',
  scala: '.scala',
};

export interface Exported {
  /** Path within the folder → text. */
  readonly files: ReadonlyMap<string, string>;
  readonly warnings: readonly string[];
  readonly errors: readonly DriftError[];
}

/** Paths are within the folder. With any error, the folder is left as it is. */
export interface ExportResult {
  readonly files: readonly string[];
  readonly written: readonly string[];
  readonly removed: readonly string[];
  /** Whether the folder needed no change. */
  readonly wasUpToDate: boolean;
  readonly warnings: readonly string[];
  readonly errors: readonly ReportError[];
}

/** One of several schemas in a file gets a name that any file system takes, in a folder named after the file. */
function stemOf({ file, name }: Schema): string {
  const own = name
    .replace(/^\//, '')
    .replace(/[^\p{L}\p{N}_-]+/gu, '_')
    .slice(0, 100)
    // Windows keeps these names for devices, whatever ending follows.
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, '$1_');
  return own ? `${withoutExtension(file)}/${own}` : withoutExtension(file);
}

/** The Spark schema of every schema, at the path that its file has in the repository. */
export function buildExport({ schemas, passedOver, notices }: Survey, format: ExportFormat): Exported {
  const files = new Map<string, string>();
  const warnings = [...notices];
  const errors = passedOver.flatMap(({ kind, file, line, message }) =>
    kind === 'unreadable' ? new DriftError(message, { file, line: line ?? undefined }) : [],
  );
  // Names that differ only by case are one file on some systems.
  for (const alike of groupBy(schemas, (schema) => stemOf(schema).toLowerCase()).values()) {
    for (const schema of alike) {
      const whole = attempt(() => mapWholeSchema(schema));
      if (!schema.pointer) schema.side.store.close(schema.file);
      if (whole instanceof DriftError) {
        errors.push(whole);
        continue;
      }
      const creation = forCreation(whole.type, format === 'ddl' ? schema.side.config.policy.targets : []);
      const mark = alike.length > 1 ? `_${digest(`${schema.file}#${schema.name}`).slice(0, 8)}` : '';
      files.set(stemOf(schema) + mark + EXTENSIONS[format], printType(creation.type, format));
      warnings.push(...whole.warnings, ...creation.warnings.map((warning) => `${schema.file}: ${warning}`));
    }
  }
  return { files, warnings, errors };
}
