import type { ComponentChildren } from "preact";
import { EngineError, MicrophoneError } from "../engine/api";
import { t } from "../text/en";
import type { ProblemText } from "../text/en/problems";
import { wordRefusal } from "../text/refusal";
import { Notice } from "./Notice";
import { OwnTabLink } from "./OwnTabLink";
import type { Loaded } from "./useLoaded";

/** Our words for an error. */
export function describe(error: unknown, title: string = t.problems.failed): ProblemText {
  if (error instanceof MicrophoneError && error.kind !== "cancelled") return t.problems.microphone[error.kind];
  if (error instanceof EngineError && error.kind === "unknown-word") {
    const advice = error.suggestions.length > 0 ? t.problems.didYouMean : t.problems.checkSpelling;
    return { title: t.problems.unknownWord(error.word), advice };
  }
  if (error instanceof EngineError && error.kind !== "input" && error.kind !== "unknown-word") {
    return { ...t.problems.engine[error.kind], ...(error.reason && { advice: causeOf(error) }) };
  }
  if (isFailedImport(error)) return t.problems.engine.network;
  return { title, advice: causeOf(error) };
}

/** A refusal in our words. The page's own errors come with a message that is ready to show. */
export function causeOf(error: unknown): string {
  return wordRefusal(error instanceof Error ? error : { message: String(error) });
}

/** Browsers agree only that it is a TypeError which mentions a module; Vite adds its own for a style sheet. */
function isFailedImport(error: unknown): boolean {
  return error instanceof Error && /imported module|module script|preload CSS/i.test(error.message);
}

interface Props {
  error: unknown;
  title?: string | undefined;
  /** The way on. */
  children?: ComponentChildren;
}

export function Problem({ error, title, children }: Props) {
  const text = describe(error, title);
  const isFramed = error instanceof MicrophoneError && error.kind === "framed";
  return (
    <Notice
      tone="error"
      title={text.title}
      actions={isFramed ? [<OwnTabLink key="tab" class="button primary" />, children] : children}
    >
      {text.advice}
    </Notice>
  );
}

/** Stands in for something that is still loading, or could not be loaded. */
export function Pending({ of: { error, retry } }: { of: Loaded<unknown> }) {
  if (!error) return <p class="pending muted">{t.loading}</p>;
  return (
    <Problem error={error}>
      {/* A page remembers that a module failed to load, until it is reloaded. */}
      <button type="button" class="button" onClick={isFailedImport(error) ? () => location.reload() : retry}>
        {t.problems.tryAgain}
      </button>
    </Problem>
  );
}

/** A whole screen that is still loading, or could not be loaded. */
export function PendingPage({ of }: { of: Loaded<unknown> }) {
  return (
    <div class="page narrow">
      <h1 class="visually-hidden">{of.error ? t.problems.failed : t.loading}</h1>
      <Pending of={of} />
    </div>
  );
}
