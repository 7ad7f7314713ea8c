/** The semitones above and below the speaker's middle that there is room for. */
const RANGE = 7;

type Points = (number | null)[];

/** A stroke for each voiced stretch; one of a single point becomes a dot. */
function path(points: Points): string {
  const step = (pitch: number | null, index: number) => {
    if (pitch === null) return "";
    const place = `${index + 0.5} ${-Math.max(-RANGE, Math.min(RANGE, pitch))}`;
    return (points[index - 1] ?? null) === null ? `M${place}h0` : `L${place}`;
  };
  return points.map(step).join("");
}

/** The pitch under one word. It is decoration: the facts beside the text say what it shows. */
export function PitchLine({ mine, model }: { mine: Points; model: Points | undefined }) {
  return (
    <svg
      class="pitch"
      viewBox={`0 ${-RANGE} ${mine.length} ${2 * RANGE}`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      {model && <path class="model" d={path(model)} />}
      <path class="mine" d={path(mine)} />
    </svg>
  );
}
