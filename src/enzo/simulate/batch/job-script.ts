import { shellCommand, shellWord } from '../../../system/shell-words.js';
import { SESSION_FOLDER_VARIABLES } from '../launchers.js';
import type { Machine } from '../machine.js';
import { LOG_FILE } from '../scheduler.js';
import { setUpScript } from '../set-up.js';
import { filesOf } from './job-files.js';

/** Something to run in a batch job. */
export interface Task {
  /** Names it in messages. */
  readonly id: string;
  readonly folder: string;
  readonly ranks: number;
  readonly limitSeconds: number;
  readonly command: readonly string[];
  /** A template's lines for the scheduler. */
  readonly directives?: readonly string[];
}

/** Of an endless log, the start and the end are kept. */
const LOG_BYTES = { head: 32 * 1024 * 1024, tail: 1024 * 1024 };

const PRINT_PROCESSOR = `{ cat /proc/cpuinfo; LC_ALL=C lscpu; } 2>/dev/null |
  sed -n "s/^[Mm]odel name[[:space:]]*:[[:space:]]*//p" | head -n 1`;

/** Open MPI gives each rank a group of its own, so descendants count as well as the group. */
const END_FAMILY = `family() {
  ps -A -o pid= -o ppid= -o pgid= -o state= | awk -v leader="$leader" -v known="$members" '
    $4 !~ /^Z/ { parent[$1] = $2; if ($3 == leader) ours[$1] = 1 }
    END {
      for (count = split(known, pids); count > 0; count--) ours[pids[count]] = 1
      do {
        grown = 0
        for (pid in parent) if (!(pid in ours) && (parent[pid] in ours)) ours[pid] = grown = 1
      } while (grown)
      for (pid in parent) if (pid in ours) printf "%s ", pid
    }'
}
end_family() {
  members=$(family)
  kill -TERM -- "-$leader" $members
  local deadline=$((SECONDS + 3))
  while [ -n "$members" ] && ((SECONDS < deadline)); do sleep 0.1; members=$(family); done
  kill -KILL -- "-$leader" $members
} 2>/dev/null`;

/**
 * The job may outlive enzo-test, so its script enforces the time limit, ends its ranks, and writes
 * a receipt file. So none of that depends on the scheduler's accounting.
 */
export function jobScript(machine: Machine, task: Task, name: string): string {
  const { script, claim, logged, receipt } = filesOf(name);
  const onNode = machine.launcher === 'aprun' ? 'aprun -q -n 1 ' : '';
  const { limitSeconds } = task;
  return `#!/bin/bash
${(task.directives ?? []).join('\n')}
folder=${shellWord(task.folder)}

# A shared file system may be slow to show the folder. If it never does, the job was withdrawn.
for ((tries = 0; tries < 30; tries++)); do [ -e "$folder/${script}" ] && break; sleep 1; done
cd "$folder" && [ -e ${script} ] || exit 1
mkdir ${claim} || exit 1

${END_FAMILY}

processor=$(${onNode}${shellCommand(['sh', '-c', PRINT_PROCESSOR])})
libc=$(${onNode}getconf GNU_LIBC_VERSION 2>/dev/null)
exec 3> >(
  trap '' TERM
  { head -c ${LOG_BYTES.head}; tail -c ${LOG_BYTES.tail}; } >${LOG_FILE}
  : >${logged}
)

# Jobs that share a node must not share mpirun's session folder.
session=$(mktemp -d "\${TMPDIR:-/tmp}/enzo-mpi-XXXXXX")

how=exited
trap 'how=stopped' TERM
trap 'how=overtime' USR1
began=\${EPOCHREALTIME:-$(date +%s)}
set -m
(
export PBS_O_WORKDIR=$folder
${SESSION_FOLDER_VARIABLES.map((name) => `export ${name}=\${${name}:-$session}`).join('\n')}
${setUpScript(machine)}
cd "$folder" && exec ${shellCommand(task.command)}
) >&3 2>&1 3>&- </dev/null &
leader=$!
exec 3>&-
# Second by second, so that time spent suspended does not count.
(
  sleep ${(limitSeconds % 1).toFixed(3)}
  for ((left = ${Math.floor(limitSeconds)}; left > 0; left--)); do sleep 1; kill -0 $$ || exit; done
  kill -USR1 $$
) &
clock=$!
set +m

status=1
[ $how = exited ] && { wait $leader; status=$?; }
ended=\${EPOCHREALTIME:-$(date +%s)}
trap '' USR1
kill -KILL -- "-$clock" 2>/dev/null
end_family
rm -rf "$session"
for ((tries = 0; tries < 100; tries++)); do [ -e ${logged} ] && break; sleep 0.05; done

{
  printf '%s\\n' "how=$how" "status=$status" "began=$began" "ended=$ended" "processor=$processor" "libc=$libc"
  find . -type f ! -path './.*' -exec wc -c {} +
  echo end
} >${receipt}
exit $status
`;
}
