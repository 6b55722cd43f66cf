import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-5KNJ4NVA.js";
import "./chunk-CTD2KH5U.js";
import "./chunk-G24GYH4W.js";
import "./chunk-7EWFFTYM.js";
import "./chunk-ILKIYUB2.js";
import "./chunk-JTAU4C4V.js";
import "./chunk-VC7W7VJ2.js";
import "./chunk-5ACPTJBM.js";
import "./chunk-K2CPMHLT.js";
import "./chunk-5HER4JKN.js";
import "./chunk-LDPVCMVN.js";
import "./chunk-76YFBSFF.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-275NYTMC.js";
import "./chunk-IQSQ73MH.js";
import "./chunk-MFXCFJJG.js";
import "./chunk-5MVVR2U7.js";
import "./chunk-YQKZXA3Q.js";
import "./chunk-ZM6GX3F5.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-CYATIIHM.js";
import "./chunk-ET3MVOPE.js";
import "./chunk-HCM2VX7O.js";
import "./chunk-WXXVNGX3.js";
import "./chunk-2RFWOJTY.js";
import "./chunk-GKKLOTUC.js";
import "./chunk-4F6DB7TI.js";
import "./chunk-62AYHMXS.js";
import "./chunk-6KZTN3QF.js";
import "./chunk-MXRGHZZL.js";
import "./chunk-P4ARTQFO.js";
import "./chunk-C4QSARRM.js";
import "./chunk-LJPSYUN7.js";
import "./chunk-7IQPMJFB.js";
import "./chunk-AMXJGKTF.js";
import "./chunk-ZS4W4AQZ.js";
import "./chunk-LTVLP5SE.js";
import "./chunk-667P5DWU.js";
import "./chunk-WCD2OYHF.js";
import "./chunk-VVR6QRTP.js";
import "./chunk-KFHJMTHP.js";
import "./chunk-VGP2NCTF.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-4YFFGP2Y.js";
import "./chunk-YMNML3MK.js";
import "./chunk-GVPNQ5Y2.js";
import "./chunk-4CIKQ4VE.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-SK6CYDSV.js";
import "./chunk-PNJ2FCIM.js";
import "./chunk-GOPPQXR3.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
