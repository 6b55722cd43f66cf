import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-4XY6LISG.js";
import "./chunk-SXGMMDSV.js";
import "./chunk-SHMNILBK.js";
import "./chunk-52ZXZ2KG.js";
import "./chunk-5VDQ5KM5.js";
import "./chunk-UURIVVAJ.js";
import "./chunk-3LYR4IOV.js";
import "./chunk-BIZP6MEU.js";
import "./chunk-7SZ3X63K.js";
import "./chunk-ACV4WFP6.js";
import "./chunk-SM2I7DGL.js";
import "./chunk-76YFBSFF.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-U6RZGAYZ.js";
import "./chunk-WXO6CVTU.js";
import "./chunk-ZYSJS3G2.js";
import "./chunk-5MVVR2U7.js";
import "./chunk-3RMACYF2.js";
import "./chunk-WU7C2XLB.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-72LDRSJF.js";
import "./chunk-73PJOTQN.js";
import "./chunk-HCM2VX7O.js";
import "./chunk-O2AUA6G7.js";
import "./chunk-IEIXDQGB.js";
import "./chunk-GKKLOTUC.js";
import "./chunk-4F6DB7TI.js";
import "./chunk-62AYHMXS.js";
import "./chunk-S6XOZ3XE.js";
import "./chunk-MXRGHZZL.js";
import "./chunk-P4ARTQFO.js";
import "./chunk-C4QSARRM.js";
import "./chunk-LJPSYUN7.js";
import "./chunk-7IQPMJFB.js";
import "./chunk-AMXJGKTF.js";
import "./chunk-KX42QCTQ.js";
import "./chunk-CFAHJA4O.js";
import "./chunk-HHSNZFE2.js";
import "./chunk-2VLTFNN5.js";
import "./chunk-VVR6QRTP.js";
import "./chunk-HAMNVANI.js";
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
