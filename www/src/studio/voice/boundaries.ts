// The boundaries of a take's marks, and how far each may be moved.
import type { Mark } from "../../engine/types";

/** Seconds: one frame of the engine, which needs at least that of every sound. */
const SHORTEST_SOUND = 0.01;

export interface Boundary {
  time: number;
  /** The index of the sound that ends here; null after a pause or at the start. */
  before: number | null;
  /** The index of the sound that starts here; null before a pause or at the end. */
  after: number | null;
  earliest: number;
  latest: number;
}

/** Sounds that touch share one boundary; a pause has one on each side. */
export function boundariesOf(marks: readonly Mark[], duration: number): Boundary[] {
  const touch = (a?: Mark, b?: Mark) => a !== undefined && b !== undefined && Math.abs(a.end - b.start) < 0.0005;
  const points = marks.flatMap((mark, index) => [
    { time: mark.start, before: touch(marks[index - 1], mark) ? index - 1 : null, after: index },
    ...(touch(mark, marks[index + 1]) ? [] : [{ time: mark.end, before: index, after: null }]),
  ]);
  return points.map((point, index) => {
    const [previous, next] = [points[index - 1], points[index + 1]];
    return {
      ...point,
      earliest: Math.min(point.time, previous ? previous.time + SHORTEST_SOUND : 0),
      latest: Math.max(point.time, next ? next.time - SHORTEST_SOUND : duration),
    };
  });
}

/** The marks with one boundary as near to `time` as its neighbours allow, to the millisecond. */
export function moveBoundary<M extends Mark>(marks: readonly M[], boundary: Boundary, time: number): M[] {
  const to = Math.min(boundary.latest, Math.max(boundary.earliest, Math.round(time * 1000) / 1000));
  return marks.map((mark, index) => {
    if (index === boundary.before) return { ...mark, end: to };
    return index === boundary.after ? { ...mark, start: to } : mark;
  });
}
