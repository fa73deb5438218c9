import { HttpClient } from '@actions/http-client';

const SILENCE_LIMIT_MS = 15_000;

interface Request {
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly body?: string;
}

/** As much of a fetch Response as Octokit reads. */
interface Response {
  readonly url: string;
  readonly status: number;
  readonly statusText: string;
  readonly headers: ReadonlyMap<string, string>;
  text(): Promise<string>;
  arrayBuffer(): Promise<ArrayBufferLike>;
}

/** Octokit's way to the network. It obeys a runner's proxy as fetch would, and starts some 100 ms sooner. */
export async function send(url: string, { method, headers, body }: Request): Promise<Response> {
  const client = new HttpClient(undefined, [], { socketTimeout: SILENCE_LIMIT_MS });
  const { message } = await client.request(method, url, body ?? null, headers);
  const bytes = Buffer.concat(await message.toArray());
  return {
    url,
    status: message.statusCode ?? 0,
    statusText: message.statusMessage ?? '',
    headers: new Map(Object.entries(message.headers).map(([name, value]) => [name, String(value)])),
    text: async () => bytes.toString(),
    arrayBuffer: async () => new Uint8Array(bytes).buffer,
  };
}
