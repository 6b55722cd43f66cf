import { mkdir, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import type * as H5 from 'h5wasm/node';
import { MachineError } from './errors.js';
import { temporaryName } from './files.js';
import { hdf5Cause, loadHdf5 } from './hdf5.js';

/** Values in a compressed chunk. A reader that asks for whole chunks inflates each one once. */
export const CHUNK = 16_384;

const GZIP = { compression: 'gzip', compression_opts: 1 } as const;

/** Writes a file that HDF5 1.10 and later can read. It appears complete or not at all. */
export async function writeHdf5(file: string, fill: (root: H5.Group) => void): Promise<void> {
  const library = await loadHdf5();
  await mkdir(path.dirname(file), { recursive: true });
  const temporary = temporaryName(file);
  try {
    const root = new library.File(temporary, 'w', { libver: 'v110' });
    try {
      fill(root);
    } finally {
      root.close();
    }
    await rename(temporary, file);
  } catch (error) {
    if (!(error instanceof Error) || !error.message.includes('HDF5-DIAG')) throw error;
    throw new MachineError(
      `Cannot write ${file}: ${hdf5Cause(error)}.`,
      'Check that the folder can be written and that its disk has room.',
    );
  } finally {
    await rm(temporary, { force: true });
  }
}

export function writeArray(
  group: H5.Group,
  name: string,
  data: Float64Array | Uint8Array,
  shape = [data.length],
): void {
  const chunks = shape.map((size) => Math.min(size, 4 * CHUNK));
  group.create_dataset({ name, data, shape, ...(data.length > 0 && { chunks, ...GZIP }) });
}

/** Writes arrays end to end as one dataset, holding only one chunk in memory. */
export function writeJoined(group: H5.Group, name: string, parts: Iterable<Float64Array>): void {
  const chunk = new Float64Array(CHUNK);
  let dataset: H5.Dataset | undefined;
  let [written, held] = [0, 0];
  const flush = (): void => {
    const data = chunk.slice(0, held);
    dataset?.resize([written + held]);
    dataset?.write_slice([[written, written + held]], data);
    dataset ??= group.create_dataset({ name, data, maxshape: [null], chunks: [CHUNK], ...GZIP });
    [written, held] = [written + held, 0];
  };
  for (const part of parts) {
    for (let from = 0; from < part.length;) {
      if (held === CHUNK) flush();
      const piece = part.subarray(from, from + CHUNK - held);
      chunk.set(piece, held);
      held += piece.length;
      from += piece.length;
    }
  }
  if (dataset) flush();
  else writeArray(group, name, chunk.slice(0, held));
}
