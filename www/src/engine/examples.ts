interface Lesson {
  words: { phones: string }[];
}

/** A few lessons that between them have every wanted phone that any lesson has, chosen greedily. */
export function lessonsWith<Chosen extends Lesson>(wanted: string[], lessons: Chosen[]): Chosen[] {
  const offers = lessons.map((lesson) => ({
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
