import { useState } from "preact/hooks";
import { partsOf, promptAt, promptHref, promptsIn } from "../../library/lesson";
import { removeOpened } from "../../library/opened";
import { useLesson } from "../../library/useLesson";
import type { Lesson } from "../../storage/records";
import { t } from "../../text/en";
import { BackLink } from "../../ui/BackLink";
import { Confirm } from "../../ui/Confirm";
import { Icon } from "../../ui/Icon";
import { Meter } from "../../ui/Meter";
import { Notice } from "../../ui/Notice";
import { PendingPage } from "../../ui/Problem";
import { go, href } from "../../ui/router";
import { useScreen } from "../../ui/useScreen";
import { Missing } from "../Missing";
import { stateOf, WordLink } from "../WordLink";
import { AimsNote } from "./AimsNote";
import { HomeworkButton } from "./Homework";
import { KeepTakes } from "./KeepTakes";

/** Words drawn at a time, so that a pack of thousands opens at once. */
const PAGE = 120;

function RemoveButton({ id, title }: { id: string; title: string }) {
  const [isAsking, setAsking] = useState(false);
  const remove = () => {
    go(href([]), { replace: true });
    void removeOpened(id);
  };
  return (
    <div>
      <button type="button" class="button danger" onClick={() => setAsking(true)}>
        <Icon name="trash" />
        {t.lesson.remove}
      </button>
      {isAsking && (
        <Confirm
          title={t.lesson.removeTitle(title)}
          note={t.lesson.removeNote}
          action={t.lesson.removeConfirm}
          onConfirm={remove}
          onClose={() => setAsking(false)}
        />
      )}
    </div>
  );
}

function LessonPage({ lesson }: { lesson: Lesson }) {
  const title = lesson.title || t.lesson.untitled;
  useScreen(title);
  const [shown, setShown] = useState(PAGE);
  const total = lesson.words.length;
  const states = promptsIn([lesson]).map(stateOf);
  const passed = states.filter((state) => state === "good").length;
  const next = states.includes(undefined) ? states.indexOf(undefined) : Math.max(0, states.indexOf("wrong"));
  const action = passed === total ? t.lesson.again : states.some(Boolean) ? t.lesson.resume : t.lesson.start;
  const parts = partsOf(lesson, shown);

  return (
    <div class="page">
      <div class="stack">
        <BackLink to={href([])} title={t.navigation.lessons} />
        <h1 dir="auto">{title}</h1>
        <AimsNote lesson={lesson} />
        <div class="lesson-progress stack tight tone-good">
          <p class="muted">{passed > 0 ? t.home.passed(passed, total) : t.words(total)}</p>
          {passed > 0 && <Meter share={passed / total} />}
        </div>
        <div class="row filled">
          {total > 0 && (
            <a class="button primary large" href={promptHref(promptAt(lesson, next))}>
              {action}
              <Icon name="arrow" />
            </a>
          )}
          {(lesson.origin !== "bundled" || states.some(Boolean)) && <HomeworkButton title={title} lesson={lesson} />}
        </div>
        {lesson.origin !== "bundled" && <KeepTakes />}
      </div>
      {total > 0 && passed === total && (
        <Notice tone="good" title={t.lesson.complete}>
          {t.lesson.completeNote}
        </Notice>
      )}
      {parts.map(({ name, prompts }) => (
        <section key={name} class="stack">
          {parts.length > 1 && <h2 dir="auto">{name || t.lesson.otherWords}</h2>}
          <ul class="plain word-list">
            {prompts.map((prompt) => (
              <WordLink key={prompt.place.index} prompt={prompt} />
            ))}
          </ul>
        </section>
      ))}
      {shown < total && (
        <button type="button" class="button" onClick={() => setShown(shown + PAGE)}>
          {t.lesson.more(Math.min(PAGE, total - shown))}
        </button>
      )}
      {(lesson.origin === "opened" || lesson.origin === "link") && <RemoveButton id={lesson.id} title={title} />}
    </div>
  );
}

export function LessonScreen({ id }: { id: string }) {
  const loading = useLesson(id);
  if (loading.value === null) return <Missing title={t.problems.noLesson} note={t.problems.noLessonNote} />;
  return loading.value ? <LessonPage lesson={loading.value} /> : <PendingPage of={loading} />;
}
