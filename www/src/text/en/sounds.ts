import type { Trait } from "../../engine/api";
import type { SoundKey } from "../../phonetics/inventory";

interface SoundText {
  /** How a learner would spell the sound. */
  name: string;
  example: string;
  tip: string;
}

// prettier-ignore
const table: Record<SoundKey, SoundText> = {
  P: { name: "p", example: "pen", tip: "Close your lips, then let them pop open with a puff of air." },
  B: { name: "b", example: "back", tip: "Close your lips, start your voice, and open them gently." },
  T: { name: "t", example: "ten", tip: "Press your tongue tip just behind your top teeth, then let it go with a puff of air." },
  D: { name: "d", example: "dad", tip: "Press your tongue tip just behind your top teeth, and let it go with your voice on." },
  K: { name: "k", example: "cat", tip: "Press the back of your tongue to the roof of your mouth, then let it go with a puff of air." },
  G: { name: "g", example: "go", tip: "Press the back of your tongue to the roof of your mouth, and let it go with your voice on." },
  CH: { name: "ch", example: "check", tip: "Start with *t* and slide straight into *sh*, like a small sneeze." },
  JH: { name: "j", example: "June", tip: "Say *ch*, but softly and with your voice on." },
  F: { name: "f", example: "five", tip: "Rest your top teeth on your bottom lip and blow." },
  V: { name: "v", example: "view", tip: "Rest your top teeth on your bottom lip and hum, until the lip tickles." },
  TH: { name: "th", example: "three", tip: "Put the tip of your tongue between your teeth and blow gently." },
  DH: { name: "th", example: "they", tip: "Put the tip of your tongue between your teeth and hum." },
  S: { name: "s", example: "six", tip: "Keep your tongue just behind your top teeth and hiss like a snake." },
  Z: { name: "z", example: "zero", tip: "Say *s* and switch your voice on, to buzz like a bee." },
  SH: { name: "sh", example: "shut", tip: "Pull your tongue back a little, push your lips out, and hush someone." },
  ZH: { name: "zh", example: "measure", tip: "Say *sh* and switch your voice on. Keep the air flowing." },
  HH: { name: "h", example: "home", tip: "Breathe out with an open mouth, as if to fog a mirror." },
  M: { name: "m", example: "move", tip: "Close your lips and hum through your nose." },
  N: { name: "n", example: "nine", tip: "Press your tongue tip just behind your top teeth and hum through your nose." },
  NG: { name: "ng", example: "thing", tip: "Raise the back of your tongue as for *k*, keep it there, and hum through your nose." },
  L: { name: "l", example: "left", tip: "Touch your tongue tip just behind your top teeth, and let your voice flow around its sides." },
  R: { name: "r", example: "right", tip: "Pull your tongue back and lift its tip, without touching the roof of your mouth." },
  W: { name: "w", example: "west", tip: "Round your lips tightly as for *oo*, then open them quickly." },
  Y: { name: "y", example: "yet", tip: "Start from *ee* and glide quickly into the next sound." },
  IY: { name: "ee", example: "sheep", tip: "Smile, keep your tongue high and forward, and make the sound long." },
  IH: { name: "i", example: "ship", tip: "Relax your lips and tongue, open a little, and keep the sound short." },
  EH: { name: "e", example: "bed", tip: "Open your mouth about one finger wide, with your tongue forward. Keep it short." },
  AE: { name: "a", example: "cat", tip: "Drop your jaw and spread your lips, with your tongue low and forward." },
  AH: { name: "u", example: "cup", tip: "Open your mouth halfway, relax your lips, and make a short *uh*." },
  AX: { name: "a", example: "about", tip: "Relax your whole mouth and make a tiny, quiet *uh*." },
  ER: { name: "ir", example: "bird", tip: "Hold your tongue in the middle of your mouth and keep the sound steady. For American English, curl it back as for *r*." },
  AA: { name: "a", example: "father", tip: "Open wide and keep your tongue low and back, as you do for the doctor." },
  OH: { name: "o", example: "stop", tip: "Open wide, round your lips a little, and keep the sound short." },
  AO: { name: "aw", example: "saw", tip: "Round your lips, pull your tongue back, and hold the sound steady." },
  UH: { name: "u", example: "pull", tip: "Round your lips loosely, relax your tongue, and keep the sound short." },
  UW: { name: "oo", example: "pool", tip: "Push your lips into a small circle and make the sound long." },
  EY: { name: "ay", example: "day", tip: "Start at the *e* of “bed” and glide up towards *ee*." },
  AY: { name: "i", example: "time", tip: "Start wide open at *ah* and glide up towards *ee*." },
  OY: { name: "oy", example: "boy", tip: "Start with round lips at *aw* and glide into a smile." },
  AW: { name: "ow", example: "down", tip: "Start wide open at *ah*, then close and round your lips towards *oo*." },
  OW: { name: "o", example: "go", tip: "Start half open, then round your lips more and more, towards *oo*." },
  IA: { name: "ear", example: "dear", tip: "Start at the *i* of “ship” and relax into *uh*, with no *r*." },
  EA: { name: "air", example: "chair", tip: "Start at the *e* of “bed”, hold it, and relax into *uh*, with no *r*." },
  UA: { name: "ure", example: "pure", tip: "Start at the *oo* of “book” and relax into *uh*, with no *r*." },
};

const VOICE_ON = "Switch your voice on: you should feel your throat buzz.";
const VOICE_OFF = "Switch your voice off and use only air.";
const PUFF = "Add a puff of air, strong enough to move a sheet of paper.";
const NO_PUFF = "Start your voice sooner, and leave out the puff of air.";

const LONG_VOWEL = "Make the vowel before it longer, and end softly with your voice still on.";
const SHORT_VOWEL = "Cut the vowel before it short, and end crisply with your voice off.";

type Confusions = Partial<Record<SoundKey, Partial<Record<SoundKey, string>>>>;

/** Confusions that need other advice at the end of a word. */
// prettier-ignore
const finalConfusions: Confusions = {
  B: { P: LONG_VOWEL }, D: { T: LONG_VOWEL }, G: { K: LONG_VOWEL }, V: { F: LONG_VOWEL }, Z: { S: LONG_VOWEL }, JH: { CH: LONG_VOWEL },
  P: { B: SHORT_VOWEL }, T: { D: SHORT_VOWEL }, K: { G: SHORT_VOWEL }, F: { V: SHORT_VOWEL }, S: { Z: SHORT_VOWEL }, CH: { JH: SHORT_VOWEL },
};

/** What to change, by the sound that was wanted and then the sound that was heard. */
// prettier-ignore
const confusions: Confusions = {
  TH: {
    S: "Put the tip of your tongue between your teeth.",
    T: "Don’t stop the air. Let it flow over your tongue, between your teeth.",
    F: "Keep your lip away from your teeth, and put your tongue between them instead.",
    DH: VOICE_OFF,
  },
  DH: {
    D: "Don’t stop the air. Let your tongue peep between your teeth, and hum.",
    Z: "Bring the tip of your tongue forward, between your teeth.",
    V: "Keep your lip away from your teeth, and put your tongue between them instead.",
    TH: VOICE_ON,
  },
  S: {
    TH: "Keep your tongue behind your teeth, and make the hiss sharper.",
    SH: "Move your tongue forward and spread your lips.",
    Z: VOICE_OFF,
  },
  Z: { S: VOICE_ON, DH: "Keep your tongue behind your teeth.", JH: "Don’t let your tongue touch. Make one smooth buzz." },
  SH: {
    S: "Pull your tongue back a little and push your lips out.",
    CH: "Don’t let your tongue touch first. Make one smooth hush.",
    ZH: VOICE_OFF,
  },
  ZH: { SH: VOICE_ON, JH: "Don’t let your tongue touch first. Keep the air flowing.", Z: "Pull your tongue back and push your lips out." },
  CH: { SH: "Stop the air first, as for *t*, then let it burst out.", JH: VOICE_OFF, T: "Let your tongue go slowly, into *sh*." },
  JH: {
    CH: VOICE_ON,
    Y: "Press your tongue to the roof of your mouth first, as for *d*.",
    ZH: "Stop the air first, as for *d*.",
    Z: "Stop the air first, as for *d*, and push your lips out.",
  },
  F: {
    P: "Don’t close your lips. Rest your top teeth on your bottom lip and blow.",
    V: VOICE_OFF,
    TH: "Keep your tongue back, and rest your top teeth on your bottom lip.",
    HH: "Let your top teeth touch your bottom lip.",
  },
  V: {
    W: "Don’t round your lips. Let your top teeth touch your bottom lip.",
    B: "Don’t close your lips. Buzz between your top teeth and bottom lip.",
    F: VOICE_ON,
  },
  W: { V: "Keep your teeth off your lip. Round your lips as if to whistle.", R: "Keep your tongue tip down and round your lips tightly." },
  R: {
    L: "Don’t let your tongue touch the roof of your mouth. Pull it back.",
    W: "Round your lips less, and lift your tongue tip.",
    D: "Don’t tap or roll it. Hold your tongue still, touching nothing.",
  },
  L: {
    R: "Press your tongue tip firmly just behind your top teeth.",
    N: "Let the air go around your tongue, not through your nose.",
    W: "Keep your lips relaxed, and lift your tongue tip behind your top teeth.",
  },
  Y: { JH: "Don’t let your tongue touch. Start from *ee* and glide." },
  HH: { F: "Keep your lip away from your teeth, and just breathe out.", K: "Keep your tongue low, and just breathe out." },
  P: { B: PUFF, F: "Close both lips fully before you let the air out." },
  T: { D: PUFF, TH: "Stop the air fully, with your tongue behind your teeth.", K: "Use the tip of your tongue, not the back.", CH: "Let your tongue go quickly and cleanly." },
  K: { G: PUFF, T: "Keep your tongue tip down, and use the back of your tongue." },
  B: { P: NO_PUFF, V: "Close both lips fully, with no teeth." },
  D: { T: NO_PUFF, DH: "Stop the air fully, with your tongue behind your teeth.", G: "Use the tip of your tongue, not the back." },
  G: { K: NO_PUFF, D: "Keep your tongue tip down, and use the back of your tongue." },
  M: { N: "Close your lips." },
  N: {
    NG: "Lift the tip of your tongue, not the back.",
    M: "Keep your lips apart, and lift your tongue tip.",
    L: "Seal your mouth with your whole tongue, and hum through your nose.",
  },
  NG: { N: "Keep your tongue tip down, and lift the back of your tongue." },
  IY: { IH: "Smile more, lift your tongue, and hold the sound longer.", EY: "Start high, and don’t let the sound glide." },
  IH: { IY: "Relax your smile, lower your tongue a little, and keep it short.", EH: "Close your mouth a little." },
  EH: { AE: "Open your mouth less.", IH: "Open your mouth a little more.", EY: "Keep it short and still, with no glide." },
  AE: {
    EH: "Drop your jaw further.",
    AH: "Push your tongue forward and spread your lips.",
    AA: "Push your tongue forward and spread your lips.",
  },
  AH: {
    AE: "Relax your lips, and let your tongue rest further back.",
    AA: "Open your mouth less, and keep it short.",
    OH: "Don’t round your lips.",
    UH: "Open a little more, and don’t round your lips.",
  },
  AA: { AH: "Open wider, and hold the sound longer.", AE: "Pull your tongue back and relax your lips.", OW: "Open wide, and don’t round your lips." },
  OH: { OW: "Keep it short and still, with no glide.", AO: "Open wider, and keep it short.", AH: "Round your lips a little." },
  AO: { OW: "Keep your lips still. Don’t let them close towards *oo*.", ER: "Pull your tongue back and round your lips.", OH: "Round your lips more, and hold it longer." },
  OW: { AO: "Don’t hold still. Close your lips towards *oo* as you say it.", AA: "Round your lips, and close them as you say it.", UW: "Start with your mouth more open." },
  UH: { UW: "Loosen your lips, and keep it short.", AH: "Close your mouth a little and round your lips." },
  UW: { UH: "Round your lips more tightly, and hold the sound longer.", OW: "Keep your jaw almost closed from the start." },
  EY: { EH: "Don’t hold still. Glide up towards *ee*.", IY: "Start with your mouth more open.", AY: "Start with your mouth less open." },
  AY: { EY: "Start with your mouth wide open.", AA: "Finish the glide, up towards *ee*." },
  AW: { OW: "Start with your mouth wide open.", AA: "Finish the glide, with round lips." },
  ER: { AO: "Don’t round your lips, and keep your tongue in the middle.", AH: "Close your mouth a little, and hold the sound longer.", AA: "Close your mouth a little, and lift your tongue to the middle." },
};

export const sounds = {
  table,
  confusions,
  finalConfusions,
  /** For a sound whose spelling could be read in several ways. */
  asIn: (name: string, example: string) => `the *${name}* in “${example}”`,
  title: (name: string, example: string) => `*${name}* as in “${example}”`,
  /** How to make the allophone, by the traits that the engine reports. */
  traits: {
    aspirated: "Here it has a puff of air.",
    unaspirated: "Here it has no puff of air.",
    flapped: "Here it is a quick tap of the tongue, like a very short d.",
    dark: "Here it is a dark l: raise the back of your tongue too.",
    devoiced: "Here it is partly whispered.",
    clipped: "Here it is cut short by the next sound.",
    nasalised: "Here some air goes through your nose.",
    syllabic: "Here the consonant can make the syllable by itself.",
    reduced: "Here it is weak and short.",
  } satisfies Partial<Record<Trait, string>>,
  mouth: {
    describe: (sound: string) => `Side view of the mouth saying ${sound}`,
    voiced: "Voice on",
    voiceless: "Voice off",
    glides: "Glide to the dashed line",
  },
};
