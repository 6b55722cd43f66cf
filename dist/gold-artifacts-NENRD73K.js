import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  GOLD_PREFIX,
  goldArtifactPlace,
  goldName,
  trustedArtifacts
} from "./chunk-UWDPNXTX.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-XZHFR6LY.js";
import "./chunk-AATSHCUI.js";
import "./chunk-LQK3ML4U.js";
export {
  GOLD_PREFIX,
  goldArtifactPlace,
  goldName,
  trustedArtifacts
};
