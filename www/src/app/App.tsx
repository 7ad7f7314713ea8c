import { effect } from "@preact/signals";
import { useErrorBoundary, useLayoutEffect } from "preact/hooks";
import { loadOpened } from "../library/opened";
import { loadSite, site } from "../library/site";
import { loadEntries } from "../progress/log";
import { ProfileDialog } from "../screens/settings/Profiles";
import { t } from "../text/en";
import { announcement } from "../ui/announce";
import { PendingPage, Problem } from "../ui/Problem";
import { route } from "../ui/router";
import { useLoaded } from "../ui/useLoaded";
import { focusScreen, screenTitle } from "../ui/useScreen";
import { Banners } from "./Banners";
import { Header } from "./Header";
import { screenFor } from "./routes";
import "./app.css";

/** Storage that has not answered by now is filled in when it does: some browsers never answer. */
const LONGEST_WAIT_FOR_STORAGE_MS = 3000;

effect(() => {
  document.title = [screenTitle.value, site.value.title || t.name].filter(Boolean).join(" · ");
});

async function loadLibrary(): Promise<true> {
  const stored = Promise.all([loadOpened(), loadEntries()]);
  const patience = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_FOR_STORAGE_MS));
  await Promise.all([loadSite(), Promise.race([stored, patience])]);
  return true;
}

function Screen() {
  const library = useLoaded(loadLibrary, []);
  const [error, reset] = useErrorBoundary();
  const current = route.value;
  useLayoutEffect(reset, [current]);
  if (!error) return library.value ? screenFor(current) : <PendingPage of={library} />;
  return (
    <div class="page narrow">
      <h1 class="visually-hidden">{t.problems.failed}</h1>
      <Problem error={error}>
        <button type="button" class="button" onClick={() => location.reload()}>
          {t.problems.reload}
        </button>
      </Problem>
    </div>
  );
}

function Announcer() {
  const { text, turn } = announcement.value;
  return (
    <div class="visually-hidden" role="status">
      <p key={turn}>{text}</p>
    </div>
  );
}

export function App() {
  return (
    <>
      <Header onSkip={focusScreen} />
      <main>
        <Banners />
        <Screen />
      </main>
      <ProfileDialog />
      <Announcer />
    </>
  );
}
