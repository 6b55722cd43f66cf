import { readFile } from 'node:fs/promises';
import path from 'node:path';
import pLimit from 'p-limit';
import type { Engine } from '../commands/engine.js';
import type { PreparedBuild } from '../enzo/build/build.js';
import { SOURCE_FOLDER } from '../enzo/build/context.js';
import { sanitizerSupport, type SanitizerSupport } from '../enzo/build/sanitizer.js';
import { readSourceFile } from '../enzo/build/source.js';
import type { BuildSpec } from '../enzo/build/spec.js';
import type { SourcePlace } from '../judge/results/variants.js';
import type { Environment } from '../system/child-environment.js';
import { runCommand } from '../system/command.js';
import { MachineError, orProblem } from '../system/errors.js';
import { decodeText } from '../system/typed-text.js';
import type { StackFrame } from './sanitizer-log.js';

const ADDRESSES_A_CALL = 2000;

/** A copy of a build with AddressSanitizer, which can tell where in the source an address lies. */
export class SanitizedBuild {
  private readonly places = new Map<string, SourcePlace | undefined>();
  /** Each call reads all of the debugging data, and later ones mostly find their addresses known. */
  private readonly inTurn = pLimit(1);

  private constructor(
    readonly spec: BuildSpec,
    readonly support: SanitizerSupport,
    private readonly prepared: PreparedBuild,
    private readonly file: string,
    private readonly env: Environment,
  ) {}

  /** Gives the cause in place of a build where the compiler has no sanitizer. */
  static async open(
    { builds, machine }: Engine,
    plain: BuildSpec,
    title: string,
  ): Promise<SanitizedBuild | string> {
    const { spec } = await builds.sanitizing(plain, `${title} with AddressSanitizer`);
    const prepared = builds.prepared(spec)!;
    const support = await sanitizerSupport(prepared, machine.env);
    if (!support.addresses) return 'The C++ compiler has no AddressSanitizer.';
    const built = (await orProblem(builds.executable(spec)))!;
    if ('message' in built) {
      throw new MachineError(
        `${title} does not build with AddressSanitizer. ${built.message}`,
        "Install the compiler's libasan, or leave out the variant memory.",
        { log: built.log },
      );
    }
    if (!(await readFile(built.file)).includes('__asan_report_'))
      return 'The makefile does not pass CXXFLAGS to the compiler, so nothing was instrumented.';
    return new SanitizedBuild(spec, support, prepared, built.file, machine.env);
  }

  /** For each stack, its innermost place in Enzo's own source. */
  locate(stacks: readonly (readonly StackFrame[])[]): Promise<(SourcePlace | undefined)[]> {
    return this.inTurn(async () => {
      const unknown = [...new Set(stacks.flat())].filter(
        (frame): frame is string => frame !== undefined && !this.places.has(frame),
      );
      while (unknown.length > 0) await this.lookUp(unknown.splice(0, ADDRESSES_A_CALL));
      return stacks.map((frames) =>
        frames.map((frame) => this.places.get(frame ?? '')).find(Boolean),
      );
    });
  }

  private async lookUp(addresses: readonly string[]): Promise<void> {
    const command = ['addr2line', '-aifC', '-e', this.file, ...addresses];
    const answers = (await runCommand(command, { env: this.env })).split(/^0x\w+\n/m).slice(1);
    addresses.forEach((address, at) => {
      // An inlined call has a pair of lines for each function that it lies in.
      const calls = [...(answers[at] ?? '').matchAll(/^(.*)\n(.*):(\d+|\?).*\n/gm)];
      const own = calls.map(([, name, file, line]) => this.placeOf(name!, file!, Number(line)));
      this.places.set(address, own.find(Boolean));
    });
  }

  /** A cached object names the tree that it was first built in. */
  private placeOf(name: string, compiled: string, line: number): SourcePlace | undefined {
    const { checkout, sources } = this.prepared;
    const inTree = compiled.split(`/${SOURCE_FOLDER}/`).slice(1).at(-1);
    const file = inTree && path.posix.join(SOURCE_FOLDER, inTree);
    if (!file || !sources.includes(file) || !(line > 0)) return undefined;
    const text = decodeText(readSourceFile(path.join(checkout.root, file)) ?? new Uint8Array());
    const code = (text.split('\n')[line - 1] ?? '').trim().replace(/\s+/g, ' ').slice(0, 200);
    return { file, line, function: name.replace(/\(.*/, '') || name, code };
  }
}
