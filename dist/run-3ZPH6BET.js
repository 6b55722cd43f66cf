import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-45U2JDWJ.js";
import "./chunk-Y7VW6QQ2.js";
import "./chunk-DXK6RNYI.js";
import "./chunk-DBY3HMMO.js";
import "./chunk-T22WB2CY.js";
import "./chunk-UX73NMLC.js";
import "./chunk-4GDNJIMU.js";
import "./chunk-OYIVVLSC.js";
import "./chunk-TMTZ76JV.js";
import "./chunk-NS5KYAWL.js";
import "./chunk-IDVES2GH.js";
import "./chunk-JJGPMV7O.js";
import "./chunk-7HHSUMND.js";
import "./chunk-MYAOAY77.js";
import "./chunk-DBUFBI4V.js";
import "./chunk-4IJJ2FV4.js";
import "./chunk-PMQRKLWR.js";
import "./chunk-BX64K6PK.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-QIL77J7Q.js";
import "./chunk-B2WDU5KK.js";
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
import "./chunk-7GIINXVJ.js";
import "./chunk-5IZ3N4SC.js";
import "./chunk-LCTDKE7S.js";
import "./chunk-VXCKGZRL.js";
import "./chunk-LDD4WK24.js";
import "./chunk-DLEKSOSU.js";
import "./chunk-IDQ7OENW.js";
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
