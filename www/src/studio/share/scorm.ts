// A SCORM 1.2 package: a site of one lesson, with a manifest for the platform and without the service worker.
import { strFromU8, strToU8 } from "fflate";
import { gatherSite, type OnProgress, type Plan, type ReadFile, zipOf } from "./site";

/** A platform serves its files only to those who are signed in, and a copy on the device would get round that. */
const FOR_OFFLINE_USE = ["sw.js", "files.json", "manifest.json"];
/** The limit of the manifest's schema. */
const TITLE_LETTERS = 200;

/** XML has no way to write most control characters, or half of a surrogate pair. */
function xmlText(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ").replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** The identifiers never change, so that a platform keeps learners' records when the package is replaced. */
export function manifestOf(title: string, paths: readonly string[]): string {
  const name = xmlText(Array.from(title).slice(0, TITLE_LETTERS).join(""));
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="allomark" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="lesson" identifierref="trainer">
        <title>${name}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="trainer" type="webcontent" adlcp:scormtype="sco" href="index.html">
${paths.map((path) => `      <file href="${xmlText(path)}"/>`).join("\n")}
    </resource>
  </resources>
</manifest>
`;
}

export async function zipPackage(read: ReadFile, plan: Plan, onProgress: OnProgress): Promise<Blob> {
  const files = await gatherSite(read, plan, onProgress);
  for (const path of FOR_OFFLINE_USE) files.delete(path);
  const page = strFromU8(files.get("index.html") ?? new Uint8Array())
    .replace("<html", "<html data-scorm")
    .replace(/<link rel="manifest"[^>]*>/, "");
  files.set("index.html", strToU8(page));
  files.set("imsmanifest.xml", strToU8(manifestOf(plan.title, [...files.keys()].sort())));
  // Deflated, since platforms limit the size of an upload.
  return zipOf(files, 1);
}
