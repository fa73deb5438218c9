import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The build records this, so that a test can tell a stale dist/. */
export function sourceDigest() {
  const source = fileURLToPath(new URL('../src/', import.meta.url));
  const files = readdirSync(source, { recursive: true }).map((file) => file.replaceAll('\\', '/'));
  const hash = createHash('sha256');
  for (const file of files.filter((name) => /\.c?ts$/.test(name)).sort())
    hash.update(file).update(readFileSync(source + file));
  return `${hash.digest('hex')}\n`;
}
