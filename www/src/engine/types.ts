// The values that cross between the engine and the page. All are plain data; all times are seconds.
import type { Accent, PackContents } from "../generated/types.ts";

export type * from "../generated/types.ts";

/** packs/catalogue.json: the bundled lessons, in order. `file` is what `openPack` takes. */
export interface Catalogue {
  version: 1;
  lessons: Record<Accent, (PackContents & { id: string; file: string; bytes: number })[]>;
}
