import { findLesson, listedLesson, promptFor } from "../../library/words";
import { Session } from "../../practice/Session";
import { attempts } from "../../progress/log";
import { sensesOf } from "../../progress/ownership";
import { todaysReview } from "../../progress/review";
import type { ReviewItem } from "../../progress/schedule";
import { t } from "../../text/en";
import { Empty } from "../../ui/Empty";
import { Icon } from "../../ui/Icon";
import { Marked } from "../../ui/Marked";
import { PendingPage } from "../../ui/Problem";
import { href } from "../../ui/router";
import { useLoaded } from "../../ui/useLoaded";
import { useScreen } from "../../ui/useScreen";
import { Week } from "../home/Week";
import { WordLink } from "../WordLink";

function Reason({ reason }: Pick<ReviewItem, "reason">) {
  const isOwn = reason === "slipped" || reason === "due";
  return <Marked text={isOwn ? t.review.reasons[reason] : t.review.forSound(t.sounds.table[reason].name)} />;
}

/** A teacher's pack that cannot be downloaded must not hold up the rest. */
async function promptOf({ text, lesson: id, sense = 0 }: ReviewItem) {
  const lesson = await findLesson(id).catch(() => undefined);
  const phones = lesson && sensesOf(lesson, text)[sense];
  return promptFor(
    text,
    lesson,
    lesson?.words.findIndex((word) => word.text === text && word.phones === phones),
  );
}

export function Review() {
  useScreen(t.review.heading);
  const items = todaysReview.value;
  const prompts = useLoaded(() => Promise.all(items.map(promptOf)), [items]).value;
  const hasPractised = attempts.value.length > 0;
  const toLessons = (
    <a class="button primary" href={href([])}>
      {t.review.toLessons}
    </a>
  );
  return (
    <div class="page">
      <div class="hero">
        <div class="stack">
          <h1>{t.review.heading}</h1>
          <p class="lead">{t.review.lead}</p>
          {items.length > 0 && (
            <div class="row filled">
              <a class="button primary large" href={href(["review", "say"])}>
                {t.review.start(items.length)}
                <Icon name="arrow" />
              </a>
            </div>
          )}
        </div>
        {hasPractised && <Week />}
      </div>
      {items.length > 0 ? (
        <ul class="plain word-list">
          {items.map(({ text, lesson, sense, reason }, index) => (
            <WordLink
              key={`${lesson} ${sense} ${text}`}
              prompt={prompts?.[index] ?? promptFor(text, listedLesson(lesson))}
              remark={<Reason reason={reason} />}
            />
          ))}
        </ul>
      ) : hasPractised ? (
        <Empty icon="check" tone="good" title={t.review.done} note={t.review.doneNote}>
          {toLessons}
        </Empty>
      ) : (
        <Empty icon="repeat" title={t.review.empty} note={t.review.emptyNote}>
          {toLessons}
        </Empty>
      )}
    </div>
  );
}

export function ReviewSession() {
  const stepOf = async (item: ReviewItem) => ({ prompt: await promptOf(item), hint: <Reason reason={item.reason} /> });
  const loading = useLoaded(() => Promise.all(todaysReview.peek().map(stepOf)), []);
  if (!loading.value) return <PendingPage of={loading} />;
  if (loading.value.length === 0) return <Review />;
  return <Session title={t.navigation.review} exit={href(["review"])} steps={loading.value} />;
}
