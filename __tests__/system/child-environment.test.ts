import { expect, test } from '@jest/globals';
import { variablesNamedIn } from '../../src/system/child-environment.js';

test("a source names variables of the environment, but never the shell's own", () => {
  const env = { TABLE: 'a', UNNAMED: 'b', _: '/usr/bin/nohup', PWD: '/here' };
  expect(variablesNamedIn('getenv("TABLE"); strcat(name, "_"); "$PWD"', env)).toEqual(['TABLE']);
});
