import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  PROBES_FILE,
  parseProbes
} from "./chunk-X6GMGL5F.js";
import {
  TYPED_FILE_LIMIT,
  readTypedText
} from "./chunk-IJ7RXSIY.js";
import {
  unlessMissing,
  writeAtomically
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  orProblem
} from "./chunk-QVNYQHTX.js";

// src/cli/add-probes.ts
import path from "node:path";
var HEADER = `# Probes: existing problems with a few parameters changed, which the smoke suite runs.
# \`enzo-test explore\` adds to this file, and you may edit it.
`;
async function addProbes(root, probes, aside) {
  const file = path.join(root, PROBES_FILE);
  const before = await unlessMissing(readTypedText(file, PROBES_FILE)) ?? HEADER;
  const text = `${before.trimEnd()}

${probes}`;
  const parsed = await orProblem(Promise.resolve(text).then(parseProbes));
  if (Array.isArray(parsed) && Buffer.byteLength(text) <= TYPED_FILE_LIMIT)
    return writeAtomically(file, text);
  const copy = path.join(aside, path.basename(PROBES_FILE));
  await writeAtomically(copy, probes);
  const why = Array.isArray(parsed) ? `It would pass ${TYPED_FILE_LIMIT} bytes.` : parsed.message;
  throw new ExpectedError(
    `The new probes cannot be appended to ${PROBES_FILE}. ${why}`,
    `They are in ${copy}. Copy those that you want.`
  );
}

export {
  addProbes
};
