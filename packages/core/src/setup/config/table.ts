import { onlyKeysOf } from "@evolevel/contract/helpers";
import * as z from "zod";

/** An object that may hold only the given keys. */
export function table<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, onlyKeysOf(shape));
}
