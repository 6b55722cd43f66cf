import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import * as z from 'zod';
import { MachineError } from '../../system/errors.js';
import { readTail } from '../../system/files.js';
import { placeSchema, type Frame, type Symbols } from '../build/symbols.js';
import { LOG_FILE } from './scheduler.js';

/** Each process adds its id to this name. */
export const SANITIZER_LOG = 'sanitizer';

export const memorySchema = z.object({
  /** Each error once, such as `heap-buffer-overflow (write)`, at its innermost place in Enzo's source. */
  errors: z.array(z.object({ name: z.string(), place: placeSchema.optional() })),
  /** By the line of Enzo's that asked for the memory. Absent where the leak check itself failed. */
  leaks: z.array(z.object({ place: placeSchema, bytes: z.number() })).optional(),
});

export type MemoryReport = z.infer<typeof memorySchema>;

interface SanitizerLog {
  /** Their frames are innermost first, and one in a shared library has no address. */
  readonly errors: { kind: string; frames: Frame[] }[];
  readonly leaks?: { bytes: number; caller?: Frame }[];
}

const CANNOT_START =
  /^.*(ReserveShadowMemoryRange failed|Shadow memory range interleaves|Sanitizer:? (failed to (allocate|mmap)|CHECK failed)).*/m;

const FRAME = /^ *#\d+ 0x\w+ +\((.*)\+(0x\w+)\)/gm;

/** Reads what AddressSanitizer wrote with symbolize=0. */
export function parseSanitizerLog(text: string): SanitizerLog {
  const errors = text
    .split(/ERROR: AddressSanitizer:? /)
    .slice(1)
    .map((report) => {
      const name = /^(?:attempting )?([\w-]+)/.exec(report)?.[1] ?? 'error';
      const access = /^(READ|WRITE) of size|caused by a (READ|WRITE)/m.exec(report);
      const how = (access?.[1] ?? access?.[2])?.toLowerCase();
      return { kind: how ? `${name} (${how})` : name, frames: firstStack(report) };
    });
  if (/LeakSanitizer has encountered a fatal error|detect_leaks is not supported/.test(text))
    return { errors };
  // What a lost block points to is reported too, as an indirect leak.
  const leaks = text
    .split(/^Direct leak of /m)
    .slice(1)
    .map((report) => ({ bytes: parseInt(report), caller: firstStack(report)[1] }));
  return { errors, leaks };
}

function firstStack(report: string): Frame[] {
  const stack = /^(?: *#\d+ .*\n)+/m.exec(report)?.[0] ?? '';
  return [...stack.matchAll(FRAME)].map(([, file = '', address]) =>
    path.basename(file) === 'enzo.exe' ? { address } : {},
  );
}

/** What the sanitizer found in all of a run's ranks. It throws where the sanitizer itself failed. */
export async function readMemoryReport(folder: string, symbols: Symbols): Promise<MemoryReport> {
  const names = (await readdir(folder)).filter((name) => name.startsWith(`${SANITIZER_LOG}.`));
  const texts = names.sort().map((name) => readFile(path.join(folder, name), 'utf8'));
  const text = (await Promise.all(texts)).join('\n');
  const [failure] =
    CANNOT_START.exec(text + (await readTail(path.join(folder, LOG_FILE), 4096))) ?? [];
  if (failure) {
    const remedy =
      'It reserves 20 TB of address space, so run without `ulimit -v`, or leave out the variant memory.';
    throw new MachineError('AddressSanitizer cannot run here.', remedy, { log: failure });
  }
  const log = parseSanitizerLog(text);
  const callers = await symbols.locate(log.leaks?.map(({ caller = {} }) => caller) ?? []);
  const asPlace = (frame?: Frame) => placeSchema.safeParse(frame).data;
  const errors = new Map<string, MemoryReport['errors'][number]>();
  for (const { kind: name, frames } of log.errors) {
    const place = (await symbols.locate(frames)).map(asPlace).find(Boolean);
    errors.set([name, place?.file, place?.line].join(' '), { name, place });
  }
  const leaks = log.leaks?.flatMap(({ bytes }, at) => {
    const place = asPlace(callers[at]);
    return place ? { place, bytes } : [];
  });
  return { errors: [...errors.values()], leaks };
}
