import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  addProbes
} from "./chunk-NJCVPGRA.js";
import {
  GOLD_COPY,
  answerChangeFor,
  runSuite,
  soughtProbesOf
} from "./chunk-GJ6KHA5K.js";
import {
  writeReports
} from "./chunk-OIINIEAP.js";
import {
  readChangeFiles
} from "./chunk-H7AKI37A.js";
import {
  openCheckout
} from "./chunk-TRMKAETW.js";
import {
  readAnswers
} from "./chunk-4S5B6YHF.js";
import {
  viewOf
} from "./chunk-Y4HBTNVH.js";
import {
  Output
} from "./chunk-MCOT5QW5.js";
import {
  Parameters,
  listOutputs
} from "./chunk-ELHIO44Z.js";
import {
  EXIT,
  say,
  showResults,
  whileWatched
} from "./chunk-7BIHKXCU.js";
import {
  PROBES_FILE
} from "./chunk-X6GMGL5F.js";
import {
  findRoot
} from "./chunk-WQG6DD3V.js";
import {
  isRed,
  requestOf
} from "./chunk-IJ7RXSIY.js";
import {
  IDLE_OPTIONS
} from "./chunk-QDJ4T3YQ.js";
import {
  printable
} from "./chunk-2LS5ECSO.js";
import {
  CHANGES_FOLDER,
  short
} from "./chunk-LLZ65BVQ.js";
import {
  digestOf
} from "./chunk-HPW6ERWQ.js";
import {
  exists,
  writeAtomically
} from "./chunk-IXUSC5PU.js";
import {
  messageOf
} from "./chunk-QVNYQHTX.js";

// src/cli/accept.ts
import path from "node:path";
async function declareChanges(root, { results, folder }, reason) {
  const isTaken = (await readChangeFiles(root)).declared.some((old) => old.reason === reason);
  const text = answerChangeFor(
    results,
    isTaken ? `${reason} (after ${short(results.revision)})` : reason
  );
  if (!text) {
    return results.tests.some(({ fault }) => fault === "base") ? "Nothing was declared: some tests already fail on the base branch, and their wrong results would become gold." : "Nothing was declared: no test has an undeclared change. A crash, a NaN or a wrong solution cannot be accepted.";
  }
  const words = reason.toLowerCase().match(/[a-z0-9]+/g)?.slice(0, 6) ?? [];
  const file = `${CHANGES_FOLDER}/${[...words, digestOf(results.revision + text).slice(0, 6)].join("-").slice(-80)}.yml`;
  const probes = soughtProbesOf(results);
  if (probes) await addProbes(root, probes, folder);
  await writeAtomically(path.join(root, file), text);
  return `Wrote ${file}${probes && `, and added the sought runs to ${PROBES_FILE}`}. Commit ${probes ? "both" : "it"} with your change; the next run accepts those tests. It lists only tests that ran here, and CI may find more.`;
}

// src/cli/debugger.ts
import { once } from "node:events";
import path2 from "node:path";
import repl from "node:repl";
var MEANINGS = {
  findings: "the checks that failed",
  result: "the test's whole row of results.json",
  folder: "the run's folder",
  run: "its last output: try run.cellFields, or run.cells('Density')",
  output: "any of them: await output(outputNames[0])",
  outputNames: "the run's outputs",
  gold: "gold's last output, with the same methods"
};
async function debugFailures({ results, folder }, terminal = { input: process.stdin, output: process.stdout }) {
  const say2 = (text) => void terminal.output.write(printable(`${text}
`));
  const red = results.tests.filter((test) => isRed(test) && test.outcome !== "cancelled");
  if (red.length === 0) return;
  if (!terminal.input.isTTY || !terminal.output.isTTY)
    return say2("--pdb needs a terminal, so no debugger is opened.");
  for (const result of red) {
    say2(`
${result.id} ${result.outcome}. ${result.message ?? ""}`);
    const opened = [];
    const scope = await scopeOf(result, path2.join(folder, result.id), opened, say2);
    for (const name of Object.keys(scope)) say2(`  ${name.padEnd(12)} ${MEANINGS[name]}`);
    say2("Ctrl-D goes on to the next test, and .quit ends debugging.");
    const server = repl.start({ ...terminal, prompt: "enzo-test> " });
    Object.assign(server.context, scope);
    let hasQuit = false;
    server.defineCommand("quit", {
      help: "Leave out the remaining tests",
      action: () => {
        hasQuit = true;
        server.close();
      }
    });
    await once(server, "exit");
    opened.forEach((snapshot) => snapshot.close());
    if (hasQuit) return;
  }
}
async function scopeOf(result, folder, opened, say2) {
  const scope = { findings: result.checks.filter(({ passed }) => !passed), result, folder };
  const sides = { run: readRun, gold: readGold };
  for (const [side, read] of Object.entries(sides)) {
    try {
      if (result.ranks) Object.assign(scope, await read(folder, opened));
    } catch (error) {
      say2(`There is no ${side} to look at. ${messageOf(error)}`);
    }
  }
  return scope;
}
async function readRun(folder, opened) {
  const paths = listOutputs(folder);
  const outputNames = paths.map(({ name }) => name);
  const output = async (name) => {
    if (!outputNames.includes(name)) throw new Error(`${name} is not among outputNames.`);
    const one = await Output.open(paths[outputNames.indexOf(name)]);
    opened.push(one);
    return viewOf(one, one);
  };
  return { run: await output(outputNames.at(-1)), outputNames, output };
}
async function readGold(folder, opened) {
  const file = path2.join(folder, GOLD_COPY);
  if (!await exists(file)) throw new Error("The test has no answers.");
  const { last, outputs, parameters } = await readAnswers(file);
  opened.push(last);
  const source = Object.assign(last, { parameters: Parameters.of(parameters, file) });
  return { gold: viewOf(source, outputs.at(-1)) };
}

// src/cli/remote-gold.ts
var GITHUB_REMOTE = /^(?:(?:https|ssh):\/\/)?(?:[^@/]+@)?github\.com[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;
function repositoryOf(remoteAddress) {
  return GITHUB_REMOTE.exec(remoteAddress)?.[1];
}
async function remoteGold(settings) {
  const { GITHUB_TOKEN, GH_TOKEN, GITHUB_REPOSITORY, GITHUB_API_URL } = process.env;
  const token = GITHUB_TOKEN || GH_TOKEN;
  if (settings.local || !token) return [];
  const address = await (await openCheckout(settings.repo)).history?.remoteAddress();
  const repository = GITHUB_REPOSITORY || repositoryOf(address ?? "");
  if (!repository) return [];
  const { goldArtifactCache } = await import("./gold-artifacts-L3PHMK65.js");
  return [
    goldArtifactCache({ token, repository, apiUrl: GITHUB_API_URL || "https://api.github.com" })
  ];
}

// src/cli/run.ts
async function showSuite(settings) {
  const places = await remoteGold(settings);
  const run = await whileWatched(
    settings.verbose ?? false,
    (listen, signal) => runSuite(requestOf(settings), { listen, signal, places, report: writeReports })
  );
  showResults(run.results, run.folder);
  if (settings.pdb) await debugFailures(run);
  return run;
}
async function runTests(settings) {
  for (const [name, { help }] of Object.entries(IDLE_OPTIONS)) {
    if (name in settings) say(`Note on --${name}. ${help}.`);
  }
  const run = await showSuite(settings);
  const { results } = run;
  if (results.problem) return EXIT.couldNotStart;
  if (settings.accept)
    say(await declareChanges(await findRoot(settings.repo), run, settings.accept));
  return EXIT[results.verdict];
}

export {
  showSuite,
  runTests
};
