import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-T346UD45.js";
import "./chunk-JQ6QN373.js";
import "./chunk-FWVABGW2.js";
import "./chunk-CVMONT6H.js";
import "./chunk-YHKZ32BB.js";
import "./chunk-OZ77LQLH.js";
import "./chunk-HFT6XJ63.js";
import "./chunk-2QVPAPXF.js";
import "./chunk-DD4Q33N5.js";
import "./chunk-MS2KIVUA.js";
import "./chunk-247DVNWH.js";
import "./chunk-EVF4WG2T.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-Q6S3V5MD.js";
import "./chunk-Q4LV5M2I.js";
import "./chunk-IAQ7FNOB.js";
import "./chunk-GVIVO55M.js";
import "./chunk-HP6QY4HQ.js";
import "./chunk-WXZRPTIW.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-JFIPN4YE.js";
import "./chunk-3FLT4OGH.js";
import "./chunk-DNVH6XDZ.js";
import "./chunk-UIKYGYBT.js";
import "./chunk-YIEW7YAE.js";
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
import "./chunk-SYRUVZDB.js";
import "./chunk-NEGIA2DZ.js";
import "./chunk-SS7JNJZM.js";
import "./chunk-JVAH56UY.js";
import "./chunk-6M2425HN.js";
import "./chunk-HPZOSISA.js";
import "./chunk-REOAIY4A.js";
import "./chunk-ICYAEEOI.js";
import "./chunk-KA5M2RYX.js";
import "./chunk-2LS5ECSO.js";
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
