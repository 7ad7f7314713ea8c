import { CHART, isInAccent, PHONES, type SoundKey } from "../../phonetics/inventory";
import { strengths } from "../../progress/log";
import type { Strength } from "../../progress/strengths";
import { preferences } from "../../storage/preferences";
import { t } from "../../text/en";
import { href } from "../../ui/router";
import { useScreen } from "../../ui/useScreen";
import { VerdictMark } from "../../ui/VerdictMark";
import "./chart.css";

const GRADES: Strength["grade"][] = ["good", "close", "wrong"];

function SoundLink({ sound, ipa }: { sound: SoundKey; ipa: string }) {
  const grade = strengths.value.get(sound)?.grade;
  return (
    <li>
      <a class={grade ? `card sound-link tone-${grade}` : "card sound-link"} href={href(["sounds", sound])}>
        <span class="ipa">{ipa}</span> <span class="small">{t.sounds.table[sound].example}</span>{" "}
        <span class="visually-hidden">{grade ? t.chart.strengths[grade] : t.chart.untried}</span>
        {grade && <VerdictMark verdict={grade} />}
      </a>
    </li>
  );
}

/** Every sound of the learner's accent, marked by how it has gone lately. */
export function Chart() {
  useScreen(t.chart.heading);
  const { accent } = preferences.value;
  const phones = PHONES[accent];
  const grades = [...strengths.value].filter(([sound]) => isInAccent(sound, accent)).map(([, { grade }]) => grade);
  return (
    <div class="page">
      <div class="stack">
        <h1>{t.chart.heading}</h1>
        <p class="lead">{t.chart.lead}</p>
        {grades.length > 0 && (
          <ul class="plain row chart-key">
            {GRADES.map((grade) => (
              <li key={grade} class="with-mark small">
                <VerdictMark verdict={grade} /> {grades.filter((other) => other === grade).length}{" "}
                {t.chart.strengths[grade]}
              </li>
            ))}
          </ul>
        )}
      </div>
      {(Object.keys(CHART) as (keyof typeof CHART)[]).map((group) => (
        <section key={group} class="stack">
          <h2>{t.chart.groups[group]}</h2>
          <ul class="plain chart">
            {CHART[group].map(
              (sound) => isInAccent(sound, accent) && <SoundLink key={sound} sound={sound} ipa={phones[sound].ipa} />,
            )}
          </ul>
        </section>
      ))}
    </div>
  );
}
