// What the scripts that generate files from src/ share.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { format, resolveConfig } from 'prettier';

/** The exports of some TypeScript files. */
export async function importSource(files) {
  const { outputFiles } = await build({
    stdin: {
      contents: files.map((file) => `export * from './${file}';`).join('\n'),
      resolveDir: '.',
    },
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
    // Some libraries are CommonJS, and ask for Node's own modules.
    banner: {
      js: `import { createRequire } from 'node:module'; const require = createRequire(${JSON.stringify(import.meta.url)});`,
    },
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** Writes `{ path: text }`. With --check it writes nothing, and fails if a file is out of date. */
export async function writeGenerated(files, script) {
  for (const [filepath, text] of Object.entries(files)) {
    const fresh = await format(text, { ...(await resolveConfig(filepath)), filepath });
    if (!process.argv.includes('--check')) {
      writeFileSync(filepath, fresh);
    } else if (readFileSync(filepath, 'utf8') !== fresh) {
      console.error(`${filepath} is out of date. Run: node scripts/${script}`);
      process.exitCode = 1;
    }
  }
}
