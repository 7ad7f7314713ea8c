/** Safari reads the address some time after the click. */
const KEEP_ADDRESS_MS = 60_000;
/** Leaves room for an extension within the 255 bytes that file systems allow, at four bytes a letter. */
const NAME_LETTERS = 56;
const WINDOWS_DEVICES = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** Turns a user's words into a name that every file system takes. */
export function fileName(words: string, extension: string): string {
  const letters = words.normalize("NFC").replace(/[^\p{L}\p{M}\p{N}]+/gu, "-");
  const stem = Array.from(letters.replace(/^-/, "")).slice(0, NAME_LETTERS).join("").replace(/-$/, "");
  return `${WINDOWS_DEVICES.test(stem) ? `${stem}-` : stem || "allomark"}.${extension}`;
}

/** Saves a file to the device. */
export function download(file: File): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}
