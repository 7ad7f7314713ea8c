/** Text from the table, with the letters between *asterisks* set off. */
export function Marked({ text }: { text: string }) {
  return (
    <>
      {text.split("*").map((part, i) =>
        i % 2 === 1 ? (
          <b key={`${i}${part}`} class="spelling">
            {part}
          </b>
        ) : (
          part
        ),
      )}
    </>
  );
}

/** The same text for a label or an announcement. */
export function unmarked(text: string): string {
  return text.replaceAll("*", "");
}
