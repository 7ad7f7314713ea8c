import { extname } from "node:path";
import type { Plugin, Rollup } from "vite";

/** What IIS has served without configuration since version 8. It answers 404 for an ending that it does not know. */
const COMMON = [".html", ".js", ".css", ".json", ".txt", ".png", ".svg", ".bin"];

const isCommon = (file: string) => COMMON.includes(extname(file));

const assetFileNames = ({ names: [name = ""] }: Rollup.PreRenderedAsset) =>
  `assets/[name]-[hash]${isCommon(name) ? "[extname]" : ".bin"}`;

/** Names every other asset .bin, and fails the build on any file that such a host would not serve. */
export function commonEndings(): Plugin {
  const naming = { rolldownOptions: { output: { assetFileNames } } };
  return {
    name: "common-endings",
    apply: "build",
    config: () => ({ build: naming, worker: naming }),
    writeBundle(_, bundle) {
      const others = Object.keys(bundle).filter((file) => !isCommon(file));
      if (others.length > 0) this.error(`some hosts would not serve ${others.join(", ")}`);
    },
  };
}
