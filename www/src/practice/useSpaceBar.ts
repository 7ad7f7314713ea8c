import { useEffect, useRef } from "preact/hooks";

/** Controls that the space bar works by itself. */
const CONTROLS = "button, input, select, textarea, summary";

/** Calls `press` on the space bar, unless the keyboard has been moved to a control or a dialog is open. */
export function useSpaceBar(press: () => void): void {
  const latest = useRef(press);
  latest.current = press;
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    // A click leaves focus on its button. Whoever clicks Listen and hits space means to record.
    let isFocusFromPointer = false;
    const isOurs = ({ key, target }: KeyboardEvent) => {
      const control = target instanceof Element ? target.closest(CONTROLS) : null;
      const isFree = !control || (isFocusFromPointer && control instanceof HTMLButtonElement);
      return key === " " && isFree && !document.querySelector("dialog[open]");
    };
    const onKey = (event: KeyboardEvent) => {
      if (event.key === "Tab") isFocusFromPointer = false;
      if (!isOurs(event)) return;
      event.preventDefault();
      if (event.type === "keydown" && !event.repeat) latest.current();
    };
    addEventListener("pointerdown", () => (isFocusFromPointer = true), { signal });
    addEventListener("keydown", onKey, { signal });
    addEventListener("keyup", onKey, { signal });
    return () => listening.abort();
  }, []);
}
