import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { DEFAULT_KEYS, parseTestKeys } from '../../../src/enzo/catalog/test-keys.js';
import { ExpectedError } from '../../../src/system/errors.js';
import { decodeText } from '../../../src/system/typed-text.js';

const parse = (bytes) => parseTestKeys(decodeText(Buffer.from(bytes)), 'a.enzotest');
const plain =
  "name = 'Sod'\nauthor = 'Müller'\nAMR = True\nradiation = None\nmax_time_minutes = 0.5\n";
const expected = {
  ...DEFAULT_KEYS,
  name: 'Sod',
  author: 'Müller',
  AMR: true,
  max_time_minutes: 0.5,
};

test.each([
  ['nothing special', plain],
  ['CRLF', plain.replaceAll('\n', '\r\n')],
  ['a BOM', `\ufeff${plain}`],
  ['tabs', plain.replaceAll(' ', '\t')],
  ['double quotes', plain.replaceAll("'", '"')],
  ['comments', `# a\n"""About it."""\n${plain.replaceAll('\n', " # it's = so\n")}`],
  ['a quoted True', plain.replace('True', "'True'")],
  ['true', plain.replace('True', 'true')],
  ['UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le')],
  ['no final newline', plain.trimEnd()],
  ['a key assigned twice', `AMR = False\n${plain}`],
])('reads a file with %s', (_how, bytes) => {
  expect(parse(bytes)).toEqual({ keys: expected, warnings: [] });
});

test('a Latin-1 byte in a comment or a name fails nothing', () => {
  expect(parse(Buffer.from(`# Müller\n${plain}`, 'latin1'))).toEqual({
    keys: { ...expected, author: 'M\ufffdller' },
    warnings: [],
  });
});

test.each([
  ["name = 'a'\nimport os\n", 'a.enzotest:2: "import os" is not a plain assignment'],
  ['max_time_minutes = 2 * 60', 'a.enzotest:1: "max_time_minutes = 2 * 60" is not a plain'],
  ['\n\nruntime = short', 'a.enzotest:3: "runtime = short" is not a plain'],
  ["name = 'a\nAMR = True", 'a.enzotest:1: this string is never closed'],
  ["quicksuite = 'maybe'", 'a.enzotest:1: quicksuite cannot be "maybe"'],
  ['nprocs = 0', 'a.enzotest:1: nprocs cannot be 0'],
  ['AMR = constructor', 'not a plain assignment'],
])('refuses %j', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test('warns of an unknown key, and suggests the right one', () => {
  expect(parse('quicksuit = True').warnings).toEqual([
    'a.enzotest:1: unknown key "quicksuit". Did you mean "quicksuite"?',
  ]);
});

test('warns of an empty file', () => {
  expect(parse('').warnings).toEqual(['a.enzotest sets no key, so its test is in no suite.']);
});

test('any name comes back as it was written', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (name) => {
      expect(parse(`name = '${name.replace(/[\\']/g, '\\$&')}'`).keys.name).toBe(name);
    }),
    { seed: 1 },
  );
});

test('any damage gives keys, or an error with its line', () => {
  const piece = fc.constantFrom("'", '"""', '\\', '\n', '=', '#', ';', ' ', '\0', '1e999', 'é');
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(plain.length), piece), { maxLength: 5 }), (cuts) => {
      const text = cuts.reduce(
        (whole, [at, put]) => whole.slice(0, at) + put + whole.slice(at + 1),
        plain,
      );
      try {
        expect(Object.keys(parse(text).keys)).toEqual(Object.keys(DEFAULT_KEYS));
      } catch (error) {
        expect(error).toBeInstanceOf(ExpectedError);
        expect(error.message).toMatch(/^a\.enzotest:\d+: /);
      }
    }),
    { seed: 2, numRuns: 500 },
  );
});
