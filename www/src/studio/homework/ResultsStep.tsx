import { computed, signal } from "@preact/signals";
import { useState } from "preact/hooks";
import type { Results } from "../../exchange/results";
import { studio } from "../../text/en/studio";
import { Meter } from "../../ui/Meter";
import { Notice } from "../../ui/Notice";
import type { DroppedFile } from "../parts/drop";
import { DropZone } from "../parts/DropZone";
import { tell } from "../parts/Toast";
import { FileProblem, FileProblems } from "../parts/Trouble";
import { ClassGrid } from "./ClassGrid";
import { type ClassTable, classTable } from "./classTable";
import { collect } from "./collect";
import { soundName } from "./grids";

const text = studio.results;
const NEEDS_SHOWN = 3;
const EXAMPLES_SHOWN = 3;

/** Never stored: the files hold children's names, and the computer may be a shared one. */
const files = signal<readonly Results[]>([]);
const table = computed(() => classTable(files.value));

export function ResultsStep() {
  const [problems, setProblems] = useState<FileProblem[]>([]);
  const add = async (dropped: DroppedFile[]) => {
    const { read, failed } = await collect(dropped);
    files.value = [...files.value, ...read];
    setProblems(failed.map(({ path, cause }) => new FileProblem(path, cause)));
    if (read.length > 0) tell(text.read(read.length, table.value.learners.length));
  };
  const keep = (kept: readonly Results[], news: string) => {
    const before = files.value;
    files.value = kept;
    tell(news, () => (files.value = before));
  };
  const hasFiles = files.value.length > 0;
  return (
    <>
      {hasFiles && <Needs table={table.value} />}
      {hasFiles && (
        <ClassGrid
          table={table.value}
          onRemove={({ files: own, name }) =>
            keep(
              files.value.filter((file) => !own.includes(file)),
              text.removed(name),
            )
          }
          onClear={() => keep([], text.cleared)}
        />
      )}
      <FileProblems problems={problems} onDismiss={() => setProblems([])} />
      <DropZone title={hasFiles ? text.dropMore : text.drop} button={text.chooseFiles} onFiles={add}>
        {text.dropHint}
      </DropZone>
      <Notice title={text.practice}>{text.notTamperProof}</Notice>
    </>
  );
}

function Needs({ table: { sounds } }: { table: ClassTable }) {
  const needed = sounds.filter((sound) => sound.learnersNeeding > 0).slice(0, NEEDS_SHOWN);
  return (
    <section class="stack" aria-labelledby="studio-needs">
      <h2 id="studio-needs">{text.needs}</h2>
      {needed.length === 0 ? (
        <p class="muted">{text.noNeeds}</p>
      ) : (
        <ol class="plain grid">
          {needed.map(({ phone, learnersNeeding, learnersTrying, heard, words }) => (
            <li key={phone} class="card stack studio-need tone-close">
              <h3>{soundName(phone)}</h3>
              <div class="stack tight">
                <span>{text.needing(learnersNeeding, learnersTrying)}</span>
                <Meter share={learnersNeeding / learnersTrying} />
              </div>
              <p class="small muted">
                {heard && `${text.heardAs(soundName(heard))} `}
                {text.hardest(words.slice(0, EXAMPLES_SHOWN))}
              </p>
            </li>
          ))}
        </ol>
      )}
    </section>
  );
}
