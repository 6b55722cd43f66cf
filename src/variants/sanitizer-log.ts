import path from 'node:path';

/** An address in enzo.exe, or undefined for a frame in a shared library. */
export type StackFrame = string | undefined;

export interface MemoryError {
  /** Such as `heap-buffer-overflow (write)`. */
  readonly kind: string;
  /** Innermost first. */
  readonly frames: readonly StackFrame[];
}

export interface Leak {
  readonly bytes: number;
  /** The caller of `new` or `malloc`. */
  readonly caller: StackFrame;
}

export interface SanitizerLog {
  readonly errors: MemoryError[];
  /** Absent where the leak check itself failed. */
  readonly leaks?: Leak[];
}

const FRAME = /^ *#\d+ 0x\w+ +\((.*)\+(0x\w+)\)/gm;

/** Reads what AddressSanitizer wrote with symbolize=0. */
export function parseSanitizerLog(text: string): SanitizerLog {
  const errors = text
    .split(/ERROR: AddressSanitizer:? /)
    .slice(1)
    .map((report) => {
      const name = /^(?:attempting )?([\w-]+)/.exec(report)?.[1] ?? 'error';
      const access = /^(READ|WRITE) of size|caused by a (READ|WRITE)/m.exec(report);
      const how = (access?.[1] ?? access?.[2])?.toLowerCase();
      return { kind: how ? `${name} (${how})` : name, frames: firstStack(report) };
    });
  if (/LeakSanitizer has encountered a fatal error|detect_leaks is not supported/.test(text))
    return { errors };
  // What a lost block points to is reported too, as an indirect leak.
  const leaks = text
    .split(/^Direct leak of /m)
    .slice(1)
    .map((report) => ({ bytes: parseInt(report), caller: firstStack(report)[1] }));
  return { errors, leaks };
}

function firstStack(report: string): StackFrame[] {
  const stack = /^(?: *#\d+ .*\n)+/m.exec(report)?.[0] ?? '';
  return [...stack.matchAll(FRAME)].map(([, file, address]) =>
    path.basename(file!) === 'enzo.exe' ? address : undefined,
  );
}
