// The studio's script. The page runs it, and starts its workers from the same text.
import { mount } from "./page/mount.js";
import { serve } from "./work/serve.js";

if (typeof document === "undefined") serve();
else void mount(document.currentScript?.textContent ?? "");
