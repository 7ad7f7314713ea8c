import { useState } from "preact/hooks";

export interface Task {
  isRunning: boolean;
  error: unknown;
  run(work: () => Promise<unknown>): void;
}

/** Slow work that a button starts: whether it is running, and why it last failed. */
export function useTask(): Task {
  const [running, setRunning] = useState(0);
  const [error, setError] = useState<unknown>();
  const run = (work: () => Promise<unknown>) => {
    setRunning((count) => count + 1);
    setError(undefined);
    void work()
      .catch(setError)
      .finally(() => setRunning((count) => count - 1));
  };
  return { isRunning: running > 0, error, run };
}
