import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { unlessMissing } from './files.js';
import { STOP_SIGNALS } from './interruption.js';

/** Without it, Node reserves 10 GB of virtual memory for each copy of the HDF5 library. */
const LOW_MEMORY_OPTION = '--disable-wasm-trap-handler';

/** glibc would reserve 64 MB for each thread, until nothing is left for Node's own heap. */
const ONE_ARENA = { MALLOC_ARENA_MAX: '1', ENZO_TEST_SET_ARENAS: '1' };

/** Whether Node runs with the option that saves virtual memory. */
export const hasLowMemoryOption = (): boolean =>
  process.env.NODE_OPTIONS?.includes(LOW_MEMORY_OPTION) ?? false;

/** glibc has read the variable by now. Left in place, it would reach Enzo and change gold's key. */
export function forgetArenaLimit(): void {
  if (!process.env.ENZO_TEST_SET_ARENAS) return;
  for (const name of Object.keys(ONE_ARENA)) Reflect.deleteProperty(process.env, name);
}

/** The settings of `ulimit` that can end a program which we start. */
export async function resourceLimits(): Promise<string> {
  const all = (await unlessMissing(readFile('/proc/self/limits', 'utf8'))) ?? '';
  return all.match(/^Max (cpu time|(file|data|stack) size|address space) +\w+/gm)?.join('\n') ?? '';
}

/** Whether `ulimit -v` is set, as on many login nodes, and this Node was started without the option that saves virtual memory. */
export async function needsLowMemoryOption(): Promise<boolean> {
  const { allowedNodeEnvironmentFlags } = process;
  if (hasLowMemoryOption()) return false;
  const limits = await resourceLimits();
  return (
    /^Max address space +\d/m.test(limits) && allowedNodeEnvironmentFlags.has(LOW_MEMORY_OPTION)
  );
}

/** Node takes the option only as it starts. The programs that we start inherit it. Returns the status. */
export async function restartWithLowMemoryOption(): Promise<number> {
  const { execPath, execArgv, argv, env } = process;
  const child = spawn(execPath, [...execArgv, ...argv.slice(1)], {
    stdio: 'inherit',
    env: {
      ...env,
      ...(env.MALLOC_ARENA_MAX === undefined && ONE_ARENA),
      NODE_OPTIONS: `${env.NODE_OPTIONS ?? ''} ${LOW_MEMORY_OPTION}`,
    },
  });
  for (const name of STOP_SIGNALS) process.on(name, () => child.kill(name));
  const [status] = (await once(child, 'exit')) as [number | null];
  return status ?? 1;
}
