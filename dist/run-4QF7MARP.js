import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-KBFX7NGW.js";
import "./chunk-2CET4O77.js";
import "./chunk-MZWCRUAR.js";
import "./chunk-APLXRWXV.js";
import "./chunk-K63FH74P.js";
import "./chunk-MKATLUWM.js";
import "./chunk-4GDNJIMU.js";
import "./chunk-XFUDOFVB.js";
import "./chunk-GTLSRCRM.js";
import "./chunk-NS5KYAWL.js";
import "./chunk-UZFCIC6O.js";
import "./chunk-BKTGHZCA.js";
import "./chunk-7HHSUMND.js";
import "./chunk-NRBKT6LA.js";
import "./chunk-CEEGBUO5.js";
import "./chunk-FH64QK3X.js";
import "./chunk-OIPSQCYX.js";
import "./chunk-BX64K6PK.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-4S4AWM5E.js";
import "./chunk-H4IMJVUM.js";
import "./chunk-SW4QSNOJ.js";
import "./chunk-EWXR2FXU.js";
import "./chunk-Q5GLKPGF.js";
import "./chunk-W43XL4EX.js";
import "./chunk-NB4ZZQPB.js";
import "./chunk-62AYHMXS.js";
import "./chunk-YUG5UYTS.js";
import "./chunk-P7L62ND6.js";
import "./chunk-Z4GCMOXR.js";
import "./chunk-V7AOOS6G.js";
import "./chunk-QTC7TPE6.js";
import "./chunk-UDQJKHCV.js";
import "./chunk-62MBKIJP.js";
import "./chunk-FNKN7YBU.js";
import "./chunk-LEIY6VC3.js";
import "./chunk-T5RSZRWK.js";
import "./chunk-OIVWGKYZ.js";
import "./chunk-LDD4WK24.js";
import "./chunk-MKCPGLSJ.js";
import "./chunk-74GRI7AJ.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-KCLYKSQO.js";
import "./chunk-TECANJYE.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-S7ZBAQ4H.js";
import "./chunk-HB2PJOFV.js";
import "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
