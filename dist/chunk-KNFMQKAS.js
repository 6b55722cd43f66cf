import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  domainSchema
} from "./chunk-W3MAMXCD.js";
import {
  AXES,
  Tally,
  fieldSchema,
  forEachRow,
  idFieldOf,
  isOnMesh,
  levelFree,
  perCell,
  product,
  statisticsSchema
} from "./chunk-QTDPOI3G.js";
import {
  array,
  number,
  object,
  record,
  string
} from "./chunk-3DBFDBGL.js";

// src/dataset/placed-digest.ts
var { floor, imul } = Math;
function mix(word) {
  word = imul(word ^ word >>> 16, 2246822507);
  word = imul(word ^ word >>> 13, 3266489909);
  return word ^ word >>> 16;
}
function fold(key, whole) {
  return mix(mix(key ^ whole) + floor(whole / 2 ** 32));
}
var [SEED_A, SEED_B, STEP] = [608135816, 320440878, 2654435761];
function wordsOf(values) {
  return new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
}
var PlacedDigest = class {
  a = 0;
  b = 0;
  /** `tags` tell apart arrays that share a place, such as those of two levels. */
  addCells(values, box, tags) {
    const words = wordsOf(values);
    const [seedA, seedB] = [tags.reduce(fold, SEED_A), tags.reduce(fold, SEED_B)];
    const first = imul(box.start[0], STEP);
    let from = 0;
    forEachRow(box, (y, z) => {
      const [keyA, keyB] = [fold(fold(seedA, y), z), fold(fold(seedB, z), y)];
      this.addRow(words, from, box.size[0], keyA + first | 0, keyB);
      from += box.size[0];
    });
  }
  addParticles(values, ids, tag) {
    const words = wordsOf(values);
    const width = values.length / ids.length;
    ids.forEach((id, at) => {
      const [keyA, keyB] = [fold(SEED_A + tag, id), fold(SEED_B + tag, id)];
      this.addRow(words, at * width, width, keyA, keyB);
    });
  }
  /** Adds a box's corners with alternating signs, so that those shared by its neighbours cancel. */
  addExtent({ start, size }, level) {
    for (let corner = 0; corner < 8; corner++) {
      const isFar = (axis) => corner >> axis & 1;
      const place = [level, ...AXES.map((axis) => start[axis] + isFar(axis) * size[axis])];
      const sign = (isFar(0) + isFar(1) + isFar(2)) % 2 ? -1 : 1;
      this.a = this.a + sign * place.reduce(fold, SEED_A) | 0;
      this.b = this.b + sign * place.reduce(fold, SEED_B) | 0;
    }
  }
  toString() {
    return [this.a, this.b].map((word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
  }
  addRow(words, from, count, keyA, keyB) {
    let { a, b } = this;
    for (let at = 2 * from; at < 2 * (from + count); at += 2, keyA = keyA + STEP | 0) {
      const low = words[at];
      const high = words[at + 1];
      if ((low | high) === 0) continue;
      const first = mix(low ^ keyA);
      const second = mix((high ^ keyB) + first);
      a = a + mix(first + second) | 0;
      b = b + second | 0;
    }
    this.a = a;
    this.b = b;
  }
};

// src/dataset/summary.ts
var fieldSummarySchema = object({
  ...fieldSchema.shape,
  ...statisticsSchema.shape,
  /** Of every active cell or particle. */
  digest: string()
});
var outputSummarySchema = object({
  name: string(),
  time: number(),
  domain: domainSchema,
  mesh: object({
    /** Of the cells that each level has, however they are cut into grids. */
    digest: string(),
    grids: number(),
    levelCells: array(number()),
    leafCells: number()
  }),
  /** The count of each kind of particle, by the field that identifies them. */
  particles: record(string(), number()),
  fields: array(fieldSummarySchema)
});
function summarize(output) {
  const { mesh } = output;
  const gatherers = new Map(
    [...output.fields].map(([name, field]) => [
      name,
      { field, tally: new Tally(), digest: new PlacedDigest() }
    ])
  );
  const onMesh = [...gatherers.values()].filter(({ field }) => isOnMesh(field));
  for (const patch of mesh.patches) gatherPatch(output, patch, onMesh);
  const extent = new PlacedDigest();
  const particles = {};
  for (const grid of mesh.grids) {
    extent.addExtent(grid, grid.level);
    gatherLists(output, grid, gatherers, particles);
  }
  const children = product(mesh.refinement(1));
  const leafCells = mesh.levelCells.reduce(
    (leaves, cells, level) => leaves + cells - (level > 0 ? Math.round(cells / children) : 0),
    0
  );
  const { levelCells } = mesh;
  return {
    name: output.name,
    time: output.time,
    domain: mesh.domain,
    mesh: { digest: extent.toString(), grids: mesh.grids.length, levelCells, leafCells },
    particles,
    fields: [...gatherers.values()].map(({ field, tally, digest }) => ({
      ...field,
      ...tally.statistics(),
      digest: digest.toString()
    })).sort((a, b) => a.name < b.name ? -1 : 1)
  };
}
function gatherPatch(output, patch, gatherers) {
  if (gatherers.length === 0) return;
  const covered = output.mesh.covered(patch.level, patch);
  const across = output.mesh.across(patch.level);
  for (const { field, tally, digest } of gatherers) {
    const numbers = output.exactlyOnPatch(patch, field);
    perCell(numbers?.values, patch, field).forEach((values, side) => {
      tally.addCells(values, covered, patch, across);
      digest.addCells(values, patch, [patch.level, side]);
    });
    if (!numbers?.remainders) continue;
    perCell(numbers.remainders, patch, field).forEach((remainders, side) => {
      digest.addCells(remainders, patch, [patch.level, side, 1]);
    });
  }
}
function gatherLists(output, grid, gatherers, particles) {
  const idsByField = /* @__PURE__ */ new Map();
  const idsOf = ({ name }) => {
    const idField = idFieldOf(name);
    if (!idsByField.has(idField)) {
      const ids = output.inGrid(grid, output.fields.get(idField));
      idsByField.set(idField, ids);
      particles[idField] = (particles[idField] ?? 0) + ids.length;
    }
    return idsByField.get(idField);
  };
  for (const field of output.fieldsOf(grid).filter((field2) => !isOnMesh(field2))) {
    const { tally, digest } = gatherers.get(field.name);
    const { values, remainders } = output.exactlyInGrid(grid, field);
    const ids = field.kind === "particle" ? idsOf(field) : void 0;
    tally.addList(levelFree(values, field.name, output.mesh, grid), ids);
    (remainders ? [values, remainders] : [values]).forEach((part, tag) => {
      if (ids) return digest.addParticles(part, ids, tag);
      const row = { start: [0, 0, 0], size: [part.length, 1, 1] };
      digest.addCells(part, row, [grid.level, ...grid.start, tag]);
    });
  }
}

export {
  outputSummarySchema,
  summarize
};
