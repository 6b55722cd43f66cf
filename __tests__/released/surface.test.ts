import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import ts from 'typescript';
import { parse } from 'yaml';
import * as z from 'zod';
import { EXIT } from '../../src/cli/terminal.js';
import { optionsOf } from '../../src/request/option.js';
import { optionsOfFile } from '../../src/request/settings-schema.js';
import { OPTIONS } from '../../src/request/table.js';
import { resultsSchema } from '../../src/judge/results/results.js';
import { machineFileSchema } from '../../src/enzo/simulate/machine-file.js';
import { enzoTest } from '../support/command.js';
import { projectRoot } from '../support/folders.js';

const read = (file) => readFileSync(`${projectRoot}/${file}`, 'utf8');

/** A line for each member of a schema, with its type and its values. */
function members(schema, at) {
  const options = [schema, ...(schema.anyOf ?? [])];
  return options.flatMap((one) => [
    ...(one.enum ?? [one.const ?? one.type])
      .filter((it) => it && it !== 'object')
      .map((it) => `${at} ${it}`),
    ...Object.entries(one.properties ?? {}).flatMap(([name, inner]) =>
      members(inner, `${at}.${name}`),
    ),
    ...(one.items?.properties ? members(one.items, `${at}[]`) : []),
  ]);
}

function customTestApi() {
  const { statements } = ts.createSourceFile(
    '',
    read('types/custom-test.d.ts'),
    ts.ScriptTarget.Latest,
  );
  return statements
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ name, members: parts }) =>
      parts.map((part) => `api ${name.text}.${part.name.text}`),
    );
}

test('what was released is still there unless the changelog names it, and what is new is listed', async () => {
  const action = parse(read('action.yml'));
  const commands = (await enzoTest(['--help'])).stdout.split('Commands:')[1].split('\n\n')[0];
  const present = [
    ...commands.match(/(?<=^ {2})\w+/gm).map((name) => `command ${name}`),
    ...optionsOf(OPTIONS, 'flag').flatMap(([name, { short, aliases = [], kind }]) => [
      ...[name, ...aliases].map((spelling) => `flag --${spelling}`),
      ...(short ? [`flag -${short}`] : []),
      ...(kind.choices ?? []).map((choice) => `flag --${name}=${choice}`),
    ]),
    ...optionsOfFile('project').map((name) => `setting ${name}`),
    ...Object.keys(action.inputs).map((name) => `input ${name}`),
    ...Object.keys(action.outputs).map((name) => `output ${name}`),
    ...Object.entries(EXIT).map(([name, status]) => `exit ${name} ${status}`),
    ...members(z.toJSONSchema(resultsSchema), 'results'),
    ...members(z.toJSONSchema(machineFileSchema, { io: 'input' }), 'machine'),
    ...readdirSync(`${projectRoot}/machines`).map((file) => `machines/${file}`),
    ...customTestApi(),
  ];
  const released = read('__tests__/released/surface.txt').trim().split('\n');
  // A line is a kind and a name, and then perhaps a type.
  const isInChangelog = (line) =>
    read('CHANGELOG.md').includes(`\`${line.split(' ')[1] ?? line}\` is removed`);
  expect({
    lost: released.filter((line) => !present.includes(line) && !isInChangelog(line)),
    unlisted: [...new Set(present)].filter((line) => !released.includes(line)),
  }).toEqual({ lost: [], unlisted: [] });
});
