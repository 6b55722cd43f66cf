import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-ATZF3OLZ.js";
import "./chunk-NJCVPGRA.js";
import "./chunk-GJ6KHA5K.js";
import "./chunk-ALZ7KWNB.js";
import "./chunk-OIINIEAP.js";
import "./chunk-36EPN22J.js";
import "./chunk-BNYSOFVM.js";
import "./chunk-RHDVZ2XA.js";
import "./chunk-H7AKI37A.js";
import "./chunk-S75FUKE2.js";
import "./chunk-TRMKAETW.js";
import "./chunk-3AZQQFS6.js";
import "./chunk-OHNT6KPH.js";
import "./chunk-BSGU5Z2R.js";
import "./chunk-MO4XZ5BF.js";
import "./chunk-6RJLHZSC.js";
import "./chunk-PIXIJWJX.js";
import "./chunk-JUNUHOQD.js";
import "./chunk-HX6NT7IW.js";
import "./chunk-KIEN666O.js";
import "./chunk-LMBGBTDW.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-MZFD7XJI.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-F5G24NU3.js";
import "./chunk-43MU4PAX.js";
import "./chunk-SW4QSNOJ.js";
import "./chunk-4S5B6YHF.js";
import "./chunk-MF4GUJIR.js";
import "./chunk-6EZLL2R4.js";
import "./chunk-T35DV46V.js";
import "./chunk-62AYHMXS.js";
import "./chunk-LZB3SYMF.js";
import "./chunk-S3FSXF2K.js";
import "./chunk-P7L62ND6.js";
import "./chunk-Y4HBTNVH.js";
import "./chunk-XRV4OMKU.js";
import "./chunk-MCOT5QW5.js";
import "./chunk-4JXMFGH5.js";
import "./chunk-ELHIO44Z.js";
import "./chunk-7BIHKXCU.js";
import "./chunk-X6GMGL5F.js";
import "./chunk-Z5K5MNPU.js";
import "./chunk-LNV4JN4D.js";
import "./chunk-WQG6DD3V.js";
import "./chunk-IJ7RXSIY.js";
import "./chunk-QDJ4T3YQ.js";
import "./chunk-2LS5ECSO.js";
import "./chunk-Q45NWJVV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-LLZ65BVQ.js";
import "./chunk-I2XKTHP6.js";
import "./chunk-HPW6ERWQ.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-EHKDHENF.js";
import "./chunk-IXUSC5PU.js";
import "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
