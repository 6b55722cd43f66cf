import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  endFamily
} from "./chunk-RBYJS4EI.js";
import "./chunk-B2H2BR6A.js";
import "./chunk-YMNML3MK.js";
import "./chunk-4AOM5BNM.js";
import "./chunk-LQK3ML4U.js";

// src/system/reaper.ts
await Promise.all(process.argv.slice(2).map((leader) => endFamily(Number(leader), 0)));
