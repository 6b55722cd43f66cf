import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  endFamily
} from "./chunk-BA4LMIOS.js";
import "./chunk-C74L2A33.js";
import "./chunk-YMNML3MK.js";
import "./chunk-YOTRF3Z7.js";
import "./chunk-CWW5IU3Y.js";
import "./chunk-LQK3ML4U.js";

// src/system/reaper.ts
await Promise.all(process.argv.slice(2).map((leader) => endFamily(Number(leader), 0)));
