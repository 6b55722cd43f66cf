import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-4A75CSST.js";
import "./chunk-SRAMM7CS.js";
import "./chunk-XLP3T3U2.js";
import "./chunk-SAWXVN5Z.js";
import "./chunk-T3Y75ZLY.js";
import "./chunk-47J3WBPU.js";
import "./chunk-JBIFIXMC.js";
import "./chunk-ILQFDA7I.js";
import "./chunk-LL43QVTF.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-KHEZRVCE.js";
import "./chunk-EOMHOXNY.js";
import "./chunk-5NQ4MHBJ.js";
import "./chunk-YSJYRPYY.js";
import "./chunk-LJBO5D64.js";
import "./chunk-BSFRWGEN.js";
import "./chunk-AS5AXA4I.js";
import "./chunk-MPTOF64U.js";
import "./chunk-5HONAHIT.js";
import "./chunk-CZBJL24H.js";
import "./chunk-BKCQBVAT.js";
import "./chunk-TULTZ5CI.js";
import "./chunk-TUGYAPEI.js";
import "./chunk-C5VEO4UG.js";
import "./chunk-YMNML3MK.js";
import "./chunk-62AYHMXS.js";
import "./chunk-36XOU4WB.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-74UEFDRR.js";
import "./chunk-EZ2RH6ON.js";
import "./chunk-R4IPMUAG.js";
import "./chunk-XZHFR6LY.js";
import "./chunk-TAQRQ7KY.js";
import "./chunk-B7M4U42P.js";
import "./chunk-AATSHCUI.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
