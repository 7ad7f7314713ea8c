// The outlines of a head cut down the middle, facing left, on a 240-unit square.
import type { Articulation, Manner, Place, VowelQuality } from "../engine/api";

type Point = readonly [x: number, y: number];
/** The tongue's surface: tip, blade, front, middle, back and root. */
type Tongue = readonly Point[];

export interface Posture {
  tongue: Tongue;
  /** How far the jaw has dropped. */
  jaw: number;
  lips: keyof typeof LIPS;
  isNasal: boolean;
}

/** How far each lip moves from rest: the upper one forward and down, the lower one forward and up. */
const LIPS = {
  open: { upper: [0, 0], lower: [0, 0] },
  closed: { upper: [0, -3], lower: [0, 8] },
  rounded: { upper: [9, -2], lower: [10, 2] },
  bitten: { upper: [0, 2], lower: [-13, 3] },
} as const;

// prettier-ignore
const CORNER_VOWELS = {
  closeFront: [[73, 128], [84, 110], [106, 92], [134, 93], [156, 118], [162, 160]],
  closeBack: [[88, 136], [100, 124], [120, 104], [148, 93], [172, 112], [174, 160]],
  openFront: [[75, 146], [88, 136], [110, 127], [138, 126], [164, 138], [176, 168]],
  openBack: [[84, 152], [98, 146], [120, 139], [150, 128], [178, 134], [187, 165]],
} satisfies Record<string, Tongue>;

// prettier-ignore
const NEUTRAL: Tongue = [[75, 132], [88, 122], [110, 113], [138, 112], [162, 126], [172, 162]];
// prettier-ignore
const CURLED: Tongue = [[97, 98], [106, 110], [122, 114], [146, 107], [168, 124], [180, 162]];

/** Each place at full closure, and the points of the tongue that drop to let air through. */
// prettier-ignore
const PLACES: Record<Place, { tongue: Tongue; contact: number[]; lips?: Posture["lips"]; jaw: number }> = {
  bilabial: { tongue: NEUTRAL, contact: [], lips: "closed", jaw: 4 },
  labiodental: { tongue: NEUTRAL, contact: [], lips: "bitten", jaw: 6 },
  dental: { tongue: [[50, 126], [72, 121], [102, 114], [134, 112], [160, 126], [170, 162]], contact: [], jaw: 12 },
  alveolar: { tongue: [[76, 105], [90, 101], [110, 108], [136, 111], [160, 126], [170, 162]], contact: [0, 1], jaw: 4 },
  postalveolar: { tongue: [[84, 103], [95, 89], [112, 89], [136, 100], [158, 122], [168, 162]], contact: [0, 1, 2], jaw: 4 },
  palatal: { tongue: [[73, 128], [84, 108], [106, 83], [132, 82], [156, 114], [162, 160]], contact: [2, 3], jaw: 4 },
  velar: { tongue: [[80, 136], [94, 124], [118, 102], [148, 83], [172, 100], [174, 158]], contact: [3, 4], jaw: 8 },
  labiovelar: { tongue: [[88, 136], [100, 124], [120, 103], [148, 83], [172, 102], [174, 160]], contact: [3, 4], jaw: 5 },
  glottal: { tongue: [[76, 139], [89, 130], [111, 121], [138, 119], [163, 131], [174, 164]], contact: [], jaw: 13 },
};

/** The gap that each manner leaves at the place of contact. */
const GAPS: Partial<Record<Manner, number>> = { fricative: 6, approximant: 9 };
/** In l the tongue's body sinks behind the tip, which lets air pass at the sides. */
const LATERAL_DIP = [0, 8, 14, 8, 2, 0];

function blend(from: Tongue, to: Tongue, share: number): Tongue {
  return from.map(([x, y], i) => {
    const [toX, toY] = to[i] ?? [x, y];
    return [x + (toX - x) * share, y + (toY - y) * share];
  });
}

export function vowelTongue({ height, backness }: VowelQuality): Tongue {
  const open = blend(CORNER_VOWELS.openFront, CORNER_VOWELS.openBack, backness);
  return blend(open, blend(CORNER_VOWELS.closeFront, CORNER_VOWELS.closeBack, backness), height);
}

export function postureOf({ manner, place, rounded, vowel, rhotic }: Articulation): Posture {
  const lips = rounded ? "rounded" : "open";
  if (vowel) {
    return { tongue: rhotic ? CURLED : vowelTongue(vowel), jaw: 22 - 17 * vowel.height, lips, isNasal: false };
  }
  const shape = PLACES[place ?? "glottal"];
  const drop = (i: number) =>
    manner === "lateral" ? (LATERAL_DIP[i] ?? 0) : shape.contact.includes(i) ? (GAPS[manner] ?? 0) : 0;
  const tongue = rhotic ? CURLED : shape.tongue.map(([x, y], i): Point => [x, y + drop(i)]);
  return { tongue, jaw: shape.jaw, lips: shape.lips ?? lips, isNasal: manner === "nasal" };
}

/** A smooth line through the points (Catmull-Rom, as Bézier curves). */
function curve(points: readonly Point[]): string {
  const at = (i: number) => points[Math.min(Math.max(i, 0), points.length - 1)] ?? [0, 0];
  const handle = (i: number, sign: number) =>
    ([0, 1] as const).map((axis) => (at(i)[axis] + (sign * (at(i + 1)[axis] - at(i - 1)[axis])) / 6).toFixed(1));
  const pieces = points.slice(1).map((point, i) => `C${handle(i, 1)} ${handle(i + 1, -1)} ${point}`);
  return `M${at(0)}${pieces.join("")}`;
}

export function tongueSurface(tongue: Tongue): string {
  return curve(tongue);
}

export function tongueOutline({ tongue, jaw }: Posture): string {
  const [tipX, tipY] = tongue[0] ?? [0, 0];
  const floor: Point = [96, 160 + jaw];
  const isRaised = tipY < 112;
  const underTip: Point = isRaised ? [tipX - 3, tipY + 9] : [tipX + 2, tipY + 7];
  const underside: Point = isRaised ? [tipX / 2 + 50, 132] : [tipX / 3 + 63, Math.max(tipY + 14, 140 + jaw / 2)];
  return `${curve([floor, underside, underTip, ...tongue, [168, 196]])}Q130,${196 + jaw / 3} ${floor}Z`;
}

/** The skull, the nose above the nostril, and the back of the throat. */
export const HEAD =
  "M60,-5C60,10 56,20 50,29C42,42 28,54 20,66C17,72 21,77 28,76C44,58 72,42 112,40C160,38 196,56 198,96" +
  "C200,140 200,200 197,245H245V-5Z";

/** The upper lip and the roof of the mouth. The soft palate drops for a nasal. */
export function palateOutline({ lips, isNasal }: Posture): string {
  const [forward, up] = LIPS[lips].upper;
  const velum = isNasal
    ? "C166,86 174,102 175,120C177,128 185,126 185,117C185,94 176,72 150,68"
    : "C168,85 182,96 187,113C190,120 198,118 198,108C199,84 182,70 150,68";
  const x = 33 - forward;
  const y = 114 - up;
  return (
    `M43,80C44,90 ${x + 3},96 ${x},${y - 10}C${x - 2},${y - 3} ${x + 4},${y} ${x + 11},${y}C54,${y} 55,106 58,99` +
    `L71,105C80,104 85,100 91,92C100,80 122,77 150,82${velum}C110,64 66,64 43,80Z`
  );
}

/** The lower lip, the chin and the front of the neck. */
export function jawOutline({ lips, jaw }: Posture): string {
  const [forward, up] = LIPS[lips].lower;
  const x = 35 - forward;
  const y = 121 + jaw - up;
  return (
    `M${x + 11},${y}C${x + 3},${y} ${x - 2},${y + 4} ${x},${y + 11}C${x + 2},${y + 17} 49,${140 + jaw} 48,${150 + jaw}` +
    `C47,${160 + jaw} 41,${170 + jaw} 48,${181 + jaw}C58,${195 + jaw} 100,${190 + jaw} 122,${200 + jaw / 2}` +
    `C136,212 138,228 139,245H171C173,226 172,208 168,194L100,${158 + jaw}C88,${156 + jaw} 82,${146 + jaw} 77,${140 + jaw}` +
    `L64,${144 + jaw}C58,${140 + jaw} ${x + 22},${y} ${x + 11},${y}Z`
  );
}

export const UPPER_TOOTH = "M58,98C55,106 55,115 57,122C63,119 69,112 71,104C68,99 63,97 58,98Z";

export function lowerTooth({ jaw }: Posture): string {
  return `M64,${145 + jaw}c-2,-8 -2,-16 0,-23c6,3 11,10 13,18c-3,4 -8,6 -13,5Z`;
}

/** Where each consonant narrows the tract: the spot to look at. */
export const NARROWS: Record<Place, Point> = {
  bilabial: [43, 117],
  labiodental: [56, 124],
  dental: [56, 125],
  alveolar: [82, 103],
  postalveolar: [97, 92],
  palatal: [118, 85],
  velar: [155, 87],
  labiovelar: [35, 120],
  glottal: [184, 217],
};

/** The opening of the lips from the front, as half its width and half its height. */
export function lipOpening({ vowel, place }: Articulation, { lips, jaw }: Posture): Point {
  if (lips === "closed") return [17, 0];
  if (lips === "bitten") return [16, 2.5];
  if (lips === "rounded" && place === "postalveolar") return [9, 5];
  if (lips === "rounded") return [3.5 + jaw / 2.5, 1.5 + jaw / 2.5];
  // Front vowels spread the lips.
  return [20 - 6 * (vowel?.backness ?? 0.5), 1 + jaw / 2];
}

export function lipsOutline([x, y]: Point): string {
  const [wide, high] = [x + 7, y + 6];
  return (
    `M${-wide},0C${-wide * 0.8},${-high * 0.7} -7,${-high - 3} 0,${-high + 1}` +
    `C7,${-high - 3} ${wide * 0.8},${-high * 0.7} ${wide},0C${wide * 0.85},${high * 1.4} ${-wide * 0.85},${high * 1.4} ${-wide},0Z`
  );
}

/** The top of the opening, down to the teeth's edge. */
export function upperTeeth([x, y]: Point): string {
  const edge = Math.min(5 - y, 0.6 * y);
  const half = x * Math.sqrt(1 - (edge / y) ** 2);
  return `M${-half},${edge}A${x},${y} 0 ${edge > 0 ? 1 : 0} 1 ${half},${edge}Z`;
}
