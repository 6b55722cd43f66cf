import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  endFamily
} from "./chunk-ZKF5UGWW.js";
import "./chunk-34MHXQD5.js";
import "./chunk-YMNML3MK.js";
import "./chunk-GOPPQXR3.js";
import "./chunk-LQK3ML4U.js";

// src/system/reaper.ts
await Promise.all(process.argv.slice(2).map((leader) => endFamily(Number(leader), 0)));
