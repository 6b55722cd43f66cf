import { transformSync } from 'esbuild';

/** Strips types as the bundler does. `npm run typecheck` checks them. */
export default {
  process(source, sourcefile) {
    const options = { loader: 'ts', format: 'esm', target: 'node20.11', sourcemap: 'inline' };
    return { code: transformSync(source, { ...options, sourcefile }).code };
  },
};
