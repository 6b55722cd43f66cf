import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  GOLD_PREFIX,
  goldArtifactCache,
  goldName,
  trustedArtifacts
} from "./chunk-VDVGMQY6.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-3BIIXNUH.js";
import "./chunk-GOPPQXR3.js";
import "./chunk-LQK3ML4U.js";
export {
  GOLD_PREFIX,
  goldArtifactCache,
  goldName,
  trustedArtifacts
};
