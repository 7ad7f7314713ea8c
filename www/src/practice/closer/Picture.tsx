import { useLayoutEffect, useRef } from "preact/hooks";
import type { Image } from "../../engine/api";
import { paint } from "./pictures";

export function Picture({ image, upright }: { image: Image; upright?: boolean }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => void (canvas.current && paint(canvas.current, image, { upright })), [image, upright]);
  return <canvas ref={canvas} />;
}
