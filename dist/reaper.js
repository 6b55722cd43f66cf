import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  endFamily
} from "./chunk-SW4QSNOJ.js";
import "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";

// src/system/reaper.ts
await Promise.all(process.argv.slice(2).map((leader) => endFamily(Number(leader), 0)));
