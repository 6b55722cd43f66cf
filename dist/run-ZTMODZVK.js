import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-OLA3NUI4.js";
import "./chunk-GHWGREWC.js";
import "./chunk-H3GT2VOS.js";
import "./chunk-BLIND627.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-KICYPBJE.js";
import "./chunk-72NSH4XH.js";
import "./chunk-N2RLNPFF.js";
import "./chunk-XNBATT7C.js";
import "./chunk-7J5OINYE.js";
import "./chunk-R23HEVWV.js";
import "./chunk-ZV6ZLDXN.js";
import "./chunk-BE4DQJHK.js";
import "./chunk-QZ4ZJKKM.js";
import "./chunk-ED2N3U7P.js";
import "./chunk-IVQP3FPM.js";
import "./chunk-5TGJ24JY.js";
import "./chunk-YFBNJW5A.js";
import "./chunk-IAQ7FNOB.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-VW2HFQ6N.js";
import "./chunk-ZQZCU24R.js";
import "./chunk-E76SFBNB.js";
import "./chunk-657JPIEB.js";
import "./chunk-AV7QVJYH.js";
import "./chunk-H2AYSOS2.js";
import "./chunk-4QGWDZU4.js";
import "./chunk-US65DPWL.js";
import "./chunk-E2XIQWZC.js";
import "./chunk-JGLHILOA.js";
import "./chunk-CS7KG7IQ.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-AOX3VNY5.js";
import "./chunk-VAA4B2SR.js";
import "./chunk-T62MJY3B.js";
import "./chunk-YM3ELS2E.js";
import "./chunk-3FPR4WTI.js";
import "./chunk-G2VRQVCZ.js";
import "./chunk-AMT4PQOD.js";
import "./chunk-OAMZACIS.js";
import "./chunk-UUTU65WR.js";
import "./chunk-YMNML3MK.js";
import "./chunk-NSRB6LGL.js";
import "./chunk-FU5M7ICD.js";
import "./chunk-U3S32D3J.js";
import "./chunk-62AYHMXS.js";
import "./chunk-WBRFJTVK.js";
import "./chunk-GFUNRHXC.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-CGKVIYCI.js";
import "./chunk-LI7QPCW7.js";
import "./chunk-OV7CXQSV.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-J5N57AH7.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
