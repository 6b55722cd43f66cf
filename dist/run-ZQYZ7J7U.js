import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-SKLCZGQL.js";
import "./chunk-I5FSHYU4.js";
import "./chunk-4YF4M4FE.js";
import "./chunk-W7EZL6OZ.js";
import "./chunk-HL4XTMW6.js";
import "./chunk-TLOM4575.js";
import "./chunk-K2WPBCLM.js";
import "./chunk-DWBIMUZ7.js";
import "./chunk-D3MDP62T.js";
import "./chunk-G324EAAY.js";
import "./chunk-PQIFZ2NC.js";
import "./chunk-EVF4WG2T.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-KRUWBBNC.js";
import "./chunk-MGHITAUH.js";
import "./chunk-IAQ7FNOB.js";
import "./chunk-GVIVO55M.js";
import "./chunk-VRPBZ4KD.js";
import "./chunk-FPE77CFO.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-NCLGJPFO.js";
import "./chunk-ZCYKVZXC.js";
import "./chunk-TJRFBKBW.js";
import "./chunk-D4WPVUVO.js";
import "./chunk-EJ7MGEYU.js";
import "./chunk-QRTFJATB.js";
import "./chunk-GFRBDT7M.js";
import "./chunk-EU4J267R.js";
import "./chunk-H4WRZYGP.js";
import "./chunk-HN44HFYL.js";
import "./chunk-ZWZ5XLZT.js";
import "./chunk-OFWSJC3Z.js";
import "./chunk-62AYHMXS.js";
import "./chunk-PITIE5IZ.js";
import "./chunk-JUQ6IWAQ.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-MKNL6P7B.js";
import "./chunk-ZJAOK46I.js";
import "./chunk-ZZR3Z77C.js";
import "./chunk-O5RK6G27.js";
import "./chunk-MX3UAASB.js";
import "./chunk-ZS2PZTHV.js";
import "./chunk-JNMOHNTI.js";
import "./chunk-WAISAVS2.js";
import "./chunk-56WQ2BLI.js";
import "./chunk-VWYEATEH.js";
import "./chunk-MH33YXUT.js";
import "./chunk-F6B6KLON.js";
import "./chunk-YWGKOAS3.js";
import "./chunk-6CW7VUUS.js";
import "./chunk-6BFVZCNI.js";
import "./chunk-4ADW5RCO.js";
import "./chunk-V44LFWKA.js";
import "./chunk-YMNML3MK.js";
import "./chunk-LHBHNTYO.js";
import "./chunk-IBIGQ26G.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-3BIIXNUH.js";
import "./chunk-GOPPQXR3.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
