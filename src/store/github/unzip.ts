import { createWriteStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import yauzl from 'yauzl';

export interface UnzipLimits {
  /** Of all that is unpacked. */
  readonly mostBytes: number;
  /** Unpack this file alone. */
  readonly only?: string;
}

const MOST_ENTRIES = 20_000;

const open = promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open);

/**
 * Unpacks an archive that anyone may have made. Every entry becomes a plain file, never a link;
 * yauzl refuses paths that leave the folder, and entries larger than they claim.
 */
export async function unzip(file: string, into: string, limits: UnzipLimits): Promise<void> {
  const zip = await open(file, { autoClose: false });
  try {
    if (zip.entryCount > MOST_ENTRIES) throw new Error(`it has over ${MOST_ENTRIES} files`);
    const wanted = (await entriesOf(zip)).filter(
      ({ fileName }) => !fileName.endsWith('/') && fileName === (limits.only ?? fileName),
    );
    const bytes = wanted.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
    if (bytes > limits.mostBytes) throw new Error(`it unpacks to over ${limits.mostBytes} bytes`);
    const read = promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip));
    for (const entry of wanted) {
      const target = path.join(into, entry.fileName);
      await mkdir(path.dirname(target), { recursive: true });
      await pipeline(await read(entry), createWriteStream(target, { flags: 'wx' }));
    }
  } finally {
    zip.close();
  }
}

function entriesOf(zip: yauzl.ZipFile): Promise<yauzl.Entry[]> {
  const entries: yauzl.Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: yauzl.Entry) => entries.push(entry));
    zip.on('end', () => resolve(entries)).on('error', reject);
  });
}
