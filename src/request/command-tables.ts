// The flags of the commands other than a run.
import * as kinds from './kinds.js';
import type { OptionTable } from './option.js';
import { SELECTION_OPTIONS, SKIP_OPTIONS } from './selection-table.js';
import {
  BUILD_OPTIONS,
  DATA_OPTIONS,
  OPTIONS,
  PLACE_OPTIONS,
  PROFILE_OPTIONS,
  RUN_OPTIONS,
  SCRIPT_OPTIONS,
} from './table.js';

const { integer, onOff } = kinds;

const BUILDING = Object.fromEntries(
  Object.entries(BUILD_OPTIONS).filter(([name]) => name !== 'build-only'),
);

export const EXPLORE_OPTIONS = {
  minutes: {
    kind: kinds.positiveNumber,
    only: 'flag',
    help: 'How long to search, once Enzo is built',
    byDefault: '10',
  },
  seed: {
    kind: integer(0, 2 ** 31 - 1),
    only: 'flag',
    help: 'The random seed',
    byDefault: '1',
  },
  everywhere: {
    kind: onOff,
    only: 'flag',
    help: 'Look for any unexecuted line, even where the checkout changes some',
  },
} as const satisfies OptionTable;

/** The flags of `enzo-test verify`. */
export const VERIFY_GROUPS = {
  Settings: PROFILE_OPTIONS,
  Answers: { 'portable-file': OPTIONS['portable-file'] },
  'Selecting tests': { ...SELECTION_OPTIONS, ...SKIP_OPTIONS },
  Strictness: { strict: OPTIONS.strict, tolerance: OPTIONS.tolerance },
  Building: BUILDING,
  Running: RUN_OPTIONS,
  'Custom tests': SCRIPT_OPTIONS,
  Folders: PLACE_OPTIONS,
  'Data from elsewhere': DATA_OPTIONS,
} as const satisfies Record<string, OptionTable>;

/** The flags of `enzo-test explore`. */
export const EXPLORE_GROUPS = {
  Settings: PROFILE_OPTIONS,
  Searching: { ...EXPLORE_OPTIONS, base: OPTIONS.base, verbose: OPTIONS.verbose },
  'Problems to start from': {
    name: OPTIONS.name,
    skip: OPTIONS.skip,
    'skip-file': OPTIONS['skip-file'],
    without: OPTIONS.without,
    'data-dir': OPTIONS['data-dir'],
  },
  Building: BUILDING,
  Running: {
    machine: OPTIONS.machine,
    jrun: OPTIONS.jrun,
    'time-multiplier': OPTIONS['time-multiplier'],
    local: OPTIONS.local,
  },
  Folders: PLACE_OPTIONS,
} as const satisfies Record<string, OptionTable>;
