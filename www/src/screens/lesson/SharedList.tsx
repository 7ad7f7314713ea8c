import { useEffect } from "preact/hooks";
import { lessonHref } from "../../library/lesson";
import { openLink } from "../../library/opened";
import { t } from "../../text/en";
import { describe, PendingPage } from "../../ui/Problem";
import { go } from "../../ui/router";
import { useLoaded } from "../../ui/useLoaded";
import { Missing } from "../Missing";

/** Keeps the list in a teacher's link, and moves on to it as a lesson. */
export function SharedList({ code }: { code: string }) {
  const loading = useLoaded(() => openLink(code), [code]);
  const id = loading.value?.id;
  useEffect(() => {
    if (id) go(lessonHref(id), { replace: true });
  }, [id]);
  if (!loading.error) return <PendingPage of={loading} />;
  const { title, advice } = describe(loading.error, t.problems.badLink);
  return <Missing title={title} note={advice} />;
}
