import type { WordVerdict } from "../engine/api";
import { Icon, type IconName } from "./Icon";

const SHAPES: Record<WordVerdict | "added", IconName> = {
  good: "check",
  close: "wave",
  wrong: "cross",
  missing: "minus",
  skipped: "minus",
  unsure: "question",
  added: "plus",
};

/** A verdict as a shape, so that colour never tells it alone. Decoration: name the verdict beside it. */
export function VerdictMark({ verdict }: { verdict: keyof typeof SHAPES }) {
  return (
    <span class={`verdict-mark tone-${verdict === "added" ? "wrong" : verdict}`}>
      <Icon name={SHAPES[verdict]} />
    </span>
  );
}
