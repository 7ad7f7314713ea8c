export type Cell = string | number | null;
type Separator = "," | ";";

/** Spreadsheets run a cell that starts so as a formula, even after blanks and in full-width forms. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** What Excel splits a line at in a locale: a semicolon wherever the comma is the decimal sign, and in Switzerland. */
export function listSeparator(locale: string): Separator {
  return /-(CH|LI)\b/i.test(locale) || new Intl.NumberFormat(locale).format(0.5).includes(",") ? ";" : ",";
}

/** RFC 4180, with the byte-order mark that makes Excel read UTF-8. Text can never become a formula. */
export function toCsv(rows: readonly (readonly Cell[])[], separator: Separator = ","): string {
  return `\uFEFF${rows.map((row) => `${row.map(writeCell).join(separator)}\r\n`).join("")}`;
}

function writeCell(cell: Cell): string {
  if (typeof cell !== "string") return cell === null ? "" : String(cell);
  // A spreadsheet that expects the other separator starts a new cell at each one, quoted or not.
  const text = cell.replace(/([,;\t\r\n])(?=[\s"]*[=+\-@])/g, "$1'");
  return `"${FORMULA.test(cell) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}
