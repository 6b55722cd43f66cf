import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-IDRFXMJQ.js";
import "./chunk-QJA3KPA7.js";
import "./chunk-2WX7KUK5.js";
import "./chunk-4GNP2GJ4.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-WC5Q4CAZ.js";
import "./chunk-UP2GHHTX.js";
import "./chunk-BZZOO6KX.js";
import "./chunk-3UUHLHWX.js";
import "./chunk-4YENRZCC.js";
import "./chunk-ZZZ35UCM.js";
import "./chunk-DSP46SGC.js";
import "./chunk-CAGP2BKS.js";
import "./chunk-4CLKMV2J.js";
import "./chunk-DHJQ2B6A.js";
import "./chunk-FYUX3GAI.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-4UNP3HW3.js";
import "./chunk-UHVW42W7.js";
import "./chunk-A6XCKVAL.js";
import "./chunk-UO26YOY3.js";
import "./chunk-NBFXG4LX.js";
import "./chunk-DUBSHVLE.js";
import "./chunk-ADHAYOCQ.js";
import "./chunk-6M3ATJHN.js";
import "./chunk-27CSTTI2.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-IGJMQVPZ.js";
import "./chunk-EUR5ROTR.js";
import "./chunk-Q25W66OG.js";
import "./chunk-BJBSOMZ2.js";
import "./chunk-LL37F2RX.js";
import "./chunk-635H7RPV.js";
import "./chunk-YMNML3MK.js";
import "./chunk-VOVPKYWT.js";
import "./chunk-62AYHMXS.js";
import "./chunk-FP5HUJSD.js";
import "./chunk-VDYSAKZF.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-QNOUG2WO.js";
import "./chunk-6D5LLONH.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-SCU2QFDK.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
