import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { isFramed } from "../engine/api";
import { miscalculates } from "../engine/selfCheck";
import { site } from "../library/site";
import { storageProblem } from "../storage/database";
import { t } from "../text/en";
import { Icon } from "../ui/Icon";
import { OwnTabLink } from "../ui/OwnTabLink";
import { hasRestarted } from "../ui/restart";

/** A new release that is waiting to take over. */
export const update = signal<{ apply: () => void } | undefined>(undefined);

interface Props {
  tone: "info" | "warning";
  onDismiss?: () => void;
  children: ComponentChildren;
}

function Banner({ tone, onDismiss, children }: Props) {
  const [isDismissed, setDismissed] = useState(false);
  if (isDismissed) return null;
  return (
    <div class={`banner ${tone}`}>
      <Icon name={tone} />
      <p>{children}</p>
      <button
        type="button"
        class="button quiet subdued round"
        aria-label={t.dismiss}
        onClick={onDismiss ?? (() => setDismissed(true))}
      >
        <Icon name="cross" />
      </button>
    </div>
  );
}

/** News that concerns the whole trainer, above every screen. */
export function Banners() {
  const storage = storageProblem.value;
  return (
    <div aria-live="polite">
      {storage && (
        <Banner tone="warning">
          {storage === "newer" ? t.problems.newerStore : t.problems.notKept}{" "}
          {isFramed && <OwnTabLink class="button quiet" />}
        </Banner>
      )}
      {miscalculates.value && <Banner tone="warning">{t.problems.miscalculates}</Banner>}
      {site.value.isUnreadable && <Banner tone="warning">{t.problems.badSite}</Banner>}
      {hasRestarted.value && (
        <Banner tone="info" onDismiss={() => (hasRestarted.value = false)}>
          {t.problems.engine.restarted.title}
        </Banner>
      )}
      {update.value && (
        <Banner tone="info">
          {t.update.ready}{" "}
          <button type="button" class="button quiet" onClick={update.value.apply}>
            {t.update.apply}
          </button>
        </Banner>
      )}
    </div>
  );
}
