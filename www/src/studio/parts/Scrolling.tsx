import type { ComponentChildren } from "preact";

/** A box that may scroll, which the keyboard must therefore be able to reach. */
export function Scrolling(props: { label: string; class: string; children: ComponentChildren }) {
  return (
    // oxlint-disable-next-line no-noninteractive-tabindex -- WCAG 2.1.1 asks for it.
    <div class={props.class} role="group" aria-label={props.label} tabIndex={0}>
      {props.children}
    </div>
  );
}
