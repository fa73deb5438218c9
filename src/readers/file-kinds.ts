import { EXPORT_RECORD, isConfigFile } from '../documents/file-names.js';
import { nameOf } from '../documents/revisions/paths.js';
import type { Content } from '../documents/revisions/revision.js';
import { LIMITS } from '../support/limits.js';

const PROSE = /\.(md|markdown|mdx|rst|adoc)$|(^|\/)(README|LICEN[CS]E|NOTICE|CHANGELOG|AUTHORS|CODEOWNERS)(\.txt)?$/i;
/** Pictures, data and what compilers make. */
const WITHOUT_QUERIES =
  /\.(png|jpe?g|gif|bmp|ico|icns|svg|webp|avif|tiff?|psd|pdf|docx?|xlsx?|od[tsp]|pptx?|key|mp[34]|mov|webm|wav|ogg|ttf|otf|eot|woff2?|parquet|orc|avro|crc|arrow|feather|np[yz]|pkl|pt|onnx|h5|safetensors|jar|class|pyc|whl|egg|so|dll|dylib|exe|wasm|o|a|mo|jks|keystore|p12|DS_Store|lockb?|map|drawio|excalidraw)$/i;
/** What tools make or fetch. */
const GENERATED =
  /(^|\/)(node_modules|site-packages|\.ipynb_checkpoints|target\/(compiled|run))\/|(^|\/)(package-lock\.json|pnpm-lock\.yaml|\.git(ignore|attributes|modules))$/;
const DATA = /\.(csv|tsv|jsonl|ndjson|log)$|\.(csv|tsv|jsonl?|ndjson|log)\.(gz|bz2|zst|xz)$/i;
const ENCRYPTED =
  /^(.GITCRYPT|\$ANSIBLE_VAULT|age-encryption\.org|-----BEGIN (PGP MESSAGE|AGE ENCRYPTED)|Salted__|U2FsdGVk)|ENC\[AES256_GCM/;
const QUERY_OR_SETTING =
  /\b(select|(insert|merge) into|delete from|update \S+ set)\b|^[ \t]*[\w.-]+( ?= ?\S+|: \w+\.\w+)$/im;
const SAMPLE_BYTES = 1024;
const LATIN_1 = new TextDecoder('latin1');

/** Whether its name alone shows that a file holds no query. */
export function isPlainlyNoQuery(path: string): boolean {
  return (
    PROSE.test(path) ||
    WITHOUT_QUERIES.test(path) ||
    GENERATED.test(path) ||
    isConfigFile(path) ||
    nameOf(path) === EXPORT_RECORD
  );
}

/** Whether a file that cannot be read is only data, of which nothing is missed. */
export function isData(path: string): boolean {
  return DATA.test(path);
}

/** Plain text is prose, unless it has a query or a setting. */
export function isProse(path: string, text: string): boolean {
  return /\.txt$/i.test(path) && /\w\.\s/.test(text) && !QUERY_OR_SETTING.test(text);
}

/** Why a file's text cannot be had, if it cannot. */
export function whyUnreadable({ bytes, size }: Content): string | undefined {
  const start = LATIN_1.decode(bytes.subarray(0, SAMPLE_BYTES));
  if (start.startsWith('version https://git-lfs')) return 'it is kept in Git LFS';
  if (ENCRYPTED.test(start)) return 'it is encrypted';
  if (size > LIMITS.fileBytes) return `it is larger than the limit of ${LIMITS.fileBytes / 1024 / 1024} MiB`;
  // Text in UTF-16 has zeros too, but none of the other control characters.
  // biome-ignore lint/suspicious/noControlCharactersInRegex: They are what is looked for.
  return /[\x01-\x06]/.test(start) && !/^(\xff\xfe|\xfe\xff)/.test(start) ? 'it is no text' : undefined;
}
