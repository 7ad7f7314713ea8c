import { expect, test } from "vitest";
import { lessonsWith } from "./examples";

test("few lessons cover the wanted phones, and a phone that none has is passed over", () => {
  const [two, three, sing] = ["T UW1", "TH R IY1", "S IH1 NG"].map((phones) => ({ words: [{ phones }] }));
  expect(lessonsWith(["T", "R", "IY", "ZH"], [two!, three!, sing!])).toEqual([three, two]);
});
