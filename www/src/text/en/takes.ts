// A learner's choice to keep recordings and to hand them in.

export const takes = {
  keep: "Keep my best recording of each word, to hand in",
  keepNote: "They stay on this device until you put them in a results file. Untick this to delete them.",
  include: (n: number) => (n === 1 ? "Put my recording in the file" : `Put my ${n} recordings in the file`),
};
