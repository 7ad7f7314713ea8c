import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Prompt } from "../library/lesson";
import { inLearnersAccent } from "../library/words";
import { go } from "../ui/router";
import { Practice } from "./Practice";

interface Props {
  title: string;
  exit: string;
  /** Taken as they are when the session starts, so that progress does not reshuffle them. */
  steps: { prompt: Prompt; hint?: ComponentChildren }[];
}

/** Words from several lessons, one after another: a review, a drill, or one sound's words. */
export function Session({ title, exit, ...props }: Props) {
  const [steps] = useState(props.steps);
  const [index, setIndex] = useState(0);
  const step = steps[index];
  if (!step) return null;
  const move = (to: number) => (to < steps.length ? setIndex(to) : go(exit));
  const run = { title, exit, position: { index, total: steps.length, move } };
  return <Practice key={index} prompt={inLearnersAccent(step.prompt)} hint={step.hint} run={run} />;
}
