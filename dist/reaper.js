import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  endFamily
} from "./chunk-PNV6VNZZ.js";
import "./chunk-WJECKGUI.js";
import "./chunk-YMNML3MK.js";
import "./chunk-5AF2TWHT.js";
import "./chunk-U4TL3IR4.js";
import "./chunk-LQK3ML4U.js";

// src/system/reaper.ts
await Promise.all(process.argv.slice(2).map((leader) => endFamily(Number(leader), 0)));
