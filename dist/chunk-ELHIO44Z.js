import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  listFiles
} from "./chunk-IXUSC5PU.js";
import {
  ExpectedError,
  UsageError,
  errorCode,
  messageOf
} from "./chunk-QVNYQHTX.js";

// src/compare/dataset/run-folder.ts
import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";

// src/compare/dataset/unreadable.ts
import { readFileSync } from "node:fs";
var RUN_AGAIN = "Run the simulation again with --clobber. If that does not help, this build writes broken outputs.";
function unreadable(file, cause) {
  return new ExpectedError(`Cannot read ${file}: ${cause}.`, RUN_AGAIN);
}
function readOutputText(file) {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    throw unreadable(file, errorCode(error) === "ENOENT" ? "it is missing" : messageOf(error));
  }
}

// src/compare/dataset/parameters.ts
var Parameters = class _Parameters {
  /** `source` names the text in errors. */
  constructor(text, source) {
    this.source = source;
    for (const line of text.split("\n")) {
      const equals = line.indexOf("=");
      if (equals < 1) continue;
      const lines = line.startsWith("#") ? this.comments : this.values;
      lines.set(line.slice(0, equals).trim(), line.slice(equals + 1).trim());
    }
  }
  source;
  values = /* @__PURE__ */ new Map();
  /** The lines of that form which start with `#`. */
  comments = /* @__PURE__ */ new Map();
  static of(values, source) {
    const parameters = new _Parameters("", source);
    for (const [name, value] of values) parameters.values.set(name, value);
    return parameters;
  }
  static read(file) {
    return new _Parameters(readOutputText(file), file);
  }
  /** The first `count` numbers of a parameter, which may be absent only if it has a `fallback`. */
  numbers(name, count, fallback) {
    const text = this.values.get(name);
    if (text === void 0) {
      if (fallback === void 0) throw unreadable(this.source, `it has no ${name}`);
      return Array(count).fill(fallback);
    }
    const numbers = (text.match(/\S+/g) ?? []).slice(0, count).map(Number);
    if (numbers.length < count || !numbers.every(Number.isFinite)) {
      const wanted = count === 1 ? "a finite number" : `${count} finite numbers`;
      throw unreadable(this.source, `${name} is "${text.slice(0, 80)}", and not ${wanted}`);
    }
    return numbers;
  }
  number(name, fallback) {
    return this.numbers(name, 1, fallback)[0];
  }
};

// src/compare/dataset/run-folder.ts
var BESIDE_DUMP = /\.(hierarchy(\.hdf5)?|boundary(\.hdf)?|cpu\d+)$/;
function listOutputs(runFolder) {
  return loggedOutputs(runFolder).map((written) => {
    const output = inRunFolder(runFolder, written);
    if (output) return output;
    if (!whereWritten(runFolder, written)) throw missingOutput(runFolder, written);
    throw new ExpectedError(
      `The run wrote ${written}, which is outside its folder.`,
      'Take GlobalDir and LocalDir out of the parameter file, or make them ".".',
      { fault: "settings" }
    );
  });
}
function loggedOutputs(runFolder) {
  const log = path.join(runFolder, "OutputLog");
  const names = /* @__PURE__ */ new Map();
  for (const [index, line] of (existsSync(log) ? readOutputText(log) : "").split("\n").entries()) {
    if (line.trim() === "") continue;
    const [, , written, ...numbers] = line.trim().split(/\s+/);
    if (!line.startsWith("DATASET WRITTEN ") || !written) {
      throw unreadable(log, `line ${index + 1} names no output`);
    }
    const file = [written, ...numbers.slice(0, -4)].join(" ");
    const name = inRunFolder(runFolder, file)?.name ?? file;
    names.delete(name);
    names.set(name, file);
  }
  if (names.size === 0) {
    throw new ExpectedError(
      `The run wrote no outputs: ${log} is missing or empty.`,
      "Have the parameter file ask for outputs, for example with dtDataDump."
    );
  }
  return [...names.values()];
}
async function filesOfOutput(runFolder, name) {
  const folder = path.posix.dirname(name);
  const files = await listFiles(path.join(runFolder, folder));
  return folder === "." ? files.filter((file) => file.startsWith(name)) : files.map((file) => `${folder}/${file}`);
}
function fromCommonStart(first, second) {
  const timeOf = ({ dump }) => Parameters.read(dump).number("InitialTime");
  const start = Math.max(timeOf(first[0]), timeOf(second[0]));
  const from = (outputs) => {
    const isNearer = (output, than) => Math.abs(timeOf(output) - start) < Math.abs(timeOf(than) - start);
    let nearest = 0;
    for (let at = 1; at < outputs.length && timeOf(outputs[at - 1]) < start; at++)
      if (isNearer(outputs[at], outputs[nearest])) nearest = at;
    return outputs.slice(nearest);
  };
  return [from(first), from(second)];
}
function inRunFolder(runFolder, written) {
  const parts = path.posix.normalize(written).split("/").filter((part) => part !== "" && part !== "..");
  const endings = parts.map((_, from) => parts.slice(from).join("/"));
  const name = endings.find((ending) => isFile(path.join(runFolder, ending)));
  return name === void 0 ? void 0 : { name, dump: path.join(runFolder, name) };
}
function whereWritten(runFolder, written) {
  const dump = path.resolve(runFolder, written);
  return isFile(dump) ? named(dump) : void 0;
}
function missingOutput(runFolder, written) {
  const file = path.join(runFolder, ...written.split("/").slice(-2));
  return unreadable(file, "OutputLog lists it, and it is missing");
}
var isFile = (file) => existsSync(file) && statSync(file).isFile();
var named = (dump) => ({
  name: dump.split(path.sep).slice(-2).join("/"),
  dump
});
function outputsOfUsersRun(runFolder, mayLackSome) {
  const logged = loggedOutputs(runFolder);
  const found = logged.map((one) => inRunFolder(runFolder, one) ?? whereWritten(runFolder, one));
  const present = found.filter((output) => output !== void 0);
  if (present.length === found.length || mayLackSome && found.at(-1)) return present;
  throw missingOutput(runFolder, logged[found.lastIndexOf(void 0)]);
}
function findOutputs(given, { mayLackSome = false } = {}) {
  const target = path.resolve(given);
  if (existsSync(path.join(target, "OutputLog"))) {
    return { outputs: outputsOfUsersRun(target, mayLackSome), runFolder: target };
  }
  const status = statSync(target, { throwIfNoEntry: false });
  if (status?.isDirectory()) {
    const own = dumpsIn(target);
    const dumps = own.length > 0 ? own : foldersIn(target).flatMap(dumpsIn);
    const times = new Map(dumps.map((dump) => [dump, Parameters.read(dump).number("InitialTime")]));
    const outputs = dumps.sort((a, b) => times.get(a) - times.get(b)).map(named);
    if (outputs.length > 0) return { outputs, runFolder: own.length > 0 ? void 0 : target };
  } else if (status) {
    const dump = target.replace(BESIDE_DUMP, "");
    if (dump !== target || dumpsIn(path.dirname(dump)).includes(dump)) {
      return { outputs: [named(dump)] };
    }
  }
  throw new UsageError(
    status ? `${given} is neither an Enzo output nor a run that holds one.` : `${given} is missing.`,
    "Name a run folder, or an output such as DD0001/data0001."
  );
}
function dumpsIn(folder) {
  const hierarchies = readdirSync(folder).filter((name) => /\.hierarchy(\.hdf5)?$/.test(name));
  return [...new Set(hierarchies.map((name) => path.join(folder, name.replace(BESIDE_DUMP, ""))))];
}
function foldersIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory()).map((entry) => path.join(folder, entry.name));
}

export {
  RUN_AGAIN,
  unreadable,
  readOutputText,
  Parameters,
  listOutputs,
  filesOfOutput,
  fromCommonStart,
  findOutputs
};
