import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { headerShortcuts } from '../../../src/enzo/build/header-shortcuts.js';
import { Preambles } from '../../../src/enzo/build/preambles.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

const guarded = (name, text) =>
  `/* ${name} */\n#ifndef ${name}\n#define ${name}\n${text}\n#endif\n`;
const HEADERS = {
  'macros_and_parameters.h': guarded('MACROS', '#include <vector>\n#define float double'),
  'Grid.h': guarded('GRID', 'inline const char *where() { return __FILE__; }'),
  'twice.h': 'int again;\n',
};
const ENZOS = '#include "macros_and_parameters.h"\n#include "Grid.h"\n';
const [WITH_MATH, PLAIN] = ['#include <math.h>\n#include <vector>\n', '#include <vector>\n'];

test.each([
  [
    'sorts the C library',
    { 'a.C': `// A\n#include <stdio.h>\n\n#include  <math.h>\r\n${ENZOS}` },
    [`#include <math.h>\n#include <stdio.h>\n${ENZOS}`, WITH_MATH, PLAIN],
  ],
  ['never passes a definition', { 'a.C': `#define STORAGE\n#include <math.h>\n${ENZOS}` }, [PLAIN]],
  ['never passes a condition', { 'a.C': `#ifdef A\n${ENZOS}#endif\n` }, [PLAIN]],
  ['has no header that lacks a guard', { 'a.C': `#include "twice.h"\n${ENZOS}` }, [PLAIN]],
  ['has no header that its folder hides', { 'rk/a.C': ENZOS, 'rk/Grid.h': '' }, [PLAIN]],
])('the preamble of a file %s', (_what, files, expected) => {
  const folder = writeFiles(temporaryFolder(), { ...HEADERS, ...files });
  expect(new Preambles(folder).of(Object.keys(files)[0])).toEqual(expected);
});

test.each([
  ['extern double Rates[MAX_RATES];\nEXTERN int Steps;\n', true],
  ['extern int Steps = 1;\n', false],
  ['#undef float\n', false],
  ['#ifdef A\n#undef float\n#endif\n', false],
])('a header with %j after its guard is precompiled: %s', (tail, expected) => {
  const header = guarded('GRID', '#if A\n#else\n#endif') + tail;
  const folder = writeFiles(temporaryFolder(), { ...HEADERS, 'Grid.h': header, 'a.C': ENZOS });
  expect(new Preambles(folder).of('a.C').includes(ENZOS)).toBe(expected);
});

test('objects have the same bytes with precompiled headers as without', async () => {
  const names = ['', 'rk/'].flatMap((place) =>
    [...'abcdefghijklmnopqrst'].map((one) => place + one),
  );
  const folder = writeFiles(temporaryFolder(), {
    ...HEADERS,
    ...Object.fromEntries(
      names.map((name) => [`${name}.C`, `${ENZOS}const char *f(float) { return where(); }\n`]),
    ),
    Makefile: 'INCLUDES = -I.\n%.o: %.C\n\t$(CXX) $(CXXFLAGS) $(INCLUDES) -H -c -o $@ $< 2>&1\n',
  });
  const objects = names.map((name) => ({
    name: `${name}.o`,
    reads: new Set(Object.keys(HEADERS)),
  }));
  const rules = await headerShortcuts(temporaryFolder(), folder, objects, { CXX: 'g++' });
  writeFiles(folder, { 'more.mk': rules.join('\n') });
  const make = (...flags) => {
    const targets = ['a.o', 'rk/a.o'];
    const log = execFileSync('make', ['-f', 'Makefile', ...flags, ...targets], { cwd: folder });
    const bytes = targets.map((name) => readFileSync(`${folder}/${name}`));
    for (const name of targets) rmSync(`${folder}/${name}`);
    return { bytes, precompiled: String(log).match(/^! .*\.gch$/gm)?.length ?? 0 };
  };
  expect(make('-f', 'more.mk')).toEqual({ bytes: make().bytes, precompiled: 2 });
});
