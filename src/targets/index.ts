import type { Hazard } from '../changes/change.js';
import type { Probe } from '../changes/hazards.js';
import { NONE } from '../collections.js';
import type { TargetName } from '../findings/finding.js';
import { DELTA, DELTA_WIDENING } from './delta.js';
import { ICEBERG } from './iceberg.js';
import { MONETDB } from './monetdb.js';
import { PARQUET } from './parquet.js';
import type { Table } from './target.js';

const TABLES: readonly Table[] = [PARQUET, DELTA, DELTA_WIDENING, ICEBERG, MONETDB];

export function tablesAmong(targets: readonly TargetName[]): Table[] {
  return TABLES.filter(({ name }) => targets.includes(name));
}

/** Finds what any of the tables refuses. One refusal that several share is one hazard. */
export function refusalProbe(tables: readonly Table[]): Probe {
  return (site) => {
    let hazards: readonly Hazard[] = NONE;
    for (const table of tables) {
      for (const refusal of table.refusals(site)) {
        const same = hazards.find(({ kind, subject }) => kind === refusal.kind && subject === refusal.subject);
        const refusedBy = [...(same?.refusedBy ?? []), table.name];
        hazards = [...hazards.filter((hazard) => hazard !== same), { ...refusal, refusedBy }];
      }
    }
    return hazards;
  };
}
