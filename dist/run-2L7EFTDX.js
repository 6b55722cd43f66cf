import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-4OBRW6KL.js";
import "./chunk-THBBJ6CE.js";
import "./chunk-VJIYSTFI.js";
import "./chunk-RIIIZEVM.js";
import "./chunk-JJ3RP4FV.js";
import "./chunk-3CK5FIIF.js";
import "./chunk-3W5V5BX5.js";
import "./chunk-KSRNSMGW.js";
import "./chunk-XLLKJUYA.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-JJJA5AT3.js";
import "./chunk-GVFEFBNW.js";
import "./chunk-FBAD2RPO.js";
import "./chunk-V5UJAGWO.js";
import "./chunk-7AQSJVMY.js";
import "./chunk-TO4GGDST.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-QW7U4456.js";
import "./chunk-VESU75LX.js";
import "./chunk-Z3GMB6CL.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-RK5Y26CA.js";
import "./chunk-ZAOV42PM.js";
import "./chunk-I5QQ3F3B.js";
import "./chunk-BJBSOMZ2.js";
import "./chunk-6SN4YDYJ.js";
import "./chunk-4OXVQSWJ.js";
import "./chunk-YMNML3MK.js";
import "./chunk-62AYHMXS.js";
import "./chunk-KR5NYNNR.js";
import "./chunk-BP4ZMIS4.js";
import "./chunk-QREJ4YIZ.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-R4IPMUAG.js";
import "./chunk-EZ2RH6ON.js";
import "./chunk-5AF2TWHT.js";
import "./chunk-TAQRQ7KY.js";
import "./chunk-B7M4U42P.js";
import "./chunk-U4TL3IR4.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
