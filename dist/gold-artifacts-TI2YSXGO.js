import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  GOLD_PREFIX,
  goldArtifactPlace,
  goldName,
  trustedArtifacts
} from "./chunk-FUA4DJYX.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-J5N57AH7.js";
import "./chunk-LQK3ML4U.js";
export {
  GOLD_PREFIX,
  goldArtifactPlace,
  goldName,
  trustedArtifacts
};
