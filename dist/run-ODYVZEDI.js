import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-2HVSB5XS.js";
import "./chunk-WZHZCEUX.js";
import "./chunk-HLYCQW3S.js";
import "./chunk-NRAVMZHE.js";
import "./chunk-VSHAFRYM.js";
import "./chunk-MMGA7VWX.js";
import "./chunk-Z37RIVVN.js";
import "./chunk-7F6SJ2UZ.js";
import "./chunk-AJZYCE7U.js";
import "./chunk-EZLNOBLZ.js";
import "./chunk-VVVIACHX.js";
import "./chunk-SAS4RONK.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-VKQYFX6S.js";
import "./chunk-JYLSD7IC.js";
import "./chunk-IAQ7FNOB.js";
import "./chunk-72TU5HJO.js";
import "./chunk-FQLOL6XT.js";
import "./chunk-2WBW5C74.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-UCNJVLMA.js";
import "./chunk-WEJZM3O7.js";
import "./chunk-4V4BPQ7H.js";
import "./chunk-GQWF6UWN.js";
import "./chunk-BA4LMIOS.js";
import "./chunk-OEPU26P3.js";
import "./chunk-RNQEJPPP.js";
import "./chunk-5VYQJBUZ.js";
import "./chunk-BJ5OOGJL.js";
import "./chunk-KAXVLXV6.js";
import "./chunk-QEBOOQZW.js";
import "./chunk-62AYHMXS.js";
import "./chunk-4Y7KVSZ4.js";
import "./chunk-7DJ7JI2J.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-LOPKXPVJ.js";
import "./chunk-3DIJXLC6.js";
import "./chunk-UIZCM6OD.js";
import "./chunk-QQUBLG5O.js";
import "./chunk-ZWMAS2IO.js";
import "./chunk-QOTOGKPL.js";
import "./chunk-YWVBPBLL.js";
import "./chunk-MDI554M5.js";
import "./chunk-QOB4IY5F.js";
import "./chunk-GJFKN7R6.js";
import "./chunk-7CXWFG5N.js";
import "./chunk-NVMORFNF.js";
import "./chunk-XUD4PDAR.js";
import "./chunk-IG34LMSC.js";
import "./chunk-D3IC66P6.js";
import "./chunk-4ADW5RCO.js";
import "./chunk-C74L2A33.js";
import "./chunk-YMNML3MK.js";
import "./chunk-RYI42DWY.js";
import "./chunk-FTMRDCQK.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-YOTRF3Z7.js";
import "./chunk-CWW5IU3Y.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
