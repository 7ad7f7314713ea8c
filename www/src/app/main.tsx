// The shared styles come first, so that each screen's own can override them.
import "../ui/base.css";
import "../ui/buttons.css";
import "../ui/cards.css";
import "../ui/fields.css";
import "../ui/messages.css";
import "../ui/figures.css";
import { render } from "preact";
import * as engine from "../engine/api";
import { isPackage } from "../engine/frame";
import { holdUpdatesOnceInUse, startOffline } from "../engine/offline";
import { prepareMicrophone } from "../engine/recording";
import { startLanguage } from "../library/language";
import { hasRestarted } from "../ui/restart";
import { App } from "./App";
import { update } from "./Banners";
import { PackagedLesson } from "../platform/PackagedLesson";

/** Long enough for the first word to open, which nothing should compete with for the wire or the processor. */
const SETTLING_MS = 700;

function doWhatCanWait(): void {
  prepareMicrophone();
  if (!isPackage) startOffline((apply) => (update.value = { apply }));
}

startLanguage();
holdUpdatesOnceInUse();
engine.onRestart(() => (hasRestarted.value = true));
void engine
  .start()
  // The screen that needs the engine reports its failure.
  .catch(() => undefined)
  .then(() => setTimeout(doWhatCanWait, SETTLING_MS));

document.querySelector("#not-hosted")?.remove();
render(isPackage ? <PackagedLesson /> : <App />, document.querySelector("#app") ?? document.body);
