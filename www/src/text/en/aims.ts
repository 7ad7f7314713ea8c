// What learners are told of a teacher's aims.

export const aims = {
  sounds: (sounds: string[]) => `Pay attention to ${new Intl.ListFormat("en-GB").format(sounds)}.`,
  strictness: (name: string) => `Your teacher has set the strictness: ${name}.`,
};
