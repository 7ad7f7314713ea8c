//! The network that `training/dictionary/guesses.py` trains and describes, with its weights in integers.

use crate::dictionary::segments;
use crate::{Accent, Segment};

const MAGIC: &[u8] = b"allomark-guesses 1\n";
const LETTERS: usize = 26;
/// Every input lies between -1 and 1, and is scaled by this to an integer.
const ONE: f32 = 4096.0;
/// Sums of products fit an `i32` up to this many columns.
const MOST_COLUMNS: usize = 2048;

pub(crate) struct Network {
    /// The sounds that a letter may begin.
    pub(super) labels: Vec<Vec<Segment>>,
    letter_inputs: Matrix,
    label_inputs: Matrix,
    readers: [Lstm; 2],
    writer: Lstm,
    choice: Matrix,
}

struct Matrix {
    columns: usize,
    weights: Vec<i16>,
    scales: Vec<f32>,
    biases: Vec<f32>,
}

struct Lstm {
    input: Matrix,
    recurrent: Matrix,
}

/// What an LSTM remembers.
#[derive(Clone)]
pub(super) struct State {
    output: Vec<i16>,
    cells: Vec<f32>,
}

impl Network {
    /// `None` unless the bytes are one whole network.
    pub fn read(bytes: &[u8]) -> Option<Network> {
        let bytes = bytes.strip_prefix(MAGIC)?;
        let (names, rest) = bytes.split_at(bytes.iter().position(|&byte| byte == b'\n')?);
        let labels: Vec<_> = str::from_utf8(names).ok()?.split(',').map(|label| segments(label, ' ')).collect();
        let rest = &mut &rest[1..];
        let (letter_inputs, label_inputs) = (Matrix::read(rest)?, Matrix::read(rest)?);
        let readers = [Lstm::read(rest, letter_inputs.columns)?, Lstm::read(rest, letter_inputs.columns)?];
        let writer = Lstm::read(rest, readers[0].size() + readers[1].size() + label_inputs.columns)?;
        let choice = Matrix::read(rest)?;
        let rows = [&letter_inputs, &label_inputs, &choice].map(|matrix| matrix.scales.len());
        let fits = rows == [2 * LETTERS, labels.len() + 1, labels.len()] && choice.columns == writer.size();
        (fits && rest.is_empty()).then_some(Network { labels, letter_inputs, label_inputs, readers, writer, choice })
    }

    /// What the writer is told of each letter, from the last to the first. The letters are a to z.
    pub(super) fn read_letters(&self, word: &[u8], accent: Accent) -> Vec<Vec<f32>> {
        let row = |letter: &u8| usize::from(accent == Accent::Gb) * LETTERS + usize::from(letter - b'a');
        let inputs: Vec<Vec<i16>> = word.iter().rev().map(|letter| self.letter_inputs.row(row(letter))).collect();
        let mut told = vec![self.writer.input.biases.clone(); word.len()];
        for (side, reader) in self.readers.iter().enumerate() {
            let mut state = reader.start();
            for step in 0..word.len() {
                let index = if side == 0 { step } else { word.len() - 1 - step };
                state = reader.step(&state, reader.input.biases.clone(), 0, &inputs[index]);
                self.writer.input.add_product(side * self.readers[0].size(), &state.output, &mut told[index]);
            }
        }
        told
    }

    pub(super) fn start(&self) -> State {
        self.writer.start()
    }

    /// The writer's next state, and the probability of each label for one letter.
    pub(super) fn write(&self, state: &State, told: &[f32], label_before: Option<usize>) -> (State, Vec<f32>) {
        let before = self.label_inputs.row(label_before.unwrap_or(self.labels.len()));
        let state = self.writer.step(state, told.to_vec(), self.writer.input.columns - before.len(), &before);
        let mut odds = self.choice.biases.clone();
        self.choice.add_product(0, &state.output, &mut odds);
        let highest = odds.iter().copied().fold(f32::MIN, f32::max);
        odds.iter_mut().for_each(|one| *one = (*one - highest).exp());
        let total: f32 = odds.iter().sum();
        odds.iter_mut().for_each(|one| *one /= total);
        (state, odds)
    }
}

impl Matrix {
    fn read(bytes: &mut &[u8]) -> Option<Matrix> {
        let mut count = || Some(usize::from(u16::from_le_bytes(bytes.split_off(..2)?.try_into().ok()?)));
        let (rows, columns) = (count()?, count().filter(|columns| (1..=MOST_COLUMNS).contains(columns))?);
        let mut matrix = Matrix { columns, weights: Vec::new(), scales: Vec::new(), biases: Vec::new() };
        for _ in 0..rows {
            let mut float = || Some(f32::from_le_bytes(bytes.split_off(..4)?.try_into().ok()?));
            matrix.scales.push(float()?);
            matrix.biases.push(float()?);
            matrix.weights.extend(bytes.split_off(..columns)?.iter().map(|&byte| i16::from(byte as i8)));
        }
        Some(matrix)
    }

    /// A row as an input.
    fn row(&self, index: usize) -> Vec<i16> {
        let weights = &self.weights[index * self.columns..][..self.columns];
        weights.iter().map(|&weight| (f32::from(weight) * self.scales[index] * ONE).clamp(-ONE, ONE) as i16).collect()
    }

    /// Adds the product of the input with the columns from `first` on.
    fn add_product(&self, first: usize, input: &[i16], sums: &mut [f32]) {
        for ((row, scale), sum) in self.weights.chunks_exact(self.columns).zip(&self.scales).zip(sums) {
            let products = row[first..].iter().zip(input).map(|(&a, &b)| i32::from(a).wrapping_mul(i32::from(b)));
            *sum += products.fold(0, i32::wrapping_add) as f32 * scale / ONE;
        }
    }
}

impl Lstm {
    fn read(bytes: &mut &[u8], inputs: usize) -> Option<Lstm> {
        let lstm = Lstm { input: Matrix::read(bytes)?, recurrent: Matrix::read(bytes)? };
        let rows = [&lstm.input, &lstm.recurrent].map(|matrix| matrix.scales.len());
        (lstm.input.columns == inputs && rows == [4 * lstm.size(); 2]).then_some(lstm)
    }

    fn size(&self) -> usize {
        self.recurrent.columns
    }

    fn start(&self) -> State {
        State { output: vec![0; self.size()], cells: vec![0.0; self.size()] }
    }

    /// `gates` holds the input's bias, and its product with the columns before `first`.
    fn step(&self, state: &State, mut gates: Vec<f32>, first: usize, input: &[i16]) -> State {
        self.input.add_product(first, input, &mut gates);
        self.recurrent.add_product(0, &state.output, &mut gates);
        gates.iter_mut().zip(&self.recurrent.biases).for_each(|(gate, bias)| *gate += bias);
        let sigmoid = |value: f32| 0.5 + 0.5 * tanh(0.5 * value);
        let mut next = self.start();
        for cell in 0..self.size() {
            let [admit, keep, news, show] = [0, 1, 2, 3].map(|gate| gates[gate * self.size() + cell]);
            next.cells[cell] = sigmoid(keep) * state.cells[cell] + sigmoid(admit) * tanh(news);
            next.output[cell] = (sigmoid(show) * tanh(next.cells[cell]) * ONE) as i16;
        }
        next
    }
}

/// Lambert's continued fraction, within 0.0001.
fn tanh(value: f32) -> f32 {
    let x = value.clamp(-4.97, 4.97);
    let square = x * x;
    x * (135_135.0 + square * (17_325.0 + square * (378.0 + square)))
        / (135_135.0 + square * (62_370.0 + square * (3150.0 + square * 28.0)))
}
