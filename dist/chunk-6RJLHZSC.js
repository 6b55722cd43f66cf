import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/enzo/build/spec.ts
var plainBuild = (spec) => instrumented(spec, {});
function instrumented(spec, { instrument, counted }) {
  return "source" in spec ? { ...spec, instrument, counted } : spec;
}
function instrumentOf(spec) {
  return "source" in spec ? spec.instrument : void 0;
}

export {
  plainBuild,
  instrumented,
  instrumentOf
};
