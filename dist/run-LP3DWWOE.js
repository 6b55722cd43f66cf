import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-J4ZNCL6K.js";
import "./chunk-Q4ZEAPLP.js";
import "./chunk-WRM6FPFL.js";
import "./chunk-FMIN4ANV.js";
import "./chunk-Q4JZ3VKH.js";
import "./chunk-BW5TH75J.js";
import "./chunk-2SLSPUYW.js";
import "./chunk-QOU3X7OC.js";
import "./chunk-TVVOWXRM.js";
import "./chunk-TLAZO77V.js";
import "./chunk-7LQD32BA.js";
import "./chunk-WNTFZTLP.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-K6MATLEV.js";
import "./chunk-WF4G6HQ7.js";
import "./chunk-UZM5JD5P.js";
import "./chunk-H7RFRIXU.js";
import "./chunk-5MVVR2U7.js";
import "./chunk-EA33JCA3.js";
import "./chunk-OWC7LDHN.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-3FVJZPG4.js";
import "./chunk-4OFTA4MS.js";
import "./chunk-ZKF5UGWW.js";
import "./chunk-34MHXQD5.js";
import "./chunk-LPVU4DWB.js";
import "./chunk-2QKBJMBH.js";
import "./chunk-7WKQQYMX.js";
import "./chunk-N3QYHCKA.js";
import "./chunk-OY5CW3RV.js";
import "./chunk-KRNG7QGE.js";
import "./chunk-62AYHMXS.js";
import "./chunk-H6KISJ6E.js";
import "./chunk-P7SJNCKW.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-ILW76CGG.js";
import "./chunk-GXZKJ4WI.js";
import "./chunk-SRDO74D2.js";
import "./chunk-EYJZHHS5.js";
import "./chunk-EBOWJ5NS.js";
import "./chunk-AMXJGKTF.js";
import "./chunk-AOS27LO3.js";
import "./chunk-N2D4NPVF.js";
import "./chunk-ZZZKR4GQ.js";
import "./chunk-HPWWEK7W.js";
import "./chunk-TCFCU726.js";
import "./chunk-GBPEZVTY.js";
import "./chunk-JIV5ZZWW.js";
import "./chunk-WEZY7U25.js";
import "./chunk-VGP2NCTF.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-YMNML3MK.js";
import "./chunk-64R5IQNN.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-PNJ2FCIM.js";
import "./chunk-GOPPQXR3.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
