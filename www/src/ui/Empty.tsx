import type { ComponentChildren } from "preact";
import { Icon, type IconName } from "./Icon";

interface Props {
  icon: IconName;
  tone?: "good" | undefined;
  title: string;
  note?: string;
  /** Buttons or links: the way on. */
  children: ComponentChildren;
}

/** Fills a screen that has nothing to list, or whose work is done. */
export function Empty({ icon, tone, title, note, children }: Props) {
  return (
    <div class="card empty">
      <span class={tone ? `emblem tone-${tone}` : "emblem"}>
        <Icon name={icon} />
      </span>
      <h2>{title}</h2>
      {note && <p class="muted">{note}</p>}
      <div class="row centred filled">{children}</div>
    </div>
  );
}
