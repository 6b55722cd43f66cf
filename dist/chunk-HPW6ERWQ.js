import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/system/digest.ts
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
function digestOf(content) {
  return createHash("sha256").update(content).digest("hex");
}
async function digestOfFile(file) {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(file, { highWaterMark: 1 << 20 })) {
    hash.update(chunk);
  }
  return hash.digest("hex");
}
function digestOfValue(value) {
  return digestOf(
    JSON.stringify(
      value,
      (_key, part) => part && typeof part === "object" && !Array.isArray(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => a < b ? -1 : 1)) : part
    )
  );
}

export {
  digestOf,
  digestOfFile,
  digestOfValue
};
