import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { projectRoot } from '../support/folders.js';
import { enzoData } from '../support/recordings.js';

test("the page on test_runner.py maps every flag in Enzo's manual", () => {
  const flags = new Set(
    readFileSync(`${enzoData}/../manual.txt`, 'utf8').match(/--[A-Za-z][\w-]+/g),
  );
  const page = readFileSync(`${projectRoot}/docs/from-test-runner.md`, 'utf8');
  expect(flags.size).toBeGreaterThan(40);
  expect([...flags].filter((flag) => !page.includes(`\`${flag}\``))).toEqual([]);
});
