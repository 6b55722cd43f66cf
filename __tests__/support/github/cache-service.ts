import { createBlob } from './blob-store.js';
import { refuseUnless } from './http.js';

const V1 = '/_apis/artifactcache';
const V2 = '/twirp/github.actions.results.api.v1.CacheService';

export function mayWriteCache(run) {
  return !['workflow_run', 'pull_request_target'].includes(run.event);
}

/** Both versions of the cache protocol, over one list of entries. */
export function cacheRoutes(github) {
  const checkKey = (key) =>
    refuseUnless(key.length <= 512 && !key.includes(','), 400, `Invalid key: ${key}`);

  // Each scope is searched in turn; in it, each key exactly and then as a prefix, newest first.
  const lookUp = (run, keys, version) => {
    keys.forEach(checkKey);
    for (const scope of [run.ref, run.baseRef, `refs/heads/${github.defaultBranch}`]) {
      const visible = github.caches.filter(
        (entry) => entry.blob.sealed && entry.scope === scope && entry.version === version,
      );
      for (const key of keys) {
        const found =
          visible.find((entry) => entry.key === key) ??
          visible.findLast((entry) => entry.key.startsWith(key));
        if (found) return found;
      }
    }
    return undefined;
  };

  const own = (run, { key, version }) =>
    github.caches.find((it) => it.scope === run.ref && it.key === key && it.version === version);

  const reserve = (run, { key, version }) => {
    checkKey(key);
    refuseUnless(mayWriteCache(run), 403, 'cache write denied: the token is read-only');
    refuseUnless(!own(run, { key, version }), 409, 'The cache entry already exists');
    const entry = { id: github.nextId(), scope: run.ref, key, version, blob: createBlob(github) };
    github.caches.push(entry);
    return entry;
  };

  const reserved = (run, id) => {
    const entry = github.caches.find((it) => it.id === Number(id) && it.scope === run.ref);
    refuseUnless(entry && !entry.blob.sealed, 400, 'No such reservation');
    return entry;
  };

  const seal = ({ blob }, size) => {
    refuseUnless(blob.bytes.length === Number(size), 400, 'The size is not that of the upload');
    blob.sealed = true;
  };

  return {
    [`GET ${V1}/cache`]: ({ run, url: { searchParams: query } }) => {
      const entry = lookUp(run, query.get('keys').split(','), query.get('version'));
      if (!entry) return { status: 204 };
      return { json: { cacheKey: entry.key, scope: entry.scope, archiveLocation: entry.blob.url } };
    },
    [`POST ${V1}/caches`]: ({ run, body }) => ({
      status: 201,
      json: { cacheId: reserve(run, body).id },
    }),
    [`PATCH ${V1}/caches/:id`]: ({ run, params, headers, bytes }) => {
      const start = Number(/^bytes (\d+)-/.exec(headers['content-range'])[1]);
      reserved(run, params.id).blob.blocks.set(start, bytes);
      return { status: 204 };
    },
    [`POST ${V1}/caches/:id`]: ({ run, params, body }) => {
      const entry = reserved(run, params.id);
      const chunks = [...entry.blob.blocks].sort(([a], [b]) => a - b);
      entry.blob.bytes = Buffer.concat(chunks.map(([, bytes]) => bytes));
      seal(entry, body.size);
      return { status: 204 };
    },

    [`POST ${V2}/GetCacheEntryDownloadURL`]: ({ run, body }) => {
      const entry = lookUp(run, [body.key, ...(body.restore_keys ?? [])], body.version);
      if (!entry) return { json: { ok: false } };
      return { json: { ok: true, signed_download_url: entry.blob.url, matched_key: entry.key } };
    },
    [`POST ${V2}/CreateCacheEntry`]: ({ run, body }) => ({
      json: { ok: true, signed_upload_url: reserve(run, body).blob.url },
    }),
    [`POST ${V2}/FinalizeCacheEntryUpload`]: ({ run, body }) => {
      const entry = reserved(run, own(run, body)?.id);
      seal(entry, body.size_bytes);
      return { json: { ok: true, entry_id: String(entry.id) } };
    },
  };
}
