// Builds dist/, which is committed because an Action runs without an install step.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { bundledLicences } from './bundled-licences.js';
import { unpackWasm } from './unpack-wasm.js';

const entryPoints = {
  cli: 'src/cli.ts',
  action: 'src/action.ts',
  reaper: 'src/system/reaper.ts',
  worker: 'src/execute/workers/worker.ts',
  'javascript-host': 'src/compare/scripts/javascript-host.ts',
  'demo-hdf5': 'src/cli/demo/hdf5-library.ts',
};

rmSync('dist', { recursive: true, force: true });
const program = await build({
  entryPoints,
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // Keeps the paths in the bundle's comments the same where node_modules is a link.
  preserveSymlinks: true,
  // Bundled CommonJS libraries expect require(), __filename and __dirname.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  plugins: [unpackWasm],
  define: { __filename: 'import.meta.filename', __dirname: 'import.meta.dirname' },
  metafile: true,
  logLevel: 'warning',
});
cpSync('src/compare/scripts/python', 'dist/python', {
  recursive: true,
  filter: (file) => !file.includes('__pycache__'),
});

cpSync('src/enzo/simulate/stack-trace.c', 'dist/stack-trace.c');
cpSync('src/enzo/code/recorder.c', 'dist/recorder.c');
cpSync('node_modules/iced-x86/iced_x86_bg.wasm', 'dist/iced_x86_bg.wasm');

// The script and the styles that report.html inlines.
const page = await build({
  entryPoints: ['src/report/page/page.ts', 'src/report/page/page.css'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  target: 'es2022',
  metafile: true,
  logLevel: 'warning',
});

writeFileSync('dist/licences.txt', bundledLicences([program, page]));
