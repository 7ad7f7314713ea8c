import { prefer, preferences } from "../../storage/preferences";
import { t } from "../../text/en";
import { Choice } from "../../ui/Choice";

export function StrictnessSettings() {
  const { heading, names, notes } = t.settings.strictness;
  const chosen = preferences.value.strictness;
  return (
    <section class="card roomy stack">
      <h2>{heading}</h2>
      <Choice
        label={heading}
        hideLabel
        options={names}
        value={chosen}
        onChange={(strictness) => prefer({ strictness })}
      />
      <p class="small muted" aria-live="polite">
        {notes[chosen]}
      </p>
    </section>
  );
}
