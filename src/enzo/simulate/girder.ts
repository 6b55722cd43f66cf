import { createWriteStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import pRetry, { AbortError } from 'p-retry';
import * as z from 'zod';
import { ExpectedError, expectedProblem, MachineError, messageOf } from '../../system/errors.js';
import type { Listener } from '../../system/events.js';

const PAGE = 100;
const MOST_ENTRIES = 20_000;
const DEEPEST_FOLDER = 16;
const LARGEST_LISTING_BYTES = 16 * 1024 * 1024;
const LONGEST_STALL_MILLISECONDS = 60_000;
const WAIT_MILLISECONDS = { minTimeout: 500, maxTimeout: 60_000 };

export const GIRDER_ID = /^[0-9a-f]{24}$/i;

const entrySchema = z.object({ _id: z.string().regex(GIRDER_ID), name: z.string().min(1) });
const fileSchema = entrySchema.extend({ size: z.int().nonnegative() });
type Entry = z.infer<typeof entrySchema>;
type RemoteFile = z.infer<typeof fileSchema> & { place: string };

/** A name from the server can be no more than one step of a path. */
const safeName = (name: string): string =>
  name.replace(/[/\\\p{Cc}]/gu, '_').replace(/^\.\.?$/, '_$&');

/** Reads public data from a Girder server, and lays it out as girder-cli does. */
export class Girder {
  private entriesSeen = 0;
  /** Every retry of a request has failed. */
  hasGivenUp = false;

  constructor(
    private readonly apiUrl: string,
    private readonly retries: number,
    private readonly signal: AbortSignal,
    private readonly listen: Listener,
  ) {}

  async download(id: string, into: string): Promise<void> {
    try {
      const files = await this.filesOf(id);
      const bytes = files.reduce((sum, { size }) => sum + size, 0);
      this.listen({
        kind: 'phase',
        title: `Downloading ${id}, ${(bytes / 1e6).toFixed(1)} MB`,
        steps: files.length,
        work: bytes,
      });
      await mkdir(into, { recursive: true });
      for (const file of files) {
        this.listen({ kind: 'step-started', name: file.place });
        await this.save(file, path.join(into, file.place));
        this.listen({ kind: 'progress', name: file.place, work: file.size });
      }
    } catch (error) {
      this.signal.throwIfAborted();
      if (expectedProblem(error)) throw error;
      const cause = error instanceof Error && error.cause ? ` (${messageOf(error.cause)})` : '';
      throw new MachineError(
        `${id} could not be downloaded from ${this.apiUrl}: ${messageOf(error)}${cause}.`,
        "Try again, or put the data in the test's folder or in a folder that data-dir names.",
      );
    }
  }

  /** An id does not say what it names; the server answers 400 for the wrong kind. */
  private async filesOf(id: string): Promise<RemoteFile[]> {
    if (await this.get(`folder/${id}`, entrySchema)) return this.filesBelow('folder', id, '', 0);
    const item = await this.get(`item/${id}`, entrySchema);
    if (item) return this.filesOfItem(item, '');
    const file = await this.get(`file/${id}`, fileSchema);
    if (file) return [{ ...file, place: safeName(file.name) }];
    if (await this.get(`collection/${id}`, entrySchema))
      return this.filesBelow('collection', id, '', 0);
    throw new ExpectedError(
      `${this.apiUrl} has no collection, folder, item or file ${id}.`,
      'Check the id, and hub-url.',
    );
  }

  private async filesBelow(
    kind: 'collection' | 'folder',
    id: string,
    place: string,
    depth: number,
  ): Promise<RemoteFile[]> {
    if (depth > DEEPEST_FOLDER)
      throw new Error(`its folders are nested more than ${DEEPEST_FOLDER} deep`);
    const files: RemoteFile[] = [];
    for (const folder of await this.list(
      `folder?parentType=${kind}&parentId=${id}&`,
      entrySchema,
    )) {
      files.push(
        ...(await this.filesBelow(
          'folder',
          folder._id,
          path.join(place, safeName(folder.name)),
          depth + 1,
        )),
      );
    }
    // A collection holds folders only.
    const items = kind === 'folder' ? await this.list(`item?folderId=${id}&`, entrySchema) : [];
    for (const item of items) files.push(...(await this.filesOfItem(item, place)));
    return files;
  }

  /** An item that is just one file of its own name is that file, and any other is a folder. */
  private async filesOfItem(item: Entry, place: string): Promise<RemoteFile[]> {
    const files = await this.list(`item/${item._id}/files?`, fileSchema);
    const folder =
      files.length === 1 && files[0]!.name === item.name
        ? place
        : path.join(place, safeName(item.name));
    return files.map((file) => ({ ...file, place: path.join(folder, safeName(file.name)) }));
  }

  private async list<T>(route: string, schema: z.ZodType<T>): Promise<T[]> {
    const all: T[] = [];
    for (;;) {
      const page = await this.get(`${route}limit=${PAGE}&offset=${all.length}`, z.array(schema));
      if (!page) throw new Error('a listing was refused');
      if ((this.entriesSeen += page.length) > MOST_ENTRIES)
        throw new Error(`it has over ${MOST_ENTRIES} entries`);
      all.push(...page);
      if (page.length < PAGE) return all;
    }
  }

  private async get<T>(route: string, schema: z.ZodType<T>): Promise<T | undefined> {
    return this.request(route, LARGEST_LISTING_BYTES, async (body) => {
      const chunks: Uint8Array[] = [];
      for await (const chunk of body) chunks.push(chunk);
      const parsed = schema.safeParse(JSON.parse(Buffer.concat(chunks).toString()));
      if (!parsed.success) throw new AbortError("the server's answer is not Girder's");
      return parsed.data;
    });
  }

  private async save({ _id, size, place }: RemoteFile, file: string): Promise<void> {
    await mkdir(path.dirname(file), { recursive: true });
    const saved = await this.request(`file/${_id}/download`, size, async (body) => {
      const stream = createWriteStream(file);
      await pipeline(body, stream);
      if (stream.bytesWritten !== size)
        throw new Error(`${place} has ${stream.bytesWritten} of its ${size} bytes`);
      return true;
    });
    if (!saved) throw new Error(`${place} is listed, but not served`);
  }

  /** Undefined where the server has no such thing. Retries transient errors. */
  private request<T>(
    route: string,
    mostBytes: number,
    read: (body: AsyncIterable<Uint8Array>) => Promise<T>,
  ): Promise<T | undefined> {
    const attempt = async (): Promise<T | undefined> => {
      const stall = new AbortController();
      const timer = setTimeout(
        () => stall.abort(new Error('the server stopped answering')),
        LONGEST_STALL_MILLISECONDS,
      );
      try {
        const signal = AbortSignal.any([this.signal, stall.signal]);
        const { ok, status, body } = await fetch(`${this.apiUrl.replace(/\/+$/, '')}/${route}`, {
          signal,
        });
        if (ok) return await read(bounded(body ?? [], mostBytes, timer));
        await body?.cancel();
        if (status === 400 || status === 404) return undefined;
        const refusal = `the server answered ${status}`;
        throw status >= 500 || status === 429 || status === 408
          ? new Error(refusal)
          : new AbortError(refusal);
      } finally {
        clearTimeout(timer);
      }
    };
    return pRetry(attempt, {
      ...WAIT_MILLISECONDS,
      retries: this.retries,
      onFailedAttempt: ({ error, attemptNumber, retriesLeft }) => {
        if (this.signal.aborted || expectedProblem(error)) return;
        this.hasGivenUp = retriesLeft === 0;
        const text = `${this.apiUrl} does not answer (${messageOf(error)}). Trying up to ${retriesLeft} times more.`;
        if (attemptNumber === 2) this.listen({ kind: 'note', text });
      },
      signal: this.signal,
      shouldRetry: ({ error }) => !expectedProblem(error),
    });
  }
}

async function* bounded(
  body: AsyncIterable<Uint8Array> | never[],
  mostBytes: number,
  stallTimer: NodeJS.Timeout,
): AsyncIterable<Uint8Array> {
  let bytes = 0;
  for await (const chunk of body) {
    stallTimer.refresh();
    if ((bytes += chunk.length) > mostBytes)
      throw new AbortError(`an answer is longer than the ${mostBytes} bytes expected`);
    yield chunk;
  }
}
