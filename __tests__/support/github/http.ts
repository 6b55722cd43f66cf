import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** Thrown by a route to answer with an error. */
export class Refusal extends Error {
  status;

  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export function refuseUnless(condition, status, message) {
  if (!condition) throw new Refusal(status, message);
}

export function refuseUnknownFields(body, known) {
  const unknown = Object.keys(body).filter((field) => !known.includes(field));
  refuseUnless(unknown.length === 0, 422, `Unknown fields: ${unknown}`);
}

/** One page of a list, as the REST API cuts it. `key` names the list where it is wrapped. */
export function page({ url }, items, key?) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const number = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(number + 1));
  const shown = items.slice((number - 1) * size, number * size);
  return {
    json: key ? { total_count: items.length, [key]: shown } : shown,
    headers: number * size < items.length ? { link: `<${next}>; rel="next"` } : {},
  };
}

/** Serves `answer(request)`, which returns `{ status, headers, json | bytes }`. */
export function httpServer(answer) {
  return createServer(async (incoming, outgoing) => {
    const bytes = await buffer(incoming).catch(() => undefined);
    if (!bytes) return;
    const isJson = bytes.length > 0 && /json/.test(incoming.headers['content-type'] ?? '');
    const reply = answer({
      method: incoming.method,
      url: new URL(incoming.url, `http://${incoming.headers.host}`),
      headers: incoming.headers,
      bytes,
      body: isJson ? JSON.parse(bytes.toString()) : {},
    });
    const content = reply.json ? Buffer.from(JSON.stringify(reply.json)) : (reply.bytes ?? '');
    outgoing.writeHead(reply.status ?? 200, {
      ...(reply.json && { 'content-type': 'application/json' }),
      'content-length': content.length,
      ...reply.headers,
    });
    outgoing.end(content);
  });
}
