import type { ComponentChildren } from "preact";
import { Icon } from "./Icon";

const ICONS = { info: "info", good: "check", warning: "warning", error: "warning" } as const;

interface Props {
  tone?: keyof typeof ICONS;
  title?: string;
  /** Buttons or links: the way on. */
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

/** A message in a tinted box. Errors are announced as they appear. */
export function Notice({ tone = "info", title, actions, children }: Props) {
  return (
    <div class={`notice ${tone}`} role={tone === "error" ? "alert" : undefined}>
      <Icon name={ICONS[tone]} />
      <div class="stack tight">
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
        {actions && <div class="row filled">{actions}</div>}
      </div>
    </div>
  );
}
