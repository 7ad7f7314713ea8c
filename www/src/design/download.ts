/** Safari reads the address some time after the click. */
const KEEP_ADDRESS_MS = 60_000;

/** Saves a file to the device. */
export function download(file: File): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}
