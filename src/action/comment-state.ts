import { childOf, type Json } from '../documents/json.js';
import { digest } from '../support/digest.js';

/**
 * A set of findings, small enough for a comment: short fingerprints, or for very many one digest of them all,
 * which then matches only exactly that set.
 */
export type FindingSet = readonly string[] | { readonly digest: string };

/** What the comment remembers between runs, on its second line. */
export interface CommentState {
  readonly version: 1;
  /** The run that wrote it, and the commit that it checked. */
  readonly run: number;
  readonly head: string;
  /** A digest of the base branch's name. Release 0.1 wrote none. */
  readonly base?: string | undefined;
  /** The findings that gated in the last report, before any label. */
  readonly reported: FindingSet;
  /** What the label approved, and the id of the event that set it where GitHub told us. */
  readonly approved: Approved | null;
}

export interface Approved {
  readonly findings: FindingSet;
  readonly labelEvent: number | null;
  /** Who set the label, or null if GitHub did not tell. Release 0.1 wrote neither, and knew no `approvers`. */
  readonly by?: string | null | undefined;
}

const ID_LENGTH = 12;
const MAX_LISTED = 400;
const STATE_LINE = /^<!-- spark-schema-drift:state (\{.*\}) -->\r?$/;

export function findingSet(fingerprints: readonly string[]): FindingSet {
  const ids = [...new Set(fingerprints.map((fingerprint) => fingerprint.slice(0, ID_LENGTH)))].sort();
  return ids.length <= MAX_LISTED ? ids : { digest: digest(ids.join()) };
}

/** A digest cannot be added to, so the first one stands for all. */
export function unionOf(sets: readonly FindingSet[]): FindingSet {
  return sets.find((set) => 'digest' in set) ?? findingSet(sets.flatMap((set) => ('digest' in set ? [] : set)));
}

/** Those of `fingerprints` that the set holds. */
export function among(set: FindingSet, fingerprints: readonly string[]): string[] {
  if (!('digest' in set)) return fingerprints.filter((fingerprint) => set.includes(fingerprint.slice(0, ID_LENGTH)));
  return JSON.stringify(findingSet(fingerprints)) === JSON.stringify(set) ? [...fingerprints] : [];
}

export function branchId(name: string): string {
  return digest(name).slice(0, ID_LENGTH);
}

export function stateLine(state: CommentState): string {
  return `<!-- spark-schema-drift:state ${JSON.stringify(state)} -->`;
}

/** A damaged state reads as one that reported and approved nothing, so that it can never widen an approval. */
export function readState(body: string): CommentState {
  const stored = parseOrNull(STATE_LINE.exec(body.split('\n', 2)[1] ?? '')?.[1]);
  const approved = childOf(stored, 'approved');
  const [labelEvent, by] = [childOf(approved, 'labelEvent'), childOf(approved, 'by')];
  return {
    version: 1,
    run: Number(childOf(stored, 'run')) || 0,
    head: String(childOf(stored, 'head') ?? '').replace(/[^\da-f]/g, ''),
    base: childOf(stored, 'base') === undefined ? undefined : String(childOf(stored, 'base')).replace(/[^\da-f]/g, ''),
    reported: readSet(childOf(stored, 'reported')),
    approved: approved
      ? {
          findings: readSet(childOf(approved, 'findings')),
          labelEvent: typeof labelEvent === 'number' ? labelEvent : null,
          by: by === undefined ? by : asLogin(by),
        }
      : null,
  };
}

function parseOrNull(text: string | undefined): Json {
  try {
    return JSON.parse(text ?? 'null') as Json;
  } catch {
    return null;
  }
}

function readSet(stored: Json | undefined): FindingSet {
  const isHex = (value: Json | undefined): value is string => typeof value === 'string' && /^[\da-f]+$/.test(value);
  const whole = childOf(stored, 'digest');
  if (isHex(whole)) return { digest: whole };
  return Array.isArray(stored) ? stored.filter(isHex) : [];
}

/** A login goes into an HTML comment, so anything else counts as not known. */
export function asLogin(value: Json | undefined): string | null {
  return typeof value === 'string' && /^[\w.-]+(\[bot\])?$/.test(value) ? value : null;
}
