import { t } from "../text/en";
import { Empty } from "../ui/Empty";
import { href } from "../ui/router";
import { useScreen } from "../ui/useScreen";

export function Missing({
  title = t.problems.noPage,
  note = t.problems.noPageNote,
}: {
  title?: string;
  note?: string;
}) {
  useScreen(title);
  return (
    <div class="page narrow">
      <h1 class="visually-hidden">{title}</h1>
      <Empty icon="search" title={title} note={note}>
        <a class="button primary" href={href([])}>
          {t.review.toLessons}
        </a>
      </Empty>
    </div>
  );
}
