import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  integer,
  matching,
  onOff,
  oneOf,
  text
} from "./chunk-QDJ4T3YQ.js";

// src/request/action-inputs.ts
var DEFAULT_CHECK_NAME = "Enzo tests";
var BUILDS_CHECK_NAME = "Enzo builds";
var statusName = (check) => `${check} verdict`;
var shortLine = (placeholder) => matching(placeholder, /^[^\p{C}]{1,60}$/u, "one line of at most 60 characters");
var ACTION_INPUTS = {
  mode: {
    kind: oneOf("test", "merge", "publish"),
    help: "Run the tests, merge this run's shards or builds, or publish the results of the run that a workflow_run event names",
    byDefault: "test"
  },
  token: {
    kind: text("token"),
    help: "The workflow's token or a GitHub App's, for the check, the comment, artifacts and history",
    byDefault: "the workflow's"
  },
  "check-name": {
    kind: shortLine("name"),
    help: "The name of the check, which also names the comment and the artifacts",
    byDefault: `${DEFAULT_CHECK_NAME}, or ${BUILDS_CHECK_NAME} with build-only`
  },
  label: {
    kind: shortLine("text"),
    help: "Distinguishes the jobs of a matrix; shown in brackets after the name of the check",
    byDefault: "the matrix's values, without the shard"
  },
  check: { kind: onOff, help: "Post a check", byDefault: "true" },
  status: {
    kind: onOff,
    help: "Also set a commit status, named like the check plus the word verdict; it is the safer one to require",
    byDefault: "false"
  },
  comment: { kind: onOff, help: "Keep one comment on the pull request", byDefault: "true" },
  bisect: {
    kind: onOff,
    help: "After a red run, find which of the change's commits broke the tests; the verdict stays as it is",
    byDefault: "false"
  },
  "retention-days": {
    kind: integer(1, 400),
    help: "How long this run's report and answers are kept; gold is kept as long as the repository allows",
    byDefault: "the repository's setting"
  }
};
function inputVariable(name) {
  return `ENZO_TEST_INPUT_${name.toUpperCase().replaceAll("-", "_")}`;
}
var STEP_VARIABLES = {
  actionPath: "ENZO_TEST_INPUT__ACTION_PATH",
  matrix: "ENZO_TEST_INPUT__MATRIX",
  jobFolder: "ENZO_TEST_INPUT__JOB_FOLDER",
  outcome: "ENZO_TEST_INPUT__OUTCOME"
};

export {
  DEFAULT_CHECK_NAME,
  BUILDS_CHECK_NAME,
  statusName,
  ACTION_INPUTS,
  inputVariable,
  STEP_VARIABLES
};
