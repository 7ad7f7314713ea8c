import type { ReadonlySignal } from "@preact/signals";
import type { ReadingProgress } from "../engine/api";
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
  progress?: ReadonlySignal<ReadingProgress | undefined>;
  onPress: () => void;
}

/** The one obvious button. While it listens, the ring around it is the level meter. */
export function RecordButton({ phase, level, progress, onPress }: Props) {
  const text = t.practice;
  const isOpen = phase === "starting" || phase === "listening";
  const isWaiting = phase === "listening" && progress?.value?.is_waiting;
  const usual =
    phase === "done" ? text.recordAgain : phase === "idle" || phase === "failed" ? text.record : text[phase];
  const caption = isWaiting ? t.reading.waiting : usual;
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
