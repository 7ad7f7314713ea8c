import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import type { Plugin } from "vite";
import type { Accent, Catalogue } from "../src/engine/types.ts";
import { loadEngine } from "./engine.ts";

const ACCENTS: Accent[] = ["us", "gb"];
const ENDING = ".allomark";

/** Puts the bundled lessons into the site, with a catalogue that the engine itself reads off them. */
export function bundledPacks(): Plugin {
  return {
    name: "bundled-packs",
    apply: "build",
    async buildStart() {
      const engine = await loadEngine();
      const catalogue: Catalogue = { version: 1, lessons: { us: [], gb: [] } };
      for (const accent of ACCENTS) {
        const folder = new URL(`../../crates/voices-${accent}/packs/`, import.meta.url);
        for (const name of (await readdir(folder).catch(() => [])).filter((file) => file.endsWith(ENDING)).toSorted()) {
          const source = await readFile(new URL(name, folder));
          const id = name.slice(0, -ENDING.length);
          // Named by its contents, so that one release's catalogue never leads to another's pack.
          const file = `packs/${accent}/${id}-${createHash("sha256").update(source).digest("hex").slice(0, 8)}.bin`;
          this.emitFile({ type: "asset", fileName: file, source });
          try {
            const contents = new engine.Pack(source).contents();
            catalogue.lessons[accent].push({ id, file, bytes: source.length, ...contents });
          } catch (error) {
            this.error(`${file}: ${(error as Error).message}`);
          }
        }
      }
      this.emitFile({ type: "asset", fileName: "packs/catalogue.json", source: JSON.stringify(catalogue) });
    },
  };
}
