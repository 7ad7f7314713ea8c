// Joins the page to the platform: directly, or through the frame that opened it because it may not record.
import { signal } from "@preact/signals";
import { keepScoresWith } from "../practice/scoreKeeper";
import type { Lesson } from "../storage/records";
import { Gradebook, type Standing } from "./gradebook";
import { findRuntime } from "./runtime";
import { keysOf } from "./scores";

interface Offer {
  /** Tells one package from another on the same platform. */
  folder: string;
  gradebook: Gradebook;
}

type Offering = Window & { allomarkVisit?: Offer };

export const standing = signal<Standing | undefined>(undefined);

export interface Visit {
  isThroughOpener: boolean;
  save(): void;
  finish(): void;
}

function offerOfOpener(folder: string): Gradebook | undefined {
  try {
    const offer = (window.opener as Offering | null)?.allomarkVisit;
    return offer?.folder === folder ? offer.gradebook : undefined;
  } catch {
    // The opener is of another origin.
    return undefined;
  }
}

export function startVisit(lesson: Lesson): Visit {
  const folder = new URL(".", location.href).href;
  // Taken once: whoever signs in to the course's tab later has another gradebook, which this tab never sees.
  const borrowed = offerOfOpener(folder);
  const gradebook = borrowed ?? new Gradebook(findRuntime(), keysOf(lesson.words), (now) => (standing.value = now));
  if (!borrowed) {
    (window as Offering).allomarkVisit = { folder, gradebook };
    addEventListener("pagehide", () => gradebook.finish({ isClosing: true }));
    // A page that comes back from the browser's history has finished its visit, and may be another learner's.
    addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  }
  const act = (action: () => void) => {
    try {
      action();
      standing.value = gradebook.standing;
    } catch {
      // Firefox forbids touching what belonged to a closed tab.
      standing.value = { learner: "", scores: lesson.words.map(() => null), state: "absent" };
    }
  };
  const look = () => act(() => undefined);
  look();
  addEventListener("focus", look);
  keepScoresWith(({ place }, score) => {
    if (place?.lesson.id === lesson.id) act(() => gradebook.add(place.index, score));
  });
  return {
    isThroughOpener: borrowed !== undefined,
    save: () => act(() => gradebook.save()),
    finish: () => act(() => gradebook.finish()),
  };
}
