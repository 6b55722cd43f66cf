import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  endFamily
} from "./chunk-SKAV4SOS.js";
import "./chunk-DB3QEE2G.js";
import "./chunk-YMNML3MK.js";
import "./chunk-6P4OKNTM.js";
import "./chunk-QOAEBVSM.js";
import "./chunk-LQK3ML4U.js";

// src/system/reaper.ts
await Promise.all(process.argv.slice(2).map((leader) => endFamily(Number(leader), 0)));
