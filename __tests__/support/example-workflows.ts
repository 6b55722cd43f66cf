import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { projectRoot } from './folders.js';

/** What one job of a workflow to copy gives the Action. */
export function exampleInputs(file, job = 0) {
  const text = readFileSync(path.join(projectRoot, 'examples', 'workflows', file), 'utf8');
  const { steps } = Object.values(parse(text).jobs)[job];
  return steps.find(({ uses }) => uses === 'enzo/test-suite@v1').with;
}
