import { expect, test } from '@jest/globals';
import { describeTest } from '../../src/report/details.js';
import { mainFindingOf } from '../../src/report/headline.js';
import { findingsSection } from '../../src/report/markdown/findings.js';
import { testResult } from '../support/results.js';

const checks = [{ name: 'Density', field: 'Density', passed: false, basis: 'gold', error: 0.1 }];
const closer = { quantity: 'density', gold: 0.2, new: 0.15 };
const further = { quantity: 'pressure', gold: 0.2, new: 0.3 };
const row = (...accuracy) => testResult('Tube', 'failed', { checks, accuracy });

test('the terminal and the comment say whether a change is closer to the exact solution', () => {
  for (const text of [
    describeTest(row(closer, further)).join(),
    findingsSection(row(closer, further)),
  ]) {
    expect(text).toContain('Closer to the exact solution than gold: density by 25%');
    expect(text).toContain('Further from the exact solution than gold: pressure by 50%');
  }
});

test('a finding says so only where all quantities agree', () => {
  expect(mainFindingOf(row(closer))).toBe(
    'Density is off by 0.1 relative to gold; closer to the exact solution than gold',
  );
  expect(mainFindingOf(row(closer, further))).toBe('Density is off by 0.1 relative to gold');
});
