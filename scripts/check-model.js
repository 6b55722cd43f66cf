// node scripts/check-model.js SEQUENCES [SEED] [MEMBER...]: the long form of warm-and-cold.test.ts.
// With members of a spec, it leaves each out of the key in turn, and expects the property to fail.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';

const [numRuns, seed = 1] = process.argv.slice(2, 4).map(Number);
const members = process.argv.slice(4);
if (!(numRuns > 0)) {
  console.error('Give the number of sequences, and then any seed and members to leave out.');
  process.exit(2);
}

const forgetfulKey = {
  name: 'forgetful-key',
  setup: ({ onLoad }) =>
    onLoad({ filter: /store\/key\.ts$/ }, ({ path: file }) => ({
      loader: 'ts',
      contents: readFileSync(file, 'utf8').replace(
        'KEY_VERSION, spec',
        'KEY_VERSION, JSON.parse(JSON.stringify(spec, (name, part) => name === globalThis.leftOut ? undefined : part))',
      ),
    })),
};
const folder = mkdtempSync(path.join(tmpdir(), 'enzo-test-check-model-'));
const outfile = path.join(folder, 'property.mjs');
await build({
  entryPoints: ['__tests__/support/model/property.ts'],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  external: ['h5wasm/node'],
  define: { __filename: 'import.meta.filename', __dirname: 'import.meta.dirname' },
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  plugins: members.length > 0 ? [forgetfulKey] : [],
});
const { checkWarmAgainstCold } = await import(outfile);
rmSync(folder, { recursive: true });

if (members.length === 0) {
  const { failure, cause, sequences, seen } = await checkWarmAgainstCold({ seed, numRuns });
  console.log(...(failure ? [failure, cause] : [`${sequences} sequences hold.`, seen]));
  process.exitCode = failure ? 1 : 0;
}
for (const member of members) {
  globalThis.leftOut = member;
  const { failure, sequences } = await checkWarmAgainstCold({ seed, numRuns, endOnFailure: true });
  console.log(
    `Without ${member}: ${failure ? `fails at sequence ${sequences}` : `holds for all ${sequences}`}`,
  );
  if (!failure) process.exitCode = 1;
}
