import type { TestCase } from '../catalog/catalog.js';
import { LIBRARIES, librariesNeededBy } from '../catalog/libraries.js';
import type { Parts } from '../results/origin.js';
import type { Run } from './run.js';

/**
 * Why a test cannot run with this build, if it cannot. The Action trusts only the workflow's word,
 * or a pull request could skip tests by turning their library off.
 */
export async function lackingLibrary(
  { settings }: Run,
  test: TestCase,
  config: Parts,
): Promise<string | undefined> {
  for (const library of await librariesNeededBy(test)) {
    const { title, setting } = LIBRARIES[library];
    const isKnownToLack = settings.surface === 'flag' && config[setting] === 'no';
    if (isKnownToLack || settings.without?.includes(library))
      return `It needs ${title}, which this build goes without.`;
  }
  return undefined;
}
