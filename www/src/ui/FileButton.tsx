import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";

interface Props {
  class?: string;
  accept?: string;
  multiple?: boolean;
  onFiles: (files: [File, ...File[]]) => void;
  children: ComponentChildren;
}

/** A button that opens the file picker. */
export function FileButton({ accept, multiple, onFiles, children, ...props }: Props) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={props.class ?? "button"} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={({ currentTarget }) => {
          const [first, ...others] = currentTarget.files ?? [];
          // Lets the same file be chosen twice in a row.
          currentTarget.value = "";
          if (first) onFiles([first, ...others]);
        }}
      />
    </>
  );
}
