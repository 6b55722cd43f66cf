import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  domainSchema,
  meaningSchema
} from "./chunk-4JXMFGH5.js";
import {
  isPerMass,
  mayBePositive
} from "./chunk-I2XKTHP6.js";
import {
  AXES,
  StatisticsTally,
  cellAt,
  cellValues,
  fieldSchema,
  finite,
  forEachRow,
  idFieldOf,
  isOnMesh,
  levelFree,
  particleMasses,
  perCell,
  product,
  statisticsSchema
} from "./chunk-EHKDHENF.js";
import {
  array,
  number,
  object,
  record,
  string,
  tuple
} from "./chunk-QVNYQHTX.js";

// src/compare/dataset/placed-digest.ts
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

// src/compare/dataset/signature.ts
var { floor: floor2, imul: imul2, log } = Math;
var { isFinite } = Number;
var signatureSchema = object({
  /**
   * The domain is cut into tiles, which are assigned at random to groups, and so are particles. This
   * is each group's part of the field's mean. No mirror, turn or shift maps the groups onto themselves.
   */
  groups: array(number()),
  /** How many leaf cells or particles are below zero. */
  negative: number(),
  /** Of a field that may be positive: the mean logarithm of its positive values in each of some blocks. */
  logarithms: array(number().nullable()).optional(),
  leastPositive: number().optional()
});
var GROUPS = 16;
var [TILE_CUTS, BLOCK_CUTS] = [9, 4];
function groupOf(number2) {
  const mixed = imul2(number2 ^ number2 >>> 16, 2246822507);
  return imul2(mixed ^ mixed >>> 13, 3266489909) >>> 28;
}
function partsAfter(cuts, cells) {
  const parts = [1, 1, 1];
  for (let cut = 0; cut < cuts; cut++) {
    const sides = AXES.map((axis) => cells[axis] / parts[axis]);
    const longest = sides.indexOf(Math.max(...sides));
    if (sides[longest] > 1) parts[longest] *= 2;
  }
  return parts;
}
var Placing = class {
  groups;
  blocks;
  share;
  constructor(mesh, patch) {
    const { cells } = mesh.domain;
    const by = mesh.refinement(patch.level);
    const numbered = (cuts, label) => {
      const parts = partsAfter(cuts, cells);
      const partOf = (axis, cell) => floor2((floor2(cell / by[axis]) + 0.5) * parts[axis] / cells[axis]);
      const [width, height, depth] = patch.size;
      const alongX = Array.from({ length: width }, (_, x) => partOf(0, patch.start[0] + x));
      const labels = new Uint8Array(width * height * depth);
      let at = 0;
      forEachRow(patch, (y, z) => {
        const row = parts[0] * (partOf(1, y) + parts[1] * partOf(2, z));
        for (const part of alongX) labels[at++] = label(row + part);
      });
      return labels;
    };
    this.groups = numbered(TILE_CUTS, groupOf);
    this.blocks = numbered(BLOCK_CUTS, (block) => block);
    this.share = mesh.cellShare(patch.level);
  }
};
var SignatureTally = class {
  constructor(hasLogarithms) {
    this.hasLogarithms = hasLogarithms;
  }
  hasLogarithms;
  sums = new Float64Array(GROUPS);
  logarithms = new Float64Array(2 ** BLOCK_CUTS);
  positiveShares = new Float64Array(2 ** BLOCK_CUTS);
  weight = 0;
  negative = 0;
  leastPositive = Infinity;
  addCells(values, covered, placing) {
    const { sums } = this;
    const { groups, share } = placing;
    let [count, negative] = [0, 0];
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (covered[at] !== 0 || !isFinite(value)) continue;
      sums[groups[at]] += value * share;
      count++;
      if (value < 0) negative++;
    }
    this.weight += count * share;
    this.negative += negative;
    if (this.hasLogarithms) this.addLogarithms(values, covered, placing);
  }
  addParticles(values, ids) {
    const width = values.length / ids.length;
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (!isFinite(value)) continue;
      this.sums[groupOf(ids[floor2(at / width)])] += value;
      this.weight++;
      if (value < 0) this.negative++;
    }
  }
  signature() {
    const { weight, negative, leastPositive, positiveShares } = this;
    const groups = [...this.sums].map((sum) => weight > 0 ? finite(sum / weight) : 0);
    if (leastPositive === Infinity) return { groups, negative };
    const logarithms = [...positiveShares].map(
      (share, block) => share > 0 ? this.logarithms[block] / share : null
    );
    return { groups, negative, logarithms, leastPositive };
  }
  addLogarithms(values, covered, placing) {
    const { logarithms, positiveShares } = this;
    const { blocks, share } = placing;
    let [least, last, logarithm] = [this.leastPositive, 1, 0];
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (!(value > 0 && value < Infinity) || covered[at] !== 0) continue;
      if (value !== last) logarithm = log(last = value);
      if (value < least) least = value;
      logarithms[blocks[at]] += logarithm * share;
      positiveShares[blocks[at]] += share;
    }
    this.leastPositive = least;
  }
};

// src/compare/dataset/summary.ts
var fieldSummarySchema = object({
  ...fieldSchema.shape,
  ...statisticsSchema.shape,
  /** Of every active cell or particle. */
  digest: string(),
  /** A checkpoint's arrays have none, and neither have answers from before it was kept. */
  signature: signatureSchema.optional(),
  /** Of a velocity, an energy or a metallicity: the mean of its product with the mass, and of that's magnitude. */
  massWeighted: tuple([number(), number()]).optional(),
  /** In words, where the first NaN or infinity lies. */
  firstNonFinite: string().optional()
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
  fields: array(fieldSummarySchema),
  meaning: meaningSchema.optional()
});
function summarize(output) {
  const { mesh } = output;
  const gatherers = new Map(
    [...output.fields].map(([name, field]) => [
      name,
      {
        field,
        tally: new StatisticsTally(),
        digest: new PlacedDigest(),
        signature: new SignatureTally(mayBePositive(field)),
        weighted: isPerMass(field) ? new StatisticsTally() : void 0
      }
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
    fields: [...gatherers.values()].map(({ field, tally, digest, signature, weighted, firstNonFinite }) => ({
      ...field,
      ...tally.statistics(),
      digest: digest.toString(),
      ...field.kind !== "restart" && { signature: signature.signature() },
      ...weighted && { massWeighted: meansOf(weighted.statistics()) },
      ...firstNonFinite && { firstNonFinite }
    })).sort((a, b) => a.name < b.name ? -1 : 1),
    meaning: output.meaning()
  };
}
var meansOf = ({ volumeMean, meanMagnitude }) => [
  volumeMean,
  meanMagnitude
];
function timesMass(values, masses) {
  const products = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) products[at] = values[at] * masses[at];
  return products;
}
var isNotFinite = (value) => !Number.isFinite(value);
function placeOfCell({ mesh }, patch, at) {
  const position = mesh.centre(patch.level, cellAt(patch, at));
  return `at (${position.map((x) => Number(x.toPrecision(6))).join(", ")}) on level ${patch.level}`;
}
function gatherPatch(output, patch, gatherers) {
  if (gatherers.length === 0) return;
  const covered = output.mesh.covered(patch.level, patch);
  const across = output.mesh.across(patch.level);
  const placing = new Placing(output.mesh, patch);
  let density;
  for (const gatherer of gatherers) {
    const { field, tally, digest, signature, weighted } = gatherer;
    const numbers = output.exactlyOnPatch(patch, field);
    perCell(numbers?.values, patch, field).forEach((values, side) => {
      tally.addCells(values, covered, patch, across);
      signature.addCells(values, covered, placing);
      weighted?.addCells(
        timesMass(values, density ??= cellValues(output, patch, "Density")),
        covered,
        patch,
        across
      );
      if (tally.nonFinite > 0)
        gatherer.firstNonFinite ??= placeOfCell(output, patch, values.findIndex(isNotFinite));
      digest.addCells(values, patch, [patch.level, side]);
    });
    if (!numbers?.remainders) continue;
    perCell(numbers.remainders, patch, field).forEach((remainders, side) => {
      digest.addCells(remainders, patch, [patch.level, side, 1]);
    });
  }
}
function gatherLists(output, grid, gatherers, particles) {
  let masses;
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
    const gatherer = gatherers.get(field.name);
    const { tally, digest, signature, weighted } = gatherer;
    const { values, remainders } = output.exactlyInGrid(grid, field);
    const ids = field.kind === "particle" ? idsOf(field) : void 0;
    const comparable = levelFree(values, field.name, output.mesh, grid);
    tally.addList(comparable, ids);
    if (ids) signature.addParticles(comparable, ids);
    weighted?.addList(timesMass(values, masses ??= particleMasses(output, grid)));
    if (ids && tally.nonFinite > 0)
      gatherer.firstNonFinite ??= `of particle ${ids[Math.floor(comparable.findIndex(isNotFinite) / field.width)]}`;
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
