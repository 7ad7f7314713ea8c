/** A thin bar for a share from 0 to 1. Decoration: the figure stands beside it in words. */
export function Meter({ share }: { share: number }) {
  return (
    <div class="meter" aria-hidden="true">
      <span style={{ width: `${Math.round(100 * share)}%` }} />
    </div>
  );
}
