import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';

/** The cores that this process may really use: its affinity, and a container's quota. */
export function allowedCores(): number {
  return Math.max(1, Math.min(availableParallelism(), Math.floor(cgroupQuota('/'))));
}

/** In cores; the tightest of the process's control group and those above it. */
export function cgroupQuota(root: string): number {
  const read = (file: string): string => {
    try {
      return readFileSync(path.join(root, file), 'utf8').trim();
    } catch {
      return '';
    }
  };
  const limits = [
    `${read('sys/fs/cgroup/cpu/cpu.cfs_quota_us')} ${read('sys/fs/cgroup/cpu/cpu.cfs_period_us')}`,
  ];
  const groups = (/^0::(.*)$/m.exec(read('proc/self/cgroup'))?.[1] ?? '').split('/');
  for (let depth = 1; depth <= groups.length; depth++) {
    limits.push(read(path.join('sys/fs/cgroup', ...groups.slice(0, depth), 'cpu.max')));
  }
  const cores = limits
    .map((limit) => limit.split(' ').map(Number))
    .map(([quota = 0, period = 0]) => quota / period);
  return Math.min(...cores.filter((count) => count > 0));
}
