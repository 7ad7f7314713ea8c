// Learners who share a device.

export const profiles = {
  heading: "Learners on this device",
  note: "Each learner has their own progress and settings. There is no password, so choose your own name.",
  who: "Who is practising?",
  unnamed: "First learner",
  current: (name: string) => `${name}: change learner`,
  yourName: "Your name on this device",
  newName: "A new learner’s name",
  add: "Add a learner",
  taken: (name: string) => `There is a “${name}” here already. Add a surname or a letter.`,
  noName: "Type the learner’s name.",
  notAdded: "This browser gives me no room to keep another learner.",
  remove: (name: string) => `Remove ${name}`,
  removeTitle: (name: string) => `Remove ${name}?`,
  removeNote: "All their progress on this device is removed for good.",
  removeConfirm: "Remove",
  notYours: (name: string) => `These scores are ${name}’s.`,
  notYoursNote: "If you are someone else, practise under your own name first.",
  change: "Change learner",
  sameLearner: (name: string) => `I am ${name}, and I am correcting my name`,
};
