import { execFileSync } from 'node:child_process';
import { build } from '../../src/enzo/build/build.js';
import { ObjectCache } from '../../src/enzo/build/object-cache.js';
import { prepareBuild } from '../../src/enzo/build/prepare.js';
import { restoreProduct } from '../../src/enzo/build/product.js';
import { BUILD_TOOLS } from '../../src/enzo/build/tools.js';
import { plainCheckout } from '../../src/enzo/checkout/plain.js';
import { OutsideFiles } from '../../src/store/outside-files.js';
import { Store } from '../../src/store/store.js';
import { childEnvironment } from '../../src/system/child-environment.js';
import { temporaryFolder, writeFiles } from './folders.js';

/** Enzo's makefile in small. `more` comes after its variables. */
export const makefile = (objects, more = '') => `CXX = g++
FC = gfortran
OBJECTS = ${objects}
${more}
enzo.exe: $(OBJECTS)
\t$(CXX) $(LDFLAGS) -o $@ $(OBJECTS) $(LIBS)
%.o: %.C
\t@echo Compiling $<
\t$(CXX) $(CXXFLAGS) -c -o $@ $<
%.o: %.F90
\t@echo Compiling $<
\t$(FC) $(FFLAGS) -c -o $@ $<
%.o: %.f90
\t@echo Compiling $<
\t$(FC) $(FFLAGS) -c -o $@ $<
show-flags:
\t@echo 'CXX = $(CXX)'
show-config machine-here:
\t@true
`;

/** Builds as a command does, with one store. Each call has a new checkout, of these files of src/enzo. */
export function building() {
  const storeFolder = temporaryFolder();
  const store = new Store([storeFolder], (text) => {
    throw new Error(text);
  });
  async function buildOf(files, env = {}) {
    const root = temporaryFolder();
    writeFiles(`${root}/src/enzo`, { 'Make.mach.here': '', ...files });
    const compiled = [];
    const builder = {
      ...{ store, tools: BUILD_TOOLS, outside: new OutsideFiles(), processor: 'any', jobs: 2 },
      env: childEnvironment(env),
      scratch: temporaryFolder(),
      signal: new AbortController().signal,
      listen: ({ kind, name }) => kind === 'progress' && compiled.push(name),
    };
    const prepared = await prepareBuild(plainCheckout(root), {}, builder);
    const product =
      (await restoreProduct(prepared.spec, 'enzo', builder)) ??
      (await build(prepared, 'enzo', builder, { title: 'Enzo' }));
    return {
      ...product,
      spec: prepared.spec,
      variables: prepared.variables,
      compiled: compiled.sort(),
      layout: (await product.contents()).layout,
      bytesOf: async ({ key }) => (await new ObjectCache(store).filesOf(key))?.[0],
      prints: () => execFileSync(product.file, { encoding: 'utf8' }).trim(),
    };
  }
  return Object.assign(buildOf, { storeFolder });
}
