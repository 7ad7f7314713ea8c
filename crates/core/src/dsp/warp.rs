//! Dynamic time warping over any local distance, as in section 3.1 of Rafałko and Czyżewski's "Automatic marking of
//! allophone boundaries in isolated English spoken words". It knows nothing of what a frame is.

use std::ops::Range;

use crate::values::Frames;

/// Which paths are allowed, and at what price. The default is the paper's: any monotonic path, with no penalty.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Rules {
    /// How many of the attempt's frames the path may stray from the straight line between the corners. With a band,
    /// time and memory grow with the sum of the lengths, not their product.
    pub band: Option<Frames>,
    /// Added, while the path is chosen, for each step that is not diagonal. It is no part of the path's costs.
    pub stretch_penalty: f32,
}

/// One cell of a warping path.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Point {
    pub reference: Frames,
    pub attempt: Frames,
    /// The sum of the local distances from the path's start up to and including this cell.
    pub cost: f64,
}

/// The cheapest way from both first frames to both last ones.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Path {
    points: Vec<Point>,
}

impl Path {
    pub(crate) fn points(&self) -> &[Point] {
        &self.points
    }

    /// The cost of the whole path.
    pub(crate) fn cost(&self) -> f64 {
        self.cost_before(self.points.len())
    }

    /// Carries the boundary just before a frame of the reference over to the attempt.
    pub(crate) fn carry(&self, boundary: Frames) -> Frames {
        match self.points.get(self.crossing(boundary)) {
            Some(point) => point.attempt,
            None => Frames(self.points.last().map_or(0, |last| last.attempt.0 + 1)),
        }
    }

    /// Formula 2: the path's cost where it leaves these frames of the reference, less its cost where it enters them.
    pub(crate) fn cost_of(&self, allophone: &Range<Frames>) -> f64 {
        self.cost_before(self.crossing(allophone.end)) - self.cost_before(self.crossing(allophone.start))
    }

    /// The number of points on the path within these frames of the reference.
    pub(crate) fn steps_of(&self, allophone: &Range<Frames>) -> usize {
        self.crossing(allophone.end) - self.crossing(allophone.start)
    }

    /// The same path with the two recordings' roles exchanged, which is as cheap if the distance is symmetric.
    pub(crate) fn transposed(&self) -> Path {
        let exchange = |point: &Point| Point { reference: point.attempt, attempt: point.reference, cost: point.cost };
        Path { points: self.points.iter().map(exchange).collect() }
    }

    /// The index of the first point past a boundary of the reference.
    fn crossing(&self, boundary: Frames) -> usize {
        self.points.partition_point(|point| point.reference < boundary)
    }

    fn cost_before(&self, index: usize) -> f64 {
        self.points[..index].last().map_or(0.0, |point| point.cost)
    }
}

/// How a cell was reached, in two bits.
const FROM_BOTH: u8 = 0;
const FROM_REFERENCE: u8 = 1;
const FROM_ATTEMPT: u8 = 2;

/// The working memory of a warp, kept so that the next one allocates only its path. It holds two rows of the
/// global distance matrix, and two bits for each cell.
#[derive(Debug, Default)]
pub(crate) struct Warper {
    /// Global distances, shifted by one place: index 0 is the column before the first.
    above: Vec<f32>,
    current: Vec<f32>,
    local: Vec<f32>,
    steps: Vec<u8>,
    /// Where each row's steps begin, in bytes.
    rows: Vec<usize>,
}

impl Warper {
    /// Warps with the local distance of one reference frame and one attempt frame. The path is empty if either is.
    pub(crate) fn warp(
        &mut self,
        reference: Frames,
        attempt: Frames,
        rules: Rules,
        mut distance: impl FnMut(usize, usize) -> f32,
    ) -> Path {
        self.warp_rows(reference, attempt, rules, |row, columns, local| {
            local.iter_mut().zip(columns).for_each(|(local, column)| *local = distance(row, column));
        })
    }

    /// Warps with a kernel that fills in the distances from one reference frame to a run of the attempt's frames.
    pub(crate) fn warp_rows(
        &mut self,
        reference: Frames,
        attempt: Frames,
        rules: Rules,
        mut distances: impl FnMut(usize, Range<usize>, &mut [f32]),
    ) -> Path {
        if reference.0 == 0 || attempt.0 == 0 {
            return Path::default();
        }
        let band = Band { rows: reference.0, columns: attempt.0, radius: rules.band.unwrap_or(attempt).0 };
        self.reset(&band);
        for row in 0..band.rows {
            let columns = band.columns_of(row);
            distances(row, columns.clone(), &mut self.local[..columns.len()]);
            self.accumulate(columns, rules.stretch_penalty);
        }
        let mut points = self.trace_back(&band);
        let mut cost = 0.0;
        for run in points.chunk_by_mut(|one, next| one.reference == next.reference) {
            let (first, local) = (run[0], &mut self.local[..run.len()]);
            distances(first.reference.0, first.attempt.0..first.attempt.0 + run.len(), local);
            for (point, &distance) in run.iter_mut().zip(&*local) {
                cost += f64::from(distance);
                point.cost = cost;
            }
        }
        Path { points }
    }

    fn reset(&mut self, band: &Band) {
        for row in [&mut self.above, &mut self.current, &mut self.local] {
            row.clear();
            row.resize(band.columns + 1, f32::INFINITY);
        }
        self.above[0] = 0.0;
        self.rows.clear();
        self.steps.clear();
        self.steps.reserve((0..band.rows).map(|row| band.columns_of(row).len().div_ceil(4)).sum());
    }

    /// Turns the local distances of one row into global ones. Of equally cheap steps the diagonal one is taken.
    fn accumulate(&mut self, columns: Range<usize>, penalty: f32) {
        let first_byte = self.steps.len();
        self.rows.push(first_byte);
        self.steps.resize(first_byte + columns.len().div_ceil(4), 0);
        let steps = &mut self.steps[first_byte..];
        // The band only moves to the right, so this is the one stale cell that the next row could read.
        self.current[columns.start] = f32::INFINITY;
        let above = self.above[columns.start..=columns.end].windows(2);
        let cells = self.current[columns.start + 1..=columns.end].iter_mut().zip(above).zip(&self.local);
        let mut left = f32::INFINITY;
        for (index, ((global, above), local)) in cells.enumerate() {
            let (both, reference, attempt) = (above[0], above[1] + penalty, left + penalty);
            let (best, step) = if reference < both { (reference, FROM_REFERENCE) } else { (both, FROM_BOTH) };
            let (best, step) = if attempt < best { (attempt, FROM_ATTEMPT) } else { (best, step) };
            left = best + local;
            *global = left;
            steps[index / 4] |= step << (index % 4 * 2);
        }
        std::mem::swap(&mut self.above, &mut self.current);
    }

    fn trace_back(&self, band: &Band) -> Vec<Point> {
        let mut points = Vec::with_capacity(band.rows + band.columns);
        let (mut row, mut column) = (band.rows - 1, band.columns - 1);
        loop {
            points.push(Point { reference: Frames(row), attempt: Frames(column), cost: 0.0 });
            let index = column - band.columns_of(row).start;
            let step = self.steps[self.rows[row] + index / 4] >> (index % 4 * 2) & 3;
            if row == 0 && column == 0 {
                break;
            }
            // The edges are checked too, so that distances that are infinite or not numbers still give a path.
            let end_above = row.checked_sub(1).map_or(0, |above| band.columns_of(above).end);
            if row == 0 || column > end_above || step == FROM_ATTEMPT && index > 0 {
                column -= 1;
            } else if column < end_above && (step == FROM_REFERENCE || column == band.columns_of(row - 1).start) {
                row -= 1;
            } else {
                (row, column) = (row - 1, column - 1);
            }
        }
        points.reverse();
        points
    }
}

/// The cells within a radius of the straight line between the corners.
struct Band {
    rows: usize,
    columns: usize,
    radius: usize,
}

impl Band {
    /// Never empty, and touching the next row's, however steep the line is.
    fn columns_of(&self, row: usize) -> Range<usize> {
        let (rows, columns) = (self.rows as u64, self.columns as u64);
        let enters = (row as u64 * columns / rows) as usize;
        let leaves = ((row as u64 + 1) * columns).div_ceil(rows) as usize;
        enters.saturating_sub(self.radius)..leaves.saturating_add(self.radius).min(self.columns)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The textbook recurrence over the whole matrix.
    fn naive_cost(local: &[Vec<f32>], penalty: f32, allowed: impl Fn(usize, usize) -> bool) -> f32 {
        let (rows, columns) = (local.len(), local[0].len());
        let mut global = vec![vec![f32::INFINITY; columns + 1]; rows + 1];
        global[0][0] = 0.0;
        for row in 0..rows {
            for column in (0..columns).filter(|&column| allowed(row, column)) {
                let stretched = global[row][column + 1].min(global[row + 1][column]) + penalty;
                global[row + 1][column + 1] = local[row][column] + global[row][column].min(stretched);
            }
        }
        global[rows][columns]
    }

    /// Checks that the path joins the corners by single steps, and counts those that are not diagonal.
    fn stretches(path: &Path, rows: usize, columns: usize) -> usize {
        let cells: Vec<_> = path.points().iter().map(|point| (point.reference.0, point.attempt.0)).collect();
        assert_eq!((cells[0], cells[cells.len() - 1]), ((0, 0), (rows - 1, columns - 1)));
        let steps: Vec<_> = cells.windows(2).map(|pair| (pair[1].0 - pair[0].0, pair[1].1 - pair[0].1)).collect();
        assert!(steps.iter().all(|step| matches!(step, (1, 1) | (1, 0) | (0, 1))), "{steps:?}");
        steps.iter().filter(|&&step| step != (1, 1)).count()
    }

    fn warp_values(reference: &[f32], attempt: &[f32]) -> Path {
        let (rows, columns) = (Frames(reference.len()), Frames(attempt.len()));
        Warper::default().warp(rows, columns, Rules::default(), |row, column| (reference[row] - attempt[column]).abs())
    }

    #[test]
    fn finds_the_naive_cost_with_any_band_and_penalty() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut warper = Warper::default();
        for _ in 0..2000 {
            let (rows, columns) = (random.usize(1..30), random.usize(1..30));
            // Whole numbers make the sums exact, and ties common.
            let local: Vec<Vec<f32>> =
                (0..rows).map(|_| (0..columns).map(|_| f32::from(random.u8(0..9))).collect()).collect();
            let radius = random.bool().then(|| random.usize(0..6));
            let rules = Rules { band: radius.map(Frames), stretch_penalty: f32::from(random.u8(0..3)) };
            let path = warper.warp(Frames(rows), Frames(columns), rules, |row, column| local[row][column]);

            let band = Band { rows, columns, radius: radius.unwrap_or(columns) };
            let allowed = |row, column| radius.is_none() || band.columns_of(row).contains(&column);
            let paid = path.cost() as f32 + stretches(&path, rows, columns) as f32 * rules.stretch_penalty;
            assert_eq!(paid, naive_cost(&local, rules.stretch_penalty, allowed));
        }
    }

    #[test]
    fn identical_signals_give_the_diagonal_and_no_cost() {
        let values = [0.0, 0.0, 3.0, 5.0, 5.0, 1.0];
        let path = warp_values(&values, &values);
        assert_eq!(stretches(&path, 6, 6), 0);
        assert_eq!(path.cost(), 0.0);
    }

    #[test]
    fn boundaries_and_costs_follow_the_allophones() {
        let path = warp_values(&[1.0, 1.0, 9.0, 9.0, 4.0], &[1.0, 8.0, 8.0, 8.0, 4.5, 4.5]);
        assert_eq!([0, 2, 4, 5].map(|boundary| path.carry(Frames(boundary)).0), [0, 1, 4, 6]);
        assert_eq!([0..2, 2..4, 4..5].map(|at| path.cost_of(&(Frames(at.start)..Frames(at.end)))), [0.0, 3.0, 1.0]);
        assert_eq!([0, 1, 4, 6].map(|boundary| path.transposed().carry(Frames(boundary)).0), [0, 2, 4, 5]);
    }

    #[test]
    fn unusable_distances_still_give_a_path() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..2000 {
            let (rows, columns) = (random.usize(1..20), random.usize(1..20));
            let rules = Rules { band: Some(Frames(random.usize(0..4))), ..Rules::default() };
            let distance = |_, _| [f32::NAN, f32::INFINITY, 1.0, 2.0][random.usize(0..4)];
            stretches(&Warper::default().warp(Frames(rows), Frames(columns), rules, distance), rows, columns);
        }
        assert!(warp_values(&[], &[1.0]).points().is_empty());
    }

    #[test]
    fn a_band_keeps_memory_in_proportion_to_length() {
        let bytes = |length| {
            let mut warper = Warper::default();
            warper.warp(
                Frames(length),
                Frames(length),
                Rules { band: Some(Frames(50)), ..Rules::default() },
                |_, _| 1.0,
            );
            warper.steps.capacity()
        };
        assert!(bytes(10_000) < 11 * bytes(1000));
    }
}
