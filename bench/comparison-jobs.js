// The work that measure.js times. It is bundled first, as it imports TypeScript.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import h5wasm from 'h5wasm/node';
import { sampleOutput, writeRun } from '../__tests__/support/enzo-output.js';
import { resultsOf, testResult } from '../__tests__/support/results.js';
import { BUILT_IN_SIDE_FILES } from '../src/enzo/catalog/built-in-checks.js';
import { listOutputs } from '../src/compare/dataset/run-folder.js';
import { writeReports } from '../src/report/files.js';
import { EMPTY_PLAN } from '../src/enzo/catalog/check-plan.js';
import { examine } from '../src/execute/workers/examine.js';

const sideFiles = BUILT_IN_SIDE_FILES.map((name) => ({ name, required: false }));
const plan = { ...EMPTY_PLAN, sideFiles };

const JOBS = {
  /** Five fields with full mantissas, all of them `off` by that share. */
  generate({ folder, cells, boxes, off }) {
    const wave = (number) => (x, y, z) =>
      (1 + off) * (2 + Math.sin(number * x + 7.1 * y + 3.3 * z));
    const names = ['Density', 'TotalEnergy', 'x-velocity', 'y-velocity', 'z-velocity'];
    const fields = Object.fromEntries(names.map((name, index) => [name, wave(index + 1)]));
    writeRun(folder, [sampleOutput({ cells, boxes, fields })]);
  },

  /** One grid of particles whose ids are in no order. */
  generateParticles({ folder, count, off }) {
    const list = (valueAt) => Array.from({ length: count }, (_, at) => valueAt(at));
    const lists = { particle_index: list((at) => (at * 7_654_321) % count) };
    for (const [at, name] of [
      'position_x',
      'position_y',
      'position_z',
      'velocity_x',
      'mass',
    ].entries())
      lists[`particle_${name}`] = list((one) => (1 + off) * (0.5 + 0.4 * Math.sin(one + at)));
    writeRun(folder, [sampleOutput({ cells: [8, 8, 8], boxes: [{ lists }] })]);
  },

  async examine(tasks) {
    let failed = 0;
    for (const task of tasks) {
      const { checks } = await examine({ ...task, plan });
      failed += checks.filter(({ passed }) => !passed).length;
    }
    return { failed };
  },

  async report({ tasks, folder }) {
    const tests = [];
    for (const task of tasks) {
      const found = await examine({ ...task, plan, plotsBeside: folder });
      const outcome = found.checks.every(({ passed }) => passed) ? 'passed' : 'failed';
      tests.push(testResult(task.runFolder, outcome, found));
    }
    await writeReports(resultsOf(tests), folder);
    const red = tests.filter(({ outcome }) => outcome === 'failed').length;
    return { red, bytes: statSync(path.join(folder, 'report.html')).size };
  },

  /** The least that any checker must do: read each dataset with h5wasm, and hash it. */
  hash(runFolders) {
    const outputs = runFolders.flatMap((folder) => listOutputs(folder));
    const hashAll = (entity) => {
      if (entity instanceof h5wasm.Dataset) createHash('sha256').update(entity.value).digest();
      else for (const child of entity.values()) hashAll(child);
    };
    for (const { dump } of outputs) {
      const folder = path.dirname(dump);
      for (const name of readdirSync(folder).filter((file) => /\.cpu\d+$/.test(file))) {
        const file = new h5wasm.File(path.join(folder, name), 'r');
        hashAll(file);
        file.close();
      }
    }
    return { outputs: outputs.length };
  },
};

const task = JSON.parse(readFileSync(0, 'utf8'));
const before = process.cpuUsage();
const result = await JOBS[process.argv[2]](task);
const { user, system } = process.cpuUsage(before);
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
console.log(JSON.stringify({ ...result, seconds: (user + system) / 1e6, megabytes }));
