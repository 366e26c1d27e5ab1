// Parses a TMX map or a TSX tileset into the shape that Tiled gives it in JSON.

import { checkKeys, checkLimit, checkNodes, DEEPEST_NODE, type Json } from "@evolevel/formats";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { MOST_TEXT } from "./limits.js";

interface Element {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly Element[];
  readonly text: string;
}

const TEXT_ATTRIBUTES = new Set(["name", "type", "class", "source", "template"]);
const LAYER_TYPES = new Map([
  ["layer", "tilelayer"],
  ["objectgroup", "objectgroup"],
  ["imagelayer", "imagelayer"],
  ["group", "group"],
]);
const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** The parser's own entity expansion is off, because it would also expand entities that the file defines. */
function unescapeXml(text: string): string {
  return text.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g, (_, name, code) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

/** Checks the limits before parsing. The content of `data` is never parsed as XML, so it does not count. */
function checkTags(text: string): void {
  let count = 0;
  let depth = 0;
  let total = 0;
  let loose = 0;
  let done = 0;
  for (let at = text.indexOf("<"); ; at = text.indexOf("<", at + 1)) {
    loose += (at < 0 ? text.length : at) - done;
    checkLimit(loose, MOST_TEXT, "characters of text outside its layers");
    if (at < 0) return;
    const end = text.indexOf(">", at);
    if (end < 0) return;
    const keys = text.slice(at, end).split(/=\s*["']/, 2000).length - 1;
    total += keys;
    checkKeys(keys, total);
    const opens = !"/!?".includes(text[at + 1]) && text[end - 1] !== "/";
    if (text[at + 1] === "/") depth--;
    else checkNodes(++count, opens ? ++depth : depth);
    at = opens && text.startsWith("<data", at) ? Math.max(end, text.indexOf("</data", end) - 1) : end;
    done = at;
  }
}

function elementsOf(nodes: readonly Json[]): Element[] {
  return nodes.flatMap(({ ":@": attributes = {}, ...node }) => {
    const [[tag, content]] = Object.entries(node);
    if (!Array.isArray(content)) return [];
    const texts = Object.entries(attributes as Json).map(([key, value]) => [key, unescapeXml(String(value))]);
    return {
      tag,
      attributes: Object.fromEntries(texts),
      children: elementsOf(content),
      text: content.map((child) => child["#text"] ?? "").join(""),
    };
  });
}

function parseElements(text: string): Element[] {
  if (text.includes("<!ENTITY")) throw new SyntaxError("It defines XML entities, which Tiled never does.");
  checkTags(text);
  const verdict = XMLValidator.validate(text);
  const invalid = (reason: string): SyntaxError =>
    new SyntaxError(`It is not valid XML: ${reason.replace(/\s+/g, " ").slice(0, 120).replace(/\.$/, "")}.`);
  if (verdict !== true) throw invalid(`line ${verdict.err.line}: ${verdict.err.msg}`);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    parseTagValue: false,
    processEntities: false,
    trimValues: false,
    maxNestedTags: DEEPEST_NODE,
    stopNodes: ["*.data"],
  });
  try {
    return elementsOf(parser.parse(text));
  } catch (cause) {
    throw invalid((cause as Error).message);
  }
}

function childrenOf(element: Element | undefined, tag: string): Element[] {
  return element?.children.filter((child) => child.tag === tag) ?? [];
}

function propertyOf({ attributes: { name, type = "string", value }, text }: Element): Json {
  const given = value ?? unescapeXml(text);
  if (type === "bool") return { name, type, value: given === "true" };
  return { name, type, value: ["int", "float", "object"].includes(type) ? Number(given) : given };
}

/** An element's attributes, typed as in JSON, and its custom properties. */
function fieldsOf(element: Element): Json {
  const fields = Object.entries(element.attributes).map(([key, text]) => {
    if (key === "visible" || key === "infinite") return [key, text !== "0"];
    return [key, TEXT_ATTRIBUTES.has(key) || Number.isNaN(Number(text)) ? text : Number(text)];
  });
  const [properties] = childrenOf(element, "properties");
  return { ...Object.fromEntries(fields), properties: childrenOf(properties, "property").map(propertyOf) };
}

function tilesetOf(element: Element): Json {
  const { source, width, height, trans } = childrenOf(element, "image")[0]?.attributes ?? {};
  return {
    ...fieldsOf(element),
    image: source,
    imagewidth: width && Number(width),
    imageheight: height && Number(height),
    transparentcolor: trans && `#${trans.replace("#", "")}`,
    tiles: childrenOf(element, "tile").map((tile) => ({
      ...fieldsOf(tile),
      animation: childrenOf(childrenOf(tile, "animation")[0], "frame").map(fieldsOf),
    })),
  };
}

function layersOf(parent: Element): Json[] {
  return parent.children
    .filter(({ tag }) => LAYER_TYPES.has(tag))
    .map((element) => {
      const [data] = childrenOf(element, "data");
      return {
        ...fieldsOf(element),
        type: LAYER_TYPES.get(element.tag),
        data: data?.text,
        encoding: data?.attributes.encoding ?? "xml",
        compression: data?.attributes.compression,
        objects: childrenOf(element, "object").map(fieldsOf),
        layers: layersOf(element),
      };
    });
}

export function parseXml(text: string, root: "map" | "tileset"): Json {
  const element = parseElements(text.trimStart()).find(({ tag }) => tag === root);
  if (!element) throw new SyntaxError(`It is XML, but not a Tiled ${root}.`);
  if (root === "tileset") return tilesetOf(element);
  return {
    ...fieldsOf(element),
    tilesets: childrenOf(element, "tileset").map(tilesetOf),
    layers: layersOf(element),
  };
}
