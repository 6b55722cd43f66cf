import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  accuracySentences,
  describeProblem,
  describeTest,
  describeVariants,
  driftSentences
} from "./chunk-LNV4JN4D.js";
import {
  isRed,
  isRedVariant
} from "./chunk-IJ7RXSIY.js";
import {
  duration,
  indented,
  printable
} from "./chunk-2LS5ECSO.js";
import {
  groupBy
} from "./chunk-LLZ65BVQ.js";

// src/system/interruption.ts
import { setMaxListeners } from "node:events";
import { isatty } from "node:tty";
var hasTerminal = isatty(1) || isatty(2);
var STOP_SIGNALS = [
  "SIGINT",
  "SIGTERM",
  ...hasTerminal ? ["SIGHUP"] : []
];
function outliveHangUps() {
  if (!hasTerminal) process.on("SIGHUP", () => void 0);
}
async function untilInterrupted(work) {
  const cancellation = new AbortController();
  setMaxListeners(0, cancellation.signal);
  const cancel = () => cancellation.abort();
  for (const name of STOP_SIGNALS) process.on(name, cancel);
  try {
    return await work(cancellation.signal);
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, cancel);
  }
}

// src/report/progress.ts
var LEAST_SHARE_FOR_ESTIMATE = 0.02;
var Progress = class {
  phase;
  steps = 0;
  work = 0;
  running = /* @__PURE__ */ new Set();
  see(event, now) {
    if (event.kind === "phase") {
      this.phase = { ...event, began: now };
      this.steps = this.work = 0;
      this.running.clear();
    } else if (event.kind === "step-started") {
      this.running.add(event.name);
    } else if (event.kind === "step-paused") {
      this.running.delete(event.name);
    } else if (event.kind === "progress") {
      this.running.delete(event.name);
      this.steps++;
      this.work += event.work;
    }
  }
  line(now) {
    if (!this.phase) return "Preparing";
    const { title, steps, work, began } = this.phase;
    const elapsed = (now - began) / 1e3;
    const share = this.work / work;
    const parts = [`${title}: ${Math.min(this.steps, steps)}/${steps} in ${duration(elapsed)}`];
    if (share >= LEAST_SHARE_FOR_ESTIMATE && share < 1)
      parts.push(`about ${duration(elapsed * (1 - share) / share)} left`);
    if (this.running.size > 0)
      parts.push(
        `running ${[...this.running].slice(0, 8).map((id) => id.split("/").pop()).join(" ")}`
      );
    return parts.join(", ");
  }
};

// src/report/log.ts
var LONGEST_SILENCE_MILLISECONDS = 3e4;
function eventText(event, verbose) {
  const text = rawText(event, verbose);
  return text && printable(text);
}
function rawText(event, verbose) {
  switch (event.kind) {
    case "note":
      return event.text;
    case "detail":
      return verbose ? event.text : void 0;
    case "warning":
      return `Warning: ${event.text}`;
    case "phase":
      return `${event.title} (${event.steps} to do)`;
    case "step-started":
    case "step-paused":
    case "progress":
      return void 0;
    case "test-ended":
      return testText(event.result, verbose);
    case "variants-ended":
      return event.results.flatMap((test) => variantsText(test, verbose)).join("\n") || void 0;
    case "blamed":
      return blameText(event.results);
  }
}
function blameText(tests) {
  const adviceOf = ({ fault, remedy, onBase }) => describeProblem({ message: onBase, fault, remedy }).join("\n");
  const groups = [...groupBy(tests, adviceOf)].filter(([advice]) => advice);
  const paragraphs = groups.map(
    ([advice, alike]) => `${alike.map(({ name }) => name).join(", ")}:
${indented(advice)}`
  );
  return paragraphs.join("\n") || void 0;
}
function variantsText(test, verbose) {
  const { variants = [] } = test;
  const red = variants.filter(isRedVariant);
  if (!verbose && red.length === 0) return [];
  const details = [
    ...describeVariants({ ...test, variants: verbose ? variants : red }, { withPassed: true }),
    ...red.flatMap((variant) => describeProblem({ ...variant, message: void 0 }))
  ];
  return [`${test.outcome.padEnd(10)} ${test.id}`, ...details.map((line) => indented(line))];
}
function testText(test, verbose) {
  const time = test.reused ? " (result reused)" : test.seconds > 0 ? ` (${duration(test.seconds)})` : "";
  const details = verbose || isRed(test) ? describeTest(test, { passedChecks: verbose }) : [
    test.message ?? [],
    accuracySentences(test),
    driftSentences(test),
    test.notes ?? []
  ].flat();
  return [
    `${test.outcome.padEnd(10)} ${test.id}${time}`,
    ...details.map((line) => indented(line))
  ].join("\n");
}
function startLog(write, verbose) {
  const progress = new Progress();
  const heartbeat = setInterval(
    () => write(printable(progress.line(Date.now()))),
    LONGEST_SILENCE_MILLISECONDS
  ).unref();
  return {
    listen: (event) => {
      progress.see(event, Date.now());
      const text = eventText(event, verbose);
      if (text === void 0) return;
      write(text);
      heartbeat.refresh();
    },
    stop: () => clearInterval(heartbeat)
  };
}

export {
  Progress,
  eventText,
  startLog,
  STOP_SIGNALS,
  outliveHangUps,
  untilInterrupted
};
