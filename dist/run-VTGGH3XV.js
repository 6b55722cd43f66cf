import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-OHGCPC2O.js";
import "./chunk-QMN7OZDV.js";
import "./chunk-Z6J7W7QX.js";
import "./chunk-BLIND627.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-OBCM7F4O.js";
import "./chunk-M5NG44OA.js";
import "./chunk-N2RLNPFF.js";
import "./chunk-XNBATT7C.js";
import "./chunk-7J5OINYE.js";
import "./chunk-R23HEVWV.js";
import "./chunk-ZV6ZLDXN.js";
import "./chunk-NJSCN5HJ.js";
import "./chunk-RJISDS4V.js";
import "./chunk-SWHB2K5L.js";
import "./chunk-KQ6F5UTS.js";
import "./chunk-5F54FE7W.js";
import "./chunk-XCQ2XEQQ.js";
import "./chunk-IAQ7FNOB.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-VW2HFQ6N.js";
import "./chunk-CRBSAFZZ.js";
import "./chunk-2VK3MFZL.js";
import "./chunk-657JPIEB.js";
import "./chunk-O5USTGAL.js";
import "./chunk-QYS5HAUE.js";
import "./chunk-4QGWDZU4.js";
import "./chunk-US65DPWL.js";
import "./chunk-E2XIQWZC.js";
import "./chunk-JGLHILOA.js";
import "./chunk-CS7KG7IQ.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-DOCKHVWO.js";
import "./chunk-3PFZARVH.js";
import "./chunk-6OQVLCKA.js";
import "./chunk-YM3ELS2E.js";
import "./chunk-CAIR2NCQ.js";
import "./chunk-CR4G4XNZ.js";
import "./chunk-AMT4PQOD.js";
import "./chunk-OAMZACIS.js";
import "./chunk-UUTU65WR.js";
import "./chunk-YMNML3MK.js";
import "./chunk-NSRB6LGL.js";
import "./chunk-FU5M7ICD.js";
import "./chunk-KU7JN7NU.js";
import "./chunk-62AYHMXS.js";
import "./chunk-3E7CFQFE.js";
import "./chunk-GFUNRHXC.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-SDKOTQ2U.js";
import "./chunk-LI7QPCW7.js";
import "./chunk-OV7CXQSV.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-J5N57AH7.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
