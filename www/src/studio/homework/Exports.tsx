import { marks } from "../../text/en/marks";
import { studio } from "../../text/en/studio";
import { download, fileName } from "../../ui/download";
import { Icon } from "../../ui/Icon";
import { tell } from "../parts/Toast";
import { listSeparator, toCsv } from "./csv";
import { type Grid, rowsOf, type View } from "./grids";
import { toWorkbook, WORKBOOK_TYPE } from "./workbook";

const VIEWS = Object.keys(marks.views) as View[];

function save(file: File): void {
  download(file);
  tell(studio.savedFile(file.name));
}

export function Exports({ name, view, gridOf }: { name: string; view: View; gridOf: (view: View) => Grid }) {
  const saveWorkbook = () => {
    const sheets = Object.fromEntries(VIEWS.map((each) => [marks.views[each], rowsOf(gridOf(each))]));
    save(new File([toWorkbook(sheets)], fileName(name, "xlsx"), { type: WORKBOOK_TYPE }));
  };
  const saveCsv = () => {
    const csv = toCsv(rowsOf(gridOf(view)), listSeparator(navigator.language));
    save(new File([csv], fileName(`${name} ${marks.views[view]}`, "csv"), { type: "text/csv" }));
  };
  return (
    <div class="row">
      <button type="button" class="button" onClick={saveWorkbook}>
        <Icon name="download" />
        {marks.exportExcel}
      </button>
      <button type="button" class="button" onClick={saveCsv}>
        {marks.export}
      </button>
      <button type="button" class="button" onClick={() => print()}>
        {marks.print}
      </button>
    </div>
  );
}
