import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-ON6K7NHG.js";
import "./chunk-J5VUFNWB.js";
import "./chunk-WUXHP2HX.js";
import "./chunk-L67ROQJD.js";
import "./chunk-D7NZD5YE.js";
import "./chunk-7BBDJ5UX.js";
import "./chunk-RHDVZ2XA.js";
import "./chunk-SBBALAYO.js";
import "./chunk-QQ3LCPXI.js";
import "./chunk-TRMKAETW.js";
import "./chunk-TLCEXCU7.js";
import "./chunk-VIUXRONH.js";
import "./chunk-BSGU5Z2R.js";
import "./chunk-7MV62O2R.js";
import "./chunk-LOXNPJYV.js";
import "./chunk-MQFANYWF.js";
import "./chunk-KOJE3DQK.js";
import "./chunk-BX64K6PK.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-W75OXT6J.js";
import "./chunk-56XML6E7.js";
import "./chunk-SW4QSNOJ.js";
import "./chunk-ZMGNKBKG.js";
import "./chunk-3OGDRFW3.js";
import "./chunk-W43XL4EX.js";
import "./chunk-BDRXKMZ4.js";
import "./chunk-62AYHMXS.js";
import "./chunk-JNRW7CIN.js";
import "./chunk-P7L62ND6.js";
import "./chunk-YR6AASZO.js";
import "./chunk-V7AOOS6G.js";
import "./chunk-B6NTQ5SE.js";
import "./chunk-UDQJKHCV.js";
import "./chunk-ELHIO44Z.js";
import "./chunk-VTT3RS57.js";
import "./chunk-3HANR6XS.js";
import "./chunk-LIVSRJII.js";
import "./chunk-VMYFJPA4.js";
import "./chunk-WQG6DD3V.js";
import "./chunk-E3CQJ2YX.js";
import "./chunk-IDQ7OENW.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-KCLYKSQO.js";
import "./chunk-TECANJYE.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-S7ZBAQ4H.js";
import "./chunk-IXUSC5PU.js";
import "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
