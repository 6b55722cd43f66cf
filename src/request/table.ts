import { PLAIN_WORD, PLAIN_WORD_IS } from '../system/shell-words.js';
import * as kinds from './kinds.js';
import type { OptionTable } from './option.js';
import { SELECTION_OPTIONS, SKIP_OPTIONS } from './selection-table.js';
import { VARIANTS } from './variant-names.js';

const { integer, listOf, makeTargets, makeWord, oneOf, onOff, text } = kinds;

export const HUB_URL = 'https://girder.hub.yt/api/v1';

export const PLACE_OPTIONS = {
  repo: {
    kind: text('folder'),
    help: 'The Enzo checkout to test',
    byDefault: { flag: 'the one around the current folder', input: 'the workspace' },
  },
  'output-dir': {
    kind: text('folder'),
    short: 'o',
    help: 'Where runs, reports and named answers go',
    byDefault: { flag: '~/.cache/enzo-test/output', input: "the job's temporary folder" },
  },
  'run-suffix': {
    kind: kinds.matching('text', /^[^/\\\0]+$/, 'text without a slash'),
    only: 'flag',
    help: "Added to the name of this revision's folder",
  },
  store: {
    kind: text('folder'),
    help: 'Where gold answers and build products are kept between runs',
    byDefault: '~/.cache/enzo-test/store',
  },
  'store-size': {
    kind: kinds.positiveNumber,
    help: 'The size limit of the store in gigabytes; the least recently used entries are removed first',
    byDefault: '10',
  },
} as const satisfies OptionTable;

export const PROFILE_OPTIONS = {
  profile: {
    kind: makeWord('name'),
    help: 'A named set of settings in run/enzo-test.yml or ~/.enzo/enzo-test.yml',
  },
} as const satisfies OptionTable;

export const STRICTNESS_OPTIONS = {
  strict: {
    kind: oneOf('low', 'medium', 'high'),
    help: 'How closely to compare: low allows a relative error of 1e-3, medium 1e-6, and high requires the same bits',
    byDefault: { flag: 'low', input: 'high' },
  },
  tolerance: {
    kind: integer(0, 300),
    help: 'Allow a relative error of 10^-n, in place of the one that strict sets; at high, it needs bitwise set to false',
  },
  bitwise: { kind: onOff, help: 'Require the same bits in every output; overrides strict' },
} as const satisfies OptionTable;

const ANSWER_OPTIONS = {
  'gold-ref': {
    kind: kinds.matching('ref', /^[^-\s]\S*$/, 'latest, base, or a branch, tag or commit'),
    help: 'Compare with answers made from this revision: latest (the newest gold standard), base, or any ref',
    byDefault: { flag: 'none', input: 'latest' },
  },
  base: {
    kind: kinds.matching('ref', /^[^-\s]\S*$/, 'a branch, tag or commit'),
    only: 'flag',
    help: 'The branch that the change is made against',
    byDefault: "upstream's default branch, or origin's, or main or master",
  },
  'answer-name': {
    kind: text('name'),
    only: 'flag',
    aliases: ['answer-compare-name'],
    help: 'The answers to store or to compare with: a name in the output folder, or a path',
    byDefault: 'local-answers',
  },
  'answer-store': { kind: onOff, only: 'flag', help: 'Store answers and compare nothing' },
  'noise-store': {
    kind: onOff,
    only: 'flag',
    help: "Store how far this build's results are from the named answers, as their round-off noise",
  },
  local: { kind: onOff, only: 'flag', help: 'Never look for answers on GitHub' },
  accept: {
    kind: text('reason'),
    only: 'flag',
    help: "Declare this run's changed answers in a new file in run/answer-changes/",
  },
  regenerate: {
    kind: onOff,
    help: 'Regenerate gold and publish it, instead of testing the checkout',
    byDefault: { flag: 'false', input: 'true on a schedule or a new gold tag' },
  },
  repeat: { kind: onOff, help: 'When regenerating, run twice and require the same bits' },
  coverage: {
    kind: onOff,
    help: 'Leave no test out, and record what each executes, so that changes against this commit can',
  },
  affected: {
    kind: onOff,
    help: 'Run only the tests that execute code which differs from the base or from gold',
    byDefault: 'false',
  },
  'noise-settings': {
    kind: makeTargets,
    help: 'When regenerating, measure noise with a second build that adds these settings',
  },
  'portable-file': {
    kind: text('file'),
    help: 'A file of statistics and noise that is valid for any compiler. Regenerating writes it, and verify compares with it',
  },
} as const satisfies OptionTable;

const COVERAGE_OPTIONS = {
  'diff-coverage': {
    kind: onOff,
    help: 'Say which of the changed lines of C, C++ and Fortran the run executed',
    byDefault: { flag: 'false', input: 'true' },
  },
  seek: {
    kind: integer(0, 100_000),
    help: 'Try up to this many generated runs, aimed at the change, for one in which it and the base disagree',
    byDefault: '0',
  },
  'require-coverage': {
    kind: kinds.percent,
    help: 'Fail unless the run executed this percentage of the changed lines',
  },
} as const satisfies OptionTable;

const cycles = integer(2, 1_000_000_000);

const VARIANT_OPTIONS = {
  variants: {
    kind: kinds.setOf(oneOf(...VARIANTS)),
    help: 'Also restart each test, run it on several ranks, or check its use of memory',
  },
  'variant-suite': {
    kind: SELECTION_OPTIONS.suite.kind,
    help: 'Run variants only for the tests of these suites',
    byDefault: 'every selected test',
  },
  'variant-cycles': {
    kind: {
      placeholder: '<n|all>',
      expected: `all, or ${cycles.expected}`,
      read: (value: string) => (/^all$/i.test(value) ? ('all' as const) : cycles.read(value)),
    },
    help: 'How many cycles a variant runs; all is the whole problem',
    byDefault: '12 for restart, 3 for ranks and 4 for memory',
  },
  'variant-ranks': {
    kind: integer(2, 1_000_000),
    help: 'How many ranks the variant ranks compares with one',
    byDefault: '2',
  },
} as const satisfies OptionTable;

export const BUILD_OPTIONS = {
  build: { kind: onOff, only: 'flag', help: 'Build Enzo even if src/enzo/enzo.exe exists' },
  'build-only': { kind: onOff, help: 'Build Enzo, and run no test' },
  'without-missing': {
    kind: onOff,
    only: 'flag',
    help: 'Build without Grackle or HYPRE if this computer lacks it; tests that need it are skipped',
  },
  'make-machine': {
    kind: makeWord('name'),
    help: 'Build with Make.mach.<name>',
    byDefault: "the checkout's, or else ubuntu on Linux and darwin on macOS",
  },
  'make-config': {
    kind: makeWord('name'),
    help: "Replace the checkout's settings with Make.settings.<name>",
  },
  'make-settings': {
    kind: makeTargets,
    help: 'Settings to apply last, such as opt-high,grackle-no',
  },
  jcompile: {
    kind: integer(1, 4096),
    short: 'j',
    help: 'How many files to compile at once',
    byDefault: 'the number of cores',
  },
} as const satisfies OptionTable;

const batchName = kinds.matching('name', PLAIN_WORD, PLAIN_WORD_IS);

export const RUN_OPTIONS = {
  machine: {
    kind: text('name'),
    short: 'm',
    help: 'How to start Enzo: local, local_nompi, slurm, pbs, a machine file or a run template',
    byDefault: 'local',
  },
  queue: {
    kind: batchName,
    help: 'The queue or partition of batch jobs',
    byDefault: "the machine's",
  },
  account: {
    kind: batchName,
    help: 'The account that batch jobs are charged to',
    byDefault: "the machine's",
  },
  'submit-only': {
    kind: onOff,
    help: 'Submit batch jobs and check those that have finished, but wait for none',
  },
  jrun: {
    kind: integer(1, 100_000),
    help: 'How many ranks to run at once, or how many batch jobs to have submitted',
    byDefault: 'the number of cores, or 50 jobs',
  },
  ranks: { kind: integer(1, 1_000_000), help: 'Run every test on this many ranks' },
  'time-multiplier': {
    kind: kinds.positiveNumber,
    help: 'Multiply every time limit by this',
    byDefault: '1',
  },
  clobber: {
    kind: onOff,
    help: 'Simulate even where an earlier run could be reused; when regenerating, replace gold whose results have changed',
  },
  'fail-fast': { kind: onOff, help: 'Stop at the first red test; the rest are cancelled' },
  'remove-passed': {
    kind: onOff,
    help: 'Remove all but the log of each run that is green, as soon as it is checked',
    byDefault: { flag: 'false', input: 'true' },
  },
  'sim-only': { kind: onOff, only: 'flag', help: 'Simulate, and check nothing' },
  'test-only': { kind: onOff, only: 'flag', help: 'Check the earlier runs, and simulate nothing' },
  pdb: { kind: onOff, only: 'flag', help: 'After the run, open a Node REPL on each red test' },
  verbose: { kind: onOff, short: 'v', help: 'Show every command and check' },
} as const satisfies OptionTable;

export const DATA_OPTIONS = {
  'data-dir': {
    kind: listOf(text('folder'), /\n/),
    help: "Folders with initial conditions and Grackle's tables, for tests that lack them",
  },
  'hub-url': {
    kind: kinds.matching('url', /^https?:\/\/\S+$/, 'an http or https address'),
    help: 'The Girder API that hub_download ids are fetched from',
    byDefault: HUB_URL,
  },
  'hub-ids': {
    kind: listOf(kinds.matching('id', /^[0-9a-f]{24}$/i, 'a Girder id'), /[\s,]/),
    help: 'Further Girder ids to fetch, each of which is used as a data folder',
  },
} as const satisfies OptionTable;

/** Flags of test_runner.py that have nothing left to do. Each is accepted, with its help as a note. */
export const IDLE_OPTIONS = {
  interleave: {
    kind: onOff,
    only: 'flag',
    help: 'No effect: each test is always checked as soon as it has run',
  },
  'with-answer-testing': { kind: onOff, only: 'flag', help: 'No effect: it belonged to yt' },
  'answer-big-data': { kind: onOff, only: 'flag', help: 'No effect: it belonged to yt' },
} as const satisfies OptionTable;

const revision = kinds.matching('rev', /^[^-\s]\S*$/, 'a branch, tag or commit');

const REVISION_OPTIONS = {
  changeset: {
    kind: revision,
    only: 'flag',
    help: "Build and test this revision, in place of the checkout's files",
    byDefault: 'latest, which is the checkout itself',
  },
  bisect: {
    kind: onOff,
    only: 'flag',
    short: 'b',
    help: 'Find the first commit at which the tests fail',
  },
  good: { kind: revision, only: 'flag', help: 'For bisection, a revision at which the tests pass' },
  bad: {
    kind: revision,
    only: 'flag',
    help: 'For bisection, a later revision at which they fail',
    byDefault: "the checkout's",
  },
} as const satisfies OptionTable;

export const SCRIPT_OPTIONS = {
  'all-scripts': {
    kind: onOff,
    help: "Also run Enzo's own Python test scripts, which the built-in checks replace",
  },
  python: { kind: text('program'), help: 'The Python that has yt', byDefault: 'python3' },
  'script-minutes': {
    kind: kinds.positiveNumber,
    help: 'The time limit of each custom test script',
    byDefault: '10',
  },
} as const satisfies OptionTable;

/** The one table of options, under the headings of the help and the reference. */
export const OPTION_GROUPS = {
  Settings: PROFILE_OPTIONS,
  'Selecting tests': { ...SELECTION_OPTIONS, ...SKIP_OPTIONS },
  Answers: ANSWER_OPTIONS,
  Strictness: STRICTNESS_OPTIONS,
  'Coverage of the change': COVERAGE_OPTIONS,
  Variants: VARIANT_OPTIONS,
  Building: BUILD_OPTIONS,
  Running: RUN_OPTIONS,
  'Other revisions': REVISION_OPTIONS,
  'Custom tests': SCRIPT_OPTIONS,
  Folders: PLACE_OPTIONS,
  'Data from elsewhere': DATA_OPTIONS,
  'Kept for old scripts': IDLE_OPTIONS,
} as const satisfies Record<string, OptionTable>;

export const OPTIONS = {
  ...PROFILE_OPTIONS,
  ...SELECTION_OPTIONS,
  ...SKIP_OPTIONS,
  ...ANSWER_OPTIONS,
  ...STRICTNESS_OPTIONS,
  ...COVERAGE_OPTIONS,
  ...VARIANT_OPTIONS,
  ...BUILD_OPTIONS,
  ...RUN_OPTIONS,
  ...REVISION_OPTIONS,
  ...SCRIPT_OPTIONS,
  ...PLACE_OPTIONS,
  ...DATA_OPTIONS,
  ...IDLE_OPTIONS,
} as const satisfies OptionTable;

export type OptionName = keyof typeof OPTIONS;
