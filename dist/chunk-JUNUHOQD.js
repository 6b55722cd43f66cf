import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  isTestScript,
  missingDataFiles,
  namedDataFiles,
  testFiles
} from "./chunk-HX6NT7IW.js";
import {
  packageFile
} from "./chunk-FOKOIQGK.js";
import {
  decodeText,
  keysOf,
  numberOf,
  parameterText,
  valueOf
} from "./chunk-IJ7RXSIY.js";
import {
  NOT_FOUND,
  childEnvironment,
  tryCommand
} from "./chunk-Q45NWJVV.js";
import {
  digestOf,
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import {
  statIfThere
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError
} from "./chunk-QVNYQHTX.js";

// src/enzo/catalog/initial-conditions.ts
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
var PARTICLE_FILES = { p: "Position", v: "Velocity", m: "Mass", t: "Type" };
async function initialConditionsOf(test) {
  const inits = await chooseInitsFile(test);
  if (!inits) return void 0;
  const text = await parameterText(test);
  const grid = test.smoke?.probe?.set.TopGridDimensions;
  const needsRing = keysOf(test).ring ?? numberOf(text, "ParallelParticleIO") > 0;
  return {
    inits,
    overrides: grid ? { GridDims: grid, ParticleDims: grid, MaxDims: grid } : void 0,
    ring: needsRing ? ringArguments(text) : void 0
  };
}
async function unobtainableFiles(test) {
  const missing = await missingDataFiles(test);
  const inits = await chooseInitsFile(test).catch(() => void 0);
  if (!inits) return missing;
  const words = decodeText(await readFile(path.join(test.folder, inits))).split(/[\s=]+/);
  return missing.filter((file) => !words.includes(file));
}
async function chooseInitsFile(test) {
  const asked = keysOf(test).inits;
  if (asked === false) return void 0;
  const names = await readdir(test.folder);
  const present = names.filter((name) => /^[^.].*\.inits$/.test(name));
  const wanted = typeof asked === "string" ? asked : `${test.stem}.inits`;
  const isLone = typeof asked !== "string" && present.length === 1;
  const found = isLone ? present[0] : names.find((name) => name === wanted);
  if (asked === null) return found && await lacksInitialConditions(test) ? found : void 0;
  if (found) return found;
  throw new ExpectedError(
    `run/${test.home} has no file ${wanted}, which its test asks inits to read.`,
    "Name a file of the test's folder, as in inits = 'NAME.inits'."
  );
}
async function lacksInitialConditions(test) {
  const missing = await missingDataFiles(test);
  const named = await namedDataFiles(test);
  return named.some(({ file, isTable }) => !isTable && missing.includes(file));
}
function ringArguments(parameters) {
  const files = Object.entries(PARTICLE_FILES).flatMap(([letter, kind]) => {
    const file = valueOf(parameters, `CosmologySimulationParticle${kind}Name`);
    return file ? { letter, file } : [];
  });
  if (files.length === 0) return void 0;
  return [files.map(({ letter }) => letter).join(""), ...files.map(({ file }) => file)];
}

// src/compare/scripts/python.ts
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

// src/compare/scripts/test-scripts.ts
import path3 from "node:path";

// src/compare/scripts/script.ts
import { readFile as readFile2 } from "node:fs/promises";
import path2 from "node:path";

// src/compare/scripts/covered.ts
var COVERED = [
  // Their bounds and exact solutions are built-in checks; the rest compares stored fields with gold.
  ["ShockInABox", "c2f16ff29cf7a7e39f9034e9bc1b8136"],
  // test_shockinabox.py
  ["SodShockTube", "dc2419db04f88c18a16412785a9be782"],
  // test_sod.py
  ["Toro-1-ShockTube", "25528c4492d48bd34150813f458c7952"],
  // test_toro1.py
  ["Toro-1-ShockTubeAMR", "e71bcb6e9a8deb137b88973cb0f7e4d3"],
  // test_toro1_amr.py
  ["Toro-2-ShockTube", "ef9daa1fc7e16b2993848acc4f56aa96"],
  // test_toro2.py
  ["Toro-2-ShockTubeAMR", "6d8e3cccf660e33098e1d3d4610673ac"],
  // test_toro2_amr.py
  ["Toro-3-ShockTube", "b69fa6e1e6cfd1d5e06bbfb609352f7c"],
  // test_toro3.py
  ["Toro-3-ShockTubeAMR", "f65bb671fafbef38537161fcfc3fb41d"],
  // test_toro3_amr.py
  ["Toro-4-ShockTube", "ad12d366664b9eccc00b884604f16727"],
  // test_toro4.py
  ["Toro-4-ShockTubeAMR", "a12cf3e88afbffc3a394aafc1b588120"],
  // test_toro4_amr.py
  ["Toro-5-ShockTube", "1513ed4cd807a59f1a81c31b83d5dcf8"],
  // test_toro5.py
  ["Toro-5-ShockTubeAMR", "a8aa08d8036d4745ffaea45c596e821c"],
  // test_toro5_amr.py
  ["Toro-6-ShockTube", "261b9948662593c43f40fb4cd42987ea"],
  // test_toro6.py
  ["Toro-7-ShockTube", "a9ace06bac4c26e7f0f5636051b90002"],
  // test_toro7.py
  ["MHDCTOrszagTang", "efd57931d73f6107242ad65848974daa"],
  // test_DivB_CT.py
  ["MHDCTOrszagTangAMR", "e3c207aab739a1603519612382029360"],
  // test_DivB_CT.py
  // They compare stored fields and output times with gold.
  ["CoolingTest_Cloudy", "8c0d4e1e7ead2e30ce07ac1bfcf3d1d5"],
  // test_cooling.py
  ["CoolingTest_Grackle", "8c0d4e1e7ead2e30ce07ac1bfcf3d1d5"],
  // test_cooling.py
  ["CoolingTest_JHW", "8c0d4e1e7ead2e30ce07ac1bfcf3d1d5"],
  // test_cooling.py
  ["OneZoneFreefallTest", "c07f33136760283a596feafd345f9b95"],
  // test_freefall.py
  ["AMRZeldovichPancake", "97d42626581e6b5daa40e940d4c1af7c"],
  // test_almost_standard.py
  ["ZeldovichPancake", "7b4013dc31cf9f8fa6dcadca370c0f1d"],
  // test_almost_standard.py
  ["TestOrbit", "3d298d797320e2f65477881bd553ca01"],
  // test_orbit.py
  ["BrioWu-MHD-1D", "6edddab141d57968866bf3c6dafc1932"],
  // test_briowu.py
  ["MHD_Metal_Advection_CT", "c5d684629e8bd2b009e72c0608e11e32"],
  // test_metal.py
  ["MHD_Metal_Advection_Dedner", "c5d684629e8bd2b009e72c0608e11e32"],
  // test_metal.py
  ["MHD2DRotorTest", "ec54d1aabd2fa62e6153bf999535e776"],
  // test_almost_standard.py
  // They set no bound, and compare with gold only what follows from data that we compare in full:
  // image statistics, a front's position, masses, halos, profiles, or the gravity table's error.
  ["amr_nested_cosmology", "b135561e14e41b9e2c10b19a4a6bd12e"],
  // test_amr_nested_cosmology.py
  ["dm_only", "50caadd70badffe184807d6f5889e8f6"],
  // test_dm_only.py
  ["GravityTest", "73759f45fca29e5e660f7b1dc687a537"],
  // test_gravity.py
  ["FreeExpansion", "179cef26901215b71cc318fb93124b6c"],
  // test_free_expansion.py
  ["FreeExpansionAMR", "bead7e55d06668bda3f243ee0da39585"],
  // test_free_expansion.py
  ["NohProblem2D", "f5258864ea56a03845093fd9527381aa"],
  // test_noh2d.py
  ["NohProblem2DAMR", "bcd71e633db2b1a27f413bbf15142352"],
  // test_noh2damr.py
  ["NohProblem3D", "e75dec4f556f0eb0e9041e20494a2cfd"],
  // test_noh3d.py
  ["NohProblem3DAMR", "5f365bd1ca3325d0667d922dcb9b68f9"],
  // test_noh3damr.py
  ["MHD2DRotorTest", "c523c484799382d51dbb464ca4b8a810"],
  // test_rotor.py
  ["SedovBlast-MHD-2D-Fryxell", "8dae8720802289806023ea1db86c2c37"],
  // test_fryxell.py
  ["SedovBlast-MHD-2D-Gardiner", "65ebed61c44aa717cafd571c924b5e9e"],
  // test_gardiner.py
  ["PhotonShadowing", "2fc952960cc5c9742d4a54359d1da2a2"],
  // test_photonshadowing.py
  ["PhotonTest", "268a23febc9ca83b61472042824abeec"],
  // test_photontest.py
  ["PhotonTestAMR", "fabcd6c20314195f999a152cf4f651ad"],
  // test_amrphotontest.py
  // They check nothing, as they do not compile, use an undefined name, or only plot.
  ["amr_cosmology", "660636b4710312fa45a2f318a3935180"],
  // test_amr_cosmology.py
  ["RotatingCylinder", "a2d695a756afd09fd7738c52cd09d019"],
  // test_rotating_cylinder.py
  ["NFWCoolCoreCluster", "215c5ab0b913d709245aab8f8c5d98b8"]
  // make_plots.py
];
function isReplacedByBuiltIns(folderName, digest) {
  return COVERED.some(([name, start]) => name === folderName && digest.startsWith(start));
}

// src/compare/scripts/script.ts
function languageOf(file) {
  if (file.endsWith(".py")) return "Python";
  return /\.[mc]?js$/.test(file) ? "JavaScript" : void 0;
}
async function digestOfScript(file) {
  const bytes = await readFile2(file, "latin1");
  return digestOf(Buffer.from(bytes.replace(/^ï»¿/, "").replaceAll("\r\n", "\n"), "latin1"));
}
async function digestWithModules(script) {
  return digestOfValue(await Promise.all([script.path, ...script.modules].map(digestOfScript)));
}
async function readScripts(folder, scripts, files, runFolder = folder) {
  const read = async (file) => {
    const language = languageOf(file);
    const modules = files.filter((other) => language && languageOf(other) === language && !scripts.includes(other)).map((other) => path2.join(folder, other));
    const own = path2.join(folder, file);
    const imported = language === "JavaScript" ? await importsOf([own, ...modules], runFolder) : [];
    const script = { file, path: own, language, modules: [...modules, ...imported] };
    return {
      ...script,
      digest: await digestWithModules(script),
      covered: isReplacedByBuiltIns(path2.basename(folder), await digestOfScript(script.path))
    };
  };
  return Promise.all(scripts.map(read));
}
var RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?\/[^'"]+)['"]/g;
async function importsOf(modules, root) {
  const found = new Set(modules);
  for (const module of found) {
    for (const [, name = ""] of (await readFile2(module, "latin1")).matchAll(RELATIVE_IMPORT)) {
      const file = path2.resolve(path2.dirname(module), name);
      if (file.startsWith(`${root}/`) && (await statIfThere(file))?.isFile()) found.add(file);
    }
  }
  return [...found].slice(modules.length);
}

// src/compare/scripts/test-scripts.ts
async function describeScripts(test, all = false) {
  const typed = keysOf(test).answer_testing_script;
  const named = typed && path3.posix.normalize(typed);
  const files = await testFiles(test);
  const isAnothers = (file) => test.siblings?.some((stem) => file.startsWith(`${stem}__`));
  const own = files.filter((file) => file === named || isTestScript(file) && !isAnothers(file));
  const scripts = await readScripts(
    test.folder,
    own,
    files,
    test.folder.slice(0, -test.home.length - 1)
  );
  const isMissing = named && !files.includes(named);
  return {
    toRun: scripts.filter(({ covered }) => all || !covered),
    covered: scripts.filter(({ covered }) => !all && covered),
    warnings: isMissing ? [`${test.definition}: answer_testing_script names no file of the test: ${typed}.`] : []
  };
}
function scriptEvents(tests) {
  const covered = tests.flatMap(
    ({ home, scripts }) => scripts.covered.map(({ file }) => `run/${home}/${file}`)
  );
  const missing = tests.filter(({ scripts }) => scripts.warnings.length > 0).map((test) => `${test.name} (${keysOf(test).answer_testing_script})`);
  const events = [];
  if (covered.length > 0) {
    const text = `The built-in checks replace ${covered.length} of Enzo's own scripts. The option all-scripts runs them too.`;
    events.push({ kind: "detail", text: [text, ...covered].join("\n") });
  }
  if (missing.length > 0) {
    const text = `answer_testing_script names no file in the folder of ${missing.join(", ")}.`;
    events.push({ kind: "detail", text });
  }
  return events;
}

export {
  initialConditionsOf,
  unobtainableFiles,
  DEFAULT_PYTHON,
  bridgeCommand,
  scriptEnvironment,
  pythonProblem,
  digestWithModules,
  describeScripts,
  scriptEvents
};
