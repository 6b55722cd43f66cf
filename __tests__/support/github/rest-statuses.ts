import { page, refuseUnknownFields, refuseUnless } from './http.js';

export function statusRoutes(github) {
  return {
    'POST /statuses/:sha': ({ body, params, need }) => {
      need('statuses', 'write');
      refuseUnknownFields(body, ['state', 'context', 'description', 'target_url']);
      const { state, description } = body;
      refuseUnless(['pending', 'success', 'failure', 'error'].includes(state), 422, 'Bad state');
      refuseUnless(/^[\0-\uffff]{0,140}$/u.test(description), 422, 'Bad description');
      const status = { ...body, sha: params.sha };
      github.statuses.push(status);
      return { status: 201, json: status };
    },
    'GET /commits/:sha/statuses': (request) => {
      request.need('statuses', 'read');
      const own = github.statuses.filter(({ sha }) => sha === request.params.sha);
      return page(request, own.reverse());
    },
  };
}

/**
 * What a required name stands at on a commit: its newest check and its newest status, which both
 * have to be there and green if both exist. A check in the suite of a superseded run does not count.
 */
export function requiredState(github, sha, name) {
  const check = github.checks.findLast((it) => it.head_sha === sha && it.name === name);
  const status = github.statuses.findLast((it) => it.sha === sha && it.context === name);
  const states = [
    check && (check.isSuperseded ? 'expected' : (check.conclusion ?? 'pending')),
    status?.state,
  ].filter(Boolean);
  return states.find((state) => state !== 'success') ?? states[0] ?? 'expected';
}
