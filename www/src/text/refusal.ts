import type { Reason } from "../engine/api";
import { t } from "./en";

/** The Rust crates give causes as clauses, for the command to put after a file's name. */
function asSentence(clause: string): string {
  return clause.charAt(0).toUpperCase() + clause.slice(1) + (/[.?!]$/.test(clause) ? "" : ".");
}

/** Our words for a refusal. An older draft has only the English message, and a newer one may have a code of its own. */
export function wordRefusal({ message, reason }: { message: string; reason?: Reason | undefined }): string {
  const { causes, place } = t.refusals;
  if (!reason || !Object.hasOwn(causes, reason.code)) return asSentence(message);
  const cause = causes[reason.code as keyof typeof causes] as (values: Reason["arguments"]) => string;
  return [place(reason.arguments), cause(reason.arguments)].filter(Boolean).join(" ");
}
