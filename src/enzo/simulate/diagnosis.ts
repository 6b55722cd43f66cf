import { constants } from 'node:os';
import { FULL_DISK, type Fault, type Problem } from '../../system/errors.js';
import type { Exit } from '../../system/long-command.js';

/** Follows the name of a program that was to make the initial conditions, in the log. */
export const STEP_FAILED = 'exited with status';

const [SHOWN_LINES, SHOWN_SIGNAL_LINES, SHOWN_FRAMES] = [25, 4, 12];
/** What Enzo prints when it refuses to go on: its message, and its place in the source. */
const FATAL_ERROR = /Caught fatal exception:\s*'([^]{0,2000}?)\s*'\s*at (\S+)/;
const FORTRAN_ERROR = /^=== ENZO ERROR === +(\S+): (\d+)/m;
const FRAME = /^(BT symbol:|\[[^\]]+\] \[ ?\d+\] |#\d+ +0x|\S+\[0x\w+\]$)/;
const SIGNAL = /\] (Signal|Failing at address)|exited on signal|received signal SIG/;
const FILLER = /^(Backtrace:|\s*$)/;

/** Enzo also reports optional files that it could not open, so only its last words count. */
const LINES_BEFORE_THE_END = 6;

interface UsualCause {
  readonly sign: RegExp;
  /** Absent where Enzo's own message says it. */
  readonly cause?: string;
  readonly fault?: Fault;
  readonly remedy: string;
}

const DISK_IS_FULL: UsualCause = {
  sign: /No space left on device|Disk quota exceeded/,
  cause: 'The disk is full.',
  fault: 'machine',
  remedy: FULL_DISK,
};

const OUT_OF_MEMORY: UsualCause = {
  sign: /std::bad_alloc|Cannot allocate memory|out[ -]of[ -]memory|oom[-_]kill/i,
  cause: 'It ran out of memory.',
  remedy:
    'Lower jrun, or give the job more memory. If gold has enough, this change needs more memory than gold.',
};

/** Looked for anywhere in the end of the log, first match first. */
const CAUSES_AROUND_ENZO: readonly UsualCause[] = [
  DISK_IS_FULL,
  OUT_OF_MEMORY,
  {
    sign: /error while loading shared libraries.*|dyld.*Library not loaded.*/,
    cause: 'A library that it was linked with is not found.',
    fault: 'machine',
    remedy: "Put the library's folder on LD_LIBRARY_PATH, or load its module in the machine file.",
  },
  {
    sign: /attempt to run as root|not enough slots available|unable to (launch|find the specified executable)|mpi(run|exec) was unable|No network interfaces were found|orte_init fail|MPI_Init(_thread)? .*(fail|error)|error occurred in MPI_Init|srun: error: Unable|(mpirun|mpiexec|aprun|ibrun|srun): (command )?not found/i,
    cause: 'The MPI launcher refused to start it.',
    fault: 'machine',
    remedy:
      'Choose the machine that suits this computer, or build with use-mpi-no and run with the machine local_nompi.',
  },
];

const CAUSES_IN_ENZO: readonly UsualCause[] = [
  {
    sign: /(without|compiled? with|not (compiled|built) with) grackle|grackle-yes|grackle-no/i,
    fault: 'settings',
    remedy: 'Build with make-settings grackle-yes, or skip such tests with without: grackle.',
  },
  {
    sign: /without HYPRE/i,
    fault: 'settings',
    remedy: 'Build with make-settings hypre-yes, or skip such tests with without: hypre.',
  },
  {
    sign: /(open|creat)\w* .*(output|for writing)|(error|failed|unable|cannot) .*(writ|creat)\w* .*(file|director)/i,
    remedy:
      'Enzo could not write a file. See that the folders in its parameters, such as GlobalDir, exist and may be written.',
  },
  {
    sign: /(error|failed|unable|cannot|can't|could ?not|couldn't) (to |while |in )?(open|find)\w* .*|No such file.*|file .*(not found|does not exist)|unable to open file/i,
    remedy:
      "An input file seems to be missing. Put it in the test's folder; `enzo-test doctor` lists the files that tests name.",
  },
];

export function endOfLog(log: string, count = SHOWN_LINES): string {
  const lines = log.split('\n').filter((line) => !FRAME.test(line) && !FILLER.test(line));
  return lines
    .slice(-count)
    .map((line) => line.slice(0, 300))
    .join('\n');
}

/** The remark comes last, as reports cut a long excerpt at its start. */
export function namingLog(problem: Problem, file: string): Problem {
  return {
    ...problem,
    log: `${problem.log}\n[This excerpt is cut. The whole log is ${file}]`.trim(),
  };
}

/** Enzo's last words, and then the signal and the top of the first backtrace. */
function crashExcerpt(ownLog: string, rest: string): string {
  const lines = rest.split('\n').map((line) => line.slice(0, 300));
  const start = lines.findIndex((line) => FRAME.test(line));
  const end = lines.findIndex((line, at) => at > start && !FRAME.test(line));
  const frames = start < 0 ? [] : lines.slice(start, end < 0 ? undefined : end);
  const signals = lines.filter((line) => SIGNAL.test(line)).slice(0, SHOWN_SIGNAL_LINES);
  const own = endOfLog(ownLog);
  return [
    own,
    ...signals.filter((line) => !own.includes(line)),
    ...frames.slice(0, SHOWN_FRAMES),
  ].join('\n');
}

/** Under a launcher of another MPI, each rank takes itself for the only one, and they all finish. */
export function diagnoseSeparateCopies(startOfLog: string): Problem | undefined {
  const copies = startOfLog.match(/^MPI_Init: NumberOfProcessors = 1$/gm)?.length ?? 0;
  if (copies < 2) return undefined;
  return {
    message: `The launcher started ${copies} separate copies of Enzo, and not one run on several ranks.`,
    fault: 'machine',
    remedy: 'Use the launcher of the MPI that Enzo was built with; srun may need --mpi=pmix.',
  };
}

export function diagnoseTimeOut(log: string, seconds: number): Problem {
  return {
    message: `Timed out after ${Number(seconds.toPrecision(3))} s.`,
    remedy:
      "The time limit depends on the test's max_time_minutes and on gold's run time. If the log shows that it was still making progress, raise time-multiplier, or declare that the change slows it.",
    log: endOfLog(log),
  };
}

export function diagnoseNanFlood(log: string, seconds: number): Problem {
  return {
    message: `Stopped after ${Number(seconds.toPrecision(3))} s, as it was overdue and had printed NaN thousands of times.`,
    remedy: 'The first NaN in the log shows where to look.',
    log: endOfLog(log),
  };
}

/** Why a run ended without finishing: Enzo's fatal message, or the signal, and the usual remedy. */
export function diagnoseCrash(log: string, exit: Exit, diskIsFull = false): Problem {
  const step = new RegExp(`\\b(inits|ring) ${STEP_FAILED} \\d+$`).exec(log.trimEnd());
  if (step) {
    const message = `The initial conditions could not be made: ${step[0]}.`;
    return { message, fault: diskIsFull ? 'machine' : undefined, log: endOfLog(log) };
  }
  const fatal = fatalErrorOf(log);
  const signal = signalOf(log, exit);
  const ownLog = ownPartOf(log);
  const lastWords = endOfLog(ownLog, LINES_BEFORE_THE_END);

  const usual =
    (diskIsFull ? DISK_IS_FULL : undefined) ??
    CAUSES_AROUND_ENZO.find(({ sign }) => sign.test(endOfLog(log, 100))) ??
    CAUSES_IN_ENZO.find(({ sign }) => (fatal?.message || !signal) && sign.test(lastWords));
  const what = fatal
    ? `Enzo stopped at ${fatal.file}:${fatal.line}${fatal.message ? `: ${fatal.message}` : ', with an error in its Fortran code.'}`
    : describeExit(ownLog, exit, signal);
  const killed = /SIGKILL|Killed/.test(signal ?? '')
    ? `Nothing in Enzo sends that signal; most often the system ran out of memory. ${OUT_OF_MEMORY.remedy}`
    : undefined;
  // Enzo's own word for this is only "IO Problem".
  const unopened = usual && /name = '([^'\n]+)', errno = 2,/.exec(lastWords)?.[1];
  const cause = usual?.cause ?? (unopened && `The file ${unopened} is missing.`);
  return {
    message: cause ? `${cause} ${what}` : what,
    fault: usual?.fault,
    remedy: usual?.remedy ?? killed,
    log: crashExcerpt(ownLog, log.slice(ownLog.length < log.length ? ownLog.length : 0)),
  };
}

export function fatalErrorOf(
  log: string,
): { file: string; line: number; message?: string } | undefined {
  const [, words, place] = FATAL_ERROR.exec(log) ?? [];
  const [file, line] = place?.split(':') ?? FORTRAN_ERROR.exec(log)?.slice(1) ?? [];
  const message = words?.trim().replace(/\s+/g, ' ');
  return file ? { file, line: parseInt(line ?? '') || 0, message } : undefined;
}

/** What the MPI library prints after Enzo's last words is the same for every crash. */
export function ownPartOf(log: string): string {
  const fatal = FATAL_ERROR.exec(log);
  const end = fatal
    ? fatal.index + fatal[0].length
    : log.search(/^.*(\*\*\* Process received signal|MPI_ABORT was invoked)/m);
  return end > 0 ? log.slice(0, end) : log;
}

function describeExit(log: string, { code }: Exit, signal: string | undefined): string {
  if (signal) return `Enzo was ended by a signal: ${signal}.`;
  if (code === 0) return 'Enzo exited with status 0 but wrote no RunFinished.';
  return `Enzo exited with status ${code}, after: ${lastLine(log) ?? '(no output)'}`;
}

export function signalOf(log: string, { code, signal }: Exit): string | undefined {
  const byLauncher = /exited on signal (\d+) \((.+?)\)/.exec(log);
  // Shells and launchers pass a signal on as 128 and its number.
  const byStatus = Object.entries(constants.signals).find(
    ([, number]) => number + 128 === code,
  )?.[0];
  return (
    /\] Signal: (.+ \(\d+\))/.exec(log)?.[1] ??
    (byLauncher ? `${byLauncher[2]} (${byLauncher[1]})` : (signal ?? byStatus))
  );
}

/** The last line with words in it, apart from mpirun's notices: between two rules, or under a tag. */
export function lastLine(log: string): string | undefined {
  const own = endOfLog(log).replace(/^-{70,}\n[^]*?^-{70,}$/gm, '');
  return own
    .split('\n')
    .findLast((line) => /\w/.test(line) && !/^\[(warn|[\w.-]+:\d+)\] /.test(line))
    ?.trim();
}
