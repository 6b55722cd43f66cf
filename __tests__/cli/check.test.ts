import { expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';

const ALL_SUITES = 'quicksuite = True\npushsuite = True\nfullsuite = True\n';
const repo = writeFiles(temporaryFolder(), {
  'src/enzo/Makefile': '',
  'run/Good/Good.enzotest': ALL_SUITES,
  'run/Good/Good.enzo': 'StopTime = 1',
  'run/Odd/Odd.enzotest': `${ALL_SUITES}runtime = 'long'\nanswer_testing_script = 'gone.py'\nhydor = True\ndimensionality = 3`,
  'run/Odd/Odd.enzo': 'TopGridRank = 1\nRefineRegionFile = regions.txt',
  'run/Bad/Bad.enzotest': `${ALL_SUITES}answer_testing_script = 'look.rb'`,
  'run/Bad/look.rb': '',
  'run/Bad/Bad.enzo': 'StopTime = 1',
  'run/Bad/Bad.checks.yml': 'tolerance: 3',
});

test.each([
  ['Good', 0, ['nothing is wrong']],
  [
    'run/Odd',
    0,
    [
      'Did you mean "hydro"',
      'quick suite is for short',
      'TopGridRank is 1',
      'when to stop',
      'regions.txt',
      'gone.py',
    ],
  ],
  [
    'run/Bad/Bad.enzotest',
    1,
    ['Bad.checks.yml:1: unknown key "tolerance"', 'look.rb cannot be run'],
  ],
  ['src', 2, ['src holds no test']],
])('check %s exits %d', async (word, expected, phrases) => {
  const { status, output } = await enzoTest(['check', word], { cwd: repo });
  expect([status, phrases.filter((phrase) => !output.includes(phrase))]).toEqual([expected, []]);
});
