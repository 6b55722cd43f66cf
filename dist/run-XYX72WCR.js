import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-SSBLQWZ2.js";
import "./chunk-OJTVUM5W.js";
import "./chunk-O753CLGG.js";
import "./chunk-FEF553MO.js";
import "./chunk-MPAT3AGQ.js";
import "./chunk-E7BO4ZQ5.js";
import "./chunk-4GDNJIMU.js";
import "./chunk-6GOJC7WU.js";
import "./chunk-QO3ADK4T.js";
import "./chunk-NS5KYAWL.js";
import "./chunk-WG2W6VRN.js";
import "./chunk-VZDDLHOS.js";
import "./chunk-7HHSUMND.js";
import "./chunk-MMWVOFME.js";
import "./chunk-A46WVHJT.js";
import "./chunk-TPPLTNSN.js";
import "./chunk-YVFKCWPZ.js";
import "./chunk-BX64K6PK.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-2RPDWUOI.js";
import "./chunk-G76RJI26.js";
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
import "./chunk-Q3KHRQQC.js";
import "./chunk-EUY766DA.js";
import "./chunk-LKLO2VGB.js";
import "./chunk-7D3ZEQBZ.js";
import "./chunk-LDD4WK24.js";
import "./chunk-YQEQ4PS7.js";
import "./chunk-24TYXAN5.js";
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
