import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { artifactRoutes } from './artifact-service.js';
import { blobRoutes } from './blob-store.js';
import { cacheRoutes } from './cache-service.js';
import { httpServer, Refusal, refuseUnless } from './http.js';
import { actionsRoutes } from './rest-actions.js';
import { checkRoutes } from './rest-checks.js';
import { ACTIONS_BOT, pullRoutes } from './rest-pulls.js';
import { statusRoutes } from './rest-statuses.js';

export const REPOSITORY = 'enzo-project/enzo-dev';
export const FORK = { id: 2, full_name: 'contributor/enzo-dev' };
export const PERMISSIONS = {
  actions: 'read',
  checks: 'write',
  'pull-requests': 'write',
  statuses: 'write',
};

/**
 * Stand-ins for GitHub on one loopback port: the services `rest`, `cache`, `artifact` and `blob`.
 * What they hold is in plain lists that a test reads and changes.
 */
export async function startGitHub({ defaultBranch = 'main' } = {}) {
  let lastId = 1000;
  const tokens = new Map();
  const github = {
    url: '',
    defaultBranch,
    repository: { id: 1, full_name: REPOSITORY, default_branch: defaultBranch },
    ...{ checks: [], statuses: [], comments: [], pulls: [], runs: [], artifacts: [], caches: [] },
    blobs: new Map(),
    /** Every request, as `{ service, route, status, time, injected }`. */
    requests: [],
    /**
     * Injected failures: `{ service, status, route?: RegExp, times?, message?, headers? }`.
     * With `afterwards`, the request takes effect and only its answer is lost.
     */
    faults: [],
    nextId: () => ++lastId,

    /** Registers a workflow run. By default it is that of a push to the default branch. */
    addRun(details = {}) {
      const run = {
        id: github.nextId(),
        backendId: randomUUID(),
        attempt: 1,
        event: 'push',
        ref: `refs/heads/${defaultBranch}`,
        headBranch: defaultBranch,
        headSha: 'a'.repeat(40),
        headRepository: github.repository,
        ...details,
      };
      github.runs.push(run);
      return run;
    },

    /** A job's GITHUB_TOKEN. That of a fork's pull request may only read, whatever is asked for. */
    tokenFor(run, permissions = PERMISSIONS, user = ACTIONS_BOT) {
      const token = `ghs_${randomBytes(18).toString('hex')}`;
      const readOnly = run.readOnly ?? run.headRepository.id !== github.repository.id;
      tokens.set(token, { kind: 'rest', run, permissions, readOnly, user });
      return token;
    },

    runtimeTokenFor(run) {
      const claims = { scp: `Actions.Results:${run.backendId}:${randomUUID()}` };
      const parts = [{ alg: 'none' }, claims, randomUUID()].map((part) => JSON.stringify(part));
      const token = parts.map((part) => Buffer.from(part).toString('base64url')).join('.');
      tokens.set(token, { kind: 'runtime', run });
      return token;
    },

    close() {
      server.closeAllConnections();
      server.close();
    },
  };

  const rest = {
    ...checkRoutes(github),
    ...statusRoutes(github),
    ...pullRoutes(github),
    ...actionsRoutes(github),
  };
  const routes = [
    ...compile('rest', rest, `/api/repos/${REPOSITORY}`),
    ...compile('cache', cacheRoutes(github)),
    ...compile('artifact', artifactRoutes(github)),
    ...compile('blob', blobRoutes(github)),
  ];
  const server = httpServer((request) => answer(github, routes, tokens, request));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  github.url = `http://127.0.0.1:${server.address().port}`;
  return Object.assign(github, { apiUrl: `${github.url}/api`, server });
}

function compile(service, handlers, prefix = '') {
  return Object.entries(handlers).map(([route, handle]) => {
    const source = route.replace(' ', ` ${prefix}`).replace(/:(\w+)/g, '(?<$1>[^/]+)');
    return { service, route, handle, pattern: new RegExp(`^${source}$`) };
  });
}

function answer(github, routes, tokens, request) {
  const line = `${request.method} ${request.url.pathname}`;
  const found = routes.find(({ pattern }) => pattern.test(line));
  const { service, route = line } = found ?? {};
  const fault = github.faults.find(
    (it) => it.service === service && it.times !== 0 && (it.route?.test(route) ?? true),
  );
  let reply;
  try {
    refuseUnless(found, 404, 'Not Found');
    if (!fault || fault.afterwards) {
      const params = found.pattern.exec(line).groups ?? {};
      reply = found.handle({ ...request, params, ...caller(service, tokens, request) });
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    reply = refusal(error);
  }
  if (fault) {
    if (fault.times) fault.times--;
    reply = refusal({ message: 'Injected failure', ...fault });
  }
  const status = reply.status ?? 200;
  github.requests.push({ service, route, status, time: Date.now(), injected: Boolean(fault) });
  return reply;
}

const refusal = ({ status, message, headers }) => ({
  status,
  headers,
  json: { message, msg: message },
});

function caller(service, tokens, { headers }) {
  if (service === 'blob') return {};
  const grant = tokens.get(headers.authorization?.replace(/^(token|bearer) /i, ''));
  refuseUnless(grant?.kind === (service === 'rest' ? 'rest' : 'runtime'), 401, 'Bad credentials');
  const need = (scope, level) => {
    const held = grant.permissions[scope];
    const allowed = level === 'read' ? held : held === 'write' && !grant.readOnly;
    refuseUnless(allowed, 403, 'Resource not accessible by integration');
  };
  return { run: grant.run, user: grant.user, need };
}
