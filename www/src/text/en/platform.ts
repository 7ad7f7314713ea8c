// What learners are told in a lesson that runs inside a learning platform.

export const platform = {
  learner: (name: string) => `Signed in as ${name}`,
  mark: (mark: number) => `Your mark: ${mark} of 100`,
  done: (done: number, total: number) => `${done} of ${total} done`,
  rule: "The mark is the average of your best scores. What you have not tried counts as 0.",
  best: (score: number) => `Best score: ${score}`,
  notTried: "Not tried yet",
  finish: "Save and finish",
  saved: "Your mark is saved in your course.",
  states: {
    absent: {
      title: "Your scores are not being saved.",
      advice:
        "This page cannot reach your course. You can practise; for a mark, open the lesson again from the course.",
    },
    review: {
      title: "Your scores are not being saved.",
      advice: "Your course opened this lesson for review. For a new mark, start a new attempt there.",
    },
    failed: {
      title: "Your latest scores have not reached your course.",
      advice: "Check your connection, and keep this page open.",
    },
    finished: {
      title: "This lesson is closed.",
      advice: "No more scores are saved. To go on, open the lesson again from your course.",
    },
  },
  keepOpen: "Keep the course’s tab open: your scores are saved through it.",
};
