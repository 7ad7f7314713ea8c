import { expect, test } from "vitest";
import { Recent } from "./recent";

test("the least recently used value is freed, and so is one that is replaced", () => {
  const freed: string[] = [];
  const value = (name: string) => ({ free: () => void freed.push(name) });
  const recent = new Recent<string, ReturnType<typeof value>>(2);
  recent.set("a", value("first a"));
  recent.set("b", value("b"));
  recent.get("a");
  recent.set("c", value("c"));
  expect(freed).toEqual(["b"]);
  expect(recent.get("b")).toBeUndefined();
  recent.set("a", value("second a"));
  expect(freed).toEqual(["b", "first a"]);
});
