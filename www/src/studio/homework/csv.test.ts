import { expect, test } from "vitest";
import { listSeparator, toCsv } from "./csv";

const cell = (text: string) => toCsv([[text]]).slice(1, -2);

test("rows are written as spreadsheets expect them", () => {
  const rows = [
    ["Zoë", 'say "a, b"', "two\nlines"],
    [91, null, -1],
  ];
  expect(toCsv(rows)).toBe('\uFEFF"Zoë","say ""a, b""","two\nlines"\r\n91,,-1\r\n');
});

test("the separator is the one that the teacher's spreadsheet expects", () => {
  const locales = ["en-US", "en-GB", "es-MX", "ja", "de", "pl-PL", "es-ES", "pt-BR", "de-CH"];
  expect(locales.map(listSeparator).join("")).toBe(",,,,;;;;;");
  expect(toCsv([["Ann,=1", 91]], ";")).toBe(`\uFEFF"Ann,'=1";91\r\n`);
});

test.each(["=1+1", "+48 123", "-ing", "@home", "  =1+1", "\tx", "＝1+1"])("%j cannot be a formula", (text) => {
  expect(cell(text)).toBe(`"'${text}"`);
});

test("nor can what follows another country's separator", () => {
  expect(cell("Ann;=1+1")).toBe(`"Ann;'=1+1"`);
  expect(cell("Ann\n@x")).toBe(`"Ann\n'@x"`);
});

test.each(["Anne-Marie", "a@school", "1+1=2", "O'Neil"])("%j is left alone", (text) => {
  expect(cell(text)).toBe(`"${text}"`);
});
