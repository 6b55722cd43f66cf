import { page, refuseUnknownFields, refuseUnless } from './http.js';

const FIELDS = ['name', 'head_sha', 'external_id', 'details_url', 'status', 'conclusion', 'output'];
const CONCLUSIONS = ['success', 'failure', 'cancelled', 'timed_out', 'neutral', 'skipped'];
const ANNOTATION = ['path', 'start_line', 'end_line', 'annotation_level', 'title', 'message'];

const valid = (condition, message) => refuseUnless(condition, 422, message);

function validateOutput(output) {
  refuseUnknownFields(output, ['title', 'summary', 'text', 'annotations']);
  valid(output.title && output.summary, 'An output needs a title and a summary');
  valid(output.title.length <= 255, 'The title is too long');
  for (const part of ['summary', 'text']) {
    valid(Buffer.byteLength(output[part] ?? '') <= 65535, `The ${part} exceeds 65535 bytes`);
  }
  const { annotations = [] } = output;
  valid(annotations.length <= 50, 'No more than 50 annotations are allowed');
  for (const annotation of annotations) {
    refuseUnknownFields(annotation, ANNOTATION);
    const { path, start_line, end_line, annotation_level, title = '', message } = annotation;
    valid(path && message && start_line >= 1 && end_line >= start_line, 'Invalid annotation');
    valid(['notice', 'warning', 'failure'].includes(annotation_level), 'Invalid level');
    valid(title.length <= 255 && Buffer.byteLength(message) <= 65535, 'Annotation too long');
  }
}

function change(check, body) {
  refuseUnknownFields(body, FIELDS);
  if (body.output) validateOutput(body.output);
  valid(body.status !== 'completed' || body.conclusion, 'A completed check needs a conclusion');
  valid(!body.conclusion || CONCLUSIONS.includes(body.conclusion), 'Invalid conclusion');
  Object.assign(check, body, body.conclusion && { status: 'completed' });
  check.annotations.push(...(body.output?.annotations ?? []));
  check.history.push(check.conclusion ?? check.status);
  return check;
}

export function checkRoutes(github) {
  return {
    'POST /check-runs': ({ body, need, run }) => {
      need('checks', 'write');
      valid(body.name && /^[0-9a-f]{40}$/.test(body.head_sha), 'A check needs a name and a SHA');
      const blank = { id: github.nextId(), status: 'queued', annotations: [], history: [] };
      const check = change(blank, body);
      // It lands in the commit's first suite, which a later run of the same event has superseded.
      const first = github.runs.find(
        (it) => it.headSha === body.head_sha && it.event === run.event,
      );
      Object.defineProperty(check, 'isSuperseded', { value: Boolean(first) && first !== run });
      github.checks.push(check);
      return { status: 201, json: check };
    },
    'PATCH /check-runs/:id': ({ body, params, need }) => {
      need('checks', 'write');
      const check = github.checks.find(({ id }) => id === Number(params.id));
      refuseUnless(check, 404, 'Not Found');
      return { json: change(check, body) };
    },
    'GET /commits/:sha/check-runs': (request) => {
      request.need('checks', 'read');
      const query = request.url.searchParams;
      const all = github.checks
        .filter(({ head_sha }) => head_sha === request.params.sha)
        .filter(({ name }) => name === (query.get('check_name') ?? name))
        .reverse();
      const latest = all.filter((check) => all.find(({ name }) => name === check.name) === check);
      return page(request, query.get('filter') === 'all' ? all : latest, 'check_runs');
    },
  };
}
