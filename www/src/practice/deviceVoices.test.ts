import { expect, test } from "vitest";
import { bestVoice } from "./deviceVoices";

const voice = (name: string, lang: string, voiceURI = name, isDefault = false) => ({
  name,
  lang,
  voiceURI,
  default: isDefault,
});
const inSafari = (name: string, lang: string, id: string) => voice(name, lang, `com.apple.${id}`, true);

/** As on a device that is set to Polish. */
const JOKES = [
  inSafari("Albert", "en-US", "speech.synthesis.voice.Albert"),
  inSafari("Złe wieści", "en-US", "speech.synthesis.voice.BadNews"),
  inSafari("Szept", "en-US", "speech.synthesis.voice.Whisper"),
  inSafari("Zosia", "pl-PL", "voice.compact.pl-PL.Zosia"),
];
const GRANDMA = inSafari("Babcia", "en-GB", "eloquence.en-GB.Grandma");
const SAMANTHA = inSafari("Samantha", "en-US", "voice.compact.en-US.Samantha");
const DANIEL = inSafari("Daniel", "en-GB", "voice.compact.en-GB.Daniel");

test("Safari's jokes are passed over, whatever they are called", () => {
  const voices = [...JOKES, GRANDMA, DANIEL, SAMANTHA];
  expect([bestVoice(voices, "us"), bestVoice(voices, "gb")]).toEqual([SAMANTHA, DANIEL]);
  expect(bestVoice(JOKES, "us")).toBeUndefined();
});

test("a robotic voice is the last resort", () => {
  expect(bestVoice([GRANDMA, SAMANTHA], "gb")).toBe(SAMANTHA);
  expect(bestVoice([...JOKES, GRANDMA], "us")).toBe(GRANDMA);
});

test("where the URIs are translated too, a standard voice comes first", () => {
  const voices = [voice("Bąbelki", "en-US"), voice("Samantha (angielski)", "en-US")];
  expect(bestVoice(voices, "us")).toBe(voices[1]);
});

test("the user's own choice wins within the accent", () => {
  const voices = [voice("David", "en-US"), voice("Zira", "en-US", "Zira", true), voice("Hazel", "en_GB")];
  expect([bestVoice(voices, "us"), bestVoice(voices, "gb")]).toEqual([voices[1], voices[2]]);
});
