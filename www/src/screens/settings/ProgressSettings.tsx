import { useState } from "preact/hooks";
import { site } from "../../library/site";
import { addEntries, attempts, entries, eraseEntries } from "../../progress/log";
import { prefer } from "../../storage/preferences";
import { listProfiles } from "../../storage/profiles";
import { eraseTakes } from "../../storage/takes";
import { t } from "../../text/en";
import { announce } from "../../ui/announce";
import { Confirm } from "../../ui/Confirm";
import { download } from "../../ui/download";
import { FileButton } from "../../ui/FileButton";
import { Icon } from "../../ui/Icon";
import { Notice } from "../../ui/Notice";
import { Problem } from "../../ui/Problem";
import { HomeworkButton } from "../lesson/Homework";
import { KeepTakes } from "../lesson/KeepTakes";

const text = t.settings;

async function exportProgress(): Promise<string> {
  const file = (await import("../../exchange/progress")).progressFile(entries.value);
  download(file);
  return text.exported(file.name);
}

async function importProgress(file: File): Promise<string> {
  const { readProgress } = await import("../../exchange/progress");
  return text.imported(await addEntries(await readProgress(file)));
}

async function erase(): Promise<string> {
  await Promise.all([eraseEntries(), eraseTakes()]);
  // Among several learners, the name is how a profile is found.
  if (listProfiles().length === 1) prefer({ learnerName: "" });
  return text.erased;
}

export function ProgressSettings() {
  const [outcome, setOutcome] = useState<{ done: string } | { error: unknown; title: string | undefined }>();
  const [isAsking, setAsking] = useState(false);
  const report = async (work: Promise<string>, title?: string) => {
    setOutcome(undefined);
    try {
      const done = await work;
      setOutcome({ done });
      announce(done);
    } catch (error) {
      setOutcome({ error, title });
    }
  };
  const isEmpty = entries.value.length === 0;
  return (
    <section class="card roomy stack">
      <h2>{text.progress}</h2>
      <p class="muted">{text.progressNote(attempts.value.length)}</p>
      <p class="small muted">{text.shortLived}</p>
      <KeepTakes />
      <div class="row filled">
        <button type="button" class="button" disabled={isEmpty} onClick={() => report(exportProgress())}>
          <Icon name="download" />
          {text.export}
        </button>
        <FileButton
          accept=".json,application/json"
          onFiles={([file]) => report(importProgress(file), t.problems.inFile(file.name))}
        >
          <Icon name="upload" />
          {text.import}
        </FileButton>
        <button type="button" class="button danger" disabled={isEmpty} onClick={() => setAsking(true)}>
          <Icon name="trash" />
          {text.erase}
        </button>
        {attempts.value.length > 0 && <HomeworkButton title={site.value.title || t.name} />}
      </div>
      {outcome && ("done" in outcome ? <Notice tone="good">{outcome.done}</Notice> : <Problem {...outcome} />)}
      {isAsking && (
        <Confirm
          title={text.eraseTitle}
          note={text.eraseNote}
          action={text.eraseConfirm}
          onConfirm={() => report(erase())}
          onClose={() => setAsking(false)}
        />
      )}
    </section>
  );
}
