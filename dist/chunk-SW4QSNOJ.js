import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  tryCommand
} from "./chunk-Q45NWJVV.js";

// src/system/process-family.ts
import { readdirSync, readFileSync, existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
var GRACE_MILLISECONDS = 3e3;
var LOOK_MILLISECONDS = 25;
async function endFamily(leader, grace = GRACE_MILLISECONDS) {
  const known = /* @__PURE__ */ new Set([leader]);
  const asked = /* @__PURE__ */ new Set();
  const started = Date.now();
  for (let waited = 0; waited < grace + GRACE_MILLISECONDS; waited = Date.now() - started) {
    const living = await livingFamily(leader, known);
    if (living.length === 0) return;
    for (const pid of living) {
      if (waited >= grace) signal(pid, "SIGKILL");
      else if (!asked.has(pid)) signal(pid, "SIGTERM");
      asked.add(pid);
    }
    await sleep(LOOK_MILLISECONDS);
  }
}
function signal(pid, name) {
  try {
    process.kill(pid, name);
  } catch {
  }
}
async function livingFamily(leader, known) {
  const table = existsSync("/proc/self/stat") ? tableFromProc() : await tableFromPs();
  for (let size = 0; size !== known.size; ) {
    size = known.size;
    for (const entry of table) {
      if (entry.leader === leader || known.has(entry.parent)) known.add(entry.pid);
    }
  }
  return table.map(({ pid }) => pid).filter((pid) => known.has(pid));
}
function tableFromProc() {
  return readdirSync("/proc").filter((name) => /^\d+$/.test(name)).flatMap((pid) => {
    try {
      const status = readFileSync(`/proc/${pid}/stat`, "latin1");
      const [state, parent, , session] = status.slice(status.lastIndexOf(")") + 2).split(" ");
      return state === "Z" ? [] : [{ pid: Number(pid), parent: Number(parent), leader: Number(session) }];
    } catch {
      return [];
    }
  });
}
async function tableFromPs() {
  const { stdout } = await tryCommand([
    "ps",
    "-A",
    "-o",
    "pid=",
    "-o",
    "ppid=",
    "-o",
    "pgid=",
    "-o",
    "state="
  ]);
  return [...stdout.matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z\s]/gm)].map(([, pid, parent, group]) => ({
    pid: Number(pid),
    parent: Number(parent),
    leader: Number(group)
  }));
}

export {
  endFamily
};
