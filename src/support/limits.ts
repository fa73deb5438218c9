/** Every bound on the work that an input can cause. docs/limits.md explains each. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  nesting: 1000,
  aliasedValues: 1_000_000,
  referenceChain: 500,
  symlinkHops: 40,
  columnDepth: 4000,
  workPerSchema: 1_000_000,
  workPerRun: 10_000_000,
  workPerRunAndSchema: 1000,
  expandedColumns: 200_000,
  properties: 200_000,
  migratedColumns: 5000,
  repeatedPaths: 5000,
  pathsPerChange: 50,
  queryBytes: 4 * 1024 * 1024,
  statementTokens: 100_000,
  workPerStatement: 5_000_000,
  parseSeconds: 5,
} as const;

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
