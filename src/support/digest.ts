// Loading node:crypto takes longer than all the hashing of a usual run.
import { createHash } from 'sha256-uint8array';

/** SHA-256 in hexadecimal. Comments store these, so it must never change. */
export function digest(content: string | Uint8Array): string {
  // It takes either, but its overloads take no union.
  return createHash()
    .update(content as string)
    .digest('hex');
}
