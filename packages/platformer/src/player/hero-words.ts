import type { Level } from "@evolevel/contract";
import { type HeroSettings, USUAL_SETTINGS } from "../physics/physics.js";

const tiles = (count: number): string => `${count} ${count === 1 ? "tile" : "tiles"}`;

const WORDS: Readonly<Record<keyof HeroSettings, (value: number) => string>> = {
  jumpHeight: (height) => `jumps ${tiles(height)} high`,
  jumpSeconds: (seconds) => `rises for ${seconds} s`,
  runSpeed: (speed) => `runs ${tiles(speed)} a second`,
  heroHeight: (height) => `is ${tiles(height)} tall`,
};

/** Describes how a level's hero differs from the usual hero. Returns an empty string if there is no difference. */
export function describeHero({ game }: Level): string {
  const phrases = (Object.keys(WORDS) as (keyof HeroSettings)[]).flatMap((name) => {
    const value = game?.[name];
    return typeof value === "number" && value !== USUAL_SETTINGS[name] ? WORDS[name](value) : [];
  });
  return phrases.length === 0 ? "" : `This hero ${new Intl.ListFormat("en-GB").format(phrases)}.`;
}
