import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  isInput,
  parameterText
} from "./chunk-BSFRWGEN.js";
import {
  packageFile
} from "./chunk-MPTOF64U.js";
import {
  NOT_FOUND,
  childEnvironment,
  tryCommand
} from "./chunk-C5VEO4UG.js";
import {
  exists,
  listFiles,
  unlessMissing
} from "./chunk-XZHFR6LY.js";

// src/scripts/python.ts
var DEFAULT_PYTHON = "python3";
function bridgeCommand(python, argument) {
  return [python, packageFile("dist", "python", "bridge.py"), argument];
}
function scriptEnvironment() {
  return childEnvironment({ PYTHONDONTWRITEBYTECODE: "1", PYTHONOPTIMIZE: "", MPLBACKEND: "Agg" });
}
async function pythonProblem(python = DEFAULT_PYTHON) {
  const { exitCode, stderr } = await tryCommand(bridgeCommand(python, "--probe"), {
    env: scriptEnvironment()
  });
  if (exitCode === 0) return void 0;
  const cause = exitCode === NOT_FOUND ? `${python} was not found` : `${python} cannot load them (${stderr.trim().split("\n").at(-1)})`;
  return {
    message: `Python scripts need yt and h5py, and ${cause}.`,
    fault: "machine",
    remedy: "Install them, as with `conda install -c conda-forge yt h5py`, or name a Python that has them with the option python."
  };
}

// src/catalog/data-files.ts
import { readdir } from "node:fs/promises";
import path from "node:path";
var NAMES_A_FILE = /^(grackle_data_file|\w*(?:File|Filename|FileName|Paramfile|Table)|CosmologySimulation\w+Name)[ \t]*=[ \t]*(?!\/\/)([^\s#]+)/gm;
async function namedDataFiles(test) {
  return [...(await parameterText(test)).matchAll(NAMES_A_FILE)].map(([, parameter = "", file = ""]) => ({ file, isTable: /grackle|Cloudy/.test(parameter) })).filter(({ file }) => Number.isNaN(Number(file)));
}
var standsFor = (name, file) => name === file || name.startsWith(`${file}.`);
async function missingDataFiles(test) {
  const present = [...await readdir(test.folder), ...test.data?.keys() ?? []];
  const missing = /* @__PURE__ */ new Set();
  for (const { file } of await namedDataFiles(test)) {
    if (!present.some((name) => standsFor(name, file)) && !await exists(path.resolve(test.folder, file)))
      missing.add(file);
  }
  return [...missing];
}
async function withDataFrom(bare, folders, twin) {
  let test = bare;
  for (const folder of folders)
    test = await withWholeFolder(test, path.join(folder, path.basename(test.id)));
  for (const folder of twin ? [twin, ...folders] : folders) {
    const missing = await missingDataFiles(test);
    const names = missing.length > 0 ? await unlessMissing(readdir(folder)) ?? [] : [];
    test = await withFiles(
      test,
      folder,
      names.filter((name) => missing.some((file) => standsFor(name, file)))
    );
  }
  return test;
}
async function withWholeFolder(test, folder) {
  return withFiles(test, folder, await listFiles(folder));
}
async function withFiles(test, folder, files) {
  const data = new Map(test.data);
  for (const file of files.filter((name) => isInput(test, name) && !data.has(name))) {
    if (!await exists(path.join(test.folder, file))) data.set(file, path.join(folder, file));
  }
  return { ...test, data };
}

export {
  DEFAULT_PYTHON,
  bridgeCommand,
  scriptEnvironment,
  pythonProblem,
  namedDataFiles,
  missingDataFiles,
  withDataFrom,
  withWholeFolder
};
