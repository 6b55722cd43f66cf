import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  GOLD_PREFIX,
  goldArtifactPlace,
  goldName,
  trustedArtifacts
} from "./chunk-TJH7NRQ4.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-4AOM5BNM.js";
import "./chunk-LQK3ML4U.js";
export {
  GOLD_PREFIX,
  goldArtifactPlace,
  goldName,
  trustedArtifacts
};
