import { prefer, preferences } from "../../storage/preferences";
import { eraseTakes } from "../../storage/takes";
import { t } from "../../text/en";

export function KeepTakes() {
  const { keepsTakes } = preferences.value;
  const toggle = () => {
    prefer({ keepsTakes: !keepsTakes });
    if (keepsTakes) void eraseTakes();
  };
  return (
    <div>
      <label class="tick">
        <input type="checkbox" checked={keepsTakes} onChange={toggle} />
        {t.takes.keep}
      </label>
      {keepsTakes && <p class="small muted">{t.takes.keepNote}</p>}
    </div>
  );
}
