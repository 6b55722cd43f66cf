import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/enzo/build/context.ts
var SOURCE_FOLDER = "src/enzo";
var EXECUTABLE = `${SOURCE_FOLDER}/enzo.exe`;
function makeEnvironment(env) {
  return { ...env, MAKEFLAGS: "", MFLAGS: "", MAKELEVEL: "" };
}

export {
  SOURCE_FOLDER,
  EXECUTABLE,
  makeEnvironment
};
