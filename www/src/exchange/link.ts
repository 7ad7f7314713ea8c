// A word list carried in an address's fragment: `#/list/<version>.<base64url of deflated JSON>`.
// Browsers never send the fragment, so the list reaches no server.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import * as v from "valibot";
import { sharing } from "../text/en/sharing";

const LINK_VERSION = 1;
/** Characters after `#/list/`. Mail programs and learning platforms cut longer addresses. */
export const LINK_CHARACTERS = 8000;
/** Real lists deflate about four to one, so a full link holds far less than this. */
const UNPACKED_BYTES = 256 * 1024;

export interface SharedWord {
  text: string;
  /** ARPAbet, with " | " between words. */
  phones: string;
  /** Other pronunciations that count as right. */
  variants?: string[];
  lesson?: string;
  note?: string;
}

export interface SharedList {
  title: string;
  accent: "us" | "gb";
  words: SharedWord[];
}

const filled = v.pipe(v.string(), v.nonEmpty());
// Positions in place of names keep the QR code coarse enough to scan across a room.
const Payload = v.tuple([
  v.string(),
  v.picklist(["us", "gb"]),
  v.pipe(v.array(v.tuple([filled, filled, v.string(), v.string(), v.array(filled)])), v.nonEmpty()),
]);

/** The code that follows `#/list/`. Throws when the list is too long for a link. */
export function writeLink({ title, accent, words }: SharedList): string {
  const rows = words.map((w) => [w.text, w.phones, w.lesson ?? "", w.note ?? "", w.variants ?? []]);
  const json = strToU8(JSON.stringify([title, accent, rows]));
  if (json.length > UNPACKED_BYTES) throw new Error(sharing.link.tooLong);
  const base64 = btoa(strFromU8(deflateSync(json, { level: 9 }), true));
  const body = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  // Messengers leave a final dash or underscore out of the link; a zero byte after the data is harmless.
  const code = `${LINK_VERSION}.${/[-_]$/.test(body) ? `${body}AA` : body}`;
  if (code.length > LINK_CHARACTERS) throw new Error(sharing.link.tooLong);
  return code;
}

/** The list in a link. Throws an error whose message is ready to show. */
export function readLink(code: string): SharedList {
  if (code.length > LINK_CHARACTERS) throw new Error(sharing.link.overLimit(LINK_CHARACTERS));
  // Whatever follows the code is the punctuation of the message that it was pasted into.
  const [, version, body = ""] = /^(\d+)\.([\w-]*)/.exec(code) ?? [];
  if (Number(version) > LINK_VERSION) throw new Error(sharing.link.newer);
  const payload = v.safeParse(Payload, Number(version) === LINK_VERSION ? unpack(body) : null);
  if (!payload.success) throw new Error(sharing.link.damaged);
  const [title, accent, rows] = payload.output;
  const words = rows.map(([text, phones, lesson, note, variants]) => ({
    text,
    phones,
    ...(variants.length > 0 && { variants }),
    ...(lesson !== "" && { lesson }),
    ...(note !== "" && { note }),
  }));
  return { title, accent, words };
}

function unpack(body: string): unknown {
  try {
    const deflated = strToU8(atob(body.replaceAll("-", "+").replaceAll("_", "/")), true);
    return JSON.parse(strFromU8(inflateSync(deflated, { out: new Uint8Array(UNPACKED_BYTES) })));
  } catch {
    return null;
  }
}
