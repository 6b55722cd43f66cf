import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  reviewScripts,
  showHealthChecks
} from "./chunk-TTJQUSRM.js";
import {
  goldStandards
} from "./chunk-RHDVZ2XA.js";
import {
  BuildTree,
  COMPILERS,
  LINKED_LIBRARIES,
  allowedCores,
  configure,
  fingerprintToolchain,
  hasHeader,
  isTurnedOn,
  linkedName,
  loadMachine,
  ownRequest,
  programsOf,
  readConfiguration,
  readSource,
  requestedBuild
} from "./chunk-S75FUKE2.js";
import {
  openCheckout
} from "./chunk-TRMKAETW.js";
import "./chunk-BSGU5Z2R.js";
import "./chunk-6RJLHZSC.js";
import {
  unobtainableFiles
} from "./chunk-JUNUHOQD.js";
import {
  withDataFrom
} from "./chunk-HX6NT7IW.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-7BIHKXCU.js";
import {
  readCatalog
} from "./chunk-X6GMGL5F.js";
import "./chunk-Z5K5MNPU.js";
import "./chunk-LNV4JN4D.js";
import "./chunk-WQG6DD3V.js";
import {
  EXECUTABLE,
  LIBRARIES,
  SOURCE_FOLDER,
  describeValue,
  freeBytes,
  keysOf,
  librariesNeededBy,
  orQuickSuite,
  selectTests
} from "./chunk-IJ7RXSIY.js";
import "./chunk-QDJ4T3YQ.js";
import "./chunk-2LS5ECSO.js";
import {
  findProgram
} from "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-EHKDHENF.js";
import {
  exists,
  remove
} from "./chunk-IXUSC5PU.js";
import {
  problemUnlessBug
} from "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";

// src/cli/doctor/machine.ts
import { constants } from "node:fs";
import { access } from "node:fs/promises";
import path2 from "node:path";

// src/enzo/build/health.ts
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
async function checkBuildTools(checkout, request, env) {
  const folder = await mkdtemp(path.join(tmpdir(), "enzo-test-doctor-"));
  try {
    const own = await ownRequest(checkout.root);
    const tree = await BuildTree.open(folder);
    const { root } = tree;
    tree.hold(await readSource(checkout), checkout.root);
    const configured = async (wanted2) => {
      await configure(root, wanted2, env);
      return readConfiguration(root, env);
    };
    const wanted = { ...request, machine: request.machine ?? own.machine, override: own.override };
    const configuration = await configured(wanted);
    const findings = [
      {
        subject: "make machine",
        state: "ok",
        detail: `${configuration.machine}, opt-${configuration.config.CONFIG_OPT}`
      },
      ...await checkCompilers(root, configuration, env)
    ];
    for (const library of LINKED_LIBRARIES) {
      const isOn = isTurnedOn(library, configuration.config);
      const turnedOn = isOn ? configuration : await configured({ settings: [`${library.setting}-yes`] });
      const found = await checkLibrary(root, library, turnedOn, isOn, env);
      const mayLack = request.withoutMissing && library.setting;
      findings.push(
        ...found.map(
          (one) => mayLack && one.state === "lacking" ? { ...one, state: "limited" } : one
        )
      );
    }
    return findings;
  } catch (error) {
    const problem = problemUnlessBug(error);
    return [
      { subject: "build", state: "lacking", detail: problem.message, remedy: problem.remedy }
    ];
  } finally {
    await remove(folder);
  }
}
async function checkCompilers(root, { flags, machine }, env) {
  const cwd = path.join(root, SOURCE_FOLDER);
  const versions = await fingerprintToolchain(flags, cwd, env);
  const findings = [];
  for (const name of [...COMPILERS, "LD"].filter((compiler) => compiler in flags)) {
    const found = flags[name] && await findProgram(flags[name].split(" ")[0], { cwd, env });
    const remedy = `Install the one that Make.mach.${machine} names (on Debian: g++ gfortran libopenmpi-dev).`;
    findings.push(
      found ? { subject: name, state: "ok", detail: versions[name] } : { subject: name, state: "lacking", detail: "not found", remedy }
    );
  }
  return findings;
}
async function checkLibrary(root, wanted, { flags, machine }, isOn, env) {
  const cwd = path.join(root, SOURCE_FOLDER);
  const { title, header, install, setting } = wanted;
  const name = linkedName(wanted, flags);
  if (!name && isOn) return [];
  const library = name && (await fingerprintToolchain(flags, cwd, env))[`lib${name}`];
  if (library && await hasHeader(root, wanted, flags, env)) {
    const detail2 = library.split(" ")[0];
    if (isOn) return [{ subject: title, state: "ok", detail: detail2 }];
    return [
      {
        subject: title,
        state: "limited",
        detail: `${detail2} is installed, but turned off`,
        remedy: `Build with --make-settings ${setting}-yes.`
      }
    ];
  }
  const remedy = [
    `Install it${install ? ` (on Debian: ${install})` : ""}, and give its path in ~/.enzo/Make.mach.${machine}.`,
    ...setting && isOn ? [`Or go without: --without ${setting}.`] : []
  ];
  const detail = `${library ? header : "the library"} is not found`;
  return [
    { subject: title, state: isOn ? "lacking" : "limited", detail, remedy: remedy.join(" ") }
  ];
}

// src/cli/doctor/machine.ts
var COMFORTABLE_BYTES = 2e9;
async function examineMachine(settings) {
  const findings = [
    {
      subject: "Node",
      state: "ok",
      detail: `${process.version}, with ${allowedCores()} cores to use`
    },
    ...describeSettings(settings),
    await checkProgram("git", "Install git; gold is made from the history.", "limited"),
    await checkFolder("output folder", settings["output-dir"], "--output-dir"),
    await checkFolder("store", settings.store, "--store")
  ];
  const attempt = async (subject, work) => {
    try {
      return await work();
    } catch (error) {
      const problem = problemUnlessBug(error);
      findings.push({ subject, state: "lacking", detail: problem.message, remedy: problem.remedy });
      return void 0;
    }
  };
  const checkout = await attempt("checkout", () => openCheckout(settings.repo));
  const machine = await attempt(
    "machine",
    () => loadMachine(settings.machine, { ...settings, root: checkout?.root })
  );
  if (machine) findings.push(...await checkMachine(machine));
  if (!checkout || !machine) return findings;
  findings.push(await checkHistory(checkout));
  const isBuilt = await exists(path2.join(checkout.root, EXECUTABLE));
  findings.push({
    subject: "executable",
    state: "ok",
    detail: isBuilt ? EXECUTABLE : "none yet; a run builds it"
  });
  const tools = await checkBuildTools(checkout, requestedBuild(settings, machine), machine.env);
  const tests = await attempt(
    "tests",
    async () => selectTests(await readCatalog(checkout.root), orQuickSuite(settings.selection))
  );
  for (const tool of tools)
    findings.push(
      await withDependants(
        isBuilt && tool.state === "lacking" ? { ...tool, state: "limited" } : tool,
        tests ?? []
      )
    );
  if (!tests) return findings;
  const python = (await reviewScripts(tests, settings)).filter(
    ({ subject }) => subject === "Python"
  );
  return [...findings, ...python, ...await checkTests(tests, settings["data-dir"])];
}
function describeSettings(settings) {
  const { given, sources } = settings;
  const names = [...given, ...Object.keys(sources)].filter((name) => settings[name] !== void 0).sort();
  return names.map((name) => {
    const value = settings[name];
    const text = name === "shard" ? Object.values(value).join("/") : describeValue(value);
    return { subject: name, state: "ok", detail: `${text}, from ${sources[name] ?? "a flag"}` };
  });
}
async function checkProgram(name, remedy, without, machine) {
  const found = await findProgram(name, { env: machine?.env });
  return found ? { subject: name, state: "ok", detail: found } : { subject: name, state: without, detail: "not on PATH", remedy };
}
function checkMachine(machine) {
  const remedy = `The machine ${machine.name} needs it. Install it, or choose another with --machine; local_nompi needs no MPI.`;
  const programs = programsOf(machine);
  return Promise.all(programs.map((name) => checkProgram(name, remedy, "lacking", machine)));
}
async function checkFolder(subject, folder, flag) {
  let nearest = folder;
  while (!await exists(nearest).catch(() => false)) nearest = path2.dirname(nearest);
  const remedy = `Choose another with ${flag}.`;
  const isWritable = await access(`${nearest}/.`, constants.W_OK).then(
    () => true,
    () => false
  );
  if (!isWritable)
    return { subject, state: "lacking", detail: `${folder} cannot be written`, remedy };
  const free = await freeBytes(nearest);
  const detail = free === void 0 ? folder : `${folder}, with ${(free / 1e9).toFixed(1)} GB free`;
  if ((free ?? Infinity) >= COMFORTABLE_BYTES) return { subject, state: "ok", detail };
  return {
    subject,
    state: "limited",
    detail,
    remedy: `Free some space, or pass --remove-passed. ${remedy}`
  };
}
async function checkHistory({ history, revision }) {
  const [tag] = history ? await goldStandards(history, revision) : [];
  if (tag) return { subject: "gold", state: "ok", detail: tag };
  return history ? {
    subject: "gold",
    state: "limited",
    detail: "no gold-standard-vN tag, so the base is gold",
    remedy: "If the project has such tags, fetch them."
  } : {
    subject: "gold",
    state: "limited",
    detail: "the checkout has no history",
    remedy: "Use a clone, or store answers with --answer-store."
  };
}
async function withDependants(finding, tests) {
  const library = Object.keys(LIBRARIES).find(
    (name) => LIBRARIES[name].title === finding.subject
  );
  if (!library || finding.state === "ok") return finding;
  let count = 0;
  for (const test of tests)
    if (!test.problem && (await librariesNeededBy(test)).includes(library)) count++;
  return { ...finding, detail: `${finding.detail}; needed by ${count} of the selected tests` };
}
async function checkTests(tests, dataFolders) {
  const findings = [
    tests.length > 0 ? { subject: "tests", state: "ok", detail: `${tests.length} selected` } : {
      subject: "tests",
      state: "lacking",
      detail: "none selected",
      remedy: "`enzo-test list` shows every test."
    }
  ];
  for (const test of tests) {
    const { id: subject, problem } = test;
    const missing = problem ? [] : await unobtainableFiles(await withDataFrom(test, dataFolders));
    if (problem)
      findings.push({ subject, state: "limited", detail: problem.message, remedy: problem.remedy });
    if (missing.length === 0) continue;
    const remedy = keysOf(test).hub_download ? "A run downloads these, if it can reach the hub." : `Put these in the test's folder, or name their folder with --data-dir.${test.smoke ? " Otherwise it is skipped if gold cannot run it, which is not red." : ""}`;
    findings.push({
      subject,
      state: "limited",
      detail: `its parameters name ${missing.join(", ")}, which cannot be found`,
      remedy
    });
  }
  return findings;
}

// src/cli/doctor/command.ts
async function doctor(settings) {
  return showHealthChecks(
    await examineMachine(settings),
    { ok: "ok", limited: "limited", lacking: "lacking" },
    {
      ok: "A run can start.",
      limited: "A run can start, within the limits above.",
      lacking: "A run cannot start yet."
    }
  );
}
export {
  doctor
};
