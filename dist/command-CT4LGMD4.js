import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  BUILDS_CHECK_NAME,
  DEFAULT_CHECK_NAME,
  statusName
} from "./chunk-OTW2TIGY.js";
import {
  namedDataFiles
} from "./chunk-HX6NT7IW.js";
import {
  packageFile
} from "./chunk-FOKOIQGK.js";
import {
  PROJECT_FILE,
  USER_FILE
} from "./chunk-43MU4PAX.js";
import {
  EXIT,
  say
} from "./chunk-7BIHKXCU.js";
import {
  PROBES_FILE,
  parseProbes,
  probesText,
  readCatalog
} from "./chunk-X6GMGL5F.js";
import "./chunk-Z5K5MNPU.js";
import "./chunk-LNV4JN4D.js";
import {
  findRoot
} from "./chunk-WQG6DD3V.js";
import {
  LIBRARIES,
  SOURCE_FOLDER,
  readTypedText
} from "./chunk-IJ7RXSIY.js";
import {
  VARIANTS
} from "./chunk-QDJ4T3YQ.js";
import {
  printable
} from "./chunk-2LS5ECSO.js";
import {
  tryCommand
} from "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import {
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-EHKDHENF.js";
import {
  exists,
  unlessMissing
} from "./chunk-IXUSC5PU.js";
import "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";

// src/cli/init/init.ts
import { lstat, mkdir, writeFile } from "node:fs/promises";
import path from "node:path";

// src/cli/init/text.ts
function flatten(part) {
  if (typeof part === "string") return [part];
  return part ? part.flatMap(flatten) : [];
}
var lines = (...parts) => `${flatten(parts).join("\n")}
`;
var indented = (spaces, ...parts) => flatten(parts).map((line) => line && " ".repeat(spaces) + line);
var expression = (text) => `\${{ ${text} }}`;

// src/cli/init/settings-text.ts
var SCHEMA = "https://raw.githubusercontent.com/enzo/test-suite/v1/docs/settings.schema.json";
function settingsText({ makeConfig, libraries, broken }) {
  const skipped = (indent, suites) => {
    const tests = broken.filter(({ suite }) => suites.includes(suite));
    const items = tests.map(({ name, reason }) => `  - ${name} # ${reason}`);
    return (tests.length > 0 ? ["skip:", ...items] : []).map((line) => indent + line);
  };
  return lines(
    `# yaml-language-server: $schema=${SCHEMA}`,
    "# What `enzo-test` and the workflows check. The keys are the flags' names.",
    "# A change that loosens this file has to be declared in run/answer-changes/.",
    "",
    "gold-ref: latest",
    "strict: high",
    "suite: [push, smoke]",
    `variants: [${VARIANTS.join(", ")}]`,
    "variant-suite: push",
    "diff-coverage: true",
    "# Pull requests leave out what their change cannot reach. The default branch runs everything.",
    "affected: true",
    "# Up to this many generated runs look for one in which a change and its base disagree.",
    "seek: 150",
    makeConfig ? `make-config: ${makeConfig}` : "make-settings: opt-high",
    libraries.length > 0 && [
      "# For a laptop. The workflows never go without a library.",
      "without-missing: true"
    ],
    skipped("", ["push"]),
    "",
    "profiles:",
    "  # For the editing loop: enzo-test --profile quick",
    "  quick:",
    "    suite: quick",
    "    variants: []",
    "    seek: 0",
    "  # For making gold: it has to repeat, and its maps let a change leave tests out.",
    "  gold:",
    "    repeat: true",
    "    coverage: true",
    "  full:",
    "    suite: full",
    "    variants: []",
    "    seek: 0",
    skipped("    ", ["push", "full"])
  );
}

// src/cli/init/runner-steps.ts
var HOSTED = "ubuntu-24.04";
var PACKAGES = "csh gfortran libhdf5-dev libopenmpi-dev openmpi-bin xutils-dev";
var GRACKLE = {
  release: "grackle-3.4.1",
  commit: "af7939494ce65007887ada7b98d1813df6843346",
  tablesCommit: "928696482fbe15d9bac4382de6134d95568f099c"
};
var TABLES = "local/share/grackle";
var CHECK_OUT = [
  "- uses: actions/checkout@v5",
  "  with:",
  "    persist-credentials: false"
];
var script = (name, ...commands) => [
  `- name: ${name}`,
  "  run: |",
  indented(4, commands)
];
var install = (name, packages) => script(name, "sudo apt-get update", `sudo apt-get install -y ${packages}`);
function hostedRunners({ libraries, tables }) {
  const [hasHypre, hasGrackle] = [libraries.includes("hypre"), libraries.includes("grackle")];
  return {
    label: HOSTED,
    forBuilds: install("Install compilers, MPI and HDF5", PACKAGES),
    forTests: [
      hasHypre ? install("Install compilers, MPI, HDF5 and HYPRE", `${PACKAGES} libhypre-dev`) : install("Install compilers, MPI and HDF5", PACKAGES),
      hasGrackle && grackleSteps(tables),
      hasHypre && script(
        "Put HYPRE's headers where Make.mach.ubuntu looks",
        "mkdir -p ~/local/include",
        "ln -sf /usr/include/hypre/*.h ~/local/include/"
      )
    ],
    inputs: hasGrackle && tables.length > 0 && `data-dir: ~/${TABLES}`
  };
}
function grackleSteps(tables) {
  const { release, commit, tablesCommit } = GRACKLE;
  const key = [release, HOSTED, digestOfValue([GRACKLE, tables]).slice(0, 8)].join("-");
  const cache = ["  with:", "    path: ~/local", `    key: ${key}`];
  const onMiss = "  if: steps.grackle.outputs.cache-hit != 'true'";
  const source = `https://github.com/grackle-project/grackle_data_files/raw/${tablesCommit}/input`;
  return [
    "# Change both keys when you change what is installed.",
    ["- id: grackle", "  uses: actions/cache/restore@v4", cache],
    ["- name: Install Grackle and its tables", onMiss, "  run: |"],
    indented(
      4,
      'cd "$RUNNER_TEMP"',
      `git clone --depth 1 --branch ${release} https://github.com/grackle-project/grackle`,
      "cd grackle",
      `test "$(git rev-parse HEAD)" = ${commit}`,
      "cmake -B build -DCMAKE_BUILD_TYPE=Release -DBUILD_SHARED_LIBS=OFF -DGRACKLE_EXAMPLES=OFF \\",
      '  -DCMAKE_INSTALL_PREFIX="$HOME/local" -DCMAKE_INSTALL_LIBDIR=lib',
      "cmake --build build --parallel 4",
      "cmake --install build",
      tables.map((table) => [
        `curl --fail --location --retry 8 --create-dirs --output "$HOME/${TABLES}/${table}" \\`,
        `  ${source}/${table}`
      ])
    ),
    ["- uses: actions/cache/save@v4", onMiss, cache]
  ];
}
function selfHostedRunners({ libraries }) {
  return {
    label: "[self-hosted, linux]",
    forBuilds: false,
    forTests: libraries.length > 0 && script(
      "Find the libraries in ~/local",
      'echo "LD_LIBRARY_PATH=$HOME/local/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}" >> "$GITHUB_ENV"'
    ),
    inputs: false
  };
}

// src/cli/init/workflows.ts
var TESTS_WORKFLOW = "Enzo";
var FULL_SHARDS = 8;
var READS = ["contents: read", "actions: read"];
var POSTS = ["checks: write", "statuses: write", "pull-requests: write"];
function workflowFiles(survey, isSelfHosted) {
  const runners = (isSelfHosted ? selfHostedRunners : hostedRunners)(survey);
  return {
    "enzo-tests.yml": testsWorkflow(survey, runners),
    "enzo-publish.yml": publishWorkflow(survey),
    "enzo-gold.yml": goldWorkflow(runners),
    ...isSelfHosted && { "enzo-full.yml": fullWorkflow(runners) }
  };
}
var action = (...inputs) => [
  "- uses: enzo/test-suite@v1",
  "  with:",
  indented(4, inputs)
];
function job(id, { first, runsOn, minutes, permissions, strategy, steps }) {
  return indented(
    2,
    `${id}:`,
    indented(
      2,
      first,
      `runs-on: ${runsOn}`,
      `timeout-minutes: ${minutes}`,
      ["permissions:", indented(2, permissions)],
      strategy && ["strategy:", indented(2, "fail-fast: false", strategy)],
      ["steps:", indented(2, steps)]
    )
  );
}
function mergeJob(id, needs, ...inputs) {
  return job(id, {
    first: [
      `needs: ${needs}`,
      "# Otherwise a red job would skip this one, and no check would be posted.",
      "if: always()"
    ],
    runsOn: HOSTED,
    minutes: 30,
    permissions: POSTS,
    steps: action("mode: merge", inputs)
  });
}
function testsWorkflow({ defaultBranch, builds }, runners) {
  const matrix = builds.map(
    (settings, at) => `    - { shard: ${at + 1}/${builds.length}, settings: '${settings.join(", ")}' }`
  );
  return lines(
    "# The required checks. run/enzo-test.yml says what is tested.",
    "# Runs on the default branch keep the gold and the objects that pull requests use.",
    `name: ${TESTS_WORKFLOW}`,
    "",
    "on:",
    "  pull_request:",
    "  merge_group:",
    "  push:",
    `    branches: ['${defaultBranch.replaceAll("'", "''")}']`,
    "  workflow_dispatch:",
    "",
    "permissions: {}",
    "",
    "concurrency:",
    `  group: ${expression("github.workflow")}-${expression("github.event.pull_request.number || github.run_id")}`,
    "  cancel-in-progress: true",
    "",
    "jobs:",
    job("test", {
      runsOn: runners.label,
      minutes: 300,
      permissions: [...READS, ...POSTS],
      steps: [CHECK_OUT, runners.forTests, action("status: true", runners.inputs)]
    }),
    builds.length > 0 && [
      "",
      job("build", {
        runsOn: runners.label,
        minutes: 60,
        permissions: READS,
        strategy: ["matrix:", "  include:", matrix],
        steps: [
          CHECK_OUT,
          runners.forBuilds,
          action(
            `check-name: ${BUILDS_CHECK_NAME}`,
            "build-only: true",
            `make-settings: default, ${expression("matrix.settings")}`,
            `shard: ${expression("matrix.shard")}`
          )
        ]
      }),
      "",
      mergeJob("join-builds", "build", `check-name: ${BUILDS_CHECK_NAME}`, "status: true")
    ]
  );
}
function publishWorkflow({ builds }) {
  const publish = (name) => [
    action("mode: publish", `check-name: ${name}`, "status: true"),
    name !== DEFAULT_CHECK_NAME && "  if: always()"
  ];
  return lines(
    "# Posts what a run could not: a fork's results, and the end of a run whose runner was lost.",
    "# It checks nothing out, and runs none of a fork's code.",
    "name: Publish Enzo results",
    "",
    "on:",
    "  workflow_run:",
    `    workflows: [${TESTS_WORKFLOW}]`,
    "    types: [completed]",
    "",
    "permissions: {}",
    "",
    "jobs:",
    job("publish", {
      runsOn: HOSTED,
      minutes: 15,
      permissions: ["actions: read", ...POSTS],
      steps: [publish(DEFAULT_CHECK_NAME), builds.length > 0 && publish(BUILDS_CHECK_NAME)]
    })
  );
}
function goldWorkflow(runners) {
  return lines(
    "# Makes gold afresh, proves that it repeats, and publishes it for pull requests.",
    "# GitHub stops the schedule after 60 days without activity. Enable it again under Actions.",
    "name: Enzo gold",
    "",
    "on:",
    "  schedule:",
    "    - cron: '17 3 * * 1'",
    "  push:",
    "    tags: ['gold-standard-v*']",
    "  workflow_dispatch:",
    "",
    "permissions: {}",
    "",
    "jobs:",
    job("regenerate", {
      runsOn: runners.label,
      minutes: 350,
      permissions: READS,
      steps: [
        CHECK_OUT,
        runners.forTests,
        action(
          "regenerate: true",
          "profile: gold",
          "check-name: Enzo gold",
          "check: false",
          runners.inputs
        )
      ]
    })
  );
}
function fullWorkflow(runners) {
  const name = "check-name: Enzo full suite";
  const shards = Array.from({ length: FULL_SHARDS }, (_, at) => at + 1);
  return lines(
    "# The full suite, in shards because a job's token lasts 24 hours. Shards make it no faster",
    "# unless there are several runners.",
    "name: Enzo full suite",
    "",
    "on:",
    "  workflow_dispatch:",
    "",
    "permissions: {}",
    "",
    "jobs:",
    job("shard", {
      runsOn: runners.label,
      minutes: 1380,
      permissions: READS,
      strategy: [
        "# Set this to your number of runners. A job that waits a day for one is cancelled.",
        "max-parallel: 1",
        "matrix:",
        `  shard: [${shards.join(", ")}]`
      ],
      steps: [
        CHECK_OUT,
        runners.forTests,
        action(name, "profile: full", `shard: ${expression("matrix.shard")}/${FULL_SHARDS}`)
      ]
    }),
    "",
    mergeJob("merge", "shard", name)
  );
}

// src/cli/init/init.ts
async function writeSetUp(root, survey, isSelfHosted) {
  const workflows = Object.entries(workflowFiles(survey, isSelfHosted));
  const files = [
    [PROJECT_FILE, settingsText(survey)],
    [PROBES_FILE, await probesFor(root)],
    ...workflows.map(([name, text]) => [`.github/workflows/${name}`, text])
  ];
  const done = [];
  for (const [file, text] of files.filter(([, text2]) => text2 !== "")) {
    const target = path.join(root, file);
    const isKept = await unlessMissing(lstat(target)) !== void 0;
    await mkdir(path.dirname(target), { recursive: true });
    if (!isKept) await writeFile(target, text, { flag: "wx" });
    done.push({ file, isKept });
  }
  return done;
}
async function probesFor(root) {
  const all = parseProbes(await readTypedText(packageFile("examples/probes.yml")));
  const found = await Promise.all(
    all.map(({ problem }) => exists(path.join(root, "run", problem)))
  );
  const fitting = all.filter((_, at) => found[at]);
  const heading = "# Problems with a few parameters changed, which the smoke suite runs. `enzo-test explore` adds more.";
  return fitting.length > 0 ? `${heading}

${probesText(fitting)}` : "";
}

// src/cli/init/survey.ts
import { readFile } from "node:fs/promises";
import path2 from "node:path";
var TEST_CONFIG = "test-suite";
var BUILDS = [
  ["precision-32", "particles-32"],
  ["precision-32", "particles-128"],
  ["precision-64", "particles-32"],
  ["precision-64", "particles-128"],
  ["integers-64", "particle-id-64"],
  ["use-mpi-no"],
  ["photon-no"]
];
var BROKEN = [
  { name: "RadiatingShockWave", suite: "push", reason: "It writes NaN." },
  { name: "BinaryCollapseMHDCT", suite: "full", reason: "It crashes at its first output." }
];
var PLAIN_TABLE = /^\w[\w.=+-]*\.h5$/;
async function surveyCheckout(root) {
  const read = async (name) => unlessMissing(readFile(path2.join(root, SOURCE_FOLDER, name), "utf8"));
  const [config, targets = ""] = await Promise.all([
    read(`Make.settings.${TEST_CONFIG}`),
    read("Make.config.targets")
  ]);
  const known = new Set(targets.match(/[\w-]+/g));
  const tests = (await readCatalog(root)).filter(({ problem }) => !problem);
  const tables = /* @__PURE__ */ new Set();
  for (const test of tests)
    for (const { file, isTable } of await namedDataFiles(test))
      if (isTable && PLAIN_TABLE.test(file) && !await exists(path2.join(test.folder, file)))
        tables.add(file);
  return {
    defaultBranch: await defaultBranchOf(root),
    makeConfig: config === void 0 ? void 0 : TEST_CONFIG,
    libraries: Object.keys(LIBRARIES).filter(
      (library) => new RegExp(`^\\s*${LIBRARIES[library].setting}\\s*=\\s*yes`, "m").test(config ?? "")
    ),
    tables: [...tables].sort(),
    builds: BUILDS.filter((settings) => settings.every((target) => known.has(target))),
    broken: BROKEN.filter(({ name }) => tests.some((test) => test.name === name))
  };
}
async function defaultBranchOf(root) {
  const git = async (...args) => (await tryCommand(["git", ...args], { cwd: root })).stdout.trim();
  for (const remote of ["upstream", "origin"]) {
    const ref = await git("symbolic-ref", "--quiet", `refs/remotes/${remote}/HEAD`);
    if (ref) return ref.slice(`refs/remotes/${remote}/`.length);
  }
  const own = await git("branch", "--list", "--format=%(refname:short)", "main", "master");
  return own.split("\n")[0] || "main";
}

// src/cli/init/command.ts
async function init(repo, isSelfHosted) {
  const root = await findRoot(repo);
  const survey = await surveyCheckout(root);
  const files = await writeSetUp(root, survey, isSelfHosted);
  const keptSettings = files.some(({ file, isKept }) => isKept && file === PROJECT_FILE);
  const steps = [
    keptSettings && `See that ${PROJECT_FILE} has the profiles that the workflows name: gold, and full for the full suite.`,
    ...stepsLeft(survey, isSelfHosted)
  ].filter((step) => step !== false);
  const lines2 = [
    ...files.map(({ file, isKept }) => isKept ? `Kept ${file} as it is.` : `Wrote ${file}.`),
    "",
    "What is left to do:",
    ...steps.map((step, at) => `${at + 1}. ${step}`)
  ];
  say(printable(lines2.join("\n")));
  return EXIT.pass;
}
function stepsLeft(survey, isSelfHosted) {
  const { defaultBranch, libraries, tables, builds } = survey;
  const checks = [DEFAULT_CHECK_NAME, ...builds.length > 0 ? [BUILDS_CHECK_NAME] : []];
  const required = checks.map((name) => `"${statusName(name)}"`).join(" and ");
  const where = isSelfHosted ? "here and on each runner" : "here";
  return [
    libraries.includes("grackle") && tables.length > 0 && `To run Grackle's tests ${where}, name the folder with ${tables.join(" and ")} as data-dir in ${USER_FILE}.`,
    "To try it here, run `enzo-test --profile quick`. A bare `enzo-test` checks all that the workflows check, and needs over half an hour on two cores the first time.",
    isSelfHosted && "Give each runner (2.327.1 or later) what `enzo-test doctor` asks for. Make it ephemeral, and require approval for the workflows of all outside contributors: their code runs on it.",
    `Commit these files and merge them into ${defaultBranch}. Forks get their checks only after that.`,
    `Under Actions, run "Enzo gold" once, and wait for it and for the run on ${defaultBranch}.`,
    `In the rules for ${defaultBranch}, require ${required}.`,
    "Remove the jobs that these replace from any other CI service. The docs build stays there."
  ];
}
export {
  init
};
