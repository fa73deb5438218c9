import type { Probe } from '../../changes/hazards.js';
import type { TargetName } from '../finding.js';
import type { Table } from './table.js';
export declare function tablesAmong(targets: readonly TargetName[]): Table[];
/** Finds what any of the tables refuses. One refusal that several share is one hazard. */
export declare function refusalProbe(tables: readonly Table[]): Probe;
