import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isInSmallPack } from "../../engine/small-packs";
import { bundled, isTopic } from "../../library/site";
import { LEVELS } from "../../progress/choice";
import { least } from "../../progress/least";
import type { Lesson, Level } from "../../storage/records";
import { tr } from "../../text/messages";
import { Choice } from "../../ui/Choice";
import { Icon } from "../../ui/Icon";
import { LessonCard, progressIn } from "./Shelf";

const KINDS = ["words", "sentences", "sounds"] as const;
type Kind = (typeof KINDS)[number];

/** Two rows on a phone, one on a laptop. */
const FIRST_SHOWN = 4;
/** So few need neither levels nor folding. */
const FEW_LESSONS = 12;

// Both outlast the screen, so that the way back from a lesson leads to its shelf.
const chosenLevel = signal<Level | undefined>(undefined);
const unfolded = signal<readonly Kind[]>([]);

const levelOf = ({ level = "A1" }: Lesson) => level;

function isFinished(lesson: Lesson): boolean {
  const { passed, total } = progressIn(lesson);
  return passed === total;
}

function KindShelf({ kind, lessons, canFold }: { kind: Kind; lessons: Lesson[]; canFold: boolean }) {
  const isOpen = !canFold || unfolded.value.includes(kind);
  const grid = useRef<HTMLDivElement>(null);
  const wasPressed = useRef(false);
  useLayoutEffect(() => {
    // The keyboard goes on from the first of the lessons that have appeared.
    if (wasPressed.current && isOpen) grid.current?.querySelectorAll("a")[FIRST_SHOWN]?.focus();
    wasPressed.current = false;
  }, [isOpen]);
  const toggle = () => {
    wasPressed.current = true;
    unfolded.value = isOpen ? unfolded.value.filter((other) => other !== kind) : [...unfolded.value, kind];
  };
  if (lessons.length === 0) return null;
  const finished = new Set(lessons.filter(isFinished));
  return (
    <section class="stack">
      <h2>{tr(`home-shelf-${kind}`)}</h2>
      <div class="lesson-tiles" ref={grid}>
        {least(lessons, isOpen ? Infinity : FIRST_SHOWN, (lesson) => Number(finished.has(lesson))).map((lesson) => (
          <LessonCard key={lesson.id} lesson={lesson} />
        ))}
      </div>
      {canFold && lessons.length > FIRST_SHOWN && (
        <button type="button" class="button quiet unfold" aria-expanded={isOpen} onClick={toggle}>
          {isOpen ? tr("home-show-fewer") : tr("home-show-all", { count: lessons.length })}
          <Icon name="down" />
        </button>
      )}
    </section>
  );
}

/** The bundled lessons, a level at a time: the first few unfinished ones of each kind. */
export function Library({ lastLesson }: { lastLesson: string | null | undefined }) {
  // The everyday lessons lead; the numbered ones, of dates and computers, follow.
  const all = least(bundled.value.filter(isTopic), Infinity, (lesson) => Number(isInSmallPack(lesson)));
  const isMany = all.length > FEW_LESSONS;
  const levels = isMany ? LEVELS.filter((level) => all.some((lesson) => levelOf(lesson) === level)) : [];
  const wanted = chosenLevel.value ?? all.find(({ id }) => id === lastLesson)?.level;
  const level = levels.find((other) => other === wanted) ?? levels[0];
  const atLevel = all.filter((lesson) => !level || levelOf(lesson) === level);
  // A sound is as hard at one level as at another.
  const shown = [...new Set([...atLevel, ...all.filter(({ kind }) => kind === "sounds")])];
  return (
    <>
      {level && levels.length > 1 && (
        <div class="stack tight levels">
          <Choice
            label={tr("home-level")}
            options={Object.fromEntries(levels.map((each) => [each, each])) as Record<Level, string>}
            value={level}
            onChange={(chosen) => (chosenLevel.value = chosen)}
          />
          <p class="small muted" aria-live="polite">
            {tr(`home-level-${level}`)}
          </p>
        </div>
      )}
      {KINDS.map((kind) => (
        <KindShelf
          key={kind}
          kind={kind}
          lessons={shown.filter((lesson) => (lesson.kind ?? "words") === kind)}
          canFold={isMany}
        />
      ))}
    </>
  );
}
