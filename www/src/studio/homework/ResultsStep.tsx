import { useEffect, useState } from "preact/hooks";
import { t } from "../../text/en";
import { marks } from "../../text/en/marks";
import { Notice } from "../../ui/Notice";
import type { DroppedFile } from "../parts/drop";
import { DropZone } from "../parts/DropZone";
import { tell } from "../parts/Toast";
import { FileProblem, FileProblems } from "../parts/Trouble";
import { ClassBar } from "./ClassBar";
import { ClassGrid } from "./ClassGrid";
import { addFiles, filesRead, isLoaded, loadMarkbook, openLesson, table } from "./markbook";
import { Needs } from "./Needs";
import { hasFailed } from "./storage";

/** Apart, so that counting does not draw the table again. */
function Hint() {
  return <>{filesRead.value === undefined ? marks.dropHint : marks.reading(filesRead.value)}</>;
}

export function ResultsStep() {
  const [problems, setProblems] = useState<FileProblem[]>([]);
  useEffect(() => void loadMarkbook(), []);
  if (!isLoaded.value) return <p class="muted">{t.loading}</p>;
  const add = async (dropped: DroppedFile[]) => {
    const { added, unused } = await addFiles(dropped);
    setProblems(unused.map(({ path, cause }) => new FileProblem(path, cause)));
    if (added > 0) tell(marks.read(added));
  };
  const [lesson, shown] = [openLesson.value, table.value];
  return (
    <>
      <ClassBar />
      {hasFailed.value && (
        <Notice tone="error" title={marks.notKept}>
          {marks.notKeptNote}
        </Notice>
      )}
      <FileProblems problems={problems} onDismiss={() => setProblems([])} />
      {lesson && shown && <ClassGrid key={lesson.id} lesson={lesson} table={shown} />}
      {lesson && shown && <Needs lesson={lesson} table={shown} />}
      <DropZone title={lesson ? marks.dropMore : marks.drop} button={marks.chooseFiles} onFiles={add}>
        <Hint />
      </DropZone>
      <Notice title={marks.practice}>{marks.editable}</Notice>
    </>
  );
}
