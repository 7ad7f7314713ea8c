// The teacher's drafts: held in memory, written to storage after every change, and kept alike in all open tabs.
import { signal } from "@preact/signals";
import type { Edit } from "./edits";
import type { Draft } from "./model";
import * as storage from "./storage";

export type Saving = "loading" | "saved" | "saving" | "unavailable" | "newer" | "failed";

export class Drafts {
  readonly all = signal<ReadonlyMap<string, Draft>>(new Map());
  readonly saving = signal<Saving>("loading");
  readonly loaded: Promise<void>;
  private readonly name: string;
  private readonly stored = new Map<string, Draft>();
  private otherTabs: BroadcastChannel | undefined;
  private database: storage.Database | undefined;

  constructor(name: string) {
    this.name = name;
    this.loaded = this.load(name);
  }

  put(draft: Draft): void {
    this.set(draft.id, { ...draft, changed: Date.now() });
    void this.save();
  }

  /** Does nothing to a draft that has been deleted meanwhile. */
  edit(id: string, edit: Edit): void {
    const before = this.all.peek().get(id);
    const after = before && edit(before);
    if (after && after !== before) this.put(after);
  }

  remove(id: string): void {
    this.set(id, undefined);
    void this.save();
  }

  /** Whether closing the tab now would lose work. */
  hasUnsaved(): boolean {
    return this.nextUnsaved() !== undefined;
  }

  close(): void {
    this.otherTabs?.close();
    this.database?.close();
  }

  private async load(name: string): Promise<void> {
    try {
      // Firefox refuses the channel where it refuses storage.
      this.otherTabs = new BroadcastChannel(name);
      this.otherTabs.addEventListener("message", ({ data }) => void this.loaded.then(() => this.receive(data)));
      const database = await storage.openDatabase(name);
      for (const draft of await storage.readDrafts(database)) this.stored.set(draft.id, draft);
      this.database = database;
      this.all.value = new Map(this.stored);
      this.saving.value = "saved";
    } catch (error) {
      this.saving.value = (error as Error).name === "VersionError" ? "newer" : "unavailable";
    }
  }

  /** Changes made during a write are gathered into the next one; a failed write is tried again with the next change. */
  private async save(): Promise<void> {
    if (!this.database || this.saving.peek() === "saving") return;
    this.saving.value = "saving";
    try {
      for (let id = this.nextUnsaved(); id !== undefined; id = this.nextUnsaved()) {
        const draft = this.all.peek().get(id);
        const difference = storage.difference(id, this.stored.get(id), draft);
        await this.write(difference, draft);
        setOrDelete(this.stored, id, draft);
        this.otherTabs?.postMessage(difference);
      }
      this.saving.value = "saved";
    } catch (error) {
      this.saving.value = (error as Error | null)?.name === "VersionError" ? "newer" : "failed";
    }
  }

  private async write(difference: storage.Difference, draft: Draft | undefined): Promise<void> {
    try {
      await storage.writeDifference(this.database!, difference, draft);
    } catch (error) {
      if ((error as Error | null)?.name === "QuotaExceededError") throw error;
      // Safari drops the connection of a tab that has been in the background; a new one works.
      this.database?.close();
      this.database = await storage.openDatabase(this.name);
      // The connection is also lost when the site's data is cleared, and then a difference is not enough.
      const isStored = (await this.database.count("drafts", difference.draftId)) > 0;
      const change = isStored ? difference : storage.difference(difference.draftId, undefined, draft);
      await storage.writeDifference(this.database, change, draft);
    }
  }

  private receive(difference: storage.Difference): void {
    const { draftId } = difference;
    const [stored, shown] = [this.stored.get(draftId), this.all.peek().get(draftId)];
    const updated = storage.applyDifference(stored, difference);
    setOrDelete(this.stored, draftId, updated);
    this.set(draftId, shown === stored ? updated : storage.applyDifference(shown, difference));
  }

  private nextUnsaved(): string | undefined {
    const all = this.all.peek();
    return [...all.keys(), ...this.stored.keys()].find((id) => all.get(id) !== this.stored.get(id));
  }

  private set(id: string, draft: Draft | undefined): void {
    const all = new Map(this.all.peek());
    setOrDelete(all, id, draft);
    this.all.value = all;
  }
}

function setOrDelete(drafts: Map<string, Draft>, id: string, draft: Draft | undefined): void {
  if (draft) drafts.set(id, draft);
  else drafts.delete(id);
}
