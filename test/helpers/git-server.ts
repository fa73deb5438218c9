import { spawnSync } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { listen } from './github.js';
import { CLEAN_ENV } from './repository.js';

/** Serves a repository over HTTP on loopback, to requests with exactly one Authorization header, which has `token`. */
export function servePrivately(repo, token) {
  const expected = `basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
  return listen(async (request, response) => {
    if (request.headersDistinct.authorization?.join() !== expected) return response.writeHead(401).end();
    const url = new URL(request.url, 'http://127.0.0.1');
    const { stdout } = spawnSync('git', ['http-backend'], {
      input: await buffer(request),
      env: {
        ...CLEAN_ENV,
        GIT_PROJECT_ROOT: repo.path,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: request.headers['git-protocol'],
        PATH_INFO: url.pathname,
        QUERY_STRING: url.search.slice(1),
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'],
        HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      },
    });
    const end = stdout.indexOf('\r\n\r\n');
    const headers = stdout.toString('latin1', 0, end).split('\r\n');
    return response
      .writeHead(200, Object.fromEntries(headers.map((line) => line.split(': '))))
      .end(stdout.subarray(end + 4));
  });
}
