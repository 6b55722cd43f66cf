import { numberOf, valueOf } from '../enzo/catalog/parameter-file.js';
import { isSelected } from '../enzo/catalog/selection.js';
import type { TestCase } from '../enzo/catalog/test-case.js';
import type { Policy } from '../request/request.js';
import type { Variant } from '../request/variant-names.js';
import type { RunSpec } from './specs.js';

// A variant is made of runs, and each of them is a function of the test's own run.

export type SpecChange = (run: RunSpec) => RunSpec;

export const DEFAULT_CYCLES: Record<Variant, number> = { restart: 12, ranks: 3, memory: 4 };
export const DEFAULT_RANKS = 2;

/** The variants that a policy gives a test. */
export function variantsOf(test: TestCase, policy: Policy): readonly Variant[] {
  const { variants = [], 'variant-suite': suites } = policy;
  return !suites || isSelected(test, { suites, keys: {} }) ? variants : [];
}

/** As a stride between outputs, it has Enzo write its last state and adds no other. */
const NEVER = 1_000_000_000;
const ENZO_UNDEFINED = -99999;

/** Enzo takes its sweep order from a count that a dump does not hold, and that repeats after six. */
const SWEEP_PERIOD = 6;

const withParameters =
  (more: Readonly<Record<string, string | number>>): SpecChange =>
  (run) => {
    const texts = Object.entries(more).map(([name, value]) => [name, String(value)] as const);
    return { ...run, overrides: { ...run.overrides, ...Object.fromEntries(texts) } };
  };

const withVariables =
  (more: Readonly<Record<string, string>>): SpecChange =>
  (run) => ({ ...run, variables: { ...run.variables, ...more } });

/** How many cycles a variant runs at most. Infinity is the whole problem. */
export function windowOf(
  variant: Variant,
  { 'variant-cycles': asked = DEFAULT_CYCLES[variant] }: Policy,
  { overrides }: RunSpec,
  parameters: string,
): number {
  const own = Number(overrides?.StopCycle ?? numberOf(parameters, 'StopCycle'));
  return Math.min(asked === 'all' ? Infinity : asked, own >= 0 ? own : Infinity);
}

/** Stops after some cycles, with an output at the end and after every `stride`. */
export function stoppingAt(cycles: number, stride = NEVER): SpecChange {
  return withParameters({
    ...(Number.isFinite(cycles) && { StopCycle: cycles }),
    CycleSkipDataDump: stride,
    // A problem's own value would shift the outputs off the stride.
    CycleLastDataDump: ENZO_UNDEFINED,
  });
}

/** Where to break a run of this many cycles: near its middle, and where the sweep order starts anew. */
export function restartCycle(cycles: number, parameters: string): number | undefined {
  const dimensions = numberOf(parameters, 'TopGridRank') || 1;
  const period = [SWEEP_PERIOD, dimensions].find((one) => one < cycles);
  if (!period || !Number.isFinite(cycles)) return undefined;
  return period * Math.max(1, Math.floor(cycles / 2 / period));
}

export const restartedFrom =
  (unbroken: RunSpec, output: string): SpecChange =>
  () => ({ ...unbroken, initialConditions: undefined, restartFrom: { run: unbroken, output } });

/** Cuts the mesh alike on any number of ranks: the root grid into slabs along its longest axis. */
export function pinnedLayout(slabs: number, parameters: string): SpecChange {
  const cells = (valueOf(parameters, 'TopGridDimensions') ?? '').split(/\s+/).map(Number);
  const used = cells.slice(0, numberOf(parameters, 'TopGridRank') || 1);
  const longest = Math.max(0, used.indexOf(Math.max(...used)));
  return withParameters({
    // Otherwise one rank ignores the layout.
    NumberOfRootGridTilesPerDimensionPerProcessor: 2,
    UserDefinedRootGridLayout: [0, 1, 2].map((axis) => (axis === longest ? slabs : 1)).join(' '),
    SubgridSizeAutoAdjust: 0,
    MinimumSubgridEdge: 4,
    // Enzo applies this limit only on several ranks.
    MaximumSubgridSize: NEVER,
  });
}

/** Ranks that wait give up their core, which on a busy machine is several times faster. */
export const onRanks =
  (ranks: number): SpecChange =>
  (run) =>
    ranks > 1
      ? withVariables({ OMPI_MCA_mpi_yield_when_idle: '1' })({ ...run, ranks })
      : { ...run, ranks };

/** glibc fills with the complement of this byte, except for blocks from its per-thread cache. */
export const withZeroedHeap: SpecChange = withVariables({
  MALLOC_PERTURB_: '255',
  GLIBC_TUNABLES: 'glibc.malloc.tcache_count=0',
});

/** Each process adds its id to this name. */
export const SANITIZER_LOG = 'sanitizer';

const SANITIZER_OPTIONS = [
  `log_path=${SANITIZER_LOG}`,
  'halt_on_error=0',
  'exitcode=0',
  'handle_segv=2',
  // Looking up names would take each process longer than its run, so we do that once for a build.
  'symbolize=0',
  'malloc_context_size=3',
  // Enzo often frees an array with plain delete, which does no harm to arrays of numbers.
  'alloc_dealloc_mismatch=0',
  'new_delete_type_mismatch=0',
  'detect_odr_violation=0',
  'verify_asan_link_order=0',
  `max_malloc_fill_size=${2 ** 31 - 1}`,
];

/** Bytes of 255 make a NaN of every number that is read before it is set. */
export const sanitized =
  (build: RunSpec['build'], heap: 'zero' | 'NaN'): SpecChange =>
  (run) => {
    const options = [...SANITIZER_OPTIONS, `malloc_fill_byte=${heap === 'zero' ? 0 : 255}`];
    return withVariables({ ASAN_OPTIONS: options.join(':') })({ ...run, build });
  };
