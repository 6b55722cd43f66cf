import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-ELZAGYI2.js";
import "./chunk-CZDD3CRB.js";
import "./chunk-XLP3T3U2.js";
import "./chunk-SAWXVN5Z.js";
import "./chunk-T3Y75ZLY.js";
import "./chunk-47J3WBPU.js";
import "./chunk-JBIFIXMC.js";
import "./chunk-ILQFDA7I.js";
import "./chunk-ATY22LUG.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-CNBJAERA.js";
import "./chunk-EOMHOXNY.js";
import "./chunk-MSE4DK64.js";
import "./chunk-XM3DGN3J.js";
import "./chunk-JW4JXDJ4.js";
import "./chunk-KAPMKI6J.js";
import "./chunk-LUODH3TG.js";
import "./chunk-MPTOF64U.js";
import "./chunk-TUGVLVOW.js";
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
