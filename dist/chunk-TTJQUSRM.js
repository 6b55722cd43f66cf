import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  describeScripts,
  pythonProblem
} from "./chunk-JUNUHOQD.js";
import {
  EXIT,
  say
} from "./chunk-7BIHKXCU.js";
import {
  printable
} from "./chunk-2LS5ECSO.js";
import {
  orProblem
} from "./chunk-QVNYQHTX.js";

// src/cli/doctor/scripts.ts
async function reviewScripts(tests, settings) {
  const findings = [];
  const needingPython = [];
  for (const test of tests) {
    const described = await orProblem(describeScripts(test, settings["all-scripts"]));
    if ("message" in described) continue;
    const subject = test.id;
    findings.push(
      ...described.warnings.map((detail2) => ({ subject, state: "limited", detail: detail2 }))
    );
    for (const { file, language } of described.toRun) {
      if (language === "Python") needingPython.push(`${subject}/${file}`);
      if (language) continue;
      findings.push({
        subject,
        state: "lacking",
        detail: `its script ${file} cannot be run`,
        remedy: "Name a .js, .mjs or .py file."
      });
    }
  }
  const problem = needingPython.length > 0 ? await pythonProblem(settings.python) : void 0;
  if (!problem) return findings;
  const detail = `${problem.message} It is needed by ${needingPython.join(", ")}.`;
  return [...findings, { subject: "Python", state: "limited", detail, remedy: problem.remedy }];
}

// src/cli/health-checks.ts
function showHealthChecks(findings, labels, conclusions) {
  for (const { state, subject, detail, remedy } of findings) {
    say(
      printable(
        `${labels[state].padEnd(8)} ${subject}: ${detail}${remedy ? `
         ${remedy}` : ""}`
      )
    );
  }
  const worst = ["lacking", "limited"].find(
    (state) => findings.some((finding) => finding.state === state)
  );
  say(`${findings.length > 0 ? "\n" : ""}${conclusions[worst ?? "ok"]}`);
  return worst === "lacking" ? EXIT.fail : EXIT.pass;
}

export {
  reviewScripts,
  showHealthChecks
};
