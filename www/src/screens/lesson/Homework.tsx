import { useState } from "preact/hooks";
import { prefer, preferences } from "../../storage/preferences";
import { profileTag } from "../../storage/profiles";
import type { AttemptEntry } from "../../storage/records";
import { t } from "../../text/en";
import { announce } from "../../ui/announce";
import { Dialog } from "../../ui/Dialog";
import { download } from "../../ui/download";
import { Icon } from "../../ui/Icon";
import { Notice } from "../../ui/Notice";
import { Problem } from "../../ui/Problem";
import { isChoosingProfile } from "../settings/Profiles";

interface Props {
  title: string;
  attempts: readonly AttemptEntry[];
}

async function saveResults(learner: string, { title, attempts }: Props): Promise<string> {
  const { resultsFile } = await import("../../exchange/results");
  const scored = attempts.map(({ text, score, sounds }) => ({
    text,
    score,
    sounds: sounds.map((sound) => ({ ...sound, stress: sound.weak ? 0 : null })),
  }));
  const file = resultsFile(learner, title, scored, profileTag());
  download(file);
  return file.name;
}

/** On a shared computer, a new name is more often a new learner than a correction. */
function OtherName({ owner }: { owner: string }) {
  const change = (
    <button type="button" class="button" onClick={() => (isChoosingProfile.value = true)}>
      {t.profiles.change}
    </button>
  );
  return (
    <>
      <Notice tone="warning" title={t.profiles.notYours(owner)} actions={change}>
        {t.profiles.notYoursNote}
      </Notice>
      <label class="tick">
        <input type="checkbox" required />
        {t.profiles.sameLearner(owner)}
      </label>
    </>
  );
}

function HomeworkForm(props: Props) {
  const [outcome, setOutcome] = useState<{ saved: string } | { error: unknown }>();
  const owner = preferences.value.learnerName.trim();
  const [name, setName] = useState(owner);
  const isOtherName = owner !== "" && name.trim().toLowerCase() !== owner.toLowerCase();
  const submit = async (event: Event) => {
    event.preventDefault();
    try {
      const saved = t.homework.saved(await saveResults(name, props));
      prefer({ learnerName: name.trim() });
      setOutcome({ saved });
      announce(saved);
    } catch (error) {
      setOutcome({ error });
    }
  };
  return (
    <form class="stack" onSubmit={submit}>
      <p class="muted">{t.homework.note}</p>
      <label class="field">
        {t.homework.name}
        <input
          value={name}
          autocomplete="name"
          maxLength={100}
          onInput={(event) => setName(event.currentTarget.value)}
        />
      </label>
      {isOtherName && <OtherName owner={owner} />}
      {outcome &&
        ("saved" in outcome ? (
          <Notice tone="good">{outcome.saved}</Notice>
        ) : (
          <Problem error={outcome.error} title={t.homework.notSaved} />
        ))}
      <button type="submit" class="button primary">
        <Icon name="download" />
        {t.homework.save}
      </button>
    </form>
  );
}

/** Saves the small file of scores that a learner hands in. */
export function HomeworkButton(props: Props) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="button" onClick={() => setOpen(true)}>
        <Icon name="file" />
        {t.homework.open}
      </button>
      {isOpen && (
        <Dialog title={t.homework.title} onClose={() => setOpen(false)}>
          <HomeworkForm {...props} />
        </Dialog>
      )}
    </>
  );
}
