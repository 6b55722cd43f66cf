import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  ACCESS_MODES,
  Attribute,
  BrokenSoftLink,
  Dataset,
  DatasetRegion,
  Datatype,
  ExternalLink,
  FS,
  File,
  Group,
  LIBVER_BOUNDS_MAP,
  Module,
  Reference,
  RegionReference,
  convertToLibverString,
  dtype_to_metadata,
  guess_metadata,
  h5wasm,
  ready
} from "./chunk-M3C3L27B.js";
import "./chunk-LQK3ML4U.js";
export {
  ACCESS_MODES,
  Attribute,
  BrokenSoftLink,
  Dataset,
  DatasetRegion,
  Datatype,
  ExternalLink,
  FS,
  File,
  Group,
  LIBVER_BOUNDS_MAP,
  Module,
  Reference,
  RegionReference,
  convertToLibverString,
  dtype_to_metadata,
  guess_metadata,
  h5wasm,
  ready
};
