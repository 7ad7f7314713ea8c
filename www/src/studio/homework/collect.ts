// Reads what a teacher drops: results files, or the zip of them that a learning platform hands out.
import { unzipSync } from "fflate";
import { readResults, type Results } from "../../exchange/results";
import { studio } from "../../text/en/studio";
import type { DroppedFile } from "../parts/drop";

/** The most that a zip may hold, packed or unpacked: thousands of homeworks. */
export const ZIP_BYTES = 64 * 1024 * 1024;

/** One bad file does not stop the others. */
export async function collect(dropped: readonly DroppedFile[]) {
  const read: Results[] = [];
  const failed: { path: string; cause: unknown }[] = [];
  for (const given of dropped) {
    const files = await opened(given).catch((cause: unknown) => void failed.push({ path: given.path, cause }));
    for (const { file, path } of files ?? []) {
      await readResults(file).then(
        (results) => read.push(results),
        (cause: unknown) => failed.push({ path, cause }),
      );
    }
  }
  return { read, failed };
}

async function opened({ file, path }: DroppedFile): Promise<{ file: Blob; path: string }[]> {
  if (!/\.zip$/i.test(path)) return [{ file, path }];
  if (file.size > ZIP_BYTES) throw new Error(studio.results.largeZip(ZIP_BYTES));
  const members = Object.entries(jsonFilesIn(new Uint8Array(await file.arrayBuffer())));
  if (members.length === 0) throw new Error(studio.results.emptyZip);
  return members.map(([name, bytes]) => ({ file: new Blob([bytes as BlobPart]), path: `${path}/${name}` }));
}

function jsonFilesIn(zip: Uint8Array): Record<string, Uint8Array> {
  let unpacked = 0;
  let members;
  try {
    members = unzipSync(zip, {
      // fflate gives a member no more room than its stated size. macOS adds a hidden twin to each file.
      filter: ({ name, size, originalSize }) =>
        /(^|\/)[^./][^/]*\.json$/i.test(name) && (unpacked += Math.max(size, originalSize)) <= ZIP_BYTES,
    });
  } catch {
    throw new Error(studio.results.damagedZip);
  }
  if (unpacked > ZIP_BYTES) throw new Error(studio.results.largeZip(ZIP_BYTES));
  return members;
}
