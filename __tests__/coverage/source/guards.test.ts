import { expect, test } from '@jest/globals';
import { Conditions } from '../../../src/coverage/source/conditions.js';
import { guardsOf } from '../../../src/coverage/source/guards.js';
import { SourceParameters } from '../../../src/coverage/source/parameters.js';
import { parseSource } from '../../../src/coverage/source/statements.js';

const READER = `int Read() {
  ret += sscanf(line, "HydroMethod = %"ISYM, &HydroMethod);
  ret += sscanf(line, "Shielding   = %"ISYM,
                &Radiation.ShieldKind);
  ret += sscanf(line, "StarMakers = %d", &StarMakers);
  ret += sscanf(line, "Flagging = %"ISYM" %"ISYM, Flagging+0, Flagging+1);
  ret += sscanf(line, "GlobalDir = %s", dummy);
  ret += sscanf(line, "StopCycle = %"ISYM, &MetaData.StopCycle);
  FORTRAN_NAME(cool)(sizes[0], &Radiation.ShieldKind);
}`;
const HEADER = `const int PPM = 0, Zeus = 2; // Zeus = 9,
enum { ByMass = 4, ByShear };
#define POP3 3
#define MAKES(A) (StarMakers >> (A) & 1)`;

/** The line that a guard opens at, and the settings that it asks for. */
const settingsOf = ({ opener, terms }) =>
  [opener.first, ...terms.map(({ parameter, holds }) => `${parameter.name}=${holds}`)].join(' ');
function guards(file, lines, describe = settingsOf) {
  const sources = new Map(
    [
      ['Read.C', READER],
      [file, lines.join('\n')],
    ].map(([name, text]) => {
      const source = parseSource(name, text);
      return [name, { ...source, heads: source.statements.slice(0, 1) }];
    }),
  );
  const conditions = new Conditions([['a.h', HEADER]], new SourceParameters(sources));
  return guardsOf(file, sources.get(file), conditions).map(describe);
}

test.each([
  [['if (HydroMethod == Zeus && MAKES(POP3))', 'a();'], ['2 HydroMethod=2 StarMakers=8']],
  [
    ['if (HydroMethod > 2) {', 'a();', '} else {', 'b();', '}'],
    ['2 HydroMethod=3', '4 HydroMethod=2'],
  ],
  [
    ['if (!StarMakers)', 'return;', 'a();'],
    ['2 StarMakers=0', '3 StarMakers=1'],
  ],
  [['int way = Flagging[i];', 'switch (way) {', 'case ByShear:', 'a();', '}'], ['4 Flagging=5']],
  [['if (dummy || StopCycle > 1 || other == 2)', 'a();'], []],
])('%j', (body, expected) => expect(guards('a.C', ['void f() {', ...body, '}'])).toEqual(expected));

test('a parameter is followed into the argument of a Fortran subroutine', () => {
  const lines = ['subroutine cool(n, iShield)', 'if (ISHIELD .eq. 3 .and. n .gt. 0) then', 'endif'];
  expect(guards('a.F90', lines)).toEqual(['2 Shielding=3']);
});

test.each([
  ['a.C', 'if (StarMakers) {|if (x) {|a();|}|else|b();|} else {|c();|}|d();', ['2-7', '8-9']],
  ['a.C', 'if (StarMakers)|for (;;) {|a();|}|b();', ['2-4']],
  ['a.C', 'switch (HydroMethod) {|case PPM:|a();|break;|case Zeus:|b();|}|c();', ['3-5', '6-7']],
  [
    'a.F90',
    'if (iShield .eq. 1) then|if (n .gt. 0) then|n = 1|endif|else|n = 2|endif',
    ['2-5', '6-7'],
  ],
])('a guard ends with its branch: %s %s', (file, body, spans) => {
  const lines = [file === 'a.C' ? 'void f() {' : 'subroutine cool(n, iShield)', ...body.split('|')];
  expect(guards(file, lines, ({ opener, last }) => `${opener.first}-${last}`)).toEqual(spans);
});
