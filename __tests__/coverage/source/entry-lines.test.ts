import { expect, test } from '@jest/globals';
import { entryLinesOf } from '../../../src/coverage/source/entry-lines.js';

const C = `#define FLOOR 1
static int count = 0;
int Solve(int method) {
  int value = Start();
  if (method == 1) {
    value = Predict();
    value += Correct();
  }
  switch (method) {
  case 2:
    value = Other();
    break;
  case 3:
    value = Third();
  }
  if (value < 0)
    value = Clip();
  return value;
}
`;
const FORTRAN = `      subroutine cool(t, ishield)
      real t
      call start(t)
      if (ishield .eq. 3) then
         t = t +
     &      2
         call shield(t)
      else
         call plain(t)
      endif
      end
`;
const FILES = {
  'a.C': [
    C,
    {
      lines: new Set([3, 4, 5, 6, 7, 9, 11, 12, 14, 16, 17, 18]),
      functions: [{ first: 3, last: 19 }],
    },
  ],
  'a.F': [FORTRAN, { lines: new Set([1, 3, 4, 5, 7, 9, 11]), functions: [{ first: 1, last: 11 }] }],
};

function entryLines(file, from, to) {
  const [before, compiled] = FILES[file];
  expect(before).toContain(from);
  const lines = entryLinesOf(file, { before, after: before.replace(from, to) }, compiled);
  if (!lines) return 'the file';
  return lines.length === compiled.lines.size ? 'the function' : lines.sort((a, b) => a - b);
}

test.each([
  ['a.C', 'Predict()', 'Predict(2)', [6, 7]],
  ['a.C', '    value += Correct();\n', '', [6, 7]],
  ['a.C', 'Correct();', 'Correct();\n if (value) {\n return 0;\n }', [6, 7]],
  ['a.C', 'Other()', 'Another()', [11, 12]],
  ['a.C', 'Start();', 'Start(); // Why', []],
  ['a.C', 'method == 1', 'method >= 1', 'the function'],
  ['a.C', '  case 3:', '  case 4:\n value = 0;\n break;\n  case 3:', 'the function'],
  ['a.C', '    value += Correct();', '  } else {\n value += Correct();', 'the function'],
  ['a.C', '    value = Other();', '    float scale;\n value = Other();', 'the function'],
  ['a.C', '    value = Clip();', '    Warn();\n value = Clip();', 'the function'],
  ['a.C', '  return value;', '  value++;\n  return value;', [18]],
  ['a.C', '    value = Predict();', '#undef FLOOR\n value = Predict();', 'the file'],
  ['a.C', 'FLOOR 1', 'FLOOR 2', 'the file'],
  ['a.C', 'count = 0', 'count = 1', 'the file'],
  ['a.F', '&      2', '&      3', [5, 7]],
  ['a.F', 'plain(t)', 'plainer(t)', [9]],
  ['a.F', '.eq. 3', '.ge. 3', 'the function'],
  ['a.F', 'real t', 'real*8 t', 'the function'],
  [
    'a.F',
    '         call shield(t)',
    '         data u /1./\n         call shield(t)',
    'the function',
  ],
  ['a.F', '         call shield(t)', ' 10      call shield(t)', 'the function'],
  ['a.F', '         call plain', 'c$omp parallel\n         call plain', 'the file'],
])('in %s, to reach %j made %j a run executes %j', (file, from, to, expected) => {
  expect(entryLines(file, from, to)).toEqual(expected);
});
