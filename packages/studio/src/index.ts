export { peekFile } from "./files/open-file.js";
export { type Opening, renderStudio } from "./node/render-studio.js";
