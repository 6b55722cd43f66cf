import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-PKPK64UW.js";
import "./chunk-SLKIQDXP.js";
import "./chunk-SZH2G4IT.js";
import "./chunk-JSTKK57X.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-CYULNSW4.js";
import "./chunk-Y5FG5IKJ.js";
import "./chunk-7PDTSZSC.js";
import "./chunk-B4SXZEM6.js";
import "./chunk-DEU4C3KE.js";
import "./chunk-ACNETIJX.js";
import "./chunk-AASDEKPN.js";
import "./chunk-GF2DXT2O.js";
import "./chunk-P4PI3KOY.js";
import "./chunk-DU2LI6YT.js";
import "./chunk-HA2J23JR.js";
import "./chunk-SIEUBU7J.js";
import "./chunk-YHB7UWVW.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-LSRJ5RQO.js";
import "./chunk-YYGYAXIH.js";
import "./chunk-XTATZPVQ.js";
import "./chunk-XZ5WVNMM.js";
import "./chunk-APDIRGAE.js";
import "./chunk-KXHIMJLU.js";
import "./chunk-RF62UDP2.js";
import "./chunk-7UVWY4NG.js";
import "./chunk-6D7AWKEN.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-ITLHZPXL.js";
import "./chunk-V72JEB3N.js";
import "./chunk-QNU2TF75.js";
import "./chunk-AMT4PQOD.js";
import "./chunk-RBYJS4EI.js";
import "./chunk-B2H2BR6A.js";
import "./chunk-YMNML3MK.js";
import "./chunk-A2PJC5HI.js";
import "./chunk-EN22W2LN.js";
import "./chunk-62AYHMXS.js";
import "./chunk-UXQH7LCR.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-HS4IMD56.js";
import "./chunk-NSBHT72L.js";
import "./chunk-MMPIQPKX.js";
import "./chunk-MGIBPIAU.js";
import "./chunk-H3IS45KH.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-4AOM5BNM.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
