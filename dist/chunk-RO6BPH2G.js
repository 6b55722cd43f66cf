import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  requireHistory,
  userRoot
} from "./chunk-NUOSDFEH.js";
import {
  withLock
} from "./chunk-5MVVR2U7.js";
import {
  packageFile
} from "./chunk-FOKOIQGK.js";
import {
  endFamily
} from "./chunk-HCM2VX7O.js";
import {
  EXECUTABLE,
  SANITIZER_FLAGS,
  SOURCE_FOLDER,
  SourceReader,
  Symbols,
  closedObject,
  digestSource,
  groupBy,
  keyOf,
  makeEnvironment,
  once,
  pLimit,
  parseYaml,
  plainBuild,
  plainCheckout,
  readSourceFile,
  readTypedText,
  requireInstrumented,
  requireSanitizer,
  sanitizedObjects,
  sanitizerRules,
  sourceFiles,
  variablesOfSource,
  writeTimes
} from "./chunk-TSHHK6Y6.js";
import {
  childEnvironment,
  isWithheld,
  runCommand,
  tryCommand,
  variablesNamedIn
} from "./chunk-4YFFGP2Y.js";
import {
  PLAIN_WORD,
  PLAIN_WORD_IS,
  shellCommand
} from "./chunk-YMNML3MK.js";
import {
  SETTINGS_NAME,
  buildOriginSchema,
  changedParts,
  partsSchema,
  short,
  sourceOfExecutable
} from "./chunk-GVPNQ5Y2.js";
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
  listFiles,
  readRecord,
  readSmallFile,
  remove,
  statIfThere,
  typedPath,
  unlessMissing,
  writeAtomically,
  writeJson
} from "./chunk-PNJ2FCIM.js";
import {
  ExpectedError,
  MachineError,
  UsageError,
  _enum,
  array,
  int,
  messageOf,
  number,
  object,
  orProblem,
  preprocess,
  record,
  string,
  unlessProblem
} from "./chunk-GOPPQXR3.js";

// src/enzo/build/builds.ts
import path21 from "node:path";

// src/enzo/build/build.ts
import { homedir as homedir3, tmpdir as tmpdir2 } from "node:os";
import path12 from "node:path";

// src/enzo/build/configuration.ts
import { readdir, readFile } from "node:fs/promises";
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
async function configure(root, request, env) {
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
  const before = request.override ?? own.override ?? "";
  try {
    if ((await Promise.all(made)).includes(false) && await exists(path.join(root, "configure"))) {
      await runCommand(["./configure"], { cwd: root, env });
    }
  } finally {
    await restoreOverride(root, before);
  }
  const targets = [
    ...machine === own.machine ? [] : [`machine-${machine}`],
    ...request.config && !await isLoaded(root, request.config) ? [`load-config-${request.config}`] : [],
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
async function isLoaded(root, config) {
  const name = `Make.settings.${config}`;
  const users = await unlessMissing(readFile(path.join(homedir(), ".enzo", name), "utf8"));
  const text2 = users ?? await readIfThere(path.join(root, SOURCE_FOLDER, name));
  return text2 === await readIfThere(overrideFile(root));
}
async function restoreOverride(root, text2) {
  const now = await unlessMissing(readFile(overrideFile(root), "utf8"));
  if (now !== text2) await writeAtomically(overrideFile(root), text2);
}
var SHOW_LINKED = "show-linked: ; @$(if $(OBJS_LIB),$(info Linked: enzo.o $(OBJS_LIB)))\n";
async function readConfiguration(root, env) {
  const [own, shown] = await Promise.all([
    ownRequest(root),
    runCommand(
      ["make", "-s", "-f", "Makefile", "-f", "-", "show-config", "show-flags", "show-linked"],
      {
        input: SHOW_LINKED,
        cwd: path.join(root, SOURCE_FOLDER),
        env: makeEnvironment(env)
      }
    )
  ]);
  const assigned = [...shown.matchAll(/^ *(\w+) *=(.*)$/gm)];
  const linked = /^Linked: (.*)$/m.exec(shown)?.[1]?.split(/\s+/);
  return {
    machine: own.machine ?? UNCONFIGURED,
    override: own.override ?? "",
    config: parseShownConfig(shown),
    linked: linked && new Set(linked),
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

// src/enzo/build/libraries.ts
import path2 from "node:path";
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
  const files = folders.map((folder) => path2.resolve(root, SOURCE_FOLDER, folder, header));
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

// src/enzo/build/configure-tree.ts
async function configureTree(root, request, builder) {
  const { override: before = "" } = await ownRequest(root);
  const configuration = await configureForHere(root, request, builder);
  if (request.config) warnOfLostSettings(before, configuration, builder);
  return configuration;
}
function warnOfLostSettings(before, { override }, { listen }) {
  const settingsIn = (text3) => text3.match(/CONFIG_\w+ *= *\S+/g) ?? [];
  const lost = settingsIn(before).filter((setting) => !settingsIn(override).includes(setting));
  const text2 = `make-config has replaced these settings in ${SOURCE_FOLDER}/Make.config.override: ${lost.join(", ")}. With --no-make-config, it leaves yours alone.`;
  if (lost.length > 0) listen({ kind: "warning", text: text2 });
}
async function configureForHere(root, request, { tools, env, listen }) {
  const configuration = await tools.configure(root, request, env);
  const lacking = request.withoutMissing ? await missingLibraries(root, configuration, env) : [];
  const missing = lacking.filter(({ setting }) => !request.settings?.includes(`${setting}-yes`));
  if (missing.length === 0) return configuration;
  for (const { title } of missing) {
    const text2 = `This computer lacks ${title}, so Enzo is built without it and the tests that need it are skipped. \`enzo-test doctor\` says how to get it.`;
    listen({ kind: "warning", text: text2 });
  }
  return tools.configure(root, { settings: missing.map(({ setting }) => `${setting}-no`) }, env);
}

// src/enzo/build/counters.ts
import path3 from "node:path";
var COUNTS_FOLDER = ".coverage";
var FLAGS = `--coverage -frandom-seed=$@ -fprofile-dir=${COUNTS_FOLDER} "-fprofile-prefix-path=$(CURDIR)"`;
var COMPILER_FLAGS = ["CFLAGS", "CXXFLAGS", "FFLAGS", "F90FLAGS"];
var isSafeInMakefile = (name) => /^[\w/.+-]+$/.test(name);
var notesOf = (object2) => object2.replace(/\.o$/, ".gcno");
function withCounters(plain, names) {
  const isCounted = ({ name }) => isSafeInMakefile(name) && (names?.includes(name) ?? true);
  const keyed = (object2, name) => ({
    ...object2,
    name,
    modules: name === object2.name ? object2.modules : [],
    key: keyOf({ object: object2.key, name, FLAGS })
  });
  const chosen = plain.filter(isCounted);
  const counted = chosen.map((object2) => keyed(object2, object2.name));
  const notes = chosen.map((object2) => keyed(object2, notesOf(object2.name)));
  return { objects: [...plain.filter((one) => !isCounted(one)), ...counted, ...notes], counted };
}
async function withoutLoneCounters(folder, counted, missing) {
  const names = new Set(missing.map(({ name }) => name));
  const lone = counted.filter(({ name }) => !names.has(name) && names.has(notesOf(name)));
  await Promise.all(lone.map(({ name }) => remove(path3.join(folder, name))));
  return [...missing, ...lone];
}
function coverageRules(counted) {
  const targets = counted.map(({ name }) => name).join(" ");
  return [
    ...COMPILER_FLAGS.map((flags) => `${targets}: ${flags} += ${FLAGS}`),
    "LDFLAGS += --coverage"
  ];
}
var NEEDS_GCC = "Measuring coverage needs GCC 11 or later, and its gcov.";

// src/enzo/build/executable.ts
import { readFile as readFile2, stat } from "node:fs/promises";
import path5 from "node:path";

// src/enzo/build/toolchain.ts
import { realpath } from "node:fs/promises";
import path4 from "node:path";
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
  const wrapped = /mpi/.test(path4.basename(linker)) ? await ask(linker, "-show") : void 0;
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
      [...folders, "."].map((folder) => path4.resolve(cwd, folder)),
      (name) => linker ? ask(linker, `-print-file-name=${name}`) : Promise.resolve(void 0)
    );
    if (file)
      parts[path4.basename(names[0]).split(".")[0]] = `${path4.basename(file)} ${(await digestOfFile(file)).slice(0, 12)}`;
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
    (folder) => names.map((name) => path4.resolve(folder, name))
  )) {
    if (await exists(candidate)) return realpath(candidate);
  }
  for (const name of names) {
    const answer = await askLinker(name);
    if (answer && path4.isAbsolute(answer) && await exists(answer)) return realpath(answer);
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
    await copyAtomically(file, path5.join(target, "enzo.exe"));
    await writeJson(path5.join(target, "build.json"), record2);
  });
  await store.keep("records", `executable-${record2.digest}`, (target) => writeJson(target, record2));
}
async function restoreExecutable(key, file, store) {
  const entry = await store.find("executables", key);
  const record2 = entry ? await readRecord(path5.join(entry, "build.json"), recordSchema) : void 0;
  if (!entry || !record2) return void 0;
  if (await unlessMissing(digestOfFile(file)) === record2.digest) return record2.digest;
  const digest = await copyAtomically(path5.join(entry, "enzo.exe"), file).then(
    () => digestOfFile(file),
    () => void 0
  );
  if (digest === record2.digest) return digest;
  await remove(file);
  return void 0;
}
async function findExecutable(checkout, { store, tools, env, processor }) {
  const { root, revision } = checkout;
  const file = path5.join(root, EXECUTABLE);
  const bytes = await readFile2(file);
  const digest = digestOf(bytes);
  const sources = await sourceFiles(checkout);
  const entry = await store.find("records", `executable-${digest}`);
  const record2 = entry ? await readRecord(entry, recordSchema) : void 0;
  const reader = new SourceReader();
  const isCurrent = digestSource(root, sources, reader) === record2?.origin.source;
  const variables = [
    ...variablesOfSource(root, sources, env, reader),
    ...record2 ? [] : variablesNamedIn(bytes.toString("latin1"), env)
  ];
  const config = record2?.config ?? parseShownConfig(bytes.toString("latin1"));
  const present = await unlessProblem(tools.readConfiguration(root, env));
  const toolchain = present ? await tools.fingerprintToolchain(present.flags, path5.join(root, SOURCE_FOLDER), env) : {};
  const changes = present && Object.keys(config).length > 0 ? changedParts(config, present.config) : [];
  const newer = !record2 && await newerSource(root, sources, (await stat(file)).mtimeMs);
  const warnings = [
    newer && `${EXECUTABLE} is older than its source (${newer}). Pass --build to test the source as it is.`,
    changes.length > 0 && `The settings have changed since ${EXECUTABLE} was built (${changes.join("; ")}). Pass --build.`
  ].filter((text2) => typeof text2 === "string");
  const isOutdated = record2 !== void 0 && !isCurrent;
  const made = record2?.origin ?? {
    source: sourceOfExecutable(digest),
    settings: config,
    toolchain
  };
  const origin = {
    ...made,
    revision: isOutdated ? record2.origin.revision : revision,
    toolchain: { ...made.toolchain, ...platformParts(processor) }
  };
  const linked = linkedLibraries(toolchain);
  return { file, digest, config, origin, isOutdated, linked, variables, warnings };
}
async function newerSource(root, sources, builtAt) {
  const candidates = [
    ...sources.filter((file) => file.startsWith(`${SOURCE_FOLDER}/`)),
    `${SOURCE_FOLDER}/Make.config.override`
  ];
  const times = await Promise.all(candidates.map((file) => statIfThere(path5.join(root, file))));
  return candidates.find((_, index) => (times[index]?.mtimeMs ?? 0) > builtAt);
}

// src/enzo/build/kept-objects.ts
import { unlinkSync, writeFileSync } from "node:fs";
import { readFile as readFile3, writeFile } from "node:fs/promises";
import path6 from "node:path";
var DIGEST_LENGTH = 64;
var FILES_AT_ONCE = 16;
async function restoreObjects(folder, objects, store) {
  const old = (await listFiles(folder)).filter((file) => /\.(o|mod)$/.test(file));
  for (const file of old) unlinkSync(path6.join(folder, file));
  const restored = await pLimit(FILES_AT_ONCE).map(objects, async (object2) => {
    const files = store && await keptFiles(object2, store);
    if (!files) return false;
    for (const [at, name] of filesOf(object2).entries())
      writeFileSync(path6.join(folder, name), files[at]);
    return true;
  });
  return objects.filter((_, index) => !restored[index]);
}
var filesOf = ({ name, modules }) => [...modules, name];
async function keptObject(object2, store) {
  return (await keptFiles(object2, store))?.at(-1);
}
async function keptFiles(object2, store) {
  const entry = await store.find("objects", object2.key);
  const kept = entry ? await readSmallFile(entry).catch(() => void 0) : void 0;
  const content = kept?.subarray(DIGEST_LENGTH);
  if (!content || digestOf(content) !== kept?.toString("latin1", 0, DIGEST_LENGTH))
    return void 0;
  return object2.modules.length > 0 ? unpack(content) : [content];
}
async function keepObjects(folder, objects, store) {
  const kept = await pLimit(FILES_AT_ONCE).map(objects, async (object2) => {
    const read = (name) => readFile3(path6.join(folder, name));
    const files = await unlessMissing(Promise.all(filesOf(object2).map(read)));
    if (!files) return false;
    const content = object2.modules.length > 0 ? pack(files) : files[0];
    await store.keep(
      "objects",
      object2.key,
      (target) => writeFile(target, Buffer.concat([Buffer.from(digestOf(content)), content]))
    );
    return true;
  });
  return kept.filter(Boolean).length;
}
function pack(files) {
  return Buffer.from(JSON.stringify(files.map((file) => file.toString("base64"))));
}
function unpack(content) {
  return JSON.parse(content.toString()).map((file) => Buffer.from(file, "base64"));
}

// src/enzo/build/object-keys.ts
import path9 from "node:path";

// src/enzo/build/source-scan.ts
import { homedir as homedir2 } from "node:os";
import path8 from "node:path";

// src/enzo/build/include-graph.ts
import path7 from "node:path";
var INCLUDE = /^[ \t/]*#?[ \t]*include(?:_next)?[ \t]*["'<]([^"'>\n]+)["'>]/gim;
var INCLUDE_BY_MACRO = /^[ \t]*#[ \t]*include[ \t]+[A-Za-z_\\]/m;
var FORTRAN = /\.f(or|\d\d)?$/i;
var IncludeGraph = class {
  constructor(sources, searchPath, reader) {
    this.searchPath = searchPath;
    this.reader = reader;
    for (const file of sources.filter((source) => FORTRAN.test(source))) {
      for (const name of this.scan(file)?.definesModules ?? []) this.moduleFiles.set(name, file);
    }
  }
  searchPath;
  reader;
  scanned = /* @__PURE__ */ new Map();
  direct = /* @__PURE__ */ new Map();
  resolved = /* @__PURE__ */ new Map();
  moduleFiles = /* @__PURE__ */ new Map();
  scan(file) {
    if (!this.scanned.has(file)) this.scanned.set(file, scanFile(file, this.reader.read(file)));
    return this.scanned.get(file);
  }
  /** The files and all that they pull in. The compiler's own headers count as part of the toolchain. */
  closure(files) {
    const reached = new Set(files.filter((file) => this.scan(file)));
    for (const file of reached) this.dependencies(file).forEach((next) => reached.add(next));
    return reached;
  }
  dependencies(file) {
    let found = this.direct.get(file);
    if (!found) {
      const { includes, usesModules } = this.scan(file);
      const folder = path7.dirname(file);
      found = [
        ...includes.flatMap((name) => this.resolve(name, folder)),
        ...usesModules.flatMap((name) => this.moduleFiles.get(name) ?? [])
      ];
      this.direct.set(file, found);
    }
    return found;
  }
  /** Every file that an include line in that folder may mean. */
  resolve(name, folder) {
    const key = `${folder}\0${name}`;
    let found = this.resolved.get(key);
    if (!found) {
      found = [folder, ...this.searchPath].map((searched) => path7.resolve(searched, name)).filter((candidate) => this.scan(candidate));
      this.resolved.set(key, found);
    }
    return found;
  }
};
var scannedTexts = /* @__PURE__ */ new Map();
function scanFile(file, read) {
  if (!read) return void 0;
  const { content, digest } = read;
  const isFortran2 = FORTRAN.test(file);
  const key = `${digest} ${isFortran2}`;
  if (!scannedTexts.has(key))
    scannedTexts.set(key, { digest, ...scanText(content.toString("latin1"), isFortran2) });
  return scannedTexts.get(key);
}
function scanText(text2, isFortran2) {
  const inFortran = (pattern) => isFortran2 ? [...text2.matchAll(pattern)].map((match) => match[1].toLowerCase()) : [];
  const lines = [...text2.matchAll(/include.*/gi)].map(({ index, 0: rest }) => text2.slice(text2.lastIndexOf("\n", index) + 1, index) + rest).join("\n");
  return {
    includes: [...lines.matchAll(INCLUDE)].map((match) => match[1]),
    includesUnknown: INCLUDE_BY_MACRO.test(lines),
    definesModules: inFortran(/^[ \t]*module[ \t]+(?!procedure\b)(\w+)/gim),
    usesModules: inFortran(/^[ \t]*use\b[ \t:]*(\w+)/gim)
  };
}

// src/enzo/build/source-scan.ts
var ownMachineFile = (machine) => path8.join(homedir2(), ".enzo", `Make.mach.${machine}`);
function scanSource(root, files, { machine, flags }) {
  const folder = path8.join(root, SOURCE_FOLDER);
  const inside = files.filter((file) => file.startsWith(`${SOURCE_FOLDER}/`)).map((file) => file.slice(SOURCE_FOLDER.length + 1));
  const includeFolders = [
    ...Object.values(flags).join(" ").matchAll(/(?:^| )-(?:I|isystem) ?(\S+)/g)
  ].map((match) => path8.resolve(folder, match[1]));
  const sources = inside.map((file) => path8.join(folder, file));
  const reader = new SourceReader();
  const graph = new IncludeGraph(sources, [folder, ...includeFolders], reader);
  const own = new Set(files.map((file) => path8.join(root, file)));
  const headers = [...graph.closure(sources)].filter((file) => !own.has(file)).map((file) => path8.basename(file) + graph.scan(file).digest);
  const machineFile = reader.read(ownMachineFile(machine))?.digest ?? digestOf("");
  const digests = {
    source: digestSource(root, files, reader),
    headers: digestOfValue([headers.sort(), machineFile])
  };
  return { root, folder, inside, sources, graph, reader, digests };
}

// src/enzo/build/object-keys.ts
var HEADER_OR_MAKEFILE = /\.(h|hh|hpp|cuh|def|inc|py|pxi|txt|md)$|(^|\/)(Make(file|\.)[^/]*|[^./]*)$/;
var LISTED_OBJECTS = /^(?:[ \t]*[\w/.+-]+\.o\b)+[ \t]*\\?\r?\n/gm;
function planObjects({ root, folder, inside, sources, graph, reader }, { machine, flags }, toolchain) {
  const portable = (text2) => text2.replaceAll(root, ".");
  const makefiles = [
    ...inside.filter((file) => /^Make(file|\.(?!(mach|settings)\.))|\.mk$/.test(file)).map((file) => path9.join(folder, file)),
    path9.join(folder, `Make.mach.${machine}`),
    ownMachineFile(machine)
  ].map((file) => reader.read(file)?.content.toString("latin1").replace(LISTED_OBJECTS, "") ?? "");
  const common = keyOf({ makefiles, toolchain, flags: portable(JSON.stringify(flags)) });
  const units = groupBy(
    inside.filter((file) => !HEADER_OR_MAKEFILE.test(file)),
    (file) => file.replace(/\.[^.]*$/, ".o")
  );
  const described = /* @__PURE__ */ new Map();
  const describe = (file) => {
    if (!described.has(file))
      described.set(file, {
        line: portable(file) + graph.scan(file).digest,
        base: path9.basename(file)
      });
    return described.get(file);
  };
  return [...units].map(([name, unit]) => {
    const own = unit.map((file) => path9.join(folder, file));
    let reached = [...graph.closure(own)];
    if (reached.some((file) => graph.scan(file).includesUnknown))
      reached = [...graph.closure([...reached, ...sources])];
    return {
      name,
      key: keyOf({
        common,
        name,
        reads: reached.map((file) => describe(file).line).sort()
      }),
      family: common.slice(0, 24),
      modules: own.flatMap((file) => graph.scan(file)?.definesModules ?? []).map((module) => `${module}.mod`),
      reads: new Set(reached.map((file) => describe(file).base))
    };
  });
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
  return BOUND_TO_THE_MODEL.some((sign) => sign.test(words2)) || !COMPILERS.every((name) => !flags[name] || GCC_OR_CLANG.test(toolchain[name] ?? ""));
}

// src/enzo/build/shared-objects.ts
import { copyFile, readdir as readdir2 } from "node:fs/promises";
import path11 from "node:path";

// src/store/folder-cache.ts
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import path10 from "node:path";
async function transfer(failure, listen, work) {
  const folder = await mkdtemp(path10.join(tmpdir(), "enzo-test-transfer-"));
  try {
    await work(folder);
  } catch (error) {
    listen({ kind: "warning", text: `${failure}: ${messageOf(error)}` });
  } finally {
    await remove(folder);
  }
}

// src/enzo/build/shared-objects.ts
var FEWEST_WORTH_A_TRANSFER = 40;
function isWorthATransfer(count2, all) {
  return count2 > 0 && count2 >= Math.min(FEWEST_WORTH_A_TRANSFER, all.length / 2);
}
var cacheName = (objects) => `objects-${objects[0].family}`;
function fetchObjects(missing, { cache, store, listen }) {
  return transfer("Objects could not be read from the cache", listen, async (folder) => {
    await cache?.restore(cacheName(missing), folder);
    const offered = new Set(await readdir2(folder));
    const useful = missing.filter(({ key }) => offered.has(key));
    for (const { key } of useful)
      await store.keep("objects", key, (target) => copyFile(path11.join(folder, key), target));
    if (useful.length > 0)
      listen({ kind: "note", text: `${useful.length} objects come from the cache.` });
  });
}
function offerObjects(objects, { cache, store, listen }) {
  return transfer("Objects could not be saved to the cache", listen, async (folder) => {
    for (const { key } of objects) {
      const entry = await store.find("objects", key);
      if (entry) await copyFile(entry, path11.join(folder, key));
    }
    await cache?.save?.(cacheName(objects), folder);
  });
}

// src/enzo/build/build.ts
function prepareBuild(checkout, request, context) {
  const { root, revision } = checkout;
  const { tools, env, processor } = context;
  return withTree(root, context, async () => {
    const configuration = await configureTree(root, request, context);
    const { machine, override, config, flags } = configuration;
    const fingerprint = tools.fingerprintToolchain(flags, path12.join(root, SOURCE_FOLDER), env);
    const [toolchain, sources] = await Promise.all([fingerprint, sourceFiles(checkout)]);
    const chosen = override.split("\n").map((line) => line.replace(/^\s*CONFIG_|\s/g, "")).filter(Boolean);
    const portableFlags = JSON.stringify([config, flags]).replaceAll(root, ".").replaceAll(`${homedir3()}/`, "~/");
    const settings = {
      machine,
      settings: chosen.sort().join(" ") || "default",
      flags: digestOf(portableFlags).slice(0, 12)
    };
    const scan = scanSource(root, sources, configuration);
    const { source, headers } = scan.digests;
    const variables = variablesOfSource(root, sources, env, scan.reader);
    const platform = platformParts(processor);
    const bound = dependsOnProcessorModel(flags, toolchain) && { processor };
    return {
      checkout,
      sources,
      scan,
      configuration,
      variables,
      spec: { source, settings, toolchain, headers, ...bound },
      origin: { revision, source, settings, toolchain: { ...toolchain, ...platform } }
    };
  });
}
function build(prepared, context, options) {
  const { checkout, spec, origin, configuration } = prepared;
  const file = path12.join(checkout.root, EXECUTABLE);
  const flags = spec.instrument && SANITIZER_FLAGS;
  const key = keyOf({ build: spec, flags });
  const needsObjects = spec.instrument === "coverage";
  const described = { file, origin, config: configuration.config };
  return withTree(checkout.root, context, async () => {
    const mayRestore = !options.afresh && !options.withObjects && !needsObjects;
    const kept = mayRestore && await restoreExecutable(key, file, context.store);
    if (kept) {
      const text2 = `${options.title} is already built with this source, settings and toolchain.`;
      context.listen({ kind: "note", text: text2 });
      return { ...described, digest: kept };
    }
    await remove(file);
    await compileMissing(prepared, context, options);
    const executable = { ...described, digest: await digestOfFile(file) };
    if (!needsObjects) await keepExecutable(key, executable, context.store);
    return executable;
  });
}
var plannedObjects = /* @__PURE__ */ new WeakMap();
function objectsOf({ scan, configuration, spec }) {
  const toolchain = { ...spec.toolchain, ...platformParts(spec.processor ?? "any") };
  return once(plannedObjects, scan, () => planObjects(scan, configuration, toolchain));
}
async function compileMissing(prepared, context, { title, afresh, offer }) {
  const { store, cache, signal, listen } = context;
  const { checkout, sources, spec, origin, configuration } = prepared;
  const { root } = checkout;
  const folder = path12.join(root, SOURCE_FOLDER);
  const times = writeTimes(root, sources);
  const isUnchanged = async () => prepared.scan.reader.isCurrent() && (await ownRequest(root)).override === configuration.override && writeTimes(root, sources) === times;
  const plain = objectsOf(prepared);
  const counts = spec.instrument === "coverage";
  const { objects, counted } = counts ? withCounters(plain, spec.counted) : { objects: spec.instrument ? sanitizedObjects(plain) : plain, counted: [] };
  let missing = await restoreObjects(folder, objects, afresh ? void 0 : store);
  if (cache && !afresh && isWorthATransfer(linkedObjects(prepared, missing).length, objects)) {
    await fetchObjects(missing, context);
    missing = await restoreObjects(folder, objects, store);
  }
  missing = await withoutLoneCounters(folder, counted, missing);
  const toCompile = linkedObjects(prepared, missing);
  const steps = toCompile.length;
  listen({ kind: "phase", title: `Building ${title}`, steps, work: steps });
  const rules = counts ? coverageRules(counted) : spec.instrument ? sanitizerRules(await requireSanitizer(prepared, context.env)) : [];
  const [made] = await Promise.allSettled([
    context.tools.compile(
      root,
      { missing: toCompile, toolchain: origin.toolchain, rules },
      context
    )
  ]);
  signal.throwIfAborted();
  if (!await isUnchanged()) {
    await remove(path12.join(root, EXECUTABLE));
    throw new ExpectedError(
      "The source or the settings changed while Enzo was being built.",
      "Run again."
    );
  }
  const mayKeep = ({ name }) => !counts || counted.some((one) => one.name === name || notesOf(one.name) === name);
  const keys = new Set(missing.filter(mayKeep).map(({ key }) => key));
  const compiled = await keepObjects(
    folder,
    objects.filter(({ key }) => keys.has(key)),
    store
  );
  if (made.status === "rejected") throw made.reason;
  const isNews = offer === "any" ? compiled > 0 : offer && isWorthATransfer(compiled, objects);
  if (cache?.save && isNews) await offerObjects(objects, context);
}
function linkedObjects({ configuration: { linked } }, objects) {
  return objects.filter(({ name }) => linked?.has(name) ?? true);
}
function withTree(root, { signal, listen }, work) {
  const onWait = () => listen({ kind: "note", text: `Waiting for another build in ${root}.` });
  return withLock(path12.join(tmpdir2(), `enzo-test-build-${digestOf(root).slice(0, 16)}`), work, {
    signal,
    onWait
  });
}

// src/enzo/build/commit-tree.ts
import { copyFile as copyFile2, mkdtemp as mkdtemp2, readFile as readFile4 } from "node:fs/promises";
import path13 from "node:path";
async function requestForCommit(checkout, requested) {
  const own = await ownRequest(userRoot(checkout));
  return {
    ...requested,
    machine: requested.machine ?? own.machine,
    override: requested.config ? "" : own.override
  };
}
async function prepareCommit(checkout, commit, borrowed, request, builder) {
  const root = await mkdtemp2(path13.join(builder.scratch, "tree-"));
  await requireHistory(checkout).exportTo(commit, root);
  for (const file of borrowed)
    await copyFile2(path13.join(userRoot(checkout), file), path13.join(root, file));
  return prepareBuild(plainCheckout(root, commit), request, builder);
}
async function newerMakeFiles(checkout, commit, { machine, config }) {
  const history = requireHistory(checkout);
  const old = await history.filesAt(commit, SOURCE_FOLDER);
  const current = (file) => unlessMissing(readFile4(path13.join(userRoot(checkout), file)));
  const machineFile = `${SOURCE_FOLDER}/Make.mach.${machine}`;
  const configFile = `${SOURCE_FOLDER}/Make.settings.${config}`;
  const now = await current(machineFile);
  const machineDiffers = now && (!old.includes(machineFile) || !now.equals(await history.bytesAt(commit, machineFile)));
  const configIsNew = !old.includes(configFile) && await current(configFile);
  return [...machineDiffers ? [machineFile] : [], ...configIsNew ? [configFile] : []];
}

// src/enzo/build/known-commits.ts
var recordSchema2 = object({ source: string(), variables: array(string()) });
var apartFromSource = ({ spec }) => ({ ...spec, source: void 0 });
var KnownCommits = class {
  constructor(own, context) {
    this.own = own;
    this.context = context;
  }
  own;
  context;
  async keep(prepared, request) {
    if (keyOf(apartFromSource(prepared)) !== keyOf(apartFromSource(this.own))) return;
    const { checkout, spec, variables } = prepared;
    await this.context.store.keep(
      "records",
      this.nameOf(checkout.revision, request),
      (target) => writeJson(target, { source: spec.source, variables })
    );
  }
  async find(commit, request) {
    const entry = await this.context.store.find("records", this.nameOf(commit, request));
    const record2 = entry && await readRecord(entry, recordSchema2);
    if (!record2) return void 0;
    const { source, variables } = record2;
    const { spec, origin, configuration } = this.own;
    return {
      spec: { ...spec, source },
      origin: { ...origin, revision: commit, source },
      config: configuration.config,
      variables
    };
  }
  nameOf(commit, request) {
    const variables = Object.keys(this.context.env).sort();
    return `commit-${keyOf({ commit, request, variables, like: apartFromSource(this.own) })}`;
  }
};

// src/enzo/build/programs.ts
import path18 from "node:path";

// src/enzo/build/compile.ts
import { mkdtemp as mkdtemp3, writeFile as writeFile3 } from "node:fs/promises";
import { tmpdir as tmpdir3 } from "node:os";
import path17 from "node:path";
import { StringDecoder } from "node:string_decoder";

// src/system/long-command.ts
import { spawn as spawn2 } from "node:child_process";
import { once as once2 } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

// src/system/watchdog.ts
import { spawn } from "node:child_process";
var SCRIPT = 'while read -r line; do last=$line; done; [ -z "$last" ] || exec "$0" "$1" $last';
var leaders = /* @__PURE__ */ new Set();
var pipe;
function startWatchdog() {
  return pipe ??= start();
}
function endIfWeAreKilled(leader) {
  leaders.add(leader);
  tell();
  return () => {
    leaders.delete(leader);
    tell();
  };
}
function tell() {
  startWatchdog().write(`${[...leaders].join(" ")}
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
  startWatchdog();
  const child = spawn2(program, args, {
    cwd,
    env,
    detached: true,
    stdio: ["ignore", "pipe", "pipe"]
  });
  const release = child.pid === void 0 ? void 0 : endIfWeAreKilled(child.pid);
  try {
    await once2(child, "spawn");
  } catch (error) {
    throw new MachineError(
      `${program} could not be started (${messageOf(error)}).`,
      "Check that it is installed, on PATH and executable."
    );
  }
  const closed = once2(child, "close");
  const exited = once2(child, "exit");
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
var LONGEST_MILLISECONDS = 2 ** 31 - 1;
function timerMilliseconds(seconds2) {
  return Math.min(Math.ceil(seconds2 * 1e3), LONGEST_MILLISECONDS);
}

// src/enzo/build/failure.ts
import { readFile as readFile5 } from "node:fs/promises";
import path14 from "node:path";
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
async function explainFailure(root, makeOutput) {
  const folder = path14.join(root, SOURCE_FOLDER);
  const linking = /^Failed!/m.test(makeOutput);
  const output = linking && await unlessMissing(readFile5(path14.join(folder, "out.compile"), "utf8")) || makeOutput;
  const notes = /* @__PURE__ */ new Map();
  for (const [whole, file = "", line, message = ""] of ERRORS.flatMap((pattern) => [
    ...output.matchAll(pattern)
  ])) {
    const inCheckout = path14.relative(root, path14.resolve(folder, file));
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

// src/enzo/build/header-shortcuts.ts
import { writeFile as writeFile2 } from "node:fs/promises";
import path16 from "node:path";

// src/enzo/build/preambles.ts
import path15 from "node:path";

// src/enzo/build/statements.ts
var COMPILED = /\.(c|cc|cpp|cxx|cu|cuh|h|hh|hpp|inc|f|for|f\d\d|def)$/i;
var FIXED_FORM = /\.(f|for|def)$/i;
var FREE_FORM = /\.f\d\d$/i;
var isCompiledFile = (file) => COMPILED.test(file);
var isFortran = (file) => FIXED_FORM.test(file) || FREE_FORM.test(file);
var C_STRING_OR_COMMENT = /"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\*[^]*?\*\/|\/\/.*/g;
var FORTRAN_STRING_OR_COMMENT = /"[^"\n]*"|'[^'\n]*'|!.*/g;
var DIRECTIVE = /^[ \t]*#(?:.*\\\n)*.*/gm;
var FORTRAN_DIRECTIVE = /^#(?:.*\\\n)*.*/gm;
var LONGEST_STATEMENT = 8e3;
var blanked = (text2) => text2.replace(/[^\n]/g, "");
var unlessString = (text2) => /^["']/.test(text2) ? text2 : blanked(text2);
function withoutComments(file, text2) {
  if (!isFortran(file)) return text2.replace(C_STRING_OR_COMMENT, unlessString);
  const marked = FIXED_FORM.test(file) ? text2.replace(/^[cC*].*/gm, "").replace(/^ {5}!/gm, "     &") : text2;
  return marked.replace(FORTRAN_STRING_OR_COMMENT, unlessString).replace(/\/\*[^]*?\*\//g, blanked);
}
function parseSource(file, text2) {
  const code = withoutComments(file, text2);
  const conditionals = code.split("\n").flatMap((line, index) => /^\s*#\s*(if|el|endif)/.test(line) ? index + 1 : []);
  const lines = code.replace(isFortran(file) ? FORTRAN_DIRECTIVE : DIRECTIVE, blanked).split("\n");
  const byLine = /* @__PURE__ */ new Map();
  const statements = [];
  for (const [index, line] of lines.entries()) {
    if (!line.trim()) continue;
    const open = statements.at(-1);
    const mayGoOn = open && open.text.length < LONGEST_STATEMENT;
    const more = mayGoOn ? continuation(file, open.text, line) : void 0;
    if (open && more !== void 0)
      Object.assign(open, { last: index + 1, text: `${open.text.replace(/&$/, "")} ${more}` });
    else statements.push({ first: index + 1, last: index + 1, text: line.trim() });
    if (more !== "{") byLine.set(index + 1, statements.at(-1));
  }
  return { byLine, statements, conditionals };
}
function continuation(file, before, line) {
  if (FIXED_FORM.test(file)) return /^(?: {5}[^\s0]|\t[1-9&])(.*)/.exec(line)?.[1].trim();
  if (FREE_FORM.test(file)) return before.endsWith("&") ? line.trim().replace(/^&/, "") : void 0;
  const isBalanced = () => nesting(before, "(", ")") <= 0;
  const isHeader = /^[}\s]*(else\b\s*)?((if|for|while|switch)\s*\(.*\)|do)?$/.test(before);
  const isWhole = /^for\b/.test(before) ? isBalanced() && /[;{})]$/.test(before) : /[;{}]$|^(case\b.*|\w+\s*):$/.test(before) || isHeader && isBalanced();
  return isWhole || line.trim().startsWith("}") ? void 0 : line.trim();
}
function nesting(code, open, close) {
  const bare = code.replace(C_STRING_OR_COMMENT, "");
  return bare.split(open).length - bare.split(close).length;
}
function isInert({ text: text2 }) {
  return /^([\s{};]*(else[\s{]*)?|(\d+\s+)?(continue|end(\s*(if|do|select)|\s+\w.*)?))$/i.test(
    text2
  );
}
function beginsBranch({ text: text2 }) {
  return /^[}\s]*(else|elseif|case|default)\b/i.test(text2);
}
function endsBlock({ text: text2 }) {
  return /^(}|else\b|elseif\b|case\b|default\b|end(if|do|select)?\b|\d+\s+continue)/i.test(text2);
}
function opensBlock({ text: text2 }) {
  return /[{:]$|\bthen$|^(else|do\b[^;]*|case\b.*)$|^(} *)?(else )?(if|for|while) *\([^;]*\)$/i.test(
    text2
  );
}
function statementsInFunctions({ statements }) {
  const inside = /* @__PURE__ */ new Set();
  let depth = 0;
  for (const statement of statements) {
    const body = depth > 0 ? statement.text : /\)\s*(?:const\s*)?(\{.*)/.exec(statement.text)?.[1];
    if (body === void 0) continue;
    inside.add(statement);
    depth = Math.max(0, depth + nesting(body, "{", "}"));
  }
  return inside;
}

// src/enzo/build/preambles.ts
var COMMON_HEADER = "macros_and_parameters.h";
var HARMLESS = ["iostream", "iomanip", "vector", "algorithm", "map"];
var LAST_SHARED_HEADER = "Grid.h";
var OF_A_C_LIBRARY = /^#include <(assert|hdf5|math|stdio|stdlib|string|time|unistd)\.h>$/;
var MPI_IF_USED = /^#ifdef USE_MPI\n(#include ["<]mpi\.h[">]\n)?#endif\n/m;
var INCLUDE_GUARD = /^#ifndef (\w+)\n#define \1\b/;
var EXTERN_DECLARATION = /^(extern|EXTERN) [\w *,[\]]+;$/;
var Preambles = class {
  constructor(folder) {
    this.folder = folder;
    this.common = this.textOf(COMMON_HEADER) ?? "";
  }
  folder;
  texts = /* @__PURE__ */ new Map();
  common;
  /** For a file that includes the common header, the longest first. */
  of(file) {
    const harmless = HARMLESS.map((name) => `#include <${name}>`).filter(
      (line) => this.commonHas(line)
    );
    const text2 = this.textOf(file) ?? "";
    const lines = (this.commonHas('#include "mpi.h"') ? text2.replace(MPI_IF_USED, "") : text2).split(
      "\n"
    );
    const leading = lines.slice(
      0,
      lines.findIndex((line) => !OF_A_C_LIBRARY.test(line))
    );
    const own = lines.slice(leading.length, lines.indexOf(`#include "${LAST_SHARED_HEADER}"`) + 1);
    const ofC = [...new Set(leading)].filter((line) => !this.commonHas(line.replace(/[<>]/g, '"')));
    const isShared = own.length > 0 && own.every((line) => this.canBeReadTwice(line, file));
    return [
      isShared ? [...ofC.sort(), ...own] : [],
      leading.includes("#include <math.h>") ? ["#include <math.h>", ...harmless] : [],
      harmless
    ].filter((some) => some.length > 0).map((some) => `${some.join("\n")}
`);
  }
  commonHas(line) {
    return this.common.includes(`
${line}
`);
  }
  /** The file still has the line, and must find the same header by it. */
  canBeReadTwice(line, file) {
    const name = /^#include "([\w.+-]+)"$/.exec(line)?.[1];
    if (!name) return false;
    const beside = path15.join(path15.dirname(file), name);
    const isShadowed = beside !== name && this.textOf(beside) !== void 0;
    return !isShadowed && addsNothingTheSecondTime(this.textOf(name) ?? "");
  }
  /** Without comments, blank lines and spare spaces. */
  textOf(file) {
    if (!this.texts.has(file)) {
      const text2 = readSourceFile(path15.join(this.folder, file))?.toString("latin1");
      const lines = text2 && withoutComments(file, text2).split("\n");
      const plain = (line) => `${line.trim().replace(/\s+/g, " ")}
`;
      this.texts.set(
        file,
        lines && lines.filter((line) => line.trim()).map(plain).join("")
      );
    }
    return this.texts.get(file);
  }
};
function addsNothingTheSecondTime(header) {
  const lines = header.trimEnd().split("\n");
  let depth = 0;
  const endOfGuard = lines.findIndex((line) => {
    if (/^# ?if/.test(line)) depth++;
    if (/^# ?endif/.test(line)) depth--;
    return depth === 0 || depth === 1 && /^# ?el/.test(line);
  });
  return INCLUDE_GUARD.test(header) && lines.slice(endOfGuard + 1).every((line) => EXTERN_DECLARATION.test(line));
}

// src/enzo/build/header-shortcuts.ts
var FEWEST_WORTH_PRECOMPILING = { standard: 7, enzos: 20 };
async function headerShortcuts(scratch, folder, objects, toolchain) {
  const rules = ["CXX += -DOMPI_SKIP_MPICXX -DMPICH_SKIP_MPICXX"];
  const isGnu = /\bg\+\+|\(GCC\)/.test(toolchain.CXX ?? "");
  if (!isGnu || !isSafeInMakefile(scratch)) return rules;
  rules.push("PLAIN_CXXFLAGS := $(CXXFLAGS)", "CXXFLAGS += $(PREAMBLE_OF_$@)");
  for (const [at, { text: text2, isOnTop, users }] of worthPrecompiling(folder, objects).entries()) {
    const header = path16.join(scratch, `preamble-${at}.h`);
    await writeFile2(header, text2);
    const [search, naming] = isOnTop ? ["-iquote .", "-fmacro-prefix-map=./="] : ["", ""];
    rules.push(
      `${header}.gch:`,
      `	-@$(CXX) -c -x c++-header -o $@ $(DEFINES) $(PLAIN_CXXFLAGS) $(INCLUDES) ${search} ${naming} ${header}`,
      `${users.join(" ")}: | ${header}.gch`,
      ...users.map((user) => `PREAMBLE_OF_${user} = ${search} -include ${header}`)
    );
  }
  return rules;
}
var hasEnzosHeaders = (preamble) => preamble.includes('"');
function worthPrecompiling(folder, objects) {
  const preambles = new Preambles(folder);
  const offers = objects.filter(({ name, reads }) => reads.has(COMMON_HEADER) && isSafeInMakefile(name)).flatMap(
    ({ name }) => preambles.of(name.replace(/\.o$/, ".C")).map((text2) => {
      const isOnTop = hasEnzosHeaders(text2) && !name.includes("/");
      return { name, text: text2, isOnTop };
    })
  );
  const groups = [...groupBy(offers, ({ text: text2, isOnTop }) => `${isOnTop} ${text2}`).values()];
  const served = /* @__PURE__ */ new Set();
  return groups.sort((a, b) => b[0].text.length - a[0].text.length).flatMap((group) => {
    const users = group.map(({ name }) => name).filter((name) => !served.has(name));
    const headers = hasEnzosHeaders(group[0].text) ? "enzos" : "standard";
    if (users.length < FEWEST_WORTH_PRECOMPILING[headers]) return [];
    for (const user of users) served.add(user);
    return { ...group[0], users };
  });
}

// src/enzo/build/compile.ts
var MOST_OUTPUT_KEPT = 4e6;
async function compile(root, {
  missing,
  toolchain,
  rules
}, context) {
  const scratch = await mkdtemp3(path17.join(tmpdir3(), "enzo-test-make-"));
  const makeWith = async (lines) => {
    const makefile = path17.join(scratch, "additions.mk");
    await writeFile3(makefile, `${lines.join("\n")}
`);
    return make(
      root,
      EXECUTABLE,
      lines.length > 0 ? ["-f", "Makefile", "-f", makefile] : [],
      context
    );
  };
  try {
    const shortcuts = await headerShortcuts(
      scratch,
      path17.join(root, SOURCE_FOLDER),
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
async function make(root, product, options, { env, jobs, signal, listen }) {
  const command = ["make", `-j${jobs}`, ...options];
  const cwd = path17.join(root, path17.dirname(product));
  listen({ kind: "detail", text: `In ${cwd}: ${shellCommand(command)}` });
  const decoder = new StringDecoder();
  let output = "";
  let unfinished = "";
  const { code } = await runLongCommand(command, {
    cwd,
    // Enzo asks git for its revision, and an exported tree may lie inside some other repository.
    env: { ...makeEnvironment(env), GIT_CEILING_DIRECTORIES: path17.dirname(root), LC_ALL: "C" },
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
  const succeeded = code === 0 && !signal.aborted && !/^Failed!/m.test(output) && await exists(path17.join(root, product));
  if (!succeeded) await remove(path17.join(root, product));
  signal.throwIfAborted();
  return { succeeded, output };
}

// src/enzo/build/programs.ts
var SHOWN_CHARACTERS = 4e3;
async function buildProgram(name, { checkout, spec }, context) {
  const { store, listen } = context;
  const product = `src/${name}/${name}.exe`;
  const file = path18.join(checkout.root, product);
  if (!await exists(path18.join(path18.dirname(file), "Makefile"))) {
    throw new ExpectedError(
      `The initial conditions need ${name}, and this revision has no src/${name}/Makefile.`,
      "Put them in a folder that data-dir names."
    );
  }
  const key = `${name}-${keyOf({ program: name, build: spec })}`;
  const kept = await store.find("executables", key);
  if (kept) await copyAtomically(kept, file).catch(() => void 0);
  if (await exists(file)) return file;
  listen({ kind: "note", text: `Building ${name}.` });
  const quiet = { ...context, listen: () => void 0 };
  const { succeeded, output } = await make(checkout.root, product, [], quiet);
  if (!succeeded)
    throw ExpectedError.of({
      message: `${name} does not build.`,
      log: output.slice(-SHOWN_CHARACTERS)
    });
  await store.keep("executables", key, (target) => copyAtomically(file, target));
  return file;
}

// src/enzo/build/restart-parameters.ts
import path19 from "node:path";
var GENERAL_READER = /Read\w*(Parameter|Units)\w*\.C$/;
var READ_NAME = /sscanf\s*\(\s*\w+\s*,\s*"\s*(\w+)/g;
async function restartParametersOf(checkout) {
  const readers = (await sourceFiles(checkout)).filter(
    (file) => file.startsWith("src/enzo/") && GENERAL_READER.test(file)
  );
  const texts = readers.map((file) => readSourceFile(path19.join(checkout.root, file)));
  return new Set(
    texts.flatMap((text2) => [...String(text2).matchAll(READ_NAME)].map(([, name = ""]) => name))
  );
}

// src/enzo/build/tree-copy.ts
import { copyFile as copyFile3, mkdir, mkdtemp as mkdtemp4, readdir as readdir3, symlink } from "node:fs/promises";
import path20 from "node:path";
var FILES_AT_ONCE2 = 16;
var NOT_LINKED = ["src", "bin", "configure", ".git", ".hg"];
async function prepareCopy(checkout, builder) {
  const root = await mkdtemp4(path20.join(builder.scratch, "tree-"));
  await pLimit(FILES_AT_ONCE2).map(await sourceFiles(checkout), async (file) => {
    const [from, to] = [path20.join(checkout.root, file), path20.join(root, file)];
    if (!(await statIfThere(from))?.isFile()) return;
    await mkdir(path20.dirname(to), { recursive: true });
    await copyFile3(from, to);
  });
  for (const name of await readdir3(checkout.root)) {
    if (!NOT_LINKED.includes(name))
      await symlink(path20.join(checkout.root, name), path20.join(root, name));
  }
  const request = await ownRequest(checkout.root);
  return prepareBuild(plainCheckout(root, checkout.revision), request, builder);
}

// src/enzo/build/builds.ts
function requestedBuild(options, { make: make2 }) {
  return {
    withoutMissing: options["without-missing"],
    machine: options["make-machine"] ?? make2?.machine,
    config: options["make-config"] ?? make2?.config,
    settings: [
      ...make2?.settings ?? [],
      ...options["make-settings"] ?? [],
      ...(options.without ?? []).map((library) => `${library}-no`)
    ]
  };
}
var INSTRUMENTS = {
  coverage: { name: "coverage", remedy: NEEDS_GCC, offer: void 0 },
  address: {
    name: "AddressSanitizer",
    remedy: "Install the compiler's libasan, or leave out the variant memory.",
    offer: "many"
  }
};
var Builds = class {
  constructor(builder, checkout, request, libraries) {
    this.builder = builder;
    this.checkout = checkout;
    this.request = request;
    this.libraries = libraries;
  }
  builder;
  checkout;
  request;
  libraries;
  entries = /* @__PURE__ */ new Map();
  copies = /* @__PURE__ */ new Map();
  restartParameters = /* @__PURE__ */ new Map();
  programs = /* @__PURE__ */ new Map();
  trees = /* @__PURE__ */ new Map();
  /** The commit of each spec that was recalled, by the spec's key. */
  recalled = /* @__PURE__ */ new Map();
  known;
  async ofCheckout(options) {
    const prepared = await prepareBuild(this.checkout, this.request, this.builder);
    this.known = new KnownCommits(prepared, this.builder);
    return this.add(prepared, options);
  }
  /** How an earlier command found that a commit builds. Its source is exported only once it is needed. */
  async recall(commit) {
    const build2 = await this.known?.find(
      commit,
      await requestForCommit(this.checkout, this.request)
    );
    if (build2) this.recalled.set(keyOf(build2.spec), commit);
    return build2;
  }
  /** The checkout's enzo.exe, unless it is missing or known to be of other source. */
  async existing() {
    const { checkout, builder } = this;
    if (!await exists(path21.join(checkout.root, EXECUTABLE))) return void 0;
    const found = await findExecutable(checkout, builder);
    if (found.isOutdated) {
      const text2 = `${EXECUTABLE} was built from other source than the checkout now holds.`;
      builder.listen({ kind: "note", text: text2 });
      return void 0;
    }
    for (const text2 of found.warnings) builder.listen({ kind: "warning", text: text2 });
    const loaded = await this.load(found, found.linked);
    this.entries.set(keyOf(loaded.spec), { make: () => Promise.resolve(loaded) });
    return { ...found, spec: loaded.spec };
  }
  /** For checking earlier runs without an executable: of the build, only the source is known. */
  async absent() {
    const { checkout, builder } = this;
    const source = digestSource(checkout.root, await sourceFiles(checkout));
    const toolchain = platformParts(builder.processor);
    const origin = { revision: checkout.revision, source, settings: {}, toolchain };
    return { spec: { foreign: "absent", libraries: {} }, origin, config: {}, variables: [] };
  }
  /** The ways to build a commit, best first: unchanged, then with the current machine file. */
  async *ofCommit(commit, choices) {
    const { title, afresh, moreSettings = [] } = choices;
    const own = await requestForCommit(this.checkout, this.request);
    const request = { ...own, settings: [...own.settings ?? [], ...moreSettings] };
    const prepare = async (borrowed) => {
      const plain = await prepareCommit(this.checkout, commit, borrowed, request, this.builder);
      if (borrowed.length + moreSettings.length === 0) await this.known?.keep(plain, own);
      return { ...this.add(plain, { title, afresh }), isPatched: borrowed.length > 0 };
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
    const tree = await this.buildCommit(commit, { title: short(commit) });
    if ("spec" in tree) return tree;
    throw ExpectedError.of({ ...tree, message: `At ${short(commit)}: ${tree.message}` });
  }
  warnIfPatched({ isPatched }, title) {
    const text2 = `The build of ${title} fails with its own Make.mach file, so the current one was used.`;
    if (isPatched) this.builder.listen({ kind: "warning", text: text2 });
  }
  /** Compiles at most once for each spec. Undefined only for the `absent` build. */
  async executable(spec) {
    const entry = await this.entryOf(spec);
    return entry && (entry.made ??= entry.make());
  }
  /** Leaves the executable in its tree. If nothing has run it, a cached one needs no objects beside it. */
  async leaveExecutable(spec) {
    const { prepared, made } = this.entries.get(keyOf(spec)) ?? {};
    if (prepared && !made) await build(prepared, this.builder, { title: "Enzo" });
  }
  /** The file of a program that is built from the same source and settings as `spec`. */
  async program(spec, name) {
    const key = `${name} ${keyOf(plainBuild(spec))}`;
    return once(
      this.programs,
      key,
      async () => buildProgram(name, await this.copyOf(spec), this.builder)
    );
  }
  /** An executable that we did not build stands beside the checkout's source. */
  parametersReadAtRestart(spec) {
    const read = async () => restartParametersOf((await this.sourceOf(spec))?.checkout ?? this.checkout);
    return once(this.restartParameters, keyOf(spec), read);
  }
  /** The configured tree of a spec. That of a recalled commit, or with an instrument, is made now. */
  async sourceOf(spec) {
    return (await this.entryOf(spec))?.prepared;
  }
  async entryOf(spec) {
    const key = keyOf(spec);
    if ("source" in spec && spec.instrument)
      return once(this.copies, key, () => this.withInstrument(spec));
    const commit = this.recalled.get(key);
    if (commit && !this.entries.has(key))
      await this.withCommit(commit, { title: `gold ${short(commit)}` }, () => Promise.resolve());
    return this.entries.get(key);
  }
  /** A copy in a tree of its own. If that fails to build, the machine is at fault, as the plain one builds. */
  async withInstrument(spec) {
    const copy = await this.copyOf(spec);
    const { instrument, counted } = spec;
    const prepared = { ...copy, spec: { ...copy.spec, instrument, counted } };
    const { name, remedy, offer } = INSTRUMENTS[instrument ?? "coverage"];
    const title = (await this.entryOf(plainBuild(spec)))?.options?.title ?? "Enzo";
    const make2 = async () => {
      const sanitizer = instrument === "address" ? await requireSanitizer(prepared, this.builder.env) : void 0;
      const built = await orProblem(this.make(prepared, { title: `${title} with ${name}`, offer }));
      if ("message" in built)
        throw new MachineError(`${title} does not build with ${name}. ${built.message}`, remedy, {
          log: built.log
        });
      if (sanitizer) await requireInstrumented(built.file);
      return { ...built, sanitizer };
    };
    return { prepared, make: make2 };
  }
  /** Frees the disk of a commit's trees. */
  async release(commit) {
    for (const [name, preparing] of this.trees) {
      if (!name.startsWith(commit)) continue;
      this.trees.delete(name);
      const tree = await preparing;
      if ("message" in tree) continue;
      if (this.entries.get(keyOf(tree.spec))?.prepared?.checkout.root === tree.root)
        this.entries.delete(keyOf(tree.spec));
      await remove(tree.root);
    }
  }
  /** An executable that we did not build stands beside the checkout's source. */
  async copyOf(spec) {
    const copy = await prepareCopy(
      (await this.sourceOf(plainBuild(spec)))?.checkout ?? this.checkout,
      this.builder
    );
    if ("foreign" in spec || copy.spec.source === spec.source) return copy;
    throw new MachineError("The source changed while the tests ran.", "Run again.");
  }
  /** Trees with one spec share one executable. */
  add(prepared, options) {
    const { spec, origin, configuration, variables, checkout } = prepared;
    const earlier = this.entries.get(keyOf(spec));
    if (!earlier || options.afresh && !earlier.options?.afresh)
      this.entries.set(keyOf(spec), {
        prepared,
        options,
        make: () => this.make(prepared, options)
      });
    return { spec, origin, variables, config: configuration.config, root: checkout.root };
  }
  async make(prepared, options) {
    const executable = await build(prepared, this.builder, options);
    return this.load(executable, linkedLibraries(prepared.spec.toolchain), prepared);
  }
  async load(executable, linked, tree) {
    const { tools, env } = this.builder;
    const libraries = await this.libraries.of(await tools.sharedLibraries(executable.file, env));
    const spec = { foreign: executable.digest, libraries: { ...linked, ...libraries } };
    return { ...executable, libraries, spec, symbols: new Symbols(executable.file, tree, env) };
  }
};

// src/system/cores.ts
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path22 from "node:path";
function allowedCores() {
  return Math.max(1, Math.min(availableParallelism(), Math.floor(cgroupQuota("/"))));
}
function cgroupQuota(root) {
  const read = (file) => {
    try {
      return readFileSync(path22.join(root, file), "utf8").trim();
    } catch {
      return "";
    }
  };
  const limits = [
    `${read("sys/fs/cgroup/cpu/cpu.cfs_quota_us")} ${read("sys/fs/cgroup/cpu/cpu.cfs_period_us")}`
  ];
  const groups = (/^0::(.*)$/m.exec(read("proc/self/cgroup"))?.[1] ?? "").split("/");
  for (let depth = 1; depth <= groups.length; depth++) {
    limits.push(read(path22.join("sys/fs/cgroup", ...groups.slice(0, depth), "cpu.max")));
  }
  const cores = limits.map((limit) => limit.split(" ").map(Number)).map(([quota = 0, period = 0]) => quota / period);
  return Math.min(...cores.filter((count2) => count2 > 0));
}

// src/enzo/simulate/machine.ts
import { readdir as readdir4 } from "node:fs/promises";
import { cpus, homedir as homedir4 } from "node:os";
import path24 from "node:path";

// src/system/instruction-sets.ts
import { readFile as readFile6 } from "node:fs/promises";
var CHOSEN_BY = ["avx", "avx2", "fma", "fma4"];
async function instructionSets(cpuinfo = "/proc/cpuinfo") {
  const text2 = await unlessMissing(readFile6(cpuinfo, "utf8"));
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
import path23 from "node:path";
var DIRECTIVE2 = /^#(SBATCH|PBS)\s.*/gm;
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
    TEST_NAME: path23.posix.basename(id).replace(/^-|[^\w.+-]/g, "_"),
    WALL_TIME: wallTime(limitSeconds),
    ACCOUNT: account
  });
  const shell = /^#!(.*\S)/.exec(script)?.[1]?.trim().split(/\s+/) ?? ["bash"];
  return { directives: script.match(DIRECTIVE2) ?? [], command: [...shell, "-c", script] };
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
    path24.join(homedir4(), ".enzo"),
    packageFile("machines"),
    ...root ? [path24.join(root, "run", "run_templates")] : []
  ];
  const files = [];
  for (const folder of folders) {
    const names = await unlessMissing(readdir4(folder)) ?? [];
    const machines = names.filter((file) => MACHINE_FILE.test(file) && file !== SETTINGS_NAME).sort();
    files.push(...machines.map((file) => path24.join(folder, file)));
  }
  const nameOf = (file) => path24.basename(file).replace(MACHINE_FILE, "");
  const isFile = name.includes("/") || MACHINE_FILE.test(name);
  const typed = typedPath(name);
  if (isFile && await exists(typed)) return typed;
  const found = isFile ? files.find((file) => path24.basename(file) === name) : files.find((file) => nameOf(file).replaceAll("-", "_") === name.replaceAll("-", "_"));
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
  LINKED_LIBRARIES,
  isTurnedOn,
  linkedName,
  hasHeader,
  COUNTS_FOLDER,
  COMPILER_FLAGS,
  notesOf,
  NEEDS_GCC,
  COMPILERS,
  fingerprintToolchain,
  sharedLibraries,
  keptObject,
  LISTED_OBJECTS,
  transfer,
  build,
  objectsOf,
  linkedObjects,
  runLongCommand,
  timerMilliseconds,
  isCompiledFile,
  isFortran,
  withoutComments,
  parseSource,
  nesting,
  isInert,
  beginsBranch,
  endsBlock,
  opensBlock,
  statementsInFunctions,
  compile,
  make,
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
