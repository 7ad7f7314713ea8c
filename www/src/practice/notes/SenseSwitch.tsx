import type { Sense, NotedWord, Word } from "../../engine/api";
import { promptHref } from "../../library/lesson";
import { t } from "../../text/en";
import { go } from "../../ui/router";
import { withSounds } from "./retype";

interface Props {
  word: Word;
  index: number;
  spoken: NotedWord;
}

/** The meanings of a word such as "read". Those that count as right are pressed; pressing one leaves only that. */
export function SenseSwitch({ word, index, spoken }: Props) {
  const counts = ({ forms }: Sense) => forms.some(({ phones }) => spoken.forms.some((own) => own.phones === phones));
  const choose = (ipa?: string) => go(promptHref({ text: withSounds(word, index, ipa) }), { replace: true });
  const isChosen = word.notes[index]?.typed !== word.tokens[index]?.text;
  return (
    <fieldset class="senses">
      <legend class={word.tokens.length === 1 ? "visually-hidden" : undefined}>{t.notes.meanings(spoken.text)}</legend>
      <div class="row">
        {spoken.senses.map((sense) => (
          <button
            key={sense.forms[0]?.phones}
            type="button"
            class="button small"
            aria-pressed={counts(sense)}
            onClick={() => choose(sense.forms[0]?.ipa)}
          >
            <span dir="ltr">/{sense.forms[0]?.ipa}/</span> {t.notes.sense(sense)}
          </button>
        ))}
        {isChosen && (
          <button type="button" class="button quiet small" onClick={() => choose()}>
            {t.notes.everyMeaning}
          </button>
        )}
      </div>
      {spoken.senses.filter(counts).length > 1 && <p>{t.notes.eitherMeaning}</p>}
    </fieldset>
  );
}
