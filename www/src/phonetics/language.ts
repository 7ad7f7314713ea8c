import { ENGLISH_NAMES } from "../generated/rules";

/** Whether a language tag is English, of any region. */
export function isEnglish(language: string): boolean {
  const [primary = ""] = language.trim().toLowerCase().split(/[-_]/);
  return ENGLISH_NAMES.includes(primary);
}
