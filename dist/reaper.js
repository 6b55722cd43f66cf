import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  endFamily
} from "./chunk-LL37F2RX.js";
import "./chunk-635H7RPV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-6D5LLONH.js";
import "./chunk-SCU2QFDK.js";
import "./chunk-LQK3ML4U.js";

// src/system/reaper.ts
await Promise.all(process.argv.slice(2).map((leader) => endFamily(Number(leader), 0)));
