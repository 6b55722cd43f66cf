import { readFile } from 'node:fs/promises';
import * as z from 'zod';
import type { Environment } from '../../system/child-environment.js';
import { tryCommand } from '../../system/command.js';
import { ExpectedError } from '../../system/errors.js';
import type { Configuration } from './configuration.js';

const ADDRESS = '-fsanitize=address -fsanitize-recover=address -fno-omit-frame-pointer -O1 -g1';
const STACK_FILL = '-ftrivial-auto-var-init=pattern';
const FORTRAN_FILL = '-finit-real=nan -finit-integer=-1';
/** GCC's run-time library fails at random where the kernel moves an executable far enough. */
const LINK = '-fsanitize=address -no-pie';

/** Part of the key of whatever is built with these flags. */
export const SANITIZER_FLAGS = [ADDRESS, STACK_FILL, FORTRAN_FILL, LINK];

export const sanitizerSupportSchema = z.object({ stackFill: z.boolean(), fortran: z.boolean() });

export type SanitizerSupport = z.infer<typeof sanitizerSupportSchema>;

/** No build of this toolchain can have the sanitizer, whatever its source. */
export class NoSanitizer extends ExpectedError {}

/** Which of the flags a build's compilers take. */
export async function requireSanitizer(
  configuration: Configuration,
  cwd: string,
  env: Environment,
): Promise<SanitizerSupport> {
  const { CXX = 'g++', FC = 'gfortran' } = configuration.flags;

  const takes = async (command: string): Promise<boolean> =>
    (await tryCommand(`${command} -fsyntax-only /dev/null`.split(' '), { cwd, env })).exitCode ===
    0;
  const [addresses, stackFill, fortran] = await Promise.all([
    takes(`${CXX} ${ADDRESS} -x c++`),
    takes(`${CXX} ${STACK_FILL} -x c++`),
    takes(`${FC} ${ADDRESS} ${FORTRAN_FILL} -x f95`),
  ]);
  if (addresses) return { stackFill, fortran };
  throw new NoSanitizer('The C++ compiler has no AddressSanitizer.');
}

export async function requireInstrumented(executable: string): Promise<void> {
  if ((await readFile(executable)).includes('__asan_report_')) return;
  throw new NoSanitizer(
    'The makefile does not pass CXXFLAGS to the compiler, so nothing was instrumented.',
  );
}

/** Makefile lines, to be read after Enzo's. */
export function sanitizerRules({ stackFill, fortran }: SanitizerSupport): string[] {
  return [
    ...['CFLAGS', 'CXXFLAGS'].map((name) => `${name} += ${ADDRESS} ${stackFill ? STACK_FILL : ''}`),
    ...(fortran ? ['FFLAGS', 'F90FLAGS'] : []).map(
      (name) => `${name} += ${ADDRESS} ${FORTRAN_FILL}`,
    ),
    `LDFLAGS += ${LINK}`,
  ];
}
