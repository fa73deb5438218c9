import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export const BOT = 'github-actions[bot]';

export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** The parts of GitHub's API that the Action uses, under /api/v3 as on GitHub Enterprise Server. */
export class FakeGitHub {
  comments = [];
  labels = [];
  events = [];
  releases = [];
  requests = [];
  /** The members of each team that the token can read, by `org/slug`. */
  teams = {};
  /** What `GET /pulls/7` answers. */
  pull = () => undefined;
  login = BOT;
  isReadOnly = false;
  /** May answer a request in GitHub's place, with [status, body, headers] or `answered`. `proceed` lets GitHub act on it first. */
  intercept = (_request, _proceed, _response) => undefined;
  url = '';
  #nextId = 1;

  static async start() {
    const github = new FakeGitHub();
    github.url = await listen(async (request, response) => {
      const url = new URL(request.url, github.url);
      const call = { method: request.method, path: url.pathname, url, body: JSON.parse((await text(request)) || '{}') };
      github.requests.push(call);
      const answer = (await github.intercept(call, () => github.#answer(call), response)) ?? github.#answer(call);
      if (answer === 'answered') return;
      const [status, body, headers] = answer;
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
    });
    return github;
  }

  get writes() {
    return this.requests.filter(({ method, path }) => method !== 'GET' && !path.endsWith('/graphql'));
  }

  addComment(login, body) {
    this.comments.push({ id: this.#nextId++, user: { login }, body });
  }

  addLabel(name, at = '2030-01-01T00:00:00Z', login = undefined) {
    this.labels.push({ name });
    this.events.push({
      id: this.#nextId++,
      event: 'labeled',
      label: { name },
      created_at: at,
      actor: login && { login },
    });
  }

  #answer({ method, path, url, body }) {
    const refused = [403, { message: 'Resource not accessible by integration' }];
    if (path === '/api/graphql') return [200, { data: { viewer: { login: this.login } } }];
    if (path === '/api/v3/user') return this.login.endsWith('[bot]') ? refused : [200, { login: this.login }];
    if (method !== 'GET' && this.isReadOnly) return refused;
    const [, org, slug, member] = /^\/api\/v3\/orgs\/([^/]+)\/teams\/([^/]+)(?:\/memberships\/(.+))?$/.exec(path) ?? [];
    const team = this.teams[`${org}/${slug}`];
    if (team && (!member || team.includes(member))) return [200, member ? { state: 'active' } : { slug }];
    const route = decodeURIComponent(path.replace('/api/v3/repos/acme/events/', ''));
    if (route === 'pulls/7' && this.pull()) return [200, this.pull()];
    if (method === 'DELETE') {
      this.comments = this.comments.filter(({ id }) => route !== `issues/comments/${id}`);
      return [204];
    }
    const list = /^issues\/7\/(comments|labels|events)$/.exec(route)?.[1];
    if (list && method === 'GET') return pageOf(this[list], url);
    if (body.body?.length > (route.startsWith('releases') ? 125_000 : 65_536))
      return [422, { message: 'Body is too long' }];
    if (list === 'comments') {
      this.addComment(this.login, body.body);
      return [201, this.comments.at(-1)];
    }
    const found =
      this.comments.find(({ id }) => route === `issues/comments/${id}`) ??
      this.releases.find(({ id, tag_name }) => route === `releases/${id}` || route === `releases/tags/${tag_name}`);
    return found ? [200, Object.assign(found, body)] : [404, { message: 'Not Found' }];
  }
}

function pageOf(items, url) {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const page = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(page + 1));
  return [
    200,
    items.slice((page - 1) * size, page * size),
    page * size < items.length ? { link: `<${next}>; rel="next"` } : {},
  ];
}
