import { groupBy, unique } from '../../collections.js';
import { addressOf } from '../../inventory/schema.js';
import type { Entry } from '../../report/report.js';
import { standingOf, worstFirst } from '../words.js';

/** The findings that one edit caused, under one rule. A shared definition gives a topic many. */
export interface Topic {
  readonly lead: Entry;
  readonly entries: readonly Entry[];
  /** The schema that it is told under, or the shared file when it reaches several. */
  readonly home: string;
  readonly schemaCount: number;
}

/** Worst first. */
export function topicsOf(entries: readonly Entry[]): Topic[] {
  const groups = groupBy(worstFirst(entries), ({ finding }) => {
    const { rule, cause, labels, targets, accepted, column } = finding;
    // A `$ref` or an option can cause many unlike changes; those share a topic only at columns of one name.
    const isIndirect =
      /^\/[^/]*$|\$ref$/.test(cause.pointer) && !/^\/(type|\w+imum|\w+Of|format|x-spark-type)$/.test(cause.pointer);
    const name = isIndirect ? (finding.inside ?? column.slice(column.lastIndexOf('.') + 1)) : '';
    return JSON.stringify([
      standingOf(finding),
      rule,
      cause.side,
      cause.file,
      cause.pointer,
      labels,
      targets,
      accepted,
      name,
    ]);
  });
  return [...groups.values()].map((members) => {
    const first = members[0] as Entry;
    const files = unique(members.map(({ schema }) => addressOf(schema)));
    const lead = members.find(({ schema }) => schema.file === first.finding.cause.file) ?? first;
    return {
      lead,
      entries: members,
      home: files.length > 1 ? lead.finding.cause.file : addressOf(lead.schema),
      schemaCount: files.length,
    };
  });
}
