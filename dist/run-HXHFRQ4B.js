import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-R5ACPVFE.js";
import "./chunk-PYBENP25.js";
import "./chunk-ZR2S6IK4.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-FNHJGLCO.js";
import "./chunk-MJLORCB5.js";
import "./chunk-V7H6ASOY.js";
import "./chunk-RXPCVWKG.js";
import "./chunk-CMBVGXL6.js";
import "./chunk-V66N6HTB.js";
import "./chunk-F7UDZ6T3.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-XQIGMRLA.js";
import "./chunk-PXJHQEUX.js";
import "./chunk-OAVFAK3V.js";
import "./chunk-4RMH5V5G.js";
import "./chunk-YWLUQDSC.js";
import "./chunk-QBC5OKRV.js";
import "./chunk-HVB47AYR.js";
import "./chunk-5ZFW7X3Y.js";
import "./chunk-ILO74PRJ.js";
import "./chunk-7MZULOK3.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-6AHIUNQG.js";
import "./chunk-MYSDVUSR.js";
import "./chunk-ZHWQ6NR3.js";
import "./chunk-BJBSOMZ2.js";
import "./chunk-UQWL6TYQ.js";
import "./chunk-QZGUVKE7.js";
import "./chunk-YMNML3MK.js";
import "./chunk-62AYHMXS.js";
import "./chunk-FOLYFP34.js";
import "./chunk-WQQNTDJ2.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-6474FKSO.js";
import "./chunk-6P4OKNTM.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-QOAEBVSM.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
