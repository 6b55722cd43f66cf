import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  goldNumber,
  isGoldTag
} from "./chunk-TWJDSX5L.js";
import {
  withLock
} from "./chunk-QW7U4456.js";
import {
  closedObject,
  readYamlFile
} from "./chunk-VESU75LX.js";
import {
  isBuildProduct,
  readTypedText,
  requireCommit,
  userRoot
} from "./chunk-Z3GMB6CL.js";
import {
  packageFile
} from "./chunk-FOKOIQGK.js";
import {
  endFamily
} from "./chunk-6SN4YDYJ.js";
import {
  childEnvironment,
  isWithheld,
  runCommand,
  tryCommand
} from "./chunk-4OXVQSWJ.js";
import {
  PLAIN_WORD,
  PLAIN_WORD_IS,
  shellCommand
} from "./chunk-YMNML3MK.js";
import {
  buildOriginSchema,
  changedParts,
  partsSchema,
  sourceOfExecutable
} from "./chunk-QREJ4YIZ.js";
import {
  digestOf,
  digestOfFile,
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import {
  copyAtomically,
  exists,
  listFiles,
  listFilesThroughLinks,
  readRecord,
  remove,
  statIfThere,
  typedPath,
  unlessMissing,
  writeAtomically,
  writeJson
} from "./chunk-5AF2TWHT.js";
import {
  didYouMean
} from "./chunk-TAQRQ7KY.js";
import {
  _enum,
  array,
  int,
  number,
  object,
  preprocess,
  record,
  string,
  union
} from "./chunk-B7M4U42P.js";
import {
  ExpectedError,
  FULL_DISK,
  errorCode,
  messageOf,
  unlessProblem
} from "./chunk-U4TL3IR4.js";

// src/simulate/machine.ts
import { readdir } from "node:fs/promises";
import { cpus, homedir } from "node:os";
import path2 from "node:path";

// src/simulate/placeholders.ts
var PLACEHOLDER = /\$\{(\w+)\}/g;
var LAYOUT_NAMES = ["N_PROCS", "N_NODES", "PROCS_PER_NODE", "N_CORES"];
function layoutOf(ranks, coresPerNode = ranks) {
  const nodes = Math.ceil(ranks / coresPerNode);
  return {
    N_PROCS: ranks,
    N_NODES: nodes,
    PROCS_PER_NODE: Math.ceil(ranks / nodes),
    N_CORES: nodes * coresPerNode
  };
}
function fill(text2, values) {
  return text2.replace(
    PLACEHOLDER,
    (whole, name) => Object.hasOwn(values, name) ? String(values[name]) : whole
  );
}
function unknownPlaceholder(text2, names) {
  const unknown = [...text2.matchAll(PLACEHOLDER)].find(([, name]) => !names.includes(name));
  return unknown && `unknown placeholder ${unknown[0]}.${didYouMean(unknown[1], names)} Valid ones: ${names.join(", ")}`;
}
var MARGIN_SECONDS = 120;
function wallTime(limitSeconds) {
  const minutes = Math.ceil((limitSeconds + MARGIN_SECONDS) / 60);
  return [Math.floor(minutes / 60), minutes % 60, 0].map((part) => String(part).padStart(2, "0")).join(":");
}

// src/simulate/batch/pbs.ts
var RESOURCES = "nodes=${N_NODES}:ppn=${PROCS_PER_NODE}";
var ANSWERED = [0, 153, 35];
var TIME_LIMIT = [-11, -29];
var DELETED = 271;
var pbs = {
  programs: ["qsub", "qstat", "qdel"],
  submit: ({ queue, account, resources = RESOURCES }, { name, script, log, needs, options }) => [
    "qsub",
    "-V",
    ...needs ? ["-l", `walltime=${needs.wallTime},${fill(resources, needs.layout)}`] : [],
    ...queue ? ["-q", queue] : [],
    ...account ? ["-A", account] : [],
    ...options,
    ...["-r", "n", "-N", name, "-j", "oe", "-o", log],
    script
  ],
  submittedId: (output) => /^\d+(\.[\w.-]+)?$/m.exec(output)?.[0],
  list: (ids = []) => ["qstat", "-f", ...ids],
  entries(output, status) {
    if (!ANSWERED.includes(status ?? -1)) return void 0;
    return output.split(/^Job Id:\s*/m).slice(1).map((block) => {
      const value = (key) => new RegExp(`^\\s+${key} = (.*)`, "im").exec(block)?.[1]?.trim();
      const [letter = "", exit] = [value("job_state"), value("exit_status")];
      return {
        id: /^\S*/.exec(block)[0],
        name: value("Job_Name") ?? "",
        state: stateOf(letter, Number(exit)),
        said: exit === void 0 ? `state ${letter}` : `exit status ${exit}`
      };
    });
  },
  // Torque prints XML for this, in which no job is found.
  history: (id) => ["qstat", "-x", "-f", id],
  cancel: (ids) => ["qdel", ...ids]
};
function stateOf(letter, exit) {
  if (letter === "H") return "held";
  if (["Q", "W", "T"].includes(letter)) return "queued";
  if (!["C", "F"].includes(letter)) return "running";
  if (TIME_LIMIT.includes(exit)) return "time-limit";
  if (exit === DELETED) return "cancelled";
  return exit < 0 ? "lost" : "ended";
}

// src/simulate/batch/slurm.ts
var STATES = {
  PENDING: "queued",
  REQUEUED: "queued",
  REQUEUE_HOLD: "held",
  SPECIAL_EXIT: "held",
  COMPLETED: "ended",
  FAILED: "ended",
  TIMEOUT: "time-limit",
  OUT_OF_MEMORY: "out-of-memory",
  CANCELLED: "cancelled",
  DEADLINE: "cancelled",
  NODE_FAIL: "lost",
  BOOT_FAIL: "lost",
  PREEMPTED: "lost"
};
var NEVER_STARTS = /^(Partition(Config|TimeLimit|NodeLimit)|BadConstraints|Invalid(Account|QOS)|DependencyNeverSatisfied|(QOS|Assoc)Max\w+PerJob\w*)$/;
var slurm = {
  programs: ["sbatch", "squeue", "scancel"],
  submit: ({ queue, account, cores }, { name, script, log, needs, options }) => [
    "sbatch",
    "--parsable",
    "--export=ALL",
    ...needs ? [`--ntasks=${needs.layout.N_PROCS}`, `--time=${needs.wallTime}`] : [],
    ...needs && cores ? [`--nodes=${needs.layout.N_NODES}`] : [],
    ...queue ? [`--partition=${queue}`] : [],
    ...account ? [`--account=${account}`] : [],
    ...options,
    // A second start would find the first one's outputs; we submit again in a clean folder.
    "--no-requeue",
    `--job-name=${name}`,
    `--output=${log}`,
    script
  ],
  submittedId: (output) => /^(?:Submitted batch job )?(\d+)(;\S+)?$/m.exec(output)?.[1],
  // By user, as squeue fails when it is asked for a job that it has forgotten.
  list: () => [
    "squeue",
    "--noheader",
    "--all",
    "--states=all",
    `--user=${process.getuid()}`,
    "--format=%i|%T|%j|%r"
  ],
  entries(output, status) {
    if (status !== 0) return void 0;
    const lines = output.matchAll(/^(\d+)\|([A-Z_]+)[^|\n]*\|([^|\n]*)\|?(.*)$/gm);
    return [...lines].map(([, id = "", word = "", name = "", reason = ""]) => {
      const state = STATES[word] ?? "running";
      if (state !== "queued") return { id, name, state, said: word };
      const why = NEVER_STARTS.test(reason) ? "unfit" : /held/i.test(reason) ? "held" : state;
      return { id, name, state: why, said: reason };
    });
  },
  history: (id) => [
    "sacct",
    "--noheader",
    "--parsable2",
    "--allocations",
    "--format=JobIDRaw,State,JobName",
    `--jobs=${id}`
  ],
  // Once a job is cancelled, srun cannot kill its ranks, and Slurm waits 30 s before it does.
  stop: (ids) => ["scancel", "--batch", "--signal=TERM", ...ids],
  cancel: (ids) => ["scancel", ...ids]
};

// src/simulate/batch/dialects.ts
var DIALECTS = { slurm, pbs };

// src/simulate/machine-file.ts
var LAUNCHERS = ["none", "mpirun", "mpiexec", "srun", "aprun", "ibrun"];
var text = string({
  error: ({ input }) => input === void 0 ? void 0 : "expected text; put it in quotes"
});
var plainWord = text.regex(PLAIN_WORD, `expected ${PLAIN_WORD_IS}`);
var makeWord = text.regex(/^\w[\w.+-]*$/, "expected letters, digits and . _ + -");
var unquoted = (value) => typeof value === "string" && /^\d+(\.\d+)?$/.test(value) ? Number(value) : value;
var count = preprocess(unquoted, int().positive());
var seconds = preprocess(unquoted, number().positive().max(86400));
var lowerCase = (value) => typeof value === "string" ? value.toLowerCase() : value;
var withLayout = text.superRefine((value, context) => {
  const message = unknownPlaceholder(value, LAYOUT_NAMES);
  if (message) context.addIssue({ code: "custom", message });
});
function words(item) {
  return preprocess(
    (value) => typeof value === "string" ? value.split(/\s+/).filter(Boolean) : value,
    array(item)
  );
}
var environment = record(string(), union([text, int().transform(String)], "put the value in quotes")).superRefine((variables, context) => {
  for (const name of Object.keys(variables)) {
    const message = !/^[A-Za-z_]\w*$/.test(name) ? "this is no name of a variable" : isWithheld(name) && "builds and simulations are given no secrets; leave it out";
    if (message) context.addIssue({ code: "custom", path: [name], message });
  }
});
var BATCH_KEYS = {
  queue: plainWord.optional(),
  account: plainWord.optional(),
  "submit-options": words(withLayout).optional(),
  /** What `qsub -l` asks for, beside the time. */
  resources: withLayout.optional(),
  "max-jobs": count.optional(),
  "poll-seconds": seconds.optional(),
  "file-wait-seconds": seconds.optional()
};
var machineFileSchema = closedObject({
  description: text.optional(),
  scheduler: preprocess(lowerCase, _enum(["local", "slurm", "pbs"])),
  launcher: preprocess(lowerCase, _enum(LAUNCHERS)),
  "launcher-options": words(withLayout).optional(),
  /** Of this computer, or of one node. */
  cores: count.optional(),
  ...BATCH_KEYS,
  modules: words(plainWord).optional(),
  setup: text.optional(),
  environment: environment.optional(),
  /** The build that this machine asks for where the run names none. */
  make: closedObject({
    machine: makeWord.optional(),
    config: makeWord.optional(),
    settings: words(makeWord).optional()
  }).optional()
}).superRefine((machine, context) => {
  const refuse = (key, message) => {
    if (key in machine) context.addIssue({ code: "custom", path: [key], message });
  };
  if (machine.scheduler === "local")
    for (const key of Object.keys(BATCH_KEYS)) refuse(key, "only slurm and pbs take this key");
  if (machine.scheduler === "slurm") refuse("resources", "with slurm, use submit-options");
  if (machine.launcher === "none") refuse("launcher-options", "there is no launcher to take them");
});

// src/simulate/set-up.ts
var FIND_MODULE = `for init in "$MODULESHOME/init/bash" /etc/profile; do
  type module >/dev/null 2>&1 || [ ! -r "$init" ] || . "$init" || true
done`;
var PRINT_VARIABLES = `for name in $(compgen -e); do printf '%s=%s\\0' "$name" "\${!name}"; done`;
var OF_THE_SHELL = /^(_|PWD|OLDPWD|SHLVL)$/;
function setUpScript({ modules = [], setup = "", environment: environment2 = {} }) {
  const steps = [
    ...modules.length > 0 || /\bmodule\s/.test(setup) ? [FIND_MODULE] : [],
    ...modules.map((name) => `${shellCommand(["module", "load", name])} || exit`),
    ...setup ? ["set -e", shellCommand(["eval", setup]), "set +eu"] : [],
    // Double quotes, so that a value can build on another, as in /opt/hdf5/lib:$LD_LIBRARY_PATH.
    ...Object.entries(environment2).map(
      ([name, value]) => `export ${name}="${value.replace(/["\\`]|\$(?![A-Za-z_]|\{[A-Za-z_]\w*\})/g, "\\$&")}"`
    )
  ];
  return steps.join("\n");
}
async function environmentAfter(setUp, shownAs) {
  const before = childEnvironment();
  const script = setUpScript(setUp);
  if (!script) return before;
  const { exitCode, stdout, stderr } = await tryCommand([
    "bash",
    "-c",
    `{
${script}
} >&2 </dev/null
unset IFS
${PRINT_VARIABLES}`
  ]);
  if (exitCode !== 0 || !stdout.endsWith("\0")) {
    throw new ExpectedError(`The set-up in ${shownAs} stopped with status ${exitCode}.`, {
      fault: "machine",
      remedy: "Correct its modules or its setup.",
      log: stderr.trim().slice(-4e3)
    });
  }
  const after = [...stdout.matchAll(/(\w+)=([^\0]*)\0/g)].map(([, name, value]) => [name, value]).filter(([name]) => !isWithheld(name) && !OF_THE_SHELL.test(name));
  const functions = Object.entries(before).filter(([name]) => name.startsWith("BASH_FUNC_"));
  return Object.fromEntries([...functions, ...after]);
}

// src/simulate/template.ts
import path from "node:path";
var DIRECTIVE = /^#(SBATCH|PBS)\s.*/gm;
var FOREIGN_DIRECTIVE = /^#(BSUB|COBALT|MSUB|PJM|\$(?= +-)|\s?@(?= *queue\b))/m;
var REDIRECTION = /[ \t]*(?:(?:>&|&>) *(?:\.\/)?estd\.out|> *(?:\.\/)?estd\.out +2>&1)(?![\w.])/g;
async function readTemplate(file) {
  const template = await readTypedText(file);
  const refuse = (cause, remedy) => new ExpectedError(`${file} ${cause}.`, { fault: "settings", remedy });
  const commands = template.replace(/^\s*#.*/gm, "");
  for (const needed of ["${EXECUTABLE}", "${PAR_FILE}"]) {
    if (!commands.includes(needed))
      throw refuse(`does not use ${needed}`, "Start Enzo with ${EXECUTABLE} -d ${PAR_FILE}.");
  }
  const foreign = FOREIGN_DIRECTIVE.exec(template);
  if (foreign) {
    throw refuse(
      `has ${foreign[0]} lines, which are for neither Slurm nor PBS`,
      "Run enzo-test inside a job of that scheduler, with the machine local."
    );
  }
  const named = LAUNCHERS.find(
    (name) => name !== "none" && new RegExp(`(^|\\s)${name}\\s`).test(commands)
  );
  return {
    template,
    scheduler: /^#SBATCH\s/m.test(template) ? "slurm" : /^#PBS\s/m.test(template) ? "pbs" : "local",
    launcher: named ?? (template.includes("${N_PROCS}") ? "other" : "none")
  };
}
function fillTemplate(template, { account = "" }, { id, parameterFile, ranks, limitSeconds }) {
  if (!PLAIN_WORD.test(parameterFile)) {
    throw new ExpectedError(
      `The name ${JSON.stringify(parameterFile)} cannot be put into a run template safely.`,
      { remedy: "Name the file with letters, digits and _ . + -, or use a machine file." }
    );
  }
  const script = fill(template.replace(REDIRECTION, ""), {
    ...layoutOf(ranks),
    EXECUTABLE: "./enzo.exe",
    PAR_FILE: parameterFile,
    TEST_NAME: path.posix.basename(id).replace(/^-|[^\w.+-]/g, "_"),
    WALL_TIME: wallTime(limitSeconds),
    ACCOUNT: account
  });
  const shell = /^#!(.*\S)/.exec(script)?.[1]?.trim().split(/\s+/) ?? ["bash"];
  return { directives: script.match(DIRECTIVE) ?? [], command: [...shell, "-c", script] };
}

// src/simulate/machine.ts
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
    path2.join(homedir(), ".enzo"),
    packageFile("machines"),
    ...root ? [path2.join(root, "run", "run_templates")] : []
  ];
  const files = [];
  for (const folder of folders) {
    const names = await unlessMissing(readdir(folder)) ?? [];
    const machines = names.filter((file) => MACHINE_FILE.test(file)).sort();
    files.push(...machines.map((file) => path2.join(folder, file)));
  }
  const nameOf = (file) => path2.basename(file).replace(MACHINE_FILE, "");
  const isFile = name.includes("/") || MACHINE_FILE.test(name);
  const typed = typedPath(name);
  if (isFile && await exists(typed)) return typed;
  const found = isFile ? files.find((file) => path2.basename(file) === name) : files.find((file) => nameOf(file).replaceAll("-", "_") === name.replaceAll("-", "_"));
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

// src/system/cores.ts
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path3 from "node:path";
function allowedCores() {
  return Math.max(1, Math.min(availableParallelism(), Math.floor(cgroupQuota("/"))));
}
function cgroupQuota(root) {
  const read = (file) => {
    try {
      return readFileSync(path3.join(root, file), "utf8").trim();
    } catch {
      return "";
    }
  };
  const limits = [
    `${read("sys/fs/cgroup/cpu/cpu.cfs_quota_us")} ${read("sys/fs/cgroup/cpu/cpu.cfs_period_us")}`
  ];
  const groups = (/^0::(.*)$/m.exec(read("proc/self/cgroup"))?.[1] ?? "").split("/");
  for (let depth = 1; depth <= groups.length; depth++) {
    limits.push(read(path3.join("sys/fs/cgroup", ...groups.slice(0, depth), "cpu.max")));
  }
  const cores = limits.map((limit) => limit.split(" ").map(Number)).map(([quota = 0, period = 0]) => quota / period);
  return Math.min(...cores.filter((count2) => count2 > 0));
}

// src/system/disk.ts
import { statfs } from "node:fs/promises";
var LEAST_USEFUL_BYTES = 1024 * 1024;
async function freeBytes(folder) {
  const status = await statfs(folder).catch(() => void 0);
  if (!status?.blocks) return void 0;
  const hasNoInodes = status.files > 0 && status.ffree === 0;
  return hasNoInodes ? 0 : status.bavail * status.bsize;
}
async function isDiskFull(folder) {
  return (await freeBytes(folder) ?? Infinity) < LEAST_USEFUL_BYTES;
}
async function namingFullDisk(problem, folder) {
  if (problem.remedy === FULL_DISK || !await isDiskFull(folder)) return problem;
  return { message: `The disk is full. ${problem.message}`, fault: "machine", remedy: FULL_DISK };
}

// src/build/context.ts
var SOURCE_FOLDER = "src/enzo";
var EXECUTABLE = `${SOURCE_FOLDER}/enzo.exe`;
function makeEnvironment(env) {
  return { ...env, MAKEFLAGS: "", MFLAGS: "", MAKELEVEL: "" };
}

// src/suite/head-build.ts
import path18 from "node:path";

// src/build/build.ts
import { tmpdir as tmpdir3 } from "node:os";
import path17 from "node:path";

// src/build/compile.ts
import { mkdtemp, writeFile as writeFile2 } from "node:fs/promises";
import { tmpdir } from "node:os";
import path7 from "node:path";
import { StringDecoder } from "node:string_decoder";

// src/system/long-command.ts
import { spawn as spawn2 } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

// src/system/watchdog.ts
import { spawn } from "node:child_process";
var SCRIPT = 'while read -r line; do last=$line; done; [ -z "$last" ] || exec "$0" "$1" $last';
var leaders = /* @__PURE__ */ new Set();
var pipe;
function endIfWeAreKilled(leader) {
  leaders.add(leader);
  tell();
  return () => {
    leaders.delete(leader);
    tell();
  };
}
function tell() {
  pipe ??= start();
  pipe.write(`${[...leaders].join(" ")}
`);
}
function start() {
  const watchdog = spawn(
    "/bin/sh",
    ["-c", SCRIPT, process.execPath, packageFile("dist", "reaper.js")],
    {
      cwd: "/",
      env: childEnvironment(),
      detached: true,
      stdio: ["pipe", "ignore", "ignore"]
    }
  );
  watchdog.on("error", () => void 0).unref();
  return watchdog.stdin.on("error", () => void 0).unref();
}

// src/system/long-command.ts
var DRAIN_MILLISECONDS = 2e3;
async function runLongCommand([program = "", ...args], { cwd, env, signal, onOutput }) {
  const child = spawn2(program, args, {
    cwd,
    env,
    detached: true,
    stdio: ["ignore", "pipe", "pipe"]
  });
  const release = child.pid === void 0 ? void 0 : endIfWeAreKilled(child.pid);
  try {
    await once(child, "spawn");
  } catch (error) {
    throw new ExpectedError(`${program} could not be started (${messageOf(error)}).`, {
      fault: "machine",
      remedy: "Check that it is installed, on PATH and executable."
    });
  }
  const closed = once(child, "close");
  const exited = once(child, "exit");
  let ending;
  const end = () => void (ending ??= endFamily(child.pid));
  const failures = [];
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      try {
        if (failures.length === 0) onOutput(chunk);
      } catch (error) {
        failures.push(error);
        end();
      }
    });
  }
  if (signal.aborted) end();
  signal.addEventListener("abort", end);
  const [code, endedBy] = await exited;
  signal.removeEventListener("abort", end);
  end();
  await ending;
  release?.();
  await Promise.race([closed, sleep(DRAIN_MILLISECONDS, void 0, { ref: false })]);
  child.stdout.destroy();
  child.stderr.destroy();
  if (failures.length > 0) throw failures[0];
  return { code, signal: endedBy };
}

// src/build/failure.ts
import { readFile } from "node:fs/promises";
import path4 from "node:path";
var SHOWN_LINES = 40;
var CHATTER = /^(Compiling |Updating DEPEND|Linking enzo|make(\[\d+\])?: \*\*\* Waiting|\s*$)/;
var ERRORS = [
  /^([^\s:][^:\n]*):(\d+):(?:\d+:)? (?:fatal )?error: (.*)$/gm,
  /^([^\s:][^:\n]*):(\d+):\d+:\n(?:(?!Warning)(?:[ \t].*)?\n){0,6}(?:Fatal )?Error: (.*)$/gm
];
var MACHINE_TROUBLES = [
  [/No space left on device|Disk quota exceeded/, "The disk is full. Free some space."],
  [
    /Killed signal terminated|out of memory|memory exhausted/i,
    "The compiler ran out of memory. Lower jcompile."
  ],
  [
    /: (command )?not found$/m,
    "Install the compiler that the make machine names, or choose another make-machine."
  ],
  [
    /grackle\S*: No such file|cannot find -lgrackle/,
    "Install Grackle, or build with make-settings grackle-no."
  ],
  [
    /HYPRE\S*: No such file|cannot find -lHYPRE/,
    "Install HYPRE, or build with make-settings hypre-no."
  ],
  [
    /(hdf5|mpi)\.h'?: No such file|cannot find -l/,
    "Install that library, or correct its place in the make machine file."
  ]
];
async function explainFailure(root, makeOutput) {
  const folder = path4.join(root, SOURCE_FOLDER);
  const linking = /^Failed!/m.test(makeOutput);
  const output = linking && await unlessMissing(readFile(path4.join(folder, "out.compile"), "utf8")) || makeOutput;
  const notes = /* @__PURE__ */ new Map();
  for (const [whole, file = "", line, message = ""] of ERRORS.flatMap((pattern) => [
    ...output.matchAll(pattern)
  ])) {
    const inCheckout = path4.relative(root, path4.resolve(folder, file));
    if (!inCheckout.startsWith(".."))
      notes.set(whole, { file: inCheckout, line: Number(line), message });
  }
  const [first] = notes.values();
  const lines = output.split("\n").filter((line) => !CHATTER.test(line)).map((line) => line.slice(0, 300));
  const firstError = lines.findIndex((line) => /\berror\b[ :#]|undefined reference/i.test(line));
  const start2 = firstError < 0 ? -SHOWN_LINES : Math.max(0, firstError - 5);
  const trouble = MACHINE_TROUBLES.find(([pattern]) => pattern.test(output));
  return {
    message: `Enzo does not ${linking ? "link" : "compile"}${first ? `: ${first.file}:${first.line}: ${first.message}` : "."}`,
    fault: trouble ? "machine" : "change",
    remedy: trouble?.[1] ?? "Correct the errors shown.",
    log: lines.slice(start2).slice(0, SHOWN_LINES).join("\n"),
    sourceNotes: [...notes.values()].slice(0, 50)
  };
}

// src/build/header-shortcuts.ts
import { writeFile } from "node:fs/promises";
import path6 from "node:path";

// src/build/source.ts
import { readFileSync as readFileSync2 } from "node:fs";
import path5 from "node:path";
var COMPILED = /\.(c|cc|cpp|cxx|cu|cuh|h|hh|hpp|f|for|f90|def|inc|js)$/i;
async function sourceFiles(checkout) {
  const known = await checkout.workingFiles(["configure", "src"]);
  const onDisk = (await listFilesThroughLinks(path5.join(checkout.root, SOURCE_FOLDER))).filter(
    (file) => COMPILED.test(file)
  );
  const files = /* @__PURE__ */ new Set([...known, ...onDisk.map((file) => `${SOURCE_FOLDER}/${file}`)]);
  return [...files].filter((file) => !isBuildProduct(file)).sort();
}
function digestSource(root, files) {
  return digestOfValue(
    files.flatMap((file) => {
      const content = readSourceFile(path5.join(root, file));
      return content ? [[file, digestOf(content)]] : [];
    })
  );
}
function readSourceFile(file) {
  try {
    return readFileSync2(file);
  } catch (error) {
    if (["ENOENT", "EISDIR", "ENOTDIR", "ELOOP"].includes(errorCode(error) ?? "")) return void 0;
    throw error;
  }
}

// src/build/header-shortcuts.ts
var COMMON_HEADER = "macros_and_parameters.h";
var PRECOMPILABLE = ["iostream", "iomanip", "vector", "algorithm", "map"];
var FEWEST_WORTH_PRECOMPILING = 8;
async function headerShortcuts(scratch, folder, objects, toolchain) {
  const rules = ["CXX += -DOMPI_SKIP_MPICXX -DMPICH_SKIP_MPICXX"];
  const common = readSourceFile(path6.join(folder, COMMON_HEADER))?.toString("latin1") ?? "";
  const headers = PRECOMPILABLE.filter(
    (name) => new RegExp(`^#include <${name}>`, "m").test(common)
  );
  const users = objects.filter(({ name, reads }) => reads.has(COMMON_HEADER) && /^[\w/.+-]+$/.test(name)).map(({ name }) => name);
  const isGnu = /\bg\+\+|\(GCC\)/.test(toolchain.CXX ?? "");
  if (isGnu && headers.length > 0 && users.length >= FEWEST_WORTH_PRECOMPILING && /^[\w/.+-]+$/.test(scratch)) {
    const header = path6.join(scratch, "standard.h");
    await writeFile(header, headers.map((name) => `#include <${name}>
`).join(""));
    rules.push(
      "PLAIN_CXXFLAGS := $(CXXFLAGS)",
      `${header}.gch:`,
      `	-@$(CXX) -c -x c++-header -o $@ $(DEFINES) $(PLAIN_CXXFLAGS) $(INCLUDES) ${header}`,
      `${users.join(" ")}: CXXFLAGS += -include ${header}`,
      `${users.join(" ")}: | ${header}.gch`
    );
  }
  return rules;
}

// src/build/compile.ts
var MOST_OUTPUT_KEPT = 4e6;
async function compile(root, {
  missing,
  toolchain,
  rules
}, context) {
  const scratch = await mkdtemp(path7.join(tmpdir(), "enzo-test-make-"));
  const makeWith = async (lines) => {
    const makefile = path7.join(scratch, "additions.mk");
    await writeFile2(makefile, `${lines.join("\n")}
`);
    return make(root, lines.length > 0 ? ["-f", "Makefile", "-f", makefile] : [], context);
  };
  try {
    const shortcuts = await headerShortcuts(
      scratch,
      path7.join(root, SOURCE_FOLDER),
      missing,
      toolchain
    );
    if ((await makeWith([...rules, ...shortcuts])).succeeded) return;
    const { succeeded, output } = await makeWith(rules);
    if (succeeded) return;
    throw ExpectedError.of(await explainFailure(root, output));
  } finally {
    await remove(scratch);
  }
}
async function make(root, options, { env, jobs, signal, listen }) {
  const command = ["make", `-j${jobs}`, ...options];
  const cwd = path7.join(root, SOURCE_FOLDER);
  listen({ kind: "detail", text: `In ${cwd}: ${shellCommand(command)}` });
  const decoder = new StringDecoder();
  let output = "";
  let unfinished = "";
  const { code } = await runLongCommand(command, {
    cwd,
    // Enzo asks git for its revision, and an exported tree may lie inside some other repository.
    env: { ...makeEnvironment(env), GIT_CEILING_DIRECTORIES: path7.dirname(root), LC_ALL: "C" },
    signal,
    onOutput: (chunk) => {
      const text2 = decoder.write(chunk);
      output = (output + text2).slice(-MOST_OUTPUT_KEPT);
      const lines = (unfinished + text2).split("\n");
      unfinished = lines.pop().slice(0, 1e3);
      for (const line of lines.filter((candidate) => candidate.startsWith("Compiling "))) {
        listen({ kind: "progress", name: line.slice("Compiling ".length), work: 1 });
      }
    }
  });
  const succeeded = code === 0 && !signal.aborted && !/^Failed!/m.test(output) && await exists(path7.join(root, EXECUTABLE));
  if (!succeeded) await remove(path7.join(root, EXECUTABLE));
  signal.throwIfAborted();
  return { succeeded, output };
}

// src/build/configuration.ts
import { readdir as readdir2, readFile as readFile2 } from "node:fs/promises";
import { homedir as homedir2 } from "node:os";
import path8 from "node:path";
var USUAL_MACHINE = {
  linux: "ubuntu",
  darwin: "darwin"
};
var UNCONFIGURED = "unknown";
var readIfThere = async (file) => await unlessMissing(readFile2(file, "utf8")) ?? "";
var overrideFile = (root) => path8.join(root, SOURCE_FOLDER, "Make.config.override");
async function ownRequest(root) {
  const text2 = await readIfThere(path8.join(root, SOURCE_FOLDER, "Make.config.machine"));
  const machine = /^\s*CONFIG_MACHINE\s*=\s*(\S+)/m.exec(text2)?.[1];
  return {
    machine: machine === UNCONFIGURED ? void 0 : machine,
    override: await readIfThere(overrideFile(root))
  };
}
async function configure(root, request, env) {
  const folder = path8.join(root, SOURCE_FOLDER);
  if (!await exists(path8.join(folder, "Makefile"))) {
    throw new ExpectedError(`Enzo cannot be built: there is no ${SOURCE_FOLDER}/Makefile.`, {
      fault: "settings",
      remedy: "Name a complete Enzo checkout with --repo."
    });
  }
  const own = await ownRequest(root);
  const machine = await chooseMachine(folder, request.machine ?? own.machine);
  if (request.config)
    await requireMakeFile(folder, "Make.settings.", request.config, "make config");
  const made = ["Make.config.machine", "Make.config.override", "DEPEND"].map(
    (name) => exists(path8.join(folder, name))
  );
  const before = request.override ?? own.override ?? "";
  try {
    if ((await Promise.all(made)).includes(false) && await exists(path8.join(root, "configure"))) {
      await runCommand(["./configure"], { cwd: root, env });
    }
  } finally {
    await restoreOverride(root, before);
  }
  const targets = [
    ...machine === own.machine ? [] : [`machine-${machine}`],
    ...request.config ? [`load-config-${request.config}`] : [],
    ...request.settings ?? []
  ];
  try {
    for (const target of targets) await applySetting(folder, target, env);
  } catch (error) {
    await restoreOverride(root, before);
    throw error;
  }
  return readConfiguration(root, env);
}
async function restoreOverride(root, text2) {
  const now = await unlessMissing(readFile2(overrideFile(root), "utf8"));
  if (now !== text2) await writeAtomically(overrideFile(root), text2);
}
async function readConfiguration(root, env) {
  const show = (target) => runCommand(["make", "-s", target], {
    cwd: path8.join(root, SOURCE_FOLDER),
    env: makeEnvironment(env)
  });
  const [own, config, flags] = await Promise.all([
    ownRequest(root),
    show("show-config"),
    show("show-flags")
  ]);
  const assigned = [...flags.matchAll(/^ *(\w+) *=(.*)$/gm)];
  return {
    machine: own.machine ?? UNCONFIGURED,
    override: own.override ?? "",
    config: parseShownConfig(config),
    flags: Object.fromEntries(
      assigned.map(([, name = "", value = ""]) => [name, value.trim().replace(/\s+/g, " ")])
    )
  };
}
function parseShownConfig(text2) {
  const lines = text2.matchAll(/\b((?:CONFIG|PARAMETER)_\w+) +\[[^\]\n]{1,200}\] *: *([\w.-]+)/g);
  return Object.fromEntries([...lines].map(([, name = "", value = ""]) => [name, value]));
}
async function applySetting(folder, target, env) {
  const { exitCode, stdout, stderr } = await tryCommand(["make", "-s", target], {
    cwd: folder,
    env: makeEnvironment(env)
  });
  if (exitCode === 0 && !/Invalid target/i.test(stdout)) return;
  throw new ExpectedError(`\`make ${target}\` was refused.`, {
    fault: "settings",
    remedy: `\`make show-config\` in ${SOURCE_FOLDER} lists the settings and their values.`,
    log: `${stdout}${stderr}`.trim()
  });
}
async function chooseMachine(folder, wanted) {
  if (wanted) return requireMakeFile(folder, "Make.mach.", wanted, "make machine");
  const known = (await makeFiles(folder, "Make.mach.")).filter((name) => name !== UNCONFIGURED);
  const guess = known.length === 1 ? known[0] : known.find((name) => name === USUAL_MACHINE[process.platform]);
  if (guess) return guess;
  throw new ExpectedError("The checkout has no make machine yet.", {
    fault: "settings",
    remedy: `Choose one with make-machine: ${known.join(", ")}.`
  });
}
async function requireMakeFile(folder, prefix, name, what) {
  const known = await makeFiles(folder, prefix);
  if (known.includes(name)) return name;
  throw new ExpectedError(`There is no ${what} "${name}".${didYouMean(name, known)}`, {
    fault: "settings",
    remedy: `Choose from ${known.join(", ") || "none"}, or write ~/.enzo/${prefix}${name}.`
  });
}
async function makeFiles(folder, prefix) {
  const listings = [folder, path8.join(homedir2(), ".enzo")].map(
    async (place) => await unlessMissing(readdir2(place)) ?? []
  );
  const names = (await Promise.all(listings)).flat().filter((name) => name.startsWith(prefix));
  return [...new Set(names.map((name) => name.slice(prefix.length)))].sort();
}

// src/build/executable.ts
import { readFile as readFile3, stat } from "node:fs/promises";
import path10 from "node:path";

// src/build/toolchain.ts
import { realpath } from "node:fs/promises";
import path9 from "node:path";
var COMPILERS = ["CC", "CXX", "FC", "F90", "LD"];
var STEERING = /^(CPATH|(C|CPLUS)_INCLUDE_PATH|LIBRARY_PATH|LD_PRELOAD|OMPI_(CPP|C|CXX|FC|LD)FLAGS|OMPI_LIBS|CRAY_CPU_TARGET)$/;
var IMPLIED_LIBRARIES = ["libm.so.6"];
async function fingerprintToolchain(flags, cwd, env) {
  const answers = /* @__PURE__ */ new Map();
  function ask(tool, question) {
    const words3 = [...tool.split(" "), question];
    const asked = answers.get(words3.join(" ")) ?? tryCommand(words3, { cwd, env: { ...env, LC_ALL: "C" } }).then(
      ({ exitCode, stdout, stderr }) => exitCode === 0 ? (stdout.trim() || stderr.trim()).split("\n")[0] : void 0
    ).catch(() => void 0);
    answers.set(words3.join(" "), asked);
    return asked;
  }
  const parts = {};
  for (const name of COMPILERS) {
    const tool = flags[name];
    if (tool) parts[name] = await ask(tool, "--version") ?? await ask(tool, "-V") ?? tool;
  }
  const linker = flags.LD ?? "";
  const wrapped = /mpi/.test(path9.basename(linker)) ? await ask(linker, "-show") : void 0;
  if (wrapped)
    parts.MPI = (await ask(linker, "--showme:version"))?.replace(/^\S+: /, "") ?? wrapped;
  const words2 = [flags.LDFLAGS, flags.LIBS, wrapped].join(" ").split(" ");
  const after = (option) => words2.filter((word) => word.startsWith(option)).map((word) => word.slice(2));
  const folders = [...env.LD_LIBRARY_PATH?.split(":") ?? [], ...after("-L")].filter(Boolean);
  const libraries = [
    ...after("-l").map((name) => ["so", "dylib", "a"].map((ending) => `lib${name}.${ending}`)),
    ...words2.filter((word) => /^[^-].*\.(a|so|dylib)$/.test(word)).map((file) => [file]),
    ...IMPLIED_LIBRARIES.map((file) => [file])
  ];
  for (const names of libraries) {
    const file = await findLibrary(
      names,
      [...folders, "."].map((folder) => path9.resolve(cwd, folder)),
      (name) => linker ? ask(linker, `-print-file-name=${name}`) : Promise.resolve(void 0)
    );
    if (file)
      parts[path9.basename(names[0]).split(".")[0]] = `${path9.basename(file)} ${(await digestOfFile(file)).slice(0, 12)}`;
  }
  return {
    ...parts,
    ...Object.fromEntries(
      Object.entries(env).filter(([name, value]) => value && STEERING.test(name))
    )
  };
}
async function findLibrary(names, folders, askLinker) {
  for (const candidate of folders.flatMap(
    (folder) => names.map((name) => path9.resolve(folder, name))
  )) {
    if (await exists(candidate)) return realpath(candidate);
  }
  for (const name of names) {
    const answer = await askLinker(name);
    if (answer && path9.isAbsolute(answer) && await exists(answer)) return realpath(answer);
  }
  return void 0;
}

// src/build/executable.ts
var recordSchema = object({
  digest: string(),
  origin: buildOriginSchema,
  config: partsSchema
});
function platformParts(processor) {
  return { platform: `${process.platform} ${process.arch}`, processor };
}
async function keepExecutable(key, { file, ...record2 }, store) {
  await store.keep("executables", key, async (target) => {
    await copyAtomically(file, path10.join(target, "enzo.exe"));
    await writeJson(path10.join(target, "build.json"), record2);
  });
  await store.keep("records", `executable-${record2.digest}`, (target) => writeJson(target, record2));
}
async function restoreExecutable(key, file, store) {
  const entry = await store.find("executables", key);
  const record2 = entry ? await readRecord(path10.join(entry, "build.json"), recordSchema) : void 0;
  if (!entry || !record2) return void 0;
  const digest = await copyAtomically(path10.join(entry, "enzo.exe"), file).then(
    () => digestOfFile(file),
    () => void 0
  );
  if (digest === record2.digest) return digest;
  await remove(file);
  return void 0;
}
async function existingExecutable(checkout, context) {
  const file = path10.join(checkout.root, EXECUTABLE);
  const bytes = await readFile3(file);
  const digest = digestOf(bytes);
  const sources = await sourceFiles(checkout);
  const entry = await context.store.find("records", `executable-${digest}`);
  const record2 = entry ? await readRecord(entry, recordSchema) : void 0;
  const isCurrent = record2?.origin.source === digestSource(checkout.root, sources);
  const newer = isCurrent ? void 0 : await newerSource(checkout.root, sources, (await stat(file)).mtimeMs);
  if (newer ?? (record2 && !isCurrent)) {
    const cause = newer ? `is older than its source (${newer})` : "was built from other source than the checkout now holds";
    context.listen({
      kind: "warning",
      text: `${EXECUTABLE} ${cause}. Pass --build to test the source as it is.`
    });
  }
  const config = record2?.config ?? parseShownConfig(bytes.toString("latin1"));
  const present = await unlessProblem(readConfiguration(checkout.root, context.env));
  const changes = present && Object.keys(config).length > 0 ? changedParts(config, present.config) : [];
  if (changes.length > 0) {
    const text2 = `The settings have changed since ${EXECUTABLE} was built (${changes.join("; ")}), and gold is built with the new ones. Pass --build.`;
    context.listen({ kind: "warning", text: text2 });
  }
  if (record2) {
    const toolchain2 = { ...record2.origin.toolchain, ...platformParts(context.processor) };
    const revision = isCurrent ? checkout.revision : record2.origin.revision;
    return {
      file,
      digest,
      config,
      origin: { ...record2.origin, revision, toolchain: toolchain2 }
    };
  }
  const toolchain = {
    ...present && await fingerprintToolchain(
      present.flags,
      path10.join(checkout.root, SOURCE_FOLDER),
      context.env
    ),
    ...platformParts(context.processor)
  };
  return {
    file,
    digest,
    config,
    origin: {
      revision: checkout.revision,
      source: sourceOfExecutable(digest),
      settings: config,
      toolchain
    }
  };
}
async function newerSource(root, sources, builtAt) {
  const candidates = [
    ...sources.filter((file) => file.startsWith(`${SOURCE_FOLDER}/`)),
    `${SOURCE_FOLDER}/Make.config.override`
  ];
  const times = await Promise.all(candidates.map((file) => statIfThere(path10.join(root, file))));
  return candidates.find((_, index) => (times[index]?.mtimeMs ?? 0) > builtAt);
}

// src/build/kept-objects.ts
import { readFile as readFile4, writeFile as writeFile3 } from "node:fs/promises";
import path11 from "node:path";

// node_modules/yocto-queue/index.js
var Node = class {
  value;
  next;
  constructor(value) {
    this.value = value;
  }
};
var Queue = class {
  #head;
  #tail;
  #size;
  constructor() {
    this.clear();
  }
  enqueue(value) {
    const node = new Node(value);
    if (this.#head) {
      this.#tail.next = node;
      this.#tail = node;
    } else {
      this.#head = node;
      this.#tail = node;
    }
    this.#size++;
  }
  dequeue() {
    const current = this.#head;
    if (!current) {
      return;
    }
    this.#head = this.#head.next;
    this.#size--;
    if (!this.#head) {
      this.#tail = void 0;
    }
    return current.value;
  }
  peek() {
    if (!this.#head) {
      return;
    }
    return this.#head.value;
  }
  clear() {
    this.#head = void 0;
    this.#tail = void 0;
    this.#size = 0;
  }
  get size() {
    return this.#size;
  }
  *[Symbol.iterator]() {
    let current = this.#head;
    while (current) {
      yield current.value;
      current = current.next;
    }
  }
  *drain() {
    while (this.#head) {
      yield this.dequeue();
    }
  }
};

// node_modules/p-limit/index.js
function pLimit(concurrency) {
  let rejectOnClear = false;
  if (typeof concurrency === "object") {
    ({ concurrency, rejectOnClear = false } = concurrency);
  }
  validateConcurrency(concurrency);
  if (typeof rejectOnClear !== "boolean") {
    throw new TypeError("Expected `rejectOnClear` to be a boolean");
  }
  const queue = new Queue();
  let activeCount = 0;
  const resumeNext = () => {
    if (activeCount < concurrency && queue.size > 0) {
      activeCount++;
      queue.dequeue().run();
    }
  };
  const next = () => {
    activeCount--;
    resumeNext();
  };
  const run = async (function_, resolve, arguments_) => {
    const result = (async () => function_(...arguments_))();
    resolve(result);
    try {
      await result;
    } catch {
    }
    next();
  };
  const enqueue = (function_, resolve, reject, arguments_) => {
    const queueItem = { reject };
    new Promise((internalResolve) => {
      queueItem.run = internalResolve;
      queue.enqueue(queueItem);
    }).then(run.bind(void 0, function_, resolve, arguments_));
    if (activeCount < concurrency) {
      resumeNext();
    }
  };
  const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
    enqueue(function_, resolve, reject, arguments_);
  });
  Object.defineProperties(generator, {
    activeCount: {
      get: () => activeCount
    },
    pendingCount: {
      get: () => queue.size
    },
    clearQueue: {
      value() {
        if (!rejectOnClear) {
          queue.clear();
          return;
        }
        const abortError = AbortSignal.abort().reason;
        while (queue.size > 0) {
          queue.dequeue().reject(abortError);
        }
      }
    },
    concurrency: {
      get: () => concurrency,
      set(newConcurrency) {
        validateConcurrency(newConcurrency);
        concurrency = newConcurrency;
        queueMicrotask(() => {
          while (activeCount < concurrency && queue.size > 0) {
            resumeNext();
          }
        });
      }
    },
    map: {
      async value(iterable, function_) {
        const promises = [];
        try {
          Array.from(iterable, (value, index) => {
            const promise = generator(function_, value, index);
            promises.push(promise);
            return promise;
          });
        } catch (error) {
          for (const promise of promises) {
            promise.catch(() => {
            });
          }
          throw error;
        }
        return Promise.all(promises);
      }
    }
  });
  return generator;
}
function validateConcurrency(concurrency) {
  if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
    throw new TypeError("Expected `concurrency` to be a number from 1 and up");
  }
}

// src/build/kept-objects.ts
var DIGEST_LENGTH = 64;
var FILES_AT_ONCE = 16;
async function restoreObjects(folder, objects, store) {
  const limit = pLimit(FILES_AT_ONCE);
  const old = (await listFiles(folder)).filter((file) => /\.(o|mod)$/.test(file));
  await limit.map(old, (file) => remove(path11.join(folder, file)));
  const restored = await limit.map(objects, async (object2) => {
    const content = await keptObject(object2, store);
    if (!content) return false;
    await writeFile3(path11.join(folder, object2.name), content);
    return true;
  });
  return objects.filter((_, index) => !restored[index]);
}
async function keptObject(object2, store) {
  const entry = object2.keepable ? await store.find("objects", object2.key) : void 0;
  const kept = entry ? await readFile4(entry).catch(() => void 0) : void 0;
  const content = kept?.subarray(DIGEST_LENGTH);
  return content && digestOf(content) === kept?.toString("latin1", 0, DIGEST_LENGTH) ? content : void 0;
}
async function keepObjects(folder, objects, store) {
  const kept = await pLimit(FILES_AT_ONCE).map(objects, async ({ name, key, keepable }) => {
    const content = keepable ? await unlessMissing(readFile4(path11.join(folder, name))) : void 0;
    if (!content) return false;
    await store.keep(
      "objects",
      key,
      (target) => writeFile3(target, Buffer.concat([Buffer.from(digestOf(content)), content]))
    );
    return true;
  });
  return kept.filter(Boolean).length;
}

// src/build/object-keys.ts
import { homedir as homedir3 } from "node:os";
import path13 from "node:path";

// src/system/group-by.ts
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

// src/build/include-graph.ts
import path12 from "node:path";
var INCLUDE = /^[ \t/]*#?[ \t]*include(?:_next)?[ \t]*["'<]([^"'>\n]+)["'>]/gim;
var INCLUDE_BY_MACRO = /^[ \t]*#[ \t]*include[ \t]+[A-Za-z_\\]/m;
var FORTRAN = /\.f(or|\d\d)?$/i;
var IncludeGraph = class {
  constructor(sources, searchPath) {
    this.searchPath = searchPath;
    for (const file of sources.filter((source) => FORTRAN.test(source))) {
      for (const name of this.scan(file)?.definesModules ?? []) this.moduleFiles.set(name, file);
    }
  }
  searchPath;
  scanned = /* @__PURE__ */ new Map();
  direct = /* @__PURE__ */ new Map();
  moduleFiles = /* @__PURE__ */ new Map();
  scan(file) {
    if (!this.scanned.has(file)) this.scanned.set(file, scanFile(file));
    return this.scanned.get(file);
  }
  /** The files and all that they pull in. Headers of the compiler itself are its toolchain's. */
  closure(files) {
    const reached = new Set(files.filter((file) => this.scan(file)));
    for (const file of reached) this.dependencies(file).forEach((next) => reached.add(next));
    return reached;
  }
  dependencies(file) {
    let found = this.direct.get(file);
    if (!found) {
      const { includes, usesModules } = this.scan(file);
      const folders = [path12.dirname(file), ...this.searchPath];
      found = [
        ...includes.flatMap((name) => folders.map((folder) => path12.resolve(folder, name))),
        ...usesModules.flatMap((name) => this.moduleFiles.get(name) ?? [])
      ].filter((candidate) => this.scan(candidate));
      this.direct.set(file, found);
    }
    return found;
  }
};
function scanFile(file) {
  const content = readSourceFile(file);
  if (!content) return void 0;
  const text2 = content.toString("latin1");
  const inFortran = (pattern) => FORTRAN.test(file) ? [...text2.matchAll(pattern)].map((match) => match[1].toLowerCase()) : [];
  return {
    digest: digestOf(content),
    includes: [...text2.matchAll(INCLUDE)].map((match) => match[1]),
    includesUnknown: INCLUDE_BY_MACRO.test(text2),
    definesModules: inFortran(/^[ \t]*module[ \t]+(?!procedure\b)(\w+)/gim),
    usesModules: inFortran(/^[ \t]*use\b[ \t:]*(\w+)/gim)
  };
}

// src/build/object-keys.ts
var HEADER_OR_MAKEFILE = /\.(h|hh|hpp|cuh|def|inc|py|pxi|txt|md)$|(^|\/)(Make[^/]*|[^./]*)$/;
var LISTED_OBJECTS = /^(?:[ \t]*[\w/.+-]+\.o\b)+[ \t]*\\?\r?\n/gm;
function planObjects(root, files, { machine, flags }, toolchain) {
  const folder = path13.join(root, SOURCE_FOLDER);
  const inside = files.map((file) => path13.relative(SOURCE_FOLDER, file)).filter((file) => !file.startsWith(".."));
  const portable = (text2) => text2.replaceAll(root, ".");
  const makefiles = [
    ...inside.filter((file) => /^Make(?!\.(mach|settings)\.)|\.mk$/.test(file)).map((file) => path13.join(folder, file)),
    ...[folder, path13.join(homedir3(), ".enzo")].map(
      (place) => path13.join(place, `Make.mach.${machine}`)
    )
  ].map((file) => readSourceFile(file)?.toString("latin1").replace(LISTED_OBJECTS, "") ?? "");
  const common = digestOfValue({ makefiles, toolchain, flags: portable(JSON.stringify(flags)) });
  const includeFolders = [
    ...Object.values(flags).join(" ").matchAll(/(?:^| )-(?:I|isystem) ?(\S+)/g)
  ];
  const sources = inside.map((file) => path13.join(folder, file));
  const graph = new IncludeGraph(sources, [
    folder,
    ...includeFolders.map((match) => path13.resolve(folder, match[1]))
  ]);
  const units = groupBy(
    inside.filter((file) => !HEADER_OR_MAKEFILE.test(file)),
    (file) => file.replace(/\.[^.]*$/, ".o")
  );
  return [...units].map(([name, unit]) => {
    const own = unit.map((file) => path13.join(folder, file));
    let reached = [...graph.closure(own)];
    if (reached.some((file) => graph.scan(file).includesUnknown))
      reached = [...graph.closure([...reached, ...sources])];
    return {
      name,
      key: digestOfValue([
        common,
        name,
        reached.sort().map((file) => portable(file) + graph.scan(file).digest).sort()
      ]),
      family: common.slice(0, 24),
      keepable: own.every((file) => !graph.scan(file)?.definesModules.length),
      reads: new Set(reached.map((file) => path13.basename(file)))
    };
  });
}

// src/build/reach/coverage.ts
import { readdir as readdir3, readFile as readFile5 } from "node:fs/promises";
import path14 from "node:path";
var COUNTS_FOLDER = ".coverage";
var COVERAGE_RULES = [
  ...["CFLAGS", "CXXFLAGS", "FFLAGS", "F90FLAGS"].map(
    (flags) => `${flags} += --coverage -fprofile-dir=${COUNTS_FOLDER} "-fprofile-prefix-path=$(CURDIR)"`
  ),
  "LDFLAGS += --coverage"
];
var TAG = { function: 16777216, arcCounts: 27328512 };
var INITIALISER_NAMES = [
  "_GLOBAL__sub_I_",
  "_GLOBAL__sub_D_",
  "_Z41__static_initialization_and_destruction_0"
];
var ID_BEFORE_NAME = 16;
async function executedObjects(runFolder, buildFolder) {
  const folder = path14.join(runFolder, COUNTS_FOLDER);
  const executed = [];
  for (const name of await unlessMissing(readdir3(folder)) ?? []) {
    const stem = path14.basename(name, ".gcda").replaceAll("#", "/");
    const functions = executedFunctions(await readFile5(path14.join(folder, name)));
    if (functions.length === 0) continue;
    const initialisers = initialiserIds(await readFile5(path14.join(buildFolder, `${stem}.gcno`)));
    if (functions.some((id) => !initialisers.has(id))) executed.push(`${stem}.o`);
  }
  if (executed.length > 0) return executed.sort();
  throw new ExpectedError("The coverage build counted nothing.", {
    remedy: "It needs GCC 11 or later."
  });
}
function executedFunctions(counts) {
  const major = (counts.readUInt8(7) - "A".charCodeAt(0)) * 10 + counts.readUInt8(6) - "0".charCodeAt(0);
  const [headerBytes, unit] = major >= 12 ? [16, 1] : [12, 4];
  const executed = [];
  let id = -1;
  for (let at = headerBytes; at + 8 <= counts.length; ) {
    const tag = counts.readUInt32LE(at);
    const body = counts.subarray(at + 8, at + 8 + Math.max(0, counts.readInt32LE(at + 4)) * unit);
    if (tag === TAG.function && body.length > 0) id = body.readUInt32LE(0);
    if (tag === TAG.arcCounts && body.some(Boolean)) executed.push(id);
    at += 8 + body.length;
  }
  return executed;
}
function initialiserIds(notes) {
  const ids = /* @__PURE__ */ new Set();
  for (const name of INITIALISER_NAMES) {
    for (let at = notes.indexOf(name); at >= ID_BEFORE_NAME + 8; at = notes.indexOf(name, at + 1)) {
      if (notes.readUInt32LE(at - ID_BEFORE_NAME - 8) === TAG.function)
        ids.add(notes.readUInt32LE(at - ID_BEFORE_NAME));
    }
  }
  return ids;
}

// src/build/shared-objects.ts
import { copyFile, readdir as readdir4 } from "node:fs/promises";
import path16 from "node:path";

// src/system/folder-cache.ts
import { mkdtemp as mkdtemp2 } from "node:fs/promises";
import { tmpdir as tmpdir2 } from "node:os";
import path15 from "node:path";
async function transfer(failure, listen, work) {
  const folder = await mkdtemp2(path15.join(tmpdir2(), "enzo-test-transfer-"));
  try {
    await work(folder);
  } catch (error) {
    listen({ kind: "warning", text: `${failure}: ${messageOf(error)}` });
  } finally {
    await remove(folder);
  }
}

// src/build/shared-objects.ts
var FEWEST_WORTH_A_TRANSFER = 40;
function isWorthATransfer(count2, all) {
  return count2 > 0 && count2 >= Math.min(FEWEST_WORTH_A_TRANSFER, all.length / 2);
}
var cacheName = (objects) => `objects-${objects[0].family}`;
function fetchObjects(missing, { cache, store, listen }) {
  return transfer("Objects could not be read from the cache", listen, async (folder) => {
    await cache?.restore(cacheName(missing), folder);
    const offered = new Set(await readdir4(folder));
    const useful = missing.filter(({ key }) => offered.has(key));
    for (const { key } of useful)
      await store.keep("objects", key, (target) => copyFile(path16.join(folder, key), target));
    if (useful.length > 0)
      listen({ kind: "note", text: `${useful.length} objects come from the cache.` });
  });
}
function offerObjects(objects, { cache, store, listen }) {
  return transfer("Objects could not be saved to the cache", listen, async (folder) => {
    for (const { key } of objects) {
      const entry = await store.find("objects", key);
      if (entry) await copyFile(entry, path16.join(folder, key));
    }
    await cache?.save?.(cacheName(objects), folder);
  });
}

// src/build/build.ts
function prepareBuild(checkout, request, context) {
  const { root, revision } = checkout;
  return withTree(root, context, async () => {
    const configuration = await configure(root, request, context.env);
    const compilers = await fingerprintToolchain(
      configuration.flags,
      path17.join(root, SOURCE_FOLDER),
      context.env
    );
    const { machine, override, config, flags } = configuration;
    const chosen = override.split("\n").map((line) => line.replace(/^\s*CONFIG_|\s/g, "")).filter(Boolean);
    const settings = {
      machine,
      settings: chosen.sort().join(" ") || "default",
      flags: digestOf(JSON.stringify([config, flags]).replaceAll(root, ".")).slice(0, 12)
    };
    const sources = await sourceFiles(checkout);
    const source = digestSource(root, sources);
    const toolchain = { ...compilers, ...platformParts(context.processor) };
    return { checkout, sources, configuration, origin: { revision, source, settings, toolchain } };
  });
}
function build(prepared, context, options) {
  const { checkout, sources, origin, configuration } = prepared;
  const { root } = checkout;
  const { title, afresh, withObjects, coverage } = options;
  const file = path17.join(root, EXECUTABLE);
  const executableWith = (digest) => ({
    file,
    digest,
    origin,
    config: configuration.config
  });
  return withTree(root, context, async () => {
    await remove(file);
    const objects = objectsOf(prepared);
    const key = digestOfValue([
      origin.source,
      origin.settings,
      objects.map((object2) => object2.key)
    ]);
    const kept = afresh || withObjects || coverage ? void 0 : await restoreExecutable(key, file, context.store);
    if (kept) {
      context.listen({
        kind: "note",
        text: `${title} is already built with this source, settings and toolchain.`
      });
      return executableWith(kept);
    }
    await compileMissing(prepared, objects, context, options);
    if (digestSource(root, sources) !== origin.source) {
      await remove(file);
      throw new ExpectedError("The source changed while it was being built.", {
        remedy: "Run again."
      });
    }
    const executable = executableWith(await digestOfFile(file));
    if (!coverage) await keepExecutable(key, executable, context.store);
    return executable;
  });
}
function objectsOf({
  checkout,
  sources,
  configuration,
  origin
}) {
  return planObjects(checkout.root, sources, configuration, origin.toolchain);
}
async function compileMissing(prepared, objects, context, { title, afresh, coverage, offer }) {
  const { store, cache, signal, listen } = context;
  const { root } = prepared.checkout;
  const folder = path17.join(root, SOURCE_FOLDER);
  const wanted = afresh || coverage ? objects.map((object2) => ({ ...object2, keepable: false })) : objects;
  let missing = await restoreObjects(folder, wanted, store);
  const obtainable = missing.filter(({ keepable }) => keepable);
  if (cache && isWorthATransfer(countListed(folder, obtainable), objects)) {
    await fetchObjects(missing, context);
    missing = await restoreObjects(folder, wanted, store);
  }
  const steps = countListed(folder, missing);
  listen({ kind: "phase", title: `Building ${title}`, steps, work: steps });
  let compiled = 0;
  try {
    await compile(
      root,
      { missing, toolchain: prepared.origin.toolchain, rules: coverage ? COVERAGE_RULES : [] },
      context
    );
  } finally {
    if (!signal.aborted && !coverage) {
      const keys = new Set(missing.map(({ key }) => key));
      compiled = await keepObjects(
        folder,
        objectsOf(prepared).filter(({ key }) => keys.has(key)),
        store
      );
    }
  }
  const isNews = offer === "any" ? compiled > 0 : offer && isWorthATransfer(compiled, objects);
  if (cache?.save && isNews) await offerObjects(objects, context);
}
function countListed(folder, objects) {
  const listed = readSourceFile(path17.join(folder, "Make.config.objects"))?.toString("latin1");
  const names = new Set(listed?.match(/[\w/.+-]+\.o\b/g));
  return objects.filter(({ name }) => names.size === 0 || names.has(name)).length;
}
function withTree(root, { signal, listen }, work) {
  const onWait = () => listen({ kind: "note", text: `Waiting for another build in ${root}.` });
  return withLock(path17.join(tmpdir3(), `enzo-test-build-${digestOf(root).slice(0, 16)}`), work, {
    signal,
    onWait
  });
}

// src/suite/head-build.ts
function requestedBuild({
  settings,
  machine
}) {
  return {
    machine: settings["make-machine"] ?? machine.make?.machine,
    config: settings["make-config"] ?? machine.make?.config,
    settings: [
      ...machine.make?.settings ?? [],
      ...settings["make-settings"] ?? [],
      ...(settings.without ?? []).map((library) => `${library}-no`)
    ]
  };
}
async function requestedBuildElsewhere(run) {
  const [requested, own] = [requestedBuild(run), await ownRequest(userRoot(run.checkout))];
  return {
    ...requested,
    machine: requested.machine ?? own.machine,
    override: requested.config ? "" : own.override
  };
}
function builtSubject(executable) {
  return {
    origin: executable.origin,
    config: executable.config,
    executable: () => Promise.resolve(executable)
  };
}
async function absentSubject({ checkout, processor }) {
  const source = digestSource(checkout.root, await sourceFiles(checkout));
  const origin = {
    revision: checkout.revision,
    source,
    settings: {},
    toolchain: platformParts(processor)
  };
  return { origin, config: {}, executable: () => Promise.resolve(void 0) };
}
async function headSubject(run) {
  const { settings, checkout, surroundings } = run;
  const isThere = await exists(path18.join(checkout.root, EXECUTABLE));
  const { machine, config, settings: targets } = requestedBuild(run);
  const mustMatchGold = settings["gold-ref"] && (machine ?? config ?? targets?.[0]);
  const asked = settings.build || settings.affected || settings["make-machine"] || settings["make-config"] || settings["make-settings"] || mustMatchGold;
  if (isThere && (settings["test-only"] || !asked))
    return builtSubject(await existingExecutable(checkout, run));
  if (settings["test-only"]) return absentSubject(run);
  const prepared = await prepareBuild(checkout, requestedBuild(run), run);
  const offer = surroundings.trusted ? "any" : "many";
  let built;
  const executable = () => built ??= build(prepared, run, { title: "Enzo", offer, withObjects: settings.affected });
  if (settings.surface === "flag") await executable();
  return { origin: prepared.origin, config: prepared.configuration.config, prepared, executable };
}

// src/gold/choice.ts
async function goldStandards(history, commit) {
  const tags = await history.tagsAmongAncestors(commit);
  return tags.filter(isGoldTag).sort((a, b) => goldNumber(b) - goldNumber(a));
}
async function chooseGold(history, ref, base) {
  const name = ref === "latest" ? (await goldStandards(history, base))[0] ?? "base" : ref;
  return { name, commit: name === "base" ? base : await requireCommit(history, name) };
}

export {
  layoutOf,
  fill,
  wallTime,
  DIALECTS,
  setUpScript,
  fillTemplate,
  loadMachine,
  programsOf,
  allowedCores,
  runLongCommand,
  freeBytes,
  isDiskFull,
  namingFullDisk,
  SOURCE_FOLDER,
  EXECUTABLE,
  readSourceFile,
  ownRequest,
  configure,
  COMPILERS,
  fingerprintToolchain,
  pLimit,
  keptObject,
  groupBy,
  executedObjects,
  transfer,
  prepareBuild,
  build,
  objectsOf,
  requestedBuild,
  requestedBuildElsewhere,
  builtSubject,
  headSubject,
  goldStandards,
  chooseGold
};
