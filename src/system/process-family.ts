import { readdirSync, readFileSync, existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { tryCommand } from './command.js';

interface ProcessEntry {
  readonly pid: number;
  readonly parent: number;
  /** The session where the system tells it, and otherwise the process group. */
  readonly leader: number;
}

/** The runner kills a cancelled step after 10 s, and the reports have to be written first. */
const GRACE_MILLISECONDS = 3_000;
const LOOK_MILLISECONDS = 25;

/**
 * Ends a session leader and all that it started, politely and then by force. Signalling its
 * process group would not do: Open MPI gives each rank a group of its own.
 */
export async function endFamily(leader: number, grace = GRACE_MILLISECONDS): Promise<void> {
  const known = new Set([leader]);
  const asked = new Set<number>();
  const started = Date.now();
  for (let waited = 0; waited < grace + GRACE_MILLISECONDS; waited = Date.now() - started) {
    const living = await livingFamily(leader, known);
    if (living.length === 0) return;
    for (const pid of living) {
      if (waited >= grace) signal(pid, 'SIGKILL');
      else if (!asked.has(pid)) signal(pid, 'SIGTERM');
      asked.add(pid);
    }
    await sleep(LOOK_MILLISECONDS);
  }
}

function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch {
    // It has ended by itself.
  }
}

/** `known` remembers members, so that one whose parent has died is still found. */
async function livingFamily(leader: number, known: Set<number>): Promise<number[]> {
  const table = existsSync('/proc/self/stat') ? tableFromProc() : await tableFromPs();
  for (let size = 0; size !== known.size;) {
    size = known.size;
    for (const entry of table) {
      if (entry.leader === leader || known.has(entry.parent)) known.add(entry.pid);
    }
  }
  return table.map(({ pid }) => pid).filter((pid) => known.has(pid));
}

function tableFromProc(): ProcessEntry[] {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        const status = readFileSync(`/proc/${pid}/stat`, 'latin1');
        const [state, parent, , session] = status.slice(status.lastIndexOf(')') + 2).split(' ');
        return state === 'Z'
          ? []
          : [{ pid: Number(pid), parent: Number(parent), leader: Number(session) }];
      } catch {
        return [];
      }
    });
}

async function tableFromPs(): Promise<ProcessEntry[]> {
  const { stdout } = await tryCommand([
    'ps',
    '-A',
    '-o',
    'pid=',
    '-o',
    'ppid=',
    '-o',
    'pgid=',
    '-o',
    'state=',
  ]);
  return [...stdout.matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z\s]/gm)].map(([, pid, parent, group]) => ({
    pid: Number(pid),
    parent: Number(parent),
    leader: Number(group),
  }));
}
