// The lines of the closer look, as SVG paths on a unit square that the page stretches.
import type { Figure, Panel } from "../../engine/api";

/** From a deep man's voice to a child's, on a logarithmic scale. */
export const PITCH_RANGE = { low: 60, high: 500 };

type Span = Pick<Panel, "start" | "end">;

/** Where a time lies in a span, from 0 to 1. */
export function shareOf({ start, end }: Span, time: number): number {
  return end > start ? (time - start) / (end - start) : 0;
}

function point(x: number, y: number): string {
  return `${x.toFixed(4)},${y.toFixed(4)}`;
}

/** Every time at which a sound starts or ends, once. */
export function boundariesOf({ marks }: Pick<Panel, "marks">): number[] {
  return [...new Set(marks.flatMap(({ start, end }) => [start, end]))];
}

export function waveformOutline({ waveform }: Pick<Panel, "waveform">): string {
  const columns = waveform.length / 2;
  const edge = (column: number, side: number) =>
    point((column + 0.5) / columns, 1 - (waveform[2 * column + side] ?? 128) / 256);
  const upper = Array.from({ length: columns }, (_, column) => edge(column, 1));
  const lower = Array.from({ length: columns }, (_, column) => edge(columns - 1 - column, 0));
  return columns > 0 ? `M${[...upper, ...lower].join("L")}Z` : "";
}

/** A line that breaks wherever the voice does. */
export function pitchLine({ pitch }: Pick<Panel, "pitch">): string {
  const { low, high } = PITCH_RANGE;
  const step = (hertz: number, column: number) => {
    if (hertz === 0) return "";
    const height = Math.min(1, Math.max(0, Math.log(hertz / low) / Math.log(high / low)));
    return `${pitch[column - 1] ? "L" : "M"}${point((column + 0.5) / pitch.length, 1 - height)}`;
  };
  return pitch.map(step).join("");
}

export function warpingLine({ path, attempt, reference }: Figure): string {
  const points = path.map(([mine, theirs]) => point(shareOf(attempt, mine), 1 - shareOf(reference, theirs)));
  return points.length > 0 ? `M${points.join("L")}` : "";
}

/** Each boundary's way from the reference's axis across to the path, and down to the attempt's. */
export function carriedBoundaries({ attempt, reference }: Figure): string {
  const corners = attempt.marks.flatMap((mine, index) => {
    const theirs = reference.marks[index];
    if (!theirs) return [];
    return (["start", "end"] as const).map((edge) => {
      const [x, y] = [shareOf(attempt, mine[edge]), 1 - shareOf(reference, theirs[edge])];
      return `M${point(0, y)}L${point(x, y)}L${point(x, 1)}`;
    });
  });
  return [...new Set(corners)].join("");
}
