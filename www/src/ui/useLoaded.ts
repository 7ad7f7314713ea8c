import { useEffect, useMemo, useState } from "preact/hooks";

export interface Loaded<Value> {
  value: Value | undefined;
  error: unknown;
  retry: () => void;
}

/** The outcome of `load`, which runs again whenever a key changes. An outdated outcome is never shown. */
export function useLoaded<Value>(load: () => Promise<Value>, keys: unknown[]): Loaded<Value> {
  const [tries, setTries] = useState(0);
  // oxlint-disable-next-line exhaustive-deps -- the caller's keys stand for `load`.
  const request = useMemo(load, [...keys, tries]);
  // A quick refusal comes before the effect listens, and would be reported as uncaught.
  request.catch(() => undefined);
  const [outcome, setOutcome] = useState<{ request: unknown; value?: Value; error?: unknown }>();
  useEffect(() => {
    let isCurrent = true;
    request.then(
      (value) => isCurrent && setOutcome({ request, value }),
      (error: unknown) => isCurrent && setOutcome({ request, error }),
    );
    return () => {
      isCurrent = false;
    };
  }, [request]);
  const current = outcome?.request === request ? outcome : undefined;
  return { value: current?.value, error: current?.error, retry: () => setTries(tries + 1) };
}
