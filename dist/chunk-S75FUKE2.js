import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  isBuildProduct,
  plainCheckout,
  requireHistory,
  userRoot
} from "./chunk-TRMKAETW.js";
import {
  withLock
} from "./chunk-BSGU5Z2R.js";
import {
  plainBuild
} from "./chunk-6RJLHZSC.js";
import {
  packageFile
} from "./chunk-FOKOIQGK.js";
import {
  EXECUTABLE,
  NoSanitizer,
  SANITIZER_FLAGS,
  SOURCE_FOLDER,
  Symbols,
  closedObject,
  folderOf,
  keyOf,
  makeEnvironment,
  once,
  parseYaml,
  readTypedText,
  requireInstrumented,
  requireSanitizer,
  sanitizerRules,
  sanitizerSupportSchema
} from "./chunk-IJ7RXSIY.js";
import {
  childEnvironment,
  findProgram,
  isWithheld,
  runCommand,
  tryCommand,
  variablesNamedIn
} from "./chunk-Q45NWJVV.js";
import {
  PLAIN_WORD,
  PLAIN_WORD_IS,
  shellCommand
} from "./chunk-YMNML3MK.js";
import {
  SETTINGS_NAME,
  buildOriginSchema,
  changedParts,
  groupBy,
  partsSchema,
  short,
  sourceOfExecutable
} from "./chunk-LLZ65BVQ.js";
import {
  digestOf,
  digestOfFile,
  digestOfValue
} from "./chunk-HPW6ERWQ.js";
import {
  didYouMean
} from "./chunk-HZGOF57Q.js";
import {
  copyAtomically,
  exists,
  listFilesThroughLinks,
  readRecord,
  readSmallFile,
  remove,
  statIfThere,
  temporaryName,
  typedPath,
  unlessMissing,
  withTildes,
  writeJson
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  MachineError,
  UsageError,
  _enum,
  array,
  errorCode,
  external_exports,
  int,
  messageOf,
  number,
  object,
  orProblem,
  preprocess,
  record,
  string,
  unlessProblem
} from "./chunk-QVNYQHTX.js";

// src/enzo/build/builds.ts
import path24 from "node:path";
import { isDeepStrictEqual } from "node:util";

// src/enzo/build/commit-tree.ts
import { copyFile, mkdtemp, readFile as readFile4 } from "node:fs/promises";
import path9 from "node:path";

// src/enzo/build/configuration.ts
import { readdir, readFile, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import path from "node:path";
var USUAL_MACHINE = {
  linux: "ubuntu",
  darwin: "darwin"
};
var UNCONFIGURED = "unknown";
var readIfThere = async (file) => await unlessMissing(readFile(file, "utf8")) ?? "";
var overrideFile = (root) => path.join(root, SOURCE_FOLDER, "Make.config.override");
async function ownRequest(root) {
  const text2 = await readIfThere(path.join(root, SOURCE_FOLDER, "Make.config.machine"));
  const machine = /^\s*CONFIG_MACHINE\s*=\s*(\S+)/m.exec(text2)?.[1];
  return {
    machine: machine === UNCONFIGURED ? void 0 : machine,
    override: await readIfThere(overrideFile(root))
  };
}
async function configure(root, request, outer) {
  const env = makeEnvironment(root, outer);
  const folder = path.join(root, SOURCE_FOLDER);
  if (!await exists(path.join(folder, "Makefile"))) {
    throw new UsageError(
      `Enzo cannot be built: there is no ${SOURCE_FOLDER}/Makefile.`,
      "Name a complete Enzo checkout with --repo."
    );
  }
  const own = await ownRequest(root);
  const machine = await chooseMachine(folder, request.machine ?? own.machine);
  if (request.config)
    await requireMakeFile(folder, "Make.settings.", request.config, "make config");
  const made = ["Make.config.machine", "Make.config.override", "DEPEND"].map(
    (name) => exists(path.join(folder, name))
  );
  if ((await Promise.all(made)).includes(false) && await exists(path.join(root, "configure")))
    await runCommand(["./configure"], { cwd: root, env });
  await writeFile(overrideFile(root), request.override ?? own.override ?? "");
  const targets = [
    ...machine === own.machine ? [] : [`machine-${machine}`],
    ...request.config ? [`load-config-${request.config}`] : [],
    ...request.settings ?? []
  ];
  for (const target of targets) await applySetting(folder, target, env);
}
async function readConfiguration(root, env) {
  const [own, shown] = await Promise.all([
    ownRequest(root),
    runCommand(["make", "-s", "show-config", "show-flags"], {
      cwd: path.join(root, SOURCE_FOLDER),
      env: makeEnvironment(root, env)
    })
  ]);
  const assigned = [...shown.matchAll(/^ *(\w+) *=(.*)$/gm)];
  return {
    machine: own.machine ?? UNCONFIGURED,
    override: own.override ?? "",
    config: parseShownConfig(shown),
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
    env
  });
  if (exitCode === 0 && !/Invalid target/i.test(stdout)) return;
  throw new UsageError(
    `\`make ${target}\` was refused.`,
    `\`make show-config\` in ${SOURCE_FOLDER} lists the settings and their values.`,
    { log: `${stdout}${stderr}`.trim() }
  );
}
async function chooseMachine(folder, wanted) {
  if (wanted) return requireMakeFile(folder, "Make.mach.", wanted, "make machine");
  const known = (await makeFiles(folder, "Make.mach.")).filter((name) => name !== UNCONFIGURED);
  const inCheckout = await readdir(folder);
  const own = known.filter((name) => inCheckout.includes(`Make.mach.${name}`));
  const guess = [own, known].find((names) => names.length === 1)?.[0] ?? known.find((name) => name === USUAL_MACHINE[process.platform]);
  if (guess) return guess;
  throw new UsageError(
    "No Make.mach file has been chosen for this checkout.",
    `Choose one with make-machine: ${known.join(", ")}.`
  );
}
async function requireMakeFile(folder, prefix, name, what) {
  const known = await makeFiles(folder, prefix);
  if (known.includes(name)) return name;
  throw new UsageError(
    `There is no ${what} "${name}".${didYouMean(name, known)}`,
    `Choose from ${known.join(", ") || "none"}, or write ~/.enzo/${prefix}${name}.`
  );
}
async function makeFiles(folder, prefix) {
  const listings = [folder, path.join(homedir(), ".enzo")].map(
    async (place) => await unlessMissing(readdir(place)) ?? []
  );
  const names = (await Promise.all(listings)).flat().filter((name) => name.startsWith(prefix));
  return [...new Set(names.map((name) => name.slice(prefix.length)))].sort();
}

// src/enzo/build/configured-files.ts
import { lstatSync } from "node:fs";
import { readdir as readdir2 } from "node:fs/promises";
import { homedir as homedir2 } from "node:os";
import path3 from "node:path";

// src/enzo/build/source.ts
import { readFileSync, statSync } from "node:fs";
import path2 from "node:path";
var COMPILED = /\.(c|cc|cpp|cxx|cu|cuh|h|hh|hpp|f|for|f90|def|inc|js)$/i;
var OF_THE_BUILD = /(^|\/)Make[^/]*$|\.(mk|a)$/;
function sourceFileOf(text2, isExecutable) {
  const content = typeof text2 === "string" ? Buffer.from(text2) : text2;
  return { content, digest: digestOf(content), isExecutable };
}
async function readSource(checkout) {
  const [known, onDisk] = await Promise.all([
    checkout.workingFiles(["configure", "src"]),
    listFilesThroughLinks(path2.join(checkout.root, SOURCE_FOLDER))
  ]);
  const hidden = onDisk.filter((file) => COMPILED.test(file) || OF_THE_BUILD.test(file));
  const files = /* @__PURE__ */ new Set([...known, ...hidden.map((file) => `${SOURCE_FOLDER}/${file}`)]);
  return readFiles(checkout.root, [...files].filter((file) => !isBuildProduct(file)).sort());
}
function readFiles(root, files) {
  const snapshot = /* @__PURE__ */ new Map();
  for (const file of files) {
    try {
      const status = statSync(`${root}/${file}`, { throwIfNoEntry: false });
      if (status?.isFile())
        snapshot.set(
          file,
          sourceFileOf(readFileSync(`${root}/${file}`), (status.mode & 64) !== 0)
        );
    } catch (error) {
      if (!["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG"].includes(errorCode(error) ?? ""))
        throw error;
    }
  }
  return snapshot;
}
function digestSource(files) {
  return digestOf([...files].map(([file, { digest }]) => `${digest} ${file}`).join("\0"));
}
var textOf = (files, file) => files.get(file)?.content.toString("latin1") ?? "";

// src/enzo/build/configured-files.ts
var recordSchema = external_exports.record(external_exports.string(), external_exports.tuple([external_exports.string(), external_exports.boolean()]));
async function configureTree(tree, source, request, { tools, store, env }) {
  const own = path3.join(homedir2(), ".enzo");
  const makefiles = [
    new Map([...source].filter(([file]) => !COMPILED.test(file))),
    readFiles(
      own,
      (await unlessMissing(readdir2(own)) ?? []).filter((name2) => name2.startsWith("Make")).sort()
    )
  ];
  const name = `configured-${keyOf([request, makefiles.map(digestSource)])}`;
  const known = await store.findRecord(name, recordSchema);
  if (known) {
    const files2 = new Map(
      Object.entries(known).map(([file, [text2, isExecutable]]) => [
        file,
        sourceFileOf(Buffer.from(text2, "base64"), isExecutable)
      ])
    );
    for (const [file, content] of files2) tree.place(file, content);
    return { files: files2, keep: () => Promise.resolve() };
  }
  await tools.configure(tree.root, request, env);
  const written = tree.list().filter((file) => !tree.digestOf(file) && !lstatSync(tree.pathOf(file)).isSymbolicLink());
  const files = readFiles(tree.root, written);
  const record2 = [...files].map(([file, { content, isExecutable }]) => [
    file,
    [content.toString("base64"), isExecutable]
  ]);
  return { files, keep: () => store.keepRecord(name, Object.fromEntries(record2)) };
}

// src/enzo/build/lend-tree.ts
import path5 from "node:path";

// src/enzo/build/build-tree.ts
import {
  lstatSync as lstatSync2,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync as statSync2,
  symlinkSync,
  unlinkSync,
  utimesSync,
  writeFileSync
} from "node:fs";
import { readFile as readFile2, writeFile as writeFile2 } from "node:fs/promises";
import path4 from "node:path";
var NOT_LINKED = ["src", "bin", "configure", ".git", ".hg"];
var SOURCE_TIME = new Date(2001, 0);
var MOST_COPIED = 1e6;
var STATE_FILE = "state-1.json";
var topOf = (file) => file.split("/", 1)[0];
var isBeyondSource = (file) => ![...NOT_LINKED, "..", ""].includes(topOf(file));
var BuildTree = class _BuildTree {
  constructor(folder, state) {
    this.folder = folder;
    this.state = state;
    mkdirSync(path4.join(folder, "enzo"), { recursive: true });
    this.root = realpathSync(path4.join(folder, "enzo"));
  }
  folder;
  state;
  root;
  beyond = /* @__PURE__ */ new Set();
  static async open(folder) {
    const state = await readFile2(path4.join(folder, STATE_FILE), "utf8").then((text2) => JSON.parse(text2)).catch(() => ({ files: {}, objects: {} }));
    return new _BuildTree(folder, state);
  }
  get objects() {
    return this.state.objects;
  }
  set objects(objects) {
    this.state.objects = objects;
  }
  /** Leaves these files, the known objects, and the rest of the checkout. All else goes, as in a fresh clone. */
  hold(source, checkoutRoot) {
    this.beyond = new Set(readdirSync(checkoutRoot).filter(isBeyondSource));
    const small = [...this.beyond].filter(
      (name) => (statSync2(path4.join(checkoutRoot, name), { throwIfNoEntry: false })?.size ?? 0) < MOST_COPIED
    );
    const files = new Map([...readFiles(checkoutRoot, small), ...source]);
    const links = new Set([...this.beyond].filter((name) => !files.has(name)));
    const products = new Set(Object.values(this.objects).flatMap(({ reads }) => reads.writes));
    const unlinked = new Set(links);
    for (const file of this.list()) {
      if (links.has(file) && this.targetOf(file) === path4.join(checkoutRoot, file))
        unlinked.delete(file);
      else if (!files.has(file) && !(products.has(file) && this.digestOf(file))) this.remove(file);
    }
    for (const name of unlinked) {
      this.remove(name);
      symlinkSync(path4.join(checkoutRoot, name), this.pathOf(name));
    }
    for (const [file, held] of files)
      if (!links.has(topOf(file)) && this.digestOf(file) !== held.digest) this.place(file, held);
  }
  /** Whether a file is one of the checkout's, outside its source. */
  isBeyond(file) {
    return this.beyond.has(topOf(file));
  }
  /** Every file and link, without what lies behind a link. */
  list(folder = "") {
    return readdirSync(this.pathOf(folder), { withFileTypes: true }).flatMap(
      (entry) => entry.isDirectory() ? this.list(`${folder}${entry.name}/`) : folder + entry.name
    );
  }
  pathOf(file) {
    return `${this.root}/${file}`;
  }
  /** Undefined for a file that has been written since we last knew it. */
  digestOf(file) {
    const [digest, stamp] = this.state.files[file] ?? [];
    return stamp !== void 0 && stamp === this.stampOf(file) ? digest : void 0;
  }
  write(file, { content, digest, isExecutable }, time) {
    this.remove(file);
    mkdirSync(path4.dirname(this.pathOf(file)), { recursive: true });
    writeFileSync(this.pathOf(file), content, { mode: isExecutable ? 511 : 438 });
    if (time) utimesSync(this.pathOf(file), time, time);
    this.learn(file, digest);
  }
  /** Writes a file of the source. */
  place(file, source) {
    this.write(file, source, SOURCE_TIME);
  }
  learn(file, digest) {
    this.state.files[file] = [digest, this.stampOf(file) ?? ""];
  }
  remove(file) {
    delete this.state.files[file];
    const status = lstatSync2(this.pathOf(file), { throwIfNoEntry: false });
    if (status?.isDirectory()) rmSync(this.pathOf(file), { recursive: true });
    else if (status) unlinkSync(this.pathOf(file));
  }
  /** A state that is lost or cut short only costs time. */
  save() {
    return writeFile2(path4.join(this.folder, STATE_FILE), JSON.stringify(this.state));
  }
  stampOf(file) {
    const status = statSync2(this.pathOf(file), { throwIfNoEntry: false });
    return status && `${status.ino} ${status.size} ${status.mtimeMs} ${status.ctimeMs}`;
  }
  targetOf(file) {
    try {
      return readlinkSync(this.pathOf(file));
    } catch {
      return void 0;
    }
  }
};

// src/enzo/build/lend-tree.ts
async function withTree(kind, { store, scratch, signal }, work) {
  const trees = await store.workFolder("trees") ?? scratch;
  for (let number2 = 1; ; number2++) {
    const folder = path5.join(trees, `${kind}-${process.getuid?.()}-${number2}`);
    const busy = new AbortController();
    const options = { signal: AbortSignal.any([signal, busy.signal]), onWait: () => busy.abort() };
    try {
      return await withLock(folder, async () => work(await BuildTree.open(folder)), options);
    } catch (error) {
      if (!busy.signal.aborted) throw error;
    }
  }
}

// src/enzo/build/libraries.ts
import path6 from "node:path";
var LINKED_LIBRARIES = [
  { title: "HDF5", link: /^hdf5\w*$/, header: "hdf5.h", install: "libhdf5-dev" },
  {
    title: "HYPRE",
    link: /^HYPRE$/,
    header: "HYPRE_sstruct_ls.h",
    install: "libhypre-dev, whose headers are in /usr/include/hypre",
    setting: "hypre"
  },
  { title: "Grackle", link: /^grackle$/, header: "grackle.h", setting: "grackle" }
];
var SYSTEM_INCLUDES = ["/usr/include", "/usr/local/include"];
function flagValuesOf(option, words2 = "") {
  return words2.split(" ").flatMap((word) => word.startsWith(option) ? word.slice(2) : []);
}
function isTurnedOn({ setting }, config) {
  return !setting || config[`CONFIG_${setting.toUpperCase()}`] === "yes";
}
function linkedName({ link }, flags) {
  return flagValuesOf("-l", flags.LIBS).find((name) => link.test(name));
}
async function hasHeader(root, { header }, flags, env) {
  const folders = [
    ...flagValuesOf("-I", flags.INCLUDES),
    ...[env.CPATH, env.CPLUS_INCLUDE_PATH].flatMap((list) => list?.split(":") ?? []),
    ...SYSTEM_INCLUDES
  ];
  const files = folders.map((folder) => path6.resolve(root, SOURCE_FOLDER, folder, header));
  return (await Promise.all(files.map(exists))).includes(true);
}
async function missingLibraries(root, { config, flags }, env) {
  const missing = [];
  for (const library of LINKED_LIBRARIES) {
    const isWanted = library.setting && isTurnedOn(library, config) && linkedName(library, flags);
    if (isWanted && !await hasHeader(root, library, flags, env)) missing.push(library);
  }
  return missing;
}

// src/enzo/build/named-files.ts
import path7 from "node:path";
var UPWARD_PATH = /(?:\.\.\/)+[\w./+-]+/g;
async function filesNamedBeyond(checkout, source, { words: words2, makefiles }) {
  const from = (folder, word) => path7.posix.join(folder, word);
  const upward = [...words2, ...makefiles].filter((word) => word.includes(".."));
  const searched = upward.flatMap(
    (word) => word.startsWith("-I") ? from(SOURCE_FOLDER, word.slice(2)) : []
  );
  const folders = searched.filter(isBeyondSource);
  const inFolders = folders.length > 0 ? await checkout.workingFiles(folders) : [];
  const named = new Map(
    readFiles(
      checkout.root,
      [
        ...upward.map((word) => from(SOURCE_FOLDER, word.replace(/^-[A-Za-z]+(?=\.\.)/, ""))),
        ...inFolders.filter((file) => COMPILED.test(file))
      ].filter(isBeyondSource)
    )
  );
  const follow = (files) => {
    for (const [file, { content }] of files) {
      const paths = content.includes("../") ? content.toString("latin1").match(UPWARD_PATH) ?? [] : [];
      const meant = paths.flatMap((word) => [
        from(path7.posix.dirname(file), word),
        from(SOURCE_FOLDER, word)
      ]);
      for (const [further, read] of readFiles(checkout.root, meant.filter(isBeyondSource)))
        if (!named.has(further)) named.set(further, read);
    }
  };
  follow(new Map([...source].filter(([file]) => file.startsWith(`${SOURCE_FOLDER}/`))));
  follow(named);
  return new Map([...named].sort(([a], [b]) => a < b ? -1 : 1));
}

// src/enzo/build/named-variables.ts
var SIGNS = ["getenv", "GETENV", "get_environment", "GET_ENVIRONMENT", "env.", "$"];
var LOOK_UP = /(?:getenv|get_environment_variable)\s*\(\s*(?:name\s*=\s*)?(?:(["'])(\w+)\1)?|\benv\.(\w+)/gi;
var STARTS_A_SHELL = /\b(system|popen|execute_command_line)\s*\(/i;
function variablesOfSource(files) {
  const compiled = [...files].flatMap(
    ([file, { content }]) => file.startsWith(SOURCE_FOLDER) && COMPILED.test(file) ? [content] : []
  );
  const textsOf = (some) => some.map((content) => content.toString("latin1"));
  const texts = textsOf(compiled.filter((content) => SIGNS.some((sign) => content.includes(sign))));
  const asked = texts.flatMap(
    (text2) => [...text2.matchAll(LOOK_UP)].map((match) => match[2] ?? match[3])
  );
  const wordsIn = (some, pattern) => some.flatMap((text2) => [...text2.matchAll(pattern)].map((match) => match[1]));
  const names = [
    ...asked,
    ...wordsIn(
      texts.filter((text2) => STARTS_A_SHELL.test(text2)),
      /"[^"\n]*?\$\{?(\w+)/g
    ),
    // Where a name is passed in a variable, it may be any string. One letter is a flag, as for LAPACK.
    ...asked.includes(void 0) ? wordsIn(textsOf(compiled), /["'](\w{2,})(?=["'])/g) : []
  ];
  return [...new Set(names.filter((name) => name !== void 0))].sort();
}

// src/enzo/build/recipe.ts
import { existsSync, statSync as statSync3 } from "node:fs";
import { readFile as readFile3 } from "node:fs/promises";
import { homedir as homedir3 } from "node:os";
import path8 from "node:path";
var COMPILERS = ["CC", "CXX", "FC", "F90"];
var WITHOUT_MAKEDEPEND = ["-o", "dep"];
var DEFAULT_GOAL = "$(.DEFAULT_GOAL)";
var GOAL = "enzo-test-goal";
var EXPORTS_FILE = "enzo-test-exports";
var MARK = / ?<<(\w+):([^:>]*):([^>]*)>>/g;
var QUESTIONS = [
  "$(info <<makefiles $(MAKEFILE_LIST))",
  ...COMPILERS.map((name) => `$(info <<${name} $(${name}))`),
  // `FC = $(F90)` is marked twice, which does no harm.
  ...COMPILERS.map((name) => `${name} += $(if $(filter %.o,$@),<<${name}:$@:$<>>)`),
  `${GOAL}: ${DEFAULT_GOAL}`,
  `${EXPORTS_FILE}: ; +@env > $@`
].join("\n");
var SET_BY_MAKE = /^(MAKE\w*|MFLAGS|GNUMAKEFLAGS|PWD|OLDPWD|SHLVL|SHELL|_)$/;
var OBJECT_NAME = /[^\s"'=<>;()]+\.o\b/g;
var ONLY_PRINTS = /^\s*echo\s[^>|;&`]*$/;
async function readRecipe(root, program, outer) {
  const [cwd, env] = [path8.join(root, folderOf(program)), makeEnvironment(root, outer)];
  const options = [
    "-nBk",
    "--no-print-directory",
    ...WITHOUT_MAKEDEPEND,
    "-f",
    "Makefile",
    "-f",
    "-"
  ];
  const { stdout } = await tryCommand(["make", ...options, EXPORTS_FILE, GOAL], {
    ...{ cwd, env },
    input: `${QUESTIONS}
`
  });
  const portable = (text2) => withTildes(text2.replaceAll(root, "../.."));
  const lines = portable(stdout).replaceAll("\\\n", " ").split("\n");
  const answer = (name) => (lines.find((line) => line.startsWith(`<<${name} `)) ?? "").slice(name.length + 3).trim();
  const { objects, rest } = sortLines(lines.filter((line) => !/^<<\w+ /.test(line)));
  const used = new Set([...objects.values()].map(({ compiler }) => compiler));
  const exports = await readFile3(path8.join(cwd, EXPORTS_FILE), "utf8").catch(() => "");
  const inherited = new Set(Object.entries(env).flatMap((pair) => pair.join("=").split("\n")));
  const exported = [...exports.matchAll(/^(\w+)=(.*)/gm)].filter(
    ([, name = "", value]) => !SET_BY_MAKE.test(name) && !inherited.has(`${name}=${value}`)
  );
  const texts = [rest, ...new Set([...objects.values()].map(({ commands }) => commands))];
  return {
    objects,
    rest,
    compilers: Object.fromEntries([...used].map((name) => [name, answer(name)])),
    exported: Object.fromEntries(
      exported.map(([, name = "", value = ""]) => [name, portable(value)])
    ),
    words: [...new Set(texts.join(" ").split(/[\s"'`=@,;()<>|&]+/))].filter(Boolean),
    makefiles: answer("makefiles").split(" ")
  };
}
function sortLines(lines) {
  const rules = /* @__PURE__ */ new Map();
  const owners = lines.map((line) => {
    const [, compiler = "", name, source = ""] = new RegExp(MARK.source).exec(line) ?? [];
    if (name) rules.set(name, { compiler, source });
    return name;
  });
  const commands = /* @__PURE__ */ new Map();
  const rest = [];
  for (const [at, line] of lines.entries()) {
    if (ONLY_PRINTS.test(line)) continue;
    const named = owners[at] ? [owners[at]] : [...new Set(line.match(OBJECT_NAME))];
    const owner = named.length === 1 && !line.includes(".exe") ? named[0] : owners[at];
    if (owner && rules.has(owner)) once(commands, owner, () => []).push(line);
    else
      rest.push(
        line.replace(OBJECT_NAME, (name) => rules.has(name) ? "" : name).replace(/\s+/g, " ")
      );
  }
  const shared = /* @__PURE__ */ new Map();
  const objects = [...rules].map(([name, rule]) => {
    const stem = name.slice(0, -".o".length);
    const text2 = (commands.get(name) ?? []).join("\n").replace(MARK, "").replaceAll(`${stem}.`, "%.");
    return [name, { ...rule, commands: once(shared, text2, () => text2) }];
  });
  return { objects: new Map(objects), rest: rest.join("\n") };
}
function outerPathsOf({ words: words2 }, env) {
  const whole = (prefix) => words2.flatMap((word) => prefix.test(word) ? typedPath(word.replace(/^-I/, "")) : []);
  const lists = [env.CPATH, env.C_INCLUDE_PATH, env.CPLUS_INCLUDE_PATH].flatMap(
    (list) => list?.split(":") ?? []
  );
  return {
    folders: [
      ...whole(/^-I~?\//),
      ...lists.filter((folder) => path8.isAbsolute(folder)),
      "/usr/local/include"
    ],
    files: whole(/^~?\//).filter((file) => existsSync(file) && statSync3(file).isFile())
  };
}
function withHome(parts) {
  const expand = (value) => value.replace(/(?<![\w/])~\//g, () => `${homedir3()}/`);
  return Object.fromEntries(Object.entries(parts).map(([name, value]) => [name, expand(value)]));
}

// src/enzo/build/processor.ts
var BOUND_TO_THE_MODEL = [
  // Code for the processor that compiles it.
  /=native\b/,
  // Approximate reciprocals, which Intel and AMD round differently.
  /-(Ofast|ffast-math|funsafe-math-optimizations|mrecip)\b/,
  // Long doubles use the x87's own exp and log, which differ likewise.
  /CONFIG_[BP]FLOAT_16|-mfpmath=387/,
  // Libraries that choose their code by the processor's make.
  /mkl|blas|lapack|cuda/i
];
var GCC_OR_CLANG = /\b(gcc|g\+\+|GNU Fortran)(-\d+)? |\(GCC\)|^(Debian |Ubuntu )?clang version/;
function dependsOnProcessorModel(flags, toolchain) {
  const words2 = Object.values({ ...toolchain, ...flags }).join(" ");
  return BOUND_TO_THE_MODEL.some((sign) => sign.test(words2)) || ![...COMPILERS, "LD"].every((name) => !flags[name] || GCC_OR_CLANG.test(toolchain[name] ?? ""));
}
function platformParts(processor) {
  return { platform: `${process.platform} ${process.arch}`, processor };
}

// src/enzo/build/restart-parameters.ts
var GENERAL_READER = /Read\w*(Parameter|Units)\w*\.C$/;
var READ_NAME = /sscanf\s*\(\s*\w+\s*,\s*"\s*(\w+)/g;
function restartParametersOf(files) {
  return [...files.keys()].filter((file) => file.startsWith(`${SOURCE_FOLDER}/`) && GENERAL_READER.test(file)).flatMap((file) => [...textOf(files, file).matchAll(READ_NAME)].map(([, name = ""]) => name));
}

// src/enzo/build/prepare.ts
async function prepareBuild(checkout, request, builder) {
  const { tools, env, processor } = builder;
  const source = await readSource(checkout);
  return withTree("enzo", builder, async (tree) => {
    const { configuration, recipe, written, beyond } = await configureForHere(
      tree,
      checkout,
      source,
      request,
      builder
    );
    const { machine, override, config, flags } = configuration;
    const [toolchain] = await Promise.all([
      tools.fingerprintToolchain(
        { ...flags, ...withHome(recipe.compilers) },
        tree.pathOf(SOURCE_FOLDER),
        {
          ...env,
          ...withHome(recipe.exported)
        }
      ),
      tree.save()
    ]);
    const chosen = override.split("\n").map((line) => line.replace(/^\s*CONFIG_|\s/g, "")).filter(Boolean);
    const portableFlags = withTildes(JSON.stringify([config, flags]).replaceAll(tree.root, "."));
    const settings = {
      machine,
      settings: chosen.sort().join(" ") || "default",
      flags: digestOf(portableFlags).slice(0, 12)
    };
    const rules = [...recipe.objects];
    const commands = [...new Set(rules.map(([, rule]) => rule.commands))].sort();
    const spec = {
      ...{ source: digestSource(source), settings, toolchain },
      recipe: digestOfValue([commands, recipe.rest, recipe.exported, digestSource(beyond)]),
      objects: digestOf(
        rules.map(([name, rule]) => `${name} ${rule.source} ${commands.indexOf(rule.commands)}`).join()
      ),
      ...dependsOnProcessorModel(flags, toolchain) && { processor }
    };
    return {
      ...{ checkout, configuration, recipe, spec, config },
      files: new Map([...source, ...beyond, ...written]),
      variables: variablesOfSource(source),
      readAtRestart: restartParametersOf(source),
      origin: {
        ...{ revision: checkout.revision, source: spec.source, settings },
        toolchain: { ...toolchain, ...platformParts(processor) }
      }
    };
  });
}
async function configureForHere(tree, checkout, source, request, builder) {
  const { tools, env, listen } = builder;
  tree.hold(source, checkout.root);
  const { files: written, keep } = await configureTree(tree, source, request, builder);
  const [configuration, recipe] = await Promise.all([
    tools.readConfiguration(tree.root, env),
    tools.readRecipe(tree.root, "enzo", env)
  ]);
  const beyond = await filesNamedBeyond(checkout, source, recipe);
  if (beyond.size === 0) await keep();
  const lacking = request.withoutMissing ? await missingLibraries(tree.root, configuration, env) : [];
  const missing = lacking.filter(({ setting }) => !request.settings?.includes(`${setting}-yes`));
  if (missing.length === 0) return { configuration, recipe, written, beyond };
  for (const { title } of missing) {
    const text2 = `This computer lacks ${title}, so Enzo is built without it and the tests that need it are skipped. \`enzo-test doctor\` says how to get it.`;
    listen({ kind: "warning", text: text2 });
  }
  const settings = [...request.settings ?? [], ...missing.map(({ setting }) => `${setting}-no`)];
  return configureForHere(
    tree,
    checkout,
    source,
    { ...request, settings, withoutMissing: false },
    builder
  );
}

// src/enzo/build/commit-tree.ts
async function withUsersSettings(checkout, requested) {
  const own = await ownRequest(userRoot(checkout));
  return {
    ...requested,
    machine: requested.machine ?? own.machine,
    override: requested.config ? "" : own.override
  };
}
async function prepareCommit(checkout, commit, borrowed, request, builder) {
  const root = await mkdtemp(path9.join(builder.scratch, "tree-"));
  await requireHistory(checkout).exportTo(commit, root);
  for (const file of borrowed)
    await copyFile(path9.join(userRoot(checkout), file), path9.join(root, file));
  return prepareBuild(plainCheckout(root, commit), request, builder);
}
async function newerMakeFiles(checkout, commit, { machine, config }) {
  const history = requireHistory(checkout);
  const old = await history.filesAt(commit, SOURCE_FOLDER);
  const current = (file) => unlessMissing(readFile4(path9.join(userRoot(checkout), file)));
  const machineFile = `${SOURCE_FOLDER}/Make.mach.${machine}`;
  const configFile = `${SOURCE_FOLDER}/Make.settings.${config}`;
  const now = await current(machineFile);
  const machineDiffers = now && (!old.includes(machineFile) || !now.equals(await history.bytesAt(commit, machineFile)));
  const configIsNew = !old.includes(configFile) && await current(configFile);
  return [...machineDiffers ? [machineFile] : [], ...configIsNew ? [configFile] : []];
}

// src/enzo/build/executable.ts
import { readFile as readFile5, stat as stat2 } from "node:fs/promises";
import path11 from "node:path";

// src/enzo/build/toolchain.ts
import { realpath } from "node:fs/promises";
import path10 from "node:path";

// src/enzo/build/real-compilers.ts
import { stat } from "node:fs/promises";
var LANGUAGES = { CC: "c", CXX: "c++", FC: "f95", F90: "f95" };
var MOST_HASHED = 1e6;
async function describeCompilers(flags, cwd, env) {
  const options = { cwd, env: { ...env, LC_ALL: "C" } };
  const identify = async (word) => {
    const file = word.startsWith("-") ? void 0 : await findProgram(word, options);
    const size = file && (await stat(file)).size;
    return file && size && size < MOST_HASHED ? digestOfFile(file) : size;
  };
  const describe = async (command, language) => {
    const words2 = command.split(/\s+/);
    const { stderr } = await tryCommand(
      [...words2, "-###", "-fsyntax-only", "-x", language, "/dev/null"],
      options
    );
    const handed = stderr.split("\n").filter((line) => /^ "?\//.test(line));
    const programs = handed.map((line) => /\/[^\s"]+/.exec(line)?.[0] ?? "");
    const given = withTildes(handed.join(" ").replaceAll(cwd, "")).replace(
      /\S*\/cc\w{6}\.\S*/g,
      ""
    );
    return [given, await Promise.all([...words2, ...programs].map(identify))];
  };
  const described = /* @__PURE__ */ new Map();
  for (const [name, language] of Object.entries(LANGUAGES)) {
    const [command, key] = [flags[name], `${language} ${flags[name]}`];
    if (command && !described.has(key)) described.set(key, describe(command, language));
  }
  return short(digestOfValue(await Promise.all(described.values())));
}

// src/enzo/build/toolchain.ts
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
  const tools = [...COMPILERS, "LD"].flatMap(
    (name) => flags[name] ? [[name, flags[name]]] : []
  );
  const versionOf = async (tool) => await ask(tool, "--version") ?? await ask(tool, "-V") ?? tool;
  const [versions, programs] = await Promise.all([
    Promise.all(tools.map(async ([name, tool]) => [name, await versionOf(tool)])),
    describeCompilers(flags, cwd, env)
  ]);
  const parts = { ...Object.fromEntries(versions), "compiler programs": programs };
  const linker = flags.LD ?? "";
  const wrapped = /mpi/.test(path10.basename(linker)) ? await ask(linker, "-show") : void 0;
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
      [...folders, "."].map((folder) => path10.resolve(cwd, folder)),
      (name) => linker ? ask(linker, `-print-file-name=${name}`) : Promise.resolve(void 0)
    );
    if (file)
      parts[path10.basename(names[0]).split(".")[0]] = `${path10.basename(file)} ${(await digestOfFile(file)).slice(0, 12)}`;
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
    (folder) => names.map((name) => path10.resolve(folder, name))
  )) {
    if (await exists(candidate)) return realpath(candidate);
  }
  for (const name of names) {
    const answer = await askLinker(name);
    if (answer && path10.isAbsolute(answer) && await exists(answer)) return realpath(answer);
  }
  return void 0;
}
async function sharedLibraries(executable, env) {
  const { stdout } = await tryCommand(["ldd", executable], { env });
  return stdout.match(/(?<=^\s+(?:\S+ => )?)\/.*(?= \(0x)/gm) ?? [];
}
function linkedLibraries(toolchain) {
  return Object.fromEntries(Object.entries(toolchain).filter(([name]) => name.startsWith("lib")));
}

// src/enzo/build/executable.ts
var leftSchema = external_exports.object({ origin: buildOriginSchema, config: partsSchema });
var leftIn = (folder) => ({
  file: path11.join(folder, "enzo.exe"),
  record: path11.join(folder, ".enzo.exe.json")
});
async function leaveExecutable(folder, from, { origin, config }) {
  const { file, record: record2 } = leftIn(folder);
  await remove(record2);
  await copyAtomically(from, file);
  await writeJson(record2, { origin, config });
  return file;
}
async function removeLeftExecutable(folder) {
  await Promise.all(Object.values(leftIn(folder)).map(remove));
}
async function findLeftExecutable(folder, checkout, { processor }) {
  const { file, record: record2 } = leftIn(folder);
  const [left, bytes] = [
    await readRecord(record2, leftSchema),
    await readFile5(file).catch(() => void 0)
  ];
  if (!left || !bytes) return void 0;
  const source = await readSource(checkout);
  if (digestSource(source) !== left.origin.source) return "outdated";
  const toolchain = { ...left.origin.toolchain, ...platformParts(processor) };
  return {
    ...{ file, digest: digestOf(bytes), config: left.config, warnings: [], ...factsOf(source) },
    origin: { ...left.origin, revision: checkout.revision, toolchain },
    linked: linkedLibraries(toolchain)
  };
}
async function findUsersExecutable(checkout, builder) {
  const { root, revision } = checkout;
  const file = path11.join(root, EXECUTABLE);
  const [bytes, source, own] = await Promise.all([
    readFile5(file),
    readSource(checkout),
    ownRequest(root)
  ]);
  const [digest, text2] = [digestOf(bytes), bytes.toString("latin1")];
  const config = parseShownConfig(text2);
  const present = own.machine ? await unlessProblem(prepareBuild(checkout, own, builder)) : void 0;
  const { toolchain = {} } = present?.spec ?? {};
  const changes = present && Object.keys(config).length > 0 ? changedParts(config, present.config) : [];
  const newer = await newerSource(root, source, (await stat2(file)).mtimeMs);
  const warnings = [
    newer && `${EXECUTABLE} is older than its source (${newer}). Pass --build to test the source as it is.`,
    changes.length > 0 && `The settings have changed since ${EXECUTABLE} was built (${changes.join("; ")}). Pass --build.`
  ].filter((warning) => typeof warning === "string");
  const { variables, readAtRestart } = factsOf(source);
  return {
    ...{ file, digest, config, warnings, readAtRestart },
    variables: [...variables, ...variablesNamedIn(text2, builder.env)],
    linked: linkedLibraries(toolchain),
    origin: {
      ...{ revision, source: sourceOfExecutable(digest), settings: config },
      toolchain: { ...toolchain, ...platformParts(builder.processor) }
    }
  };
}
var factsOf = (source) => ({
  variables: variablesOfSource(source),
  readAtRestart: restartParametersOf(source)
});
async function newerSource(root, source, builtAt) {
  const candidates = [
    ...[...source.keys()].filter((file) => file.startsWith(`${SOURCE_FOLDER}/`)),
    `${SOURCE_FOLDER}/Make.config.override`
  ];
  const times = await Promise.all(candidates.map((file) => statIfThere(path11.join(root, file))));
  return candidates.find((_, index) => (times[index]?.mtimeMs ?? 0) > builtAt);
}

// src/enzo/build/build.ts
import { mkdtemp as mkdtemp4 } from "node:fs/promises";
import path23 from "node:path";

// src/enzo/build/counters.ts
var COUNTS_FOLDER = ".coverage";
var COUNTING_FLAGS = `--coverage -frandom-seed=$@ -fprofile-dir=${COUNTS_FOLDER} "-fprofile-prefix-path=$(CURDIR)"`;
var COMPILER_FLAGS = ["CFLAGS", "CXXFLAGS", "FFLAGS", "F90FLAGS"];
var isSafeInMakefile = (name) => /^[\w/.+-]+$/.test(name);
var notesOf = (object2) => object2.replace(/\.o$/, ".gcno");
var NEEDS_GCC = "Measuring coverage needs GCC 11 or later, and its gcov.";

// src/enzo/build/instruments.ts
var INSTRUMENTS = {
  coverage: { name: "coverage", remedy: NEEDS_GCC, flags: COUNTING_FLAGS },
  address: {
    name: "AddressSanitizer",
    remedy: "Install the compiler's libasan, or leave out the variant memory.",
    flags: SANITIZER_FLAGS
  }
};
async function instrumentFor({ instrument, counted }, configuration, cwd, env) {
  if (instrument !== "address") return instrument && counters(counted);
  const sanitizer = await requireSanitizer(configuration, cwd, env);
  const rules = sanitizerRules(sanitizer);
  return { rules, sanitizer, family: rules, flagsOf: () => void 0, writesOf: () => [] };
}
function counters(objects) {
  const counted = objects && new Set(objects.filter(isSafeInMakefile));
  const isCounted = (object2) => counted?.has(object2) ?? true;
  const flags = `$(if $(filter ${counted ? [...counted].join(" ") : "%.o"},$@),${COUNTING_FLAGS})`;
  return {
    rules: [...COMPILER_FLAGS.map((name) => `${name} += ${flags}`), "LDFLAGS += --coverage"],
    flagsOf: (object2) => isCounted(object2) ? COUNTING_FLAGS : void 0,
    writesOf: (object2) => isCounted(object2) ? [notesOf(object2)] : []
  };
}

// src/enzo/build/make-objects.ts
import { existsSync as existsSync3 } from "node:fs";

// src/enzo/build/abilities.ts
import { mkdtemp as mkdtemp2, readFile as readFile6, writeFile as writeFile3 } from "node:fs/promises";
import { tmpdir } from "node:os";
import path12 from "node:path";

// src/enzo/code/elf.ts
var MAGIC_64_BIT_LITTLE_ENDIAN = Buffer.from("\x7FELF", "latin1");
var X86_64 = 62;
var TYPE = { symbols: 2, relocations: 4, zeros: 8, dynamicSymbols: 11 };
var FLAG = { writable: 1, loaded: 2, code: 4, merged: 16, strings: 32, group: 512 };
var ENTRY_BYTES = 24;
var KINDS = { 2: "function", 3: "section", 10: "function" };
function readElf(file) {
  if (!file.subarray(0, 6).equals(MAGIC_64_BIT_LITTLE_ENDIAN)) return void 0;
  try {
    return file.readUInt16LE(18) === X86_64 ? parse(file) : void 0;
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return void 0;
    throw error;
  }
}
function parse(file) {
  const wide = (at) => Number(file.readBigInt64LE(at));
  const headers = Array.from({ length: file.readUInt16LE(60) }, (_, index) => {
    const at = wide(40) + index * file.readUInt16LE(58);
    return {
      nameAt: file.readUInt32LE(at),
      type: file.readUInt32LE(at + 4),
      flags: file.readUInt32LE(at + 8),
      start: wide(at + 24),
      size: wide(at + 32),
      link: file.readUInt32LE(at + 40),
      target: file.readUInt32LE(at + 44),
      entrySize: wide(at + 56)
    };
  });
  const nameIn = (table, offset) => {
    const at = headers[table].start + offset;
    return file.toString("latin1", at, file.indexOf(0, at));
  };
  const entriesOf = ({ start, size }) => Array.from({ length: size / ENTRY_BYTES }, (_, index) => start + index * ENTRY_BYTES);
  const sections = headers.map((header) => {
    const { nameAt, type, flags, start, size, entrySize } = header;
    const has = (flag) => (flags & flag) !== 0;
    if (!has(FLAG.loaded)) return void 0;
    const pieces = !has(FLAG.strings) ? entrySize : entrySize === 1 ? "strings" : void 0;
    return {
      name: nameIn(file.readUInt16LE(62), nameAt),
      isCode: has(FLAG.code),
      isWritable: has(FLAG.writable),
      isInGroup: has(FLAG.group),
      pieces: has(FLAG.merged) ? pieces : void 0,
      size,
      bytes: file.subarray(start, type === TYPE.zeros ? start : start + size),
      relocations: []
    };
  });
  const symbolsOf = (type) => {
    const table = headers.find((header) => header.type === type);
    return table && entriesOf(table).map((at) => ({
      name: nameIn(table.link, file.readUInt32LE(at)),
      kind: KINDS[file.readUInt8(at + 4) & 15] ?? "other",
      binding: ["local", "global"][file.readUInt8(at + 4) >> 4] ?? "weak",
      section: sections[file.readUInt16LE(at + 6)],
      isDefined: file.readUInt16LE(at + 6) !== 0,
      offset: wide(at + 8),
      size: wide(at + 16)
    }));
  };
  const symbols = symbolsOf(TYPE.symbols);
  if (!symbols) return void 0;
  for (const header of headers) {
    const isOfObject = header.type === TYPE.relocations && (header.flags & FLAG.loaded) === 0;
    const relocations = isOfObject && sections[header.target]?.relocations;
    if (!relocations) continue;
    for (const at of entriesOf(header)) {
      const symbol = symbols[file.readUInt32LE(at + 12)];
      if (!symbol) return void 0;
      const [offset, type, addend] = [wide(at), file.readUInt32LE(at + 8), wide(at + 16)];
      relocations.push({ offset, type, symbol, addend });
    }
    relocations.sort((a, b) => a.offset - b.offset);
  }
  return {
    sections: sections.filter((section) => section !== void 0),
    symbols,
    dynamicSymbols: symbolsOf(TYPE.dynamicSymbols) ?? []
  };
}

// src/enzo/build/dependency-file.ts
var dependencyFlags = (object2) => `-MD -MF ${dependencyFileOf(object2)}`;
var dependencyFileOf = (object2) => `${object2}.reads`;
function parseDependencies(text2) {
  const [rule = ""] = text2.replace(/\\\r?\n/g, " ").split("\n");
  const colon = rule.search(/:( |$)/);
  const filesIn = (part) => (part.match(/(?:\\[ #]|\S)+/g) ?? []).map((file) => file.replace(/\\([ #])|\$(\$)/g, "$1$2"));
  return { writes: filesIn(rule.slice(0, colon)), reads: filesIn(rule.slice(colon + 1)) };
}

// src/enzo/build/abilities.ts
var abilitiesSchema = external_exports.object({
  /** The make variables of the compilers that can say what they read. */
  listsReads: external_exports.array(external_exports.string()),
  /** And of those that can say which line each instruction comes from. */
  tellsLines: external_exports.array(external_exports.string()),
  /** The object of recorder.c, in base 64. Absent where runs can have no maps. */
  recorder: external_exports.string().optional()
});
var RECORDER_SOURCE = packageFile("dist", "recorder.c");
var LINE_TABLES = "-g1";
var ENDINGS = { CC: "c", CXX: "C", FC: "F", F90: "F90" };
async function probeCompilers(compilers, cwd, env) {
  const folder = await mkdtemp2(path12.join(tmpdir(), "enzo-test-probe-"));
  const compile = async (command, object2, words2) => {
    const [program = "", ...options] = command.split(/\s+/);
    const found = await findProgram(program, { cwd, env }) ?? program;
    const all = [
      found,
      ...options.map((word) => word.startsWith(".") ? path12.resolve(cwd, word) : word)
    ];
    return (await tryCommand([...all, "-c", "-o", object2, ...words2], { cwd: folder, env })).exitCode === 0;
  };
  const listsReads = async ([name, command]) => {
    const [source, object2] = [`${name}.${ENDINGS[name]}`, `${name}.o`];
    await writeFile3(path12.join(folder, source), "\n");
    const works = await compile(command, object2, [...dependencyFlags(object2).split(" "), source]);
    return works && await exists(path12.join(folder, dependencyFileOf(object2))) ? [name] : [];
  };
  const tellsLines = async (name) => await compile(compilers[name], `${name}.o`, [LINE_TABLES, `${name}.${ENDINGS[name]}`]) ? [name] : [];
  const recorder = async () => {
    const command = process.platform === "linux" && (compilers.CXX ?? compilers.CC);
    const words2 = ["-O1", "-fPIC", "-x", "c", RECORDER_SOURCE];
    if (!command || !await compile(command, "recorder.o", words2)) return void 0;
    const bytes = await readFile6(path12.join(folder, "recorder.o")).catch(() => void 0);
    return bytes && readElf(bytes) && bytes.toString("base64");
  };
  try {
    const [object2, ...lists] = await Promise.all([
      recorder(),
      ...Object.entries(compilers).map(listsReads)
    ]);
    const telling = await Promise.all(Object.keys(compilers).map(tellsLines));
    return { recorder: object2, listsReads: lists.flat(), tellsLines: telling.flat() };
  } finally {
    await remove(folder);
  }
}

// src/enzo/build/failure.ts
import { readFile as readFile7 } from "node:fs/promises";
import path13 from "node:path";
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
    "The compiler ran out of memory. Compile fewer files at once, with a lower jcompile."
  ],
  [
    /: (command )?not found$/m,
    "Install the compiler that the Make.mach file names, or choose another make-machine."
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
    "Install that library, or correct its path in the Make.mach file."
  ]
];
async function explainFailure(root, program, makeOutput) {
  const folder = path13.join(root, folderOf(program));
  const linking = /^Failed!/m.test(makeOutput);
  const output = linking && await unlessMissing(readFile7(path13.join(folder, "out.compile"), "utf8")) || makeOutput;
  const notes = /* @__PURE__ */ new Map();
  for (const [whole, file = "", line, message = ""] of ERRORS.flatMap((pattern) => [
    ...output.matchAll(pattern)
  ])) {
    const inCheckout = path13.relative(root, path13.resolve(folder, file));
    if (!inCheckout.startsWith(".."))
      notes.set(whole, { file: inCheckout, line: Number(line), message });
  }
  const [first] = notes.values();
  const lines = output.split("\n").filter((line) => !CHATTER.test(line)).map((line) => line.slice(0, 300));
  const firstError = lines.findIndex((line) => /\berror\b[ :#]|undefined reference/i.test(line));
  const start = firstError < 0 ? -SHOWN_LINES : Math.max(0, firstError - 5);
  const trouble = MACHINE_TROUBLES.find(([pattern]) => pattern.test(output));
  return {
    message: `${program === "enzo" ? "Enzo" : program} does not ${linking ? "link" : "compile"}${first ? `: ${first.file}:${first.line}: ${first.message}` : "."}`,
    fault: trouble ? "machine" : "change",
    remedy: trouble?.[1] ?? "Correct the errors shown.",
    log: lines.slice(start).slice(0, SHOWN_LINES).join("\n"),
    sourceNotes: [...notes.values()].slice(0, 50)
  };
}

// src/enzo/build/link.ts
import { existsSync as existsSync2, readFileSync as readFileSync2 } from "node:fs";
import path15 from "node:path";

// src/enzo/code/layout.ts
function layOut(compiled, map, link) {
  const placed = compiled.flatMap(
    ({ name, code }) => code.sections.flatMap((section) => {
      const address = map.get(name)?.get(section.name);
      return address === void 0 ? [] : { section, address };
    })
  ).sort((a, b) => a.address - b.address);
  const addresses = new Uint32Array(
    placed.reduce((sum, { section }) => sum + section.blocks.length, 0)
  );
  const firsts = /* @__PURE__ */ new Map();
  let count2 = 0;
  for (const { section, address } of placed) {
    firsts.set(section, count2);
    for (const offset of section.blocks) addresses[count2++] = address + offset;
  }
  const objects = compiled.map(({ name, key, code }) => ({
    name,
    key,
    code: code.digest,
    discarded: code.shared.filter((section) => !map.get(name)?.has(section)),
    sections: code.sections.flatMap((section) => {
      const [first, { name: name2, blocks, startUp }] = [firsts.get(section), section];
      return first === void 0 ? [] : { name: name2, first, count: blocks.length, startUp };
    })
  }));
  const bytes = Buffer.from(addresses.buffer);
  const digest = digestOfValue([link, objects.map(({ code }) => code), digestOf(bytes)]);
  return { layout: { digest: digest.slice(0, 24), link, objects }, addresses: bytes };
}

// src/enzo/code/link-map.ts
import path14 from "node:path";
var START = /^(Linker script and memory map|Memory map)$/m;
var INPUT_SECTION = /^ ([^\s*]\S*)\s+0x([\da-f]+) +0x[\da-f]+ (\S.*)$/gm;
function parseLinkMap(text2) {
  const start = text2.search(START);
  const lines = start < 0 ? [] : [...text2.slice(start).matchAll(INPUT_SECTION)];
  const inOrder = [...lines.filter(([, section]) => section === ".text"), ...lines];
  const files = /* @__PURE__ */ new Map();
  for (const [, section = "", address = "", file = ""] of inOrder)
    once(files, file, () => /* @__PURE__ */ new Map()).set(section, parseInt(address, 16));
  return new Map([...files].map(([file, sections]) => [path14.normalize(file), sections]));
}

// src/enzo/build/link.ts
var RECORDER = "enzo-test-recorder.o";
var LINK_MAP = "enzo-test.map";
var LINK_RULE = `LDFLAGS += ${RECORDER} -Wl,-Map=${LINK_MAP}`;
async function readLink(tree, objects, { rest }) {
  const { keys, current } = objects;
  const mapFile = tree.pathOf(keys.pathOf(LINK_MAP));
  const map = parseLinkMap(existsSync2(mapFile) ? readFileSync2(mapFile, "utf8") : "");
  const others = [...map.keys()].filter((name) => !current.has(name) && name !== RECORDER);
  const files = [...new Set(others.map((name) => name.replace(/\(.*\)$/, "")))];
  const outside = files.filter(
    (file) => path15.isAbsolute(file) && !file.startsWith(tree.root) && existsSync2(file)
  );
  if (!map.has(RECORDER) || outside.length < files.length || rest.includes("--icf"))
    return { outside };
  const compiled = [];
  for (const name of [...map.keys()].filter((one) => current.has(one))) {
    const object2 = await objects.withCode(name);
    if (!object2) return { outside };
    compiled.push(object2);
  }
  objects.tellTree();
  const link = digestOfValue([rest, keys.named, others.map((name) => path15.basename(name)).sort()]);
  return { outside, code: layOut(compiled, map, link) };
}

// src/enzo/build/precompiled.ts
import path16 from "node:path";

// src/enzo/build/preambles.ts
var PIECE = /\s+|\/\*[^]*?\*\/|\/\/[^\n\\]*\n|#[ \t]*(include[ \t]*(?:<[\w./+-]+>|"[\w./+-]+")|ifn?def[ \t]+\w+|else|endif)[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*|\/\/[^\n\\]*)?\r?\n/y;
var OF_THE_STANDARD = /^#include <(ctype|float|limits|math|stdio|stdlib|string|time)\.h>$/;
var OF_A_LIBRARY = /^#(include (<|"mpi\.h")|if|else|endif)/;
function preamblesOf(text2) {
  const preambles = [];
  const lines = [];
  let depth = 0;
  PIECE.lastIndex = 0;
  for (let piece = PIECE.exec(text2); piece && depth >= 0; piece = PIECE.exec(text2)) {
    const line = piece[1]?.replace(/^([a-z]+)[ \t]*/, "#$1 ").trim();
    if (!line) continue;
    let at = lines.length;
    if (OF_THE_STANDARD.test(line) && lines.every((one) => OF_A_LIBRARY.test(one)))
      while (OF_THE_STANDARD.test(lines[at - 1] ?? "") && lines[at - 1] > line) at--;
    lines.splice(at, 0, line);
    depth += line.startsWith("#if") ? 1 : line === "#endif" ? -1 : 0;
    if (depth === 0 && line.startsWith("#include"))
      preambles.push({ lines: [...lines], end: PIECE.lastIndex });
  }
  return preambles;
}
function withHeaderFor(text2, { end }, header) {
  return `#include "${header}"${text2.slice(0, end).replace(/[^\n]/g, "")}${text2.slice(end)}`;
}

// src/enzo/build/precompiled.ts
var HEAVY = /"(macros_and_parameters|preincludes)\.h"/;
var FEWEST_WORTH_PRECOMPILING = { toHeavy: 4, beyond: 16 };
var PREFIX = "enzo-test-preamble-";
var isPreamble = (file) => file.includes(PREFIX);
function planPrecompiling(missing, source, jobs) {
  const [files, headers] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const [rules, goals] = [[], []];
  const inTree = (name) => path16.posix.join(SOURCE_FOLDER, name);
  const offers = missing.flatMap(([name, rule]) => {
    const isPlain = rule.compiler === "CXX" && isSafeInMakefile(name) && path16.dirname(name) === path16.dirname(rule.source);
    const text2 = isPlain ? textOf(source, inTree(rule.source)) : "";
    const all = preamblesOf(text2).filter(({ lines }) => lines.some((line) => HEAVY.test(line)));
    return all.map((preamble, at) => ({ name, rule, text: text2, preamble, isShortest: at === 0 }));
  });
  const groups = groupBy(
    offers,
    ({ name, rule, preamble }) => [path16.dirname(name), rule.commands, preamble.lines].join()
  );
  const longestFirst = [...groups.values()].sort(
    (a, b) => b[0].preamble.lines.length - a[0].preamble.lines.length
  );
  for (const group of longestFirst) {
    const [{ name, rule, preamble, isShortest }] = group;
    const users = group.filter((user) => !headers.has(user.name));
    if (users.length < FEWEST_WORTH_PRECOMPILING[isShortest ? "toHeavy" : "beyond"]) continue;
    const stem = path16.posix.join(path16.dirname(name), `${PREFIX}${goals.length}`);
    const [header, names] = [`${stem}.h`, users.map((one) => one.name).join(" ")];
    for (const file of [header, stem + path16.extname(rule.source)])
      files.set(inTree(file), sourceFileOf(`${preamble.lines.join("\n")}
`));
    for (const user of users) {
      headers.set(user.name, `${stem}.o`);
      const text2 = withHeaderFor(user.text, user.preamble, path16.basename(header));
      files.set(inTree(user.rule.source), sourceFileOf(Buffer.from(text2, "latin1")));
    }
    rules.push(
      // Each is large, so only a few exist at once.
      `${stem}.o: | ${goals.at(-1 - jobs) ?? ""}`,
      `${header}.gch: ${stem}.o ; @mv $< $@`,
      `${names}: | ${header}.gch`,
      `${stem}.done: ${names} ; @rm -f ${header}.gch`
    );
    goals.push(`${stem}.done`);
  }
  rules.push(`CXX += $(if $(findstring ${PREFIX},$@),-x c++-header)`);
  return { files, rules, goals, headers };
}

// src/enzo/build/make-objects.ts
var WITHOUT_MPI_BINDINGS = "CXX += -DOMPI_SKIP_MPICXX -DMPICH_SKIP_MPICXX";
var NOT_PREPROCESSED = "%.f %.for %.ftn %.f90 %.f95 %.f03 %.f08";
async function makeMissing(tree, objects, target, builder) {
  const { prepared, program, instrument } = target;
  const { listsReads, tellsLines, recorder } = await abilitiesOf(tree, target, builder);
  const inTree = (name) => objects.keys.pathOf(name);
  const listing = `$(if $(filter %.o,$@),$(if $(filter ${NOT_PREPROCESSED},$<),,${dependencyFlags("$@")}))`;
  const needed = [
    ...listsReads.map((name) => `${name} += ${listing}`),
    ...(program === "enzo" ? tellsLines : []).map((name) => `${name} += ${LINE_TABLES}`),
    ...instrument?.rules ?? []
  ];
  const make = (more, goals = []) => {
    tree.remove(inTree(LINK_MAP));
    const making = {
      folder: folderOf(program),
      rules: [...needed, ...more],
      goals: [...goals, DEFAULT_GOAL]
    };
    return builder.tools.make(tree.root, `${program}.exe`, making, builder);
  };
  const isMapped = recorder && program === "enzo" && prepared.spec.instrument !== "coverage";
  if (isMapped) tree.write(inTree(RECORDER), sourceFileOf(Buffer.from(recorder, "base64")));
  const linking = isMapped ? [LINK_RULE] : [];
  const isGnu = /\bg\+\+|\(GCC\)/.test(prepared.spec.toolchain.CXX ?? "");
  const mayPrecompile = isGnu && program === "enzo" && listsReads.includes("CXX");
  const shared = planPrecompiling(
    mayPrecompile ? objects.missing : [],
    prepared.files,
    builder.jobs
  );
  for (const [file, source] of shared.files) tree.place(file, source);
  let made = await make([...linking, WITHOUT_MPI_BINDINGS, ...shared.rules], shared.goals);
  for (const file of shared.files.keys()) {
    const original = prepared.files.get(file);
    if (original) tree.place(file, original);
    else for (const ending of ["", ".gch"]) tree.remove(file + ending);
  }
  if (!made.succeeded) made = await make(linking);
  const isCompiled = objects.missing.every(([name]) => existsSync3(tree.pathOf(inTree(name))));
  if (!made.succeeded && isMapped && isCompiled) made = await make([]);
  const kept = await objects.keepCompiled(shared.headers);
  if (made.succeeded) return kept;
  throw ExpectedError.of(await explainFailure(tree.root, program, made.output));
}
async function abilitiesOf(tree, { prepared, program, recipe }, { store, tools, env }) {
  const { compilers, exported } = recipe;
  const name = `abilities-${keyOf([compilers, prepared.spec.toolchain, await digestOfFile(RECORDER_SOURCE)])}`;
  const known = await store.findRecord(name, abilitiesSchema);
  if (known) return known;
  const cwd = tree.pathOf(folderOf(program));
  const found = await tools.probeCompilers(withHome(compilers), cwd, {
    ...env,
    ...withHome(exported)
  });
  if (found.listsReads.length === Object.keys(compilers).length)
    await store.keepRecord(name, found);
  return found;
}

// src/enzo/build/object-cache.ts
import { copyFile as copyFile2, readdir as readdir3, writeFile as writeFile4 } from "node:fs/promises";
import path18 from "node:path";

// src/store/folder-cache.ts
import { mkdtemp as mkdtemp3 } from "node:fs/promises";
import { tmpdir as tmpdir2 } from "node:os";
import path17 from "node:path";
async function transfer(failure, listen, work) {
  const folder = await mkdtemp3(path17.join(tmpdir2(), "enzo-test-transfer-"));
  try {
    await work(folder);
  } catch (error) {
    listen({ kind: "warning", text: `${failure}: ${messageOf(error)}` });
  } finally {
    await remove(folder);
  }
}

// src/enzo/build/object-cache.ts
var DIGEST_LENGTH = 64;
var MOST_LISTS = 4;
var codeEntry = (key) => `code-${digestOf(`1 ${key}`)}`;
var ObjectCache = class {
  constructor(store) {
    this.store = store;
  }
  store;
  groups = /* @__PURE__ */ new Map();
  async listsOf(source) {
    const entry = await this.read(`reads-${source}`);
    return entry ? JSON.parse(entry.toString()) : [];
  }
  async keepList(source, reads) {
    const lists = [reads, ...await this.listsOf(source)].map((one) => JSON.stringify(one));
    await this.write(`reads-${source}`, `[${[...new Set(lists)].slice(0, MOST_LISTS).join()}]`);
  }
  /** Most objects read the same system headers, so a group is kept once. */
  async keepGroup(group) {
    const name = `headers-${digestOf(group)}`;
    if (!this.groups.has(name)) {
      this.groups.set(name, group);
      await this.write(name, group);
    }
    return name;
  }
  async group(name) {
    const group = this.groups.get(name) ?? (await this.read(name))?.toString();
    if (group) this.groups.set(name, group);
    return group;
  }
  /** The object, and then whatever else its compiler wrote. */
  async filesOf(key) {
    const entry = await this.read(key);
    if (!entry) return void 0;
    let at = entry.indexOf("\n") + 1;
    const sizes = JSON.parse(entry.toString("latin1", 0, at));
    return sizes.map((size) => entry.subarray(at, at += size));
  }
  keepFiles(key, files) {
    const sizes = `${JSON.stringify(files.map(({ length }) => length))}
`;
    return this.write(key, Buffer.concat([Buffer.from(sizes), ...files]));
  }
  /** Disassembling all objects takes many times as long as linking them. */
  async codeOf(key, describe) {
    const entry = await this.read(codeEntry(key));
    const code = entry ? JSON.parse(entry.toString()) : await describe();
    if (code && !entry) await this.write(codeEntry(key), JSON.stringify(code));
    return code;
  }
  /** Each entry starts with its checksum, so a damaged one is a cache miss. */
  async read(name) {
    const entry = await this.store.find("objects", name);
    const kept = entry ? await readSmallFile(entry).catch(() => void 0) : void 0;
    const content = kept?.subarray(DIGEST_LENGTH);
    return content && digestOf(content) === kept?.toString("latin1", 0, DIGEST_LENGTH) ? content : void 0;
  }
  write(name, content) {
    const whole = Buffer.concat([Buffer.from(digestOf(content)), Buffer.from(content)]);
    return this.store.keep("objects", name, (target) => writeFile4(target, whole));
  }
};
var FEWEST_WORTH_A_TRANSFER = 40;
function isWorthATransfer(count2, all) {
  return count2 > 0 && count2 >= Math.min(FEWEST_WORTH_A_TRANSFER, all / 2);
}
function fetchObjects(family, { cache, store, listen }) {
  return transfer("Objects could not be read from the cache", listen, async (folder) => {
    await cache?.restore(`objects-${family}`, folder);
    for (const name of await readdir3(folder))
      if (/^([a-z]+-)?[\da-f]{64}$/.test(name) && !await store.find("objects", name))
        await store.keep("objects", name, (target) => copyFile2(path18.join(folder, name), target));
  });
}
function offerObjects(family, names, { cache, store, listen }) {
  return transfer("Objects could not be saved to the cache", listen, async (folder) => {
    for (const name of names) {
      const entry = await store.find("objects", name);
      if (entry) await copyFile2(entry, path18.join(folder, name));
    }
    await cache?.save?.(`objects-${family}`, folder);
  });
}

// src/enzo/build/objects.ts
import { existsSync as existsSync4, readFileSync as readFileSync3 } from "node:fs";
import path21 from "node:path";

// src/store/outside-files.ts
import { readdir as readdir4 } from "node:fs/promises";
import path19 from "node:path";
function groupOf(folders, names) {
  const sorted = (some) => [...new Set(some)].sort();
  return JSON.stringify([
    sorted([...folders].map((one) => withTildes(`${path19.resolve(one)}/`))),
    sorted(names).join("/")
  ]);
}
function membersOf(group) {
  const [folders, names] = JSON.parse(group);
  return { folders: folders.map(typedPath), names: names.split("/") };
}
var OutsideFiles = class {
  digests = /* @__PURE__ */ new Map();
  listings = /* @__PURE__ */ new Map();
  /** Each is a file's path, or a group. */
  async of(files) {
    const digests = await Promise.all(files.map((file) => this.digestOf(file)));
    return Object.fromEntries(files.map((file, at) => [file, digests[at]]));
  }
  async changed(before) {
    const now = await this.of(Object.keys(before));
    return Object.keys(before).filter((file) => now[file] !== before[file]);
  }
  digestOf(file) {
    return once(
      this.digests,
      file,
      () => (file.startsWith("[") ? this.digestOfGroup(file) : digestOfFile(file)).catch(() => "missing")
    );
  }
  /** A header that appears in an earlier folder of the search path changes it too. */
  async digestOfGroup(group) {
    const { folders, names } = membersOf(group);
    const lines = [];
    for (const [at, folder] of folders.entries()) {
      const present = await once(
        this.listings,
        folder,
        async () => new Set(await readdir4(folder).catch(() => []))
      );
      for (const name of names.filter((one) => present.has(one))) {
        const file = path19.join(folder, name);
        const digest = once(
          this.digests,
          file,
          () => readSmallFile(file).then(digestOf, () => "missing")
        );
        lines.push(`${at} ${name} ${await digest}`);
      }
    }
    return digestOf(lines.join("\n"));
  }
};

// src/enzo/code/instructions.ts
var RELATIVE = /* @__PURE__ */ new Set([2, 4, 9, 24, 26, 41, 42]);
var OF_EXCEPTIONS = /^\.(eh_frame|gcc_except_table|sframe)/;
var SIMPLE = [
  "Mov",
  "Lea",
  "Push",
  "Pop",
  "Add",
  "Sub",
  "Cmp",
  "Leave",
  "Ret",
  "Nop",
  "Endbr64"
];
var NONE = [];
var isOwnCode = ({ symbol }) => symbol.binding === "local" && symbol.section?.isCode === true;
var isRelative = ({ type }) => RELATIVE.has(type);
var offsetMeant = (relocation, { end }) => relocation.symbol.offset + relocation.addend + (isRelative(relocation) ? end - relocation.offset : 0);
async function loadDisassembler() {
  const { default: iced } = await import("./iced_x86-OTIP3T57.js");
  return (object2) => disassemble(iced, object2);
}
function disassemble(iced, object2) {
  const code = /* @__PURE__ */ new Map();
  for (const section of object2.sections.filter(({ isCode, size }) => isCode && size > 0)) {
    const decoded = decode(iced, section);
    if (!decoded) return void 0;
    code.set(section, decoded);
  }
  const at = (section, offset) => code.get(section)?.get(offset)?.instruction;
  const leaders = /* @__PURE__ */ new Set();
  const all = [...code.values()].flatMap((decoded) => [...decoded.values()]);
  for (const { instruction, target, endsBlock } of all) {
    if (endsBlock) leaders.add(at(instruction.section, instruction.end));
    if (!target) continue;
    instruction.target = at(...target);
    if (!instruction.target && target[1] !== target[0].size) return void 0;
    leaders.add(instruction.target);
  }
  for (const { section, offset, kind, binding } of object2.symbols) {
    if (!section?.isCode || kind !== "function" && binding === "local") continue;
    if (!at(section, offset) && offset !== section.size) return void 0;
    leaders.add(at(section, offset));
  }
  const pointers = pointersInData(object2, all);
  for (const [{ symbol, addend }, distances] of pointers) {
    const [section, value] = [symbol.section, symbol.offset + addend];
    const targets = distances.map((distance) => value - distance);
    if (!targets.some((offset) => at(section, offset) ?? offset === section.size)) return void 0;
    for (const offset of targets) leaders.add(at(section, offset));
  }
  const blocks = /* @__PURE__ */ new Map();
  for (const [section, decoded] of code) {
    const starts = [];
    for (const [offset, { instruction }] of decoded) {
      if (offset === 0 || leaders.has(instruction)) starts.push(offset);
      instruction.block = starts.length - 1;
    }
    blocks.set(section, starts);
  }
  return { at, blocks, pointers };
}
function decode(iced, section) {
  const { FlowControl, Mnemonic, OpKind } = iced;
  const [decoder, read] = [new iced.Decoder(64, section.bytes, 0), new iced.Instruction()];
  const simple = new Set(SIMPLE.map((name) => Mnemonic[name]));
  const decoded = /* @__PURE__ */ new Map();
  let [offset, nextRelocation] = [0, 0];
  let previous;
  try {
    while (offset < section.size) {
      decoder.decodeOut(read);
      if (read.isInvalid) return void 0;
      const { mnemonic } = read;
      const [end, flow, first] = [offset + read.length, read.flowControl, nextRelocation];
      while ((section.relocations[nextRelocation]?.offset ?? end) < end) nextRelocation++;
      const relocations = first === nextRelocation ? NONE : section.relocations.slice(first, nextRelocation);
      const isBranch = flow !== FlowControl.Next && read.op0Kind === OpKind.NearBranch64;
      const [own, other] = relocations.filter(isOwnCode);
      if (other) return void 0;
      let target = own && [own.symbol.section, offsetMeant(own, { end })];
      let distanceAt;
      if (relocations.length === 0 && isBranch) target = [section, Number(read.nearBranch64)];
      if (relocations.length === 0 && read.isIpRelMemoryOperand) {
        const constants = decoder.getConstantOffsets(read);
        [target, distanceAt] = [
          [section, Number(read.ipRelMemoryAddress)],
          constants.displacementOffset
        ];
        constants.free();
      }
      const isJump = flow === FlowControl.UnconditionalBranch;
      const stops = isJump || flow === FlowControl.IndirectBranch || flow === FlowControl.Return;
      const instruction = {
        section,
        offset,
        end,
        relocations,
        distanceAt,
        branch: isBranch ? mnemonic : void 0,
        isIdle: isJump ? target !== void 0 : mnemonic === Mnemonic.Nop,
        isSimple: isBranch || simple.has(mnemonic) && hasPlainOperands(iced, read),
        next: void 0,
        target: void 0,
        block: 0
      };
      if (previous) previous.next = instruction;
      previous = stops ? void 0 : instruction;
      const endsBlock = stops || flow === FlowControl.ConditionalBranch;
      decoded.set(offset, { instruction, target, endsBlock });
      offset = end;
    }
    return decoded;
  } finally {
    decoder.free();
    read.free();
  }
}
function hasPlainOperands({ OpKind, Register }, read) {
  const usesMemory = read.op0Kind === OpKind.Memory || read.op1Kind === OpKind.Memory;
  return !usesMemory || [Register.RSP, Register.RBP, Register.RIP].includes(read.memoryBase);
}
function pointersInData(object2, code) {
  const named = new Map(
    object2.sections.map((section) => [section, /* @__PURE__ */ new Set()])
  );
  for (const { instruction } of code)
    for (const relocation of instruction.relocations)
      named.get(relocation.symbol.section)?.add(offsetMeant(relocation, instruction));
  const pointers = /* @__PURE__ */ new Map();
  for (const section of object2.sections) {
    if (section.isCode || OF_EXCEPTIONS.test(section.name)) continue;
    let [starts, expected] = [[], -1];
    for (const relocation of section.relocations.filter(isOwnCode)) {
      const { offset } = relocation;
      if (offset !== expected) starts = [];
      if (named.get(section)?.has(offset)) starts.push(offset);
      expected = offset + 4;
      pointers.set(
        relocation,
        isRelative(relocation) ? starts.map((start) => offset - start) : [0]
      );
    }
  }
  return pointers;
}

// src/enzo/code/object-code.ts
import { createHash } from "node:crypto";
var OF_THE_SANITIZER = /^(_GLOBAL_)?_sub_[ID]_00099_|^asan\.module_[cd]tor/;
var INITIALISER = /^_GLOBAL__sub_[ID]_|^(_Z41)?__static_initialization_and_destruction_0|^__cxx_global_var_init/;
function blocksOf({ offset, size }, starts = []) {
  return starts.flatMap((start, index) => start >= offset && start < offset + size ? index : []);
}
function describeObject(bytes, disassemble2) {
  const object2 = readElf(bytes);
  if (!object2) return void 0;
  const blocks = [...disassemble2(object2)?.blocks ?? []];
  const isPlaceable = new Set(blocks.map(([{ name }]) => name)).size === blocks.length;
  const initialisers = object2.symbols.filter(
    ({ name }) => INITIALISER.test(name) || OF_THE_SANITIZER.test(name)
  );
  return {
    digest: digestOfObject(object2),
    shared: object2.sections.filter(({ isInGroup }) => isInGroup).map(({ name }) => name),
    sections: (isPlaceable ? blocks : []).map(([section, starts]) => ({
      name: section.name,
      blocks: starts,
      startUp: initialisers.flatMap(
        (one) => one.section === section ? blocksOf(one, starts) : []
      )
    }))
  };
}
function digestOfObject({ sections, symbols }) {
  const hash = createHash("sha256");
  const indices = new Map(sections.map((section, index) => [section, index]));
  const placeOf = ({ section, offset }) => `${section && indices.get(section)} ${offset}`;
  for (const { name, size, isWritable, bytes, relocations } of sections) {
    const targets = relocations.map(
      ({ offset, type, addend, symbol }) => `${offset} ${type} ${addend} ${symbol.binding === "local" ? placeOf(symbol) : symbol.name}`
    );
    hash.update(JSON.stringify([name, size, isWritable, targets])).update(bytes);
  }
  for (const symbol of symbols) {
    const { name, binding, size } = symbol;
    if (binding !== "local") hash.update(`${name} ${binding} ${placeOf(symbol)} ${size}
`);
    else if (size > 0) hash.update(`${placeOf(symbol)} ${size}
`);
  }
  return hash.digest("hex");
}

// src/enzo/build/object-keys.ts
import path20 from "node:path";
var ASKS_FOR_A_FILE = "__has_include";
var ObjectKeys = class {
  constructor(target, cache, outside) {
    this.target = target;
    this.cache = cache;
    this.outside = outside;
    const { prepared, program, recipe, instrument } = target;
    const { files, spec } = prepared;
    const platform = platformParts(spec.processor ?? "any");
    const common = [program, spec.toolchain, spec.settings, platform, recipe.exported];
    this.family = digestOfValue([common, instrument?.family ?? LINE_TABLES]).slice(0, 24);
    this.named = digestOfValue(
      recipe.words.flatMap(
        (word) => files.get(this.pathOf(word.replace(/^-[A-Z]/, "")))?.digest ?? []
      )
    );
    this.namesakes = groupBy(files.keys(), (file) => path20.basename(file));
  }
  target;
  cache;
  outside;
  /** Shared by the objects that are worth carrying between runners together. */
  family;
  /** Of the files that commands name, such as scripts and lists of flags. */
  named;
  namesakes;
  lines = /* @__PURE__ */ new Map();
  ofGroups = /* @__PURE__ */ new Map();
  commands = /* @__PURE__ */ new Map();
  /** From the tree's root, for a name that make uses. */
  pathOf(name) {
    return path20.posix.join(folderOf(this.target.program), name);
  }
  /** Of what is known before the compiler has run. */
  ofSource(name, { source, commands }) {
    const { prepared, instrument } = this.target;
    return digestOf(
      [
        ...[this.family, this.named, name, source, instrument?.flagsOf(name)],
        once(this.commands, commands, () => digestOf(commands)),
        prepared.files.get(this.pathOf(source))?.digest
      ].join("\n")
    );
  }
  /** `made` has the digests of files that the build itself writes. Undefined while one of those is unknown. */
  async of(source, reads, made) {
    const group = await this.cache.group(reads.outside);
    const inside = reads.inside.map(
      (file) => made.has(file) ? `${file} ${made.get(file)}` : this.lineOf(file)
    );
    if (!group || inside.includes("")) return void 0;
    const outside = await once(this.ofGroups, reads.outside, () => this.digestOfGroup(group));
    return digestOf([source, outside, ...inside].join("\n"));
  }
  /** A new file in the tree may take the place of a system header. */
  async digestOfGroup(group) {
    const hiding = membersOf(group).names.flatMap((name) => this.namesakes.get(name) ?? []);
    return [await this.outside.digestOf(group), ...hiding].join();
  }
  /** With the files of the same name, one of which the compiler may now find first. */
  lineOf(file) {
    return once(this.lines, file, () => {
      const { files } = this.target.prepared;
      const { digest, content } = files.get(file) ?? {};
      const rivals = content?.includes(ASKS_FOR_A_FILE) ? [...files.keys()] : this.namesakes.get(path20.basename(file));
      return digest ? `${file} ${digest} ${rivals?.join()}` : "";
    });
  }
};

// src/enzo/build/objects.ts
var Objects = class {
  constructor(tree, target, context) {
    this.tree = tree;
    this.target = target;
    this.context = context;
    this.cache = new ObjectCache(context.store);
    this.keys = new ObjectKeys(target, this.cache, context.outside);
  }
  tree;
  target;
  context;
  keys;
  /** By the name that make has for each. */
  current = /* @__PURE__ */ new Map();
  cache;
  outer;
  /** The digest of each file that a current object's compiler wrote. */
  made = /* @__PURE__ */ new Map();
  get missing() {
    return [...this.target.recipe.objects].filter(([name]) => !this.current.has(name));
  }
  /** Takes what it can from the tree and the store. A module's users have to wait for the module. */
  async restore() {
    for (let modules = -1; modules < this.made.size - this.current.size; ) {
      modules = this.made.size - this.current.size;
      for (const [name, rule] of this.missing) await this.restoreOne(name, rule);
    }
  }
  /** Leaves nothing else for make to trust. */
  removeOthers() {
    for (const { reads } of Object.values(this.tree.objects))
      for (const file of reads.writes) if (!this.made.has(file)) this.tree.remove(file);
    this.tellTree();
  }
  /** Caches what make has compiled, and returns how many of those can be restored. `shared` has each one's precompiled header. */
  async keepCompiled(shared) {
    const { tree, keys, cache, target } = this;
    const fresh = [...target.recipe.objects].flatMap(([name, rule]) => {
      if (this.current.has(name) && tree.digestOf(keys.pathOf(name))) return [];
      this.current.delete(name);
      const isThere = existsSync4(tree.pathOf(keys.pathOf(name)));
      return isThere ? { name, rule, listed: this.listedFor(name, shared.get(name)) } : [];
    });
    const claimed = /* @__PURE__ */ new Set([
      ...this.made.keys(),
      ...fresh.flatMap(({ listed }) => listed?.writes ?? [])
    ]);
    const compiled = [];
    for (const { name, rule, listed } of fresh) {
      const { reads: all, writes } = listed ?? this.supposedFor(rule, claimed);
      const further = (target.instrument?.writesOf(name) ?? []).map((file) => keys.pathOf(file));
      const files = readFiles(tree.root, /* @__PURE__ */ new Set([keys.pathOf(name), ...writes, ...further]));
      for (const [file, { digest }] of files) {
        tree.learn(file, digest);
        this.made.set(file, digest);
      }
      const outside = await cache.keepGroup(
        this.groupOf(all.filter((file) => path21.isAbsolute(file)))
      );
      const inside = all.filter((file) => !path21.isAbsolute(file) && !files.has(file));
      const reads = { inside, outside, writes: [...files.keys()] };
      compiled.push({
        name,
        rule,
        reads,
        contents: [...files.values()].map(({ content }) => content)
      });
    }
    const generated = this.generatedAmong(compiled.flatMap(({ reads }) => reads.inside));
    const made = new Map([...this.made, ...generated]);
    let kept = 0;
    for (const { name, rule, reads, contents } of compiled) {
      const source = keys.ofSource(name, rule);
      const key = await keys.of(source, reads, made) ?? digestOf(Buffer.concat(contents));
      await cache.keepFiles(key, contents);
      const isRestorable = !reads.inside.some((file) => generated.has(file));
      this.current.set(name, { key, reads, isRestorable });
      if (!isRestorable) continue;
      await cache.keepList(source, reads);
      kept++;
    }
    this.tellTree();
    return kept;
  }
  /** All that the compilers read outside the tree, with these further files. */
  async outsideGroup(more) {
    const names = new Set([...this.current.values()].map(({ reads }) => reads.outside));
    const groups = await Promise.all([...names].map((name) => this.cache.group(name)));
    const members = [...groups, this.groupOf(more)].flatMap(
      (group) => group ? membersOf(group) : []
    );
    return groupOf(
      members.flatMap((one) => one.folders),
      members.flatMap((one) => one.names)
    );
  }
  /** The names of the store's entries from which these objects can be restored. */
  entries() {
    return new Set(
      [...this.current].flatMap(([name, { key, reads }]) => {
        const source = this.keys.ofSource(name, this.target.recipe.objects.get(name));
        return [key, codeEntry(key), reads.outside, `reads-${source}`];
      })
    );
  }
  /** Undefined for an object of a format that we cannot read. */
  async withCode(name) {
    const object2 = this.current.get(name);
    const describe = async () => describeObject(
      readFileSync3(this.tree.pathOf(this.keys.pathOf(name))),
      await loadDisassembler()
    );
    const code = object2.code ?? await this.cache.codeOf(object2.key, describe);
    this.current.set(name, { ...object2, code });
    return code && { name, key: object2.key, code };
  }
  tellTree() {
    this.tree.objects = Object.fromEntries(
      [...this.current].map(([name, one]) => [this.keys.pathOf(name), one])
    );
  }
  async restoreOne(name, rule) {
    const { tree, keys, cache, made } = this;
    const source = keys.ofSource(name, rule);
    const take = (object2) => {
      this.current.set(name, object2);
      for (const file of object2.reads.writes) made.set(file, tree.digestOf(file));
    };
    const there = tree.objects[keys.pathOf(name)];
    const isCurrent = there?.isRestorable && there.reads.writes.every((file) => tree.digestOf(file)) && await keys.of(source, there.reads, made) === there.key && await this.context.store.find("objects", there.key);
    if (there && isCurrent) return take(there);
    for (const reads of await cache.listsOf(source)) {
      const key = reads.writes.every(isProduct) && await keys.of(source, reads, made);
      const contents = key && await cache.filesOf(key);
      if (!key || !contents || contents.length !== reads.writes.length) continue;
      for (const [at, file] of reads.writes.entries())
        tree.write(file, sourceFileOf(contents[at]));
      return take({ key, reads, isRestorable: true });
    }
  }
  /** A path is absolute if it is outside the tree, and from the tree's root otherwise. */
  listedFor(name, shared) {
    const { tree, keys } = this;
    const lists = readFiles(
      tree.root,
      [name, ...shared ? [shared] : []].map((one) => keys.pathOf(dependencyFileOf(one)))
    );
    if (!lists.has(keys.pathOf(dependencyFileOf(name)))) return void 0;
    const [own, ...more] = [...lists.values()].map(
      ({ content }) => parseDependencies(content.toString())
    );
    const placeOf = (file) => {
      const whole = path21.resolve(tree.pathOf(folderOf(this.target.program)), file);
      return whole.startsWith(`${tree.root}/`) ? whole.slice(tree.root.length + 1) : whole;
    };
    const reads = [own, ...more].flatMap((list) => list.reads.filter((file) => !isPreamble(file)));
    return {
      reads: [...new Set(reads.map(placeOf))],
      writes: own.writes.map(placeOf).filter(isProduct)
    };
  }
  /** A compiler that does not say what it reads may have read any file but another language's sources, and written any module. */
  supposedFor({ compiler }, claimed) {
    const { prepared, recipe } = this.target;
    const isFortran = (variable) => variable.startsWith("F");
    const foreign = new Set(
      [...recipe.objects.values()].flatMap(
        (rule) => isFortran(rule.compiler) === isFortran(compiler) ? [] : this.keys.pathOf(rule.source)
      )
    );
    const modules = isFortran(compiler) ? this.tree.list().filter((file) => /\.s?mod$/.test(file)) : [];
    return {
      reads: [...prepared.files.keys()].filter((file) => !foreign.has(file)),
      writes: modules.filter((file) => !claimed.has(file) && !prepared.files.has(file))
    };
  }
  /** The digests of the files that make has written. It throws if the build read something that is in no key. */
  generatedAmong(read) {
    const [{ tree }, { files }] = [this, this.target.prepared];
    const isAsHeld = (file) => files.has(file) && tree.digestOf(file) === files.get(file)?.digest;
    const unknown = [...new Set(read)].filter((file) => !this.made.has(file) && !isAsHeld(file));
    const now = readFiles(tree.root, unknown);
    for (const file of unknown.filter((one) => tree.isBeyond(one))) {
      if (!files.has(file)) {
        throw new UsageError(
          `The compiler read ${file}, which is outside src/, and which neither the makefile nor the source names by its path.`,
          "Move it into src/, or give its folder to the compiler with -I."
        );
      }
      if (now.get(file)?.digest !== files.get(file)?.digest)
        throw new ExpectedError(`${file} changed while Enzo was being built.`, "Run again.");
    }
    const generated = unknown.filter((file) => !tree.isBeyond(file));
    return new Map(generated.map((file) => [file, now.get(file)?.digest ?? "removed"]));
  }
  /** With the folders that are searched first, and the files that commands name by a whole path. */
  groupOf(read) {
    const { recipe } = this.target;
    this.outer ??= outerPathsOf(recipe, { ...this.context.env, ...withHome(recipe.exported) });
    const files = [...read, ...this.outer.files];
    const folders = [...this.outer.folders, ...new Set(files.map((file) => path21.dirname(file)))];
    return groupOf(
      folders,
      files.map((file) => path21.basename(file))
    );
  }
};
var isProduct = (file) => file.startsWith("src/") && !file.includes("..");

// src/enzo/build/product.ts
import { readFile as readFile8, writeFile as writeFile5 } from "node:fs/promises";
import path22 from "node:path";
var FORMAT = 1;
var FILES = {
  // A crash and the sanitizer name the file, and their frames are recognised by that.
  executable: "enzo.exe",
  record: "build.json",
  contents: "contents.json",
  blocks: "blocks"
};
var recordSchema2 = external_exports.object({
  digest: external_exports.string(),
  /** The headers and archives outside the tree that went into it. */
  outside: partsSchema,
  sanitizer: sanitizerSupportSchema.optional()
});
var keyFor = (spec, program) => keyOf({
  spec,
  program,
  FORMAT,
  flags: spec.instrument ? INSTRUMENTS[spec.instrument].flags : LINE_TABLES
});
var objectsReading = ({ readers, objects }, file) => (readers[file] ?? []).map((index) => objects[index]);
async function keepProduct(tree, { prepared: { spec }, program, instrument }, objects, link, { scratch, store, outside }) {
  const folder = temporaryName(path22.join(scratch, program));
  const file = path22.join(folder, FILES.executable);
  await copyAtomically(tree.pathOf(objects.keys.pathOf(`${program}.exe`)), file);
  const readers = {};
  for (const [index, { reads }] of [...objects.current.values()].entries())
    for (const read of reads.inside) (readers[read] ??= []).push(index);
  const contents = { readers, objects: [...objects.current.keys()], layout: link.code?.layout };
  const record2 = {
    digest: await digestOfFile(file),
    outside: await outside.of([await objects.outsideGroup(link.outside)]),
    sanitizer: instrument?.sanitizer
  };
  await writeFile5(path22.join(folder, FILES.record), JSON.stringify(record2));
  await writeFile5(path22.join(folder, FILES.contents), JSON.stringify(contents));
  await writeFile5(path22.join(folder, FILES.blocks), link.code?.addresses ?? "");
  if (spec.instrument !== "coverage")
    await store.keep("executables", keyFor(spec, program), (target) => copyFiles(folder, target));
  return {
    ...productIn(folder, record2),
    contents: () => Promise.resolve(contents),
    root: tree.root
  };
}
async function restoreProduct(spec, program, { scratch, store, outside }) {
  const entry = await store.find("executables", keyFor(spec, program));
  const record2 = entry && await readRecord(path22.join(entry, FILES.record), recordSchema2);
  if (!entry || !record2 || (await outside.changed(record2.outside)).length > 0) return void 0;
  const folder = temporaryName(path22.join(scratch, program));
  const product = productIn(folder, record2);
  const digest = await copyFiles(entry, folder).then(
    () => digestOfFile(product.file),
    () => void 0
  );
  return digest === record2.digest ? product : void 0;
}
function productIn(folder, record2) {
  let contents;
  const read = async () => JSON.parse(await readFile8(path22.join(folder, FILES.contents), "utf8"));
  const [file, blocksFile] = [path22.join(folder, FILES.executable), path22.join(folder, FILES.blocks)];
  return { ...record2, file, blocksFile, contents: () => contents ??= read() };
}
async function copyFiles(from, to) {
  await Promise.all(
    Object.values(FILES).map((name) => copyAtomically(path22.join(from, name), path22.join(to, name)))
  );
}

// src/enzo/build/build.ts
async function build(prepared, program, builder, options) {
  const work = (tree) => buildIn(tree, prepared, program, builder, options);
  const { instrument } = prepared.spec;
  return instrument === "coverage" ? work(await BuildTree.open(await mkdtemp4(path23.join(builder.scratch, "tree-")))) : withTree(instrument ?? program, builder, work);
}
async function buildIn(tree, prepared, program, builder, { title, afresh, offer, sibling }) {
  const { tools, cache, env, listen } = builder;
  const { spec, files, checkout, configuration } = prepared;
  tree.hold(files, checkout.root);
  const recipe = program === "enzo" ? prepared.recipe : await tools.readRecipe(tree.root, program, env);
  const instrument = await instrumentFor(spec, configuration, tree.pathOf(folderOf(program)), env);
  const target = { prepared, program, recipe, instrument };
  const objects = new Objects(tree, target, builder);
  const all = recipe.objects.size;
  if (!afresh) await objects.restore();
  if (sibling && isWorthATransfer(objects.missing.length, all)) {
    await sibling();
    await objects.restore();
  }
  const lacking = objects.missing.length;
  if (cache && !afresh && isWorthATransfer(lacking, all)) {
    await fetchObjects(objects.keys.family, builder);
    await objects.restore();
    const text2 = `${lacking - objects.missing.length} objects come from the cache.`;
    if (objects.missing.length < lacking) listen({ kind: "note", text: text2 });
  }
  objects.removeOthers();
  const steps = objects.missing.length;
  listen({ kind: "phase", title: `Building ${title}`, steps, work: steps });
  try {
    const compiled = await makeMissing(tree, objects, target, builder);
    const link = await tools.readLink(tree, objects, recipe);
    const isNews = offer === "any" ? compiled > 0 : offer && isWorthATransfer(compiled, all);
    if (cache?.save && isNews) await offerObjects(objects.keys.family, objects.entries(), builder);
    return await keepProduct(tree, target, objects, link, builder);
  } finally {
    await tree.save();
  }
}

// src/enzo/build/executables.ts
var Executables = class {
  constructor(builder) {
    this.builder = builder;
  }
  builder;
  buildables = /* @__PURE__ */ new Map();
  made = /* @__PURE__ */ new Map();
  programs = /* @__PURE__ */ new Map();
  /** Sources with one spec share one executable. */
  add(spec, buildable) {
    const earlier = this.buildables.get(keyOf(spec));
    const isNowAfresh = buildable.afresh && !earlier?.afresh;
    if (isNowAfresh) this.made.delete(keyOf(spec));
    this.buildables.set(
      keyOf(spec),
      isNowAfresh ? { ...earlier, ...buildable } : { ...buildable, ...earlier }
    );
  }
  forget(spec) {
    this.buildables.delete(keyOf(spec));
    this.made.delete(keyOf(spec));
  }
  async addFound({ file, digest, linked }) {
    const executable = await this.load({ file, digest }, linked);
    this.made.set(keyOf(executable.spec), Promise.resolve(executable));
    return executable.spec;
  }
  async sourceOf(spec) {
    const prepared = await this.buildables.get(keyOf(plainBuild(spec)))?.source();
    return prepared && "source" in spec ? { ...prepared, spec } : void 0;
  }
  /** Undefined for a spec that is only known by name. */
  async of(spec) {
    const buildable = this.buildables.get(keyOf(plainBuild(spec)));
    if (!buildable || !("source" in spec)) return this.made.get(keyOf(spec));
    return once(this.made, keyOf(spec), () => this.make(spec, buildable));
  }
  /** The executables that have been made so far, and whose runs have maps. */
  async mapped() {
    const found = [];
    for (const making of this.made.values()) {
      const { product } = await making.catch(() => void 0) ?? {};
      const { layout } = await product?.contents() ?? {};
      if (product && layout) found.push({ product, layout });
    }
    return found;
  }
  /** A program that makes initial conditions, from the same source and settings. */
  program(spec, name) {
    const plain = { ...spec, instrument: void 0, counted: void 0 };
    return once(this.programs, `${name} ${keyOf(plain)}`, async () => {
      const kept = await restoreProduct(plain, name, this.builder);
      if (kept) return kept;
      const prepared = await this.requireSource(plain);
      if (prepared.files.has(`${folderOf(name)}/Makefile`)) {
        this.builder.listen({ kind: "note", text: `Building ${name}.` });
        return build(
          prepared,
          name,
          { ...this.builder, listen: () => void 0 },
          { title: name, offer: "many" }
        );
      }
      throw new ExpectedError(
        `The initial conditions need ${name}, and this revision has no ${folderOf(name)}/Makefile.`,
        "Put them in a folder that data-dir names."
      );
    });
  }
  /** The store may have kept an executable and lost one of its objects, which is then compiled again. */
  async bytesOf(spec, { key }) {
    const read = async () => (await new ObjectCache(this.builder.store).filesOf(key))?.[0];
    const restock = async () => build(await this.requireSource(spec), "enzo", this.builder, {
      title: "the old source, to compare its objects"
    });
    return await read() ?? once(this.programs, `again ${keyOf(spec)}`, restock).then(read);
  }
  async make(spec, buildable) {
    const product = await (spec.instrument ? this.instrumented(spec, buildable) : this.product(spec, buildable));
    const folder = !spec.instrument && buildable.leaveIn;
    const file = folder ? await leaveExecutable(folder, product.file, await this.requireSource(spec)) : product.file;
    const loaded = await this.load(
      { file, digest: product.digest },
      linkedLibraries(spec.toolchain),
      spec
    );
    return { ...loaded, product, libraries: { ...loaded.libraries, ...product.outside } };
  }
  async product(spec, options) {
    const kept = !options.afresh && await restoreProduct(spec, "enzo", this.builder);
    const text2 = `${options.title} is already built with this source, settings and toolchain.`;
    if (kept) this.builder.listen({ kind: "note", text: text2 });
    return kept || build(await this.requireSource(spec), "enzo", this.builder, options);
  }
  /** If this fails to build, the machine is at fault, as the plain one builds. */
  async instrumented(spec, { title }) {
    const { name, remedy } = INSTRUMENTS[spec.instrument ?? "coverage"];
    const sharing = spec.instrument === "address" ? { offer: "many" } : { sibling: () => this.of(plainBuild(spec)) };
    const building = this.product(spec, { title: `${title} with ${name}`, ...sharing });
    await building.catch((error) => {
      if (error instanceof NoSanitizer) throw error;
    });
    const built = await orProblem(building);
    if ("message" in built)
      throw new MachineError(`${title} does not build with ${name}. ${built.message}`, remedy, {
        log: built.log
      });
    if (built.sanitizer) await requireInstrumented(built.file);
    return built;
  }
  async requireSource(spec) {
    const prepared = await this.sourceOf(spec);
    if (prepared) return prepared;
    throw new MachineError(
      "The machine has changed since this commit was last configured.",
      "Run again with --clobber."
    );
  }
  async load({ file, digest }, linked, built) {
    const { tools, env, outside } = this.builder;
    const libraries = await outside.of(await tools.sharedLibraries(file, env));
    const spec = { foreign: digest, libraries: { ...linked, ...libraries } };
    const source = async () => built && (await this.sourceOf(built))?.files;
    return { file, digest, libraries, spec, symbols: new Symbols(file, source, env) };
  }
};

// src/enzo/build/known-commits.ts
var recordSchema3 = object({
  source: string(),
  objects: string(),
  variables: array(string()),
  readAtRestart: array(string())
});
var apartFromSource = ({ spec }) => ({
  ...spec,
  source: void 0,
  objects: void 0
});
var KnownCommits = class {
  constructor(own, context) {
    this.own = own;
    this.context = context;
  }
  own;
  context;
  async keep(prepared, request) {
    if (keyOf(apartFromSource(prepared)) !== keyOf(apartFromSource(this.own))) return;
    const { checkout, spec, variables, readAtRestart } = prepared;
    const record2 = { source: spec.source, objects: spec.objects, variables, readAtRestart };
    await this.context.store.keepRecord(this.nameOf(checkout.revision, request), record2);
  }
  async find(commit, request) {
    const record2 = await this.context.store.findRecord(this.nameOf(commit, request), recordSchema3);
    if (!record2) return void 0;
    const { source, objects, ...facts } = record2;
    const { spec, origin, config } = this.own;
    return {
      spec: { ...spec, source, objects },
      origin: { ...origin, revision: commit, source },
      config,
      ...facts
    };
  }
  nameOf(commit, request) {
    return `commit-${keyOf({ commit, request, like: apartFromSource(this.own) })}`;
  }
};

// src/enzo/build/builds.ts
function requestedBuild(options, { make }) {
  return {
    withoutMissing: options["without-missing"],
    machine: options["make-machine"] ?? make?.machine,
    config: options["make-config"] ?? make?.config,
    settings: [
      ...make?.settings ?? [],
      ...options["make-settings"] ?? [],
      ...(options.without ?? []).map((library) => `${library}-no`)
    ]
  };
}
var Builds = class {
  /** `folder` holds the command's runs. */
  constructor(builder, checkout, request, folder) {
    this.builder = builder;
    this.checkout = checkout;
    this.request = request;
    this.folder = folder;
    this.executables = new Executables(builder);
  }
  builder;
  checkout;
  request;
  folder;
  executables;
  trees = /* @__PURE__ */ new Map();
  prepared = /* @__PURE__ */ new Map();
  own;
  known;
  async ofCheckout(options) {
    await removeLeftExecutable(this.folder);
    const prepared = await this.prepareCheckout();
    this.known = new KnownCommits(prepared, this.builder);
    return this.add(prepared, { ...options, leaveIn: this.folder });
  }
  /** Begins to configure the checkout, so that other work can go on meanwhile. */
  prepareCheckout() {
    const prepare = async () => prepareBuild(
      this.checkout,
      await withUsersSettings(this.checkout, this.request),
      this.builder
    );
    return this.own ??= prepare();
  }
  /** How an earlier command found that a commit builds. Its source is exported only once it is needed. */
  async recall(commit, choices) {
    const build2 = await this.known?.find(commit, await this.requestForCommit());
    const source = async () => {
      for await (const tree of this.ofCommit(commit, choices))
        if ("spec" in tree && isDeepStrictEqual(tree.spec, build2?.spec))
          return this.prepared.get(tree.root);
      return void 0;
    };
    if (build2) this.executables.add(build2.spec, { title: choices.title, source });
    return build2;
  }
  /** The enzo.exe that the user has built, if there is one. */
  async ofUser() {
    if (!await exists(path24.join(this.checkout.root, EXECUTABLE))) return void 0;
    const found = await findUsersExecutable(this.checkout, this.builder);
    for (const text2 of found.warnings) this.builder.listen({ kind: "warning", text: text2 });
    await removeLeftExecutable(this.folder);
    return this.addFound(found);
  }
  /** For checking the runs in the folder: the executable that made them. Where that is gone, only the source is known. */
  async ofEarlierRuns() {
    const { checkout, builder } = this;
    const left = await findLeftExecutable(this.folder, checkout, builder);
    const found = left === "outdated" ? void 0 : left ? await this.addFound(left) : await this.ofUser();
    if (found) return found;
    const source = digestSource(await readSource(checkout));
    const origin = {
      revision: checkout.revision,
      source,
      settings: {},
      toolchain: platformParts(builder.processor)
    };
    return {
      spec: { foreign: "absent", libraries: {} },
      origin,
      config: {},
      variables: [],
      readAtRestart: []
    };
  }
  /** The ways to build a commit, best first: unchanged, then with the current machine file. */
  async *ofCommit(commit, choices) {
    const { title, afresh, leaveIn, moreSettings = [] } = choices;
    const own = await this.requestForCommit();
    const request = { ...own, settings: [...own.settings ?? [], ...moreSettings] };
    const prepare = async (borrowed) => {
      const plain = await prepareCommit(this.checkout, commit, borrowed, request, this.builder);
      if (borrowed.length + moreSettings.length === 0) await this.known?.keep(plain, own);
      return {
        ...this.add(plain, { title, afresh, ...leaveIn && { leaveIn } }),
        isPatched: borrowed.length > 0
      };
    };
    const treeWith = (borrowed) => {
      const name = [commit, afresh, moreSettings, borrowed].join(" ");
      return once(this.trees, name, () => orProblem(prepare(borrowed)));
    };
    yield await treeWith([]);
    const newer = await newerMakeFiles(this.checkout, commit, request);
    if (newer.length > 0) yield await treeWith(newer);
  }
  /** Does `work` with the first way that it succeeds on, or says why the unchanged commit fails. */
  async withCommit(commit, choices, work) {
    let failure;
    for await (const tree of this.ofCommit(commit, choices)) {
      const done = "spec" in tree ? await orProblem(work(tree).then((value) => ({ value }))) : tree;
      if ("value" in done) return done;
      failure ??= done;
    }
    return failure ?? { message: `${short(commit)} cannot be built.` };
  }
  async buildCommit(commit, choices) {
    const built = await this.withCommit(commit, choices, async (tree) => {
      await this.executable(tree.spec);
      this.warnIfPatched(tree, choices.title);
      return tree;
    });
    return "value" in built ? built.value : built;
  }
  /** For --changeset, where a commit that does not build stops the command. */
  async requireCommit(commit) {
    const tree = await this.buildCommit(commit, { title: short(commit), leaveIn: this.folder });
    if ("spec" in tree) return tree;
    throw ExpectedError.of({ ...tree, message: `At ${short(commit)}: ${tree.message}` });
  }
  warnIfPatched({ isPatched }, title) {
    const text2 = `The build of ${title} fails with its own Make.mach file, so the current one was used.`;
    if (isPatched) this.builder.listen({ kind: "warning", text: text2 });
  }
  executable(spec) {
    return this.executables.of(spec);
  }
  /** What an executable is made of, if we build it. */
  async contentsOf(spec) {
    return (await this.executable(spec))?.product?.contents();
  }
  sourceOf(spec) {
    return this.executables.sourceOf(spec);
  }
  /** Beside an executable that we did not build, it is made from the checkout's source. */
  async program(spec, name) {
    if ("source" in spec) return this.executables.program(spec, name);
    const prepared = await this.prepareCheckout();
    this.add(prepared, { title: "Enzo" });
    return this.executables.program(prepared.spec, name);
  }
  /** Frees the disk and the memory of a commit's source. */
  async release(commit) {
    for (const [name, preparing] of this.trees) {
      if (!name.startsWith(commit)) continue;
      this.trees.delete(name);
      const tree = await preparing;
      if ("message" in tree) continue;
      if ((await this.sourceOf(tree.spec))?.checkout.root === tree.root)
        this.executables.forget(tree.spec);
      this.prepared.delete(tree.root);
      await remove(tree.root);
    }
  }
  /** Another commit is built as the checkout is, with the machine that was chosen for that. */
  async requestForCommit() {
    const request = await withUsersSettings(this.checkout, this.request);
    const own = await this.own?.catch(() => void 0);
    return { ...request, machine: request.machine ?? own?.configuration.machine };
  }
  add(prepared, options) {
    const { spec, origin, config, variables, readAtRestart, checkout } = prepared;
    this.prepared.set(checkout.root, prepared);
    this.executables.add(spec, { ...options, source: () => Promise.resolve(prepared) });
    return { spec, origin, config, variables, readAtRestart, root: checkout.root };
  }
  async addFound(found) {
    const { origin, config, variables, readAtRestart } = found;
    return {
      spec: await this.executables.addFound(found),
      origin,
      config,
      variables,
      readAtRestart
    };
  }
};

// src/system/cores.ts
import { readFileSync as readFileSync4 } from "node:fs";
import { availableParallelism } from "node:os";
import path25 from "node:path";
function allowedCores() {
  return Math.max(1, Math.min(availableParallelism(), Math.floor(cgroupQuota("/"))));
}
function cgroupQuota(root) {
  const read = (file) => {
    try {
      return readFileSync4(path25.join(root, file), "utf8").trim();
    } catch {
      return "";
    }
  };
  const limits = [
    `${read("sys/fs/cgroup/cpu/cpu.cfs_quota_us")} ${read("sys/fs/cgroup/cpu/cpu.cfs_period_us")}`
  ];
  const groups = (/^0::(.*)$/m.exec(read("proc/self/cgroup"))?.[1] ?? "").split("/");
  for (let depth = 1; depth <= groups.length; depth++) {
    limits.push(read(path25.join("sys/fs/cgroup", ...groups.slice(0, depth), "cpu.max")));
  }
  const cores = limits.map((limit) => limit.split(" ").map(Number)).map(([quota = 0, period = 0]) => quota / period);
  return Math.min(...cores.filter((count2) => count2 > 0));
}

// src/enzo/simulate/machine.ts
import { readdir as readdir5 } from "node:fs/promises";
import { cpus, homedir as homedir4 } from "node:os";
import path27 from "node:path";

// src/system/instruction-sets.ts
import { readFile as readFile9 } from "node:fs/promises";
var CHOSEN_BY = ["avx", "avx2", "fma", "fma4"];
async function instructionSets(cpuinfo = "/proc/cpuinfo") {
  const text2 = await unlessMissing(readFile9(cpuinfo, "utf8"));
  const present = /^flags\s*:(.*)$/m.exec(text2 ?? "")?.[1]?.split(" ");
  if (!present?.includes("lm")) return void 0;
  const sets = CHOSEN_BY.filter((name) => present.includes(name));
  return `any x86-64 with ${sets.join(" ") || "no avx"}`;
}

// src/enzo/simulate/placeholders.ts
var PLACEHOLDER = /\$\{(\w+)\}/g;
var LAYOUT_NAMES = ["N_PROCS", "N_NODES", "PROCS_PER_NODE", "N_CORES"];
function nodeLayoutOf(ranks, coresPerNode = ranks) {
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

// src/enzo/simulate/batch/pbs.ts
var RESOURCES = "nodes=${N_NODES}:ppn=${PROCS_PER_NODE}";
var ANSWERED = [0, 153, 35];
var LIMITS = {
  C: { [-11]: "time-limit" },
  F: { [-26]: "out-of-memory", [-27]: "out-of-memory", [-28]: "time-limit", [-29]: "time-limit" }
};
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
  const limits = LIMITS[letter];
  if (!limits) return "running";
  if (exit === DELETED) return "cancelled";
  return limits[exit] ?? (exit < 0 ? "lost" : "ended");
}

// src/enzo/simulate/batch/slurm.ts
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
var NEVER_STARTS = /^(Partition(Config|TimeLimit)|BadConstraints|DependencyNeverSatisfied|(QOS|Assoc)Max\w+PerJob\w*)$/;
var MAY_PASS = /^(PartitionNodeLimit|Invalid(Account|QOS))$/;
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
      if (MAY_PASS.test(reason)) return { id, name, state: "doubtful", said: reason };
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

// src/enzo/simulate/batch/dialects.ts
var DIALECTS = { slurm, pbs };

// src/enzo/simulate/machine-file.ts
var LAUNCHERS = ["none", "mpirun", "mpiexec", "srun", "aprun", "ibrun"];
var text = string({
  error: ({ input }) => input === void 0 ? void 0 : "expected text"
});
var plainWord = text.regex(PLAIN_WORD, `expected ${PLAIN_WORD_IS}`);
var makeWord = text.regex(/^\w[\w.+-]*$/, "expected letters, digits and . _ + -");
var unquoted = (value) => typeof value === "string" && /^[+.\d]/.test(value) ? Number(value) : value;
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
var environment = record(string(), text).superRefine((variables, context) => {
  for (const name of Object.keys(variables)) {
    const message = !/^[A-Za-z_]\w*$/.test(name) ? "this is not a valid variable name" : isWithheld(name) && "this looks like a secret, and builds and simulations never get secrets; leave it out";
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
  if (machine.launcher === "none")
    refuse("launcher-options", "this machine has no launcher to pass them to");
});

// src/enzo/simulate/set-up.ts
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
    throw new MachineError(
      `The set-up in ${shownAs} stopped with status ${exitCode}.`,
      "Correct its modules or its setup.",
      { log: stderr.trim().slice(-4e3) }
    );
  }
  const after = [...stdout.matchAll(/(\w+)=([^\0]*)\0/g)].map(([, name, value]) => [name, value]).filter(([name]) => !isWithheld(name) && !OF_THE_SHELL.test(name));
  const functions = Object.entries(before).filter(([name]) => name.startsWith("BASH_FUNC_"));
  return Object.fromEntries([...functions, ...after]);
}

// src/enzo/simulate/template.ts
import path26 from "node:path";
var DIRECTIVE = /^#(SBATCH|PBS)\s.*/gm;
var FOREIGN_DIRECTIVE = /^#(BSUB|COBALT|MSUB|PJM|\$(?= +-)|\s?@(?= *queue\b))/m;
var REDIRECTION = /[ \t]*(?:(?:>&|&>) *(?:\.\/)?estd\.out|> *(?:\.\/)?estd\.out +2>&1)(?![\w.])/g;
async function readTemplate(file) {
  const template = await readTypedText(file);
  const refuse = (cause, remedy) => new UsageError(`${file} ${cause}.`, remedy);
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
function fillTemplate(template, { account = "" }, { id, parameterFile, restartDump, ranks, limitSeconds }) {
  const input = restartDump ?? parameterFile;
  if (!input.split("/").every((word) => PLAIN_WORD.test(word))) {
    throw new ExpectedError(
      `The name ${JSON.stringify(input)} cannot be put into a run template safely.`,
      "Name the file with letters, digits and _ . + -, or use a machine file."
    );
  }
  const unquoted2 = restartDump ? template.replace(/(["'])(\$\{PAR_FILE\})\1/g, "$2") : template;
  const script = fill(unquoted2.replace(REDIRECTION, ""), {
    ...nodeLayoutOf(ranks),
    EXECUTABLE: "./enzo.exe",
    PAR_FILE: restartDump ? `-r ${restartDump}` : parameterFile,
    TEST_NAME: path26.posix.basename(id).replace(/^-|[^\w.+-]/g, "_"),
    WALL_TIME: wallTime(limitSeconds),
    ACCOUNT: account
  });
  const shell = /^#!(.*\S)/.exec(script)?.[1]?.trim().split(/\s+/) ?? ["bash"];
  return { directives: script.match(DIRECTIVE) ?? [], command: [...shell, "-c", script] };
}

// src/enzo/simulate/machine.ts
var MACHINE_FILE = /\.(ya?ml|run)$/;
async function loadMachine(name, choices = {}) {
  const file = await findMachine(name, choices.root);
  const described = file.endsWith(".run") ? await readTemplate(file) : parseYaml(await readTypedText(file), machineFileSchema, file, { allText: true });
  const { queue = described.queue, account = described.account } = choices;
  const isLocal = described.scheduler === "local";
  const needsAccount = described.template?.includes("${ACCOUNT}");
  if (needsAccount && !account) {
    throw new UsageError(
      `${file} uses \${ACCOUNT}, and no account is given.`,
      "Name one with --account."
    );
  }
  const batchOnly = {
    queue,
    account: !needsAccount && account,
    "submit-only": choices["submit-only"]
  };
  const misplaced = isLocal && Object.entries(batchOnly).find(([, value]) => value)?.[0];
  if (misplaced) {
    throw new UsageError(
      `The machine ${name} submits no jobs, so it takes no ${misplaced}.`,
      "Choose a machine such as slurm or pbs, or leave that out."
    );
  }
  const env = await environmentAfter(described, file);
  const changed = Object.keys(env).filter((variable) => env[variable] !== process.env[variable]);
  return {
    ...described,
    name,
    queue,
    account,
    env,
    declared: [...Object.keys(described.environment ?? {}), ...changed],
    processor: isLocal ? cpus()[0]?.model.trim() ?? "unknown" : void 0,
    instructionSets: isLocal ? await instructionSets() : void 0
  };
}
function programsOf({ scheduler, launcher }) {
  if (scheduler !== "local") return [...DIALECTS[scheduler].programs];
  return launcher === "none" || launcher === "other" ? [] : [launcher];
}
async function findMachine(name, root) {
  const folders = [
    path27.join(homedir4(), ".enzo"),
    packageFile("machines"),
    ...root ? [path27.join(root, "run", "run_templates")] : []
  ];
  const files = [];
  for (const folder of folders) {
    const names = await unlessMissing(readdir5(folder)) ?? [];
    const machines = names.filter((file) => MACHINE_FILE.test(file) && file !== SETTINGS_NAME).sort();
    files.push(...machines.map((file) => path27.join(folder, file)));
  }
  const nameOf = (file) => path27.basename(file).replace(MACHINE_FILE, "");
  const isFile = name.includes("/") || MACHINE_FILE.test(name);
  const typed = typedPath(name);
  if (isFile && await exists(typed)) return typed;
  const found = isFile ? files.find((file) => path27.basename(file) === name) : files.find((file) => nameOf(file).replaceAll("-", "_") === name.replaceAll("-", "_"));
  if (found) return found;
  const known = [...new Set(files.map(nameOf))].sort();
  throw new UsageError(
    isFile ? `There is no machine file ${typed}.` : `There is no machine "${name}".${didYouMean(name, known)}`,
    `Choose from ${known.join(", ")}, or give the path of a machine file.`
  );
}

export {
  ownRequest,
  configure,
  readConfiguration,
  readSource,
  readFiles,
  textOf,
  BuildTree,
  LINKED_LIBRARIES,
  isTurnedOn,
  linkedName,
  hasHeader,
  COMPILERS,
  WITHOUT_MAKEDEPEND,
  GOAL,
  readRecipe,
  fingerprintToolchain,
  sharedLibraries,
  COUNTS_FOLDER,
  COMPILER_FLAGS,
  notesOf,
  NEEDS_GCC,
  readElf,
  probeCompilers,
  readLink,
  isPreamble,
  transfer,
  OutsideFiles,
  OF_EXCEPTIONS,
  isOwnCode,
  isRelative,
  offsetMeant,
  loadDisassembler,
  OF_THE_SANITIZER,
  INITIALISER,
  objectsReading,
  requestedBuild,
  Builds,
  allowedCores,
  nodeLayoutOf,
  fill,
  wallTime,
  setUpScript,
  fillTemplate,
  DIALECTS,
  loadMachine,
  programsOf
};
