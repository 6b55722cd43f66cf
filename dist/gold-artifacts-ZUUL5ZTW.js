import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  GOLD_PREFIX,
  goldArtifactPlace,
  goldName,
  trustedArtifacts
} from "./chunk-3TPTU3UH.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-5AF2TWHT.js";
import "./chunk-U4TL3IR4.js";
import "./chunk-LQK3ML4U.js";
export {
  GOLD_PREFIX,
  goldArtifactPlace,
  goldName,
  trustedArtifacts
};
