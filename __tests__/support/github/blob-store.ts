import { randomUUID } from 'node:crypto';
import { refuseUnless } from './http.js';

/** A blob, with the signed address that the cache and artifact services hand out for it. */
export function createBlob(github, contentType = 'application/octet-stream') {
  const [name, signature] = [randomUUID(), randomUUID()];
  const url = `${github.url}/blobs/container/${name}?sig=${signature}`;
  const blob = { url, signature, contentType, blocks: new Map(), bytes: Buffer.alloc(0) };
  github.blobs.set(name, blob);
  return blob;
}

/** The part of Azure's blob protocol that the toolkit uses. */
export function blobRoutes(github) {
  const find = ({ url, params, headers }) => {
    const blob = github.blobs.get(params.name);
    refuseUnless(blob?.signature === url.searchParams.get('sig'), 403, 'Bad signature');
    refuseUnless(!headers.authorization, 400, 'A token was sent to the blob store');
    return blob;
  };
  return {
    'PUT /blobs/container/:name': (request) => {
      const blob = find(request);
      refuseUnless(!blob.sealed, 409, 'The blob is immutable');
      const query = request.url.searchParams;
      if (query.get('comp') === 'block') {
        blob.blocks.set(query.get('blockid'), request.bytes);
      } else if (query.get('comp') === 'blocklist') {
        const ids = [...request.bytes.toString().matchAll(/<Latest>(.*?)<\/Latest>/g)];
        blob.bytes = Buffer.concat(ids.map(([, id]) => blob.blocks.get(id)));
        blob.blocks.clear();
      } else {
        blob.bytes = request.bytes;
      }
      return { status: 201 };
    },
    'GET /blobs/container/:name': (request) => {
      const { bytes, contentType } = find(request);
      return { bytes, headers: { 'content-type': contentType } };
    },
  };
}
