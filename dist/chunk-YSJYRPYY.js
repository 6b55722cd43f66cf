import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  EXECUTABLE,
  build,
  digestSource,
  existingExecutable,
  ownRequest,
  platformParts,
  prepareBuild,
  sourceFiles
} from "./chunk-BSFRWGEN.js";
import {
  requireCommit,
  userRoot
} from "./chunk-AS5AXA4I.js";
import {
  exists
} from "./chunk-XZHFR6LY.js";

// src/suite/head-build.ts
import path from "node:path";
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
  const isThere = await exists(path.join(checkout.root, EXECUTABLE));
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
  const number = (tag) => Number(/^gold-standard-v(\d+)$/.exec(tag)?.[1] ?? NaN);
  const tags = await history.tagsAmongAncestors(commit);
  return tags.filter((tag) => !Number.isNaN(number(tag))).sort((a, b) => number(b) - number(a));
}
async function chooseGold(history, ref, base) {
  const name = ref === "latest" ? (await goldStandards(history, base))[0] ?? "base" : ref;
  return { name, commit: name === "base" ? base : await requireCommit(history, name) };
}

export {
  requestedBuild,
  requestedBuildElsewhere,
  builtSubject,
  headSubject,
  goldStandards,
  chooseGold
};
