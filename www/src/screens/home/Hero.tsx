import { lessonHref, promptAt, promptHref } from "../../library/lesson";
import { bundled, site, siteHas } from "../../library/site";
import { listedLesson } from "../../library/words";
import { isPass } from "../../progress/entries";
import { attempts } from "../../progress/log";
import { todaysReview } from "../../progress/review";
import type { AttemptEntry } from "../../storage/records";
import { t } from "../../text/en";
import { Icon } from "../../ui/Icon";
import { Marked } from "../../ui/Marked";
import { href } from "../../ui/router";
import { VerdictMark } from "../../ui/VerdictMark";
import { Week } from "./Week";

const FIRST_WORD = "three";

/** A picture of what a verdict looks like. */
const SPECIMEN = [
  { letters: "th", ipa: "θ", verdict: "wrong" },
  { letters: "r", ipa: "ɹ", verdict: "good" },
  { letters: "ee", ipa: "iː", verdict: "good" },
] as const;

function Specimen() {
  return (
    <div class="card specimen" aria-hidden="true">
      <p class="word">
        {SPECIMEN.map(({ letters, verdict }) => (
          <span key={letters} class={`letters tone-${verdict}`}>
            {letters}
          </span>
        ))}
      </p>
      <div class="tiles">
        {SPECIMEN.map(({ ipa, verdict }) => (
          <span key={ipa} class={`tile ipa tone-${verdict}`}>
            {ipa}
            <VerdictMark verdict={verdict} />
          </span>
        ))}
      </div>
      <p class="strong">
        <Marked text={t.practice.advice.replaced("th", "*s*")} />
      </p>
    </div>
  );
}

/** Where the learner left off: the word after a pass, the same word after a slip. */
function nextStep(last: AttemptEntry | undefined): { label: string; address: string } {
  const [classLesson] = [...site.value.packs, ...(siteHas("dictionary") ? [] : bundled.value)];
  if (!last) {
    return classLesson
      ? { label: t.home.start(classLesson.title), address: lessonHref(classLesson.id) }
      : { label: t.home.start(FIRST_WORD), address: promptHref({ text: FIRST_WORD }) };
  }
  const lesson = listedLesson(last.lesson);
  if (!lesson) {
    const pack = site.value.packs.find(({ id }) => id === last.lesson);
    return { label: t.home.resume(pack?.title ?? last.text), address: pack ? lessonHref(pack.id) : promptHref(last) };
  }
  const index = Math.max(
    0,
    lesson.words.findIndex(({ text, phones }) => text === last.text && (!last.sense || phones === last.phones)),
  );
  const prompt = promptAt(lesson, (index + Number(isPass(last))) % lesson.words.length);
  return { label: t.home.resume(prompt.text), address: promptHref(prompt) };
}

/** The top of the home screen: one obvious way to start, or to carry on. */
export function Hero() {
  const last = attempts.value.at(-1);
  const { label, address } = nextStep(last);
  const due = todaysReview.value.length;
  return (
    <div class={last ? "hero" : "hero first-visit"}>
      <div class="stack">
        <h1>{last ? t.home.welcome : t.home.heading}</h1>
        <p class="lead">{!last ? t.home.lead : due > 0 ? t.home.dueLead : t.home.returnLead}</p>
        <div class="row filled">
          {due > 0 && (
            <a class="button primary large" href={href(["review", "say"])}>
              <Icon name="repeat" />
              {t.review.start(due)}
            </a>
          )}
          <a class={due > 0 ? "button large" : "button primary large"} href={address}>
            <span class="clipped">{label}</span>
            <Icon name="arrow" />
          </a>
        </div>
      </div>
      {last ? <Week /> : <Specimen />}
    </div>
  );
}
