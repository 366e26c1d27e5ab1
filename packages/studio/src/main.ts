// The script of the page, which starts its workers from its own text.
import { mount } from "./page/mount.js";
import { serve } from "./work/serve.js";

if (typeof document === "undefined") serve();
else void mount(document.currentScript?.textContent ?? "");
