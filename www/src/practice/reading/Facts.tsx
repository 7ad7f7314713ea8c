import type { Assessment, Melody } from "../../engine/api";
import { t } from "../../text/en";

/** The pace and the melody of a reading. They are told, and not marked. */
export function Facts({ assessment, modelMelody }: { assessment: Assessment; modelMelody: Melody | undefined }) {
  const { pace, melody, words } = assessment;
  const text = t.reading.facts;
  if (!pace) return null;
  const figures = [
    [text.wordsRead, t.practice.position(pace.words_read, words.length)],
    [text.correctPerMinute, Math.round(pace.correct_per_minute)],
    [text.pauses, pace.pauses_in_phrases],
  ];
  return (
    <div class="facts card small">
      <dl>
        {figures.map(([name, value]) => (
          <div key={name}>
            <dt class="muted">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {melody && (
        <p>
          {melody.ending && text.ending[melody.ending]} {modelMelody?.ending && text.modelEnding[modelMelody.ending]}{" "}
          <span class="muted">{modelMelody ? text.twoLines : text.line}</span>
        </p>
      )}
    </div>
  );
}
