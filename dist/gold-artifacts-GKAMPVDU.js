import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  GOLD_PREFIX,
  goldArtifactCache,
  goldName,
  trustedArtifacts
} from "./chunk-ERNIGM4V.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-PNJ2FCIM.js";
import "./chunk-GOPPQXR3.js";
import "./chunk-LQK3ML4U.js";
export {
  GOLD_PREFIX,
  goldArtifactCache,
  goldName,
  trustedArtifacts
};
