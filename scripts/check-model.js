// node scripts/check-model.js HISTORIES [SEED] [FAULT...]: the long form of warm-and-cold.test.ts.
// It plants each fault in turn, and expects the model to find it. A fault is one of those below,
// or the name of a member of a spec, which is then left out of the key.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';

const [numRuns, seed = 1] = process.argv.slice(2, 4).map(Number);
const faults = process.argv.slice(4);
if (!(numRuns > 0)) {
  console.error('Give the number of histories, and then any seed and faults to plant.');
  process.exit(2);
}

/** Each as edits of the source: a file, some text in it, and what replaces that. */
const FAULTS = {
  'known-by-gold-alone': [
    ['judge/variants.ts', '[...knownAt(own, base)].filter', '[...atGold].filter'],
    ['judge/variants.ts', 'own.gaps.size > 0 ||', 'true ||'],
  ],
  'known-after-one-run': [
    ['judge/variants.ts', 'known.has(fault)).length > 1', 'known.has(fault)).length > 0'],
  ],
  'skipped-after-one-run': [
    ['plan/repeats.ts', 'attempt === ATTEMPTS.length', 'true'],
    ['commands/suite/test-checkout.ts', "old && 'problem' in old.lack", 'old'],
  ],
};

const withoutMember = (member) => [
  [
    'store/key.ts',
    'KEY_VERSION, spec',
    `KEY_VERSION, JSON.parse(JSON.stringify(spec, (name, part) => name === '${member}' ? undefined : part))`,
  ],
];

async function checkWith(edits, options) {
  const edited = (file) =>
    edits
      .filter(([name]) => file.endsWith(`src/${name}`))
      .reduce(
        (text, [, from, to]) => {
          if (!text.includes(from)) throw new Error(`${file} no longer holds ${from}.`);
          return text.replace(from, to);
        },
        readFileSync(file, 'utf8'),
      );
  const folder = mkdtempSync(path.join(tmpdir(), 'enzo-test-check-model-'));
  const outfile = path.join(folder, 'property.mjs');
  await build({
    entryPoints: ['__tests__/support/model/property.ts'],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['h5wasm/node'],
    define: {
      __filename: 'import.meta.filename',
      __dirname: 'import.meta.dirname',
      // The package's own files are found from here.
      'import.meta.url': JSON.stringify(import.meta.url),
    },
    banner: {
      js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
    },
    plugins: [
      {
        name: 'planted-fault',
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.ts$/ }, ({ path: file }) => ({
            loader: 'ts',
            contents: edited(file),
          })),
      },
    ],
  });
  const { checkHistories } = await import(outfile);
  rmSync(folder, { recursive: true });
  return checkHistories({ seed, numRuns, ...options });
}

if (faults.length === 0) {
  const { failure, cause, count, seen } = await checkWith([]);
  console.log(...(failure ? [failure, cause] : [`${count} histories hold.`, seen]));
  process.exitCode = failure ? 1 : 0;
}
for (const fault of faults) {
  const { failure, cause, count } = await checkWith(FAULTS[fault] ?? withoutMember(fault), {
    endOnFailure: true,
  });
  console.log(
    `${fault}: ${failure ? `found in history ${count}. ${cause.message.split('\n')[0]}` : `not found in ${count}`}`,
  );
  if (!failure) process.exitCode = 1;
}
