import { useMemo, useState } from "preact/hooks";
import { studio } from "../../text/en/studio";
import { Choice } from "../../ui/Choice";
import { download, fileName } from "../../ui/download";
import { Icon } from "../../ui/Icon";
import { Pager, usePaging } from "../parts/Pager";
import { Scrolling } from "../parts/Scrolling";
import { tell } from "../parts/Toast";
import { type ClassTable, type Learner, mean } from "./classTable";
import { listSeparator, toCsv } from "./csv";
import { classScore, columnsOf, csvRows, type View } from "./grids";

const text = studio.results;
const PAGE_COLUMNS = 25;
/** The least score for each tint. The number in the cell says the same without colour. */
const TINTS = [
  [80, "good"],
  [50, "close"],
  [0, "wrong"],
] as const;

interface Props {
  table: ClassTable;
  onRemove: (learner: Learner) => void;
  onClear: () => void;
}

export function ClassGrid({ table, onRemove, onClear }: Props) {
  const [view, setView] = useState<View>("words");
  const columns = useMemo(() => columnsOf(table, view), [table, view]);
  const paging = usePaging(columns, PAGE_COLUMNS);
  const save = () => {
    const csv = toCsv(csvRows(table, view), listSeparator(navigator.language));
    const file = new File([csv], fileName(text.fileNames[view], "csv"), { type: "text/csv" });
    download(file);
    tell(studio.savedFile(file.name));
  };
  return (
    <section class="stack" aria-labelledby="studio-class">
      <div class="row spread">
        <h2 id="studio-class">{text.learners(table.learners.length)}</h2>
        <div class="row">
          <Choice
            label={text.view}
            hideLabel
            options={text.views}
            value={view}
            onChange={(next) => (setView(next), paging.show(0))}
          />
          <button type="button" class="button" onClick={save}>
            <Icon name="download" />
            {text.export}
          </button>
        </div>
      </div>
      <Scrolling label={text.captions[view]} class="card table-scroll studio-grid">
        <table class="table">
          <caption class="visually-hidden">{text.views[view]}</caption>
          <thead>
            <tr>
              <th scope="col">{text.columns.learner}</th>
              <th scope="col">{text.columns.attempts}</th>
              <th scope="col">{text.columns.average}</th>
              {paging.items.map(({ heading }) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
              <th scope="col">
                <span class="visually-hidden">{text.columns.remove}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {table.learners.map((learner) => (
              <tr key={learner.name}>
                <th scope="row">{learner.name}</th>
                <td>{learner.attempts}</td>
                <Score value={learner.average} />
                {paging.items.map((column) => (
                  <Score key={column.heading} value={column.scoreOf(learner)} />
                ))}
                <td>
                  <button
                    type="button"
                    class="button quiet round"
                    aria-label={text.remove(learner.name)}
                    onClick={() => onRemove(learner)}
                  >
                    <Icon name="cross" />
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">{text.columns.wholeClass}</th>
              <td>{table.learners.reduce((sum, learner) => sum + learner.attempts, 0)}</td>
              <Score value={mean(table.learners.map((learner) => learner.average))} />
              {paging.items.map((column) => (
                <Score key={column.heading} value={classScore(table, column)} />
              ))}
            </tr>
          </tfoot>
        </table>
      </Scrolling>
      <Pager paging={paging} />
      <div class="row spread">
        <p class="small muted">{text.captions[view]}</p>
        <button type="button" class="button quiet" onClick={onClear}>
          {text.clear}
        </button>
      </div>
    </section>
  );
}

function Score({ value }: { value: number | null }) {
  if (value === null) {
    return (
      <td class="muted">
        <span aria-hidden="true">–</span>
        <span class="visually-hidden">{text.notTried}</span>
      </td>
    );
  }
  const score = Math.round(value);
  return (
    <td>
      <span class={`studio-score tone-${TINTS.find(([least]) => score >= least)?.[1]}`}>{score}</span>
    </td>
  );
}
