import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { projectRoot, temporaryFolder } from './folders.js';

/** Real Enzo data, kept beside the project or where ENZO_TEST_RECORDINGS says. */
export const enzoData =
  process.env.ENZO_TEST_RECORDINGS ?? path.join(projectRoot, '..', 'shared', 'enzo');

if (!existsSync(enzoData)) throw new Error(`These tests need the recordings in ${enzoData}.`);

/** A checkout whose enzo.exe plays a recording back; the raw runs are in its `.recorded`. */
export function playbackCheckout(recording) {
  const checkout = path.join(temporaryFolder(), recording);
  execFileSync(path.join(enzoData, 'checkout'), [checkout, recording]);
  return checkout;
}
