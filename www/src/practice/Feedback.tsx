import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import type { Judgement, Spot } from "../engine/api";
import { t } from "../text/en";
import { announce } from "../ui/announce";
import { Icon } from "../ui/Icon";
import { Marked, unmarked } from "../ui/Marked";
import { Notice } from "../ui/Notice";
import { type Advice, firstAdvice, lettersAt } from "./advice";
import { attemptClip } from "./clips";
import { MicrophoneButton } from "./MicrophoneChoice";
import { PlayButton } from "./PlayButton";
import { play } from "./player";
import type { Outcome } from "./useAttempt";

/** All that the screen shows of a verdict, for a screen reader. */
function spoken(judgement: Judgement, english: boolean): string {
  const { status, sounds, score, warnings } = judgement.assessment;
  const flaws = warnings.map((warning) => t.practice.warnings[warning]);
  if (status !== "assessed") return [...Object.values(t.practice.refusals[status]), ...flaws].join(" ");
  const { title, tip } = firstAdvice(judgement, english);
  const spelled = { english, letters: judgement.letters, sounds };
  const marks = sounds.flatMap(({ verdict }, index) =>
    verdict === "good" ? [] : [`${t.practice.soundName(lettersAt(spelled, index), t.practice.verdicts[verdict])}.`],
  );
  return unmarked([title, tip, t.practice.score(Math.round(score ?? 0)), ...marks, ...flaws].join(" "));
}

function toneOf({ assessment }: Judgement, { spot }: Advice): string {
  if (!spot) return "good";
  return "sound" in spot ? (assessment.sounds[spot.sound]?.verdict ?? "wrong") : "wrong";
}

function Score({ score }: { score: number }) {
  return (
    <div class="score" role="img" aria-label={t.practice.score(score)}>
      <svg viewBox="0 0 40 40" aria-hidden="true">
        <circle cx="20" cy="20" r="17.5" />
        <circle cx="20" cy="20" r="17.5" pathLength={100} stroke-dasharray={`${score} 100`} />
      </svg>
      <b>{score}</b>
    </div>
  );
}

interface Props {
  outcome: Outcome;
  english: boolean;
  /** Offered when nothing was heard. */
  fileButton: ComponentChildren;
  onOpen: (spot: Spot) => void;
  onCloserLook: () => void;
}

/** The verdict in a sentence, or why there is none, with the recording's flaws. */
export function Feedback({ outcome, english, fileButton, onOpen, onCloserLook }: Props) {
  const { judgement, isFile } = outcome;
  const { status, score, warnings } = judgement.assessment;
  useEffect(() => announce(spoken(judgement, english)), [judgement, english]);

  const mine = (style: string) => (
    <PlayButton
      class={style}
      icon="play"
      label={t.practice.mine}
      start={(name) => play([attemptClip(outcome)], name)}
    />
  );
  const flaws = warnings.map((warning) => (
    <div key={warning} class="flaw small">
      <Icon name="warning" />
      <div>
        {t.practice.warnings[warning]}{" "}
        {warning === "narrow-band" && !isFile && <MicrophoneButton class="inline-button" />}
      </div>
    </div>
  ));
  if (status !== "assessed") {
    const { title, advice } = t.practice.refusals[status];
    const waysOn =
      status === "no-speech" && !isFile ? [<MicrophoneButton key="microphone" />, fileButton] : mine("button");
    return (
      <>
        <Notice title={title} actions={waysOn}>
          {advice}
        </Notice>
        {status === "different-word" && flaws}
      </>
    );
  }

  const advice = firstAdvice(judgement, english);
  const { spot } = advice;
  return (
    <>
      <div class={`feedback card tone-${toneOf(judgement, advice)}`}>
        <div class="feedback-advice">
          <Score score={Math.round(score ?? 0)} />
          <p>
            <strong>
              <Marked text={advice.title} />
            </strong>{" "}
            <Marked text={advice.tip} />
          </p>
        </div>
        <div class="feedback-actions">
          {spot && (
            <button type="button" class="button quiet small" onClick={() => onOpen(spot)}>
              <Icon name="info" />
              {t.practice.showMe}
            </button>
          )}
          {mine("button quiet small")}
          <button type="button" class="button quiet small" onClick={onCloserLook}>
            <Icon name="signal" />
            {t.practice.closerLook}
          </button>
        </div>
      </div>
      {flaws}
    </>
  );
}
