// Which of the device's voices to learn from.
import type { Accent } from "../engine/api";

type Voice = Pick<SpeechSynthesisVoice, "name" | "voiceURI" | "lang" | "default">;

/** Finds a name in a voice's name or URI. Safari translates the names, but not the URIs. */
const named = (names: string) => new RegExp(`(^|[.:])(${names.replaceAll(" ", " ?")})( ?\\(|$)`, "i");

/** Apple's jokes: they sing, bleat and bubble. */
const NOVELTIES = named(
  "Albert|Bad News|Bahh|Bells|Boing|Bubbles|Cellos|Deranged|Good News|Hysterical|Jester|Organ|Pipe Organ|Princess|Superstar|Trinoids|Whisper|Wobble|Zarvox",
);
/** Apple's voices of the last century, which are speech but no model of it. */
const ROBOTIC = named("Fred|Junior|Kathy|Ralph|Eddy|Flo|Grandma|Grandpa|Reed|Rocko|Sandy|Shelley");
/** Apple's standard voices. They come first because Chrome's URIs are the translated names, which hide a joke. */
const STANDARD = named("Samantha|Alex|Daniel|Karen|Moira|Tessa");

const is = (kind: RegExp, { name, voiceURI }: Voice) => kind.test(name) || kind.test(voiceURI);
const languageOf = (voice: Voice) => voice.lang.toLowerCase().replace("_", "-");

/** The best English voice, in the accent if there is a natural one. */
export function bestVoice<Listed extends Voice>(voices: readonly Listed[], accent: Accent): Listed | undefined {
  // Safari marks every voice as the default.
  const hasOneDefault = voices.filter((voice) => voice.default).length === 1;
  const merits = (voice: Voice) => [
    !is(ROBOTIC, voice),
    languageOf(voice).startsWith(`en-${accent}`),
    hasOneDefault && voice.default,
    is(STANDARD, voice),
  ];
  // Each merit outweighs all the later ones.
  const rank = (voice: Voice) => merits(voice).reduce((sum, has) => 2 * sum + Number(has), 0);
  const usable = voices.filter((voice) => /^eng?\b/.test(languageOf(voice)) && !is(NOVELTIES, voice));
  const best = Math.max(...usable.map(rank));
  return usable.find((voice) => rank(voice) === best);
}
