import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-WDAZDAQR.js";
import "./chunk-ZWNCEKAC.js";
import "./chunk-BDGZLSNX.js";
import "./chunk-3IOMQ2UZ.js";
import "./chunk-RVLARC66.js";
import "./chunk-AB2N6EIT.js";
import "./chunk-ZNZLJE5A.js";
import "./chunk-C7PMOLBR.js";
import "./chunk-4XFRYQ4T.js";
import "./chunk-D5PMHVYM.js";
import "./chunk-B56JRMCJ.js";
import "./chunk-SAS4RONK.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-VKQYFX6S.js";
import "./chunk-IOZM53VX.js";
import "./chunk-IAQ7FNOB.js";
import "./chunk-72TU5HJO.js";
import "./chunk-FQLOL6XT.js";
import "./chunk-2WBW5C74.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-WEJZM3O7.js";
import "./chunk-YTTV6WBU.js";
import "./chunk-4V4BPQ7H.js";
import "./chunk-GQWF6UWN.js";
import "./chunk-BA4LMIOS.js";
import "./chunk-AXZZWOQ4.js";
import "./chunk-INPZSRAC.js";
import "./chunk-5VYQJBUZ.js";
import "./chunk-BJ5OOGJL.js";
import "./chunk-KAXVLXV6.js";
import "./chunk-SE7ZRO6I.js";
import "./chunk-62AYHMXS.js";
import "./chunk-2C3H35KP.js";
import "./chunk-7DJ7JI2J.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-LOPKXPVJ.js";
import "./chunk-3DIJXLC6.js";
import "./chunk-UIZCM6OD.js";
import "./chunk-QQUBLG5O.js";
import "./chunk-ZWMAS2IO.js";
import "./chunk-QOTOGKPL.js";
import "./chunk-Q7HKL2QV.js";
import "./chunk-MDI554M5.js";
import "./chunk-QOB4IY5F.js";
import "./chunk-GJFKN7R6.js";
import "./chunk-7CXWFG5N.js";
import "./chunk-JZNPK43H.js";
import "./chunk-W2RA6IBT.js";
import "./chunk-BDANVCRP.js";
import "./chunk-D3IC66P6.js";
import "./chunk-4ADW5RCO.js";
import "./chunk-C74L2A33.js";
import "./chunk-YMNML3MK.js";
import "./chunk-XIZGNZ2A.js";
import "./chunk-FTMRDCQK.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-YOTRF3Z7.js";
import "./chunk-CWW5IU3Y.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
