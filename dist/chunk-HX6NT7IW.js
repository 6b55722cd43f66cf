import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  assignmentsOf,
  keysOf,
  parameterText
} from "./chunk-IJ7RXSIY.js";
import {
  digestOfFile,
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import {
  exists,
  listFiles,
  statIfThere,
  unlessMissing
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError
} from "./chunk-QVNYQHTX.js";

// src/enzo/catalog/inputs.ts
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
var LEFT_BY_A_RUN = ["RunFinished", "OutputLog", "estd.out", "enzo.exe", "__pycache__"];
var OUTPUT_FOLDER = /^\w+\d{4}$/;
var DEEPEST_FOLDER = 16;
function isTestScript(file) {
  return /^[^/]*test_[^/]*\.py$/.test(file);
}
function isReadOnlyByUs(test, file) {
  return /\.enzotest$|\.checks\.yml$/.test(file) || isTestScript(file) || file === keysOf(test).answer_testing_script;
}
async function testFiles(test) {
  const log = await unlessMissing(readFile(path.join(test.folder, "OutputLog"), "utf8"));
  const outputs = [...(log ?? "").matchAll(/^DATASET WRITTEN +(?:\.\/)?([^/\s]+)\//gm)];
  const leftOut = /* @__PURE__ */ new Set([...LEFT_BY_A_RUN, ...outputs.map((match) => match[1])]);
  async function below(folder, depth) {
    const files = [];
    const names = (await readdir(path.join(test.folder, folder))).sort();
    if (OUTPUT_FOLDER.test(folder) && names.some((name) => name.includes(".hierarchy"))) return [];
    for (const name of names) {
      const file = path.posix.join(folder, name);
      if (leftOut.has(file) || name.startsWith(".")) continue;
      const status = await statIfThere(path.join(test.folder, file));
      if (!status || depth > DEEPEST_FOLDER) {
        throw new ExpectedError(
          `run/${test.home}/${file} is a broken symlink.`,
          "Repair the symlink, or remove it."
        );
      }
      if (status.isDirectory()) files.push(...await below(file, depth + 1));
      else if (status.isFile()) files.push(file);
    }
    return files;
  }
  return below("", 0);
}
function isInput(test, file) {
  return !LEFT_BY_A_RUN.includes(file) && !file.startsWith(".") && !isReadOnlyByUs(test, file);
}
async function runFiles(test, sideFiles) {
  const written = sideFiles.map((name) => path.posix.normalize(name));
  const own = (await testFiles(test)).map((file) => [
    file,
    path.join(test.folder, file)
  ]);
  return [...own, ...test.data ?? []].filter(([name]) => !written.includes(name) && !written.includes(name.replace(/\d{4}$/, ""))).sort(([a], [b]) => a < b ? -1 : 1);
}
function digestInputs(test, files, more) {
  const { parameterFile: start } = test;
  return digestOfValue({ files, start, download: keysOf(test).hub_download, ...more });
}

// src/enzo/catalog/data-files.ts
import { readdir as readdir2 } from "node:fs/promises";
import path2 from "node:path";
var NAMES_A_FILE = /^(grackle_data_file|\w*(?:File|Filename|FileName|Paramfile|Table)|CosmologySimulation\w+Name)[ \t]*=[ \t]*(?!\/\/)([^\s#]+)/gm;
async function namedDataFiles(test) {
  return [...(await parameterText(test)).matchAll(NAMES_A_FILE)].map(([, parameter = "", file = ""]) => ({ file, isTable: /grackle|Cloudy/.test(parameter) })).filter(({ file }) => Number.isNaN(Number(file)));
}
var standsFor = (name, file) => name === file || name.startsWith(`${file}.`);
async function digestOutsideFiles(parameters) {
  const digests = [];
  for (const [name, value] of assignmentsOf(parameters)) {
    const [named = ""] = value.split(/\s/);
    if (!path2.isAbsolute(named) || /(Dir|DirName|DumpName)$/.test(name)) continue;
    const folder = path2.dirname(named);
    const beside = (await readdir2(folder).catch(() => [])).map((one) => path2.join(folder, one));
    for (const file of beside.filter((one) => standsFor(one, path2.normalize(named))))
      if ((await statIfThere(file))?.isFile()) digests.push([file, await digestOfFile(file)]);
  }
  return digests.length > 0 ? Object.fromEntries(digests) : void 0;
}
async function missingDataFiles(test) {
  const present = [...await readdir2(test.folder), ...test.data?.keys() ?? []];
  const missing = /* @__PURE__ */ new Set();
  for (const { file } of await namedDataFiles(test)) {
    if (!present.some((name) => standsFor(name, file)) && !await exists(path2.resolve(test.folder, file)))
      missing.add(file);
  }
  return [...missing];
}
async function withDataFrom(bare, folders, twin) {
  let test = bare;
  for (const folder of folders)
    test = await withWholeFolder(test, path2.join(folder, path2.basename(test.home)));
  for (const folder of twin ? [twin, ...folders] : folders) {
    const missing = await missingDataFiles(test);
    const names = missing.length > 0 ? await unlessMissing(readdir2(folder)) ?? [] : [];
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
    if (!await exists(path2.join(test.folder, file))) data.set(file, path2.join(folder, file));
  }
  return { ...test, data };
}

export {
  isTestScript,
  isReadOnlyByUs,
  testFiles,
  runFiles,
  digestInputs,
  namedDataFiles,
  digestOutsideFiles,
  missingDataFiles,
  withDataFrom,
  withWholeFolder
};
