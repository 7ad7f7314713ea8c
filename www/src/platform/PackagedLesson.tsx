// The whole page of a SCORM package: one lesson, without the trainer's other screens, which read the device's log.
import { miscalculates } from "../engine/selfCheck";
import { loadSite, site } from "../library/site";
import { findLesson } from "../library/words";
import { WordScreen } from "../screens/lesson/WordScreen";
import { t } from "../text/en";
import { announcement } from "../ui/announce";
import { Notice } from "../ui/Notice";
import { PendingPage } from "../ui/Problem";
import { route } from "../ui/router";
import { useLoaded } from "../ui/useLoaded";
import { Overview } from "./Overview";
import { standing, startVisit, type Visit } from "./visit";
import "./platform.css";

async function load() {
  await loadSite();
  const lesson = await findLesson(site.value.packs[0]?.id ?? null);
  if (!lesson) throw new Error(t.problems.badSite);
  return { lesson, visit: startVisit(lesson) };
}

function Notices({ visit }: { visit: Visit }) {
  const state = standing.value?.state ?? "saved";
  const retry = (
    <button type="button" class="button" onClick={visit.save}>
      {t.problems.tryAgain}
    </button>
  );
  return (
    <div class="platform-notices stack tight" aria-live="polite">
      {state !== "saved" && (
        <Notice
          tone={state === "finished" ? "info" : "warning"}
          title={t.platform.states[state].title}
          actions={state === "failed" && retry}
        >
          {t.platform.states[state].advice}
        </Notice>
      )}
      {state === "saved" && visit.isThroughOpener && <Notice>{t.platform.keepOpen}</Notice>}
      {miscalculates.value && <Notice tone="warning">{t.problems.miscalculates}</Notice>}
    </div>
  );
}

function Screen() {
  const loading = useLoaded(load, []);
  if (!loading.value || !standing.value) return <PendingPage of={loading} />;
  const { lesson, visit } = loading.value;
  const { parts, query } = route.value;
  const [screen, text] = parts;
  return (
    <>
      <Notices visit={visit} />
      {screen === "word" && text ? (
        <WordScreen text={text} lessonId={query.get("in")} index={Number(query.get("n")) - 1} />
      ) : (
        <Overview lesson={lesson} standing={standing.value} onFinish={visit.finish} />
      )}
    </>
  );
}

export function PackagedLesson() {
  const { text, turn } = announcement.value;
  return (
    <>
      <main>
        <Screen />
      </main>
      <div class="visually-hidden" role="status">
        <p key={turn}>{text}</p>
      </div>
    </>
  );
}
