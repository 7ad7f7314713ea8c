import { encode } from "uqr";

/** A phone's camera still reads this many characters off a projector: a code of about 130 squares a side. */
export const QR_CHARACTERS = 1500;
/** The white margin that the standard asks for, in squares. */
const QUIET_ZONE = 4;
const PRINT_PIXELS_A_SQUARE = 12;

export interface Code {
  size: number;
  /** The dark squares, as an SVG path. */
  path: string;
}

export function qrCode(address: string): Code {
  const { size, data } = encode(address, { ecc: "L", boostEcc: true, border: QUIET_ZONE });
  const squares = data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : [])));
  return { size, path: squares.join("") };
}

/** Black on white in the dark theme too, since many scanners read nothing else. */
export function QrCode({ code: { size, path }, label }: { code: Code; label: string }) {
  return (
    <svg class="studio-qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={label} shape-rendering="crispEdges">
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}

/** A PNG, which every word processor and slide program takes. */
export async function qrPicture({ size, path }: Code, name: string): Promise<File> {
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = size * PRINT_PIXELS_A_SQUARE;
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.scale(PRINT_PIXELS_A_SQUARE, PRINT_PIXELS_A_SQUARE);
  context.fillStyle = "#fff";
  context.fillRect(0, 0, size, size);
  context.fillStyle = "#000";
  context.fill(new Path2D(path));
  const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  return new File(picture ? [picture] : [], name, { type: "image/png" });
}
