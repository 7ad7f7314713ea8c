// The functions that a SCORM 1.2 platform offers to a lesson.

/** The standard has every answer as a string; some platforms give booleans and numbers. */
export interface Runtime {
  LMSInitialize(empty: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
  LMSGetLastError(): unknown;
}

function inOrAbove(start: Window | null): Runtime | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as { API?: Runtime };
      if (API?.LMSInitialize) return API;
    } catch {
      // A frame of another origin; one above it may be ours again.
    }
  }
  return undefined;
}

/** Looks where the standard says: in the frames around the page, then around the window that opened it. */
export function findRuntime(): Runtime | undefined {
  return inOrAbove(window) ?? inOrAbove(window.opener) ?? inOrAbove(window.top?.opener);
}
