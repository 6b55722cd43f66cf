import type { Environment } from '../../system/child-environment.js';
import type { Configuration } from './configuration.js';
import {
  COMPILER_FLAGS,
  COUNTING_FLAGS,
  isSafeInMakefile,
  NEEDS_GCC,
  notesOf,
} from './counters.js';
import {
  requireSanitizer,
  SANITIZER_FLAGS,
  sanitizerRules,
  type SanitizerSupport,
} from './sanitizer.js';
import type { SourceBuild } from './spec.js';

/** What a copy of a build is compiled with, beside its own flags. */
export interface Instrument {
  /** Makefile lines, to be read after Enzo's. */
  readonly rules: readonly string[];
  /** Set where no object is the same as without it. */
  readonly family?: unknown;
  readonly sanitizer?: SanitizerSupport;
  flagsOf(object: string): string | undefined;
  /** The further files that it has the compiler write. */
  writesOf(object: string): string[];
}

export const INSTRUMENTS = {
  coverage: { name: 'coverage', remedy: NEEDS_GCC, flags: COUNTING_FLAGS },
  address: {
    name: 'AddressSanitizer',
    remedy: "Install the compiler's libasan, or leave out the variant memory.",
    flags: SANITIZER_FLAGS,
  },
} as const;

/** `cwd` is where make would run the compilers. */
export async function instrumentFor(
  { instrument, counted }: SourceBuild,
  configuration: Configuration,
  cwd: string,
  env: Environment,
): Promise<Instrument | undefined> {
  if (instrument !== 'address') return instrument && counters(counted);
  const sanitizer = await requireSanitizer(configuration, cwd, env);
  const rules = sanitizerRules(sanitizer);
  return { rules, sanitizer, family: rules, flagsOf: () => undefined, writesOf: () => [] };
}

/** Has GCC count what a run executes of these objects, or of all. */
function counters(objects: readonly string[] | undefined): Instrument {
  const counted = objects && new Set(objects.filter(isSafeInMakefile));
  const isCounted = (object: string): boolean => counted?.has(object) ?? true;
  // Make would pass a variable of the target itself on to the objects that it depends on.
  const flags = `$(if $(filter ${counted ? [...counted].join(' ') : '%.o'},$@),${COUNTING_FLAGS})`;
  return {
    rules: [...COMPILER_FLAGS.map((name) => `${name} += ${flags}`), 'LDFLAGS += --coverage'],
    flagsOf: (object) => (isCounted(object) ? COUNTING_FLAGS : undefined),
    writesOf: (object) => (isCounted(object) ? [notesOf(object)] : []),
  };
}
