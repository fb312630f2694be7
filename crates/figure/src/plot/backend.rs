//! Lets plotters draw into a scene, so that a plot takes the page's theme and every export.

use std::cell::RefCell;
use std::convert::Infallible;

use plotters::style::RGBColor;
use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind};

use super::chart::label;
use crate::geometry::{Xy, xy};
use crate::scene::{Paint, Shape, Stroke};

/// Plotters rounds to whole pixels; this many make one unit of the scene.
pub const PIXELS: f64 = 16.0;

type Drawn<T = ()> = Result<T, DrawingErrorKind<Infallible>>;

#[derive(Default)]
pub struct Recorder {
    strokes: RefCell<Vec<Stroke>>,
    shapes: RefCell<Vec<Shape>>,
}

pub struct Backend<'a> {
    pub recorder: &'a Recorder,
    pub size: Xy,
}

impl Recorder {
    /// A colour that stands for a stroke: plotters knows neither inks nor dashes.
    pub fn pen(&self, stroke: Stroke) -> RGBColor {
        let mut strokes = self.strokes.borrow_mut();
        let index = strokes.iter().position(|known| *known == stroke).unwrap_or(strokes.len());
        if index == strokes.len() {
            strokes.push(stroke);
        }
        RGBColor(index as u8, 0, 0)
    }

    /// What was drawn since the last call.
    pub fn take(&self) -> Vec<Shape> {
        self.shapes.take()
    }

    fn record(&self, colour: BackendColor, shape: impl FnOnce(Stroke) -> Shape) -> Drawn {
        let stroke = self.strokes.borrow().get(usize::from(colour.rgb.0)).copied();
        self.shapes.borrow_mut().extend(stroke.filter(|_| colour.alpha > 0.0).map(shape));
        Ok(())
    }
}

fn place((x, y): BackendCoord) -> Xy {
    xy(f64::from(x), f64::from(y)) * PIXELS.recip()
}

impl DrawingBackend for Backend<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        ((self.size.x * PIXELS) as u32, (self.size.y * PIXELS) as u32)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, point: BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_circle(point, 1, &colour, true)
    }

    fn draw_line<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, style: &S) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Drawn {
        let points = path.into_iter().map(place).collect();
        self.recorder.record(style.color(), |stroke| Shape::Line { points, stroke })
    }

    fn draw_circle<S: BackendStyle>(&mut self, centre: BackendCoord, radius: u32, style: &S, _fill: bool) -> Drawn {
        let radius = f64::from(radius) / PIXELS;
        self.recorder.record(style.color(), |stroke| Shape::circle(place(centre), radius, Paint::solid(stroke.ink)))
    }

    fn draw_text<S: BackendTextStyle>(&mut self, content: &str, style: &S, at: BackendCoord) -> Drawn {
        let (text, anchor) = (label(content), style.anchor());
        let across = match anchor.h_pos {
            HPos::Left => 1.0,
            HPos::Center => 0.0,
            HPos::Right => -1.0,
        };
        let down = match anchor.v_pos {
            VPos::Top => 1.0,
            VPos::Center => 0.0,
            VPos::Bottom => -1.0,
        };
        let centre = place(at) + xy(across * text.half_size().x, down * text.half_size().y);
        self.recorder.record(style.color(), |_| Shape::Text(text.at(centre)))
    }

    /// Plotters would ask the document, which a worker does not have.
    fn estimate_text_size<S: BackendTextStyle>(&self, content: &str, _style: &S) -> Drawn<(u32, u32)> {
        let size = label(content).half_size() * (2.0 * PIXELS);
        Ok((size.x as u32, size.y as u32))
    }
}
