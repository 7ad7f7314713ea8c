// Every word that the trainer shows. To translate it, copy the en/ folder and point these imports at the copy.
// *Asterisks* mark the letters that a sentence talks about.
import { closer } from "./en/closer";
import { practice } from "./en/practice";
import { problems } from "./en/problems";
import { screens } from "./en/screens";
import { sounds } from "./en/sounds";

export const t = { ...screens, practice, problems, sounds, closer };
