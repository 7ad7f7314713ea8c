//! What is known while one list is read: the language, the teacher's answers, and the questions so far.

use super::english::English;
use super::row::tidy;
use super::shape::{Question, Shape};

const EXAMPLE_LETTERS: usize = 60;

pub(super) struct Reader<'a> {
    pub english: English<'a>,
    answers: &'a [Shape],
    /// With several sheets or tables, an answer about one must not undo another whose shape is plain.
    has_one_block: bool,
    questions: Vec<Question>,
}

impl<'a> Reader<'a> {
    pub fn new(english: English<'a>, answers: &'a [Shape], has_one_block: bool) -> Reader<'a> {
        Reader { english, answers, has_one_block, questions: Vec::new() }
    }

    /// Settles a doubt, by the teacher's answer or else as is `likeliest`, and notes the question.
    pub fn choose(&mut self, likeliest: Shape, example: &str) -> Shape {
        let (topic, chosen) = (likeliest.topic(), self.answer(likeliest));
        if self.questions.iter().all(|question| question.topic != topic) {
            let mut start: String = example.chars().take(EXAMPLE_LETTERS).collect();
            start.extend((start.len() < example.len()).then_some('…'));
            let shapes = Shape::ALL.iter().copied().filter(|shape| shape.topic() == topic).collect();
            self.questions.push(Question { topic, example: tidy(&start), shapes, chosen });
        }
        chosen
    }

    /// As [`choose`](Self::choose), but asks only if `is_doubtful`.
    pub fn settle(&mut self, likeliest: Shape, is_doubtful: bool, example: &str) -> Shape {
        let is_overruled = self.has_one_block && self.answer(likeliest) != likeliest;
        if is_doubtful || is_overruled { self.choose(likeliest, example) } else { likeliest }
    }

    fn answer(&self, likeliest: Shape) -> Shape {
        self.answers.iter().copied().rfind(|answer| answer.topic() == likeliest.topic()).unwrap_or(likeliest)
    }

    pub fn into_questions(self) -> Vec<Question> {
        self.questions
    }
}
