import { t } from "../text/en";
import { BackLink } from "../ui/BackLink";
import { Meter } from "../ui/Meter";

interface Props {
  title: string;
  exit: string;
  position?: { index: number; total: number };
}

/** The way out of a lesson, a review or a drill, and how far along it is. */
export function RunHeader({ title, exit, position }: Props) {
  return (
    <div class="run">
      <div class="run-line">
        <BackLink to={exit} title={title} />
        {position && <span class="small muted">{t.practice.position(position.index + 1, position.total)}</span>}
      </div>
      {position && <Meter share={(position.index + 1) / position.total} />}
    </div>
  );
}
