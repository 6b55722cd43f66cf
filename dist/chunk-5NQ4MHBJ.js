import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  DIALECTS,
  environmentAfter,
  machineFileSchema,
  readTemplate,
  readYamlFile
} from "./chunk-BSFRWGEN.js";
import {
  packageFile
} from "./chunk-MPTOF64U.js";
import {
  exists,
  unlessMissing
} from "./chunk-XZHFR6LY.js";
import {
  didYouMean
} from "./chunk-TAQRQ7KY.js";
import {
  ExpectedError
} from "./chunk-AATSHCUI.js";

// src/simulate/machine.ts
import { readdir } from "node:fs/promises";
import { cpus, homedir } from "node:os";
import path from "node:path";
var MACHINE_FILE = /\.(ya?ml|run)$/;
async function loadMachine(name, choices = {}) {
  const file = await findMachine(name, choices.root);
  const described = file.endsWith(".run") ? await readTemplate(file) : await readYamlFile(file, machineFileSchema);
  const { queue = described.queue, account = described.account } = choices;
  const isLocal = described.scheduler === "local";
  const needsAccount = described.template?.includes("${ACCOUNT}");
  if (needsAccount && !account) {
    throw new ExpectedError(`${file} uses \${ACCOUNT}, and no account is given.`, {
      fault: "settings",
      remedy: "Name one with --account."
    });
  }
  const batchOnly = {
    queue,
    account: !needsAccount && account,
    "submit-only": choices["submit-only"]
  };
  const misplaced = isLocal && Object.entries(batchOnly).find(([, value]) => value)?.[0];
  if (misplaced) {
    throw new ExpectedError(`The machine ${name} submits no jobs, so it takes no ${misplaced}.`, {
      fault: "settings",
      remedy: "Choose a machine such as slurm or pbs, or leave that out."
    });
  }
  return {
    ...described,
    name,
    queue,
    account,
    env: await environmentAfter(described, file),
    processor: isLocal ? cpus()[0]?.model.trim() ?? "unknown" : void 0
  };
}
function programsOf({ scheduler, launcher }) {
  if (scheduler !== "local") return [...DIALECTS[scheduler].programs];
  return launcher === "none" || launcher === "other" ? [] : [launcher];
}
async function findMachine(name, root) {
  const folders = [
    path.join(homedir(), ".enzo"),
    packageFile("machines"),
    ...root ? [path.join(root, "run", "run_templates")] : []
  ];
  const files = [];
  for (const folder of folders) {
    const names = await unlessMissing(readdir(folder)) ?? [];
    const machines = names.filter((file) => MACHINE_FILE.test(file)).sort();
    files.push(...machines.map((file) => path.join(folder, file)));
  }
  const nameOf = (file) => path.basename(file).replace(MACHINE_FILE, "");
  const isFile = name.includes("/") || MACHINE_FILE.test(name);
  const typed = path.resolve(name.replace(/^~(?=\/)/, () => homedir()));
  if (isFile && await exists(typed)) return typed;
  const found = isFile ? files.find((file) => path.basename(file) === name) : files.find((file) => nameOf(file).replaceAll("-", "_") === name.replaceAll("-", "_"));
  if (found) return found;
  const known = [...new Set(files.map(nameOf))].sort();
  throw new ExpectedError(
    isFile ? `There is no machine file ${typed}.` : `There is no machine "${name}".${didYouMean(name, known)}`,
    {
      fault: "settings",
      remedy: `Choose from ${known.join(", ")}, or give the path of a machine file.`
    }
  );
}

export {
  loadMachine,
  programsOf
};
