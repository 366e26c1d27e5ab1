import { type Plugin, type Registry, registryOf } from "@evolevel/core/browser";

/** @param source A module whose default export lists the plug-ins. */
export async function loadRegistry(source: string): Promise<Registry> {
  const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const { default: plugins }: { default: Plugin[] } = await import(url).finally(() =>
    URL.revokeObjectURL(url),
  );
  return registryOf(...plugins);
}
