import type { ComponentChildren } from "preact";
import { FileButton } from "../../ui/FileButton";
import { Icon } from "../../ui/Icon";
import { type DroppedFile, picked, useDrop } from "./drop";

interface Props {
  title: string;
  button: string;
  onFiles: (files: DroppedFile[]) => void;
  children: ComponentChildren;
}

export function DropZone({ title, button, onFiles, children }: Props) {
  const isOver = useDrop(onFiles);
  return (
    <div class={isOver ? "studio-drop over" : "studio-drop"}>
      <Icon name="upload" />
      <strong>{title}</strong>
      <p class="small muted">{children}</p>
      <FileButton multiple onFiles={(files) => onFiles(picked(files))}>
        {button}
      </FileButton>
    </div>
  );
}
