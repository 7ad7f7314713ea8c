import { Fragment } from "preact";
import type { Detail, Phone, Spot, Word } from "../engine/api";
import { isPackage } from "../engine/frame";
import { soundKey, type SoundKey } from "../phonetics/inventory";
import { measureOf } from "../phonetics/measure";
import { t } from "../text/en";
import { Dialog } from "../ui/Dialog";
import { Marked } from "../ui/Marked";
import { href } from "../ui/router";
import { VerdictMark } from "../ui/VerdictMark";
import { adviceAt, keyAt, type Spelled } from "./advice";
import type { SpotClips } from "./clips";
import { Mouth } from "./Mouth";
import { PlayButton } from "./PlayButton";
import type { Outcome } from "./useAttempt";

interface Props {
  word: Word;
  spelled: Spelled;
  spot: Spot;
  outcome: Outcome | undefined;
  phones: Record<SoundKey, Phone>;
  clips: SpotClips;
  onClose: () => void;
}

function usualRange({ low, high, unit }: Detail): string {
  const { atLeast, atMost } = t.practice.details;
  return low !== null ? atLeast(amount(low, unit)) : high !== null ? atMost(amount(high, unit)) : "";
}

function amount(value: number, unit: string): string {
  return `${value.toLocaleString("en", { maximumFractionDigits: Math.abs(value) < 10 ? 2 : 0 })} ${unit}`.trim();
}

function MouthFigure({ caption, phone, tone }: { caption: string; phone: Phone; tone: string }) {
  return (
    <figure class={tone}>
      <figcaption>
        {caption} <span class="ipa">/{phone.ipa}/</span>
      </figcaption>
      <Mouth {...phone} />
    </figure>
  );
}

/** How this allophone differs from the plain sound, unless the attempt followed another pronunciation. */
function traitNotes(word: Word, spelled: Spelled, index: number): string[] {
  const expected = word.sounds[index];
  if (!expected?.traits || expected.allophone !== spelled.sounds[index]?.allophone) return [];
  const traits: Record<string, boolean> = expected.traits;
  return Object.entries(t.sounds.traits).flatMap(([trait, note]) => (traits[trait] ? [note] : []));
}

/** One sound up close: the model's and mine, the mouth for each, and what to change. */
export function SoundSheet({ word, spelled, spot, outcome, phones, clips, onClose }: Props) {
  const text = t.practice.sheet;
  const index = "sound" in spot ? spot.sound : -1;
  const assessment = outcome?.judgement.assessment;
  const judged = assessment?.sounds[index];
  const wanted = keyAt(spelled, index);
  const heardLabel = "extra" in spot ? assessment?.extra[spot.extra]?.heard : judged?.heard;
  const heard = word.english ? soundKey(index < 0 && heardLabel === "AH" ? "AH0" : (heardLabel ?? "")) : undefined;
  const advice = outcome ? adviceAt(outcome.judgement, word, spot) : [];
  // The mouth of the nearest English sound would not be the one that was heard.
  const isAccent = advice.some(({ slip }) => slip?.accent);
  const [wantedPhone, heardPhone] = [wanted && phones[wanted], heard && !isAccent ? phones[heard] : undefined];
  const about = wanted && t.sounds.table[wanted];
  const notes = traitNotes(word, spelled, index);
  const title = about ? t.sounds.title(about.name, about.example) : (spelled.sounds[index]?.allophone ?? text.added);

  return (
    <Dialog title={<Marked text={title} />} onClose={onClose}>
      {(wantedPhone || heardPhone) && (
        <div class="mouths">
          {wantedPhone && <MouthFigure caption={text.target} phone={wantedPhone} tone="tone-good" />}
          {heardPhone && <MouthFigure caption={text.heard} phone={heardPhone} tone="tone-wrong" />}
        </div>
      )}
      <div class="stack tight">
        {judged?.heard_ipa && !heardPhone && (
          <p class="muted">
            {text.heard} <span class="ipa">[{judged.heard_ipa}]</span>
          </p>
        )}
        {advice.map((each) => (
          <Fragment key={each.title}>
            <p class="strong">
              <Marked text={each.title} />
            </p>
            <p>
              <Marked text={each.tip} />
            </p>
          </Fragment>
        ))}
        {judged && advice.length === 0 && (
          <p class="strong with-mark">
            <VerdictMark verdict={judged.verdict} /> {t.about.meanings[judged.verdict]}
          </p>
        )}
        {advice.length === 0 && (
          <p>
            <Marked text={wanted ? t.sounds.tips[wanted] : t.practice.advice.compareTip} />
          </p>
        )}
        {notes.length > 0 && <p class="muted">{notes.join(" ")}</p>}
      </div>
      {judged && judged.details.length > 0 && (
        <ul class="plain stack tight">
          {judged.details.map((detail) => (
            <li key={detail.kind} class="with-mark small">
              <VerdictMark verdict={detail.ok ? "good" : "close"} />
              <span>
                <b>{t.practice.details.names[measureOf(detail)]}</b> {amount(detail.value, detail.unit)}{" "}
                <span class="muted">{usualRange(detail)}</span>
              </span>
            </li>
          ))}
        </ul>
      )}
      <div class="row filled">
        {index >= 0 && <PlayButton label={text.model} start={clips.playModel} />}
        {outcome && <PlayButton icon="play" label={text.mine} start={clips.playMine} />}
        {index >= 0 && outcome && <PlayButton icon="pairs" label={text.both} start={clips.playBoth} />}
      </div>
      {wanted && !isPackage && <a href={href(["sounds", wanted])}>{text.more}</a>}
    </Dialog>
  );
}
