import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

const OPENING = 'function findWasmBinary(){return ';
const CLOSING = '}function getBinarySync';

/**
 * h5wasm holds its WebAssembly as a string of 4 MB, which every thread would parse and decode as it
 * starts. This esbuild plugin moves it into a file of its own.
 */
export const unpackWasm = {
  name: 'unpack-wasm',
  setup(build) {
    build.onLoad({ filter: /h5wasm.*hdf5_util\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const [from, to] = [source.indexOf(OPENING) + OPENING.length, source.indexOf(CLOSING)];
      const decoder = /function binaryDecode\(.*?return o\}/.exec(source)?.[0];
      if (!decoder || from < OPENING.length || to < from) {
        throw new Error(
          'h5wasm packs its WebAssembly in a new way. Update scripts/unpack-wasm.js.',
        );
      }
      mkdirSync(build.initialOptions.outdir, { recursive: true });
      writeFileSync(
        `${build.initialOptions.outdir}/hdf5.wasm`,
        runInNewContext(`${decoder};${source.slice(from, to)}`),
      );
      const read = "readWasm(new URL('hdf5.wasm', import.meta.url))";
      return {
        contents: `import { readFileSync as readWasm } from 'node:fs';${source.slice(0, from)}${read}${source.slice(to)}`,
      };
    });
  },
};
