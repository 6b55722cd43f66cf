import { expect, test } from '@jest/globals';
import { changedLinesOf } from '../../../src/coverage/source/changed-lines.js';
import { changeOf } from '../../../src/coverage/source/file-change.js';
import { parseSource, statementsInFunctions } from '../../../src/coverage/source/statements.js';

/** Lines that begin with - are only in the old file, and with + only in the new. A final @ has a counter. */
function places(file, diff, preprocessed?) {
  const side = (other) => diff.filter((line) => line[0] !== other).map((line) => line.slice(1));
  const [before, after] = [side('+'), side('-')];
  const text = (lines) => `${lines.join('\n').replaceAll('@', '')}\n`;
  const lines = new Set(after.flatMap((line, index) => (line.endsWith('@') ? index + 1 : [])));
  const functions = [
    { first: 1, last: after.findLastIndex((line) => /^}|^ +end$/.test(line)) + 1 },
  ];
  return changedLinesOf(changeOf(file, text(before), text(after)), {
    lines,
    functions,
    preprocessed,
  });
}
const inFunction = (...body) => [' int f() {@', ...body, ' }', ' int global;'];

test.each([
  ['a comment', ['+  /* a;', '+     b; */ // c;'], []],
  ['another indent', ['-a();', '+    a();@'], []],
  ['a declaration', ['+  int a;'], []],
  [
    'a string that looks like a comment',
    ['+  puts("/*");@', '+  a();@'],
    [
      [2, [2]],
      [3, [3]],
    ],
  ],
  ['an argument', ['   a(1,@', '-    2,', '+    3,', '     4);'], [[3, [2]]]],
  ['a call of three lines', ['+  a(1,@', '+    3,', '+    4);'], [[2, [2]]]],
  [
    'a deletion before a statement',
    ['   if (a) {@', '-    b();', '     c();@', '   }'],
    [[3, [3]]],
  ],
  [
    'a deletion that ends a block',
    ['   if (a) {@', '     b();@', '-    c();', '   }', '   d();@'],
    [[4, [3]]],
  ],
  ['a deletion that empties a block', ['   if (a) {@', '-    c();', '   }', '   d();@'], [[3, []]]],
  [
    'a deletion before a case',
    ['   case 1:@', '     a();@', '-    break;', '   case 2:@'],
    [[4, [3]]],
  ],
  [
    'a deleted branch',
    ['   if (a) {@', '     b();@', '-  } else {', '-    c();', '   }'],
    [[4, []]],
  ],
  ['a deleted case', ['   case 1:@', '     a();@', '-  case 2:', '-    b();', '   }'], [[4, []]]],
  ['a deleted #ifdef', ['-#ifdef A', '-  a();', '-#endif', '   b();@'], [[2, []]]],
  ['a deleted else', ['   if (a) b();@', '-  else', '   c();@'], [[3, []]]],
  ['a new else', ['   if (a) b();@', '+  else', '   c();@'], [[3, [4]]]],
  ['a call that becomes a declaration', ['-  a();', '+  int k;', '   b();@'], [[2, [3]]]],
  ['code that leaves a comment', ['-  /*', '   a();@', '-  */'], [[2, [2]]]],
  ['code that enters a comment', ['+  /*', '   a();', '+  */', '   b();@'], [[2, [5]]]],
  [
    'a condition that is turned round',
    ['-#ifdef A', '+#ifndef A', '   a();@', ' #endif'],
    [[3, [3]]],
  ],
  ['code that is commented out', ['-  a();', '+  // a();', '   b();@'], [[2, [3]]]],
])('%s', (_, body, expected) => {
  expect(places('a.C', inFunction(...body)).map((one) => [one.line, one.counters])).toEqual(
    expected,
  );
});

test('a function that is deleted whole leaves no place', () => {
  expect(places('a.C', [...inFunction(), '-int g() {', '-  return 1;', '-}'])).toEqual([]);
});

test('only the preprocessor tells a declaration from code that is left out', () => {
  const diff = inFunction(' #ifdef A', '+  int a;', ' #else', '+  b();', ' #endif');
  expect(places('a.C', diff, [1, 3])).toEqual([{ line: 5 }]);
});

test.each([
  [
    'a.F',
    [
      '       subroutine f@',
      '+c     a = 1',
      '-      a = b +',
      '+      a = c +',
      '      &    d ! e@',
      '       end',
    ],
  ],
  ['a.F90', [' subroutine f@', '+! a = 1', '-  a = b + &', '+  a = c + &', '      d@', '   end']],
])('a continued statement of %s has one counter', (file, diff) => {
  expect(places(file, diff)).toEqual([{ line: 3, counters: [4] }]);
});

test("a header's code is what lies in the bodies of its functions", () => {
  const text =
    'class A {\n  int a;\n  int b();\n  int c() const\n  {\n    return a;\n  }\n  int d;\n};\n';
  const inside = [...statementsInFunctions(parseSource('a.h', text))];
  expect(inside.map(({ first }) => first)).toEqual([4, 6, 7]);
});
