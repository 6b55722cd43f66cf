import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-GK56IJVT.js";
import "./chunk-FO4FNXQY.js";
import "./chunk-IARVYUJB.js";
import "./chunk-TJZER2DI.js";
import "./chunk-NBNREMTU.js";
import "./chunk-DYVLJ676.js";
import "./chunk-3UKQQ7P6.js";
import "./chunk-2AMS4JJY.js";
import "./chunk-7ND66FNI.js";
import "./chunk-IR4STTKO.js";
import "./chunk-SDGHNFJV.js";
import "./chunk-76YFBSFF.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-ODO2ZR4N.js";
import "./chunk-C52VIRQY.js";
import "./chunk-NWNM7GAP.js";
import "./chunk-5MVVR2U7.js";
import "./chunk-KRX2M72I.js";
import "./chunk-XHVNHVND.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-XZU2JGXA.js";
import "./chunk-TAGUNVQS.js";
import "./chunk-HCM2VX7O.js";
import "./chunk-WXXVNGX3.js";
import "./chunk-2RFWOJTY.js";
import "./chunk-GKKLOTUC.js";
import "./chunk-4F6DB7TI.js";
import "./chunk-62AYHMXS.js";
import "./chunk-6KZTN3QF.js";
import "./chunk-MXRGHZZL.js";
import "./chunk-P4ARTQFO.js";
import "./chunk-C4QSARRM.js";
import "./chunk-LJPSYUN7.js";
import "./chunk-7IQPMJFB.js";
import "./chunk-AMXJGKTF.js";
import "./chunk-56F75GHX.js";
import "./chunk-AK3L2FQN.js";
import "./chunk-HZG6YFYQ.js";
import "./chunk-22YX7SA3.js";
import "./chunk-VVR6QRTP.js";
import "./chunk-VDCE6QGI.js";
import "./chunk-VGP2NCTF.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-4YFFGP2Y.js";
import "./chunk-YMNML3MK.js";
import "./chunk-GVPNQ5Y2.js";
import "./chunk-4CIKQ4VE.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-SK6CYDSV.js";
import "./chunk-PNJ2FCIM.js";
import "./chunk-GOPPQXR3.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
