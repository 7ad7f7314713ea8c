import type { Articulation } from "../engine/api";
import * as tract from "../phonetics/vocalTract";
import { t } from "../text/en";
import "./mouth.css";

/** Three arrows of air that leave the nose or the mouth. */
function Air({ y }: { y: number }) {
  return <path class="mouth-air" d={`M14,${y - 8}l-13,-4M12,${y}h-16M14,${y + 8}l-13,4`} />;
}

/** The lips from the front, which show rounding and spreading better than the side does. */
function Lips({ articulation, posture }: { articulation: Articulation; posture: tract.Posture }) {
  const opening = tract.lipOpening(articulation, posture);
  const [x, y] = opening;
  return (
    <g transform="translate(194 40)">
      <circle class="mouth-inset" r="31" />
      <path class="mouth-tongue" d={tract.lipsOutline(opening)} />
      {y > 0 ? <ellipse class="mouth-opening" rx={x} ry={y} /> : <path class="mouth-opening" d={`M${-x},0H${x}`} />}
      {articulation.place === "dental" && <ellipse class="mouth-tongue" cy="3" rx="10" ry="6" />}
      {y > 0 && posture.lips !== "rounded" && <path class="mouth-teeth" d={tract.upperTeeth(opening)} />}
    </g>
  );
}

/** A side view of the mouth, drawn from a sound's articulatory features. */
export function Mouth({ articulation, ipa }: { articulation: Articulation; ipa: string }) {
  const posture = tract.postureOf(articulation);
  const { glide, voiced, manner, place } = articulation;
  const narrows = place && tract.NARROWS[place];
  return (
    <div class="mouth">
      <svg viewBox="-14 6 244 228" role="img" aria-label={t.sounds.mouth.describe(ipa)}>
        <path class="mouth-skin" d={tract.HEAD} />
        <path class="mouth-skin" d={tract.palateOutline(posture)} />
        <path class="mouth-skin" d={tract.jawOutline(posture)} />
        <path class="mouth-tongue" d={tract.tongueOutline(posture)} />
        <path class="mouth-tooth" d={tract.lowerTooth(posture)} />
        <path class="mouth-tooth" d={tract.UPPER_TOOTH} />
        {glide && <path class="mouth-glide" d={tract.tongueSurface(tract.vowelTongue(glide))} />}
        {voiced && <path class="mouth-air" d="M175,219l3.5,-6 4.5,12 4.5,-12 4.5,12 3,-6" />}
        {posture.isNasal && (
          <path class="mouth-air" d="M191,128C194,76 160,53 112,53C74,53 50,64 22,90m1,-9l-1,9 9,-1" />
        )}
        {(manner === "fricative" || manner === "affricate") && <Air y={118 + posture.jaw / 2} />}
        {narrows && <circle class="mouth-narrows" cx={narrows[0]} cy={narrows[1]} r="17" />}
        <Lips articulation={articulation} posture={posture} />
      </svg>
      <p class="small muted">
        {glide ? t.sounds.mouth.glides : voiced ? t.sounds.mouth.voiced : t.sounds.mouth.voiceless}
      </p>
    </div>
  );
}
