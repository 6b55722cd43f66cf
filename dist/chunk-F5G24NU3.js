import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  STOP_SIGNALS
} from "./chunk-Z5K5MNPU.js";
import {
  unlessMissing
} from "./chunk-IXUSC5PU.js";

// src/system/address-space.ts
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
var LOW_MEMORY_OPTION = "--disable-wasm-trap-handler";
var ONE_ARENA = { MALLOC_ARENA_MAX: "1", ENZO_TEST_SET_ARENAS: "1" };
var hasLowMemoryOption = () => process.env.NODE_OPTIONS?.includes(LOW_MEMORY_OPTION) ?? false;
function forgetArenaLimit() {
  if (!process.env.ENZO_TEST_SET_ARENAS) return;
  for (const name of Object.keys(ONE_ARENA)) Reflect.deleteProperty(process.env, name);
}
async function resourceLimits() {
  const all = await unlessMissing(readFile("/proc/self/limits", "utf8")) ?? "";
  return all.match(/^Max (cpu time|(file|data|stack) size|address space) +\w+/gm)?.join("\n") ?? "";
}
async function needsLowMemoryOption() {
  const { allowedNodeEnvironmentFlags } = process;
  if (hasLowMemoryOption()) return false;
  const limits = await resourceLimits();
  return /^Max address space +\d/m.test(limits) && allowedNodeEnvironmentFlags.has(LOW_MEMORY_OPTION);
}
async function restartWithLowMemoryOption() {
  const { execPath, execArgv, argv, env } = process;
  const child = spawn(execPath, [...execArgv, ...argv.slice(1)], {
    stdio: "inherit",
    env: {
      ...env,
      ...env.MALLOC_ARENA_MAX === void 0 && ONE_ARENA,
      NODE_OPTIONS: `${env.NODE_OPTIONS ?? ""} ${LOW_MEMORY_OPTION}`
    }
  });
  for (const name of STOP_SIGNALS) process.on(name, () => child.kill(name));
  const [status] = await once(child, "exit");
  return status ?? 1;
}

export {
  hasLowMemoryOption,
  forgetArenaLimit,
  resourceLimits,
  needsLowMemoryOption,
  restartWithLowMemoryOption
};
