import { isInSmallPack } from "./small-packs";

interface Lesson {
  words: { phones: string }[];
  /** The size of its pack. */
  bytes?: number;
}

/** A few small lessons that between them have every wanted phone that any of those has, chosen greedily. */
export function lessonsWith<Chosen extends Lesson>(wanted: string[], lessons: Chosen[]): Chosen[] {
  const offers = lessons.filter(isInSmallPack).map((lesson) => ({
    lesson,
    phones: new Set(lesson.words.flatMap((word) => word.phones.replace(/\d/g, "").split(" "))),
  }));
  const chosen: Chosen[] = [];
  let missing = [...new Set(wanted)];
  for (;;) {
    let stillMissing = missing;
    let best: Chosen | undefined;
    for (const { lesson, phones } of offers) {
      const left = missing.filter((phone) => !phones.has(phone));
      if (left.length < stillMissing.length) [best, stillMissing] = [lesson, left];
    }
    if (!best) return chosen;
    chosen.push(best);
    missing = stillMissing;
  }
}
