import { VerdictMark } from "../design/VerdictMark";
import type { Assessment } from "../engine/api";
import { isVowel, soundKey } from "../sounds/inventory";
import type { PhoneTable } from "../sounds/phones";
import { t } from "../text/en";
import { keyAt, lettersAt, type Spelled, type Spot } from "./advice";

interface Props {
  spelled: Spelled;
  /** Given once the attempt is assessed. */
  assessment: Assessment | undefined;
  phones: PhoneTable | undefined;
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
export function SoundTiles({ spelled, assessment, phones, onOpen }: Props) {
  const stressed = stressedSounds(spelled);

  const addedAfter = (index: number) =>
    assessment?.extra.map(({ after, heard }, extra) => {
      if (after !== index) return null;
      const key = spelled.english ? soundKey(heard === "AH" ? "AH0" : heard) : undefined;
      const ipa = (key && phones?.[key]?.ipa) ?? heard;
      return (
        <li key={`${after}+${extra}`}>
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
        </li>
      );
    });

  const tile = ({ phone, allophone, word }: Spelled["sounds"][number], index: number) => {
    const judged = assessment?.sounds[index];
    const lapse = judged?.details.find((detail) => !detail.ok);
    const isStressed = stressed.includes(index);
    const name = t.practice.tileName(allophone, lettersAt(spelled, index), isStressed);
    const tag = lapse
      ? t.practice.details.tags[lapse.kind]
      : judged?.verdict === "missing" && t.practice.verdicts.missing;
    return (
      <li key={index} class={word !== spelled.sounds[index - 1]?.word && index > 0 ? "new-word" : undefined}>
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
      </li>
    );
  };

  return (
    <ol class={`tiles plain ${spelled.sounds.length > 6 ? "many" : ""}`} aria-label={t.practice.sounds}>
      {addedAfter(-1)}
      {spelled.sounds.flatMap((sound, index) => [tile(sound, index), addedAfter(index)])}
    </ol>
  );
}
