import { useEffect } from "preact/hooks";
import type { Judgement, Spot, Warning } from "../engine/api";
import { t } from "../text/en";
import { announce } from "../ui/announce";
import { Icon } from "../ui/Icon";
import { Marked, unmarked } from "../ui/Marked";
import { Notice } from "../ui/Notice";
import { type Advice, firstAdvice, furtherAdvice, isInDoubt, lettersAt, type Standard } from "./advice";
import { attemptClip } from "./clips";
import { MicrophoneButton } from "./MicrophoneChoice";
import { PlayButton } from "./PlayButton";
import { play } from "./player";
import type { Outcome } from "./useAttempt";

/** The flaws that the advice on silence or noise does not cover. */
const OWN_REMEDY = new Set<Warning>(["other-voices", "echo", "whisper"]);

/** All that the screen shows of a verdict, for a screen reader. */
function spoken(judgement: Judgement, standard: Standard): string {
  const { status, sounds, words, score, warnings } = judgement.assessment;
  const flaws = warnings.map((warning) => t.practice.warnings[warning]);
  if (isInDoubt(judgement)) flaws.push(t.practice.doubt);
  if (status !== "assessed") return [...Object.values(t.practice.refusals[status]), ...flaws].join(" ");
  const { title, tip } = firstAdvice(judgement, standard);
  const spelled = { english: standard.english, letters: judgement.letters, sounds };
  const marks = sounds.flatMap(({ verdict }, index) =>
    verdict === "good" ? [] : [`${t.practice.soundName(lettersAt(spelled, index), t.practice.verdicts[verdict])}.`],
  );
  const more =
    words.length > 1 ? [...furtherAdvice(judgement, standard).map((one) => one.title), t.reading.choose] : marks;
  return unmarked([title, tip, t.practice.score(Math.round(score ?? 0)), ...more, ...flaws].join(" "));
}

function toneOf({ assessment }: Judgement, { slip }: Advice): string {
  if (!slip) return "good";
  if (slip.lapse !== null) return "close";
  return "sound" in slip.spot ? (assessment.sounds[slip.spot.sound]?.verdict ?? "wrong") : "wrong";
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
  standard: Standard;
  onOpen: (spot: Spot) => void;
  /** Not given for a text that is too long to draw. */
  onCloserLook: (() => void) | undefined;
}

/** The verdict in a sentence, or why there is none, with the recording's flaws. */
export function Feedback({ outcome, standard, onOpen, onCloserLook }: Props) {
  const { judgement, isFile, ending } = outcome;
  const { status, score, warnings } = judgement.assessment;
  const cutShort = status === "assessed" && ending && ending !== "done" ? t.reading.endings[ending] : "";
  useEffect(() => announce(`${cutShort} ${spoken(judgement, standard)}`.trim()), [cutShort, judgement, standard]);

  const mine = (style: string) => (
    <PlayButton
      class={style}
      icon="play"
      label={t.practice.mine}
      start={(name) => play([attemptClip(outcome)], name)}
    />
  );
  const shown = warnings.filter(
    (warning) => ["assessed", "different-word"].includes(status) || OWN_REMEDY.has(warning),
  );
  const flaws = shown.map((warning, place) => (
    <div key={warning} class="flaw small">
      <Icon name="warning" />
      <div>
        {t.practice.warnings[warning]}{" "}
        {warning === "narrow-band" && !isFile && <MicrophoneButton class="inline-button" />}
        {place === shown.length - 1 && isInDoubt(judgement) && <p>{t.practice.doubt}</p>}
      </div>
    </div>
  ));
  if (status !== "assessed") {
    const { title, advice } = t.practice.refusals[status];
    const waysOn = status === "no-speech" && !isFile ? <MicrophoneButton /> : mine("button");
    return (
      <>
        <Notice title={title} actions={waysOn}>
          {advice}
        </Notice>
        {flaws}
      </>
    );
  }

  const advice = firstAdvice(judgement, standard);
  const spot = advice.slip?.spot;
  const further = furtherAdvice(judgement, standard);
  return (
    <>
      {cutShort && <Notice tone="warning">{cutShort}</Notice>}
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
        {further.length > 0 && (
          <ul class="plain more-advice">
            {further.map(({ title, slip }) => (
              <li key={title}>
                <button type="button" onClick={() => onOpen(slip.spot)}>
                  <span>
                    <Marked text={title} />
                  </span>
                  <Icon name="next" />
                </button>
              </li>
            ))}
          </ul>
        )}
        <div class="feedback-actions">
          {spot && (
            <button type="button" class="button quiet small" onClick={() => onOpen(spot)}>
              <Icon name="info" />
              {t.practice.showMe}
            </button>
          )}
          {mine("button quiet small")}
          {onCloserLook && (
            <button type="button" class="button quiet small" onClick={onCloserLook}>
              <Icon name="signal" />
              {t.practice.closerLook}
            </button>
          )}
        </div>
      </div>
      {flaws}
    </>
  );
}
