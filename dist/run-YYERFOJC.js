import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-ZSH7ASQ4.js";
import "./chunk-N5QXNYRB.js";
import "./chunk-TMFQZXAC.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-K43475BX.js";
import "./chunk-RIIIZEVM.js";
import "./chunk-KNLX7HK7.js";
import "./chunk-3CK5FIIF.js";
import "./chunk-3W5V5BX5.js";
import "./chunk-CFLPWXPB.js";
import "./chunk-OYKWIPEY.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-METRPJMZ.js";
import "./chunk-MC4NAB5W.js";
import "./chunk-K7MKSHVP.js";
import "./chunk-DOMOISHP.js";
import "./chunk-43CFLAKO.js";
import "./chunk-7AQSJVMY.js";
import "./chunk-UD2JOCPL.js";
import "./chunk-QW7U4456.js";
import "./chunk-HKNBA357.js";
import "./chunk-QEV2BIJT.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-2NE37NQE.js";
import "./chunk-QAZJBMBQ.js";
import "./chunk-MZ3PZJJE.js";
import "./chunk-XSHTOKKV.js";
import "./chunk-BJBSOMZ2.js";
import "./chunk-PNV6VNZZ.js";
import "./chunk-WJECKGUI.js";
import "./chunk-YMNML3MK.js";
import "./chunk-62AYHMXS.js";
import "./chunk-LCDERUYB.js";
import "./chunk-BP4ZMIS4.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-T7BFV4MD.js";
import "./chunk-QREJ4YIZ.js";
import "./chunk-JE2LSLFK.js";
import "./chunk-5AF2TWHT.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-B7M4U42P.js";
import "./chunk-U4TL3IR4.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
