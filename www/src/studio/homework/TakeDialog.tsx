import { useEffect } from "preact/hooks";
import { decodeAudio } from "../../engine/files/api";
import { PlayButton } from "../../practice/PlayButton";
import { play, stopPlaying } from "../../practice/player";
import { t } from "../../text/en";
import { marks } from "../../text/en/marks";
import { Dialog } from "../../ui/Dialog";
import { Icon } from "../../ui/Icon";
import { VerdictMark } from "../../ui/VerdictMark";
import type { Work } from "./classTable";
import { soundName } from "./grids";
import { rule } from "./markbook";
import { rulingId } from "./model";
import { reversal, scoreAfter } from "./rulings";
import { readRecording } from "./storage";

interface Props {
  learner: string;
  work: Work;
  onNext: (() => void) | undefined;
  onClose: () => void;
}

async function clipsOf({ file, index }: Work) {
  const bytes = await readRecording(file.id, index);
  if (!bytes) throw new Error(marks.lostRecording);
  return [{ audio: await decodeAudio(new Blob([bytes])) }];
}

/** One learner's take of a word: to hear beside its verdicts, and to overrule. */
export function TakeDialog({ learner, work, onNext, onClose }: Props) {
  const { word, file, index, ruling, score } = work;
  const { take } = word;
  const id = rulingId(file, word);
  const reversed = ruling?.reversed ?? [];
  useEffect(() => stopPlaying, [id]);
  const reverse = (place: number) => {
    const next = reversed.includes(place) ? reversed.filter((other) => other !== place) : [...reversed, place];
    void rule(id, next.length > 0 ? { reversed: next, score: scoreAfter(word, next) } : undefined);
  };
  const setScore = (input: HTMLInputElement) => {
    if (input.reportValidity()) void rule(id, { reversed, score: input.valueAsNumber });
  };
  return (
    <Dialog title={marks.takeTitle(learner, word.text)} onClose={onClose}>
      <p class="muted">
        {marks.history(word.attempts, word.first, word.best)}{" "}
        {take && take.score < word.best && marks.otherTake(take.score)} {take?.added ? marks.added(take.added) : ""}
      </p>
      <div class="row spread">
        {file.recorded.includes(index) ? (
          <PlayButton label={marks.listen} start={(name) => play(clipsOf(work), name)} />
        ) : (
          <p>{marks.noRecording}</p>
        )}
        <button type="button" class="button" aria-disabled={!onNext} onClick={() => onNext?.()}>
          {marks.nextWord}
          <Icon name="next" />
        </button>
      </div>
      {take && (
        <ol class="plain stack tight studio-verdicts" aria-label={marks.verdicts}>
          {take.sounds.map((sound, place) => {
            const isReversed = reversed.includes(place);
            const verdict = isReversed ? reversal(sound.verdict) : sound.verdict;
            const said = t.practice.verdicts[verdict];
            return (
              <li key={place}>
                <VerdictMark verdict={verdict} />
                <span id={`studio-verdict-${place}`}>
                  <b>{soundName(sound.phone)}</b>: {isReversed ? marks.yours(said) : said}
                  {!isReversed && sound.heard && ` (${soundName(sound.heard)})`}
                </span>
                <button
                  type="button"
                  class="button quiet"
                  aria-describedby={`studio-verdict-${place}`}
                  onClick={() => reverse(place)}
                >
                  {reversal(verdict) === "good" ? marks.callRight : marks.callWrong}
                </button>
              </li>
            );
          })}
        </ol>
      )}
      <div class="row studio-class-bar">
        <label class="field">
          {marks.score}
          <input
            key={id}
            type="number"
            required
            min={0}
            max={100}
            value={Math.round(score)}
            onChange={(event) => setScore(event.currentTarget)}
          />
        </label>
        <button type="button" class="button" aria-disabled={!ruling} onClick={() => void rule(id)}>
          {marks.restore}
        </button>
      </div>
    </Dialog>
  );
}
