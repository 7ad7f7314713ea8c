// The least Office Open XML workbook (ECMA-376). Unlike CSV it has no separator, so it opens alike in every country.
import { strToU8, zipSync } from "fflate";
import type { Cell } from "./csv";

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
export const WORKBOOK_TYPE = `${TYPE}.sheet`;

function escaped(text: string): string {
  return (
    text
      // XML cannot hold these at all.
      .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")
      .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
      // Excel would read "_x0041_" as "A".
      .replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_")
  );
}

function columnName(index: number): string {
  return (index >= 26 ? columnName(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

/** An inline string is never a formula, whatever it starts with. */
function cellXml(cell: Cell, place: string): string {
  if (cell === null) return "";
  if (typeof cell === "number") return `<c r="${place}"><v>${cell}</v></c>`;
  return `<c r="${place}" t="inlineStr"><is><t xml:space="preserve">${escaped(cell)}</t></is></c>`;
}

function sheetXml(rows: readonly (readonly Cell[])[]): string {
  const data = rows.map(
    (row, y) => `<row r="${y + 1}">${row.map((cell, x) => cellXml(cell, `${columnName(x)}${y + 1}`)).join("")}</row>`,
  );
  const widths = `<cols><col min="1" max="1" width="24" customWidth="1"/><col min="2" max="16384" width="14" customWidth="1"/></cols>`;
  return `<worksheet xmlns="${MAIN}">${widths}<sheetData>${data.join("")}</sheetData></worksheet>`;
}

function relationships(kind: string, targets: readonly string[]): string {
  const each = targets.map(
    (target, n) => `<Relationship Id="rId${n + 1}" Type="${OFFICE}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${each.join("")}</Relationships>`;
}

/** From rows by the name of their sheet. */
export function toWorkbook(sheets: Record<string, readonly (readonly Cell[])[]>): Uint8Array<ArrayBuffer> {
  const all = Object.entries(sheets).map(([name, rows], n) => ({
    name,
    rows,
    id: n + 1,
    path: `worksheets/sheet${n + 1}.xml`,
  }));
  const types = [
    `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`,
    `<Default Extension="xml" ContentType="application/xml"/>`,
    `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>`,
    ...all.map(({ path }) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.worksheet+xml"/>`),
  ];
  const listed = all.map(({ name, id }) => `<sheet name="${escaped(name)}" sheetId="${id}" r:id="rId${id}"/>`);
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${PACKAGE}/content-types">${types.join("")}</Types>`,
    "_rels/.rels": relationships("officeDocument", ["xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}"><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(
      "worksheet",
      all.map(({ path }) => path),
    ),
    ...Object.fromEntries(all.map(({ path, rows }) => [`xl/${path}`, sheetXml(rows)])),
  };
  const declared = (xml: string) => strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`);
  return new Uint8Array(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, declared(xml)]))));
}
