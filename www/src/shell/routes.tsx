import { Drill } from "../pairs/Drill";
import { Pairs } from "../pairs/Pairs";
import type { Route } from "../router";
import { About } from "../screens/About";
import { Home } from "../screens/Home";
import { LessonScreen } from "../screens/LessonScreen";
import { Missing } from "../screens/Missing";
import { Review, ReviewSession } from "../screens/Review";
import { Settings } from "../screens/Settings";
import { SharedList } from "../screens/SharedList";
import { WordScreen } from "../screens/WordScreen";
import { Chart } from "../sounds/Chart";
import { SoundScreen } from "../sounds/SoundScreen";
import { t } from "../text/en";
import { PendingPage } from "./Problem";
import { useLoaded } from "./useLoaded";
import { useScreen } from "./useScreen";

function StudioScreen({ path }: { path: string }) {
  const loading = useLoaded(() => import("../studio"), []);
  const Studio = loading.value?.default;
  useScreen(Studio ? t.home.studio : t.loading);
  return Studio ? <Studio path={path} /> : <PendingPage of={loading} />;
}

export function screenFor({ parts, query }: Route) {
  const [screen, ...rest] = parts;
  const [name, mode] = rest;
  switch (screen) {
    case undefined:
      return <Home />;
    case "word":
      return name?.trim() ? (
        <WordScreen text={rest.join("/")} lessonId={query.get("in")} index={Number(query.get("n")) - 1} />
      ) : (
        <Home />
      );
    case "lesson":
      return <LessonScreen key={name} id={name ?? ""} />;
    case "list":
      return <SharedList code={rest.join("/")} />;
    case "review":
      return name === "say" ? <ReviewSession /> : <Review />;
    case "pairs":
      return name ? <Drill key={name} id={name} isSpeaking={mode === "say"} /> : <Pairs />;
    case "sounds":
      return name ? <SoundScreen key={name} label={name} isSpeaking={mode === "say"} /> : <Chart />;
    case "settings":
      return <Settings />;
    case "about":
      return <About />;
    case "studio":
      return <StudioScreen path={rest.join("/")} />;
    default:
      return <Missing />;
  }
}
