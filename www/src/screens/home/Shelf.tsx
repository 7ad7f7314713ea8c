import { lessonHref, promptsIn } from "../../library/lesson";
import type { SitePack } from "../../library/site";
import { isPass } from "../../progress/entries";
import { attempts } from "../../progress/log";
import type { Lesson } from "../../storage/records";
import { t } from "../../text/en";
import { Icon, type IconName } from "../../ui/Icon";
import { Meter } from "../../ui/Meter";
import { stateOf } from "../WordLink";

/** A bundled topic's emblem, by a word in its id. */
const EMBLEMS: Record<string, IconName> = {
  numbers: "hash",
  days: "sun",
  time: "clock",
  months: "calendar",
  people: "message",
  writing: "pencil",
  editing: "file",
  media: "play",
  commands: "pointer",
  moving: "arrow",
  computers: "screen",
  phrases: "quote",
};
const PREVIEW_WORDS = 8;

function summaryOf(lesson: Lesson | SitePack) {
  // A teacher's pack is not downloaded just to be listed.
  if (!("origin" in lesson)) {
    const own = attempts.value.filter((attempt) => attempt.lesson === lesson.id);
    const latest = new Map(own.map((attempt) => [`${attempt.sense ?? 0} ${attempt.text}`, attempt]));
    const passed = [...latest.values()].filter(isPass).length;
    return { total: lesson.words, passed: Math.min(passed, lesson.words), preview: "", icon: undefined };
  }
  const { id, origin, words } = lesson;
  return {
    total: words.length,
    passed: promptsIn([lesson]).filter((prompt) => stateOf(prompt) === "good").length,
    preview: words
      .slice(0, PREVIEW_WORDS)
      .map(({ text }) => text)
      .join(", "),
    icon: Object.entries(EMBLEMS).find(([word]) => origin === "bundled" && id.includes(word))?.[1],
  };
}

function LessonCard({ lesson }: { lesson: Lesson | SitePack }) {
  const { total, passed, preview, icon = "book" } = summaryOf(lesson);
  return (
    <a class="card lesson-card" href={lessonHref(lesson.id)}>
      <span class={passed === total ? "emblem tone-good" : "emblem"}>
        <Icon name={passed === total ? "check" : icon} />
      </span>
      <div>
        <h3 dir="auto">{lesson.title || t.lesson.untitled}</h3>
        <p class="small muted lesson-preview">
          {passed > 0 ? t.home.passed(passed, total) : [t.words(total), preview].filter(Boolean).join(" · ")}
        </p>
        {passed > 0 && (
          <div class="tone-good">
            <Meter share={passed / total} />
          </div>
        )}
      </div>
    </a>
  );
}

export function Shelf({ heading, lessons }: { heading: string; lessons: readonly (Lesson | SitePack)[] }) {
  if (lessons.length === 0) return null;
  return (
    <section class="stack">
      <h2>{heading}</h2>
      <div class="grid">
        {lessons.map((lesson) => (
          <LessonCard key={lesson.id} lesson={lesson} />
        ))}
      </div>
    </section>
  );
}
