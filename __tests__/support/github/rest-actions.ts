import { page, refuseUnless } from './http.js';

const NINETY_DAYS = 90 * 24 * 3600 * 1000;

/** A run as the REST API and a `workflow_run` event describe it. */
export function describeRun(github, run) {
  return {
    id: run.id,
    run_attempt: run.attempt,
    event: run.event,
    status: run.conclusion ? 'completed' : 'in_progress',
    conclusion: run.conclusion ?? null,
    head_branch: run.headBranch,
    head_sha: run.headSha,
    head_repository: run.headRepository,
    repository: github.repository,
    // GitHub lists none for a fork.
    pull_requests: [],
  };
}

export function actionsRoutes(github) {
  const describeArtifact = ({ id, name, blob, digest, expired, expiresAt, run }) => ({
    id,
    name,
    digest,
    expired,
    expires_at: expiresAt ?? new Date(Date.now() + NINETY_DAYS).toISOString(),
    size_in_bytes: blob.bytes.length,
    workflow_run: {
      id: run.id,
      repository_id: github.repository.id,
      head_repository_id: run.headRepository.id,
      head_branch: run.headBranch,
      head_sha: run.headSha,
    },
  });
  const listArtifacts = (request) => {
    request.need('actions', 'read');
    const artifacts = github.artifacts
      .filter(({ blob, run }) => blob.sealed && run.id === Number(request.params.run ?? run.id))
      .filter(({ name }) => name === (request.url.searchParams.get('name') ?? name));
    return page(request, artifacts.reverse().map(describeArtifact), 'artifacts');
  };
  return {
    'GET ': () => ({ json: github.repository }),
    'GET /actions/artifacts': listArtifacts,
    'GET /actions/runs/:run/artifacts': listArtifacts,
    'GET /actions/runs/:run': ({ params, need }) => {
      need('actions', 'read');
      const run = github.runs.find(({ id }) => id === Number(params.run));
      refuseUnless(run, 404, 'Not Found');
      return { json: describeRun(github, run) };
    },
    'GET /actions/artifacts/:id/zip': ({ params, need }) => {
      need('actions', 'read');
      const artifact = github.artifacts.find(({ id }) => id === Number(params.id));
      refuseUnless(artifact, 404, 'Not Found');
      refuseUnless(!artifact.expired, 410, 'Artifact has expired');
      return { status: 302, headers: { location: artifact.blob.url } };
    },
  };
}
