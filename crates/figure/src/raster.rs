//! Pixels behind a scene's marks, for what has too much detail to be shapes.

use serde::{Deserialize, Serialize};

use crate::geometry::{Rect, Xy, xy};

const PNG_SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
/// The signature and the header chunk, which must come first.
const PNG_HEAD: usize = 33;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Raster {
    /// The part of the canvas that it covers.
    pub rect: Rect,
    pub width: usize,
    pub height: usize,
    /// Red, green, blue and opacity, row by row from the top.
    #[serde(with = "serde_bytes")]
    pub pixels: Vec<u8>,
}

impl Raster {
    /// Transparent, with `density` pixels to a unit of the canvas.
    pub(crate) fn new(rect: Rect, density: f64) -> Raster {
        let [width, height] = [rect.size().x, rect.size().y].map(|side| (side * density).round().max(1.0) as usize);
        Raster { rect, width, height, pixels: vec![0; 4 * width * height] }
    }

    /// A place on the canvas, counted in pixels from the upper left corner.
    pub(crate) fn locate(&self, place: Xy) -> Xy {
        let (step, size) = (place - self.rect.low, self.rect.size());
        xy(step.x / size.x * self.width as f64, step.y / size.y * self.height as f64)
    }

    pub(crate) fn set(&mut self, column: usize, row: usize, colour: [u8; 4]) {
        let start = 4 * (row * self.width + column);
        self.pixels[start..start + 4].copy_from_slice(&colour);
    }

    /// Colours a part of the canvas by the share of the way to the right and upward.
    pub(crate) fn fill(&mut self, part: Rect, colour: impl Fn(f64, f64) -> [u8; 4]) {
        let (low, high) = (self.locate(part.low), self.locate(part.high));
        for row in low.y.round() as usize..(high.y.round() as usize).min(self.height) {
            for column in low.x.round() as usize..(high.x.round() as usize).min(self.width) {
                let right = (column as f64 + 0.5 - low.x) / (high.x - low.x);
                self.set(column, row, colour(right, (high.y - row as f64 - 0.5) / (high.y - low.y)));
            }
        }
    }

    pub(crate) fn to_png(&self) -> Vec<u8> {
        let sides = [self.width, self.height].map(|side| (side as u32).to_be_bytes()).concat();
        let eight_bit_rgba = [8, 6, 0, 0, 0];
        let unfiltered = self.pixels.chunks(4 * self.width.max(1)).flat_map(|row| [&[0], row].concat());
        let data = miniz_oxide::deflate::compress_to_vec_zlib(&unfiltered.collect::<Vec<u8>>(), 6);
        let header = chunk(b"IHDR", &[&sides[..], &eight_bit_rgba].concat());
        [PNG_SIGNATURE, &header, &chunk(b"IDAT", &data), &chunk(b"IEND", &[])].concat()
    }
}

/// A PNG file with a permalink as its text "Source".
pub fn png_with_source(png: &[u8], permalink: &str) -> Vec<u8> {
    let (head, rest) = png.split_at(PNG_HEAD.min(png.len()));
    // The five zeros end the keyword, and say: not compressed, no language, no translation.
    let text = [b"Source\0\0\0\0\0", permalink.as_bytes()].concat();
    [head, &chunk(b"iTXt", &text), rest].concat()
}

fn chunk(name: &[u8; 4], data: &[u8]) -> Vec<u8> {
    let body = [name, data].concat();
    [&(data.len() as u32).to_be_bytes()[..], &body, &crc32fast::hash(&body).to_be_bytes()].concat()
}
