import { signal } from "@preact/signals";
import { useState } from "preact/hooks";
import { prefer, preferences, preferencesForNewcomer } from "../../storage/preferences";
import {
  addProfile,
  chooseProfile,
  isProfileInDoubt,
  listProfiles,
  PROFILE,
  type Profile,
  removeProfile,
} from "../../storage/profiles";
import { t } from "../../text/en";
import { Confirm } from "../../ui/Confirm";
import { Dialog } from "../../ui/Dialog";
import { Icon } from "../../ui/Icon";
import { Notice } from "../../ui/Notice";

const text = t.profiles;

export const isChoosingProfile = signal(isProfileInDoubt());

function NewLearner() {
  const [name, setName] = useState("");
  const [problem, setProblem] = useState<string>();
  const add = (event: Event) => {
    event.preventDefault();
    const wanted = name.trim();
    const isTaken = listProfiles().some((other) => other.name.trim().toLowerCase() === wanted.toLowerCase());
    if (wanted === "" || isTaken) return setProblem(wanted ? text.taken(wanted) : text.noName);
    try {
      chooseProfile(addProfile(preferencesForNewcomer(wanted)));
    } catch {
      setProblem(text.notAdded);
    }
  };
  return (
    <form class="stack" onSubmit={add}>
      <label class="field">
        {text.newName}
        <input
          value={name}
          autocomplete="off"
          maxLength={100}
          onInput={(event) => setName(event.currentTarget.value)}
        />
      </label>
      {problem && <Notice tone="error">{problem}</Notice>}
      <div class="row filled">
        <button type="submit" class="button">
          <Icon name="plus" />
          {text.add}
        </button>
      </div>
    </form>
  );
}

export function ProfileDialog() {
  if (!isChoosingProfile.value) return null;
  const choose = (id: string) => {
    if (listProfiles().length > 1) chooseProfile(id);
    if (id === PROFILE) isChoosingProfile.value = false;
  };
  return (
    <Dialog title={text.who} onClose={() => (isChoosingProfile.value = false)}>
      <div class="row filled">
        {listProfiles().map(({ id, name }) => (
          <button key={id} type="button" class="button large" onClick={() => choose(id)}>
            <span class="clipped">{name || text.unnamed}</span>
          </button>
        ))}
      </div>
      <NewLearner />
    </Dialog>
  );
}

/** Says whose progress is on show, once anyone has a name. */
export function ProfileButton() {
  const { learnerName } = preferences.value;
  if (learnerName === "" && listProfiles().length === 1) return null;
  const name = learnerName || text.unnamed;
  return (
    <button
      type="button"
      class="button quiet profile"
      aria-label={text.current(name)}
      onClick={() => (isChoosingProfile.value = true)}
    >
      <span class="clipped">{name}</span>
      <Icon name="down" />
    </button>
  );
}

export function ProfileSettings() {
  const [profiles, setProfiles] = useState(listProfiles);
  const [leaving, setLeaving] = useState<Profile>();
  const remove = async (id: string) => {
    await removeProfile(id);
    if (id === PROFILE) location.reload();
    else setProfiles(listProfiles());
  };
  return (
    <section class="card roomy stack">
      <h2>{text.heading}</h2>
      <p class="muted">{text.note}</p>
      <label class="field">
        {text.yourName}
        <input
          value={preferences.value.learnerName}
          autocomplete="off"
          maxLength={100}
          onInput={(event) => prefer({ learnerName: event.currentTarget.value })}
        />
      </label>
      <NewLearner />
      <div class="row">
        {profiles.slice(1).map((profile) => (
          <button key={profile.id} type="button" class="button danger" onClick={() => setLeaving(profile)}>
            <Icon name="trash" />
            <span class="clipped">{text.remove(profile.name)}</span>
          </button>
        ))}
      </div>
      {leaving && (
        <Confirm
          title={text.removeTitle(leaving.name)}
          note={text.removeNote}
          action={text.removeConfirm}
          onConfirm={() => void remove(leaving.id)}
          onClose={() => setLeaving(undefined)}
        />
      )}
    </section>
  );
}
