//! The figure as one self-contained SVG file, laid out as in the paper: the reference on the left, the attempt below.

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;

use super::{Figure, Image, Panel};
use crate::values::Seconds;

/// The side of the matrix, and the depths of the strips of a panel, from the matrix outwards.
const SIDE: f64 = 560.0;
const GAP: f64 = 6.0;
const SPECTROGRAM: f64 = 130.0;
const WAVEFORM: f64 = 50.0;
const LABELS: f64 = 26.0;
const AXIS: f64 = 44.0;
const DEPTH: f64 = GAP + SPECTROGRAM + WAVEFORM + LABELS + AXIS;
const HEADING: f64 = 64.0;
const BORDER: f64 = 24.0;

/// The pitch curve is drawn over the spectrogram from 0 Hz to this.
const HIGHEST_PITCH: f64 = 500.0;

/// The characters of the prompt that fit in the heading.
const TITLE_LENGTH: usize = 70;

const STYLE: &str = "text{font:13px sans-serif;fill:#222}.title{font-size:20px}.mid{text-anchor:middle}\
    .note{fill:#555;font-size:12px}.edge{stroke:#c2410c;stroke-width:1}.tick{stroke:#555}polyline{fill:none}\
    .path{stroke:#0b62d6;stroke-width:2.5}.pitch{stroke:#00a37a;stroke-width:2}";

impl Figure {
    /// A self-contained picture.
    pub fn to_svg(&self) -> String {
        let (width, height) = (DEPTH + SIDE + BORDER, HEADING + SIDE + DEPTH);
        let reference = if self.assembled { "Reference, assembled from other words" } else { "Reference" };
        let mut title: String = self.text.chars().take(TITLE_LENGTH).collect();
        if title.len() < self.text.len() {
            title.push('…');
        }
        let (title, method) = (escaped(&title), self.method);
        [
            r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" "#.to_owned(),
            format!(r#"width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img">"#),
            format!("\n<title>{title}</title><style>{STYLE}</style>\n"),
            format!(r##"<rect width="{width}" height="{height}" fill="#fff"/>"##),
            format!(r#"<text class="title" x="{BORDER}" y="30">{title}</text>"#),
            format!(r#"<text class="note" x="{BORDER}" y="50">Distances between {method} frames (light is alike), "#),
            "the warping path in blue, boundaries in orange, pitch in green.</text>\n".to_owned(),
            // The origin is the corner where both recordings start.
            format!(r#"<g transform="translate({DEPTH} {})">"#, HEADING + SIDE),
            picture(&self.matrix, -SIDE, SIDE, false),
            self.crossings(),
            format!("\n<g>{}</g>\n", strips(&self.attempt, "Attempt", 1.0)),
            format!("<g transform=\"rotate(-90)\">{}</g>\n", strips(&self.reference, reference, -1.0)),
            "</g></svg>\n".to_owned(),
        ]
        .concat()
    }

    /// The path, and each boundary from the reference across to the path and down to the attempt.
    fn crossings(&self) -> String {
        let point =
            |[attempt, reference]: [Seconds; 2]| (along(&self.attempt, attempt), -along(&self.reference, reference));
        let pairs = self.attempt.marks.iter().zip(&self.reference.marks);
        let mut corners: Vec<_> =
            pairs.flat_map(|(ours, theirs)| [[ours.start, theirs.start], [ours.end, theirs.end]]).collect();
        corners.dedup();
        let edges = corners.into_iter().map(point).map(|(x, y)| polyline("edge", [(0.0, y), (x, y), (x, 0.0)]));
        edges.chain([polyline("path", self.path.iter().copied().map(point))]).collect()
    }
}

fn along(panel: &Panel, time: Seconds) -> f64 {
    SIDE * (time - panel.start).0 / (panel.end - panel.start).0
}

/// A panel with time to the right. Its strips follow one another downwards, or upwards if `outwards` is -1.
fn strips(panel: &Panel, name: &str, outwards: f64) -> String {
    // The top of a strip that starts this far out, and is this deep.
    let top = |from: f64, depth: f64| (outwards * from).min(outwards * (from + depth));
    let column = |index: usize| SIDE * (index as f64 + 0.5) / panel.pitch.len() as f64;
    let spectrogram = top(GAP, SPECTROGRAM);
    let mut svg = picture(&panel.spectrogram, spectrogram, SPECTROGRAM, true);

    let pitch: Vec<(usize, f64)> = panel.pitch.iter().map(|&hertz| f64::from(hertz)).enumerate().collect();
    for voiced in pitch.split(|&(_, hertz)| hertz == 0.0).filter(|run| !run.is_empty()) {
        let height = |hertz: f64| spectrogram + SPECTROGRAM * (1.0 - hertz / HIGHEST_PITCH).max(0.0);
        svg += &polyline("pitch", voiced.iter().map(|&(index, hertz)| (column(index), height(hertz))));
    }

    let waveform = top(GAP + SPECTROGRAM, WAVEFORM);
    let outline = |side: usize| {
        let values = panel.waveform.as_chunks::<2>().0.iter().enumerate();
        values.map(move |(index, ends)| (column(index), waveform + WAVEFORM * (1.0 - f64::from(ends[side]) / 256.0)))
    };
    let outline = points(outline(1).chain(outline(0).rev()));
    svg += &format!(r##"<polygon fill="#444" stroke="#444" stroke-width=".4" points="{outline}"/>"##);

    let (labels, axis) = (GAP + SPECTROGRAM + WAVEFORM, GAP + SPECTROGRAM + WAVEFORM + LABELS);
    for mark in &panel.marks {
        let [start, end] = [mark.start, mark.end].map(|time| along(panel, time));
        svg.extend([start, end].map(|x| polyline("edge", [(x, 0.0), (x, outwards * axis)])));
        if end > start {
            // Labels stay upright in the turned panel: IPA has letters that are other letters turned.
            let (x, y, turn) = (start.midpoint(end), outwards * (labels + LABELS / 2.0), 45.0 * (1.0 - outwards));
            let label = centred("mid", 0.0, 5.0, &escaped(&mark.label));
            svg += &format!(r#"<g transform="translate({x:.1} {y}) rotate({turn})">{label}</g>"#);
        }
    }

    svg += &polyline("tick", [(0.0, outwards * axis), (SIDE, outwards * axis)]);
    let step = [0.1, 0.2, 0.5, 1.0, 2.0, 5.0]
        .into_iter()
        .find(|step| (panel.end - panel.start).0 / step < 12.0)
        .unwrap_or(10.0);
    for tick in (panel.start.0 / step).ceil().max(0.0) as usize..=(panel.end.0 / step) as usize {
        let time = tick as f64 * step;
        let x = along(panel, Seconds(time));
        svg += &polyline("tick", [(x, outwards * axis), (x, outwards * (axis + 4.0))]);
        svg += &centred("mid note", x, top(axis + 4.0, 16.0) + 12.0, &format!("{time:.1}"));
    }
    svg + &centred("mid", SIDE / 2.0, top(axis + 20.0, 20.0) + 14.0, &format!("{name} (seconds; 0 to 8 kHz)"))
}

fn centred(class: &str, x: f64, y: f64, text: &str) -> String {
    format!(r#"<text class="{class}" x="{x:.1}" y="{y:.1}">{text}</text>"#)
}

fn points(points: impl IntoIterator<Item = (f64, f64)>) -> String {
    points.into_iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect::<Vec<_>>().join(" ")
}

fn polyline(class: &str, corners: impl IntoIterator<Item = (f64, f64)>) -> String {
    format!(r#"<polyline class="{class}" points="{}"/>"#, points(corners))
}

/// The image with high values dark. A matrix keeps some light in its darkest cells, so that lines show on them.
fn picture(image: &Image, top: f64, height: f64, full_black: bool) -> String {
    let grey = |&value: &u8| 255 - if full_black { value } else { value - value / 5 };
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, image.width as u32, image.height as u32);
    encoder.set_color(png::ColorType::Grayscale);
    let pixels: Vec<u8> = image.pixels.iter().map(grey).collect();
    // The fields are public, so an image may have been changed into one that has no PNG.
    if encoder.write_header().and_then(|mut writer| writer.write_image_data(&pixels)).is_err() {
        return String::new();
    }
    let (size, data) = (format!(r#"y="{top}" width="{SIDE}" height="{height}""#), STANDARD.encode(file));
    format!(r#"<image {size} preserveAspectRatio="none" xlink:href="data:image/png;base64,{data}"/>"#)
}

/// Text that stays text. XML has no way to write most control characters, so they become spaces.
fn escaped(text: &str) -> String {
    let printable = text.replace(|letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'), " ");
    printable.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
