import { AccentChoice } from "../../practice/Listen";
import { MicrophoneChoice } from "../../practice/MicrophoneChoice";
import { t } from "../../text/en";
import { Icon } from "../../ui/Icon";
import { href } from "../../ui/router";
import { useScreen } from "../../ui/useScreen";
import { OfflineSettings } from "./OfflineSettings";
import { ProfileSettings } from "./Profiles";
import { ProgressSettings } from "./ProgressSettings";
import { StrictnessSettings } from "./StrictnessSettings";

export function Settings() {
  useScreen(t.settings.heading);
  return (
    <div class="page narrow">
      <h1>{t.settings.heading}</h1>
      <section class="card roomy stack">
        <h2>{t.settings.voice}</h2>
        <AccentChoice />
        <MicrophoneChoice />
      </section>
      <StrictnessSettings />
      <ProgressSettings />
      <ProfileSettings />
      <OfflineSettings />
      <div class="row">
        <a class="button quiet" href={href(["about"])}>
          <Icon name="info" />
          {t.about.heading}
        </a>
        <a class="button quiet" href={href(["studio"])}>
          <Icon name="pencil" />
          {t.home.studio}
        </a>
      </div>
    </div>
  );
}
