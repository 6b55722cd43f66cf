import { createHash } from 'node:crypto';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { createBlob } from './blob-store.js';
import { refuseUnless } from './http.js';

const SERVICE = '/twirp/github.actions.results.api.v1.ArtifactService';
const RESERVED = /["<>|*?:\r\n]/;

const digestOf = (bytes) => `sha256:${createHash('sha256').update(bytes).digest('hex')}`;

function reserveArtifact(github, run, name) {
  const blob = createBlob(github, 'application/zip');
  const artifact = { id: github.nextId(), run, name, blob, expired: false };
  github.artifacts.push(artifact);
  return artifact;
}

/** Gives a run an artifact of `{ path: content }`, as a job of any workflow could. */
export function addArtifact(github, run, name, files) {
  const artifact = reserveArtifact(github, run, name);
  const entries = Object.entries(files).map(([file, content]) => [
    file,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  artifact.blob.bytes = Buffer.from(zipSync(Object.fromEntries(entries)));
  artifact.blob.sealed = true;
  artifact.digest = digestOf(artifact.blob.bytes);
  return artifact;
}

/** An artifact's files, as `{ path: Buffer }`. */
export function filesOf(artifact) {
  const entries = Object.entries(unzipSync(artifact.blob.bytes));
  return Object.fromEntries(entries.map(([file, bytes]) => [file, Buffer.from(bytes)]));
}

/** The protocol by which a job uploads artifacts and reads those of its own run. */
export function artifactRoutes(github) {
  const ofRun = ({ run, body }) => {
    refuseUnless(body.workflow_run_backend_id === run.backendId, 403, 'That is another run');
    return github.artifacts.filter((artifact) => artifact.run.id === run.id);
  };
  const named = (request) => ofRun(request).find(({ name }) => name === request.body.name);

  return {
    [`POST ${SERVICE}/CreateArtifact`]: (request) => {
      const { name, expires_at } = request.body;
      refuseUnless(!RESERVED.test(name) && !/[\\/]/.test(name), 400, 'Invalid artifact name');
      refuseUnless(
        !named(request),
        409,
        'an artifact with this name already exists on the workflow run',
      );
      const artifact = reserveArtifact(github, request.run, name);
      artifact.expiresAt = expires_at;
      return { json: { ok: true, signed_upload_url: artifact.blob.url } };
    },
    [`POST ${SERVICE}/FinalizeArtifact`]: (request) => {
      const artifact = named(request);
      refuseUnless(artifact && !artifact.blob.sealed, 404, 'No such upload');
      refuseUnless(request.body.hash === digestOf(artifact.blob.bytes), 400, 'Wrong digest');
      refuseUnless(
        !Object.keys(filesOf(artifact)).some((it) => RESERVED.test(it)),
        400,
        'Bad path',
      );
      artifact.blob.sealed = true;
      artifact.digest = request.body.hash;
      return { json: { ok: true, artifact_id: String(artifact.id) } };
    },
    [`POST ${SERVICE}/ListArtifacts`]: (request) => {
      const { id_filter, name_filter, workflow_job_run_backend_id } = request.body;
      const artifacts = ofRun(request)
        .filter(({ blob, expired }) => blob.sealed && !expired)
        .filter(({ id, name }) => id === Number(id_filter ?? id) && name === (name_filter ?? name))
        .map(({ id, name, blob, digest, run }) => ({
          workflow_run_backend_id: run.backendId,
          workflow_job_run_backend_id,
          database_id: String(id),
          name,
          size: String(blob.bytes.length),
          digest,
        }));
      return { json: { artifacts } };
    },
    [`POST ${SERVICE}/GetSignedArtifactURL`]: (request) => {
      const artifact = named(request);
      refuseUnless(artifact?.blob.sealed, 404, 'No such artifact');
      return { json: { signed_url: artifact.blob.url } };
    },
  };
}
