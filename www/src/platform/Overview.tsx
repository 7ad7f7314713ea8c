import { partsOf, promptAt, promptHref } from "../library/lesson";
import { AimsNote } from "../screens/lesson/AimsNote";
import type { Lesson } from "../storage/records";
import { t } from "../text/en";
import { Icon } from "../ui/Icon";
import { Meter } from "../ui/Meter";
import { useScreen } from "../ui/useScreen";
import type { Standing } from "./gradebook";
import { markOf } from "./scores";

const text = t.platform;

interface Props {
  lesson: Lesson;
  standing: Standing;
  onFinish: () => void;
}

/** The lesson's words with their best scores, and the mark that the platform has. */
export function Overview({ lesson, standing: { learner, scores, state }, onFinish }: Props) {
  useScreen(lesson.title);
  const total = scores.length;
  const done = scores.filter((score) => score !== null).length;
  const next = done < total ? scores.indexOf(null) : scores.indexOf(Math.min(...scores.map(Number)));
  const parts = partsOf(lesson, total);
  return (
    <div class="page">
      <div class="stack">
        <h1 dir="auto">{lesson.title}</h1>
        {learner && <p class="muted">{text.learner(learner)}</p>}
        <AimsNote lesson={lesson} />
        <div class="lesson-progress stack tight tone-good">
          <p>
            <strong>{text.mark(markOf(scores))}</strong> · {text.done(done, total)}
          </p>
          <Meter share={done / total} />
        </div>
        <p class="small muted">
          {text.rule} {state === "saved" && done > 0 && text.saved}
        </p>
        <div class="row filled">
          <a class="button primary large" href={promptHref(promptAt(lesson, next))}>
            {done === total ? t.lesson.again : done > 0 ? t.lesson.resume : t.lesson.start}
            <Icon name="arrow" />
          </a>
          {state === "saved" && done > 0 && (
            <button type="button" class="button" onClick={onFinish}>
              {text.finish}
            </button>
          )}
        </div>
      </div>
      {parts.map(({ name, prompts }) => (
        <section key={name} class="stack">
          {parts.length > 1 && <h2 dir="auto">{name || t.lesson.otherWords}</h2>}
          <ul class="plain word-list">
            {prompts.map((prompt) => {
              const score = scores[prompt.place.index] ?? null;
              return (
                <li key={prompt.place.index}>
                  <a class="card word-link" href={promptHref(prompt)}>
                    <span>
                      <b lang={lesson.language} dir="auto">
                        {prompt.text}
                      </b>{" "}
                      <span class="small muted">{score === null ? text.notTried : text.best(score)}</span>
                    </span>
                  </a>
                </li>
              );
            })}
          </ul>
        </section>
      ))}
      <p class="small">
        <a href="licences.txt" target="_blank" rel="noopener">
          {t.about.licences}
        </a>
      </p>
    </div>
  );
}
