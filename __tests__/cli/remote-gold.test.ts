import { expect, test } from '@jest/globals';
import { repositoryOf } from '../../src/cli/remote-gold.js';

test.each([
  ['https://github.com/some-lab/enzo-dev.git', 'some-lab/enzo-dev'],
  ['git@github.com:some-lab/enzo.dev', 'some-lab/enzo.dev'],
  ['ssh://git@github.com/some-lab/enzo-dev/', 'some-lab/enzo-dev'],
  ['https://example.org/github.com/some-lab/enzo-dev', undefined],
  ['/home/me/enzo-dev', undefined],
])('the remote %s is the repository %s', (address, repository) => {
  expect(repositoryOf(address)).toBe(repository);
});
