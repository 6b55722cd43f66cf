import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  AbortError,
  pRetry
} from "./chunk-LMN5JV7Z.js";
import {
  expectedSeconds,
  testsOfShard
} from "./chunk-JJJA5AT3.js";
import {
  namedDatabase,
  ownAnswers,
  readManifest,
  readResults,
  storeAnswers,
  verifiedAnswers
} from "./chunk-GVFEFBNW.js";
import {
  RESULTS_FORMAT_VERSION,
  problemSchema,
  testResultSchema
} from "./chunk-FBAD2RPO.js";
import {
  loosenings,
  readCheckPlan
} from "./chunk-V5UJAGWO.js";
import {
  DIALECTS,
  SOURCE_FOLDER,
  allowedCores,
  build,
  builtSubject,
  chooseGold,
  executedObjects,
  fill,
  fillTemplate,
  groupBy,
  headSubject,
  isDiskFull,
  keptObject,
  layoutOf,
  namingFullDisk,
  objectsOf,
  pLimit,
  prepareBuild,
  readSourceFile,
  requestedBuildElsewhere,
  runLongCommand,
  setUpScript,
  transfer,
  wallTime
} from "./chunk-TO4GGDST.js";
import {
  DEFAULT_PYTHON,
  LIBRARIES,
  bridgeCommand,
  closedObject,
  describeScripts,
  digestInputs,
  isTestScript,
  librariesNeededBy,
  missingDataFiles,
  namedDataFiles,
  parseYaml,
  pythonProblem,
  readYamlFile,
  runFiles,
  scriptEnvironment,
  scriptEvents,
  scriptsToRun,
  testFiles,
  withDataFrom,
  withWholeFolder
} from "./chunk-VESU75LX.js";
import {
  decodeText,
  definitionsById,
  hasName,
  isNarrowed,
  isSelected,
  keysOf,
  noTestNamed,
  openCheckout,
  plainCheckout,
  readCatalog,
  requireCommit,
  requireHistory,
  requireTestNamed,
  suitesOf,
  userRoot
} from "./chunk-Z3GMB6CL.js";
import {
  packageFile
} from "./chunk-FOKOIQGK.js";
import {
  resolveSettings
} from "./chunk-RK5Y26CA.js";
import {
  isRed,
  verdictOf
} from "./chunk-I5QQ3F3B.js";
import {
  findProgram,
  tryCommand
} from "./chunk-4OXVQSWJ.js";
import {
  shellCommand,
  shellWord
} from "./chunk-YMNML3MK.js";
import {
  require_src
} from "./chunk-62AYHMXS.js";
import {
  changedParts,
  hasKnownSource,
  short
} from "./chunk-QREJ4YIZ.js";
import {
  digestOf,
  digestOfFile,
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import {
  BISECTION_PREFIX,
  REPORT_FILES
} from "./chunk-EZ2RH6ON.js";
import {
  copyAtomically,
  exists,
  listFiles,
  readHead,
  readRecord,
  readTail,
  realPathOf,
  remove,
  statIfThere,
  temporaryName,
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
  boolean,
  int,
  literal,
  number,
  object,
  record,
  string,
  union,
  unknown
} from "./chunk-B7M4U42P.js";
import {
  ExpectedError,
  FULL_DISK,
  errorCode,
  expectedProblem,
  messageOf,
  orProblem,
  problemOf,
  unlessProblem
} from "./chunk-U4TL3IR4.js";
import {
  __toESM
} from "./chunk-LQK3ML4U.js";

// src/suite/aim.ts
function aimAllAt(kind) {
  return (tests) => Promise.resolve(new Map(tests.map(({ id: id2 }) => [id2, { kind }])));
}

// src/gold/answer-changes.ts
import path from "node:path";
var CHANGES_FOLDER = "run/answer-changes";
var NEEDS_REASON = "say why the answers change";
var NEEDS_SIZE = "give the largest error to accept, such as 1e-3, or the word any";
var id = string().trim().min(1).transform((typed) => typed.replace(/^run\/|\/$/g, ""));
var changeSchema = closedObject({
  tests: union(
    [id.transform((one) => [one]), array(id).min(1, "list at least one test")],
    "list the ids of the tests that change"
  ),
  reason: string(NEEDS_REASON).trim().min(1, NEEDS_REASON),
  "up-to": union(
    [
      string().trim().toLowerCase().pipe(literal("any")),
      union([number(), string().trim().min(1).transform(Number)]).pipe(number().min(0))
    ],
    NEEDS_SIZE
  )
});
function isChangeFile(file) {
  return file.startsWith(`${CHANGES_FOLDER}/`) && /(^|\/)[^./][^/]*\.ya?ml$/i.test(file);
}
async function changeFilesIn(root) {
  const files = await listFiles(path.join(root, CHANGES_FOLDER));
  return files.map((file) => `${CHANGES_FOLDER}/${file}`).filter(isChangeFile);
}
async function readDeclarations(root, files, knownIds) {
  const declared = /* @__PURE__ */ new Map();
  for (const file of files) {
    const refuse = (cause, remedy) => new ExpectedError(`${file}: ${cause}`, {
      fault: "change",
      remedy,
      sourceNotes: [{ file, line: 1, message: cause }]
    });
    const change = await readYamlFile(path.join(root, file), changeSchema, file);
    for (const test of new Set(change.tests)) {
      if (!knownIds.includes(test)) {
        const byFolder = knownIds.find((known) => known.endsWith(`/${test}`));
        const suggestion = byFolder ? ` Did you mean "${byFolder}"?` : didYouMean(test, knownIds);
        throw refuse(
          `no test has the id ${JSON.stringify(test)}.${suggestion}`,
          "A test's id is its folder under run/."
        );
      }
      const earlier = declared.get(test);
      if (earlier)
        throw refuse(`${test} is already declared in ${earlier.file}.`, "Declare each test once.");
      declared.set(test, { file, reason: change.reason, upTo: change["up-to"] });
    }
  }
  return declared;
}
async function declaredAt(history, commit, file) {
  try {
    return parseYaml(
      decodeText(Buffer.from(await history.textAt(commit, file))),
      changeSchema,
      file
    ).tests;
  } catch (error) {
    if (expectedProblem(error)) return [];
    throw error;
  }
}
function undeclared(message) {
  return { name: `declared in ${CHANGES_FOLDER}`, passed: false, basis: "declaration", message };
}
function excuses({ upTo }, check) {
  if (check.basis === "declaration") return true;
  return check.basis === "gold" && (upTo === "any" || check.error !== void 0 && check.error <= upTo);
}

// src/simulate/batch/uncollected.ts
var Uncollected = class extends ExpectedError {
  constructor(message) {
    super(message, {
      remedy: "Repeat this run to collect it: with submit-only it takes what has finished, and without it waits."
    });
  }
};

// src/suite/changeset.ts
import { mkdtemp as mkdtemp2 } from "node:fs/promises";
import { tmpdir } from "node:os";
import path13 from "node:path";

// src/suite/against-gold/make-gold.ts
import path12 from "node:path";

// src/gold/keys.ts
function buildKey({ source, settings, toolchain }) {
  return digestOfValue({ source, settings, toolchain }).slice(0, 24);
}
function answerKey(origin) {
  return digestOfValue([buildKey(origin), origin.inputs, origin.ranks]).slice(0, 24);
}
function labelOf(build2, tests) {
  const keys = tests.map(({ id: id2, origin }) => `${id2} ${answerKey(origin)}`).sort();
  return { build: buildKey(build2), tests: digestOfValue(keys).slice(0, 12) };
}

// src/simulate/simulator.ts
import { stat, symlink } from "node:fs/promises";
import path10 from "node:path";

// src/simulate/batch/batch-runner.ts
import { link } from "node:fs/promises";
import path7 from "node:path";

// src/simulate/launchers.ts
var OPEN_MPI = {
  OMPI_ALLOW_RUN_AS_ROOT: "1",
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: "1",
  OMPI_MCA_rmaps_base_oversubscribe: "1",
  PRTE_MCA_rmaps_default_mapping_policy: ":oversubscribe",
  // Left to itself, every concurrent mpirun binds its first rank to the same core.
  OMPI_MCA_hwloc_base_binding_policy: "none",
  PRTE_MCA_hwloc_default_binding_policy: "none"
};
var LONE_RANK = { OMPI_MCA_pml: "ob1", OMPI_MCA_btl: "self" };
var LAUNCHER_WORDS = {
  mpirun: (ranks) => ["mpirun", "-n", ranks],
  mpiexec: (ranks) => ["mpiexec", "-n", ranks],
  // Otherwise the other ranks wait for a dead one until the time is up.
  srun: (ranks) => ["srun", "-n", ranks, "--kill-on-bad-exit=1"],
  aprun: (ranks) => ["aprun", "-n", ranks],
  // It takes a count only together with an offset into the job's cores.
  ibrun: (ranks) => ["ibrun", "-n", ranks, "-o", "0"]
};
function launch(machine, job) {
  const { template, launcher } = machine;
  const start = job.usesMpi || launcher === "aprun" ? launcherWords(machine, job.ranks) : [];
  const isLone = machine.scheduler === "local" && !template && job.ranks === 1;
  return {
    command: template ? fillTemplate(template, machine, job).command : [...start, "./enzo.exe", "-d", job.parameterFile],
    env: { ...OPEN_MPI, ...isLone && LONE_RANK, ...machine.env }
  };
}
function launcherWords(machine, ranks) {
  const { launcher, cores, "launcher-options": options = [] } = machine;
  if (launcher === "none" || launcher === "other") return [];
  return [
    ...LAUNCHER_WORDS[launcher](String(ranks)),
    ...options.map((option) => fill(option, layoutOf(ranks, cores)))
  ];
}

// src/simulate/run-folder.ts
import { constants } from "node:fs";
import { copyFile, mkdir } from "node:fs/promises";
import path2 from "node:path";
var LOG_FILE = "estd.out";
var FINISHED_FILE = "RunFinished";
var RECORD_FILE = ".enzo-test-run.json";
var recordSchema = object({
  executable: string(),
  /** The digest of the executable's source, where that is known. */
  source: string().optional(),
  inputs: string(),
  ranks: number(),
  /** Stays `started` if we were killed, whatever the folder then holds. */
  ending: _enum(["started", "finished", "crashed", "timed-out"]),
  seconds: number(),
  problem: problemSchema.optional(),
  /** Where a batch job really ran. */
  processor: string().optional()
});
function readRunStamp(folder) {
  return readRecord(path2.join(folder, RECORD_FILE), recordSchema);
}
function writeRunStamp(folder, record2) {
  return writeJson(path2.join(folder, RECORD_FILE), record2);
}
async function prepareRunFolder(folder, test, record2, placeExecutable) {
  await remove(path2.join(folder, FINISHED_FILE));
  await remove(folder);
  await writeRunStamp(folder, record2);
  for (const [file, from] of await runFiles(test)) {
    await mkdir(path2.dirname(path2.join(folder, file)), { recursive: true });
    await copyFile(from, path2.join(folder, file), constants.COPYFILE_FICLONE);
  }
  await placeExecutable(path2.join(folder, "enzo.exe"));
}
function executableChanged(file) {
  return new ExpectedError(`${file} changed while the tests ran.`, {
    remedy: "Let the build finish, and run again."
  });
}

// src/simulate/tidy.ts
import { readdir } from "node:fs/promises";
import path3 from "node:path";
async function removeOutputs(folder) {
  await remove(path3.join(folder, FINISHED_FILE));
  const names = await unlessMissing(readdir(folder)) ?? [];
  await Promise.all(
    names.filter((name) => name !== LOG_FILE).map((name) => remove(path3.join(folder, name)))
  );
}

// src/simulate/batch/batch-scheduler.ts
import { setTimeout as sleep3 } from "node:timers/promises";

// src/simulate/slots.ts
var Slots = class {
  constructor(total) {
    this.total = total;
    this.free = total;
  }
  total;
  free;
  waiting = [];
  /** Work that wants more slots than there are takes them all. */
  async with(wanted, work) {
    const count = Math.min(wanted, this.total);
    await new Promise((start) => {
      this.waiting.push({ count, start });
      this.dispatch();
    });
    try {
      return await work();
    } finally {
      this.free += count;
      this.dispatch();
    }
  }
  dispatch() {
    for (const request of [...this.waiting]) {
      if (request.count > this.free) continue;
      this.free -= request.count;
      this.waiting.splice(this.waiting.indexOf(request), 1);
      request.start();
    }
  }
};

// src/simulate/batch/batch-job.ts
import { randomBytes } from "node:crypto";
import path5 from "node:path";
import { setTimeout as sleep2 } from "node:timers/promises";

// src/simulate/batch/dialect.ts
function isInQueue({ state }) {
  return ["queued", "held", "unfit", "running"].includes(state);
}

// src/simulate/batch/job-end.ts
function endOf(remains) {
  const { title, entry, receipt, started, missing, log, limitSeconds } = remains;
  const end = {
    exit: { code: receipt?.how === "exited" ? receipt.status : null, signal: null },
    timedOut: false,
    seconds: receipt?.seconds ?? 0,
    receipt
  };
  const failed = (message, remedy, fault) => ({
    ...end,
    problem: { message: `${title} ${message}.`, fault, remedy, log: log || void 0 }
  });
  const lost = (message) => ({
    ...failed(message, "Run again, or choose another queue.", "machine"),
    lost: true
  });
  if (missing) {
    return failed(
      `wrote ${missing}, which has not reached this host in full`,
      "If the shared file system is slow, raise file-wait-seconds in the machine file.",
      "machine"
    );
  }
  if (end.exit.code === 0) return end;
  if (receipt?.how === "overtime") return { ...end, timedOut: true };
  switch (entry?.state) {
    case "time-limit":
      return { ...end, timedOut: true, seconds: receipt?.seconds ?? limitSeconds };
    case "out-of-memory":
      return failed(
        "ran out of memory",
        "Ask for more in submit-options. If gold fits, this change uses more.",
        void 0
      );
    case "cancelled":
      return failed(`was cancelled from outside (${entry.said})`, "Run again.", "machine");
    case "lost":
      return lost(`was dropped by the cluster (${entry.said})`);
    default:
      if (receipt) return receipt.how === "exited" ? end : lost("was stopped by the scheduler");
      if (started) return lost("vanished while it ran");
      if (!entry) return lost("vanished from the queue without a trace in its folder");
      return failed(
        `ended (${entry.said}) without a trace in its folder`,
        "Put output-dir on a file system that the compute nodes share with this host.",
        "machine"
      );
  }
}

// src/simulate/batch/job-files.ts
import { readdir as readdir2, readFile } from "node:fs/promises";
import path4 from "node:path";
var JOB_FOLDER = ".enzo-test-job";
var SCHEDULER_LOG = `${JOB_FOLDER}/scheduler.log`;
var TICKET_FILE = `${JOB_FOLDER}/ticket.json`;
var ticketSchema = object({
  /** Written before the submission, so that a job is found even if we never learn its id. */
  name: string(),
  id: string().optional(),
  scheduler: string(),
  machine: string(),
  attempt: number(),
  /** We cancelled it ourselves. */
  withdrawn: boolean().optional()
});
function readTicket(folder) {
  return readRecord(path4.join(folder, TICKET_FILE), ticketSchema);
}
function writeTicket(folder, ticket) {
  return writeJson(path4.join(folder, TICKET_FILE), ticket);
}
function removeTicket(folder) {
  return remove(path4.join(folder, TICKET_FILE));
}
function filesOf(name) {
  const stem = `${JOB_FOLDER}/${name}`;
  return {
    script: `${stem}.sh`,
    claim: `${stem}.started`,
    logged: `${stem}.logged`,
    receipt: `${stem}.ended`
  };
}
async function readReceipt(folder, name) {
  const file = path4.join(folder, filesOf(name).receipt);
  const text = await lookAfresh(file) && await unlessMissing(readFile(file, "utf8"));
  if (!text || !text.endsWith("\nend\n")) return void 0;
  const value = (key) => new RegExp(`^${key}=(.*)`, "m").exec(text)?.[1] ?? "";
  const time = (key) => Number(value(key).replace(",", "."));
  return {
    how: value("how"),
    status: Number(value("status")),
    seconds: Math.round(1e3 * (time("ended") - time("began"))) / 1e3,
    processor: value("processor").trim() || "unknown",
    libc: value("libc"),
    sizes: [...text.matchAll(/^ *(\d+) \.\/(.+)$/gm)].map(([, size, name2]) => [
      name2,
      Number(size)
    ])
  };
}
async function hasStarted(folder, name) {
  return await lookAfresh(path4.join(folder, filesOf(name).claim)) !== void 0;
}
async function lateFile(folder, { sizes }) {
  for (const [name, size] of sizes) {
    const file = path4.join(folder, name);
    const isWhole = ((await statIfThere(file))?.size ?? -1) >= size;
    if (!isWhole && ((await lookAfresh(file))?.size ?? -1) < size) return name;
  }
  return void 0;
}
async function lookAfresh(file) {
  await unlessMissing(readdir2(path4.dirname(file)));
  return statIfThere(file);
}

// src/simulate/batch/job-script.ts
var LOG_BYTES = { head: 32 * 1024 * 1024, tail: 1024 * 1024 };
var PRINT_PROCESSOR = `{ cat /proc/cpuinfo; LC_ALL=C lscpu; } 2>/dev/null |
  sed -n "s/^[Mm]odel name[[:space:]]*:[[:space:]]*//p" | head -n 1`;
var END_FAMILY = `family() {
  ps -A -o pid= -o ppid= -o pgid= -o state= | awk -v leader="$leader" -v known="$members" '
    $4 !~ /^Z/ { parent[$1] = $2; if ($3 == leader) ours[$1] = 1 }
    END {
      for (count = split(known, pids); count > 0; count--) ours[pids[count]] = 1
      do {
        grown = 0
        for (pid in parent) if (!(pid in ours) && (parent[pid] in ours)) ours[pid] = grown = 1
      } while (grown)
      for (pid in parent) if (pid in ours) printf "%s ", pid
    }'
}
end_family() {
  members=$(family)
  kill -TERM -- "-$leader" $members
  local deadline=$((SECONDS + 3))
  while [ -n "$members" ] && ((SECONDS < deadline)); do sleep 0.1; members=$(family); done
  kill -KILL -- "-$leader" $members
} 2>/dev/null`;
function jobScript(machine, task, name) {
  const { script, claim, logged, receipt } = filesOf(name);
  const onNode = machine.launcher === "aprun" ? "aprun -q -n 1 " : "";
  const { limitSeconds } = task;
  return `#!/bin/bash
${(task.directives ?? []).join("\n")}
folder=${shellWord(task.folder)}

# A shared file system may be slow to show the folder. If it never does, the job was withdrawn.
for ((tries = 0; tries < 30; tries++)); do [ -e "$folder/${script}" ] && break; sleep 1; done
cd "$folder" && [ -e ${script} ] || exit 1
mkdir ${claim} || exit 1

${END_FAMILY}

processor=$(${onNode}${shellCommand(["sh", "-c", PRINT_PROCESSOR])})
libc=$(${onNode}getconf GNU_LIBC_VERSION 2>/dev/null)
exec 3> >(
  trap '' TERM
  { head -c ${LOG_BYTES.head}; tail -c ${LOG_BYTES.tail}; } >${LOG_FILE}
  : >${logged}
)

how=exited
trap 'how=stopped' TERM
trap 'how=overtime' USR1
began=\${EPOCHREALTIME:-$(date +%s)}
set -m
(
export PBS_O_WORKDIR=$folder
${setUpScript(machine)}
cd "$folder" && exec ${shellCommand(task.command)}
) >&3 2>&1 3>&- </dev/null &
leader=$!
exec 3>&-
# Second by second, so that time spent suspended does not count.
(
  sleep ${(limitSeconds % 1).toFixed(3)}
  for ((left = ${Math.floor(limitSeconds)}; left > 0; left--)); do sleep 1; kill -0 $$ || exit; done
  kill -USR1 $$
) &
clock=$!
set +m

status=1
[ $how = exited ] && { wait $leader; status=$?; }
ended=\${EPOCHREALTIME:-$(date +%s)}
trap '' USR1
kill -KILL -- "-$clock" 2>/dev/null
end_family
for ((tries = 0; tries < 100; tries++)); do [ -e ${logged} ] && break; sleep 0.05; done

{
  printf '%s\\n' "how=$how" "status=$status" "began=$began" "ended=$ended" "processor=$processor" "libc=$libc"
  find . -type f ! -path './.*' -exec wc -c {} +
  echo end
} >${receipt}
exit $status
`;
}

// src/simulate/batch/queue.ts
import { setTimeout as sleep } from "node:timers/promises";
var POLL_SECONDS = { least: 2, most: 30 };
var COMMAND_MILLISECONDS = 12e4;
var MOST_FAILED_POLLS = 70;
var CANCEL_MILLISECONDS = 6e3;
var STOP_MILLISECONDS = 3500;
var UNWANTED = /^(SQUEUE|SCANCEL|SACCT)_|^SBATCH_WAIT$|^RUNNER_TRACKING_ID$/;
var OF_OUR_OWN_JOB = /^SLURM_(?!CONF|CLUSTERS$|MPI_TYPE$)/;
var Queue = class {
  constructor(dialect, machine, signal, listen) {
    this.dialect = dialect;
    this.machine = machine;
    this.signal = signal;
    this.listen = listen;
    const variables = Object.entries({ ...OPEN_MPI, ...machine.env }).filter(
      ([name]) => !UNWANTED.test(name) && !(machine.env.SLURM_JOB_ID && OF_OUR_OWN_JOB.test(name))
    );
    this.env = Object.fromEntries(variables);
  }
  dialect;
  machine;
  signal;
  listen;
  env;
  watched = /* @__PURE__ */ new Map();
  coming;
  cancelling;
  asking = false;
  askedAt = 0;
  stirredAt = 0;
  /** Runs one of the scheduler's commands. One that hangs is ended, and has no status. */
  async command(words, signal, cwd = "/") {
    const chunks = [];
    const patience = new AbortController();
    const timer = setTimeout(() => patience.abort(), COMMAND_MILLISECONDS);
    const { code } = await runLongCommand(words, {
      cwd,
      // qsub takes the folder from PWD.
      env: { ...this.env, PWD: cwd },
      signal: AbortSignal.any([signal, patience.signal]),
      onOutput: (chunk) => chunks.push(chunk)
    }).finally(() => clearTimeout(timer));
    return { status: code, output: Buffer.concat(chunks).toString().trim() };
  }
  /** The job's entry in a listing that is made after this call. */
  async look(ticket) {
    if (!this.watched.has(ticket.name)) this.stirredAt = Date.now();
    this.watched.set(ticket.name, ticket);
    return entryOf(ticket, await (this.coming ??= this.poll()));
  }
  forget({ name }) {
    this.watched.delete(name);
  }
  async history(ticket) {
    if (!ticket.id) return void 0;
    const answer = await this.command(this.dialect.history(ticket.id), this.signal).catch(
      () => void 0
    );
    return answer && entryOf(ticket, this.dialect.entries(answer.output, answer.status) ?? []);
  }
  /** Cancels a job, together with those asked for at the same time. True once all are seen to be gone. */
  cancel(ticket) {
    const tickets = [];
    this.cancelling ??= {
      tickets,
      done: sleep(100).then(() => {
        this.cancelling = void 0;
        return this.cancelAll(tickets);
      })
    };
    this.cancelling.tickets.push(ticket);
    return this.cancelling.done;
  }
  /** Goes by the listing, since an old ticket's id may by now be another job's. */
  async cancelAll(tickets) {
    const deadline = AbortSignal.timeout(CANCEL_MILLISECONDS);
    const stopped = /* @__PURE__ */ new Set();
    const cancelled = /* @__PURE__ */ new Set();
    const tell = async (jobs, told2, command) => {
      const ids = jobs.map(({ id: id2 }) => id2).filter((id2) => !told2.has(id2));
      if (ids.length === 0) return;
      const { status } = await this.command(command(ids), deadline);
      if (status === 0) ids.forEach((id2) => told2.add(id2));
    };
    const { stop, cancel } = this.dialect;
    const graceEnds = Date.now() + STOP_MILLISECONDS;
    while (!deadline.aborted) {
      const { entries } = await this.list(tickets, deadline);
      const ours = (entries ?? []).filter(
        (entry) => isInQueue(entry) && tickets.some((ticket) => isOf(ticket, entry))
      );
      if (entries && ours.length === 0) return true;
      const asked = ours.filter(
        ({ state }) => stop && state === "running" && Date.now() < graceEnds
      );
      await tell(
        ours.filter((entry) => !asked.includes(entry)),
        cancelled,
        cancel
      );
      if (stop) await tell(asked, stopped, stop);
      await sleep(400);
    }
    return false;
  }
  async poll() {
    do
      await this.pause();
    while (this.asking || !this.isDue());
    this.coming = void 0;
    this.asking = true;
    try {
      for (let failures = 1; ; failures++) {
        const { entries, output } = await this.list([...this.watched.values()], this.signal);
        this.askedAt = Date.now();
        this.signal.throwIfAborted();
        if (entries) return entries;
        const { scheduler } = this.machine;
        if (failures >= MOST_FAILED_POLLS) throw noAnswer(scheduler, output);
        const text = `${scheduler} does not answer, and will be asked again: ${output.slice(-300)}`;
        if (failures === 1) this.listen({ kind: "warning", text });
        while (!this.isDue()) await this.pause();
      }
    } finally {
      this.asking = false;
    }
  }
  /** Soon after a submission, and ever less often while the same jobs go on. */
  isDue() {
    const most = this.machine["poll-seconds"] ?? POLL_SECONDS.most;
    const quiet = (Date.now() - this.stirredAt) / 1e3;
    const seconds = Math.min(most, Math.max(POLL_SECONDS.least, quiet / 4));
    return Date.now() - this.askedAt >= 1e3 * seconds;
  }
  pause() {
    return sleep(50, void 0, { signal: this.signal });
  }
  async list(tickets, signal) {
    const ids = tickets.flatMap(({ id: id2 }) => id2 ?? []);
    const words = this.dialect.list(ids.length === tickets.length ? ids : void 0);
    const { status, output } = await this.command(words, signal).catch((error) => ({
      status: null,
      output: messageOf(error)
    }));
    return { entries: this.dialect.entries(output, status), output };
  }
};
function isOf({ name }, entry) {
  return entry.name.includes(name);
}
function entryOf(ticket, entries) {
  const own = entries.filter((entry) => isOf(ticket, entry));
  return own.find(isInQueue) ?? own[0];
}
function noAnswer(scheduler, log) {
  return new ExpectedError(`${scheduler} has stopped answering. The job was left as it is.`, {
    fault: "machine",
    remedy: "Run the same command again when it is back; that picks the job up.",
    log
  });
}

// src/simulate/batch/batch-job.ts
var FILE_WAIT_SECONDS = 90;
var MOST_SUBMISSIONS = 10;
var LAST_SUBMISSION_MILLISECONDS = 1e3;
var QUEUE_IS_FULL = /MaxSubmit|maximum number of jobs|would exceed .*limit|temporarily unable to accept/i;
var NO_REPLY = /timed out|unable to contact|(cannot|could not|unable to) connect|connection refused|temporarily unavailable|try again|end of file/i;
var BatchJob = class _BatchJob {
  constructor(cluster, task, ticket) {
    this.cluster = cluster;
    this.task = task;
    this.ticket = ticket;
  }
  cluster;
  task;
  ticket;
  static async create(cluster, task, attempt) {
    const { machine } = cluster;
    const name = `enzo-${randomBytes(5).toString("hex")}`;
    const ticket = { name, scheduler: machine.scheduler, machine: machine.name, attempt };
    const script = path5.join(task.folder, filesOf(name).script);
    await writeAtomically(script, jobScript(machine, task, name));
    await writeTicket(task.folder, ticket);
    return new _BatchJob(cluster, task, ticket);
  }
  get title() {
    return `Job ${this.ticket.id ?? this.ticket.name}`;
  }
  /** False if the user may have no more jobs in the queue just now. */
  async submit() {
    const { dialect, queue, signal, listen } = this.cluster;
    const { folder } = this.task;
    const words = this.submitCommand();
    for (let tries = 1; ; tries++) {
      signal.throwIfAborted();
      listen({ kind: "detail", text: `In ${folder}: ${shellCommand(words)}` });
      const { status, output } = await withDelayed(
        signal,
        (delayed) => queue.command(words, delayed, folder)
      );
      const id2 = status === 0 ? dialect.submittedId(output) : void 0;
      if (id2) return this.note({ id: id2 }).then(() => true);
      signal.throwIfAborted();
      if (QUEUE_IS_FULL.test(output)) return removeTicket(folder).then(() => false);
      const isUnsure = !status || NO_REPLY.test(output);
      if (isUnsure && await this.isSubmitted()) return true;
      if (isUnsure && status !== 0 && tries < MOST_SUBMISSIONS) continue;
      await removeTicket(folder);
      throw new ExpectedError(`${words[0]} refused the job: ${lastWords(output)}`, {
        fault: "settings",
        remedy: "Check the queue, the account and what the machine asks for.",
        log: `${shellCommand(words)}
${output}`.slice(-4e3)
      });
    }
  }
  /** For a ticket without an id: its submission may have got through, or may yet. */
  async isSubmitted() {
    if (this.ticket.id) return true;
    return this.patiently(async () => {
      const entry = await this.cluster.queue.look(this.ticket);
      if (entry) await this.note({ id: entry.id });
      return entry !== void 0 || hasStarted(this.task.folder, this.ticket.name);
    });
  }
  /** Waits for the job to leave the queue, but not beyond the time `leaveAt`. */
  async end(leaveAt) {
    const { queue, listen } = this.cluster;
    const { folder, id: id2, limitSeconds } = this.task;
    const { name } = this.ticket;
    let before;
    for (; ; ) {
      let entry = await queue.look(this.ticket);
      if (entry?.state === "unfit") throw await this.neverStarts(entry);
      if (entry && isInQueue(entry)) {
        if (Date.now() >= leaveAt) throw new Uncollected(`${this.title} is ${entry.state}.`);
        if (entry.state !== before && entry.state === "running")
          listen({ kind: "step-started", name: id2 });
        if (entry.state !== before && entry.state === "held")
          listen({ kind: "warning", text: `${this.title} for ${id2} is held (${entry.said}).` });
        before = entry.state;
        continue;
      }
      let receipt = await readReceipt(folder, name);
      if (!entry && receipt?.status !== 0) entry = await queue.history(this.ticket);
      if (!receipt && (!entry || entry.state === "ended" || isInQueue(entry))) {
        let isBack = false;
        await this.patiently(async () => {
          const again = await queue.look(this.ticket);
          isBack = again !== void 0 && isInQueue(again);
          receipt = await readReceipt(folder, name);
          return isBack || receipt !== void 0;
        });
        if (isBack) continue;
      }
      let missing;
      await this.patiently(
        async () => !(missing = receipt && await lateFile(folder, receipt))
      );
      const started = await hasStarted(folder, name);
      const log = (await readTail(path5.join(folder, SCHEDULER_LOG), 2e3)).trim();
      return endOf({ title: this.title, entry, receipt, started, missing, log, limitSeconds });
    }
  }
  /** Cancels the job, and says whether it is gone. If it had already ended, its results stay. */
  async withdraw() {
    const { folder } = this.task;
    const { name } = this.ticket;
    const deadline = Date.now() + CANCEL_MILLISECONDS;
    const gone = this.cluster.queue.cancel(this.ticket);
    await remove(path5.join(folder, filesOf(name).script));
    await this.note({ withdrawn: true }).catch(() => void 0);
    if (!await gone) return false;
    const isEnding = async () => await hasStarted(folder, name) && !await readReceipt(folder, name);
    while (Date.now() < deadline && await isEnding()) await sleep2(100);
    return true;
  }
  stopWatching() {
    this.cluster.queue.forget(this.ticket);
  }
  submitCommand() {
    const { machine, dialect } = this.cluster;
    const { ranks, limitSeconds, directives } = this.task;
    const layout = layoutOf(ranks, machine.cores);
    return dialect.submit(machine, {
      name: this.ticket.name,
      script: filesOf(this.ticket.name).script,
      log: SCHEDULER_LOG,
      needs: directives ? void 0 : { layout, wallTime: wallTime(limitSeconds) },
      options: (machine["submit-options"] ?? []).map((option) => fill(option, layout))
    });
  }
  async neverStarts({ said }) {
    await this.withdraw();
    const { ranks, limitSeconds } = this.task;
    return new ExpectedError(`${this.title} would never start (${said}), so it was cancelled.`, {
      fault: "settings",
      remedy: `Choose a queue and an account that allow ${ranks} ranks for ${wallTime(limitSeconds)}.`
    });
  }
  note(news) {
    this.ticket = { ...this.ticket, ...news };
    return writeTicket(this.task.folder, this.ticket);
  }
  /** Whether something comes true within the time that a shared file system may lag. */
  async patiently(holds) {
    const { machine, signal } = this.cluster;
    const milliseconds = 1e3 * (machine["file-wait-seconds"] ?? FILE_WAIT_SECONDS);
    const deadline = Date.now() + milliseconds;
    for (; ; ) {
      const isLastLook = Date.now() >= deadline;
      if (await holds()) return true;
      if (isLastLook) return false;
      await sleep2(Math.min(1e3, milliseconds / 20), void 0, { signal });
    }
  }
};
function lastWords(output) {
  return output.split("\n").findLast((line) => /\w/.test(line))?.trim() ?? "(no reason given)";
}
async function withDelayed(signal, work) {
  const delayed = new AbortController();
  const pass = () => void setTimeout(() => delayed.abort(), LAST_SUBMISSION_MILLISECONDS).unref();
  signal.addEventListener("abort", pass);
  return work(delayed.signal).finally(() => signal.removeEventListener("abort", pass));
}

// src/simulate/batch/batch-scheduler.ts
var MAX_JOBS = 50;
var MOST_ATTEMPTS = 3;
var FULL_QUEUE_SECONDS = 60;
var BatchScheduler = class {
  constructor(dialect, settings) {
    this.settings = settings;
    const { machine, jobs = machine["max-jobs"] ?? MAX_JOBS, signal, listen } = settings;
    const queue = new Queue(dialect, machine, signal, listen);
    this.cluster = { machine, dialect, queue, signal, listen };
    this.slots = new Slots(jobs);
  }
  settings;
  cluster;
  slots;
  /** A job that is left in the queue keeps its slot, until no slot is free of them. */
  keptSlots = [];
  isFull = false;
  hasLeftJobs = false;
  async requirePrograms() {
    const { machine, dialect } = this.cluster;
    for (const program of dialect.programs) {
      if (await findProgram(program, { env: machine.env })) continue;
      throw new ExpectedError(
        `The machine ${machine.name} needs ${program}, which is not on PATH.`,
        {
          fault: "machine",
          remedy: "Run on one of the cluster's login nodes, or choose the machine local."
        }
      );
    }
  }
  /** Does `work` once fewer jobs than the limit are submitted, whatever their size. */
  withRoom(_ranks, work) {
    return new Promise((resolve) => {
      void this.slots.with(1, async () => {
        const working = work();
        resolve(working);
        await working.catch(
          (error) => error instanceof Uncollected ? this.keepSlot() : void 0
        );
      });
    });
  }
  /** Resolves when the job has left the queue. A cancellation ends it, and rejects. */
  async run(task, { prepare: prepare2, resume, staySeconds = 0 }) {
    const { signal, listen, submitOnly } = this.settings;
    const leaveAt = submitOnly ? Date.now() + 1e3 * staySeconds : Infinity;
    const ticket = await readTicket(task.folder);
    let job = ticket && await this.pickUp(task, ticket, resume);
    let attempt = job ? ticket.attempt : 1;
    try {
      if (job && !await job.isSubmitted() && !await job.submit()) job = void 0;
      for (; ; attempt++) {
        while (!job) {
          signal.throwIfAborted();
          if (this.isFull) throw notSubmitted("the queue holds as many jobs as are allowed");
          await prepare2();
          job = await BatchJob.create(this.cluster, task, attempt);
          if (await job.submit()) break;
          job = void 0;
          await this.waitForRoomAtTheSite();
        }
        const end = await job.end(leaveAt);
        if (!end.lost || attempt >= MOST_ATTEMPTS) return end;
        listen({ kind: "warning", text: `${end.problem.message} Submitting ${task.id} again.` });
        job.stopWatching();
        job = void 0;
      }
    } catch (error) {
      if (error instanceof Uncollected) this.hasLeftJobs = true;
      if (job && signal.aborted && !submitOnly && !await job.withdraw()) {
        const text = `The job for ${task.id} was not seen to leave the queue after its cancellation.`;
        listen({ kind: "warning", text });
      }
      throw error;
    } finally {
      job?.stopWatching();
    }
  }
  /** The earlier job if it will do. If not, it is ended, as it must not write into the new run. */
  async pickUp(task, ticket, resume) {
    const { listen } = this.settings;
    const job = new BatchJob(this.cluster, task, ticket);
    const title = `job ${ticket.id ?? ticket.name} for ${task.id}`;
    const receipt = await readReceipt(task.folder, ticket.name);
    if (resume && (!ticket.withdrawn || receipt?.how === "exited")) {
      listen({ kind: "detail", text: `Picking up ${title}.` });
      return job;
    }
    if (!resume)
      listen({ kind: "note", text: `Dropping ${title}: its executable, inputs or ranks differ.` });
    if (receipt || await job.withdraw()) return void 0;
    throw new ExpectedError(`The earlier ${title} is cancelled, but has not left the queue.`, {
      fault: "machine",
      remedy: "Run again when it has."
    });
  }
  async waitForRoomAtTheSite() {
    const { machine, submitOnly, signal, listen } = this.settings;
    const cause = `${machine.scheduler} takes no more of this user's jobs for now`;
    if (submitOnly) throw notSubmitted(cause);
    listen({ kind: "warning", text: `Waiting, as ${cause}. A lower jrun avoids that.` });
    await sleep3(1e3 * (machine["poll-seconds"] ?? FULL_QUEUE_SECONDS), void 0, { signal });
  }
  async keepSlot() {
    if (this.isFull) return;
    await new Promise((release) => {
      this.isFull = this.keptSlots.push(release) >= this.slots.total;
      if (this.isFull) this.keptSlots.forEach((kept) => kept());
    });
  }
};
function notSubmitted(cause) {
  return new Uncollected(`Its job is not submitted yet, as ${cause}.`);
}

// src/simulate/batch/compute-node.ts
import path6 from "node:path";
var PROBE = { id: "probe", ranks: 1, limitSeconds: 60 };
var STAY_SECONDS = 300;
var memorySchema = object({ processor: string() });
var ComputeNode = class {
  /** `folder` is the revision's. */
  constructor(machine, folder) {
    this.machine = machine;
    const { scheduler, queue, resources, template, "submit-options": options } = machine;
    const key = digestOfValue({ scheduler, queue, resources, template, options }).slice(0, 16);
    this.probeFolder = path6.join(folder, ".probe", key);
    this.memories = [folder, path6.dirname(folder)].map(
      (place) => path6.join(place, ".processors", `${key}.json`)
    );
  }
  machine;
  probeFolder;
  /** For this revision, whose queued jobs were built for it, and for later ones. */
  memories;
  hostLibc;
  async remembered() {
    const memories = await Promise.all(this.memories.map((file) => readRecord(file, memorySchema)));
    return memories.find(Boolean)?.processor;
  }
  async remember(processor) {
    await Promise.all(this.memories.map((file) => writeJson(file, { processor })));
  }
  async forget() {
    await Promise.all(this.memories.map(remove));
  }
  async probe(scheduler) {
    const { machine, probeFolder: folder } = this;
    const job = { ...PROBE, folder, parameterFile: "none", usesMpi: false };
    const directives = machine.template ? fillTemplate(machine.template, machine, job).directives : void 0;
    const { receipt, problem, exit } = await scheduler.run(
      { ...job, directives, command: ["true"] },
      { prepare: () => remove(folder), resume: true, staySeconds: STAY_SECONDS }
    ).catch((error) => {
      if (!(error instanceof Uncollected)) throw error;
      throw new Uncollected(`Waiting for a job that finds the processor. ${error.message}`);
    });
    if (receipt && exit.code === 0) return remove(folder).then(() => this.describe(receipt));
    await removeTicket(folder);
    const { message, ...details } = problem ?? {
      message: "The machine's set-up does not work on the compute node.",
      remedy: "Correct its modules or its setup.",
      log: await readTail(path6.join(folder, LOG_FILE), 4e3)
    };
    throw new ExpectedError(`A small trial job failed. ${message}`, {
      ...details,
      fault: "machine"
    });
  }
  /** This host's C library is in the toolchain already; a node's own brings another libm. */
  async describe({ processor, libc }) {
    this.hostLibc ??= tryCommand(["getconf", "GNU_LIBC_VERSION"]).then(
      ({ stdout }) => stdout.trim()
    );
    return !libc || libc === await this.hostLibc ? processor : `${processor} with ${libc}`;
  }
};

// src/simulate/batch/batch-runner.ts
async function holdsJob(folder, machine) {
  const ticket = await readTicket(folder);
  if (!ticket || ticket.scheduler === machine.scheduler) return ticket !== void 0;
  if (ticket.withdrawn || await readReceipt(folder, ticket.name)) {
    await removeTicket(folder);
    return false;
  }
  throw new ExpectedError(
    `${folder} belongs to ${ticket.scheduler} job ${ticket.id ?? ticket.name}, which may still run.`,
    {
      fault: "settings",
      remedy: `Collect it with the machine ${ticket.machine}, or cancel it and remove the folder.`
    }
  );
}
var BatchRunner = class {
  constructor(dialect, settings) {
    this.settings = settings;
    this.scheduler = new BatchScheduler(dialect, settings);
    this.node = new ComputeNode(settings.machine, settings.folder);
  }
  settings;
  scheduler;
  node;
  copies = /* @__PURE__ */ new Map();
  unfinished = [];
  spent = [];
  expectedProcessor;
  sawOtherProcessor = false;
  async processor(maySubmit) {
    let processor = await this.node.remembered();
    if (!maySubmit) return processor ?? "unknown";
    await this.scheduler.requirePrograms();
    if (!processor) {
      const text = "Waiting for a small job that finds the compute nodes' processor.";
      this.settings.listen({ kind: "note", text });
      processor = await this.node.probe(this.scheduler);
    }
    await this.node.remember(processor);
    return this.expectedProcessor = processor;
  }
  async run(job, handling) {
    const { machine, listen } = this.settings;
    const { command, directives } = machine.template ? fillTemplate(machine.template, machine, job) : { command: launch(machine, job).command, directives: void 0 };
    const end = await this.scheduler.run({ ...job, command, directives }, handling);
    const processor = end.receipt && await this.node.describe(end.receipt);
    if (processor && processor !== (this.expectedProcessor ?? processor)) {
      this.sawOtherProcessor = true;
      listen({
        kind: "warning",
        text: `Some jobs ran on ${processor}, not on ${this.expectedProcessor}, which can move round-off. Keep to one kind of node with queue or submit-options.`
      });
    }
    return { ...end, processor };
  }
  /** Gives a run folder an executable of its own. All folders share one copy where they can. */
  async placeExecutable(executable, target) {
    if (!this.copies.has(executable.digest))
      this.copies.set(executable.digest, this.copy(executable));
    const copy = await this.copies.get(executable.digest);
    await link(copy, target).catch(() => copyAtomically(copy, target));
  }
  /**
   * Closes a job's ticket. With submit-only a red one stays open until all are in, or each
   * collecting run would submit it again and none would see the end.
   */
  async collected(folder, finished) {
    if (finished || !this.settings.submitOnly) await removeTicket(folder);
    else this.unfinished.push(folder);
  }
  /** With submit-only, the run that collects the last job has to check this one again. */
  async discard(folder) {
    if (this.settings.submitOnly) this.spent.push(folder);
    else await removeOutputs(folder);
  }
  async close() {
    if (this.scheduler.hasLeftJobs || this.settings.signal.aborted) return;
    await Promise.all([...this.unfinished.map(removeTicket), ...this.spent.map(removeOutputs)]);
    if (this.sawOtherProcessor) await this.node.forget();
  }
  async copy({ file, digest }) {
    const copy = path7.join(this.settings.scratch, `${digest}.exe`);
    const copied = await unlessMissing(copyAtomically(file, copy).then(() => digestOfFile(copy)));
    if (copied !== digest) throw executableChanged(file);
    return copy;
  }
};

// src/simulate/ending.ts
import path8 from "node:path";

// src/simulate/diagnosis.ts
import { constants as constants2 } from "node:os";
var SHOWN_LINES = 25;
var BACKTRACE = /^(BT symbol:|Backtrace:|\[[^\]]+\] \[ ?\d+\] |\s*$)/;
var LINES_BEFORE_THE_END = 6;
var DISK_IS_FULL = {
  sign: /No space left on device|Disk quota exceeded/,
  cause: "The disk is full.",
  fault: "machine",
  remedy: FULL_DISK
};
var OUT_OF_MEMORY = {
  sign: /std::bad_alloc|Cannot allocate memory|out[ -]of[ -]memory|oom[-_]kill/i,
  cause: "It ran out of memory.",
  remedy: "Lower jrun, or give the job more memory. If gold fits, this change uses more."
};
var CAUSES_AROUND_ENZO = [
  DISK_IS_FULL,
  OUT_OF_MEMORY,
  {
    sign: /error while loading shared libraries.*|dyld.*Library not loaded.*/,
    cause: "A library that it was linked with is not found.",
    fault: "machine",
    remedy: "Put the library's folder on LD_LIBRARY_PATH, or load its module in the machine file."
  },
  {
    sign: /attempt to run as root|not enough slots available|unable to (launch|find the specified executable)|mpi(run|exec) was unable|No network interfaces were found|orte_init fail|MPI_Init(_thread)? .*(fail|error)|error occurred in MPI_Init|srun: error: Unable|(mpirun|mpiexec|aprun|ibrun|srun): (command )?not found/i,
    cause: "The MPI launcher refused to start it.",
    fault: "machine",
    remedy: "Choose the machine that suits this computer, or build with use-mpi-no and run with the machine local_nompi."
  }
];
var CAUSES_IN_ENZO = [
  {
    sign: /(without|compiled? with|not (compiled|built) with) grackle|grackle-yes|grackle-no/i,
    fault: "settings",
    remedy: "Build with make-settings grackle-yes, or skip such tests with without: grackle."
  },
  {
    sign: /without HYPRE/i,
    fault: "settings",
    remedy: "Build with make-settings hypre-yes, or skip such tests with without: hypre."
  },
  {
    sign: /(error|failed|unable|cannot|can't|could ?not|couldn't) (to |while |in )?(open|find)\w* .*|No such file.*|file .*(not found|does not exist)|unable to open file/i,
    remedy: "An input file seems to be missing. Put it in the test's folder; `enzo-test doctor` lists the files that tests name."
  }
];
function endOfLog(log, count = SHOWN_LINES) {
  const lines = log.split("\n").filter((line) => !BACKTRACE.test(line));
  return lines.slice(-count).map((line) => line.slice(0, 300)).join("\n");
}
function diagnoseSeparateCopies(startOfLog) {
  const copies = startOfLog.match(/^MPI_Init: NumberOfProcessors = 1$/gm)?.length ?? 0;
  if (copies < 2) return void 0;
  return {
    message: `The launcher started ${copies} separate copies of Enzo, and not one run on several ranks.`,
    fault: "machine",
    remedy: "Use the launcher of the MPI that Enzo was built with; srun may need --mpi=pmix."
  };
}
function diagnoseTimeOut(log, seconds) {
  return {
    message: `It passed its limit, and was stopped after ${Number(seconds.toPrecision(3))} s.`,
    remedy: "If the log shows it still advancing, raise time-multiplier or its max_time_minutes.",
    log: endOfLog(log)
  };
}
function diagnoseCrash(log, exit, diskIsFull = false) {
  const fatal = /Caught fatal exception:\s*'([^]{0,2000}?)\s*'\s*at (\S+)/.exec(log);
  const signal = signalOf(log, exit);
  const end = fatal ? fatal.index + fatal[0].length : log.search(/^.*(\*\*\* Process received signal|MPI_ABORT was invoked)/m);
  const ownLog = end > 0 ? log.slice(0, end) : log;
  const lastWords2 = endOfLog(ownLog, LINES_BEFORE_THE_END);
  const usual = (diskIsFull ? DISK_IS_FULL : void 0) ?? CAUSES_AROUND_ENZO.find(({ sign }) => sign.test(endOfLog(log, 100))) ?? CAUSES_IN_ENZO.find(({ sign }) => (fatal || !signal) && sign.test(lastWords2));
  const what = fatal ? `Enzo stopped at ${fatal[2]}: ${fatal[1].trim().replace(/\s+/g, " ")}` : signal ? `Enzo was ended by a signal: ${signal}.` : exit.code === 0 ? "Enzo exited with status 0 but wrote no RunFinished." : `Enzo exited with status ${exit.code}, after: ${endOfLog(ownLog, 1).trim() || "(no output)"}`;
  const killed = /SIGKILL|Killed/.test(signal ?? "") ? `Nothing in Enzo sends that signal; most often the system ran out of memory. ${OUT_OF_MEMORY.remedy}` : void 0;
  const unopened = usual && /name = '([^'\n]+)', errno = 2,/.exec(lastWords2)?.[1];
  const cause = usual?.cause ?? (unopened && `The file ${unopened} is missing.`);
  return {
    message: cause ? `${cause} ${what}` : what,
    fault: usual?.fault,
    remedy: usual?.remedy ?? killed,
    log: endOfLog(ownLog)
  };
}
function signalOf(log, { code, signal }) {
  const byLauncher = /exited on signal (\d+) \((.+?)\)/.exec(log);
  const byStatus = Object.entries(constants2.signals).find(
    ([, number2]) => number2 + 128 === code
  )?.[0];
  return /\] Signal: (.+ \(\d+\))/.exec(log)?.[1] ?? (byLauncher ? `${byLauncher[2]} (${byLauncher[1]})` : signal ?? byStatus);
}

// src/simulate/ending.ts
var LOG_BYTES_READ = 256 * 1024;
async function endingOf({ folder, ranks }, { exit, timedOut, seconds }) {
  if (!timedOut && exit.code === 0 && await exists(path8.join(folder, FINISHED_FILE))) {
    const problem = ranks > 1 ? diagnoseSeparateCopies(await readHead(path8.join(folder, LOG_FILE), LOG_BYTES_READ)) : void 0;
    return { ending: problem ? "crashed" : "finished", seconds, problem };
  }
  const log = await readTail(path8.join(folder, LOG_FILE), LOG_BYTES_READ);
  if (timedOut) return { ending: "timed-out", seconds, problem: diagnoseTimeOut(log, seconds) };
  return {
    ending: "crashed",
    seconds,
    problem: diagnoseCrash(log, exit, await isDiskFull(folder))
  };
}

// src/simulate/local-scheduler.ts
import path9 from "node:path";

// src/system/timers.ts
var LONGEST_MILLISECONDS = 2 ** 31 - 1;
function timerMilliseconds(seconds) {
  return Math.min(Math.ceil(seconds * 1e3), LONGEST_MILLISECONDS);
}

// src/simulate/bounded-log.ts
import { appendFileSync, closeSync, openSync } from "node:fs";
var HEAD_BYTES = 32 * 1024 * 1024;
var TAIL_BYTES = 1024 * 1024;
var BoundedLog = class {
  descriptor;
  written = 0;
  tail = [];
  tailBytes = 0;
  dropped = 0;
  constructor(file) {
    this.descriptor = openSync(file, "w");
  }
  write(chunk) {
    if (this.written < HEAD_BYTES) {
      appendFileSync(this.descriptor, chunk);
      this.written += chunk.length;
      return;
    }
    this.tail.push(chunk);
    this.tailBytes += chunk.length;
    if (this.tailBytes < 2 * TAIL_BYTES) return;
    this.dropped += this.tailBytes - TAIL_BYTES;
    this.tail = [Buffer.concat(this.tail).subarray(-TAIL_BYTES)];
    this.tailBytes = TAIL_BYTES;
  }
  close() {
    try {
      const gap = this.dropped > 0 ? `
[enzo-test left out ${this.dropped} bytes here]
` : "";
      appendFileSync(this.descriptor, Buffer.concat([Buffer.from(gap), ...this.tail]));
    } finally {
      closeSync(this.descriptor);
    }
  }
};

// src/simulate/local-scheduler.ts
var LocalScheduler = class {
  constructor(machine, slots, signal, listen) {
    this.machine = machine;
    this.signal = signal;
    this.listen = listen;
    this.slots = new Slots(slots);
  }
  machine;
  signal;
  listen;
  slots;
  withRoom(ranks, work) {
    return this.slots.with(ranks, work);
  }
  async run(job) {
    const { command, env } = launch(this.machine, job);
    this.listen({ kind: "step-started", name: job.id });
    this.listen({ kind: "detail", text: `In ${job.folder}: ${shellCommand(command)}` });
    const log = new BoundedLog(path9.join(job.folder, LOG_FILE));
    const overtime = new AbortController();
    const limit = job.limitSeconds * Math.max(1, job.ranks / this.slots.total);
    const timer = setTimeout(() => overtime.abort(), timerMilliseconds(limit));
    const began = performance.now();
    try {
      const signal = AbortSignal.any([this.signal, overtime.signal]);
      const exit = await runLongCommand(command, {
        cwd: job.folder,
        env,
        signal,
        onOutput: (chunk) => log.write(chunk)
      });
      this.signal.throwIfAborted();
      return {
        exit,
        timedOut: overtime.signal.aborted,
        seconds: Math.round(performance.now() - began) / 1e3
      };
    } finally {
      clearTimeout(timer);
      log.close();
    }
  }
};

// src/simulate/time-limit.ts
var UNOPTIMISED = { levels: ["debug", "warn", "cudadebug"], factor: 5 };
function timeLimitSeconds(test, config, multiplier) {
  const allowance = UNOPTIMISED.levels.includes(config.CONFIG_OPT ?? "") ? UNOPTIMISED.factor : 1;
  return keysOf(test).max_time_minutes * 60 * allowance * multiplier;
}

// src/simulate/simulator.ts
function originOfRun(origin, { processor, ranks = origin.ranks }) {
  return { ...origin, ranks, toolchain: { ...origin.toolchain, ...processor && { processor } } };
}
var Simulator = class {
  constructor(settings) {
    this.settings = settings;
    const { machine, jobs = allowedCores(), signal, listen } = settings;
    const slots = Math.min(jobs, machine.cores ?? Infinity);
    this.local = new LocalScheduler(machine, slots, signal, listen);
    if (machine.scheduler !== "local")
      this.batch = new BatchRunner(DIALECTS[machine.scheduler], settings);
  }
  settings;
  local;
  batch;
  digests = /* @__PURE__ */ new Map();
  /** The model that simulations run on. A batch machine may submit a job to learn it. */
  async processor({ maySubmit }) {
    return this.settings.machine.processor ?? this.batch.processor(maySubmit);
  }
  /** The ranks that a test really runs on, given the build's `make show-config` values. */
  ranksFor(test, config) {
    const serial = this.settings.machine.launcher === "none" || config.CONFIG_USE_MPI === "no";
    return serial ? 1 : this.settings.ranks ?? keysOf(test).nprocs;
  }
  /** Rejects if the run is cancelled, cannot be prepared, or is left `Uncollected`. */
  simulate(order) {
    return (this.batch?.scheduler ?? this.local).withRoom(order.ranks, async () => {
      this.settings.signal.throwIfAborted();
      const { folder, inputs, ranks, executable } = order;
      const source = hasKnownSource(executable.origin) ? executable.origin.source : void 0;
      const made = { executable: executable.digest, source, inputs, ranks };
      const earlier = await readRunStamp(folder);
      const same = earlier?.executable === made.executable && earlier.inputs === inputs && earlier.ranks === ranks;
      const hasJob = await holdsJob(folder, this.settings.machine);
      if (same && earlier.ending !== "started") {
        const { ending: ending2, seconds, problem, processor } = earlier;
        const isWhole = ending2 === "finished" && await exists(path10.join(folder, FINISHED_FILE));
        if (hasJob) await this.batch?.collected(folder, ending2 === "finished");
        if (ending2 === "finished" ? isWhole && order.reuse : hasJob)
          return { ending: ending2, seconds, problem, processor, reused: true };
      }
      const job = this.jobOf(order);
      const started = { ...made, ending: "started", seconds: 0 };
      const end = await this.run(job, order, started, same);
      const ending = end.problem ? { ending: "crashed", seconds: end.seconds, problem: end.problem } : await endingOf(job, end);
      const ended = { ...ending, processor: end.processor };
      await writeRunStamp(folder, { ...made, ...ended });
      await this.batch?.collected(folder, ended.ending === "finished");
      return { ...ended, reused: false };
    });
  }
  /** Removes a checked run's outputs, unless a run that collects other jobs will want them again. */
  discard(folder) {
    return this.batch?.discard(folder) ?? removeOutputs(folder);
  }
  /** Called when all simulations have been asked for. */
  async close() {
    await this.batch?.close();
  }
  async run(job, { folder, test, executable }, record2, resume) {
    const { batch } = this;
    const prepare2 = () => prepareRunFolder(
      folder,
      test,
      record2,
      (target) => batch ? batch.placeExecutable(executable, target) : symlink(executable.file, target)
    );
    if (batch) return batch.run(job, { prepare: prepare2, resume });
    await prepare2();
    await this.requireUnchanged(executable);
    const end = await this.local.run(job);
    await this.requireUnchanged(executable);
    return end;
  }
  jobOf({ test, folder, ranks, executable: { config } }) {
    const limitSeconds = timeLimitSeconds(test, config, this.settings.timeMultiplier);
    const usesMpi = config.CONFIG_USE_MPI !== "no";
    return { id: test.id, folder, parameterFile: test.parameterFile, ranks, usesMpi, limitSeconds };
  }
  /** A rebuild in mid-run would file one executable's results under another's name. */
  async requireUnchanged({ file, digest }) {
    const { ctimeMs, ino } = await stat(file).catch(() => ({ ctimeMs: 0, ino: 0 }));
    const state = `${file} ${ino} ${ctimeMs}`;
    if (!this.digests.has(state)) this.digests.set(state, unlessMissing(digestOfFile(file)));
    if (await this.digests.get(state) !== digest) throw executableChanged(file);
  }
};

// src/suite/batch.ts
async function runBatch(run, title, items, secondsOf, work) {
  if (items.length === 0) return [];
  const total = items.reduce((sum, item) => sum + secondsOf(item), 0);
  run.listen({ kind: "phase", title, steps: items.length, work: total });
  const started = items.toSorted((a, b) => secondsOf(b) - secondsOf(a)).map(async (item) => {
    const result = await work(item);
    run.listen({ kind: "progress", name: item.id, work: secondsOf(item) });
    return result;
  });
  await Promise.allSettled(started);
  return Promise.all(started);
}

// src/suite/against-gold/reference-build.ts
import { copyFile as copyFile2, mkdtemp, readFile as readFile2 } from "node:fs/promises";
import path11 from "node:path";

// src/scripts/protocol.ts
var VALUES_LIMIT = 4 * 1024 * 1024;
var valueSchema = object({ name: string(), data: unknown() });
var findingSchema = object({
  passed: boolean(),
  message: string().optional(),
  error: number().optional(),
  limit: number().optional()
});
var scriptReportSchema = object({
  assertions: array(findingSchema.extend({ name: string() })),
  values: array(valueSchema.extend({ comparison: findingSchema.optional() })),
  notes: array(string()),
  /** The first thing that it threw, and where. */
  thrown: object({ message: string(), trace: string() }).optional()
});

// src/scripts/kept-values.ts
var keptSchema = array(
  object({ file: string(), digest: string(), values: array(valueSchema) })
);
var MOST_EARLIER = 3;
function readKept(values) {
  return keptSchema.safeParse(values).data ?? [];
}
function holdsAll(values, scripts) {
  const kept = readKept(values);
  return scripts.every((script) => kept.some(({ digest }) => digest === script.digest));
}
function keptOf(runs) {
  const kept = runs.filter(({ problem }) => !problem).map(({ script: { file, digest }, values }) => ({
    file,
    digest,
    values: values.map(({ name, data }) => ({ name, data }))
  }));
  return kept.length > 0 ? kept : void 0;
}
function mergeKept(newer, older) {
  const kept = readKept(newer);
  const others = readKept(older).filter(({ digest }) => !kept.some((one) => one.digest === digest));
  return [...kept, ...others.slice(0, MOST_EARLIER)];
}

// src/suite/against-gold/gold-values.ts
async function withScripts(run, tests, referenceOf) {
  const references = [];
  for (const test of tests) {
    const reference = referenceOf(test);
    if (reference) references.push({ ...reference, scripts: await scriptsForGold(run, test) });
  }
  return references;
}
async function scriptsForGold(run, test) {
  const scripts = [];
  for (const script of await scriptsToRun(test, run.settings["all-scripts"])) {
    if (script.language && !await run.scripts.obstacleTo(script)) scripts.push(script);
  }
  return scripts;
}
async function recordOnGold(run, scripts, runFolder) {
  const runs = [];
  for (const script of scripts) {
    const ran = await run.scripts.run(script, runFolder);
    if (ran.problem) run.listen({ kind: "warning", text: `On gold's run, ${ran.problem.message}` });
    runs.push(ran);
  }
  return keptOf(runs);
}
function carryOver(made, earlier) {
  const same = earlier.find(
    ({ id: id2, origin }) => id2 === made.id && answerKey(origin) === answerKey(made.origin)
  );
  return same ? { ...made, noise: same.noise, values: mergeKept(made.values, same.values) } : made;
}

// src/suite/against-gold/reference-build.ts
var MENDED = "machine file";
var ReferenceBuild = class _ReferenceBuild {
  constructor(run, prepared, catalog) {
    this.run = run;
    this.prepared = prepared;
    this.catalog = catalog;
  }
  run;
  prepared;
  catalog;
  /** With `currentMakeFiles`, the checkout's machine file replaces the commit's own. */
  static async prepare(run, commit, request, currentMakeFiles = false) {
    const root = await mkdtemp(path11.join(run.scratch, "tree-"));
    await requireHistory(run.checkout).exportTo(commit, root);
    for (const file of currentMakeFiles ? await replaceableMakeFiles(run, commit, request) : []) {
      await copyFile2(path11.join(userRoot(run.checkout), file), path11.join(root, file));
    }
    const prepared = await prepareBuild(plainCheckout(root, commit), request, run);
    if (currentMakeFiles) prepared.origin.settings[MENDED] = "of a later commit";
    return new _ReferenceBuild(run, prepared, await readCatalog(root));
  }
  test(id2) {
    const test = this.catalog.find((candidate) => candidate.id === id2);
    if (!test) throw new ExpectedError(`It has no test ${id2}.`);
    if (test.problem) throw new ExpectedError(test.problem.message);
    return test;
  }
  withData(id2) {
    return this.run.data.supply(this.test(id2), path11.join(this.run.checkout.root, "run", id2));
  }
  async wanted(id2) {
    const test = await this.withData(id2);
    const ranks = this.run.simulator.ranksFor(test, this.prepared.configuration.config);
    return { id: id2, origin: { ...this.prepared.origin, inputs: await digestInputs(test), ranks } };
  }
  build(title, afresh = false) {
    return build(this.prepared, this.run, { title, afresh });
  }
  /** Runs a test in the folder named `place`, and examines it if it finishes. */
  async runTest({ id: id2, origin }, executable, {
    place,
    reuse,
    task,
    scripts = [],
    coverage = false
  }) {
    const test = await this.withData(id2);
    const folder = path11.join(this.run.folder, `.${place}`, short(origin.revision), id2);
    const { inputs, ranks } = origin;
    const simulation = await this.run.simulator.simulate({
      test,
      folder,
      executable,
      inputs,
      ranks,
      reuse
    });
    if (simulation.ending !== "finished") return { simulation };
    const plan = await readCheckPlan(test);
    const examination = await this.run.workers.examine({ ...task, runFolder: folder, plan });
    const values = await recordOnGold(this.run, scripts, folder);
    const buildFolder = path11.join(this.prepared.checkout.root, SOURCE_FOLDER);
    const executes = coverage ? await executedObjects(folder, buildFolder) : void 0;
    const isNeededAgain = this.run.settings.regenerate && task.writeAnswersTo;
    const isSpent = !isNeededAgain && examination.checks.every(({ passed }) => passed);
    const willBeFound = this.run.surroundings.trusted !== false && (simulation.processor ?? this.run.processor) === this.run.processor;
    if (isSpent && this.run.settings["remove-passed"])
      await (willBeFound ? removeOutputs(folder) : this.run.simulator.discard(folder));
    return { simulation, examination, values, executes, plan: digestOfValue(plan) };
  }
};
async function replaceableMakeFiles(run, commit, { machine, config }) {
  const history = requireHistory(run.checkout);
  const old = await history.filesAt(commit, SOURCE_FOLDER);
  const current = (file) => unlessMissing(readFile2(path11.join(userRoot(run.checkout), file), "utf8"));
  const [machineFile, configFile] = [
    `${SOURCE_FOLDER}/Make.mach.${machine}`,
    `${SOURCE_FOLDER}/Make.settings.${config}`
  ];
  const machineText = await current(machineFile);
  const machineDiffers = machineText !== void 0 && (!old.includes(machineFile) || await history.textAt(commit, machineFile) !== machineText);
  const configIsNew = !old.includes(configFile) && await current(configFile) !== void 0;
  return [...machineDiffers ? [machineFile] : [], ...configIsNew ? [configFile] : []];
}

// src/suite/against-gold/make-gold.ts
var MADE_NOW = "a new build";
var isGold = (answers) => !("problem" in answers);
async function* waysToBuild(run, commit, request) {
  yield await orProblem(ReferenceBuild.prepare(run, commit, request));
  if ((await replaceableMakeFiles(run, commit, request)).length === 0) return;
  yield await orProblem(ReferenceBuild.prepare(run, commit, request, true));
}
async function wantedOf(build2, ids) {
  const wanted = [];
  const unfit = [];
  for (const id2 of ids) {
    const one = await orProblem(build2.wanted(id2));
    if ("origin" in one) wanted.push(one);
    else unfit.push(brokenAtGold(id2, build2.prepared.origin.revision, "cannot start", one));
  }
  return { wanted, unfit };
}
function runGold(run, build2, executable, wanted, reuse, scriptsOf2 = () => []) {
  const commit = executable.origin.revision;
  return runBatch(
    run,
    `Running gold ${short(commit)}`,
    wanted,
    ({ id: id2 }) => expectedSeconds(build2.test(id2)),
    async (one) => {
      const file = path12.join(run.scratch, `${digestOf(one.id + answerKey(one.origin))}.h5`);
      try {
        const { simulation, examination, values, plan } = await build2.runTest(one, executable, {
          place: "gold",
          reuse,
          task: { writeAnswersTo: file },
          scripts: scriptsOf2(one.id)
        });
        if (simulation.ending === "timed-out")
          return {
            id: one.id,
            problem: asGoldProblem(`Gold ${short(commit)} timed out`, simulation.problem)
          };
        if (!examination) return brokenAtGold(one.id, commit, "crashed", simulation.problem);
        const wrong = examination.checks.find((check) => !check.passed);
        if (wrong)
          return brokenAtGold(one.id, commit, "is itself wrong", {
            message: `${wrong.name}: ${wrong.message ?? "failed"}`
          });
        const origin = originOfRun(one.origin, simulation);
        return { ...one, origin, file, seconds: simulation.seconds, values, plan, from: MADE_NOW };
      } catch (error) {
        run.signal.throwIfAborted();
        if (error instanceof Uncollected) {
          const message = `Gold ${short(commit)} is not made yet. ${error.message}`;
          return { id: one.id, problem: { ...error.problem, message }, uncollected: true };
        }
        return {
          id: one.id,
          problem: asGoldProblem(`Gold ${short(commit)} could not be made`, problemOf(error))
        };
      }
    }
  );
}
function unbuildable(commit, cause) {
  const remedy = "Correct the make machine file so that the old source builds, tag a newer gold standard, or set gold-ref to base.";
  return asGoldProblem(
    `Gold ${short(commit)} does not build`,
    cause.fault === "change" ? { ...cause, remedy } : cause
  );
}
function brokenAtGold(id2, commit, how, cause) {
  const remedy = `If this change mends the test, declare it in ${CHANGES_FOLDER}/ with up-to: any. Otherwise skip the test, or move gold.`;
  const problem = asGoldProblem(`Gold ${short(commit)} ${how}`, {
    ...cause,
    remedy: cause.remedy ?? remedy
  });
  return { id: id2, problem, broken: cause.fault !== "machine" };
}
function asGoldProblem(what, { message, remedy, log }) {
  return {
    message: `${what}, which is not this change's fault. ${message}`,
    fault: "gold",
    remedy,
    log
  };
}

// src/suite/changeset.ts
async function withCheckout({ repo, changeset }, work) {
  const checkout = await openCheckout(repo);
  if (!changeset) return work(checkout);
  const history = requireHistory(checkout);
  const commit = await requireCommit(history, changeset);
  const root = await mkdtemp2(path13.join(tmpdir(), "enzo-test-changeset-"));
  try {
    await history.exportTo(commit, root, "run");
    return await work({ ...plainCheckout(root, commit), history, exportedFrom: checkout.root });
  } finally {
    await remove(root);
  }
}
async function changesetExecutable(run) {
  const { exportedFrom, revision } = run.checkout;
  if (!exportedFrom) return void 0;
  const built = await buildRevision(run, revision);
  if ("file" in built) return built;
  const { message, ...details } = built;
  throw new ExpectedError(`At ${short(revision)}: ${message}`, details);
}
async function buildRevision(run, commit) {
  let failure;
  for await (const way of waysToBuild(run, commit, await requestedBuildElsewhere(run))) {
    const built = "message" in way ? way : await orProblem(way.build(short(commit)));
    if ("file" in built) {
      const text = `${short(commit)} does not build as it stands, so it was built with the current machine file.`;
      if (failure) run.listen({ kind: "warning", text });
      return built;
    }
    failure = built;
  }
  return failure;
}

// src/suite/test-result.ts
function rowOf({ id: id2, name, definition }, outcome, problem) {
  return { id: id2, name, outcome, seconds: 0, checks: [], definition, ...problem };
}
function settle(row, declared) {
  const failed = row.checks.filter((check) => !check.passed);
  if (failed.length === 0) return { ...row, declared };
  const standing = failed.filter((check) => !declared || !excuses(declared, check));
  if (declared && standing.length === 0)
    return { ...row, outcome: "accepted", declared, message: declared.reason };
  const moved = standing.filter(({ basis }) => basis === "gold");
  const fields = [...new Set(moved.map((check) => check.field ?? check.name))];
  const sentences = sentencesOf(standing.filter(({ basis }) => basis !== "gold"));
  if (fields.length > 0) {
    sentences.push(
      declared ? `Moved by more than the declared ${declared.upTo}: ${fields.join(", ")}.` : `Differs from gold: ${fields.join(", ")}.`
    );
  }
  const canBeDeclared = standing.every(({ basis }) => basis === "gold" || basis === "declaration");
  const remedy = declared ? `If that is meant, raise up-to in ${declared.file}.` : `If that is meant, declare it in a new file in ${CHANGES_FOLDER}/.`;
  return {
    ...row,
    outcome: "failed",
    declared,
    fault: "change",
    message: sentences.join(" "),
    remedy: canBeDeclared ? remedy : void 0
  };
}
function withFaultFor(aim, row) {
  if (row.outcome !== "failed" || aim.kind === "compare" || aim.kind === "new") return row;
  if (row.checks.some(({ passed, basis }) => !passed && basis === "declaration")) return row;
  if (aim.kind === "no-gold" && aim.broken) {
    const { message, fault, remedy: remedy2 } = aim.problem;
    return { ...row, fault, remedy: remedy2, notes: [...row.notes ?? [], message] };
  }
  const remedy = "Such a run never becomes an answer. Mend the test, or skip it.";
  return { ...row, fault: void 0, remedy };
}
function sentencesOf(checks) {
  const bySentence = groupBy(checks, ({ name, message }) => message ?? `${name} failed.`);
  return [...bySentence].map(([sentence, alike]) => {
    const fields = alike.flatMap(({ field }) => field ?? []);
    return fields.length > 0 ? `${fields.join(", ")}: ${sentence}` : sentence;
  });
}

// src/options/repeat-command.ts
var ALWAYS_REPEATED = [
  "changeset",
  "answer-name",
  "local",
  "tolerance",
  "bitwise",
  "base",
  "answer-store",
  "noise-store",
  "sim-only",
  "build",
  "make-machine",
  "make-config",
  "make-settings",
  "without",
  "ranks",
  "hub-ids",
  "all-scripts",
  "script-minutes"
];
var REPEATED_REGENERATION = ["regenerate", "repeat", "coverage", "noise-settings"];
var REPEATED_ON_THE_SAME_COMPUTER = [
  "repo",
  "output-dir",
  "run-suffix",
  "machine",
  "queue",
  "account",
  "python",
  "store",
  "hub-url",
  "time-multiplier"
];
function repeatCommand(settings, goldRef = settings["gold-ref"]) {
  const names = [
    ...ALWAYS_REPEATED,
    ...settings.regenerate ? REPEATED_REGENERATION : [],
    ...settings.surface === "flag" ? REPEATED_ON_THE_SAME_COMPUTER : []
  ];
  const defaults = resolveSettings({}, "flag");
  const values = {
    "gold-ref": goldRef,
    strict: settings.strict ?? (settings.surface === "input" ? "high" : void 0),
    ...Object.fromEntries(
      names.filter((name) => settings[name] !== defaults[name]).map((name) => [name, settings[name]])
    )
  };
  return [
    "enzo-test",
    ...Object.entries(values).filter(([name, value]) => value !== void 0 && (value !== false || name === "bitwise")).map(([name, value]) => value === true ? `--${name}` : `--${name}=${String(value)}`),
    ...settings.surface === "flag" ? settings["data-dir"].map((folder) => `--data-dir=${folder}`) : []
  ];
}

// src/suite/ledger.ts
var Ledger = class {
  constructor(settings, checkout, selected, listener) {
    this.settings = settings;
    this.checkout = checkout;
    this.listener = listener;
    this.mine = settings.shard ? testsOfShard(selected, settings.shard) : selected;
    this.allIds = selected.map(({ id: id2 }) => id2);
  }
  settings;
  checkout;
  listener;
  began = performance.now();
  mine;
  allIds;
  rows = /* @__PURE__ */ new Map();
  warnings = /* @__PURE__ */ new Set();
  description = {};
  /** Passes events on, and keeps each warning once. */
  listen = (event) => {
    if (event.kind === "warning") {
      if (this.warnings.has(event.text)) return;
      this.warnings.add(event.text);
    }
    this.listener(event);
  };
  open() {
    return this.mine.filter(({ id: id2 }) => !this.rows.has(id2));
  }
  skipped() {
    return [...this.rows.values()].filter(({ outcome }) => outcome === "skipped");
  }
  record(result) {
    this.rows.set(result.id, result);
    this.listen({ kind: "test-ended", result });
  }
  /** Rows beyond the selection. Every shard finds the same ones, and the first reports them. */
  addRows(rows) {
    this.allIds.push(...rows.map(({ id: id2 }) => id2));
    if ((this.settings.shard?.index ?? 1) === 1) rows.forEach((row) => this.record(row));
  }
  requireTests() {
    if (this.allIds.length === 0) throw emptySelection();
  }
  describe(description) {
    this.description = { ...this.description, ...description };
  }
  /** `problem` is what stopped the run, unless it ended or was cancelled. */
  results(problem) {
    const { settings, checkout, description } = this;
    const message = problem ? "The run stopped before this test." : void 0;
    const unfinished = this.open().map((test) => ({
      ...rowOf(test, problem ? "errored" : "cancelled"),
      message,
      fault: problem?.fault
    }));
    const tests = [...this.rows.values(), ...unfinished].sort((a, b) => a.id < b.id ? -1 : 1);
    const isIdleShard = settings.shard && this.allIds.length > tests.length && tests.every(({ outcome }) => outcome === "skipped");
    const goldName = settings["gold-ref"] && description.gold;
    return {
      formatVersion: RESULTS_FORMAT_VERSION,
      verdict: problem ? "fail" : isIdleShard ? "pass" : verdictOf(tests),
      mode: "compare",
      revision: checkout.revision,
      modified: checkout.modified,
      strictness: settings.strictness,
      seconds: Math.round(performance.now() - this.began) / 1e3,
      ...description,
      shard: settings.shard && { ...settings.shard, selected: this.allIds.toSorted() },
      command: repeatCommand(
        settings,
        goldName ? goldName.name === "base" ? goldName.revision : goldName.name : void 0
      ),
      problem,
      warnings: [...this.warnings],
      tests
    };
  }
};
function emptySelection() {
  return new ExpectedError("No test matches the selection.", {
    fault: "settings",
    remedy: "`enzo-test list` shows every test, and takes the same selection flags."
  });
}

// src/suite/named-answers.ts
import path16 from "node:path";

// src/gold/listings.ts
import { readFile as readFile3 } from "node:fs/promises";
import path14 from "node:path";
async function listingAt(history, commit) {
  const files = await history.filesAt(commit, "run");
  const definitions = definitionsById(files.map((file) => file.slice("run/".length)));
  return {
    ids: new Set(definitions.keys()),
    changeFiles: files.filter(isChangeFile),
    parameters: async (id2) => {
      const file = `run/${id2}/${definitions.get(id2)[0].replace(/\.enzotest$/, ".enzo")}`;
      return files.includes(file) ? history.textAt(commit, file) : "";
    }
  };
}
function listingOf(catalog) {
  const tests = new Map(catalog.map((test) => [test.id, test]));
  return {
    ids: new Set(tests.keys()),
    parameters: async (id2) => {
      const { folder, parameterFile } = tests.get(id2);
      return await unlessMissing(readFile3(path14.join(folder, parameterFile), "utf8")) ?? "";
    }
  };
}

// src/gold/renames.ts
import path15 from "node:path";
var LEAST_LIKENESS = 0.5;
async function findRenames(before, after) {
  const vanished = [...before.ids].filter((id2) => !after.ids.has(id2));
  const appeared = [...after.ids].filter((id2) => !before.ids.has(id2));
  const renames = /* @__PURE__ */ new Map();
  if (vanished.length === 0 || appeared.length === 0) return renames;
  const [olds, news] = [
    await parameterLines(before, vanished),
    await parameterLines(after, appeared)
  ];
  const pairs = olds.flatMap(
    (old) => news.map((now) => {
      const shared = [...old.lines].filter((line) => now.lines.has(line)).length;
      const sameFolderName = path15.posix.basename(old.id) === path15.posix.basename(now.id);
      return {
        from: old.id,
        to: now.id,
        likeness: 2 * shared / (old.lines.size + now.lines.size || 1) + Number(sameFolderName)
      };
    })
  );
  const taken = /* @__PURE__ */ new Set();
  for (const { from, to, likeness } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (likeness < LEAST_LIKENESS || taken.has(from) || renames.has(to)) continue;
    taken.add(from);
    renames.set(to, from);
  }
  return renames;
}
async function parameterLines(listing, ids) {
  const read = [];
  for (const id2 of ids) {
    const lines = (await listing.parameters(id2)).split("\n").map((line) => line.replace(/(#|\/\/).*|\s/g, ""));
    read.push({ id: id2, lines: new Set(lines.filter(Boolean)) });
  }
  return read;
}

// src/gold/change.ts
async function readChange(root, catalog, history, base, baseFolder) {
  await history.exportTo(base, baseFolder, "run");
  const baseCatalog = await readCatalog(baseFolder);
  const renames = await findRenames(listingOf(baseCatalog), listingOf(catalog));
  const byOldId = new Map(catalog.map((test) => [renames.get(test.id) ?? test.id, test]));
  const merged = await changeFilesIn(baseFolder);
  const added = (await changeFilesIn(root)).filter((file) => !merged.includes(file));
  const declared = await readDeclarations(
    root,
    added,
    [...catalog, ...baseCatalog].map(({ id: id2 }) => id2)
  );
  return {
    tests: baseCatalog.map((before) => ({ before, after: byOldId.get(before.id) })),
    declarations: new Map(
      [...declared].map(([id2, declaration]) => [byOldId.get(id2)?.id ?? id2, declaration])
    )
  };
}

// src/suite/named-answers.ts
async function namedAnswers(run, mode) {
  const { name, folder } = namedDatabase(run.settings);
  const manifest = await readManifest(folder);
  run.listen({
    kind: "note",
    text: `Answers: ${folder}, stored from ${short(manifest.revision)}.`
  });
  return {
    mode,
    gold: { name, revision: manifest.revision },
    database: mode === "noise" ? folder : void 0,
    declarations: mode === "compare" ? await ownDeclarations(run) : void 0,
    aims: async (tests) => {
      const aims = /* @__PURE__ */ new Map();
      for (const test of tests) aims.set(test.id, await aimOf(test, manifest, folder, mode));
      return aims;
    }
  };
}
async function aimOf({ id: id2 }, { tests }, folder, kind) {
  const entry = Object.hasOwn(tests, id2) ? tests[id2] : void 0;
  if (!entry) {
    const remedy = "Store it from a good revision with --answer-store; the other answers are kept.";
    return {
      kind: "no-gold",
      id: id2,
      problem: {
        message: `The answers in ${folder} do not hold this test.`,
        fault: "settings",
        remedy
      }
    };
  }
  const file = await orProblem(verifiedAnswers(folder, id2, entry));
  if (typeof file !== "string") return { kind: "no-gold", id: id2, problem: file };
  return { kind, gold: { ...entry, id: id2, file, from: folder } };
}
async function ownDeclarations({
  checkout,
  catalog,
  scratch
}) {
  const { root, history, revision } = checkout;
  if (!history || (await changeFilesIn(root)).length === 0) return void 0;
  return (await readChange(
    root,
    catalog,
    history,
    await history.forkPoint(revision) ?? revision,
    path16.join(scratch, "base")
  )).declarations;
}

// src/suite/run.ts
import { mkdir as mkdir4 } from "node:fs/promises";
import path22 from "node:path";

// src/gold/keeping.ts
import { mkdtemp as mkdtemp3 } from "node:fs/promises";
import path17 from "node:path";
var IN_STORE = "the runner's store";
var shelfPrefix = (id2) => `${digestOf(id2).slice(0, 12)}-`;
var shelfName = ({ id: id2, origin }) => shelfPrefix(id2) + answerKey(origin);
var GoldKeeper = class {
  constructor(store, places, scratch, listen) {
    this.store = store;
    this.places = places;
    this.scratch = scratch;
    this.listen = listen;
  }
  store;
  places;
  scratch;
  listen;
  /** The answers, all of one build, that exist already. */
  async find(wanted) {
    const found = [];
    const missing = () => wanted.filter(({ id: id2 }) => !found.some((gold) => gold.id === id2));
    for (const one of wanted) {
      const folder = await this.store.find("answers", shelfName(one));
      if (folder) found.push(...await this.take(folder, [one], IN_STORE));
    }
    for (const place of this.places) {
      if (missing().length === 0) break;
      await this.warnOnError(`Gold could not be read from ${place.name}`, async () => {
        for await (const folder of place.fetch(
          labelOf(wanted[0].origin, wanted),
          await this.newFolder()
        )) {
          const taken = await this.take(folder, missing(), place.name);
          found.push(...taken);
          await this.shelve(taken);
          if (missing().length === 0) break;
        }
      });
    }
    return found;
  }
  /** The answers that were last kept for these tests, whatever their build. They are never gold. */
  async previous(ids) {
    const found = [];
    const takeAny = async (folder, from) => {
      const { tests } = await readManifest(folder);
      const lacking = ids.filter(
        (id2) => Object.hasOwn(tests, id2) && !found.some((gold) => gold.id === id2)
      );
      found.push(
        ...await this.take(
          folder,
          lacking.map((id2) => ({ id: id2, origin: tests[id2].origin })),
          from
        )
      );
    };
    for (const id2 of ids) {
      const [folder] = await this.store.findAll("answers", shelfPrefix(id2));
      if (folder) await takeAny(folder, IN_STORE).catch(() => void 0);
    }
    for (const place of this.places) {
      if (found.length > 0) break;
      const folder = await place.newest?.(await this.newFolder()).catch(() => void 0);
      if (folder) await takeAny(folder, place.name).catch(() => void 0);
    }
    return found;
  }
  async shelve(answers) {
    for (const item of answers) {
      await this.store.keep("answers", shelfName(item), (folder) => storeAnswers(folder, [item]));
    }
  }
  /** Answers that are there already may have noise or coverage, which these lack. */
  async shelveIfAbsent(answers) {
    for (const item of answers)
      if (!await this.store.find("answers", shelfName(item))) await this.shelve([item]);
  }
  /** Offers the answers of one build to each place that did not supply them all. */
  async publish(answers) {
    const lacking = this.places.filter(
      (place) => place.keep && answers.some(({ from }) => from !== place.name)
    );
    if (lacking.length === 0) return;
    const folder = await this.newFolder();
    await storeAnswers(folder, answers);
    for (const place of lacking) {
      await this.warnOnError(
        `Gold could not be saved to ${place.name}`,
        () => place.keep(labelOf(answers[0].origin, answers), folder)
      );
    }
  }
  /** Whatever a database is called, only a test whose own key and digest hold is taken from it. */
  async take(folder, wanted, from) {
    const taken = [];
    await this.warnOnError(`Answers in ${from} are unusable, and count as missing`, async () => {
      const { tests } = await readManifest(folder);
      for (const one of wanted) {
        const entry = Object.hasOwn(tests, one.id) ? tests[one.id] : void 0;
        if (!entry || answerKey(entry.origin) !== answerKey(one.origin)) continue;
        await this.warnOnError(`Answers in ${from} count as missing`, async () => {
          const file = path17.join(this.scratch, `${entry.sha256}.h5`);
          await copyAtomically(await verifiedAnswers(folder, one.id, entry), file);
          taken.push({ ...entry, ...one, file, from });
        });
      }
    });
    return taken;
  }
  newFolder() {
    return mkdtemp3(path17.join(this.scratch, "answers-"));
  }
  /** Gold can always be made again, so trouble in keeping it costs time and never the verdict. */
  async warnOnError(what, work) {
    try {
      await work();
    } catch (error) {
      this.listen({ kind: "warning", text: `${what}: ${messageOf(error)}` });
    }
  }
};

// src/scripts/launch.ts
import { mkdtemp as mkdtemp4, writeFile } from "node:fs/promises";
import path18 from "node:path";
var OUTPUT_KEPT = 4e3;
function notRun(script, problem, output = "") {
  return { script, assertions: [], values: [], notes: [], output, problem };
}
async function launchScript(script, options) {
  const { runFolder, strictness, gold, python, seconds, signal } = options;
  if (!script.language) {
    return notRun(script, {
      message: `${script.file} is neither a JavaScript nor a Python script.`,
      remedy: "Have answer_testing_script name a file that ends in .mjs, .cjs, .js or .py."
    });
  }
  const folder = await mkdtemp4(path18.join(options.scratch, "script-"));
  try {
    const [jobFile, reportFile] = [path18.join(folder, "job.json"), path18.join(folder, "report.json")];
    const job = { script: script.path, runFolder, strictness, gold, reportFile };
    await writeFile(jobFile, JSON.stringify(job));
    const host = packageFile("dist", "javascript-host.js");
    const command = script.language === "Python" ? bridgeCommand(python, jobFile) : [process.execPath, "--experimental-detect-module", "--no-warnings", host, jobFile];
    let output = "";
    const limit = AbortSignal.timeout(timerMilliseconds(seconds));
    const exit = await runLongCommand(command, {
      cwd: runFolder,
      env: scriptEnvironment(),
      signal: AbortSignal.any([signal, limit]),
      onOutput: (chunk) => output = (output + chunk.toString()).slice(-OUTPUT_KEPT)
    });
    signal.throwIfAborted();
    const broken = (what, remedy2) => notRun(
      script,
      { message: `${script.file} ${what}.`, remedy: remedy2, log: output || void 0 },
      output
    );
    const tooLarge = `recorded more than ${VALUES_LIMIT} bytes`;
    const recordLess = "Record sums or profiles. Whole fields are compared already.";
    if (((await statIfThere(reportFile))?.size ?? 0) > 4 * VALUES_LIMIT)
      return broken(tooLarge, recordLess);
    const report = exit.code === 0 ? await readRecord(reportFile, scriptReportSchema) : void 0;
    if (!report && limit.aborted)
      return broken(`passed its limit of ${+seconds.toPrecision(3)} s`, "Raise script-minutes.");
    if (!report) {
      const how = exit.signal ?? `status ${exit.code}`;
      return broken(`ended early, with ${how}`, "Have it return, and not exit.");
    }
    if (JSON.stringify(report.values).length > VALUES_LIMIT) return broken(tooLarge, recordLess);
    const { thrown, ...found } = report;
    if (thrown) {
      const message = `${script.file} threw: ${thrown.message.slice(0, 500)}`;
      const log = `${output}${thrown.trace.slice(-OUTPUT_KEPT)}`;
      return { ...found, script, output, problem: { message, log } };
    }
    if (found.assertions.length + found.values.length > 0) return { ...found, script, output };
    const remedy = script.language === "Python" ? "Give it a function whose name starts with test_, and that is not skipped." : "Have it call record, assert or assertClose.";
    return broken("tested nothing", remedy);
  } finally {
    await remove(folder);
  }
}

// src/scripts/runner.ts
var ScriptRunner = class {
  constructor(options) {
    this.options = options;
  }
  options;
  limit = pLimit(allowedCores());
  python;
  /** Python is looked for only once a script needs it. */
  async obstacleTo({ language }) {
    if (language !== "Python") return void 0;
    return this.python ??= pythonProblem(this.options.python);
  }
  async run(script, runFolder, gold = []) {
    const obstacle = await this.obstacleTo(script);
    if (obstacle) {
      const message = `${script.file} could not be run. ${obstacle.message}`;
      return notRun(script, { ...obstacle, message });
    }
    return this.limit(() => launchScript(script, { ...this.options, runFolder, gold }));
  }
};

// src/simulate/test-data.ts
import { cp } from "node:fs/promises";
import path20 from "node:path";

// src/simulate/girder.ts
import { createWriteStream } from "node:fs";
import { mkdir as mkdir2 } from "node:fs/promises";
import path19 from "node:path";
import { pipeline } from "node:stream/promises";
var PAGE = 100;
var MOST_ENTRIES = 2e4;
var DEEPEST_FOLDER = 16;
var LARGEST_LISTING_BYTES = 16 * 1024 * 1024;
var LONGEST_STALL_MILLISECONDS = 6e4;
var RETRIES = { retries: 3, minTimeout: 500 };
var GIRDER_ID = /^[0-9a-f]{24}$/i;
var entrySchema = object({ _id: string().regex(GIRDER_ID), name: string().min(1) });
var fileSchema = entrySchema.extend({ size: int().nonnegative() });
var safeName = (name) => name.replace(/[/\\\p{Cc}]/gu, "_").replace(/^\.\.?$/, "_$&");
var Girder = class {
  constructor(apiUrl, signal, listen) {
    this.apiUrl = apiUrl;
    this.signal = signal;
    this.listen = listen;
  }
  apiUrl;
  signal;
  listen;
  entriesSeen = 0;
  async download(id2, into) {
    try {
      const files = await this.filesOf(id2);
      const bytes = files.reduce((sum, { size }) => sum + size, 0);
      this.listen({
        kind: "phase",
        title: `Downloading ${id2}, ${(bytes / 1e6).toFixed(1)} MB`,
        steps: files.length,
        work: bytes
      });
      await mkdir2(into, { recursive: true });
      for (const file of files) {
        this.listen({ kind: "step-started", name: file.place });
        await this.save(file, path19.join(into, file.place));
        this.listen({ kind: "progress", name: file.place, work: file.size });
      }
    } catch (error) {
      this.signal.throwIfAborted();
      if (expectedProblem(error)) throw error;
      const cause = error instanceof Error && error.cause ? ` (${messageOf(error.cause)})` : "";
      throw new ExpectedError(
        `${id2} could not be downloaded from ${this.apiUrl}: ${messageOf(error)}${cause}.`,
        {
          fault: "machine",
          remedy: "Try again, or put the data in the test's folder or in a folder that data-dir names."
        }
      );
    }
  }
  /** An id does not say what it names; the server answers 400 for the wrong kind. */
  async filesOf(id2) {
    if (await this.get(`folder/${id2}`, entrySchema)) return this.filesOfFolder(id2, "", 0);
    const item = await this.get(`item/${id2}`, entrySchema);
    if (item) return this.filesOfItem(item, "");
    const file = await this.get(`file/${id2}`, fileSchema);
    if (file) return [{ ...file, place: safeName(file.name) }];
    throw new ExpectedError(`${this.apiUrl} has no folder, item or file ${id2}.`, {
      remedy: "Check the id, and hub-url."
    });
  }
  async filesOfFolder(id2, place, depth) {
    if (depth > DEEPEST_FOLDER)
      throw new Error(`its folders are nested more than ${DEEPEST_FOLDER} deep`);
    const files = [];
    for (const folder of await this.list(`folder?parentType=folder&parentId=${id2}&`, entrySchema)) {
      files.push(
        ...await this.filesOfFolder(
          folder._id,
          path19.join(place, safeName(folder.name)),
          depth + 1
        )
      );
    }
    for (const item of await this.list(`item?folderId=${id2}&`, entrySchema))
      files.push(...await this.filesOfItem(item, place));
    return files;
  }
  /** An item that is just one file of its own name is that file, and any other is a folder. */
  async filesOfItem(item, place) {
    const files = await this.list(`item/${item._id}/files?`, fileSchema);
    const folder = files.length === 1 && files[0].name === item.name ? place : path19.join(place, safeName(item.name));
    return files.map((file) => ({ ...file, place: path19.join(folder, safeName(file.name)) }));
  }
  async list(route, schema) {
    const all = [];
    for (; ; ) {
      const page = await this.get(`${route}limit=${PAGE}&offset=${all.length}`, array(schema));
      if (!page) throw new Error("a listing was refused");
      if ((this.entriesSeen += page.length) > MOST_ENTRIES)
        throw new Error(`it has over ${MOST_ENTRIES} entries`);
      all.push(...page);
      if (page.length < PAGE) return all;
    }
  }
  async get(route, schema) {
    return this.request(route, LARGEST_LISTING_BYTES, async (body) => {
      const chunks = [];
      for await (const chunk of body) chunks.push(chunk);
      const parsed = schema.safeParse(JSON.parse(Buffer.concat(chunks).toString()));
      if (!parsed.success) throw new AbortError("the server's answer is not Girder's");
      return parsed.data;
    });
  }
  async save({ _id, size, place }, file) {
    await mkdir2(path19.dirname(file), { recursive: true });
    const saved = await this.request(`file/${_id}/download`, size, async (body) => {
      const stream = createWriteStream(file);
      await pipeline(body, stream);
      if (stream.bytesWritten !== size)
        throw new Error(`${place} has ${stream.bytesWritten} of its ${size} bytes`);
      return true;
    });
    if (!saved) throw new Error(`${place} is listed, but not served`);
  }
  /** Undefined where the server has no such thing. What may pass is tried again. */
  request(route, mostBytes, read) {
    const attempt = async () => {
      const stall = new AbortController();
      const timer = setTimeout(
        () => stall.abort(new Error("the server stopped answering")),
        LONGEST_STALL_MILLISECONDS
      );
      try {
        const signal = AbortSignal.any([this.signal, stall.signal]);
        const { ok, status, body } = await fetch(`${this.apiUrl.replace(/\/+$/, "")}/${route}`, {
          signal
        });
        if (ok) return await read(bounded(body ?? [], mostBytes, timer));
        await body?.cancel();
        if (status === 400 || status === 404) return void 0;
        const refusal = `the server answered ${status}`;
        throw status >= 500 || status === 429 || status === 408 ? new Error(refusal) : new AbortError(refusal);
      } finally {
        clearTimeout(timer);
      }
    };
    return pRetry(attempt, {
      ...RETRIES,
      signal: this.signal,
      shouldRetry: ({ error }) => !expectedProblem(error)
    });
  }
};
async function* bounded(body, mostBytes, stallTimer) {
  let bytes = 0;
  for await (const chunk of body) {
    stallTimer.refresh();
    if ((bytes += chunk.length) > mostBytes)
      throw new AbortError(`an answer is longer than the ${mostBytes} bytes expected`);
    yield chunk;
  }
}

// src/simulate/test-data.ts
var TestData = class {
  constructor(settings) {
    this.settings = settings;
  }
  settings;
  downloads = /* @__PURE__ */ new Map();
  /** `twin` is the folder of the same test in the user's checkout, for a test of another commit. */
  async supply(bare, twin) {
    const { folders, hubIds, listen } = this.settings;
    const id2 = keysOf(bare).hub_download;
    let test = await withDataFrom(bare, folders, twin);
    if (id2 && !await hasItsInitialConditions(test, folders)) {
      try {
        test = await withWholeFolder(test, await this.fetch(id2));
      } catch (error) {
        const problem = expectedProblem(error);
        if (!problem || (await missingDataFiles(test)).length > 0) throw error;
        listen({
          kind: "warning",
          text: `${test.id} runs with the files that it has. ${problem.message}`
        });
      }
    }
    for (const further of hubIds) {
      if ((await missingDataFiles(test)).length > 0 || id2)
        test = await withDataFrom(test, [await this.fetch(further)]);
    }
    return test;
  }
  fetch(id2) {
    if (!this.downloads.has(id2)) this.downloads.set(id2, this.findOrDownload(id2));
    return this.downloads.get(id2);
  }
  async findOrDownload(id2) {
    const { folders, hubUrl, store, scratch, signal, listen } = this.settings;
    if (!GIRDER_ID.test(id2)) {
      throw new ExpectedError(`${JSON.stringify(id2)} is not a Girder id.`, {
        remedy: "An id has 24 hexadecimal digits."
      });
    }
    for (const folder2 of folders)
      if (await exists(path20.join(folder2, id2))) return path20.join(folder2, id2);
    const name = `${id2}-${digestOf(hubUrl).slice(0, 8)}`;
    const kept = await store.find("downloads", name);
    if (kept) return kept;
    const folder = path20.join(scratch, name);
    await new Girder(hubUrl, signal, listen).download(id2, folder);
    await store.keep("downloads", name, (target) => cp(folder, target, { recursive: true }));
    return folder;
  }
};
async function hasItsInitialConditions(test, folders) {
  const ownFolders = folders.map((folder) => exists(path20.join(folder, path20.basename(test.id))));
  const isKnown = (await Promise.all(ownFolders)).includes(true) || (await namedDataFiles(test)).some(({ isTable }) => !isTable);
  return isKnown && (await missingDataFiles(test)).length === 0;
}

// src/system/store.ts
import { mkdir as mkdir3, readdir as readdir3, rename, utimes } from "node:fs/promises";
import path21 from "node:path";
var SHELVES = ["answers", "executables", "objects", "records", "downloads"];
var OURS = /^(([a-z]+-)?[0-9a-f]{64}|[0-9a-f]{12}-[0-9a-f]{24}|[0-9a-f]{24}-[0-9a-f]{8})(\.[0-9a-f]{12}\.tmp)?$/i;
var ABANDONED_MILLISECONDS = 6 * 36e5;
var Store = class {
  /** Reads from all `roots`, and writes to the first alone. */
  constructor(roots, warn) {
    this.roots = roots;
    this.warn = warn;
  }
  roots;
  warn;
  grown = false;
  warned = false;
  async find(shelf, name) {
    for (const root of this.roots) {
      const entry = path21.join(root, shelf, name);
      if (!await exists(entry).catch(() => false)) continue;
      if (root === this.roots[0])
        await utimes(entry, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date()).catch(() => void 0);
      return entry;
    }
    return void 0;
  }
  /** The entries whose names start with a prefix, last used first. */
  async findAll(shelf, prefix) {
    const entries = (await Promise.all(this.roots.map((root) => entriesOf(root, shelf, prefix).catch(() => [])))).flat();
    return entries.filter(({ file }) => !file.endsWith(".tmp")).sort((a, b) => b.used - a.used).map(({ file }) => file);
  }
  /** `write` makes the entry at the path that it is given. A store that cannot be written only warns. */
  async keep(shelf, name, write) {
    const entry = path21.join(this.roots[0], shelf, name);
    const temporary = temporaryName(entry);
    try {
      await mkdir3(path21.dirname(entry), { recursive: true });
      await write(temporary);
      if ((await statIfThere(entry))?.isDirectory()) await discard(entry);
      await rename(temporary, entry);
      this.grown = true;
    } catch (error) {
      const anotherJobWasFirst = errorCode(error) === "ENOTEMPTY";
      if (!anotherJobWasFirst && !this.warned) {
        this.warned = true;
        this.warn(
          `The store cannot be written, so later runs will repeat work: ${messageOf(error)}`
        );
      }
      await remove(temporary).catch(() => void 0);
    }
  }
  /** Removes the least recently used entries until the rest fit. */
  async shrinkTo(bytes) {
    if (!this.grown) return;
    const entries = (await Promise.all(SHELVES.map((shelf) => entriesOf(this.roots[0], shelf, "")))).flat();
    let total = 0;
    for (const { file, used, size } of entries.sort((a, b) => b.used - a.used)) {
      if (file.endsWith(".tmp")) {
        if (Date.now() - used > ABANDONED_MILLISECONDS) await remove(file);
        continue;
      }
      total += size ?? await sizeOfFolder(file);
      if (total > bytes) await discard(file);
    }
  }
};
async function entriesOf(root, shelf, prefix) {
  const names = await unlessMissing(readdir3(path21.join(root, shelf))) ?? [];
  const entries = await Promise.all(
    names.filter((name) => name.startsWith(prefix) && OURS.test(name)).map(async (name) => {
      const file = path21.join(root, shelf, name);
      const status = await statIfThere(file);
      return status ? [{ file, used: status.mtimeMs, size: status.isFile() ? status.size : void 0 }] : [];
    })
  );
  return entries.flat();
}
async function sizeOfFolder(folder) {
  const files = await Promise.all(
    (await listFiles(folder)).map((file) => statIfThere(path21.join(folder, file)))
  );
  return files.reduce((sum, status) => sum + (status?.size ?? 0), 0);
}
async function discard(entry) {
  const aside = temporaryName(entry);
  await unlessMissing(rename(entry, aside));
  await remove(aside);
}

// src/suite/workers/workers.ts
var import_workerpool = __toESM(require_src(), 1);
var MOST_THREADS = 8;
var BACKLOG = { tasks: 4, milliseconds: 2e3 };
var Workers = class {
  constructor(signal) {
    this.signal = signal;
    signal.addEventListener("abort", () => void this.close(), { once: true });
  }
  signal;
  threads = Math.min(allowedCores(), MOST_THREADS);
  limit = pLimit(1);
  pool = import_workerpool.default.pool(packageFile("dist", "worker.js"), {
    workerType: "thread",
    maxWorkers: this.threads
  });
  async examine(task) {
    this.signal.throwIfAborted();
    let reply;
    try {
      reply = await this.inTurn(task);
    } catch (error) {
      this.signal.throwIfAborted();
      throw new ExpectedError(
        `The thread that read ${task.runFolder} died: ${messageOf(error).split("\n")[0]}`,
        {
          fault: "machine",
          remedy: "It may have run out of memory."
        }
      );
    }
    if ("value" in reply) return reply.value;
    throw ExpectedError.of(reply.problem);
  }
  async close() {
    await this.pool.terminate(true);
  }
  inTurn(task) {
    const useAllThreads = () => void (this.limit.concurrency = this.threads);
    const patience = setTimeout(useAllThreads, BACKLOG.milliseconds);
    const reply = this.limit(async () => {
      clearTimeout(patience);
      this.signal.throwIfAborted();
      return await this.pool.exec("examine", [task]);
    });
    if (this.limit.pendingCount >= BACKLOG.tasks) useAllThreads();
    return reply;
  }
};

// src/suite/run.ts
async function withRun(given, work) {
  const { settings, surroundings, machine, folder, listen } = given;
  const { signal, places = [], trusted = true } = surroundings;
  const scratch = path22.join(folder, ".scratch");
  await remove(scratch);
  await mkdir4(scratch, { recursive: true });
  const store = new Store(
    trusted ? [settings.store] : [path22.join(scratch, "store"), settings.store],
    (text) => listen({ kind: "warning", text })
  );
  const workers = new Workers(signal);
  const simulator = new Simulator({
    machine,
    folder,
    scratch,
    signal,
    listen,
    jobs: settings.jrun,
    ranks: settings.ranks,
    timeMultiplier: settings["time-multiplier"],
    submitOnly: settings["submit-only"]
  });
  try {
    const result = await work({
      ...given,
      reportFolder: folder,
      scratch,
      store,
      workers,
      cache: surroundings.cache,
      signal,
      env: machine.env,
      processor: await simulator.processor({ maySubmit: !settings["test-only"] }),
      jobs: settings.jcompile ?? allowedCores(),
      data: new TestData({
        folders: settings["data-dir"],
        hubUrl: settings["hub-url"],
        hubIds: settings["hub-ids"] ?? [],
        store,
        scratch,
        signal,
        listen
      }),
      keeper: new GoldKeeper(store, places, scratch, listen),
      scripts: new ScriptRunner({
        python: settings.python ?? DEFAULT_PYTHON,
        seconds: 60 * (settings["script-minutes"] ?? 10) * settings["time-multiplier"],
        strictness: settings.strictness,
        scratch,
        signal
      }),
      simulator
    });
    await simulator.close();
    return result;
  } finally {
    await workers.close();
    if (trusted && !signal.aborted) await store.shrinkTo(settings["store-size"] * 1e9);
    await remove(scratch);
  }
}

// src/catalog/skips.ts
var NEEDS_REASON2 = 'say why this test is skipped, as "name: reason"';
var skipFileSchema = record(string(), string(NEEDS_REASON2).trim().min(1, NEEDS_REASON2), {
  error: 'each line must have the form "name: reason"'
});
async function readSkips(catalog, names = [], file) {
  const entries = [
    ...names.map((name) => [name, "Skipped on request."]),
    ...Object.entries(file ? await readSkipFile(file) : {})
  ];
  const reasons = /* @__PURE__ */ new Map();
  const warnings = [];
  for (const [name, reason] of entries) {
    const tests = catalog.filter((test) => hasName(test, name));
    if (tests.length === 0) warnings.push(`Nothing to skip: ${noTestNamed(catalog, name)}`);
    for (const test of tests) reasons.set(test.id, reason);
  }
  return { reasons, warnings };
}
async function readSkipFile(file) {
  if (await exists(file)) return readYamlFile(file, skipFileSchema);
  throw new ExpectedError(`The skip file ${file} does not exist.`, {
    fault: "settings",
    remedy: "Correct its path, which is relative to the current folder."
  });
}
function skippedBy(text) {
  try {
    const names = Object.keys(
      parseYaml(decodeText(Buffer.from(text)), skipFileSchema, "the skip file")
    );
    return (test) => names.some((name) => hasName(test, name));
  } catch (error) {
    if (expectedProblem(error)) return () => false;
    throw error;
  }
}

// src/suite/against-gold/gold-copy.ts
import path23 from "node:path";
var GOLD_COPY = ".gold.h5";
async function leaveGoldBeside(folder, aim, result) {
  const copy = path23.join(folder, GOLD_COPY);
  await remove(copy);
  if (isRed(result) && "gold" in aim) await copyAtomically(aim.gold.file, copy);
}

// src/suite/test-checkout.ts
import path30 from "node:path";

// src/suite/against-gold/gold-answers.ts
import { realpathSync } from "node:fs";
import path25 from "node:path";

// src/gold/references.ts
async function findReferences(history, gold, base) {
  let before = await listingAt(history, gold);
  let references = new Map([...before.ids].map((id2) => [id2, { commit: gold, id: id2 }]));
  for (const commit of await history.lineOfDescent(gold, base, "run")) {
    const now = await listingAt(history, commit);
    const renames = await findRenames(before, now);
    const declared = /* @__PURE__ */ new Set();
    for (const file of now.changeFiles.filter((name) => !before.changeFiles.includes(name))) {
      for (const id2 of await declaredAt(history, commit, file)) declared.add(id2);
    }
    const earlier = references;
    references = new Map(
      [...now.ids].map((id2) => {
        const oldId = renames.get(id2) ?? id2;
        const standing = declared.has(id2) || declared.has(oldId) ? void 0 : earlier.get(oldId);
        return [id2, standing ?? { commit, id: id2 }];
      })
    );
    before = now;
  }
  return references;
}

// src/suite/against-gold/obtain-gold.ts
function groupByCommit(references) {
  return [...groupBy(references, ({ commit }) => commit)].map(([commit, group]) => [
    commit,
    [...new Set(group.map(({ id: id2 }) => id2))]
  ]);
}
async function obtainGold(run, references, making = { mayBuild: true }) {
  const request = await requestedBuildElsewhere(run);
  const obtained = /* @__PURE__ */ new Map();
  for (const [commit, ids] of groupByCommit(references)) {
    const scriptsOf2 = (id2) => references.filter((one) => one.commit === commit && one.id === id2).flatMap(({ scripts }) => scripts ?? []);
    const answers = await obtainFromCommit(run, commit, ids, request, making, scriptsOf2);
    for (const one of answers) obtained.set(`${commit} ${one.id}`, one);
    await announceAndPublish(run, commit, answers.filter(isGold));
  }
  return ({ commit, id: id2 }) => obtained.get(`${commit} ${id2}`);
}
async function obtainFromCommit(run, commit, ids, request, { mayBuild, beforeBuilding }, scriptsOf2) {
  const settled = [];
  const open = () => ids.filter((id2) => !settled.some((one) => one.id === id2));
  const builds = [];
  const lackingValues = [];
  let failure;
  for await (const build2 of waysToBuild(run, commit, request)) {
    if ("message" in build2) {
      failure ??= build2;
      continue;
    }
    const { wanted, unfit } = await wantedOf(build2, open());
    describeKey(run, build2);
    settled.push(...unfit);
    for (const gold of await run.keeper.find(wanted)) {
      const serves = !mayBuild || holdsAll(gold.values, scriptsOf2(gold.id));
      (serves ? settled : lackingValues).push(gold);
    }
    if (open().length === 0) return settled;
    builds.push([build2, wanted]);
  }
  const stillWanted = (wanted) => wanted.filter(({ id: id2 }) => open().includes(id2));
  for (const { id: id2 } of lackingValues)
    run.listen({ kind: "note", text: `Gold runs ${id2} again, for a new or edited script.` });
  const missing = stillWanted(builds[0]?.[1] ?? []).filter(
    ({ id: id2 }) => !lackingValues.some((gold) => gold.id === id2)
  );
  if (missing.length > 0) await explainMiss(run, missing);
  if (!mayBuild) throw noGoldHere(open().length);
  await beforeBuilding?.();
  for (const [build2, wanted] of builds) {
    const executable = await orProblem(build2.build(`gold ${short(commit)}`));
    if ("message" in executable) {
      failure ??= executable;
      continue;
    }
    const reuse = !run.settings.clobber;
    const fresh = await runGold(run, build2, executable, stillWanted(wanted), reuse, scriptsOf2);
    const made = fresh.map((one) => isGold(one) ? carryOver(one, lackingValues) : one);
    await run.keeper.shelve(made.filter(isGold));
    return [...settled, ...made];
  }
  return [...settled, ...open().map((id2) => ({ id: id2, problem: unbuildable(commit, failure) }))];
}
function describeKey(run, { prepared: { origin } }) {
  const parts = Object.entries({
    source: short(origin.source),
    ...origin.settings,
    ...origin.toolchain
  });
  const lines = parts.map(([name, value]) => `  ${name}: ${value}`);
  const text = [
    `Gold ${short(origin.revision)} has the key ${buildKey(origin)}, with each test's inputs and ranks:`,
    ...lines
  ];
  run.listen({ kind: "note", text: text.join("\n") });
}
async function explainMiss(run, wanted) {
  const parts = ({ source, settings, toolchain }) => ({
    source: short(source),
    ...settings,
    ...toolchain
  });
  const changes = /* @__PURE__ */ new Set();
  for (const previous of await run.keeper.previous(wanted.map(({ id: id2 }) => id2))) {
    const { origin } = wanted.find(({ id: id2 }) => id2 === previous.id);
    changedParts(parts(previous.origin), parts(origin)).forEach((change) => changes.add(change));
    if (previous.origin.inputs !== origin.inputs) changes.add(`the inputs of ${previous.id}`);
    if (previous.origin.ranks !== origin.ranks) changes.add(`the ranks of ${previous.id}`);
  }
  const why = changes.size > 0 ? ["Changed since answers were last kept:", ...changes].join("\n  ") : "No earlier ones were found.";
  run.listen({ kind: "note", text: `Gold is missing for ${wanted.length} of the tests. ${why}` });
}
async function announceAndPublish(run, commit, answers) {
  const sources = [...new Set(answers.map(({ from }) => from))];
  const counts = sources.map(
    (source) => `${answers.filter(({ from }) => from === source).length} from ${source}`
  );
  if (counts.length > 0)
    run.listen({ kind: "note", text: `Gold ${short(commit)}: ${counts.join(", ")}.` });
  if (answers.some(({ origin }) => MENDED in origin.settings)) {
    const text = `Gold ${short(commit)} does not build as it stands, so it was built with the current machine file.`;
    run.listen({ kind: "warning", text });
  }
  await run.keeper.publish(answers);
}
function noGoldHere(count) {
  return new ExpectedError(
    `No gold answers that fit this machine were found for ${count} of the tests.`,
    {
      fault: "settings",
      remedy: "Make them here with --gold-ref latest, or store your own with --answer-store. With GITHUB_TOKEN set and without --local, the repository's artifacts are searched too."
    }
  );
}

// src/suite/against-gold/revisions.ts
async function chooseRevisions(run, baseRef = run.surroundings.base ?? run.settings.base) {
  const history = requireHistory(run.checkout);
  const ref = run.settings["gold-ref"] ?? "latest";
  const refs = [baseRef, ref].filter(
    (name) => name !== void 0 && name !== "latest" && name !== "base"
  );
  await history.complete(refs, {
    always: run.settings.surface === "input",
    access: run.surroundings.gitAccess
  });
  const target = baseRef ? await requireCommit(history, baseRef) : await history.forkPoint(run.checkout.revision) ?? await baseWithoutBranch(run, history, ref);
  const base = await history.commonAncestor(target, run.checkout.revision) ?? target;
  const gold = await chooseGold(history, ref, base);
  const why = ref === "latest" && gold.name === "base" ? ", as no gold-standard-vN tag is among its ancestors" : "";
  run.listen({
    kind: "note",
    text: `Gold is ${gold.name} (${short(gold.commit)})${why}. The base is ${short(base)}.`
  });
  return { history, base, gold };
}
async function baseWithoutBranch({ checkout }, history, ref) {
  const gold = await chooseGold(history, ref, checkout.revision);
  if (gold.name !== "base") return gold.commit;
  throw new ExpectedError("The base is not known: the checkout has no branch main or master.", {
    fault: "settings",
    remedy: "Name the branch that the change is made against with --base."
  });
}

// src/suite/against-gold/weakened-rows.ts
import path24 from "node:path";

// src/gold/weakenings.ts
async function weakeningsOf(before, after) {
  if (!after) return ["The test is removed."];
  if (after.problem)
    return before.problem ? [] : [`It can no longer run: ${after.problem.message}`];
  const kept = suitesOf(keysOf(after));
  const suites = suitesOf(keysOf(before)).filter((suite) => !kept.includes(suite));
  const found = suites.map((suite) => `The test is taken out of the ${suite} suite.`);
  if (before.problem) return found;
  const [oldPlan, oldScripts, oldLibraries] = await Promise.all([
    unlessProblem(readCheckPlan(before)),
    unlessProblem(scriptsOf(before)),
    librariesNeededBy(before)
  ]);
  const [plan, scripts] = await Promise.all([
    unlessProblem(readCheckPlan(after)),
    unlessProblem(scriptsOf(after))
  ]);
  if (oldPlan)
    found.push(...plan ? loosenings(oldPlan, plan) : ["Its checks file can no longer be read."]);
  if (oldScripts && scripts && scripts.length < oldScripts.length) {
    const lost = oldScripts.filter((script) => !scripts.includes(script));
    found.push(`It no longer has the script ${lost.join(", ")}.`);
  }
  for (const library of await librariesNeededBy(after)) {
    if (oldLibraries.includes(library)) continue;
    found.push(`It now needs ${LIBRARIES[library].title}, so a build without that skips it.`);
  }
  return found;
}
async function scriptsOf(test) {
  const named = keysOf(test).answer_testing_script;
  return (await testFiles(test)).filter((file) => file === named || isTestScript(file));
}

// src/suite/against-gold/weakened-rows.ts
async function findWeakenings(change, selection, newlySkipped) {
  const weakenings2 = /* @__PURE__ */ new Map();
  const otherRows = [];
  for (const { before, after } of change.tests) {
    const [wasRun, isRun] = [
      isSelected(before, selection),
      after !== void 0 && isSelected(after, selection)
    ];
    if (isNarrowed(selection) && !isRun && !wasRun) continue;
    const messages = await weakeningsOf(before, after);
    if (wasRun && !isRun && messages.length === 0)
      messages.push("It no longer matches the selection.");
    if (after && newlySkipped(before, after)) messages.push("It is added to the skip file.");
    if (messages.length === 0) continue;
    const checks = messages.map(undeclared);
    const test = after ?? before;
    if (isRun) weakenings2.set(test.id, checks);
    else
      otherRows.push(
        settle({ ...rowOf(test, "failed"), checks }, change.declarations.get(test.id))
      );
  }
  return { weakenings: weakenings2, otherRows };
}
async function skippedByChange({ settings, checkout, catalog }, history, base) {
  const typed = settings["skip-file"];
  const file = typed && path24.relative(userRoot(checkout), await realPathOf(path24.resolve(typed)));
  if (!file || file.startsWith("..")) return () => false;
  const isIn = async (commit) => (await history.filesAt(commit, file)).includes(file);
  const wasThere = await isIn(base);
  if (!wasThere && !await isIn(checkout.revision)) return () => false;
  const wasSkipped = skippedBy(wasThere ? await history.textAt(base, file) : "");
  const { reasons } = await readSkips(catalog, [], typed);
  return (before, after) => reasons.has(after.id) && !wasSkipped(before);
}

// src/suite/against-gold/gold-answers.ts
async function goldAnswers(run, selection) {
  const { checkout, catalog, settings } = run;
  const { history, base, gold } = await chooseRevisions(run);
  const change = await readChange(
    checkout.root,
    catalog,
    history,
    base,
    path25.join(run.scratch, "base")
  );
  const references = await findReferences(history, gold.commit, base);
  const idAtBase = new Map(
    change.tests.flatMap(({ before, after }) => after ? [[after.id, before.id]] : [])
  );
  const referenceOf = ({ id: id2 }) => references.get(idAtBase.get(id2) ?? id2) ?? references.get(id2);
  for (const name of selection.names ?? [])
    requireTestNamed([...catalog, ...change.tests.map(({ before }) => before)], name);
  const ownGold = catalog.filter(
    (test) => isSelected(test, selection) && referenceOf(test)?.commit === checkout.revision
  );
  if (ownGold.length > 0 && !checkout.modified) {
    const text = `For ${ownGold.length} of the tests, gold is the very commit under test, so they can show no change.`;
    run.listen({ kind: "warning", text });
  }
  for (const id2 of change.declarations.keys()) {
    if (!catalog.some((test) => test.id === id2 && !isSelected(test, selection))) continue;
    run.listen({
      kind: "warning",
      text: `A change to ${id2} is declared, but this run does not select it, so its size is not checked.`
    });
  }
  return {
    mode: "compare",
    gold: { name: gold.name, revision: gold.commit },
    database: settings.surface === "input" || settings.shard ? ownAnswers(run) : void 0,
    base,
    declarations: change.declarations,
    baseTests: new Map(
      change.tests.flatMap(({ before, after }) => after ? [[after.id, before]] : [])
    ),
    ...await findWeakenings(change, selection, await skippedByChange(run, history, base)),
    aims: async (tests, beforeBuilding) => {
      const goldOf = await obtainGold(run, await withScripts(run, tests, referenceOf), {
        mayBuild: settings["gold-ref"] !== void 0,
        beforeBuilding
      });
      const aimOf2 = (test) => {
        const reference = referenceOf(test);
        if (!reference) return withoutReference(test, idAtBase.has(test.id), gold);
        const answers = goldOf(reference);
        return isGold(answers) ? { kind: "compare", gold: answers } : { kind: "no-gold", ...answers };
      };
      return new Map(tests.map((test) => [test.id, aimOf2(test)]));
    },
    conclude: async (tests) => {
      if (settings.surface === "input" && run.surroundings.trusted)
        await keepForLaterChanges(run, history, tests, referenceOf);
    }
  };
}
function withoutReference({ id: id2, folder }, isInBase, gold) {
  const refuse = (message, remedy) => ({
    kind: "no-gold",
    id: id2,
    problem: { message, fault: "settings", remedy }
  });
  if (realpathSync(folder) !== folder)
    return refuse(
      "It lies behind a link, where the history does not show it.",
      "Move the folder itself under run/."
    );
  if (!isInBase) return { kind: "new" };
  return refuse(
    `Gold ${gold.name} does not have this test, and is no ancestor of the base.`,
    "Choose a gold-ref on the base branch."
  );
}
async function keepForLaterChanges(run, history, tests, referenceOf) {
  const head = run.checkout.revision;
  const gold = await chooseGold(history, run.settings["gold-ref"] ?? "latest", head);
  const later = await findReferences(history, gold.commit, head);
  const moved = tests.filter(
    (test) => later.has(test.id) && later.get(test.id).commit !== referenceOf(test)?.commit
  );
  if (moved.length === 0) return;
  run.listen({
    kind: "note",
    text: `Keeping gold that later changes will need, for ${moved.length} of the tests.`
  });
  const own = await exists(ownAnswers(run)) ? (await readManifest(ownAnswers(run))).tests : {};
  const items = moved.flatMap(
    ({ id: id2 }) => own[id2] ? [{ ...own[id2], id: id2, file: path25.join(ownAnswers(run), own[id2].file) }] : []
  );
  await run.keeper.shelveIfAbsent(items);
  if (run.settings["submit-only"]) return;
  await obtainGold(run, await withScripts(run, moved, ({ id: id2 }) => later.get(id2)));
}

// src/suite/run-test.ts
import path27 from "node:path";

// src/simulate/earlier-run.ts
import path26 from "node:path";
async function earlierRun(folder, expected) {
  const refuse = (cause) => new ExpectedError(cause, { fault: "settings", remedy: "Run it without --test-only." });
  if (!await exists(folder)) throw refuse(`There is no earlier run in ${folder}.`);
  const record2 = await readRunStamp(folder);
  const complete = await exists(path26.join(folder, FINISHED_FILE));
  if (record2) {
    if (record2.ending === "started") throw refuse("The earlier run was interrupted.");
    if (record2.executable !== (expected.executable ?? record2.executable))
      throw refuse("The earlier run was made by another executable.");
    if (!expected.executable && record2.source && record2.source !== expected.source)
      throw refuse("The source has changed since the earlier run.");
    if (record2.inputs !== expected.inputs)
      throw refuse("The test's inputs have changed since the earlier run.");
    if (complete || record2.ending !== "finished") {
      return {
        ending: record2.ending,
        seconds: record2.seconds,
        problem: record2.problem,
        processor: record2.processor,
        ranks: record2.ranks,
        reused: true
      };
    }
  }
  if (complete) return { ending: "finished", seconds: 0, reused: true };
  const log = endOfLog(await readTail(path26.join(folder, LOG_FILE), 64 * 1024));
  return {
    ending: "crashed",
    seconds: 0,
    reused: true,
    problem: { message: `The earlier run has no ${FINISHED_FILE}.`, log }
  };
}

// src/scripts/script-checks.ts
function assertionChecks({ script, assertions }) {
  return assertions.map(({ name, message, ...finding }) => ({
    ...finding,
    name: `${script.file}: ${name}`,
    basis: "script",
    message: message && `${script.file}: ${name}: ${message}`
  }));
}
function oneSided(file, name, message) {
  return { name: `${file}: ${name}`, passed: false, basis: "gold", size: "different", message };
}
function valueChecks(run, gold, whyLacking) {
  const { file } = run.script;
  const compared = run.values.map(({ name, comparison }) => {
    if (!comparison) return oneSided(file, name, whyLacking);
    const { error, passed } = comparison;
    return {
      ...comparison,
      name: `${file}: ${name}`,
      basis: "gold",
      ...passed && error === 0 ? { size: "identical" } : { measure: "worst entry" }
    };
  });
  const told2 = [...run.values, ...run.assertions.filter(({ passed }) => !passed)];
  const made = new Set(told2.map(({ name }) => name));
  const vanished = gold.filter(({ name }) => !run.problem && !made.has(name)).map(({ name }) => oneSided(file, name, "Gold has this value, and the run did not record it."));
  return [...compared, ...vanished];
}
function lossesOf(earlier, present) {
  const was = `${earlier.script.file}, as the base has it,`;
  const asserted = present.flatMap(({ assertions }) => assertions);
  const recorded = present.flatMap(({ values }) => values);
  const lackedBy = (now) => (then) => !now.some(({ name }) => name === then.name);
  const lost = [
    ...earlier.assertions.filter(lackedBy(asserted)),
    ...earlier.values.filter(lackedBy(recorded))
  ];
  const eased = earlier.assertions.filter(
    ({ name, passed }) => !passed && asserted.some((now) => now.name === name && now.passed)
  );
  const list = (items) => items.map(({ name }) => name).join(", ");
  return [
    earlier.problem && `${was} does not run, so it may guard more. ${earlier.problem.message}`,
    lost.length > 0 && `${was} tests what no script does now: ${list(lost)}.`,
    eased.length > 0 && `${was} fails on this run: ${list(eased)}.`
  ].filter((sentence) => typeof sentence === "string");
}

// src/suite/scripts/run-scripts.ts
var LACKING = {
  named: {
    message: "The answers do not hold this value, so it was not compared.",
    remedy: "Store the answers again with --answer-store, from a good revision with this script."
  },
  made: {
    message: "The script gave no such value on gold's run, so it was not compared.",
    remedy: `Make gold with --gold-ref. If gold's outputs cannot give the value, declare that in ${CHANGES_FOLDER}/ with up-to: any.`
  }
};
async function runScripts(run, { test, scripts, aim }, runFolder, yardstick) {
  const kept = aim.kind === "compare" ? readKept(aim.gold.values) : void 0;
  const isNamed = !yardstick.baseTests && !run.settings["gold-ref"];
  const lacking = LACKING[isNamed ? "named" : "made"];
  const keptFor = ({ digest, file }) => kept?.find((one) => one.digest === digest) ?? kept?.find((one) => isNamed && one.file === file);
  const runs = [];
  const checks = [];
  const notes = [];
  for (const script of scripts.toRun) {
    const gold = keptFor(script);
    const ran = await run.scripts.run(script, runFolder, gold?.values);
    runs.push(ran);
    if (ran.output) run.listen({ kind: "detail", text: `${script.file} printed:
${ran.output}` });
    checks.push(...assertionChecks(ran));
    if (kept) checks.push(...valueChecks(ran, gold?.values ?? [], lacking.message));
    notes.push(...ran.notes.map((note) => `${script.file}: ${note}`));
    if (gold?.values.length && gold.digest !== script.digest)
      notes.push(`The answers' values were recorded by another version of ${script.file}.`);
  }
  const claimed = [...scripts.toRun, ...scripts.covered].map((script) => keptFor(script)?.file);
  for (const { file, values } of kept?.filter((one) => isNamed && !claimed.includes(one.file)) ?? []) {
    const message = "The answers hold this value, and the test no longer has its script.";
    checks.push(...values.map(({ name }) => oneSided(file, name, message)));
  }
  const problem = runs.find((ran) => ran.problem)?.problem;
  const before = yardstick.baseTests?.get(test.id);
  if (before && !problem) checks.push(...await weakenings(run, before, runs, runFolder));
  const isLacking = checks.some(({ message }) => message === lacking.message);
  const remedy = isLacking ? lacking.remedy : void 0;
  return { checks, notes, problem, remedy, values: keptOf(runs) };
}
async function weakenings(run, before, present, runFolder) {
  const losses = [];
  for (const script of await scriptsToRun(before)) {
    if (present.some((ran) => ran.script.digest === script.digest)) continue;
    losses.push(...lossesOf(await run.scripts.run(script, runFolder), present));
  }
  return losses.map(undeclared);
}
function withScriptTrouble(row, { problem, remedy }) {
  if (problem)
    return { ...row, outcome: "errored", fault: "change", remedy: void 0, ...problem };
  return remedy && row.outcome === "failed" ? { ...row, remedy } : row;
}

// src/suite/run-test.ts
var SLOWER = { factor: 1.5, seconds: 5 };
async function runTest(run, trial, executable, yardstick) {
  const { test, origin } = trial;
  const folder = path27.join(run.folder, test.id);
  let facts = { ranks: origin.ranks };
  try {
    const { inputs, ranks } = origin;
    const simulation = executable && !run.settings["test-only"] ? await run.simulator.simulate({
      test,
      folder,
      executable,
      inputs,
      ranks,
      reuse: !run.settings.clobber
    }) : await earlierRun(folder, {
      executable: executable?.digest,
      source: origin.source,
      inputs
    });
    facts = {
      ranks: simulation.ranks ?? ranks,
      seconds: simulation.seconds,
      reused: simulation.reused || void 0
    };
    if (simulation.ending !== "finished")
      return { ...rowOf(test, simulation.ending, simulation.problem), ...facts };
    if (trial.aim.kind === "no-gold" && trial.aim.uncollected)
      return { ...rowOf(test, "cancelled", trial.aim.problem), ...facts };
    const asRun = { ...trial, origin: originOfRun(origin, simulation) };
    const result = { ...await judge(run, asRun, folder, simulation, yardstick), ...facts };
    const isSpent = !isRed(result) && result.outcome !== "simulated";
    if (isSpent && run.settings["remove-passed"]) await run.simulator.discard(folder);
    return result;
  } catch (error) {
    if (error instanceof Uncollected)
      return { ...rowOf(test, "cancelled", error.problem), ...facts };
    if (run.signal.aborted) return { ...rowOf(test, "cancelled"), ...facts };
    return {
      ...rowOf(test, "errored", await namingFullDisk(problemOf(error), run.folder)),
      ...facts
    };
  }
}
async function judge(run, trial, runFolder, simulation, yardstick) {
  const { id: id2, test, plan, origin, aim } = trial;
  if (aim.kind === "simulate") return rowOf(test, "simulated");
  const { database, mode } = yardstick;
  const file = database && mode !== "noise" ? path27.join(run.scratch, `${digestOf(id2)}.own.h5`) : void 0;
  const against = "gold" in aim ? { answersFile: aim.gold.file, noise: aim.gold.noise } : void 0;
  const examination = await run.workers.examine({
    runFolder,
    plan,
    writeAnswersTo: file,
    plotsBeside: run.reportFolder,
    compare: against && aim.kind === "compare" ? { ...against, strictness: run.settings.strictness } : void 0,
    measureNoiseAgainst: aim.kind === "noise" ? against : void 0
  });
  const scripted = await runScripts(run, trial, runFolder, yardstick);
  examination.checks.push(...scripted.checks);
  examination.notes.push(...scripted.notes);
  const isSound = !scripted.problem && examination.checks.every(
    ({ passed, basis }) => passed || basis === "declaration" || basis === "gold" && aim.kind !== "noise"
  );
  if (database && isSound) {
    const { seconds } = simulation;
    if (file)
      await storeAnswers(database, [
        { id: id2, file, origin, seconds, values: scripted.values, plan: digestOfValue(plan) }
      ]);
    if (aim.kind === "noise")
      await storeAnswers(database, [{ ...aim.gold, noise: examination.noise }]);
  }
  if (file) await remove(file);
  if ("gold" in aim && !run.settings["gold-ref"]) warnOfOtherOrigin(run, trial, aim.gold.origin);
  const row = outcomeOf(trial, examination, simulation, yardstick, isSound);
  return withScriptTrouble(withFaultFor(aim, row), scripted);
}
function outcomeOf({ id: id2, test, origin, aim }, examination, { seconds }, yardstick, isSound) {
  const declared = yardstick.declarations?.get(id2);
  const notes = [...examination.notes];
  const row = {
    ...rowOf(test, aim.kind === "compare" ? "passed" : aim.kind === "new" ? "new" : "stored"),
    checks: [...examination.checks, ...yardstick.weakenings?.get(id2) ?? []],
    plots: examination.plots,
    parameterChanges: examination.parameterChanges.length > 0 ? examination.parameterChanges : void 0
  };
  if (aim.kind === "no-gold") {
    if (!isSound) return settle(row, declared);
    if (!aim.broken || declared?.upTo !== "any")
      return { ...row, outcome: "no-gold", declared, ...aim.problem };
    return {
      ...row,
      outcome: "accepted",
      declared,
      message: declared.reason,
      notes: [aim.problem.message]
    };
  }
  if (aim.kind === "compare") {
    const { gold } = aim;
    if (!examination.checks.some(({ basis }) => basis === "gold"))
      throw new ExpectedError("Nothing was compared with gold.");
    row.gold = { revision: gold.origin.revision, from: gold.from, seconds: gold.seconds };
    const isComparable = gold.seconds > 0 && gold.origin.toolchain.processor === origin.toolchain.processor && gold.origin.ranks === origin.ranks;
    if (isComparable && seconds > gold.seconds * SLOWER.factor + SLOWER.seconds) {
      notes.push(
        `It took ${seconds.toFixed(1)} s, ${(seconds / gold.seconds).toFixed(1)} times as long as gold on the same kind of processor.`
      );
    }
    if (gold.origin.inputs !== origin.inputs) notes.push("Its input files differ from gold's.");
  }
  return settle({ ...row, notes: notes.length > 0 ? notes : void 0 }, declared);
}
function warnOfOtherOrigin({ listen }, { id: id2, origin }, stored) {
  const toolchain = changedParts(stored.toolchain, origin.toolchain);
  const warnings = [
    toolchain.length > 0 && `The answers were made with another toolchain (${toolchain.join("; ")}).`,
    stored.inputs !== origin.inputs && `The answers for ${id2} were made from other inputs.`,
    stored.ranks !== origin.ranks && `The answers were made on ${stored.ranks} ranks for tests that now ran on ${origin.ranks}.`
  ];
  for (const text of warnings) if (text) listen({ kind: "warning", text });
}

// src/suite/skipping.ts
async function lackingLibrary({ settings }, test, config) {
  for (const library of await librariesNeededBy(test)) {
    const { title, setting } = LIBRARIES[library];
    const isKnownToLack = settings.surface === "flag" && config[setting] === "no";
    if (isKnownToLack || settings.without?.includes(library))
      return `It needs ${title}, which this build goes without.`;
  }
  return void 0;
}

// src/suite/sparing/kept-results.ts
import path28 from "node:path";
var keptSchema2 = object({ gold: string(), revision: string(), row: testResultSchema });
var CACHED_FILE = "results.json";
async function loadKeptResults(run, { origin }, yardstick, tests) {
  if (!hasKnownSource(origin) || !yardstick.baseTests || run.settings["test-only"] || tests.length === 0)
    return void 0;
  const kept = new KeptResults(run, tests, await digestOfProgram());
  if (!run.settings.clobber) await kept.load();
  return kept;
}
var KeptResults = class {
  constructor(run, tests, program) {
    this.run = run;
    this.tests = tests;
    this.program = program;
  }
  run;
  tests;
  program;
  found = /* @__PURE__ */ new Map();
  earned = /* @__PURE__ */ new Map();
  async load() {
    const { store, cache, listen } = this.run;
    for (const key of this.tests.map((test) => this.keyOf(test))) {
      const entry = await store.find("records", `result-${key}`);
      const kept = entry && await readRecord(entry, keptSchema2);
      if (kept) this.found.set(key, kept);
    }
    if (!cache || this.found.size === this.tests.length) return;
    await transfer("Earlier results could not be read from the cache", listen, async (folder) => {
      await cache.restore(this.cacheName(), folder);
      const cached = await readRecord(
        path28.join(folder, CACHED_FILE),
        record(string(), keptSchema2)
      );
      for (const [key, kept] of Object.entries(cached ?? {})) this.found.set(key, kept);
    });
  }
  rowFor(trial) {
    if (trial.aim.kind !== "compare") return void 0;
    const { gold } = trial.aim;
    const row = { ...rowOf(trial.test, "passed"), reused: true, ranks: trial.origin.ranks };
    const against = { revision: gold.origin.revision, from: gold.from, seconds: gold.seconds };
    const kept = this.found.get(this.keyOf(trial));
    if (kept?.gold === goldKey(trial) && kept.row.outcome === "passed") {
      const message2 = `Not run again: it passed at ${short(kept.revision)} with the same source, settings, toolchain and inputs.`;
      return {
        ...kept.row,
        ...row,
        seconds: kept.row.seconds,
        checks: kept.row.checks,
        gold: against,
        message: message2
      };
    }
    if (answerKey(gold.origin) !== answerKey(trial.origin) || !hasGoldsChecks(trial))
      return void 0;
    const message = "Not run again: its source, settings, toolchain, inputs and checks are gold's own.";
    return {
      ...row,
      seconds: gold.seconds,
      gold: against,
      message,
      checks: [{ name: "same run as gold", passed: true, basis: "gold" }]
    };
  }
  note(trial, row) {
    if (row.outcome !== "passed") return;
    this.earned.set(this.keyOf(trial), {
      gold: goldKey(trial),
      revision: this.run.checkout.revision,
      row
    });
  }
  async save() {
    const { store, cache, listen } = this.run;
    for (const [key, kept] of this.earned)
      await store.keep("records", `result-${key}`, (file) => writeJson(file, kept));
    if (!cache?.save || this.earned.size === 0) return;
    await transfer("Results could not be saved to the cache", listen, async (folder) => {
      await writeJson(
        path28.join(folder, CACHED_FILE),
        Object.fromEntries([...this.found, ...this.earned])
      );
      await cache.save(this.cacheName(), folder);
    });
  }
  keyOf({ id: id2, origin, plan, scripts }) {
    const digests = scripts.toRun.map(({ digest }) => digest);
    return digestOfValue([
      id2,
      answerKey(origin),
      plan,
      digests,
      this.run.settings.strictness,
      this.program
    ]);
  }
  /** By the tests' ids alone, so that an edit of one test's inputs still finds the others. */
  cacheName() {
    const ids = this.tests.map(({ id: id2 }) => id2);
    return `results-${buildKey(this.tests[0].origin)}-${digestOfValue([ids, this.run.settings.strictness]).slice(0, 12)}`;
  }
};
async function digestOfProgram() {
  const files = await listFiles(packageFile("dist"));
  return digestOfValue(
    await Promise.all(files.map((file) => digestOfFile(packageFile("dist", file))))
  );
}
function goldKey({ aim }) {
  if (!("gold" in aim)) return "";
  const { origin, noise, values } = aim.gold;
  return digestOfValue([answerKey(origin), noise, values]);
}
function hasGoldsChecks({ aim, plan, scripts }) {
  return "gold" in aim && aim.gold.plan === digestOfValue(plan) && scripts.toRun.length === 0;
}

// src/build/reach/changed-objects.ts
import { readFile as readFile4 } from "node:fs/promises";
import path29 from "node:path";

// src/build/reach/elf.ts
var MAGIC_64_BIT_LITTLE_ENDIAN = Buffer.from("\x7FELF", "latin1");
var SECTION_TYPE = { symbols: 2, references: 4, zeros: 8, referencesWithoutAddends: 9 };
var EXECUTABLE_FLAG = 4;
var ENTRY_BYTES = 24;
var KINDS = {
  1: "data",
  2: "function",
  3: "section",
  5: "data",
  6: "data"
};
function readElf(file) {
  if (!file.subarray(0, 6).equals(MAGIC_64_BIT_LITTLE_ENDIAN)) return void 0;
  try {
    return parse(file);
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return void 0;
    throw error;
  }
}
function parse(file) {
  const wide = (bytes, at) => Number(bytes.readBigUInt64LE(at));
  const headers = Array.from({ length: file.readUInt16LE(60) }, (_, index) => {
    const header = file.subarray(wide(file, 40) + index * file.readUInt16LE(58));
    const [type, start] = [header.readUInt32LE(4), wide(header, 24)];
    return {
      type,
      nameAt: header.readUInt32LE(0),
      isCode: (header.readUInt32LE(8) & EXECUTABLE_FLAG) !== 0,
      bytes: file.subarray(start, type === SECTION_TYPE.zeros ? start : start + wide(header, 32)),
      link: header.readUInt32LE(40),
      target: header.readUInt32LE(44)
    };
  });
  const table = headers.find(({ type }) => type === SECTION_TYPE.symbols);
  if (!table || headers.some(({ type }) => type === SECTION_TYPE.referencesWithoutAddends))
    return void 0;
  const nameIn = (section, at) => {
    const { bytes } = headers[section];
    return bytes.toString("latin1", at, bytes.indexOf(0, at));
  };
  const entries = (bytes) => Array.from(
    { length: bytes.length / ENTRY_BYTES },
    (_, index) => bytes.subarray(index * ENTRY_BYTES)
  );
  const symbols = entries(table.bytes).map((entry) => {
    const info = entry.readUInt8(4);
    return {
      name: nameIn(table.link, entry.readUInt32LE(0)),
      kind: KINDS[info & 15] ?? "other",
      binding: ["local", "global"][info >> 4] ?? "weak",
      section: entry.readUInt16LE(6),
      offset: wide(entry, 8),
      size: wide(entry, 16)
    };
  });
  const sections = headers.map(({ nameAt, isCode, bytes }) => ({
    name: nameIn(file.readUInt16LE(62), nameAt),
    isCode,
    bytes,
    references: []
  }));
  for (const { bytes, target } of headers.filter(({ type }) => type === SECTION_TYPE.references)) {
    for (const entry of entries(bytes)) {
      sections[target].references.push({
        offset: wide(entry, 0),
        symbol: symbols[entry.readUInt32LE(12)],
        addend: entry.readBigInt64LE(16)
      });
    }
  }
  return { sections, symbols };
}

// src/build/reach/object-change.ts
var INITIALISER = /^_GLOBAL__sub_[ID]_|^_Z41__static_initialization_and_destruction_0/;
function widerEffect(before, after) {
  const [old, now] = [readElf(before), readElf(after)];
  if (!old || !now || [old, now].some(({ sections }) => sections.some(({ name }) => name.startsWith(".gnu.lto")))) {
    return "is not a plain 64-bit ELF object";
  }
  if (definedNames(old) !== definedNames(now)) return "defines other symbols";
  if (digestOfSymbols(old, isSharedData) !== digestOfSymbols(now, isSharedData))
    return "has changed data that other files can read";
  return digestOfSymbols(old, isInitialiser) === digestOfSymbols(now, isInitialiser) ? void 0 : "has changed initialisers, which run in every test";
}
var isSharedData = ({ kind, binding }) => kind !== "function" && binding !== "local";
var isInitialiser = ({ name }) => INITIALISER.test(name);
function definedNames({ symbols }) {
  return symbols.filter(({ section, binding }) => section !== 0 && binding === "global").map(({ name }) => name).sort().join();
}
function digestOfSymbols(object2, matters) {
  const defined = object2.symbols.filter((symbol) => symbol.section !== 0 && matters(symbol));
  const contents = defined.map(
    ({ name, section, offset, size }) => digestOfValue([name, size, contentOf(object2, section, /* @__PURE__ */ new Set(), offset, size)])
  );
  return digestOfValue(contents.sort());
}
function contentOf(object2, index, seen, from = 0, size = Infinity) {
  const section = object2.sections[index];
  if (!section) return void 0;
  const targets = section.references.filter(({ offset }) => offset >= from && offset < from + size).map(({ offset, symbol, addend }) => {
    const isFollowed = symbol.binding === "local" && !seen.has(symbol.section) && !object2.sections[symbol.section]?.isCode;
    if (isFollowed) seen.add(symbol.section);
    return [
      offset - from,
      symbol.name,
      String(addend),
      isFollowed && contentOf(object2, symbol.section, seen)
    ];
  });
  return [digestOf(section.bytes.subarray(from, from + size)), targets];
}

// src/build/reach/changed-objects.ts
var MOST_GOLD_OBJECTS_TO_COMPILE = 150;
async function changedObjects(gold, head, context) {
  const [goldObjects, headObjects] = [objectsOf(gold), objectsOf(head)];
  const doubt = otherBuild(gold, head) ?? otherFiles(gold, head, headObjects);
  if (doubt) return { doubt };
  const headKeys = new Set(headObjects.map(({ key }) => key));
  const suspects = goldObjects.filter(({ key }) => !headKeys.has(key));
  const kept = await Promise.all(suspects.map(({ key }) => context.store.find("objects", key)));
  if (kept.filter((entry) => !entry).length > MOST_GOLD_OBJECTS_TO_COMPILE) {
    return { doubt: `${suspects.length} objects may have changed, and gold's are no longer kept` };
  }
  let goldBuilt;
  const changed = [];
  for (const object2 of suspects) {
    const { name } = object2;
    let before = await keptObject(object2, context.store);
    if (!before) {
      goldBuilt ??= build(gold, context, {
        title: "gold, to compare its objects",
        withObjects: true
      });
      await goldBuilt;
      before = await objectInTree(gold, name);
    }
    const after = await objectInTree(head, name);
    if (!before && !after) continue;
    if (!before || !after) return { doubt: `only one side builds ${name}` };
    if (before.equals(after)) continue;
    const effect = widerEffect(before, after);
    if (effect) return { doubt: `${name} ${effect}` };
    changed.push(name);
  }
  return { changed };
}
function objectInTree({ checkout }, name) {
  return unlessMissing(readFile4(path29.join(checkout.root, SOURCE_FOLDER, name)));
}
function otherBuild({ origin: gold }, { origin: head }) {
  const [change] = changedParts(
    { ...gold.settings, ...gold.toolchain },
    { ...head.settings, ...head.toolchain }
  );
  return change && `it is built otherwise than gold (${change})`;
}
function otherFiles(gold, head, objects) {
  const compiled = new Set(objects.flatMap(({ reads }) => [...reads]));
  for (const file of /* @__PURE__ */ new Set([...gold.sources, ...head.sources])) {
    if (file.startsWith("src/") && !file.startsWith(`${SOURCE_FOLDER}/`)) continue;
    const [before, after] = [gold, head].map(
      ({ checkout }) => readSourceFile(path29.join(checkout.root, file))
    );
    if (!before || !after) return `${file} is ${before ? "removed" : "new"}`;
    if (!before.equals(after) && !compiled.has(path29.basename(file)))
      return `${file} changed, and is no source of an object`;
  }
  return void 0;
}

// src/suite/sparing/affected.ts
var MOST_NAMED = 12;
function selectsByReach({ settings, surroundings }) {
  return Boolean(settings.affected) && !(settings.surface === "input" && surroundings.trusted);
}
async function findUnaffected(run, head, trials) {
  const changesByBuild = /* @__PURE__ */ new Map();
  const rows = /* @__PURE__ */ new Map();
  let unmapped = 0;
  for (const trial of trials) {
    if (trial.aim.kind !== "compare") continue;
    const { executes, origin } = trial.aim.gold;
    if (!executes) unmapped++;
    if (!executes || origin.inputs !== trial.origin.inputs || origin.ranks !== trial.origin.ranks || !hasGoldsChecks(trial))
      continue;
    const changes = changesByBuild.get(buildKey(origin)) ?? await changesSince(run, origin.revision, buildKey(origin), head);
    changesByBuild.set(buildKey(origin), changes);
    if ("doubt" in changes || changes.changed.some((object2) => executes.includes(object2))) continue;
    const since = `since gold ${short(origin.revision)}`;
    const message = changes.changed.length > 0 ? `It executes no object that changed ${since}.` : `No object changed ${since}.`;
    rows.set(trial.id, rowOf(trial.test, "unaffected", { message }));
  }
  if (unmapped > 0) {
    const text = `Gold has no map of what ${unmapped} of the tests execute, so they run. Regenerating with coverage records it.`;
    run.listen({ kind: "note", text });
  }
  return rows;
}
async function changesSince(run, commit, key, head) {
  const compare = async () => {
    const { prepared } = await ReferenceBuild.prepare(
      run,
      commit,
      await requestedBuildElsewhere(run)
    );
    if (buildKey(prepared.origin) !== key) return { doubt: "the map is of another build" };
    return changedObjects(prepared, head, run);
  };
  const found = await orProblem(compare());
  const changes = "message" in found ? { doubt: found.message.replace(/\.$/, "") } : found;
  const text = "doubt" in changes ? `Every test of gold ${short(commit)} runs: ${changes.doubt}.` : `Objects changed since gold ${short(commit)}: ${listed(changes.changed)}.`;
  run.listen({ kind: "note", text });
  return changes;
}
function listed(names) {
  const more = names.length - MOST_NAMED;
  return `${names.slice(0, MOST_NAMED).join(", ") || "none"}${more > 0 ? ` and ${more} more` : ""}`;
}

// src/suite/sparing/spare-tests.ts
async function spareTests(run, trials, {
  subject,
  yardstick,
  kept
}) {
  const rows = /* @__PURE__ */ new Map();
  const others = [];
  for (const trial of trials) {
    if (await isTouched(run, trial, yardstick)) continue;
    const row = run.settings.clobber ? void 0 : kept?.rowFor(trial);
    if (row) rows.set(trial.id, row);
    else others.push(trial);
  }
  if (yardstick.database) {
    const answers = trials.flatMap((trial) => goldAsOwn(run, trial, rows.get(trial.id)) ?? []);
    await storeAnswers(yardstick.database, answers);
  }
  if (others.length === 0 || !subject.prepared || !selectsByReach(run)) return rows;
  await subject.executable();
  return new Map([...rows, ...await findUnaffected(run, subject.prepared, others)]);
}
async function isTouched(run, { id: id2, scripts }, yardstick) {
  const before = yardstick.baseTests?.get(id2);
  if (!before || yardstick.weakenings?.has(id2) || yardstick.declarations?.has(id2)) return true;
  const earlier = await orProblem(describeScripts(before, run.settings["all-scripts"]));
  const digests = (described) => digestOfValue(described.toRun.map(({ digest }) => digest));
  return !("toRun" in earlier) || digests(earlier) !== digests(scripts);
}
function goldAsOwn(run, { id: id2, origin, aim, plan }, row) {
  const isIdentical = run.settings.strictness.bitwise && row?.checks.every(({ basis, size = "identical" }) => basis !== "gold" || size === "identical");
  if (!isIdentical || !("gold" in aim)) return void 0;
  return { ...aim.gold, id: id2, origin, plan: digestOfValue(plan), executes: void 0 };
}

// src/suite/test-checkout.ts
async function testCheckout(run, selection, ledger) {
  const yardstick = await chooseYardstick(run, selection);
  ledger.describe({ mode: yardstick.mode, gold: yardstick.gold });
  ledger.addRows(yardstick.otherRows ?? []);
  ledger.requireTests();
  for (const row of ledger.skipped()) {
    const checks = yardstick.weakenings?.get(row.id);
    if (checks)
      ledger.record(settle({ ...row, checks: [...checks] }, yardstick.declarations?.get(row.id)));
  }
  if (ledger.open().length === 0) return { yardstick, trials: [] };
  const ofChangeset = await changesetExecutable(run);
  const subject = ofChangeset ? builtSubject(ofChangeset) : await headSubject(run);
  ledger.describe({ build: subject.origin });
  const trials = await testSubject(
    run,
    ledger.open(),
    subject,
    yardstick,
    (row) => ledger.record(row)
  );
  if (!run.signal.aborted) await yardstick.conclude?.(trials.map(({ test }) => test));
  return { yardstick, trials };
}
async function testSubject(run, selected, subject, yardstick, record2) {
  const ready = [];
  for (const test of selected) {
    const prepared = await prepare(run, test, subject, yardstick);
    if ("outcome" in prepared) record2(prepared);
    else ready.push(prepared);
  }
  if (yardstick.mode !== "simulate") scriptEvents(ready).forEach((event) => run.listen(event));
  const tests = ready.map(({ test }) => test);
  const kept = await loadKeptResults(run, subject, yardstick, ready);
  const aims = await yardstick.aims(tests, () => subject.executable());
  const aimed = ready.map((trial) => ({ ...trial, aim: aims.get(trial.id) }));
  const spared = await spareTests(run, aimed, { subject, yardstick, kept });
  spared.forEach(record2);
  const trials = aimed.filter(({ id: id2 }) => !spared.has(id2));
  const executable = trials.length > 0 ? await subject.executable() : void 0;
  const secondsOf = ({ aim, test }) => "gold" in aim && aim.gold.seconds || expectedSeconds(test);
  await runBatch(
    run,
    run.settings["test-only"] ? "Checking" : "Testing",
    trials,
    secondsOf,
    async (trial) => {
      const result = await runTest(run, trial, executable, yardstick);
      record2(result);
      kept?.note(trial, result);
      if (run.settings.pdb)
        await leaveGoldBeside(path30.join(run.folder, trial.id), trial.aim, result);
    }
  );
  if (!run.signal.aborted) await kept?.save();
  return aimed;
}
async function chooseYardstick(run, selection) {
  const { settings } = run;
  const named = namedDatabase(settings);
  if (settings["sim-only"]) return { mode: "simulate", aims: aimAllAt("simulate") };
  if (settings["noise-store"]) return namedAnswers(run, "noise");
  if (settings["answer-store"]) {
    run.listen({ kind: "note", text: `Storing answers in ${named.folder}.` });
    return {
      mode: "store",
      gold: { name: named.name },
      database: named.folder,
      aims: aimAllAt("store")
    };
  }
  const isNamed = !settings["gold-ref"] && (settings["answer-name"] !== void 0 || settings.local || await exists(named.folder));
  return isNamed ? namedAnswers(run, "compare") : goldAnswers(run, selection);
}
async function prepare(run, test, subject, yardstick) {
  if (test.problem) return rowOf(test, "errored", test.problem);
  const { config } = subject;
  try {
    const lacking = await lackingLibrary(run, test, config);
    if (lacking) {
      const checks = [...yardstick.weakenings?.get(test.id) ?? []];
      return settle(
        { ...rowOf(test, "skipped", { message: lacking }), checks },
        yardstick.declarations?.get(test.id)
      );
    }
    const supplied = await run.data.supply(test);
    const origin = {
      ...subject.origin,
      inputs: await digestInputs(supplied),
      ranks: run.simulator.ranksFor(test, config)
    };
    const scripts = await describeScripts(test, run.settings["all-scripts"]);
    return { id: test.id, test: supplied, origin, scripts, plan: await readCheckPlan(test) };
  } catch (error) {
    run.signal.throwIfAborted();
    return rowOf(test, "errored", problemOf(error));
  }
}

// src/suite/bisect/attempt.ts
import { mkdtemp as mkdtemp5 } from "node:fs/promises";
import path31 from "node:path";
async function attemptCommit(run, commit, tests, yardstick) {
  const place = yardstick.mode === "store" ? `${short(commit)}-answers` : short(commit);
  const scratch = await mkdtemp5(path31.join(run.scratch, "attempt-"));
  const there = { ...run, scratch, folder: path31.join(run.folder, place) };
  try {
    const built = await buildRevision(there, commit);
    run.signal.throwIfAborted();
    if ("message" in built) {
      stopForMachine(commit, await namingFullDisk(built, scratch));
      return built;
    }
    const rows = [];
    await testSubject(there, tests, builtSubject(built), yardstick, (row) => rows.push(row));
    run.signal.throwIfAborted();
    for (const row of rows) stopForMachine(commit, row);
    const reused = rows.filter((row) => row.reused).length;
    if (reused > 0)
      run.listen({ kind: "note", text: `Earlier runs stood in for ${reused} of the tests.` });
    return rows.sort((a, b) => a.id < b.id ? -1 : 1);
  } finally {
    await remove(scratch);
  }
}
function stopForMachine(commit, { fault, message, remedy, log }) {
  if (fault !== "machine") return;
  throw new ExpectedError(`${short(commit)} could not be tried. ${message}`, {
    fault,
    remedy,
    log
  });
}

// src/suite/bisect/search.ts
async function searchCommits(commits, goodEnd, attempt) {
  const marks = /* @__PURE__ */ new Map([[goodEnd, "good"]]);
  let suspects = new Map(commits.map((commit2) => [commit2.hash, commit2]));
  for (let next; next = mostTelling(suspects, marks); ) {
    const mark = await attempt(next, suspects.size);
    marks.set(next, mark);
    if (mark === "skipped") continue;
    const below = ancestry(next, suspects);
    suspects = new Map([...suspects].filter(([hash]) => below.has(hash) === (mark === "bad")));
  }
  if (suspects.size > 1) return { kind: "hidden", suspects: [...suspects.keys()] };
  const [commit] = [...suspects.values()];
  for (const parent of commit.parents) {
    if (!marks.has(parent)) marks.set(parent, await attempt(parent, 1));
    if (marks.get(parent) === "bad") return { kind: "mended", commit: parent };
  }
  const unknown2 = commit.parents.filter((parent) => marks.get(parent) === "skipped");
  return unknown2.length > 0 ? { kind: "hidden", suspects: [...unknown2, commit.hash] } : { kind: "found", commit };
}
function mostTelling(suspects, marks) {
  const weights = /* @__PURE__ */ new Map();
  for (const { hash, parents } of suspects.values()) {
    const weight = parents.length > 1 ? ancestry(hash, suspects).size : 1 + (weights.get(parents[0]) ?? 0);
    weights.set(hash, weight);
  }
  const skipped = [...weights].filter(([hash]) => marks.get(hash) === "skipped");
  const posts = [0, suspects.size, ...skipped.map(([, weight]) => weight)];
  let best;
  for (const [hash, weight] of weights) {
    if (marks.has(hash) || weight === suspects.size) continue;
    const room = Math.min(...posts.map((post) => Math.abs(post - weight)));
    if (!best || room > best.room) best = { hash, room };
  }
  return best?.hash;
}
function ancestry(hash, commits) {
  const found = /* @__PURE__ */ new Set([hash]);
  for (const member of found) {
    for (const parent of commits.get(member).parents) if (commits.has(parent)) found.add(parent);
  }
  return found;
}

// src/suite/bisect/bisector.ts
var GOOD = ["passed", "accepted", "stored"];
var BAD = ["failed", "crashed", "timed-out"];
var isGood = ({ outcome }) => GOOD.includes(outcome);
var told = ({ id: id2, outcome, message }) => `${id2} ${outcome}${message ? `: ${message}` : "."}`;
var Bisector = class {
  constructor(run, ends, tests) {
    this.run = run;
    this.ends = ends;
    this.tests = tests;
    this.history = requireHistory(run.checkout);
  }
  run;
  ends;
  tests;
  /** The outcomes at the bad end, once it has been tried. */
  rowsAtBadEnd = [];
  history;
  steps = [];
  redRows = /* @__PURE__ */ new Map();
  /** Whatever stops it becomes its `problem`. */
  async bisect(chooseYardstick2) {
    const ending = await this.search(chooseYardstick2).catch((error) => ({
      problem: this.run.signal.aborted ? { message: "The bisection was cancelled.", remedy: "Start it again to resume." } : problemOf(error)
    }));
    return { ...this.ends, tests: this.tests.map(({ id: id2 }) => id2), steps: this.steps, ...ending };
  }
  /** Stores the good end's answers. The tests that it cannot run are left out from then on. */
  async storeGoodAnswers(yardstick) {
    this.keepGood(await this.attemptEnd("good", yardstick));
  }
  async search(chooseYardstick2) {
    const { good, bad } = this.ends;
    const yardstick = await chooseYardstick2();
    this.rowsAtBadEnd = await this.attemptEnd("bad", yardstick);
    await this.judge(bad, this.rowsAtBadEnd);
    this.keepOnly(this.rowsAtBadEnd, (row) => this.isBad(row), {
      message: `No test fails at the bad revision ${short(bad)}.`,
      remedy: "Check the revisions, and that the tests and the strictness are those of the red run."
    });
    const rows = await this.attemptEnd("good", yardstick);
    await this.judge(good, rows.some(isGood) ? rows.filter(isGood) : rows);
    this.keepGood(rows);
    const commits = await this.history.commitsBetween(good, bad);
    return this.describe(
      await searchCommits(commits, good, async (commit, suspects) => {
        this.note(
          suspects > 1 ? `${suspects} commits remain. Trying ${short(commit)}.` : `Trying ${short(commit)}, a parent of the commit that remains.`
        );
        return this.judge(commit, await attemptCommit(this.run, commit, this.tests, yardstick));
      })
    );
  }
  async attemptEnd(end, yardstick) {
    const commit = this.ends[end];
    const doing = yardstick.mode === "store" ? "Making the answers of" : "Verifying";
    this.note(`${doing} the ${end} revision ${short(commit)}.`);
    const rows = await attemptCommit(this.run, commit, this.tests, yardstick);
    if (Array.isArray(rows)) return rows;
    throw new ExpectedError(
      `The ${end} revision ${short(commit)} does not build. ${rows.message}`,
      {
        remedy: rows.fault === "change" ? "Choose one that builds." : rows.remedy,
        log: rows.log
      }
    );
  }
  keepGood(rows) {
    const { good } = this.ends;
    for (const row of rows.some(isGood) ? rows.filter((one) => !isGood(one)) : [])
      this.note(`Left out, as it does not pass at the good revision either: ${told(row)}`);
    this.keepOnly(rows, isGood, {
      message: `The tests do not pass at the good revision ${short(good)}.`,
      remedy: "The fault is older, or lies in the tests' own files, or their results do not repeat."
    });
  }
  keepOnly(rows, isKept, { message, remedy }) {
    const kept = rows.filter(isKept).map(({ id: id2 }) => id2);
    if (kept.length === 0)
      throw new ExpectedError(message, { remedy, log: rows.map(told).join("\n") });
    this.tests = this.tests.filter(({ id: id2 }) => kept.includes(id2));
  }
  /** A run that cannot be read says nothing, unless that is the very fault that is sought. */
  isBad({ id: id2, outcome }) {
    const atBadEnd = this.rowsAtBadEnd.find((row) => row.id === id2)?.outcome;
    return BAD.includes(outcome) || outcome === "errored" && atBadEnd === outcome;
  }
  async judge(commit, rows) {
    let mark = "skipped";
    let message;
    if ("message" in rows) {
      message = rows.message;
    } else {
      const red = rows.filter((row) => this.isBad(row));
      const telling = red[0] ?? rows.find((row) => !isGood(row));
      mark = red.length > 0 ? "bad" : telling ? "skipped" : "good";
      message = telling && told(telling);
      this.redRows.set(commit, red);
    }
    const step = { ...await this.named(commit), mark, message };
    this.steps.push(step);
    this.note(`${short(commit)} is ${mark}: ${step.subject}${message ? `
    ${message}` : ""}`);
    return mark;
  }
  async describe(finding) {
    switch (finding.kind) {
      case "found": {
        const { hash, parents } = finding.commit;
        const isFollowed = (row) => this.tests.some(({ id: id2 }) => id2 === row.id);
        const tests = this.redRows.get(hash).filter(isFollowed);
        return { firstBad: { ...await this.named(hash), parents: [...parents], tests } };
      }
      case "hidden": {
        const suspects = [];
        for (const commit of finding.suspects) suspects.push(await this.named(commit));
        return { suspects };
      }
      case "mended":
        throw new ExpectedError(
          `${short(finding.commit)} is bad, though a later commit is good: the fault was mended there, and not on the way to ${short(this.ends.bad)}.`,
          {
            remedy: `Bring in that mend, or bisect from a good revision before ${short(finding.commit)}.`
          }
        );
    }
  }
  async named(commit) {
    return { commit, subject: await this.history.subjectOf(commit) };
  }
  note(text) {
    this.run.listen({ kind: "note", text });
  }
};

// src/suite/last-red.ts
import { readdir as readdir4 } from "node:fs/promises";
import path32 from "node:path";
async function lastRedTests(outputFolder) {
  let newest;
  for (const name of await unlessMissing(readdir4(outputFolder)) ?? []) {
    if (name.startsWith(BISECTION_PREFIX)) continue;
    const folder = path32.join(outputFolder, name);
    const time = (await statIfThere(path32.join(folder, REPORT_FILES.results)))?.mtimeMs;
    if (time !== void 0 && time > (newest?.time ?? -1)) newest = { folder, time };
  }
  if (!newest) return void 0;
  const results = await readResults(newest.folder);
  return { folder: newest.folder, results, ids: results.tests.filter(isRed).map(({ id: id2 }) => id2) };
}

// src/suite/rerun-red.ts
async function withLastRun(settings) {
  if (!settings["rerun-red"]) return settings;
  const last = await lastRedTests(settings["output-dir"]);
  if (!last?.ids.length) {
    throw new ExpectedError(
      last ? `No test was red in the last run, ${last.folder}.` : `${settings["output-dir"]} holds no earlier run.`,
      {
        fault: "settings",
        remedy: "Leave out --rerun-red, or name the output folder of the run that you mean."
      }
    );
  }
  const { strictness, command } = last.results;
  const { tolerance = strictness.tolerance, bitwise = strictness.bitwise } = settings;
  const earlier = (name) => command.find((word) => word.startsWith(`--${name}=`))?.slice(name.length + 3);
  const namesItsOwn = settings["gold-ref"] ?? settings["answer-name"] ?? settings["answer-store"] ?? settings["noise-store"] ?? settings.bisect;
  return {
    ...settings,
    ...!settings.strict && { tolerance, bitwise, strictness: { tolerance, bitwise } },
    ...!namesItsOwn && { "gold-ref": earlier("gold-ref"), "answer-name": earlier("answer-name") },
    selection: { ...settings.selection, ids: last.ids }
  };
}

export {
  aimAllAt,
  CHANGES_FOLDER,
  answerKey,
  Uncollected,
  runBatch,
  scriptsForGold,
  MENDED,
  ReferenceBuild,
  isGold,
  waysToBuild,
  wantedOf,
  runGold,
  unbuildable,
  withCheckout,
  changesetExecutable,
  rowOf,
  Ledger,
  emptySelection,
  namedAnswers,
  withRun,
  findReferences,
  groupByCommit,
  announceAndPublish,
  chooseRevisions,
  readSkips,
  GOLD_COPY,
  lackingLibrary,
  testCheckout,
  BAD,
  Bisector,
  lastRedTests,
  withLastRun
};
