import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  findRoot
} from "./chunk-WQG6DD3V.js";
import {
  bytesOfCommand,
  childEnvironment,
  runCommand,
  tryCommand
} from "./chunk-Q45NWJVV.js";
import {
  exists,
  listFiles,
  remove,
  statIfThere
} from "./chunk-IXUSC5PU.js";
import {
  MachineError,
  UsageError
} from "./chunk-QVNYQHTX.js";

// src/enzo/checkout/open.ts
import path3 from "node:path";

// src/enzo/checkout/git.ts
import { mkdir } from "node:fs/promises";
import path from "node:path";

// src/enzo/checkout/checkout.ts
var lines = (text) => text.split("\n").filter(Boolean);
var entries = (text) => text.split("\0").filter(Boolean);
function commitOf(line) {
  const [hash = "", ...parents] = line.trim().split(" ");
  return { hash, parents: parents.filter((parent) => !/^0+$/.test(parent)) };
}

// src/enzo/checkout/git.ts
var DEFAULT_BRANCHES = ["upstream", "origin"].flatMap((remote) => ["HEAD", "main", "master"].map((name) => `refs/remotes/${remote}/${name}`)).concat("refs/heads/main", "refs/heads/master");
var GOLD_TAGS = "+refs/tags/gold-standard-v*:refs/tags/gold-standard-v*";
async function openGitCheckout(root) {
  const git = new Git(root);
  const [revision, status] = await Promise.all([
    git.resolve("HEAD"),
    git.run(["status", "--porcelain", "--untracked-files=no"])
  ]);
  return {
    root,
    revision: revision ?? "uncommitted",
    modified: status !== "",
    history: revision ? git : void 0,
    workingFiles: async (paths) => {
      const listed = await git.run([
        "ls-files",
        "-z",
        "--cached",
        "--others",
        "--exclude-standard",
        "--",
        ...paths
      ]);
      return [...new Set(entries(listed))].sort();
    }
  };
}
var Git = class _Git {
  constructor(root) {
    this.root = root;
  }
  root;
  /** Git's own folder, and the root's place in the repository. */
  places;
  run(args, additions = {}) {
    return runCommand(["git", ...args], this.options(additions));
  }
  async attempt(args) {
    const { exitCode, stdout } = await tryCommand(["git", ...args], this.options());
    return exitCode === 0 ? stdout.trim() : void 0;
  }
  options(additions = {}) {
    const env = childEnvironment({ GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" });
    for (const name of ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"]) delete env[name];
    return { cwd: this.root, env: { ...env, ...additions } };
  }
  async resolve(ref) {
    const commit = (name) => this.attempt(["rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`]);
    return await commit(ref) ?? await commit(`refs/remotes/origin/${ref}`);
  }
  async complete(refs, { always, access }) {
    const shallow = await this.attempt(["rev-parse", "--is-shallow-repository"]) === "true";
    const hasOrigin = await this.attempt(["remote", "get-url", "origin"]) !== void 0;
    if (!shallow && !(always && hasOrigin)) return;
    const fetch = (...args) => tryCommand(
      ["git", "fetch", "--quiet", "--no-tags", "--no-recurse-submodules", ...args],
      this.options(credentials(access))
    );
    const head = shallow ? ["--unshallow", "origin", await this.resolve("HEAD")] : ["origin", "HEAD"];
    let fetched = await fetch(...head, GOLD_TAGS);
    if (fetched.exitCode !== 0 && shallow)
      fetched = await fetch("--unshallow", "origin", "HEAD", GOLD_TAGS);
    if (fetched.exitCode !== 0) {
      throw new UsageError(
        "The history and tags that choose gold could not be fetched from the remote 'origin'.",
        "Allow the fetch (contents: read), or check out with fetch-depth: 0.",
        { log: fetched.stderr.trim() }
      );
    }
    for (const ref of refs) {
      for (const refspec of [
        `refs/tags/${ref}:refs/tags/${ref}`,
        `refs/heads/${ref}:refs/remotes/origin/${ref}`,
        ref
      ]) {
        if (ref.includes(":") || await this.resolve(ref)) break;
        await fetch("--", "origin", refspec);
      }
    }
  }
  /** A fork's own main may hold the change already, so upstream's comes first. */
  async forkPoint(commit) {
    const present = lines(
      await this.run(["for-each-ref", "--format=%(refname)", ...DEFAULT_BRANCHES])
    );
    for (const branch of DEFAULT_BRANCHES.filter((one) => present.includes(one))) {
      const point = await this.commonAncestor(commit, branch);
      if (point) return point;
    }
    return void 0;
  }
  async lastMerged(commit) {
    const tips = await this.run(["for-each-ref", "--format=%(objectname)", ...DEFAULT_BRANCHES]);
    return tips ? this.attempt(["merge-base", commit, ...lines(tips)]) : void 0;
  }
  commonAncestor(one, other) {
    return this.attempt(["merge-base", one, other]);
  }
  async tagsAmongAncestors(commit) {
    return lines(
      await this.run([
        "for-each-ref",
        "--format=%(refname:strip=2)",
        "--merged",
        commit,
        "refs/tags"
      ])
    );
  }
  async lineOfDescent(from, to, folder) {
    const list = async (...args) => lines(await this.run(["rev-list", "--reverse", `${from}..${to}`, ...args]));
    const descendants = new Set(await list("--ancestry-path"));
    const line = (await list("--first-parent")).filter((commit) => descendants.has(commit));
    if (!folder) return line;
    const touching = new Set(await list("--first-parent", "--", folder));
    return line.filter((commit, index) => index === 0 || touching.has(commit));
  }
  async commitsBetween(from, to) {
    const order = ["--topo-order", "--reverse", "--parents"];
    return lines(await this.run(["rev-list", ...order, `${from}..${to}`, "--"])).map(commitOf);
  }
  async filesAt(commit, folder) {
    return entries(await this.run(["ls-tree", "-r", "-z", "--name-only", commit, "--", folder]));
  }
  bytesAt(commit, file) {
    return bytesOfCommand(["git", "cat-file", "blob", `${commit}:./${file}`], this.options());
  }
  /** Goes through an index of its own, so the files are what a checkout of that commit would give. */
  async exportTo(commit, destination, folder = "") {
    await mkdir(destination, { recursive: true });
    const [places, listed] = await Promise.all([
      this.places ??= this.run(["rev-parse", "--absolute-git-dir", "--show-prefix"]),
      this.run(["ls-tree", "-r", "-z", commit, "--", ...folder ? [folder] : ["src", "run"]])
    ]);
    const [gitDir, inside] = places.split("\n");
    const index = { GIT_INDEX_FILE: path.join(destination, ".export-index") };
    const git = [
      "-C",
      destination,
      `--git-dir=${gitDir}`,
      "--work-tree=.",
      "-c",
      "core.sparseCheckout=false",
      "-c",
      "core.splitIndex=false"
    ];
    if (folder && !listed) return;
    const prefix = folder ? [`--prefix=${folder}/`] : [];
    await this.run([...git, "read-tree", ...prefix, `${commit}:${inside}${folder}`], index);
    await this.run([...git, "checkout-index", "--force", "--all"], index);
    await remove(index.GIT_INDEX_FILE);
    await this.exportSubmodules(commit, destination, entries(listed));
  }
  /** One that is not checked out here is missing from the checkout's own build too, and is left out. */
  async exportSubmodules(commit, destination, listed) {
    for (const entry of listed) {
      const [, pinned = "", place] = /^160000 commit (\w+)\t(.*)$/s.exec(entry) ?? [];
      if (!place || !await exists(path.join(this.root, place, ".git"))) continue;
      const submodule = new _Git(path.join(this.root, place));
      if (!await submodule.resolve(pinned)) {
        throw new MachineError(
          `Commit ${commit} needs commit ${pinned} of the submodule ${place}, which this clone lacks.`,
          `Run \`git fetch origin ${pinned}\` in ${place}. In a workflow, give actions/checkout fetch-depth: 0.`
        );
      }
      await submodule.exportTo(pinned, path.join(destination, place));
    }
  }
  async remoteAddress() {
    const address = (remote) => this.attempt(["remote", "get-url", remote]);
    return await address("upstream") ?? await address("origin");
  }
  async subjectOf(commit) {
    return (await this.run(["log", "-1", "--format=%s", "--no-show-signature", commit])).trim();
  }
};
function credentials(access) {
  if (!access) return {};
  const key = `http.${access.server.replace(/\/*$/, "/")}.extraheader`;
  const basic = Buffer.from(`x-access-token:${access.token}`).toString("base64");
  return {
    GIT_CONFIG_COUNT: "2",
    // An empty value drops the header that actions/checkout may have left.
    GIT_CONFIG_KEY_0: key,
    GIT_CONFIG_VALUE_0: "",
    GIT_CONFIG_KEY_1: key,
    GIT_CONFIG_VALUE_1: `AUTHORIZATION: basic ${basic}`
  };
}

// src/enzo/checkout/mercurial.ts
import { mkdir as mkdir2 } from "node:fs/promises";
var HASHES = ["--template", "{node}\\n"];
var literal = (file) => `path:${file}`;
async function openMercurialCheckout(root) {
  const hg = new Mercurial(root);
  const status = await hg.run(["status", "--modified", "--added", "--removed", "--deleted"]);
  const revision = await hg.resolve(".");
  return {
    root,
    revision: revision ?? "uncommitted",
    modified: status !== "",
    history: revision ? hg : void 0,
    workingFiles: async (paths) => {
      const kinds = ["--modified", "--added", "--clean", "--unknown"];
      const wanted = paths.flatMap((file) => ["--include", literal(file)]);
      return entries(
        await hg.run(["status", "--no-status", "--print0", ...kinds, ...wanted])
      ).sort();
    }
  };
}
var Mercurial = class {
  options;
  constructor(root) {
    const env = childEnvironment({ HGPLAIN: "1", HGENCODING: "utf-8" });
    delete env.HGPLAINEXCEPT;
    this.options = { cwd: root, env };
  }
  run(args) {
    return runCommand(["hg", ...args], this.options);
  }
  async attempt(args) {
    const { exitCode, stdout } = await tryCommand(["hg", ...args], this.options);
    return exitCode === 0 ? stdout.trim() : void 0;
  }
  async select(revisions) {
    return lines(await this.run(["log", `--rev=${revisions}`, ...HASHES]));
  }
  /** Takes any expression that names exactly one commit, such as `tip~2`. */
  async resolve(ref) {
    const found = await this.attempt(["log", `--rev=${ref}`, "--limit=2", ...HASHES]);
    return found && /^(?!0+$|f+$)\w+$/.test(found) ? found : void 0;
  }
  /** A Mercurial clone has all of its history. */
  complete() {
    return Promise.resolve();
  }
  /** Work that is not yet pushed may be on the default branch too, so its public part comes first. */
  async forkPoint(commit) {
    const shared = `::${commit} and branch('re:^default$')`;
    const [point] = await this.select(`max(${shared} and public()) or max(${shared})`);
    return point;
  }
  async lastMerged(commit) {
    return (await this.select(`max(::${commit} and branch('re:^default$'))`))[0];
  }
  commonAncestor(one, other) {
    return this.resolve(`ancestor(${one}, ${other})`);
  }
  async tagsAmongAncestors(commit) {
    const template = "{tags % '{tag}\\n'}";
    const tags = await this.run(["log", `--rev=::${commit} and tag()`, "--template", template]);
    return lines(tags).filter((tag) => tag !== "tip");
  }
  async lineOfDescent(from, to, folder) {
    const descendants = `(${from}::${to}) - ${from}`;
    const firstParents = new Map(
      (await this.commits(descendants)).map(({ hash, parents }) => [hash, parents[0]])
    );
    const line = [];
    for (let at = to; firstParents.has(at); at = firstParents.get(at)) line.unshift(at);
    if (!folder) return line;
    const touches = `merge() or file(${JSON.stringify(literal(folder))})`;
    const touching = new Set(await this.select(`(${descendants}) and (${touches})`));
    return line.filter((commit) => touching.has(commit));
  }
  commitsBetween(from, to) {
    return this.commits(`only(${to}, ${from})`);
  }
  /** Revision numbers put parents first. */
  async commits(revisions) {
    const template = "{node} {p1node} {p2node}\\n";
    const listed = await this.run(["log", `--rev=sort(${revisions}, rev)`, "--template", template]);
    return lines(listed).map(commitOf);
  }
  /** `hg files` would exit 1 for a folder that is not there, as it does for some errors. */
  async filesAt(commit, folder) {
    const sinceNothing = ["--rev=null", `--rev=${commit}`, "--include", literal(folder)];
    return entries(await this.run(["status", "--no-status", "--print0", ...sinceNothing]));
  }
  bytesAt(commit, file) {
    return bytesOfCommand(["hg", "cat", `--rev=${commit}`, literal(file)], this.options);
  }
  async exportTo(commit, destination, folder) {
    await mkdir2(destination, { recursive: true });
    if (folder && (await this.filesAt(commit, folder)).length === 0) return;
    await this.run([
      "archive",
      `--rev=${commit}`,
      "--type=files",
      "--config=ui.archivemeta=false",
      ...folder ? ["--include", literal(folder)] : [],
      // The destination is a format string.
      destination.replaceAll("%", "%%")
    ]);
  }
  async remoteAddress() {
    return await this.attempt(["paths", "upstream"]) ?? this.attempt(["paths", "default"]);
  }
  subjectOf(commit) {
    return this.run(["log", `--rev=${commit}`, "--template", "{desc|firstline}"]);
  }
};

// src/enzo/checkout/plain.ts
import path2 from "node:path";
var BUILD_PRODUCT = /(\.(o|mod|exe|so|gcno|gcda)|~)$|\/(DEPEND(\.bak)?|TAGS|out\.(compile|make\.DEPEND)|auto_show_\w+\.\w+|temp\.show-\w+|Make\.config\.(machine|override))$/;
function plainCheckout(root, revision = "unversioned") {
  async function filesBelow(start) {
    const status = await statIfThere(path2.join(root, start));
    if (!status?.isDirectory()) return status ? [start] : [];
    return (await listFiles(path2.join(root, start))).map((file) => `${start}/${file}`);
  }
  return {
    root,
    revision,
    modified: false,
    workingFiles: async (paths) => (await Promise.all(paths.map(filesBelow))).flat().sort()
  };
}
function isBuildProduct(file) {
  return BUILD_PRODUCT.test(file);
}

// src/enzo/checkout/open.ts
async function openCheckout(repo) {
  const root = await findRoot(repo);
  if (await exists(path3.join(root, ".git"))) return openGitCheckout(root);
  if (await exists(path3.join(root, ".hg"))) return openMercurialCheckout(root);
  const tracked = await tryCommand(["git", "ls-files", "--", "run"], { cwd: root });
  return tracked.exitCode === 0 && tracked.stdout !== "" ? openGitCheckout(root) : plainCheckout(root);
}
function userRoot({ exportedFrom, root }) {
  return exportedFrom ?? root;
}
function requireHistory({ history, root }) {
  if (history) return history;
  throw new UsageError(
    `${root} is not a git or Mercurial clone, so other revisions are not available.`,
    "Use a clone, or store answers with --answer-store and compare with --answer-name."
  );
}
async function requireCommit(history, ref) {
  const commit = await history.resolve(ref);
  if (commit) return commit;
  throw new UsageError(
    `The checkout has no revision named ${JSON.stringify(ref)}.`,
    "Check its spelling, and fetch it if it is only on a remote."
  );
}

export {
  plainCheckout,
  isBuildProduct,
  openCheckout,
  userRoot,
  requireHistory,
  requireCommit
};
