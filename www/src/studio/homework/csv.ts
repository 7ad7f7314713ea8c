export type Cell = string | number | null;

/** Spreadsheets run a cell that starts so as a formula, even after blanks and in full-width forms. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** RFC 4180, with the byte-order mark that makes Excel read UTF-8. Text can never become a formula. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return `\uFEFF${rows.map((row) => `${row.map(writeCell).join(",")}\r\n`).join("")}`;
}

function writeCell(cell: Cell): string {
  if (typeof cell !== "string") return cell === null ? "" : String(cell);
  // Where the list separator is a semicolon, a spreadsheet starts a new cell at each one, quoted or not.
  const text = cell.replace(/([;\t\r\n])(?=[\s"]*[=+\-@])/g, "$1'");
  return `"${FORMULA.test(cell) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}
