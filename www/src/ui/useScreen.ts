import { signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";

/** Whether the screen wants a phone's whole height, without the header and the tabs. */
export const isImmersed = signal(false);

export const screenTitle = signal("");

let isFirstScreen = true;

/** Moves the keyboard to the screen's heading, which a screen reader then reads. */
export function focusScreen(): void {
  const heading = document.querySelector<HTMLElement>("main h1");
  if (!heading) return;
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
}

/** Does for a new screen what the browser does for a new page. */
export function useScreen(title: string, { immersive = false } = {}): void {
  useLayoutEffect(() => {
    screenTitle.value = title;
    isImmersed.value = immersive;
    scrollTo(0, 0);
    if (!isFirstScreen) focusScreen();
    isFirstScreen = false;
    return () => void (isImmersed.value = false);
  }, [title, immersive]);
}
