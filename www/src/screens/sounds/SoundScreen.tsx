import { promptHref } from "../../library/lesson";
import { wordsWith } from "../../library/words";
import { PHONES, soundKey, type SoundKey } from "../../phonetics/inventory";
import { mention } from "../../practice/advice";
import { Mouth } from "../../practice/Mouth";
import { PlayButton } from "../../practice/PlayButton";
import { Session } from "../../practice/Session";
import { playPrompt } from "../../practice/voices";
import { strengths } from "../../progress/log";
import { preferences } from "../../storage/preferences";
import { t } from "../../text/en";
import { BackLink } from "../../ui/BackLink";
import { Icon } from "../../ui/Icon";
import { Marked, unmarked } from "../../ui/Marked";
import { href } from "../../ui/router";
import { useScreen } from "../../ui/useScreen";
import { VerdictMark } from "../../ui/VerdictMark";
import { Missing } from "../Missing";
import { contrasts } from "../pairs/contrasts";
import { ContrastCard } from "../pairs/Pairs";
import { WordLink } from "../WordLink";

const MOST_WORDS = 8;

function titleOf(sound: SoundKey): string {
  const { name, example } = t.sounds.table[sound];
  return t.sounds.title(name, example);
}

function Record({ sound }: { sound: SoundKey }) {
  const strength = strengths.value.get(sound);
  if (!strength) return null;
  const { grade, good, tries, rival } = strength;
  return (
    <p class="with-mark">
      <VerdictMark verdict={grade} />
      <span>
        {t.chart.recent(good, tries)}{" "}
        {rival && <Marked text={t.chart.oftenHeard(mention(rival, t.sounds.table[sound].name))} />}
      </span>
    </p>
  );
}

function SoundPage({ sound }: { sound: SoundKey }) {
  useScreen(unmarked(titleOf(sound)));
  const { accent } = preferences.value;
  const phone = PHONES[accent][sound];
  const words = wordsWith(sound, accent).slice(0, MOST_WORDS);
  const [example] = words;
  const drills = contrasts.value.filter(({ sounds }) => sounds.includes(sound));
  return (
    <div class="page">
      <div class="sound-head">
        <div class="stack">
          <BackLink to={href(["sounds"])} title={t.navigation.sounds} />
          <h1>
            <span class="ipa sound-symbol">/{phone.ipa}/</span> {unmarked(titleOf(sound))}
          </h1>
          <p class="lead">
            <Marked text={t.sounds.tips[sound]} />
          </p>
          <Record sound={sound} />
          {example && (
            <div class="row filled">
              <a class="button primary large" href={href(["sounds", sound, "say"])}>
                {t.chart.say}
                <Icon name="arrow" />
              </a>
              <PlayButton
                class="button large"
                label={t.chart.hear(example.text)}
                start={(name) => playPrompt(example, name)}
              />
            </div>
          )}
        </div>
        <Mouth {...phone} />
      </div>
      {example && (
        <section class="stack">
          <h2>{t.chart.practise}</h2>
          <ul class="plain word-list">
            {words.map((prompt) => (
              <WordLink key={promptHref(prompt)} prompt={prompt} />
            ))}
          </ul>
        </section>
      )}
      {drills.length > 0 && (
        <section class="stack">
          <h2>{t.chart.pairs}</h2>
          <div class="grid">
            {drills.map((contrast) => (
              <ContrastCard key={contrast.id} contrast={contrast} />
            ))}
          </div>
        </section>
      )}
    </div>
  );
}

/** One sound: how it is made, how it has gone, and words and drills to practise it. */
export function SoundScreen({ label, isSpeaking }: { label: string; isSpeaking: boolean }) {
  const sound = soundKey(label);
  if (!sound) return <Missing />;
  const words = wordsWith(sound, preferences.value.accent).slice(0, MOST_WORDS);
  if (!isSpeaking || words.length === 0) return <SoundPage sound={sound} />;
  return (
    <Session
      title={unmarked(titleOf(sound))}
      exit={href(["sounds", sound])}
      steps={words.map((prompt) => ({ prompt }))}
    />
  );
}
