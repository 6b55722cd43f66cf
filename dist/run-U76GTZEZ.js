import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runTests,
  showSuite
} from "./chunk-IGTS44XG.js";
import "./chunk-J5NSG2K6.js";
import "./chunk-TX55762W.js";
import "./chunk-JSTKK57X.js";
import "./chunk-TWJDSX5L.js";
import "./chunk-FB4LOF5O.js";
import "./chunk-RUVRD5JE.js";
import "./chunk-ZTMLHCMU.js";
import "./chunk-35XYNQM6.js";
import "./chunk-FXYZMFIQ.js";
import "./chunk-JBQAOE4W.js";
import "./chunk-VJDJIF75.js";
import "./chunk-JGQUAF5F.js";
import "./chunk-UZGEU3Y6.js";
import "./chunk-TJ4EUNT6.js";
import "./chunk-32RTONOX.js";
import "./chunk-74VHLUYI.js";
import "./chunk-CEU42TCO.js";
import "./chunk-LMN5JV7Z.js";
import "./chunk-LSRJ5RQO.js";
import "./chunk-3QIATQYN.js";
import "./chunk-76D7I3OZ.js";
import "./chunk-XZ5WVNMM.js";
import "./chunk-OEQ7IOAS.js";
import "./chunk-6OFEM7FC.js";
import "./chunk-RF62UDP2.js";
import "./chunk-7UVWY4NG.js";
import "./chunk-6D7AWKEN.js";
import "./chunk-FOKOIQGK.js";
import "./chunk-4NSG6DGF.js";
import "./chunk-TQADLFZ5.js";
import "./chunk-L4UCJBIM.js";
import "./chunk-AMT4PQOD.js";
import "./chunk-RBYJS4EI.js";
import "./chunk-B2H2BR6A.js";
import "./chunk-YMNML3MK.js";
import "./chunk-KCCVEN3U.js";
import "./chunk-OWLBOBN7.js";
import "./chunk-P7G7LB7C.js";
import "./chunk-62AYHMXS.js";
import "./chunk-VMB6TPO3.js";
import "./chunk-UXQH7LCR.js";
import "./chunk-HRDFG4XA.js";
import "./chunk-PD4MFVL4.js";
import "./chunk-ZAMGYNJL.js";
import "./chunk-MGIBPIAU.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-4AOM5BNM.js";
import "./chunk-LQK3ML4U.js";
export {
  runTests,
  showSuite
};
