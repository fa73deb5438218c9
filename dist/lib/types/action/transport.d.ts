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
export declare function send(url: string, { method, headers, body }: Request): Promise<Response>;
export {};
