import type { Assessment, Phone, Spot } from "../engine/api";
import { isVowel, soundKey, type SoundKey } from "../phonetics/inventory";
import { measureOf } from "../phonetics/measure";
import { t } from "../text/en";
import { VerdictMark } from "../ui/VerdictMark";
import { keyAt, lettersAt, type Spelled } from "./advice";

/** As many as fit across a phone. */
const MOST_LARGE_TILES = 5;

interface Props {
  spelled: Spelled;
  /** Given once the attempt is assessed. */
  assessment: Assessment | undefined;
  phones: Record<SoundKey, Phone>;
  /** The one word whose sounds are shown, if not all. */
  only?: number;
  onOpen: (spot: Spot) => void;
}

/** The stressed sound of each word that has several syllables; in one syllable stress is no news. */
function stressedSounds(spelled: Spelled): number[] {
  const vowels = spelled.sounds.filter((_, index) => isVowel(keyAt(spelled, index) ?? "T"));
  return spelled.sounds.flatMap(({ stress, word }, index) =>
    stress === 1 && vowels.filter((vowel) => vowel.word === word).length > 1 ? [index] : [],
  );
}

/** The word's allophones in IPA, one button each, with added sounds where they occurred. */
export function SoundTiles({ spelled, assessment, phones, only, onOpen }: Props) {
  const stressed = stressedSounds(spelled);

  const addedAfter = (index: number) =>
    assessment?.extra.map(({ after, heard }, extra) => {
      if (after !== index) return null;
      const key = spelled.english ? soundKey(heard === "AH" ? "AH0" : heard) : undefined;
      const ipa = (key && phones[key].ipa) ?? heard;
      return (
        <div key={`${after}+${extra}`}>
          <button
            type="button"
            class="tile added tone-wrong"
            onClick={() => onOpen({ extra })}
            aria-label={t.practice.soundName(ipa, t.practice.added)}
          >
            <span class="ipa">{ipa}</span>
            <VerdictMark verdict="added" />
          </button>
          <span class="tile-tag tone-wrong" aria-hidden="true">
            {t.practice.added}
          </span>
        </div>
      );
    });

  const tile = ({ phone, allophone }: Spelled["sounds"][number], index: number) => {
    const judged = assessment?.sounds[index];
    const lapse = judged?.details.find((detail) => !detail.ok);
    const isStressed = stressed.includes(index);
    const name = t.practice.tileName(allophone, lettersAt(spelled, index), isStressed);
    const tag = lapse
      ? t.practice.details.tags[measureOf(lapse)]
      : judged?.verdict === "missing"
        ? t.practice.verdicts.missing
        : judged?.heard_ipa && <span class="ipa">[{judged.heard_ipa}]</span>;
    return (
      <div key={index}>
        <button
          type="button"
          class={judged ? `tile tone-${judged.verdict}` : "tile"}
          data-phone={judged && phone}
          data-verdict={judged?.verdict}
          aria-label={judged ? t.practice.soundName(name, t.practice.verdicts[judged.verdict]) : name}
          onClick={() => onOpen({ sound: index })}
        >
          <span class={isStressed ? "ipa stressed" : "ipa"}>{allophone}</span>
          {judged && <VerdictMark verdict={judged.verdict} />}
        </button>
        {tag && (
          <span class={`tile-tag tone-${judged?.verdict}`} aria-hidden="true">
            {tag}
          </span>
        )}
      </div>
    );
  };

  const isShown = (sound: number) => only === undefined || spelled.sounds[Math.max(0, sound)]?.word === only;
  const shown = spelled.sounds.filter((_, index) => isShown(index));
  const count = shown.length + (assessment?.extra.filter(({ after }) => isShown(after)).length ?? 0);
  const words = [...new Set(shown.map(({ word }) => word))];
  return (
    <ol class={count > MOST_LARGE_TILES ? "tiles plain many" : "tiles plain"} aria-label={t.practice.sounds}>
      {words.map((word) => (
        <li key={word}>
          {word === 0 && addedAfter(-1)}
          {spelled.sounds.flatMap((sound, index) =>
            sound.word === word ? [tile(sound, index), addedAfter(index)] : [],
          )}
        </li>
      ))}
    </ol>
  );
}
