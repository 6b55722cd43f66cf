import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { preamblesOf, withHeaderFor } from '../../../src/enzo/build/preambles.js';
import { building, makefile } from '../../support/building.js';

const [MATH, STDIO, OWN] = ['#include <math.h>', '#include <stdio.h>', '#include "own.h"'];

test.each([
  [
    'sorts the standard headers',
    `/* A\n*/\n${STDIO} // B\n\n# include  <math.h>\r\n${OWN}\nint a;`,
    [MATH, STDIO, OWN],
  ],
  ["sorts none after one of Enzo's", `${OWN}\n${STDIO}\n${MATH}\n`, [OWN, STDIO, MATH]],
  ['ends at a definition', `${STDIO}\n#define STORAGE\n${OWN}\n`, [STDIO]],
  ['never ends inside a condition', `${STDIO}\n#ifdef A\n${OWN}\nint a;\n#endif\n`, [STDIO]],
  ['ends at a comment that swallows a line', `${STDIO}\n// A \\\n${OWN}\n`, [STDIO]],
])('the longest preamble %s', (_what, text, lines) => {
  const longest = preamblesOf(text).at(-1);
  expect(longest.lines).toEqual(lines);
  expect(withHeaderFor(text, longest, 'a.h').split('\n')).toHaveLength(text.split('\n').length);
});

const names = ['', 'rk/'].flatMap((place) => [...'abcd'].map((one) => place + one));
const HEAVY = '#include "macros_and_parameters.h"\n';
const files = {
  Makefile: makefile(`main.o ${names.map((name) => `${name}.o`).join(' ')}`, 'CXXFLAGS = -I.'),
  'main.C': 'int main() {}\n',
  'macros_and_parameters.h': '#include <vector>\ninline const char *where() { return __FILE__; }\n',
  ...Object.fromEntries(
    names.map((name, at) => [
      `${name}.C`,
      `${HEAVY}const char *f${at}() { return __LINE__ == 2 ? where() : __FILE__; }\n`,
    ]),
  ),
};

test('the code is the same with precompiled headers, and each object depends on what is in them', async () => {
  const build = building();
  const together = await build(files);
  expect(readFileSync(`${together.root}/src/enzo/a.o.reads`, 'utf8')).not.toContain('vector');
  const alone = await build({
    ...files,
    'a.C': `${files['a.C']}\n`,
    'rk/a.C': `${files['rk/a.C']}\n`,
  });
  expect([alone.compiled, alone.layout.digest]).toEqual([
    ['a.C', 'rk/a.C'],
    together.layout.digest,
  ]);
  const edited = { 'macros_and_parameters.h': `${files['macros_and_parameters.h']}\n` };
  expect((await build({ ...files, ...edited })).compiled).toHaveLength(names.length);
});

test('a file that has lost an include which it needs does not compile', async () => {
  const early = `std::vector<int> cells;\n${HEAVY}`;
  await expect(building()({ ...files, 'd.C': early })).rejects.toThrow('src/enzo/d.C:1');
});
