import { useEffect, useRef, useState } from "preact/hooks";

export interface DroppedFile {
  file: File;
  /** With its folders, which may name the speaker. */
  path: string;
}

export function picked(files: Iterable<File>): DroppedFile[] {
  return Array.from(files, (file) => ({ file, path: file.webkitRelativePath || file.name }));
}

/** Takes files and folders dropped anywhere on the page, so that a near miss does not open them in the tab. */
export function useDrop(onFiles: (files: DroppedFile[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  const receiver = useRef(onFiles);
  receiver.current = onFiles;
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragover" | "dragleave" | "drop", handle: (data: DataTransfer, event: DragEvent) => void) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        handle(event.dataTransfer, event);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    on("dragover", () => setOver(true));
    on("dragleave", (_, event) => event.relatedTarget ?? setOver(false));
    on("drop", (data) => {
      setOver(false);
      void filesIn(data).then((files) => files.length > 0 && receiver.current(files));
    });
    return () => listening.abort();
  }, []);
  return isOver;
}

async function filesIn(data: DataTransfer): Promise<DroppedFile[]> {
  // The browser empties `data` as soon as the event is over.
  const files = picked(data.files);
  const entries = Array.from(data.items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  return entries.some((entry) => entry.isDirectory) ? (await Promise.all(entries.map(walk))).flat() : files;
}

async function walk(entry: FileSystemEntry): Promise<DroppedFile[]> {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ file, path: entry.fullPath.slice(1) }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: DroppedFile[] = [];
  // Chromium hands over a hundred entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found;
    found.push(...(await Promise.all(batch.map(walk))).flat());
  }
}
