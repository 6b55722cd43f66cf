import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-ACLUMYJK.js";
import "./chunk-S3F7S46R.js";
import "./chunk-Z7OD4UOZ.js";
import "./chunk-TTW2IJWQ.js";
import "./chunk-KMH27U5F.js";
import "./chunk-NNCROAWF.js";
import "./chunk-IUCHEJPO.js";
import "./chunk-JSNMXMCY.js";
import "./chunk-WT3CQBYU.js";
import "./chunk-FWTU6SYN.js";
import "./chunk-YR746CD7.js";
import "./chunk-76YFBSFF.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-OT6FT36V.js";
import "./chunk-RO6BPH2G.js";
import "./chunk-NUOSDFEH.js";
import "./chunk-5MVVR2U7.js";
import "./chunk-GR77DJSJ.js";
import "./chunk-2Q3SGM24.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-O2QVDOIM.js";
import "./chunk-NUDTKVAJ.js";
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
import "./chunk-AAWWCQ4W.js";
import "./chunk-HMV3TZKJ.js";
import "./chunk-2VB3HDZT.js";
import "./chunk-6IAJKDPG.js";
import "./chunk-VVR6QRTP.js";
import "./chunk-TSHHK6Y6.js";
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
