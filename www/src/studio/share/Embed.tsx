import { publishing } from "../../text/en/publishing";
import { CopyField } from "./CopyField";

const text = publishing.embed;

const attribute = (value: string) => value.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The HTML that shows a link's lesson inside another page. */
export function Embed({ address, title }: { address: string; title: string }) {
  const frame = `<iframe src="${attribute(address)}" title="${attribute(title)}" allow="microphone" width="100%" height="700"></iframe>`;
  return (
    <details class="studio-more">
      <summary>{text.summary}</summary>
      <div class="stack">
        <p class="small muted">{text.lead}</p>
        <CopyField label={text.code} value={frame} action={text.copy} />
      </div>
    </details>
  );
}
