import type { Lesson } from "../storage/records";
import { type Loaded, useLoaded } from "../ui/useLoaded";
import { site } from "./site";
import { findLesson, listedLesson } from "./words";

/** A lesson by its id: at once where it is listed, after a download where it is a teacher's. Null if there is none. */
export function useLesson(id: string | null): Loaded<Lesson | null> {
  const loading = useLoaded(async () => (await findLesson(id)) ?? null, [id]);
  return site.value.packs.some((pack) => pack.id === id) ? loading : { ...loading, value: listedLesson(id) ?? null };
}
