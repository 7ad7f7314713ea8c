// "Download my site": this site's own files, with the teacher's title and packs, as a new release.
import { strFromU8, strToU8, zipSync } from "fflate";
import * as v from "valibot";
import { studio } from "../../text/en/studio";

const FILE_LIST = "files.json";
const SETTINGS = "site.json";
const SERVICE_WORKER = "sw.js";
const MANIFEST = "manifest.json";
const OWN_PACKS = "packs/own/";
/** Stops GitHub Pages from running the site through Jekyll. Hosts hide such files, so it is made anew, never fetched. */
const NO_JEKYLL = ".nojekyll";
/** What browsers open to one host over HTTP/1.1. */
const FETCHES_AT_ONCE = 6;

/** No empty, `.` or `..` step, drive letter or backslash: the zip can unpack only into its own folder. */
const Path = v.pipe(
  v.string(),
  v.check((path) => path.split("/").every((step) => /^[\w@+.-]+$/.test(step) && !/^\.+$/.test(step))),
);
const FileList = v.object({ version: v.literal(1), release: v.pipe(v.string(), v.minLength(8)), files: v.array(Path) });
const HostedPack = v.object({ file: Path, title: v.string(), words: v.number() });
const Settings = v.object({ version: v.literal(1), title: v.string(), packs: v.array(HostedPack) });

export type HostedPack = v.InferOutput<typeof HostedPack>;
export type Settings = v.InferOutput<typeof Settings>;
export type ReadFile = (path: string) => Promise<Uint8Array>;

export interface OwnPack {
  title: string;
  words: number;
  bytes: Uint8Array;
}

/** Reads a file of the site that is running. */
export async function fetchSiteFile(path: string): Promise<Uint8Array> {
  try {
    const response = await fetch(new URL(path, document.baseURI), { cache: "no-cache" });
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
  } catch {
    // Offline: told like a missing file.
  }
  throw new Error(studio.site.missing(path));
}

export async function readSettings(read: ReadFile): Promise<Settings> {
  return parse(Settings, SETTINGS, await read(SETTINGS));
}

export async function zipSite(
  read: ReadFile,
  title: string,
  packs: readonly OwnPack[],
  onProgress: (done: number, total: number) => void,
): Promise<Blob> {
  const { release: oldRelease, files: paths } = parse(FileList, FILE_LIST, await read(FILE_LIST));
  const copied = paths.filter((path) => !path.startsWith(OWN_PACKS) && path !== NO_JEKYLL && path !== SETTINGS);
  const files = await readAll(read, copied, onProgress);
  const rewrite = (path: string, change: (text: string) => string) =>
    files.set(path, strToU8(change(strFromU8(files.get(path) ?? new Uint8Array()))));

  // The service worker names its cache after the release, so a new name makes browsers replace the old site whole.
  const release = newRelease();
  rewrite(SERVICE_WORKER, (script) => {
    if (!script.includes(oldRelease)) throw new Error(studio.site.mixed);
    return script.replaceAll(oldRelease, release);
  });
  rewrite("index.html", (html) => html.replace(/<title>[^<]*<\/title>/, () => `<title>${escapeHtml(title)}</title>`));
  rewrite(MANIFEST, (json) => JSON.stringify({ ...JSON.parse(json), name: title, short_name: title }));
  const hosted = packs.map((pack, index): HostedPack => {
    // Not .allomark: IIS serves only the endings that it knows.
    const file = `${OWN_PACKS}${index + 1}-${release.slice(0, 8)}.bin`;
    files.set(file, pack.bytes);
    return { file, title: pack.title, words: pack.words };
  });
  rewrite(SETTINGS, () => JSON.stringify({ version: 1, title, packs: hosted } satisfies Settings));
  const listed = [...files.keys()].sort();
  rewrite(FILE_LIST, () => JSON.stringify({ version: 1, release, files: listed }));
  files.set(NO_JEKYLL, new Uint8Array());
  // Stored, not deflated: most of the site is compressed audio and weights, and the zip is made on the spot.
  return new Blob([zipSync(Object.fromEntries(files), { level: 0 }) as BlobPart], { type: "application/zip" });
}

async function readAll(read: ReadFile, paths: string[], onProgress: (done: number, total: number) => void) {
  const files = new Map<string, Uint8Array>();
  const queue = [...paths];
  const readInTurn = async () => {
    for (let path = queue.shift(); path !== undefined; path = queue.shift()) {
      files.set(path, await read(path));
      onProgress(files.size, paths.length);
    }
  };
  try {
    await Promise.all(Array.from({ length: FETCHES_AT_ONCE }, readInTurn));
  } finally {
    queue.length = 0;
  }
  return files;
}

function parse<Schema extends v.GenericSchema>(schema: Schema, path: string, bytes: Uint8Array): v.InferOutput<Schema> {
  try {
    return v.parse(schema, JSON.parse(strFromU8(bytes)));
  } catch {
    throw new Error(studio.site.damaged(path));
  }
}

function newRelease(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
