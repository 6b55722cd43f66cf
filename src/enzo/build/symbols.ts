import path from 'node:path';
import pLimit from 'p-limit';
import * as z from 'zod';
import type { Environment } from '../../system/child-environment.js';
import { runCommand } from '../../system/command.js';
import { decodeText } from '../../system/typed-text.js';
import { SOURCE_FOLDER } from './context.js';
import type { SourceFiles } from './source.js';

export const placeSchema = z.object({
  /** Relative to the checkout's root. */
  file: z.string(),
  line: z.number().int(),
  function: z.string(),
  /** The text of that line, by which it is recognised after it has moved. */
  code: z.string(),
});

export type SourcePlace = z.infer<typeof placeSchema>;

/** As much as is known of one call in a stack. Without debugging data, that is its function. */
export const frameSchema = placeSchema.extend({ address: z.string() }).partial();

export type Frame = z.infer<typeof frameSchema>;

const ADDRESSES_A_CALL = 2000;

/** Tells where in the source the frames of one executable lie. */
export class Symbols {
  private readonly known = new Map<string | undefined, Frame>();
  /** Each call reads all of the debugging data, and later ones mostly find their addresses known. */
  private readonly inTurn = pLimit(1);
  private files?: SourceFiles;

  constructor(
    private readonly executable: string,
    private readonly source: () => Promise<SourceFiles | undefined>,
    private readonly env: Environment,
  ) {}

  /** It throws where there is no addr2line. */
  locate(frames: readonly Frame[]): Promise<Frame[]> {
    return this.inTurn(async () => {
      if (frames.length > 0) this.files ??= await this.source();
      const addresses = new Set(frames.flatMap(({ address }) => address ?? []));
      const unknown = [...addresses].filter((address) => !this.known.has(address));
      while (unknown.length > 0) await this.lookUp(unknown.splice(0, ADDRESSES_A_CALL));
      return frames.map((frame) => this.known.get(frame.address) ?? this.inSource(frame) ?? frame);
    });
  }

  private async lookUp(addresses: readonly string[]): Promise<void> {
    const command = ['addr2line', '-aifC', '-e', this.executable, ...addresses];
    const answers = (await runCommand(command, { env: this.env })).split(/^0x\w+\n/m).slice(1);
    addresses.forEach((address, at) => {
      // An inlined call has a pair of lines for each function that it lies in.
      const calls = [...(answers[at] ?? '').matchAll(/^(.*)\n(.*):(\d+|\?).*\n/gm)]
        .filter(([, name]) => name !== '??')
        .map(([, name = '', file = '', line]) => ({
          function: name.replace(/\(.*/, '') || name,
          // A cached object names the tree that it was first built in.
          file: file.split(`/${SOURCE_FOLDER}/`).slice(1).at(-1),
          line: Number(line),
        }));
      const own = calls.map((call) => this.inSource(call)).find(Boolean);
      this.known.set(address, own ?? { function: calls.at(-1)?.function });
    });
  }

  /** The frame's file is relative to src/enzo. */
  private inSource({ file: name = '', line = 0, ...rest }: Frame): Frame | undefined {
    const file = path.posix.join(SOURCE_FOLDER, name);
    const bytes = this.files?.get(file)?.content;
    if (!bytes || !(line > 0)) return undefined;
    const text = decodeText(bytes).split('\n')[line - 1] ?? '';
    return { ...rest, file, line, code: text.trim().replace(/\s+/g, ' ').slice(0, 200) };
  }
}
