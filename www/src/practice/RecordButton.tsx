import type { ReadonlySignal } from "@preact/signals";
import { t } from "../text/en";
import { Icon } from "../ui/Icon";
import type { Attempt } from "./useAttempt";

/** How much the ring grows at full level. */
const RING_GROWTH = 0.7;

function LevelRing({ level }: { level: ReadonlySignal<number> }) {
  return <span class="record-level" style={{ transform: `scale(${1.1 + RING_GROWTH * level.value})` }} />;
}

interface Props {
  phase: Attempt["phase"];
  level: ReadonlySignal<number>;
  onPress: () => void;
}

/** The one obvious button. While it listens, the ring around it is the level meter. */
export function RecordButton({ phase, level, onPress }: Props) {
  const text = t.practice;
  const isOpen = phase === "starting" || phase === "listening";
  const caption =
    phase === "done" ? text.recordAgain : phase === "idle" || phase === "failed" ? text.record : text[phase];
  return (
    <button
      type="button"
      class={`record ${phase}`}
      aria-label={isOpen ? text.stop(caption) : undefined}
      aria-keyshortcuts="Space"
      onClick={onPress}
    >
      <span class="record-disc">
        {phase === "listening" && <LevelRing level={level} />}
        <Icon name={isOpen ? "stop" : "microphone"} />
      </span>
      {caption}
    </button>
  );
}
