import { expect, test } from '@jest/globals';
import * as z from 'zod';
import { decodeText } from '../../src/system/typed-text.js';
import { closedObject, parseYaml, typedBoolean } from '../../src/system/yaml-file.js';

const schema = closedObject({
  reason: z.string(),
  tests: z.array(z.string()),
  quick: typedBoolean.optional(),
});
const parse = (bytes) => parseYaml(decodeText(Buffer.from(bytes)), schema, 'a.yml');
const plain = 'reason: Müller\ntests:\n  - a\nquick: true\n';

test.each([
  ['CRLF', plain.replaceAll('\n', '\r\n')],
  ['a BOM', `\ufeff${plain}`],
  ['tabs', plain.replace('  -', '\t-').replace(': M', ':\tM')],
  ['a fence and no-break spaces', `\`\`\`yaml\n${plain.replaceAll(' ', '\u00a0')}\`\`\`\n`],
  ['a Latin-1 comment', Buffer.concat([Buffer.from('# ü\n', 'latin1'), Buffer.from(plain)])],
  ['big-endian UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le').swap16()],
  ['UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le')],
  ['a quoted True and no final newline', plain.replace('true\n', "'True' # yes")],
])('reads a file saved with %s', (_how, bytes) => {
  expect(parse(bytes)).toEqual({ reason: 'Müller', tests: ['a'], quick: true });
});

test.each([
  ['tests: []\nraeson: x\n', 'a.yml:2: unknown key "raeson". Did you mean "reason"? Valid keys:'],
  ['tests: []\n', 'a.yml:1: reason: this key is required'],
  ['reason: x\ntests:\n  - a\n  - [b]\n', 'a.yml:4: tests.1:'],
  ['reason: x\nreason: y\n', 'a.yml:2: Map keys must be unique'],
  ['reason: x\ntests: []\n---\nreason: y\n', 'a.yml:3:'],
])('refuses %j with its line', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test('indentation that mixes tabs and spaces is named as the cause', () => {
  expect(() => parse('tests:\n\t- a\n  - b\n')).toThrow('both tabs and spaces');
});
