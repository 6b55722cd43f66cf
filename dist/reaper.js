import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  endFamily
} from "./chunk-TUGYAPEI.js";
import "./chunk-C5VEO4UG.js";
import "./chunk-YMNML3MK.js";
import "./chunk-XZHFR6LY.js";
import "./chunk-AATSHCUI.js";
import "./chunk-LQK3ML4U.js";

// src/system/reaper.ts
await Promise.all(process.argv.slice(2).map((leader) => endFamily(Number(leader), 0)));
