import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-4HB7GXFL.js";
import "./chunk-3CS5R6SD.js";
import "./chunk-LD3QXTDJ.js";
import "./chunk-TPPXEHR5.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-MSVRALS4.js";
import "./chunk-MJLORCB5.js";
import "./chunk-V7H6ASOY.js";
import "./chunk-RXPCVWKG.js";
import "./chunk-CMBVGXL6.js";
import "./chunk-DOZXWBTJ.js";
import "./chunk-KFIQE3EX.js";
import "./chunk-3ECKR6IH.js";
import "./chunk-6RRQIY3C.js";
import "./chunk-PYVG2OQZ.js";
import "./chunk-DTLNDK35.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-GYV4QMDV.js";
import "./chunk-5XOSEBUR.js";
import "./chunk-A67VRJXT.js";
import "./chunk-5ZFW7X3Y.js";
import "./chunk-JII45AJ3.js";
import "./chunk-SLLOXQTF.js";
import "./chunk-MDPXZYBO.js";
import "./chunk-IIUFP24J.js";
import "./chunk-QBC5OKRV.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-WCDEAEZZ.js";
import "./chunk-WVC6MGGZ.js";
import "./chunk-UKI3HNWY.js";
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
