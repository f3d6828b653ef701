// The page's script starts here. It only shows what the Go programs answer, and does no mathematics.
import { wireLookUp } from "./lookup.js";
import { wireOffers } from "./offers.js";
import { wireVerify } from "./verify.js";

document.body.classList.add("ready");
wireLookUp();
wireVerify();
wireOffers();
