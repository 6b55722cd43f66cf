import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  showSuite
} from "./chunk-ATZF3OLZ.js";
import "./chunk-NJCVPGRA.js";
import "./chunk-GJ6KHA5K.js";
import "./chunk-ALZ7KWNB.js";
import "./chunk-OIINIEAP.js";
import "./chunk-36EPN22J.js";
import "./chunk-BNYSOFVM.js";
import "./chunk-RHDVZ2XA.js";
import "./chunk-H7AKI37A.js";
import "./chunk-S75FUKE2.js";
import "./chunk-TRMKAETW.js";
import "./chunk-3AZQQFS6.js";
import "./chunk-OHNT6KPH.js";
import "./chunk-BSGU5Z2R.js";
import "./chunk-MO4XZ5BF.js";
import "./chunk-6RJLHZSC.js";
import "./chunk-PIXIJWJX.js";
import "./chunk-JUNUHOQD.js";
import "./chunk-HX6NT7IW.js";
import "./chunk-KIEN666O.js";
import "./chunk-LMBGBTDW.js";
import {
  packageFile
} from "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-F5G24NU3.js";
import "./chunk-43MU4PAX.js";
import "./chunk-SW4QSNOJ.js";
import "./chunk-4S5B6YHF.js";
import "./chunk-MF4GUJIR.js";
import "./chunk-6EZLL2R4.js";
import "./chunk-T35DV46V.js";
import "./chunk-62AYHMXS.js";
import "./chunk-LZB3SYMF.js";
import "./chunk-S3FSXF2K.js";
import "./chunk-P7L62ND6.js";
import "./chunk-Y4HBTNVH.js";
import "./chunk-XRV4OMKU.js";
import "./chunk-MCOT5QW5.js";
import "./chunk-4JXMFGH5.js";
import "./chunk-ELHIO44Z.js";
import {
  EXIT,
  say
} from "./chunk-7BIHKXCU.js";
import "./chunk-X6GMGL5F.js";
import "./chunk-Z5K5MNPU.js";
import "./chunk-LNV4JN4D.js";
import "./chunk-WQG6DD3V.js";
import {
  isRed,
  resolveSettings
} from "./chunk-IJ7RXSIY.js";
import "./chunk-QDJ4T3YQ.js";
import "./chunk-2LS5ECSO.js";
import {
  runCommand
} from "./chunk-Q45NWJVV.js";
import {
  shellWord
} from "./chunk-YMNML3MK.js";
import "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-EHKDHENF.js";
import {
  listFiles
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError
} from "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";

// src/cli/demo/demo.ts
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import path2 from "node:path";

// src/cli/demo/project.ts
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
var DEMO_TESTS = {
  collision: "Hydro/Hydro-1D/DemoCollision",
  tube: "Hydro/Hydro-1D/DemoTube",
  refined: "Hydro/Hydro-1D/DemoTubeRefined",
  blast: "Hydro/Hydro-2D/DemoBlast"
};
var PLANTED_BUG = {
  file: "src/enzo/hydro.js",
  from: "u * dv,",
  to: "u * dw,"
};
var RESTART_BUG = {
  file: "src/enzo/restart.js",
  from: "velocity?.[n]",
  to: "velocity?.[0]"
};
var HARMLESS_EDIT = {
  file: "src/enzo/output.js",
  from: "DATA dump: ${name}",
  to: "DATA dump: ${name} (cycle ${cycle})"
};
var IGNORED = `*.o
/src/enzo/enzo.exe
/src/enzo/out.compile
/src/enzo/auto_show.txt
/src/enzo/DEPEND
/src/enzo/Make.config.machine
/src/enzo/Make.config.override
`;
async function layOutDemoProject(folder) {
  await mkdir(folder, { recursive: true });
  if ((await readdir(folder)).length > 0) {
    throw new ExpectedError(
      `The demo needs an empty folder, and ${folder} is not empty.`,
      "Name a new folder."
    );
  }
  await copyProject(folder);
  await writeFile(path.join(folder, ".gitignore"), IGNORED);
  await writeFile(path.join(folder, "src/enzo/Make.mach.demo"), machineFile());
  const goldTag = "gold-standard-v1";
  await git(folder, "init", "--quiet", "--template=");
  await git(folder, "symbolic-ref", "HEAD", "refs/heads/main");
  await git(folder, "add", "--all");
  const goldCommit = await commit(folder, "Add a miniature hydro solver and its tests");
  await git(folder, "tag", goldTag);
  await applyEdit(folder, HARMLESS_EDIT);
  const harmlessCommit = await commit(folder, "Log the cycle of each output");
  return { folder, makeMachine: "demo", goldTag, goldCommit, harmlessCommit };
}
async function plantBug(folder) {
  const branch = "tidy-predictor";
  await git(folder, "checkout", "--quiet", "-b", branch);
  await applyEdit(folder, PLANTED_BUG);
  const hash = await commit(folder, "Tidy the predictor step");
  return { ...PLANTED_BUG, branch, commit: hash, failingTests: [DEMO_TESTS.blast] };
}
async function withRestartBug(folder, work) {
  await git(folder, "checkout", "--quiet", "-b", "tidy-restart", "main");
  await applyEdit(folder, RESTART_BUG);
  await commit(folder, "Tidy the reading of outputs");
  try {
    return await work();
  } finally {
    await git(folder, "checkout", "--quiet", "-");
  }
}
function demoGitEnvironment() {
  const [name, email] = ["enzo-test demo", "demo@example.invalid"];
  return {
    PATH: process.env.PATH ?? "",
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_AUTHOR_NAME: name,
    GIT_AUTHOR_EMAIL: email,
    GIT_COMMITTER_NAME: name,
    GIT_COMMITTER_EMAIL: email
  };
}
function editedText(text, { file, from, to }) {
  const parts = text.split(from);
  if (parts.length !== 2) throw new Error(`${file} has "${from}" ${parts.length - 1} times.`);
  return parts.join(to);
}
async function applyEdit(folder, edit) {
  const file = path.join(folder, edit.file);
  await writeFile(file, editedText(await readFile(file, "utf8"), edit));
}
async function copyProject(folder) {
  const original = packageFile("examples", "demo");
  for (const name of await listFiles(original)) {
    const text = await readFile(path.join(original, name), "utf8");
    const copy = path.join(folder, name);
    await mkdir(path.dirname(copy), { recursive: true });
    await writeFile(copy, text, { mode: text.startsWith("#!") ? 493 : 420 });
  }
}
function machineFile() {
  const forMake = (text) => text.replaceAll("$", "$$$$").replaceAll("#", "\\#");
  return `# Where this computer keeps Node and the HDF5 library.
MACH_TEXT = The demo project (not Enzo)
export DEMO_NODE = ${forMake(process.execPath)}
MACH_CXX = ../../tools/democc
MACH_LD = ../../tools/democc
MACH_CXXFLAGS =
MACH_LIBS = -lhdf5=${forMake(shellWord(packageFile("dist", "demo-hdf5.js")))}
`;
}
async function commit(folder, message) {
  await git(folder, "commit", "--quiet", "--all", "--message", message);
  return (await git(folder, "rev-parse", "HEAD")).trim();
}
function git(folder, ...args) {
  return runCommand(["git", ...args], { cwd: folder, env: demoGitEnvironment() });
}

// src/cli/demo/demo.ts
async function demo(outputFolder) {
  const folder = outputFolder ?? await mkdtemp(path2.join(tmpdir(), "enzo-test-demo-"));
  const repo = path2.join(folder, "project");
  leaveUsersFilesAlone(folder);
  say(
    "This is not Enzo. It is a miniature hydro solver with Enzo's folders, make targets and output format."
  );
  const { goldTag } = await layOutDemoProject(repo);
  const bug = await plantBug(repo);
  say(
    `Its history has the tag ${goldTag}, and then a planted bug: "${bug.from}" became "${bug.to}" in ${bug.file}.
`
  );
  const flags = {
    repo,
    "output-dir": path2.join(folder, "output"),
    store: path2.join(folder, "store"),
    machine: "local_nompi",
    "gold-ref": "latest",
    strict: "high",
    local: "true"
  };
  const { results } = await showSuite(resolveSettings(flags, "flag"));
  if (results.problem) return EXIT.couldNotStart;
  const red = results.tests.filter(isRed);
  const found = red.length === bug.failingTests.length && red.every(({ id, outcome }) => outcome === "failed" && bug.failingTests.includes(id));
  if (!found) {
    say(`
The demo went wrong: only ${bug.failingTests.join(", ")} should have failed.`);
    return EXIT.fail;
  }
  const names = red.map(({ name }) => name).join(", ");
  const restartFlags = { ...flags, "output-dir": path2.join(folder, "restart-output") };
  if (!await withRestartBug(repo, () => findsRestartBug(restartFlags))) {
    say("\nThe demo went wrong: only the variant restart should have found the second bug.");
    return EXIT.fail;
  }
  say(
    `
The demo worked: it found the planted bug in ${names}, and the other tests passed. The second bug left gold's answers alone, and only a restart showed it.`
  );
  return EXIT.pass;
}
function leaveUsersFilesAlone(folder) {
  for (const name of Object.keys(process.env))
    if (/^(GIT|XDG_CONFIG)_/.test(name)) delete process.env[name];
  Object.assign(process.env, { HOME: folder, GIT_CONFIG_NOSYSTEM: "1" });
}
async function findsRestartBug(flags) {
  const { file, from, to } = RESTART_BUG;
  say(
    `
Another branch has a bug that gold cannot see: "${from}" became "${to}" in ${file}. This run has --variants restart.
`
  );
  const settings = resolveSettings({ ...flags, name: "DemoTube", variants: "restart" }, "flag");
  const [test] = (await showSuite(settings)).results.tests;
  const agreesWithGold = test?.checks.every(({ passed, basis }) => passed || basis === "variant");
  return Boolean(agreesWithGold && test?.variants?.[0]?.outcome === "failed");
}
export {
  demo
};
