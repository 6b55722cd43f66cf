import { page, refuseUnknownFields, refuseUnless } from './http.js';

export const ACTIONS_BOT = { login: 'github-actions[bot]', type: 'Bot' };

function validBody(body) {
  refuseUnknownFields(body, ['body']);
  refuseUnless(body.body && [...body.body].length <= 65536, 422, 'Body is too long or empty');
  return body.body;
}

export function addComment(github, pull, body, user = { login: 'contributor', type: 'User' }) {
  const comment = { id: github.nextId(), pull, body, user, edits: 0 };
  github.comments.push(comment);
  return comment;
}

export function pullRoutes(github) {
  const pullOf = ({ params }) => {
    const pull = github.pulls.find(({ number }) => number === Number(params.number));
    refuseUnless(pull, 404, 'Not Found');
    return pull;
  };
  return {
    'GET /pulls': (request) => {
      request.need('pull-requests', 'read');
      const query = request.url.searchParams;
      const pulls = github.pulls
        .filter(({ state }) => state === (query.get('state') ?? 'open'))
        .filter(({ head }) => head.label === (query.get('head') ?? head.label));
      return page(request, pulls);
    },
    'GET /pulls/:number': (request) => {
      request.need('pull-requests', 'read');
      return { json: pullOf(request) };
    },
    'GET /issues/:number/comments': (request) => {
      request.need('pull-requests', 'read');
      const { number } = pullOf(request);
      const comments = github.comments.filter(({ pull }) => pull === number);
      return page(request, comments);
    },
    'POST /issues/:number/comments': (request) => {
      request.need('pull-requests', 'write');
      const { number } = pullOf(request);
      const comment = addComment(github, number, validBody(request.body), request.user);
      return { status: 201, json: comment };
    },
    // As on GitHub, a token that may write can edit anyone's comment.
    'PATCH /issues/comments/:id': ({ params, body, need }) => {
      need('pull-requests', 'write');
      const comment = github.comments.find(({ id }) => id === Number(params.id));
      refuseUnless(comment, 404, 'Not Found');
      Object.assign(comment, { body: validBody(body), edits: comment.edits + 1 });
      return { json: comment };
    },
  };
}
