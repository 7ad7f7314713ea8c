import { useState } from "preact/hooks";
import { opened, openPackFile } from "../../library/opened";
import { bundled, isTopic, site, siteHas } from "../../library/site";
import { attempts } from "../../progress/log";
import { isDeletedWhenUnused } from "../../storage/lifetime";
import { t } from "../../text/en";
import { FileButton } from "../../ui/FileButton";
import { Icon } from "../../ui/Icon";
import { Notice } from "../../ui/Notice";
import { Problem } from "../../ui/Problem";
import { href } from "../../ui/router";
import { useScreen } from "../../ui/useScreen";
import { Hero } from "./Hero";
import { Search } from "./Search";
import { Shelf } from "./Shelf";
import "./home.css";

function TeacherCard() {
  const [failure, setFailure] = useState<{ error: unknown; name: string }>();
  const open = (file: File) => {
    setFailure(undefined);
    openPackFile(file).catch((error: unknown) => setFailure({ error, name: file.name }));
  };
  return (
    <section class="stack">
      <div class="teacher">
        <div class="stack tight">
          <h2>{t.home.teacher}</h2>
          <p class="muted">{t.home.teacherNote}</p>
        </div>
        <div class="row filled">
          {/* No `accept`: iOS greys out every file whose ending it does not know. */}
          <FileButton onFiles={([file]) => open(file)}>
            <Icon name="file" />
            {t.home.openPack}
          </FileButton>
          {siteHas("studio") && (
            <a class="button" href={href(["studio"])}>
              <Icon name="pencil" />
              {t.home.studio}
            </a>
          )}
        </div>
      </div>
      {failure && <Problem error={failure.error} title={t.problems.inFile(failure.name)} />}
    </section>
  );
}

function KeepingProgress() {
  return (
    <Notice>
      {t.settings.shortLived} <a href={href(["settings"])}>{t.settings.heading}</a>
    </Notice>
  );
}

export function Home() {
  useScreen("");
  return (
    <div class="page home">
      <Hero />
      {isDeletedWhenUnused() && attempts.value.length > 0 && <KeepingProgress />}
      <Search>
        <Shelf heading={t.home.classLessons} lessons={site.value.packs} />
        <Shelf heading={t.home.openedLessons} lessons={opened.value} />
        <Shelf heading={t.home.topics} lessons={bundled.value.filter(isTopic)} />
        <TeacherCard />
        <p class="small muted">
          {t.home.voices} <a href={href(["about"])}>{t.about.heading}</a>
        </p>
      </Search>
    </div>
  );
}
