import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-7KNP2FTA.js";
import "./chunk-OC3VGL7Q.js";
import "./chunk-OI7K4HX3.js";
import "./chunk-RNZRBRGD.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-MSVRALS4.js";
import "./chunk-MJLORCB5.js";
import "./chunk-V7H6ASOY.js";
import "./chunk-RXPCVWKG.js";
import "./chunk-CMBVGXL6.js";
import "./chunk-5F5OQLDC.js";
import "./chunk-T4AXTQ3M.js";
import "./chunk-XZGW3MJM.js";
import "./chunk-H44WHML2.js";
import "./chunk-RPDO32LG.js";
import "./chunk-TS7YLJWB.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-B4MLGCFL.js";
import "./chunk-N2Y3IYZB.js";
import "./chunk-A67VRJXT.js";
import "./chunk-5ZFW7X3Y.js";
import "./chunk-4GB4T6N5.js";
import "./chunk-4RXKQ6DL.js";
import "./chunk-SVHSVYEH.js";
import "./chunk-TIZIGD2D.js";
import "./chunk-QBC5OKRV.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-WCDEAEZZ.js";
import "./chunk-HIC3DXVW.js";
import "./chunk-EQF4VCYO.js";
import "./chunk-BJBSOMZ2.js";
import "./chunk-SKAV4SOS.js";
import "./chunk-DB3QEE2G.js";
import "./chunk-YMNML3MK.js";
import "./chunk-VF7NPVYE.js";
import "./chunk-62AYHMXS.js";
import "./chunk-ZBLZMSTY.js";
import "./chunk-WQQNTDJ2.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-JF3WWG3A.js";
import "./chunk-6P4OKNTM.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-QOAEBVSM.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
