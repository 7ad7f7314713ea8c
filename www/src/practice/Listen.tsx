import { useEffect, useState } from "preact/hooks";
import { site } from "../library/site";
import type { OpenWord } from "../library/words";
import { prefer, preferences } from "../storage/preferences";
import { t } from "../text/en";
import { Choice } from "../ui/Choice";
import { Dialog } from "../ui/Dialog";
import { Icon } from "../ui/Icon";
import { PlayButton } from "./PlayButton";
import { play, playSlowly, speak } from "./player";
import { canBeHeard, chosenTake, chosenVoice, deviceVoice, voiceNames, watchDeviceVoices } from "./voices";

const text = t.practice.voice;

function playWord(open: OpenWord | undefined, slowly: boolean, name: string): Promise<void> | void {
  if (!open) return;
  if (open.model) {
    const take = chosenTake(open.model.word);
    return slowly
      ? playSlowly(take, name)
      : play(
          take.then((audio) => [{ audio }]),
          name,
        );
  }
  const voice = deviceVoice(open.word.accent);
  if (voice) speak(open.word.text, voice, slowly, name);
}

export function AccentChoice() {
  if (site.value.accents.length < 2) return null;
  return (
    <Choice
      label={t.accent}
      options={t.accents}
      value={preferences.value.accent}
      onChange={(accent) => prefer({ accent })}
    />
  );
}

interface Props {
  open: OpenWord | undefined;
  /** A teacher's lesson keeps the accent that it was made in. */
  hasOwnAccent: boolean;
  disabled: boolean;
}

function VoiceDialog({ open, hasOwnAccent, onClose }: Omit<Props, "disabled"> & { onClose: () => void }) {
  const model = open?.model;
  const choose = (voice: string) => {
    prefer({ voice });
    // The Listen button reports a take that cannot be played.
    playWord(open, false, "voice")?.catch(() => undefined);
  };
  return (
    <Dialog title={text.title} onClose={onClose}>
      {hasOwnAccent ? <p class="muted">{text.ownAccent}</p> : <AccentChoice />}
      {model && (
        <label class="field">
          {text.voice}
          <select
            value={voiceNames(model.word)[chosenVoice(model.word)]}
            onChange={(event) => choose(event.currentTarget.value)}
          >
            {voiceNames(model.word).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      )}
      {model?.synthetic && <p class="small muted">{text.synthetic}</p>}
    </Dialog>
  );
}

/** Listen, listen slowly, and whose voice it is. */
export function Listen({ open, hasOwnAccent, disabled }: Props) {
  const [isChoosing, setChoosing] = useState(false);
  const needsDevice = open !== undefined && !open.model;
  useEffect(() => {
    if (needsDevice) watchDeviceVoices();
  }, [needsDevice]);
  const isSilent = !open || !canBeHeard(open);
  const accent = t.accents[open?.word.accent ?? preferences.value.accent];
  const name =
    open?.word.english === false ? text.voice : open?.model?.synthetic ? text.syntheticAccent(accent) : accent;
  return (
    <div class="listen">
      <div class="row centred">
        <PlayButton
          label={t.practice.listen}
          disabled={disabled || isSilent}
          start={(id) => playWord(open, false, id)}
        />
        <PlayButton
          icon="slow"
          label={t.practice.slowly}
          disabled={disabled || isSilent}
          start={(id) => playWord(open, true, id)}
        />
      </div>
      <button
        type="button"
        class="button quiet small subdued"
        aria-label={text.button(name)}
        disabled={disabled}
        onClick={() => setChoosing(true)}
      >
        {name}
        <Icon name="down" />
      </button>
      {needsDevice && <p class="small muted">{isSilent ? text.none : text.byDevice}</p>}
      {isChoosing && <VoiceDialog open={open} hasOwnAccent={hasOwnAccent} onClose={() => setChoosing(false)} />}
    </div>
  );
}
