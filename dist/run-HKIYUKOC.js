import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-7USQFFPZ.js";
import "./chunk-WGGMISGS.js";
import "./chunk-2OYFPFYM.js";
import "./chunk-22KPNMXV.js";
import "./chunk-S2MH26KF.js";
import "./chunk-22UULFMG.js";
import "./chunk-ORPGR53Q.js";
import "./chunk-2N72GGGE.js";
import "./chunk-SDPBXBWM.js";
import "./chunk-MS2KIVUA.js";
import "./chunk-ZVABLCDM.js";
import "./chunk-EVF4WG2T.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-IMAOSNNK.js";
import "./chunk-BBEXD7S6.js";
import "./chunk-IAQ7FNOB.js";
import "./chunk-5MVVR2U7.js";
import "./chunk-GEVHYUFA.js";
import "./chunk-WIT4SZ6Q.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-VBGDX7VT.js";
import "./chunk-2Z2B6QU4.js";
import "./chunk-5GTT5EHM.js";
import "./chunk-VSQ52EWR.js";
import "./chunk-RJHIYQVF.js";
import "./chunk-HCM2VX7O.js";
import "./chunk-7EDB5UCO.js";
import "./chunk-PPNXK67L.js";
import "./chunk-H4WRZYGP.js";
import "./chunk-HN44HFYL.js";
import "./chunk-ZWZ5XLZT.js";
import "./chunk-2FIJMC4C.js";
import "./chunk-62AYHMXS.js";
import "./chunk-YLX2GUSZ.js";
import "./chunk-JUQ6IWAQ.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-UPAJI6LU.js";
import "./chunk-ZJAOK46I.js";
import "./chunk-QO4KGU7Y.js";
import "./chunk-O5RK6G27.js";
import "./chunk-MX3UAASB.js";
import "./chunk-2NKX7CW2.js";
import "./chunk-ANHCWHQ5.js";
import "./chunk-IWQ5WEIE.js";
import "./chunk-WWNVW7BP.js";
import "./chunk-WZ3CEO7Q.js";
import "./chunk-LHGURDCT.js";
import "./chunk-LOPVSYDX.js";
import "./chunk-3KTWZZSQ.js";
import "./chunk-ICYAEEOI.js";
import "./chunk-KA5M2RYX.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-4YFFGP2Y.js";
import "./chunk-YMNML3MK.js";
import "./chunk-LHBHNTYO.js";
import "./chunk-IBIGQ26G.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-PNJ2FCIM.js";
import "./chunk-GOPPQXR3.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
