import type { Verdict } from "../../engine/api";
import { t } from "../../text/en";
import { useScreen } from "../../ui/useScreen";
import { VerdictMark } from "../../ui/VerdictMark";

export function About() {
  useScreen(t.about.heading);
  return (
    <div class="page narrow">
      <h1>{t.about.heading}</h1>
      <section class="card stack">
        <h2>{t.about.marks}</h2>
        <ul class="plain stack">
          {Object.entries(t.about.meanings).map(([verdict, meaning]) => (
            <li key={verdict} class="with-mark">
              <VerdictMark verdict={verdict as Verdict} /> {meaning}
            </li>
          ))}
        </ul>
      </section>
      {t.about.sections.map(([heading, text]) => (
        <section key={heading} class="stack tight">
          <h2>{heading}</h2>
          <p>{text}</p>
        </section>
      ))}
      <p>
        <a href="licences.txt">{t.about.licences}</a>
      </p>
    </div>
  );
}
