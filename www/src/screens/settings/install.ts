import { signal } from "@preact/signals";

/** Chromium's offer to install the app. Other browsers have it in their own menu. */
export const installOffer = signal<{ prompt: () => Promise<unknown> } | undefined>(undefined);

addEventListener("beforeinstallprompt", (event) => {
  // Left alone, a phone would slide its own bar over the Record button.
  event.preventDefault();
  installOffer.value = event as Event & { prompt: () => Promise<unknown> };
});
addEventListener("appinstalled", () => (installOffer.value = undefined));
