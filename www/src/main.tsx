// The shared styles come first, so that each screen's own can override them.
import "./design/base.css";
import "./design/components.css";
import { render } from "preact";
import * as engine from "./engine/api";
import { startOffline } from "./engine/offline";
import { App } from "./shell/App";
import { hasRestarted, update } from "./shell/Banners";

engine.onRestart(() => (hasRestarted.value = true));
void engine
  .start()
  // The screen that needs the engine reports its failure.
  .catch(() => undefined)
  // Saving the site waits, so that it does not compete with the first verdict for the wire.
  .then(() => startOffline((apply) => (update.value = { apply })));

render(<App />, document.querySelector("#app") ?? document.body);
