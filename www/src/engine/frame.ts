// The trainer inside another site's page, as learning platforms show it.

export const isFramed = typeof window === "object" && window.top !== window;

/** Whether this copy of the trainer is a SCORM package, whose index.html the studio has marked. */
export const isPackage = typeof document === "object" && document.documentElement?.hasAttribute("data-scorm");

interface Policy {
  allowsFeature(name: string): boolean;
}

/** Only Chromium tells a frame what it may use. In the others, any refusal may be the outer page's. */
export function frameMayBlockMicrophone(): boolean {
  const { permissionsPolicy, featurePolicy } = document as { permissionsPolicy?: Policy; featurePolicy?: Policy };
  return isFramed && !(permissionsPolicy ?? featurePolicy)?.allowsFeature("microphone");
}
