import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/system/errors.ts
var ExpectedError = class _ExpectedError extends Error {
  problem;
  constructor(message, details = {}) {
    super(message);
    this.problem = { message, ...details };
  }
  static of({ message, ...details }) {
    return new _ExpectedError(message, details);
  }
};
function errorCode(error) {
  const code = error?.code;
  return typeof code === "string" ? code : void 0;
}
function messageOf(error) {
  const message = error?.message;
  return typeof message === "string" ? message : String(error);
}
var FULL_DISK = "Free some space, or choose another disk with --output-dir and --store.";
var NO_ACCESS = "Correct its permissions, or choose another folder.";
var NOT_A_FOLDER = "Move the file or the broken link that is in the way, or choose another folder.";
var DANGLING_LINK = {
  cause: "A folder cannot be made; a link on its way may lead nowhere",
  remedy: "Repair the link, or choose another folder."
};
var SYSTEM_ERRORS = {
  ENOSPC: { cause: "The disk is full", remedy: FULL_DISK },
  EDQUOT: { cause: "The disk quota is used up", remedy: FULL_DISK },
  EACCES: { cause: "Access is denied", remedy: NO_ACCESS },
  EPERM: { cause: "Access is denied", remedy: NO_ACCESS },
  EROFS: { cause: "The file system is read-only", remedy: "Choose a folder that can be written." },
  ELOOP: {
    cause: "A link leads in a circle",
    remedy: "Repair the link, or choose another folder."
  },
  ENAMETOOLONG: {
    cause: "A name is too long for the file system",
    remedy: "Choose a shorter one."
  },
  ENOTDIR: { cause: "A file stands where a folder should", remedy: NOT_A_FOLDER },
  EEXIST: { cause: "A file stands where a folder should", remedy: NOT_A_FOLDER }
};
function expectedProblem(error) {
  if (error instanceof ExpectedError) return error.problem;
  const isDanglingLink = errorCode(error) === "ENOENT" && error.syscall === "mkdir";
  const known = isDanglingLink ? DANGLING_LINK : SYSTEM_ERRORS[errorCode(error) ?? ""];
  if (!known) return void 0;
  return {
    message: `${known.cause} (${messageOf(error)}).`,
    fault: "machine",
    remedy: known.remedy
  };
}
function problemUnlessBug(error) {
  const problem = expectedProblem(error);
  if (problem) return problem;
  throw error;
}
function orProblem(work) {
  return work.catch(problemUnlessBug);
}
function unlessProblem(work) {
  return work.catch((error) => void problemUnlessBug(error));
}
function problemOf(error) {
  return expectedProblem(error) ?? {
    message: `Internal error: ${messageOf(error)}`,
    remedy: "This is a bug in enzo-test. Please report it with the lines shown.",
    log: error instanceof Error ? error.stack : void 0
  };
}

export {
  ExpectedError,
  errorCode,
  messageOf,
  FULL_DISK,
  expectedProblem,
  problemUnlessBug,
  orProblem,
  unlessProblem,
  problemOf
};
