import * as kinds from './kinds.js';
import type { OptionTable } from './option.js';

const { integer, listOf, oneOf, onOff, text, textOrNone, truth } = kinds;

/** Flags that are compared with the .enzotest key of the same name. */
export const KEY_OPTIONS = {
  quicksuite: { kind: truth, only: 'flag', help: 'Tests in the quick suite, or not in it' },
  pushsuite: { kind: truth, only: 'flag', help: 'Tests in the push suite, or not in it' },
  fullsuite: { kind: truth, only: 'flag', help: 'Tests in the full suite, or not in it' },
  AMR: { kind: truth, help: 'Tests with adaptive mesh refinement, or without' },
  chemistry: { kind: truth, help: 'Tests with chemistry, or without' },
  cooling: { kind: truth, help: 'Tests with cooling, or without' },
  cosmology: { kind: truth, help: 'Tests with cosmological expansion, or without' },
  cosmology_simulation: { kind: truth, help: 'Full cosmological simulations, or the others' },
  gravity: { kind: truth, help: 'Tests with gravity, or without' },
  hydro: { kind: truth, help: 'Tests with hydrodynamics, or without' },
  mhd: { kind: truth, help: 'Tests with magnetic fields, or without' },
  problematic: { kind: truth, help: 'Tests marked as problematic, or the others' },
  radiation: { kind: textOrNone('None|fld|ray'), help: 'Tests with this kind of radiation' },
  dimensionality: { kind: integer(1, 3), help: 'Tests in this many dimensions' },
  nprocs: { kind: integer(1, 1_000_000), help: 'Tests that ask for this many ranks' },
  runtime: { kind: text('short|medium|long'), help: 'Tests with this expected run time' },
  max_time_minutes: { kind: kinds.positiveNumber, help: 'Tests whose time limit is at most this' },
  author: { kind: text('name'), help: 'Tests by this author' },
  answer_testing_script: { kind: textOrNone('file'), help: 'Tests that name this script' },
  hub_download: { kind: textOrNone('id'), help: 'Tests that download this Girder id' },
} as const satisfies OptionTable;

export const SELECTION_OPTIONS = {
  suite: {
    // Given twice, the last flag wins.
    kind: { ...listOf(oneOf('quick', 'push', 'full', 'smoke'), /[\s,+]/), repeats: false },
    help: 'A suite, or several, such as quick,smoke',
    byDefault: 'quick, when nothing else selects tests',
  },
  name: {
    kind: listOf(text('name')),
    help: 'Tests by name, id or pattern, such as Toro-* or MHD/**',
  },
  ...KEY_OPTIONS,
  shard: {
    kind: kinds.shard,
    help: 'Run only part i of n of the selected tests; the parts take about equal time',
  },
} as const satisfies OptionTable;

export const SKIP_OPTIONS = {
  'rerun-red': {
    kind: onOff,
    only: 'flag',
    help: "Simulate again just the red tests of the output folder's last run, with that run's options",
  },
  skip: { kind: listOf(text('name')), help: 'Tests to report as skipped, by name, id or pattern' },
  'skip-file': {
    kind: text('file'),
    help: 'A YAML file of known-broken tests, one "name: reason" a line',
  },
  without: {
    kind: listOf(oneOf('grackle', 'hypre'), /[\s,]/),
    help: 'Libraries to build without; tests that need one are skipped',
  },
} as const satisfies OptionTable;
