import path from 'node:path';
import { parseProbes, PROBES_FILE } from '../enzo/catalog/probes-file.js';
import { ExpectedError, orProblem } from '../system/errors.js';
import { unlessMissing, writeAtomically } from '../system/files.js';
import { readTypedText, TYPED_FILE_LIMIT } from '../system/typed-text.js';

const HEADER = `# Probes: existing problems with a few parameters changed, which the smoke suite runs.
# \`enzo-test explore\` adds to this file, and you may edit it.
`;

/** Appends, so that the file's comments stay. Where that would spoil it, the probes go to `aside`. */
export async function addProbes(root: string, probes: string, aside: string): Promise<void> {
  const file = path.join(root, PROBES_FILE);
  const before = (await unlessMissing(readTypedText(file, PROBES_FILE))) ?? HEADER;
  const text = `${before.trimEnd()}\n\n${probes}`;
  const parsed = await orProblem(Promise.resolve(text).then(parseProbes));
  if (Array.isArray(parsed) && Buffer.byteLength(text) <= TYPED_FILE_LIMIT)
    return writeAtomically(file, text);
  const copy = path.join(aside, path.basename(PROBES_FILE));
  await writeAtomically(copy, probes);
  const why = Array.isArray(parsed) ? `It would pass ${TYPED_FILE_LIMIT} bytes.` : parsed.message;
  throw new ExpectedError(
    `The new probes cannot be appended to ${PROBES_FILE}. ${why}`,
    `They are in ${copy}. Copy those that you want.`,
  );
}
