import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-MHHBSTKY.js";
import "./chunk-52SO2CQ7.js";
import "./chunk-MRXKIUZ7.js";
import "./chunk-6F5YXAPJ.js";
import "./chunk-MMJ6JHSW.js";
import "./chunk-L5SNLCBA.js";
import "./chunk-SD7L4ZCG.js";
import "./chunk-RHDVZ2XA.js";
import "./chunk-GHIIAPKB.js";
import "./chunk-WKFICSHJ.js";
import "./chunk-TRMKAETW.js";
import "./chunk-FJUDU7FV.js";
import "./chunk-Z2LUHZEH.js";
import "./chunk-BSGU5Z2R.js";
import "./chunk-DDI2NE5P.js";
import "./chunk-6RJLHZSC.js";
import "./chunk-UD74LKV3.js";
import "./chunk-KKVMY2XR.js";
import "./chunk-QRLL5YVO.js";
import "./chunk-KIEN666O.js";
import "./chunk-ZZZHCYXH.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-SXKEVHEL.js";
import "./chunk-LVHRROGX.js";
import "./chunk-SW4QSNOJ.js";
import "./chunk-4S5B6YHF.js";
import "./chunk-MF4GUJIR.js";
import "./chunk-6EZLL2R4.js";
import "./chunk-T35DV46V.js";
import "./chunk-62AYHMXS.js";
import "./chunk-LZB3SYMF.js";
import "./chunk-S3FSXF2K.js";
import "./chunk-P7L62ND6.js";
import "./chunk-Y4HBTNVH.js";
import "./chunk-XRV4OMKU.js";
import "./chunk-MCOT5QW5.js";
import "./chunk-4JXMFGH5.js";
import "./chunk-ELHIO44Z.js";
import "./chunk-ROO37Y6L.js";
import "./chunk-CJWUIHY7.js";
import "./chunk-6TR54QX5.js";
import "./chunk-A5AHMDNI.js";
import "./chunk-WQG6DD3V.js";
import "./chunk-ROURBLZV.js";
import "./chunk-QDJ4T3YQ.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-EHKDHENF.js";
import "./chunk-IXUSC5PU.js";
import "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
