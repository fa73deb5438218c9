import type { TargetName } from '../findings/finding.js';
import type { MappedSchema } from '../mapping/mapper.js';
import type { Migration } from '../migrations/migration.js';
import { type Address } from './schema-names.js';
/** Knows each schema's table from `tables`, where the first entry that matches decides. */
export declare class Tables {
    private readonly targets;
    private readonly entries;
    constructor(names: Readonly<Record<string, string>>, folder: string, targets: readonly TargetName[]);
    /** As the target's SQL spells it. */
    nameOf(schema: Address, target: TargetName | undefined): string;
    migrationsOf(schema: Address, before: MappedSchema, after: MappedSchema): Migration[];
}
