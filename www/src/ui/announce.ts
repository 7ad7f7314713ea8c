import { signal } from "@preact/signals";

/** What the shell's live region says. A new `turn` makes screen readers repeat the same words. */
export const announcement = signal({ text: "", turn: 0 });

export function announce(text: string): void {
  announcement.value = { text, turn: announcement.peek().turn + 1 };
}
