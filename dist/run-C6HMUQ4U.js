import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-RGGOM5A3.js";
import "./chunk-BNCQTJFA.js";
import "./chunk-3CMWRLWT.js";
import "./chunk-W7EZL6OZ.js";
import "./chunk-HL4XTMW6.js";
import "./chunk-KHNQ56NO.js";
import "./chunk-LCHRZMLP.js";
import "./chunk-DWBIMUZ7.js";
import "./chunk-2VLLLBMG.js";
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
import "./chunk-6ED3GHI3.js";
import "./chunk-YHYFUM6B.js";
import "./chunk-37X5PJXF.js";
import "./chunk-EXKYOA42.js";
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
