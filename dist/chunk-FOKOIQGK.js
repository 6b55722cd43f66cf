import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/system/package-files.ts
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
function packageFile(...segments) {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (!existsSync(path.join(folder, "machines")) && folder !== path.dirname(folder)) {
    folder = path.dirname(folder);
  }
  return path.join(folder, ...segments);
}

export {
  packageFile
};
