import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  GOLD_PREFIX,
  goldArtifactPlace,
  goldName,
  trustedArtifacts
} from "./chunk-2AJUHAF5.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-YOTRF3Z7.js";
import "./chunk-CWW5IU3Y.js";
import "./chunk-LQK3ML4U.js";
export {
  GOLD_PREFIX,
  goldArtifactPlace,
  goldName,
  trustedArtifacts
};
