import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-2H4X4GLL.js";
import "./chunk-IXYXJ5H4.js";
import "./chunk-CC7TP5M5.js";
import "./chunk-7BY4WT4N.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-I222GESJ.js";
import "./chunk-KNFMQKAS.js";
import "./chunk-223JIVZL.js";
import "./chunk-JO7QELNF.js";
import "./chunk-W3MAMXCD.js";
import "./chunk-Y2XICJG7.js";
import "./chunk-GWRXBPJM.js";
import "./chunk-ZI2H4YVM.js";
import "./chunk-YWGV4C4W.js";
import "./chunk-34L2OCK4.js";
import "./chunk-6E2VCNAB.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-N3JOB7A7.js";
import "./chunk-JUKZ5MDF.js";
import "./chunk-GMR4WSY6.js";
import "./chunk-GSBTIZ65.js";
import "./chunk-ZWOPGQXK.js";
import "./chunk-NHSPWEAI.js";
import "./chunk-WG375BDP.js";
import "./chunk-67GPVG7D.js";
import "./chunk-XSUFCWUF.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-FFKOATQF.js";
import "./chunk-LAX5NQRQ.js";
import "./chunk-KVEOAPDK.js";
import "./chunk-BJBSOMZ2.js";
import "./chunk-STGBCAUD.js";
import "./chunk-V3IU6Z77.js";
import "./chunk-YMNML3MK.js";
import "./chunk-M5GKNJRK.js";
import "./chunk-47JOKXFP.js";
import "./chunk-62AYHMXS.js";
import "./chunk-MP2PNUTC.js";
import "./chunk-SKRVIGOI.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-BKIN4KLW.js";
import "./chunk-QTDPOI3G.js";
import "./chunk-RB5NP2XD.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-3DBFDBGL.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
